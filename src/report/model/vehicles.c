/* Who drove each vehicle, and when nobody is named. */
#include <string.h>

#include "report/model/parts.h"
#include "report/model/vehicle_use.h"
#include "report/page/dates.h"

/* Stops shorter than this do not end a trip with no driver. */
static const int64_t longest_stop_in_trip = 15 * TL_MINUTE;

typedef struct {
    tl_report *report;
    tl_names ids; /* numbered like `vehicles` */
    TL_ARRAY(tl_vehicle_use) vehicles;
    bool failed;
} garage;

/* Finds or adds. NULL for one that is not named or not selected. The result moves. */
static tl_vehicle_use *vehicle_named(garage *all, const char *id) {
    const char *selected = all->report->analysis->selection.vehicle;
    if (all->failed || id[0] == '\0' || (selected != NULL && strcmp(id, selected) != 0)) {
        return NULL;
    }
    const size_t number = tl_names_number(&all->ids, id);
    all->failed =
        number == TL_NO_NAME || (number == all->vehicles.count &&
                                 !TL_PUSH(&all->vehicles, (tl_vehicle_use){.summary.id = id}));
    return all->failed ? NULL : &all->vehicles.items[number];
}

static void gather_drives(garage *all, const tl_driver *driver) {
    tl_report *report = all->report;
    const bool is_named = driver->id[0] != '\0';
    for (size_t i = 0; i < driver->timeline.minutes.count; i++) {
        const tl_period *period = &driver->timeline.minutes.items[i];
        if (period->state.activity != TL_DRIVING) {
            continue;
        }
        const char *id = is_named ? period->state.vehicle : driver->vehicle;
        if (id[0] == '\0') {
            const int64_t shown = tl_overlap(report->range, (tl_span){period->start, period->end});
            report->driving_without_vehicle += is_named ? shown : 0;
            report->driving_without_driver += is_named ? 0 : shown;
        }
        tl_vehicle_use *vehicle = vehicle_named(all, id);
        if (vehicle == NULL) {
            continue;
        }
        all->failed |=
            !TL_PUSH(&vehicle->drives, (tl_drive){period->start, period->end, driver->id});
        if (is_named && vehicle->last_driver != driver->id &&
            tl_analysis_shows(report->analysis, period->start, period->end)) {
            vehicle->last_driver = driver->id;
            vehicle->summary.drivers++;
        }
    }
}

static void gather_signatures(garage *all, const tl_driver *driver) {
    const tl_source *sources = all->report->analysis->fleet->sources.items;
    for (size_t i = 0; i < driver->timeline.records.count; i++) {
        const tl_record *record = &driver->timeline.records.items[i];
        const tl_signature_status signature = sources[record->origin.source].signature;
        const char *id = driver->id[0] != '\0' ? record->period.state.vehicle : driver->vehicle;
        tl_vehicle_use *vehicle = signature != TL_SIGNATURE_NONE ? vehicle_named(all, id) : NULL;
        if (vehicle != NULL && signature > vehicle->summary.signature) {
            vehicle->summary.signature = signature;
        }
    }
}

static void gather(garage *all) {
    const tl_analysis *analysis = all->report->analysis;
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        gather_drives(all, &analysis->drivers.items[i]);
        gather_signatures(all, &analysis->drivers.items[i]);
    }
    /* Without the other drivers, their distance would pass for distance with no data. */
    for (size_t i = 0; analysis->selection.driver == NULL && i < analysis->fleet->vehicles.count;
         i++) {
        tl_vehicle_use *vehicle = vehicle_named(all, analysis->fleet->vehicles.items[i]->id);
        if (vehicle != NULL) {
            vehicle->measures = analysis->fleet->vehicles.items[i];
        }
    }
    for (size_t i = 0; i < all->report->incidents.count; i++) {
        const tl_incident *incident = &all->report->incidents.items[i];
        tl_vehicle_use *vehicle = vehicle_named(all, incident->vehicle);
        if (vehicle != NULL && incident->kind == TL_INCIDENT_OVERSPEED) {
            all->failed |=
                !TL_PUSH(&vehicle->recorded_overspeeds, (tl_span){incident->start, incident->end});
        }
    }
}

size_t tl_drives_find(const tl_drives *drives, tl_time time) {
    size_t low = 0;
    for (size_t high = drives->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (drives->items[middle].end > time) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

static int by_start(const void *left, const void *right) {
    const tl_drive *a = left;
    const tl_drive *b = right;
    return a->start != b->start ? tl_order(a->start, b->start) : strcmp(a->driver, b->driver);
}

/* Appends the parts of `drive` that no named driver accounts for. */
static bool add_unclaimed(const tl_drives *named, tl_drive drive, tl_drives *unclaimed) {
    for (size_t i = tl_drives_find(named, drive.start);
         i < named->count && named->items[i].start < drive.end; i++) {
        if (named->items[i].start > drive.start &&
            !TL_PUSH(unclaimed, (tl_drive){drive.start, named->items[i].start, ""})) {
            return false;
        }
        drive.start = named->items[i].end;
    }
    return drive.start >= drive.end || TL_PUSH(unclaimed, drive);
}

/* A minute is driven once, however many records tell of it, and a name stands over none. */
static bool merge_drives(tl_drives *drives) {
    TL_SORT(drives, by_start);
    tl_drives named = {0};
    tl_drives merged = {0};
    bool done = true;
    for (size_t i = 0; done && i < drives->count; i++) {
        tl_drive drive = drives->items[i];
        drive.start = named.count > 0 ? tl_max(drive.start, TL_LAST(&named).end) : drive.start;
        done = drive.driver[0] == '\0' || drive.start >= drive.end ||
               (TL_PUSH(&named, drive) && TL_PUSH(&merged, drive));
    }
    for (size_t i = 0; done && i < drives->count; i++) {
        done =
            drives->items[i].driver[0] != '\0' || add_unclaimed(&named, drives->items[i], &merged);
    }
    TL_SORT(&merged, by_start);
    TL_ARRAY_FREE(&named);
    TL_ARRAY_FREE(drives);
    *drives = merged;
    return done;
}

static bool note_no_driver(tl_report *report, tl_vehicle_report *summary, tl_drive drive) {
    tl_incident *trip = summary->driving_without_driver > 0 ? &TL_LAST(&report->incidents) : NULL;
    const int64_t length = drive.end - drive.start;
    summary->driving_without_driver += length;
    report->driving_without_driver += length;
    if (trip != NULL && drive.start - trip->end < longest_stop_in_trip) {
        trip->end = drive.end;
        trip->value += length;
        return true;
    }
    return TL_PUSH(&report->incidents, (tl_incident){TL_INCIDENT_NO_DRIVER, summary->id, "",
                                                     drive.start, drive.end, "", length});
}

static bool total_drives(tl_report *report, tl_vehicle_use *vehicle) {
    tl_vehicle_report *summary = &vehicle->summary;
    tl_time counted_until = TL_TIME_MIN;
    for (size_t i = 0; i < vehicle->drives.count; i++) {
        tl_drive drive = vehicle->drives.items[i];
        drive.start = tl_max(drive.start, report->range.start);
        drive.end = tl_min(drive.end, report->range.end);
        if (drive.start >= drive.end) {
            continue;
        }
        summary->driving += drive.end - drive.start;
        summary->last_driven = drive.end;
        for (; counted_until < drive.end; summary->days_used++) {
            counted_until = tl_next_day(report->choices.zone, tl_max(counted_until, drive.start));
        }
        if (drive.driver[0] == '\0' && !note_no_driver(report, summary, drive)) {
            return false;
        }
    }
    return true;
}

static void count_incidents(garage *all) {
    for (size_t i = 0; i < all->report->incidents.count; i++) {
        const tl_incident *incident = &all->report->incidents.items[i];
        tl_vehicle_use *vehicle = vehicle_named(all, incident->vehicle);
        if (vehicle != NULL) {
            tl_vehicle_report *summary = &vehicle->summary;
            summary->incidents[incident->kind]++;
            if (incident->kind == TL_INCIDENT_OVERSPEED) {
                summary->top_speed = tl_max(summary->top_speed, incident->value);
            }
        }
    }
}

static int by_id(const void *left, const void *right) {
    return strcmp(((const tl_vehicle_report *)left)->id, ((const tl_vehicle_report *)right)->id);
}

bool tl_report_add_vehicles(tl_report *report) {
    garage all = {.report = report};
    gather(&all);
    for (size_t i = 0; !all.failed && i < all.vehicles.count; i++) {
        tl_vehicle_use *vehicle = &all.vehicles.items[i];
        all.failed = !merge_drives(&vehicle->drives) || !total_drives(report, vehicle) ||
                     (vehicle->measures != NULL && !tl_vehicle_measure(report, vehicle));
    }
    count_incidents(&all);
    for (size_t i = 0; i < all.vehicles.count; i++) {
        all.failed |= !TL_PUSH(&report->vehicles, all.vehicles.items[i].summary);
        TL_ARRAY_FREE(&all.vehicles.items[i].drives);
        TL_ARRAY_FREE(&all.vehicles.items[i].recorded_overspeeds);
    }
    TL_SORT(&report->vehicles, by_id);
    TL_SORT(&report->incidents, tl_incident_compare);
    TL_ARRAY_FREE(&all.vehicles);
    tl_names_free(&all.ids);
    return !all.failed;
}
