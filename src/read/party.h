/* Who did what in which vehicle: all that a row says apart from its times and numbers. A log has
 * few such combinations, so each is worked out once. */
#ifndef TL_READ_PARTY_H
#define TL_READ_PARTY_H

#include <glib.h>

#include "read/gauge.h"
#include "read/lane.h"
#include "read/layout.h"
#include "read/outcome.h"

typedef struct {
    tl_lane *lane;        /* NULL for an empty seat */
    bool stated;          /* the row has an activity for it */
    tl_sample samples[3]; /* by tl_motion */
} tl_row_seat;

typedef struct {
    tl_row_seat driver;
    tl_gauge *gauge; /* NULL unless vehicles are wanted and this one has a name */
    tl_row_seat co_driver;
} tl_party;

/* Something that several rows have, and the first of them. */
typedef struct {
    uint64_t count, line;
} tl_row_tally;

static inline void tl_tally_add(tl_row_tally *tally, uint64_t line) {
    tally->line = tally->count++ == 0 ? line : tally->line;
}

/* Zeroed, with the first three members set. */
typedef struct {
    const tl_reading *reading;
    tl_fleet *fleet;
    const char *stand_in; /* the driver of a log that names neither driver nor vehicle */
    TL_ARRAY(tl_party *) all;
    tl_names keys; /* numbered like `all` */
    tl_text key;
    TL_ARRAY(tl_lane *) lanes;
    GHashTable *lane_of_track;
    TL_ARRAY(tl_gauge *) gauges;
    tl_names vehicles;     /* numbered like `gauges` */
    const char *code_page; /* in which a name was read; else NULL */
    bool used_driver_option, used_vehicle_option, used_stand_in, used_vehicle_as_driver;
    bool saw_code, saw_empty_activity, saw_nameless_co_driver;
    tl_row_tally silent; /* rows with neither activity nor speed */
} tl_parties;

/* `cells` are by role. On failure `*culprit` is the role at fault, and `why` continues a sentence
 * that begins with its cell. */
tl_row_result tl_parties_find(tl_parties *parties, const tl_layout *layout, const tl_cell *cells,
                              const tl_party **party, tl_column_role *culprit, tl_error *why);

static inline tl_motion tl_motion_at(int32_t speed) {
    return (tl_motion)((speed >= 0) + (speed >= 100));
}

/* Adds a row of a sample log. False when memory runs out. */
TL_MUST_CHECK static inline bool tl_parties_add(tl_parties *parties, const tl_party *party,
                                                tl_place place, int32_t speed) {
    const tl_motion motion = tl_motion_at(speed);
    if (speed < 0 && !party->driver.stated) {
        tl_tally_add(&parties->silent, place.first_line);
    } else if (!tl_lane_add(party->driver.lane, &party->driver.samples[motion], place)) {
        return false;
    }
    return (!party->co_driver.stated ||
            tl_lane_add(party->co_driver.lane, &party->co_driver.samples[motion], place)) &&
           (party->gauge == NULL || speed < 0 ||
            tl_gauge_add_speed(party->gauge, place.time, (uint16_t)speed));
}

/* Moves what is still being gathered into the fleet. False when memory runs out. */
TL_MUST_CHECK bool tl_parties_finish(tl_parties *parties);
void tl_parties_free(tl_parties *parties);

#endif
