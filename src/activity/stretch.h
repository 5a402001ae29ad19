/* How logged rows are kept. A stretch stands for rows of one source that say the same thing, and
 * still knows exactly which seconds had a row. So files can be joined in any order, split or
 * overlap with the result of one sorted file, and no row need be kept. */
#ifndef TL_ACTIVITY_STRETCH_H
#define TL_ACTIVITY_STRETCH_H

#include <leaptime/leaptime.h>

#include "activity/state.h"
#include "base/clock.h"

/* Where something was read: lines of a log, or byte offsets of a download; both ends included. */
typedef struct {
    uint64_t first, last;
    uint32_t source; /* index into the fleet's sources */
} tl_origin;

/* Of two places in one source. */
static inline tl_origin tl_origin_union(tl_origin a, tl_origin b) {
    return (tl_origin){a.first < b.first ? a.first : b.first, a.last > b.last ? a.last : b.last,
                       a.source};
}

/* The values of these two enums are stored in archives and never change. */
typedef enum {
    TL_MOTION_UNKNOWN,
    TL_MOTION_STILL,
    TL_MOTION_MOVING /* 1 km/h or more */
} tl_motion;

typedef enum {
    TL_BASIS_SPEED,   /* a speed alone: stopped, or else driving (in slot 2, availability) */
    TL_BASIS_SAMPLE,  /* an activity at an instant, which holds until the next row */
    TL_BASIS_INTERVAL /* an activity from a start to an end: a row at every second between */
} tl_basis;

/* What a row says. */
typedef struct {
    tl_state state;
    tl_basis basis;
    tl_motion motion;
} tl_sample;

typedef struct {
    lt_timestamp first, last; /* the earliest and the latest row */
    int64_t step;             /* the rows lie this many seconds apart; 0 if they are uneven */
    uint8_t *present;         /* owned, and only if uneven: a bit for each second, lowest bit first,
                                 from the multiple of 8 at or before `first` */
    tl_sample sample;
    tl_origin origin;
} tl_stretch;

/* In any order, and they may overlap. */
typedef TL_ARRAY(tl_stretch) tl_stretches;

/* A total order in which the sample that stands in a conflict is the greater. 0 means equal. */
int tl_sample_compare(const tl_sample *a, const tl_sample *b);

/* Adds `count` rows (1 or more) at first, first + step, ... (`step` is 1 or more), joining them
 * to stretches of the same source where it can. Rows may come in any order and repeat.
 * False when memory runs out. */
TL_MUST_CHECK bool tl_stretches_add(tl_stretches *stretches, const tl_sample *sample,
                                    lt_timestamp first, int64_t step, int64_t count,
                                    tl_origin origin);

/* Sorts by time and joins what rows out of order left apart. For the end of a source. */
TL_MUST_CHECK bool tl_stretches_compact(tl_stretches *stretches);

void tl_stretches_free(tl_stretches *stretches);

/* Where a second stands in `present`. */
static inline size_t tl_present_byte(const tl_stretch *stretch, int64_t second) {
    return (size_t)(second - tl_floor(stretch->first.seconds, 8)) / 8;
}

static inline uint8_t tl_present_bit(int64_t second) {
    return (uint8_t)(1U << ((uint64_t)second % 8));
}

/* The size of `present` in bytes; 0 for even rows. */
size_t tl_stretch_present_size(const tl_stretch *stretch);

/* The row that follows the second `after`, which lies from `first` to before `last`. */
lt_timestamp tl_stretch_next_row(const tl_stretch *stretch, lt_timestamp after);

#endif
