#include "analysis/notices.h"

#include <glib.h>
#include <inttypes.h>
#include <string.h>

#include "base/clock.h"

enum {
    /* The recorder itself takes this long to notice movement, so less is no contradiction. */
    SHORTEST_CONTRADICTION = 5
};

bool tl_analysis_add_notice(tl_analysis *analysis, const char *kind, uint32_t source,
                            const char *driver, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = tl_names_vprintf(&analysis->names, format, arguments);
    va_end(arguments);
    return message != NULL &&
           TL_PUSH(&analysis->notices, (tl_notice){kind, driver, message, source});
}

void tl_describe_origin(const tl_fleet *fleet, tl_origin origin, tl_text *text) {
    const tl_source *source = &fleet->sources.items[origin.source];
    const bool several = origin.last > origin.first;
    tl_text_printf(text, "%s %s%s %" PRIu64, source->path,
                   source->kind == TL_SOURCE_LOG ? "line" : "byte", several ? "s" : "",
                   origin.first);
    if (several) {
        tl_text_printf(text, "-%" PRIu64, origin.last);
    }
}

static void name_driver(const tl_driver *driver, tl_text *text) {
    if (driver->id[0] != '\0') {
        tl_text_printf(text, "driver %s: ", driver->id);
    } else {
        tl_text_printf(text, "vehicle %s: ", driver->vehicle);
    }
}

static bool add_text(tl_analysis *analysis, const char *kind, uint32_t source,
                     const tl_driver *driver, tl_text *text) {
    const bool done = !text->failed && tl_analysis_add_notice(analysis, kind, source, driver->id,
                                                              "%s", tl_text_string(text));
    tl_text_free(text);
    return done;
}

static void describe_claim(const tl_fleet *fleet, const tl_claim *claim, tl_text *text) {
    const char *vehicle = claim->state.vehicle;
    tl_text_printf(text, "%s%s%s (", tl_activity_name(claim->state.activity),
                   vehicle[0] != '\0' ? " in " : "", vehicle);
    tl_describe_origin(fleet, claim->origin, text);
    tl_text_add(text, ")");
}

static bool add_conflict(tl_analysis *analysis, const tl_driver *driver,
                         const tl_conflict *conflict) {
    tl_text text = {0};
    name_driver(driver, &text);
    tl_text_printf(&text, "records conflict for %s h between %s and %s; at first ",
                   tl_duration_label(conflict->seconds).text, tl_second_label(conflict->start).text,
                   tl_second_label(conflict->end).text);
    describe_claim(analysis->fleet, &conflict->standing, &text);
    tl_text_add(&text, " stands over ");
    describe_claim(analysis->fleet, &conflict->overruled, &text);
    return add_text(analysis, "conflict", conflict->standing.origin.source, driver, &text);
}

static bool moves_without_driving(const tl_run *run) {
    const tl_state *state = &run->sample.state;
    const bool carried = state->slot == 2 || state->crew || state->condition == TL_CONDITION_FERRY;
    return run->sample.motion == TL_MOTION_MOVING && run->logged != TL_DRIVING && !carried;
}

static bool drives_without_moving(const tl_run *run) {
    return run->sample.motion == TL_MOTION_STILL && run->logged == TL_DRIVING;
}

static bool add_contradiction(tl_analysis *analysis, const tl_driver *driver,
                              bool (*contradicts)(const tl_run *), const char *how) {
    const tl_run *first = NULL;
    int64_t seconds = 0;
    for (size_t i = 0; i < driver->timeline.runs.count; i++) {
        const tl_run *run = &driver->timeline.runs.items[i];
        const int64_t length = run->end.seconds - run->start.seconds;
        const tl_time start = lt_unix_from_timestamp(analysis->leaps, run->start).seconds;
        if (length >= SHORTEST_CONTRADICTION && contradicts(run) &&
            tl_analysis_shows(analysis, start, start + length)) {
            first = first != NULL ? first : run;
            seconds += length;
        }
    }
    if (first == NULL) {
        return true;
    }
    tl_text text = {0};
    name_driver(driver, &text);
    tl_text_printf(&text, "the speed contradicts the activity for %s h (%s), first at %s in ",
                   tl_duration_label(seconds).text, how,
                   tl_timestamp_label(analysis->leaps, first->start).text);
    tl_describe_origin(analysis->fleet, first->origin, &text);
    tl_text_add(&text, "; the activity stands");
    return add_text(analysis, "contradiction", first->origin.source, driver, &text);
}

static bool add_driver_notices(tl_analysis *analysis, const tl_driver *driver) {
    const tl_conflicts *conflicts = &driver->timeline.conflicts;
    for (size_t i = 0; i < conflicts->count; i++) {
        const tl_conflict *conflict = &conflicts->items[i];
        if (tl_analysis_shows(analysis, conflict->start, conflict->end) &&
            !add_conflict(analysis, driver, conflict)) {
            return false;
        }
    }
    return add_contradiction(analysis, driver, moves_without_driving, "moving, but not driving") &&
           add_contradiction(analysis, driver, drives_without_moving, "driving at a standstill");
}

static bool is_past_leap_table(const tl_analysis *analysis, const tl_runs *runs) {
    return runs->count > 0 &&
           !lt_leap_table_covers(
               analysis->leaps,
               lt_unix_from_timestamp(analysis->leaps,
                                      (lt_timestamp){TL_LAST(runs).end.seconds - 1}));
}

static bool differ_only_in_form(const char *a, const char *b) {
    for (;; a++, b++) {
        a += strspn(a, " -_.");
        b += strspn(b, " -_.");
        if (*a == '\0' || g_ascii_tolower(*a) != g_ascii_tolower(*b)) {
            return *a == *b;
        }
    }
}

/* A section for a driver who is absent is usual. One that nearly names a driver who is present is
 * likely mistyped, and would leave that driver under the fleet's rules. */
static bool add_mistyped_section(tl_analysis *analysis, const char *section) {
    const tl_fleet *fleet = analysis->fleet;
    if (tl_analysis_driver(analysis, section) != NULL) {
        return true;
    }
    const tl_driver *like = NULL;
    for (size_t i = 0; like == NULL && i < analysis->drivers.count; i++) {
        const tl_driver *driver = &analysis->drivers.items[i];
        like = driver->id[0] != '\0' && differ_only_in_form(driver->id, section) ? driver : NULL;
    }
    for (size_t i = 0; like != NULL && i < fleet->tracks.count; i++) {
        like = strcmp(fleet->tracks.items[i]->driver, section) == 0 ? NULL : like;
    }
    return like == NULL ||
           tl_analysis_add_notice(analysis, "unused_section", TL_NO_SOURCE, like->id,
                                  "the settings under [driver %s] do not apply to driver %s; write "
                                  "the id as the records do",
                                  section, like->id);
}

static bool add_mistyped_sections(tl_analysis *analysis) {
    const tl_setting *values = analysis->settings->values.items;
    bool done = true;
    for (size_t i = 0; done && i < analysis->settings->values.count; i++) {
        const bool opens_section =
            values[i].driver != NULL && (i == 0 || values[i].driver != values[i - 1].driver);
        done = !opens_section || add_mistyped_section(analysis, values[i].driver);
    }
    return done;
}

bool tl_analysis_gather_notices(tl_analysis *analysis) {
    bool done = true;
    for (size_t i = 0; done && i < analysis->fleet->notices.count; i++) {
        const tl_notice *notice = &analysis->fleet->notices.items[i];
        const bool selects =
            analysis->selection.driver != NULL || analysis->selection.vehicle != NULL;
        if (!selects || notice->driver[0] == '\0' ||
            tl_analysis_driver(analysis, notice->driver) != NULL) {
            done = TL_PUSH(&analysis->notices, *notice);
        }
    }
    bool past_leap_table = false;
    for (size_t i = 0; done && i < analysis->drivers.count; i++) {
        const tl_driver *driver = &analysis->drivers.items[i];
        done = add_driver_notices(analysis, driver);
        past_leap_table = past_leap_table || is_past_leap_table(analysis, &driver->timeline.runs);
    }
    return done && add_mistyped_sections(analysis) &&
           (!past_leap_table ||
            tl_analysis_add_notice(
                analysis, "leap_table_expired", TL_NO_SOURCE, "",
                "the logs run past %s, when the leap second table expires; no later leap "
                "second is assumed. Update tzdata or give --leap-seconds",
                tl_date_label(analysis->leaps->expires.seconds).text));
}
