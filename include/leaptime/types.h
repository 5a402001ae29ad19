/* The values that every part of leaptime passes around. */
#ifndef LEAPTIME_TYPES_H
#define LEAPTIME_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#define LT_BEGIN_DECLS extern "C" {
#define LT_END_DECLS }
#else
#define LT_BEGIN_DECLS
#define LT_END_DECLS
#endif

#ifdef __GNUC__
#define LT_MUST_CHECK __attribute__((warn_unused_result))
#else
#define LT_MUST_CHECK
#endif

LT_BEGIN_DECLS

/* Of several bad fields, a status names the leftmost. */
typedef enum {
    LT_OK = 0,
    LT_BAD_YEAR,
    LT_BAD_MONTH,
    LT_BAD_DAY,
    LT_BAD_HOUR,
    LT_BAD_MINUTE,
    LT_BAD_SECOND,
    LT_BAD_WEEK,
    LT_BAD_WEEKDAY,
    LT_BAD_OFFSET,
    LT_BAD_UNIT,
    LT_BAD_SYNTAX,
    LT_OUT_OF_RANGE,
    LT_BAD_LEAP,
    LT_TABLE_UNORDERED,
    LT_TABLE_FULL,
    LT_TABLE_INCOMPLETE,
    LT_TABLE_BAD_HASH,
    LT_TABLE_BAD_EXPIRY
} lt_status;

/* A short English phrase in static storage, for any value. */
const char *lt_status_text(lt_status status);

/* A raw date in the proleptic Gregorian calendar: it can hold 32 January. */
typedef struct {
    int32_t year, month, day;
} lt_date;

/* A raw UTC time. Whether second 59 or 60 exists depends on the leap table. */
typedef struct {
    lt_date date;
    int32_t hour, minute, second;
} lt_time;

/* Days since 1970-01-01. */
typedef struct {
    int32_t days;
} lt_datestamp;

/* Seconds since 1970-01-01T00:00:00Z, leap seconds counted. */
typedef struct {
    int64_t seconds;
} lt_timestamp;

/* Seconds since 1970-01-01T00:00:00Z, every day counted as 86,400. */
typedef struct {
    int64_t seconds;
} lt_unix;

/* The counts of 0000-01-01T00:00:00Z and 9999-12-31T23:59:59Z. */
#define LT_MIN_DATESTAMP (-719528)
#define LT_MAX_DATESTAMP 2932896
#define LT_MIN_UNIX (-INT64_C(62167219200))
#define LT_MAX_UNIX INT64_C(253402300799)

LT_END_DECLS

#endif
