/* Which times of day exist, with and without leap seconds. */
#include "leap_search.h"

#include <leaptime/timestamp.h>

/*@ assigns \nothing;
    ensures \result == minute_status(time);
    ensures \result == LT_OK <==> valid_minute(time); */
static lt_status check_up_to_minute(lt_time time) {
    const lt_status status = lt_check_date(time.date);
    if (status != LT_OK) {
        return status;
    }
    if (time.hour < 0 || time.hour > 23) {
        return LT_BAD_HOUR;
    }
    return time.minute < 0 || time.minute > 59 ? LT_BAD_MINUTE : LT_OK;
}

/*@ assigns \nothing;
    ensures clamps_minute(time, \result) && valid_unix_time(\result);
    ensures \result.second == clamp(time.second, 0, 59); */
static lt_time clamp_to_unix(lt_time time) {
    return (lt_time){lt_clamp_date(time.date), clamp32(time.hour, 0, 23),
                     clamp32(time.minute, 0, 59), clamp32(time.second, 0, 59)};
}

/*@ assigns \nothing;
    ensures valid_unix_time(time) ==> has_unix(time, \result.seconds); */
lt_unix lt_unix_from_time(lt_time time) {
    const lt_time valid = is_ordinary(time) ? time : clamp_to_unix(time);
    return (lt_unix){unix_of_minute(valid) + valid.second};
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == LT_OK <==> valid_unix_time(time);
    ensures \result == LT_OK ==> has_unix(time, out->seconds); */
lt_status lt_unix_from_time_checked(lt_time time, lt_unix *out) {
    const lt_status status = check_up_to_minute(time);
    if (status != LT_OK) {
        return status;
    }
    if (time.second < 0 || time.second > 59) {
        return LT_BAD_SECOND;
    }
    out->seconds = unix_of_minute(time) + time.second;
    return LT_OK;
}

/*@ assigns \nothing;
    ensures has_unix(\result, clamp(count.seconds, LT_MIN_UNIX, LT_MAX_UNIX)); */
lt_time lt_time_from_unix(lt_unix count) {
    return time_of_unix(clamp64(count.seconds, LT_MIN_UNIX, LT_MAX_UNIX));
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == LT_OK <==> LT_MIN_UNIX <= count.seconds <= LT_MAX_UNIX;
    ensures \result == LT_OK ==> has_unix(*out, count.seconds); */
lt_status lt_time_from_unix_checked(lt_unix count, lt_time *out) {
    if (count.seconds < LT_MIN_UNIX || count.seconds > LT_MAX_UNIX) {
        return LT_OUT_OF_RANGE;
    }
    *out = time_of_unix(count.seconds);
    return LT_OK;
}

/*@ requires valid_table(table) && valid_minute(time);
    assigns \nothing;
    ensures \exists integer s; in_span(table, s, minute_start(time)) &&
      \result == last_second(table, s, time) && 58 <= \result <= 60; */
static int32_t last_second_of_minute(const lt_leap_table *table, lt_time time) {
    const int64_t minute = unix_of_minute(time);
    return 59 + step_after(table, find_span(table, table->unix_edge, minute), minute + 59);
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures is_time_status(table, time, \result); */
lt_status lt_check_time(const lt_leap_table *table, lt_time time) {
    const lt_status status = check_up_to_minute(time);
    if (status != LT_OK) {
        return status;
    }
    return time.second < 0 || time.second > last_second_of_minute(table, time) ? LT_BAD_SECOND
                                                                               : LT_OK;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures clamps_time(table, time, \result);
    ensures valid_minute(\result) && 0 <= \result.second <= 60;
    ensures valid_time(table, time) ==> \result == time; */
lt_time lt_clamp_time(const lt_leap_table *table, lt_time time) {
    const lt_time valid = clamp_to_unix(time);
    const int32_t second = clamp32(time.second, 0, last_second_of_minute(table, valid));
    const lt_time clamped = {valid.date, valid.hour, valid.minute, second};
    //@ assert valid_minute(clamped) && minute_start(clamped) == minute_start(valid);
    //@ assert clamps_minute(time, clamped);
    //@ assert clamps_second(table, time.second, clamped);
    return clamped;
}
