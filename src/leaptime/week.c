#include "civil.h"

/* 0 for Monday. Day 0 was a Saturday. */
/*@ requires -700 <= day <= 2 * LAST_DAY;
    assigns \nothing;
    ensures \result == weekday_of(day) && 0 <= \result <= 6; */
static int32_t days_since_monday(int32_t day) {
    return (day + 5 + 7 * 100) % 7;
}

/* The Monday of week 1, which is the week of 4 January, for the years -1 to 10000. */
/*@ assigns \nothing;
    ensures -400 <= \result <= LAST_DAY + 4; */
static int32_t first_monday(int32_t year) {
    int32_t january_4 = LAST_DAY + 4;
    if (year < 0) {
        january_4 = 3 - 365;
    } else if (year <= LAST_YEAR) {
        january_4 = day_of_date((lt_date){year, 1, 4});
    }
    return january_4 - days_since_monday(january_4);
}

/*@ requires year <= LAST_YEAR;
    assigns \nothing;
    ensures -LAST_DAY <= \result <= LAST_DAY; */
static int32_t weeks_in_year(int32_t year) {
    return (first_monday(year + 1) - first_monday(year)) / 7;
}

/*@ assigns \nothing;
    ensures valid_date(date) ==> \result == weekday_of(day_number(date)) + 1; */
lt_weekday lt_weekday_from_date(lt_date date) {
    return (lt_weekday)(days_since_monday(day_of_date(lt_clamp_date(date))) + 1);
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == date_status(date); */
lt_status lt_weekday_from_date_checked(lt_date date, lt_weekday *out) {
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        *out = lt_weekday_from_date(date);
    }
    return status;
}

/*@ assigns \nothing; */
lt_iso_week lt_iso_week_from_date(lt_date date) {
    const lt_date valid = lt_clamp_date(date);
    const int32_t day = day_of_date(valid);
    int32_t year = valid.year;
    if (day < first_monday(year)) {
        year--;
    } else if (day >= first_monday(year + 1)) {
        year++;
    }
    return (lt_iso_week){year, (day - first_monday(year)) / 7 + 1,
                         (lt_weekday)(days_since_monday(day) + 1)};
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == date_status(date); */
lt_status lt_iso_week_from_date_checked(lt_date date, lt_iso_week *out) {
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        *out = lt_iso_week_from_date(date);
    }
    return status;
}

/*@ assigns \nothing; */
static lt_datestamp0 day_of_week_date(lt_iso_week week) {
    const int32_t year = clamp32(week.year, -1, LAST_YEAR);
    const int32_t number = clamp32(week.week, 1, weeks_in_year(year));
    const int32_t weekday = (int32_t)clamp64(week.weekday, LT_MONDAY, LT_SUNDAY);
    return (lt_datestamp0){first_monday(year) + 7 * (number - 1) + weekday - 1};
}

/*@ assigns \nothing;
    ensures valid_date(\result); */
lt_date lt_date_from_iso_week(lt_iso_week week) {
    return lt_date_from_datestamp0(day_of_week_date(week));
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == LT_OK ==> valid_date(*out); */
lt_status lt_date_from_iso_week_checked(lt_iso_week week, lt_date *out) {
    if (week.year < -1 || week.year > LAST_YEAR) {
        return LT_BAD_YEAR;
    }
    if (week.week < 1 || week.week > weeks_in_year(week.year)) {
        return LT_BAD_WEEK;
    }
    if (week.weekday < LT_MONDAY || week.weekday > LT_SUNDAY) {
        return LT_BAD_WEEKDAY;
    }
    return lt_date_from_datestamp0_checked(day_of_week_date(week), out);
}
