#include "base/clock.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    DATE_LENGTH = sizeof "2025-03-03" - 1,
    MINUTE_LENGTH = sizeof "2025-03-03T06:00" - 1
};

static tl_label part_of(lt_text whole, size_t from, size_t to, char suffix) {
    tl_label label = {{0}};
    memcpy(label.text, whole.text + from, to - from);
    label.text[to - from] = suffix;
    return label;
}

static lt_text in_full(tl_time time) {
    return lt_format_time(lt_empty_leap_table(), lt_time_from_unix((lt_unix){time}));
}

tl_label tl_date_label(tl_time time) {
    return part_of(in_full(time), 0, DATE_LENGTH, '\0');
}

tl_label tl_minute_label(tl_time time) {
    return part_of(in_full(time), 0, MINUTE_LENGTH, 'Z');
}

tl_label tl_second_label(tl_time time) {
    return part_of(in_full(time), 0, MINUTE_LENGTH + 3, 'Z');
}

tl_label tl_clock_label(tl_time time) {
    return part_of(in_full(time), DATE_LENGTH + 1, MINUTE_LENGTH, '\0');
}

tl_label tl_timestamp_label(const lt_leap_table *leaps, lt_timestamp time) {
    const lt_text whole = lt_format_time(leaps, lt_time_from_timestamp(leaps, time));
    return part_of(whole, 0, MINUTE_LENGTH + 3, 'Z');
}

tl_label tl_duration_label(int64_t seconds) {
    const int64_t size = imaxabs(seconds);
    char rest[8] = "";
    if (size % TL_MINUTE != 0) {
        snprintf(rest, sizeof rest, ":%02d", (int)(size % TL_MINUTE));
    }
    tl_label label;
    snprintf(label.text, sizeof label.text, "%s%" PRId64 ":%02d%s", seconds < 0 ? "-" : "",
             size / TL_HOUR, (int)(size / TL_MINUTE % 60), rest);
    return label;
}

bool tl_parse_time(const char *text, tl_time *time, int64_t *unit, tl_error *error) {
    const size_t length = strlen(text);
    int64_t written_in = 1;
    char whole[64] = "";
    if (length == DATE_LENGTH) {
        written_in = TL_DAY;
        snprintf(whole, sizeof whole, "%sT00:00:00", text);
    } else if (length >= MINUTE_LENGTH && length < 48) {
        written_in = text[MINUTE_LENGTH] == ':' ? 1 : TL_MINUTE;
        snprintf(whole, sizeof whole, "%.*s%s%.32s", MINUTE_LENGTH, text,
                 written_in == 1 ? "" : ":00", text + MINUTE_LENGTH);
    }
    lt_time parsed;
    const lt_status status =
        lt_parse_time_checked(lt_builtin_leap_table(), whole, strlen(whole), &parsed);
    if (status != LT_OK) {
        return tl_fail(error, TL_ERROR_USAGE,
                       "'%s' is no time (%s); write 2025-03-03 or 2025-03-03T06:00Z", text,
                       lt_status_text(status));
    }
    *time = lt_unix_from_time(parsed).seconds;
    if (unit != NULL) {
        *unit = written_in;
    }
    return true;
}

bool tl_check_time(const char *text, tl_error *error) {
    tl_time time = 0;
    return tl_parse_time(text, &time, NULL, error);
}
