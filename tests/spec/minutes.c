#include "spec/minutes.h"

typedef struct {
    tl_activity activity[SPEC_SECONDS];
    bool from_speed[SPEC_SECONDS];
} seconds;

static tl_activity at(const seconds *all, int64_t second) {
    return second >= 0 && second < SPEC_SECONDS ? all->activity[second] : TL_UNKNOWN;
}

static void hold_rows(const spec_log *log, seconds *all) {
    for (int row = 0; row < SPEC_SECONDS; row++) {
        if (!log->has_row[row]) {
            continue;
        }
        int next = row + 1;
        while (next < SPEC_SECONDS && !log->has_row[next]) {
            next++;
        }
        const bool holds = next < SPEC_SECONDS && next - row <= log->max_gap &&
                           log->rows[row].basis != TL_BASIS_INTERVAL;
        for (int second = row; second < (holds ? next : row + 1); second++) {
            all->activity[second] = log->rows[row].state.activity;
            all->from_speed[second] = log->rows[row].basis == TL_BASIS_SPEED;
        }
    }
}

/* The nearest second in that direction with another activity, looking no further than 200. */
static int edge(const seconds *all, int second, int direction) {
    int other = second;
    while (at(all, other) == at(all, second) && abs(other - second) < 200) {
        other += direction;
    }
    return other;
}

static void requirement_24(seconds *all) {
    const seconds before = *all;
    for (int second = 0; second < SPEC_SECONDS; second++) {
        if (before.from_speed[second] && at(&before, second) == TL_DRIVING &&
            edge(&before, second, 1) - edge(&before, second, -1) - 1 < 5) {
            all->activity[second] = TL_STOPPED;
        }
    }
}

static void requirement_49(seconds *all) {
    const seconds before = *all;
    for (int second = 0; second < SPEC_SECONDS; second++) {
        if (at(&before, second) == TL_WORK) {
            const int left = edge(&before, second, -1);
            const int right = edge(&before, second, 1);
            const tl_activity chosen = at(&before, right);
            if (right - left - 1 <= 120 && at(&before, left) == TL_DRIVING &&
                (chosen == TL_REST || chosen == TL_AVAILABILITY)) {
                all->activity[second] = chosen;
            }
        }
    }
}

typedef struct {
    tl_activity longest;
    bool any_driving, all_driving;
} minute_summary;

static minute_summary requirement_52(const spec_log *log, const seconds *all,
                                     const tl_minute_reading *reading, tl_time minute) {
    minute_summary summary = {.all_driving = true};
    lt_timestamp second = lt_timestamp_from_unix(reading->leaps, (lt_unix){minute});
    const int32_t number = lt_time_from_timestamp(reading->leaps, second).minute;
    tl_activity previous = TL_UNKNOWN;
    int length = 0;
    int longest = 0;
    for (; lt_time_from_timestamp(reading->leaps, second).minute == number; second.seconds++) {
        const tl_activity activity = at(all, second.seconds - reading->shift - log->origin.seconds);
        length = activity == previous ? length + 1 : 1;
        previous = activity;
        if (length >= longest) {
            longest = length;
            summary.longest = activity;
        }
        summary.any_driving = summary.any_driving || activity == TL_DRIVING;
        summary.all_driving = summary.all_driving && activity == TL_DRIVING;
    }
    return summary;
}

static bool requirement_51(minute_summary before, minute_summary own, minute_summary after,
                           tl_minute_rule rule) {
    switch (rule) {
    case TL_MINUTE_RULE_STANDARD:
        return before.longest == TL_DRIVING && after.longest == TL_DRIVING;
    case TL_MINUTE_RULE_ANY_NEIGHBOUR:
        return before.any_driving && after.any_driving;
    case TL_MINUTE_RULE_PRE_2011:
        return (before.any_driving && after.any_driving) || own.any_driving;
    default:
        return before.all_driving && after.all_driving;
    }
}

void spec_minutes(const spec_log *log, const tl_minute_reading *reading, tl_time first_minute,
                  tl_activity minutes[SPEC_MINUTES]) {
    seconds all = {0};
    hold_rows(log, &all);
    requirement_24(&all);
    requirement_49(&all);
    for (int i = 0; i < SPEC_MINUTES; i++) {
        const tl_time minute = first_minute + 60 * i;
        const minute_summary own = requirement_52(log, &all, reading, minute);
        const bool driving =
            requirement_51(requirement_52(log, &all, reading, minute - 60), own,
                           requirement_52(log, &all, reading, minute + 60), reading->rule);
        minutes[i] = driving ? TL_DRIVING : own.longest;
    }
}
