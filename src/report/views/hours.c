/* A driver's hours left, weeks, weekly rests and shifts. */
#include "report/views/sections.h"

static tl_tile hours_tile(tl_view *view, const char *label, int64_t left, const char *note) {
    return (tl_tile){label, tl_view_duration(view, left), note, NULL,
                     left == 0 ? TL_TONE_DOUBT : TL_TONE_PLAIN};
}

static tl_page_cell due_cell(tl_view *view, tl_time by) {
    const bool passed = by < view->report->as_of;
    return (tl_page_cell){.text = tl_say(&view->document, "%s%s", tl_view_moment(view, by),
                                         passed ? " (passed)" : ""),
                          .tone = passed ? TL_TONE_BAD : TL_TONE_PLAIN};
}

/* The status is of a driver who sets off now, but one who began to rest in time is not late. */
static tl_page_cell rest_due_cell(tl_view *view, const tl_driver_report *driver, tl_time by) {
    if (by >= view->report->as_of || driver->status.resting_since > by) {
        return due_cell(view, by);
    }
    return (tl_page_cell){.text = tl_say(&view->document, "Under way since %s",
                                         tl_view_moment(view, driver->status.resting_since))};
}

static void add_duty(tl_grid *grid, const char *duty, int64_t length, tl_page_cell due) {
    tl_grid_text(grid, "%s", duty);
    tl_grid_duration(grid, length);
    tl_grid_add(grid, due);
}

static void put_duties(tl_view *view, const tl_driver_report *driver) {
    static const tl_grid_column columns[] = {
        {.title = "Next"}, {.title = "At least", .numeric = true}, {.title = "By"}};
    tl_grid grid = TL_GRID(columns);
    const tl_status *status = &driver->status;
    add_duty(&grid, "Start a daily rest", status->daily_rest_needed,
             rest_due_cell(view, driver, status->daily_rest_by));
    add_duty(&grid, "Start a weekly rest", status->weekly_rest_needed,
             rest_due_cell(view, driver, status->weekly_rest_by));
    if (status->compensation_owed > 0) {
        add_duty(&grid, "Compensate for reduced weekly rest", status->compensation_owed,
                 due_cell(view, status->compensation_by));
    }
    tl_put_table(&view->document, &grid);
}

void tl_put_hours_left(tl_view *view, const tl_driver_report *driver) {
    tl_document *document = &view->document;
    const tl_status *status = &driver->status;
    if (!tl_has_hours_left(driver)) {
        return;
    }
    tl_put_section(document, "hours-left", "Hours left");
    tl_text text = {0};
    tl_text_printf(&text, "At %s, with %s left this week and %s before the next weekly rest.",
                   tl_full_moment_text(view->zone, status->at).text,
                   tl_counted(status->extensions_left, "ten-hour day").text,
                   tl_counted(status->reductions_left, "reduced daily rest").text);
    const bool is_stale = status->at - status->last_record > TL_HOUR;
    if (is_stale) {
        tl_text_printf(&text, " The records end on %s; the time since is taken as %s.",
                       tl_full_moment_text(view->zone, status->last_record).text,
                       driver->driver->rules.unknown == TL_GAPS_AS_WORK ? "work" : "rest");
    }
    tl_put_text(document, is_stale ? TL_TONE_DOUBT : TL_TONE_MUTED, tl_keep(document, &text));
    const int64_t this_week = tl_driving_left_this_week(driver);
    const tl_tile tiles[] = {
        hours_tile(view, "Right now", status->driving_now, "of driving left without a stop"),
        hours_tile(view, "Today", status->driving_today, "of driving left before a daily rest"),
        hours_tile(view, "This week", this_week,
                   this_week < status->driving_this_week
                       ? "of driving left, by the fortnight's limit"
                       : "of driving left"),
        hours_tile(view, "This fortnight", status->driving_this_fortnight, "of driving left"),
        hours_tile(view, "Working time", status->work_this_week, "left this week"),
    };
    tl_put_tiles(document, tiles, TL_COUNT(tiles) - (status->work_this_week < 0));
    put_duties(view, driver);
}

/* The rules decide what is over a limit, so a figure is red only where a finding says so. */
static tl_page_cell judged_cell(tl_view *view, const tl_driver *driver, const tl_week *week,
                                tl_rule rule, int64_t seconds) {
    tl_page_cell cell = {.text = tl_view_duration(view, seconds)};
    for (size_t i = 0; i < driver->verdict.rulings.count; i++) {
        const tl_finding *finding = &driver->verdict.rulings.items[i].finding;
        if (finding->rule == rule && finding->status == TL_INFRINGEMENT &&
            finding->end > week->start && finding->end <= week->end) {
            cell.tone = TL_TONE_BAD;
            cell.note = tl_say(&view->document, "limit %s", tl_view_duration(view, finding->limit));
        }
    }
    return cell;
}

/* Weeks follow their own zone, so they are named by its dates. */
static const char *week_name(tl_view *view, const tl_driver *driver, tl_time start) {
    return tl_view_label(view, tl_date_text(tl_date_of(driver->rules.week_zone, start)));
}

static void add_week(tl_view *view, tl_grid *grid, const tl_driver *driver, const tl_week *week,
                     int64_t fortnight) {
    tl_grid_text(grid, "%s", week_name(view, driver, week->start));
    tl_grid_add(grid, judged_cell(view, driver, week, TL_RULE_WEEKLY_DRIVING, week->driving));
    tl_grid_add(grid, judged_cell(view, driver, week, TL_RULE_FORTNIGHT_DRIVING, fortnight));
    tl_grid_count(grid, week->extensions);
    tl_grid_add(grid, judged_cell(view, driver, week, TL_RULE_WT_WEEKLY, week->working));
    tl_grid_duration(grid, week->leave);
    const bool averaged = week->average_weeks > 0;
    tl_grid_add(grid, averaged ? judged_cell(view, driver, week, TL_RULE_WT_AVERAGE, week->average)
                               : (tl_page_cell){0});
    tl_grid_text(grid, "%s", averaged ? tl_counted(week->average_weeks, "week").text : "");
}

void tl_put_weeks(tl_view *view, const tl_driver_report *driver) {
    static const tl_grid_column columns[] = {
        {.title = "Week from"},
        {.title = "Driving", .numeric = true},
        {.title = "With the week before", .numeric = true},
        {.title = "Days over 9 h", .numeric = true},
        {.title = "Working time", .numeric = true},
        {.title = "Leave credited", .numeric = true, .optional = true},
        {.title = "Average working time", .numeric = true, .optional = true},
        {.title = "Averaged over", .numeric = true, .optional = true}};
    const tl_verdict *verdict = &driver->driver->verdict;
    tl_grid grid = TL_GRID(columns);
    for (size_t i = 0; i < verdict->weeks.count; i++) {
        const tl_week *week = &verdict->weeks.items[i];
        const int64_t fortnight = week->driving + (i > 0 ? week[-1].driving : 0);
        if (fortnight + week->working + week->leave > 0 &&
            tl_analysis_shows(view->report->analysis, week->start, week->end)) {
            add_week(view, &grid, driver->driver, week, fortnight);
        }
    }
    if (tl_grid_rows(&grid) > 0) {
        tl_put_section(&view->document, "weeks", "Weeks and working time");
        tl_put_text(&view->document, TL_TONE_MUTED,
                    tl_say(&view->document,
                           "Weeks begin on Monday at 00:00 %s. Working time is driving and other "
                           "work; its average runs from the start of the reference period.",
                           tl_zone_name(driver->driver->rules.week_zone)));
    }
    tl_put_long_table(view, &grid, "weeks.csv");
}

static tl_page_cell debt_cell(tl_view *view, const tl_ledger_entry *entry) {
    if (entry->debt == TL_DEBT_NONE) {
        return (tl_page_cell){0};
    }
    const bool repaid = entry->debt == TL_DEBT_REPAID;
    const bool overdue = entry->debt == TL_DEBT_OVERDUE;
    return (tl_page_cell){.text =
                              tl_say(&view->document, "%s %s",
                                     repaid    ? "Repaid in the rest from"
                                     : overdue ? "Not repaid by"
                                               : "Due by",
                                     tl_view_moment(view, repaid ? entry->repaid_at : entry->due)),
                          .tone = repaid    ? TL_TONE_GOOD
                                  : overdue ? TL_TONE_BAD
                                            : TL_TONE_PENDING};
}

static void add_ledger_entry(tl_view *view, tl_grid *grid, const tl_driver *driver,
                             const tl_ledger_entry *entry) {
    static const struct {
        const char *title;
        tl_tone tone;
    } kinds[] = {[TL_LEDGER_REGULAR] = {"Regular", TL_TONE_GOOD},
                 [TL_LEDGER_REDUCED] = {"Reduced", TL_TONE_PENDING},
                 [TL_LEDGER_SHORT] = {"Too short", TL_TONE_BAD},
                 [TL_LEDGER_MISSING] = {"Missing", TL_TONE_BAD},
                 [TL_LEDGER_EXTRA] = {"Extra", TL_TONE_MUTED},
                 [TL_LEDGER_REPAYMENT] = {"Compensation", TL_TONE_GOOD}};
    tl_grid_text(grid, "%s", week_name(view, driver, entry->week));
    tl_grid_add(grid, (tl_page_cell){.text = kinds[entry->kind].title,
                                     .tone = kinds[entry->kind].tone,
                                     .badge = true});
    tl_grid_add(
        grid,
        (tl_page_cell){.text = tl_view_span(view, entry->start, entry->end),
                       .note = entry->assumed ? "Assumed: it reaches beyond the records" : NULL});
    tl_grid_add(grid, (tl_page_cell){.text = tl_view_duration(view, entry->seconds),
                                     .note = entry->assumed ? "on record" : NULL});
    tl_grid_duration(grid, entry->owed);
    tl_grid_add(grid, debt_cell(view, entry));
}

void tl_put_ledger(tl_view *view, const tl_driver_report *driver) {
    static const tl_grid_column columns[] = {{.title = "For the week from"},
                                             {.title = "Counts as"},
                                             {.title = "Rest"},
                                             {.title = "Length", .numeric = true},
                                             {.title = "Owed", .numeric = true, .optional = true},
                                             {.title = "Compensation", .optional = true}};
    const tl_verdict *verdict = &driver->driver->verdict;
    tl_grid grid = TL_GRID(columns);
    for (size_t i = 0; i < verdict->ledger.count; i++) {
        const tl_ledger_entry *entry = &verdict->ledger.items[i];
        if (tl_analysis_shows(view->report->analysis, entry->start, entry->end)) {
            add_ledger_entry(view, &grid, driver->driver, entry);
        }
    }
    if (tl_grid_rows(&grid) > 0) {
        tl_put_section(&view->document, "weekly-rests", "Weekly rests");
        tl_put_text(&view->document, TL_TONE_MUTED,
                    tl_say(&view->document,
                           "Rests are allotted to weeks in the way most favourable to the driver, "
                           "with gaps in the records taken as %s.",
                           driver->driver->rules.unknown == TL_GAPS_AS_WORK ? "work" : "rest"));
    }
    tl_put_long_table(view, &grid, "ledger.csv");
}

static tl_page_cell rest_cell(tl_view *view, const tl_shift *shift) {
    static const char *const kinds[] = {[TL_REST_UNFINISHED] = "Records end",
                                        [TL_REST_TOO_SHORT] = "Too short",
                                        [TL_REST_REDUCED] = "Reduced",
                                        [TL_REST_REGULAR] = "Regular",
                                        [TL_REST_SPLIT] = "Split",
                                        [TL_REST_CREW] = "Crew",
                                        [TL_REST_FERRY] = "Ferry or train",
                                        [TL_REST_WEEKLY] = "Weekly"};
    const int64_t length = shift->rest_end - shift->end;
    return (tl_page_cell){.text = length > 0 ? tl_view_duration(view, length) : NULL,
                          .note = kinds[shift->rest_kind],
                          .key = length,
                          .tone =
                              shift->rest_kind == TL_REST_TOO_SHORT ? TL_TONE_BAD : TL_TONE_PLAIN};
}

void tl_put_shifts(tl_view *view, const tl_driver_report *driver) {
    static const tl_grid_column columns[] = {
        {.title = "Shift"},
        {.title = "Length", .numeric = true},
        {.title = "Driving", .numeric = true},
        {.title = "Other work", .numeric = true},
        {.title = "Availability", .numeric = true, .optional = true},
        {.title = "Breaks", .numeric = true},
        {.title = "Stopped or no record", .numeric = true, .optional = true},
        {.title = "Night work", .numeric = true, .optional = true},
        {.title = "Rest after it", .numeric = true},
        {.title = "Work in that rest", .numeric = true, .optional = true}};
    const tl_verdict *verdict = &driver->driver->verdict;
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    for (size_t i = verdict->shifts.count; i-- > 0;) {
        const tl_shift *shift = &verdict->shifts.items[i];
        if (tl_report_shows_shift(view->report, shift)) {
            const int64_t lengths[] = {shift->end - shift->start,
                                       shift->driving,
                                       shift->work,
                                       shift->availability,
                                       shift->breaks,
                                       shift->unrecorded,
                                       shift->night};
            tl_grid_add(&grid, tl_span_cell(view, shift->start, shift->end));
            for (size_t column = 0; column < TL_COUNT(lengths); column++) {
                tl_grid_duration(&grid, lengths[column]);
            }
            tl_grid_add(&grid, rest_cell(view, shift));
            tl_grid_duration(&grid, tl_work_in_rest(driver->driver, shift));
        }
    }
    if (tl_grid_rows(&grid) > 0) {
        tl_put_section(&view->document, "shifts", "Shifts");
    }
    tl_put_long_table(view, &grid, "timesheet.csv");
}
