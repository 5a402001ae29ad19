/* Art. 6(1): at most nine hours of driving between two daily rests, and ten twice a week. */
#include "rules/seriousness.h"
#include "rules/trial.h"

#define REST_SPARING_THE_WORST_CLASS TL_HM(4, 30)

static bool closes_the_day(const tl_trial *trial, size_t rest) {
    const tl_rest_use *use = &trial->rest_uses[rest];
    const int64_t length = tl_span_length(trial->diary.rests.items[rest]);
    if (length >= TL_REDUCED_DAILY_REST || use->last_piece != rest ||
        rest + 1 == trial->diary.rests.count) {
        return true;
    }
    /* Decision C(2011) 3759: a daily rest that was too short still closes the total. */
    switch (trial->settings->day_ends_at) {
    case TL_DAY_ENDS_AT_SEVEN_HOURS:
        return length >= TL_REST_CLOSING_A_DAY;
    case TL_DAY_ENDS_AT_SEVEN_IN_WINDOW:
        return use->in_window >= TL_REST_CLOSING_A_DAY;
    default:
        return false;
    }
}

static tl_shift sum_up(const tl_trial *trial, tl_span span, size_t rest) {
    const tl_diary *diary = &trial->diary;
    const tl_rest_use *use = &trial->rest_uses[rest];
    tl_shift shift = {
        .start = span.start,
        .end = span.end,
        .night = tl_diary_total_at_night(diary, TL_WORKED, span, tl_working_night(trial->settings)),
        .rest_end = diary->rests.items[use->last_piece].end,
        .rest_kind = use->kind,
    };
    if (shift.rest_end - shift.end >= TL_REDUCED_WEEKLY_REST) {
        shift.rest_kind = TL_REST_WEEKLY;
    }
    int64_t *const totals[TL_ACTIVITY_COUNT] = {[TL_UNKNOWN] = &shift.unrecorded,
                                                [TL_REST] = &shift.breaks,
                                                [TL_AVAILABILITY] = &shift.availability,
                                                [TL_WORK] = &shift.work,
                                                [TL_DRIVING] = &shift.driving};
    for (size_t i = tl_diary_block_at(diary, span.start);
         i < diary->blocks.count && diary->blocks.items[i].start < span.end; i++) {
        const tl_diary_block *block = &diary->blocks.items[i];
        *totals[block->unrecorded ? TL_UNKNOWN : block->activity] += block->end - block->start;
    }
    shift.extended = shift.driving > TL_DAILY_DRIVING;
    return shift;
}

static tl_week *week_of_extension(const tl_trial *trial, tl_span driving) {
    switch (trial->settings->extension_week) {
    case TL_EXTENSION_AT_START:
        return tl_trial_week_at(trial, driving.start);
    case TL_EXTENSION_AT_END:
        return tl_trial_week_at(trial, driving.end - 1);
    default:
        return tl_trial_week_at(
            trial, tl_diary_passes(&trial->diary, TL_DRIVEN, driving.start, TL_DAILY_DRIVING));
    }
}

/* What the rests inside the day mean for its finding. */
static void weigh_rests(tl_trial *trial, tl_ruling *ruling) {
    const tl_diary *diary = &trial->diary;
    tl_finding *finding = &ruling->finding;
    for (size_t i = tl_spans_find(&diary->rests, finding->start);
         i < diary->rests.count && diary->rests.items[i].end < finding->end; i++) {
        const tl_span rest = diary->rests.items[i];
        if (finding->severity == TL_MOST_SERIOUS && finding->start < TL_TABLES_OF_2022 &&
            tl_span_length(rest) >= REST_SPARING_THE_WORST_CLASS) {
            finding->severity = TL_VERY_SERIOUS;
        }
        const int64_t before =
            tl_diary_total(diary, TL_DRIVEN, (tl_span){finding->start, rest.end});
        const bool joins_two_lawful_days =
            tl_max(before, finding->measured - before) <= finding->limit;
        if (trial->rest_uses[i].fell_short && joins_two_lawful_days &&
            tl_span_length(rest) >= TL_SPLIT_REST_FIRST_PART) {
            tl_trial_cause(trial, TL_RULE_DAILY_REST, trial->rest_uses[i].window_opens);
        }
    }
}

static void judge_extended_day(tl_trial *trial, const tl_shift *shift) {
    const tl_span span =
        tl_diary_trim(&trial->diary, TL_DRIVEN, (tl_span){shift->start, shift->end});
    const bool may_extend = week_of_extension(trial, span)->extensions++ < TL_EXTENSIONS_A_WEEK;
    const int64_t limit = may_extend ? TL_EXTENDED_DRIVING : TL_DAILY_DRIVING;
    if (shift->driving > limit) {
        const tl_ground ground = may_extend ? TL_GROUND_DAILY_DRIVING : TL_GROUND_NO_EXTENSION_LEFT;
        weigh_rests(trial, tl_trial_charge(trial, ground, span, shift->driving, limit));
        tl_trial_runs(trial, TL_ROLE_DRIVING, span, 0);
    }
}

void tl_judge_daily_driving(tl_trial *trial) {
    const tl_spans *rests = &trial->diary.rests;
    tl_time start = rests->items[0].end;
    for (size_t i = 1; i < rests->count; i++) {
        if (!closes_the_day(trial, i)) {
            continue;
        }
        const tl_shift shift = sum_up(trial, (tl_span){start, rests->items[i].start}, i);
        TL_TRIAL_PUSH(trial, &trial->verdict.shifts, shift);
        if (shift.extended) {
            judge_extended_day(trial, &shift);
        }
        /* Driving on and off a ferry, inside the rest, belongs to no day. */
        start = shift.rest_end;
        i = trial->rest_uses[i].last_piece;
    }
}
