/* The calendar arithmetic under every conversion, inline for speed. */
#ifndef LEAPTIME_CIVIL_H
#define LEAPTIME_CIVIL_H

#include "calendar_model.h"

#include <leaptime/calendar.h>

#define LAST_YEAR 9999
#define LAST_DAY (LT_MAX_DATESTAMP - LT_MIN_DATESTAMP)
#define SECONDS_PER_DAY INT64_C(86400)

/* UTC has kept whole seconds from TAI since the start of 1972. */
#define UNIX_1972 INT64_C(63072000)
#define TAI_MINUS_UTC_IN_1972 10

/* Years are counted from March, which puts the leap day last, and from the year
 * -400, which keeps every number positive. This is 0000-01-01 in that count. */
#define MARCH_COUNT_OF_DAY_0 146037U

/*@ assigns \nothing;
    ensures \result == clamp(value, low, high); */
static inline int64_t clamp64(int64_t value, int64_t low, int64_t high) {
    return value < low ? low : value > high ? high : value;
}

/*@ assigns \nothing;
    ensures \result == clamp(value, low, high); */
static inline int32_t clamp32(int32_t value, int32_t low, int32_t high) {
    return value < low ? low : value > high ? high : value;
}

/*@ requires 1 <= month <= 12;
    assigns \nothing;
    ensures \result == common_length(month); */
static inline int32_t common_month_length(int32_t month) {
    static const uint8_t lengths[] = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return lengths[month];
}

/*@ logic integer march_first(integer year) = 365 * year + year / 4 - year / 100 + year / 400;

    logic integer since_march(integer month) =
      common_days_before(month) + (month <= 2 ? 306 : -59);

    predicate years_agree(integer year) =
      march_first(year + 399) + 306 == MARCH_COUNT_OF_DAY_0 + days_before_year(year) &&
      march_first(year + 400) == march_first(year + 399) + 365 + leap_days(year);
*/

/*@ ghost
  /@ requires 0 <= year <= LAST_YEAR;
     assigns \nothing;
     ensures years_agree(year);
     ensures days_before_year(year + 1) == days_before_year(year) + 365 + leap_days(year); @/
  static void lemma_years_agree(int32_t year) {
    /@ assert (year + 4) / 4 == (year + 3) / 4 + (year % 4 == 0 ? 1 : 0); @/
    /@ assert (year + 100) / 100 == (year + 99) / 100 + (year % 100 == 0 ? 1 : 0); @/
    /@ assert (year + 400) / 400 == (year + 399) / 400 + (year % 400 == 0 ? 1 : 0); @/
    /@ assert (year + 399) / 4 == (year + 3) / 4 + 99; @/
    /@ assert (year + 400) / 4 == (year + 4) / 4 + 99; @/
    /@ assert (year + 399) / 100 == (year + 99) / 100 + 3; @/
    /@ assert (year + 400) / 100 == (year + 100) / 100 + 3; @/
  }
*/

/* Days from 0000-01-01 to a valid date. */
/*@ requires valid_date(date);
    assigns \nothing;
    ensures \result == day_number(date);
    ensures 0 <= \result <= LAST_DAY; */
static inline int32_t day_of_date(lt_date date) {
    static const uint16_t since_march[] = {0,   306, 337, 0,   31,  61, 92,
                                           122, 153, 184, 214, 245, 275};
    const uint32_t year = (uint32_t)date.year + 400 - (date.month <= 2);
    //@ assert year == date.year + (date.month <= 2 ? 399 : 400);
    const uint32_t century = year / 100;
    //@ assert century / 4 == year / 400;
    const uint32_t before_year = 365 * year + year / 4 - century + century / 4;
    //@ assert before_year == march_first(year);
    //@ ghost lemma_years_agree(date.year);
    const uint32_t before_month = since_march[date.month];
    //@ assert before_month == since_march(date.month);
    return (int32_t)(before_year + before_month + (uint32_t)date.day - 1 - MARCH_COUNT_OF_DAY_0);
}

typedef struct {
    uint32_t year, day;
} march_date;

/* A century averages 146097 quarter days. Putting back the leap days that centuries skip gives
 * the Julian calendar, whose years average 1461. */
/*@ requires count <= MARCH_COUNT_OF_DAY_0 + LAST_DAY;
    assigns \nothing;
    ensures count == march_first(\result.year) + \result.day;
    ensures \result.day < 365 + leap_days(\result.year + 1); */
static inline march_date split_years(uint32_t count) {
    const uint32_t century = (4 * count + 3) / 146097;
    const uint32_t quarters = 4 * (count + century - century / 4) + 3;
    const uint32_t year = quarters / 1461;
    //@ assert century == year / 100;
    //@ assert century / 4 == year / 400;
    const uint32_t day = quarters % 1461 / 4;
    //@ assert 365 * year + year / 4 + day == count + century - century / 4;
    //@ assert day == 365 ==> (year + 1) % 4 == 0;
    //@ assert day == 365 && year + 1 == 100 * (century + 1) ==> (century + 1) % 4 == 0;
    return (march_date){year, day};
}

/* The month and the day come from one product, as in Neri and Schneider's "Euclidean affine
 * functions and their application to calendar algorithms". */
/*@ requires 0 <= day <= LAST_DAY;
    assigns \nothing;
    ensures has_day(\result, day); */
static inline lt_date date_of_day(int32_t day) {
    const march_date split = split_years((uint32_t)day + MARCH_COUNT_OF_DAY_0);
    const uint32_t early = split.day >= 306;
    //@ assert 400 <= split.year + early <= 400 + LAST_YEAR;
    //@ ghost lemma_years_agree((int32_t)(split.year + early - 400));
    const uint32_t product = 2141 * split.day + 197913;
    const uint32_t month = product / 65536 - 12 * early;
    const uint32_t in_month = product % 65536 / 2141;
    //@ assert 1 <= month <= 12 && (month <= 2 <==> early == 1);
    //@ assert since_march(month) + in_month == split.day;
    //@ assert in_month < common_length(month) || split.day == 365 && month == 2;
    //@ assert early == 1 ==> leap_days(split.year + 1) == leap_days(split.year - 399);
    return (lt_date){(int32_t)(split.year + early - 400), (int32_t)month, (int32_t)in_month + 1};
}

/* A quick test that passes the times of Unix, except on 29 February. */
/*@ assigns \nothing;
    ensures \result ==> valid_unix_time(time); */
static inline bool is_ordinary(lt_time time) {
    return time.date.year >= 0 && time.date.year <= LAST_YEAR && time.date.month >= 1 &&
           time.date.month <= 12 && time.date.day >= 1 &&
           time.date.day <= common_month_length(time.date.month) && time.hour >= 0 &&
           time.hour <= 23 && time.minute >= 0 && time.minute <= 59 && time.second >= 0 &&
           time.second <= 59;
}

/* The Unix time of second 0. */
/*@ requires valid_minute(time);
    assigns \nothing;
    ensures \result == minute_start(time) && LT_MIN_UNIX <= \result <= LT_MAX_UNIX - 59;
    ensures (\result - LT_MIN_UNIX) % 60 == 0; */
static inline int64_t unix_of_minute(lt_time time) {
    const int32_t in_day = time.hour * 3600 + time.minute * 60;
    return LT_MIN_UNIX + day_of_date(time.date) * SECONDS_PER_DAY + in_day;
}

/*@ requires LT_MIN_UNIX <= count <= LT_MAX_UNIX;
    assigns \nothing;
    ensures has_unix(\result, count);
    ensures \result.second == (count - LT_MIN_UNIX) % 60; */
static inline lt_time time_of_unix(int64_t count) {
    const uint64_t since_year_0 = (uint64_t)(count - LT_MIN_UNIX);
    const uint32_t in_day = (uint32_t)(since_year_0 % 86400);
    const uint32_t minutes = in_day / 60;
    return (lt_time){date_of_day((int32_t)(since_year_0 / 86400)), (int32_t)(minutes / 60),
                     (int32_t)(minutes % 60), (int32_t)(in_day % 60)};
}

#endif
