#include "report/findings_table.h"

#include "base/clock.h"
#include "report/context.h"
#include "report/findings_list.h"

enum {
    SENSITIVITY_COLUMNS = 6
};

#define COLUMN(name)                                                                               \
    { (name), TL_SHOWN_ALWAYS }

static const tl_column columns[] = {
    COLUMN("driver"),       COLUMN("rule"),
    COLUMN("status"),       COLUMN("severity"),
    COLUMN("start"),        COLUMN("end"),
    COLUMN("measured_min"), COLUMN("limit_min"),
    COLUMN("article"),      COLUMN("id"),
    COLUMN("follows"),      COLUMN("gap_start"),
    COLUMN("gap_end"),      COLUMN("gap_read_as"),
    COLUMN("article_12"),   COLUMN("annotations"),
    COLUMN("signature"),    COLUMN("zone"),
    COLUMN("sentence"),     COLUMN("settings"),
    COLUMN("sensitivity"),  COLUMN("sensitivity_in_law"),
    COLUMN("seconds"),      COLUMN("lowest_min"),
    COLUMN("highest_min"),  COLUMN("sensitivity_sentence"),
};

static bool is_shown(const tl_analysis *analysis, const tl_finding *finding) {
    return tl_analysis_shows(analysis, finding->start, finding->end);
}

size_t tl_count_findings(const tl_analysis *analysis, tl_finding_status status) {
    size_t count = 0;
    for (size_t d = 0; d < analysis->drivers.count; d++) {
        const tl_rulings *rulings = &analysis->drivers.items[d].verdict.rulings;
        for (size_t i = 0; i < rulings->count; i++) {
            const tl_finding *finding = &rulings->items[i].finding;
            count += finding->status == status && is_shown(analysis, finding);
        }
    }
    return count;
}

/* With a finding, only those that speak of its rule. */
static void describe_annotations(const tl_driver *driver, tl_span span, const tl_finding *finding,
                                 tl_text *text) {
    const char *separator = "";
    for (size_t i = 0; i < driver->annotations.count; i++) {
        const tl_annotation *annotation = &driver->annotations.items[i];
        if (finding != NULL ? tl_annotation_concerns(annotation, finding)
                            : tl_overlap(span, (tl_span){annotation->start, annotation->end}) > 0) {
            tl_text_add(text, separator);
            tl_annotation_describe(annotation, driver->rules.zone, text);
            separator = "; ";
        }
    }
}

void tl_table_annotations(tl_table *table, const tl_driver *driver, tl_span span,
                          bool *had_memory) {
    tl_text text = {0};
    describe_annotations(driver, span, NULL, &text);
    tl_table_text(table, tl_text_string(&text));
    *had_memory = *had_memory && !text.failed;
    tl_text_free(&text);
}

static void put_if_any(tl_table *table, const char *text) {
    if (text[0] != '\0') {
        tl_table_text(table, text);
    } else {
        tl_table_empty(table);
    }
}

/* Puts the text, and empties it for the next cell. */
static void put_built(tl_table *table, tl_text *text) {
    put_if_any(table, tl_text_string(text));
    tl_text_clear(text);
}

static void put_reasons(tl_table *table, const tl_verdict *verdict, const tl_ruling *ruling) {
    static const char *const extensions[] = {"", "one_hour", "two_hours"};
    const tl_gap *gap = ruling->gap != TL_NO_INDEX ? &verdict->gaps.items[ruling->gap] : NULL;
    put_if_any(table, ruling->follows != TL_NO_INDEX
                          ? verdict->rulings.items[ruling->follows].finding.id
                          : "");
    put_if_any(table, gap != NULL ? tl_minute_label(gap->start).text : "");
    put_if_any(table, gap != NULL ? tl_minute_label(gap->end).text : "");
    put_if_any(table, gap != NULL ? tl_activity_name(ruling->gaps_read_as) : "");
    put_if_any(table, extensions[ruling->article_12]);
}

static void put_finding(tl_table *table, const tl_driver *driver, const tl_ruling *ruling,
                        tl_text *text) {
    const tl_finding *finding = &ruling->finding;
    tl_table_text(table, driver->id);
    tl_table_text(table, tl_rule_name(finding->rule));
    tl_table_text(table, tl_finding_status_name(finding->status));
    put_if_any(table, tl_severity_name(finding->severity));
    tl_table_text(table, tl_minute_label(finding->start).text);
    tl_table_text(table, tl_minute_label(finding->end).text);
    tl_table_minutes(table, finding->measured);
    tl_table_minutes(table, finding->limit);
    tl_table_text(table, finding->article);
    tl_table_text(table, finding->id);
    put_reasons(table, &driver->verdict, ruling);
    describe_annotations(driver, (tl_span){finding->start, finding->end}, finding, text);
    put_built(table, text);
    put_if_any(table, driver->signature == TL_SIGNATURE_INVALID ? "invalid" : "");
    tl_table_text(table, tl_zone_name(driver->rules.zone));
    tl_ruling_sentence(&driver->verdict, ruling, driver->rules.zone, text);
    put_built(table, text);
}

static void put_sensitivity(tl_table *table, const tl_sensitivities *studied, size_t ruling,
                            tl_text *text) {
    if (ruling >= studied->count) {
        for (int column = 0; column < SENSITIVITY_COLUMNS; column++) {
            tl_table_empty(table);
        }
        return;
    }
    const tl_sensitivity *sensitivity = &studied->items[ruling];
    tl_table_text(table, tl_fate_name(sensitivity->all.fate));
    tl_table_text(table, tl_fate_name(sensitivity->by_standing[TL_STANDING_SUPPORTED].fate));
    tl_table_text(table, tl_seconds_basis_name(sensitivity->seconds));
    tl_table_minutes(table, sensitivity->all.lowest);
    tl_table_minutes(table, sensitivity->all.highest);
    tl_sensitivity_sentence(sensitivity, text);
    put_built(table, text);
}

static json_t *parts_json(const tl_verdict *verdict, const tl_ruling *ruling) {
    json_t *parts = json_array();
    for (size_t i = 0; i < ruling->part_count; i++) {
        const tl_part *part = &verdict->parts.items[ruling->first_part + i];
        parts = tl_json_append(
            parts, json_pack("{ss ss ss sI sb}", "role", tl_role_name(part->role), "start",
                             tl_minute_label(part->start).text, "end",
                             tl_minute_label(part->end).text, "minutes",
                             (json_int_t)(part->seconds / TL_MINUTE), "counted", part->counted));
    }
    return parts;
}

/* Each finding's periods, under its id. */
static json_t *periods_json(const tl_analysis *analysis) {
    json_t *periods = json_object();
    for (size_t d = 0; d < analysis->drivers.count; d++) {
        const tl_verdict *verdict = &analysis->drivers.items[d].verdict;
        for (size_t i = 0; i < verdict->rulings.count; i++) {
            const tl_ruling *ruling = &verdict->rulings.items[i];
            if (is_shown(analysis, &ruling->finding)) {
                periods = tl_json_set(periods, ruling->finding.id, parts_json(verdict, ruling));
            }
        }
    }
    return periods;
}

json_t *tl_annotations_json(const tl_analysis *analysis) {
    json_t *list = json_array();
    for (size_t d = 0; d < analysis->drivers.count; d++) {
        const tl_driver *driver = &analysis->drivers.items[d];
        for (size_t i = 0; i < driver->annotations.count; i++) {
            const tl_annotation *note = &driver->annotations.items[i];
            if (tl_analysis_shows(analysis, note->start, note->end)) {
                list = tl_json_append(list, json_pack("{so ss ss ss so}", "driver",
                                                      tl_json_text(driver->id), "kind",
                                                      tl_annotation_kind_name(note->kind), "start",
                                                      tl_minute_label(note->start).text, "end",
                                                      tl_minute_label(note->end).text, "note",
                                                      tl_json_text(note->note)));
            }
        }
    }
    return list;
}

bool tl_write_findings(FILE *stream, tl_table_style style, const tl_analysis *analysis,
                       tl_error *error) {
    if (style.format == TL_FORMAT_TABLE) {
        return tl_write_findings_list(stream, analysis, error);
    }
    const bool with_sensitivity = tl_sensitivity_wanted(analysis->settings);
    tl_table *table =
        tl_table_open(stream, style, "findings", columns,
                      TL_COUNT(columns) - (with_sensitivity ? 0 : SENSITIVITY_COLUMNS));
    tl_text text = {0};
    bool had_memory = true;
    for (size_t d = 0; d < analysis->drivers.count; d++) {
        const tl_driver *driver = &analysis->drivers.items[d];
        for (size_t i = 0; i < driver->verdict.rulings.count; i++) {
            const tl_ruling *ruling = &driver->verdict.rulings.items[i];
            if (!is_shown(analysis, &ruling->finding)) {
                continue;
            }
            put_finding(table, driver, ruling, &text);
            tl_table_settings(table, analysis->settings, driver->id, &had_memory);
            if (with_sensitivity) {
                put_sensitivity(table, &driver->sensitivity, i, &text);
            }
        }
    }
    if (tl_table_is_json(table)) {
        tl_table_attach(table, "periods", periods_json(analysis));
        tl_table_attach(table, "annotations", tl_annotations_json(analysis));
    }
    tl_table_attach_context(table, analysis);
    had_memory = had_memory && !text.failed;
    tl_text_free(&text);
    return tl_table_close(table, error) && (had_memory || tl_out_of_memory(error));
}
