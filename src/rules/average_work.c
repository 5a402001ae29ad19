/* Directive 2002/15, Art. 4(a): at most 48 hours of work a week on average over the reference
 * period. Leave and sickness may not bring the average down. */
#include "rules/trial.h"

enum {
    WORKING_DAYS = 5
};

/* A day whose noon is in some leave or sickness that holds no work on that day. */
static bool is_day_of_leave(const tl_trial *trial, tl_span day) {
    const tl_time noon = day.start + TL_DAY / 2;
    const tl_annotations *notes = trial->annotations;
    for (size_t i = 0; i < notes->count && notes->items[i].start <= noon; i++) {
        const tl_annotation *note = &notes->items[i];
        const tl_span absent = {tl_max(day.start, note->start), tl_min(day.end, note->end)};
        if ((note->kind == TL_ANNOTATION_LEAVE || note->kind == TL_ANNOTATION_SICKNESS) &&
            noon < note->end && tl_diary_total(&trial->diary, TL_WORKED, absent) == 0) {
            return true;
        }
    }
    return false;
}

/* Eight hours for each day from Monday to Friday, or 48 for all five. */
static int64_t leave_in(const tl_trial *trial, const tl_week *week) {
    int days = 0;
    for (int day = 0; day < WORKING_DAYS; day++) {
        const tl_time start = week->start + day * TL_DAY;
        days += is_day_of_leave(trial, (tl_span){start, start + TL_DAY});
    }
    return days == WORKING_DAYS ? TL_AVERAGE_WORK : days * TL_DAY_OF_LEAVE;
}

/* Weeks numbered like the verdict's. It may reach beyond them at either end. */
typedef struct {
    int64_t first, count;
} reference_period;

static int64_t week_number(const tl_trial *trial, int64_t local_monday) {
    const tl_time first = trial->verdict.weeks.items[0].start;
    return (local_monday -
            tl_week_start(tl_zone_local(trial->settings->week_zone, first).seconds)) /
           TL_WEEK;
}

static bool begins_a_calendar_period(tl_time monday) {
    const lt_date date = lt_time_from_unix((lt_unix){monday}).date;
    return date.day <= 7 && date.month % 4 == 0; /* April, August and December */
}

static int64_t reference_weeks(const tl_rule_settings *settings) {
    return settings->reference_weeks != 0 ? settings->reference_weeks : TL_REFERENCE_WEEKS;
}

static bool rolls(const tl_trial *trial) {
    const tl_rule_settings *settings = trial->settings;
    return !settings->has_reference_start &&
           (settings->reference_weeks != 0 ||
            !tl_in_force(settings, TL_CALENDAR_REFERENCE_PERIODS, trial->diary.span.start));
}

/* The fixed period that holds the week, or the rolling one that ends with it. */
static reference_period period_of(const tl_trial *trial, int64_t week) {
    const tl_rule_settings *settings = trial->settings;
    const int64_t length = reference_weeks(settings);
    if (rolls(trial)) {
        return (reference_period){week - length + 1, length};
    }
    if (settings->has_reference_start) {
        const int64_t origin = week_number(trial, settings->reference_start);
        return (reference_period){origin + tl_floor(week - origin, length), length};
    }
    const tl_time monday = tl_week_start(
        tl_zone_local(settings->week_zone, trial->verdict.weeks.items[week].start).seconds);
    int64_t back = 0;
    int64_t ahead = 1;
    while (back < TL_REFERENCE_WEEKS && !begins_a_calendar_period(monday - back * TL_WEEK)) {
        back++;
    }
    while (ahead <= TL_REFERENCE_WEEKS && !begins_a_calendar_period(monday + ahead * TL_WEEK)) {
        ahead++;
    }
    return (reference_period){week - back, back + ahead};
}

static reference_period on_record(const tl_trial *trial, reference_period period) {
    const int64_t first = tl_max(period.first, 0);
    const int64_t beyond = tl_min(period.first + period.count, (int64_t)trial->verdict.weeks.count);
    return (reference_period){first, tl_max(beyond - first, 0)};
}

static int64_t total_of(const tl_trial *trial, reference_period period) {
    const reference_period known = on_record(trial, period);
    int64_t total = 0;
    for (int64_t i = known.first; i < known.first + known.count; i++) {
        total += trial->verdict.weeks.items[i].working + trial->verdict.weeks.items[i].leave;
    }
    return total;
}

/* Weeks outside the records count as no work, so a total that is already too great is certain. */
static bool exceeds(const tl_trial *trial, reference_period period) {
    return total_of(trial, period) > period.count * TL_AVERAGE_WORK;
}

static void charge(tl_trial *trial, reference_period period, int64_t weeks,
                   tl_finding_status status) {
    const tl_zone *zone = trial->settings->week_zone;
    const tl_time origin = trial->verdict.weeks.items[0].start;
    const tl_span span = {tl_monday(zone, origin, period.first),
                          tl_monday(zone, origin, period.first + period.count)};
    /* In whole minutes, and never rounded down to the limit. */
    const int64_t average =
        tl_max(tl_floor(total_of(trial, period) / weeks, TL_MINUTE), TL_AVERAGE_WORK + TL_MINUTE);
    tl_ruling *ruling =
        tl_trial_charge(trial, TL_GROUND_AVERAGE_WORK, span, average, TL_AVERAGE_WORK);
    ruling->finding.status = status;
    ruling->figure = weeks;
    const reference_period known = on_record(trial, period);
    for (int64_t i = known.first; i < known.first + known.count; i++) {
        const tl_week *week = &trial->verdict.weeks.items[i];
        tl_trial_part(trial, TL_ROLE_WORK, (tl_span){week->start, week->end}, week->working, true);
        if (week->leave > 0) {
            tl_trial_part(trial, TL_ROLE_LEAVE, (tl_span){week->start, week->end}, week->leave,
                          true);
        }
    }
}

static void judge_fixed_periods(tl_trial *trial) {
    const int64_t weeks = (int64_t)trial->verdict.weeks.count;
    for (int64_t week = 0; week < weeks;) {
        const reference_period period = period_of(trial, week);
        const reference_period so_far = {period.first, weeks - period.first};
        if (exceeds(trial, period)) {
            charge(trial, period, period.count, TL_INFRINGEMENT);
        } else if (so_far.count < period.count && exceeds(trial, so_far)) {
            charge(trial, period, so_far.count, TL_PENDING);
        }
        week = period.first + period.count;
    }
}

/* Of overlapping periods that exceed the limit, only the worst is a finding. */
static void judge_rolling_periods(tl_trial *trial) {
    const int64_t length = reference_weeks(trial->settings);
    for (int64_t week = 0; week < (int64_t)trial->verdict.weeks.count; week++) {
        reference_period worst = {week, length};
        if (!exceeds(trial, worst)) {
            continue;
        }
        for (int64_t first = week + 1; first < week + length; first++) {
            const reference_period later = {first, length};
            worst = total_of(trial, later) > total_of(trial, worst) ? later : worst;
        }
        charge(trial, worst, length, TL_INFRINGEMENT);
        week = worst.first + length - 1;
    }
}

void tl_judge_average_work(tl_trial *trial) {
    for (int64_t i = 0; i < (int64_t)trial->verdict.weeks.count; i++) {
        const int64_t first = tl_max(period_of(trial, i).first, 0);
        tl_week *week = &trial->verdict.weeks.items[i];
        week->leave = trial->annotations != NULL ? leave_in(trial, week) : 0;
        week->average_weeks = i - first + 1;
        week->average =
            total_of(trial, (reference_period){first, week->average_weeks}) / week->average_weeks;
    }
    if (!trial->settings->no_working_time) {
        (rolls(trial) ? judge_rolling_periods : judge_fixed_periods)(trial);
    }
}
