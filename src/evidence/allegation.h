/* What an authority claims, and what the records answer. */
#ifndef TL_EVIDENCE_ALLEGATION_H
#define TL_EVIDENCE_ALLEGATION_H

#include "analysis/analysis.h"
#include "analysis/measure.h"

typedef struct {
    bool is_made;
    tl_rule rule;
    tl_span period;
    int64_t measured; /* seconds */
} tl_allegation;

extern const tl_option_group tl_allegation_options;

/* The allegation in the settings, if any. Where it gives no period, `period` stands in. */
TL_MUST_CHECK bool tl_allegation_from(const tl_settings *settings, tl_span period,
                                      tl_allegation *allegation, tl_error *error);

typedef enum {
    TL_ANSWER_CONFIRMED, /* an infringement as bad as alleged, or worse */
    TL_ANSWER_SMALLER,
    TL_ANSWER_NOT_FOUND,
    TL_ANSWER_NOT_DECIDABLE
} tl_answer_kind;

enum {
    TL_ANSWER_KIND_COUNT = TL_ANSWER_NOT_DECIDABLE + 1
};

typedef struct {
    tl_answer_kind kind;
    const tl_finding *finding; /* the one that it rests on, or NULL */
    bool is_measured;
    int64_t measured;
    int64_t unrecorded; /* seconds of the period that could hide more than the records show */
    tl_span examined;   /* with no finding: the period, and what the rule needs around it */
    int64_t unrecorded_in_examined;
    bool rule_is_off; /* the settings leave the rule out */
} tl_answer;

/* `verdict` is the driver's own, or one under another reading. */
tl_answer tl_answer_allegation(const tl_allegation *allegation, const tl_driver *driver,
                               const tl_verdict *verdict);

const char *tl_answer_name(tl_answer_kind kind);  /* "not_found" */
const char *tl_answer_title(tl_answer_kind kind); /* "Not found" */

#endif
