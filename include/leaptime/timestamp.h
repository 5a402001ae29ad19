/* UTC times and their timestamps. See leaptime.h for the two forms. */
#ifndef LEAPTIME_TIMESTAMP_H
#define LEAPTIME_TIMESTAMP_H

#include <leaptime/leap_table.h>

LT_BEGIN_DECLS

/* A time known to exist under one table, with its timestamp as the witness. */
typedef struct {
    lt_time time;
    lt_timestamp timestamp;
} lt_valid_time;

/* LT_OK if the time exists. */
LT_MUST_CHECK lt_status lt_check_time(const lt_leap_table *table, lt_time time);

/* Moves each field, from the left, to the nearest value that exists:
 * 23:59:60 on an ordinary day becomes 23:59:59. Nothing carries. */
lt_time lt_clamp_time(const lt_leap_table *table, lt_time time);

lt_valid_time lt_validate_time(const lt_leap_table *table, lt_time time);
LT_MUST_CHECK lt_status lt_validate_time_checked(const lt_leap_table *table, lt_time time,
                                                 lt_valid_time *out);

/* After the last second of 9999 the plain form wraps to the first of year 0. */
lt_time lt_next_time(const lt_leap_table *table, lt_time time);
LT_MUST_CHECK lt_status lt_next_time_checked(const lt_leap_table *table, lt_time time,
                                             lt_time *out);

/* The first second of year 0 and the last of year 9999. */
lt_timestamp lt_min_timestamp(const lt_leap_table *table);
lt_timestamp lt_max_timestamp(const lt_leap_table *table);

lt_timestamp lt_timestamp_from_time(const lt_leap_table *table, lt_time time);
LT_MUST_CHECK lt_status lt_timestamp_from_time_checked(const lt_leap_table *table, lt_time time,
                                                       lt_timestamp *out);
lt_time lt_time_from_timestamp(const lt_leap_table *table, lt_timestamp stamp);
LT_MUST_CHECK lt_status lt_time_from_timestamp_checked(const lt_leap_table *table,
                                                       lt_timestamp stamp, lt_time *out);

/* A 23:59:59 that a negative leap removed is LT_BAD_SECOND, or 23:59:58. */
lt_timestamp lt_timestamp_from_unix(const lt_leap_table *table, lt_unix count);
LT_MUST_CHECK lt_status lt_timestamp_from_unix_checked(const lt_leap_table *table, lt_unix count,
                                                       lt_timestamp *out);

/* In both forms, a leap second gives the 23:59:59 before it. */
lt_unix lt_unix_from_timestamp(const lt_leap_table *table, lt_timestamp stamp);
LT_MUST_CHECK lt_status lt_unix_from_timestamp_checked(const lt_leap_table *table,
                                                       lt_timestamp stamp, lt_unix *out);

LT_END_DECLS

#endif
