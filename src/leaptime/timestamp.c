#include "leap_search.h"

#include <leaptime/timestamp.h>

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

static lt_time clamp_to_unix(lt_time time) {
    return (lt_time){lt_clamp_date(time.date), clamp32(time.hour, 0, 23),
                     clamp32(time.minute, 0, 59), clamp32(time.second, 0, 59)};
}

lt_unix lt_unix_from_time(lt_time time) {
    return (lt_unix){unix_of_time(is_ordinary(time) ? time : clamp_to_unix(time))};
}

lt_status lt_unix_from_time_checked(lt_time time, lt_unix *out) {
    const lt_status status = check_up_to_minute(time);
    if (status != LT_OK) {
        return status;
    }
    if (time.second < 0 || time.second > 59) {
        return LT_BAD_SECOND;
    }
    out->seconds = unix_of_time(time);
    return LT_OK;
}

lt_time lt_time_from_unix(lt_unix count) {
    return time_of_unix(clamp64(count.seconds, LT_MIN_UNIX, LT_MAX_UNIX));
}

lt_status lt_time_from_unix_checked(lt_unix count, lt_time *out) {
    if (count.seconds < LT_MIN_UNIX || count.seconds > LT_MAX_UNIX) {
        return LT_OUT_OF_RANGE;
    }
    *out = time_of_unix(count.seconds);
    return LT_OK;
}

static int32_t last_second_of_minute(const lt_leap_table *table, lt_time time) {
    return time.hour == 23 && time.minute == 59 ? 59 + lt_leap_on(table, time.date) : 59;
}

lt_status lt_check_time(const lt_leap_table *table, lt_time time) {
    const lt_status status = check_up_to_minute(time);
    if (status != LT_OK) {
        return status;
    }
    return time.second < 0 || time.second > last_second_of_minute(table, time) ? LT_BAD_SECOND
                                                                               : LT_OK;
}

lt_time lt_clamp_time(const lt_leap_table *table, lt_time time) {
    lt_time valid = clamp_to_unix(time);
    valid.second = clamp32(time.second, 0, last_second_of_minute(table, valid));
    return valid;
}

lt_timestamp lt_min_timestamp(const lt_leap_table *table) {
    return (lt_timestamp){LT_MIN_UNIX + table->offset[0]};
}

lt_timestamp lt_max_timestamp(const lt_leap_table *table) {
    return (lt_timestamp){LT_MAX_UNIX + table->offset[table->count]};
}

lt_timestamp lt_timestamp_from_unix(const lt_leap_table *table, lt_unix count) {
    const int64_t seconds = clamp64(count.seconds, LT_MIN_UNIX, LT_MAX_UNIX);
    const int32_t span = find_span(table, table->unix_edge, seconds);
    const bool removed = step_after(table, span, seconds) < 0;
    return (lt_timestamp){seconds + table->offset[span] - removed};
}

lt_status lt_timestamp_from_unix_checked(const lt_leap_table *table, lt_unix count,
                                         lt_timestamp *out) {
    if (count.seconds < LT_MIN_UNIX || count.seconds > LT_MAX_UNIX) {
        return LT_OUT_OF_RANGE;
    }
    const int32_t span = find_span(table, table->unix_edge, count.seconds);
    if (step_after(table, span, count.seconds) < 0) {
        return LT_BAD_SECOND;
    }
    out->seconds = count.seconds + table->offset[span];
    return LT_OK;
}

lt_unix lt_unix_from_timestamp(const lt_leap_table *table, lt_timestamp stamp) {
    const int64_t seconds =
        clamp64(stamp.seconds, lt_min_timestamp(table).seconds, lt_max_timestamp(table).seconds);
    const int64_t count = seconds - table->offset[find_span(table, table->stamp_edge, seconds)];
    return (lt_unix){count};
}

lt_status lt_unix_from_timestamp_checked(const lt_leap_table *table, lt_timestamp stamp,
                                         lt_unix *out) {
    if (stamp.seconds < lt_min_timestamp(table).seconds ||
        stamp.seconds > lt_max_timestamp(table).seconds) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_unix_from_timestamp(table, stamp);
    return LT_OK;
}

__attribute__((noinline, cold)) static lt_timestamp
timestamp_of_any_time(const lt_leap_table *table, const lt_time *time) {
    lt_time valid = lt_clamp_time(table, *time);
    const int32_t second = valid.second;
    valid.second = 0;
    const int64_t minute = unix_of_time(valid);
    return (lt_timestamp){minute + table->offset[find_span(table, table->unix_edge, minute)] +
                          second};
}

lt_timestamp lt_timestamp_from_time(const lt_leap_table *table, lt_time time) {
    if (is_ordinary(time)) {
        const int64_t seconds = unix_of_time(time);
        const int32_t span = guess_span(table, table->unix_edge, seconds);
        if (span >= 0) {
            return (lt_timestamp){seconds + table->offset[span]};
        }
    }
    return timestamp_of_any_time(table, &time);
}

lt_status lt_timestamp_from_time_checked(const lt_leap_table *table, lt_time time,
                                         lt_timestamp *out) {
    const lt_status status = lt_check_time(table, time);
    if (status == LT_OK) {
        *out = lt_timestamp_from_time(table, time);
    }
    return status;
}

__attribute__((noinline, cold)) static lt_time time_of_any_timestamp(const lt_leap_table *table,
                                                                     lt_timestamp stamp) {
    const int64_t seconds =
        clamp64(stamp.seconds, lt_min_timestamp(table).seconds, lt_max_timestamp(table).seconds);
    const int32_t span = find_span(table, table->stamp_edge, seconds);
    const int64_t count = seconds - table->offset[span];
    lt_time time = time_of_unix(count);
    if (count < table->unix_edge[span]) {
        time.second = 60;
    }
    return time;
}

lt_time lt_time_from_timestamp(const lt_leap_table *table, lt_timestamp stamp) {
    const int32_t span = guess_span(table, table->stamp_edge, stamp.seconds);
    if (span < 0)
        return time_of_any_timestamp(table, stamp);
    return time_of_unix(stamp.seconds - table->offset[span]);
}

lt_status lt_time_from_timestamp_checked(const lt_leap_table *table, lt_timestamp stamp,
                                         lt_time *out) {
    if (stamp.seconds < lt_min_timestamp(table).seconds ||
        stamp.seconds > lt_max_timestamp(table).seconds) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_time_from_timestamp(table, stamp);
    return LT_OK;
}

lt_valid_time lt_validate_time(const lt_leap_table *table, lt_time time) {
    return (lt_valid_time){lt_clamp_time(table, time), lt_timestamp_from_time(table, time)};
}

lt_status lt_validate_time_checked(const lt_leap_table *table, lt_time time, lt_valid_time *out) {
    const lt_status status = lt_check_time(table, time);
    if (status == LT_OK) {
        *out = lt_validate_time(table, time);
    }
    return status;
}

lt_time lt_next_time(const lt_leap_table *table, lt_time time) {
    const lt_time valid = lt_clamp_time(table, time);
    if (valid.second < last_second_of_minute(table, valid)) {
        return (lt_time){valid.date, valid.hour, valid.minute, valid.second + 1};
    }
    if (valid.minute < 59) {
        return (lt_time){valid.date, valid.hour, valid.minute + 1, 0};
    }
    if (valid.hour < 23) {
        return (lt_time){valid.date, valid.hour + 1, 0, 0};
    }
    return (lt_time){lt_next_date(valid.date), 0, 0, 0};
}

lt_status lt_next_time_checked(const lt_leap_table *table, lt_time time, lt_time *out) {
    const lt_status status = lt_check_time(table, time);
    if (status != LT_OK) {
        return status;
    }
    const lt_time next = lt_next_time(table, time);
    if (next.date.year < time.date.year) {
        return LT_OUT_OF_RANGE;
    }
    *out = next;
    return LT_OK;
}
