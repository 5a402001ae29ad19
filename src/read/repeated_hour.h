/* The hour that a clock shows twice in autumn. A first pass over the file notes how each driver's
 * rows move through it; the second then knows for each row which of the two times is meant. */
#ifndef TL_READ_REPEATED_HOUR_H
#define TL_READ_REPEATED_HOUR_H

#include "read/timing.h"

typedef struct {
    uint64_t count;      /* of steps */
    uint64_t leaps;      /* those of more than a minute */
    uint64_t leap_after; /* how many times came before the last of those */
} tl_visit_steps;

/* One driver's successive times in the hour, each taken as the earlier of its two. */
typedef struct {
    uint64_t line, count;
    int64_t first, last, repeat, widest_step;
    bool has_before, has_after;
    int64_t before, after; /* the driver's times next to them */
    tl_visit_steps forward, back;
    bool starts_later;   /* the verdict: how the first is meant, */
    uint64_t turn_after; /* and after how many times that changes; 0 for never */
} tl_visit;

typedef struct {
    TL_ARRAY(tl_visit) visits;
    bool settled;
    size_t begun; /* in the second pass */
} tl_repeated_hours;

/* Where one driver is. */
typedef struct {
    size_t visit; /* 1 + its index; 0 outside the hour */
    uint64_t seen;
} tl_visitor;

/* Give it each of a driver's times in file order, with the one before it (or NULL). Once settled,
 * it moves `moment` to the later time where that is meant. False when memory runs out. */
TL_MUST_CHECK bool tl_repeated_hours_place(tl_repeated_hours *hours, tl_visitor *visitor,
                                           const int64_t *previous, uint64_t line,
                                           tl_moment *moment);

/* Ends the first pass. Returns a visit that neither row order nor the option settles, or NULL. */
const tl_visit *tl_repeated_hours_settle(tl_repeated_hours *hours, const tl_reading *reading);

#endif
