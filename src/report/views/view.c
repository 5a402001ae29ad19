#include "report/views/view.h"

#include <glib.h>

const tl_link tl_fleet_pages[TL_PAGE_DRIVER] = {
    [TL_PAGE_OVERVIEW] = {"Fleet", "index.html", false},
    [TL_PAGE_FINDINGS] = {"Findings", "findings.html", false},
    [TL_PAGE_VEHICLES] = {"Vehicles and deadlines", "vehicles.html", false},
    [TL_PAGE_DATA] = {"Data quality", "data.html", false},
};

tl_view tl_view_of(const tl_report *report, tl_page page, tl_medium medium) {
    return (tl_view){{.medium = medium}, report, report->choices.zone, page};
}

/* --from and --to can cut a day of the display zone, which dates alone would hide. */
static const char *period_text(tl_view *view, tl_time start, tl_time end) {
    if (start >= end) {
        return "No records";
    }
    const tl_span range = view->report->range;
    if ((start == range.start && tl_day_start(view->zone, start) != start) ||
        (end == range.end && tl_day_start(view->zone, end) != end)) {
        return tl_say(&view->document, "%s to %s", tl_full_moment_text(view->zone, start).text,
                      tl_full_moment_text(view->zone, end).text);
    }
    return tl_view_dates(view, start, end);
}

static const char *subtitle(tl_view *view, const tl_driver_report *driver) {
    const tl_report *report = view->report;
    const tl_selection *selection = &report->analysis->selection;
    const tl_time start = driver != NULL ? driver->start : report->start;
    const tl_time end = driver != NULL ? driver->end : report->end;
    tl_text text = {0};
    if (driver != NULL && driver->title != driver->driver->id) {
        tl_list_add(&text, " · ", "%s", driver->driver->id);
    }
    if (driver != NULL && tl_has_text(report->choices.operator_name)) {
        tl_list_add(&text, " · ", "%s", report->choices.operator_name);
    }
    if (driver == NULL && selection->driver != NULL) {
        tl_list_add(&text, " · ", "Driver %s only", selection->driver);
    }
    if (driver == NULL && selection->vehicle != NULL) {
        tl_list_add(&text, " · ", "Vehicle %s and its drivers only", selection->vehicle);
    }
    tl_list_add(&text, " · ", "%s", period_text(view, start, end));
    if (report->as_of != 0) {
        tl_list_add(&text, " · ", "As of %s", tl_full_moment_text(view->zone, report->as_of).text);
    }
    tl_list_add(&text, " · ", "Times are %s%s", tl_zone_name(view->zone),
                view->zone != NULL ? " local time" : "");
    return tl_keep(&view->document, &text);
}

void tl_view_begin(tl_view *view, const char *kind, const tl_driver_report *driver) {
    tl_link tabs[TL_PAGE_DRIVER];
    for (size_t page = 0; page < TL_COUNT(tabs); page++) {
        tabs[page] = (tl_link){tl_fleet_pages[page].text,
                               tl_view_link(view, tl_fleet_pages[page].target), page == view->page};
    }
    const char *fleet = view->report->choices.operator_name;
    const char *title = driver != NULL       ? driver->title
                        : tl_has_text(fleet) ? fleet
                                             : "Drivers' hours";
    const tl_masthead masthead = {kind, title, subtitle(view, driver), tabs, TL_COUNT(tabs)};
    tl_document_begin(&view->document, &masthead, view->report->as_of);
}

size_t tl_cut_list(tl_view *view, size_t count, const char *which, const char *file) {
    const size_t most = view->document.medium == TL_ON_SCREEN ? 5000 : 200;
    if (count <= most) {
        return count;
    }
    tl_put_text(&view->document, TL_TONE_DOUBT,
                tl_say(&view->document, "Only the %s %s of %s are listed here; %s has all.", which,
                       tl_view_number(view, (int64_t)most), tl_view_number(view, (int64_t)count),
                       file));
    return most;
}

void tl_put_long_table(tl_view *view, tl_grid *grid, const char *file) {
    grid->cells.count = tl_cut_list(view, tl_grid_rows(grid), "first", file) * grid->column_count;
    tl_put_table(&view->document, grid);
}

const char *tl_view_label(tl_view *view, tl_label label) {
    return tl_say(&view->document, "%s", label.text);
}

const char *tl_view_duration(tl_view *view, int64_t seconds) {
    return tl_view_label(view, tl_duration_label(tl_floor(seconds, TL_MINUTE)));
}

const char *tl_view_number(tl_view *view, int64_t number) {
    return tl_view_label(view, tl_number_text(number));
}

const char *tl_view_counted(tl_view *view, int64_t number, const char *noun) {
    return tl_view_label(view, tl_counted(number, noun));
}

const char *tl_view_distance(tl_view *view, int64_t metres) {
    return tl_say(&view->document, "%s km", tl_number_text((llabs(metres) + 500) / 1000).text);
}

const char *tl_view_moment(tl_view *view, tl_time time) {
    const tl_local local = tl_zone_local(view->zone, time);
    if (tl_year_of(local) == tl_year_of(tl_date_of(view->zone, view->report->end - 1))) {
        return tl_view_label(view, tl_moment_text(view->zone, time));
    }
    return tl_say(&view->document, "%s %d %s", tl_day_text(local).text, tl_year_of(local),
                  tl_clock_label(local.seconds).text);
}

const char *tl_view_span(tl_view *view, tl_time start, tl_time end) {
    if (end <= start) {
        return tl_view_moment(view, start);
    }
    const bool same_day =
        tl_date_of(view->zone, start).seconds == tl_date_of(view->zone, end).seconds;
    return tl_say(&view->document, "%s to %s", tl_view_moment(view, start),
                  same_day ? tl_clock_label(tl_zone_local(view->zone, end).seconds).text
                           : tl_view_moment(view, end));
}

const char *tl_view_dates(tl_view *view, tl_time start, tl_time end) {
    const tl_local first = tl_date_of(view->zone, start);
    const tl_local last = tl_date_of(view->zone, tl_max(start, end - 1));
    if (first.seconds == last.seconds) {
        return tl_view_label(view, tl_date_text(first));
    }
    return tl_say(
        &view->document, "%s to %s",
        (tl_year_of(first) == tl_year_of(last) ? tl_day_month_text : tl_date_text)(first).text,
        tl_date_text(last).text);
}

const char *tl_capitalised(tl_view *view, const char *text) {
    return text[0] == '\0' ? ""
                           : tl_say(&view->document, "%c%s", g_ascii_toupper(text[0]), text + 1);
}

const char *tl_view_link(tl_view *view, const char *file) {
    return tl_say(&view->document, "%s%s", view->page == TL_PAGE_DRIVER ? "../" : "", file);
}

const char *tl_driver_link(tl_view *view, const tl_driver_report *driver, const char *anchor) {
    return tl_view_link(view, tl_say(&view->document, TL_DRIVER_PAGE "%s%s", driver->file.text,
                                     anchor != NULL ? "#" : "", anchor != NULL ? anchor : ""));
}

tl_page_cell tl_driver_cell(tl_view *view, const char *id) {
    const tl_driver_report *driver = tl_report_driver(view->report, id);
    if (driver == NULL) {
        return (tl_page_cell){.text = id};
    }
    const bool failed = driver->driver->signature == TL_SIGNATURE_INVALID;
    tl_text note = {0};
    if (driver->title != driver->driver->id) {
        tl_list_add(&note, " · ", "%s", id);
    }
    if (failed) {
        tl_list_add(&note, " · ", "Signature invalid");
    }
    return (tl_page_cell){.text = driver->title,
                          .note = tl_keep(&view->document, &note),
                          .link = tl_driver_link(view, driver, NULL),
                          .tone = failed ? TL_TONE_BAD : TL_TONE_PLAIN};
}

tl_page_cell tl_span_cell(tl_view *view, tl_time start, tl_time end) {
    const bool same_day =
        tl_date_of(view->zone, start).seconds == tl_date_of(view->zone, end).seconds;
    const tl_local from = tl_zone_local(view->zone, start);
    const tl_local to = tl_zone_local(view->zone, end);
    tl_text note = {0};
    tl_text_add(&note, tl_clock_label(from.seconds).text);
    if (end > start) {
        const tl_label date =
            tl_year_of(from) == tl_year_of(to) ? tl_day_month_text(to) : tl_date_text(to);
        tl_text_printf(&note, " to %s%s%s", same_day ? "" : date.text, same_day ? "" : " ",
                       tl_clock_label(to.seconds).text);
    }
    return (tl_page_cell){
        .text = tl_say(&view->document, "%s %d", tl_day_text(from).text, tl_year_of(from)),
        .note = tl_keep(&view->document, &note),
        .key = start};
}
