#include "rules/weekly_layout.h"

#include "rules/ferry.h"

/* Art. 9: a reduced weekly rest may be interrupted on a ferry, and a regular one if the crossing
 * takes eight hours. Moves `index` on to the last piece. */
static tl_weekly_rest rest_at(const tl_trial *trial, size_t *index) {
    const tl_diary *diary = &trial->diary;
    const tl_span first = diary->rests.items[*index];
    const tl_weekly_rest alone = {first, tl_span_length(first), false};
    if (!diary->has_ferry || *index == 0 ||
        !tl_in_force(trial->settings, TL_WEEKLY_REST_ON_FERRY, first.start)) {
        return alone;
    }
    const tl_join_terms terms = {
        .window = diary->span, .allowed = TL_FERRY_ALLOWANCE, .at_least = TL_NEARLY_A_WEEKLY_REST};
    const tl_joined_rest joined = tl_join_rests(diary, *index, terms);
    tl_weekly_rest rest = {
        {first.start, diary->rests.items[tl_last_piece(&joined)].end}, joined.seconds, false};
    if (tl_diary_total(diary, TL_ON_FERRY, rest.span) < TL_LONG_CROSSING) {
        rest.length = tl_min(rest.length, TL_REGULAR_WEEKLY_REST - TL_MINUTE);
    }
    /* It must be better than any of its pieces, alone or joined to later ones. */
    for (size_t i = *index; i <= tl_last_piece(&joined); i++) {
        if (tl_span_length(diary->rests.items[i]) >= rest.length ||
            (i > *index && tl_join_rests(diary, i, terms).seconds > joined.seconds)) {
            return alone;
        }
    }
    *index = tl_last_piece(&joined);
    return rest;
}

bool tl_weekly_lay_out(const tl_trial *trial, tl_weekly_layout *layout) {
    const tl_diary *diary = &trial->diary;
    tl_time since = diary->span.start;
    bool ok = true;
    for (size_t i = 0; ok && i < diary->rests.count; i++) {
        const bool is_first = i == 0;
        tl_weekly_rest rest = rest_at(trial, &i);
        if (rest.length >= TL_NEARLY_A_WEEKLY_REST) {
            rest.in_crew = tl_diary_total(diary, TL_IN_CREW, (tl_span){since, rest.span.start}) > 0;
            since = rest.length >= TL_REDUCED_WEEKLY_REST ? rest.span.end : since;
        }
        if (is_first || i + 1 == diary->rests.count || rest.length > TL_REDUCED_DAILY_REST) {
            ok = TL_PUSH(&layout->rests, rest);
        }
    }
    /* The status looks up to twelve days ahead. */
    const size_t mondays = trial->verdict.weeks.count + 3 + TL_MONDAYS_AFTER_THE_END;
    for (size_t i = 0; ok && i < mondays; i++) {
        ok = TL_PUSH(&layout->mondays,
                     tl_monday(trial->settings->week_zone, diary->span.start, (int64_t)i));
    }
    return ok;
}

void tl_weekly_layout_free(tl_weekly_layout *layout) {
    TL_ARRAY_FREE(&layout->rests);
    TL_ARRAY_FREE(&layout->mondays);
}

bool tl_weekly_read(const tl_trial *trial, const tl_weekly_layout *layout,
                    tl_weekly_reading *reading) {
    const tl_weekly_case weeks = {trial->settings, layout->rests.items, layout->rests.count,
                                  layout->mondays.items};
    /* Records that are one rest from end to end need no reading. */
    return layout->rests.count < 2 || tl_weekly_search(&weeks, reading);
}
