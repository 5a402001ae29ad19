/* Putting a driver's sources into a bundle's folder, with as little of anyone else's as can be. */
#ifndef TL_EVIDENCE_ENCLOSE_H
#define TL_EVIDENCE_ENCLOSE_H

#include "archive/archive.h"
#include "evidence/case_file.h"

typedef struct {
    const tl_analysis *analysis; /* read with hashes */
    const tl_driver *driver;
    tl_archive *archive; /* or NULL */
    const char *folder;
    bool whole_originals;
    bool runs_only; /* leave the logs' originals alone */
} tl_enclosing;

/* Writes the files, and lists them in the case's `exhibits` and `roots`. */
TL_MUST_CHECK bool tl_enclose_sources(const tl_enclosing *enclosing, tl_case_file *case_file,
                                      tl_error *error);

/* `name` is a path inside the folder. The second takes over `json`. */
TL_MUST_CHECK bool tl_enclose_bytes(const char *folder, const char *name, const void *bytes,
                                    size_t size, tl_error *error);
TL_MUST_CHECK bool tl_enclose_json(const char *folder, const char *name, json_t *json,
                                   tl_error *error);

#endif
