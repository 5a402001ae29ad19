/* All that is worked out about one driver's findings in one period. An explanation and a bundle's
 * documents are both written from it. */
#ifndef TL_EVIDENCE_DOSSIER_H
#define TL_EVIDENCE_DOSSIER_H

#include "evidence/allegation.h"
#include "evidence/deciding.h"
#include "evidence/trace.h"

typedef struct {
    tl_span period;      /* the findings that reach into it are examined */
    const char *finding; /* or only the one with this id; may be NULL */
    tl_span traced;      /* minutes to trace even if they are uniform; may be empty */
    tl_allegation allegation;
} tl_question;

enum {
    TL_MOST_CLOSE_UPS = 3,
    TL_CLOSE_UP_MINUTES = 5
};

/* One finding. */
typedef struct {
    const tl_ruling *ruling;
    tl_span reach; /* the whole minutes that bear on it directly */
    tl_sensitivity sensitivity;
    tl_contrast contrast;
    tl_span close_ups[TL_MOST_CLOSE_UPS]; /* in order of time */
    size_t close_up_count;
} tl_point;

/* A finding that only other readings give. */
typedef struct {
    const tl_retrial *trial; /* the best founded of them */
    const tl_finding *finding;
    int readings;
} tl_newcomer;

typedef struct {
    tl_time second;
    int32_t speed; /* in 0.01 km/h */
} tl_speed_sample;

typedef TL_ARRAY(tl_speed_sample) tl_speed_samples;

/* It borrows the analysis. */
typedef struct {
    const tl_analysis *analysis;
    const tl_driver *driver;
    tl_question question;
    tl_study study;
    TL_ARRAY(tl_point) points;
    TL_ARRAY(tl_newcomer) newcomers;
    tl_answer answer;        /* if there is an allegation */
    tl_traces traces;        /* the mixed and the turned minutes that bear on the question */
    tl_speed_samples speeds; /* of the close-ups, in any order; see rows.h */
} tl_dossier;

/* `dossier` comes with its first three members set and the rest zero. Free it whatever the result.
 * False when memory runs out. */
TL_MUST_CHECK bool tl_dossier_build(tl_dossier *dossier, const tl_variants *variants);
void tl_dossier_free(tl_dossier *dossier);

bool tl_dossier_has_close_up_at(const tl_dossier *dossier, tl_time time);

/* For when the speeds are in: a close-up with neither speeds nor seconds shows nothing. */
void tl_dossier_drop_empty_close_ups(tl_dossier *dossier);

/* Whether the trial is one of those that the allegation is answered under. */
bool tl_dossier_tries_allegation(const tl_dossier *dossier, const tl_retrial *trial);

#endif
