/* One pass over a log. Most logs need one; another follows where later rows tell how to read
 * earlier ones. */
#ifndef TL_READ_PASS_H
#define TL_READ_PASS_H

#include "base/clock.h"
#include "read/bounds.h"
#include "read/heading.h"
#include "read/party.h"
#include "read/rejects.h"

/* What earlier passes found. */
typedef struct {
    unsigned date_orders;
    bool dates_surveyed;
    tl_repeated_hours hours;
    lt_timestamp anchor;  /* the time from which the span is limited */
    uint64_t anchor_line; /* 0 until there is one */
    bool anchor_moved;    /* because the first row was the odd one out */
    bool all_known;       /* so an observer can be shown the rows */
} tl_hindsight;

typedef struct {
    const tl_reading *reading;
    const char *path;
    tl_hindsight *known;
    tl_rows rows;
    tl_heading heading; /* the latest */
    tl_timing timing;
    tl_parties parties;
    tl_rejects *rejects;
    uint64_t row_count, heading_count, rows_out_of_span;
    uint64_t problem_line; /* 0 if the problem is the whole file's */
    tl_row_tally impossible_speeds, short_rows, empty_intervals, invalid_signatures;
    tl_shown first_impossible_speed;
    bool saw_bare_speed, saw_decided_minutes;
} tl_pass;

static inline bool tl_pass_spans(const tl_pass *pass, lt_timestamp time) {
    return llabs(time.seconds - pass->known->anchor.seconds) <= TL_MAX_SPAN_YEARS * 366 * TL_DAY;
}

/* A row that was read. */
typedef struct {
    const tl_party *party;
    tl_written_time written;
    tl_place place;
    lt_timestamp end;
    int32_t speed;
} tl_log_row;

/* Reads the row at the pass's present line and adds it to the fleet. `why` names the column and the
 * value. */
tl_row_result tl_pass_read_row(tl_pass *pass, const tl_row *row, tl_log_row *entry, tl_error *why);

/* An odometer reading that cannot be understood is left out. False when memory runs out. */
TL_MUST_CHECK bool tl_pass_add_odometer(const tl_pass *pass, tl_gauge *gauge, lt_timestamp time,
                                        tl_cell cell);

/* Lets a row's dates rule out orders of day and month. */
void tl_pass_survey_row(tl_pass *pass, const tl_row *row);

#endif
