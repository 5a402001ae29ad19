/* The files of a bundle that have a format of their own, and the judging of what they hold. */
#include "evidence/bundle.h"
#include "evidence/stored_runs.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void take_as_runs(json_t *json) {
    const tl_minute_reading reading = {.leaps = lt_builtin_leap_table()};
    tl_fleet fleet = {0};
    tl_download_checks checks = {0};
    tl_timeline timeline = {0};
    tl_track *track = tl_fleet_track(&fleet, "D1", "");
    if (track != NULL && tl_fleet_add_source(&fleet, "day.csv", TL_SOURCE_LOG) != NULL &&
        tl_stored_runs_parse(json, reading.leaps, &fleet, track, &checks) &&
        !tl_timeline_build(&fleet, track, &reading, &timeline)) {
        abort();
    }
    tl_timeline_free(&timeline);
    tl_download_checks_free(&checks);
    tl_fleet_free(&fleet);
}

static void take_as_case(json_t *json) {
    tl_case_file case_file;
    tl_error error;
    if (tl_case_file_parse(json, &case_file, &error)) {
        json_decref(tl_case_file_json(&case_file));
    }
    tl_case_file_free(&case_file);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    tl_text text = {0};
    tl_line_map map = {0};
    tl_text_append(&text, bytes, size);
    if (tl_line_map_parse(&text, &map) && tl_original_line(&map, 1) != map.items[0].original) {
        abort();
    }
    json_t *json = json_loadb(tl_text_string(&text), text.length, 0, NULL);
    take_as_case(json);
    take_as_runs(json);
    json_decref(json);
    TL_ARRAY_FREE(&map);
    tl_text_free(&text);
    return 0;
}
