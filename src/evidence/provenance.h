/* What a bundle says of its own making, and whether its files bear that out. Nothing here reads a
 * record or applies a rule, so every version answers alike. */
#ifndef TL_EVIDENCE_PROVENANCE_H
#define TL_EVIDENCE_PROVENANCE_H

#include "evidence/checks.h"
#include "evidence/folder.h"
#include "evidence/maker.h"

typedef struct {
    tl_maker maker;  /* as the bundle states it; zeroed if it does not */
    bool is_foreign; /* it names another build than this one */
    /* The figures of a foreign bundle, if its JSON, its CSV files, its case and its sources all
     * agree with one another. Else NULL: then no build wrote it so. */
    json_t *figures;
} tl_provenance;

/* Free `provenance` whatever the result. False when memory runs out. */
TL_MUST_CHECK bool tl_provenance_read(const tl_folder *folder, tl_provenance *provenance,
                                      tl_checks *checks, tl_error *error);
void tl_provenance_free(tl_provenance *provenance);

/* What to call something that this build works out otherwise than the bundle has it. */
static inline tl_check_status tl_mismatch_status(const tl_provenance *provenance) {
    return provenance->figures != NULL ? TL_CHECK_DIFFERS : TL_CHECK_ALTERED;
}

#endif
