#include "evidence/phrases.h"
#include "evidence/sections.h"

static void say_why_undecided(tl_sheet *sheet, const tl_allegation *allegation,
                              const tl_answer *answer) {
    if (answer->rule_is_off) {
        tl_sheet_say(sheet, "The settings leave working time unjudged. ");
    } else if (tl_span_length(answer->examined) > tl_span_length(allegation->period)) {
        tl_sheet_say(sheet,
                     "This rule looks at more than the alleged period. Of the time from %s, %s "
                     "hours have no record, and a breach could lie there. ",
                     tl_period_phrase(answer->examined).text,
                     tl_duration_label(answer->unrecorded_in_examined).text);
    } else if (answer->finding == NULL) {
        tl_sheet_say(
            sheet,
            "What is on record shows no breach of this rule, but %s hours of the alleged period "
            "have no record, and a breach could lie there. ",
            tl_duration_label(answer->unrecorded).text);
    } else if (answer->finding->status == TL_PENDING) {
        tl_sheet_say(sheet, "The records end before the deadline that the rule sets. ");
    } else {
        tl_sheet_say(sheet, "Whether the rule was broken depends on time of which the records do "
                            "not say whether it was rest or work. ");
    }
}

static void say_answer(tl_sheet *sheet, const tl_allegation *allegation, const tl_answer *answer) {
    const tl_label measured = tl_duration_label(answer->measured);
    const tl_label alleged = tl_duration_label(allegation->measured);
    switch (answer->kind) {
    case TL_ANSWER_CONFIRMED:
        tl_sheet_say(sheet, "The records confirm the allegation: they give %s hours, %s. ",
                     measured.text,
                     answer->measured == allegation->measured
                         ? "as alleged"
                         : tl_label_of("worse than the %s alleged", alleged.text).text);
        break;
    case TL_ANSWER_SMALLER:
        tl_sheet_say(sheet,
                     "The records show an infringement, but a smaller one: %s hours where %s is "
                     "alleged. ",
                     measured.text, alleged.text);
        if (answer->unrecorded > 0) {
            tl_sheet_say(sheet, "Of the alleged period, %s hours have no record. ",
                         tl_duration_label(answer->unrecorded).text);
        }
        break;
    case TL_ANSWER_NOT_FOUND:
        tl_sheet_say(sheet, "The records cover the alleged period and show no breach of this rule");
        tl_sheet_say(sheet,
                     answer->is_measured ? ": they give %s hours where %s is alleged. " : ". ",
                     measured.text, alleged.text);
        break;
    case TL_ANSWER_NOT_DECIDABLE:
        tl_sheet_say(sheet, "These records cannot decide the allegation. ");
        say_why_undecided(sheet, allegation, answer);
        break;
    }
}

/* Whoever gave the period loosely must not take the answer for one about another finding. */
static void say_how_well_the_period_fits(tl_sheet *sheet, const tl_dossier *dossier) {
    const tl_allegation *allegation = &dossier->question.allegation;
    const tl_finding *taken = dossier->answer.finding;
    const tl_rulings *rulings = &dossier->driver->verdict.rulings;
    const tl_finding *other = NULL;
    int64_t others = 0;
    for (size_t i = 0; i < rulings->count; i++) {
        const tl_finding *finding = &rulings->items[i].finding;
        if (finding != taken && finding->rule == allegation->rule &&
            tl_overlap(tl_finding_span(finding), allegation->period) > 0) {
            other = other == NULL || finding->measured == allegation->measured ? finding : other;
            others++;
        }
    }
    if (taken != NULL && !tl_spans_agree(tl_finding_span(taken), allegation->period)) {
        tl_sheet_say(sheet, "The finding that this rests on lies only partly in the alleged "
                            "period, and the authority may mean another. ");
    }
    if (other != NULL) {
        tl_sheet_say(
            sheet,
            "The alleged period also reaches into %s of this rule%s %s hours from %s (%s). "
            "If that is the one alleged, this answer does not apply to it. ",
            tl_counted(others, taken != NULL ? "other finding" : "finding").text,
            others > 1 ? ", among them" : ":", tl_duration_label(other->measured).text,
            tl_span_phrase(tl_finding_span(other)).text, tl_class_phrase(other).text);
    }
    if (tl_overlap(allegation->period, dossier->question.period) == 0) {
        tl_sheet_say(sheet, "The alleged period, %s, lies outside the period in question here. ",
                     tl_period_phrase(allegation->period).text);
    }
}

static void write_side_by_side(tl_sheet *sheet, const tl_dossier *dossier) {
    static const tl_grid_column columns[] = {{.title = ""},
                                             {.title = "Period"},
                                             {.title = "Measured", .numeric = true},
                                             {.title = "Limit", .numeric = true, .optional = true},
                                             {.title = "Class"}};
    const tl_allegation *allegation = &dossier->question.allegation;
    const tl_answer *answer = &dossier->answer;
    const tl_finding *finding = answer->finding;
    tl_grid grid = TL_GRID(columns);
    tl_grid_text(&grid, "Alleged");
    tl_grid_text(&grid, "%s", tl_span_phrase(allegation->period).text);
    tl_grid_text(&grid, "%s", tl_duration_label(allegation->measured).text);
    tl_grid_duration(&grid, 0);
    tl_grid_duration(&grid, 0);
    tl_grid_text(&grid, "These records");
    tl_grid_text(
        &grid, "%s",
        tl_span_phrase(finding != NULL ? tl_finding_span(finding) : allegation->period).text);
    tl_grid_text(&grid, "%s", answer->is_measured ? tl_duration_label(answer->measured).text : "-");
    tl_grid_duration(&grid, finding != NULL ? finding->limit : 0);
    tl_grid_text(&grid, "%s", tl_class_phrase(finding).text);
    tl_sheet_table(sheet, &grid);
}

/* The answers under other readings, and the best founded one that gives the authority's figure. */
typedef struct {
    int answers[TL_STANDING_COUNT][TL_ANSWER_KIND_COUNT];
    const tl_retrial *reproducing;
} tally;

static tally tally_answers(const tl_dossier *dossier) {
    const tl_allegation *allegation = &dossier->question.allegation;
    tally counts = {0};
    for (size_t i = 1; i < dossier->study.trials.count; i++) {
        const tl_retrial *trial = &dossier->study.trials.items[i];
        if (!tl_dossier_tries_allegation(dossier, trial)) {
            continue;
        }
        const tl_answer answer = tl_answer_allegation(allegation, dossier->driver, &trial->verdict);
        counts.answers[trial->variant.standing][answer.kind]++;
        if (answer.is_measured && answer.measured == allegation->measured &&
            (counts.reproducing == NULL ||
             trial->variant.standing < counts.reproducing->variant.standing)) {
            counts.reproducing = trial;
        }
    }
    return counts;
}

static void write_tally(tl_sheet *sheet, const tally *counts) {
    static const tl_grid_column columns[] = {{.title = "The answer under other readings"},
                                             {.title = "Confirmed", .numeric = true},
                                             {.title = "Smaller", .numeric = true},
                                             {.title = "Not found", .numeric = true},
                                             {.title = "Not decidable", .numeric = true}};
    tl_grid grid = TL_GRID(columns);
    for (int standing = 0; standing < TL_STANDING_COUNT; standing++) {
        const int *row = counts->answers[standing];
        const int readings = row[0] + row[1] + row[2] + row[3];
        if (readings > 0) {
            tl_grid_text(&grid, "%s: %s", tl_standing_title((tl_standing)standing),
                         tl_counted(readings, "reading").text);
            for (int kind = 0; kind < TL_ANSWER_KIND_COUNT; kind++) {
                tl_grid_text(&grid, "%d", row[kind]);
            }
        }
    }
    tl_sheet_table(sheet, &grid);
}

static void say_whether_it_stands(tl_sheet *sheet, const tally *counts, tl_answer_kind own) {
    static const char *const sentences[] = {
        "The answer is another under a reading that the law also supports. ",
        "Every reading that the law supports gives this answer; an argument gives another. ",
        "Every reading that the law supports gives this answer; only a what-if gives another. "};
    for (int standing = 0; standing < TL_STANDING_COUNT; standing++) {
        for (int kind = 0; kind < TL_ANSWER_KIND_COUNT; kind++) {
            if (kind != (int)own && counts->answers[standing][kind] > 0) {
                tl_sheet_say(sheet, "%s", sentences[standing]);
                return;
            }
        }
    }
    tl_sheet_say(sheet, "No other reading tried changes this answer. ");
}

void tl_write_answer(tl_sheet *sheet, const tl_dossier *dossier) {
    static const tl_tone tones[] = {TL_TONE_BAD, TL_TONE_DOUBT, TL_TONE_GOOD, TL_TONE_PENDING};
    const tl_allegation *allegation = &dossier->question.allegation;
    const tl_answer *answer = &dossier->answer;
    if (!allegation->is_made) {
        return;
    }
    tl_sheet_say(sheet, "The allegation");
    tl_sheet_subheading(sheet);
    const tally counts = tally_answers(dossier);
    say_answer(sheet, allegation, answer);
    say_whether_it_stands(sheet, &counts, answer->kind);
    say_how_well_the_period_fits(sheet, dossier);
    if (counts.reproducing != NULL &&
        !(answer->is_measured && answer->measured == allegation->measured)) {
        tl_sheet_say(sheet, "The alleged figure does come out if ");
        tl_variant_describe(&counts.reproducing->variant, &sheet->draft);
        tl_sheet_say(sheet, ".");
    }
    tl_sheet_card(sheet, (tl_card){.badge = tl_answer_title(answer->kind),
                                   .title = tl_rule_title(allegation->rule),
                                   .tone = tones[answer->kind]});
    write_side_by_side(sheet, dossier);
    write_tally(sheet, &counts);
}

void tl_write_alleged_minutes(tl_sheet *sheet, const tl_dossier *dossier) {
    const tl_allegation *allegation = &dossier->question.allegation;
    if (!allegation->is_made || dossier->answer.finding != NULL) {
        return;
    }
    tl_sheet_section(sheet, "The alleged period");
    tl_sheet_say(sheet, "%s ", tl_rule_demand(allegation->rule));
    tl_sheet_say(sheet,
                 "The records give no such finding for %s. Any recorded minutes of that "
                 "period follow, and any whose seconds were not all alike.",
                 tl_span_phrase(allegation->period).text);
    tl_sheet_paragraph(sheet);
    tl_write_minutes_of(sheet, dossier, allegation->period, NULL);
}
