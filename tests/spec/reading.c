#include "spec/reading.h"

#include <glib.h>
#include <inttypes.h>

#include "read/input.h"

void spec_put_options(tl_settings *settings, const char *options) {
    static const tl_option_group *const groups[] = {&tl_read_options, NULL};
    char **words = g_strsplit_set(options, " =", -1);
    tl_error error;
    for (char **word = words; word[0] != NULL; word += 2) {
        if (!tl_settings_put(settings, NULL, tl_option_find(groups, word[0]), word[1], &error)) {
            abort();
        }
    }
    g_strfreev(words);
}

static void describe_state(const tl_state *state, tl_origin origin, tl_text *text) {
    tl_text_printf(text, " %d %s %d %d %d %d lines %" PRIu64 "-%" PRIu64 "\n", state->activity,
                   state->vehicle, state->condition, state->slot, state->crew, state->manual,
                   origin.first, origin.last);
}

static void describe_track(const tl_track *track, tl_text *text) {
    tl_text_printf(text, "track %s/%s\n", track->driver, track->vehicle);
    for (size_t i = 0; i < track->stretches.count; i++) {
        const tl_stretch *rows = &track->stretches.items[i];
        tl_text_printf(text, "%" PRId64 "-%" PRId64 "/%" PRId64 " %d %d ", rows->first.seconds,
                       rows->last.seconds, rows->step, rows->sample.basis, rows->sample.motion);
        for (size_t byte = 0; byte < tl_stretch_present_size(rows); byte++) {
            tl_text_printf(text, "%x.", rows->present[byte]);
        }
        describe_state(&rows->sample.state, rows->origin, text);
    }
    for (size_t i = 0; i < track->records.count; i++) {
        const tl_record *record = &track->records.items[i];
        tl_text_printf(text, "%" PRId64 "-%" PRId64, record->period.start, record->period.end);
        describe_state(&record->period.state, record->origin, text);
    }
}

static void describe_vehicle(const tl_vehicle *vehicle, tl_text *text) {
    tl_text_printf(text, "vehicle %s\n", vehicle->id);
    for (size_t i = 0; i < vehicle->speeds.count; i++) {
        const tl_speed_minute *speeds = &vehicle->speeds.items[i];
        tl_text_printf(text, "speeds %" PRId64 " %" PRIx64 " %" PRIu32 " %d-%d\n", speeds->minute,
                       speeds->seconds, speeds->sum, speeds->slowest, speeds->fastest);
    }
    for (size_t i = 0; i < vehicle->odometer.count; i++) {
        const tl_odometer_reading *reading = &vehicle->odometer.items[i];
        tl_text_printf(text, "odometer %" PRId64 " %" PRId64 "\n", reading->time, reading->metres);
    }
}

static void describe_input(const tl_input *input, tl_text *text) {
    const tl_fleet *fleet = &input->fleet;
    const tl_source *source = &fleet->sources.items[0];
    tl_text_printf(text, "%s %" PRIu64 " rows %s\n", tl_source_status_name(source->status),
                   source->rows, source->problem);
    for (size_t i = 0; i < source->facts.count; i++) {
        tl_text_printf(text, "%s: %s\n", source->facts.items[i].name, source->facts.items[i].value);
    }
    for (size_t i = 0; i < fleet->notices.count; i++) {
        tl_text_printf(text, "%s\n", fleet->notices.items[i].message);
    }
    for (size_t i = 0; i < input->rejects.rows.count; i++) {
        const tl_reject *reject = &input->rejects.rows.items[i];
        tl_text_printf(text, "%" PRIu64 " %s %s\n", reject->line, reject->reason, reject->row);
    }
    for (size_t i = 0; i < fleet->tracks.count; i++) {
        describe_track(fleet->tracks.items[i], text);
    }
    for (size_t i = 0; i < fleet->vehicles.count; i++) {
        describe_vehicle(fleet->vehicles.items[i], text);
    }
}

char *spec_describe_reading(const char *path, const tl_settings *settings,
                            tl_instructions instructions) {
    tl_reading reading;
    tl_error error;
    tl_input input = {0};
    if (!tl_reading_open(&reading, settings, lt_builtin_leap_table(),
                         (tl_read_wants){.vehicles = true}, &error)) {
        abort();
    }
    reading.instructions = instructions;
    if (!tl_read_input(&reading, &(tl_listed){.path = path}, (tl_file_watch){0}, false, &input)) {
        abort();
    }
    tl_text text = {0};
    describe_input(&input, &text);
    tl_input_free(&input);
    tl_reading_close(&reading);
    return tl_text_take(&text);
}
