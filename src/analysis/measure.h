/* Looking up, in one verdict, what another verdict or an authority says of a span. */
#ifndef TL_ANALYSIS_MEASURE_H
#define TL_ANALYSIS_MEASURE_H

#include "rules/verdict.h"

static inline tl_span tl_finding_span(const tl_finding *finding) {
    return (tl_span){finding->start, finding->end};
}

/* Whether they share most of the shorter one. Neighbouring fortnights, which share half, do not. */
bool tl_spans_agree(tl_span a, tl_span b);

/* Whether `a` is further on the wrong side of the rule's limit than `b`. */
bool tl_measure_is_worse(tl_rule rule, int64_t a, int64_t b);

/* The finding in `other` that is `finding` of `own` read another way, or NULL. Ids cannot tell:
 * they move with the minutes. */
const tl_finding *tl_counterpart(const tl_verdict *own, const tl_finding *finding,
                                 const tl_verdict *other);

/* The worst value that the rule measures among the periods that agree with `span`, lawful or not.
 * False if there is none, or if a verdict keeps only the breaches of this rule. */
bool tl_measure(const tl_verdict *verdict, tl_rule rule, tl_span span, int64_t *measured);

#endif
