#include <leaptime/calendar.h>
#include <leaptime/text.h>
#include <leaptime/timestamp.h>

/* Writes `width` digits and then `after`, and returns the position behind them. */
static char *put_field(char *at, int32_t value, int width, char after) {
    for (int i = width - 1; i >= 0; i--) {
        at[i] = (char)('0' + value % 10);
        value /= 10;
    }
    at[width] = after;
    return at + width + 1;
}

static char *put_date(char *at, lt_date date, char after) {
    at = put_field(at, date.year, 4, '-');
    at = put_field(at, date.month, 2, '-');
    return put_field(at, date.day, 2, after);
}

lt_text lt_format_date(lt_date date) {
    lt_text out = {{0}};
    put_date(out.text, lt_clamp_date(date), '\0');
    return out;
}

lt_status lt_format_date_checked(lt_date date, lt_text *out) {
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        *out = lt_format_date(date);
    }
    return status;
}

lt_text lt_format_time(const lt_leap_table *table, lt_time time) {
    const lt_time valid = lt_clamp_time(table, time);
    lt_text out = {{0}};
    char *at = put_date(out.text, valid.date, 'T');
    at = put_field(at, valid.hour, 2, ':');
    at = put_field(at, valid.minute, 2, ':');
    put_field(at, valid.second, 2, 'Z');
    return out;
}

lt_status lt_format_time_checked(const lt_leap_table *table, lt_time time, lt_text *out) {
    const lt_status status = lt_check_time(table, time);
    if (status == LT_OK) {
        *out = lt_format_time(table, time);
    }
    return status;
}

/* Writes nothing for zero. */
static char *put_amount(char *at, int32_t amount, char letter) {
    int width = 0;
    for (int32_t rest = amount; rest > 0; rest /= 10) {
        width++;
    }
    return width > 0 ? put_field(at, amount, width, letter) : at;
}

lt_text lt_format_duration(lt_duration duration) {
    const int64_t seconds = lt_seconds_from_duration(duration);
    if (seconds == 0) {
        return (lt_text){"PT0S"};
    }
    const lt_duration size = lt_duration_from_seconds(seconds < 0 ? -seconds : seconds);
    lt_text out = {{0}};
    char *at = out.text;
    if (seconds < 0) {
        *at++ = '-';
    }
    *at++ = 'P';
    at = put_amount(at, size.years, 'Y');
    at = put_amount(at, size.months, 'M');
    at = put_amount(at, size.days, 'D');
    if (size.hours > 0 || size.minutes > 0 || size.seconds > 0) {
        *at++ = 'T';
    }
    at = put_amount(at, size.hours, 'H');
    at = put_amount(at, size.minutes, 'M');
    put_amount(at, size.seconds, 'S');
    return out;
}

lt_status lt_format_duration_checked(lt_duration duration, lt_text *out) {
    int64_t seconds = 0;
    const lt_status status = lt_seconds_from_duration_checked(duration, &seconds);
    if (status == LT_OK) {
        *out = lt_format_duration(duration);
    }
    return status;
}
