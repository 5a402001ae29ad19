#include <string.h>

#include "base/files.h"
#include "evidence/stored_runs.h"
#include "evidence/verify.h"

/* The driver's time as one source alone has it. */
static bool timeline_of(const tl_fleet *fleet, const tl_track *track, uint32_t source,
                        const tl_minute_reading *reading, tl_timeline *timeline) {
    tl_track part = {0};
    bool done = true;
    for (size_t i = 0; done && i < track->stretches.count; i++) {
        const tl_stretch *stretch = &track->stretches.items[i];
        done = stretch->origin.source != source || TL_PUSH(&part.stretches, *stretch);
    }
    for (size_t i = 0; done && i < track->records.count; i++) {
        const tl_record *record = &track->records.items[i];
        done = record->origin.source != source || TL_PUSH(&part.records, *record);
    }
    done = done && tl_timeline_build(fleet, &part, reading, timeline);
    TL_ARRAY_FREE(&part.stretches); /* their bitmaps stay the track's */
    TL_ARRAY_FREE(&part.records);
    return done;
}

static bool same_checks(const tl_download_checks *a, const tl_download_checks *b) {
    json_t *one = tl_download_checks_json(a);
    json_t *other = tl_download_checks_json(b);
    const bool same = json_equal(one, other);
    json_decref(one);
    json_decref(other);
    return same;
}

static bool compare_runs(const tl_bundle *bundle, uint32_t source, const char *path,
                         tl_match *match, tl_error *error) {
    const tl_exhibit *exhibit = &bundle->case_file.exhibits.items[source];
    const tl_download_checks *stated = &bundle->details.items[source].checks;
    const tl_driver *driver = bundle->dossier.driver;
    tl_fleet fleet = {0};
    tl_timeline original = {0};
    tl_timeline enclosed = {0};
    tl_download_checks found = {0};
    bool done = tl_bundle_read_source(bundle, exhibit, path, &fleet, error);
    const tl_track *track = done ? tl_fleet_track(&fleet, driver->id, "") : NULL;
    done =
        done && ((track != NULL && timeline_of(&fleet, track, 0, &driver->reading, &original) &&
                  timeline_of(&bundle->fleet, driver->track, source, &driver->reading, &enclosed) &&
                  (exhibit->form != TL_FORM_OWN_MINUTES ||
                   tl_download_checks_make(&fleet, 0, track, &bundle->roots, &found))) ||
                 tl_out_of_memory(error));
    const bool same = done && tl_timelines_agree(&original, &enclosed, &driver->reading) &&
                      same_checks(stated, &found);
    *match = same ? TL_MATCH_SAME : TL_MATCH_READ_OTHERWISE;
    tl_download_checks_free(&found);
    tl_timeline_free(&original);
    tl_timeline_free(&enclosed);
    tl_fleet_free(&fleet);
    return done;
}

static bool compare(const tl_bundle *bundle, uint32_t source, const char *path, tl_match *match,
                    tl_error *error) {
    const tl_exhibit *exhibit = &bundle->case_file.exhibits.items[source];
    if (exhibit->form == TL_FORM_WHOLE) {
        *match = TL_MATCH_SAME; /* its hash was checked when the bundle was opened */
        return true;
    }
    if (exhibit->form != TL_FORM_ROWS) {
        return compare_runs(bundle, source, path, match, error);
    }
    const tl_folder_file *file = tl_folder_need(bundle->folder, exhibit->file, error);
    const tl_extraction extraction = {path, &exhibit->reading, &bundle->leaps,
                                      bundle->case_file.driver};
    return file != NULL && tl_extract_compare(&extraction, file->path,
                                              &bundle->details.items[source].lines, match, error);
}

static void report(const char *file, const char *path, tl_match match,
                   const tl_provenance *provenance, tl_checks *checks) {
    if (match == TL_MATCH_SAME) {
        tl_checks_add(checks, file, TL_CHECK_OK, "it is what %s holds for this driver", path);
    } else if (match == TL_MATCH_READ_OTHERWISE &&
               tl_mismatch_status(provenance) == TL_CHECK_DIFFERS) {
        tl_checks_add(checks, file, TL_CHECK_DIFFERS,
                      "it is not what this version finds in %s for this driver", path);
    } else {
        tl_checks_add(checks, file, TL_CHECK_ALTERED, "it is not what %s holds for this driver",
                      path);
    }
}

bool tl_verify_original(const tl_bundle *bundle, const tl_provenance *provenance, const char *path,
                        tl_checks *checks, tl_error *error) {
    tl_digest sha256;
    if (!tl_hash_file(path, NULL, &sha256, error)) {
        return false;
    }
    bool named = false;
    for (uint32_t i = 0; i < bundle->case_file.exhibits.count; i++) {
        const tl_exhibit *exhibit = &bundle->case_file.exhibits.items[i];
        if (strcmp(exhibit->sha256.hex, sha256.hex) != 0) {
            continue;
        }
        tl_match match = TL_MATCH_SAME;
        if (!compare(bundle, i, path, &match, error)) {
            return false;
        }
        report(exhibit->file, path, match, provenance, checks);
        named = true;
    }
    if (!named) {
        tl_checks_add(checks, path, TL_CHECK_MISSING,
                      "no source of the bundle has this file's hash");
    }
    return true;
}
