#include "activity/fleet.h"

#include <string.h>

#include "base/text.h"

/* Replaces the string by the fleet's own copy. */
static bool keep(tl_fleet *fleet, const char **string) {
    const char *kept = (*string)[0] == '\0' ? "" : tl_names_add(&fleet->names, *string);
    *string = kept != NULL ? kept : "";
    return kept != NULL;
}

tl_source *tl_fleet_add_source(tl_fleet *fleet, const char *path, tl_source_kind kind) {
    tl_source source = {.path = path, .kind = kind, .problem = ""};
    return keep(fleet, &source.path) && TL_PUSH(&fleet->sources, source) ? &TL_LAST(&fleet->sources)
                                                                         : NULL;
}

tl_track *tl_fleet_track(tl_fleet *fleet, const char *driver, const char *vehicle) {
    const bool driverless = driver[0] == '\0';
    tl_track fresh = {.driver = driver, .vehicle = driverless ? vehicle : "", .holder = ""};
    char *key = tl_format("%c%s", driverless ? 'v' : 'd', driverless ? vehicle : driver);
    tl_track *track = malloc(sizeof *track);
    size_t number = TL_NO_NAME;
    if (key != NULL && track != NULL && keep(fleet, &fresh.driver) && keep(fleet, &fresh.vehicle) &&
        TL_RESERVE(&fleet->tracks, 1)) {
        number = tl_names_number(&fleet->track_keys, key);
    }
    free(key);
    if (number != TL_NO_NAME && number == fleet->tracks.count) {
        *track = fresh;
        fleet->tracks.items[fleet->tracks.count++] = track;
        return track;
    }
    free(track);
    return number == TL_NO_NAME ? NULL : fleet->tracks.items[number];
}

tl_vehicle *tl_fleet_vehicle(tl_fleet *fleet, const char *id) {
    tl_vehicle *vehicle = calloc(1, sizeof *vehicle);
    const size_t number = vehicle != NULL && keep(fleet, &id) && TL_RESERVE(&fleet->vehicles, 1)
                              ? tl_names_number(&fleet->vehicle_keys, id)
                              : TL_NO_NAME;
    if (number != TL_NO_NAME && number == fleet->vehicles.count) {
        vehicle->id = id;
        fleet->vehicles.items[fleet->vehicles.count++] = vehicle;
        return vehicle;
    }
    free(vehicle);
    return number == TL_NO_NAME ? NULL : fleet->vehicles.items[number];
}

static bool add_fact(tl_fleet *fleet, uint32_t source, tl_fact fact) {
    return keep(fleet, &fact.name) && keep(fleet, &fact.value) &&
           TL_PUSH(&fleet->sources.items[source].facts, fact);
}

bool tl_fleet_add_fact(tl_fleet *fleet, uint32_t source, const char *name, const char *format,
                       ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *value = tl_names_vprintf(&fleet->names, format, arguments);
    va_end(arguments);
    return value != NULL && add_fact(fleet, source, (tl_fact){name, value});
}

bool tl_fleet_add_mark(tl_fleet *fleet, tl_mark mark) {
    return keep(fleet, &mark.driver) && keep(fleet, &mark.vehicle) && keep(fleet, &mark.text) &&
           TL_PUSH(&fleet->marks, mark);
}

static bool add_notice(tl_fleet *fleet, tl_notice notice) {
    return keep(fleet, &notice.kind) && keep(fleet, &notice.driver) &&
           keep(fleet, &notice.message) && TL_PUSH(&fleet->notices, notice);
}

bool tl_fleet_add_notice(tl_fleet *fleet, const char *kind, uint32_t source, const char *driver,
                         const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = tl_names_vprintf(&fleet->names, format, arguments);
    va_end(arguments);
    return message != NULL && add_notice(fleet, (tl_notice){kind, driver, message, source});
}

/* Below, `base` is the number that the part's first source has in the fleet. */

static bool absorb_source(tl_fleet *fleet, tl_source *source) {
    tl_source moved = *source;
    memset(&moved.facts, 0, sizeof moved.facts);
    if (!keep(fleet, &moved.path) || !keep(fleet, &moved.problem) ||
        !TL_PUSH(&fleet->sources, moved)) {
        return false;
    }
    source->content.items = NULL;
    bool done = true;
    for (size_t i = 0; done && i < source->facts.count; i++) {
        done = add_fact(fleet, (uint32_t)fleet->sources.count - 1, source->facts.items[i]);
    }
    return done;
}

static bool absorb_track(tl_fleet *fleet, tl_track *part, uint32_t base) {
    tl_track *track = tl_fleet_track(fleet, part->driver, part->vehicle);
    if (track == NULL) {
        return false;
    }
    bool done = true;
    /* Where cards differ in the name, the choice must not hang on the order of the files. */
    if (strcmp(part->holder, track->holder) > 0) {
        track->holder = part->holder;
        done = keep(fleet, &track->holder);
    }
    for (size_t i = 0; done && i < part->stretches.count; i++) {
        tl_stretch stretch = part->stretches.items[i];
        stretch.origin.source += base;
        done = keep(fleet, &stretch.sample.state.vehicle) && TL_PUSH(&track->stretches, stretch);
        if (done) {
            part->stretches.items[i].present = NULL;
        }
    }
    for (size_t i = 0; done && i < part->records.count; i++) {
        tl_record record = part->records.items[i];
        record.origin.source += base;
        done = keep(fleet, &record.period.state.vehicle) && TL_PUSH(&track->records, record);
    }
    return done;
}

static bool absorb_vehicle(tl_fleet *fleet, const tl_vehicle *part, uint32_t base) {
    tl_vehicle *vehicle = tl_fleet_vehicle(fleet, part->id);
    bool done = vehicle != NULL;
    for (size_t i = 0; done && i < part->speeds.count; i++) {
        tl_speed_minute speed = part->speeds.items[i];
        speed.source += base;
        done = TL_PUSH(&vehicle->speeds, speed);
    }
    for (size_t i = 0; done && i < part->odometer.count; i++) {
        tl_odometer_reading reading = part->odometer.items[i];
        reading.source += base;
        done = TL_PUSH(&vehicle->odometer, reading);
    }
    return done;
}

bool tl_fleet_absorb(tl_fleet *fleet, tl_fleet *part) {
    const uint32_t base = (uint32_t)fleet->sources.count;
    bool done = true;
    for (size_t i = 0; done && i < part->sources.count; i++) {
        done = absorb_source(fleet, &part->sources.items[i]);
    }
    for (size_t i = 0; done && i < part->tracks.count; i++) {
        done = absorb_track(fleet, part->tracks.items[i], base);
    }
    for (size_t i = 0; done && i < part->vehicles.count; i++) {
        done = absorb_vehicle(fleet, part->vehicles.items[i], base);
    }
    for (size_t i = 0; done && i < part->marks.count; i++) {
        tl_mark mark = part->marks.items[i];
        mark.source += base;
        done = tl_fleet_add_mark(fleet, mark);
    }
    for (size_t i = 0; done && i < part->notices.count; i++) {
        tl_notice notice = part->notices.items[i];
        notice.source += notice.source == TL_NO_SOURCE ? 0 : base;
        done = add_notice(fleet, notice);
    }
    tl_fleet_free(part);
    return done;
}

void tl_fleet_free(tl_fleet *fleet) {
    for (size_t i = 0; i < fleet->sources.count; i++) {
        free(fleet->sources.items[i].facts.items);
        free(fleet->sources.items[i].content.items);
    }
    for (size_t i = 0; i < fleet->tracks.count; i++) {
        tl_stretches_free(&fleet->tracks.items[i]->stretches);
        free(fleet->tracks.items[i]->records.items);
        free(fleet->tracks.items[i]);
    }
    for (size_t i = 0; i < fleet->vehicles.count; i++) {
        free(fleet->vehicles.items[i]->speeds.items);
        free(fleet->vehicles.items[i]->odometer.items);
        free(fleet->vehicles.items[i]);
    }
    free(fleet->sources.items);
    free(fleet->tracks.items);
    free(fleet->vehicles.items);
    free(fleet->marks.items);
    free(fleet->notices.items);
    tl_names_free(&fleet->names);
    tl_names_free(&fleet->track_keys);
    tl_names_free(&fleet->vehicle_keys);
    *fleet = (tl_fleet){0};
}

const char *tl_source_kind_name(tl_source_kind kind) {
    static const char *const names[] = {"log", "unit", "card"};
    return names[kind];
}

const char *tl_source_status_name(tl_source_status status) {
    static const char *const names[] = {"whole", "damaged", "refused"};
    return names[status];
}

const char *tl_signature_status_name(tl_signature_status status) {
    static const char *const names[] = {"", "valid", "unverifiable", "invalid"};
    return names[status];
}
