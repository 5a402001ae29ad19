#include "civil.h"

#include <leaptime/arithmetic.h>

/*@ assigns \nothing;
    ensures \result == length(duration); */
static int64_t total_seconds(lt_duration duration) {
    const int64_t days =
        INT64_C(365) * duration.years + INT64_C(30) * duration.months + duration.days;
    return ((days * 24 + duration.hours) * 60 + duration.minutes) * 60 + duration.seconds;
}

/*@ assigns \nothing;
    ensures \result == clamp_length(length(duration)); */
int64_t lt_seconds_from_duration(lt_duration duration) {
    return clamp64(total_seconds(duration), -LT_MAX_DURATION_SECONDS, LT_MAX_DURATION_SECONDS);
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == LT_OK <==> clamp_length(length(duration)) == length(duration);
    ensures \result == LT_OK ==> *out == length(duration); */
lt_status lt_seconds_from_duration_checked(lt_duration duration, int64_t *out) {
    const int64_t seconds = total_seconds(duration);
    if (seconds < -LT_MAX_DURATION_SECONDS || seconds > LT_MAX_DURATION_SECONDS) {
        return LT_OUT_OF_RANGE;
    }
    *out = seconds;
    return LT_OK;
}

/*@ assigns \nothing;
    ensures length(\result) == clamp_length(seconds); */
lt_duration lt_duration_from_seconds(int64_t seconds) {
    const int64_t total = clamp64(seconds, -LT_MAX_DURATION_SECONDS, LT_MAX_DURATION_SECONDS);
    const int32_t days = (int32_t)(total / SECONDS_PER_DAY);
    const int32_t in_day = (int32_t)(total % SECONDS_PER_DAY);
    //@ assert total == 86400 * days + in_day;
    const int32_t in_year = days % 365;
    const int32_t in_hour = in_day % 3600;
    const lt_duration length = {days / 365,    in_year / 30, in_year % 30,
                                in_day / 3600, in_hour / 60, in_hour % 60};
    //@ assert days == 365 * length.years + in_year && in_year == 30 * length.months + length.days;
    //@ assert in_day == 3600 * length.hours + in_hour;
    //@ assert in_hour == 60 * length.minutes + length.seconds;
    return length;
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == LT_OK <==> clamp_length(seconds) == seconds;
    ensures \result == LT_OK ==> length(*out) == seconds; */
lt_status lt_duration_from_seconds_checked(int64_t seconds, lt_duration *out) {
    if (seconds < -LT_MAX_DURATION_SECONDS || seconds > LT_MAX_DURATION_SECONDS) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_duration_from_seconds(seconds);
    return LT_OK;
}
