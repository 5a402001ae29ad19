/* A driver's timelines, a day to a line and a week to a fold. */
#include <string.h>

#include "report/views/finding.h"
#include "report/views/sections.h"

/* A longer finding is marked on its last day only, or it would underline a whole week. */
static const int64_t longest_marked_throughout = 2 * TL_DAY;

typedef TL_ARRAY(tl_strip_mark) strip_marks;

static bool overlaps(const tl_day *day, tl_time start, tl_time end) {
    return start < day->end && end > day->start;
}

static void add_mark(tl_view *view, const tl_driver_report *driver, strip_marks *marks,
                     tl_strip_mark mark, const char *anchor) {
    mark.link = view->page == TL_PAGE_DRIVER ? tl_say(&view->document, "#%s", anchor)
                                             : tl_driver_link(view, driver, anchor);
    view->document.failed |= !TL_PUSH(marks, mark);
}

static void mark_findings(tl_view *view, const tl_driver_report *driver, const tl_day *day,
                          strip_marks *marks) {
    const tl_rulings *rulings = &driver->driver->verdict.rulings;
    for (size_t i = 0; i < rulings->count && rulings->items[i].finding.start < day->end; i++) {
        const tl_finding *finding = &rulings->items[i].finding;
        const bool is_long = finding->end - finding->start > longest_marked_throughout;
        const tl_time end = tl_min(finding->end, driver->end);
        if (overlaps(day, is_long ? end - 1 : finding->start, end) &&
            finding->status == TL_INFRINGEMENT && tl_report_shows(view->report, finding)) {
            const tl_strip_mark mark = {.start = finding->start,
                                        .end = finding->end,
                                        .label = tl_say(&view->document, "%s: %s",
                                                        tl_finding_badge(view, finding),
                                                        tl_rule_title(finding->rule)),
                                        .tone = tl_finding_tone(finding)};
            add_mark(view, driver, marks, mark, finding->id);
        }
    }
}

/* A gap is marked once, however many possible findings hang on it. */
static void mark_gaps(tl_view *view, const tl_driver_report *driver, const tl_day *day,
                      strip_marks *marks) {
    const tl_verdict *verdict = &driver->driver->verdict;
    for (size_t g = 0; g < verdict->gaps.count && verdict->gaps.items[g].start < day->end; g++) {
        const tl_gap *gap = &verdict->gaps.items[g];
        const tl_finding *last = NULL;
        int64_t count = 0;
        for (size_t i = 0; gap->end > day->start && i < verdict->rulings.count; i++) {
            const tl_ruling *ruling = &verdict->rulings.items[i];
            if (ruling->gap == g && tl_report_shows(view->report, &ruling->finding)) {
                last = &ruling->finding;
                count++;
            }
        }
        if (last != NULL) {
            const char *label =
                count == 1 ? tl_say(&view->document, "Possible: %s", tl_rule_title(last->rule))
                           : tl_view_counted(view, count, "possible finding");
            add_mark(view, driver, marks,
                     (tl_strip_mark){gap->start, gap->end, label, NULL, TL_TONE_DOUBT},
                     tl_gap_anchor(view, g));
        }
    }
}

static void mark_annotations(tl_view *view, const tl_driver_report *driver, const tl_day *day,
                             strip_marks *marks) {
    const tl_annotations *annotations = &driver->driver->annotations;
    for (size_t i = 0; i < annotations->count && annotations->items[i].start < day->end; i++) {
        const tl_annotation *annotation = &annotations->items[i];
        if (overlaps(day, annotation->start, annotation->end)) {
            const tl_strip_mark mark = {.start = annotation->start,
                                        .end = annotation->end,
                                        .label = tl_say(&view->document, "Annotation: %s",
                                                        tl_annotation_kind_name(annotation->kind)),
                                        .tone = TL_TONE_NOTE};
            add_mark(view, driver, marks, mark, "annotations");
        }
    }
}

static void mark_conditions(tl_view *view, const tl_periods *minutes, const tl_day *day,
                            strip_marks *marks) {
    tl_condition before = TL_CONDITION_NONE;
    for (size_t i = tl_periods_find(minutes->items, minutes->count, day->start);
         i < minutes->count && minutes->items[i].start < day->end; i++) {
        const tl_period *period = &minutes->items[i];
        const tl_condition condition = period->state.condition;
        if (condition != TL_CONDITION_NONE && condition == before && marks->count > 0) {
            TL_LAST(marks).end = period->end;
        } else if (condition != TL_CONDITION_NONE) {
            const char *label = condition == TL_CONDITION_FERRY ? "Ferry or train" : "Out of scope";
            view->document.failed |= !TL_PUSH(
                marks, (tl_strip_mark){period->start, period->end, label, NULL, TL_TONE_MUTED});
        }
        before = condition;
    }
}

static const char *day_subtitle(tl_view *view, const tl_periods *minutes, const tl_day *day) {
    const tl_span range = view->report->range;
    if (range.start > day->start || range.end < day->end) {
        const tl_local from = tl_zone_local(view->zone, tl_max(range.start, day->start));
        const tl_local to = tl_zone_local(view->zone, tl_min(range.end, day->end));
        return tl_say(&view->document, "Totals for %s\u00A0to\u00A0%s",
                      tl_clock_label(from.seconds).text,
                      range.end < day->end ? tl_clock_label(to.seconds).text : "24:00");
    }
    if (day->end - day->start != TL_DAY) {
        return tl_say(&view->document, "Clocks change, %s\u00A0to\u00A0%s",
                      tl_zone_abbreviation(view->zone, day->start - 1),
                      tl_zone_abbreviation(view->zone, day->end));
    }
    const char *vehicle = "";
    for (size_t i = tl_periods_find(minutes->items, minutes->count, day->start);
         i < minutes->count && minutes->items[i].start < day->end; i++) {
        const tl_state *state = &minutes->items[i].state;
        if (state->activity == TL_DRIVING && vehicle[0] == '\0') {
            vehicle = state->vehicle;
        } else if (state->activity == TL_DRIVING && state->vehicle[0] != '\0' &&
                   strcmp(vehicle, state->vehicle) != 0) {
            return "Several vehicles";
        }
    }
    return vehicle;
}

static const char *other_totals(tl_view *view, const tl_day *day) {
    static const char *const words[TL_DRIVING] = {"no\u00A0record", "stopped", "rest", "avail.",
                                                  "work"};
    tl_text text = {0};
    for (int activity = TL_WORK; activity >= TL_UNKNOWN; activity--) {
        if (day->seconds[activity] > 0) {
            tl_list_add(&text, " · ", "%s\u00A0%s", tl_view_duration(view, day->seconds[activity]),
                        words[activity]);
        }
    }
    return tl_keep(&view->document, &text);
}

void tl_put_day(tl_view *view, const tl_driver_report *driver, const tl_day *day) {
    const tl_periods *minutes = &driver->driver->timeline.minutes;
    const int64_t driving = day->seconds[TL_DRIVING];
    strip_marks marks = {0};
    mark_findings(view, driver, day, &marks);
    mark_gaps(view, driver, day, &marks);
    mark_annotations(view, driver, day, &marks);
    mark_conditions(view, minutes, day, &marks);
    const tl_strip strip = {
        .start = day->start,
        .end = day->end,
        .zone = view->zone,
        .periods = minutes,
        .marks = marks.items,
        .mark_count = marks.count,
        .title = tl_view_label(view, tl_day_text(tl_date_of(view->zone, day->start))),
        .subtitle = day_subtitle(view, minutes, day),
        .figure = driving > 0
                      ? tl_say(&view->document, "%s driving", tl_view_duration(view, driving))
                      : "",
        .detail = other_totals(view, day),
        .anchor = tl_view_label(view, tl_date_label(tl_date_of(view->zone, day->start).seconds)),
    };
    tl_put_strip(&view->document, &strip);
    TL_ARRAY_FREE(&marks);
}

/* The days of one week, or of several that are all alike. */
typedef struct {
    const tl_day *first, *end;
    tl_day total;
} day_group;

static day_group week_from(const tl_view *view, const tl_day *first, const tl_day *end) {
    day_group week = {first, first, {.start = first->start}};
    do {
        const tl_day *day = week.end++;
        week.total.end = day->end;
        week.total.recorded += day->recorded;
        week.total.infringements += day->infringements;
        for (int activity = 0; activity < TL_ACTIVITY_COUNT; activity++) {
            week.total.seconds[activity] += day->seconds[activity];
        }
    } while (week.end < end && tl_weekday(tl_date_of(view->zone, week.end->start)) != 0);
    return week;
}

/* Whether it has no record, or one activity for all seven days: nothing for timelines to show. */
static bool is_all(const day_group *week, tl_activity activity) {
    const tl_day *total = &week->total;
    return activity == TL_UNKNOWN ? total->recorded == 0
                                  : week->end - week->first == 7 &&
                                        total->seconds[activity] == total->end - total->start;
}

/* One line for `weeks` and those like it that follow. Returns the day after them. */
static const tl_day *put_even_weeks(tl_view *view, day_group weeks, tl_activity activity,
                                    const tl_day *end) {
    while (weeks.end < end) {
        const day_group next = week_from(view, weeks.end, end);
        if (!is_all(&next, activity)) {
            break;
        }
        weeks.end = next.end;
        weeks.total.end = next.total.end;
        weeks.total.infringements += next.total.infringements;
    }
    const int64_t infringements = weeks.total.infringements;
    tl_text text = {0};
    tl_text_printf(&text, "%s: %s throughout",
                   tl_view_dates(view, weeks.total.start, weeks.total.end),
                   tl_activity_looks[activity].title);
    if (infringements > 0) {
        tl_list_add(&text, " · ", "%s", tl_counted(infringements, "infringement").text);
    }
    tl_put_text(&view->document, infringements > 0 ? TL_TONE_BAD : TL_TONE_MUTED,
                tl_keep(&view->document, &text));
    return weeks.end;
}

static void put_week(tl_view *view, const tl_driver_report *driver, const day_group *week,
                     bool open) {
    const tl_day *total = &week->total;
    tl_text aside = {0};
    if (total->infringements > 0) {
        tl_list_add(&aside, " · ", "%s", tl_counted(total->infringements, "infringement").text);
    }
    tl_list_add(&aside, " · ", "%s driving · %s other work",
                tl_view_duration(view, total->seconds[TL_DRIVING]),
                tl_view_duration(view, total->seconds[TL_WORK]));
    const tl_fold fold = {.title = tl_view_dates(view, total->start, total->end),
                          .aside = tl_keep(&view->document, &aside),
                          .tone = total->infringements > 0 ? TL_TONE_BAD : TL_TONE_PLAIN,
                          .open = open};
    tl_put_fold(&view->document, &fold);
    for (const tl_day *day = week->first; day < week->end; day++) {
        tl_put_day(view, driver, day);
    }
    tl_end_fold(&view->document);
}

void tl_put_driver_legend(tl_view *view, const tl_driver_report *driver) {
    tl_put_legend(&view->document);
    if (driver->seconds[TL_STOPPED] > 0) {
        tl_put_text(&view->document, TL_TONE_MUTED,
                    "Stopped: the log has speeds alone, so it cannot tell rest from other work.");
    }
}

void tl_put_days(tl_view *view, const tl_driver_report *driver) {
    if (driver->days.count == 0) {
        return;
    }
    tl_put_section(&view->document, "days", "Day by day");
    tl_put_driver_legend(view, driver);
    const tl_day *end = driver->days.items + driver->days.count;
    const int64_t days_open = driver->days.count <= 42 ? 42 : 7;
    for (const tl_day *next = driver->days.items; next < end;) {
        const day_group week = week_from(view, next, end);
        int activity = 0;
        while (activity < TL_ACTIVITY_COUNT && !is_all(&week, (tl_activity)activity)) {
            activity++;
        }
        if (activity < TL_ACTIVITY_COUNT) {
            next = put_even_weeks(view, week, (tl_activity)activity, end);
        } else {
            next = week.end;
            put_week(view, driver, &week, end - next < days_open);
        }
    }
}
