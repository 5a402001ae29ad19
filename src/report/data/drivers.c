/* The tables with rows for each driver. */
#include "report/data/tables.h"
#include "report/page/dates.h"

/* Two cells: the kinds of annotation that touch the span, and the signature. */
static void put_caveats(tl_table *table, const tl_driver *driver, tl_time start, tl_time end) {
    bool found[TL_ANNOTATION_KIND_COUNT] = {false};
    for (size_t i = 0; i < driver->annotations.count; i++) {
        const tl_annotation *annotation = &driver->annotations.items[i];
        found[annotation->kind] |= annotation->start < end && annotation->end > start;
    }
    char kinds[128] = "";
    int length = 0;
    for (int kind = 0; kind < TL_ANNOTATION_KIND_COUNT; kind++) {
        if (found[kind]) {
            length +=
                snprintf(kinds + length, sizeof kinds - (size_t)length, "%s%s",
                         length > 0 ? " " : "", tl_annotation_kind_name((tl_annotation_kind)kind));
        }
    }
    tl_table_text(table, kinds);
    tl_table_text(table, tl_signature_status_name(driver->signature));
}

static void put_activities(tl_table *table, const int64_t seconds[TL_ACTIVITY_COUNT]) {
    for (int activity = TL_DRIVING; activity >= TL_UNKNOWN; activity--) {
        tl_table_minutes(table, seconds[activity]);
    }
}

static void put_date(tl_table *table, const tl_zone *zone, tl_time time) {
    tl_table_text(table, tl_date_label(tl_date_of(zone, time).seconds).text);
}

static void put_local_span(tl_table *table, const tl_report *report, tl_time start, tl_time end) {
    tl_table_text(table, tl_offset_minute_text(report->choices.zone, start).text);
    tl_table_text(table, tl_offset_minute_text(report->choices.zone, end).text);
}

static void put_driver(tl_table *table, const tl_report *report, const tl_driver_report *driver) {
    const tl_tally *tally = &driver->tally;
    tl_table_text(table, driver->driver->id);
    tl_table_text(table, driver->driver->name);
    tl_table_moment(table, driver->start, driver->start < driver->end);
    tl_table_moment(table, driver->end, driver->start < driver->end);
    tl_table_integer(table, tally->infringements);
    for (int severity = TL_MOST_SERIOUS; severity >= TL_MINOR; severity--) {
        tl_table_integer(table, tally->by_severity[severity]);
    }
    tl_table_integer(table, tally->possible);
    tl_table_integer(table, tally->pending);
    tl_table_integer(table, tally->risk_points);
    tl_table_integer(table, driver->overdue);
    put_activities(table, driver->seconds);
    char path[sizeof driver->file + 32];
    snprintf(path, sizeof path, TL_DRIVER_PAGE, driver->file.text);
    tl_table_text(table, path);
    snprintf(path, sizeof path, TL_LETTER_PDF, driver->file.text);
    tl_table_text(table, tl_has_letter(report, driver) ? path : "");
    put_caveats(table, driver->driver, report->analysis->selection.from,
                report->analysis->selection.to);
}

bool tl_write_drivers(FILE *stream, tl_table_style style, const tl_report *report,
                      tl_error *error) {
    static const tl_column columns[] = {{.name = "driver"},        {.name = "name"},
                                        {.name = "start"},         {.name = "end"},
                                        {.name = "infringements"}, {.name = "most_serious"},
                                        {.name = "very_serious"},  {.name = "serious"},
                                        {.name = "minor"},         {.name = "possible"},
                                        {.name = "pending"},       {.name = "risk_points"},
                                        {.name = "overdue"},       {.name = "driving_min"},
                                        {.name = "work_min"},      {.name = "availability_min"},
                                        {.name = "rest_min"},      {.name = "stopped_min"},
                                        {.name = "unknown_min"},   {.name = "page"},
                                        {.name = "letter"},        {.name = "annotations"},
                                        {.name = "signature"}};
    tl_table *table = tl_table_open(stream, style, "drivers", columns, TL_COUNT(columns));
    for (size_t d = 0; d < report->drivers.count; d++) {
        put_driver(table, report, &report->drivers.items[d]);
    }
    return tl_table_close(table, error);
}

bool tl_write_days(FILE *stream, tl_table_style style, const tl_report *report, tl_error *error) {
    static const tl_column columns[] = {{.name = "driver"},
                                        {.name = "date"},
                                        {.name = "start"},
                                        {.name = "end"},
                                        {.name = "driving_min"},
                                        {.name = "work_min"},
                                        {.name = "availability_min"},
                                        {.name = "rest_min"},
                                        {.name = "stopped_min"},
                                        {.name = "unknown_min"},
                                        {.name = "infringements"},
                                        {.name = "possible"},
                                        {.name = "annotations"},
                                        {.name = "signature"}};
    tl_table *table = tl_table_open(stream, style, "days", columns, TL_COUNT(columns));
    for (size_t d = 0; d < report->drivers.count; d++) {
        const tl_driver_report *driver = &report->drivers.items[d];
        for (size_t i = 0; i < driver->days.count; i++) {
            const tl_day *day = &driver->days.items[i];
            tl_table_text(table, driver->driver->id);
            put_date(table, report->choices.zone, day->start);
            put_local_span(table, report, day->start, day->end);
            put_activities(table, day->seconds);
            tl_table_integer(table, day->infringements);
            tl_table_integer(table, day->possible);
            put_caveats(table, driver->driver, day->start, day->end);
        }
    }
    return tl_table_close(table, error);
}

bool tl_write_weeks(FILE *stream, tl_table_style style, const tl_report *report, tl_error *error) {
    static const tl_column columns[] = {
        {.name = "driver"},        {.name = "week"},        {.name = "start"},
        {.name = "end"},           {.name = "driving_min"}, {.name = "extensions"},
        {.name = "working_min"},   {.name = "leave_min"},   {.name = "average_min"},
        {.name = "average_weeks"}, {.name = "annotations"}, {.name = "signature"}};
    tl_table *table = tl_table_open(stream, style, "weeks", columns, TL_COUNT(columns));
    for (size_t d = 0; d < report->drivers.count; d++) {
        const tl_driver *driver = report->drivers.items[d].driver;
        for (size_t i = 0; i < driver->verdict.weeks.count; i++) {
            const tl_week *week = &driver->verdict.weeks.items[i];
            if (tl_analysis_shows(report->analysis, week->start, week->end)) {
                tl_table_text(table, driver->id);
                put_date(table, driver->rules.week_zone, week->start);
                tl_table_moment(table, week->start, true);
                tl_table_moment(table, week->end, true);
                tl_table_minutes(table, week->driving);
                tl_table_integer(table, week->extensions);
                tl_table_minutes(table, week->working);
                tl_table_minutes(table, week->leave);
                tl_table_minutes(table, week->average);
                tl_table_integer(table, week->average_weeks);
                put_caveats(table, driver, week->start, week->end);
            }
        }
    }
    return tl_table_close(table, error);
}

bool tl_write_timesheet(FILE *stream, tl_table_style style, const tl_report *report,
                        tl_error *error) {
    static const tl_column columns[] = {{.name = "driver"},
                                        {.name = "name"},
                                        {.name = "date"},
                                        {.name = "start"},
                                        {.name = "end"},
                                        {.name = "shift_min"},
                                        {.name = "driving_min"},
                                        {.name = "work_min"},
                                        {.name = "availability_min"},
                                        {.name = "break_min"},
                                        {.name = "unrecorded_min"},
                                        {.name = "night_min"},
                                        {.name = "rest_after"},
                                        {.name = "annotations"},
                                        {.name = "signature"},
                                        {.name = "work_in_rest_min"}};
    tl_table *table = tl_table_open(stream, style, "timesheet", columns, TL_COUNT(columns));
    for (size_t d = 0; d < report->drivers.count; d++) {
        const tl_driver *driver = report->drivers.items[d].driver;
        for (size_t i = 0; i < driver->verdict.shifts.count; i++) {
            const tl_shift *shift = &driver->verdict.shifts.items[i];
            if (tl_report_shows_shift(report, shift)) {
                tl_table_text(table, driver->id);
                tl_table_text(table, driver->name);
                put_date(table, report->choices.zone, shift->start);
                put_local_span(table, report, shift->start, shift->end);
                tl_table_minutes(table, shift->end - shift->start);
                tl_table_minutes(table, shift->driving);
                tl_table_minutes(table, shift->work);
                tl_table_minutes(table, shift->availability);
                tl_table_minutes(table, shift->breaks);
                tl_table_minutes(table, shift->unrecorded);
                tl_table_minutes(table, shift->night);
                tl_table_text(table, tl_rest_kind_name(shift->rest_kind));
                put_caveats(table, driver, shift->start, shift->end);
                tl_table_minutes(table, tl_work_in_rest(driver, shift));
            }
        }
    }
    return tl_table_close(table, error);
}

bool tl_write_annotations(FILE *stream, tl_table_style style, const tl_report *report,
                          tl_error *error) {
    static const tl_column columns[] = {
        {.name = "driver"}, {.name = "start"}, {.name = "end"}, {.name = "kind"}, {.name = "note"}};
    tl_table *table = tl_table_open(stream, style, "annotations", columns, TL_COUNT(columns));
    for (size_t d = 0; d < report->drivers.count; d++) {
        const tl_driver *driver = report->drivers.items[d].driver;
        for (size_t i = 0; i < driver->annotations.count; i++) {
            const tl_annotation *annotation = &driver->annotations.items[i];
            if (tl_analysis_shows(report->analysis, annotation->start, annotation->end)) {
                tl_table_text(table, driver->id);
                tl_table_moment(table, annotation->start, true);
                tl_table_moment(table, annotation->end, true);
                tl_table_text(table, tl_annotation_kind_name(annotation->kind));
                tl_table_text(table, annotation->note);
            }
        }
    }
    return tl_table_close(table, error);
}
