/* A time as a cell spells it, before any zone, date order or leap table is applied. */
#ifndef TL_READ_WRITTEN_TIME_H
#define TL_READ_WRITTEN_TIME_H

#include <leaptime/leaptime.h>

#include "read/number.h"

/* In the order of --date-order. A set of them has bit 1 << order for each. */
typedef enum {
    TL_DMY,
    TL_MDY,
    TL_YMD,
    TL_DATE_ORDER_COUNT
} tl_date_order;

#define TL_ANY_DATE_ORDER 7U

typedef struct {
    int32_t parts[3]; /* year, month and day if `orders` is empty; else as they stand */
    unsigned orders;  /* the set in which it could be meant; empty if its form settles that */
} tl_written_date;

typedef struct {
    bool is_count, has_date, has_clock, has_seconds, has_offset;
    int32_t millisecond;
    int32_t days_later; /* than `date`, for an end that has only its start's date */
    tl_decimal count;
    tl_written_date date;
    int32_t hour, minute, second; /* on the 24-hour clock; not checked */
    int32_t offset;               /* in seconds east of UTC */
    /* Places in the cell: of the minute's and the second's two digits, of the end of the fraction,
     * and of the end of a count's whole part (0 if it has an exponent). */
    size_t minute_at, second_at, fraction_end, whole_end;
} tl_written_time;

/* A number, a date, a time of day, or a date and a time. `cell` is trimmed. */
TL_MUST_CHECK bool tl_parse_written_time(tl_cell cell, tl_written_time *written);

/* A date in one cell and a time of day in another, to which the places then refer. */
TL_MUST_CHECK bool tl_parse_date_and_clock(tl_cell date, tl_cell clock, tl_written_time *written);

/* "Z", "+01:00", "UTC+1", "CEST" and the like, as the whole of the cell. */
TL_MUST_CHECK bool tl_parse_offset(tl_cell cell, int32_t *offset);

/* It may not exist. A year of two digits lies from 1970 to 2069. */
lt_date tl_date_in_order(const tl_written_date *date, tl_date_order order);

#endif
