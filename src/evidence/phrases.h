/* Words that several parts of an explanation share. Times are UTC. */
#ifndef TL_EVIDENCE_PHRASES_H
#define TL_EVIDENCE_PHRASES_H

#include "analysis/study.h"
#include "report/page/look.h"

typedef struct {
    char text[72];
} tl_phrase;

/* "Tue 25 Mar 06:00 to 11:12", with the second day only if it is another. */
tl_phrase tl_span_phrase(tl_span span);

/* "25 Mar 2025", "3 Mar 2025 to 9 Mar 2025", or with times if it is not whole days. */
tl_phrase tl_period_phrase(tl_span period);

/* "serious infringement", "possible, minor", or "no finding" for NULL. */
tl_phrase tl_class_phrase(const tl_finding *finding);

/* "Regulation (EC) No 561/2006 Art. 7" */
tl_phrase tl_article_phrase(const tl_finding *finding);

/* "4:47", "4:20 to 5:12" */
tl_phrase tl_range_phrase(int64_t lowest, int64_t highest);

/* "Supported by law", "Argument", "What-if" */
const char *tl_standing_title(tl_standing standing);

/* What the rule demands, and what a finding of it measures: two sentences. */
const char *tl_rule_demand(tl_rule rule);

tl_tone tl_fate_tone(tl_fate fate);

#endif
