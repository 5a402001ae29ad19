#include "evidence/verify.h"

#include <string.h>

#include "base/files.h"
#include "evidence/layout.h"
#include "evidence/manifest.h"
#include "evidence/results.h"
#include "evidence/stored_values.h"

static bool has_plain_file(const tl_folder *folder, const char *name) {
    const tl_folder_file *file = tl_folder_find(folder, name);
    return file != NULL && tl_folder_file_is_plain(file);
}

static void judge_signature(EVP_PKEY *enclosed, EVP_PKEY *expected, const tl_text *manifest,
                            const tl_text *signature, tl_checks *checks) {
    if (enclosed == NULL || !tl_signature_holds(enclosed, manifest, signature)) {
        tl_checks_add(checks, TL_FILE_SIGNATURE, TL_CHECK_ALTERED,
                      "it is not the enclosed key's signature of this manifest");
    } else if (expected == NULL) {
        tl_checks_add(checks, TL_FILE_SIGNATURE, TL_CHECK_OK,
                      "signed by the enclosed key, %s; only --key can show whose that is",
                      tl_key_fingerprint(enclosed).hex);
    } else if (tl_signature_holds(expected, manifest, signature)) {
        tl_checks_add(checks, TL_FILE_SIGNATURE, TL_CHECK_OK, "signed by the key that you gave");
    } else {
        tl_checks_add(checks, TL_FILE_SIGNATURE, TL_CHECK_ALTERED,
                      "signed by another key than the one that you gave");
    }
}

static bool check_signature(const tl_folder *folder, EVP_PKEY *expected, tl_checks *checks,
                            tl_error *error) {
    const tl_folder_file *signer = tl_folder_find(folder, TL_FILE_SIGNER);
    if (tl_folder_find(folder, TL_FILE_SIGNATURE) == NULL) {
        if (signer != NULL || expected != NULL) {
            tl_checks_add(checks, TL_FILE_SIGNATURE, TL_CHECK_MISSING, "%s",
                          signer != NULL ? "the bundle encloses a signer's key"
                                         : "the bundle is not signed");
        }
        return true;
    }
    tl_text manifest = {0};
    tl_text signature = {0};
    tl_error ignored;
    EVP_PKEY *enclosed = signer != NULL ? tl_public_key_read(signer->path, &ignored) : NULL;
    const bool done = tl_folder_read(folder, TL_FILE_MANIFEST, &manifest, error) &&
                      tl_folder_read(folder, TL_FILE_SIGNATURE, &signature, error);
    if (done) {
        judge_signature(enclosed, expected, &manifest, &signature, checks);
    }
    EVP_PKEY_free(enclosed);
    tl_text_free(&manifest);
    tl_text_free(&signature);
    return done;
}

static bool has_known_format(const tl_folder *folder, tl_error *error) {
    tl_error ignored;
    json_t *json = tl_stored_json(folder, TL_FILE_CASE, &ignored);
    const json_int_t format = json_integer_value(json_object_get(json, "format_version"));
    json_decref(json);
    return format <= TL_BUNDLE_FORMAT ||
           tl_fail(error, TL_ERROR_INPUT,
                   "the bundle has format %lld, and this tacholog knows formats up to %d; use a "
                   "later one",
                   (long long)format, TL_BUNDLE_FORMAT);
}

/* The bundle's results against those worked out here. */
typedef struct {
    const tl_bundle *bundle;
    const tl_results *results;
    tl_maker maker; /* as the bundle states it */
    bool same_build, same_typesetting;
    tl_checks *checks;
} comparison;

static void read_maker(comparison *work) {
    tl_text json = {0};
    tl_error ignored;
    const tl_maker *here = &work->results->maker;
    if (!tl_folder_read(work->bundle->folder, TL_FILE_TOOL, &json, &ignored)) {
        tl_checks_add(work->checks, TL_FILE_TOOL, TL_CHECK_MISSING, "every bundle has one");
        work->maker = *here;
    } else if (!tl_maker_parse(&json, &work->maker)) {
        tl_checks_add(work->checks, TL_FILE_TOOL, TL_CHECK_ALTERED, "it is malformed");
        work->maker = *here;
    }
    tl_text_free(&json);
    work->same_build = strcmp(work->maker.build.hex, here->build.hex) == 0;
    work->same_typesetting = strcmp(work->maker.typesetting.hex, here->typesetting.hex) == 0;
    if (work->same_build && strcmp(work->maker.version, here->version) != 0) {
        tl_checks_add(work->checks, TL_FILE_TOOL, TL_CHECK_ALTERED, "this build is version %s",
                      here->version);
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

static void report_difference(const comparison *work, const tl_result *result) {
    tl_checks *checks = work->checks;
    if (result->kind != TL_RESULT_FIGURES && !work->same_build) {
        tl_checks_add(checks, result->name, TL_CHECK_UNCHECKED,
                      "the bundle says that another build (%s) wrote it, and wording differs "
                      "between builds",
                      work->maker.version);
    } else if (result->kind == TL_RESULT_TYPESET && !work->same_typesetting) {
        tl_checks_add(checks, result->name, TL_CHECK_UNCHECKED,
                      "the bundle says that it was set with other fonts or libraries");
    } else if (result->kind == TL_RESULT_TYPESET) {
        tl_checks_add(checks, result->name, TL_CHECK_ALTERED, "it is not what the sources give");
    } else {
        tl_checks_add(checks, result->name, TL_CHECK_ALTERED,
                      "from line %zu it is not what the sources give%s",
                      first_line_that_differs(work->bundle->folder, result),
                      work->same_build ? ""
                                       : "; a rule corrected since could also cause this, so try "
                                         "the version that " TL_FILE_TOOL " names");
    }
}

static void compare_results(const comparison *work) {
    for (size_t i = 0; i < work->results->files.count; i++) {
        const tl_result *result = &work->results->files.items[i];
        const tl_folder_file *file = tl_folder_find(work->bundle->folder, result->name);
        if (file == NULL) {
            tl_checks_add(work->checks, result->name, TL_CHECK_MISSING, "the sources give it");
        } else if (strcmp(file->sha256.hex, tl_sha256_of(result->bytes, result->size).hex) != 0) {
            report_difference(work, result);
        } else {
            tl_checks_add(work->checks, result->name, TL_CHECK_OK, "the sources give the same");
        }
    }
    if (work->bundle->untried.length > 0) {
        tl_checks_add(work->checks, TL_FILE_CASE,
                      work->same_build ? TL_CHECK_ALTERED : TL_CHECK_UNCHECKED,
                      "it leaves out readings that this version tries: %s",
                      tl_text_string(&work->bundle->untried));
    }
}

static bool has_a_place(const comparison *work, const char *name) {
    static const char *const fixed[] = {TL_FILE_TOOL, TL_FILE_MANIFEST, TL_FILE_SIGNATURE,
                                        TL_FILE_SIGNER};
    bool found = false;
    for (size_t i = 0; !found && i < TL_COUNT(fixed); i++) {
        found = strcmp(name, fixed[i]) == 0;
    }
    for (size_t i = 0; !found && i < work->results->files.count; i++) {
        found = strcmp(name, work->results->files.items[i].name) == 0;
    }
    const char *input = NULL;
    for (size_t i = 0; !found && (input = tl_bundle_input(work->bundle, i)) != NULL; i++) {
        found = strcmp(name, input) == 0;
    }
    return found;
}

static bool check_results(const tl_verify_request *request, const tl_bundle *bundle,
                          tl_checks *checks, tl_error *error) {
    tl_results results;
    bool done = tl_results_make(bundle, &results, error);
    if (done) {
        comparison work = {.bundle = bundle, .results = &results, .checks = checks};
        read_maker(&work);
        compare_results(&work);
        for (size_t i = 0; i < bundle->folder->files.count; i++) {
            const char *name = bundle->folder->files.items[i].name;
            if (!has_a_place(&work, name)) {
                tl_checks_add(checks, name, TL_CHECK_ADDED,
                              "it is no source, and the sources do not give it");
            }
        }
        const tl_result *pdf = &TL_LAST(&results.files);
        done =
            request->redraw == NULL || tl_write_file(request->redraw, pdf->bytes, pdf->size, error);
    }
    tl_results_free(&results);
    return done;
}

static bool recompute(const tl_verify_request *request, const tl_folder *folder, tl_checks *checks,
                      tl_error *error) {
    tl_bundle bundle = {0};
    bool done = tl_bundle_open(folder, &bundle, error) && tl_bundle_judge(&bundle, error);
    if (done) {
        done = check_results(request, &bundle, checks, error);
        for (size_t i = 0; done && i < request->original_count; i++) {
            done = tl_verify_original(&bundle, request->originals[i], checks, error);
        }
    } else if (error->kind != TL_ERROR_MEMORY) {
        tl_checks_add(checks, TL_FILE_CASE, TL_CHECK_ALTERED, "the case cannot be worked out: %s",
                      error->message);
        done = true;
    }
    tl_bundle_free(&bundle);
    return done;
}

bool tl_verify_bundle(const tl_verify_request *request, tl_checks *checks, tl_error *error) {
    tl_folder folder;
    bool done = tl_folder_list(request->folder, &folder, error) &&
                (tl_folder_find(&folder, TL_FILE_MANIFEST) != NULL ||
                 has_plain_file(&folder, TL_FILE_CASE) ||
                 tl_fail(error, TL_ERROR_INPUT, "%s is not an evidence bundle: it has no %s or %s",
                         request->folder, TL_FILE_MANIFEST, TL_FILE_CASE)) &&
                tl_manifest_check(&folder, checks, error);
    /* From here on, every file in the folder is a plain one. */
    if (done && checks->faults == 0) {
        done = check_signature(&folder, request->signer, checks, error) &&
               (has_known_format(&folder, error) ? recompute(request, &folder, checks, error)
                                                 : checks->faults > 0);
    }
    tl_folder_free(&folder);
    return done && (!checks->failed || tl_out_of_memory(error));
}
