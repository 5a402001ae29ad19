/* Each driver's days, sources and count of findings. */
#include "report/model/parts.h"
#include "report/page/dates.h"
#include "rules/seriousness.h"

void tl_tally_add(tl_tally *tally, const tl_finding *finding) {
    tally->possible += finding->status == TL_POSSIBLE;
    tally->pending += finding->status == TL_PENDING;
    if (finding->status == TL_INFRINGEMENT) {
        tally->infringements++;
        tally->by_severity[finding->severity]++;
        tally->risk_points += tl_risk_points(finding->severity);
    }
}

int64_t tl_work_in_rest(const tl_driver *driver, const tl_shift *shift) {
    return tl_time_spent(&driver->timeline.minutes, (tl_span){shift->end, shift->rest_end},
                         TL_WORK);
}

static void total_day(tl_driver_report *driver, tl_day *day) {
    const tl_periods *minutes = &driver->driver->timeline.minutes;
    const tl_time start = tl_max(day->start, driver->start);
    const tl_time end = tl_min(day->end, driver->end);
    for (size_t i = tl_periods_find(minutes->items, minutes->count, start);
         i < minutes->count && minutes->items[i].start < end; i++) {
        const tl_period *period = &minutes->items[i];
        const int64_t length = tl_min(period->end, end) - tl_max(period->start, start);
        day->seconds[period->state.activity] += length;
        day->recorded += period->state.activity != TL_UNKNOWN ? length : 0;
        driver->seconds[period->state.activity] += length;
    }
    driver->recorded += day->recorded;
    driver->days_driven += day->seconds[TL_DRIVING] > 0;
}

static bool add_days(const tl_report *report, tl_driver_report *driver) {
    const tl_periods *minutes = &driver->driver->timeline.minutes;
    if (minutes->count == 0 ||
        !tl_analysis_shows(report->analysis, minutes->items[0].start, TL_LAST(minutes).end)) {
        return true;
    }
    driver->start = tl_max(minutes->items[0].start, report->range.start);
    driver->end = tl_min(TL_LAST(minutes).end, report->range.end);
    const tl_zone *zone = report->choices.zone;
    for (tl_time start = tl_day_start(zone, driver->start); start < driver->end;) {
        tl_day day = {.start = start, .end = tl_next_day(zone, start)};
        total_day(driver, &day);
        if (!TL_PUSH(&driver->days, day)) {
            return false;
        }
        start = day.end;
    }
    return true;
}

static tl_time last_record_before(const tl_periods *minutes, tl_time end) {
    for (size_t i = minutes->count; i-- > 0;) {
        const tl_period *period = &minutes->items[i];
        if (period->start < end && period->state.activity != TL_UNKNOWN) {
            return tl_min(period->end, end);
        }
    }
    return 0;
}

static int compare_with_time(const void *time, const void *item) {
    const tl_time wanted = *(const tl_time *)time;
    const tl_day *day = item;
    return (wanted >= day->end) - (wanted < day->start);
}

static void count_in_day(tl_driver_report *driver, const tl_finding *finding) {
    const tl_time last = tl_max(driver->start, tl_min(finding->end, driver->end) - 1);
    tl_day *day = driver->days.count == 0 ? NULL
                                          : bsearch(&last, driver->days.items, driver->days.count,
                                                    sizeof *day, compare_with_time);
    if (day != NULL) {
        day->infringements += finding->status == TL_INFRINGEMENT;
        day->possible += finding->status == TL_POSSIBLE;
    }
}

/* Of two that are as bad, the later is the more pressing. */
static bool is_as_bad(const tl_finding *later, const tl_finding *earlier) {
    return later->status != earlier->status ? later->status < earlier->status
                                            : later->severity >= earlier->severity;
}

static void count_findings(tl_report *report, tl_driver_report *driver) {
    const tl_rulings *rulings = &driver->driver->verdict.rulings;
    for (size_t i = 0; i < rulings->count; i++) {
        const tl_finding *finding = &rulings->items[i].finding;
        if (tl_report_shows(report, finding)) {
            tl_tally_add(&driver->tally, finding);
            tl_tally_add(&report->tally, finding);
            count_in_day(driver, finding);
            if (driver->worst == NULL || is_as_bad(finding, &driver->worst->finding)) {
                driver->worst = &rulings->items[i];
            }
        }
    }
}

static int by_place(const void *left, const void *right) {
    return tl_order(*(const tl_source *const *)left - *(const tl_source *const *)right, 0);
}

static bool note_source(tl_driver_report *driver, const tl_source *source) {
    return (driver->sources.count > 0 && TL_LAST(&driver->sources) == source) ||
           TL_PUSH(&driver->sources, source);
}

static bool add_sources(const tl_report *report, tl_driver_report *driver) {
    const tl_source *sources = report->analysis->fleet->sources.items;
    const tl_timeline *timeline = &driver->driver->timeline;
    bool done = true;
    for (size_t i = 0; done && i < timeline->runs.count; i++) {
        done = note_source(driver, &sources[timeline->runs.items[i].origin.source]);
    }
    for (size_t i = 0; done && i < timeline->records.count; i++) {
        done = note_source(driver, &sources[timeline->records.items[i].origin.source]);
    }
    TL_SORT(&driver->sources, by_place);
    size_t kept = 0;
    for (size_t i = 0; i < driver->sources.count; i++) {
        if (kept == 0 || driver->sources.items[kept - 1] != driver->sources.items[i]) {
            driver->sources.items[kept++] = driver->sources.items[i];
        }
    }
    driver->sources.count = kept;
    return done;
}

bool tl_report_add_drivers(tl_report *report) {
    for (size_t i = 0; i < report->analysis->drivers.count; i++) {
        const tl_driver *driver = &report->analysis->drivers.items[i];
        if (driver->id[0] == '\0') {
            continue;
        }
        const tl_driver_report fresh = {
            .driver = driver,
            .title = driver->name[0] != '\0' ? driver->name : driver->id,
            .file = tl_safe_file_name(driver->id),
            .last_record = last_record_before(&driver->timeline.minutes, report->range.end),
        };
        if (!TL_PUSH(&report->drivers, fresh) || !add_days(report, &TL_LAST(&report->drivers)) ||
            !add_sources(report, &TL_LAST(&report->drivers))) {
            return false;
        }
        count_findings(report, &TL_LAST(&report->drivers));
        report->recorded += TL_LAST(&report->drivers).recorded;
        report->driving += TL_LAST(&report->drivers).seconds[TL_DRIVING];
    }
    return true;
}
