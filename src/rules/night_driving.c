/* Art. 8(6a)(d): on a twelve-day tour, who drives alone between 22:00 and 06:00 takes the break
 * after three hours. */
#include "rules/trial.h"

void tl_judge_night_driving(tl_trial *trial) {
    const tl_parts *periods = &trial->verdict.driving_periods;
    for (size_t i = 0; trial->tours.count > 0 && i < periods->count; i++) {
        const tl_part *period = &periods->items[i];
        const tl_span span = {period->start, period->end};
        const size_t tour = tl_spans_find(&trial->tours, span.start);
        if (tour == trial->tours.count || trial->tours.items[tour].start > span.start ||
            period->seconds <= TL_NIGHT_DRIVING_PERIOD ||
            !tl_in_force(trial->settings, TL_TOUR_NIGHT_CONDITION, span.start)) {
            continue;
        }
        const int64_t alone_at_night = tl_diary_total_at_night(&trial->diary, TL_DRIVEN_ALONE, span,
                                                               tl_touring_night(trial->settings));
        if (alone_at_night > 0) {
            tl_trial_charge(trial, TL_GROUND_NIGHT_DRIVING, span, period->seconds,
                            TL_NIGHT_DRIVING_PERIOD)
                ->figure = alone_at_night;
            tl_trial_runs(trial, TL_ROLE_DRIVING, span, 0);
        }
    }
}
