#include "evidence/bundle.h"

#include <string.h>

#include "analysis/judge.h"
#include "base/files.h"
#include "download/download.h"
#include "evidence/layout.h"
#include "evidence/rows.h"
#include "evidence/stored_runs.h"
#include "evidence/stored_values.h"
#include "read/bounds.h"

static bool malformed(const char *name, tl_error *error) {
    return tl_fail(error, TL_ERROR_INPUT, "%s is malformed", name);
}

static bool read_case(tl_bundle *bundle, tl_error *error) {
    json_t *json = tl_stored_json(bundle->folder, TL_FILE_CASE, error);
    const bool done = json != NULL && tl_case_file_parse(json, &bundle->case_file, error);
    json_decref(json);
    return done;
}

static bool read_leaps(tl_bundle *bundle, tl_error *error) {
    tl_text list = {0};
    size_t bad_line = 0;
    const bool done = tl_folder_read(bundle->folder, TL_FILE_LEAPS, &list, error) &&
                      (lt_parse_leap_table_checked(tl_text_string(&list), list.length, &bad_line,
                                                   &bundle->leaps) == LT_OK ||
                       malformed(TL_FILE_LEAPS, error));
    tl_text_free(&list);
    return done;
}

static bool read_roots(tl_bundle *bundle, tl_error *error) {
    bool done = true;
    for (size_t i = 0; done && i < bundle->case_file.roots.count; i++) {
        tl_text file = {0};
        done = tl_folder_read(bundle->folder, bundle->case_file.roots.items[i], &file, error) &&
               (tl_roots_add(&bundle->roots,
                             (tl_bytes){(const uint8_t *)tl_text_string(&file), file.length}) ||
                tl_out_of_memory(error));
        tl_text_free(&file);
    }
    return done;
}

static bool absorb(void *fleet, tl_fleet *part, tl_error *error) {
    const tl_source *source = &part->sources.items[0];
    if (source->status == TL_SOURCE_REFUSED) {
        return tl_fail(error, TL_ERROR_INPUT, "%s", source->problem);
    }
    return tl_fleet_absorb(fleet, part) || tl_out_of_memory(error);
}

bool tl_bundle_read_source(const tl_bundle *bundle, const tl_exhibit *exhibit, const char *path,
                           tl_fleet *fleet, tl_error *error) {
    const size_t sources_before = fleet->sources.count;
    bool done = false;
    if (exhibit->kind == TL_SOURCE_LOG) {
        const tl_read_request request = {.paths = &path,
                                         .path_count = 1,
                                         .settings = &exhibit->reading,
                                         .leaps = &bundle->leaps};
        done = tl_read_each(&request, absorb, fleet, error);
    } else {
        tl_text file = {0};
        done = tl_read_file(path, TL_MAX_DOWNLOAD_BYTES, &file, error) &&
               tl_download_read(exhibit->name, (const uint8_t *)tl_text_string(&file), file.length,
                                &bundle->case_file.settings, false, fleet, error);
        tl_text_free(&file);
    }
    return done && ((fleet->sources.count == sources_before + 1 &&
                     TL_LAST(&fleet->sources).kind == exhibit->kind) ||
                    tl_fail(error, TL_ERROR_INPUT, "%s is not a %s", path,
                            tl_source_kind_name(exhibit->kind)));
}

/* The readings of the clock ask how a log's numbers were taken. */
static bool add_timescale(const tl_exhibit *exhibit, tl_fleet *fleet) {
    const tl_option *option =
        tl_option_find((const tl_option_group *const[]){&tl_read_options, NULL}, "timescale");
    return tl_fleet_add_fact(fleet, (uint32_t)fleet->sources.count - 1, TL_FACT_OPTIONS,
                             "--timescale %s", tl_settings_text(&exhibit->reading, NULL, option));
}

static bool read_runs(tl_bundle *bundle, const tl_exhibit *exhibit, tl_track *track,
                      tl_error *error) {
    json_t *json = tl_stored_json(bundle->folder, exhibit->file, error);
    const bool done = json != NULL &&
                      ((tl_fleet_add_source(&bundle->fleet, exhibit->name, exhibit->kind) != NULL &&
                        add_timescale(exhibit, &bundle->fleet)) ||
                       tl_out_of_memory(error)) &&
                      (tl_stored_runs_parse(json, &bundle->leaps, &bundle->fleet, track,
                                            &TL_LAST(&bundle->details).checks) ||
                       malformed(exhibit->file, error));
    json_decref(json);
    return done;
}

static void map_origin(const tl_line_map *lines, uint32_t source, tl_origin *origin) {
    if (origin->source == source) {
        origin->first = tl_original_line(lines, origin->first);
        origin->last = tl_original_line(lines, origin->last);
    }
}

static bool restore_line_numbers(tl_bundle *bundle, const tl_exhibit *exhibit, tl_track *track,
                                 tl_error *error) {
    tl_line_map *lines = &TL_LAST(&bundle->details).lines;
    tl_text csv = {0};
    const bool done = tl_folder_read(bundle->folder, exhibit->lines, &csv, error) &&
                      (tl_line_map_parse(&csv, lines) || malformed(exhibit->lines, error));
    tl_text_free(&csv);
    const uint32_t source = (uint32_t)bundle->fleet.sources.count - 1;
    for (size_t i = 0; done && i < track->stretches.count; i++) {
        map_origin(lines, source, &track->stretches.items[i].origin);
    }
    for (size_t i = 0; done && i < track->records.count; i++) {
        map_origin(lines, source, &track->records.items[i].origin);
    }
    return done;
}

static bool read_exhibit(tl_bundle *bundle, const tl_exhibit *exhibit, tl_track *track,
                         tl_error *error) {
    if (!TL_PUSH(&bundle->details, (tl_exhibit_details){0})) {
        return tl_out_of_memory(error);
    }
    if (exhibit->form != TL_FORM_WHOLE && exhibit->form != TL_FORM_ROWS) {
        return read_runs(bundle, exhibit, track, error);
    }
    const tl_folder_file *file = tl_folder_need(bundle->folder, exhibit->file, error);
    if (file == NULL) {
        return false;
    }
    if (exhibit->form == TL_FORM_WHOLE && strcmp(file->sha256.hex, exhibit->sha256.hex) != 0) {
        return tl_fail(error, TL_ERROR_INPUT, "%s is not the original that %s names", exhibit->file,
                       TL_FILE_CASE);
    }
    tl_fleet *fleet = &bundle->fleet;
    if (!tl_bundle_read_source(bundle, exhibit, file->path, fleet, error)) {
        return false;
    }
    TL_LAST(&fleet->sources).path = exhibit->name;
    if (exhibit->form == TL_FORM_ROWS) {
        return restore_line_numbers(bundle, exhibit, track, error);
    }
    return exhibit->kind == TL_SOURCE_LOG ||
           tl_download_checks_make(fleet, (uint32_t)fleet->sources.count - 1, track, &bundle->roots,
                                   &TL_LAST(&bundle->details).checks) ||
           tl_out_of_memory(error);
}

bool tl_bundle_open(const tl_folder *folder, tl_bundle *bundle, tl_error *error) {
    bundle->folder = folder;
    if (!read_case(bundle, error) || !read_leaps(bundle, error) || !read_roots(bundle, error)) {
        return false;
    }
    const tl_case_file *case_file = &bundle->case_file;
    tl_track *track = tl_fleet_track(&bundle->fleet, case_file->driver, "");
    bool done = track != NULL || tl_out_of_memory(error);
    for (size_t i = 0; done && i < case_file->exhibits.count; i++) {
        done = read_exhibit(bundle, &case_file->exhibits.items[i], track, error);
    }
    const tl_span period = case_file->question.period;
    bundle->analysis = (tl_analysis){
        .fleet = &bundle->fleet,
        .settings = &case_file->settings,
        .leaps = &bundle->leaps,
        .selection = {.driver = case_file->driver, .from = period.start, .to = period.end}};
    return done && tl_analyse(&bundle->analysis, TL_DEPTH_MINUTES, error);
}

static bool judge_driver(const tl_case_file *case_file, tl_driver *driver, tl_error *error) {
    if (!tl_rule_settings_from(&case_file->settings, driver->id, &driver->rules, error)) {
        return false;
    }
    bool done = true;
    for (size_t i = 0; done && i < case_file->annotations.count; i++) {
        done = TL_PUSH(&driver->annotations, case_file->annotations.items[i]);
    }
    const tl_case subject = tl_driver_case(driver);
    return (done && tl_judge(&subject, &driver->verdict)) || tl_out_of_memory(error);
}

static bool was_tried(const tl_case_file *case_file, const tl_variant *variant) {
    for (size_t i = 0; i < case_file->interpretations.count; i++) {
        if (strcmp(case_file->interpretations.items[i], variant->name) == 0) {
            return true;
        }
    }
    return variant->interpretation == NULL;
}

/* A later version may know more interpretations than the one that wrote the bundle. */
static bool choose_variants(tl_bundle *bundle, tl_variants *variants) {
    if (!tl_variants_for(&bundle->fleet, bundle->dossier.driver, TL_ALL_RULES, variants)) {
        return false;
    }
    size_t kept = 0;
    for (size_t i = 0; i < variants->count; i++) {
        if (was_tried(&bundle->case_file, &variants->items[i])) {
            variants->items[kept++] = variants->items[i];
        } else {
            tl_text_printf(&bundle->untried, "%s%s", bundle->untried.length > 0 ? ", " : "",
                           variants->items[i].name);
        }
    }
    variants->count = kept;
    return !bundle->untried.failed;
}

static bool add_unit_speeds(tl_dossier *dossier, const tl_download_checks *checks) {
    bool done = true;
    for (size_t i = 0; done && i < checks->speeds.count; i++) {
        const tl_trace_minute *minute = &checks->speeds.items[i];
        for (int second = 0; done && second < TL_MINUTE; second++) {
            const uint8_t kmh = minute->kmh[second];
            done = kmh == TL_NO_KMH || !tl_dossier_has_close_up_at(dossier, minute->minute) ||
                   TL_PUSH(&dossier->speeds, (tl_speed_sample){minute->minute + second, kmh * 100});
        }
    }
    return done;
}

static bool add_details(tl_bundle *bundle, uint32_t source, tl_error *error) {
    const tl_exhibit *exhibit = &bundle->case_file.exhibits.items[source];
    const tl_exhibit_details *details = &bundle->details.items[source];
    if (exhibit->kind != TL_SOURCE_LOG || exhibit->form > TL_FORM_ROWS) {
        return add_unit_speeds(&bundle->dossier, &details->checks) || tl_out_of_memory(error);
    }
    if (bundle->dossier.traces.count + bundle->dossier.points.count == 0) {
        return true;
    }
    const tl_folder_file *file = tl_folder_need(bundle->folder, exhibit->file, error);
    return file != NULL &&
           tl_dossier_add_rows(&bundle->dossier, source, file->path, &exhibit->reading,
                               &details->lines, &file->sha256, error);
}

bool tl_bundle_judge(tl_bundle *bundle, tl_error *error) {
    tl_driver *driver = &bundle->analysis.drivers.items[0];
    bundle->dossier = (tl_dossier){
        .analysis = &bundle->analysis, .driver = driver, .question = bundle->case_file.question};
    tl_variants variants = {0};
    bool done =
        judge_driver(&bundle->case_file, driver, error) &&
        ((choose_variants(bundle, &variants) && tl_dossier_build(&bundle->dossier, &variants)) ||
         tl_out_of_memory(error));
    TL_ARRAY_FREE(&variants);
    for (uint32_t i = 0; done && i < bundle->details.count; i++) {
        done = add_details(bundle, i, error);
    }
    tl_dossier_drop_empty_close_ups(&bundle->dossier);
    return done;
}

void tl_bundle_free(tl_bundle *bundle) {
    for (size_t i = 0; i < bundle->details.count; i++) {
        TL_ARRAY_FREE(&bundle->details.items[i].lines);
        tl_download_checks_free(&bundle->details.items[i].checks);
    }
    tl_dossier_free(&bundle->dossier);
    tl_analysis_clear(&bundle->analysis);
    tl_fleet_free(&bundle->fleet);
    tl_case_file_free(&bundle->case_file);
    tl_text_free(&bundle->untried);
    TL_ARRAY_FREE(&bundle->details);
    TL_ARRAY_FREE(&bundle->roots);
}

const char *tl_bundle_input(const tl_bundle *bundle, size_t index) {
    static const char *const fixed[] = {TL_FILE_CASE, TL_FILE_LEAPS};
    const tl_case_file *case_file = &bundle->case_file;
    if (index < TL_COUNT(fixed)) {
        return fixed[index];
    }
    index -= TL_COUNT(fixed);
    if (index < case_file->roots.count) {
        return case_file->roots.items[index];
    }
    index -= case_file->roots.count;
    for (size_t i = 0; i < case_file->exhibits.count; i++) {
        const tl_exhibit *exhibit = &case_file->exhibits.items[i];
        const size_t files = exhibit->form == TL_FORM_ROWS ? 2 : 1;
        if (index < files) {
            return index == 0 ? exhibit->file : exhibit->lines;
        }
        index -= files;
    }
    return NULL;
}

static bool same_periods(const tl_periods *a, const tl_periods *b) {
    for (size_t i = 0; a->count == b->count && i < a->count; i++) {
        const tl_period *one = &a->items[i];
        const tl_period *other = &b->items[i];
        if (one->start != other->start || one->end != other->end ||
            tl_state_compare(&one->state, &other->state) != 0) {
            return false;
        }
    }
    return a->count == b->count;
}

bool tl_timelines_agree(const tl_timeline *a, const tl_timeline *b,
                        const tl_minute_reading *reading) {
    tl_periods seconds_a = {0};
    tl_periods seconds_b = {0};
    const bool agree = same_periods(&a->minutes, &b->minutes) &&
                       tl_exact_periods_from_runs(&a->runs, reading, &seconds_a) &&
                       tl_exact_periods_from_runs(&b->runs, reading, &seconds_b) &&
                       same_periods(&seconds_a, &seconds_b);
    TL_ARRAY_FREE(&seconds_a);
    TL_ARRAY_FREE(&seconds_b);
    return agree;
}
