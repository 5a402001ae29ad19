#include "read/one_driver.h"

enum {
    /* Rows of one vehicle so close together show it in use between them. */
    LONGEST_PAUSE = TL_MINUTE,
    /* Two vehicles' clocks may differ, and both may log a driver who changes between them. */
    LONGEST_HANDOVER = 5 * TL_MINUTE
};

/* In seconds of lt_timestamp. */
typedef struct {
    const char *vehicle;
    bool busy; /* with driving or work */
    int64_t start, end;
} vehicle_use;

typedef TL_ARRAY(vehicle_use) vehicle_uses;

/* The seconds that have a busy row. */
typedef struct {
    int64_t first;
    uint8_t *bits;
} second_set;

static bool is_busy(const tl_state *state) {
    return state->activity >= TL_WORK;
}

static int by_kind(const vehicle_use *a, const vehicle_use *b) {
    return a->busy != b->busy ? tl_order(a->busy, b->busy) : strcmp(a->vehicle, b->vehicle);
}

static int by_start(const void *left, const void *right) {
    const vehicle_use *a = left;
    const vehicle_use *b = right;
    return a->start != b->start ? tl_order(a->start, b->start) : by_kind(a, b);
}

static int by_kind_and_start(const void *left, const void *right) {
    const int order = by_kind(left, right);
    return order != 0 ? order : by_start(left, right);
}

/* Lengthens the last use where this one continues it. */
static bool add_use(vehicle_uses *uses, vehicle_use use) {
    vehicle_use *last = uses->count > 0 ? &TL_LAST(uses) : NULL;
    if (last != NULL && by_kind(last, &use) == 0 && last->start <= use.start &&
        use.start <= last->end + LONGEST_PAUSE) {
        last->end = tl_max(last->end, use.end);
        return true;
    }
    return use.vehicle[0] == '\0' || TL_PUSH(uses, use);
}

static bool open_set(const tl_track *track, second_set *set) {
    int64_t last = track->stretches.count > 0 ? TL_LAST(&track->stretches).last.seconds : 0;
    set->first = last;
    for (size_t i = 0; i < track->stretches.count; i++) {
        set->first = tl_min(set->first, track->stretches.items[i].first.seconds);
        last = tl_max(last, track->stretches.items[i].last.seconds);
    }
    set->bits = calloc((size_t)(last - set->first) / 8 + 1, 1);
    return set->bits != NULL;
}

/* An idle row gives way to a busy one of the same second, and otherwise cuts that row short. */
static bool add_stretch(vehicle_uses *uses, const tl_stretch *rows, second_set *taken) {
    const bool busy = is_busy(&rows->sample.state);
    for (lt_timestamp row = rows->first;; row = tl_stretch_next_row(rows, row)) {
        uint8_t *byte = &taken->bits[(row.seconds - taken->first) / 8];
        const uint8_t bit = (uint8_t)(1U << (row.seconds - taken->first) % 8);
        *byte |= busy ? bit : 0;
        const vehicle_use use = {rows->sample.state.vehicle, busy, row.seconds, row.seconds};
        if ((busy || (*byte & bit) == 0) && !add_use(uses, use)) {
            return false;
        }
        if (row.seconds == rows->last.seconds) {
            return true;
        }
    }
}

static bool add_stretches(vehicle_uses *uses, const tl_track *track, bool busy, second_set *taken) {
    bool done = true;
    for (size_t i = 0; done && i < track->stretches.count; i++) {
        const tl_stretch *rows = &track->stretches.items[i];
        done = is_busy(&rows->sample.state) != busy || add_stretch(uses, rows, taken);
    }
    return done;
}

/* In order of their starts. */
static bool gather_uses(const tl_track *track, const lt_leap_table *leaps, vehicle_uses *uses) {
    vehicle_uses pieces = {0};
    second_set taken;
    bool done = open_set(track, &taken) && add_stretches(&pieces, track, true, &taken) &&
                add_stretches(&pieces, track, false, &taken);
    free(taken.bits);
    for (size_t i = 0; done && i < track->records.count; i++) {
        const tl_period *period = &track->records.items[i].period;
        const vehicle_use use = {period->state.vehicle, true,
                                 lt_timestamp_from_unix(leaps, (lt_unix){period->start}).seconds,
                                 lt_timestamp_from_unix(leaps, (lt_unix){period->end}).seconds};
        done = !is_busy(&period->state) || add_use(&pieces, use);
    }
    TL_SORT(&pieces, by_kind_and_start);
    for (size_t i = 0; done && i < pieces.count; i++) {
        done = add_use(uses, pieces.items[i]);
    }
    TL_SORT(uses, by_start);
    TL_ARRAY_FREE(&pieces);
    return done;
}

static bool clashes(const vehicle_use *earlier, const vehicle_use *use) {
    return earlier != NULL && (earlier->busy || use->busy) &&
           strcmp(earlier->vehicle, use->vehicle) != 0 &&
           tl_min(use->end, earlier->end) - use->start > LONGEST_HANDOVER;
}

static bool check_one_at_a_time(const vehicle_uses *uses, const tl_reading *reading,
                                tl_error *error) {
    const vehicle_use *furthest[2] = {NULL, NULL}; /* of the idle and of the busy */
    for (size_t i = 0; i < uses->count; i++) {
        const vehicle_use *use = &uses->items[i];
        const vehicle_use *rival = furthest[clashes(furthest[true], use)];
        if (clashes(rival, use)) {
            return tl_fail(error, TL_ERROR_INPUT,
                           "no column names the driver, and '%s' cannot be in both %s and %s from "
                           "%s; add --vehicle to say which is the driver's, or --vehicle-column "
                           "none if all rows are",
                           reading->driver, rival->vehicle, use->vehicle,
                           tl_timestamp_label(reading->leaps, (lt_timestamp){use->start}).text);
        }
        if (furthest[use->busy] == NULL || use->end > furthest[use->busy]->end) {
            furthest[use->busy] = use;
        }
    }
    return true;
}

bool tl_check_one_driver(const tl_parties *parties, tl_error *error) {
    if (!tl_option_joins_vehicles(parties)) {
        return true;
    }
    const tl_reading *reading = parties->reading;
    const tl_track *track = tl_fleet_track(parties->fleet, reading->driver, "");
    vehicle_uses uses = {0};
    const bool gathered = track != NULL && gather_uses(track, reading->leaps, &uses);
    const bool done =
        gathered ? check_one_at_a_time(&uses, reading, error) : tl_out_of_memory(error);
    TL_ARRAY_FREE(&uses);
    return done;
}
