/* Directive 2002/15. */
#include "support/test.h"
#include "support/timeline.h"

TEST(breaks) {
    static const test_rule_case cases[] = {
        {"", "W5:59", ""},
        {"", "W3 D3", ""},
        {"", "W6:01", "wt_break:0:00:VSI"},
        {"", "W4 R0:29 W3", "wt_break:0:29:"},
        {"", "W4 R0:30 W5", ""},
        {"", "W4 R0:30 W5:01", "wt_break:0:30:SI"},
        {"", "W5 R0:44 W5", "wt_break:0:44:"},
        {"", "W5 R0:45 W5", ""},
        {"", "W3 R0:15 W3 R0:15 W3 R0:15 W1", ""},
        {"", "W3 R0:16 W3 R0:14 W1", "wt_break:0:16:SI"},
        {"", "A1 R1 W4 R0:15 W3 R1 A1", "wt_break:0:15:SI"},
        {"", "W6 R0:45 W4", ""},
        {"", "W3 R0:14 W3:01 R0:45 W1", "wt_break:0:14:"},
        {"", "W4 A1 W3", "wt_break:0:00:VSI"},
        {"regime=aetr", "W4 A1 W3", "wt_break:0:00:VSI"},
        {"availability-is-break=on", "W4 A1 W3", ""},
        {"", "d4 a1 d3", ""},
        {"", "W4 R0:15 W3 .", "wt_break:0:15:SI~"},
        {"", "W7 .", "wt_break:0:00:"},
        {"no-working-time=on", "W12", ""},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_WT_BREAK), cases);
}

TEST(sixty_hours) {
    static const test_rule_case cases[] = {
        {"", "(W10 R14)*5 D9:59", ""},
        {"", "(W10 A3 R11)*5 D10", ""},
        {"", "(W10 R14)*5 O10:01", "wt_weekly:60:01:"},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_WT_WEEKLY), cases);
}

TEST(night_work) {
    static const test_rule_case cases[] = {
        {"", "W9:59", ""},
        {"", "W10", ""},
        {"", "W5 R1 D5:01", "wt_night:10:01:"},
        {"", "R4 W12", ""},
        {"", "R3:59 W12", "wt_night:12:00:SI"},
        {"", "R12 W12", ""},
        {"", "R12:01 W12", "wt_night:12:00:SI"},
        {"", "A4 W11", ""},
        {"", "W10 R11 W10", ""},
        {"service=passenger", "R4:59 W12", "wt_night:12:00:SI"},
        {"service=passenger", "R13 W12", ""},
        {"zone=Europe/Berlin", "R3 W12", ""},
        {"zone=Europe/Berlin", "R12 W12", "wt_night:12:00:SI"},
        {"night=22:00-06:00", "R10:01 W12", "wt_night:12:00:SI"},
        {"night=22:00-06:00", "R10 W12", ""},
        {"night-limit=12:00", "W12", ""},
        {"night-limit=12:00", "W12:01", "wt_night:12:01:"},
        {"night-limit=8:00", "W11", "wt_night:11:00:SI"},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_WT_NIGHT), cases);
}

#define WEEK_48 "(W8 R16)*6 R24 "
#define WEEK_60 "(W10 R14)*6 R24 "
#define FOUR_WEEKS "reference-start=2025-03-03 reference-weeks=4"

TEST(the_average) {
    static const test_rule_case cases[] = {
        {"", "(" WEEK_48 ")*20", ""},
        {"", "(" WEEK_48 ")*16 (W8 R16)*6 W0:01", "wt_average:48:01:"},
        {"", "(" WEEK_60 ")*13", ""},
        {"", "(" WEEK_60 ")*14", "wt_average:49:24:"},
        {"", "(" WEEK_60 ")*34", "wt_average:60:00:VSI wt_average:60:00:VSI"},
        {FOUR_WEEKS, "R336 (" WEEK_60 ")*4 R336 W1", ""},
        {"reference-weeks=4", "R336 (" WEEK_60 ")*4 R336 W1", "wt_average:60:00:VSI"},
        {FOUR_WEEKS, "(" WEEK_60 ")*2 .", "wt_average:60:00:VSI~"},
        {"reference-start=2025-03-31 reference-weeks=4", "(" WEEK_60 ")*4 .",
         "wt_average:60:00:VSI"},
        /* The UK's period from 7 April to 3 August has 17 weeks. */
        {"regime=uk", "@2025-04-07 (" WEEK_60 ")*17 .", "wt_average:60:00:VSI"},
        {"regime=uk", "@2025-06-02 (" WEEK_60 ")*17 R1680", ""},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_WT_AVERAGE), cases);
}

TEST(leave_does_not_lower_the_average) {
    const tl_time week = TEST_MONDAY + 2 * TL_WEEK;
    tl_annotation notes[] = {
        {TL_ANNOTATION_LEAVE, week, week + TL_WEEK + TL_DAY, 0, ""},
        {TL_ANNOTATION_SICKNESS, week + TL_WEEK, week + TL_WEEK + 4 * TL_DAY, 0, ""},
    };
    const tl_annotations annotations = {notes, TL_COUNT(notes), TL_COUNT(notes)};
    tl_verdict verdict = test_judge(FOUR_WEEKS, "(" WEEK_60 ")*2 U264 W8", &annotations);
    assert_int_equal(verdict.weeks.items[3].leave, 48 * TL_HOUR);
    assert_int_equal(verdict.weeks.items[4].leave, 32 * TL_HOUR);
    assert_int_equal(verdict.weeks.items[4].average_weeks, 4);
    assert_int_equal(verdict.weeks.items[4].average, 52 * TL_HOUR);
    size_t found = 0;
    for (size_t i = 0; i < verdict.rulings.count; i++) {
        const tl_finding *finding = &verdict.rulings.items[i].finding;
        found += finding->rule == TL_RULE_WT_AVERAGE && finding->status == TL_INFRINGEMENT &&
                 finding->measured == 52 * TL_HOUR;
    }
    assert_int_equal(found, 1);
    tl_verdict_free(&verdict);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(breaks),
        cmocka_unit_test(sixty_hours),
        cmocka_unit_test(night_work),
        cmocka_unit_test(the_average),
        cmocka_unit_test(leave_does_not_lower_the_average),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
