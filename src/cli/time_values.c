#include "cli/time_values.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    DATE_LENGTH = sizeof "2025-03-03" - 1,
    MINUTE_LENGTH = sizeof "2025-03-03T06:00" - 1,
    OFFSET_LENGTH = sizeof "+01:00" - 1
};

static const char *const unit_names[] = {"years", "months", "days", "hours", "minutes", "seconds"};

static lt_status parse_date_or_time(const lt_leap_table *table, const char *text,
                                    cli_value *value) {
    size_t length = strlen(text);
    if (length <= DATE_LENGTH) {
        *value = (cli_value){CLI_DATE, .time.date = lt_parse_date(text, length)};
        return lt_parse_date_checked(text, length, &value->time.date);
    }
    /* The other commands print times without seconds. */
    lt_text whole;
    if (length >= MINUTE_LENGTH && length <= MINUTE_LENGTH + OFFSET_LENGTH &&
        strchr("Zz+-", text[MINUTE_LENGTH]) != NULL) {
        length = (size_t)snprintf(whole.text, sizeof whole.text, "%.*s:00%.*s", MINUTE_LENGTH, text,
                                  OFFSET_LENGTH, text + MINUTE_LENGTH);
        text = whole.text;
    }
    *value = (cli_value){CLI_TIME, .time = lt_parse_time(table, text, length)};
    return lt_parse_time_checked(table, text, length, &value->time);
}

static lt_status parse_number(const char *text, int64_t *number) {
    char *end = NULL;
    errno = 0;
    *number = strtoimax(text, &end, 10);
    if (end == text || *end != '\0' || isspace((unsigned char)*text)) {
        return LT_BAD_SYNTAX;
    }
    return errno == 0 ? LT_OK : LT_OUT_OF_RANGE;
}

static lt_status parse_unit(const char *text, lt_unit *unit) {
    const size_t length = strlen(text);
    for (*unit = LT_YEARS; *unit <= LT_SECONDS; ++*unit) {
        if (length + 1 >= strlen(unit_names[*unit]) &&
            strncmp(text, unit_names[*unit], length) == 0) {
            return LT_OK;
        }
    }
    return LT_BAD_UNIT;
}

static lt_status parse_week(const char *text, lt_iso_week *week) {
    const bool negative = *text == '-';
    text += negative;
    int32_t digits = 0;
    for (const char *form = "9999-W99-9"; *form != '\0'; form++, text++) {
        if (*form == '9' ? !isdigit((unsigned char)*text) : *text != *form) {
            return LT_BAD_SYNTAX;
        }
        digits = *form == '9' ? digits * 10 + (*text - '0') : digits;
    }
    *week = (lt_iso_week){(negative ? -digits : digits) / 1000, digits / 10 % 100,
                          (lt_weekday)(digits % 10)};
    return *text == '\0' ? LT_OK : LT_BAD_SYNTAX;
}

lt_status cli_parse_value(const lt_leap_table *table, cli_value_kind kind, const char *text,
                          cli_value *value) {
    *value = (cli_value){.kind = kind};
    switch (kind) {
    case CLI_NUMBER:
        return parse_number(text, &value->number);
    case CLI_UNIT:
        return parse_unit(text, &value->unit);
    case CLI_DURATION:
        value->duration = lt_parse_duration(text, strlen(text));
        return lt_parse_duration_checked(text, strlen(text), &value->duration);
    case CLI_WEEK:
        return parse_week(text, &value->week);
    default:
        return parse_date_or_time(table, text, value);
    }
}

const char *cli_value_advice(cli_value_kind kind) {
    switch (kind) {
    case CLI_DATE:
        return "write a date such as 2025-03-03";
    case CLI_NUMBER:
        return "write a whole number of at most 18 digits";
    case CLI_UNIT:
        return "write years, months, days, hours, minutes or seconds";
    case CLI_DURATION:
        return "write a duration such as P1Y2M3DT4H5M6S";
    case CLI_WEEK:
        return "write a week date such as 2025-W10-1";
    default:
        return "write a time such as 2025-03-03T06:00:00Z";
    }
}

lt_text cli_format_value(const lt_leap_table *table, const cli_value *value) {
    static const char *const weekdays[] = {"Monday", "Tuesday",  "Wednesday", "Thursday",
                                           "Friday", "Saturday", "Sunday"};
    lt_text out;
    switch (value->kind) {
    case CLI_TIME:
        return lt_format_time(table, value->time);
    case CLI_DATE:
        return lt_format_date(value->time.date);
    case CLI_DURATION:
        return lt_format_duration(value->duration);
    case CLI_WEEK:
        snprintf(out.text, sizeof out.text, "%.4" PRId32 "-W%02" PRId32 "-%d", value->week.year,
                 value->week.week, (int)value->week.weekday);
        return out;
    case CLI_WEEKDAY:
        snprintf(out.text, sizeof out.text, "%s", weekdays[value->week.weekday - LT_MONDAY]);
        return out;
    default:
        snprintf(out.text, sizeof out.text, "%" PRId64, value->number);
        return out;
    }
}
