#include "evidence/rows.h"

#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "evidence/stored_settings.h"

static bool could_be(const char *path, const tl_source *source) {
    struct stat status;
    return path != NULL && strcmp(path, "-") != 0 && stat(path, &status) == 0 &&
           S_ISREG(status.st_mode) && (uint64_t)status.st_size == source->bytes;
}

/* An archive applies --max-gap when it is asked, not when a log is imported. */
static bool take_max_gap(const tl_source *source, tl_settings *reading, tl_error *error) {
    char seconds[24] = "none";
    if (source->max_gap != TL_NO_MAX_GAP) {
        snprintf(seconds, sizeof seconds, "%" PRId64, source->max_gap);
    }
    return tl_settings_put(reading, NULL, tl_max_gap_option, seconds, error);
}

/* In an imported log of vehicles, each vehicle's name stands in for its driver, and naming one
 * driver would give that one the rows of all. */
static const char *name_for_log(const tl_track *track, const tl_settings *imported) {
    const tl_state *state = track->stretches.count > 0 ? &track->stretches.items[0].sample.state
                            : track->records.count > 0 ? &track->records.items[0].period.state
                                                       : NULL;
    const bool is_vehicle = state != NULL && strcmp(state->vehicle, track->driver) == 0;
    return is_vehicle && tl_settings_given(imported, NULL, tl_driver_option) == NULL
               ? NULL
               : track->driver;
}

bool tl_log_original_find(const tl_analysis *analysis, tl_archive *archive, const tl_source *source,
                          const tl_track *track, tl_log_original *original, tl_error *error) {
    *original = (tl_log_original){0};
    tl_original imported = {0};
    bool done = archive == NULL || tl_archive_original(archive, source, &imported, error);
    const tl_settings *settings =
        imported.location != NULL ? &imported.reading : analysis->settings;
    done = done && tl_reading_settings_copy(settings, name_for_log(track, settings),
                                            &original->reading, error);
    done = done && take_max_gap(source, &original->reading, error);
    const char *path = could_be(imported.location, source) ? imported.location : source->path;
    if (done && could_be(path, source)) {
        original->path = strdup(path);
        done = original->path != NULL || tl_out_of_memory(error);
    }
    free(imported.location);
    tl_settings_clear(&imported.reading);
    return done;
}

void tl_log_original_free(tl_log_original *original) {
    free(original->path);
    tl_settings_clear(&original->reading);
}

typedef struct {
    const tl_dossier *dossier;
    uint32_t source;
    const tl_line_map *map;
    tl_origin *lines; /* one for each trace; `last` is 0 until it has a row */
    tl_speed_samples speeds;
    tl_time minute; /* of the row before, and what is wanted of it: */
    size_t trace;   /* or TL_NO_INDEX */
    bool in_close_up;
} gatherer;

static bool gather_row(void *context, const tl_observed_row *row, tl_error *error) {
    gatherer *work = context;
    const tl_driver *driver = work->dossier->driver;
    if (!tl_row_is_of(row, driver->id)) {
        return true;
    }
    const lt_timestamp shifted = {row->time.seconds + driver->reading.shift};
    const tl_time second = lt_unix_from_timestamp(driver->reading.leaps, shifted).seconds;
    if (tl_floor(second, TL_MINUTE) != work->minute) {
        const tl_traces *traces = &work->dossier->traces;
        work->minute = tl_floor(second, TL_MINUTE);
        const size_t at = tl_traces_find(traces, work->minute);
        const bool traced = at < traces->count && traces->items[at].minute == work->minute &&
                            traces->items[at].origin.source == work->source;
        work->trace = traced ? at : TL_NO_INDEX;
        work->in_close_up = tl_dossier_has_close_up_at(work->dossier, work->minute);
    }
    if (work->trace != TL_NO_INDEX) {
        const tl_origin own = {tl_original_line(work->map, row->first_line),
                               tl_original_line(work->map, row->last_line), work->source};
        tl_origin *lines = &work->lines[work->trace];
        *lines = lines->last == 0 ? own : tl_origin_union(*lines, own);
    }
    return !work->in_close_up || row->speed == TL_NO_SPEED ||
           TL_PUSH(&work->speeds, (tl_speed_sample){second, row->speed}) || tl_out_of_memory(error);
}

static bool keep_gathered(tl_dossier *dossier, const gatherer *work) {
    for (size_t i = 0; i < dossier->traces.count; i++) {
        if (work->lines[i].last != 0) {
            dossier->traces.items[i].origin = work->lines[i];
        }
    }
    bool done = true;
    for (size_t i = 0; done && i < work->speeds.count; i++) {
        done = TL_PUSH(&dossier->speeds, work->speeds.items[i]);
    }
    return done;
}

bool tl_dossier_add_rows(tl_dossier *dossier, uint32_t source, const char *path,
                         const tl_settings *reading, const tl_line_map *map,
                         const tl_digest *sha256, tl_error *error) {
    gatherer work = {.dossier = dossier,
                     .source = source,
                     .map = map,
                     .lines = calloc(dossier->traces.count + 1, sizeof(tl_origin)),
                     .minute = TL_TIME_MIN};
    tl_digest found;
    const bool done = (work.lines != NULL || tl_out_of_memory(error)) &&
                      tl_read_observed(path, reading, dossier->analysis->leaps, gather_row, &work,
                                       &found, error) &&
                      (strcmp(found.hex, sha256->hex) != 0 || keep_gathered(dossier, &work) ||
                       tl_out_of_memory(error));
    free(work.lines);
    TL_ARRAY_FREE(&work.speeds);
    return done;
}

static bool is_traced_to(const tl_dossier *dossier, uint32_t source) {
    for (size_t i = 0; i < dossier->traces.count; i++) {
        if (dossier->traces.items[i].origin.source == source) {
            return true;
        }
    }
    return false;
}

bool tl_dossier_add_original_rows(tl_dossier *dossier, tl_archive *archive, tl_error *error) {
    const tl_fleet *fleet = dossier->analysis->fleet;
    bool done = true;
    for (uint32_t i = 0; done && i < fleet->sources.count; i++) {
        const tl_source *source = &fleet->sources.items[i];
        if (!is_traced_to(dossier, i)) {
            continue;
        }
        tl_log_original original;
        done = tl_log_original_find(dossier->analysis, archive, source, dossier->driver->track,
                                    &original, error) &&
               (original.path == NULL ||
                tl_dossier_add_rows(dossier, i, original.path, &original.reading, &(tl_line_map){0},
                                    &source->sha256, error) ||
                error->kind == TL_ERROR_INPUT);
        tl_log_original_free(&original);
    }
    return done;
}
