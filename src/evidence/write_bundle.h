/* Writing an evidence bundle. */
#ifndef TL_EVIDENCE_WRITE_BUNDLE_H
#define TL_EVIDENCE_WRITE_BUNDLE_H

#include "evidence/enclose.h"
#include "evidence/signing.h"

typedef struct {
    tl_enclosing sources; /* its `folder` is the bundle's, and `runs_only` is false */
    tl_question question;
    const char *reference; /* may be NULL */
    EVP_PKEY *key;         /* to sign with; may be NULL */
    bool replace;          /* an earlier bundle in the folder, if it is untouched */
    FILE *conclusion;      /* gets the conclusion as text; may be NULL */
} tl_bundle_request;

typedef struct {
    size_t stored_runs; /* sources whose original could not be used */
    tl_digest manifest;
} tl_bundle_summary;

/* The folder appears whole or not at all. One that holds anything else is refused, and so is a
 * fleet with a refused source. */
TL_MUST_CHECK bool tl_write_bundle(const tl_bundle_request *request, tl_bundle_summary *summary,
                                   tl_error *error);

#endif
