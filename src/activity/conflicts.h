/* Where sources disagree about one driver, summed for each pair of sources. */
#ifndef TL_ACTIVITY_CONFLICTS_H
#define TL_ACTIVITY_CONFLICTS_H

#include "activity/stretch.h"

typedef struct {
    tl_state state;
    tl_origin origin;
} tl_claim;

/* `standing` and `overruled` describe the first disagreement, at `start`. */
typedef struct {
    tl_claim standing, overruled;
    tl_time start, end;
    int64_t seconds; /* in dispute between `start` and `end` */
} tl_conflict;

typedef TL_ARRAY(tl_conflict) tl_conflicts;

/* Notes the span unless the claims can both be true. False when memory runs out. */
TL_MUST_CHECK bool tl_conflicts_note(tl_conflicts *conflicts, tl_claim standing, tl_claim overruled,
                                     tl_time start, tl_time end);

#endif
