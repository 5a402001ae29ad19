#include "report/views/finding.h"

tl_tone tl_finding_tone(const tl_finding *finding) {
    static const tl_tone tones[] = {[TL_INFRINGEMENT] = TL_TONE_BAD,
                                    [TL_POSSIBLE] = TL_TONE_DOUBT,
                                    [TL_PENDING] = TL_TONE_PENDING};
    return finding->status == TL_INFRINGEMENT && finding->severity < TL_SERIOUS
               ? TL_TONE_MINOR
               : tones[finding->status];
}

const char *tl_finding_badge(tl_view *view, const tl_finding *finding) {
    const bool graded = finding->status == TL_INFRINGEMENT && finding->severity != TL_UNGRADED;
    return tl_capitalised(view, graded ? tl_severity_title(finding->severity)
                                       : tl_finding_status_name(finding->status));
}

tl_page_cell tl_finding_cell(tl_view *view, const tl_finding *finding) {
    const bool certain = finding->status == TL_INFRINGEMENT;
    const int64_t gravity = certain ? finding->severity : 0;
    return (tl_page_cell){.text = certain && finding->severity == TL_UNGRADED
                                      ? "Ungraded"
                                      : tl_finding_badge(view, finding),
                          .tone = tl_finding_tone(finding),
                          .badge = true,
                          .key = 10 * (TL_PENDING + 1 - (int64_t)finding->status) + gravity};
}

const char *tl_finding_sentence(tl_view *view, const tl_driver *driver, const tl_ruling *ruling) {
    tl_text text = {0};
    tl_ruling_sentence(&driver->verdict, ruling, view->zone, &text);
    return tl_keep(&view->document, &text);
}

const tl_sensitivity *tl_sensitivity_of(const tl_driver *driver, const tl_ruling *ruling) {
    return driver->sensitivity.count == 0
               ? NULL
               : &driver->sensitivity.items[ruling - driver->verdict.rulings.items];
}

const char *tl_finding_notes(tl_view *view, const tl_driver *driver, const tl_ruling *ruling) {
    tl_text text = {0};
    tl_ruling_remarks(&driver->verdict, ruling, view->zone, &text);
    for (size_t i = 0; i < driver->annotations.count; i++) {
        if (tl_annotation_concerns(&driver->annotations.items[i], &ruling->finding)) {
            tl_list_add(&text, "\n", "Operator's annotation: ");
            tl_annotation_describe(&driver->annotations.items[i], view->zone, &text);
        }
    }
    const tl_sensitivity *sensitivity = tl_sensitivity_of(driver, ruling);
    if (sensitivity != NULL) {
        tl_list_add(&text, "\n", "Sensitivity: %s. ", tl_fate_title(sensitivity->all.fate));
        tl_sensitivity_sentence(sensitivity, &text);
    }
    return tl_keep(&view->document, &text);
}

/* The finding's span, and within it the rest that was measured, if there is one. */
static size_t mark_finding(tl_view *view, const tl_verdict *verdict, const tl_ruling *ruling,
                           tl_strip_mark marks[2]) {
    const tl_finding *finding = &ruling->finding;
    marks[0] = (tl_strip_mark){finding->start, finding->end,
                               tl_view_span(view, finding->start, finding->end), NULL,
                               tl_finding_tone(finding)};
    for (size_t i = 0; i < ruling->part_count; i++) {
        const tl_part *part = &verdict->parts.items[ruling->first_part + i];
        if (part->counted && part->role == TL_ROLE_REST && part->seconds == finding->measured &&
            part->seconds > 0 && part->end - part->start < finding->end - finding->start) {
            marks[1] = (tl_strip_mark){
                part->start, part->end,
                tl_say(&view->document, "Rest of %s", tl_view_duration(view, part->seconds)), NULL,
                TL_TONE_GOOD};
            return 2;
        }
    }
    return 1;
}

void tl_make_finding_card(tl_view *view, const tl_driver *driver, const tl_ruling *ruling,
                          tl_finding_card *made) {
    const tl_finding *finding = &ruling->finding;
    tl_document *document = &view->document;
    const bool doubt_has_grade = finding->status == TL_POSSIBLE && finding->severity != TL_UNGRADED;
    const int64_t margin = tl_max(TL_HOUR, (finding->end - finding->start) / 12);
    made->strip =
        (tl_strip){.start = tl_floor(finding->start - margin, TL_HOUR),
                   .end = tl_floor(finding->end + margin + TL_HOUR - 1, TL_HOUR),
                   .zone = view->zone,
                   .periods = &driver->timeline.minutes,
                   .marks = made->marks,
                   .mark_count = mark_finding(view, &driver->verdict, ruling, made->marks)};
    made->card = (tl_card){
        .badge = tl_finding_badge(view, finding),
        .title = tl_rule_title(finding->rule),
        .aside = tl_say(document, "%s%s%s · %s",
                        doubt_has_grade ? tl_capitalised(view, tl_severity_title(finding->severity))
                                        : "",
                        doubt_has_grade ? " if confirmed · " : "", finding->article, finding->id),
        .text = tl_finding_sentence(view, driver, ruling),
        .notes = tl_finding_notes(view, driver, ruling),
        .strip = &made->strip,
        .anchor = finding->id,
        .tone = tl_finding_tone(finding),
    };
}

static int by_gravity(const void *left, const void *right) {
    const tl_ruling *a = *(const tl_ruling *const *)left;
    const tl_ruling *b = *(const tl_ruling *const *)right;
    const int order = tl_order(b->finding.severity, a->finding.severity);
    return order != 0 ? order : tl_order(b - a, 0);
}

tl_ruling_list tl_findings_by_gravity(tl_view *view, const tl_driver *driver,
                                      tl_finding_status status) {
    tl_ruling_list list = {0};
    for (size_t i = 0; i < driver->verdict.rulings.count; i++) {
        const tl_ruling *ruling = &driver->verdict.rulings.items[i];
        if (ruling->finding.status == status && ruling->gap == TL_NO_INDEX &&
            tl_report_shows(view->report, &ruling->finding)) {
            view->document.failed |= !TL_PUSH(&list, ruling);
        }
    }
    TL_SORT(&list, by_gravity);
    return list;
}

static int by_gap(const void *left, const void *right) {
    const tl_ruling *a = *(const tl_ruling *const *)left;
    const tl_ruling *b = *(const tl_ruling *const *)right;
    return a->gap != b->gap ? (a->gap > b->gap) - (a->gap < b->gap) : tl_order(a - b, 0);
}

tl_ruling_list tl_possible_by_gap(tl_view *view, const tl_driver *driver) {
    tl_ruling_list list = {0};
    for (size_t i = 0; i < driver->verdict.rulings.count; i++) {
        const tl_ruling *ruling = &driver->verdict.rulings.items[i];
        if (ruling->gap != TL_NO_INDEX && tl_report_shows(view->report, &ruling->finding)) {
            view->document.failed |= !TL_PUSH(&list, ruling);
        }
    }
    TL_SORT(&list, by_gap);
    return list;
}

size_t tl_same_gap_count(const tl_ruling_list *list, size_t first) {
    size_t count = 1;
    while (first + count < list->count &&
           list->items[first + count]->gap == list->items[first]->gap) {
        count++;
    }
    return count;
}

const char *tl_gap_title(const tl_gap *gap) {
    return tl_activity_looks[gap->activity].title;
}

const char *tl_gap_anchor(tl_view *view, size_t gap) {
    return tl_say(&view->document, "gap-%zu", gap + 1);
}
