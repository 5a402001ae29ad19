#include "spec/utc.h"

bool spec_same_date(lt_date a, lt_date b) {
    return a.year == b.year && a.month == b.month && a.day == b.day;
}

bool spec_same_time(lt_time a, lt_time b) {
    return spec_same_date(a.date, b.date) && a.hour == b.hour && a.minute == b.minute &&
           a.second == b.second;
}

static int32_t last_day(lt_date date) {
    switch (date.month) {
    case 4:
    case 6:
    case 9:
    case 11:
        return 30;
    case 2:
        return date.year % (date.year % 100 == 0 ? 400 : 4) == 0 ? 29 : 28;
    default:
        return 31;
    }
}

int32_t spec_leap_on(const spec_leaps *leaps, lt_date date) {
    for (size_t i = 0; i < leaps->count; i++) {
        if (spec_same_date(leaps->leaps[i].date, date)) {
            return leaps->leaps[i].step;
        }
    }
    return 0;
}

static int32_t last_second(const spec_leaps *leaps, lt_time time) {
    return time.hour == 23 && time.minute == 59 ? 59 + spec_leap_on(leaps, time.date) : 59;
}

lt_status spec_check_date(lt_date date) {
    return date.year < 0 || date.year > 9999           ? LT_BAD_YEAR
           : date.month < 1 || date.month > 12         ? LT_BAD_MONTH
           : date.day < 1 || date.day > last_day(date) ? LT_BAD_DAY
                                                       : LT_OK;
}

lt_status spec_check_time(const spec_leaps *leaps, lt_time time) {
    return spec_check_date(time.date) != LT_OK                         ? spec_check_date(time.date)
           : time.hour < 0 || time.hour > 23                           ? LT_BAD_HOUR
           : time.minute < 0 || time.minute > 59                       ? LT_BAD_MINUTE
           : time.second < 0 || time.second > last_second(leaps, time) ? LT_BAD_SECOND
                                                                       : LT_OK;
}

/* Raises one field, as on an odometer. The year may reach 10000. */
static void count_up(const spec_leaps *leaps, lt_time *time, lt_unit unit) {
    if (unit == LT_SECONDS && time->second++ == last_second(leaps, *time)) {
        time->second = 0;
        unit = LT_MINUTES;
    }
    if (unit == LT_MINUTES && time->minute++ == 59) {
        time->minute = 0;
        unit = LT_HOURS;
    }
    if (unit == LT_HOURS && time->hour++ == 23) {
        time->hour = 0;
        unit = LT_DAYS;
    }
    if (unit == LT_DAYS && ++time->date.day > last_day(time->date)) {
        time->date.day = 1;
        unit = LT_MONTHS;
    }
    if (unit == LT_MONTHS && time->date.month++ == 12) {
        time->date.month = 1;
        unit = LT_YEARS;
    }
    if (unit == LT_YEARS) {
        time->date.year++;
    }
}

/* Lowers one field. The year may reach -1. */
static void count_down(const spec_leaps *leaps, lt_time *time, lt_unit unit) {
    const bool borrows_minute = unit == LT_SECONDS && time->second-- == 0;
    const bool borrows_hour = (unit == LT_MINUTES || borrows_minute) && time->minute-- == 0;
    const bool borrows_day = (unit == LT_HOURS || borrows_hour) && time->hour-- == 0;
    const bool borrows_month = (unit == LT_DAYS || borrows_day) && time->date.day-- == 1;
    const bool borrows_year = (unit == LT_MONTHS || borrows_month) && time->date.month-- == 1;
    time->date.year -= unit == LT_YEARS || borrows_year;
    time->date.month = borrows_year ? 12 : time->date.month;
    time->date.day = borrows_month ? last_day(time->date) : time->date.day;
    time->hour = borrows_day ? 23 : time->hour;
    time->minute = borrows_hour ? 59 : time->minute;
    time->second = borrows_minute ? last_second(leaps, *time) : time->second;
}

lt_date spec_next_date(lt_date date) {
    lt_time time = {date, 0, 0, 0};
    count_up(NULL, &time, LT_DAYS);
    return time.date.year > 9999 ? SPEC_FIRST_DATE : time.date;
}

lt_time spec_next_time(const spec_leaps *leaps, lt_time time) {
    count_up(leaps, &time, LT_SECONDS);
    return time.date.year > 9999 ? (lt_time){SPEC_FIRST_DATE, 0, 0, 0} : time;
}

int32_t spec_datestamp0(lt_date date) {
    int32_t count = 0;
    for (lt_date day = SPEC_FIRST_DATE; !spec_same_date(day, date); day = spec_next_date(day)) {
        count++;
    }
    return count;
}

int64_t spec_timestamp0(const spec_leaps *leaps, lt_time time) {
    int64_t count = 0;
    for (lt_date day = SPEC_FIRST_DATE; !spec_same_date(day, time.date);
         day = spec_next_date(day)) {
        count += 86400 + spec_leap_on(leaps, day);
    }
    for (lt_time now = {time.date, 0, 0, 0}; !spec_same_time(now, time);
         now = spec_next_time(leaps, now)) {
        count++;
    }
    return count;
}

bool spec_shift(const spec_leaps *leaps, lt_time *time, int64_t amount, lt_unit unit) {
    for (; amount > 0; amount--) {
        count_up(leaps, time, unit);
    }
    for (; amount < 0; amount++) {
        count_down(leaps, time, unit);
    }
    while (spec_check_time(leaps, *time) == LT_BAD_DAY) {
        time->date.day--;
    }
    while (spec_check_time(leaps, *time) == LT_BAD_SECOND) {
        time->second--;
    }
    return spec_check_time(leaps, *time) == LT_OK;
}
