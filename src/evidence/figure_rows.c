#include "evidence/figure_rows.h"

static json_t *minute(tl_time time) {
    return json_string(time % TL_MINUTE == 0 ? tl_minute_label(time).text
                                             : tl_second_label(time).text);
}

static json_t *number(int64_t value) {
    return json_integer(value);
}

static json_t *number_if(bool known, int64_t value) {
    return known ? json_integer(value) : json_null();
}

static json_t *word(const char *text) {
    return text[0] != '\0' ? tl_json_text(text) : json_null();
}

static json_t *taken_text(tl_text *text) {
    json_t *string = text->failed ? NULL : word(tl_text_string(text));
    tl_text_free(text);
    return string;
}

json_t *tl_allegation_rows(const tl_dossier *dossier) {
    const tl_allegation *allegation = &dossier->question.allegation;
    json_t *rows = json_array();
    for (size_t i = 0; i < dossier->study.trials.count; i++) {
        const tl_retrial *trial = &dossier->study.trials.items[i];
        if (!tl_dossier_tries_allegation(dossier, trial)) {
            continue;
        }
        const tl_answer answer = tl_answer_allegation(allegation, dossier->driver, &trial->verdict);
        rows = tl_json_append(
            rows,
            json_pack(
                "[sss ooo s ooo]", trial->variant.name, tl_standing_name(trial->variant.standing),
                tl_rule_name(allegation->rule), minute(allegation->period.start),
                minute(allegation->period.end), number(allegation->measured),
                tl_answer_name(answer.kind), number_if(answer.is_measured, answer.measured),
                word(answer.finding != NULL ? answer.finding->id : ""), number(answer.unrecorded)));
    }
    return rows;
}

/* Where no reading is an argument or a what-if, nothing can be said to hold under them. */
static json_t *fate_under(const tl_sensitivity *sensitivity, tl_standing standing) {
    const tl_spread *spread = &sensitivity->by_standing[standing];
    return word(standing == TL_STANDING_SUPPORTED || spread->readings > 0
                    ? tl_fate_name(spread->fate)
                    : "");
}

json_t *tl_finding_rows(const tl_dossier *dossier) {
    json_t *rows = json_array();
    for (size_t i = 0; i < dossier->points.count; i++) {
        const tl_point *point = &dossier->points.items[i];
        const tl_finding *finding = &point->ruling->finding;
        const tl_sensitivity *sensitivity = &point->sensitivity;
        const tl_retrial *contrast = point->contrast.trial;
        rows = tl_json_append(
            rows, json_pack("[sss ooooo sss ooo oo oo o]", finding->id, tl_rule_name(finding->rule),
                            tl_finding_status_name(finding->status),
                            word(tl_severity_name(finding->severity)), minute(finding->start),
                            minute(finding->end), number(finding->measured), number(finding->limit),
                            finding->article, tl_seconds_basis_name(sensitivity->seconds),
                            tl_fate_name(sensitivity->all.fate),
                            fate_under(sensitivity, TL_STANDING_SUPPORTED),
                            fate_under(sensitivity, TL_STANDING_ARGUMENT),
                            fate_under(sensitivity, TL_STANDING_WHAT_IF),
                            number(sensitivity->all.lowest), number(sensitivity->all.highest),
                            word(tl_severity_name(sensitivity->all.mildest)),
                            word(tl_severity_name(sensitivity->all.gravest)),
                            word(contrast != NULL ? contrast->variant.name : "")));
    }
    return rows;
}

json_t *tl_arithmetic_rows(const tl_dossier *dossier) {
    json_t *rows = json_array();
    for (size_t i = 0; i < dossier->points.count; i++) {
        const tl_ruling *ruling = dossier->points.items[i].ruling;
        for (size_t k = 0; k < ruling->part_count; k++) {
            const tl_part *part = &dossier->driver->verdict.parts.items[ruling->first_part + k];
            if (part->counted) {
                rows = tl_json_append(rows,
                                      json_pack("[soo so]", ruling->finding.id, minute(part->start),
                                                minute(part->end), tl_role_name(part->role),
                                                number(part->seconds)));
            }
        }
    }
    return rows;
}

static json_t *reading_row(const tl_driver *driver, const tl_finding *finding,
                           const tl_retrial *trial) {
    const tl_variant *variant = &trial->variant;
    const tl_outcome outcome = tl_outcome_in(driver, finding, &trial->verdict);
    const tl_finding *found = outcome.finding;
    return json_pack("[sssss ooo]", finding->id, variant->name, tl_variant_kind_name(variant->kind),
                     tl_standing_name(variant->standing), tl_fate_name(outcome.fate),
                     word(found != NULL ? tl_finding_status_name(found->status) : ""),
                     word(found != NULL ? tl_severity_name(found->severity) : ""),
                     number_if(outcome.is_measured, outcome.measured));
}

json_t *tl_reading_rows(const tl_dossier *dossier) {
    json_t *rows = json_array();
    for (size_t i = 0; i < dossier->points.count; i++) {
        const tl_point *point = &dossier->points.items[i];
        const tl_finding *finding = &point->ruling->finding;
        for (size_t k = 0; k < dossier->study.trials.count; k++) {
            const tl_retrial *trial = &dossier->study.trials.items[k];
            if (tl_variant_touches(&trial->variant, finding->rule, point->sensitivity.seconds)) {
                rows = tl_json_append(rows, reading_row(dossier->driver, finding, trial));
            }
        }
    }
    return rows;
}

json_t *tl_turned_rows(const tl_dossier *dossier) {
    json_t *rows = json_array();
    for (size_t i = 0; i < dossier->points.count; i++) {
        const tl_point *point = &dossier->points.items[i];
        for (size_t k = 0; k < point->contrast.turned.count; k++) {
            const tl_turned_minute *turned = &point->contrast.turned.items[k];
            rows = tl_json_append(rows,
                                  json_pack("[sso ssb]", point->ruling->finding.id,
                                            point->contrast.trial->variant.name,
                                            minute(turned->minute), tl_activity_name(turned->own),
                                            tl_activity_name(turned->other), turned->decides));
        }
    }
    return rows;
}

json_t *tl_newcomer_rows(const tl_dossier *dossier) {
    json_t *rows = json_array();
    for (size_t i = 0; i < dossier->newcomers.count; i++) {
        const tl_newcomer *newcomer = &dossier->newcomers.items[i];
        const tl_finding *finding = newcomer->finding;
        const tl_variant *variant = &newcomer->trial->variant;
        rows = tl_json_append(rows, json_pack("[ss ooooo i ss]", tl_rule_name(finding->rule),
                                              tl_finding_status_name(finding->status),
                                              word(tl_severity_name(finding->severity)),
                                              minute(finding->start), minute(finding->end),
                                              number(finding->measured), number(finding->limit),
                                              newcomer->readings, variant->name,
                                              tl_standing_name(variant->standing)));
    }
    return rows;
}

json_t *tl_trace_rows(const tl_dossier *dossier) {
    const tl_source *sources = dossier->analysis->fleet->sources.items;
    json_t *rows = json_array();
    for (size_t i = 0; i < dossier->traces.count; i++) {
        const tl_trace *trace = &dossier->traces.items[i];
        const tl_pieces pieces = tl_pieces_of(dossier->driver, &trace->decision);
        tl_text seconds = {0};
        tl_text requirements = {0};
        tl_pieces_describe(&pieces, &seconds);
        tl_requirements_describe(&pieces, trace->decision.ground, &requirements);
        const bool has_rows = trace->origin.source != TL_NO_SOURCE;
        rows = tl_json_append(
            rows, json_pack("[oo s oooo]", minute(trace->minute), taken_text(&seconds),
                            tl_activity_name(trace->decision.activity), taken_text(&requirements),
                            word(has_rows ? sources[trace->origin.source].path : ""),
                            number_if(has_rows, (int64_t)trace->origin.first),
                            number_if(has_rows, (int64_t)trace->origin.last)));
    }
    return rows;
}

static bool bears_on_question(const tl_dossier *dossier, tl_span span) {
    const tl_question *question = &dossier->question;
    bool bears =
        tl_overlap(span, question->traced) > 0 || tl_overlap(span, question->allegation.period) > 0;
    for (size_t i = 0; !bears && i < dossier->points.count; i++) {
        bears = tl_overlap(span, dossier->points.items[i].reach) > 0;
    }
    return bears;
}

json_t *tl_record_rows(const tl_dossier *dossier) {
    const tl_records *records = &dossier->driver->timeline.records;
    json_t *rows = json_array();
    for (size_t i = 0; i < records->count; i++) {
        const tl_period *period = &records->items[i].period;
        const tl_origin origin = records->items[i].origin;
        const tl_source *source = &dossier->analysis->fleet->sources.items[origin.source];
        if (bears_on_question(dossier, (tl_span){period->start, period->end})) {
            rows = tl_json_append(
                rows, json_pack("[oo sb ooo s]", minute(period->start), minute(period->end),
                                tl_activity_name(period->state.activity), period->state.manual,
                                word(source->path), number((int64_t)origin.first),
                                number((int64_t)origin.last),
                                source->kind == TL_SOURCE_LOG ? "line" : "byte"));
        }
    }
    return rows;
}

json_t *tl_minute_rows(const tl_bundle *bundle) {
    const tl_driver *driver = bundle->dossier.driver;
    json_t *rows = json_array();
    for (size_t i = 0; i < driver->timeline.minutes.count; i++) {
        const tl_period *period = &driver->timeline.minutes.items[i];
        const tl_state *state = &period->state;
        rows =
            tl_json_append(rows, json_pack("[oooo s o b o]", minute(period->start),
                                           minute(period->end), word(driver->id),
                                           word(state->vehicle), tl_activity_name(state->activity),
                                           number_if(state->slot != 0, state->slot), state->crew,
                                           word(tl_condition_name(state->condition))));
    }
    return rows;
}

json_t *tl_source_rows(const tl_bundle *bundle) {
    json_t *rows = json_array();
    for (size_t i = 0; i < bundle->details.count; i++) {
        const tl_exhibit *exhibit = &bundle->case_file.exhibits.items[i];
        const tl_download_checks *checks = &bundle->details.items[i].checks;
        const bool known = checks->is_known;
        const bool audited = known && exhibit->kind == TL_SOURCE_UNIT;
        rows = tl_json_append(
            rows,
            json_pack("[oss oss oooo oo]", word(exhibit->name), tl_source_kind_name(exhibit->kind),
                      exhibit->sha256.hex, number(exhibit->bytes), tl_form_name(exhibit->form),
                      exhibit->file, number_if(known, checks->valid),
                      number_if(known, checks->invalid), number_if(known, checks->unverifiable),
                      known ? json_boolean(checks->european_root) : json_null(),
                      number_if(audited, checks->compared), number_if(audited, checks->differing)));
    }
    return rows;
}

json_t *tl_audit_rows(const tl_bundle *bundle) {
    json_t *rows = json_array();
    for (size_t i = 0; i < bundle->details.count; i++) {
        const tl_download_checks *checks = &bundle->details.items[i].checks;
        for (size_t k = 0; k < checks->differences.count; k++) {
            const tl_audit_difference *difference = &checks->differences.items[k];
            rows = tl_json_append(
                rows, json_pack("[oo ss o]", word(bundle->case_file.exhibits.items[i].name),
                                minute(difference->minute), tl_activity_name(difference->recorded),
                                tl_activity_name(difference->recomputed),
                                number((int64_t)difference->offset)));
        }
    }
    return rows;
}
