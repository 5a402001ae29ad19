#include "rules/weekly_rest.h"

void tl_judge_weekly_rest(tl_trial *trial) {
    const tl_spans *rests = &trial->diary.rests;
    for (size_t i = 0; i < rests->count; i++) {
        const tl_span rest = rests->items[i];
        if (i > 0 && i + 1 < rests->count && tl_span_length(rest) < TL_REDUCED_WEEKLY_REST) {
            continue;
        }
        const tl_span between = {i > 0 ? TL_LAST(&trial->weekly_rests).end : rest.start,
                                 rest.start};
        if (tl_span_length(between) > TL_BETWEEN_WEEKLY_RESTS) {
            tl_trial_charge(trial, TL_GROUND_WEEKLY_REST_LATE, between, tl_span_length(between),
                            TL_BETWEEN_WEEKLY_RESTS);
            tl_trial_part(trial, TL_ROLE_BETWEEN_RESTS, between, tl_span_length(between), true);
        }
        if (TL_TRIAL_PUSH(trial, &trial->weekly_rests, rest)) {
            return;
        }
    }
}

bool tl_weekly_rest_status(const tl_trial *trial, tl_status *status) {
    const tl_span last = trial->weekly_rests.items[trial->weekly_rests.count - 2];
    status->weekly_rest_by = last.end + TL_BETWEEN_WEEKLY_RESTS;
    status->weekly_rest_needed = TL_REGULAR_WEEKLY_REST;
    return true;
}
