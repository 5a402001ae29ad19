#include "report/inspection.h"

#include "base/clock.h"
#include "report/context.h"

tl_coverage tl_coverage_of(const tl_driver *driver) {
    const tl_timeline *timeline = &driver->timeline;
    tl_coverage coverage = {.conflicts = timeline->conflicts.count};
    for (size_t i = 0; i < timeline->minutes.count; i++) {
        const tl_period *period = &timeline->minutes.items[i];
        const int64_t length = period->end - period->start;
        coverage.start = i == 0 ? period->start : coverage.start;
        coverage.end = period->end;
        coverage.spent[period->state.activity] += length;
        if (period->state.activity == TL_UNKNOWN) {
            coverage.gaps++;
            if (length > coverage.longest_gap.end - coverage.longest_gap.start) {
                coverage.longest_gap = *period;
            }
        }
    }
    for (size_t i = 0; i < timeline->conflicts.count; i++) {
        coverage.in_conflict += timeline->conflicts.items[i].seconds;
    }
    return coverage;
}

static json_t *time_or_null(bool known, tl_time time) {
    return known ? json_string(tl_minute_label(time).text) : json_null();
}

static json_t *coverage_json(const tl_driver *driver) {
    const tl_coverage coverage = tl_coverage_of(driver);
    const bool any = coverage.end > coverage.start;
    json_t *object = json_pack(
        "{so so so so sI so so sI sI}", "driver", tl_json_text(driver->id), "vehicle",
        tl_json_text(driver->vehicle), "start", time_or_null(any, coverage.start), "end",
        time_or_null(any, coverage.end), "gaps", (json_int_t)coverage.gaps, "longest_gap_start",
        time_or_null(coverage.gaps > 0, coverage.longest_gap.start), "longest_gap_end",
        time_or_null(coverage.gaps > 0, coverage.longest_gap.end), "conflicts",
        (json_int_t)coverage.conflicts, "conflict_seconds", (json_int_t)coverage.in_conflict);
    for (tl_activity activity = 0; activity <= TL_DRIVING; activity++) {
        char key[32];
        snprintf(key, sizeof key, "%s_min", tl_activity_name(activity));
        object = tl_json_set(object, key, json_integer(coverage.spent[activity] / TL_MINUTE));
    }
    return object;
}

json_t *tl_coverages_json(const tl_analysis *analysis) {
    json_t *list = json_array();
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        list = tl_json_append(list, coverage_json(&analysis->drivers.items[i]));
    }
    return list;
}

static void put_names(tl_table *table, const char *source, const char *driver, const char *name) {
    tl_table_text(table, source);
    tl_table_text(table, driver);
    tl_table_text(table, name);
}

/* Puts the object's texts and numbers, and releases it. False if it is NULL. */
static bool put_members(tl_table *table, const char *source, const char *driver, json_t *object) {
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach(object, name, value) {
        if (json_is_integer(value)) {
            put_names(table, source, driver, name);
            tl_table_integer(table, json_integer_value(value));
        } else if (json_string_length(value) > 0) {
            put_names(table, source, driver, name);
            tl_table_text(table, json_string_value(value));
        }
    }
    json_decref(object);
    return object != NULL;
}

bool tl_write_inspection_csv(FILE *stream, tl_table_style style, const tl_analysis *analysis,
                             tl_error *error) {
    static const tl_column columns[] = {{"source", TL_SHOWN_ALWAYS},
                                        {"driver", TL_SHOWN_ALWAYS},
                                        {"name", TL_SHOWN_ALWAYS},
                                        {"value", TL_SHOWN_ALWAYS}};
    const tl_fleet *fleet = analysis->fleet;
    tl_table *table = tl_table_open(stream, style, "facts", columns, TL_COUNT(columns));
    bool had_memory = true;
    for (size_t i = 0; had_memory && i < fleet->sources.count; i++) {
        const tl_source *source = &fleet->sources.items[i];
        had_memory = put_members(table, source->path, "", tl_source_json(source));
        for (size_t f = 0; f < source->facts.count; f++) {
            put_names(table, source->path, "", source->facts.items[f].name);
            tl_table_text(table, source->facts.items[f].value);
        }
    }
    for (size_t i = 0; had_memory && i < analysis->drivers.count; i++) {
        const tl_driver *driver = &analysis->drivers.items[i];
        had_memory = put_members(table, "", driver->id, coverage_json(driver));
    }
    for (size_t i = 0; i < analysis->notices.count; i++) {
        const tl_notice *notice = &analysis->notices.items[i];
        const bool sourced = notice->source != TL_NO_SOURCE;
        put_names(table, sourced ? fleet->sources.items[notice->source].path : "", notice->driver,
                  notice->kind);
        tl_table_text(table, notice->message);
    }
    return tl_table_close(table, error) && (had_memory || tl_out_of_memory(error));
}
