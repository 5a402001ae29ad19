/* UTC as one would work it out with a wall calendar: by turning pages and counting. It takes its
 * types from leaptime, and none of its code. */
#ifndef TL_TESTS_SPEC_UTC_H
#define TL_TESTS_SPEC_UTC_H

#include <leaptime/leaptime.h>

typedef struct {
    lt_leap leaps[LT_MAX_LEAPS];
    size_t count;
} spec_leaps;

#define SPEC_FIRST_DATE ((lt_date){0, 1, 1})
#define SPEC_DATE_COUNT 3652425

bool spec_same_date(lt_date a, lt_date b);
bool spec_same_time(lt_time a, lt_time b);

/* LT_OK, or the leftmost field that does not exist. */
lt_status spec_check_date(lt_date date);
lt_status spec_check_time(const spec_leaps *leaps, lt_time time);

/* 1, -1 or 0: the seconds that the day has beyond 86,400. */
int32_t spec_leap_on(const spec_leaps *leaps, lt_date date);

/* The first follows the last. */
lt_date spec_next_date(lt_date date);
lt_time spec_next_time(const spec_leaps *leaps, lt_time time);

/* The number of dates before this one. */
int32_t spec_datestamp0(lt_date date);

/* The number of times before this one. */
int64_t spec_timestamp0(const spec_leaps *leaps, lt_time time);

/* Counts a field up or down one by one, with carries, then goes back to a day and a second that
 * exist. False if it leaves the years 0 to 9999. */
bool spec_shift(const spec_leaps *leaps, lt_time *time, int64_t amount, lt_unit unit);

#endif
