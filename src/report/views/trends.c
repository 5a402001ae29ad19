/* The fleet's infringements by week and by rule. */
#include "report/views/sections.h"

enum {
    MOST_BARS = 13
};

_Static_assert((int)TL_CHART_SERIES == (int)TL_SEVERITY_COUNT, "a series for each severity");

typedef struct {
    tl_time first_week; /* on the zone's clock */
    int64_t bar_length; /* whole weeks */
    size_t bar_count;
    tl_chart_bar bars[MOST_BARS];
    tl_tally by_rule[TL_RULE_COUNT];
} trends;

static void count_finding(const tl_view *view, trends *counts, const tl_finding *finding) {
    const tl_report *report = view->report;
    tl_tally_add(&counts->by_rule[finding->rule], finding);
    if (finding->status == TL_INFRINGEMENT) {
        const tl_time last = tl_max(report->start, tl_min(finding->end, report->end) - 1);
        const tl_time date = tl_date_of(view->zone, last).seconds;
        counts->bars[(date - counts->first_week) / counts->bar_length]
            .values[TL_MOST_SERIOUS - finding->severity]++;
    }
}

static trends count_findings(const tl_view *view) {
    const tl_report *report = view->report;
    trends counts = {.first_week = tl_week_start(tl_date_of(view->zone, report->start).seconds)};
    const int64_t weeks =
        (tl_date_of(view->zone, report->end - 1).seconds - counts.first_week) / TL_WEEK + 1;
    const int64_t weeks_to_bar = (weeks - 1) / MOST_BARS + 1;
    counts.bar_length = weeks_to_bar * TL_WEEK;
    counts.bar_count = (size_t)((weeks - 1) / weeks_to_bar + 1);
    for (size_t i = 0; i < counts.bar_count; i++) {
        const tl_local monday = {counts.first_week + (int64_t)i * counts.bar_length};
        counts.bars[i].label = weeks > 52 ? tl_date_text(monday) : tl_day_month_text(monday);
    }
    for (size_t d = 0; d < report->drivers.count; d++) {
        const tl_rulings *rulings = &report->drivers.items[d].driver->verdict.rulings;
        for (size_t i = 0; i < rulings->count; i++) {
            if (tl_report_shows(report, &rulings->items[i].finding)) {
                count_finding(view, &counts, &rulings->items[i].finding);
            }
        }
    }
    return counts;
}

static void put_by_rule(tl_view *view, const trends *counts) {
    static const tl_grid_column columns[] = {
        {.title = "Rule"},
        {.title = "Most serious", .numeric = true, .optional = true},
        {.title = "Very serious", .numeric = true},
        {.title = "Serious", .numeric = true},
        {.title = "Minor", .numeric = true},
        {.title = "Ungraded", .numeric = true, .optional = true},
        {.title = "Possible", .numeric = true, .optional = true}};
    tl_grid grid = TL_GRID(columns);
    for (int rule = 0; rule < TL_RULE_COUNT; rule++) {
        const tl_tally *tally = &counts->by_rule[rule];
        if (tally->infringements + tally->possible > 0) {
            tl_grid_text(&grid, "%s", tl_rule_title((tl_rule)rule));
            for (int severity = TL_MOST_SERIOUS; severity >= TL_UNGRADED; severity--) {
                tl_grid_count(&grid, tally->by_severity[severity]);
            }
            tl_grid_count(&grid, tally->possible);
        }
    }
    tl_put_narrow_section(&view->document, "by-rule", "By rule and seriousness");
    tl_put_table(&view->document, &grid);
}

void tl_put_trends(tl_view *view) {
    const tl_report *report = view->report;
    if (report->tally.infringements + report->tally.possible == 0 || report->start >= report->end) {
        return;
    }
    const trends counts = count_findings(view);
    if (report->tally.infringements > 0 && counts.bar_count > 1) {
        const tl_chart chart = {{"Most serious", "Very serious", "Serious", "Minor", "Ungraded"},
                                counts.bars,
                                counts.bar_count};
        tl_put_narrow_section(&view->document, "by-week", "Infringements by week");
        tl_put_text(&view->document, TL_TONE_MUTED,
                    tl_say(&view->document,
                           "Each bar holds those that end in the %s from its date.",
                           counts.bar_length == TL_WEEK
                               ? "week"
                               : tl_counted(counts.bar_length / TL_WEEK, "week").text));
        tl_put_chart(&view->document, &chart);
    }
    put_by_rule(view, &counts);
}
