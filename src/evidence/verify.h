/* Checking a bundle that someone else may have made or changed. */
#ifndef TL_EVIDENCE_VERIFY_H
#define TL_EVIDENCE_VERIFY_H

#include "evidence/provenance.h"
#include "evidence/results.h"
#include "evidence/signing.h"

typedef struct {
    const char *folder;
    const char *const *originals; /* to hold the enclosed parts against */
    size_t original_count;
    EVP_PKEY *signer;   /* the key that must have signed it; may be NULL */
    const char *redraw; /* where to write the PDF as the case gives it here; may be NULL */
} tl_verify_request;

/* Whatever is wrong with the bundle goes into `checks`. False only if the folder is no bundle at
 * all, or has a later format, or the work could not be done. */
TL_MUST_CHECK bool tl_verify_bundle(const tl_verify_request *request, tl_checks *checks,
                                    tl_error *error);

/* Its parts. The second holds a file that is not in the bundle against what is enclosed of it. */
void tl_verify_results(const tl_bundle *bundle, const tl_provenance *provenance,
                       const tl_results *results, tl_checks *checks);
TL_MUST_CHECK bool tl_verify_original(const tl_bundle *bundle, const tl_provenance *provenance,
                                      const char *path, tl_checks *checks, tl_error *error);

#endif
