/* Shifts and formal time. See leaptime.h for the two forms. */
#ifndef LEAPTIME_ARITHMETIC_H
#define LEAPTIME_ARITHMETIC_H

#include <leaptime/leap_table.h>

LT_BEGIN_DECLS

/* A plain form treats any other value as an amount of zero. */
typedef enum {
    LT_YEARS,
    LT_MONTHS,
    LT_DAYS,
    LT_HOURS,
    LT_MINUTES,
    LT_SECONDS
} lt_unit;

/* A formal duration: a minute is 60 s, an hour 60 minutes, a day 24 hours, a
 * month 30 days and a year 365 days. Fields may have any size and sign. */
typedef struct {
    int32_t years, months, days, hours, minutes, seconds;
} lt_duration;

/* The longest duration, either way: 10,000 years of 366 days. */
#define LT_MAX_DURATION_SECONDS INT64_C(316224000000)

/* Changes one field by `amount`, carries to the left, then lowers the day and
 * the second if they do not exist: 31 January + 1 month is 28 February.
 * Seconds carry by the true length of each minute. */
lt_time lt_shift(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit);
LT_MUST_CHECK lt_status lt_shift_checked(const lt_leap_table *table, lt_time time, int64_t amount,
                                         lt_unit unit, lt_time *out);

/* The time `amount` formal units later, or earlier if it is negative. */
lt_time lt_add(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit);
LT_MUST_CHECK lt_status lt_add_checked(const lt_leap_table *table, lt_time time, int64_t amount,
                                       lt_unit unit, lt_time *out);

lt_time lt_add_duration(const lt_leap_table *table, lt_time time, lt_duration duration);
LT_MUST_CHECK lt_status lt_add_duration_checked(const lt_leap_table *table, lt_time time,
                                                lt_duration duration, lt_time *out);
lt_time lt_subtract_duration(const lt_leap_table *table, lt_time time, lt_duration duration);
LT_MUST_CHECK lt_status lt_subtract_duration_checked(const lt_leap_table *table, lt_time time,
                                                     lt_duration duration, lt_time *out);

/* The time elapsed from `from` to `to`; negative if `to` is earlier. */
int64_t lt_seconds_between(const lt_leap_table *table, lt_time from, lt_time to);
LT_MUST_CHECK lt_status lt_seconds_between_checked(const lt_leap_table *table, lt_time from,
                                                   lt_time to, int64_t *out);
lt_duration lt_duration_between(const lt_leap_table *table, lt_time from, lt_time to);
LT_MUST_CHECK lt_status lt_duration_between_checked(const lt_leap_table *table, lt_time from,
                                                    lt_time to, lt_duration *out);

int64_t lt_seconds_from_duration(lt_duration duration);
LT_MUST_CHECK lt_status lt_seconds_from_duration_checked(lt_duration duration, int64_t *out);

/* Fills the largest units first; no field has the opposite sign to `seconds`. */
lt_duration lt_duration_from_seconds(int64_t seconds);
LT_MUST_CHECK lt_status lt_duration_from_seconds_checked(int64_t seconds, lt_duration *out);

LT_END_DECLS

#endif
