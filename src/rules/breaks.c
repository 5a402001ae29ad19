/* Art. 7: after four and a half hours of driving, a break of 45 minutes. Once it is complete the
 * count starts from nothing (case C-116/92, Charlton). */
#include "rules/trial.h"

typedef struct {
    tl_span span; /* from its first driving to its last */
    int64_t driving;
    int64_t longest_pause;      /* since the last valid break */
    int64_t longest_inside;     /* of the pauses with driving on both sides */
    int64_t longest_since_last; /* and of those after the last driving so far */
    tl_span work_at_the_limit;  /* empty if there is none */
} driving_period;

static bool completes_the_break(const tl_rule_settings *settings, int64_t earlier, tl_span pause) {
    const int64_t length = tl_span_length(pause);
    if (length >= TL_BREAK) {
        return true;
    }
    if (earlier < TL_BREAK_FIRST_PART) {
        return false;
    }
    /* Occasional passenger services may take the two parts in any proportion. */
    return length >= TL_BREAK_SECOND_PART ||
           (tl_in_force(settings, TL_BREAK_SPLIT_FREELY, pause.start) &&
            length >= TL_BREAK_FIRST_PART && earlier + length >= TL_BREAK);
}

static void judge_period(tl_trial *trial, const driving_period *period) {
    if (period->driving == 0) {
        return;
    }
    TL_TRIAL_PUSH(
        trial, &trial->verdict.driving_periods,
        (tl_part){period->span.start, period->span.end, period->driving, TL_ROLE_DRIVING, true});

    const tl_span work = period->work_at_the_limit;
    if (period->driving > TL_DRIVING_PERIOD) {
        tl_trial_charge(trial, TL_GROUND_BREAK, period->span, period->driving, TL_DRIVING_PERIOD)
            ->figure = period->longest_inside;
    } else if (trial->settings->break_before_work && work.start < work.end) {
        tl_trial_charge(trial, TL_GROUND_WORK_BEFORE_BREAK, (tl_span){period->span.start, work.end},
                        period->driving, TL_DRIVING_PERIOD)
            ->figure = work.start;
        tl_trial_part(trial, TL_ROLE_WORK, work, tl_span_length(work), false);
    } else {
        return;
    }
    tl_trial_runs(trial, TL_ROLE_DRIVING, period->span, 0);
    tl_trial_runs(trial, TL_ROLE_BREAK, period->span, TL_COUNT_NONE);
}

static void add_duty(driving_period *period, const tl_diary_block *block) {
    if (block->activity == TL_DRIVING) {
        if (period->driving == 0) {
            period->span.start = block->start;
        } else {
            period->longest_inside = tl_max(period->longest_inside, period->longest_since_last);
        }
        period->longest_since_last = 0;
        period->span.end = block->end;
        period->driving += block->end - block->start;
    } else if (block->activity == TL_WORK && period->driving == TL_DRIVING_PERIOD &&
               tl_span_length(period->work_at_the_limit) == 0) {
        period->work_at_the_limit = (tl_span){block->start, block->end};
    }
}

static bool is_a_pause(const tl_trial *trial, const tl_diary_block *block) {
    return block->is_break || (block->activity == TL_AVAILABILITY &&
                               tl_in_force(trial->settings, TL_WAITING_IS_A_BREAK, block->start));
}

/* Returns the weight of the findings. */
static int64_t judge_from(tl_trial *trial, tl_trial_mark start, bool opens_with_a_first_part) {
    const tl_diary *diary = &trial->diary;
    tl_trial_rewind(trial, start);
    trial->verdict.driving_periods.count = 0;
    driving_period period = {0};
    tl_span pause = {diary->span.start, diary->span.start};
    for (size_t i = 0; i < diary->blocks.count; i++) {
        const tl_diary_block *block = &diary->blocks.items[i];
        if (is_a_pause(trial, block)) {
            pause.end = block->end;
            continue;
        }
        if ((pause.start == diary->span.start && !opens_with_a_first_part) ||
            completes_the_break(trial->settings, period.longest_pause, pause)) {
            judge_period(trial, &period);
            period = (driving_period){0};
        } else {
            period.longest_pause = tl_max(period.longest_pause, tl_span_length(pause));
            period.longest_since_last = tl_max(period.longest_since_last, tl_span_length(pause));
        }
        add_duty(&period, block);
        pause = (tl_span){block->end, block->end};
    }
    judge_period(trial, &period);
    trial->outlook.driven_since_break = period.driving;
    int64_t weight = 0;
    for (size_t i = start.charges; i < trial->charges.count; i++) {
        weight += tl_charge_weight(&trial->charges.items[i]);
    }
    return weight;
}

static bool may_open_with_a_first_part(const tl_trial *trial) {
    const tl_diary *diary = &trial->diary;
    int64_t length = 0;
    for (size_t i = 0; i < diary->blocks.count && is_a_pause(trial, &diary->blocks.items[i]); i++) {
        length = diary->blocks.items[i].end - diary->span.start;
    }
    return length >= TL_BREAK_FIRST_PART && length < TL_BREAK;
}

/* A short pause that opens the records may be the end of a rest, or the first part of a break. The
 * second restarts the count sooner, which can help or harm, so the driver gets the milder. */
void tl_judge_breaks(tl_trial *trial) {
    const tl_trial_mark start = tl_trial_mark_now(trial);
    const int64_t after_a_rest = judge_from(trial, start, false);
    if (!may_open_with_a_first_part(trial)) {
        return;
    }
    const int64_t driven = trial->outlook.driven_since_break;
    const int64_t after_a_part = judge_from(trial, start, true);
    if (after_a_part > after_a_rest ||
        (after_a_part == after_a_rest && trial->outlook.driven_since_break >= driven)) {
        judge_from(trial, start, false);
    }
}
