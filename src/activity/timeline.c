#include "activity/timeline.h"

#include "base/clock.h"

static int by_start(const void *left, const void *right) {
    const tl_record *a = left;
    const tl_record *b = right;
    int order = tl_order(a->period.start, b->period.start);
    order = order != 0 ? order : tl_order(a->origin.source, b->origin.source);
    return order != 0 ? order : tl_order((int64_t)a->origin.first, (int64_t)b->origin.first);
}

static tl_claim claim_of(const tl_record *record) {
    return (tl_claim){record->period.state, record->origin};
}

static const tl_record *strongest(const tl_records *open, const tl_source *sources) {
    const tl_record *best = &open->items[0];
    for (size_t i = 1; i < open->count; i++) {
        const tl_record *record = &open->items[i];
        const int order =
            tl_order(sources[record->origin.source].kind, sources[best->origin.source].kind);
        if (order > 0 ||
            (order == 0 && tl_state_compare(&record->period.state, &best->period.state) > 0)) {
            best = record;
        }
    }
    return best;
}

/* Settles the span from *time up to `limit` or the first end of an open record, moves *time there,
 * and closes the records that end. */
static bool settle(tl_timeline *timeline, const tl_source *sources, tl_records *open, tl_time *time,
                   tl_time limit) {
    tl_record standing = *strongest(open, sources);
    for (size_t i = 0; i < open->count; i++) {
        limit = tl_min(limit, open->items[i].period.end);
    }
    standing.period.start = *time;
    standing.period.end = limit;
    bool done = TL_PUSH(&timeline->records, standing);
    size_t still_open = 0;
    for (size_t i = 0; done && i < open->count; i++) {
        const tl_record record = open->items[i];
        done = tl_conflicts_note(&timeline->conflicts, claim_of(&standing), claim_of(&record),
                                 *time, limit);
        if (record.period.end > limit) {
            open->items[still_open++] = record;
        }
    }
    open->count = still_open;
    *time = limit;
    return done;
}

static bool merge_records(tl_timeline *timeline, const tl_source *sources, const tl_records *all) {
    tl_records known = {0};
    tl_records open = {0};
    bool done = true;
    for (size_t i = 0; done && i < all->count; i++) {
        const tl_period *period = &all->items[i].period;
        if (period->state.activity != TL_UNKNOWN && period->start < period->end) {
            done = TL_PUSH(&known, all->items[i]);
        }
    }
    TL_SORT(&known, by_start);
    tl_time time = TL_TIME_MIN;
    for (size_t next = 0; done && next <= known.count; next++) {
        const tl_time next_start =
            next < known.count ? known.items[next].period.start : TL_TIME_MAX;
        while (done && open.count > 0 && time < next_start) {
            done = settle(timeline, sources, &open, &time, next_start);
        }
        time = next_start;
        done = done && (next == known.count || TL_PUSH(&open, known.items[next]));
    }
    TL_ARRAY_FREE(&known);
    TL_ARRAY_FREE(&open);
    return done;
}

/* Appends what `computed` knows of the span. */
static bool fill(tl_periods *merged, const tl_periods *computed, tl_time start, tl_time end) {
    if (start >= end) {
        return true;
    }
    bool done = true;
    for (size_t i = tl_periods_find(computed->items, computed->count, start);
         done && i < computed->count && computed->items[i].start < end; i++) {
        const tl_period *period = &computed->items[i];
        done = period->state.activity == TL_UNKNOWN ||
               tl_periods_append(merged, (tl_period){tl_max(period->start, start),
                                                     tl_min(period->end, end), period->state});
    }
    return done;
}

bool tl_timeline_overlay(const tl_timeline *timeline, const tl_periods *computed,
                         tl_periods *merged) {
    tl_time time = TL_TIME_MIN;
    for (size_t i = 0; i < timeline->records.count; i++) {
        const tl_period *recorded = &timeline->records.items[i].period;
        if (!fill(merged, computed, time, recorded->start) ||
            !tl_periods_append(merged, *recorded)) {
            return false;
        }
        time = recorded->end;
    }
    return fill(merged, computed, time, TL_TIME_MAX);
}

static tl_origin logged_origin(const tl_runs *runs, const tl_minute_reading *reading,
                               tl_time minute) {
    const size_t at = tl_runs_find(runs, tl_decide_minute(runs, reading, minute).start);
    return runs->items[at < runs->count ? at : runs->count - 1].origin;
}

static bool note_overruled_seconds(tl_timeline *timeline, const tl_minute_reading *reading,
                                   const tl_periods *computed, const tl_record *record) {
    bool done = true;
    for (size_t i = tl_periods_find(computed->items, computed->count, record->period.start);
         done && i < computed->count && computed->items[i].start < record->period.end; i++) {
        const tl_period *period = &computed->items[i];
        const tl_time start = tl_max(period->start, record->period.start);
        const tl_claim logged = {period->state, logged_origin(&timeline->runs, reading, start)};
        done = tl_conflicts_note(&timeline->conflicts, claim_of(record), logged, start,
                                 tl_min(period->end, record->period.end));
    }
    return done;
}

bool tl_timeline_build(const tl_fleet *fleet, const tl_track *track,
                       const tl_minute_reading *reading, tl_timeline *timeline) {
    *timeline = (tl_timeline){0};
    if (!tl_runs_from_rows(&track->stretches, fleet->sources.items, reading->leaps, &timeline->runs,
                           &timeline->conflicts)) {
        return false;
    }
    tl_runs_apply_requirements(&timeline->runs);
    tl_periods computed = {0};
    bool done = tl_minutes_from_runs(&timeline->runs, reading, &computed) &&
                merge_records(timeline, fleet->sources.items, &track->records) &&
                tl_timeline_overlay(timeline, &computed, &timeline->minutes);
    for (size_t i = 0; done && i < timeline->records.count; i++) {
        done = note_overruled_seconds(timeline, reading, &computed, &timeline->records.items[i]);
    }
    TL_ARRAY_FREE(&computed);
    return done;
}

void tl_timeline_free(tl_timeline *timeline) {
    TL_ARRAY_FREE(&timeline->runs);
    TL_ARRAY_FREE(&timeline->records);
    TL_ARRAY_FREE(&timeline->minutes);
    TL_ARRAY_FREE(&timeline->conflicts);
}
