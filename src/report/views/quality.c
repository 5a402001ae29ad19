/* What a report rests on: its files, and what is wrong with them. */
#include <string.h>

#include "report/views/sections.h"

enum {
    MOST_FILES_NAMED = 3
};

static bool is_incomplete(const tl_source *source) {
    return source->status != TL_SOURCE_WHOLE;
}

static bool failed_verification(const tl_source *source) {
    return source->signature == TL_SIGNATURE_INVALID;
}

static bool lost_rows(const tl_source *source) {
    return source->bad_rows > 0 && source->status != TL_SOURCE_REFUSED;
}

static void put_alert(tl_view *view, bool (*applies)(const tl_source *), tl_card card) {
    const tl_fleet *fleet = view->report->analysis->fleet;
    tl_text files = {0};
    int64_t count = 0;
    for (size_t i = 0; i < fleet->sources.count; i++) {
        if (applies(&fleet->sources.items[i]) && ++count <= MOST_FILES_NAMED) {
            tl_list_add(&files, ", ", "%s", fleet->sources.items[i].path);
        }
    }
    if (count > MOST_FILES_NAMED) {
        tl_text_printf(&files, " and %s more", tl_number_text(count - MOST_FILES_NAMED).text);
    }
    card.title = tl_say(&view->document, "%s %s", tl_counted(count, "file").text, card.title);
    card.link = tl_view_link(view, "data.html#sources");
    card.notes = tl_keep(&view->document, &files);
    if (count > 0) {
        tl_put_card(&view->document, &card);
    }
}

static void put_vehicle_alert(tl_view *view) {
    const int64_t seconds = view->report->driving_without_driver;
    if (seconds > 0) {
        const tl_card card = {.title = tl_say(&view->document,
                                              "%s hours of driving with no card or driver",
                                              tl_view_duration(view, seconds)),
                              .text = "It counts towards nobody's hours.",
                              .link = "vehicles.html",
                              .tone = TL_TONE_DOUBT};
        tl_put_card(&view->document, &card);
    }
}

void tl_put_driver_alerts(tl_view *view, const tl_driver_report *driver) {
    tl_document *document = &view->document;
    if (driver->driver->signature == TL_SIGNATURE_INVALID) {
        const tl_card card = {.title = "Signature invalid",
                              .text = "Some of these records come from a download that failed "
                                      "verification. It may have been altered or damaged.",
                              .link = tl_view_link(view, "data.html#sources"),
                              .tone = TL_TONE_BAD};
        tl_put_card(document, &card);
    }
    if (view->report->incomplete_sources > 0) {
        tl_put_text(document, TL_TONE_DOUBT,
                    tl_say(document,
                           "%s of the fleet could not be read in full, so records may be missing.",
                           tl_counted(view->report->incomplete_sources, "file").text));
    }
    int64_t with_bad_rows = 0;
    for (size_t i = 0; i < driver->sources.count; i++) {
        with_bad_rows += lost_rows(driver->sources.items[i]);
    }
    if (with_bad_rows > 0) {
        tl_put_text(document, TL_TONE_DOUBT,
                    tl_say(document,
                           "Bad rows were left out of %s behind these records, so some may be "
                           "missing.",
                           tl_counted(with_bad_rows, "file").text));
    }
}

void tl_put_fleet_alerts(tl_view *view) {
    put_alert(view, failed_verification,
              (tl_card){.title = "with an invalid signature",
                        .text = "The records are used, but may have been altered or damaged.",
                        .tone = TL_TONE_BAD});
    put_alert(view, is_incomplete,
              (tl_card){.title = "refused or damaged",
                        .text = "What could not be read is missing from this report.",
                        .tone = TL_TONE_BAD});
    put_alert(view, lost_rows, (tl_card){.title = "with bad rows left out", .tone = TL_TONE_DOUBT});
    if (view->page == TL_PAGE_OVERVIEW) {
        put_vehicle_alert(view);
    }
}

static tl_page_cell source_state(const tl_source *source) {
    if (is_incomplete(source)) {
        return (tl_page_cell){source->status == TL_SOURCE_REFUSED ? "Refused" : "Damaged", .key = 4,
                              .tone = TL_TONE_BAD, .badge = true};
    }
    return failed_verification(source)
               ? (tl_page_cell){"Signature invalid", .key = 3, .tone = TL_TONE_BAD, .badge = true}
           : lost_rows(source)
               ? (tl_page_cell){"Rows left out", .key = 2, .tone = TL_TONE_DOUBT, .badge = true}
               : (tl_page_cell){"Read", .key = 1, .tone = TL_TONE_GOOD, .badge = true};
}

static void add_source_row(tl_view *view, tl_grid *grid, const tl_source *source) {
    tl_text facts = {0};
    for (size_t i = 0; i < source->facts.count; i++) {
        tl_list_add(&facts, " · ", "%s: %s", source->facts.items[i].name,
                    source->facts.items[i].value);
    }
    const char *hash = tl_has_text(source->sha256.hex)
                           ? tl_say(&view->document, "SHA-256 %.16s…", source->sha256.hex)
                           : NULL;
    tl_grid_add(grid, source_state(source));
    tl_grid_add(grid, (tl_page_cell){.text = source->path, .note = hash});
    tl_grid_text(grid, "%s", tl_capitalised(view, tl_source_kind_name(source->kind)));
    tl_grid_count(grid, (int64_t)source->rows);
    tl_grid_count(grid, (int64_t)source->bad_rows);
    tl_grid_add(grid, (tl_page_cell){
                          .text = tl_capitalised(view, tl_signature_status_name(source->signature)),
                          .tone = failed_verification(source) ? TL_TONE_BAD : TL_TONE_PLAIN});
    tl_grid_add(grid,
                (tl_page_cell){.text = source->problem, .note = tl_keep(&view->document, &facts)});
}

static void put_sources(tl_view *view) {
    static const tl_grid_column columns[] = {
        {.title = "State"},
        {.title = "File"},
        {.title = "Kind"},
        {.title = "Rows", .numeric = true, .optional = true},
        {.title = "Bad rows", .numeric = true, .optional = true},
        {.title = "Signature", .optional = true},
        {.title = "What was detected"}};
    const tl_fleet *fleet = view->report->analysis->fleet;
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    for (int64_t gravity = 4; gravity > 0; gravity--) {
        for (size_t i = 0; i < fleet->sources.count; i++) {
            if (source_state(&fleet->sources.items[i]).key == gravity) {
                add_source_row(view, &grid, &fleet->sources.items[i]);
            }
        }
    }
    tl_put_section(&view->document, "sources", "Files read");
    tl_put_long_table(view, &grid, "report.json");
}

static const tl_grid_column notice_columns[] = {{.title = "Kind"}, {.title = "Notice"}};

static void add_notice_row(tl_view *view, tl_grid *grid, const tl_notice *notice) {
    tl_label kind = tl_label_of("%s", notice->kind);
    for (char *bar = NULL; (bar = strchr(kind.text, '_')) != NULL;) {
        *bar = ' ';
    }
    tl_grid_add(grid, (tl_page_cell){tl_capitalised(view, kind.text), .tone = TL_TONE_MUTED,
                                     .badge = true});
    tl_grid_text(grid, "%s", notice->message);
}

static void put_notices(tl_view *view) {
    const tl_notices *notices = &view->report->analysis->notices;
    tl_grid grid = TL_SEARCHABLE_GRID(notice_columns);
    for (size_t i = 0; i < notices->count; i++) {
        add_notice_row(view, &grid, &notices->items[i]);
    }
    tl_put_section(&view->document, "notices", "Conflicts and other notices");
    if (notices->count == 0) {
        tl_put_text(&view->document, TL_TONE_PLAIN, "There are none.");
    }
    tl_put_long_table(view, &grid, "report.json");
}

static void add_gap_row(tl_view *view, tl_grid *grid, const tl_driver_report *driver) {
    const tl_periods *minutes = &driver->driver->timeline.minutes;
    int64_t count = 0;
    tl_span longest = {0};
    for (size_t i = tl_periods_find(minutes->items, minutes->count, driver->start);
         i < minutes->count && minutes->items[i].start < driver->end; i++) {
        const tl_period *period = &minutes->items[i];
        if (period->state.activity == TL_UNKNOWN) {
            const tl_span gap = {tl_max(period->start, driver->start),
                                 tl_min(period->end, driver->end)};
            count++;
            longest = tl_span_length(gap) > tl_span_length(longest) ? gap : longest;
        }
    }
    if (count > 0) {
        const int64_t span = driver->end - driver->start;
        const int64_t share = 100 * (span - driver->seconds[TL_UNKNOWN]) / span;
        tl_grid_add(grid, tl_driver_cell(view, driver->driver->id));
        tl_grid_text(grid, "%s", tl_view_dates(view, driver->start, driver->end));
        tl_grid_add(grid,
                    (tl_page_cell){tl_say(&view->document, "%d%%", (int)share), .key = share});
        tl_grid_count(grid, count);
        tl_grid_duration(grid, driver->seconds[TL_UNKNOWN]);
        tl_grid_duration(grid, tl_span_length(longest));
        tl_grid_add(grid, tl_span_cell(view, longest.start, longest.end));
    }
}

static void put_gaps(tl_view *view) {
    static const tl_grid_column columns[] = {{.title = "Driver"},
                                             {.title = "Records"},
                                             {.title = "On record", .numeric = true},
                                             {.title = "Gaps", .numeric = true},
                                             {.title = "In all", .numeric = true},
                                             {.title = "Longest", .numeric = true},
                                             {.title = "When"}};
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    for (size_t i = 0; i < view->report->drivers.count; i++) {
        add_gap_row(view, &grid, &view->report->drivers.items[i]);
    }
    tl_put_section(&view->document, "missing", "Time with no record");
    if (tl_grid_rows(&grid) == 0) {
        tl_put_text(&view->document, TL_TONE_PLAIN,
                    "There is none between any driver's first record and last.");
    }
    tl_put_long_table(view, &grid, "drivers.csv");
}

void tl_put_data_quality(tl_view *view) {
    put_sources(view);
    put_notices(view);
    put_gaps(view);
}

static const char *source_names(tl_view *view, const tl_driver_report *driver) {
    const size_t most = 10;
    tl_text text = {0};
    for (size_t i = 0; i < driver->sources.count && i < most; i++) {
        const tl_source *source = driver->sources.items[driver->sources.count - 1 - i];
        tl_list_add(&text, ", ", "%s", source->path);
        if (source->signature != TL_SIGNATURE_NONE) {
            tl_text_printf(&text, " (signature %s)", tl_signature_status_name(source->signature));
        }
    }
    if (driver->sources.count > most) {
        tl_text_printf(&text, " and %s",
                       tl_counted((int64_t)(driver->sources.count - most), "more file").text);
    }
    return tl_keep(&view->document, &text);
}

void tl_put_driver_sources(tl_view *view, const tl_driver_report *driver) {
    tl_grid grid = TL_SEARCHABLE_GRID(notice_columns);
    for (size_t i = 0; i < driver->notices.count; i++) {
        add_notice_row(view, &grid, driver->notices.items[i]);
    }
    tl_put_section(&view->document, "sources", "Sources");
    tl_put_text(&view->document, TL_TONE_MUTED, source_names(view, driver));
    tl_put_long_table(view, &grid, "report.json");
}
