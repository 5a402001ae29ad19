#ifndef TL_ACTIVITY_STATE_H
#define TL_ACTIVITY_STATE_H

#include <tacholog/activity.h>

#include "base/array.h"

#define TL_NO_RECORD ((tl_state){.vehicle = "", .activity = TL_UNKNOWN})

typedef TL_ARRAY(tl_period) tl_periods;

/* A total order in which the more active state is the greater. 0 means equal. */
int tl_state_compare(const tl_state *a, const tl_state *b);

/* Appends a period that starts at or after the last one's end. A hole before it becomes unknown
 * time, an equal neighbour is lengthened, and an empty period is dropped. False without memory. */
TL_MUST_CHECK bool tl_periods_append(tl_periods *periods, tl_period period);

/* The index of the first period that ends after `time`; `count` if there is none. */
size_t tl_periods_find(const tl_period *periods, size_t count, tl_time time);

/* What `periods` say of `time`. */
tl_state tl_state_at(const tl_periods *periods, tl_time time);

#endif
