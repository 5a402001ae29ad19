#include <stdio.h>

#include "base/random.h"
#include "spec/weekly_rest.h"
#include "support/test.h"
#include "support/timeline.h"

typedef struct {
    tl_weekly_rest rests[SPEC_MOST_RESTS];
    tl_time mondays[SPEC_MOST_WEEKS];
    tl_rule_settings settings;
    tl_weekly_case weeks;
} sample;

#define ONE_OF(random, values) ((values)[tl_random_between(random, 0, TL_COUNT(values) - 1)])

/* Half of the cases keep one rest at the end of each week, where debts are hardest to place. */
static void make_sample(tl_random *random, sample *made) {
    static const int hours[] = {11, 14, 20, 23, 24, 24, 24, 25, 30, 36, 40, 44, 45,
                                45, 45, 45, 46, 50, 57, 66, 68, 69, 75, 87, 90, 200};
    static const int waits[] = {13, 60, 100, 120, 130, 140, 144, 144, 145, 150, 200, 288, 290};
    made->settings = (tl_rule_settings){
        .regime = tl_random_chance(random, 10) ? TL_REGIME_AETR : TL_REGIME_EU,
        .service = (tl_service)tl_random_between(random, 0, TL_SERVICE_OCCASIONAL_PASSENGER),
        .long_rest_counts_once = tl_random_chance(random, 15),
        .no_debt_handover = tl_random_chance(random, 15),
        .compensation_on_regular_rest = tl_random_chance(random, 15),
        .grade_compensation = tl_random_chance(random, 15),
    };
    const bool weekly = tl_random_chance(random, 50);
    const size_t count = (size_t)tl_random_between(random, 3, weekly ? 8 : 6);
    tl_time now = TEST_MONDAY + (weekly ? 0 : tl_random_between(random, 0, 167) * TL_HOUR);
    for (size_t i = 0; i < count; i++) {
        const bool is_outer = i == 0 || i + 1 == count;
        const int64_t length = is_outer
                                   ? 0
                                   : TL_HOUR * (weekly ? hours[tl_random_between(random, 3, 18)]
                                                       : ONE_OF(random, hours));
        now += i == 0                ? 0
               : weekly && !is_outer ? TL_WEEK - length
                                     : ONE_OF(random, waits) * TL_HOUR;
        made->rests[i] =
            (tl_weekly_rest){{now, now + length}, length, tl_random_chance(random, 50)};
        now += length;
    }
    for (size_t i = 0; i < SPEC_MOST_WEEKS; i++) {
        made->mondays[i] = TEST_MONDAY + (int64_t)i * TL_WEEK;
    }
    made->weeks = (tl_weekly_case){&made->settings, made->rests, count, made->mondays};
}

static int score_of(const tl_weekly_cost *cost) {
    return (int)(cost->terms[TL_BY_FINDINGS] * 1000 + cost->terms[TL_BY_VERY_SERIOUS] * 100 +
                 cost->terms[TL_BY_SERIOUS] * 10 + cost->terms[TL_BY_MINOR]);
}

/* No rest is put to more use than it has time for, and the findings are those that were costed. */
static void check_ledger(const sample *made, const tl_weekly_reading *reading) {
    for (size_t r = 1; r + 1 < made->weeks.rest_count; r++) {
        int64_t used = 0;
        for (size_t i = 0; i < reading->ledger.count; i++) {
            const tl_ledger_entry *entry = &reading->ledger.items[i];
            used += entry->start == made->rests[r].span.start ? entry->seconds : 0;
        }
        require(used <= made->rests[r].length || made->rests[r].length >= TL_WEEK);
    }
    int64_t findings = 0;
    for (size_t i = 0; i < reading->breaches.count; i++) {
        findings += !reading->breaches.items[i].pending;
    }
    assert_int_equal(findings, reading->cost.terms[TL_BY_FINDINGS]);
}

static void print_rests(const sample *made) {
    print_error("regime %d, service %d; rests in hours from a Monday:", made->settings.regime,
                made->settings.service);
    for (size_t i = 0; i < made->weeks.rest_count; i++) {
        const tl_weekly_rest *rest = &made->rests[i];
        print_error(" %d+%d%s", (int)((rest->span.start - TEST_MONDAY) / TL_HOUR),
                    (int)(rest->length / TL_HOUR), rest->in_crew ? "c" : "");
    }
    print_error("\n");
}

TEST(the_search_equals_brute_force) {
    const char *wanted = getenv("TL_CASES");
    const long cases = wanted != NULL ? strtol(wanted, NULL, 10) : 1500;
    long seen[TL_GROUND_COUNT] = {0};
    for (long seed = 0; seed < cases; seed++) {
        tl_random random = {(uint64_t)seed};
        sample made;
        make_sample(&random, &made);
        tl_weekly_reading reading = {0};
        require(tl_weekly_search(&made.weeks, &reading));
        const int best = spec_weekly_rest_score(&made.weeks);
        if (score_of(&reading.cost) != best) {
            print_rests(&made);
            fail_msg("seed %ld: the search gives %d, brute force %d", seed, score_of(&reading.cost),
                     best);
        }
        check_ledger(&made, &reading);
        for (size_t i = 0; i < reading.breaches.count; i++) {
            seen[reading.breaches.items[i].ground] += !reading.breaches.items[i].pending;
        }
        tl_weekly_reading_free(&reading);
    }
    for (int ground = TL_GROUND_WEEKLY_REST_LATE; ground <= TL_GROUND_COMPENSATION_FOR_TWO;
         ground++) {
        assert_true(seen[ground] > 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_search_equals_brute_force)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
