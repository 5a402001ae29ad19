/* One driver's sources, merged. */
#ifndef TL_ACTIVITY_TIMELINE_H
#define TL_ACTIVITY_TIMELINE_H

#include "activity/minutes.h"

typedef struct {
    tl_runs runs;       /* the logged seconds */
    tl_records records; /* the recorded minutes that stand, in order and not overlapping */
    tl_periods minutes; /* `records`, and where there is none the minutes made from `runs` */
    tl_conflicts conflicts;
} tl_timeline;

/* A card stands over a unit, a unit over a log of minutes, and that over logged seconds. Between
 * equals the more active state stands. Free `timeline` whatever the result. */
TL_MUST_CHECK bool tl_timeline_build(const tl_fleet *fleet, const tl_track *track,
                                     const tl_minute_reading *reading, tl_timeline *timeline);

/* Appends `computed` with the timeline's records laid over it: the step that follows
 * tl_minutes_from_runs when a timeline is read again in another way. */
TL_MUST_CHECK bool tl_timeline_overlay(const tl_timeline *timeline, const tl_periods *computed,
                                       tl_periods *merged);

void tl_timeline_free(tl_timeline *timeline);

#endif
