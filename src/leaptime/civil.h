/* The calendar arithmetic under every conversion, inline for speed. */
#ifndef LEAPTIME_CIVIL_H
#define LEAPTIME_CIVIL_H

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

static inline int64_t clamp64(int64_t value, int64_t low, int64_t high) {
    return value < low ? low : value > high ? high : value;
}

static inline int32_t clamp32(int32_t value, int32_t low, int32_t high) {
    return value < low ? low : value > high ? high : value;
}

static inline int32_t common_month_length(int32_t month) {
    static const uint8_t lengths[] = {0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    return lengths[month];
}

/* Days from 0000-01-01 to a valid date. */
static inline int32_t day_of_date(lt_date date) {
    static const uint16_t since_march[] = {0,   306, 337, 0,   31,  61, 92,
                                           122, 153, 184, 214, 245, 275};
    const uint32_t year = (uint32_t)date.year + 400 - ((uint32_t)date.month < 3);
    const uint32_t century = year / 100;
    const uint32_t before_year = 1461 * year / 4 - century + century / 4;
    return (int32_t)(before_year + since_march[(uint32_t)date.month] + (uint32_t)date.day - 1 -
                     MARCH_COUNT_OF_DAY_0);
}

/* The inverse. A century averages 146097 quarter days. Putting back the leap days that the
 * centuries skip gives the Julian calendar, whose years average 1461. The month and the day come
 * from one product, as in Neri and Schneider's "Euclidean affine functions". */
static inline lt_date date_of_day(int32_t day) {
    const uint32_t count = (uint32_t)day + MARCH_COUNT_OF_DAY_0;
    const uint32_t century = (4 * count + 3) / 146097;
    const uint32_t quarters = 4 * (count + century - century / 4) + 3;
    const uint32_t year = quarters / 1461;
    const uint32_t in_year = quarters % 1461 / 4;
    const uint32_t product = 2141 * in_year + 197913;
    const uint32_t early = in_year >= 306;
    return (lt_date){(int32_t)(year + early - 400), (int32_t)(product / 65536 - 12 * early),
                     (int32_t)(product % 65536 / 2141 + 1)};
}

/* A quick test that passes the times of Unix, except on 29 February. */
static inline bool is_ordinary(lt_time time) {
    return (uint32_t)time.date.year <= LAST_YEAR && (uint32_t)time.date.month <= 12 &&
           time.date.day >= 1 && time.date.day <= common_month_length(time.date.month) &&
           (uint32_t)time.hour <= 23 && (uint32_t)time.minute <= 59 && (uint32_t)time.second <= 59;
}

static inline int64_t unix_of_time(lt_time time) {
    const int32_t in_day = time.hour * 3600 + time.minute * 60 + time.second;
    return LT_MIN_UNIX + day_of_date(time.date) * SECONDS_PER_DAY + in_day;
}

static inline lt_time time_of_unix(int64_t count) {
    const uint64_t since_year_0 = (uint64_t)(count - LT_MIN_UNIX);
    const uint32_t in_day = (uint32_t)(since_year_0 % 86400);
    const uint32_t minutes = in_day / 60;
    return (lt_time){date_of_day((int32_t)(since_year_0 / 86400)), (int32_t)(minutes / 60),
                     (int32_t)(minutes % 60), (int32_t)(in_day % 60)};
}

#endif
