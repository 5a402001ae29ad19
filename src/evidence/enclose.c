#include "evidence/enclose.h"

#include <glib.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"
#include "download/download.h"
#include "download/examine.h"
#include "evidence/folder.h"
#include "evidence/layout.h"
#include "evidence/rows.h"
#include "evidence/stored_runs.h"

enum {
    MOST_ROWS_UNPACKED = 250000 /* an extract of a larger log is packed with gzip */
};

/* Makes the file's own folder first. */
static bool open_output(const char *folder, const char *name, tl_output *output, tl_error *error) {
    char *path = tl_format("%s/%s", folder, name);
    if (path == NULL) {
        return tl_out_of_memory(error);
    }
    char *parent = g_path_get_dirname(path);
    const bool done = tl_make_folder(parent, error) && tl_output_open(output, path, error);
    g_free(parent);
    free(path);
    return done;
}

static bool finish_output(tl_output *output, bool written, tl_error *error) {
    if (!written) {
        tl_output_discard(output);
    }
    return written && tl_output_commit(output, error);
}

bool tl_enclose_bytes(const char *folder, const char *name, const void *bytes, size_t size,
                      tl_error *error) {
    tl_output output;
    if (!open_output(folder, name, &output, error)) {
        return false;
    }
    fwrite(bytes, 1, size, output.stream);
    return tl_output_commit(&output, error);
}

bool tl_enclose_json(const char *folder, const char *name, json_t *json, tl_error *error) {
    tl_output output;
    if (!open_output(folder, name, &output, error)) {
        json_decref(json);
        return false;
    }
    return finish_output(&output, tl_json_write(output.stream, json, error), error);
}

/* One source on its way into the bundle. */
typedef struct {
    const tl_enclosing *enclosing;
    tl_case_file *case_file;
    uint32_t index; /* in the fleet */
    const tl_source *source;
    tl_exhibit *exhibit;
} item;

static const char *shown_name(const tl_source *source) {
    return strcmp(source->path, "-") == 0 ? "standard input" : tl_base_name(source->path);
}

/* "sources/01-day.csv", safe on any file system and in a manifest. With NULL for `ending`, the
 * original's own stays. */
static const char *file_name(const item *work, const char *ending) {
    char safe[64];
    g_strlcpy(safe, work->exhibit->name, sizeof safe);
    g_strcanon(safe, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-.", '_');
    if (ending != NULL) {
        safe[strcspn(safe, ".")] = '\0';
    }
    return tl_names_printf(&work->case_file->strings, TL_FOLDER_SOURCES "/%02zu-%s%s",
                           work->case_file->exhibits.count, safe, ending != NULL ? ending : "");
}

static bool take_form(const item *work, tl_form form, const char *ending, tl_error *error) {
    work->exhibit->form = form;
    work->exhibit->file = file_name(work, ending);
    work->exhibit->lines = form == TL_FORM_ROWS ? file_name(work, ".lines.csv") : "";
    return (work->exhibit->file != NULL && work->exhibit->lines != NULL) || tl_out_of_memory(error);
}

static bool enclose_runs(const item *work, tl_form form, const tl_download_checks *checks,
                         tl_error *error) {
    const tl_enclosing *enclosing = work->enclosing;
    return take_form(work, form, ".runs.json", error) &&
           tl_enclose_json(enclosing->folder, work->exhibit->file,
                           tl_stored_runs_json(enclosing->analysis->fleet, work->index,
                                               enclosing->driver->track, enclosing->analysis->leaps,
                                               checks),
                           error);
}

static bool is_the_original(const item *work, const tl_digest *sha256, tl_error *error) {
    return strcmp(sha256->hex, work->source->sha256.hex) == 0 ||
           tl_fail(error, TL_ERROR_INPUT, "%s has changed", work->source->path);
}

static bool enclose_whole_log(const item *work, const char *path, tl_error *error) {
    tl_output output;
    tl_digest sha256;
    return take_form(work, TL_FORM_WHOLE, NULL, error) &&
           open_output(work->enclosing->folder, work->exhibit->file, &output, error) &&
           finish_output(&output,
                         tl_hash_file(path, output.stream, &sha256, error) &&
                             is_the_original(work, &sha256, error),
                         error);
}

static bool enclose_rows(const item *work, const char *path, tl_error *error) {
    const tl_enclosing *enclosing = work->enclosing;
    const tl_exhibit *exhibit = work->exhibit;
    const char *ending = work->source->rows > MOST_ROWS_UNPACKED ? ".rows.csv.gz" : ".rows.csv";
    if (!take_form(work, TL_FORM_ROWS, ending, error) ||
        !tl_enclose_bytes(enclosing->folder, exhibit->file, "", 0, error)) {
        return false;
    }
    char *target = tl_format("%s/%s", enclosing->folder, exhibit->file);
    const tl_extraction extraction = {path, &exhibit->reading, enclosing->analysis->leaps,
                                      enclosing->driver->id};
    tl_line_map map = {0};
    tl_text csv = {0};
    tl_digest sha256;
    bool done = (target != NULL || tl_out_of_memory(error)) &&
                tl_extract_write(&extraction, target, &map, &sha256, error) &&
                is_the_original(work, &sha256, error);
    tl_line_map_write(&map, &csv);
    done = done && (!csv.failed || tl_out_of_memory(error)) &&
           tl_enclose_bytes(enclosing->folder, exhibit->lines, csv.bytes, csv.length, error);
    if (!done && target != NULL) {
        unlink(target);
    }
    tl_text_free(&csv);
    TL_ARRAY_FREE(&map);
    free(target);
    return done;
}

static bool enclose_log(const item *work, tl_error *error) {
    const tl_enclosing *enclosing = work->enclosing;
    tl_log_original original;
    bool done = tl_log_original_find(enclosing->analysis, enclosing->archive, work->source,
                                     enclosing->driver->track, &original, error);
    work->exhibit->reading = original.reading;
    original.reading = (tl_settings){0};
    bool enclosed = false;
    if (done && original.path != NULL && !enclosing->runs_only) {
        enclosed = enclosing->whole_originals ? enclose_whole_log(work, original.path, error)
                                              : enclose_rows(work, original.path, error);
        done = enclosed || error->kind == TL_ERROR_INPUT;
    }
    tl_log_original_free(&original);
    return done &&
           (enclosed || enclose_runs(work, TL_FORM_STORED_RUNS, &(tl_download_checks){0}, error));
}

static bool enclose_root(const item *work, const tl_root *root, tl_roots *roots, tl_error *error) {
    tl_case_file *case_file = work->case_file;
    const char *name =
        tl_names_printf(&case_file->strings, TL_FOLDER_ROOTS "/%.16s.bin", root->sha256.hex);
    if (name == NULL || !TL_PUSH(roots, *root)) {
        return tl_out_of_memory(error);
    }
    for (size_t i = 0; i < case_file->roots.count; i++) {
        if (case_file->roots.items[i] == name) {
            return true;
        }
    }
    return (TL_PUSH(&case_file->roots, name) || tl_out_of_memory(error)) &&
           tl_enclose_bytes(work->enclosing->folder, name, root->file, root->file_size, error);
}

/* `roots` gets those that the download's chains end in. */
static bool enclose_roots(const item *work, tl_roots *roots, tl_error *error) {
    tl_examination examination;
    bool done = tl_examine(work->source, work->enclosing->analysis->settings, &examination, error);
    for (size_t i = 0; done && i < TL_COUNT(examination.verification.chains); i++) {
        const tl_root *root = &examination.verification.chains[i].root;
        done = root->sha256.hex[0] == '\0' || enclose_root(work, root, roots, error);
    }
    tl_examination_free(&examination);
    return done;
}

static bool is_another(const char *driver, const item *work) {
    return driver[0] != '\0' && strcmp(driver, work->enclosing->driver->id) != 0;
}

/* It is decoded afresh, since the analysis may have left other drivers out. */
static bool find_others(const item *work, bool *names_others, tl_error *error) {
    tl_fleet alone = {0};
    const bool done = tl_download_read(work->source->path, work->source->content.items,
                                       work->source->content.count,
                                       work->enclosing->analysis->settings, false, &alone, error);
    for (size_t i = 0; i < alone.tracks.count; i++) {
        *names_others |= is_another(alone.tracks.items[i]->driver, work);
    }
    for (size_t i = 0; i < alone.marks.count; i++) {
        *names_others |= is_another(alone.marks.items[i].driver, work);
    }
    tl_fleet_free(&alone);
    return done;
}

static bool enclose_download(const item *work, tl_error *error) {
    const tl_enclosing *enclosing = work->enclosing;
    const tl_source *source = work->source;
    tl_download_checks checks = {0};
    if (!tl_source_has_download(source)) {
        return enclose_runs(work, TL_FORM_STORED_RUNS, &checks, error);
    }
    tl_roots roots = {0};
    bool names_others = false;
    bool done = enclose_roots(work, &roots, error) &&
                (enclosing->whole_originals || source->kind == TL_SOURCE_CARD ||
                 find_others(work, &names_others, error));
    if (names_others) {
        done = done &&
               (tl_download_checks_make(enclosing->analysis->fleet, work->index,
                                        enclosing->driver->track, &roots, &checks) ||
                tl_out_of_memory(error)) &&
               enclose_runs(work, TL_FORM_OWN_MINUTES, &checks, error);
    } else {
        done = done && take_form(work, TL_FORM_WHOLE, NULL, error) &&
               tl_enclose_bytes(enclosing->folder, work->exhibit->file, source->content.items,
                                source->content.count, error);
    }
    tl_download_checks_free(&checks);
    TL_ARRAY_FREE(&roots);
    return done;
}

/* Where two sources have one name, the second is "day.csv (2)". */
static const char *distinct_name(tl_case_file *case_file, const char *name, size_t earlier) {
    char *valid = g_utf8_make_valid(name, -1);
    const char *kept = earlier == 0
                           ? tl_names_add(&case_file->strings, valid)
                           : tl_names_printf(&case_file->strings, "%s (%zu)", valid, earlier + 1);
    g_free(valid);
    return kept;
}

static bool enclose(item *work, size_t namesakes, tl_error *error) {
    const tl_source *source = work->source;
    const tl_exhibit exhibit = {.name =
                                    distinct_name(work->case_file, shown_name(source), namesakes),
                                .kind = source->kind,
                                .sha256 = source->sha256,
                                .bytes = (int64_t)source->bytes,
                                .bad_rows = (int64_t)source->bad_rows,
                                .damaged = source->status != TL_SOURCE_WHOLE};
    if (exhibit.name == NULL || !TL_PUSH(&work->case_file->exhibits, exhibit)) {
        return tl_out_of_memory(error);
    }
    work->exhibit = &TL_LAST(&work->case_file->exhibits);
    return source->kind == TL_SOURCE_LOG ? enclose_log(work, error) : enclose_download(work, error);
}

/* By name and content, so that neither the order nor the folders of the inputs matter. */
static int by_name(const void *left, const void *right) {
    const tl_source *a = ((const item *)left)->source;
    const tl_source *b = ((const item *)right)->source;
    const int order = strcmp(shown_name(a), shown_name(b));
    return order != 0 ? order : strcmp(a->sha256.hex, b->sha256.hex);
}

static bool speaks_of(const tl_track *track, uint32_t source) {
    bool speaks = false;
    for (size_t i = 0; !speaks && i < track->stretches.count; i++) {
        speaks = track->stretches.items[i].origin.source == source;
    }
    for (size_t i = 0; !speaks && i < track->records.count; i++) {
        speaks = track->records.items[i].origin.source == source;
    }
    return speaks;
}

bool tl_enclose_sources(const tl_enclosing *enclosing, tl_case_file *case_file, tl_error *error) {
    const tl_fleet *fleet = enclosing->analysis->fleet;
    TL_ARRAY(item) items = {0};
    bool done = true;
    for (uint32_t i = 0; done && i < fleet->sources.count; i++) {
        done = !speaks_of(enclosing->driver->track, i) ||
               TL_PUSH(&items, (item){enclosing, case_file, i, &fleet->sources.items[i], NULL}) ||
               tl_out_of_memory(error);
    }
    TL_SORT(&items, by_name);
    size_t namesakes = 0;
    for (size_t i = 0; done && i < items.count; i++) {
        item *work = &items.items[i];
        const item *before = i > 0 ? work - 1 : NULL;
        if (before == NULL || by_name(work, before) != 0) {
            const bool same_name =
                before != NULL && strcmp(shown_name(work->source), shown_name(before->source)) == 0;
            namesakes = same_name ? namesakes + 1 : 0;
            done = enclose(work, namesakes, error);
        }
    }
    TL_ARRAY_FREE(&items);
    return done;
}
