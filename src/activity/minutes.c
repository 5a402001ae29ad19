#include "activity/minutes.h"

#include "base/clock.h"

enum {
    OPTION_RULE,
    OPTION_SHIFT
};

static const tl_option options[] = {
    [OPTION_RULE] = {.name = "minute-rule",
                     .kind = TL_OPTION_CHOICE,
                     .argument = "standard|any-neighbour|pre-2011|full-neighbour",
                     .fallback = "standard",
                     .scope = TL_SCOPE_ANY_DRIVER,
                     .help = "when a minute between two others counts as driving"},
    [OPTION_SHIFT] = {.name = "shift",
                      .kind = TL_OPTION_INTEGER,
                      .argument = "SECONDS",
                      .fallback = "0",
                      .min = -366 * TL_DAY,
                      .max = 366 * TL_DAY,
                      .scope = TL_SCOPE_ANY_DRIVER,
                      .help = "add this to every logged second first, to try out a clock error"},
};

const tl_option_group tl_minute_options = {"Seconds to minutes", options, TL_COUNT(options)};

tl_minute_reading tl_minute_reading_for(const tl_settings *settings, const char *driver,
                                        const lt_leap_table *leaps) {
    return (tl_minute_reading){
        .leaps = leaps,
        .rule = (tl_minute_rule)tl_settings_choice(settings, driver, &options[OPTION_RULE]),
        .shift = tl_settings_integer(settings, driver, &options[OPTION_SHIFT]),
    };
}

const char *tl_minute_rule_name(tl_minute_rule rule) {
    static const char *const names[TL_MINUTE_RULE_COUNT] = {"standard", "any-neighbour", "pre-2011",
                                                            "full-neighbour"};
    return names[rule];
}

static const tl_state no_record = {.vehicle = ""};

/* The seconds of one minute. */
typedef struct {
    lt_timestamp start, end;
    const tl_state *longest; /* at the last second of its longest unbroken activity */
    int64_t longest_seconds;
    const tl_state *driving; /* at its last second of driving; NULL if it has none */
    lt_timestamp same_until; /* nothing changes from `start` to here */
} survey;

static lt_timestamp logged_as(const tl_minute_reading *reading, tl_time time) {
    const lt_timestamp shifted = lt_timestamp_from_unix(reading->leaps, (lt_unix){time});
    return (lt_timestamp){shifted.seconds - reading->shift};
}

static tl_time on_calendar(const tl_minute_reading *reading, int64_t logged) {
    return lt_unix_from_timestamp(reading->leaps, (lt_timestamp){logged + reading->shift}).seconds;
}

/* Requirement 52: the longest unbroken activity, and of equally long ones the latest. */
static survey survey_minute(const tl_runs *runs, const tl_minute_reading *reading, tl_time minute) {
    survey found = {.start = logged_as(reading, minute),
                    .end = logged_as(reading, minute + TL_MINUTE),
                    .longest = &no_record};
    size_t next = tl_runs_find(runs, found.start);
    tl_activity activity = TL_UNKNOWN;
    int64_t unbroken_since = found.start.seconds;
    for (int64_t at = found.start.seconds; at < found.end.seconds;) {
        const tl_state *state = &no_record;
        int64_t until = next < runs->count ? runs->items[next].start.seconds : found.end.seconds;
        if (until <= at) {
            state = &runs->items[next].sample.state;
            until = runs->items[next++].end.seconds;
        }
        if (at == found.start.seconds) {
            found.same_until.seconds = until;
        }
        if (state->activity != activity) {
            activity = state->activity;
            unbroken_since = at;
        }
        at = tl_min(until, found.end.seconds);
        if (at - unbroken_since >= found.longest_seconds) {
            found.longest_seconds = at - unbroken_since;
            found.longest = state;
        }
        found.driving = activity == TL_DRIVING ? state : found.driving;
    }
    return found;
}

static bool is_uniform(const survey *minute) {
    return minute->longest_seconds == minute->end.seconds - minute->start.seconds;
}

static bool counts_as_driven(const survey *neighbour, tl_minute_rule rule) {
    switch (rule) {
    case TL_MINUTE_RULE_STANDARD:
        return neighbour->longest->activity == TL_DRIVING;
    case TL_MINUTE_RULE_FULL_NEIGHBOUR:
        return neighbour->longest->activity == TL_DRIVING && is_uniform(neighbour);
    default:
        return neighbour->driving != NULL;
    }
}

/* Requirement 51. */
static tl_minute_ground ground_for(const survey *before, const survey *minute, const survey *after,
                                   tl_minute_rule rule) {
    if (minute->longest->activity != TL_DRIVING) {
        if (rule == TL_MINUTE_RULE_PRE_2011 && minute->driving != NULL) {
            return TL_DECIDED_ANY_DRIVING;
        }
        if (counts_as_driven(before, rule) && counts_as_driven(after, rule)) {
            return TL_DECIDED_NEIGHBOURS;
        }
    }
    return is_uniform(minute) ? TL_DECIDED_UNIFORM : TL_DECIDED_LONGEST_RUN;
}

/* A minute that is made driving takes its vehicle and crew from the latest driving second. */
static const tl_state *outcome(const survey *before, const survey *minute,
                               tl_minute_ground ground) {
    const tl_state *driving = minute->driving != NULL ? minute->driving : before->driving;
    const bool made_driving = ground == TL_DECIDED_NEIGHBOURS || ground == TL_DECIDED_ANY_DRIVING;
    return made_driving && driving != NULL ? driving : minute->longest;
}

tl_minute_decision tl_decide_minute(const tl_runs *runs, const tl_minute_reading *reading,
                                    tl_time minute) {
    const survey before = survey_minute(runs, reading, minute - TL_MINUTE);
    const survey own = survey_minute(runs, reading, minute);
    const survey after = survey_minute(runs, reading, minute + TL_MINUTE);
    const tl_minute_ground ground = ground_for(&before, &own, &after, reading->rule);
    return (tl_minute_decision){own.start, own.end, own.longest->activity,
                                outcome(&before, &own, ground)->activity, ground};
}

bool tl_minutes_from_runs(const tl_runs *runs, const tl_minute_reading *reading,
                          tl_periods *minutes) {
    if (runs->count == 0) {
        return true;
    }
    const tl_time last_second = on_calendar(reading, TL_LAST(runs).end.seconds - 1);
    tl_time start = tl_floor(on_calendar(reading, runs->items[0].start.seconds), TL_MINUTE);
    survey before = survey_minute(runs, reading, start - TL_MINUTE);
    survey own = survey_minute(runs, reading, start);
    while (start <= last_second) {
        /* Two or more minutes inside one run or gap each have a neighbour like themselves, so
         * requirement 51 changes none of them and they are taken at once. */
        const tl_time same_until =
            tl_floor(on_calendar(reading, own.same_until.seconds), TL_MINUTE);
        const bool several = same_until > start + TL_MINUTE;
        const tl_time end = several ? same_until : start + TL_MINUTE;
        const survey after = survey_minute(runs, reading, end);
        const tl_state *state =
            several ? own.longest
                    : outcome(&before, &own, ground_for(&before, &own, &after, reading->rule));
        if (state->activity != TL_UNKNOWN &&
            !tl_periods_append(minutes, (tl_period){start, end, *state})) {
            return false;
        }
        before = own;
        own = after;
        start = end;
    }
    return true;
}

bool tl_exact_periods_from_runs(const tl_runs *runs, const tl_minute_reading *reading,
                                tl_periods *periods) {
    bool done = true;
    for (size_t i = 0; done && i < runs->count; i++) {
        const tl_run *run = &runs->items[i];
        /* Counted from the second before, both edges of a leap second fall on midnight. */
        const tl_time start = on_calendar(reading, run->start.seconds - 1) + 1;
        const tl_time end = on_calendar(reading, run->end.seconds - 1) + 1;
        done = tl_periods_append(periods, (tl_period){start, end, run->sample.state});
    }
    return done;
}
