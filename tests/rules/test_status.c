#include <stdio.h>

#include "base/random.h"
#include "support/test.h"
#include "support/timeline.h"

#define HM(hours, minutes) ((hours)*TL_HOUR + (minutes)*TL_MINUTE)

static tl_status status_after(const char *options, const char *shorthand, int64_t later) {
    tl_rule_settings rules = test_rule_settings(options);
    tl_periods periods = test_timeline(shorthand);
    tl_status status;
    require(tl_status_at(&(tl_case){"D1", periods.items, periods.count, &rules, NULL},
                         TL_LAST(&periods).end + later, &status));
    TL_ARRAY_FREE(&periods);
    tl_rule_settings_free(&rules);
    return status;
}

TEST(a_day_under_way) {
    const tl_status status = status_after("", "R6 D4:30 R0:45 D4:30 R0:45 D1 R9 W1 D2 R0:15 .", 0);
    const tl_time day = TEST_MONDAY + HM(26, 30);
    assert_int_equal(status.driving_before_break, HM(2, 30));
    assert_int_equal(status.driving_today, HM(8, 0));
    assert_int_equal(status.driving_this_week, HM(44, 0));
    assert_int_equal(status.driving_this_fortnight, HM(78, 0));
    assert_int_equal(status.work_before_break, HM(3, 0));
    assert_int_equal(status.work_this_week, HM(47, 0));
    assert_int_equal(status.driving_now, HM(2, 30));
    assert_int_equal(status.limited_by, TL_RULE_BREAK);
    assert_int_equal(status.daily_rest_by, day + HM(15, 0));
    assert_int_equal(status.daily_rest_needed, HM(9, 0));
    assert_int_equal(status.weekly_rest_by, TEST_MONDAY + HM(150, 0));
    assert_int_equal(status.weekly_rest_needed, HM(24, 0));
    assert_int_equal(status.extensions_left, 1);
    assert_int_equal(status.reductions_left, 2);
    assert_int_equal(status.compensation_owed, 0);
}

TEST(with_no_reduction_left_the_rest_starts_sooner_unless_it_is_split) {
    const tl_time day = TEST_MONDAY + 3 * TL_DAY;
    assert_int_equal(status_after("", "(W15 R9)*3 W1 .", 0).daily_rest_by, day + HM(13, 0));
    assert_int_equal(status_after("", "(W15 R9)*3 W1 R3 .", 0).daily_rest_by, day + HM(15, 0));
    assert_int_equal(status_after("", "(W15 R9)*3 d1 .", 0).daily_rest_by, day + HM(21, 0));
}

TEST(a_reduced_weekly_rest_leaves_a_debt_and_a_duty) {
    const tl_status status = status_after("", "(W11 R11)*5 W13 R45 (W11 R11)*6 W6 R30 W2 .", 0);
    assert_int_equal(status.compensation_owed, HM(15, 0));
    assert_int_equal(status.compensation_by, TEST_MONDAY + 5 * TL_WEEK);
    assert_int_equal(status.weekly_rest_needed, HM(45, 0));
}

TEST(after_two_reduced_rests_the_next_includes_their_compensation) {
    const tl_status status =
        status_after("service=international-goods",
                     "((W13 R11)*5 W3 R45)*2 ((W13 R11)*5 W7 R11 W6 R24)*2 W1 .", 0);
    assert_int_equal(status.weekly_rest_needed, HM(45 + 42, 0));
}

TEST(the_time_after_the_last_record_is_a_gap) {
    const tl_status rested = status_after("", "D4:30 .", HM(11, 0));
    assert_int_equal(rested.last_record, TEST_MONDAY + HM(4, 30));
    assert_int_equal(rested.driving_today, HM(10, 0));
    assert_int_equal(status_after("unknown=work", "D4:30 .", HM(11, 0)).driving_now, 0);
    assert_int_equal(status_after("", "D4:30 .", -HM(1, 0)).driving_now, HM(1, 0));
}

TEST(a_tour_has_twelve_days_and_shorter_spells_at_night) {
    const tl_status status = status_after("service=occasional-passenger", "(W10 R14)*7 .", 0);
    assert_int_equal(status.weekly_rest_by, TEST_MONDAY + 12 * TL_DAY);
    assert_int_equal(status.weekly_rest_needed, HM(69, 0));
    assert_int_equal(status.driving_now, HM(3, 0));
    assert_int_equal(status.limited_by, TL_RULE_NIGHT_DRIVING);
}

/* ---- Driving what the status allows is lawful, and a minute more is not ---- */

static void append(tl_periods *periods, tl_activity activity, int64_t length) {
    require(periods->count > 0);
    const tl_time start = TL_LAST(periods).end;
    require(tl_periods_append(
        periods, (tl_period){start, start + length, {.vehicle = "", .activity = activity}}));
}

/* With the driving and then a fortnight's rest added. The average has no place in the status. */
static size_t findings_after(const tl_case *subject, int64_t driving) {
    tl_periods periods = {0};
    for (size_t i = 0; i < subject->period_count; i++) {
        require(TL_PUSH(&periods, subject->periods[i]));
    }
    append(&periods, TL_DRIVING, driving);
    append(&periods, TL_REST, 2 * TL_WEEK);
    tl_verdict verdict = {0};
    require(tl_judge(&(tl_case){"D1", periods.items, periods.count, subject->settings, NULL},
                     &verdict));
    size_t count = 0;
    for (size_t i = 0; i < verdict.rulings.count; i++) {
        count += verdict.rulings.items[i].finding.rule != TL_RULE_WT_AVERAGE;
    }
    tl_verdict_free(&verdict);
    TL_ARRAY_FREE(&periods);
    return count;
}

/* A driver who mostly goes to the limit, and then stops for as long as the status asks. */
static void carry_on(tl_random *random, const tl_status *status, int appetite,
                     tl_periods *periods) {
    const int64_t allowed = status->driving_now / TL_MINUTE;
    const int64_t minutes =
        tl_random_chance(random, 40) ? allowed : tl_random_between(random, 0, allowed);
    const tl_activity other = tl_random_chance(random, 50) ? TL_WORK : TL_AVAILABILITY;
    append(periods, tl_random_chance(random, appetite) ? TL_DRIVING : other, minutes * TL_MINUTE);
    const tl_time now = TL_LAST(periods).end;
    const int64_t spare =
        tl_random_chance(random, 50) ? 0 : tl_random_between(random, 0, 120) * TL_MINUTE;
    static const int64_t pauses[] = {0, 10, 15, 30, 45, 45, 45, 180};
    int64_t rest = pauses[tl_random_between(random, 0, TL_COUNT(pauses) - 1)] * TL_MINUTE;
    if (now + rest >= status->weekly_rest_by || (allowed == 0 && tl_random_chance(random, 3))) {
        rest = status->weekly_rest_needed + spare;
    } else if (now + rest >= status->daily_rest_by ||
               (allowed == 0 && tl_random_chance(random, 50))) {
        rest = status->daily_rest_needed + spare;
    }
    append(periods, TL_REST, rest);
}

static void follow_one_driver(uint64_t seed, const tl_rule_settings *rules, int *limits_met) {
    tl_random random = {seed};
    tl_periods periods = test_timeline("R1 .");
    append(&periods, TL_REST, tl_random_between(&random, 0, TL_WEEK / TL_MINUTE) * TL_MINUTE);
    const int appetite = (int)tl_random_between(&random, 30, 130);
    while (TL_LAST(&periods).end < TEST_MONDAY + 6 * TL_WEEK) {
        const tl_case subject = {"D1", periods.items, periods.count, rules, NULL};
        tl_status status;
        require(tl_status_at(&subject, TL_LAST(&periods).end, &status));
        if (findings_after(&subject, 0) > 0) {
            break;
        }
        if (findings_after(&subject, status.driving_now) > 0 ||
            findings_after(&subject, status.driving_now + TL_MINUTE) == 0) {
            fail_msg("seed %d at %s: %s is not the most, by %s", (int)seed,
                     tl_minute_label(status.at).text, tl_duration_label(status.driving_now).text,
                     tl_rule_name(status.limited_by));
        }
        limits_met[status.limited_by]++;
        carry_on(&random, &status, appetite, &periods);
    }
    TL_ARRAY_FREE(&periods);
}

TEST(the_allowance_is_exact) {
    static const char *const options[] = {
        "",
        "no-working-time=on",
        "no-working-time=on week-zone=Europe/Berlin",
        "zone=Europe/Helsinki service=passenger",
        "no-working-time=on regime=aetr extension-week=start day-ends-at=daily-rest",
        "no-working-time=on service=international-goods",
    };
    const char *wanted = getenv("TL_CASES");
    const long drivers = wanted != NULL ? strtol(wanted, NULL, 10) : 18;
    int limits_met[TL_RULE_COUNT] = {0};
    for (long seed = 0; seed < drivers; seed++) {
        tl_rule_settings rules = test_rule_settings(options[seed % TL_COUNT(options)]);
        follow_one_driver((uint64_t)seed, &rules, limits_met);
        tl_rule_settings_free(&rules);
    }
    static const tl_rule limits[] = {TL_RULE_BREAK,          TL_RULE_DAILY_DRIVING,
                                     TL_RULE_WEEKLY_DRIVING, TL_RULE_FORTNIGHT_DRIVING,
                                     TL_RULE_DAILY_REST,     TL_RULE_WEEKLY_REST_LATE,
                                     TL_RULE_WT_BREAK,       TL_RULE_WT_NIGHT};
    for (size_t i = 0; i < TL_COUNT(limits); i++) {
        if (limits_met[limits[i]] == 0) {
            fail_msg("no driver met the limit of %s", tl_rule_name(limits[i]));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_day_under_way),
        cmocka_unit_test(with_no_reduction_left_the_rest_starts_sooner_unless_it_is_split),
        cmocka_unit_test(a_reduced_weekly_rest_leaves_a_debt_and_a_duty),
        cmocka_unit_test(after_two_reduced_rests_the_next_includes_their_compensation),
        cmocka_unit_test(the_time_after_the_last_record_is_a_gap),
        cmocka_unit_test(a_tour_has_twelve_days_and_shorter_spells_at_night),
        cmocka_unit_test(the_allowance_is_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
