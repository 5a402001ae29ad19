#include "read/one_driver.h"

enum {
    /* Rows of one vehicle so close together show it in use between them. */
    LONGEST_PAUSE = TL_MINUTE,
    /* Two vehicles' clocks may differ, and both may log a driver who changes between them. */
    LONGEST_HANDOVER = 5 * TL_MINUTE
};

typedef struct {
    const char *vehicle;
    tl_time start, end;
} vehicle_use;

typedef TL_ARRAY(vehicle_use) vehicle_uses;

static int by_start(const void *left, const void *right) {
    const vehicle_use *a = left;
    const vehicle_use *b = right;
    return a->start != b->start ? tl_order(a->start, b->start) : strcmp(a->vehicle, b->vehicle);
}

static int by_vehicle(const void *left, const void *right) {
    const int order =
        strcmp(((const vehicle_use *)left)->vehicle, ((const vehicle_use *)right)->vehicle);
    return order != 0 ? order : by_start(left, right);
}

/* Lengthens the last use where this one continues it. */
static bool add_use(vehicle_uses *uses, vehicle_use use) {
    vehicle_use *last = uses->count > 0 ? &TL_LAST(uses) : NULL;
    if (last != NULL && strcmp(last->vehicle, use.vehicle) == 0 && last->start <= use.start &&
        use.start <= last->end + LONGEST_PAUSE) {
        last->end = tl_max(last->end, use.end);
        return true;
    }
    return use.vehicle[0] == '\0' || TL_PUSH(uses, use);
}

static bool add_stretch(vehicle_uses *uses, const tl_stretch *rows, const lt_leap_table *leaps) {
    const bool unbroken = rows->step != 0 && rows->step <= LONGEST_PAUSE;
    for (lt_timestamp first = rows->first;; first = tl_stretch_next_row(rows, first)) {
        const lt_timestamp last = unbroken ? rows->last : first;
        const vehicle_use use = {rows->sample.state.vehicle,
                                 lt_unix_from_timestamp(leaps, first).seconds,
                                 lt_unix_from_timestamp(leaps, last).seconds};
        if (!add_use(uses, use)) {
            return false;
        }
        if (last.seconds == rows->last.seconds) {
            return true;
        }
    }
}

/* In order of their starts. Those of one vehicle do not overlap. */
static bool gather_uses(const tl_track *track, const lt_leap_table *leaps, vehicle_uses *uses) {
    vehicle_uses pieces = {0};
    bool done = true;
    for (size_t i = 0; done && i < track->stretches.count; i++) {
        done = add_stretch(&pieces, &track->stretches.items[i], leaps);
    }
    for (size_t i = 0; done && i < track->records.count; i++) {
        const tl_period *period = &track->records.items[i].period;
        done = add_use(&pieces, (vehicle_use){period->state.vehicle, period->start, period->end});
    }
    TL_SORT(&pieces, by_vehicle);
    for (size_t i = 0; done && i < pieces.count; i++) {
        done = add_use(uses, pieces.items[i]);
    }
    TL_SORT(uses, by_start);
    TL_ARRAY_FREE(&pieces);
    return done;
}

static bool check_one_at_a_time(const vehicle_uses *uses, const char *driver, tl_error *error) {
    const vehicle_use *furthest = uses->items;
    for (size_t i = 1; i < uses->count; i++) {
        const vehicle_use *use = &uses->items[i];
        if (tl_min(use->end, furthest->end) - use->start > LONGEST_HANDOVER) {
            return tl_fail(error, TL_ERROR_INPUT,
                           "no column names the driver, and '%s' cannot be in both %s and %s from "
                           "%s; add --vehicle to say which is the driver's, or --vehicle-column "
                           "none if all rows are",
                           driver, furthest->vehicle, use->vehicle,
                           tl_second_label(use->start).text);
        }
        furthest = use->end > furthest->end ? use : furthest;
    }
    return true;
}

bool tl_check_one_driver(const tl_parties *parties, tl_error *error) {
    if (!tl_option_joins_vehicles(parties)) {
        return true;
    }
    const char *driver = parties->reading->driver;
    if (tl_names_find(&parties->vehicles, driver) != TL_NO_NAME) {
        return tl_fail(error, TL_ERROR_INPUT,
                       "no column names the driver, so --driver would give the other vehicles' "
                       "rows to '%s' too; add --vehicle with the same name",
                       driver);
    }
    const tl_track *track = tl_fleet_track(parties->fleet, driver, "");
    vehicle_uses uses = {0};
    const bool gathered = track != NULL && gather_uses(track, parties->reading->leaps, &uses);
    const bool done =
        gathered ? check_one_at_a_time(&uses, driver, error) : tl_out_of_memory(error);
    TL_ARRAY_FREE(&uses);
    return done;
}
