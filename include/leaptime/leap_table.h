/* The table of leap seconds, which every UTC function takes as a parameter. */
#ifndef LEAPTIME_LEAP_TABLE_H
#define LEAPTIME_LEAP_TABLE_H

#include <leaptime/types.h>

LT_BEGIN_DECLS

#define LT_MAX_LEAPS 128
#define LT_LEAP_HINTS 512

/* The expiry of a table that has none. */
#define LT_NEVER_EXPIRES (LT_MAX_UNIX + 1)

/* Room for any text that lt_format_leap_table writes, with its NUL. */
#define LT_LEAP_TEXT_SIZE 8192

/* The last minute of `date` has 60 + `step` seconds; `step` is 1 or -1. */
typedef struct {
    lt_date date;
    int32_t step;
} lt_leap;

/* Copy it freely and read its first three members. Only the functions below
 * make one: conversions rely on what they establish. */
typedef struct {
    lt_unix updated; /* when it was published; 0 if unknown */
    lt_unix expires; /* the first instant that it does not vouch for */
    int32_t count;   /* of leap seconds */

    /* Private. Index i is the span of time that follows i leaps. */
    int32_t offset[LT_MAX_LEAPS + 1];     /* timestamp - Unix time */
    int64_t unix_edge[LT_MAX_LEAPS + 2];  /* the midnight at which it starts */
    int64_t stamp_edge[LT_MAX_LEAPS + 2]; /* its first timestamp, or the second added before it */
    uint8_t hint[LT_LEAP_HINTS];          /* the span at regular steps from 1970 */
} lt_leap_table;

/* The IERS table as it stood when the library was built. */
const lt_leap_table *lt_builtin_leap_table(void);

/* No leap seconds and no expiry: timestamps equal Unix time. */
const lt_leap_table *lt_empty_leap_table(void);

/* False from the expiry on. Conversions still work there, but they assume that
 * no further leap second was announced. */
bool lt_leap_table_covers(const lt_leap_table *table, lt_unix when);

/* Leap second number `index`, from 0. Outside the table, the plain form gives
 * step 0 on 0000-01-01. */
lt_leap lt_leap_at(const lt_leap_table *table, int32_t index);
LT_MUST_CHECK lt_status lt_leap_at_checked(const lt_leap_table *table, int32_t index, lt_leap *out);

/* 1 or -1 if the day ends with a leap second, else 0. */
int32_t lt_leap_on(const lt_leap_table *table, lt_date date);
LT_MUST_CHECK lt_status lt_leap_on_checked(const lt_leap_table *table, lt_date date, int32_t *out);

/* Makes a table of `count` leaps on valid dates in strictly rising order.
 * `leaps` may be null if there are none. On bad input, the plain form gives a
 * table that has no leaps and covers no time. */
lt_leap_table lt_make_leap_table(const lt_leap *leaps, size_t count, lt_unix updated,
                                 lt_unix expires);
LT_MUST_CHECK lt_status lt_make_leap_table_checked(const lt_leap *leaps, size_t count,
                                                   lt_unix updated, lt_unix expires,
                                                   lt_leap_table *out);

/* Reads the IERS leap-seconds.list, whose expiry and matching hash are required,
 * or tzdata's leapseconds, told apart by content. On failure `*bad_line` is the
 * line at fault, from 1, or 0 if no single line is. The plain form fails as above. */
lt_leap_table lt_parse_leap_table(const char *text, size_t length);
LT_MUST_CHECK lt_status lt_parse_leap_table_checked(const char *text, size_t length,
                                                    size_t *bad_line, lt_leap_table *out);

/* A NUL-terminated leap-seconds.list. */
typedef struct {
    size_t length;
    char text[LT_LEAP_TEXT_SIZE];
} lt_leap_text;

/* Writes a text that parses back to the same table. The format cannot hold a leap
 * before 1972 or a date before 1900: LT_OUT_OF_RANGE, or an empty text. */
lt_leap_text lt_format_leap_table(const lt_leap_table *table);
LT_MUST_CHECK lt_status lt_format_leap_table_checked(const lt_leap_table *table, lt_leap_text *out);

LT_END_DECLS

#endif
