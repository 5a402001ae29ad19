#include <inttypes.h>

#include "evidence/drawings.h"
#include "evidence/phrases.h"
#include "evidence/sections.h"

static const tl_grid_column columns[] = {{.title = "Standing"},
                                         {.title = "If"},
                                         {.title = "Measured", .numeric = true},
                                         {.title = "Result"}};

static tl_outcome outcome_of(const tl_dossier *dossier, const tl_point *point,
                             const tl_retrial *trial) {
    return tl_outcome_in(dossier->driver, &point->ruling->finding, &trial->verdict);
}

static bool is_tried(const tl_point *point, const tl_retrial *trial) {
    return tl_variant_touches(&trial->variant, point->ruling->finding.rule,
                              point->sensitivity.seconds);
}

static void say_clock_effect(tl_sheet *sheet, const tl_dossier *dossier, const tl_point *point) {
    for (size_t i = 0; i < dossier->study.trials.count; i++) {
        const tl_retrial *trial = &dossier->study.trials.items[i];
        if (trial->variant.kind != TL_VARIANT_CLOCK || !is_tried(point, trial)) {
            continue;
        }
        const tl_outcome outcome = outcome_of(dossier, point, trial);
        if (outcome.fate == TL_FATE_HOLDS) {
            return;
        }
        const int64_t offset =
            tl_variant_offset(dossier->driver, &trial->variant, point->ruling->finding.start);
        tl_sheet_say(sheet, "If ");
        tl_variant_describe(&trial->variant, &sheet->draft);
        tl_sheet_say(sheet, ", everything happened %" PRId64 " s %s, and the result is: %s. ",
                     (int64_t)llabs(offset), offset < 0 ? "earlier" : "later",
                     tl_class_phrase(outcome.finding).text);
        tl_sheet_say(sheet, "Real tachograph downloads behave as Unix time%s",
                     trial->variant.counts_leaps ? ", so this is an argument and not a fact."
                                                 : ".");
    }
}

void tl_say_sensitivity(tl_sheet *sheet, const tl_dossier *dossier, const tl_point *point) {
    const tl_spread *all = &point->sensitivity.all;
    tl_sensitivity_sentence(&point->sensitivity, &sheet->draft);
    if (all->mildest < all->gravest && all->mildest != TL_UNGRADED) {
        tl_sheet_say(sheet, " Where it is a finding, it ranges from %s to %s.",
                     tl_severity_title(all->mildest), tl_severity_title(all->gravest));
    }
    tl_sheet_say(sheet, " ");
    say_clock_effect(sheet, dossier, point);
}

static void add_result(tl_grid *grid, tl_outcome outcome, int64_t lowest, int64_t highest) {
    tl_grid_text(grid, "%s", outcome.is_measured ? tl_range_phrase(lowest, highest).text : "-");
    tl_grid_add(grid, (tl_page_cell){.text = tl_class_phrase(outcome.finding).text,
                                     .tone = tl_fate_tone(outcome.fate)});
}

static bool same_class(tl_outcome a, tl_outcome b) {
    if (a.finding == NULL || b.finding == NULL) {
        return a.finding == b.finding && a.is_measured == b.is_measured;
    }
    return a.finding->status == b.finding->status && a.finding->severity == b.finding->severity;
}

/* One row for the positions from `first` on that give the same class. Returns the last of them. */
static size_t add_grid_row(tl_grid *grid, const tl_dossier *dossier, const tl_point *point,
                           size_t first) {
    const tl_retrial *trials = dossier->study.trials.items;
    const tl_outcome outcome = outcome_of(dossier, point, &trials[first]);
    int64_t lowest = outcome.measured;
    int64_t highest = outcome.measured;
    size_t last = first;
    for (; last + 1 < dossier->study.trials.count; last++) {
        const tl_outcome next = outcome_of(dossier, point, &trials[last + 1]);
        if (trials[last + 1].variant.kind != TL_VARIANT_GRID || !same_class(outcome, next)) {
            break;
        }
        lowest = tl_min(lowest, next.measured);
        highest = tl_max(highest, next.measured);
    }
    tl_grid_text(grid, "everything happened %" PRId64 "%s s later", trials[first].variant.shift,
                 last > first ? tl_label_of(" to %" PRId64, trials[last].variant.shift).text : "");
    add_result(grid, outcome, lowest, highest);
    return last;
}

static void add_rows(tl_sheet *sheet, tl_grid *grid, const tl_dossier *dossier,
                     const tl_point *point, tl_standing standing) {
    for (size_t i = 0; i < dossier->study.trials.count; i++) {
        const tl_retrial *trial = &dossier->study.trials.items[i];
        if (trial->variant.standing != standing || !is_tried(point, trial)) {
            continue;
        }
        tl_grid_text(grid, "%s", tl_standing_title(standing));
        if (trial->variant.kind == TL_VARIANT_GRID) {
            i = add_grid_row(grid, dossier, point, i);
        } else {
            const tl_outcome outcome = outcome_of(dossier, point, trial);
            tl_variant_describe(&trial->variant, &sheet->draft);
            tl_sheet_cell(sheet, grid);
            add_result(grid, outcome, outcome.measured, outcome.measured);
        }
    }
}

void tl_write_readings(tl_sheet *sheet, const tl_dossier *dossier, const tl_point *point) {
    tl_sheet_say(sheet, "Under other readings");
    tl_sheet_subheading(sheet);
    tl_say_sensitivity(sheet, dossier, point);
    tl_sheet_paragraph(sheet);
    tl_grid grid = TL_GRID(columns);
    for (int standing = 0; standing < TL_STANDING_COUNT; standing++) {
        add_rows(sheet, &grid, dossier, point, (tl_standing)standing);
    }
    tl_sheet_table(sheet, &grid);
    if (sheet->pdf != NULL && point->sensitivity.seconds != TL_SECONDS_NONE) {
        tl_pdf_keep(sheet->pdf, 230);
        tl_sheet_say(sheet, "The result against the position of the minute grid");
        tl_sheet_subheading(sheet);
        tl_sheet_say(sheet, "Each mark is the measured value if the same driving had happened that "
                            "many seconds later. Only the rounding to whole minutes differs.");
        tl_sheet_note(sheet);
        tl_draw_grid_chart(sheet->pdf, dossier, point);
    }
}
