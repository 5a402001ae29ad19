/* Looking after an archive. Each function is one transaction. */
#ifndef TL_ARCHIVE_UPKEEP_H
#define TL_ARCHIVE_UPKEEP_H

#include "archive/archive.h"

/* The values are stored. */
typedef enum {
    TL_NOT_PURGED,
    TL_PURGED_IN_PART,
    TL_PURGED_WHOLLY
} tl_purged;

typedef struct {
    int64_t number;
    const tl_source *source; /* with its content, if it is a whole download */
    const char *location;
    bool withdrawn;
    tl_purged purged;
    int64_t drivers;
    tl_time first, last; /* `first` is the greater if it has no records */
    tl_time imported;
} tl_listed_source;

typedef bool (*tl_source_lister)(void *context, const tl_listed_source *listed, tl_error *error);

/* Shows the chosen sources that hold something of the selection, by number. */
TL_MUST_CHECK bool tl_archive_list(tl_archive *archive, tl_source_choice choice,
                                   const tl_selection *selection, tl_source_lister show,
                                   void *context, tl_error *error);

typedef struct {
    const char *folder;
    void (*tell_path)(void *context, const char *path); /* of each file that is written */
    void *context;
} tl_retrieval;

/* The lister that writes out whole downloads. Its context is a tl_retrieval. */
TL_MUST_CHECK bool tl_extract_download(void *extraction, const tl_listed_source *listed,
                                       tl_error *error);

/* Takes sources out of use, or back into it. Their rows stay. */
TL_MUST_CHECK bool tl_archive_set_withdrawn(tl_archive *archive, tl_source_choice choice,
                                            bool withdrawn, size_t *changed, tl_error *error);

typedef void (*tl_fault_reporter)(void *context, const char *fault);

/* Holds the file to SQLite's own checks, and each source to its checksum. A fault that it finds is
 * reported and is no failure. */
TL_MUST_CHECK bool tl_archive_check(tl_archive *archive, tl_fault_reporter report, void *context,
                                    size_t *source_count, tl_error *error);

#endif
