#include "evidence/drawings.h"
#include "evidence/phrases.h"
#include "report/page/dates.h"
#include "report/views/finding.h"

enum {
    MOST_MARKS = 12
};

typedef struct {
    tl_strip_mark items[MOST_MARKS];
    tl_label labels[MOST_MARKS];
    size_t count;
} marks;

static void add_mark(marks *list, tl_span span, tl_tone tone, tl_label label) {
    if (list->count < MOST_MARKS) {
        list->labels[list->count] = label;
        list->items[list->count] =
            (tl_strip_mark){span.start, span.end, list->labels[list->count].text, NULL, tone};
        list->count++;
    }
}

static void draw_day(tl_pdf *pdf, const tl_dossier *dossier, tl_span day) {
    const tl_periods *minutes = &dossier->driver->timeline.minutes;
    marks list = {0};
    const tl_allegation *allegation = &dossier->question.allegation;
    if (allegation->is_made && tl_overlap(allegation->period, day) > 0) {
        add_mark(&list, allegation->period, TL_TONE_NOTE, tl_label_of("Alleged period"));
    }
    for (size_t i = 0; i < dossier->points.count; i++) {
        const tl_finding *finding = &dossier->points.items[i].ruling->finding;
        if (tl_overlap(tl_finding_span(finding), day) > 0) {
            add_mark(&list, tl_finding_span(finding), tl_finding_tone(finding),
                     tl_label_of("Finding %zu", i + 1));
        }
    }
    const tl_label title = tl_day_text((tl_local){day.start});
    const tl_label driving = tl_duration_label(tl_time_spent(minutes, day, TL_DRIVING));
    tl_pdf_strip(pdf, &(tl_strip){.start = day.start,
                                  .end = day.end,
                                  .periods = minutes,
                                  .marks = list.items,
                                  .mark_count = list.count,
                                  .title = title.text,
                                  .figure = driving.text,
                                  .detail = "of driving"});
}

void tl_draw_days(tl_pdf *pdf, const tl_dossier *dossier) {
    const tl_periods *minutes = &dossier->driver->timeline.minutes;
    if (minutes->count == 0) {
        return;
    }
    tl_pdf_legend(pdf);
    const tl_span period = dossier->question.period;
    const tl_time end = tl_min(period.end, TL_LAST(minutes).end);
    for (tl_time day = tl_floor(tl_max(period.start, minutes->items[0].start), TL_DAY); day < end;
         day += TL_DAY) {
        const tl_span whole_day = {day, day + TL_DAY};
        if (tl_time_spent(minutes, whole_day, TL_STOPPED) > 0) {
            draw_day(pdf, dossier, whole_day);
        }
    }
    tl_pdf_space(pdf, 4);
}

void tl_draw_finding(tl_pdf *pdf, const tl_dossier *dossier, const tl_point *point) {
    const tl_finding *finding = &point->ruling->finding;
    marks list = {0};
    add_mark(&list, tl_finding_span(finding), tl_finding_tone(finding),
             tl_label_of("Measured %s, limit %s", tl_duration_label(finding->measured).text,
                         tl_duration_label(finding->limit).text));
    for (size_t i = 0; i < point->close_up_count; i++) {
        add_mark(&list, point->close_ups[i], TL_TONE_PENDING,
                 tl_label_of("Close-up %c", (int)('A' + i)));
    }
    const int64_t margin = tl_max(10 * TL_MINUTE, (point->reach.end - point->reach.start) / 20);
    tl_pdf_strip(pdf, &(tl_strip){.start = point->reach.start - margin,
                                  .end = point->reach.end + margin,
                                  .periods = &dossier->driver->timeline.minutes,
                                  .marks = list.items,
                                  .mark_count = list.count});
    tl_pdf_legend(pdf);
}
