#include "civil.h"
#include "utc_model.h"

#include <leaptime/scales.h>
#include <leaptime/timestamp.h>

#define UNIX_GPS_EPOCH INT64_C(315964800)

/* Each scale is known by its epoch: the timestamp at which it reads zero. */

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \result == min_stamp(table) && near_calendar(\result); */
static int64_t timestamp0_epoch(const lt_leap_table *table) {
    return lt_min_timestamp(table).seconds;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures near_calendar(\result); */
static int64_t tai_epoch(const lt_leap_table *table) {
    return lt_timestamp_from_unix(table, (lt_unix){UNIX_1972}).seconds - UNIX_1972 -
           TAI_MINUS_UTC_IN_1972;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures near_calendar(\result); */
static int64_t gps_epoch(const lt_leap_table *table) {
    return lt_timestamp_from_unix(table, (lt_unix){UNIX_GPS_EPOCH}).seconds;
}

/* Recounts `count` from another epoch, stopping at the ends of the calendar. */
/*@ requires valid_table(table) && near_calendar(from) && near_calendar(to);
    assigns \nothing;
    ensures \result + to == clamp_stamp(table, count + from); */
static int64_t rebase(const lt_leap_table *table, int64_t count, int64_t from, int64_t to) {
    return clamp64(count, lt_min_timestamp(table).seconds - from,
                   lt_max_timestamp(table).seconds - from) +
           from - to;
}

/*@ requires valid_table(table) && near_calendar(from) && near_calendar(to) && \valid(out);
    assigns *out;
    ensures \result == LT_OK <==> valid_stamp{Pre}(table, count + from);
    ensures \result == LT_OK ==> *out + to == count + from; */
static lt_status rebase_checked(const lt_leap_table *table, int64_t count, int64_t from, int64_t to,
                                int64_t *out) {
    if (rebase(table, count, from, from) != count) {
        return LT_OUT_OF_RANGE;
    }
    *out = count + from - to;
    return LT_OK;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \result.seconds == clamp_stamp(table, stamp.seconds) - min_stamp(table); */
lt_timestamp0 lt_timestamp0_from_timestamp(const lt_leap_table *table, lt_timestamp stamp) {
    return (lt_timestamp0){rebase(table, stamp.seconds, 0, timestamp0_epoch(table))};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out; */
lt_status lt_timestamp0_from_timestamp_checked(const lt_leap_table *table, lt_timestamp stamp,
                                               lt_timestamp0 *out) {
    return rebase_checked(table, stamp.seconds, 0, timestamp0_epoch(table), &out->seconds);
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures \result.seconds == clamp_stamp(table, count.seconds + min_stamp(table)); */
lt_timestamp lt_timestamp_from_timestamp0(const lt_leap_table *table, lt_timestamp0 count) {
    return (lt_timestamp){rebase(table, count.seconds, timestamp0_epoch(table), 0)};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out; */
lt_status lt_timestamp_from_timestamp0_checked(const lt_leap_table *table, lt_timestamp0 count,
                                               lt_timestamp *out) {
    return rebase_checked(table, count.seconds, timestamp0_epoch(table), 0, &out->seconds);
}

/*@ requires valid_table(table);
    assigns \nothing; */
lt_tai lt_tai_from_timestamp(const lt_leap_table *table, lt_timestamp stamp) {
    return (lt_tai){rebase(table, stamp.seconds, 0, tai_epoch(table))};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out; */
lt_status lt_tai_from_timestamp_checked(const lt_leap_table *table, lt_timestamp stamp,
                                        lt_tai *out) {
    return rebase_checked(table, stamp.seconds, 0, tai_epoch(table), &out->seconds);
}

/*@ requires valid_table(table);
    assigns \nothing; */
lt_timestamp lt_timestamp_from_tai(const lt_leap_table *table, lt_tai count) {
    return (lt_timestamp){rebase(table, count.seconds, tai_epoch(table), 0)};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out; */
lt_status lt_timestamp_from_tai_checked(const lt_leap_table *table, lt_tai count,
                                        lt_timestamp *out) {
    return rebase_checked(table, count.seconds, tai_epoch(table), 0, &out->seconds);
}

/*@ requires valid_table(table);
    assigns \nothing; */
lt_gps lt_gps_from_timestamp(const lt_leap_table *table, lt_timestamp stamp) {
    return (lt_gps){rebase(table, stamp.seconds, 0, gps_epoch(table))};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out; */
lt_status lt_gps_from_timestamp_checked(const lt_leap_table *table, lt_timestamp stamp,
                                        lt_gps *out) {
    return rebase_checked(table, stamp.seconds, 0, gps_epoch(table), &out->seconds);
}

/*@ requires valid_table(table);
    assigns \nothing; */
lt_timestamp lt_timestamp_from_gps(const lt_leap_table *table, lt_gps count) {
    return (lt_timestamp){rebase(table, count.seconds, gps_epoch(table), 0)};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out; */
lt_status lt_timestamp_from_gps_checked(const lt_leap_table *table, lt_gps count,
                                        lt_timestamp *out) {
    return rebase_checked(table, count.seconds, gps_epoch(table), 0, &out->seconds);
}
