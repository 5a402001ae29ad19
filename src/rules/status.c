/* What a driver may still do. The records are judged as if duty began at the given time, with one
 * second of work, so that every count stands where the rules themselves leave it. */
#include "rules/weekly_status.h"
#include "rules/working_time.h"

enum {
    PROBE = 1
};

static bool periods_until(const tl_case *subject, tl_time at, tl_periods *periods,
                          tl_time *last_record) {
    tl_periods recorded = {0};
    bool ok = true;
    *last_record = at;
    for (size_t i = 0; ok && i < subject->period_count && subject->periods[i].start < at; i++) {
        tl_period period = subject->periods[i];
        period.end = tl_min(period.end, at);
        *last_record = period.state.activity != TL_UNKNOWN ? period.end : *last_record;
        ok = tl_periods_append(&recorded, period);
    }
    const tl_period probe = {at, at + PROBE, {.vehicle = "", .activity = TL_WORK}};
    ok = ok && tl_periods_append(&recorded, probe) &&
         tl_annotations_fill(subject->annotations, recorded.items, recorded.count, periods);
    TL_ARRAY_FREE(&recorded);
    return ok;
}

/* What is left of a weekly allowance, with the next week's if this one ends first. */
static int64_t across_weeks(int64_t left, int64_t until_monday, int64_t left_next_week) {
    return left < until_monday ? left : until_monday + tl_max(left_next_week, 0);
}

/* Whether a day that went on without a stop could pass nine hours. */
static bool may_extend(const tl_trial *trial, const tl_shift *today, tl_time at) {
    const tl_diary *diary = &trial->diary;
    tl_time moment = today->extended
                         ? tl_diary_passes(diary, TL_DRIVEN, today->start, TL_DAILY_DRIVING)
                         : at + TL_DAILY_DRIVING - today->driving;
    if (trial->settings->extension_week == TL_EXTENSION_AT_START) {
        moment = tl_min(tl_diary_passes(diary, TL_DRIVEN, today->start, 0), at);
    } else if (trial->settings->extension_week == TL_EXTENSION_AT_END && today->extended) {
        moment = tl_diary_trim(diary, TL_DRIVEN, (tl_span){today->start, at}).end - 1;
    }
    const tl_week *week = tl_trial_week_at(trial, moment);
    return moment >= week->end || week->extensions - today->extended < TL_EXTENSIONS_A_WEEK;
}

/* The work that may follow at once and leave the shift's breaks sufficient. */
static int64_t work_before_break(const tl_trial *trial, const tl_shift *today) {
    const tl_shift_work sums = tl_work_of_shift(&trial->diary, today);
    const int64_t covered = sums.breaks < TL_SHIFT_BREAKS        ? TL_UNBROKEN_WORK
                            : sums.breaks < TL_LONG_SHIFT_BREAKS ? TL_LONG_SHIFT
                                                                 : TL_TIME_MAX;
    return tl_max(0, PROBE + tl_min(TL_UNBROKEN_WORK - sums.last.work, covered - sums.work));
}

/* An allowance that holds only once the night has begun. */
static int64_t or_until_night(int64_t left, tl_night_time night, tl_time at, bool had_night) {
    return had_night ? left : tl_max(left, tl_next_night(night, at).start - at);
}

static int64_t night_work_left(const tl_trial *trial, tl_time at) {
    const tl_span day = {TL_LAST(&trial->days).start, at};
    const tl_night_time night = tl_working_night(trial->settings);
    const int64_t left = or_until_night(
        tl_night_work_limit(trial->settings) - tl_diary_total(&trial->diary, TL_WORKED, day), night,
        at, tl_diary_total_at_night(&trial->diary, TL_WORKED, day, night) > 0);
    return at + left >= day.start + TL_WINDOW ? TL_TIME_MAX : left;
}

static int64_t night_driving_left(const tl_trial *trial, tl_time at) {
    const int64_t driven = trial->outlook.driven_since_break;
    const tl_span period = {driven > 0 ? TL_LAST(&trial->verdict.driving_periods).start : at, at};
    const tl_night_time night = tl_touring_night(trial->settings);
    return or_until_night(TL_NIGHT_DRIVING_PERIOD - driven, night, at,
                          tl_diary_total_at_night(&trial->diary, TL_DRIVEN_ALONE, period, night) >
                              0);
}

static void limit_driving(tl_status *status, tl_rule rule, int64_t left) {
    if (tl_max(left, 0) < status->driving_now) {
        status->driving_now = tl_max(left, 0);
        status->limited_by = rule;
    }
}

static void sum_up_driving(const tl_trial *trial, tl_status *status) {
    const tl_shift *today = &TL_LAST(&trial->verdict.shifts);
    const tl_week *week = &TL_LAST(&trial->verdict.weeks);
    const int64_t week_before = trial->verdict.weeks.count > 1 ? week[-1].driving : 0;
    const int64_t until_monday = week->end - status->at;
    const int64_t daily_limit =
        may_extend(trial, today, status->at) ? TL_EXTENDED_DRIVING : TL_DAILY_DRIVING;

    status->driving_before_break = tl_max(0, TL_DRIVING_PERIOD - trial->outlook.driven_since_break);
    status->driving_today = tl_max(0, daily_limit - today->driving);
    status->driving_this_week = tl_max(0, TL_WEEKLY_DRIVING - week->driving);
    status->driving_this_fortnight = tl_max(0, TL_FORTNIGHT_DRIVING - week->driving - week_before);
    status->extensions_left = tl_max(0, TL_EXTENSIONS_A_WEEK - week->extensions);

    status->driving_now = status->driving_before_break;
    status->limited_by = TL_RULE_BREAK;
    limit_driving(status, TL_RULE_DAILY_DRIVING, status->driving_today);
    limit_driving(status, TL_RULE_WEEKLY_DRIVING,
                  across_weeks(status->driving_this_week, until_monday, TL_WEEKLY_DRIVING));
    limit_driving(status, TL_RULE_FORTNIGHT_DRIVING,
                  across_weeks(status->driving_this_fortnight, until_monday,
                               TL_FORTNIGHT_DRIVING - week->driving - until_monday));
}

static void sum_up_rests(const tl_trial *trial, tl_status *status) {
    const tl_span latest = trial->diary.rests.items[trial->diary.rests.count - 2];
    status->resting_since = latest.end == status->at ? latest.start : status->at;
    status->daily_rest_by = trial->outlook.daily_rest_by;
    status->daily_rest_needed = trial->outlook.daily_rest_needed;
    status->reductions_left = trial->outlook.reductions_left;
    limit_driving(status, TL_RULE_DAILY_REST, status->daily_rest_by - status->at);
    limit_driving(status, TL_RULE_WEEKLY_REST_LATE, status->weekly_rest_by - status->at);
    if (trial->tours.count > 0 && TL_LAST(&trial->tours).end > status->at &&
        tl_in_force(trial->settings, TL_TOUR_NIGHT_CONDITION, status->at)) {
        limit_driving(status, TL_RULE_NIGHT_DRIVING, night_driving_left(trial, status->at));
    }
}

static void sum_up_work(const tl_trial *trial, tl_status *status) {
    status->work_before_break = status->work_this_week = -1;
    if (trial->settings->no_working_time) {
        return;
    }
    const tl_week *week = &TL_LAST(&trial->verdict.weeks);
    status->work_before_break = work_before_break(trial, &TL_LAST(&trial->verdict.shifts));
    status->work_this_week = tl_max(0, TL_WEEKLY_WORK - week->working + PROBE);
    limit_driving(status, TL_RULE_WT_BREAK, status->work_before_break);
    limit_driving(status, TL_RULE_WT_WEEKLY,
                  across_weeks(status->work_this_week, week->end - status->at, TL_WEEKLY_WORK));
    limit_driving(status, TL_RULE_WT_NIGHT, night_work_left(trial, status->at));
}

bool tl_status_at(const tl_case *subject, tl_time at, tl_status *status) {
    *status = (tl_status){.at = at};
    tl_periods periods = {0};
    tl_trial trial = {0};
    bool ok = periods_until(subject, at, &periods, &status->last_record);

    tl_case until_now = *subject;
    until_now.periods = periods.items;
    until_now.period_count = periods.count;
    const tl_activity gaps = subject->settings->unknown == TL_GAPS_AS_WORK ? TL_WORK : TL_REST;
    ok = ok && tl_trial_run(&until_now, gaps, &trial) && tl_weekly_rest_status(&trial, status);
    if (ok) {
        sum_up_driving(&trial, status);
        sum_up_rests(&trial, status);
        sum_up_work(&trial, status);
    }
    tl_trial_free(&trial);
    TL_ARRAY_FREE(&periods);
    return ok;
}
