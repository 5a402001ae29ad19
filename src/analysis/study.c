#include "analysis/study.h"

#include "base/clock.h"

bool tl_study_run(const tl_driver *driver, const tl_variants *variants, tl_study *study) {
    *study = (tl_study){.driver = driver};
    bool done = true;
    for (size_t i = 0; done && i < variants->count; i++) {
        const tl_variant *variant = &variants->items[i];
        done = TL_PUSH(&study->trials, (tl_retrial){.variant = *variant}) &&
               tl_variant_judge(driver, variant, &TL_LAST(&study->trials).verdict);
    }
    return done;
}

void tl_study_free(tl_study *study) {
    for (size_t i = 0; i < study->trials.count; i++) {
        tl_verdict_free(&study->trials.items[i].verdict);
    }
    TL_ARRAY_FREE(&study->trials);
}

tl_outcome tl_outcome_in(const tl_driver *driver, const tl_finding *finding,
                         const tl_verdict *verdict) {
    tl_outcome outcome = {.finding = tl_counterpart(&driver->verdict, finding, verdict)};
    if (outcome.finding == NULL) {
        outcome.fate = TL_FATE_DISAPPEARS;
        outcome.is_measured =
            tl_measure(verdict, finding->rule, tl_finding_span(finding), &outcome.measured);
        return outcome;
    }
    const bool same_class = outcome.finding->status == finding->status &&
                            outcome.finding->severity == finding->severity;
    outcome.fate = same_class ? TL_FATE_HOLDS : TL_FATE_CHANGES_CLASS;
    outcome.is_measured = true;
    outcome.measured = outcome.finding->measured;
    return outcome;
}

tl_seconds_basis tl_seconds_behind(const tl_driver *driver, tl_span span) {
    /* The minutes on either side decide where the span begins and ends. */
    const tl_span wide = {span.start - TL_MINUTE, span.end + TL_MINUTE};
    const tl_timeline *timeline = &driver->timeline;
    int64_t known = 0;
    int64_t recorded = 0;
    for (size_t i = tl_periods_find(timeline->minutes.items, timeline->minutes.count, wide.start);
         i < timeline->minutes.count && timeline->minutes.items[i].start < wide.end; i++) {
        const tl_period *period = &timeline->minutes.items[i];
        if (period->state.activity != TL_UNKNOWN) {
            known += tl_overlap(wide, (tl_span){period->start, period->end});
        }
    }
    for (size_t i = 0; i < timeline->records.count; i++) {
        const tl_period *period = &timeline->records.items[i].period;
        recorded += tl_overlap(wide, (tl_span){period->start, period->end});
    }
    if (recorded == 0) {
        return timeline->runs.count > 0 ? TL_SECONDS_ALL : TL_SECONDS_NONE;
    }
    return known > recorded ? TL_SECONDS_SOME : TL_SECONDS_NONE;
}

bool tl_variant_touches(const tl_variant *variant, tl_rule rule, tl_seconds_basis seconds) {
    return (variant->rules & TL_RULE_BIT(rule)) != 0 &&
           (seconds != TL_SECONDS_NONE || !tl_variant_rereads_seconds(variant));
}

static void widen(tl_spread *spread, tl_outcome outcome) {
    spread->readings++;
    spread->fate = outcome.fate > spread->fate ? outcome.fate : spread->fate;
    spread->changes += outcome.fate == TL_FATE_CHANGES_CLASS;
    spread->disappearances += outcome.fate == TL_FATE_DISAPPEARS;
    if (outcome.is_measured) {
        spread->lowest = tl_min(spread->lowest, outcome.measured);
        spread->highest = tl_max(spread->highest, outcome.measured);
    }
    if (outcome.finding != NULL) {
        const tl_severity severity = outcome.finding->severity;
        spread->mildest = severity < spread->mildest ? severity : spread->mildest;
        spread->gravest = severity > spread->gravest ? severity : spread->gravest;
    }
}

tl_sensitivity tl_study_sensitivity(const tl_study *study, const tl_finding *finding) {
    const tl_spread alone = {.lowest = finding->measured,
                             .highest = finding->measured,
                             .mildest = finding->severity,
                             .gravest = finding->severity};
    tl_sensitivity result = {alone,
                             {alone, alone, alone},
                             tl_seconds_behind(study->driver, tl_finding_span(finding)),
                             finding->status};
    for (size_t i = 1; i < study->trials.count; i++) {
        const tl_retrial *trial = &study->trials.items[i];
        if (tl_variant_touches(&trial->variant, finding->rule, result.seconds)) {
            const tl_outcome outcome = tl_outcome_in(study->driver, finding, &trial->verdict);
            widen(&result.all, outcome);
            widen(&result.by_standing[trial->variant.standing], outcome);
        }
    }
    return result;
}

static uint32_t rules_broken(const tl_driver *driver) {
    uint32_t rules = 0;
    for (size_t i = 0; i < driver->verdict.rulings.count; i++) {
        rules |= TL_RULE_BIT(driver->verdict.rulings.items[i].finding.rule);
    }
    return rules;
}

static bool add_sensitivity(const tl_fleet *fleet, tl_driver *driver) {
    const tl_rulings *rulings = &driver->verdict.rulings;
    tl_variants variants = {0};
    tl_study study = {0};
    bool done = tl_variants_for(fleet, driver, rules_broken(driver), &variants) &&
                tl_study_run(driver, &variants, &study);
    for (size_t i = 0; done && i < rulings->count; i++) {
        done =
            TL_PUSH(&driver->sensitivity, tl_study_sensitivity(&study, &rulings->items[i].finding));
    }
    tl_study_free(&study);
    TL_ARRAY_FREE(&variants);
    return done;
}

bool tl_analysis_add_sensitivity(tl_analysis *analysis, tl_error *error) {
    if (!tl_sensitivity_wanted(analysis->settings)) {
        return true;
    }
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        tl_driver *driver = &analysis->drivers.items[i];
        if (driver->verdict.rulings.count > 0 && !add_sensitivity(analysis->fleet, driver)) {
            return tl_out_of_memory(error);
        }
    }
    return true;
}
