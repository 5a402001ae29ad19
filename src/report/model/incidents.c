/* The events, faults and overspeeds that tachographs recorded. */
#include <string.h>

#include "report/model/parts.h"

const char *tl_incident_kind_name(tl_incident_kind kind) {
    static const char *const names[TL_INCIDENT_KIND_COUNT] = {
        "no_driver", "no_data", "overspeed", "event", "fault", "odometer_jump"};
    return names[kind];
}

static int compare_occasions(const tl_incident *a, const tl_incident *b) {
    int order = tl_order(a->start, b->start);
    order = order != 0 ? order : tl_order(a->kind, b->kind);
    order = order != 0 ? order : strcmp(a->vehicle, b->vehicle);
    return order != 0 ? order : strcmp(a->text, b->text);
}

/* On one occasion, the fullest account comes first. */
int tl_incident_compare(const void *left, const void *right) {
    const tl_incident *a = left;
    const tl_incident *b = right;
    int order = compare_occasions(a, b);
    order = order != 0 ? order : strcmp(b->driver, a->driver);
    order = order != 0 ? order : tl_order(b->end, a->end);
    return order != 0 ? order : tl_order(b->value, a->value);
}

/* Each download repeats the last one's, and a card repeats its unit's. */
static void drop_repeats(tl_report *report) {
    TL_SORT(&report->incidents, tl_incident_compare);
    tl_incident *items = report->incidents.items;
    size_t kept = 0;
    for (size_t i = 0; i < report->incidents.count; i++) {
        const bool repeats =
            kept > 0 && compare_occasions(&items[kept - 1], &items[i]) == 0 &&
            (items[i].driver[0] == '\0' || strcmp(items[kept - 1].driver, items[i].driver) == 0);
        if (!repeats) {
            items[kept++] = items[i];
        }
    }
    report->incidents.count = kept;
}

bool tl_report_add_recorded_incidents(tl_report *report) {
    static const tl_incident_kind kinds[] = {[TL_MARK_EVENT] = TL_INCIDENT_EVENT,
                                             [TL_MARK_FAULT] = TL_INCIDENT_FAULT,
                                             [TL_MARK_OVERSPEED] = TL_INCIDENT_OVERSPEED};
    const tl_fleet *fleet = report->analysis->fleet;
    for (size_t i = 0; i < fleet->marks.count; i++) {
        const tl_mark *mark = &fleet->marks.items[i];
        if (mark->kind < TL_COUNT(kinds) && tl_report_concerns(report, mark) &&
            tl_analysis_shows(report->analysis, mark->start, mark->end) &&
            !TL_PUSH(&report->incidents,
                     (tl_incident){kinds[mark->kind], mark->vehicle, mark->driver, mark->start,
                                   tl_max(mark->start, mark->end), mark->text, mark->value})) {
            return false;
        }
    }
    drop_repeats(report);
    return true;
}
