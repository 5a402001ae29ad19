#include "rules/working_time.h"

static void add_work(tl_shift_work *sums, const tl_diary_block *block, tl_span longest_pause) {
    if (sums->work == 0) {
        sums->span.start = block->start;
    }
    if (sums->work == 0 || tl_span_length(longest_pause) >= TL_SHIFT_BREAK_PART) {
        sums->last = (tl_work_stretch){.span.start = block->start};
    } else if (tl_span_length(longest_pause) > tl_span_length(sums->last.longest_pause)) {
        sums->last.longest_pause = longest_pause;
    }
    sums->span.end = sums->last.span.end = block->end;
    sums->work += block->end - block->start;
    sums->last.work += block->end - block->start;
    if (sums->last.work > sums->longest.work) {
        sums->longest = sums->last;
    }
}

tl_shift_work tl_work_of_shift(const tl_diary *diary, const tl_shift *shift) {
    tl_shift_work sums = {0};
    tl_span pause = {shift->start, shift->start};
    tl_span longest_pause = pause; /* this and the next: since the last work */
    int64_t breaks = 0;
    for (size_t i = tl_diary_block_at(diary, shift->start);
         i < diary->blocks.count && diary->blocks.items[i].start < shift->end; i++) {
        const tl_diary_block *block = &diary->blocks.items[i];
        if (block->is_break) {
            pause.end = block->end;
            continue;
        }
        const int64_t length = tl_span_length(pause);
        breaks += length >= TL_SHIFT_BREAK_PART ? length : 0;
        longest_pause = length > tl_span_length(longest_pause) ? pause : longest_pause;
        pause = (tl_span){block->end, block->end};
        if (block->activity >= TL_WORK) {
            sums.breaks += sums.work > 0 ? breaks : 0;
            add_work(&sums, block, longest_pause);
            breaks = 0;
            longest_pause = pause;
        }
    }
    return sums;
}

/* Where the driving in the span needed a break under Art. 7 too, it is the same missing break. */
static void link_to_driving_break(tl_trial *trial, tl_span span) {
    const tl_parts *periods = &trial->verdict.driving_periods;
    size_t low = 0;
    for (size_t high = periods->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (periods->items[middle].start < span.start) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    for (; low < periods->count && periods->items[low].start < span.end; low++) {
        if (periods->items[low].seconds > TL_DRIVING_PERIOD) {
            tl_trial_cause(trial, TL_RULE_BREAK, periods->items[low].start);
            return;
        }
    }
}

/* Art. 5: breaks of 30 minutes in more than six hours of work and 45 in more than nine, and never
 * more than six hours without one. */
static void judge_breaks(tl_trial *trial, const tl_shift *shift) {
    const tl_shift_work sums = tl_work_of_shift(&trial->diary, shift);
    const int64_t needed = sums.work > TL_LONG_SHIFT      ? TL_LONG_SHIFT_BREAKS
                           : sums.work > TL_UNBROKEN_WORK ? TL_SHIFT_BREAKS
                                                          : 0;
    const bool may_go_on = shift->rest_kind == TL_REST_UNFINISHED &&
                           shift->rest_end - shift->end < TL_REST_CLOSING_A_DAY;
    const bool too_long_unbroken = sums.longest.work > TL_UNBROKEN_WORK;
    if (sums.breaks < needed && !(may_go_on && too_long_unbroken)) {
        tl_ruling *ruling =
            tl_trial_charge(trial, TL_GROUND_SHIFT_BREAKS, sums.span, sums.breaks, needed);
        ruling->finding.status = may_go_on ? TL_PENDING : TL_INFRINGEMENT;
        ruling->figure = sums.work;
        tl_trial_runs(trial, TL_ROLE_WORK, sums.span, TL_COUNT_NONE);
        tl_trial_runs(trial, TL_ROLE_BREAK, sums.span, TL_SHIFT_BREAK_PART);
        link_to_driving_break(trial, sums.span);
    } else if (too_long_unbroken) {
        const tl_span pause = sums.longest.longest_pause;
        tl_trial_charge(trial, TL_GROUND_SIX_HOURS_UNBROKEN, sums.longest.span,
                        tl_span_length(pause), TL_SHIFT_BREAK_PART)
            ->figure = sums.longest.work;
        tl_trial_runs(trial, TL_ROLE_WORK, sums.longest.span, TL_COUNT_NONE);
        if (pause.start < pause.end) {
            tl_trial_part(trial, TL_ROLE_BREAK, pause, tl_span_length(pause), true);
        }
        link_to_driving_break(trial, sums.longest.span);
    }
}

/* Art. 4(a): at most 60 hours in a week. */
static void judge_week(tl_trial *trial, const tl_week *week) {
    if (week->working <= TL_WEEKLY_WORK) {
        return;
    }
    const tl_span span = {week->start, week->end};
    tl_trial_charge(trial, TL_GROUND_WEEKLY_WORK, span, week->working, TL_WEEKLY_WORK);
    tl_trial_days(trial, TL_ROLE_WORK, span);
    if (week->working - TL_WEEKLY_WORK <= week->driving - TL_WEEKLY_DRIVING) {
        tl_trial_cause(trial, TL_RULE_WEEKLY_DRIVING, week->start);
    }
}

/* Art. 7(1): with any night work, at most ten hours in 24. A daily rest begins a new 24 hours. */
static void judge_night_work(tl_trial *trial, tl_span day) {
    const tl_diary *diary = &trial->diary;
    day.end = tl_min(day.end, day.start + TL_WINDOW);
    const int64_t work = tl_diary_total(diary, TL_WORKED, day);
    const int64_t limit = tl_night_work_limit(trial->settings);
    if (work <= limit) {
        return;
    }
    const int64_t at_night =
        tl_diary_total_at_night(diary, TL_WORKED, day, tl_working_night(trial->settings));
    if (at_night > 0) {
        const tl_span span = tl_diary_trim(diary, TL_WORKED, day);
        tl_trial_charge(trial, TL_GROUND_NIGHT_WORK, span, work, limit)->figure = at_night;
        tl_trial_runs(trial, TL_ROLE_WORK, span, 0);
    }
}

void tl_judge_daily_work(tl_trial *trial) {
    if (trial->settings->no_working_time) {
        return;
    }
    for (size_t i = 0; i < trial->verdict.shifts.count; i++) {
        judge_breaks(trial, &trial->verdict.shifts.items[i]);
    }
    for (size_t i = 0; i < trial->days.count; i++) {
        judge_night_work(trial, trial->days.items[i]);
    }
}

void tl_judge_weekly_work(tl_trial *trial) {
    for (size_t i = 0; !trial->settings->no_working_time && i < trial->verdict.weeks.count; i++) {
        judge_week(trial, &trial->verdict.weeks.items[i]);
    }
}
