/* Takes a driver's data, or old data, out of a fleet of one source. No I/O. */
#ifndef TL_ARCHIVE_ERASE_H
#define TL_ARCHIVE_ERASE_H

#include "activity/fleet.h"
#include "base/text.h"

typedef struct {
    const char *driver; /* NULL for everyone, and for vehicles without one */
    tl_time before;     /* a whole minute; TL_TIME_MAX for all time */
} tl_erasure;

/* Erases rows, marks and notices, and the movement of a vehicle that only the driver was in. Tracks
 * and vehicles that this empties leave their arrays, so `part` is then fit only to be stored or
 * freed. `erased` tells whether anything went. False when memory runs out. */
TL_MUST_CHECK bool tl_erase(tl_fleet *part, tl_erasure erasure, const lt_leap_table *leaps,
                            bool *erased);

/* `text` with "[purged]" for each of `words` wherever it stands as a word of its own, in either
 * letter case. It belongs to `names`; NULL when memory runs out. */
TL_MUST_CHECK const char *tl_redact(const char *text, const tl_names *words, tl_names *names);

#endif
