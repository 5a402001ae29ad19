/* A bundle's case, worked out from nothing but the files in its folder. Writing a bundle and
 * verifying one both come through here, so a bundle holds all that its results depend on. */
#ifndef TL_EVIDENCE_BUNDLE_H
#define TL_EVIDENCE_BUNDLE_H

#include "evidence/case_file.h"
#include "evidence/download_checks.h"
#include "evidence/extract.h"
#include "evidence/folder.h"

/* What an exhibit's files say beside the driver's time. */
typedef struct {
    tl_line_map lines;
    tl_download_checks checks;
} tl_exhibit_details;

/* It points into itself, so it must not be copied. */
typedef struct {
    const tl_folder *folder;
    tl_case_file case_file;
    lt_leap_table leaps;
    tl_roots roots;
    tl_fleet fleet;                       /* its sources are numbered like the exhibits, */
    TL_ARRAY(tl_exhibit_details) details; /* and so are these */
    tl_analysis analysis;
    tl_dossier dossier;
    tl_text untried; /* the interpretations that this version knows and the case leaves out */
} tl_bundle;

/* Reads the case and its sources, as far as the driver's minutes. `bundle` comes zeroed; free it
 * whatever the result. */
TL_MUST_CHECK bool tl_bundle_open(const tl_folder *folder, tl_bundle *bundle, tl_error *error);

/* Judges them, and fills the dossier. */
TL_MUST_CHECK bool tl_bundle_judge(tl_bundle *bundle, tl_error *error);

void tl_bundle_free(tl_bundle *bundle);

/* The names of the files that the results are worked out from; NULL after the last. */
const char *tl_bundle_input(const tl_bundle *bundle, size_t index);

/* Adds the file to `fleet` as one source, read as the exhibit's original was. */
TL_MUST_CHECK bool tl_bundle_read_source(const tl_bundle *bundle, const tl_exhibit *exhibit,
                                         const char *path, tl_fleet *fleet, tl_error *error);

/* Whether they have the same seconds and the same minutes. False when memory runs out. */
TL_MUST_CHECK bool tl_timelines_agree(const tl_timeline *a, const tl_timeline *b,
                                      const tl_minute_reading *reading);

#endif
