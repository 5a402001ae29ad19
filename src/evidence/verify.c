#include "evidence/verify.h"

#include <glib.h>
#include <string.h>

#include "base/files.h"
#include "evidence/layout.h"
#include "evidence/manifest.h"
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

static bool check_case(const tl_verify_request *request, const tl_bundle *bundle,
                       const tl_provenance *provenance, tl_checks *checks, tl_error *error) {
    tl_results results;
    bool done = tl_results_make(bundle, &results, error);
    if (done) {
        tl_verify_results(bundle, provenance, &results, checks);
        const tl_result *pdf = tl_results_find(&results, TL_FILE_PDF);
        done =
            request->redraw == NULL || tl_write_file(request->redraw, pdf->bytes, pdf->size, error);
        checks->recomputed = true;
    }
    tl_results_free(&results);
    for (size_t i = 0; done && i < request->original_count; i++) {
        done = tl_verify_original(bundle, provenance, request->originals[i], checks, error);
    }
    return done;
}

static bool recompute(const tl_verify_request *request, const tl_folder *folder, tl_checks *checks,
                      tl_error *error) {
    tl_provenance provenance;
    tl_bundle bundle = {0};
    bool done = tl_provenance_read(folder, &provenance, checks, error) &&
                tl_bundle_open(folder, &bundle, error) && tl_bundle_judge(&bundle, error);
    if (done) {
        done = check_case(request, &bundle, &provenance, checks, error);
    } else if (error->kind != TL_ERROR_MEMORY) {
        tl_checks_add(checks, TL_FILE_CASE, tl_mismatch_status(&provenance),
                      "the case cannot be worked out here: %s", error->message);
        done = true;
    }
    tl_bundle_free(&bundle);
    tl_provenance_free(&provenance);
    return done;
}

/* A new file in the bundle can be moved out again, but one that is replaced is lost. */
static bool check_redraw(const tl_verify_request *request, tl_checks *checks, tl_error *error) {
    if (request->redraw == NULL) {
        return true;
    }
    char *target = realpath(request->redraw, NULL);
    char *parent = g_path_get_dirname(target != NULL ? target : request->redraw);
    char *place = realpath(parent, NULL);
    char *bundle = realpath(request->folder, NULL);
    checks->redraw_is_inside = place != NULL && bundle != NULL && g_str_has_prefix(place, bundle) &&
                               (place[strlen(bundle)] == '/' || place[strlen(bundle)] == '\0');
    const bool replaces = checks->redraw_is_inside && target != NULL;
    free(bundle);
    free(place);
    g_free(parent);
    free(target);
    return !replaces ||
           tl_fail(error, TL_ERROR_USAGE,
                   "--redraw %s would replace a file of the bundle; name one outside it",
                   request->redraw);
}

bool tl_verify_bundle(const tl_verify_request *request, tl_checks *checks, tl_error *error) {
    tl_folder folder = {0};
    bool done = check_redraw(request, checks, error) &&
                tl_folder_list(request->folder, &folder, error) &&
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
