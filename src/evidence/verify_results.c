/* The bundle's results, held against those that its case gives here. */
#include <string.h>

#include "evidence/figures.h"
#include "evidence/layout.h"
#include "evidence/verify.h"
#include "report/page/words.h"

typedef struct {
    const tl_bundle *bundle;
    const tl_provenance *provenance;
    const tl_results *results;
    tl_checks *checks;
} comparison;

static void add_cell(tl_text *text, const json_t *cell) {
    if (json_is_string(cell)) {
        tl_text_add(text, json_string_value(cell));
    } else if (json_is_integer(cell)) {
        tl_text_printf(text, "%" JSON_INTEGER_FORMAT, json_integer_value(cell));
    } else {
        tl_text_add(text, json_is_boolean(cell) ? (json_is_true(cell) ? "1" : "0") : "nothing");
    }
}

/* "row 3: this version gives measured_s 17100 for 17160, severity MI for SI" */
static void report_row(const comparison *work, const char *file, const char *row, json_t *sealed,
                       json_t *here) {
    tl_text cells = {0};
    const char *column = NULL;
    json_t *cell = NULL;
    json_object_foreach(here, column, cell) {
        const json_t *sealed_cell = json_object_get(sealed, column);
        if (!json_equal(cell, sealed_cell)) {
            tl_text_printf(&cells, "%s%s ", cells.length > 0 ? ", " : "", column);
            add_cell(&cells, cell);
            tl_text_add(&cells, " for ");
            add_cell(&cells, sealed_cell);
        }
    }
    tl_checks_add(work->checks, file, TL_CHECK_DIFFERS, "%s: this version gives %s", row,
                  cells.length > 0 ? tl_text_string(&cells) : "fewer columns");
    work->checks->failed |= cells.failed;
    tl_text_free(&cells);
}

static const char *id_of(const json_t *finding) {
    const char *id = json_string_value(json_object_get(finding, "id"));
    return id != NULL ? id : "";
}

static json_t *finding_in(const json_t *findings, const char *id) {
    for (size_t i = 0; i < json_array_size(findings); i++) {
        if (strcmp(id_of(json_array_get(findings, i)), id) == 0) {
            return json_array_get(findings, i);
        }
    }
    return NULL;
}

static void report_each_finding(const comparison *work, const char *file, const json_t *sealed,
                                const json_t *here) {
    for (size_t i = 0; i < json_array_size(sealed); i++) {
        json_t *finding = json_array_get(sealed, i);
        json_t *counterpart = finding_in(here, id_of(finding));
        if (counterpart == NULL) {
            tl_checks_add(work->checks, file, TL_CHECK_DIFFERS,
                          "%s: this version gives no such finding", id_of(finding));
        } else if (!json_equal(finding, counterpart)) {
            report_row(work, file, id_of(finding), finding, counterpart);
        }
    }
    for (size_t i = 0; i < json_array_size(here); i++) {
        const char *id = id_of(json_array_get(here, i));
        if (finding_in(sealed, id) == NULL) {
            tl_checks_add(work->checks, file, TL_CHECK_DIFFERS,
                          "%s: only this version gives this finding", id);
        }
    }
}

static void report_first_row(const comparison *work, const char *file, const json_t *sealed,
                             const json_t *here) {
    size_t row = 0;
    while (json_equal(json_array_get(sealed, row), json_array_get(here, row))) {
        row++;
    }
    if (json_array_size(sealed) == json_array_size(here)) {
        report_row(work, file, tl_label_of("first in row %zu", row + 1).text,
                   json_array_get(sealed, row), json_array_get(here, row));
    } else {
        tl_checks_add(work->checks, file, TL_CHECK_DIFFERS,
                      "first in row %zu: the number of rows is %zu, and this version gives %zu",
                      row + 1, json_array_size(sealed), json_array_size(here));
    }
}

/* For a bundle whose files agree with one another. */
static void report_table(const comparison *work, const tl_figure_table *table) {
    const json_t *sealed = json_object_get(work->provenance->figures, table->name);
    const json_t *here = json_object_get(work->results->figures, table->name);
    const size_t before = work->checks->differences;
    if (strcmp(table->name, "findings") == 0) {
        report_each_finding(work, table->file, sealed, here);
    }
    if (work->checks->differences == before) {
        report_first_row(work, table->file, sealed, here);
    }
}

/* From 1; 0 if the file cannot be read. */
static size_t first_line_that_differs(const tl_folder *folder, const tl_result *result) {
    tl_text stored = {0};
    tl_error ignored;
    size_t line = tl_folder_read(folder, result->name, &stored, &ignored) ? 1 : 0;
    for (size_t i = 0; i < stored.length && i < result->size && stored.bytes[i] == result->bytes[i];
         i++) {
        line += stored.bytes[i] == '\n';
    }
    tl_text_free(&stored);
    return line;
}

static void report_text(const comparison *work, const tl_result *result) {
    const size_t line = first_line_that_differs(work->bundle->folder, result);
    if (work->provenance->figures != NULL) {
        tl_checks_add(work->checks, result->name, TL_CHECK_DIFFERS,
                      "from line %zu this version gives other figures", line);
    } else {
        tl_checks_add(
            work->checks, result->name, TL_CHECK_ALTERED,
            "from line %zu it is not what the sources give%s", line,
            work->provenance->is_foreign ? ", and the bundle's files contradict one another" : "");
    }
}

static void report_document(const comparison *work, const tl_result *result) {
    const tl_maker *maker = &work->provenance->maker;
    if (work->provenance->is_foreign) {
        tl_checks_add(work->checks, result->name, TL_CHECK_UNCHECKED,
                      "the bundle says that another build (%s) wrote it, and wording differs "
                      "between builds",
                      maker->version);
    } else if (result->kind == TL_RESULT_WORDING) {
        report_text(work, result);
    } else if (strcmp(maker->typesetting.hex, work->results->maker.typesetting.hex) != 0) {
        tl_checks_add(work->checks, result->name, TL_CHECK_UNCHECKED,
                      "the bundle says that it was set with other fonts or libraries");
    } else {
        tl_checks_add(work->checks, result->name, TL_CHECK_ALTERED,
                      "it is not what the sources give");
    }
}

/* The table in that file, if another build may have given it other rows, or none. Else NULL. */
static const tl_figure_table *table_that_may_differ(const comparison *work, const char *file) {
    for (size_t i = 0; work->provenance->figures != NULL && i < tl_figure_table_count; i++) {
        if (strcmp(tl_figure_tables[i].file, file) == 0) {
            return &tl_figure_tables[i];
        }
    }
    return NULL;
}

static void check_result(const comparison *work, const tl_result *result) {
    const tl_figure_table *table = table_that_may_differ(work, result->name);
    if (tl_result_is_in(result, work->bundle->folder)) {
        tl_checks_add(work->checks, result->name, TL_CHECK_OK, "the sources give the same");
    } else if (table != NULL) {
        report_table(work, table);
    } else if (tl_folder_find(work->bundle->folder, result->name) == NULL) {
        tl_checks_add(work->checks, result->name, TL_CHECK_MISSING, "the sources give it");
    } else if (result->kind == TL_RESULT_FIGURES) {
        report_text(work, result);
    } else {
        report_document(work, result);
    }
}

static bool has_a_place(const comparison *work, const char *name) {
    static const char *const fixed[] = {TL_FILE_TOOL, TL_FILE_MANIFEST, TL_FILE_SIGNATURE,
                                        TL_FILE_SIGNER};
    bool found = tl_results_find(work->results, name) != NULL;
    for (size_t i = 0; !found && i < TL_COUNT(fixed); i++) {
        found = strcmp(name, fixed[i]) == 0;
    }
    const char *input = NULL;
    for (size_t i = 0; !found && (input = tl_bundle_input(work->bundle, i)) != NULL; i++) {
        found = strcmp(name, input) == 0;
    }
    return found;
}

static void report_stray(const comparison *work, const char *name) {
    const tl_figure_table *table = table_that_may_differ(work, name);
    if (table != NULL) {
        report_table(work, table);
    } else {
        tl_checks_add(work->checks, name, TL_CHECK_ADDED,
                      "it is no source, and the sources do not give it");
    }
}

void tl_verify_results(const tl_bundle *bundle, const tl_provenance *provenance,
                       const tl_results *results, tl_checks *checks) {
    const comparison work = {bundle, provenance, results, checks};
    for (size_t i = 0; i < results->files.count; i++) {
        check_result(&work, &results->files.items[i]);
    }
    if (bundle->untried.length > 0) {
        tl_checks_add(
            checks, TL_FILE_CASE, provenance->is_foreign ? TL_CHECK_UNCHECKED : TL_CHECK_ALTERED,
            "it leaves out readings that this version tries: %s", tl_text_string(&bundle->untried));
    }
    for (size_t i = 0; i < bundle->folder->files.count; i++) {
        const char *name = bundle->folder->files.items[i].name;
        if (!has_a_place(&work, name)) {
            report_stray(&work, name);
        }
    }
}
