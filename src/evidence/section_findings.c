#include "evidence/drawings.h"
#include "evidence/phrases.h"
#include "evidence/sections.h"
#include "report/views/finding.h"

static void say_ruling(tl_sheet *sheet, const tl_dossier *dossier, const tl_ruling *ruling) {
    tl_ruling_sentence(&dossier->driver->verdict, ruling, NULL, &sheet->draft);
    tl_sheet_say(sheet, " ");
}

/* By the best founded reading under which the finding does not hold. */
static const char *badge_of(const tl_point *point) {
    static const char *const badges[][TL_STANDING_COUNT] = {
        [TL_FATE_CHANGES_CLASS] = {"Class open in law", "Class open to argument",
                                   "Holds but for what-ifs"},
        [TL_FATE_DISAPPEARS] = {"Open in law", "Open to argument", "Holds but for what-ifs"}};
    const tl_finding_status status = point->ruling->finding.status;
    if (status != TL_INFRINGEMENT) {
        return status == TL_POSSIBLE ? "Only possible" : "Pending";
    }
    for (int standing = 0; standing < TL_STANDING_COUNT; standing++) {
        const tl_fate fate = point->sensitivity.by_standing[standing].fate;
        if (fate != TL_FATE_HOLDS) {
            return badges[fate][standing];
        }
    }
    return "Holds";
}

static void write_card(tl_sheet *sheet, const tl_dossier *dossier, size_t index) {
    const tl_point *point = &dossier->points.items[index];
    const tl_finding *finding = &point->ruling->finding;
    char title[128];
    char aside[192];
    snprintf(title, sizeof title, "Finding %zu: %s", index + 1, tl_rule_title(finding->rule));
    snprintf(aside, sizeof aside, "%s; %s", tl_article_phrase(finding).text,
             tl_class_phrase(finding).text);
    say_ruling(sheet, dossier, point->ruling);
    tl_say_sensitivity(sheet, dossier, point);
    const bool shaken =
        finding->status == TL_INFRINGEMENT && point->sensitivity.all.fate != TL_FATE_HOLDS;
    tl_sheet_card(sheet, (tl_card){.badge = badge_of(point),
                                   .title = title,
                                   .aside = aside,
                                   .tone = shaken ? TL_TONE_DOUBT : tl_finding_tone(finding)});
}

static const char *fate_of(const tl_finding *finding, tl_fate fate) {
    return fate == TL_FATE_HOLDS && finding->status != TL_INFRINGEMENT ? "Unchanged"
                                                                       : tl_fate_title(fate);
}

/* A change of class may be for the worse, so page one says which way. */
static const char *direction_of_change(const tl_finding *finding, const tl_spread *spread) {
    const bool milder = spread->mildest < finding->severity;
    const bool graver = spread->gravest > finding->severity;
    return milder && graver ? "milder or graver" : milder ? "milder" : graver ? "graver" : "";
}

static void write_list(tl_sheet *sheet, const tl_dossier *dossier, size_t count) {
    static const tl_grid_column columns[] = {{.title = "No.", .numeric = true},
                                             {.title = "Finding"},
                                             {.title = "Measured"},
                                             {.title = "Class"},
                                             {.title = "Readings the law supports"},
                                             {.title = "Arguments", .optional = true},
                                             {.title = "What-ifs", .optional = true}};
    tl_grid grid = TL_GRID(columns);
    for (size_t i = 0; i < count; i++) {
        const tl_point *point = &dossier->points.items[i];
        const tl_finding *finding = &point->ruling->finding;
        tl_grid_count(&grid, (int64_t)i + 1);
        tl_grid_add(&grid, (tl_page_cell){.text = tl_rule_title(finding->rule),
                                          .note = tl_span_phrase(tl_finding_span(finding)).text});
        tl_grid_add(
            &grid,
            (tl_page_cell){
                .text = tl_duration_label(finding->measured).text,
                .note = tl_label_of("limit %s", tl_duration_label(finding->limit).text).text});
        tl_grid_text(&grid, "%s", tl_class_phrase(finding).text);
        for (int standing = 0; standing < TL_STANDING_COUNT; standing++) {
            const tl_spread *spread = &point->sensitivity.by_standing[standing];
            const bool tried = standing == TL_STANDING_SUPPORTED || spread->readings > 0;
            tl_grid_add(&grid, (tl_page_cell){.text = tried ? fate_of(finding, spread->fate) : "",
                                              .note = spread->fate == TL_FATE_CHANGES_CLASS
                                                          ? direction_of_change(finding, spread)
                                                          : "",
                                              .tone = tl_fate_tone(spread->fate)});
        }
    }
    tl_sheet_table(sheet, &grid);
}

static bool any_lacks_seconds(const tl_dossier *dossier) {
    bool lacks = false;
    for (size_t i = 0; i < dossier->points.count; i++) {
        lacks = lacks || dossier->points.items[i].sensitivity.seconds != TL_SECONDS_ALL;
    }
    return lacks;
}

void tl_write_findings_in_brief(tl_sheet *sheet, const tl_dossier *dossier) {
    const size_t count = dossier->points.count;
    const bool beside_answer = dossier->question.allegation.is_made;
    const size_t most_cards = beside_answer ? 2 : 4;
    const size_t most_rows = beside_answer ? 8 : 16;
    tl_sheet_say(sheet, "What the records show");
    tl_sheet_subheading(sheet);
    if (count == 0) {
        const bool recorded = tl_time_spent(&dossier->driver->timeline.minutes,
                                            dossier->question.period, TL_STOPPED) > 0;
        tl_sheet_say(sheet,
                     recorded
                         ? "The records give no finding for this period. "
                         : "Nothing is on record for this period, so nothing can be said of it. ");
    } else if (count <= most_cards) {
        for (size_t i = 0; i < count; i++) {
            write_card(sheet, dossier, i);
        }
    } else {
        write_list(sheet, dossier, count < most_rows ? count : most_rows);
        if (count > most_rows) {
            tl_sheet_say(sheet,
                         "These are the first %zu of %zu findings; each has a section of its own. ",
                         most_rows, count);
        }
        if (any_lacks_seconds(dossier)) {
            tl_sheet_say(sheet, "Where a finding rests on recorded minutes, their seconds are not "
                                "available, and only readings of the law could be tried. ");
        }
    }
    if (dossier->newcomers.count > 0) {
        tl_sheet_say(sheet, "Other readings would add %s; see the section on those.",
                     tl_counted((int64_t)dossier->newcomers.count, "finding").text);
    }
    tl_sheet_paragraph(sheet);
}

static void write_arithmetic(tl_sheet *sheet, const tl_dossier *dossier, const tl_ruling *ruling) {
    static const char *const roles[] = {
        [TL_ROLE_DRIVING] = "Driving",     [TL_ROLE_WORK] = "Driving and other work",
        [TL_ROLE_BREAK] = "Break",         [TL_ROLE_REST] = "Rest",
        [TL_ROLE_LEAVE] = "Leave",         [TL_ROLE_BETWEEN_RESTS] = "Between rests",
        [TL_ROLE_WINDOW] = "Time allowed", [TL_ROLE_OWED] = "Rest owed"};
    static const tl_grid_column columns[] = {{.title = "Period"},
                                             {.title = "What"},
                                             {.title = "Length", .numeric = true},
                                             {.title = "Counted so far", .numeric = true}};
    tl_grid grid = TL_GRID(columns);
    int64_t total = 0;
    for (size_t i = 0; i < ruling->part_count; i++) {
        const tl_part *part = &dossier->driver->verdict.parts.items[ruling->first_part + i];
        total += part->counted ? part->seconds : 0;
        tl_grid_text(&grid, "%s", tl_span_phrase((tl_span){part->start, part->end}).text);
        tl_grid_text(&grid, "%s", roles[part->role]);
        tl_grid_text(&grid, "%s", tl_duration_label(part->seconds).text);
        tl_grid_text(&grid, "%s", part->counted ? tl_duration_label(total).text : "");
    }
    tl_sheet_table(sheet, &grid);
    const tl_finding *finding = &ruling->finding;
    if (finding->rule == TL_RULE_WT_AVERAGE && finding->measured > 0) {
        tl_sheet_say(sheet, "The total of %s is divided by %s. ", tl_duration_label(total).text,
                     tl_counted((total + finding->measured / 2) / finding->measured, "week").text);
    }
    tl_sheet_say(sheet, "Measured: %s. Limit: %s. Difference: %s. Class: %s.",
                 tl_duration_label(finding->measured).text, tl_duration_label(finding->limit).text,
                 tl_duration_label(llabs(finding->measured - finding->limit)).text,
                 tl_class_phrase(finding).text);
    tl_sheet_paragraph(sheet);
}

static void write_annotations(tl_sheet *sheet, const tl_driver *driver, const tl_finding *finding) {
    for (size_t i = 0; i < driver->annotations.count; i++) {
        if (tl_annotation_concerns(&driver->annotations.items[i], finding)) {
            tl_sheet_say(sheet, "The operator notes: ");
            tl_annotation_describe(&driver->annotations.items[i], NULL, &sheet->draft);
            tl_sheet_paragraph(sheet);
        }
    }
}

void tl_write_point(tl_sheet *sheet, const tl_dossier *dossier, size_t index) {
    const tl_point *point = &dossier->points.items[index];
    const tl_finding *finding = &point->ruling->finding;
    if (sheet->pdf != NULL) {
        tl_pdf_keep(sheet->pdf, 300);
    }
    tl_sheet_say(sheet, "Finding %zu: %s", index + 1, tl_rule_title(finding->rule));
    tl_sheet_heading(sheet);
    tl_sheet_say(sheet, "%s. Id %s.", tl_article_phrase(finding).text, finding->id);
    tl_sheet_note(sheet);
    tl_sheet_say(sheet, "%s", tl_rule_demand(finding->rule));
    tl_sheet_paragraph(sheet);
    say_ruling(sheet, dossier, point->ruling);
    tl_ruling_remarks(&dossier->driver->verdict, point->ruling, NULL, &sheet->draft);
    tl_sheet_paragraph(sheet);
    write_annotations(sheet, dossier->driver, finding);
    if (sheet->pdf != NULL) {
        tl_draw_finding(sheet->pdf, dossier, point);
    }
    write_arithmetic(sheet, dossier, point->ruling);
    tl_write_readings(sheet, dossier, point);
    tl_write_seconds(sheet, dossier, point);
}

void tl_write_newcomers(tl_sheet *sheet, const tl_dossier *dossier) {
    static const tl_grid_column columns[] = {{.title = "Finding"},
                                             {.title = "Measured"},
                                             {.title = "Class"},
                                             {.title = "Readings", .numeric = true},
                                             {.title = "The best founded of them"}};
    if (dossier->newcomers.count == 0) {
        return;
    }
    tl_sheet_section(sheet, "Findings that only other readings give");
    tl_sheet_say(sheet, "A reading that helps the driver in one place may harm in another. Whoever "
                        "argues for one of these readings argues for these findings too.");
    tl_sheet_paragraph(sheet);
    tl_grid grid = TL_GRID(columns);
    for (size_t i = 0; i < dossier->newcomers.count; i++) {
        const tl_newcomer *newcomer = &dossier->newcomers.items[i];
        const tl_finding *finding = newcomer->finding;
        tl_grid_add(&grid, (tl_page_cell){.text = tl_rule_title(finding->rule),
                                          .note = tl_span_phrase(tl_finding_span(finding)).text});
        tl_grid_text(&grid, "%s", tl_duration_label(finding->measured).text);
        tl_grid_text(&grid, "%s", tl_class_phrase(finding).text);
        tl_grid_count(&grid, newcomer->readings);
        tl_sheet_say(sheet, "%s: ", tl_standing_title(newcomer->trial->variant.standing));
        tl_variant_describe(&newcomer->trial->variant, &sheet->draft);
        tl_sheet_cell(sheet, &grid);
    }
    tl_sheet_table(sheet, &grid);
}
