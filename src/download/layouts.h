/* The fields of every fixed-size record on cards and in units (Appendix 1 of Annex IC). */
#ifndef TL_DOWNLOAD_LAYOUTS_H
#define TL_DOWNLOAD_LAYOUTS_H

#include <stddef.h>

#include "download/codes.h"
#include "download/generation.h"

typedef enum {
    TL_ENTRY_NONE,

    TL_CARD_CHIP,
    TL_CARD_CIRCUIT,
    TL_CARD_APPLICATION,
    TL_CARD_APPLICATION_V2,
    TL_CARD_HOLDER,
    TL_CARD_OWNER, /* in place of the holder, on workshop, control and company cards */
    TL_CARD_LAST_DOWNLOAD,
    TL_CARD_LICENCE,
    TL_CARD_EVENT,
    TL_CARD_FAULT,
    TL_CARD_VEHICLE,
    TL_CARD_PLACE,
    TL_CARD_SESSION,
    TL_CARD_CONTROL,
    TL_CARD_UNIT_USED,
    TL_CARD_POSITION,
    TL_CARD_PLACE_AUTHENTICATION,
    TL_CARD_POSITION_AUTHENTICATION,
    TL_CARD_BORDER,
    TL_CARD_LOADING,
    TL_CARD_LOAD_TYPE,

    TL_ENTRY_CONDITION, /* the same on cards and in units */

    TL_UNIT_VIN,
    TL_UNIT_PLATE,
    TL_UNIT_REGISTRATION,
    TL_UNIT_CLOCK,
    TL_UNIT_PERIOD,
    TL_UNIT_SLOTS,
    TL_UNIT_LAST_DOWNLOAD,
    TL_UNIT_LOCK,
    TL_UNIT_CONTROL,
    TL_UNIT_INSERTION,
    TL_UNIT_PLACE,
    TL_UNIT_POSITION,
    TL_UNIT_BORDER,
    TL_UNIT_LOADING,
    TL_UNIT_FAULT,
    TL_UNIT_EVENT,
    TL_UNIT_OVERSPEED_CONTROL,
    TL_UNIT_OVERSPEED,
    TL_UNIT_TIME_ADJUSTMENT,
    TL_UNIT_SATELLITE_ADJUSTMENT,
    TL_UNIT_IDENTIFICATION,
    TL_UNIT_FIRST_SENSOR,
    TL_UNIT_SENSOR,
    TL_UNIT_RECEIVER,
    TL_UNIT_CALIBRATION,
    TL_UNIT_CARD_SEEN,
    TL_UNIT_CONSENT,
    TL_UNIT_POWER_CUT,
    TL_UNIT_SPEEDS,

    TL_ENTRY_KIND_COUNT
} tl_entry_kind;

typedef enum {
    TL_FIELD_NUMBER,
    TL_FIELD_FLAG,
    TL_FIELD_CODE,
    TL_FIELD_TIME,
    TL_FIELD_BIRTH_DATE,
    TL_FIELD_ODOMETER,
    TL_FIELD_TEXT, /* a code page, then the text */
    TL_FIELD_ASCII,
    TL_FIELD_HEX,
    TL_FIELD_CARD, /* equipment type, nation, number and, in the second generation, generation */
    TL_FIELD_POSITION,
    TL_FIELD_SPEEDS
} tl_field_type;

/* What the analysis uses a field for. No two fields of a record have the same use. */
typedef enum {
    TL_USE_NONE,
    TL_USE_START, /* a record whose start is 0 was never written */
    TL_USE_END,
    TL_USE_START_KM,
    TL_USE_END_KM,
    TL_USE_OLD_TIME,
    TL_USE_NEW_TIME,
    TL_USE_DUE,
    TL_USE_TYPE,
    TL_USE_VERSION,
    TL_USE_NATION,
    TL_USE_NUMBER, /* a card's, or a vehicle's VIN */
    TL_USE_PLATE,
    TL_USE_NAME,
    TL_USE_FIRST_NAMES,
    TL_USE_CARD,
    TL_USE_CO_DRIVER_CARD,
    TL_USE_SLOT,
    TL_USE_SPEED,
    TL_USE_COUNT
} tl_field_use;

typedef struct {
    const char *name; /* as in JSON; NULL ends a layout */
    tl_field_type type;
    tl_field_use use;
    tl_code_list codes;
    uint8_t sizes[TL_GENERATION_2_V2 + 1]; /* 0 in a generation that lacks the field */
} tl_field;

typedef struct {
    const char *name; /* of a list of such records, as in JSON */
    const tl_field *fields;
} tl_entry_layout;

const tl_entry_layout *tl_layout_of(tl_entry_kind kind);
size_t tl_layout_size(tl_entry_kind kind, tl_generation generation);

#endif
