/* Art. 6(2) and 6(3): at most 56 hours of driving in a week, and 90 in two weeks running. */
#include "rules/trial.h"

static void lay_out_weeks(tl_trial *trial) {
    const tl_diary *diary = &trial->diary;
    const tl_zone *zone = trial->settings->week_zone;
    tl_span week = {0, tl_monday(zone, diary->span.start, 0)};
    while (week.end < diary->span.end && !trial->failed) {
        week = (tl_span){week.end, tl_monday(zone, week.end, 1)};
        TL_TRIAL_PUSH(trial, &trial->verdict.weeks,
                      (tl_week){.start = week.start,
                                .end = week.end,
                                .driving = tl_diary_total(diary, TL_DRIVEN, week),
                                .working = tl_diary_total(diary, TL_WORKED, week)});
    }
}

static void judge_week(tl_trial *trial, const tl_week *week) {
    if (week->driving > TL_WEEKLY_DRIVING) {
        const tl_span span = {week->start, week->end};
        tl_trial_charge(trial, TL_GROUND_WEEKLY_DRIVING, span, week->driving, TL_WEEKLY_DRIVING);
        tl_trial_days(trial, TL_ROLE_DRIVING, span);
    }
}

static void judge_fortnight(tl_trial *trial, const tl_week *first, const tl_week *second) {
    const int64_t driving = first->driving + second->driving;
    if (driving <= TL_FORTNIGHT_DRIVING) {
        return;
    }
    const tl_span span = {first->start, second->end};
    tl_trial_charge(trial, TL_GROUND_FORTNIGHT_DRIVING, span, driving, TL_FORTNIGHT_DRIVING)
        ->figure = first->driving;
    tl_trial_days(trial, TL_ROLE_DRIVING, span);

    /* Had the longer week kept to its own limit, would the two have kept to theirs? */
    const tl_week *longer = first->driving > second->driving ? first : second;
    if (driving - longer->driving + TL_WEEKLY_DRIVING <= TL_FORTNIGHT_DRIVING) {
        tl_trial_cause(trial, TL_RULE_WEEKLY_DRIVING, longer->start);
    }
}

void tl_judge_weekly_driving(tl_trial *trial) {
    lay_out_weeks(trial);
    const tl_week *weeks = trial->verdict.weeks.items;
    for (size_t i = 0; i < trial->verdict.weeks.count; i++) {
        judge_week(trial, &weeks[i]);
        if (i > 0) {
            judge_fortnight(trial, &weeks[i - 1], &weeks[i]);
        }
    }
}
