/* From a written time to true UTC: date order, zone, time scale and leap seconds. */
#ifndef TL_READ_TIMING_H
#define TL_READ_TIMING_H

#include "read/options.h"

/* What a header says of the times below it. */
typedef struct {
    bool has_offset;
    int32_t offset;
    bool offset_overruled; /* by --input-zone */
    bool milliseconds;     /* since --start */
} tl_time_remark;

/* What the header of an interval's end says of its zone. */
typedef struct {
    bool stated;
    bool unconfirmed; /* it is a zone's name, and there is no --input-zone */
    tl_time_remark remark;
} tl_end_zone;

/* One file's. */
typedef struct {
    const tl_reading *reading;
    tl_time_remark remark;
    unsigned date_orders; /* those that no date so far has ruled out */
    bool saw_open_form, saw_count, saw_offset, saw_no_zone;
    struct {
        bool known;
        int64_t hour, offset;
    } zone_memo; /* a local hour throughout which the zone keeps one offset */
} tl_timing;

typedef struct {
    lt_timestamp instant;
    int64_t repeat; /* the clock shows this time again so many seconds later; else 0 */
    int32_t millisecond;
} tl_moment;

typedef enum {
    TL_TIME_READ,
    TL_TIME_BAD,
    TL_TIME_OPEN_ORDER,  /* later dates may yet tell the day from the month */
    TL_TIME_NEEDS_OPTION /* the fault is not this row's */
} tl_time_result;

/* `written` is a count, or has a date and a clock. On failure `why` continues a sentence that
 * begins with the cell. */
tl_time_result tl_timing_read(tl_timing *timing, const tl_written_time *written, tl_moment *moment,
                              tl_error *why);

/* Rules out the orders in which the date does not exist, unless that leaves none. */
void tl_timing_narrow(tl_timing *timing, const tl_written_date *date);

/* The one order that is left, or TL_DATE_ORDER_COUNT. */
tl_date_order tl_timing_order(const tl_timing *timing);

/* Times that are spelt like a given one but for four digits and the fraction, and are `base` plus
 * the sum of those digits times their weights, which is less than `span`. */
typedef struct {
    lt_timestamp base;
    int64_t span;
    struct {
        size_t at;
        int32_t weight;
        char highest;
    } digits[4];
    size_t fraction_from, fraction_end;
} tl_time_family;

/* The hour, or the thousand seconds, around a time that was read. False if a leap second, a clock
 * change or a limit breaks it up. */
bool tl_timing_family(tl_timing *timing, const tl_written_time *written, tl_time_family *family);

/* The value of --start. */
TL_MUST_CHECK bool tl_read_start(const tl_reading *reading, const char *text, lt_timestamp *start,
                                 tl_error *error);

#endif
