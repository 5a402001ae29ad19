#include "download/audit.h"

#include "base/clock.h"
#include "download/days.h"

typedef struct {
    tl_audit *audit;
    tl_minute_reading reading;
    tl_runs runs;
    tl_periods minutes[TL_MINUTE_RULE_COUNT];
} auditor;

static bool has_movement(const tl_runs *runs, tl_time start) {
    for (size_t i = tl_runs_find(runs, (lt_timestamp){start});
         i < runs->count && runs->items[i].start.seconds < start + TL_MINUTE; i++) {
        if (runs->items[i].sample.state.activity == TL_DRIVING) {
            return true;
        }
    }
    return false;
}

/* Whether requirement 51 may have made it driving, through a neighbour that the trace lacks. */
static bool hangs_on_unknown_neighbour(const tl_periods *minutes, tl_time minute) {
    const tl_activity before = tl_state_at(minutes, minute - TL_MINUTE).activity;
    const tl_activity after = tl_state_at(minutes, minute + TL_MINUTE).activity;
    return tl_state_at(minutes, minute).activity != TL_DRIVING &&
           ((before == TL_UNKNOWN && after == TL_DRIVING) ||
            (before == TL_DRIVING && after == TL_UNKNOWN));
}

static bool compare_minute(auditor *work, tl_time minute, const tl_change *change) {
    tl_audit *audit = work->audit;
    const tl_time unshifted = minute - work->reading.shift;
    const bool recorded = change->activity == TL_DRIVING;
    /* Every reading is held to the same minutes, so the standard one says which are known. */
    const tl_periods *standard = &work->minutes[TL_MINUTE_RULE_STANDARD];
    if (unshifted < audit->trace.start || unshifted + TL_MINUTE > audit->trace.end ||
        tl_state_at(standard, minute).activity == TL_UNKNOWN ||
        (recorded && hangs_on_unknown_neighbour(standard, minute))) {
        return true;
    }
    audit->start = audit->compared++ == 0 ? minute : audit->start;
    audit->end = minute + TL_MINUTE;
    audit->recorded_driving += recorded;
    audit->with_movement += has_movement(&work->runs, unshifted);
    bool differs = false;
    for (size_t rule = 0; rule < TL_MINUTE_RULE_COUNT; rule++) {
        const bool driving = tl_state_at(&work->minutes[rule], minute).activity == TL_DRIVING;
        audit->totals[rule].driving += driving;
        audit->totals[rule].only_unit += recorded && !driving;
        audit->totals[rule].only_trace += driving && !recorded;
        differs |= rule == work->reading.rule && driving != recorded;
    }
    return !differs || TL_PUSH(&audit->differences,
                               (tl_audit_difference){
                                   minute, change->activity, recorded ? TL_STOPPED : TL_DRIVING,
                                   tl_decide_minute(&work->runs, &work->reading, minute).ground,
                                   change->offset});
}

bool tl_audit_unit(const tl_download *download, tl_minute_rule rule, int64_t shift,
                   tl_audit *audit) {
    *audit = (tl_audit){.shift = shift};
    auditor work = {.audit = audit, .reading = {lt_empty_leap_table(), rule, shift}};
    bool done = tl_trace_read(download, &audit->trace) && tl_trace_runs(&audit->trace, &work.runs);
    for (size_t i = 0; done && i < TL_MINUTE_RULE_COUNT; i++) {
        const tl_minute_reading reading = {work.reading.leaps, (tl_minute_rule)i, shift};
        done = tl_minutes_from_runs(&work.runs, &reading, &work.minutes[i]);
    }
    const tl_time clock = tl_download_clock(download);
    tl_date_minutes date;
    for (size_t day = 0; done && day < download->days.count; day = date.next) {
        tl_days_minutes(download, day, 1, clock, &date);
        for (int i = 0; done && i < TL_MINUTES_IN_DAY; i++) {
            done = date.minutes[i] == NULL ||
                   compare_minute(&work, date.date + i * TL_MINUTE, date.minutes[i]);
        }
    }
    for (size_t i = 0; i < TL_MINUTE_RULE_COUNT; i++) {
        TL_ARRAY_FREE(&work.minutes[i]);
    }
    TL_ARRAY_FREE(&work.runs);
    return done;
}

void tl_audit_free(tl_audit *audit) {
    tl_trace_free(&audit->trace);
    TL_ARRAY_FREE(&audit->differences);
}

bool tl_audit_is_closest(const tl_audit *audit, tl_minute_rule rule) {
    for (size_t other = 0; other < TL_MINUTE_RULE_COUNT; other++) {
        if (tl_audit_differing(&audit->totals[other]) < tl_audit_differing(&audit->totals[rule])) {
            return false;
        }
    }
    return true;
}
