/* What stands above the rows: titles, a line that names the separator, the header, a row of units.
 * It is found by looking ahead, at the start of a log and wherever exports were joined. */
#ifndef TL_READ_HEADING_H
#define TL_READ_HEADING_H

#include "read/layout.h"

/* A line "#tacholog KEY=VALUE" tells an extract what only the whole log could show. */
#define TL_DIRECTIVE "#tacholog "

typedef struct {
    size_t offset, size;
    uint64_t lines_before, lines;
} tl_line_span;

/* How much like a log a text is in which no heading was found. */
typedef enum {
    TL_LIKE_PROSE,
    TL_LIKE_OTHER_TABLE,
    TL_LIKE_LOG
} tl_likeness;

typedef struct {
    tl_layout layout;
    tl_line_span whole, header;
    bool has_units;          /* in a row below the header */
    tl_line_span telling[8]; /* the lines without which the rows would be read otherwise */
    size_t telling_count;
    uint64_t header_line; /* 0 if there is no header */
    size_t titles;
    size_t first_row_width;
    bool chosen_by_cells;      /* whether a vague column is the activity */
    tl_named_column suspected; /* of holding activities, yet not used; or TL_NO_COLUMN */
    size_t half_day_column;    /* of AM and PM apart from the time; or TL_NO_COLUMN */
    unsigned date_orders;      /* those that a directive leaves */

    /* Where none is found: */
    bool unclear; /* there is a header, but an option must settle something */
    tl_likeness likeness;
    uint64_t problem_line; /* 0 if the problem is the whole file's */
} tl_heading;

/* Looks past up to `most_titles` lines. `earlier` is NULL at the start of a log. It takes nothing
 * from `rows`. Messages leave path and line to the caller. */
TL_MUST_CHECK bool tl_find_heading(const tl_reading *reading, tl_rows *rows,
                                   const tl_heading *earlier, size_t most_titles,
                                   tl_heading *heading, tl_error *why);

#endif
