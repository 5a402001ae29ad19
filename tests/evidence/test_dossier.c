/* Allegations, deciding minutes and traces. */
#include "evidence/dossier.h"
#include "support/story.h"
#include "support/test.h"

#define AT(hours, minutes) (STORY_START + (hours)*TL_HOUR + (minutes)*TL_MINUTE)

static tl_answer answer_of(story *tale, tl_rule rule, tl_span period, int64_t minutes) {
    const tl_driver *driver = story_analyse(tale);
    return tl_answer_allegation(&(tl_allegation){true, rule, period, minutes * TL_MINUTE}, driver,
                                &driver->verdict);
}

TEST(driving_is_confirmed_smaller_or_not_found) {
    story tale = {0};
    story_record(&tale, TL_DRIVING, 5 * TL_HOUR);
    story_record(&tale, TL_REST, TL_HOUR);
    story_record(&tale, TL_DRIVING, 4 * TL_HOUR);
    const tl_span morning = {AT(0, 0), AT(5, 0)};
    assert_int_equal(answer_of(&tale, TL_RULE_BREAK, morning, 299).kind, TL_ANSWER_CONFIRMED);
    assert_int_equal(answer_of(&tale, TL_RULE_BREAK, morning, 300).kind, TL_ANSWER_CONFIRMED);
    assert_int_equal(answer_of(&tale, TL_RULE_BREAK, morning, 301).kind, TL_ANSWER_SMALLER);

    /* It begins in the morning's last minutes, but is about the afternoon. */
    const tl_answer afternoon =
        answer_of(&tale, TL_RULE_BREAK, (tl_span){AT(4, 50), AT(10, 0)}, 280);
    assert_int_equal(afternoon.kind, TL_ANSWER_NOT_FOUND);
    assert_int_equal(afternoon.measured, 4 * TL_HOUR);

    const tl_answer day =
        answer_of(&tale, TL_RULE_DAILY_DRIVING, (tl_span){AT(0, 0), AT(10, 0)}, 660);
    assert_int_equal(day.kind, TL_ANSWER_NOT_FOUND);
    assert_int_equal(day.measured, 9 * TL_HOUR);
    story_free(&tale);
}

TEST(for_a_rest_a_longer_one_is_the_smaller_breach) {
    story tale = {0};
    story_record(&tale, TL_WORK, 16 * TL_HOUR);
    story_record(&tale, TL_REST, 12 * TL_HOUR);
    const tl_span day = {AT(0, 0), AT(24, 0)};
    assert_int_equal(answer_of(&tale, TL_RULE_DAILY_REST, day, 479).kind, TL_ANSWER_SMALLER);
    assert_int_equal(answer_of(&tale, TL_RULE_DAILY_REST, day, 480).kind, TL_ANSWER_CONFIRMED);
    assert_int_equal(answer_of(&tale, TL_RULE_DAILY_REST, day, 481).kind, TL_ANSWER_CONFIRMED);
    story_free(&tale);
}

TEST(time_with_no_record_never_clears_a_driver) {
    story tale = {0};
    story_record(&tale, TL_DRIVING, 2 * TL_HOUR);
    tale.told += TL_HOUR;
    story_record(&tale, TL_DRIVING, 2 * TL_HOUR);
    const tl_span period = {AT(0, 0), AT(5, 0)};
    const tl_answer answer = answer_of(&tale, TL_RULE_BREAK, period, 300);
    assert_int_equal(answer.kind, TL_ANSWER_NOT_DECIDABLE);
    assert_int_equal(answer.unrecorded, TL_HOUR);

    story_set(&tale, &tl_rule_options, "unknown", "work");
    assert_int_equal(answer_of(&tale, TL_RULE_BREAK, period, 300).kind, TL_ANSWER_NOT_FOUND);
    assert_int_equal(answer_of(&tale, TL_RULE_BREAK, (tl_span){AT(-24, 0), AT(-19, 0)}, 300).kind,
                     TL_ANSWER_NOT_DECIDABLE);
    story_free(&tale);
}

TEST(one_day_on_record_refutes_no_rule_that_looks_at_weeks) {
    static const struct {
        tl_rule rule;
        int64_t hours;
    } claims[] = {{TL_RULE_WEEKLY_DRIVING, 60},    {TL_RULE_FORTNIGHT_DRIVING, 95},
                  {TL_RULE_WEEKLY_REST_LATE, 160}, {TL_RULE_WEEKLY_REST_SHORT, 30},
                  {TL_RULE_COMPENSATION, 10},      {TL_RULE_WT_WEEKLY, 65},
                  {TL_RULE_WT_AVERAGE, 55}};
    const tl_time last_day = 20 * TL_WEEK;
    for (int whole_history = 0; whole_history <= 1; whole_history++) {
        story tale = {.told = whole_history ? 0 : last_day};
        story_record(&tale, TL_REST, last_day - tale.told + TL_HOUR);
        story_record(&tale, TL_DRIVING, 4 * TL_HOUR);
        story_record(&tale, TL_REST, whole_history ? TL_WEEK : 19 * TL_HOUR);
        const tl_span day = {STORY_START + last_day, STORY_START + last_day + TL_DAY};
        for (size_t i = 0; i < TL_COUNT(claims); i++) {
            assert_int_equal(answer_of(&tale, claims[i].rule, day, 60 * claims[i].hours).kind,
                             whole_history ? TL_ANSWER_NOT_FOUND : TL_ANSWER_NOT_DECIDABLE);
        }
        story_free(&tale);
    }
}

TEST(a_possible_finding_decides_nothing) {
    story tale = {0};
    story_log(&tale, TL_DRIVING, 3 * TL_HOUR);
    story_log(&tale, TL_STOPPED, TL_HOUR);
    story_log(&tale, TL_DRIVING, 3 * TL_HOUR);
    const tl_answer answer = answer_of(&tale, TL_RULE_BREAK, (tl_span){AT(0, 0), AT(7, 0)}, 360);
    assert_int_equal(answer.kind, TL_ANSWER_NOT_DECIDABLE);
    require(answer.finding != NULL);
    assert_int_equal(answer.finding->status, TL_POSSIBLE);
    story_free(&tale);
}

static tl_dossier dossier_of(story *tale) {
    story_set(tale, &tl_rule_options, "no-working-time", "on");
    const tl_driver *driver = story_analyse(tale);
    tl_dossier dossier = {
        .analysis = &tale->analysis, .driver = driver, .question.period = {AT(0, 0), AT(12, 0)}};
    tl_variants variants = {0};
    require(tl_variants_for(&tale->fleet, driver, TL_ALL_RULES, &variants));
    require(tl_dossier_build(&dossier, &variants));
    TL_ARRAY_FREE(&variants);
    return dossier;
}

/* 27 s earlier, the stop takes the minute at 2:30 and becomes a break. The short stop at 1:00
 * takes its minute too, which changes nothing. */
TEST(only_the_minute_that_makes_the_break_decides) {
    story tale = {0};
    story_log(&tale, TL_DRIVING, 60 * TL_MINUTE + 40);
    story_log(&tale, TL_WORK, 5 * TL_MINUTE + 20);
    story_log(&tale, TL_DRIVING, 84 * TL_MINUTE + 40);
    story_log(&tale, TL_REST, 44 * TL_MINUTE + 20);
    story_log(&tale, TL_DRIVING, 140 * TL_MINUTE);
    story_log(&tale, TL_REST, 48 * TL_HOUR);
    tl_dossier dossier = dossier_of(&tale);
    require(dossier.points.count == 1);
    const tl_point *point = &dossier.points.items[0];
    require(point->contrast.trial != NULL && point->contrast.turned.count == 2);
    assert_string_equal(point->contrast.trial->variant.name, "clock=leap");
    const tl_turned_minute *turned = point->contrast.turned.items;
    assert_true(turned[0].minute == AT(1, 0) && !turned[0].decides);
    assert_true(turned[1].minute == AT(2, 30) && turned[1].decides);
    assert_int_equal(point->close_up_count, 1);
    assert_int_equal(point->close_ups[0].start, AT(2, 28));
    tl_dossier_free(&dossier);
    story_free(&tale);
}

/* A stop of 44:40 from a full minute fills 45 minutes, but only 44 at some other positions. */
TEST(a_finding_that_only_other_readings_give_is_told) {
    story tale = {0};
    story_log(&tale, TL_DRIVING, 150 * TL_MINUTE);
    story_log(&tale, TL_REST, 44 * TL_MINUTE + 40);
    story_log(&tale, TL_DRIVING, 150 * TL_MINUTE);
    story_log(&tale, TL_REST, 48 * TL_HOUR);
    tl_dossier dossier = dossier_of(&tale);
    assert_int_equal(dossier.points.count, 0);
    require(dossier.newcomers.count == 1);
    assert_int_equal(dossier.newcomers.items[0].finding->rule, TL_RULE_BREAK);
    assert_string_equal(dossier.newcomers.items[0].trial->variant.name, "clock=leap");
    tl_dossier_free(&dossier);
    story_free(&tale);
}

static void expect_trace(const tl_driver *driver, tl_time minute, const char *expected) {
    const tl_trace trace = tl_trace_of(driver, minute);
    const tl_pieces pieces = tl_pieces_of(driver, &trace.decision);
    tl_text text = {0};
    tl_pieces_describe(&pieces, &text);
    tl_text_printf(&text, " = %s by ", tl_activity_name(trace.decision.activity));
    tl_requirements_describe(&pieces, trace.decision.ground, &text);
    assert_string_equal(tl_text_string(&text), expected);
    tl_text_free(&text);
}

TEST(a_trace_names_the_requirement_that_decided) {
    story tale = {0};
    story_log(&tale, TL_DRIVING, 60);
    story_log(&tale, TL_WORK, 60);
    story_log(&tale, TL_DRIVING, 85);
    story_log(&tale, TL_WORK, 20);
    story_log(&tale, TL_REST, 134);
    story_log(&tale, TL_WORK, 11);
    expect_trace(story_analyse(&tale), AT(0, 1), "work 60 = driving by 51");
    const tl_driver *driver = &tale.analysis.drivers.items[0];
    expect_trace(driver, AT(0, 3), "driving 25, work 20 as rest, rest 15 = rest by 49, 52");
    expect_trace(driver, AT(0, 4), "rest 60 = rest by ");
    expect_trace(driver, AT(0, 6), "work 10, unknown 50 = unknown by 52");
    story_free(&tale);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(driving_is_confirmed_smaller_or_not_found),
        cmocka_unit_test(for_a_rest_a_longer_one_is_the_smaller_breach),
        cmocka_unit_test(time_with_no_record_never_clears_a_driver),
        cmocka_unit_test(one_day_on_record_refutes_no_rule_that_looks_at_weeks),
        cmocka_unit_test(a_possible_finding_decides_nothing),
        cmocka_unit_test(only_the_minute_that_makes_the_break_decides),
        cmocka_unit_test(a_finding_that_only_other_readings_give_is_told),
        cmocka_unit_test(a_trace_names_the_requirement_that_decided),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
