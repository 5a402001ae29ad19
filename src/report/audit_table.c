#include "report/audit_table.h"

#include "report/context.h"

static const tl_column columns[] = {
    {"vehicle", TL_SHOWN_ALWAYS},    {"minute", TL_SHOWN_ALWAYS}, {"recorded", TL_SHOWN_ALWAYS},
    {"recomputed", TL_SHOWN_ALWAYS}, {"ground", TL_SHOWN_ALWAYS}, {"seconds", TL_SHOWN_ALWAYS},
    {"source", TL_SHOWN_ALWAYS},     {"offset", TL_SHOWN_ALWAYS}, {"signature", TL_SHOWN_ALWAYS},
};

static const char *const ground_words[] = {
    [TL_DECIDED_UNIFORM] = "uniform",
    [TL_DECIDED_LONGEST_RUN] = "longest_run",
    [TL_DECIDED_NEIGHBOURS] = "neighbours",
    [TL_DECIDED_ANY_DRIVING] = "any_driving",
};

static json_t *unit_json(const tl_audited_unit *unit) {
    const tl_audit *audit = &unit->audit;
    json_t *rules = json_array();
    for (size_t i = 0; i < TL_MINUTE_RULE_COUNT; i++) {
        const tl_audit_total *total = &audit->totals[i];
        rules = tl_json_append(
            rules,
            json_pack("{ss sI sI sI sI sb}", "minute_rule", tl_minute_rule_name((tl_minute_rule)i),
                      "driving_min", (json_int_t)total->driving, "differing_min",
                      (json_int_t)tl_audit_differing(total), "only_unit_min",
                      (json_int_t)total->only_unit, "only_trace_min", (json_int_t)total->only_trace,
                      "closest",
                      audit->compared > 0 && tl_audit_is_closest(audit, (tl_minute_rule)i)));
    }
    const bool any = audit->compared > 0;
    return json_pack("{ss so ss? ss? sI sI sI so}", "vehicle", unit->vehicle.text, "source",
                     tl_source_json(unit->source), "start",
                     any ? tl_minute_label(audit->start).text : NULL, "end",
                     any ? tl_minute_label(audit->end).text : NULL, "compared_min",
                     (json_int_t)audit->compared, "movement_min", (json_int_t)audit->with_movement,
                     "recorded_driving_min", (json_int_t)audit->recorded_driving, "rules", rules);
}

void tl_audit_table_add(tl_audit_table *table, FILE *stream, tl_table_style style,
                        const tl_audited_unit *unit) {
    if (!table->begun) {
        *table = (tl_audit_table){
            true, tl_table_open(stream, style, "differences", columns, TL_COUNT(columns)),
            json_array()};
    }
    for (size_t i = 0; i < unit->audit.differences.count; i++) {
        const tl_audit_difference *difference = &unit->audit.differences.items[i];
        tl_table_text(table->rows, unit->vehicle.text);
        tl_table_text(table->rows, tl_minute_label(difference->minute).text);
        tl_table_text(table->rows, tl_activity_name(difference->recorded));
        tl_table_text(table->rows, tl_activity_name(difference->recomputed));
        tl_table_text(table->rows, ground_words[difference->ground]);
        tl_table_text(table->rows, tl_audit_draw(&unit->audit, difference->minute).text);
        tl_table_text(table->rows, unit->source->path);
        tl_table_integer(table->rows, (int64_t)difference->offset);
        tl_table_text(table->rows, tl_signature_status_name(unit->source->signature));
    }
    table->units = tl_json_append(table->units, unit_json(unit));
}

bool tl_audit_table_close(tl_audit_table *table, const tl_minute_reading *reading,
                          tl_error *error) {
    if (!table->begun) {
        return true;
    }
    tl_table_attach(table->rows, "minute_rule", json_string(tl_minute_rule_name(reading->rule)));
    tl_table_attach(table->rows, "shift", json_integer(reading->shift));
    tl_table_attach(table->rows, "units", table->units);
    return tl_table_close(table->rows, error);
}
