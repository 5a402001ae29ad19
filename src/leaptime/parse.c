#include "scanner.h"

#include <leaptime/calendar.h>
#include <leaptime/text.h>
#include <leaptime/timestamp.h>

static bool take_date(scanner *in, lt_date *date) {
    return take_digits(in, 4, &date->year) && take(in, '-') && take_digits(in, 2, &date->month) &&
           take(in, '-') && take_digits(in, 2, &date->day);
}

lt_status lt_parse_date_checked(const char *text, size_t length, lt_date *out) {
    scanner in = {text, length, 0};
    lt_date date = {0};
    if (!take_date(&in, &date) || !at_end(&in)) {
        return LT_BAD_SYNTAX;
    }
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        *out = date;
    }
    return status;
}

lt_date lt_parse_date(const char *text, size_t length) {
    lt_date date;
    return lt_parse_date_checked(text, length, &date) == LT_OK ? date : (lt_date){0, 1, 1};
}

typedef struct {
    int32_t sign, hours, minutes;
} utc_offset;

static bool take_offset(scanner *in, utc_offset *offset) {
    if (at_end(in) || take(in, 'Z') || take(in, 'z')) {
        return true;
    }
    offset->sign = take(in, '-') ? -1 : 1;
    return (offset->sign < 0 || take(in, '+')) && take_digits(in, 2, &offset->hours) &&
           take(in, ':') && take_digits(in, 2, &offset->minutes);
}

static bool take_time(scanner *in, lt_time *time, utc_offset *offset) {
    int64_t fraction = 0;
    return take_date(in, &time->date) && (take(in, 'T') || take(in, 't') || take(in, ' ')) &&
           take_clock(in, time) && (!take(in, '.') || take_number(in, &fraction)) &&
           take_offset(in, offset);
}

lt_status lt_parse_time_checked(const lt_leap_table *table, const char *text, size_t length,
                                lt_time *out) {
    scanner in = {text, length, 0};
    lt_time time = {0};
    utc_offset offset = {0};
    if (!take_time(&in, &time, &offset) || !at_end(&in)) {
        return LT_BAD_SYNTAX;
    }
    if (offset.hours > 23 || offset.minutes > 59) {
        return LT_BAD_OFFSET;
    }
    /* Only the minute moves: a leap second is second 60 in every zone. */
    const int32_t ahead = offset.sign * (offset.hours * 60 + offset.minutes);
    if (ahead != 0) {
        const int32_t second = time.second;
        time.second = 0;
        const lt_status moved = lt_shift_checked(table, time, -ahead, LT_MINUTES, &time);
        if (moved != LT_OK) {
            return moved;
        }
        time.second = second;
    }
    const lt_status status = lt_check_time(table, time);
    if (status == LT_OK) {
        *out = time;
    }
    return status;
}

lt_time lt_parse_time(const lt_leap_table *table, const char *text, size_t length) {
    lt_time time;
    return lt_parse_time_checked(table, text, length, &time) == LT_OK
               ? time
               : (lt_time){{0, 1, 1}, 0, 0, 0};
}

/* Takes up to three fields such as 12M, in the order of `letters`. True if there was one. */
static bool take_fields(scanner *in, const char letters[3], int64_t values[3]) {
    const size_t start = in->at;
    for (int i = 0; i < 3; i++) {
        scanner ahead = *in;
        int64_t value = 0;
        if (take_number(&ahead, &value) && take(&ahead, letters[i])) {
            values[i] = value;
            *in = ahead;
        }
    }
    return in->at > start;
}

lt_status lt_parse_duration_checked(const char *text, size_t length, lt_duration *out) {
    scanner in = {text, length, 0};
    const int32_t sign = take(&in, '-') ? -1 : 1;
    if (!take(&in, 'P')) {
        return LT_BAD_SYNTAX;
    }
    int64_t values[6] = {0};
    bool complete = take_fields(&in, "YMD", values);
    if (take(&in, 'T')) {
        complete = take_fields(&in, "HMS", values + 3);
    }
    if (!complete || !at_end(&in)) {
        return LT_BAD_SYNTAX;
    }
    int32_t fields[6];
    for (int i = 0; i < 6; i++) {
        if (values[i] > INT32_MAX) {
            return LT_OUT_OF_RANGE;
        }
        fields[i] = sign * (int32_t)values[i];
    }
    *out = (lt_duration){fields[0], fields[1], fields[2], fields[3], fields[4], fields[5]};
    return LT_OK;
}

lt_duration lt_parse_duration(const char *text, size_t length) {
    lt_duration duration;
    return lt_parse_duration_checked(text, length, &duration) == LT_OK ? duration
                                                                       : (lt_duration){0};
}
