/* Counts that differ from a timestamp only by their epoch. See leaptime.h for the two forms. */
#ifndef LEAPTIME_SCALES_H
#define LEAPTIME_SCALES_H

#include <leaptime/leap_table.h>

LT_BEGIN_DECLS

/* Seconds since 0000-01-01T00:00:00Z, leap seconds counted. */
typedef struct {
    int64_t seconds;
} lt_timestamp0;

/* Seconds since 1970-01-01T00:00:00 TAI, as PTP and Linux's CLOCK_TAI count.
 * TAI - UTC is 10 s at the start of 1972 and changes only by the table's leaps,
 * so earlier counts extend that rule and are not historical TAI. */
typedef struct {
    int64_t seconds;
} lt_tai;

/* Seconds since 1980-01-06T00:00:00Z, leap seconds counted. */
typedef struct {
    int64_t seconds;
} lt_gps;

lt_timestamp0 lt_timestamp0_from_timestamp(const lt_leap_table *table, lt_timestamp stamp);
LT_MUST_CHECK lt_status lt_timestamp0_from_timestamp_checked(const lt_leap_table *table,
                                                             lt_timestamp stamp,
                                                             lt_timestamp0 *out);
lt_timestamp lt_timestamp_from_timestamp0(const lt_leap_table *table, lt_timestamp0 count);
LT_MUST_CHECK lt_status lt_timestamp_from_timestamp0_checked(const lt_leap_table *table,
                                                             lt_timestamp0 count,
                                                             lt_timestamp *out);

lt_tai lt_tai_from_timestamp(const lt_leap_table *table, lt_timestamp stamp);
LT_MUST_CHECK lt_status lt_tai_from_timestamp_checked(const lt_leap_table *table,
                                                      lt_timestamp stamp, lt_tai *out);
lt_timestamp lt_timestamp_from_tai(const lt_leap_table *table, lt_tai count);
LT_MUST_CHECK lt_status lt_timestamp_from_tai_checked(const lt_leap_table *table, lt_tai count,
                                                      lt_timestamp *out);

lt_gps lt_gps_from_timestamp(const lt_leap_table *table, lt_timestamp stamp);
LT_MUST_CHECK lt_status lt_gps_from_timestamp_checked(const lt_leap_table *table,
                                                      lt_timestamp stamp, lt_gps *out);
lt_timestamp lt_timestamp_from_gps(const lt_leap_table *table, lt_gps count);
LT_MUST_CHECK lt_status lt_timestamp_from_gps_checked(const lt_leap_table *table, lt_gps count,
                                                      lt_timestamp *out);

LT_END_DECLS

#endif
