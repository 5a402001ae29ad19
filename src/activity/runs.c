/* Walks all stretches together in order of time, as if their rows stood in one sorted file. Rows
 * that lie evenly and meet no others are passed in one stride. */
#include "activity/runs.h"

typedef struct {
    const tl_stretch *stretch;
    int64_t row; /* the next that has not been used */
} cursor;

typedef TL_ARRAY(cursor) cursors;

typedef struct {
    const tl_source *sources;
    const lt_leap_table *leaps;
    cursors waiting; /* by first row */
    size_t begun;    /* how many of those have been opened */
    cursors open;
    const tl_stretch *previous; /* that of the row before */
    int64_t previous_row;
    tl_runs *runs;
    tl_conflicts *conflicts;
} sweep;

static int by_row(const void *left, const void *right) {
    const cursor *a = left;
    const cursor *b = right;
    return a->row != b->row ? tl_order(a->row, b->row) : tl_order(a->stretch - b->stretch, 0);
}

/* The greatest distance to the next row that a row of this stretch bridges. */
static int64_t reach(const sweep *walk, const tl_stretch *stretch) {
    return stretch->sample.basis == TL_BASIS_INTERVAL
               ? 1
               : tl_max(1, walk->sources[stretch->origin.source].max_gap);
}

static bool stands_over(const sweep *walk, const tl_stretch *a, const tl_stretch *b) {
    int order = tl_sample_compare(&a->sample, &b->sample);
    order = order != 0 ? order : tl_order(reach(walk, a), reach(walk, b));
    return order != 0 ? order > 0 : a < b;
}

static int64_t next_row_after(const sweep *walk, int64_t second) {
    int64_t next =
        walk->begun < walk->waiting.count ? walk->waiting.items[walk->begun].row : INT64_MAX;
    for (size_t i = 0; i < walk->open.count; i++) {
        if (walk->open.items[i].row > second) {
            next = tl_min(next, walk->open.items[i].row);
        }
    }
    return next;
}

static const tl_stretch *winner_at(const sweep *walk, int64_t row) {
    const tl_stretch *winner = NULL;
    for (size_t i = 0; i < walk->open.count; i++) {
        const cursor *at = &walk->open.items[i];
        if (at->row == row && (winner == NULL || stands_over(walk, at->stretch, winner))) {
            winner = at->stretch;
        }
    }
    return winner;
}

/* The last row up to which every row meets the same stretches as `row` and holds to the next. */
static int64_t stride_end(const sweep *walk, const tl_stretch *winner, int64_t row) {
    if (winner->step == 0 || winner->step > reach(walk, winner)) {
        return row;
    }
    int64_t limit = next_row_after(walk, row) - 1;
    for (size_t i = 0; i < walk->open.count; i++) {
        const cursor *at = &walk->open.items[i];
        if (at->row == row) {
            limit =
                tl_min(limit, at->stretch->step == winner->step ? at->stretch->last.seconds : row);
        }
    }
    return limit - (limit - row) % winner->step;
}

static bool emit(sweep *walk, const tl_stretch *stretch, int64_t first, int64_t last) {
    tl_runs *runs = walk->runs;
    const tl_stretch *previous = walk->previous;
    if (previous != NULL && previous->sample.state.activity != TL_UNKNOWN &&
        first - walk->previous_row <= reach(walk, previous)) {
        TL_LAST(runs).end.seconds = first;
    }
    walk->previous = stretch;
    walk->previous_row = last;
    const tl_sample *sample = &stretch->sample;
    if (sample->state.activity == TL_UNKNOWN) {
        return true;
    }
    tl_run *run = runs->count > 0 ? &TL_LAST(runs) : NULL;
    if (run != NULL && run->end.seconds == first && run->origin.source == stretch->origin.source &&
        (previous == stretch || tl_sample_compare(&run->sample, sample) == 0)) {
        run->end.seconds = last + 1;
        run->origin = tl_origin_union(run->origin, stretch->origin);
        return true;
    }
    return TL_PUSH(runs,
                   (tl_run){{first}, {last + 1}, *sample, sample->state.activity, stretch->origin});
}

static bool note_conflict(const sweep *walk, const tl_stretch *winner, const tl_stretch *loser,
                          int64_t first, int64_t last) {
    const tl_time start = lt_unix_from_timestamp(walk->leaps, (lt_timestamp){first}).seconds;
    const tl_time end = lt_unix_from_timestamp(walk->leaps, (lt_timestamp){last}).seconds + 1;
    return tl_conflicts_note(walk->conflicts, (tl_claim){winner->sample.state, winner->origin},
                             (tl_claim){loser->sample.state, loser->origin}, start, end);
}

static bool pass_rows(sweep *walk, int64_t row) {
    const tl_stretch *winner = winner_at(walk, row);
    if (winner == NULL) {
        return true;
    }
    const int64_t last = stride_end(walk, winner, row);
    bool done = emit(walk, winner, row, last);
    size_t still_open = 0;
    for (size_t i = 0; done && i < walk->open.count; i++) {
        cursor at = walk->open.items[i];
        if (at.row == row) {
            done = at.stretch == winner || note_conflict(walk, winner, at.stretch, row, last);
            if (last == at.stretch->last.seconds) {
                continue;
            }
            at.row = tl_stretch_next_row(at.stretch, (lt_timestamp){last}).seconds;
        }
        walk->open.items[still_open++] = at;
    }
    walk->open.count = still_open;
    return done;
}

bool tl_runs_from_rows(const tl_stretches *stretches, const tl_source *sources,
                       const lt_leap_table *leaps, tl_runs *runs, tl_conflicts *conflicts) {
    sweep walk = {.sources = sources, .leaps = leaps, .runs = runs, .conflicts = conflicts};
    bool done = TL_RESERVE(runs, stretches->count);
    for (size_t i = 0; done && i < stretches->count; i++) {
        const tl_stretch *stretch = &stretches->items[i];
        done = TL_PUSH(&walk.waiting, (cursor){stretch, stretch->first.seconds});
    }
    TL_SORT(&walk.waiting, by_row);
    while (done && (walk.open.count > 0 || walk.begun < walk.waiting.count)) {
        const int64_t row = next_row_after(&walk, INT64_MIN);
        while (done && walk.begun < walk.waiting.count &&
               walk.waiting.items[walk.begun].row == row) {
            done = TL_PUSH(&walk.open, walk.waiting.items[walk.begun++]);
        }
        done = done && pass_rows(&walk, row);
    }
    TL_ARRAY_FREE(&walk.waiting);
    TL_ARRAY_FREE(&walk.open);
    return done;
}

size_t tl_runs_find(const tl_runs *runs, lt_timestamp time) {
    size_t low = 0;
    size_t high = runs->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (runs->items[middle].end.seconds <= time.seconds) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}
