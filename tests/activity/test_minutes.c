/* The real path from rows to minutes, held equal to the specification on seeded random logs. */
#include "activity/timeline.h"
#include "base/clock.h"
#include "base/random.h"
#include "spec/minutes.h"
#include "support/test.h"

enum {
    SOURCES = 3,
    MARGIN = 300 /* keeps shifted logs inside the minutes compared */
};

static const tl_time new_year_2017 = 1483228800;
static const tl_time first_minute = new_year_2017 - SPEC_MINUTES / 2 * TL_MINUTE;

static int64_t pick(tl_random *random, const int64_t *values, size_t count) {
    return values[tl_random_between(random, 0, (int64_t)count - 1)];
}

static tl_sample random_sample(tl_random *random, tl_basis basis) {
    tl_activity activity = TL_DRIVING;
    if (tl_random_chance(random, 60)) {
        activity = basis == TL_BASIS_SPEED
                       ? TL_STOPPED
                       : (tl_activity)tl_random_between(random, TL_UNKNOWN, TL_WORK);
    }
    const char *vehicle = tl_random_chance(random, 80) ? "V1" : "V2";
    return (tl_sample){.state = {.vehicle = vehicle, .activity = activity}, .basis = basis};
}

/* Lengths and steps gather around the limits: 5 s, half a minute, 60 s and 120 s. */
static void random_log(tl_random *random, const lt_leap_table *leaps, spec_log *log) {
    static const int64_t lengths[] = {1, 2, 4, 5, 6, 19, 29, 30, 31, 60, 119, 120, 121, 200, 900};
    static const int64_t steps[] = {1, 1, 1, 1, 2, 10, 60, 61};
    static const int64_t gaps[] = {1, 5, 60, 60, TL_NO_MAX_GAP};
    *log = (spec_log){.origin = lt_timestamp_from_unix(leaps, (lt_unix){first_minute}),
                      .max_gap = pick(random, gaps, TL_COUNT(gaps))};
    const tl_basis basis = (tl_basis)tl_random_between(random, TL_BASIS_SPEED, TL_BASIS_INTERVAL);
    for (int64_t second = MARGIN; second < SPEC_SECONDS - MARGIN;) {
        const int64_t end =
            tl_min(second + pick(random, lengths, TL_COUNT(lengths)), SPEC_SECONDS - MARGIN);
        const tl_sample sample =
            random_sample(random, tl_random_chance(random, 90) ? basis : TL_BASIS_SAMPLE);
        const int64_t step = pick(random, steps, TL_COUNT(steps));
        const int kept_percent = tl_random_chance(random, 25) ? 70 : 100;
        for (; second < end; second += step) {
            log->has_row[second] = tl_random_chance(random, kept_percent);
            log->rows[second] = sample;
        }
    }
}

typedef enum {
    SORTED,
    NEWEST_FIRST,
    SHUFFLED,
    SPLIT_AND_REPEATED,
    DISORDER_COUNT
} disorder;

static void add_rows(tl_random *random, const spec_log *log, disorder how, tl_fleet *fleet) {
    static int order[SPEC_SECONDS];
    for (int i = 0; i < SPEC_SECONDS; i++) {
        const int swap = how == SHUFFLED ? (int)tl_random_between(random, 0, i) : i;
        order[i] = order[swap];
        order[swap] = how == NEWEST_FIRST ? SPEC_SECONDS - 1 - i : i;
    }
    for (int source = 0; source < (how == SPLIT_AND_REPEATED ? SOURCES : 1); source++) {
        tl_fleet part = {0};
        tl_source *added = tl_fleet_add_source(&part, "log", TL_SOURCE_LOG);
        tl_track *track = tl_fleet_track(&part, "D1", "");
        require(added != NULL && track != NULL);
        added->max_gap = log->max_gap;
        for (int i = 0; i < SPEC_SECONDS; i++) {
            const int second = order[i];
            const bool its_share = how != SPLIT_AND_REPEATED || second % SOURCES == source ||
                                   second / 700 % SOURCES != source;
            if (log->has_row[second] && its_share) {
                require(tl_stretches_add(&track->stretches, &log->rows[second],
                                         (lt_timestamp){log->origin.seconds + second}, 1, 1,
                                         (tl_origin){i, i, 0}));
            }
        }
        require(tl_stretches_compact(&track->stretches));
        require(tl_fleet_absorb(fleet, &part));
    }
}

static void compare(const spec_log *log, const tl_minute_reading *reading, const tl_fleet *fleet,
                    uint64_t seed) {
    tl_activity wanted[SPEC_MINUTES];
    spec_minutes(log, reading, first_minute, wanted);
    tl_timeline timeline;
    require(tl_timeline_build(fleet, fleet->tracks.items[0], reading, &timeline));
    assert_int_equal(timeline.conflicts.count, 0);
    const tl_periods *minutes = &timeline.minutes;
    for (int i = 0; i < SPEC_MINUTES; i++) {
        const tl_time minute = first_minute + i * TL_MINUTE;
        const size_t at = tl_periods_find(minutes->items, minutes->count, minute);
        const tl_activity got = at < minutes->count && minutes->items[at].start <= minute
                                    ? minutes->items[at].state.activity
                                    : TL_UNKNOWN;
        if (got != wanted[i] || tl_decide_minute(&timeline.runs, reading, minute).activity != got) {
            fail_msg("seed %d, minute %d: %s, not %s", (int)seed, i, tl_activity_name(got),
                     tl_activity_name(wanted[i]));
        }
    }
    tl_timeline_free(&timeline);
}

TEST(minutes_equal_the_specification) {
    const lt_leap removed = {{2016, 12, 31}, -1};
    const lt_leap_table negative =
        lt_make_leap_table(&removed, 1, (lt_unix){0}, (lt_unix){LT_NEVER_EXPIRES});
    const lt_leap_table *const tables[] = {lt_builtin_leap_table(), lt_empty_leap_table(),
                                           &negative};
    static spec_log log;
    for (uint64_t seed = 0; seed < 960; seed++) {
        tl_random random = {seed};
        const tl_minute_reading reading = {
            .leaps = tables[seed % 3],
            .rule = (tl_minute_rule)(seed / 3 % TL_MINUTE_RULE_COUNT),
            .shift = tl_random_chance(&random, 50) ? 0 : tl_random_between(&random, -90, 90),
        };
        random_log(&random, reading.leaps, &log);
        tl_fleet fleet = {0};
        add_rows(&random, &log, (disorder)(seed / 12 % DISORDER_COUNT), &fleet);
        compare(&log, &reading, &fleet, seed);
        tl_fleet_free(&fleet);
    }
}

static size_t stretches_for(int64_t rows, int64_t multiplier) {
    const tl_sample resting = {.state = {.vehicle = "", .activity = TL_REST}};
    tl_stretches stretches = {0};
    for (int64_t i = 0; i < rows; i++) {
        require(tl_stretches_add(&stretches, &resting, (lt_timestamp){i * multiplier % rows}, 1, 1,
                                 (tl_origin){0}));
    }
    const size_t capacity = stretches.capacity;
    tl_stretches_free(&stretches);
    return capacity;
}

TEST(memory_does_not_follow_the_rows) {
    enum {
        PRIME = 200003
    };
    assert_in_range(stretches_for(PRIME, 1), 1, 8);
    assert_in_range(stretches_for(PRIME, PRIME - 1), 1, 8);
    assert_in_range(stretches_for(PRIME, 123457), 1, 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(minutes_equal_the_specification),
        cmocka_unit_test(memory_does_not_follow_the_rows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
