#include "read/timing.h"

#include "base/clock.h"
#include "read/bounds.h"
#include "read/outcome.h"

/* A smaller number is no count since 1970 or 1980 that a logger would write. */
#define SMALLEST_EPOCH_COUNT INT64_C(50000000)

static tl_time_result check_year(int32_t year, tl_error *why) {
    if (year < TL_FIRST_YEAR || year > TL_LAST_YEAR) {
        return tl_refuse(TL_TIME_BAD, why, "lies in the year %d, outside %d to %d; check the clock",
                         year, TL_FIRST_YEAR, TL_LAST_YEAR);
    }
    return TL_TIME_READ;
}

static unsigned orders_that_exist(const tl_written_date *date) {
    unsigned orders = 0;
    for (tl_date_order order = 0; order < TL_DATE_ORDER_COUNT; order++) {
        orders |= lt_check_date(tl_date_in_order(date, order)) == LT_OK ? 1U << order : 0;
    }
    return orders & date->orders;
}

void tl_timing_narrow(tl_timing *timing, const tl_written_date *date) {
    const unsigned left = date->orders == 0 ? 0 : timing->date_orders & orders_that_exist(date);
    timing->date_orders = left != 0 ? left : timing->date_orders;
}

tl_date_order tl_timing_order(const tl_timing *timing) {
    tl_date_order order = 0;
    while (order < TL_DATE_ORDER_COUNT && timing->date_orders != 1U << order) {
        order++;
    }
    return order;
}

static tl_time_result read_open_date(tl_timing *timing, const tl_written_date *written,
                                     lt_date *date, tl_error *why) {
    const unsigned existing = orders_that_exist(written);
    if (existing == 0) {
        return tl_refuse(TL_TIME_BAD, why, "is not a date that exists; correct it");
    }
    if ((existing & timing->date_orders) == 0) {
        const bool given = timing->reading->date_orders != TL_ANY_DATE_ORDER;
        return given ? tl_refuse(TL_TIME_BAD, why,
                                 "is not a date in the order that --date-order gives")
                     : tl_refuse(TL_TIME_NEEDS_OPTION, why,
                                 "has day and month in another order than the file's other dates; "
                                 "say which is right with --date-order");
    }
    timing->saw_open_form = true;
    timing->date_orders &= existing;
    *date = tl_date_in_order(written, (tl_date_order)__builtin_ctz(timing->date_orders));
    for (tl_date_order order = 0; order < TL_DATE_ORDER_COUNT; order++) {
        const lt_date other = tl_date_in_order(written, order);
        if ((timing->date_orders >> order & 1) != 0 && lt_compare_dates(*date, other) != 0) {
            return tl_refuse(TL_TIME_OPEN_ORDER, why,
                             "could be %s or %s, and no date in the file tells which; give "
                             "--date-order %s or --date-order %s",
                             lt_format_date(*date).text, lt_format_date(other).text,
                             tl_date_order_name((tl_date_order)__builtin_ctz(timing->date_orders)),
                             tl_date_order_name(order));
        }
    }
    return TL_TIME_READ;
}

static size_t zone_instants(tl_timing *timing, tl_local local, tl_time instants[2]) {
    const tl_zone *zone = timing->reading->zone;
    const int64_t hour = tl_floor(local.seconds, TL_HOUR);
    if (!timing->zone_memo.known || timing->zone_memo.hour != hour) {
        tl_time last[2];
        if (tl_zone_instants(zone, (tl_local){hour}, instants) != 1 ||
            tl_zone_instants(zone, (tl_local){hour + TL_HOUR - 1}, last) != 1 ||
            last[0] - instants[0] != TL_HOUR - 1) {
            return tl_zone_instants(zone, local, instants);
        }
        timing->zone_memo.known = true;
        timing->zone_memo.hour = hour;
        timing->zone_memo.offset = hour - instants[0];
    }
    instants[0] = local.seconds - timing->zone_memo.offset;
    return 1;
}

static size_t instants_of(tl_timing *timing, const tl_written_time *written, tl_local local,
                          tl_time instants[2]) {
    if (written->has_offset || timing->remark.has_offset) {
        timing->saw_offset = true;
        instants[0] =
            local.seconds - (written->has_offset ? written->offset : timing->remark.offset);
        return 1;
    }
    timing->saw_no_zone = true;
    return zone_instants(timing, local, instants);
}

static tl_time_result read_clock(tl_timing *timing, const tl_written_time *written,
                                 lt_datestamp day, tl_moment *moment, tl_error *why) {
    const lt_leap_table *leaps = timing->reading->leaps;
    const bool ends_day = written->hour == 24 && written->minute == 0 && written->second == 0;
    if ((written->hour > 23 && !ends_day) || written->minute > 59 || written->second > 60) {
        return tl_refuse(TL_TIME_BAD, why, "is not a time of day that exists; correct it");
    }
    const tl_local local = {day.days * TL_DAY + written->hour * TL_HOUR +
                            written->minute * TL_MINUTE + tl_min(written->second, 59)};
    tl_time instants[2];
    const size_t count = instants_of(timing, written, local, instants);
    if (count == 0) {
        return tl_refuse(TL_TIME_BAD, why,
                         "does not exist in %s, whose clocks skip that hour; check --input-zone",
                         tl_zone_name(timing->reading->zone));
    }
    moment->repeat = instants[count - 1] - instants[0];
    if (lt_timestamp_from_unix_checked(leaps, (lt_unix){instants[0]}, &moment->instant) != LT_OK) {
        return tl_refuse(TL_TIME_BAD, why, "is a second that a negative leap removed; correct it");
    }
    if (written->second == 60) {
        moment->instant.seconds++;
        if (lt_unix_from_timestamp(leaps, moment->instant).seconds != instants[0]) {
            return tl_refuse(TL_TIME_BAD, why,
                             "has second 60, but no leap second was inserted then; correct it, or "
                             "give a newer table with --leap-seconds");
        }
    }
    return TL_TIME_READ;
}

static tl_time_result read_text(tl_timing *timing, const tl_written_time *written,
                                tl_moment *moment, tl_error *why) {
    lt_date date = tl_date_in_order(&written->date, TL_YMD);
    tl_time_result result = written->date.orders == 0
                                ? TL_TIME_READ
                                : read_open_date(timing, &written->date, &date, why);
    result = result != TL_TIME_READ ? result : check_year(date.year, why);
    if (result != TL_TIME_READ) {
        return result;
    }
    lt_datestamp day;
    if (lt_datestamp_from_date_checked(date, &day) != LT_OK) {
        return tl_refuse(TL_TIME_BAD, why, "is not a date that exists; correct it");
    }
    day.days += written->days_later;
    moment->millisecond = written->millisecond;
    return read_clock(timing, written, day, moment, why);
}

/* How many of a count's whole digits stand for less than a second. Seconds since 1970 stay below
 * 10^11 until the year 5138, and milliseconds passed it in 1973. */
static int subsecond_digits(const tl_timing *timing, tl_decimal count) {
    if (timing->reading->has_start) {
        return timing->remark.milliseconds ? 3 : 0;
    }
    int digits = 0;
    while (digits < 9 && tl_decimal_scaled(count, -digits) >= INT64_C(100000000000)) {
        digits += 3;
    }
    return digits;
}

static lt_status to_timestamp(const tl_reading *reading, int64_t seconds, lt_timestamp *instant) {
    if (reading->has_start || reading->timescale == TL_SCALE_UTC) {
        instant->seconds = (reading->has_start ? reading->start.seconds : 0) + seconds;
        return LT_OK;
    }
    if (reading->timescale == TL_SCALE_GPS) {
        return lt_timestamp_from_gps_checked(reading->leaps, (lt_gps){seconds}, instant);
    }
    if (reading->timescale == TL_SCALE_TAI) {
        return lt_timestamp_from_tai_checked(reading->leaps, (lt_tai){seconds}, instant);
    }
    return lt_timestamp_from_unix_checked(reading->leaps, (lt_unix){seconds}, instant);
}

static tl_time_result read_seconds(const tl_timing *timing, int64_t seconds, lt_timestamp *instant,
                                   tl_error *why) {
    const tl_reading *reading = timing->reading;
    if (reading->has_start && seconds >= 10 * SMALLEST_EPOCH_COUNT) {
        return tl_refuse(
            TL_TIME_BAD, why,
            "is too large to count from --start; leave that out for seconds since 1970");
    }
    if (!reading->has_start && seconds < SMALLEST_EPOCH_COUNT) {
        return tl_refuse(
            TL_TIME_BAD, why,
            "is too small for seconds since 1970; if the log counts seconds from its own "
            "start, give that time with --start; a spreadsheet's day numbers must be "
            "saved as dates");
    }
    if (seconds > LT_MAX_UNIX || to_timestamp(reading, seconds, instant) != LT_OK) {
        return tl_refuse(TL_TIME_BAD, why, "is no time on the %s scale; check --timescale",
                         tl_timescale_name(reading->timescale));
    }
    return check_year(lt_time_from_timestamp(reading->leaps, *instant).date.year, why);
}

static tl_time_result read_count(tl_timing *timing, tl_decimal count, tl_moment *moment,
                                 tl_error *why) {
    const int finer = subsecond_digits(timing, count);
    count.exponent -= finer;
    if (count.negative) {
        return tl_refuse(TL_TIME_BAD, why, "is a negative count of seconds; correct it");
    }
    if (finer == 3 && !timing->reading->has_start &&
        tl_decimal_scaled(count, 0) < INT64_C(1000000000)) {
        return tl_refuse(
            TL_TIME_BAD, why,
            "may be a date's digits as well as milliseconds; write it like 2025-03-03T06:00:00Z");
    }
    if (count.exponent > 0 && !timing->reading->has_start) {
        return tl_refuse(TL_TIME_BAD, why,
                         "has lost its last digits, as in a spreadsheet; export the log again");
    }
    const int64_t seconds = tl_decimal_scaled(count, 0);
    timing->saw_count = true;
    moment->millisecond = (int32_t)(tl_decimal_scaled(count, 3) % 1000);
    return read_seconds(timing, seconds, &moment->instant, why);
}

tl_time_result tl_timing_read(tl_timing *timing, const tl_written_time *written, tl_moment *moment,
                              tl_error *why) {
    *moment = (tl_moment){0};
    return written->is_count ? read_count(timing, written->count, moment, why)
                             : read_text(timing, written, moment, why);
}

static bool count_family(const tl_timing *timing, const tl_written_time *written,
                         tl_time_family *family) {
    const int finer = subsecond_digits(timing, written->count);
    if (written->whole_end < (size_t)finer + 4) {
        return false;
    }
    const size_t end = written->whole_end - (size_t)finer;
    const int64_t first = tl_floor(tl_decimal_scaled(written->count, -finer), 1000);
    *family = (tl_time_family){
        .span = 1000,
        .digits = {{end - 3, 100, '9'}, {end - 2, 10, '9'}, {end - 1, 1, '9'}, {end - 1, 0, '9'}},
        .fraction_from = end,
        .fraction_end = written->fraction_end,
    };
    lt_timestamp last;
    tl_error unused;
    return read_seconds(timing, first, &family->base, &unused) == TL_TIME_READ &&
           read_seconds(timing, first + 999, &last, &unused) == TL_TIME_READ &&
           last.seconds - family->base.seconds == 999;
}

static bool text_family(tl_timing *timing, const tl_written_time *written, tl_time_family *family) {
    tl_written_time edge = *written;
    tl_moment first;
    tl_moment last;
    tl_error unused;
    edge.minute = edge.second = 0;
    if (!written->has_seconds || tl_timing_read(timing, &edge, &first, &unused) != TL_TIME_READ) {
        return false;
    }
    edge.minute = edge.second = 59;
    const size_t minute = written->minute_at;
    const size_t second = written->second_at;
    *family = (tl_time_family){
        .base = first.instant,
        .span = TL_HOUR,
        .digits = {{minute, 600, '5'},
                   {minute + 1, 60, '9'},
                   {second, 10, '5'},
                   {second + 1, 1, '9'}},
        .fraction_from = second + 2,
        .fraction_end = written->fraction_end,
    };
    return tl_timing_read(timing, &edge, &last, &unused) == TL_TIME_READ && first.repeat == 0 &&
           last.repeat == 0 && last.instant.seconds - first.instant.seconds == TL_HOUR - 1;
}

bool tl_timing_family(tl_timing *timing, const tl_written_time *written, tl_time_family *family) {
    return written->is_count ? count_family(timing, written, family)
                             : text_family(timing, written, family);
}

bool tl_read_start(const tl_reading *reading, const char *text, lt_timestamp *start,
                   tl_error *error) {
    tl_timing timing = {.reading = reading, .date_orders = reading->date_orders};
    tl_written_time written;
    tl_moment moment;
    if (!tl_parse_written_time(tl_cell_trim(tl_cell_of(text)), &written) || !written.has_date) {
        return tl_fail(error, TL_ERROR_USAGE, "start: '%s' is not a time like 2025-03-03T06:00:00Z",
                       text);
    }
    if (tl_timing_read(&timing, &written, &moment, error) != TL_TIME_READ) {
        return tl_fail(error, TL_ERROR_USAGE, "start: '%s' %s", text, error->message);
    }
    *start = moment.instant;
    return moment.repeat == 0 || tl_fail(error, TL_ERROR_USAGE,
                                         "start: the clock shows '%s' twice; add its offset", text);
}
