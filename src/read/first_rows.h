/* What the rows below a header add to it. */
#ifndef TL_READ_FIRST_ROWS_H
#define TL_READ_FIRST_ROWS_H

#include "read/heading.h"

/* In what ways some cells are like a row of the layout. */
typedef struct {
    bool has_time;
    bool time_like; /* that, or the cell at least begins with a digit */
    bool has_value; /* an activity or a speed */
} tl_row_signs;

tl_row_signs tl_row_signs_of(const tl_reading *reading, const tl_layout *layout, const tl_row *row);

/* Settles the vague columns, and takes units from a row of them, whose place it gives
 * (with size 0 if there is none). */
TL_MUST_CHECK bool tl_look_at_first_rows(const tl_reading *reading, tl_rows *rows,
                                         tl_heading *heading, tl_line_span *units, tl_error *why);

#endif
