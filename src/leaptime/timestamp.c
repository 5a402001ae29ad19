#include "leap_search.h"

#include <leaptime/timestamp.h>

/* Keeps a slow path out of the fast one's registers and cache lines. */
#if defined(__GNUC__) && !defined(__FRAMAC__)
#define RARE __attribute__((noinline, cold))
#else
#define RARE
#endif

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \result.seconds == min_stamp(table); */
lt_timestamp lt_min_timestamp(const lt_leap_table *table) {
    return (lt_timestamp){LT_MIN_UNIX + table->offset[0]};
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \result.seconds == max_stamp(table); */
lt_timestamp lt_max_timestamp(const lt_leap_table *table) {
    return (lt_timestamp){LT_MAX_UNIX + table->offset[table->count]};
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \result == clamp_stamp(table, stamp.seconds); */
static int64_t clamp_stamp(const lt_leap_table *table, lt_timestamp stamp) {
    return clamp64(stamp.seconds, lt_min_timestamp(table).seconds, lt_max_timestamp(table).seconds);
}

/*@ requires valid_table(table) && LT_MIN_UNIX <= count <= LT_MAX_UNIX;
    assigns \nothing;
    ensures has_offset(table, count, \result - count) && -256 <= \result - count <= 256; */
static int64_t stamp_of_unix(const lt_leap_table *table, int64_t count) {
    return count + table->offset[find_span(table, table->unix_edge, count)];
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \let seconds = clamp(count.seconds, LT_MIN_UNIX, LT_MAX_UNIX);
      \exists integer s; in_span(table, s, seconds) &&
        \result.seconds == seconds + table->offset[s] + \min(0, leap_after(table, s, seconds));
    ensures -300 <= \result.seconds - clamp(count.seconds, LT_MIN_UNIX, LT_MAX_UNIX) <= 300; */
lt_timestamp lt_timestamp_from_unix(const lt_leap_table *table, lt_unix count) {
    const int64_t seconds = clamp64(count.seconds, LT_MIN_UNIX, LT_MAX_UNIX);
    const int32_t span = find_span(table, table->unix_edge, seconds);
    const int64_t stamp = seconds + table->offset[span];
    return (lt_timestamp){step_after(table, span, seconds) < 0 ? stamp - 1 : stamp};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures \result == LT_OK ==>
      has_offset{Pre}(table, count.seconds, out->seconds - count.seconds); */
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

/*@ requires valid_table(table);
    assigns \nothing;
    ensures LT_MIN_UNIX <= \result.seconds <= LT_MAX_UNIX;
    ensures \let offset = clamp_stamp(table, stamp.seconds) - \result.seconds;
      has_offset(table, \result.seconds, offset) ||
      has_offset(table, \result.seconds + 1, offset); */
lt_unix lt_unix_from_timestamp(const lt_leap_table *table, lt_timestamp stamp) {
    const int64_t seconds = clamp_stamp(table, stamp);
    return (lt_unix){seconds - table->offset[find_span(table, table->stamp_edge, seconds)]};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures \result == LT_OK <==> valid_stamp{Pre}(table, stamp.seconds); */
lt_status lt_unix_from_timestamp_checked(const lt_leap_table *table, lt_timestamp stamp,
                                         lt_unix *out) {
    if (clamp_stamp(table, stamp) != stamp.seconds) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_unix_from_timestamp(table, stamp);
    return LT_OK;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures valid_time(table, time) ==> has_stamp(table, time, \result.seconds);
    ensures near_calendar(\result.seconds); */
static RARE lt_timestamp stamp_of_any_time(const lt_leap_table *table, lt_time time) {
    const lt_time valid = lt_clamp_time(table, time);
    return (lt_timestamp){stamp_of_unix(table, unix_of_minute(valid)) + valid.second};
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures valid_time(table, time) ==> has_stamp(table, time, \result.seconds);
    ensures near_calendar(\result.seconds); */
lt_timestamp lt_timestamp_from_time(const lt_leap_table *table, lt_time time) {
    if (is_ordinary(time)) {
        const int64_t count = unix_of_minute(time) + time.second;
        const int32_t span = guess_span(table, table->unix_edge, count);
        if (span >= 0) {
            //@ assert has_unix(time, count) && in_span(table, span, count);
            //@ assert leap_after(table, span, count) == 0;
            return (lt_timestamp){count + table->offset[span]};
        }
    }
    return stamp_of_any_time(table, time);
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures is_time_status{Pre}(table, time, \result);
    ensures \result == LT_OK ==> has_stamp{Pre}(table, time, out->seconds); */
lt_status lt_timestamp_from_time_checked(const lt_leap_table *table, lt_time time,
                                         lt_timestamp *out) {
    const lt_status status = lt_check_time(table, time);
    if (status == LT_OK) {
        *out = lt_timestamp_from_time(table, time);
    }
    return status;
}

/*@ requires valid_table(table) && in_span(table, span, count);
    requires LT_MIN_UNIX <= count <= LT_MAX_UNIX && leap_after(table, span, count) >= 0;
    assigns \nothing;
    ensures has_unix(\result, count) && occurs_in(table, span, \result); */
static inline lt_time time_in_span(const lt_leap_table *table, int32_t span, int64_t count) {
    (void)table; /* these two are for the contract */
    (void)span;
    const lt_time time = time_of_unix(count);
    //@ assert table->unix_edge[span] <= count - time.second;
    //@ assert time.second == 59 ==> leap_after(table, span, minute_start(time) + 59) >= 0;
    //@ assert leap_after(table, span, minute_start(time) + 59) >= -1;
    return time;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures has_stamp(table, \result, clamp_stamp(table, stamp.seconds)); */
static RARE lt_time time_of_any_stamp(const lt_leap_table *table, lt_timestamp stamp) {
    const int64_t seconds = clamp_stamp(table, stamp);
    const int32_t span = find_span(table, table->stamp_edge, seconds);
    const int64_t count = seconds - table->offset[span];
    if (count >= table->unix_edge[span]) {
        return time_in_span(table, span, count);
    }
    //@ assert count + 1 == table->unix_edge[span] && leap_after(table, span - 1, count) == 1;
    const lt_time before = time_in_span(table, span - 1, count);
    //@ assert before.second == 59;
    const lt_time leap = {before.date, before.hour, before.minute, 60};
    //@ assert occurs_in(table, span - 1, leap);
    return leap;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures has_stamp(table, \result, clamp_stamp(table, stamp.seconds)); */
lt_time lt_time_from_timestamp(const lt_leap_table *table, lt_timestamp stamp) {
    const int32_t span = guess_span(table, table->stamp_edge, stamp.seconds);
    if (span < 0) {
        return time_of_any_stamp(table, stamp);
    }
    const int64_t count = stamp.seconds - table->offset[span];
    //@ assert valid_stamp(table, stamp.seconds);
    return time_in_span(table, span, count);
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures \result == LT_OK <==> valid_stamp{Pre}(table, stamp.seconds);
    ensures \result == LT_OK ==> has_stamp{Pre}(table, *out, stamp.seconds); */
lt_status lt_time_from_timestamp_checked(const lt_leap_table *table, lt_timestamp stamp,
                                         lt_time *out) {
    if (clamp_stamp(table, stamp) != stamp.seconds) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_time_from_timestamp(table, stamp);
    return LT_OK;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures clamps_time(table, time, \result.time);
    ensures has_stamp(table, \result.time, \result.timestamp.seconds); */
lt_valid_time lt_validate_time(const lt_leap_table *table, lt_time time) {
    const lt_time valid = lt_clamp_time(table, time);
    return (lt_valid_time){valid, lt_timestamp_from_time(table, valid)};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures is_time_status{Pre}(table, time, \result); */
lt_status lt_validate_time_checked(const lt_leap_table *table, lt_time time, lt_valid_time *out) {
    const lt_status status = lt_check_time(table, time);
    if (status == LT_OK) {
        *out = lt_validate_time(table, time);
    }
    return status;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \forall integer s; occurs_in(table, s, time) ==>
      \let next = stamp_in(table, s, time) + 1;
      has_stamp(table, \result,
        next > max_stamp(table) ? min_stamp(table) : clamp_stamp(table, next)); */
lt_time lt_next_time(const lt_leap_table *table, lt_time time) {
    const lt_timestamp next = {lt_timestamp_from_time(table, time).seconds + 1};
    const bool wraps = next.seconds > lt_max_timestamp(table).seconds;
    return lt_time_from_timestamp(table, wraps ? lt_min_timestamp(table) : next);
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures adds_checked{Pre}(table, time, 1, \result, *out); */
lt_status lt_next_time_checked(const lt_leap_table *table, lt_time time, lt_time *out) {
    const lt_status status = lt_check_time(table, time);
    if (status != LT_OK) {
        return status;
    }
    const lt_timestamp next = {lt_timestamp_from_time(table, time).seconds + 1};
    return lt_time_from_timestamp_checked(table, next, out);
}
