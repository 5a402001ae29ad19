/* Findings under other readings. The expected values are worked out in the comments. */
#include "analysis/study.h"
#include "support/story.h"
#include "support/test.h"

static const tl_sensitivity *sensitivity_of(story *tale, tl_rule rule) {
    story_set(tale, &tl_sensitivity_options, "sensitivity", "on");
    const tl_driver *driver = story_analyse(tale);
    assert_int_equal(driver->sensitivity.count, driver->verdict.rulings.count);
    return &driver->sensitivity.items[story_ruling(driver, rule)];
}

/* A stop of 44:20 from second 40 of a minute. An edge at second x rounds to minute (x + 29) / 60,
 * so moved by s it fills 45 minutes when (69 + s) % 60 + 20 >= 60: for s from 31 to 50. */
static void tell_narrow_break(story *tale) {
    story_log(tale, TL_DRIVING, 150 * TL_MINUTE + 40);
    story_log(tale, TL_REST, 44 * TL_MINUTE + 20);
    story_log(tale, TL_DRIVING, 130 * TL_MINUTE);
    story_log(tale, TL_REST, 12 * TL_HOUR);
}

TEST(a_narrow_break_disappears_at_exactly_the_positions_that_round_it_up) {
    story tale = {0};
    tell_narrow_break(&tale);
    const tl_driver *driver = story_analyse(&tale);
    const tl_finding *finding =
        &driver->verdict.rulings.items[story_ruling(driver, TL_RULE_BREAK)].finding;
    tl_variants variants = {0};
    tl_study study;
    require(tl_variants_for(&tale.fleet, driver, TL_ALL_RULES, &variants));
    require(tl_study_run(driver, &variants, &study));
    int positions = 0;
    for (size_t i = 0; i < study.trials.count; i++) {
        const tl_variant *variant = &study.trials.items[i].variant;
        const tl_outcome outcome = tl_outcome_in(driver, finding, &study.trials.items[i].verdict);
        if (variant->kind == TL_VARIANT_GRID || variant->kind == TL_VARIANT_AS_SET) {
            const bool gone = variant->shift >= 31 && variant->shift <= 50;
            assert_int_equal(outcome.fate, gone ? TL_FATE_DISAPPEARS : TL_FATE_HOLDS);
            assert_true(outcome.is_measured);
            assert_in_range(outcome.measured / TL_MINUTE, gone ? 150 : 280, gone ? 151 : 281);
            positions++;
        } else if (variant->kind == TL_VARIANT_CLOCK) {
            assert_string_equal(variant->name, "clock=leap");
            assert_int_equal(tl_variant_offset(driver, variant, STORY_START), -27);
            assert_int_equal(outcome.fate, TL_FATE_DISAPPEARS);
        } else if (variant->kind == TL_VARIANT_EXACT) {
            assert_int_equal(outcome.measured, 280 * TL_MINUTE + 40);
        }
    }
    assert_int_equal(positions, 60);
    tl_study_free(&study);
    TL_ARRAY_FREE(&variants);
    story_free(&tale);
}

TEST(law_arguments_and_what_ifs_are_kept_apart) {
    story tale = {0};
    tell_narrow_break(&tale);
    const tl_sensitivity *result = sensitivity_of(&tale, TL_RULE_BREAK);
    assert_int_equal(result->all.fate, TL_FATE_DISAPPEARS);
    assert_int_equal(result->seconds, TL_SECONDS_ALL);
    assert_int_equal(result->by_standing[TL_STANDING_SUPPORTED].fate, TL_FATE_HOLDS);
    assert_int_equal(result->by_standing[TL_STANDING_ARGUMENT].disappearances, 1);
    assert_int_equal(result->by_standing[TL_STANDING_WHAT_IF].disappearances, 20);
    assert_int_equal(result->all.lowest, 150 * TL_MINUTE);
    assert_int_equal(result->all.highest, 281 * TL_MINUTE);
    story_free(&tale);
}

TEST(a_log_that_counts_leap_seconds_is_tried_as_unix_time) {
    story tale = {0};
    tell_narrow_break(&tale);
    require(tl_fleet_add_fact(&tale.fleet, 0, "options", "--timescale utc"));
    const tl_driver *driver = story_analyse(&tale);
    tl_variants variants = {0};
    require(tl_variants_for(&tale.fleet, driver, 0, &variants));
    assert_string_equal(variants.items[1].name, "clock=unix");
    assert_int_equal(variants.items[1].standing, TL_STANDING_SUPPORTED);
    assert_int_equal(tl_variant_offset(driver, &variants.items[1], STORY_START), 27);
    TL_ARRAY_FREE(&variants);
    story_free(&tale);
}

TEST(a_finding_on_the_edge_of_a_class_changes_class) {
    story tale = {0};
    story_log(&tale, TL_DRIVING, 5 * TL_HOUR - 10);
    story_log(&tale, TL_REST, 12 * TL_HOUR);
    const tl_sensitivity *result = sensitivity_of(&tale, TL_RULE_BREAK);
    assert_int_equal(result->all.fate, TL_FATE_CHANGES_CLASS);
    assert_int_equal(result->all.mildest, TL_MINOR);
    assert_int_equal(result->all.gravest, TL_SERIOUS);
    story_free(&tale);
}

TEST(a_firm_finding_holds) {
    story tale = {0};
    story_log(&tale, TL_DRIVING, 330 * TL_MINUTE + 7);
    story_log(&tale, TL_REST, 12 * TL_HOUR);
    const tl_sensitivity *result = sensitivity_of(&tale, TL_RULE_BREAK);
    assert_int_equal(result->all.fate, TL_FATE_HOLDS);
    assert_true(result->all.readings > 60);
    story_free(&tale);
}

TEST(recorded_minutes_are_tried_only_under_the_law) {
    story tale = {0};
    story_record(&tale, TL_DRIVING, 3 * TL_HOUR);
    story_record(&tale, TL_AVAILABILITY, TL_HOUR);
    story_record(&tale, TL_DRIVING, 2 * TL_HOUR);
    story_record(&tale, TL_REST, 12 * TL_HOUR);
    story_log(&tale, TL_DRIVING, TL_HOUR); /* seconds on another day do not count */
    const tl_sensitivity *result = sensitivity_of(&tale, TL_RULE_BREAK);
    assert_int_equal(result->seconds, TL_SECONDS_NONE);
    assert_int_equal(result->by_standing[TL_STANDING_ARGUMENT].readings, 0);
    assert_int_equal(result->by_standing[TL_STANDING_SUPPORTED].disappearances, 1);
    tl_text sentence = {0};
    tl_sensitivity_sentence(result, &sentence);
    assert_contains(tl_text_string(&sentence), "the seconds are not available");
    tl_text_free(&sentence);
    story_free(&tale);
}

TEST(a_finding_is_not_said_to_hold_under_no_reading) {
    story tale = {0};
    story_record(&tale, TL_DRIVING, 57 * TL_HOUR);
    tl_text sentence = {0};
    tl_sensitivity_sentence(sensitivity_of(&tale, TL_RULE_WEEKLY_DRIVING), &sentence);
    assert_contains(tl_text_string(&sentence), "No other reading could be tried");
    tl_text_free(&sentence);
    story_free(&tale);
}

TEST(a_possible_finding_is_not_said_to_hold) {
    story tale = {0};
    story_log(&tale, TL_DRIVING, 3 * TL_HOUR + 10 * TL_MINUTE);
    story_log(&tale, TL_STOPPED, TL_HOUR);
    story_log(&tale, TL_DRIVING, 3 * TL_HOUR);
    tl_text sentence = {0};
    tl_sensitivity_sentence(sensitivity_of(&tale, TL_RULE_BREAK), &sentence);
    assert_contains(tl_text_string(&sentence), "It stays only possible under every reading");
    tl_text_free(&sentence);
    story_free(&tale);
}

static void add_finding(tl_verdict *verdict, tl_rule rule, int64_t from_hour, int64_t to_hour) {
    const tl_finding finding = {
        .rule = rule, .start = from_hour * TL_HOUR, .end = to_hour * TL_HOUR};
    require(TL_PUSH(&verdict->rulings, (tl_ruling){.finding = finding}));
}

TEST(a_neighbour_is_not_taken_for_the_finding_that_disappeared) {
    enum {
        WEEK = 168
    };
    tl_verdict own = {0};
    tl_verdict other = {0};
    add_finding(&own, TL_RULE_FORTNIGHT_DRIVING, 0, 2 * WEEK);
    add_finding(&other, TL_RULE_FORTNIGHT_DRIVING, WEEK - 1, 3 * WEEK - 1);
    add_finding(&own, TL_RULE_COMPENSATION, 0, 4 * WEEK);
    add_finding(&own, TL_RULE_COMPENSATION, WEEK, 5 * WEEK);
    add_finding(&other, TL_RULE_COMPENSATION, WEEK, 5 * WEEK);
    assert_null(tl_counterpart(&own, &own.rulings.items[0].finding, &other));
    assert_null(tl_counterpart(&own, &own.rulings.items[1].finding, &other));
    assert_non_null(tl_counterpart(&own, &own.rulings.items[2].finding, &other));
    tl_verdict_free(&own);
    tl_verdict_free(&other);
}

TEST(findings_that_merge_both_live_on) {
    tl_verdict own = {0};
    tl_verdict other = {0};
    add_finding(&own, TL_RULE_BREAK, 0, 5);
    add_finding(&own, TL_RULE_BREAK, 6, 13);
    add_finding(&other, TL_RULE_BREAK, 0, 13);
    assert_non_null(tl_counterpart(&own, &own.rulings.items[0].finding, &other));
    assert_non_null(tl_counterpart(&own, &own.rulings.items[1].finding, &other));
    tl_verdict_free(&own);
    tl_verdict_free(&other);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_narrow_break_disappears_at_exactly_the_positions_that_round_it_up),
        cmocka_unit_test(law_arguments_and_what_ifs_are_kept_apart),
        cmocka_unit_test(a_log_that_counts_leap_seconds_is_tried_as_unix_time),
        cmocka_unit_test(a_finding_on_the_edge_of_a_class_changes_class),
        cmocka_unit_test(a_firm_finding_holds),
        cmocka_unit_test(recorded_minutes_are_tried_only_under_the_law),
        cmocka_unit_test(a_finding_is_not_said_to_hold_under_no_reading),
        cmocka_unit_test(a_possible_finding_is_not_said_to_hold),
        cmocka_unit_test(a_neighbour_is_not_taken_for_the_finding_that_disappeared),
        cmocka_unit_test(findings_that_merge_both_live_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
