/* Going back to a log for what runs do not keep: the exact lines of a minute, and its speeds. */
#ifndef TL_EVIDENCE_ROWS_H
#define TL_EVIDENCE_ROWS_H

#include "archive/archive.h"
#include "evidence/dossier.h"
#include "evidence/extract.h"

typedef struct {
    char *path;          /* NULL if no plain file of the right size is there */
    tl_settings reading; /* as tl_reading_settings_copy gives them */
} tl_log_original;

/* Where a log of the analysis can be read again, and how. `archive` may be NULL. Its hash is still
 * to be checked. Free `original` whatever the result. */
TL_MUST_CHECK bool tl_log_original_find(const tl_analysis *analysis, tl_archive *archive,
                                        const tl_source *source, const tl_track *track,
                                        tl_log_original *original, tl_error *error);
void tl_log_original_free(tl_log_original *original);

/* Narrows the traces of `source` to their own lines, and adds the speeds of the close-ups. A file
 * whose hash is not `sha256` changes nothing. */
TL_MUST_CHECK bool tl_dossier_add_rows(tl_dossier *dossier, uint32_t source, const char *path,
                                       const tl_settings *reading, const tl_line_map *map,
                                       const tl_digest *sha256, tl_error *error);

/* The same for each log that a trace comes from, as far as it can still be read. */
TL_MUST_CHECK bool tl_dossier_add_original_rows(tl_dossier *dossier, tl_archive *archive,
                                                tl_error *error);

#endif
