#include "civil.h"

#include <leaptime/arithmetic.h>
#include <leaptime/timestamp.h>

/* Zero for what is not a unit. */
static int64_t formal_seconds(int64_t amount, lt_unit unit) {
    /* Any larger amount leaves the calendar too, and this one cannot overflow. */
    const int64_t most = unit == LT_YEARS ? INT32_MAX : LT_MAX_DURATION_SECONDS;
    const int64_t bounded = clamp64(amount, -most, most);
    switch (unit) {
    case LT_YEARS:
        return bounded * 365 * SECONDS_PER_DAY;
    case LT_MONTHS:
        return bounded * 30 * SECONDS_PER_DAY;
    case LT_DAYS:
        return bounded * SECONDS_PER_DAY;
    case LT_HOURS:
        return bounded * 3600;
    case LT_MINUTES:
        return bounded * 60;
    case LT_SECONDS:
        return bounded;
    }
    return 0;
}

static lt_status check_operands(const lt_leap_table *table, lt_time time, lt_unit unit) {
    const lt_status status = lt_check_time(table, time);
    return status == LT_OK && (uint32_t)unit > LT_SECONDS ? LT_BAD_UNIT : status;
}

static lt_timestamp later_stamp(const lt_leap_table *table, lt_time time, int64_t amount,
                                lt_unit unit) {
    return (lt_timestamp){lt_timestamp_from_time(table, time).seconds +
                          formal_seconds(amount, unit)};
}

lt_time lt_add(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit) {
    return lt_time_from_timestamp(table, later_stamp(table, time, amount, unit));
}

lt_status lt_add_checked(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit,
                         lt_time *out) {
    const lt_status status = check_operands(table, time, unit);
    if (status != LT_OK) {
        return status;
    }
    return lt_time_from_timestamp_checked(table, later_stamp(table, time, amount, unit), out);
}

lt_time lt_add_duration(const lt_leap_table *table, lt_time time, lt_duration duration) {
    return lt_add(table, time, lt_seconds_from_duration(duration), LT_SECONDS);
}

lt_status lt_add_duration_checked(const lt_leap_table *table, lt_time time, lt_duration duration,
                                  lt_time *out) {
    return lt_add_checked(table, time, lt_seconds_from_duration(duration), LT_SECONDS, out);
}

lt_time lt_subtract_duration(const lt_leap_table *table, lt_time time, lt_duration duration) {
    return lt_add(table, time, -lt_seconds_from_duration(duration), LT_SECONDS);
}

lt_status lt_subtract_duration_checked(const lt_leap_table *table, lt_time time,
                                       lt_duration duration, lt_time *out) {
    return lt_add_checked(table, time, -lt_seconds_from_duration(duration), LT_SECONDS, out);
}

int64_t lt_seconds_between(const lt_leap_table *table, lt_time from, lt_time to) {
    return lt_timestamp_from_time(table, to).seconds - lt_timestamp_from_time(table, from).seconds;
}

static lt_status check_both(const lt_leap_table *table, lt_time from, lt_time to) {
    const lt_status status = lt_check_time(table, from);
    return status != LT_OK ? status : lt_check_time(table, to);
}

lt_status lt_seconds_between_checked(const lt_leap_table *table, lt_time from, lt_time to,
                                     int64_t *out) {
    const lt_status status = check_both(table, from, to);
    if (status == LT_OK) {
        *out = lt_seconds_between(table, from, to);
    }
    return status;
}

lt_duration lt_duration_between(const lt_leap_table *table, lt_time from, lt_time to) {
    return lt_duration_from_seconds(lt_seconds_between(table, from, to));
}

lt_status lt_duration_between_checked(const lt_leap_table *table, lt_time from, lt_time to,
                                      lt_duration *out) {
    const lt_status status = check_both(table, from, to);
    if (status == LT_OK) {
        *out = lt_duration_between(table, from, to);
    }
    return status;
}

/* The carry_ functions change a field and carry left. They leave the day and the
 * second for the caller to lower, and return false if the year does not fit. */

static bool carry_months(lt_time *time, int64_t amount) {
    const int64_t months = INT64_C(12) * time->date.year + time->date.month - 1 + amount;
    if (months < 0 || months > 12 * LAST_YEAR + 11) {
        return false;
    }
    time->date.year = (int32_t)(months / 12);
    time->date.month = (int32_t)(months % 12) + 1;
    return true;
}

/* On the Unix scale every minute, hour and day has its formal length. */
static bool carry_minutes(lt_time *time, int64_t unix_seconds) {
    const int64_t minute =
        unix_of_time((lt_time){time->date, time->hour, time->minute, 0}) + unix_seconds;
    if (minute < LT_MIN_UNIX || minute > LT_MAX_UNIX) {
        return false;
    }
    const lt_time moved = time_of_unix(minute);
    *time = (lt_time){moved.date, moved.hour, moved.minute, time->second};
    return true;
}

static bool carry(lt_time *time, int64_t amount, lt_unit unit) {
    if (unit == LT_YEARS || unit == LT_MONTHS) {
        const int64_t bounded = clamp64(amount, INT32_MIN, INT32_MAX);
        return carry_months(time, unit == LT_YEARS ? 12 * bounded : bounded);
    }
    return carry_minutes(time, formal_seconds(amount, unit));
}

lt_time lt_shift(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit) {
    if (unit == LT_SECONDS) {
        return lt_add(table, time, amount, unit);
    }
    lt_time moved = lt_clamp_time(table, time);
    if (!carry(&moved, amount, unit)) {
        return lt_time_from_timestamp(table, amount < 0 ? lt_min_timestamp(table)
                                                        : lt_max_timestamp(table));
    }
    return lt_clamp_time(table, moved);
}

lt_status lt_shift_checked(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit,
                           lt_time *out) {
    if (unit == LT_SECONDS) {
        return lt_add_checked(table, time, amount, unit, out);
    }
    const lt_status status = check_operands(table, time, unit);
    if (status != LT_OK) {
        return status;
    }
    lt_time moved = time;
    if (!carry(&moved, amount, unit)) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_clamp_time(table, moved);
    return LT_OK;
}
