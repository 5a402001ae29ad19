#include "report/status_table.h"

#include <inttypes.h>

#include "analysis/judge.h"
#include "report/context.h"
#include "report/findings_table.h"
#include "report/listing.h"
#include "rules/calendar.h"

static const tl_column columns[] = {
    {"driver", TL_SHOWN_ALWAYS},
    {"at", TL_SHOWN_ALWAYS},
    {"last_record", TL_SHOWN_ALWAYS},
    {"driving_now_min", TL_SHOWN_ALWAYS},
    {"limited_by", TL_SHOWN_ALWAYS},
    {"driving_before_break_min", TL_SHOWN_ALWAYS},
    {"driving_today_min", TL_SHOWN_ALWAYS},
    {"driving_week_min", TL_SHOWN_ALWAYS},
    {"driving_fortnight_min", TL_SHOWN_ALWAYS},
    {"work_before_break_min", TL_SHOWN_ALWAYS},
    {"work_week_min", TL_SHOWN_ALWAYS},
    {"daily_rest_by", TL_SHOWN_ALWAYS},
    {"daily_rest_min", TL_SHOWN_ALWAYS},
    {"weekly_rest_by", TL_SHOWN_ALWAYS},
    {"weekly_rest_min", TL_SHOWN_ALWAYS},
    {"extensions_left", TL_SHOWN_ALWAYS},
    {"reductions_left", TL_SHOWN_ALWAYS},
    {"compensation_min", TL_SHOWN_ALWAYS},
    {"compensation_by", TL_SHOWN_ALWAYS},
    {"signature", TL_SHOWN_ALWAYS},
    {"annotations", TL_SHOWN_ALWAYS},
    {"settings", TL_SHOWN_ALWAYS},
    {"resting_since", TL_SHOWN_ALWAYS},
};

tl_time tl_last_record_time(const tl_analysis *analysis) {
    tl_time last = TL_TIME_MIN;
    for (size_t d = 0; d < analysis->drivers.count; d++) {
        const tl_driver *driver = &analysis->drivers.items[d];
        if (driver->id[0] != '\0' && driver->timeline.minutes.count > 0) {
            last = tl_max(last, TL_LAST(&driver->timeline.minutes).end);
        }
    }
    return last;
}

/* The time whose annotations are shown. */
static tl_span recent_past(tl_time at) {
    return (tl_span){at - 2 * TL_WEEK, at + 1};
}

static void put_minutes(tl_table *table, int64_t seconds) {
    tl_table_integer_if(table, seconds / TL_MINUTE, seconds >= 0);
}

static void put_row(tl_table *table, const tl_driver *driver, const tl_status *status) {
    tl_table_text(table, driver->id);
    tl_table_text(table, tl_minute_label(status->at).text);
    tl_table_text(table, tl_minute_label(status->last_record).text);
    put_minutes(table, status->driving_now);
    tl_table_text(table, tl_rule_name(status->limited_by));
    put_minutes(table, status->driving_before_break);
    put_minutes(table, status->driving_today);
    put_minutes(table, status->driving_this_week);
    put_minutes(table, status->driving_this_fortnight);
    put_minutes(table, status->work_before_break);
    put_minutes(table, status->work_this_week);
    tl_table_text(table, tl_minute_label(status->daily_rest_by).text);
    put_minutes(table, status->daily_rest_needed);
    tl_table_text(table, tl_minute_label(status->weekly_rest_by).text);
    put_minutes(table, status->weekly_rest_needed);
    tl_table_integer(table, status->extensions_left);
    tl_table_integer(table, status->reductions_left);
    put_minutes(table, status->compensation_owed);
    tl_table_moment(table, status->compensation_by, status->compensation_owed > 0);
    tl_table_text(table, driver->signature == TL_SIGNATURE_INVALID ? "invalid" : "");
}

static void print_line(tl_listing *listing, const char *label, const char *format, ...)
    TL_PRINTF(3, 4);

static void print_line(tl_listing *listing, const char *label, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    tl_text_printf(&listing->text, "%-14s", label);
    tl_text_vprintf(&listing->text, format, arguments);
    va_end(arguments);
    tl_listing_print(listing, 2);
}

static tl_label length(int64_t seconds) {
    return tl_duration_label(tl_floor(seconds, TL_MINUTE));
}

/* A rest that began in time is not overdue, though it would be if the driver set off now. */
static void print_rest(tl_listing *listing, const char *label, const tl_zone *zone,
                       const tl_status *status, tl_time by, int64_t needed) {
    if (by <= status->at && status->resting_since <= by && status->resting_since < status->at) {
        print_line(listing, label, "the rest since %s has to go on",
                   tl_local_label(zone, status->resting_since).text);
    } else {
        print_line(listing, label, "%s, %s %s", length(needed).text,
                   by < status->at ? "overdue since" : "to start by",
                   tl_local_label(zone, by).text);
    }
}

static void print_paragraph(tl_listing *listing, const tl_analysis *analysis,
                            const tl_driver *driver, const tl_status *status) {
    const tl_zone *zone = driver->rules.zone;
    tl_listing_driver(listing, analysis, driver);
    print_line(listing, "May drive", "%s without a stop from %s (rule: %s)",
               length(status->driving_now).text, tl_local_label(zone, status->at).text,
               tl_rule_name(status->limited_by));
    if (status->last_record < status->at) {
        print_line(listing, "Last record", "%s; the time since is taken as %s",
                   tl_local_label(zone, status->last_record).text,
                   driver->rules.unknown == TL_GAPS_AS_WORK ? "work" : "rest");
    }
    print_line(listing, "Driving left",
               "%s before a break, %s today, %s this week, %s this fortnight",
               length(status->driving_before_break).text, length(status->driving_today).text,
               length(status->driving_this_week).text, length(status->driving_this_fortnight).text);
    if (status->work_before_break >= 0) {
        print_line(listing, "Work left", "%s before a break, %s this week",
                   length(status->work_before_break).text, length(status->work_this_week).text);
    }
    print_rest(listing, "Daily rest", zone, status, status->daily_rest_by,
               status->daily_rest_needed);
    print_rest(listing, "Weekly rest", zone, status, status->weekly_rest_by,
               status->weekly_rest_needed);
    print_line(listing, "Unused",
               "%" PRId64 " of 2 ten-hour days, %" PRId64 " of 3 reduced daily rests",
               status->extensions_left, status->reductions_left);
    if (status->compensation_owed > 0) {
        print_line(listing, "Compensation", "%s owed; the first deadline is %s",
                   length(status->compensation_owed).text,
                   tl_local_label(zone, status->compensation_by).text);
    }
    tl_listing_annotations(listing, driver, recent_past(status->at));
    fputc('\n', listing->stream);
}

bool tl_write_status(FILE *stream, tl_table_style style, const tl_analysis *analysis, tl_time at,
                     tl_error *error) {
    const bool as_list = style.format == TL_FORMAT_TABLE;
    tl_listing listing = {.stream = stream};
    tl_table *table =
        as_list ? NULL : tl_table_open(stream, style, "status", columns, TL_COUNT(columns));
    bool had_memory = true;
    for (size_t d = 0; had_memory && d < analysis->drivers.count; d++) {
        const tl_driver *driver = &analysis->drivers.items[d];
        const tl_case subject = tl_driver_case(driver);
        if (driver->id[0] == '\0' || subject.period_count == 0 || subject.periods[0].start >= at) {
            continue;
        }
        tl_status status;
        had_memory = tl_status_at(&subject, at, &status);
        if (had_memory && as_list) {
            print_paragraph(&listing, analysis, driver, &status);
        } else if (had_memory) {
            put_row(table, driver, &status);
            tl_table_annotations(table, driver, recent_past(at), &had_memory);
            tl_table_settings(table, analysis->settings, driver->id, &had_memory);
            tl_table_moment(table, status.resting_since, status.resting_since < at);
        }
    }
    if (tl_table_is_json(table)) {
        tl_table_attach(table, "annotations", tl_annotations_json(analysis));
        tl_table_attach_context(table, analysis);
    }
    return (as_list ? tl_listing_close(&listing, analysis, error) : tl_table_close(table, error)) &&
           (had_memory || tl_out_of_memory(error));
}
