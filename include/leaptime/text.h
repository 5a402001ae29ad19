/* Dates, times and durations as text. Input needs no NUL, and all of it must match. */
#ifndef LEAPTIME_TEXT_H
#define LEAPTIME_TEXT_H

#include <leaptime/arithmetic.h>

LT_BEGIN_DECLS

/* A NUL-terminated result, returned by value: puts(lt_format_date(date).text). */
typedef struct {
    char text[48];
} lt_text;

/* YYYY-MM-DD. For text of another form the plain form gives 0000-01-01. */
lt_date lt_parse_date(const char *text, size_t length);
LT_MUST_CHECK lt_status lt_parse_date_checked(const char *text, size_t length, lt_date *out);

/* An RFC 3339 date-time, as UTC. 'T' may be 't' or a space; no offset means UTC;
 * a fraction of a second is dropped. For text of another form, or a bad
 * offset, the plain form gives 0000-01-01T00:00:00Z. */
lt_time lt_parse_time(const lt_leap_table *table, const char *text, size_t length);
LT_MUST_CHECK lt_status lt_parse_time_checked(const lt_leap_table *table, const char *text,
                                              size_t length, lt_time *out);

/* [-]PnYnMnDTnHnMnS, with any of the whole-number fields, read as formal units.
 * On bad text the plain form gives zero. */
lt_duration lt_parse_duration(const char *text, size_t length);
LT_MUST_CHECK lt_status lt_parse_duration_checked(const char *text, size_t length,
                                                  lt_duration *out);

/* 2016-12-31 */
lt_text lt_format_date(lt_date date);
LT_MUST_CHECK lt_status lt_format_date_checked(lt_date date, lt_text *out);

/* 2016-12-31T23:59:60Z */
lt_text lt_format_time(const lt_leap_table *table, lt_time time);
LT_MUST_CHECK lt_status lt_format_time_checked(const lt_leap_table *table, lt_time time,
                                               lt_text *out);

/* P1Y2DT3S, -PT1M or PT0S: the same length of time, with the largest units filled first. */
lt_text lt_format_duration(lt_duration duration);
LT_MUST_CHECK lt_status lt_format_duration_checked(lt_duration duration, lt_text *out);

LT_END_DECLS

#endif
