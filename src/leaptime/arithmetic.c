#include "civil.h"
#include "utc_model.h"

#include <leaptime/arithmetic.h>
#include <leaptime/timestamp.h>

/* Zero for what is not a unit. */
/*@ assigns \nothing;
    ensures clamp_length(\result) == clamp_length(formal(amount, unit));
    ensures INT64_MIN / 2 <= \result <= INT64_MAX / 2;
    ensures unit != LT_SECONDS ==> \result % 60 == 0; */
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

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \result == LT_OK <==> valid_time(table, time) && unit <= LT_SECONDS; */
static lt_status check_operands(const lt_leap_table *table, lt_time time, lt_unit unit) {
    const lt_status status = lt_check_time(table, time);
    return status == LT_OK && (uint32_t)unit > LT_SECONDS ? LT_BAD_UNIT : status;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \forall integer s; occurs_in(table, s, time) ==>
      clamp_length(\result.seconds - stamp_in(table, s, time)) ==
      clamp_length(formal(amount, unit)); */
static lt_timestamp later_stamp(const lt_leap_table *table, lt_time time, int64_t amount,
                                lt_unit unit) {
    return (lt_timestamp){lt_timestamp_from_time(table, time).seconds +
                          formal_seconds(amount, unit)};
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures valid_time(table, \result);
    ensures adds(table, time, formal(amount, unit), \result); */
lt_time lt_add(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit) {
    return lt_time_from_timestamp(table, later_stamp(table, time, amount, unit));
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures \result == LT_OK ==> valid_time{Pre}(table, time);
    ensures unit <= LT_SECONDS ==>
      adds_checked{Pre}(table, time, formal(amount, unit), \result, *out); */
lt_status lt_add_checked(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit,
                         lt_time *out) {
    const lt_status status = check_operands(table, time, unit);
    if (status != LT_OK) {
        return status;
    }
    return lt_time_from_timestamp_checked(table, later_stamp(table, time, amount, unit), out);
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures adds(table, time, clamp_length(length(duration)), \result); */
lt_time lt_add_duration(const lt_leap_table *table, lt_time time, lt_duration duration) {
    return lt_add(table, time, lt_seconds_from_duration(duration), LT_SECONDS);
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures adds_checked{Pre}(table, time, clamp_length(length(duration)), \result, *out); */
lt_status lt_add_duration_checked(const lt_leap_table *table, lt_time time, lt_duration duration,
                                  lt_time *out) {
    return lt_add_checked(table, time, lt_seconds_from_duration(duration), LT_SECONDS, out);
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures adds(table, time, -clamp_length(length(duration)), \result); */
lt_time lt_subtract_duration(const lt_leap_table *table, lt_time time, lt_duration duration) {
    return lt_add(table, time, -lt_seconds_from_duration(duration), LT_SECONDS);
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures adds_checked{Pre}(table, time, -clamp_length(length(duration)), \result, *out); */
lt_status lt_subtract_duration_checked(const lt_leap_table *table, lt_time time,
                                       lt_duration duration, lt_time *out) {
    return lt_add_checked(table, time, -lt_seconds_from_duration(duration), LT_SECONDS, out);
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures are_apart(table, from, to, \result) && clamp_length(\result) == \result; */
int64_t lt_seconds_between(const lt_leap_table *table, lt_time from, lt_time to) {
    return lt_timestamp_from_time(table, to).seconds - lt_timestamp_from_time(table, from).seconds;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \result == LT_OK <==> valid_time(table, from) && valid_time(table, to); */
static lt_status check_both(const lt_leap_table *table, lt_time from, lt_time to) {
    const lt_status status = lt_check_time(table, from);
    return status != LT_OK ? status : lt_check_time(table, to);
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures \result == LT_OK ==> are_apart{Pre}(table, from, to, *out); */
lt_status lt_seconds_between_checked(const lt_leap_table *table, lt_time from, lt_time to,
                                     int64_t *out) {
    const lt_status status = check_both(table, from, to);
    if (status == LT_OK) {
        *out = lt_seconds_between(table, from, to);
    }
    return status;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures are_apart(table, from, to, length(\result)); */
lt_duration lt_duration_between(const lt_leap_table *table, lt_time from, lt_time to) {
    return lt_duration_from_seconds(lt_seconds_between(table, from, to));
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures \result == LT_OK ==> are_apart{Pre}(table, from, to, length(*out)); */
lt_status lt_duration_between_checked(const lt_leap_table *table, lt_time from, lt_time to,
                                      lt_duration *out) {
    const lt_status status = check_both(table, from, to);
    if (status == LT_OK) {
        *out = lt_duration_between(table, from, to);
    }
    return status;
}

/* A time whose second may yet have to be lowered, unless its year does not fit. */
typedef struct {
    bool fits;
    lt_time time;
} carried;

/*@ requires valid_minute(time) && INT64_MIN / 2 <= amount <= INT64_MAX / 2;
    assigns \nothing;
    ensures \result.fits <==> can_move(time, amount, LT_MONTHS);
    ensures \result.fits ==> valid_minute(\result.time) && moves_months(time, amount, \result.time);
    ensures \result.time.second == time.second; */
static carried carry_months(lt_time time, int64_t amount) {
    const int64_t months = INT64_C(12) * time.date.year + time.date.month - 1 + amount;
    if (months < 0 || months > 12 * LAST_YEAR + 11) {
        return (carried){false, time};
    }
    const lt_date date = {(int32_t)(months / 12), (int32_t)(months % 12) + 1, time.date.day};
    return (carried){true, {lt_clamp_date(date), time.hour, time.minute, time.second}};
}

/* On the Unix scale every minute, hour and day has its formal length. */
/*@ requires valid_minute(time) && INT64_MIN / 2 <= seconds <= INT64_MAX / 2 && seconds % 60 == 0;
    assigns \nothing;
    ensures \result.fits <==> can_move(time, seconds, LT_SECONDS);
    ensures \result.fits ==>
      valid_minute(\result.time) && moves(time, seconds, LT_SECONDS, \result.time);
    ensures \result.time.second == time.second; */
static carried carry_minutes(lt_time time, int64_t seconds) {
    const int64_t minute = unix_of_minute(time) + seconds;
    if (minute < LT_MIN_UNIX || minute > LT_MAX_UNIX) {
        return (carried){false, time};
    }
    //@ assert (minute - LT_MIN_UNIX) % 60 == 0;
    const lt_time moved = time_of_unix(minute);
    //@ assert moved.second == 0;
    return (carried){true, {moved.date, moved.hour, moved.minute, time.second}};
}

/*@ requires valid_minute(time) && unit != LT_SECONDS;
    assigns \nothing;
    ensures \result.fits <==> can_move(time, amount, unit);
    ensures \result.fits ==> valid_minute(\result.time) && moves(time, amount, unit, \result.time);
    ensures \result.time.second == time.second; */
static carried carry(lt_time time, int64_t amount, lt_unit unit) {
    if (unit == LT_YEARS || unit == LT_MONTHS) {
        const int64_t bounded = clamp64(amount, INT32_MIN, INT32_MAX);
        return carry_months(time, unit == LT_YEARS ? 12 * bounded : bounded);
    }
    return carry_minutes(time, formal_seconds(amount, unit));
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures valid_time(table, \result);
    ensures unit == LT_SECONDS ==> adds(table, time, amount, \result);
    ensures unit < LT_SECONDS && valid_time(table, time) && can_move(time, amount, unit) ==>
      moves(time, amount, unit, \result) && clamps_second(table, time.second, \result); */
lt_time lt_shift(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit) {
    if (unit == LT_SECONDS) {
        return lt_add(table, time, amount, unit);
    }
    const carried moved = carry(lt_clamp_time(table, time), amount, unit);
    if (!moved.fits) {
        return lt_time_from_timestamp(table, amount < 0 ? lt_min_timestamp(table)
                                                        : lt_max_timestamp(table));
    }
    return lt_clamp_time(table, moved.time);
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures unit == LT_SECONDS ==> adds_checked{Pre}(table, time, amount, \result, *out);
    ensures unit < LT_SECONDS ==>
      (\result == LT_OK <==> valid_time{Pre}(table, time) && can_move(time, amount, unit));
    ensures unit < LT_SECONDS && \result == LT_OK ==>
      moves(time, amount, unit, *out) && clamps_second{Pre}(table, time.second, *out); */
lt_status lt_shift_checked(const lt_leap_table *table, lt_time time, int64_t amount, lt_unit unit,
                           lt_time *out) {
    if (unit == LT_SECONDS) {
        return lt_add_checked(table, time, amount, unit, out);
    }
    const lt_status status = check_operands(table, time, unit);
    if (status != LT_OK) {
        return status;
    }
    const carried moved = carry(time, amount, unit);
    if (!moved.fits) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_clamp_time(table, moved.time);
    return LT_OK;
}
