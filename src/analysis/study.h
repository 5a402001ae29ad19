/* One driver, judged again under each variant. */
#ifndef TL_ANALYSIS_STUDY_H
#define TL_ANALYSIS_STUDY_H

#include "analysis/measure.h"
#include "analysis/variants.h"

typedef struct {
    tl_variant variant;
    tl_verdict verdict;
} tl_retrial;

/* The first trial is under the driver's own settings. */
typedef struct {
    const tl_driver *driver;
    TL_ARRAY(tl_retrial) trials;
} tl_study;

/* Free `study` whatever the result. False when memory runs out. */
TL_MUST_CHECK bool tl_study_run(const tl_driver *driver, const tl_variants *variants,
                                tl_study *study);
void tl_study_free(tl_study *study);

/* What one verdict makes of a finding in the driver's own. */
typedef struct {
    tl_fate fate;
    const tl_finding *finding; /* NULL if it disappears */
    bool is_measured;
    int64_t measured;
} tl_outcome;

tl_outcome tl_outcome_in(const tl_driver *driver, const tl_finding *finding,
                         const tl_verdict *verdict);

tl_seconds_basis tl_seconds_behind(const tl_driver *driver, tl_span span);

/* Whether the variant can change a finding of this rule with this much of its seconds logged. */
bool tl_variant_touches(const tl_variant *variant, tl_rule rule, tl_seconds_basis seconds);

tl_sensitivity tl_study_sensitivity(const tl_study *study, const tl_finding *finding);

/* Fills each driver's `sensitivity` if the settings ask for it. */
TL_MUST_CHECK bool tl_analysis_add_sensitivity(tl_analysis *analysis, tl_error *error);

#endif
