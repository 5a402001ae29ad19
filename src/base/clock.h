/* Arithmetic and text for calendar time. */
#ifndef TL_BASE_CLOCK_H
#define TL_BASE_CLOCK_H

#include <leaptime/leaptime.h>
#include <tacholog/activity.h>

#include "base/error.h"

#define TL_MINUTE INT64_C(60)
#define TL_HOUR (60 * TL_MINUTE)
#define TL_DAY (24 * TL_HOUR)
#define TL_WEEK (7 * TL_DAY)

/* Before and after every real time, with room for arithmetic. */
#define TL_TIME_MIN (INT64_MIN / 4)
#define TL_TIME_MAX (INT64_MAX / 4)

/* The start of the minute, hour or day that holds `time`. */
static inline tl_time tl_floor(tl_time time, int64_t unit) {
    const int64_t past = time % unit;
    return time - (past < 0 ? past + unit : past);
}

/* Monday 00:00 of the week that holds `time`. 1970 began on a Thursday. */
static inline tl_time tl_week_start(tl_time time) {
    return tl_floor(time + 3 * TL_DAY, TL_WEEK) - 3 * TL_DAY;
}

/* Short text returned by value, as in printf("%s", tl_date_label(time).text). */
typedef struct {
    char text[40];
} tl_label;

tl_label tl_date_label(tl_time time);        /* 2025-03-03 */
tl_label tl_minute_label(tl_time time);      /* 2025-03-03T06:00Z */
tl_label tl_second_label(tl_time time);      /* 2025-03-03T06:00:00Z */
tl_label tl_clock_label(tl_time time);       /* 06:00 */
tl_label tl_duration_label(int64_t seconds); /* 4:30, or 4:30:05 when not whole minutes */
tl_label tl_timestamp_label(const lt_leap_table *leaps, lt_timestamp time); /* may end :60Z */

/* Reads a time given in an option: a date, or a date and time with or without seconds, in UTC
 * unless it has an offset. `unit` (may be NULL) gets TL_DAY, TL_MINUTE or 1, as it was written. */
TL_MUST_CHECK bool tl_parse_time(const char *text, tl_time *time, int64_t *unit, tl_error *error);

/* The same as an option's check. */
TL_MUST_CHECK bool tl_check_time(const char *text, tl_error *error);

#endif
