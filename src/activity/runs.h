/* From rows to runs of seconds, and the requirements of Annex IC that act on seconds. */
#ifndef TL_ACTIVITY_RUNS_H
#define TL_ACTIVITY_RUNS_H

#include "activity/conflicts.h"
#include "activity/fleet.h"

/* Seconds of which one source says the same; `end` is exclusive. Runs are in order and do not
 * overlap. Seconds with no record lie between them. */
typedef struct {
    lt_timestamp start, end;
    tl_sample sample;   /* its activity is the one after requirements 24 and 49 */
    tl_activity logged; /* the one before them */
    tl_origin origin;
} tl_run;

typedef TL_ARRAY(tl_run) tl_runs;

/* Lets each row hold until the next, as far as its source's `max_gap` allows. Of rows for the same
 * second the greatest by tl_sample_compare stands, and a disagreement goes to `conflicts`. */
TL_MUST_CHECK bool tl_runs_from_rows(const tl_stretches *stretches, const tl_source *sources,
                                     const lt_leap_table *leaps, tl_runs *runs,
                                     tl_conflicts *conflicts);

/* Requirement 24 (movement of under 5 s is none), then 49 (a rest is back-dated to the stop). */
void tl_runs_apply_requirements(tl_runs *runs);

/* The index of the first run that ends after `time`; the count if there is none. */
size_t tl_runs_find(const tl_runs *runs, lt_timestamp time);

#endif
