#include "activity/stretch.h"

#include <string.h>

#include "base/clock.h"

enum {
    /* Uneven rows share a bitmap only within one such block of seconds. That bounds a bitmap, and
     * lets the rows of a shuffled file find one another. */
    BLOCK_SECONDS = 4096,
    /* More even rows than this take less room as a stretch of their own than as bits. */
    MOST_ROWS_AS_BITS = 8 * sizeof(tl_stretch),
    COMPACT_FROM = 256,
    LOOK_BACK = 32
};

typedef enum {
    JOINED,
    APART,
    NO_MEMORY
} join_result;

/* A stated activity stands over one that is inferred from speed, and both over none. */
static int authority(const tl_sample *sample) {
    if (sample->state.activity == TL_UNKNOWN) {
        return 0;
    }
    return sample->basis == TL_BASIS_SPEED || sample->state.activity == TL_STOPPED ? 1 : 2;
}

int tl_sample_compare(const tl_sample *a, const tl_sample *b) {
    int order = tl_order(authority(a), authority(b));
    order = order != 0 ? order : tl_state_compare(&a->state, &b->state);
    order = order != 0 ? order : tl_order(a->motion, b->motion);
    return order != 0 ? order : tl_order(b->basis, a->basis);
}

size_t tl_stretch_present_size(const tl_stretch *stretch) {
    return stretch->step != 0 ? 0 : tl_present_byte(stretch, stretch->last.seconds) + 1;
}

lt_timestamp tl_stretch_next_row(const tl_stretch *stretch, lt_timestamp after) {
    if (stretch->step != 0) {
        const int64_t past_a_row = (after.seconds - stretch->first.seconds) % stretch->step;
        return (lt_timestamp){after.seconds - past_a_row + stretch->step};
    }
    int64_t second = after.seconds + 1;
    while (second < stretch->last.seconds &&
           (stretch->present[tl_present_byte(stretch, second)] & tl_present_bit(second)) == 0) {
        second++;
    }
    return (lt_timestamp){second};
}

static int64_t span(const tl_stretch *stretch) {
    return stretch->last.seconds - stretch->first.seconds;
}

static bool same_block(int64_t a, int64_t b) {
    return tl_floor(a, BLOCK_SECONDS) == tl_floor(b, BLOCK_SECONDS);
}

/* The step at which the rows of both lie evenly with none missing; 0 if there is none. */
static int64_t common_step(const tl_stretch *early, const tl_stretch *late) {
    const int64_t offset = late->first.seconds - early->first.seconds;
    if (span(early) == 0 && span(late) == 0) {
        return same_block(early->first.seconds, late->first.seconds) ? tl_max(offset, 1) : 0;
    }
    const int64_t step = span(early) > 0 ? early->step : late->step;
    const bool fits = step != 0 && (span(late) == 0 || late->step == step) &&
                      (step == 1 || offset % step == 0) &&
                      late->first.seconds <= early->last.seconds + step;
    return fits ? step : 0;
}

static bool is_small_as_bits(const tl_stretch *stretch) {
    return stretch->step == 0 || span(stretch) / stretch->step < MOST_ROWS_AS_BITS;
}

static void set_bits(tl_stretch *joint, const tl_stretch *part) {
    if (part->step == 0) {
        uint8_t *bytes = joint->present + tl_present_byte(joint, part->first.seconds);
        const size_t size = tl_stretch_present_size(part);
        for (size_t i = 0; i < size; i++) {
            bytes[i] |= part->present[i];
        }
        return;
    }
    for (int64_t second = part->first.seconds; second <= part->last.seconds; second += part->step) {
        joint->present[tl_present_byte(joint, second)] |= tl_present_bit(second);
    }
}

/* Gives `joint`, a widened copy of `narrow`, a bitmap with the rows of `narrow`. */
static bool widen_bits(tl_stretch *joint, const tl_stretch *narrow) {
    const size_t size = tl_stretch_present_size(joint);
    const size_t old_size = tl_stretch_present_size(narrow);
    if (size == old_size) {
        return true;
    }
    joint->present = calloc(size, 1);
    if (joint->present == NULL) {
        return false;
    }
    if (narrow->step == 0) {
        memcpy(joint->present + tl_present_byte(joint, narrow->first.seconds), narrow->present,
               old_size);
        free(narrow->present);
    } else {
        set_bits(joint, narrow);
    }
    return true;
}

static join_result join(tl_stretch *into, const tl_stretch *other) {
    if (into->origin.source != other->origin.source ||
        tl_sample_compare(&into->sample, &other->sample) != 0) {
        return APART;
    }
    tl_stretch joint = *into;
    joint.first.seconds = tl_min(into->first.seconds, other->first.seconds);
    joint.last.seconds = tl_max(into->last.seconds, other->last.seconds);
    joint.origin = tl_origin_union(into->origin, other->origin);
    joint.step = into->first.seconds <= other->first.seconds ? common_step(into, other)
                                                             : common_step(other, into);
    if (joint.step == 0) {
        if (!same_block(joint.first.seconds, joint.last.seconds) || !is_small_as_bits(into) ||
            !is_small_as_bits(other)) {
            return APART;
        }
        if (!widen_bits(&joint, into)) {
            return NO_MEMORY;
        }
        set_bits(&joint, other);
    }
    *into = joint;
    return JOINED;
}

static int by_time(const void *left, const void *right) {
    const tl_stretch *a = left;
    const tl_stretch *b = right;
    int order = tl_order(a->first.seconds, b->first.seconds);
    order = order != 0 ? order : tl_sample_compare(&a->sample, &b->sample);
    return order != 0 ? order : tl_order((int64_t)a->origin.first, (int64_t)b->origin.first);
}

/* Joins only to the one just before, or to one that reaches over it. So the stretches of an
 * orderly file stay as they are, each with its own lines. */
static join_result join_to_earlier(tl_stretch *earlier, size_t count, const tl_stretch *stretch) {
    join_result result = APART;
    for (size_t back = 1; back <= count && back <= LOOK_BACK && result == APART; back++) {
        tl_stretch *candidate = &earlier[count - back];
        if (back == 1 || candidate->last.seconds >= stretch->first.seconds) {
            result = join(candidate, stretch);
        }
    }
    return result;
}

bool tl_stretches_compact(tl_stretches *stretches) {
    TL_SORT(stretches, by_time);
    bool enough_memory = true;
    size_t kept = 0;
    for (size_t i = 0; i < stretches->count; i++) {
        const tl_stretch stretch = stretches->items[i];
        const join_result result = join_to_earlier(stretches->items, kept, &stretch);
        if (result == JOINED) {
            free(stretch.present);
        } else {
            stretches->items[kept++] = stretch;
        }
        enough_memory = enough_memory && result != NO_MEMORY;
    }
    stretches->count = kept;
    return enough_memory;
}

static bool in_order(const tl_stretches *stretches) {
    for (size_t i = 1; i < stretches->count; i++) {
        if (stretches->items[i].first.seconds <= stretches->items[i - 1].last.seconds) {
            return false;
        }
    }
    return true;
}

/* Before the array grows, rows out of order get the chance to join. Leaving it half empty spreads
 * the cost of that over as many additions. */
static bool make_room(tl_stretches *stretches) {
    if (stretches->count < stretches->capacity || stretches->count < COMPACT_FROM ||
        in_order(stretches)) {
        return true;
    }
    return tl_stretches_compact(stretches) && TL_RESERVE(stretches, stretches->count);
}

bool tl_stretches_add(tl_stretches *stretches, const tl_sample *sample, lt_timestamp first,
                      int64_t step, int64_t count, tl_origin origin) {
    const tl_stretch rows = {
        .first = first,
        .last = {first.seconds + (count - 1) * step},
        .step = count == 1 ? 1 : step,
        .sample = *sample,
        .origin = origin,
    };
    const join_result result = stretches->count == 0 ? APART : join(&TL_LAST(stretches), &rows);
    if (result != APART) {
        return result == JOINED;
    }
    return make_room(stretches) && TL_PUSH(stretches, rows);
}

void tl_stretches_free(tl_stretches *stretches) {
    for (size_t i = 0; i < stretches->count; i++) {
        free(stretches->items[i].present);
    }
    TL_ARRAY_FREE(stretches);
}
