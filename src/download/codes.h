/* What the one-byte codes in downloads mean. */
#ifndef TL_DOWNLOAD_CODES_H
#define TL_DOWNLOAD_CODES_H

#include <stdint.h>

typedef enum {
    TL_CODES_NATION,
    TL_CODES_EQUIPMENT,
    TL_CODES_EVENT, /* faults too */
    TL_CODES_EVENT_PURPOSE,
    TL_CODES_PLACE,
    TL_CODES_CONDITION,
    TL_CODES_CALIBRATION,
    TL_CODES_OPERATION,
    TL_CODES_LOAD,
    TL_CODES_SLOT
} tl_code_list;

typedef enum {
    TL_EQUIPMENT_AUTHORITY = 0, /* in the first generation */
    TL_EQUIPMENT_DRIVER_CARD = 1,
    TL_EQUIPMENT_WORKSHOP_CARD = 2,
    TL_EQUIPMENT_CONTROL_CARD = 3,
    TL_EQUIPMENT_COMPANY_CARD = 4,
    TL_EQUIPMENT_UNIT = 6,
    TL_EQUIPMENT_EUROPEAN_ROOT = 13,
    TL_EQUIPMENT_MEMBER_STATE = 14,
    TL_EQUIPMENT_DRIVER_CARD_SIGNING = 17,
    TL_EQUIPMENT_WORKSHOP_CARD_SIGNING = 18,
    TL_EQUIPMENT_UNIT_SIGNING = 19
} tl_equipment;

typedef enum {
    TL_OUT_OF_SCOPE_BEGINS = 1,
    TL_OUT_OF_SCOPE_ENDS = 2,
    TL_CROSSING_BEGINS = 3,
    TL_CROSSING_ENDS = 4
} tl_condition_code;

enum {
    TL_NATION_NONE = 0x00,
    TL_NATION_FIRST_REGION = 0xFD /* from here on, a code names no single country */
};

typedef struct {
    char text[64];
} tl_meaning;

/* A nation is its road sign, such as "FIN". A code with no known meaning gives "0x" and its digits.
 */
tl_meaning tl_code_meaning(tl_code_list list, uint8_t code);

#endif
