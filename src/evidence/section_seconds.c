#include "analysis/notices.h"
#include "evidence/drawings.h"
#include "evidence/phrases.h"
#include "evidence/sections.h"
#include "report/page/dates.h"

enum {
    MOST_ROWS_ON_PAPER = 24
};

static void add_trace_row(tl_sheet *sheet, tl_grid *grid, const tl_dossier *dossier,
                          const tl_trace *trace, const tl_turned_minute *turned) {
    const tl_pieces pieces = tl_pieces_of(dossier->driver, &trace->decision);
    tl_grid_text(grid, "%s", tl_moment_text(NULL, trace->minute).text);
    tl_pieces_describe(&pieces, &sheet->draft);
    tl_sheet_cell(sheet, grid);
    tl_grid_text(grid, "%s", tl_activity_name(trace->decision.activity));
    tl_requirements_describe(&pieces, trace->decision.ground, &sheet->draft);
    tl_sheet_cell(sheet, grid);
    const bool decides = turned != NULL && turned->decides;
    const tl_label other = tl_label_of(
        "%s%s", turned != NULL ? tl_activity_name(turned->other) : "", decides ? " *" : "");
    tl_grid_add(grid,
                (tl_page_cell){.text = other.text, .tone = decides ? TL_TONE_BAD : TL_TONE_PLAIN});
    if (trace->origin.source != TL_NO_SOURCE) {
        tl_describe_origin(dossier->analysis->fleet, trace->origin, &sheet->draft);
    }
    tl_sheet_cell(sheet, grid);
}

/* How much a minute tells: 2 if it decides, 1 if it turns, else 0. */
static int weight_of(const tl_turned_minute *turned) {
    return turned == NULL ? 0 : 1 + turned->decides;
}

static void write_traces(tl_sheet *sheet, const tl_dossier *dossier, tl_span span,
                         const tl_contrast *contrast) {
    static const tl_grid_column columns[] = {{.title = "Minute"},
                                             {.title = "Its seconds"},
                                             {.title = "Counts as"},
                                             {.title = "Req."},
                                             {.title = "Other reading", .optional = true},
                                             {.title = "Source"}};
    const tl_traces *traces = &dossier->traces;
    const size_t first = tl_traces_find(traces, span.start);
    const size_t end = tl_traces_find(traces, span.end);
    size_t quota[3] = {0};
    for (size_t i = first; i < end; i++) {
        quota[weight_of(tl_turned_at(contrast, traces->items[i].minute))]++;
    }
    size_t room = sheet->pdf != NULL ? MOST_ROWS_ON_PAPER : SIZE_MAX;
    for (size_t weight = TL_COUNT(quota); weight-- > 0; room -= quota[weight]) {
        quota[weight] = quota[weight] < room ? quota[weight] : room;
    }
    tl_grid grid = TL_GRID(columns);
    for (size_t i = first; i < end; i++) {
        const tl_turned_minute *turned = tl_turned_at(contrast, traces->items[i].minute);
        if (quota[weight_of(turned)] > 0) {
            quota[weight_of(turned)]--;
            add_trace_row(sheet, &grid, dossier, &traces->items[i], turned);
        }
    }
    const size_t shown = tl_grid_rows(&grid);
    if (shown > 0) {
        tl_sheet_say(sheet, "Minute by minute, with the seconds of each activity.");
        tl_sheet_paragraph(sheet);
    }
    tl_sheet_table(sheet, &grid);
    if (shown < end - first) {
        tl_sheet_say(sheet, "These are %zu of %zu such minutes; traced-minutes.csv has all. ",
                     shown, end - first);
    }
    if (shown > 0) {
        tl_sheet_say(sheet,
                     "Req. is the requirement of Regulation (EU) 2016/799, Annex IC, that acted on "
                     "the minute. 24: movement of under 5 s is none. 49: a rest or availability "
                     "chosen within 120 s counts from the stop. 52: the longest unbroken activity "
                     "takes the minute. 51: a minute between two driving minutes is driving.");
    }
    tl_sheet_note(sheet);
}

static void write_records(tl_sheet *sheet, const tl_dossier *dossier, tl_span span) {
    static const tl_grid_column columns[] = {{.title = "Recorded minutes"},
                                             {.title = "Activity"},
                                             {.title = "Length", .numeric = true},
                                             {.title = "Source"}};
    const tl_records *records = &dossier->driver->timeline.records;
    tl_grid grid = TL_GRID(columns);
    size_t count = 0;
    for (size_t i = 0; i < records->count; i++) {
        const tl_period *period = &records->items[i].period;
        const tl_span recorded = {period->start, period->end};
        if (tl_overlap(recorded, span) == 0 ||
            (++count > MOST_ROWS_ON_PAPER && sheet->pdf != NULL)) {
            continue;
        }
        tl_grid_text(&grid, "%s", tl_span_phrase(recorded).text);
        tl_grid_text(&grid, "%s%s", tl_activity_name(period->state.activity),
                     period->state.manual ? ", entered by hand" : "");
        tl_grid_duration(&grid, period->end - period->start);
        tl_describe_origin(dossier->analysis->fleet, records->items[i].origin, &sheet->draft);
        tl_sheet_cell(sheet, &grid);
    }
    const size_t shown = tl_grid_rows(&grid);
    tl_sheet_table(sheet, &grid);
    if (shown < count) {
        tl_sheet_say(sheet, "These are the first %zu of %zu; recorded-minutes.csv has all.", shown,
                     count);
        tl_sheet_note(sheet);
    }
}

void tl_write_minutes_of(tl_sheet *sheet, const tl_dossier *dossier, tl_span span,
                         const tl_contrast *contrast) {
    write_traces(sheet, dossier, span, contrast);
    write_records(sheet, dossier, span);
}

static void say_logged_rows(tl_sheet *sheet, const tl_dossier *dossier, tl_span span) {
    const tl_driver *driver = dossier->driver;
    const tl_runs *runs = &driver->timeline.runs;
    const lt_timestamp start = tl_trace_of(driver, span.start).decision.start;
    const lt_timestamp end = tl_trace_of(driver, span.end).decision.start;
    const char *lead = "The logged seconds come from ";
    for (uint32_t source = 0; source < dossier->analysis->fleet->sources.count; source++) {
        tl_origin rows = {UINT64_MAX, 0, source};
        for (size_t i = tl_runs_find(runs, start);
             i < runs->count && runs->items[i].start.seconds < end.seconds; i++) {
            if (runs->items[i].origin.source == source) {
                rows = tl_origin_union(rows, runs->items[i].origin);
            }
        }
        if (rows.first <= rows.last) {
            tl_sheet_say(sheet, "%s", lead);
            tl_describe_origin(dossier->analysis->fleet, rows, &sheet->draft);
            lead = "; ";
        }
    }
    tl_sheet_say(sheet, "%s", lead[0] == ';' ? ". " : "");
}

static int64_t rows_between(const tl_stretch *stretch, int64_t start, int64_t end) {
    if (stretch->last.seconds < start || stretch->first.seconds >= end) {
        return 0;
    }
    lt_timestamp row = stretch->first.seconds >= start
                           ? stretch->first
                           : tl_stretch_next_row(stretch, (lt_timestamp){start - 1});
    const int64_t last = tl_min(stretch->last.seconds, end - 1);
    if (stretch->step != 0) {
        return row.seconds > last ? 0 : (last - row.seconds) / stretch->step + 1;
    }
    int64_t rows = row.seconds <= last;
    while (row.seconds < last && (row = tl_stretch_next_row(stretch, row)).seconds <= last) {
        rows++;
    }
    return rows;
}

void tl_say_how_sparse(tl_sheet *sheet, const tl_driver *driver, tl_span span) {
    const int64_t start = tl_trace_of(driver, span.start).decision.start.seconds;
    const int64_t end = tl_trace_of(driver, span.end).decision.start.seconds;
    int64_t rows = 0;
    int64_t seconds = 0;
    for (size_t i = 0; i < driver->track->stretches.count; i++) {
        rows += rows_between(&driver->track->stretches.items[i], start, end);
    }
    for (size_t i = 0; i < driver->timeline.runs.count; i++) {
        const tl_run *run = &driver->timeline.runs.items[i];
        seconds += tl_max(0, tl_min(run->end.seconds, end) - tl_max(run->start.seconds, start));
    }
    if (10 * rows < 9 * seconds) {
        tl_sheet_say(sheet,
                     "Only %s of the %s logged seconds have a row of their own; each row is taken "
                     "to hold until the next. ",
                     tl_number_text(rows).text, tl_number_text(seconds).text);
    }
}

static void say_contrast(tl_sheet *sheet, const tl_contrast *contrast) {
    if (contrast->trial == NULL) {
        tl_sheet_say(sheet, "No other clock, minute rule or grid position lessens the finding.");
        return;
    }
    int64_t deciding = 0;
    for (size_t i = 0; i < contrast->turned.count; i++) {
        deciding += contrast->turned.items[i].decides;
    }
    tl_sheet_say(sheet, "The other reading shown here is that ");
    tl_variant_describe(&contrast->trial->variant, &sheet->draft);
    tl_sheet_say(sheet, ". It changes %s",
                 tl_counted((int64_t)contrast->turned.count, "minute").text);
    if (contrast->outcome.fate == TL_FATE_HOLDS) {
        tl_sheet_say(sheet, " and gives %s, in the same class. No minute decides the finding.",
                     tl_duration_label(contrast->outcome.measured).text);
    } else if (deciding == 0) {
        tl_sheet_say(sheet,
                     ". They change the result together; no single one was found to decide.");
    } else {
        tl_sheet_say(sheet, ", and the result turns on the %s marked *.",
                     deciding == 1 ? "one" : tl_number_text(deciding).text);
    }
}

void tl_write_seconds(tl_sheet *sheet, const tl_dossier *dossier, const tl_point *point) {
    const bool has_seconds = point->sensitivity.seconds != TL_SECONDS_NONE;
    if (sheet->pdf != NULL) {
        tl_pdf_keep(sheet->pdf, point->close_up_count > 0 ? 250 : 120);
    }
    tl_sheet_say(sheet, has_seconds ? "The seconds behind it" : "The minutes behind it");
    tl_sheet_subheading(sheet);
    if (has_seconds) {
        say_logged_rows(sheet, dossier, point->reach);
        tl_say_how_sparse(sheet, dossier->driver, point->reach);
        say_contrast(sheet, &point->contrast);
    } else {
        tl_sheet_say(sheet,
                     "These minutes were decided by the recorder, and stand as recorded. The "
                     "seconds from which it decided them are not available. ");
        if (tl_has_logged_seconds(dossier->driver, point->reach)) {
            tl_sheet_say(
                sheet,
                "A log has seconds of its own for this time, but the recorded minutes stand over "
                "them. To see what they give, leave the recorded minutes out of the inputs.");
        }
    }
    tl_sheet_paragraph(sheet);
    if (sheet->pdf != NULL && point->close_up_count > 0) {
        if (point->contrast.trial != NULL) {
            tl_sheet_say(sheet,
                         "In a close-up, each minute stands under the seconds that it is made "
                         "from. Minutes that the other reading changes are named in bold.");
            tl_sheet_note(sheet);
        }
        for (size_t i = 0; i < point->close_up_count; i++) {
            tl_draw_close_up(sheet->pdf, dossier, point, i);
        }
        tl_pdf_keep(sheet->pdf, 90);
    }
    tl_write_minutes_of(sheet, dossier, point->reach, &point->contrast);
}
