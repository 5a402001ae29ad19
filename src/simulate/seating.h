/* Drivers' plans laid out minute by minute, and the entries that a card or a unit makes of them. */
#ifndef TL_SIMULATE_SEATING_H
#define TL_SIMULATE_SEATING_H

#include "simulate/download_files.h"

/* Who sits in a slot during one minute. */
typedef struct {
    const tl_state *state; /* NULL for nobody */
    const char *card;      /* the driver whose card is inserted, or NULL */
} tl_seat;

/* The minutes of whole days, for a card or one slot. */
typedef struct {
    tl_time start;
    size_t count;
    tl_seat *minutes;
} tl_seating;

/* Checks the plans and gives the span of their periods. */
TL_MUST_CHECK bool tl_plans_span(const tl_driver_plan *plans, size_t count, tl_time *start,
                                 tl_time *end, tl_error *error);
TL_MUST_CHECK bool tl_check_plate(const char *vehicle, tl_error *error);

/* Empty seats for the days from that of `first` to that of `last`. `minutes` is NULL without
 * memory. */
tl_seating tl_seating_for(tl_time first, tl_time last);
tl_seat tl_seat_of(const tl_driver_plan *plan, const tl_period *period);
tl_seat *tl_seating_at(const tl_seating *seating, tl_time minute);

/* The end of the time from `start`, but before `limit`, in which one card stays in one vehicle. */
tl_time tl_seating_session_end(const tl_seating *seating, tl_time start, tl_time limit);

/* The activity entries of one day. `slot` is 0 for a card. */
void tl_pack_changes(tl_text *file, const tl_seating *seating, tl_time date, uint8_t slot);

/* The ferry and out-of-scope marks from `start` to before `end`. */
void tl_pack_conditions(tl_text *file, const tl_seating *seating, tl_generation generation,
                        tl_time start, tl_time end);

#endif
