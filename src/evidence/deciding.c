#include "evidence/deciding.h"

#include "analysis/judge.h"
#include "evidence/trace.h"

enum {
    MOST_PROBES = 200 /* each one judges the driver twice more */
};

static bool is_harder(const tl_retrial *trial, tl_outcome outcome, const tl_contrast *best,
                      const tl_finding *finding) {
    if (outcome.fate == TL_FATE_HOLDS) {
        return best->outcome.fate == TL_FATE_HOLDS &&
               tl_measure_is_worse(finding->rule, best->outcome.measured, outcome.measured);
    }
    if (best->trial == NULL || best->outcome.fate == TL_FATE_HOLDS) {
        return true;
    }
    const int order = tl_order(trial->variant.standing, best->trial->variant.standing);
    return order != 0 ? order < 0 : outcome.fate > best->outcome.fate;
}

static void choose(const tl_study *study, const tl_finding *finding, tl_contrast *contrast) {
    const tl_seconds_basis seconds = tl_seconds_behind(study->driver, tl_finding_span(finding));
    contrast->outcome = (tl_outcome){TL_FATE_HOLDS, finding, true, finding->measured};
    for (size_t i = 0; i < study->trials.count; i++) {
        const tl_retrial *trial = &study->trials.items[i];
        const tl_variant *variant = &trial->variant;
        if (tl_variant_rereads_seconds(variant) && variant->kind != TL_VARIANT_EXACT &&
            tl_variant_touches(variant, finding->rule, seconds)) {
            const tl_outcome outcome = tl_outcome_in(study->driver, finding, &trial->verdict);
            if (is_harder(trial, outcome, contrast, finding)) {
                contrast->trial = trial;
                contrast->outcome = outcome;
            }
        }
    }
}

static bool append_between(const tl_periods *from, tl_time start, tl_time end, tl_periods *to) {
    bool done = true;
    for (size_t i = 0; done && i < from->count; i++) {
        const tl_period *period = &from->items[i];
        const tl_period part = {tl_max(period->start, start), tl_min(period->end, end),
                                period->state};
        done = part.start >= part.end || tl_periods_append(to, part);
    }
    return done;
}

/* The finding's fate under `most`, with one minute taken from `one`. */
static bool probe(const tl_driver *driver, const tl_finding *finding, const tl_periods *most,
                  const tl_periods *one, tl_time minute, tl_fate *fate) {
    tl_periods mixed = {0};
    tl_verdict verdict = {0};
    bool done = append_between(most, TL_TIME_MIN, minute, &mixed) &&
                append_between(one, minute, minute + TL_MINUTE, &mixed) &&
                append_between(most, minute + TL_MINUTE, TL_TIME_MAX, &mixed);
    tl_case subject = tl_driver_case(driver);
    subject.periods = mixed.items;
    subject.period_count = mixed.count;
    done = done && tl_judge(&subject, &verdict);
    *fate = tl_outcome_in(driver, finding, &verdict).fate;
    tl_verdict_free(&verdict);
    TL_ARRAY_FREE(&mixed);
    return done;
}

static bool weigh(const tl_driver *driver, const tl_finding *finding, const tl_contrast *contrast,
                  tl_turned_minute *turned) {
    const tl_periods *own = &driver->timeline.minutes;
    tl_fate alone = TL_FATE_HOLDS;
    tl_fate without = TL_FATE_HOLDS;
    const bool done = probe(driver, finding, own, &contrast->minutes, turned->minute, &alone) &&
                      probe(driver, finding, &contrast->minutes, own, turned->minute, &without);
    turned->decides = alone == contrast->outcome.fate || without != contrast->outcome.fate;
    return done;
}

bool tl_contrast_find(const tl_study *study, const tl_finding *finding, tl_span reach,
                      tl_contrast *contrast) {
    const tl_driver *driver = study->driver;
    *contrast = (tl_contrast){0};
    choose(study, finding, contrast);
    if (contrast->trial == NULL) {
        return true;
    }
    bool done = tl_variant_periods(driver, &contrast->trial->variant, &contrast->minutes);
    for (tl_time minute = reach.start; done && minute < reach.end; minute += TL_MINUTE) {
        tl_turned_minute turned = {.minute = minute,
                                   .own = tl_state_at(&driver->timeline.minutes, minute).activity,
                                   .other = tl_state_at(&contrast->minutes, minute).activity};
        if (turned.own != turned.other) {
            const bool probed =
                contrast->outcome.fate != TL_FATE_HOLDS && contrast->turned.count < MOST_PROBES;
            done = (!probed || weigh(driver, finding, contrast, &turned)) &&
                   TL_PUSH(&contrast->turned, turned);
        }
    }
    return done;
}

void tl_contrast_free(tl_contrast *contrast) {
    TL_ARRAY_FREE(&contrast->minutes);
    TL_ARRAY_FREE(&contrast->turned);
}

const tl_turned_minute *tl_turned_at(const tl_contrast *contrast, tl_time minute) {
    for (size_t i = 0; contrast != NULL && i < contrast->turned.count; i++) {
        if (contrast->turned.items[i].minute == minute) {
            return &contrast->turned.items[i];
        }
    }
    return NULL;
}
