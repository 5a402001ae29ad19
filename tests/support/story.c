#include "support/story.h"

#include "support/test.h"

static tl_track *track_of(story *tale) {
    if (tale->fleet.sources.count == 0) {
        tl_source *source = tl_fleet_add_source(&tale->fleet, "day.csv", TL_SOURCE_LOG);
        require(source != NULL);
        source->max_gap = 60;
    }
    tl_track *track = tl_fleet_track(&tale->fleet, "D1", "");
    require(track != NULL);
    return track;
}

/* Second n of the story stands on line n + 2. */
static tl_origin take_lines(story *tale, int64_t seconds) {
    tale->told += seconds;
    return (tl_origin){tale->told - seconds + 2, tale->told + 1, 0};
}

void story_log(story *tale, tl_activity activity, int64_t seconds) {
    const tl_sample sample = {.state = {.vehicle = "", .activity = activity},
                              .basis = TL_BASIS_SAMPLE};
    const lt_timestamp first =
        lt_timestamp_from_unix(lt_builtin_leap_table(), (lt_unix){STORY_START + tale->told});
    tl_track *track = track_of(tale);
    require(
        tl_stretches_add(&track->stretches, &sample, first, 1, seconds, take_lines(tale, seconds)));
}

void story_record(story *tale, tl_activity activity, int64_t seconds) {
    const tl_time start = STORY_START + tale->told;
    const tl_record record = {{start, start + seconds, {.vehicle = "", .activity = activity}},
                              take_lines(tale, seconds)};
    tl_track *track = track_of(tale);
    require(TL_PUSH(&track->records, record));
}

void story_set(story *tale, const tl_option_group *group, const char *name, const char *value) {
    const tl_option *option = tl_option_find((const tl_option_group *const[]){group, NULL}, name);
    require(option != NULL);
    tl_error error;
    require_ok(tl_settings_put(&tale->settings, NULL, option, value, &error), error);
}

const tl_driver *story_analyse(story *tale) {
    tl_analysis_clear(&tale->analysis);
    tale->analysis = (tl_analysis){.fleet = &tale->fleet,
                                   .settings = &tale->settings,
                                   .leaps = lt_builtin_leap_table(),
                                   .selection = TL_SELECT_ALL};
    tl_error error;
    require_ok(tl_analyse(&tale->analysis, TL_DEPTH_VERDICTS, &error), error);
    return &tale->analysis.drivers.items[0];
}

size_t story_ruling(const tl_driver *driver, tl_rule rule) {
    size_t found = TL_NO_INDEX;
    for (size_t i = 0; i < driver->verdict.rulings.count; i++) {
        if (driver->verdict.rulings.items[i].finding.rule == rule) {
            require(found == TL_NO_INDEX);
            found = i;
        }
    }
    require(found != TL_NO_INDEX);
    return found;
}

void story_free(story *tale) {
    tl_analysis_clear(&tale->analysis);
    tl_settings_clear(&tale->settings);
    tl_fleet_free(&tale->fleet);
}
