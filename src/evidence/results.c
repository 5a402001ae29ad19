#include "evidence/results.h"

#include <string.h>

#include "evidence/figures.h"
#include "evidence/layout.h"
#include "evidence/phrases.h"
#include "evidence/statement.h"

typedef struct {
    const tl_bundle *bundle;
    json_t *figures;
    const char *table;
} material;

typedef bool (*result_writer)(const material *from, FILE *stream, tl_error *error);

static bool write_json(const material *from, FILE *stream, tl_error *error) {
    return tl_json_write(stream, json_incref(from->figures), error);
}

static bool write_csv(const material *from, FILE *stream, tl_error *error) {
    return tl_figures_write_csv(from->figures, from->table, stream, error);
}

static bool write_text(const material *from, FILE *stream, tl_error *error) {
    tl_sheet sheet = {.stream = stream};
    tl_write_statement(&sheet, from->bundle);
    return tl_sheet_finish(&sheet) || tl_out_of_memory(error);
}

/* The file is dated at the end of the period, since today's date would change its bytes. */
static bool write_pdf(const material *from, FILE *stream, tl_error *error) {
    const tl_case_file *case_file = &from->bundle->case_file;
    char *title = tl_format("Drivers' hours records of %s, %s", case_file->driver,
                            tl_period_phrase(case_file->question.period).text);
    if (title == NULL) {
        return tl_out_of_memory(error);
    }
    tl_sheet sheet = {.pdf = tl_pdf_open(title, case_file->question.period.end, error)};
    free(title);
    if (sheet.pdf == NULL) {
        return false;
    }
    tl_write_statement(&sheet, from->bundle);
    const bool whole = tl_sheet_finish(&sheet);
    return tl_pdf_close(sheet.pdf, stream, error) && (whole || tl_out_of_memory(error));
}

static bool add(tl_results *results, tl_result result, result_writer write, const material *from,
                tl_error *error) {
    FILE *stream = open_memstream(&result.bytes, &result.size);
    if (stream == NULL) {
        return tl_out_of_memory(error);
    }
    const bool written = write(from, stream, error);
    const bool whole = !ferror(stream);
    if (fclose(stream) != 0 || !whole || !TL_PUSH(&results->files, result)) {
        free(result.bytes);
        return tl_out_of_memory(error);
    }
    return written;
}

bool tl_results_of_figures(json_t *figures, tl_results *results, tl_error *error) {
    *results = (tl_results){.figures = figures};
    material from = {.figures = figures};
    bool done = add(results, (tl_result){.name = TL_FILE_FIGURES}, write_json, &from, error);
    for (size_t i = 0; done && i < tl_figure_table_count; i++) {
        const tl_figure_table *table = &tl_figure_tables[i];
        from.table = table->name;
        done = json_array_size(json_object_get(figures, table->name)) == 0 ||
               add(results, (tl_result){.name = table->file}, write_csv, &from, error);
    }
    return done;
}

bool tl_results_make(const tl_bundle *bundle, tl_results *results, tl_error *error) {
    const material from = {.bundle = bundle};
    return tl_results_of_figures(tl_figures_json(&bundle->dossier, bundle), results, error) &&
           add(results, (tl_result){.name = TL_FILE_TEXT, .kind = TL_RESULT_WORDING}, write_text,
               &from, error) &&
           tl_maker_here(TL_LAST(&results->files).bytes, &results->maker, error) &&
           add(results, (tl_result){.name = TL_FILE_PDF, .kind = TL_RESULT_TYPESET}, write_pdf,
               &from, error);
}

void tl_results_free(tl_results *results) {
    for (size_t i = 0; i < results->files.count; i++) {
        free(results->files.items[i].bytes);
    }
    TL_ARRAY_FREE(&results->files);
    json_decref(results->figures);
}

const tl_result *tl_results_find(const tl_results *results, const char *name) {
    for (size_t i = 0; i < results->files.count; i++) {
        if (strcmp(results->files.items[i].name, name) == 0) {
            return &results->files.items[i];
        }
    }
    return NULL;
}

bool tl_result_is_in(const tl_result *result, const tl_folder *folder) {
    const tl_folder_file *file = tl_folder_find(folder, result->name);
    return file != NULL &&
           strcmp(file->sha256.hex, tl_sha256_of(result->bytes, result->size).hex) == 0;
}
