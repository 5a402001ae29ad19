#include <string.h>

#include "analysis/judge.h"
#include "report/model/parts.h"

bool tl_report_shows(const tl_report *report, const tl_finding *finding) {
    return tl_analysis_shows(report->analysis, finding->start, finding->end);
}

bool tl_report_shows_shift(const tl_report *report, const tl_shift *shift) {
    return tl_analysis_shows(report->analysis, shift->start, shift->start);
}

bool tl_was_judged(int64_t recorded, const tl_tally *tally) {
    return recorded > 0 || tally->infringements + tally->possible + tally->pending > 0;
}

bool tl_has_hours_left(const tl_driver_report *driver) {
    const tl_periods *minutes = &driver->driver->timeline.minutes;
    return minutes->count > 0 && minutes->items[0].start < driver->status.at;
}

int64_t tl_driving_left_this_week(const tl_driver_report *driver) {
    return tl_min(driver->status.driving_this_week, driver->status.driving_this_fortnight);
}

bool tl_needs_attention(const tl_driver_report *driver) {
    return driver->tally.infringements > 0 || driver->tally.possible > 0 || driver->overdue > 0 ||
           driver->driver->signature == TL_SIGNATURE_INVALID;
}

bool tl_has_letter(const tl_report *report, const tl_driver_report *driver) {
    return report->choices.pdfs >= TL_PDFS_LETTERS && driver->tally.infringements > 0;
}

static int compare_with_id(const void *id, const void *driver) {
    return strcmp(id, ((const tl_driver_report *)driver)->driver->id);
}

tl_driver_report *tl_report_driver(const tl_report *report, const char *id) {
    return report->drivers.count == 0 ? NULL
                                      : bsearch(id, report->drivers.items, report->drivers.count,
                                                sizeof(tl_driver_report), compare_with_id);
}

bool tl_report_concerns(const tl_report *report, const tl_mark *mark) {
    const tl_selection *selection = &report->analysis->selection;
    if (selection->driver != NULL) {
        return strcmp(mark->driver, selection->driver) == 0;
    }
    return selection->vehicle == NULL || strcmp(mark->vehicle, selection->vehicle) == 0 ||
           (mark->vehicle[0] == '\0' && tl_report_driver(report, mark->driver) != NULL);
}

static void find_span(tl_report *report) {
    const tl_analysis *analysis = report->analysis;
    report->range = (tl_span){tl_floor(analysis->selection.from, TL_MINUTE),
                              tl_floor(analysis->selection.to + TL_MINUTE - 1, TL_MINUTE)};
    tl_time start = TL_TIME_MAX;
    tl_time end = TL_TIME_MIN;
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        const tl_periods *minutes = &analysis->drivers.items[i].timeline.minutes;
        if (minutes->count > 0 &&
            tl_analysis_shows(analysis, minutes->items[0].start, TL_LAST(minutes).end)) {
            start = tl_min(start, minutes->items[0].start);
            end = tl_max(end, TL_LAST(minutes).end);
        }
    }
    report->first_record = start < end ? start : TL_TIME_MIN;
    if (start < end) {
        report->start = tl_max(start, report->range.start);
        report->end = tl_min(end, report->range.end);
    }
}

/* The clock is not asked, so that the same inputs give the same report on any day. */
static tl_time last_known_moment(const tl_report *report) {
    const tl_analysis *analysis = report->analysis;
    tl_time last = report->end;
    for (size_t i = 0; i < analysis->fleet->marks.count; i++) {
        const tl_mark *mark = &analysis->fleet->marks.items[i];
        if ((mark->kind == TL_MARK_CARD_DOWNLOADED || mark->kind == TL_MARK_UNIT_DOWNLOADED) &&
            mark->start < analysis->selection.to && tl_report_concerns(report, mark)) {
            last = tl_max(last, tl_floor(mark->start, TL_MINUTE));
        }
    }
    return last == 0 && analysis->selection.to != TL_TIME_MAX ? analysis->selection.to : last;
}

static bool add_hours_left(tl_report *report) {
    bool done = true;
    for (size_t i = 0; done && i < report->drivers.count; i++) {
        tl_driver_report *driver = &report->drivers.items[i];
        const tl_case subject = tl_driver_case(driver->driver);
        done = tl_status_at(&subject, report->as_of, &driver->status);
    }
    return done;
}

/* The fleet's lists must be complete, since the drivers' point into them. */
static bool share_out(tl_report *report) {
    bool done = true;
    for (size_t i = 0; done && i < report->incidents.count; i++) {
        const tl_incident *incident = &report->incidents.items[i];
        tl_driver_report *driver = tl_report_driver(report, incident->driver);
        done = driver == NULL || TL_PUSH(&driver->incidents, incident);
    }
    for (size_t i = 0; done && i < report->deadlines.count; i++) {
        const tl_deadline *deadline = &report->deadlines.items[i];
        tl_driver_report *driver = tl_report_driver(report, deadline->driver);
        report->overdue += deadline->urgency == TL_OVERDUE;
        if (driver != NULL) {
            driver->overdue += deadline->urgency == TL_OVERDUE;
            done = TL_PUSH(&driver->deadlines, deadline);
        }
    }
    for (size_t i = 0; done && i < report->analysis->notices.count; i++) {
        const tl_notice *notice = &report->analysis->notices.items[i];
        tl_driver_report *driver = tl_report_driver(report, notice->driver);
        done = driver == NULL || TL_PUSH(&driver->notices, notice);
    }
    return done;
}

static int by_urgency(const void *left, const void *right) {
    const tl_driver_report *a = *(const tl_driver_report *const *)left;
    const tl_driver_report *b = *(const tl_driver_report *const *)right;
    const int64_t keys[][2] = {
        {a->driver->signature == TL_SIGNATURE_INVALID,
         b->driver->signature == TL_SIGNATURE_INVALID},
        {a->tally.risk_points, b->tally.risk_points},
        {a->tally.infringements, b->tally.infringements},
        {a->overdue, b->overdue},
        {a->tally.possible, b->tally.possible},
        {a->tally.pending, b->tally.pending},
    };
    for (size_t i = 0; i < TL_COUNT(keys); i++) {
        if (keys[i][0] != keys[i][1]) {
            return tl_order(keys[i][1], keys[i][0]);
        }
    }
    return strcmp(a->driver->id, b->driver->id);
}

static bool rank_drivers(tl_report *report) {
    for (size_t i = 0; i < report->drivers.count; i++) {
        if (!TL_PUSH(&report->by_urgency, &report->drivers.items[i])) {
            return false;
        }
    }
    TL_SORT(&report->by_urgency, by_urgency);
    return true;
}

bool tl_report_build(const tl_analysis *analysis, tl_report *report, tl_error *error) {
    *report = (tl_report){.analysis = analysis};
    if (!tl_report_choices_from(analysis->settings, &report->choices, error)) {
        return false;
    }
    for (size_t i = 0; i < analysis->fleet->sources.count; i++) {
        report->incomplete_sources += analysis->fleet->sources.items[i].status != TL_SOURCE_WHOLE;
    }
    find_span(report);
    if (!tl_report_add_drivers(report)) {
        return tl_out_of_memory(error);
    }
    report->as_of = report->choices.has_as_of ? report->choices.as_of : last_known_moment(report);
    return (add_hours_left(report) && tl_report_add_recorded_incidents(report) &&
            tl_report_add_vehicles(report) && tl_report_add_deadlines(report) &&
            share_out(report) && rank_drivers(report)) ||
           tl_out_of_memory(error);
}

void tl_report_free(tl_report *report) {
    for (size_t i = 0; i < report->drivers.count; i++) {
        tl_driver_report *driver = &report->drivers.items[i];
        TL_ARRAY_FREE(&driver->days);
        TL_ARRAY_FREE(&driver->sources);
        TL_ARRAY_FREE(&driver->incidents);
        TL_ARRAY_FREE(&driver->deadlines);
        TL_ARRAY_FREE(&driver->notices);
    }
    TL_ARRAY_FREE(&report->drivers);
    TL_ARRAY_FREE(&report->by_urgency);
    TL_ARRAY_FREE(&report->vehicles);
    TL_ARRAY_FREE(&report->incidents);
    TL_ARRAY_FREE(&report->deadlines);
    tl_zone_close(report->choices.zone);
}
