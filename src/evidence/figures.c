#include "evidence/figures.h"

#include <string.h>

#include "evidence/figure_rows.h"
#include "evidence/layout.h"
#include "evidence/stored_settings.h"
#include "evidence/stored_values.h"

enum {
    MOST_COLUMNS = 24
};

const tl_figure_table tl_figure_tables[] = {
    {"allegation", "allegation.csv",
     "reading standing rule start end alleged_s answer measured_s finding unrecorded_s",
     tl_allegation_rows, NULL},
    {"findings", "findings.csv",
     "id rule status severity start end measured_s limit_s article seconds sensitivity "
     "under_supported under_argument under_what_if lowest_s highest_s mildest gravest contrast",
     tl_finding_rows, NULL},
    {"arithmetic", "arithmetic.csv", "finding start end role counted_s", tl_arithmetic_rows, NULL},
    {"readings", "readings.csv", "finding reading kind standing fate status severity measured_s",
     tl_reading_rows, NULL},
    {"turned_minutes", "turned-minutes.csv", "finding reading minute own other decides",
     tl_turned_rows, NULL},
    {"other_findings", "other-findings.csv",
     "rule status severity start end measured_s limit_s readings reading standing",
     tl_newcomer_rows, NULL},
    {"traced_minutes", "traced-minutes.csv",
     "minute seconds activity requirements source first_line last_line", tl_trace_rows, NULL},
    {"recorded_minutes", "recorded-minutes.csv", "start end activity manual source first last unit",
     tl_record_rows, NULL},
    {"minutes", "minutes.csv", "start end driver vehicle activity slot crew condition", NULL,
     tl_minute_rows},
    {"sources", "sources.csv",
     "name kind sha256 bytes form file valid_signatures invalid_signatures "
     "unverifiable_signatures european_root audited_minutes differing_minutes",
     NULL, tl_source_rows},
    {"audit", "audit.csv", "source minute recorded recomputed byte", NULL, tl_audit_rows},
};

const size_t tl_figure_table_count = TL_COUNT(tl_figure_tables);

typedef struct {
    char names[256];
    tl_column items[MOST_COLUMNS];
    size_t count;
} column_list;

static void list_columns(const tl_figure_table *table, column_list *columns) {
    snprintf(columns->names, sizeof columns->names, "%s", table->columns);
    columns->count = 0;
    char *rest = NULL;
    for (char *name = strtok_r(columns->names, " ", &rest);
         name != NULL && columns->count < MOST_COLUMNS; name = strtok_r(NULL, " ", &rest)) {
        columns->items[columns->count++] = (tl_column){.name = name};
    }
}

/* Takes over `rows`. */
static json_t *as_objects(const tl_figure_table *table, json_t *rows) {
    column_list columns;
    list_columns(table, &columns);
    json_t *objects = rows != NULL ? json_array() : NULL;
    for (size_t i = 0; i < json_array_size(rows); i++) {
        json_t *object = json_object();
        for (size_t k = 0; k < columns.count; k++) {
            object = tl_json_set(object, columns.items[k].name,
                                 json_incref(json_array_get(json_array_get(rows, i), k)));
        }
        objects = tl_json_append(objects, object);
    }
    json_decref(rows);
    return objects;
}

/* With their hashes here, an edited input shows even where no figure changes with it. */
static json_t *inputs_json(const tl_bundle *bundle) {
    json_t *inputs = json_object();
    const char *name = NULL;
    for (size_t i = 0; (name = tl_bundle_input(bundle, i)) != NULL; i++) {
        const tl_folder_file *file = tl_folder_find(bundle->folder, name);
        inputs = tl_json_set(inputs, name, json_string(file != NULL ? file->sha256.hex : ""));
    }
    return inputs;
}

json_t *tl_figures_json(const tl_dossier *dossier, const tl_bundle *bundle) {
    const tl_span period = dossier->question.period;
    json_t *figures = json_pack("{si so so so}", "format_version", TL_BUNDLE_FORMAT, "driver",
                                tl_json_text(dossier->driver->id), "start",
                                tl_stored_time(period.start), "end", tl_stored_time(period.end));
    if (bundle != NULL) {
        figures = tl_json_set(figures, "settings", tl_stored_options(&bundle->case_file.settings));
        figures = tl_json_set(figures, "inputs", inputs_json(bundle));
    }
    for (size_t i = 0; i < tl_figure_table_count; i++) {
        const tl_figure_table *table = &tl_figure_tables[i];
        if (table->from_dossier != NULL) {
            figures =
                tl_json_set(figures, table->name, as_objects(table, table->from_dossier(dossier)));
        } else if (bundle != NULL) {
            figures =
                tl_json_set(figures, table->name, as_objects(table, table->from_bundle(bundle)));
        }
    }
    return figures;
}

static void put_value(tl_table *csv, const json_t *value) {
    if (json_is_string(value)) {
        tl_table_text(csv, json_string_value(value));
    } else if (json_is_null(value)) {
        tl_table_empty(csv);
    } else {
        tl_table_integer(csv,
                         json_is_boolean(value) ? json_is_true(value) : json_integer_value(value));
    }
}

bool tl_figures_write_csv(const json_t *figures, const char *name, FILE *stream, tl_error *error) {
    column_list columns = {0};
    for (size_t i = 0; i < tl_figure_table_count; i++) {
        if (strcmp(tl_figure_tables[i].name, name) == 0) {
            list_columns(&tl_figure_tables[i], &columns);
        }
    }
    tl_table *csv = tl_table_open(stream, (tl_table_style){.format = TL_FORMAT_CSV}, name,
                                  columns.items, columns.count);
    const json_t *rows = json_object_get(figures, name);
    for (size_t i = 0; i < json_array_size(rows); i++) {
        for (size_t k = 0; k < columns.count; k++) {
            put_value(csv, json_object_get(json_array_get(rows, i), columns.items[k].name));
        }
    }
    return tl_table_close(csv, error);
}
