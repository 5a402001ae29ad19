#include "evidence/provenance.h"

#include <string.h>

#include "evidence/figures.h"
#include "evidence/layout.h"
#include "evidence/results.h"
#include "evidence/stored_values.h"

static void read_maker(const tl_folder *folder, tl_provenance *provenance, tl_checks *checks) {
    tl_text json = {0};
    tl_error ignored;
    tl_maker maker;
    if (!tl_folder_read(folder, TL_FILE_TOOL, &json, &ignored)) {
        tl_checks_add(checks, TL_FILE_TOOL, TL_CHECK_MISSING, "every bundle has one");
    } else if (!tl_maker_parse(&json, &maker)) {
        tl_checks_add(checks, TL_FILE_TOOL, TL_CHECK_ALTERED, "it is malformed");
    } else {
        provenance->maker = maker;
        provenance->is_foreign = strcmp(maker.build.hex, tl_source_digest) != 0;
        if (!provenance->is_foreign && strcmp(maker.version, TL_VERSION) != 0) {
            tl_checks_add(checks, TL_FILE_TOOL, TL_CHECK_ALTERED, "this build is version %s",
                          TL_VERSION);
        }
    }
    tl_text_free(&json);
}

/* A source that is enclosed whole has its original's hash. */
static bool lists_source(const json_t *inputs, json_t *source) {
    const char *file = "";
    const char *form = "";
    if (!tl_member_text(source, "file", &file) || !tl_member_text(source, "form", &form)) {
        return false;
    }
    const json_t *hash = json_object_get(inputs, file);
    return strcmp(form, tl_form_name(TL_FORM_WHOLE)) == 0
               ? json_equal(hash, json_object_get(source, "sha256"))
               : hash != NULL;
}

static bool repeats_the_case(json_t *figures, const tl_folder *folder) {
    static const char *const repeated[] = {"format_version", "driver", "start", "end", "settings"};
    tl_error ignored;
    json_t *case_json = tl_stored_json(folder, TL_FILE_CASE, &ignored);
    bool repeats = true;
    for (size_t i = 0; repeats && i < TL_COUNT(repeated); i++) {
        repeats = json_equal(json_object_get(figures, repeated[i]),
                             json_object_get(case_json, repeated[i]));
    }
    const json_t *sources = json_object_get(case_json, "sources");
    for (size_t i = 0; repeats && i < json_array_size(sources); i++) {
        repeats = lists_source(json_object_get(figures, "inputs"), json_array_get(sources, i));
    }
    json_decref(case_json);
    return repeats;
}

static bool has_its_inputs(json_t *inputs, const tl_folder *folder) {
    const char *name = NULL;
    json_t *hash = NULL;
    json_object_foreach(inputs, name, hash) {
        const tl_folder_file *file = tl_folder_find(folder, name);
        if (file == NULL || !json_is_string(hash) ||
            strcmp(file->sha256.hex, json_string_value(hash)) != 0) {
            return false;
        }
    }
    return json_object_get(inputs, TL_FILE_CASE) != NULL;
}

static bool has_exactly_these_tables(const tl_results *written, const tl_folder *folder) {
    bool has = tl_result_is_in(tl_results_find(written, TL_FILE_FIGURES), folder);
    for (size_t i = 0; has && i < tl_figure_table_count; i++) {
        const char *name = tl_figure_tables[i].file;
        const tl_result *table = tl_results_find(written, name);
        has = table != NULL ? tl_result_is_in(table, folder) : tl_folder_find(folder, name) == NULL;
    }
    return has;
}

bool tl_provenance_read(const tl_folder *folder, tl_provenance *provenance, tl_checks *checks,
                        tl_error *error) {
    *provenance = (tl_provenance){0};
    read_maker(folder, provenance, checks);
    tl_error ignored;
    json_t *figures =
        provenance->is_foreign ? tl_stored_json(folder, TL_FILE_FIGURES, &ignored) : NULL;
    if (figures == NULL) {
        return true;
    }
    tl_results written;
    const bool done = tl_results_of_figures(figures, &written, error);
    if (done && has_exactly_these_tables(&written, folder) && repeats_the_case(figures, folder) &&
        has_its_inputs(json_object_get(figures, "inputs"), folder)) {
        provenance->figures = json_incref(figures);
    }
    tl_results_free(&written);
    return done;
}

void tl_provenance_free(tl_provenance *provenance) {
    json_decref(provenance->figures);
}
