#include "analysis/analysis.h"

#include <string.h>

#include "analysis/judge.h"
#include "analysis/notices.h"
#include "analysis/study.h"

static int by_id(const void *left, const void *right) {
    const tl_driver *a = left;
    const tl_driver *b = right;
    const int order = strcmp(a->id, b->id);
    return order != 0 ? order : strcmp(a->vehicle, b->vehicle);
}

static bool used_vehicle(const tl_track *track, const char *vehicle) {
    bool used = strcmp(track->vehicle, vehicle) == 0;
    for (size_t i = 0; !used && i < track->stretches.count; i++) {
        used = strcmp(track->stretches.items[i].sample.state.vehicle, vehicle) == 0;
    }
    for (size_t i = 0; !used && i < track->records.count; i++) {
        used = strcmp(track->records.items[i].period.state.vehicle, vehicle) == 0;
    }
    return used;
}

bool tl_selection_takes(const tl_selection *selection, const tl_track *track) {
    return (selection->driver == NULL || strcmp(track->driver, selection->driver) == 0) &&
           (selection->vehicle == NULL || used_vehicle(track, selection->vehicle));
}

static tl_signature_status worst_signature(const tl_fleet *fleet, const tl_track *track) {
    tl_signature_status worst = TL_SIGNATURE_NONE;
    for (size_t i = 0; i < track->records.count; i++) {
        const tl_source *source = &fleet->sources.items[track->records.items[i].origin.source];
        worst = source->signature > worst ? source->signature : worst;
    }
    return worst;
}

static bool add_driver(tl_analysis *analysis, const tl_track *track) {
    const char *name = tl_settings_text(analysis->settings, track->driver, &tl_name_option);
    const tl_driver fresh = {
        .id = track->driver,
        .vehicle = track->vehicle,
        .name = name != NULL ? name : track->holder,
        .track = track,
        .signature = worst_signature(analysis->fleet, track),
        .reading = tl_minute_reading_for(analysis->settings, track->driver, analysis->leaps),
    };
    return TL_PUSH(&analysis->drivers, fresh) &&
           tl_timeline_build(analysis->fleet, track, &fresh.reading,
                             &TL_LAST(&analysis->drivers).timeline);
}

static tl_driver *find_driver(const tl_analysis *analysis, const char *id, const char *vehicle) {
    const tl_driver wanted = {.id = id, .vehicle = vehicle};
    return analysis->drivers.count == 0 ? NULL
                                        : bsearch(&wanted, analysis->drivers.items,
                                                  analysis->drivers.count, sizeof wanted, by_id);
}

/* A log of minutes can say that they came from an altered download. */
static void heed_signature_marks(tl_analysis *analysis) {
    for (size_t i = 0; i < analysis->fleet->marks.count; i++) {
        const tl_mark *mark = &analysis->fleet->marks.items[i];
        tl_driver *driver = mark->kind == TL_MARK_INVALID_SIGNATURE
                                ? find_driver(analysis, mark->driver, mark->vehicle)
                                : NULL;
        if (driver != NULL) {
            driver->signature = TL_SIGNATURE_INVALID;
        }
    }
}

bool tl_analyse(tl_analysis *analysis, tl_depth depth, tl_error *error) {
    const tl_fleet *fleet = analysis->fleet;
    for (size_t i = 0; i < fleet->tracks.count; i++) {
        const tl_track *track = fleet->tracks.items[i];
        if (tl_selection_takes(&analysis->selection, track) && !add_driver(analysis, track)) {
            return tl_out_of_memory(error);
        }
    }
    TL_SORT(&analysis->drivers, by_id);
    heed_signature_marks(analysis);
    return (tl_analysis_gather_notices(analysis) || tl_out_of_memory(error)) &&
           (depth == TL_DEPTH_MINUTES ||
            (tl_analysis_judge(analysis, error) && tl_analysis_add_sensitivity(analysis, error)));
}

void tl_analysis_clear(tl_analysis *analysis) {
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        tl_timeline_free(&analysis->drivers.items[i].timeline);
        tl_driver_release_judgement(&analysis->drivers.items[i]);
    }
    TL_ARRAY_FREE(&analysis->drivers);
    TL_ARRAY_FREE(&analysis->notices);
    tl_names_free(&analysis->names);
}

const tl_driver *tl_analysis_driver(const tl_analysis *analysis, const char *id) {
    return find_driver(analysis, id, "");
}

bool tl_analysis_shows(const tl_analysis *analysis, tl_time start, tl_time end) {
    return start < analysis->selection.to && tl_max(end, start + 1) > analysis->selection.from;
}

int64_t tl_time_spent(const tl_periods *minutes, tl_span span, tl_activity least) {
    int64_t seconds = 0;
    for (size_t i = tl_periods_find(minutes->items, minutes->count, span.start);
         i < minutes->count && minutes->items[i].start < span.end; i++) {
        const tl_period *period = &minutes->items[i];
        if (period->state.activity >= least) {
            seconds += tl_overlap(span, (tl_span){period->start, period->end});
        }
    }
    return seconds;
}
