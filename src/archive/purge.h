/* Erasing personal data from an archive for good. */
#ifndef TL_ARCHIVE_PURGE_H
#define TL_ARCHIVE_PURGE_H

#include "archive/archive.h"
#include "archive/erase.h"

/* For a download that holds both data to erase and data to keep. No part of one can be erased
 * without losing its signatures. The first two are in the order of the option's words. */
typedef enum {
    TL_MIXED_CUT,  /* keep the rest as rows, and erase the signed file */
    TL_MIXED_KEEP, /* leave it whole */
    TL_MIXED_UNDECIDED
} tl_mixed_downloads;

typedef struct {
    tl_erasure erasure;
    tl_mixed_downloads mixed;
    bool trial; /* only count */
} tl_purge;

/* Counts of sources. */
typedef struct {
    size_t wholly, logs_in_part, mixed_downloads;
} tl_purge_tally;

/* Withdrawn sources are purged too. The file is then written anew, so that no free page keeps a
 * copy. Outside a trial, meeting an undecided download is a usage error that changes nothing. */
TL_MUST_CHECK bool tl_archive_purge(tl_archive *archive, const tl_purge *purge,
                                    tl_purge_tally *tally, tl_error *error);

#endif
