/* One source's rows in the archive, inside a transaction. Failures are kept in the archive. */
#ifndef TL_ARCHIVE_SOURCE_H
#define TL_ARCHIVE_SOURCE_H

#include "archive/database.h"
#include "archive/upkeep.h"
#include "base/clock.h"

/* Stored as NULL. */
#define TL_EVERY_SECOND ((INT64_C(1) << 60) - 1)

#define TL_QUERY_ALL ((tl_archive_query){.vehicles = true, .from = TL_TIME_MIN, .to = TL_TIME_MAX})

typedef struct {
    int64_t number;
    bool withdrawn;
    tl_purged purged;
} tl_stored;

typedef TL_ARRAY(tl_stored) tl_stored_list;

/* In the order of their paths, withdrawn and purged ones too. The caller frees the items. */
tl_stored_list tl_choose_sources(tl_archive *archive, tl_source_choice choice);

/* Writes what belongs to the source's row, and completes that row. `reading` has the options and
 * terms to keep. Gives the checksum. */
tl_digest tl_store_part(tl_archive *archive, int64_t number, const tl_fleet *part,
                        const tl_settings *reading);

/* Of the rows as they now stand. */
tl_digest tl_source_checksum(tl_archive *archive, int64_t number);

/* Fills an empty fleet; free it whatever the result. */
bool tl_load_part(tl_archive *archive, int64_t number, const tl_archive_query *query,
                  tl_fleet *part);

void tl_load_original(tl_archive *archive, int64_t number, tl_original *original);

#endif
