/* The fleet's first page. */
#include "report/data/tables.h"
#include "report/views/finding.h"
#include "report/views/sections.h"

enum {
    MOST_URGENT_SHOWN = 3,
    RECENT_DAYS = 28
};

static const char *severities(tl_view *view, const tl_tally *tally) {
    tl_text text = {0};
    for (int severity = TL_MOST_SERIOUS; severity >= TL_UNGRADED; severity--) {
        if (tally->by_severity[severity] > 0) {
            tl_list_add(
                &text, ", ", "%s\u00A0%s", tl_number_text(tally->by_severity[severity]).text,
                severity == TL_UNGRADED ? "ungraded" : tl_severity_title((tl_severity)severity));
        }
    }
    return tl_keep(&view->document, &text);
}

void tl_tally_tiles(tl_view *view, const tl_tally *tally, const char *link,
                    tl_tile tiles[TL_TALLY_TILES]) {
    const bool clean = tally->infringements == 0;
    tiles[0] = (tl_tile){"Infringements", tl_view_number(view, tally->infringements),
                         clean ? "none in these records" : severities(view, tally), link,
                         !clean                ? TL_TONE_BAD
                         : tally->possible > 0 ? TL_TONE_PLAIN
                                               : TL_TONE_GOOD};
    tiles[1] = (tl_tile){"Possible", tl_view_number(view, tally->possible),
                         "depend on whether a gap was rest or work", link,
                         tally->possible > 0 ? TL_TONE_DOUBT : TL_TONE_PLAIN};
    tiles[2] = (tl_tile){"Pending", tl_view_number(view, tally->pending),
                         "duties that can still be met in time", link,
                         tally->pending > 0 ? TL_TONE_PENDING : TL_TONE_PLAIN};
    tiles[3] = (tl_tile){"Risk points", tl_view_number(view, tally->risk_points),
                         "indicative, by the EU's weights", NULL, TL_TONE_PLAIN};
}

static void put_headlines(tl_view *view) {
    const tl_report *report = view->report;
    const bool dated = report->deadlines.count > 0;
    tl_tile tiles[TL_TALLY_TILES + 2] = {
        [TL_TALLY_TILES] = {"Overdue", dated ? tl_view_number(view, report->overdue) : "–",
                            dated ? "downloads, cards and calibrations"
                                  : "no download dates in these records",
                            "vehicles.html#deadlines",
                            report->overdue > 0 ? TL_TONE_BAD : TL_TONE_PLAIN},
        {"Drivers", tl_view_number(view, (int64_t)report->drivers.count),
         tl_say(&view->document, "%s hours of driving",
                report->driving < 100 * TL_HOUR ? tl_view_duration(view, report->driving)
                                                : tl_view_number(view, report->driving / TL_HOUR)),
         "#drivers", TL_TONE_PLAIN},
    };
    tl_tally_tiles(view, &report->tally, "findings.html", tiles);
    tl_put_tiles(&view->document, tiles, TL_COUNT(tiles));
}

static const char *reasons_for_attention(tl_view *view, const tl_driver_report *driver) {
    tl_text text = {0};
    if (driver->driver->signature == TL_SIGNATURE_INVALID) {
        tl_list_add(&text, " · ", "Signature invalid");
    }
    if (driver->tally.infringements > 0) {
        tl_list_add(&text, " · ", "%s · %s",
                    tl_counted(driver->tally.infringements, "infringement").text,
                    tl_counted(driver->tally.risk_points, "risk point").text);
    }
    if (driver->tally.possible > 0) {
        tl_list_add(&text, " · ", "%s",
                    tl_counted(driver->tally.possible, "possible finding").text);
    }
    if (driver->overdue > 0) {
        tl_list_add(&text, " · ", "%s passed", tl_counted(driver->overdue, "card deadline").text);
    }
    return tl_keep(&view->document, &text);
}

static void put_urgent_driver(tl_view *view, const tl_driver_report *driver) {
    tl_finding_card made = {.card.tone = TL_TONE_BAD};
    if (driver->tally.infringements + driver->tally.possible > 0) {
        tl_make_finding_card(view, driver->driver, driver->worst, &made);
        made.card.text = tl_say(&view->document, "%s. %s", made.card.title, made.card.text);
    }
    made.card.title = driver->title;
    made.card.aside = reasons_for_attention(view, driver);
    made.card.link = tl_driver_link(view, driver, NULL);
    tl_put_card(&view->document, &made.card);
}

static void put_attention(tl_view *view) {
    const tl_report *report = view->report;
    size_t count = 0;
    while (count < report->by_urgency.count &&
           tl_needs_attention(report->by_urgency.items[count])) {
        count++;
    }
    if (count == 0) {
        return;
    }
    tl_put_section(&view->document, "attention", "Who needs attention first");
    tl_put_text(&view->document, TL_TONE_MUTED,
                count > MOST_URGENT_SHOWN
                    ? tl_say(&view->document,
                             "The first %d of %zu drivers, each with the gravest finding. The "
                             "table of drivers goes on in the same order.",
                             MOST_URGENT_SHOWN, count)
                    : "Each driver is shown with the gravest finding.");
    for (size_t i = 0; i < count && i < MOST_URGENT_SHOWN; i++) {
        put_urgent_driver(view, report->by_urgency.items[i]);
    }
    tl_put_legend(&view->document);
}

/* A report on one driver shows the last days at once. */
static void put_sole_driver(tl_view *view, const tl_driver_report *driver) {
    const size_t count = driver->days.count;
    if (count == 0) {
        return;
    }
    tl_put_section(&view->document, "days", count > 7 ? "The last seven days" : "Day by day");
    for (size_t i = count > 7 ? count - 7 : 0; i < count; i++) {
        tl_put_day(view, driver, &driver->days.items[i]);
    }
    tl_put_driver_legend(view, driver);
    const tl_link link = {tl_say(&view->document, "Everything on %s", driver->title),
                          tl_driver_link(view, driver, NULL), false};
    tl_put_links(&view->document, &link, 1);
}

/* A bar for each of the report's last days, as tall as the share of it that is on record. */
static tl_page_cell coverage_cell(tl_view *view, const tl_driver_report *driver) {
    const tl_report *report = view->report;
    const tl_time last = tl_date_of(view->zone, report->end - 1).seconds;
    const tl_time first =
        tl_max(last - (RECENT_DAYS - 1) * TL_DAY, tl_date_of(view->zone, report->start).seconds);
    char levels[RECENT_DAYS + 1] = "";
    for (tl_time date = first; date <= last; date += TL_DAY) {
        levels[(date - first) / TL_DAY] = '0';
    }
    int64_t recorded = 0;
    for (size_t i = driver->days.count; i-- > 0;) {
        const tl_day *day = &driver->days.items[i];
        const tl_time date = tl_date_of(view->zone, day->start).seconds;
        if (date < first) {
            break;
        }
        const int64_t level =
            day->recorded == 0 ? 0 : 1 + 8 * day->recorded / (day->end - day->start);
        levels[(tl_min(date, last) - first) / TL_DAY] = (char)('0' + level);
        recorded += day->recorded;
    }
    return (tl_page_cell){.levels = tl_say(&view->document, "%s", levels), .key = recorded};
}

static void add_driver_row(tl_view *view, tl_grid *grid, const tl_driver_report *driver) {
    const bool has_records = driver->recorded > 0;
    tl_page_cell state = {.text = has_records ? "Clear" : "No records",
                          .tone = has_records ? TL_TONE_GOOD : TL_TONE_MUTED,
                          .badge = true};
    if (driver->worst != NULL) {
        state = tl_finding_cell(view, &driver->worst->finding);
    }
    tl_grid_add(grid, tl_driver_cell(view, driver->driver->id));
    tl_grid_add(grid, state);
    tl_grid_count(grid, driver->tally.risk_points);
    tl_grid_count(grid, driver->tally.infringements);
    tl_grid_count(grid, driver->tally.possible);
    tl_grid_count(grid, driver->tally.pending);
    tl_grid_count(grid, driver->overdue);
    tl_grid_duration(grid, driver->seconds[TL_DRIVING]);
    const int64_t left = tl_driving_left_this_week(driver);
    const tl_page_cell hours = {.text = tl_view_duration(view, left), .key = left};
    const tl_label last_day = tl_date_text(tl_date_of(view->zone, driver->last_record - 1));
    const tl_page_cell last = {.text = last_day.text, .key = driver->last_record};
    const tl_page_cell none = {0};
    tl_grid_add(grid, tl_has_hours_left(driver) ? hours : none);
    tl_grid_add(grid, view->report->start < view->report->end ? coverage_cell(view, driver) : none);
    tl_grid_add(grid, driver->last_record != 0 ? last : none);
}

static void put_drivers(tl_view *view) {
    static const tl_grid_column columns[] = {
        {.title = "Driver"},
        {.title = "Gravest finding"},
        {.title = "Risk points", .numeric = true, .optional = true},
        {.title = "Infringements", .numeric = true},
        {.title = "Possible", .numeric = true, .optional = true},
        {.title = "Pending", .numeric = true, .optional = true},
        {.title = "Overdue", .numeric = true, .optional = true},
        {.title = "Driving", .numeric = true},
        {.title = "Left this week", .numeric = true},
        {.title = "Recent days on record"},
        {.title = "Last record", .numeric = true}};
    const tl_report *report = view->report;
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    for (size_t i = 0; i < report->by_urgency.count; i++) {
        add_driver_row(view, &grid, report->by_urgency.items[i]);
    }
    tl_put_section(&view->document, "drivers", "Drivers");
    tl_put_text(&view->document, TL_TONE_MUTED,
                "Risk points weigh each infringement as Regulation (EU) 2022/695 does: minor "
                "1, serious 10, very serious 30, most serious 90. They are indicative, since "
                "the official rating counts only what inspections find.");
    tl_put_table(&view->document, &grid);
}

static void put_files(tl_view *view) {
    tl_link links[TL_DATA_TABLE_COUNT + 2];
    size_t count = 0;
    if (view->report->choices.pdfs >= TL_PDFS_FLEET) {
        links[count++] = (tl_link){TL_FLEET_PDF, TL_FLEET_PDF, false};
    }
    for (size_t i = 0; i < TL_DATA_TABLE_COUNT; i++) {
        const char *file = tl_say(&view->document, "%s.csv", tl_data_tables[i].name);
        links[count++] = (tl_link){file, file, false};
    }
    links[count++] = (tl_link){TL_REPORT_JSON, TL_REPORT_JSON, false};
    tl_put_narrow_section(&view->document, "files", "Files");
    tl_put_links(&view->document, links, count);
}

void tl_put_overview(tl_view *view) {
    const tl_report *report = view->report;
    if (tl_was_judged(report->recorded, &report->tally)) {
        put_headlines(view);
    } else {
        const tl_card card = {.title = "No driver's hours were judged",
                              .text = report->drivers.count == 0 ? "The records name no driver."
                                                                 : "No records lie in this period.",
                              .tone = TL_TONE_DOUBT};
        tl_put_card(&view->document, &card);
        if (report->vehicles.count > 0) {
            tl_put_vehicle_headlines(view);
        }
    }
    put_attention(view);
    if (report->drivers.count == 1) {
        put_sole_driver(view, &report->drivers.items[0]);
    }
    tl_put_trends(view);
    if (report->drivers.count > 0) {
        put_drivers(view);
    }
    tl_put_coverage(view);
    if (view->document.medium == TL_ON_SCREEN) {
        put_files(view);
    }
}
