/* The 24 hours of Art. 8(2), and the rests in them that can be the daily rest of Art. 4(g). */
#ifndef TL_RULES_DAILY_WINDOW_H
#define TL_RULES_DAILY_WINDOW_H

#include "rules/ferry.h"
#include "rules/trial.h"

typedef struct {
    const tl_trial *trial;
    tl_day_reading reading;
    tl_time opens;
    size_t first_rest;             /* among the diary's */
    tl_time crew_from, alone_from; /* Art. 4(o): a crew's rest starts between these */
    int reductions;                /* Art. 8(4): those left */
    bool postponed;                /* Art. 8(2a): it may last 25 hours */
    bool last_rest_goes_on;        /* after the records */
} tl_window;

typedef struct {
    tl_rest_kind kind;
    size_t first_piece, last_piece; /* they differ on a ferry; of a split rest, the second part's */
    int64_t seconds;                /* of those pieces, inside the window */
} tl_daily_rest;

#define TL_NO_DAILY_REST ((tl_daily_rest){.kind = TL_REST_TOO_SHORT})

static inline bool tl_rest_found(tl_daily_rest rest) {
    return rest.kind != TL_REST_TOO_SHORT;
}

tl_window tl_window_open(const tl_trial *trial, tl_time opens, int reductions,
                         tl_day_reading reading);

/* The 24, 25 or 30 hours that hold for a rest that starts at `time`. */
tl_span tl_window_span(const tl_window *day, tl_time time);

/* Whether the diary has that rest, and it starts within the longest of those. */
bool tl_window_reaches(const tl_window *day, size_t rest);

/* A stop in the port may or may not belong to a ferry's rest, and eleven hours may be the first
 * part of a split rest. The choice moves the next window, so this fills the trial's
 * `prospects` for a reading that looks ahead. False without memory. */
TL_MUST_CHECK bool tl_weigh_prospects(tl_trial *trial);

/* False if no window can hold its rest in more than one way. */
bool tl_may_offer_a_choice(const tl_trial *trial);

/* Of the rests that use no reduction, the first or the one with the best prospect. */
tl_daily_rest tl_find_regular_rest(const tl_window *day);

tl_daily_rest tl_find_reduced_rest(const tl_window *day);

/* The regular rest; if a reduction is left, the reduced one where there is none or where that saves
 * a later finding. */
tl_daily_rest tl_find_best_rest(const tl_window *day);

/* An interrupted rest of eleven hours that starts in `span` and ends after it. Its `seconds` are
 * those inside, and 0 if there is none. */
tl_joined_rest tl_find_late_ferry_rest(const tl_window *day, tl_span span);

#endif
