/* Which column holds what, and in which unit: from a header and the options. */
#ifndef TL_READ_LAYOUT_H
#define TL_READ_LAYOUT_H

#include "read/rows.h"
#include "read/timing.h"

#define TL_NO_COLUMN SIZE_MAX

typedef enum {
    TL_UNIT_ASSUMED,
    TL_UNIT_FROM_HEADER,
    TL_UNIT_FROM_OPTION,
    TL_UNIT_OVERRULED /* the option names another than the header */
} tl_unit_origin;

enum {
    TL_MAX_VAGUE_COLUMNS = 8
};

typedef struct {
    size_t index;
    tl_shown header;
} tl_named_column;

typedef struct {
    char separator;
    bool intervals;
    size_t width; /* of the header, or else of the first row */
    tl_named_column columns[TL_COLUMN_ROLES];
    unsigned named; /* bit `role` is set where a name found the column, not a position */
    /* Columns such as "status", which are the activity only if their cells are activities. */
    tl_named_column vague[TL_MAX_VAGUE_COLUMNS];
    size_t vague_count;
    size_t spilling;  /* a column whose commas are not quoted, or TL_NO_COLUMN */
    size_t signature; /* that column of the CSV which `minutes` writes, or TL_NO_COLUMN */
    tl_speed_unit speed_unit;
    tl_unit_origin unit_origin;
    int64_t odometer_unit_mm;
    tl_end_zone end_zone;
    tl_time_remark remark;
    unsigned pages;      /* the code pages that suit the header's language */
    bool promises_codes; /* the header is one that J1939 states come under */
} tl_layout;

static inline bool tl_layout_has(const tl_layout *layout, tl_column_role role) {
    return layout->columns[role].index != TL_NO_COLUMN;
}

/* TL_COLUMN_TIME, or in an interval log TL_COLUMN_START. */
static inline tl_column_role tl_layout_first_time(const tl_layout *layout) {
    return layout->intervals ? TL_COLUMN_START : TL_COLUMN_TIME;
}

/* The role whose column has the date for a time of day; the log need not have it. */
tl_column_role tl_layout_date_role(const tl_layout *layout, tl_column_role time_role);

typedef enum {
    TL_HEADER_LACKING, /* a log needs more columns */
    TL_HEADER_UNCLEAR, /* it is a header, but an option must settle something */
    TL_HEADER_CLEAR
} tl_header_result;

/* Tries a row as the header. `wanted` is like tl_reading's `columns`. Unless the result is clear,
 * `why` says what is wrong and what to do. */
tl_header_result tl_layout_from_header(const tl_reading *reading, const char *const *wanted,
                                       const tl_row *row, char separator, tl_layout *layout,
                                       tl_error *why);

/* "column 4 (activity)" */
typedef struct {
    char text[240];
} tl_column_label;

tl_column_label tl_column_label_of(const tl_named_column *column);

/* Fails with a message that lists the columns and the way to choose among them. */
bool tl_fail_for_tie(tl_column_role role, const tl_named_column *columns, size_t count,
                     tl_error *why);

#endif
