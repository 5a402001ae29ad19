/* When downloads, cards and calibrations fall due. */
#include <string.h>

#include "report/model/parts.h"
#include "report/page/dates.h"

const char *tl_deadline_kind_name(tl_deadline_kind kind) {
    static const char *const names[] = {"card_download", "unit_download", "card_expiry",
                                        "calibration"};
    return names[kind];
}

const char *tl_urgency_name(tl_urgency urgency) {
    static const char *const names[] = {"ok", "soon", "overdue"};
    return names[urgency];
}

/* False if the mark sets no deadline. */
static bool deadline_of(const tl_report *report, const tl_mark *mark, tl_deadline *deadline) {
    static const struct {
        tl_mark_kind mark;
        bool of_driver;
        int64_t days_of_warning;
    } kinds[] = {
        [TL_DEADLINE_CARD_DOWNLOAD] = {TL_MARK_CARD_DOWNLOADED, true, 7},
        [TL_DEADLINE_UNIT_DOWNLOAD] = {TL_MARK_UNIT_DOWNLOADED, false, 14},
        [TL_DEADLINE_CARD_EXPIRY] = {TL_MARK_CARD_EXPIRES, true, 60},
        [TL_DEADLINE_CALIBRATION] = {TL_MARK_CALIBRATION_DUE, false, 60},
    };
    size_t kind = 0;
    while (kind < TL_COUNT(kinds) && kinds[kind].mark != mark->kind) {
        kind++;
    }
    if (kind == TL_COUNT(kinds)) {
        return false;
    }
    const tl_time today = tl_date_of(report->choices.zone, report->as_of).seconds;
    *deadline = (tl_deadline){.kind = (tl_deadline_kind)kind,
                              .driver = kinds[kind].of_driver ? mark->driver : "",
                              .vehicle = kinds[kind].of_driver ? "" : mark->vehicle,
                              .due = tl_floor(mark->start, TL_DAY)};
    if (kind <= TL_DEADLINE_UNIT_DOWNLOAD) {
        deadline->last_download = deadline->due;
        deadline->due += TL_DAY * (kinds[kind].of_driver ? report->choices.card_days
                                                         : report->choices.unit_days);
    }
    deadline->days_left = (deadline->due - today) / TL_DAY;
    deadline->urgency = deadline->days_left < 0                              ? TL_OVERDUE
                        : deadline->days_left <= kinds[kind].days_of_warning ? TL_DUE_SOON
                                                                             : TL_DUE_LATER;
    return deadline->last_download <= tl_max(today, report->as_of);
}

static int compare_subjects(const tl_deadline *a, const tl_deadline *b) {
    int order = tl_order(a->kind, b->kind);
    order = order != 0 ? order : strcmp(a->driver, b->driver);
    return order != 0 ? order : strcmp(a->vehicle, b->vehicle);
}

static int latest_of_each_first(const void *left, const void *right) {
    const tl_deadline *a = left;
    const tl_deadline *b = right;
    const int order = compare_subjects(a, b);
    return order != 0 ? order : tl_order(b->due, a->due);
}

static int by_due_date(const void *left, const void *right) {
    const tl_deadline *a = left;
    const tl_deadline *b = right;
    return a->due != b->due ? tl_order(a->due, b->due) : compare_subjects(a, b);
}

bool tl_report_add_deadlines(tl_report *report) {
    const tl_fleet *fleet = report->analysis->fleet;
    for (size_t i = 0; i < fleet->marks.count; i++) {
        tl_deadline deadline;
        if (deadline_of(report, &fleet->marks.items[i], &deadline) &&
            tl_report_concerns(report, &fleet->marks.items[i]) &&
            !TL_PUSH(&report->deadlines, deadline)) {
            return false;
        }
    }
    TL_SORT(&report->deadlines, latest_of_each_first);
    tl_deadline *items = report->deadlines.items;
    size_t kept = 0;
    for (size_t i = 0; i < report->deadlines.count; i++) {
        if (kept == 0 || compare_subjects(&items[kept - 1], &items[i]) != 0) {
            items[kept++] = items[i];
        }
    }
    report->deadlines.count = kept;
    TL_SORT(&report->deadlines, by_due_date);
    return true;
}
