#include "evidence/dossier.h"

#include <string.h>

static bool reaches_into(const tl_finding *finding, tl_span period) {
    return finding->start < period.end && tl_max(finding->end, finding->start + 1) > period.start;
}

static bool is_asked_about(const tl_dossier *dossier, const tl_finding *finding) {
    const tl_question *question = &dossier->question;
    return question->finding != NULL
               ? strcmp(finding->id, question->finding) == 0
               : reaches_into(finding, question->period) || finding == dossier->answer.finding;
}

static tl_span widened_to_minutes(tl_span span) {
    return (tl_span){tl_floor(span.start, TL_MINUTE) - TL_MINUTE,
                     tl_floor(span.end - 1, TL_MINUTE) + 2 * TL_MINUTE};
}

static tl_span reach_of(const tl_verdict *verdict, const tl_ruling *ruling) {
    tl_span reach = tl_finding_span(&ruling->finding);
    for (size_t i = 0; i < ruling->part_count; i++) {
        const tl_part *part = &verdict->parts.items[ruling->first_part + i];
        reach = (tl_span){tl_min(reach.start, part->start), tl_max(reach.end, part->end)};
    }
    return widened_to_minutes(reach);
}

/* Minutes must be offered in order of time. */
static void offer_close_up(tl_point *point, tl_time minute) {
    const size_t count = point->close_up_count;
    if (count < TL_MOST_CLOSE_UPS && (count == 0 || minute >= point->close_ups[count - 1].end)) {
        const tl_time start = minute - TL_CLOSE_UP_MINUTES / 2 * TL_MINUTE;
        point->close_ups[point->close_up_count++] =
            (tl_span){start, start + TL_CLOSE_UP_MINUTES * TL_MINUTE};
    }
}

static void offer_turned_minutes(tl_point *point, bool deciding_only) {
    for (size_t i = 0; i < point->contrast.turned.count; i++) {
        if (point->contrast.turned.items[i].decides || !deciding_only) {
            offer_close_up(point, point->contrast.turned.items[i].minute);
        }
    }
}

/* The minutes that decide singly, else those that decide together, else the ends of what was
 * measured. */
static void choose_close_ups(const tl_verdict *verdict, tl_point *point) {
    offer_turned_minutes(point, true);
    if (point->close_up_count == 0 && point->contrast.outcome.fate != TL_FATE_HOLDS) {
        offer_turned_minutes(point, false);
    }
    tl_span measured = {TL_TIME_MAX, TL_TIME_MIN};
    for (size_t i = 0; i < point->ruling->part_count; i++) {
        const tl_part *part = &verdict->parts.items[point->ruling->first_part + i];
        if (part->counted && part->role != TL_ROLE_OWED) {
            measured =
                (tl_span){tl_min(measured.start, part->start), tl_max(measured.end, part->end)};
        }
    }
    if (point->close_up_count == 0 && measured.start < measured.end) {
        offer_close_up(point, tl_floor(measured.start, TL_MINUTE));
        offer_close_up(point, tl_floor(measured.end, TL_MINUTE));
    }
}

static bool add_point(tl_dossier *dossier, const tl_ruling *ruling) {
    const tl_verdict *verdict = &dossier->driver->verdict;
    const tl_point fresh = {.ruling = ruling,
                            .reach = reach_of(verdict, ruling),
                            .sensitivity = tl_study_sensitivity(&dossier->study, &ruling->finding)};
    if (!TL_PUSH(&dossier->points, fresh)) {
        return false;
    }
    tl_point *point = &TL_LAST(&dossier->points);
    const bool done =
        tl_contrast_find(&dossier->study, &ruling->finding, point->reach, &point->contrast);
    choose_close_ups(verdict, point);
    return done;
}

static bool add_newcomer(tl_dossier *dossier, const tl_retrial *trial, const tl_finding *finding) {
    for (size_t i = 0; i < dossier->newcomers.count; i++) {
        tl_newcomer *known = &dossier->newcomers.items[i];
        if (known->finding->rule == finding->rule &&
            tl_spans_agree(tl_finding_span(known->finding), tl_finding_span(finding))) {
            if (trial->variant.standing < known->trial->variant.standing) {
                known->trial = trial;
                known->finding = finding;
            }
            known->readings++;
            return true;
        }
    }
    return TL_PUSH(&dossier->newcomers, (tl_newcomer){trial, finding, 1});
}

static bool add_newcomers(tl_dossier *dossier, const tl_retrial *trial) {
    bool done = true;
    for (size_t i = 0; done && i < trial->verdict.rulings.count; i++) {
        const tl_finding *finding = &trial->verdict.rulings.items[i].finding;
        if (reaches_into(finding, dossier->question.period) &&
            tl_counterpart(&trial->verdict, finding, &dossier->driver->verdict) == NULL) {
            done = add_newcomer(dossier, trial, finding);
        }
    }
    return done;
}

static bool add_trace(tl_dossier *dossier, tl_time minute, bool even_if_uniform) {
    if (tl_record_at(dossier->driver, minute) != NULL) {
        return true;
    }
    const tl_trace trace = tl_trace_of(dossier->driver, minute);
    return !(even_if_uniform || tl_trace_is_mixed(dossier->driver, &trace)) ||
           TL_PUSH(&dossier->traces, trace);
}

static bool trace_span(tl_dossier *dossier, tl_span span, bool even_if_uniform) {
    const tl_periods *minutes = &dossier->driver->timeline.minutes;
    if (dossier->driver->timeline.runs.count == 0 || minutes->count == 0) {
        return true;
    }
    const tl_time end = tl_min(span.end, TL_LAST(minutes).end + TL_MINUTE);
    bool done = true;
    for (tl_time minute = tl_max(span.start, minutes->items[0].start - TL_MINUTE);
         done && minute < end; minute += TL_MINUTE) {
        done = add_trace(dossier, minute, even_if_uniform);
    }
    return done;
}

static int by_minute(const void *left, const void *right) {
    return tl_order(((const tl_trace *)left)->minute, ((const tl_trace *)right)->minute);
}

static bool add_traces(tl_dossier *dossier) {
    const tl_question *question = &dossier->question;
    bool done = trace_span(dossier, question->traced, true) &&
                (!question->allegation.is_made ||
                 trace_span(dossier, widened_to_minutes(question->allegation.period), false));
    for (size_t i = 0; done && i < dossier->points.count; i++) {
        const tl_point *point = &dossier->points.items[i];
        done = trace_span(dossier, point->reach, false);
        for (size_t k = 0; done && k < point->contrast.turned.count; k++) {
            done = add_trace(dossier, point->contrast.turned.items[k].minute, true);
        }
    }
    tl_traces *traces = &dossier->traces;
    TL_SORT(traces, by_minute);
    size_t kept = 0;
    for (size_t i = 0; i < traces->count; i++) {
        if (kept == 0 || traces->items[i].minute != traces->items[kept - 1].minute) {
            traces->items[kept++] = traces->items[i];
        }
    }
    traces->count = kept;
    return done;
}

bool tl_dossier_build(tl_dossier *dossier, const tl_variants *variants) {
    const tl_driver *driver = dossier->driver;
    if (dossier->question.allegation.is_made) {
        dossier->answer =
            tl_answer_allegation(&dossier->question.allegation, driver, &driver->verdict);
    }
    bool done = tl_study_run(driver, variants, &dossier->study);
    for (size_t i = 0; done && i < driver->verdict.rulings.count; i++) {
        const tl_ruling *ruling = &driver->verdict.rulings.items[i];
        done = !is_asked_about(dossier, &ruling->finding) || add_point(dossier, ruling);
    }
    for (size_t i = 1; done && i < dossier->study.trials.count; i++) {
        done = add_newcomers(dossier, &dossier->study.trials.items[i]);
    }
    return done && add_traces(dossier);
}

void tl_dossier_free(tl_dossier *dossier) {
    for (size_t i = 0; i < dossier->points.count; i++) {
        tl_contrast_free(&dossier->points.items[i].contrast);
    }
    tl_study_free(&dossier->study);
    TL_ARRAY_FREE(&dossier->points);
    TL_ARRAY_FREE(&dossier->newcomers);
    TL_ARRAY_FREE(&dossier->traces);
    TL_ARRAY_FREE(&dossier->speeds);
}

bool tl_dossier_has_close_up_at(const tl_dossier *dossier, tl_time time) {
    for (size_t i = 0; i < dossier->points.count; i++) {
        const tl_point *point = &dossier->points.items[i];
        for (size_t k = 0; k < point->close_up_count; k++) {
            if (point->close_ups[k].start <= time && time < point->close_ups[k].end) {
                return true;
            }
        }
    }
    return false;
}

static bool has_speeds(const tl_dossier *dossier, tl_span span) {
    for (size_t i = 0; i < dossier->speeds.count; i++) {
        if (span.start <= dossier->speeds.items[i].second &&
            dossier->speeds.items[i].second < span.end) {
            return true;
        }
    }
    return false;
}

void tl_dossier_drop_empty_close_ups(tl_dossier *dossier) {
    for (size_t i = 0; i < dossier->points.count; i++) {
        tl_point *point = &dossier->points.items[i];
        size_t kept = 0;
        for (size_t k = 0; k < point->close_up_count; k++) {
            const tl_span span = point->close_ups[k];
            if (tl_has_logged_seconds(dossier->driver, span) || has_speeds(dossier, span)) {
                point->close_ups[kept++] = span;
            }
        }
        point->close_up_count = kept;
    }
}

bool tl_dossier_tries_allegation(const tl_dossier *dossier, const tl_retrial *trial) {
    const tl_allegation *allegation = &dossier->question.allegation;
    return allegation->is_made &&
           tl_variant_touches(&trial->variant, allegation->rule,
                              tl_seconds_behind(dossier->driver, allegation->period));
}
