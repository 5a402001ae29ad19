/* The minutes on which a finding turns. */
#ifndef TL_EVIDENCE_DECIDING_H
#define TL_EVIDENCE_DECIDING_H

#include "analysis/study.h"

/* A minute that comes out otherwise under the contrast. It decides if changing it alone has the
 * contrast's effect on the finding, or if the contrast loses that effect without it. */
typedef struct {
    tl_time minute;
    tl_activity own, other;
    bool decides;
} tl_turned_minute;

/* The reading of the seconds that is hardest on a finding: the best founded of those that change
 * its class, or else the one that lessens it most. */
typedef struct {
    const tl_retrial *trial; /* NULL if none is in the driver's favour or changes the class */
    tl_outcome outcome;
    tl_periods minutes;
    TL_ARRAY(tl_turned_minute) turned; /* in order of time */
} tl_contrast;

/* Looks at the minutes of `reach`. Free `contrast` whatever the result. */
TL_MUST_CHECK bool tl_contrast_find(const tl_study *study, const tl_finding *finding, tl_span reach,
                                    tl_contrast *contrast);
void tl_contrast_free(tl_contrast *contrast);

/* NULL if the minute comes out the same, or `contrast` is NULL. */
const tl_turned_minute *tl_turned_at(const tl_contrast *contrast, tl_time minute);

#endif
