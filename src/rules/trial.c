#include "rules/trial.h"

#include "rules/seriousness.h"

static void (*const rules_in_order[])(tl_trial *trial) = {
    tl_judge_weekly_driving, tl_judge_breaks,    tl_judge_weekly_rest, tl_judge_days,
    tl_judge_night_driving,  tl_note_article_12, tl_judge_weekly_work, tl_judge_average_work,
};

bool tl_trial_run(const tl_case *subject, tl_activity gaps_read_as, tl_trial *trial) {
    trial->settings = subject->settings;
    trial->annotations = subject->annotations;
    trial->gaps_read_as = gaps_read_as;
    trial->failed = !tl_diary_build(subject->periods, subject->period_count, gaps_read_as,
                                    subject->settings, &trial->diary);
    const bool has_records = trial->diary.blocks.count > 0;
    for (size_t i = 0; has_records && !trial->failed && i < TL_COUNT(rules_in_order); i++) {
        rules_in_order[i](trial);
    }
    return !trial->failed;
}

void tl_trial_free(tl_trial *trial) {
    tl_diary_free(&trial->diary);
    tl_verdict_free(&trial->verdict);
    TL_ARRAY_FREE(&trial->charges);
    TL_ARRAY_FREE(&trial->weekly_rests);
    TL_ARRAY_FREE(&trial->tours);
    TL_ARRAY_FREE(&trial->days);
    free(trial->rest_uses);
    trial->rest_uses = NULL;
    free(trial->prospects);
    trial->prospects = NULL;
    free(trial->day_readings);
    trial->day_readings = NULL;
}

/* A holiday with the card out would otherwise give a possible finding for each of its days. Those
 * at its ends, which touch a record, stay. */
static bool rests_on_no_record(const tl_trial *trial, tl_span span) {
    if (trial->settings->unknown != TL_GAPS_BOTH_WAYS || trial->gaps_read_as != TL_WORK) {
        return false;
    }
    const size_t at = tl_diary_block_at(&trial->diary, span.start);
    if (at == trial->diary.blocks.count) {
        return false;
    }
    const tl_diary_block *block = &trial->diary.blocks.items[at];
    return block->unrecorded && block->start < span.start && span.end <= block->end;
}

tl_ruling *tl_trial_charge(tl_trial *trial, tl_ground ground, tl_span span, int64_t measured,
                           int64_t limit) {
    const tl_ruling ruling = {
        .finding = {.rule = tl_ground_rule(ground),
                    .status = TL_INFRINGEMENT,
                    .severity =
                        tl_seriousness(trial->settings, ground, measured, limit, span.start),
                    .start = span.start,
                    .end = span.end,
                    .measured = measured,
                    .limit = limit,
                    .article = tl_ground_article(ground, trial->settings->regime)},
        .ground = ground,
        .first_part = trial->verdict.parts.count,
        .follows = TL_NO_INDEX,
        .gap = TL_NO_INDEX,
        .gaps_read_as = trial->gaps_read_as,
    };
    trial->discarded = (tl_charge){.ruling = ruling};
    trial->open_charge = &trial->discarded;
    if (!rests_on_no_record(trial, span) &&
        !TL_TRIAL_PUSH(trial, &trial->charges, trial->discarded)) {
        trial->open_charge = &TL_LAST(&trial->charges);
    }
    return &trial->open_charge->ruling;
}

tl_trial_mark tl_trial_mark_now(const tl_trial *trial) {
    return (tl_trial_mark){trial->charges.count, trial->verdict.parts.count};
}

void tl_trial_rewind(tl_trial *trial, tl_trial_mark mark) {
    trial->charges.count = mark.charges;
    trial->verdict.parts.count = mark.parts;
}

int64_t tl_charge_weight(const tl_charge *charge) {
    return tl_max(1, tl_risk_points(charge->ruling.finding.severity));
}

void tl_trial_cause(tl_trial *trial, tl_rule rule, tl_time start) {
    trial->open_charge->has_cause = true;
    trial->open_charge->cause_rule = rule;
    trial->open_charge->cause_start = start;
}

void tl_trial_part(tl_trial *trial, tl_role role, tl_span span, int64_t seconds, bool counted) {
    if (trial->open_charge != &trial->discarded &&
        !TL_TRIAL_PUSH(trial, &trial->verdict.parts,
                       (tl_part){span.start, span.end, seconds, role, counted})) {
        trial->open_charge->ruling.part_count++;
    }
}

static bool plays(const tl_diary_block *block, tl_role role) {
    return role == TL_ROLE_BREAK ? block->is_break
                                 : block->activity >= (role == TL_ROLE_WORK ? TL_WORK : TL_DRIVING);
}

void tl_trial_runs(tl_trial *trial, tl_role role, tl_span span, int64_t counted_from) {
    const tl_diary_block *blocks = trial->diary.blocks.items;
    const size_t count = trial->diary.blocks.count;
    size_t i = tl_diary_block_at(&trial->diary, span.start);
    for (; i < count && blocks[i].start < span.end; i++) {
        if (!plays(&blocks[i], role)) {
            continue;
        }
        tl_span run = {tl_max(blocks[i].start, span.start), 0};
        while (i + 1 < count && blocks[i].end < span.end && plays(&blocks[i + 1], role)) {
            i++;
        }
        run.end = tl_min(blocks[i].end, span.end);
        tl_trial_part(trial, role, run, tl_span_length(run), tl_span_length(run) >= counted_from);
    }
}

void tl_trial_days(tl_trial *trial, tl_role role, tl_span span) {
    const tl_measure measure = role == TL_ROLE_DRIVING ? TL_DRIVEN : TL_WORKED;
    const tl_night_time whole_day = {trial->settings->week_zone, 0, TL_DAY};
    while (span.start < span.end) {
        const tl_span day = {span.start,
                             tl_min(tl_next_night(whole_day, span.start).end, span.end)};
        const int64_t total = tl_diary_total(&trial->diary, measure, day);
        if (total > 0) {
            tl_trial_part(trial, role, tl_diary_trim(&trial->diary, measure, day), total, true);
        }
        span.start = day.end;
    }
}

tl_week *tl_trial_week_at(const tl_trial *trial, tl_time time) {
    tl_week *weeks = trial->verdict.weeks.items;
    const int64_t last = (int64_t)trial->verdict.weeks.count - 1;
    /* A change of the clocks can put the estimate out by one. */
    int64_t at = tl_max(0, tl_min((time - weeks[0].start) / TL_WEEK - 1, last));
    while (at < last && weeks[at].end <= time) {
        at++;
    }
    return &weeks[at];
}
