#include "scanner.h"

#include <leaptime/calendar.h>
#include <leaptime/text.h>
#include <leaptime/timestamp.h>

static bool take_date(scanner *in, lt_date *date) {
    return take_digits(in, 4, &date->year) && take(in, '-') && take_digits(in, 2, &date->month) &&
           take(in, '-') && take_digits(in, 2, &date->day);
}

static bool read_date(const char *text, size_t length, lt_date *date) {
    scanner in = {text, length, 0};
    return take_date(&in, date) && at_end(&in);
}

lt_status lt_parse_date_checked(const char *text, size_t length, lt_date *out) {
    lt_date date = {0};
    if (!read_date(text, length, &date)) {
        return LT_BAD_SYNTAX;
    }
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        *out = date;
    }
    return status;
}

lt_date lt_parse_date(const char *text, size_t length) {
    lt_date date = {0};
    return read_date(text, length, &date) ? lt_clamp_date(date) : (lt_date){0, 1, 1};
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

/* Gives the fields as written, and the minutes by which their zone is ahead of UTC. */
static lt_status read_time(const char *text, size_t length, lt_time *local, int32_t *ahead) {
    scanner in = {text, length, 0};
    utc_offset offset = {0};
    if (!take_time(&in, local, &offset) || !at_end(&in)) {
        return LT_BAD_SYNTAX;
    }
    *ahead = offset.sign * (offset.hours * 60 + offset.minutes);
    return offset.hours > 23 || offset.minutes > 59 ? LT_BAD_OFFSET : LT_OK;
}

/* An offset moves only the minute: a leap second is second 60 in every zone. */
static lt_time with_second(lt_time time, int32_t second) {
    time.second = second;
    return time;
}

lt_status lt_parse_time_checked(const lt_leap_table *table, const char *text, size_t length,
                                lt_time *out) {
    lt_time time = {0};
    int32_t ahead = 0;
    lt_status status = read_time(text, length, &time, &ahead);
    if (status == LT_OK && ahead != 0) {
        lt_time minute = {0};
        status = lt_shift_checked(table, with_second(time, 0), -ahead, LT_MINUTES, &minute);
        time = with_second(minute, time.second);
    }
    if (status == LT_OK) {
        status = lt_check_time(table, time);
    }
    if (status == LT_OK) {
        *out = time;
    }
    return status;
}

lt_time lt_parse_time(const lt_leap_table *table, const char *text, size_t length) {
    lt_time time = {0};
    int32_t ahead = 0;
    if (read_time(text, length, &time, &ahead) != LT_OK) {
        return (lt_time){{0, 1, 1}, 0, 0, 0};
    }
    lt_time minute = lt_clamp_time(table, with_second(time, 0));
    if (lt_shift_checked(table, minute, -ahead, LT_MINUTES, &minute) != LT_OK) {
        return lt_shift(table, minute, -ahead, LT_MINUTES);
    }
    return lt_clamp_time(table, with_second(minute, time.second));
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
