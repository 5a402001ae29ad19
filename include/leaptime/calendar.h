/* Dates, and times that need no leap table. See leaptime.h for the two forms. */
#ifndef LEAPTIME_CALENDAR_H
#define LEAPTIME_CALENDAR_H

#include <leaptime/types.h>

LT_BEGIN_DECLS

/* A date known to exist, with its datestamp as the witness. */
typedef struct {
    lt_date date;
    lt_datestamp datestamp;
} lt_valid_date;

/* Days since 0000-01-01. */
typedef struct {
    int32_t days;
} lt_datestamp0;

typedef enum {
    LT_MONDAY = 1,
    LT_TUESDAY,
    LT_WEDNESDAY,
    LT_THURSDAY,
    LT_FRIDAY,
    LT_SATURDAY,
    LT_SUNDAY
} lt_weekday;

/* An ISO 8601 week date. Its year is that of the week's Thursday, so the first
 * two days of year 0 fall in year -1. */
typedef struct {
    int32_t year, week;
    lt_weekday weekday;
} lt_iso_week;

bool lt_is_leap_year(int32_t year);

int32_t lt_days_in_month(int32_t year, int32_t month);
LT_MUST_CHECK lt_status lt_days_in_month_checked(int32_t year, int32_t month, int32_t *out);

/* LT_OK if the date exists. */
LT_MUST_CHECK lt_status lt_check_date(lt_date date);

/* Moves each field, from the left, to the nearest value that exists:
 * 2009-02-31 becomes 2009-02-28. Nothing carries. */
lt_date lt_clamp_date(lt_date date);

lt_valid_date lt_validate_date(lt_date date);
LT_MUST_CHECK lt_status lt_validate_date_checked(lt_date date, lt_valid_date *out);

/* -1, 0 or 1 as a is before, equal to or after b. Raw values compare field by field. */
int lt_compare_dates(lt_date a, lt_date b);
int lt_compare_times(lt_time a, lt_time b);

/* After 9999-12-31 the plain form wraps to 0000-01-01. */
lt_date lt_next_date(lt_date date);
LT_MUST_CHECK lt_status lt_next_date_checked(lt_date date, lt_date *out);

lt_datestamp lt_datestamp_from_date(lt_date date);
LT_MUST_CHECK lt_status lt_datestamp_from_date_checked(lt_date date, lt_datestamp *out);
lt_date lt_date_from_datestamp(lt_datestamp stamp);
LT_MUST_CHECK lt_status lt_date_from_datestamp_checked(lt_datestamp stamp, lt_date *out);

lt_datestamp0 lt_datestamp0_from_date(lt_date date);
LT_MUST_CHECK lt_status lt_datestamp0_from_date_checked(lt_date date, lt_datestamp0 *out);
lt_date lt_date_from_datestamp0(lt_datestamp0 stamp);
LT_MUST_CHECK lt_status lt_date_from_datestamp0_checked(lt_datestamp0 stamp, lt_date *out);

/* Unix time has no second 60: the plain form reads it as 59, and the checked
 * form gives LT_BAD_SECOND. */
lt_unix lt_unix_from_time(lt_time time);
LT_MUST_CHECK lt_status lt_unix_from_time_checked(lt_time time, lt_unix *out);
lt_time lt_time_from_unix(lt_unix count);
LT_MUST_CHECK lt_status lt_time_from_unix_checked(lt_unix count, lt_time *out);

lt_weekday lt_weekday_from_date(lt_date date);
LT_MUST_CHECK lt_status lt_weekday_from_date_checked(lt_date date, lt_weekday *out);

lt_iso_week lt_iso_week_from_date(lt_date date);
LT_MUST_CHECK lt_status lt_iso_week_from_date_checked(lt_date date, lt_iso_week *out);
lt_date lt_date_from_iso_week(lt_iso_week week);
LT_MUST_CHECK lt_status lt_date_from_iso_week_checked(lt_iso_week week, lt_date *out);

LT_END_DECLS

#endif
