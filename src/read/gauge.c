#include "read/gauge.h"

#include <string.h>

#include "base/clock.h"

enum {
    COMPACT_FROM = 1024
};

#define WHOLE_MINUTE ((UINT64_C(1) << 60) - 1)

static int by_minute_fullest_first(const void *left, const void *right) {
    const tl_speed_minute *a = left;
    const tl_speed_minute *b = right;
    int order = tl_order(a->minute, b->minute);
    order =
        order != 0 ? order : __builtin_popcountll(b->seconds) - __builtin_popcountll(a->seconds);
    order = order != 0 ? order : tl_order((int64_t)a->seconds, (int64_t)b->seconds);
    return order != 0 ? order : tl_order(b->sum, a->sum);
}

/* Joins the pieces in which rows out of order leave a minute, and drops those that repeat. */
static void compact_speeds(tl_vehicle *vehicle) {
    TL_SORT(&vehicle->speeds, by_minute_fullest_first);
    size_t kept = 0;
    for (size_t i = 0; i < vehicle->speeds.count; i++) {
        const tl_speed_minute piece = vehicle->speeds.items[i];
        tl_speed_minute *last = &vehicle->speeds.items[kept > 0 ? kept - 1 : 0];
        const uint64_t shared = last->seconds & piece.seconds;
        if (kept == 0 || last->minute != piece.minute || (shared != 0 && shared != piece.seconds)) {
            vehicle->speeds.items[kept++] = piece;
        } else if (shared == 0) {
            last->seconds |= piece.seconds;
            last->sum += piece.sum;
            last->slowest = (uint16_t)tl_min(last->slowest, piece.slowest);
            last->fastest = (uint16_t)tl_max(last->fastest, piece.fastest);
        }
    }
    vehicle->speeds.count = kept;
}

static bool close_minute(tl_gauge *gauge) {
    tl_vehicle *vehicle = gauge->vehicle;
    tl_speed_minute minute = {gauge->minute, gauge->seconds, .slowest = UINT16_MAX};
    for (uint64_t left = gauge->seconds; left != 0; left &= left - 1) {
        const uint16_t speed = gauge->speeds[__builtin_ctzll(left)];
        minute.sum += speed;
        minute.slowest = (uint16_t)tl_min(minute.slowest, speed);
        minute.fastest = (uint16_t)tl_max(minute.fastest, speed);
    }
    gauge->seconds = 0;
    memset(gauge->speeds, 0, sizeof gauge->speeds);
    /* Part of a minute at a standstill is kept for now: the rest may yet come, and move. */
    if (minute.seconds == 0 || (minute.seconds == WHOLE_MINUTE && minute.fastest == 0)) {
        return true;
    }
    if (vehicle->speeds.count == vehicle->speeds.capacity &&
        vehicle->speeds.count >= COMPACT_FROM) {
        compact_speeds(vehicle);
        if (!TL_RESERVE(&vehicle->speeds, vehicle->speeds.count / 2)) {
            return false;
        }
    }
    return TL_PUSH(&vehicle->speeds, minute);
}

bool tl_gauge_turn(tl_gauge *gauge, lt_timestamp time, uint64_t *second) {
    const tl_time calendar = lt_unix_from_timestamp(gauge->leaps, time).seconds;
    const tl_time minute = tl_floor(calendar, TL_MINUTE);
    *second = (uint64_t)(calendar - minute);
    if (minute != gauge->minute && !close_minute(gauge)) {
        return false;
    }
    gauge->minute = minute;
    gauge->minute_start = lt_timestamp_from_unix(gauge->leaps, (lt_unix){minute}).seconds;
    return true;
}

static int by_time(const void *left, const void *right) {
    const tl_odometer_reading *a = left;
    const tl_odometer_reading *b = right;
    return a->time != b->time ? tl_order(a->time, b->time) : tl_order(a->metres, b->metres);
}

/* Appends to readings in order, or moves on the last of an hour. Returns their new count. */
static size_t place_reading(tl_odometer_reading *readings, size_t count,
                            tl_odometer_reading reading) {
    if (count > 0 && by_time(&readings[count - 1], &reading) == 0) {
        return count;
    }
    const bool moves_on = count > 1 && by_time(&readings[count - 2], &readings[count - 1]) < 0 &&
                          by_time(&readings[count - 1], &reading) < 0 &&
                          readings[count - 2].time >= tl_floor(reading.time, TL_HOUR);
    readings[count - moves_on] = reading;
    return count - moves_on + 1;
}

static void compact_odometer(tl_vehicle *vehicle) {
    TL_SORT(&vehicle->odometer, by_time);
    size_t kept = 0;
    for (size_t i = 0; i < vehicle->odometer.count; i++) {
        kept = place_reading(vehicle->odometer.items, kept, vehicle->odometer.items[i]);
    }
    vehicle->odometer.count = kept;
}

bool tl_gauge_add_odometer(tl_gauge *gauge, lt_timestamp time, int64_t metres) {
    tl_vehicle *vehicle = gauge->vehicle;
    if (vehicle->odometer.count == vehicle->odometer.capacity) {
        compact_odometer(vehicle);
        if (!TL_RESERVE(&vehicle->odometer, vehicle->odometer.count + 8)) {
            return false;
        }
    }
    const tl_odometer_reading reading = {lt_unix_from_timestamp(gauge->leaps, time).seconds, metres,
                                         0};
    vehicle->odometer.count =
        place_reading(vehicle->odometer.items, vehicle->odometer.count, reading);
    return true;
}

bool tl_gauge_finish(tl_gauge *gauge) {
    tl_vehicle *vehicle = gauge->vehicle;
    if (!close_minute(gauge)) {
        return false;
    }
    compact_speeds(vehicle);
    compact_odometer(vehicle);
    size_t kept = 0;
    for (size_t i = 0; i < vehicle->speeds.count; i++) {
        if (vehicle->speeds.items[i].fastest > 0) {
            vehicle->speeds.items[kept++] = vehicle->speeds.items[i];
        }
    }
    vehicle->speeds.count = kept;
    return true;
}
