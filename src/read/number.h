/* Numbers in cells: speeds, distances and counts of seconds. No floating point, and no locale. */
#ifndef TL_READ_NUMBER_H
#define TL_READ_NUMBER_H

#include <stdint.h>

#include "read/cell.h"

/* digits * 10^exponent */
typedef struct {
    uint64_t digits;
    int exponent;
    bool negative;
} tl_decimal;

/* Reads a number with a point or a comma and perhaps an exponent from the start of the cell.
 * Returns its length; 0 if there is none. */
size_t tl_scan_decimal(tl_cell cell, tl_decimal *number);

/* Its size times 10^places, rounded down; INT64_MAX if that is too large. */
int64_t tl_decimal_scaled(tl_decimal number, int places);

/* In the order of --speed-unit. */
typedef enum {
    TL_KMH,
    TL_MPH,
    TL_MPS,
    TL_KNOTS,
    TL_CMPS,
    TL_NO_UNIT
} tl_speed_unit;

tl_speed_unit tl_speed_unit_named(const char *folded);
const char *tl_speed_unit_name(tl_speed_unit unit);

/* A speed is 0 or more, in 0.01 km/h; or one of these. */
enum {
    TL_SPEED_MISSING = -1,
    TL_SPEED_IMPOSSIBLE = -2,
    TL_SPEED_UNREADABLE = -3
};

/* A unit in the cell stands over `unit`. Sets `*bare` if it is a number that has none. */
int32_t tl_read_speed(tl_cell cell, tl_speed_unit unit, bool *bare);

/* Millimetres in "km", "mi" and so on; 0 for any other word. */
int64_t tl_distance_unit_named(const char *folded);

/* In metres; -1 if missing, unreadable or ambiguous. 123.456 and 123,456 are read only if their
 * mark is `decimal_mark`. */
int64_t tl_read_distance(tl_cell cell, int64_t unit_mm, char decimal_mark);

#endif
