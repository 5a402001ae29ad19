/* The lists of findings, for a driver and for the fleet. */
#include "report/views/finding.h"
#include "report/views/sections.h"

static const char gaps_explained[] =
    "Each of these depends on whether time with no record, or a stop in a log of speeds alone, "
    "was rest or work. A manual entry or an annotation for that time settles it.";

static void put_cards(tl_view *view, const tl_driver_report *driver, tl_finding_status status) {
    const size_t unfolded = 4;
    tl_ruling_list list = tl_findings_by_gravity(view, driver->driver, status);
    list.count = tl_cut_list(view, list.count, "gravest", "findings.csv");
    const bool folds = list.count > unfolded + 1 && view->document.medium == TL_ON_SCREEN;
    for (size_t i = 0; i < list.count; i++) {
        if (folds && i == unfolded) {
            const tl_fold fold = {.title =
                                      tl_say(&view->document, "%zu more", list.count - unfolded),
                                  .tone = tl_finding_tone(&list.items[i]->finding)};
            tl_put_fold(&view->document, &fold);
        }
        tl_finding_card made;
        tl_make_finding_card(view, driver->driver, list.items[i], &made);
        made.card.strip = status == TL_PENDING ? NULL : made.card.strip;
        tl_put_card(&view->document, &made.card);
    }
    if (folds) {
        tl_end_fold(&view->document);
    }
    TL_ARRAY_FREE(&list);
}

static void put_gap_folds(tl_view *view, const tl_driver *driver) {
    tl_document *document = &view->document;
    tl_ruling_list list = tl_possible_by_gap(view, driver);
    list.count = tl_cut_list(view, list.count, "first", "findings.csv");
    for (size_t first = 0, count = 0; first < list.count; first += count) {
        count = tl_same_gap_count(&list, first);
        const size_t index = list.items[first]->gap;
        const tl_gap *gap = &driver->verdict.gaps.items[index];
        const tl_fold fold = {.title = tl_say(document, "%s for %s, %s", tl_gap_title(gap),
                                              tl_view_duration(view, gap->end - gap->start),
                                              tl_view_span(view, gap->start, gap->end)),
                              .aside = tl_view_counted(view, (int64_t)count, "possible finding"),
                              .anchor = tl_gap_anchor(view, index),
                              .tone = TL_TONE_DOUBT,
                              .open = list.count <= 3};
        tl_put_fold(document, &fold);
        for (size_t i = first; i < first + count; i++) {
            tl_finding_card made;
            tl_make_finding_card(view, driver, list.items[i], &made);
            made.card.strip = document->medium == TL_ON_SCREEN ? made.card.strip : NULL;
            tl_put_card(document, &made.card);
        }
        tl_end_fold(document);
    }
    TL_ARRAY_FREE(&list);
}

void tl_put_driver_findings(tl_view *view, const tl_driver_report *driver) {
    tl_document *document = &view->document;
    const tl_tally *tally = &driver->tally;
    tl_put_section(document, "findings", "Findings");
    if (!tl_was_judged(driver->recorded, tally)) {
        tl_put_text(document, TL_TONE_DOUBT, "No records of this driver lie in this period.");
    } else if (tally->infringements == 0) {
        tl_put_text(document, tally->possible > 0 ? TL_TONE_PLAIN : TL_TONE_GOOD,
                    "These records show no infringement.");
    } else {
        tl_put_legend(document);
    }
    put_cards(view, driver, TL_INFRINGEMENT);
    if (tally->pending > 0) {
        tl_put_subheading(document, "Still to be done");
        put_cards(view, driver, TL_PENDING);
    }
    if (tally->possible > 0) {
        tl_put_subheading(document, "Possible findings, by the gap that they depend on");
        tl_put_text(document, TL_TONE_MUTED, gaps_explained);
        put_gap_folds(view, driver->driver);
        put_cards(view, driver, TL_POSSIBLE);
    }
}

typedef struct {
    const tl_driver_report *driver;
    const tl_ruling *ruling;
} listed_finding;

static int gravest_and_latest_first(const void *left, const void *right) {
    const listed_finding *first = left;
    const listed_finding *second = right;
    const tl_finding *a = &first->ruling->finding;
    const tl_finding *b = &second->ruling->finding;
    int order = tl_order(a->status, b->status);
    order = order != 0 ? order : tl_order(b->severity, a->severity);
    order = order != 0 ? order : tl_order(b->start, a->start);
    order = order != 0 ? order : tl_order(first->driver - second->driver, 0);
    return order != 0 ? order : tl_order(first->ruling - second->ruling, 0);
}

static void add_finding_row(tl_view *view, tl_grid *grid, listed_finding listed) {
    const tl_driver *driver = listed.driver->driver;
    const tl_finding *finding = &listed.ruling->finding;
    const tl_sensitivity *sensitivity = tl_sensitivity_of(driver, listed.ruling);
    tl_grid_add(grid, tl_finding_cell(view, finding));
    tl_grid_add(grid, tl_driver_cell(view, driver->id));
    tl_grid_add(grid, tl_span_cell(view, finding->start, finding->end));
    tl_grid_add(grid, (tl_page_cell){.text = tl_rule_title(finding->rule),
                                     .note = finding->article,
                                     .link = tl_driver_link(view, listed.driver, finding->id)});
    tl_grid_add(grid, (tl_page_cell){.text = tl_finding_sentence(view, driver, listed.ruling),
                                     .note = tl_finding_notes(view, driver, listed.ruling)});
    tl_grid_text(grid, "%s", sensitivity != NULL ? tl_fate_title(sensitivity->all.fate) : "");
}

static void put_finding_table(tl_view *view) {
    static const tl_grid_column columns[] = {
        {.title = "Class"}, {.title = "Driver"},        {.title = "When"},
        {.title = "Rule"},  {.title = "What happened"}, {.title = "Sensitivity", .optional = true}};
    const tl_report *report = view->report;
    TL_ARRAY(listed_finding) list = {0};
    for (size_t d = 0; d < report->drivers.count; d++) {
        const tl_driver_report *driver = &report->drivers.items[d];
        for (size_t i = 0; i < driver->driver->verdict.rulings.count; i++) {
            const tl_ruling *ruling = &driver->driver->verdict.rulings.items[i];
            if (ruling->gap == TL_NO_INDEX && tl_report_shows(report, &ruling->finding)) {
                view->document.failed |= !TL_PUSH(&list, (listed_finding){driver, ruling});
            }
        }
    }
    TL_SORT(&list, gravest_and_latest_first);
    const size_t most = tl_cut_list(view, list.count, "gravest", "findings.csv");
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    for (size_t i = 0; i < list.count && i < most; i++) {
        add_finding_row(view, &grid, list.items[i]);
    }
    if (list.count == 0) {
        tl_put_text(&view->document, TL_TONE_PLAIN, "These records show none.");
    }
    TL_ARRAY_FREE(&list);
    tl_put_table(&view->document, &grid);
}

static const char *possible_titles(tl_view *view, const tl_ruling *const *rulings, size_t count) {
    int64_t by_rule[TL_RULE_COUNT] = {0};
    for (size_t i = 0; i < count; i++) {
        by_rule[rulings[i]->finding.rule]++;
    }
    tl_text text = {0};
    for (int rule = 0; rule < TL_RULE_COUNT; rule++) {
        if (by_rule[rule] > 0) {
            tl_list_add(&text, "; ", "%s", tl_rule_title((tl_rule)rule));
        }
        if (by_rule[rule] > 1) {
            tl_text_printf(&text, " (%s)", tl_number_text(by_rule[rule]).text);
        }
    }
    return tl_keep(&view->document, &text);
}

static void add_gap_rows(tl_view *view, tl_grid *grid, const tl_driver_report *driver) {
    tl_ruling_list list = tl_possible_by_gap(view, driver->driver);
    for (size_t first = 0, count = 0; first < list.count; first += count) {
        count = tl_same_gap_count(&list, first);
        const size_t index = list.items[first]->gap;
        const tl_gap *gap = &driver->driver->verdict.gaps.items[index];
        tl_grid_add(grid, tl_driver_cell(view, driver->driver->id));
        tl_grid_add(
            grid, (tl_page_cell){.text = tl_gap_title(gap),
                                 .link = tl_driver_link(view, driver, tl_gap_anchor(view, index))});
        tl_grid_add(grid, tl_span_cell(view, gap->start, gap->end));
        tl_grid_duration(grid, gap->end - gap->start);
        tl_grid_count(grid, (int64_t)count);
        tl_grid_text(grid, "%s", possible_titles(view, &list.items[first], count));
    }
    TL_ARRAY_FREE(&list);
}

static void put_gap_table(tl_view *view) {
    static const tl_grid_column columns[] = {{.title = "Driver"},
                                             {.title = "Gap"},
                                             {.title = "When"},
                                             {.title = "Length", .numeric = true},
                                             {.title = "Findings", .numeric = true},
                                             {.title = "Which"}};
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    for (size_t i = 0; i < view->report->by_urgency.count; i++) {
        add_gap_rows(view, &grid, view->report->by_urgency.items[i]);
    }
    tl_put_section(&view->document, "gaps", "Possible findings, by gap");
    tl_put_text(&view->document, TL_TONE_MUTED, gaps_explained);
    tl_put_long_table(view, &grid, "findings.csv");
}

void tl_put_fleet_findings(tl_view *view) {
    tl_put_section(&view->document, "findings", "Infringements and pending duties");
    put_finding_table(view);
    if (view->report->tally.possible > 0) {
        put_gap_table(view);
    }
    tl_put_annotations(view, NULL);
}
