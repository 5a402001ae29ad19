#include "evidence/write_bundle.h"

#include <errno.h>
#include <glib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/files.h"
#include "evidence/layout.h"
#include "evidence/manifest.h"
#include "evidence/results.h"
#include "evidence/sections.h"
#include "evidence/stored_settings.h"

static bool note_interpretations(const tl_enclosing *sources, tl_case_file *case_file) {
    tl_variants variants = {0};
    bool done = tl_variants_for(sources->analysis->fleet, sources->driver, TL_ALL_RULES, &variants);
    for (size_t i = 0; done && i < variants.count; i++) {
        if (variants.items[i].interpretation != NULL) {
            const char *name = tl_names_add(&case_file->strings, variants.items[i].name);
            done = name != NULL && TL_PUSH(&case_file->interpretations, name);
        }
    }
    TL_ARRAY_FREE(&variants);
    return done;
}

static bool write_case(const tl_bundle_request *request, const tl_enclosing *sources,
                       tl_error *error) {
    const tl_driver *driver = sources->driver;
    tl_case_file case_file = {.driver = driver->id,
                              .name = driver->name,
                              .reference = request->reference != NULL ? request->reference : "",
                              .question = request->question};
    bool done = note_interpretations(sources, &case_file);
    for (size_t i = 0; done && i < driver->annotations.count; i++) {
        done = TL_PUSH(&case_file.annotations, driver->annotations.items[i]);
    }
    const lt_leap_text leaps = lt_format_leap_table(sources->analysis->leaps);
    done = (done || tl_out_of_memory(error)) &&
           tl_verdict_settings_copy(sources->analysis->settings, driver->id, &case_file.settings,
                                    error) &&
           tl_enclose_sources(sources, &case_file, error) &&
           tl_enclose_bytes(sources->folder, TL_FILE_LEAPS, leaps.text, leaps.length, error) &&
           tl_enclose_json(sources->folder, TL_FILE_CASE, tl_case_file_json(&case_file), error);
    tl_case_file_free(&case_file);
    return done;
}

/* A bundle in the making, under a temporary name. */
typedef struct {
    char *path;
    tl_folder inputs;
    tl_bundle bundle;
} draft;

static void discard(draft *work) {
    tl_bundle_free(&work->bundle);
    tl_folder_free(&work->inputs);
    if (work->path != NULL) {
        tl_remove_folder(work->path);
    }
    g_free(work->path);
    *work = (draft){0};
}

/* A new folder beside `target`; for g_free. */
static char *make_sibling(const char *target, tl_error *error) {
    char *parent = g_path_get_dirname(target);
    char *path = g_build_filename(parent, ".tacholog-partial-XXXXXX", NULL);
    const bool made =
        tl_make_folder(parent, error) &&
        (g_mkdtemp_full(path, 0777) != NULL ||
         tl_fail(error, TL_ERROR_OUTPUT, "cannot write in %s: %s", parent, strerror(errno)));
    g_free(parent);
    if (!made) {
        g_free(path);
    }
    return made ? path : NULL;
}

/* Encloses the sources, reads them back, and holds them against what was read the first time. */
static bool begin(const tl_bundle_request *request, const char *target, bool runs_only, draft *work,
                  tl_error *error) {
    work->path = make_sibling(target, error);
    tl_enclosing sources = request->sources;
    sources.folder = work->path;
    sources.runs_only = runs_only;
    return work->path != NULL && write_case(request, &sources, error) &&
           tl_folder_list(work->path, &work->inputs, error) &&
           tl_bundle_open(&work->inputs, &work->bundle, error) &&
           (tl_timelines_agree(&sources.driver->timeline,
                               &work->bundle.analysis.drivers.items[0].timeline,
                               &sources.driver->reading) ||
            tl_fail(error, TL_ERROR_INPUT,
                    "the sources give other minutes once they are enclosed, so no bundle was "
                    "written; run the command on the original files"));
}

static bool write_results(const draft *work, tl_error *error) {
    tl_results results;
    bool done = tl_results_make(&work->bundle, &results, error) &&
                tl_enclose_json(work->path, TL_FILE_TOOL, tl_maker_json(&results.maker), error);
    for (size_t i = 0; done && i < results.files.count; i++) {
        const tl_result *result = &results.files.items[i];
        done = tl_enclose_bytes(work->path, result->name, result->bytes, result->size, error);
    }
    tl_results_free(&results);
    return done;
}

static bool enclose_made(const char *folder, const char *name, bool made, tl_text *content,
                         tl_error *error) {
    const bool done = (made || tl_fail(error, TL_ERROR_OUTPUT, "libcrypto cannot sign")) &&
                      tl_enclose_bytes(folder, name, content->bytes, content->length, error);
    tl_text_free(content);
    return done;
}

static bool seal(const char *path, EVP_PKEY *key, tl_digest *digest, tl_error *error) {
    tl_text part = {0};
    if (key != NULL &&
        !enclose_made(path, TL_FILE_SIGNER, tl_public_key_pem(key, &part), &part, error)) {
        return false;
    }
    tl_folder folder;
    tl_text manifest = {0};
    bool done = tl_folder_list(path, &folder, error);
    tl_manifest_of(&folder, &manifest);
    done = done && (!manifest.failed || tl_out_of_memory(error)) &&
           tl_enclose_bytes(path, TL_FILE_MANIFEST, manifest.bytes, manifest.length, error) &&
           (key == NULL ||
            enclose_made(path, TL_FILE_SIGNATURE, tl_sign(key, &manifest, &part), &part, error));
    *digest = tl_sha256_of(tl_text_string(&manifest), manifest.length);
    tl_text_free(&manifest);
    tl_folder_free(&folder);
    return done;
}

/* What is there may go only if it is nothing, or a bundle with nothing changed or added, which is
 * either the same as the new one or was asked to go. */
static bool may_give_way(const char *target, const tl_digest *manifest, bool replace,
                         tl_error *error) {
    tl_folder folder;
    tl_checks checks = {0};
    bool done =
        tl_folder_list(target, &folder, error) && tl_manifest_check(&folder, &checks, error);
    const tl_folder_file *earlier = tl_folder_find(&folder, TL_FILE_MANIFEST);
    if (!done) {
        error->kind = TL_ERROR_OUTPUT;
    } else if (folder.files.count == 0) {
        done = true;
    } else if (earlier == NULL || checks.faults > 0 ||
               tl_folder_find(&folder, TL_FILE_CASE) == NULL) {
        done =
            tl_fail(error, TL_ERROR_OUTPUT,
                    "%s holds files that are not an untouched bundle's; name a new folder", target);
    } else if (!replace && strcmp(earlier->sha256.hex, manifest->hex) != 0) {
        done = tl_fail(error, TL_ERROR_OUTPUT,
                       "%s holds another bundle; name a new folder, or give --replace", target);
    }
    tl_checks_free(&checks);
    tl_folder_free(&folder);
    return done;
}

static bool move(const char *from, const char *to, tl_error *error) {
    return rename(from, to) == 0 || tl_cannot_write(to, error);
}

static bool put_in_place(const char *path, const char *target, const tl_digest *manifest,
                         bool replace, tl_error *error) {
    struct stat status;
    if (lstat(target, &status) != 0) {
        return move(path, target, error);
    }
    char *aside =
        may_give_way(target, manifest, replace, error) ? make_sibling(target, error) : NULL;
    if (aside == NULL) {
        return false;
    }
    const bool moved_aside = move(target, aside, error);
    const bool done = moved_aside && move(path, target, error);
    if (done || !moved_aside || rename(aside, target) == 0) {
        tl_remove_folder(aside);
    }
    g_free(aside);
    return done;
}

static bool print_conclusion(const tl_dossier *dossier, FILE *stream, tl_error *error) {
    tl_sheet sheet = {.stream = stream};
    tl_write_answer(&sheet, dossier);
    tl_write_findings_in_brief(&sheet, dossier);
    return tl_sheet_finish(&sheet) || tl_out_of_memory(error);
}

/* A bundle that silently lacked part of the history could mislead a court. */
static bool has_every_input(const tl_fleet *fleet, tl_error *error) {
    for (size_t i = 0; i < fleet->sources.count; i++) {
        if (fleet->sources.items[i].status == TL_SOURCE_REFUSED) {
            return tl_fail(error, TL_ERROR_INPUT,
                           "no bundle was written, because %s was refused; mend it or leave it out",
                           fleet->sources.items[i].path);
        }
    }
    return true;
}

bool tl_write_bundle(const tl_bundle_request *request, tl_bundle_summary *summary,
                     tl_error *error) {
    *summary = (tl_bundle_summary){0};
    if (!has_every_input(request->sources.analysis->fleet, error)) {
        return false;
    }
    /* A link to a folder stays a link, and "." and "out/" get a name that can be moved onto. */
    char *real = realpath(request->sources.folder, NULL);
    char *target = g_canonicalize_filename(real != NULL ? real : request->sources.folder, NULL);
    free(real);
    draft work = {0};
    bool done = begin(request, target, false, &work, error);
    /* An archive may have been purged of rows that the originals still hold. */
    if (!done && error->kind == TL_ERROR_INPUT && request->sources.archive != NULL) {
        discard(&work);
        done = begin(request, target, true, &work, error);
    }
    done = done && tl_bundle_judge(&work.bundle, error) && write_results(&work, error) &&
           seal(work.path, request->key, &summary->manifest, error) &&
           put_in_place(work.path, target, &summary->manifest, request->replace, error) &&
           (request->conclusion == NULL ||
            print_conclusion(&work.bundle.dossier, request->conclusion, error));
    for (size_t i = 0; i < work.bundle.case_file.exhibits.count; i++) {
        summary->stored_runs += work.bundle.case_file.exhibits.items[i].form == TL_FORM_STORED_RUNS;
    }
    discard(&work);
    g_free(target);
    return done;
}
