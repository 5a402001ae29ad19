/* One SQLite file that keeps what was read, and gives it back as the reader would. Each function
 * is one transaction. */
#ifndef TL_ARCHIVE_ARCHIVE_H
#define TL_ARCHIVE_ARCHIVE_H

#include "analysis/reading_options.h"

#define TL_ARCHIVE_VERSION 1

typedef struct tl_archive tl_archive;

/* All borrowed for as long as the archive is open. */
typedef struct {
    const char *path;
    const tl_settings *settings; /* by which logs were read, and downloads are decoded */
    const lt_leap_table *leaps;
    int wait_seconds; /* for another process that is using the file */
    bool create;      /* if the file is missing or empty */
} tl_archive_access;

/* A file that is no archive, or a newer one, is refused and left as it is. */
TL_MUST_CHECK tl_archive *tl_archive_open(tl_archive_access access, tl_error *error);
void tl_archive_close(tl_archive *archive);

typedef enum {
    TL_IMPORT_ADDED,
    TL_IMPORT_KNOWN,
    TL_IMPORT_WITHDRAWN, /* and it stays so */
    TL_IMPORT_PURGED,    /* the same */
    TL_IMPORT_REFUSED    /* the same bytes and drivers are there, but were read to mean otherwise */
} tl_import_outcome;

typedef struct {
    tl_import_outcome outcome;
    int64_t number;              /* of the new source, or else of the one that was found */
    bool replaces_other_reading; /* what a purge had left of it was read with other options */
} tl_import_result;

/* `part` has one source, not a refused one, read with hashes and vehicles. `undo_purge` takes a
 * file in again although it was purged. */
TL_MUST_CHECK bool tl_archive_import(tl_archive *archive, const tl_fleet *part, bool undo_purge,
                                     tl_import_result *result, tl_error *error);

/* Sources, each named by a number, a range such as 12-40, a path as imported, or a folder of such
 * paths. No names mean all; a name that fits none is a usage error. */
typedef struct {
    const char *const *names;
    size_t count;
} tl_source_choice;

typedef struct {
    tl_source_choice sources;
    const char *driver; /* unless NULL, other drivers' rows may be left out */
    bool no_tracks;     /* or everyone's */
    bool vehicles;      /* speed minutes and odometer readings are wanted, */
    tl_time from, to;   /* the former at least for this span */
} tl_archive_query;

/* What an analysis of the selection needs, from all sources. */
tl_archive_query tl_archive_query_for(const tl_selection *selection, tl_read_wants wants);

/* As tl_read_each, for the chosen sources that are not withdrawn. */
TL_MUST_CHECK bool tl_archive_each(tl_archive *archive, const tl_archive_query *query,
                                   tl_source_consumer consume, void *context, tl_error *error);

/* How to read a source's original again. Free both members whatever the result. */
typedef struct {
    char *location;      /* the absolute path at which it was last seen; "" if there is none */
    tl_settings reading; /* the reading options and terms of its import */
} tl_original;

/* `source` is one that tl_archive_each gave; for any other, `location` stays NULL. */
TL_MUST_CHECK bool tl_archive_original(tl_archive *archive, const tl_source *source,
                                       tl_original *original, tl_error *error);

#endif
