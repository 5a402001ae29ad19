/* One track's rows as a file delivers them. Rows that go on evenly are only counted, and reach the
 * track together; the steps between the others show the file's order and its clock's jumps. */
#ifndef TL_READ_LANE_H
#define TL_READ_LANE_H

#include "activity/fleet.h"
#include "read/repeated_hour.h"

/* When a row is, and where in the file. */
typedef struct {
    lt_timestamp time;
    int32_t millisecond;
    uint64_t first_line, last_line;
} tl_place;

/* Steps from one row to the next that are of one kind, and the widest of them. */
typedef struct {
    uint64_t count;
    uint64_t line;
    lt_timestamp from, to;
} tl_steps;

/* Zeroed, with `track` and `max_gap` set. */
typedef struct {
    /* The rows not yet in the track. They say `sample`, which is NULL if there are none. */
    const tl_sample *sample;
    int64_t last, step; /* `step` is 0 while they share a second, and negative if newest first */
    uint64_t last_line;
    int32_t millisecond; /* of the last */
    tl_visitor visitor;
    int64_t first;
    uint64_t first_line; /* 0 until the lane has had a row */

    tl_track *track;
    int64_t max_gap;
    tl_steps forward, back;
    uint64_t steps_past_gap;
    tl_time invalid_from, invalid_to; /* round the rows whose signature is invalid; else 0 */
    struct {
        uint32_t rows;
        bool disagree;
    } coarse; /* successive rows that have no seconds and share a minute */
} tl_lane;

/* All of these give false when memory runs out. A sample must last until the lane is finished. */

TL_MUST_CHECK bool tl_lane_add_uneven(tl_lane *lane, const tl_sample *sample, tl_place place);

TL_MUST_CHECK static inline bool tl_lane_add(tl_lane *lane, const tl_sample *sample,
                                             tl_place place) {
    if (lane->sample != sample || place.time.seconds != lane->last + lane->step) {
        return tl_lane_add_uneven(lane, sample, place);
    }
    lane->last = place.time.seconds;
    lane->last_line = place.last_line;
    lane->millisecond = place.millisecond;
    return true;
}

/* `decided`: its ends are whole minutes, to which no minute rule applies. */
TL_MUST_CHECK bool tl_lane_add_interval(tl_lane *lane, const tl_state *state, tl_place start,
                                        lt_timestamp end, bool decided, const lt_leap_table *leaps);

TL_MUST_CHECK bool tl_lane_finish(tl_lane *lane);

#endif
