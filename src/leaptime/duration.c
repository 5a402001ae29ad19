#include "civil.h"

#include <leaptime/arithmetic.h>

static int64_t total_seconds(lt_duration duration) {
    const int64_t days =
        INT64_C(365) * duration.years + INT64_C(30) * duration.months + duration.days;
    return ((days * 24 + duration.hours) * 60 + duration.minutes) * 60 + duration.seconds;
}

int64_t lt_seconds_from_duration(lt_duration duration) {
    return clamp64(total_seconds(duration), -LT_MAX_DURATION_SECONDS, LT_MAX_DURATION_SECONDS);
}

lt_status lt_seconds_from_duration_checked(lt_duration duration, int64_t *out) {
    const int64_t seconds = total_seconds(duration);
    if (seconds < -LT_MAX_DURATION_SECONDS || seconds > LT_MAX_DURATION_SECONDS) {
        return LT_OUT_OF_RANGE;
    }
    *out = seconds;
    return LT_OK;
}

lt_duration lt_duration_from_seconds(int64_t seconds) {
    const int64_t total = clamp64(seconds, -LT_MAX_DURATION_SECONDS, LT_MAX_DURATION_SECONDS);
    const int32_t days = (int32_t)(total / SECONDS_PER_DAY);
    const int32_t in_day = (int32_t)(total % SECONDS_PER_DAY);
    return (lt_duration){days / 365,    days % 365 / 30,    days % 365 % 30,
                         in_day / 3600, in_day % 3600 / 60, in_day % 3600 % 60};
}

lt_status lt_duration_from_seconds_checked(int64_t seconds, lt_duration *out) {
    if (seconds < -LT_MAX_DURATION_SECONDS || seconds > LT_MAX_DURATION_SECONDS) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_duration_from_seconds(seconds);
    return LT_OK;
}
