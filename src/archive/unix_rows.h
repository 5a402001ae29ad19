/* Stretches between the leap-counting clock of the engine and the Unix time of the archive. On
 * Unix time a stretch never spans a leap second, which is a stretch of its own. */
#ifndef TL_ARCHIVE_UNIX_ROWS_H
#define TL_ARCHIVE_UNIX_ROWS_H

#include "activity/stretch.h"

typedef struct {
    tl_stretch stretch; /* its timestamps are those of the empty leap table */
    bool leap;          /* its one row is at the 23:59:60 that follows */
} tl_unix_rows;

/* `rows` lasts until the visitor returns. */
typedef void (*tl_unix_rows_visitor)(void *context, const tl_unix_rows *rows);

/* All three give false when memory runs out. */

TL_MUST_CHECK bool tl_rows_to_unix(const tl_stretch *stretch, const lt_leap_table *leaps,
                                   tl_unix_rows_visitor visit, void *context);

/* Appends to `stretches`. A row at a second that this table does not have adds to `lost`. */
TL_MUST_CHECK bool tl_rows_from_unix(const tl_unix_rows *rows, const lt_leap_table *leaps,
                                     tl_stretches *stretches, int64_t *lost);

/* Appends the rows from `first` to `last`, if there are any, made `shift` seconds later. */
TL_MUST_CHECK bool tl_rows_slice(const tl_stretch *stretch, int64_t first, int64_t last,
                                 int64_t shift, tl_stretches *stretches);

/* Whether rows from outside keep the promises of tl_stretch. */
bool tl_rows_are_valid(const tl_unix_rows *rows, size_t present_size);

#endif
