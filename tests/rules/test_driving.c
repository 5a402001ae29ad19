/* Art. 6, 7 and 12. */
#include "support/test.h"
#include "support/timeline.h"

#define COACH "service=occasional-passenger"

TEST(breaks) {
    static const test_rule_case cases[] = {
        {"", "D4:29 R0:45 D1", ""},
        {"", "D4:30 R0:45 D4:30", ""},
        {"", "D4:31 R0:45 D1", "break:4:31:MI"},
        {"", "D4:30:01", "break:4:30:01:MI"},
        {"", "D4 R0:44 D1", "break:5:00:SI"},
        {"", "D4 R0:46 D1", ""},
        {"", "D4 R0:25 W0:01 R0:25 D1", "break:5:00:SI"},
        {"", "D4 W2 D1", "break:5:00:SI"},
        {"", "D4 O2 R0:45", ""},
        {"", "!R0:15 D2 R0:30 D3", ""},
        {"", "!R0:15 D1 R0:30 D3 R0:30 D4:30", ""},
        {"", "!R0:15 D1 R0:30 D3 R0:30 D4:31", "break:4:31:MI"},
        {"", "!R0:14 D2 R0:30 D3", "break:5:00:SI"},
        {"", "!R0:45 D2 R0:30 D3", "break:5:00:SI"},
        {"", "D5 .", "break:5:00:SI"},
        {"", "D4:30 W1", ""},
        {"break-before-work=on", "D4:30 W0:01", "break:4:30:"},
        {"break-before-work=on", "D4:29 W1", ""},
        {"break-before-work=on", "D4:30 R0:45 W1", ""},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_BREAK), cases);
}

TEST(split_breaks) {
    static const test_rule_case cases[] = {
        {"", "D2 R0:15 D2 R0:30 D1", ""},
        {"", "D2 R0:14 D2 R0:31 D1", "break:5:00:SI"},
        {"", "D2 R0:16 D2 R0:29 D1", "break:5:00:SI"},
        {"", "D1 R0:15 D1 R0:15 D2 R0:15 D1", "break:5:00:SI"},
        {"", "D2 R0:45 D2 R0:30 D3", "break:5:00:SI"},
        {"", "D1 R0:15 D1 R0:30 D1 R0:15 D4", "break:5:00:SI"},
        {COACH, "D2 R0:30 D2 R0:15 D1", ""},
        {COACH, "D2 R0:22 D2 R0:23 D1", ""},
        {COACH, "D2 R0:22 D2 R0:22 D1", "break:5:00:SI"},
        {COACH, "D2 R0:31 D2 R0:14 D1", "break:5:00:SI"},
        {COACH, "@2024-05-22 D2 R0:30 D2 R0:15 D1", ""},
        {COACH, "@2024-05-21 D2 R0:30 D2 R0:15 D1", "break:5:00:SI"},
        {COACH " regime=uk", "D2 R0:30 D2 R0:15 D1", "break:5:00:SI"},
        {COACH " regime=aetr", "D2 R0:30 D2 R0:15 D1", "break:5:00:SI"},
        {"service=passenger", "D2 R0:30 D2 R0:15 D1", "break:5:00:SI"},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_BREAK), cases);
}

TEST(availability_as_a_break) {
    static const test_rule_case cases[] = {
        {"", "D4 A0:45 D1", "break:5:00:SI"}, {"availability-is-break=on", "D4 A0:20 R0:25 D1", ""},
        {"regime=aetr", "D4 A0:45 D1", ""},   {"", "d4 a0:45 d1", ""},
        {"", "d4 a0:44 d1", "break:5:00:SI"},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_BREAK), cases);
}

TEST(daily_driving) {
    static const test_rule_case cases[] = {
        {"", "D9:59", ""},
        {"", "D10", ""},
        {"", "D10:01", "daily_driving:10:01:MI"},
        {"", "(D10 R14)*2 D8:59", ""},
        {"", "(D10 R14)*2 D9", ""},
        {"", "(D9:01 R14)*2 D9:01", "daily_driving:9:01:MI"},
        {"", "D11 R13 D10 R14 D10", "daily_driving:11:00:SI daily_driving:10:00:SI"},
        {"", "D10 O2", ""},
        {"", "D6 R7 D6", ""},
        {"", "D6 R6:59 D6", "daily_driving:12:00:VSI"},
        {"day-ends-at=daily-rest", "D6 R8:59 D6", "daily_driving:12:00:VSI"},
        {"day-ends-at=daily-rest", "D6 R9 D6", ""},
        {"day-ends-at=seven-in-window", "D6 W11 R8 D6", ""},
        {"day-ends-at=seven-in-window", "D6 W11:01 R8 D6", "daily_driving:12:00:VSI"},
        {"", "D10 R2 D0:30 F7 D0:30 R2 D10", ""},
        {"", "D8 R4:30 D8", "daily_driving:16:00:MSI"},
        {"", "@2022-05-16 D8 R4:30 D8", "daily_driving:16:00:VSI"},
        {"", "@2022-05-16 D8 R4:29 D8", "daily_driving:16:00:MSI"},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_DAILY_DRIVING), cases);
}

/* Two ten-hour days, then a third that starts on Sunday. */
TEST(the_week_of_a_ten_hour_day) {
    static const test_rule_case cases[] = {
        {"", "(D10 R14)*2 R111 D10", ""},
        {"", "(D10 R14)*2 R110:59 D10", "daily_driving:10:00:SI"},
        {"extension-week=start", "(D10 R14)*2 R119:59 D10", "daily_driving:10:00:SI"},
        {"extension-week=start", "(D10 R14)*2 R120 D10", ""},
        {"extension-week=end", "(D10 R14)*2 R110 D10", "daily_driving:10:00:SI"},
        {"extension-week=end", "(D10 R14)*2 R110:01 D10", ""},
        {"week-zone=Europe/Berlin", "(D10 R14)*2 R110 D10", ""},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_DAILY_DRIVING), cases);
}

TEST(weekly_and_fortnightly_driving) {
    static const test_rule_case cases[] = {
        {"", "(D10 R14)*5 D5:59", ""},
        {"", "(D10 R14)*5 D6", ""},
        {"", "(D10 R14)*5 D6:01", "weekly_driving:56:01:MI"},
        {"", "(D10 R14)*5 R42 D7", ""},
        {"", "(D10 R14)*5 R41:59 D7", "weekly_driving:56:01:MI"},
        {"week-zone=Europe/Berlin", "(D10 R14)*5 R41 D7", ""},
        /* The clocks go forward on that Sunday, so the week has 167 hours. */
        {"week-zone=Europe/London", "@2025-03-24 (D10 R14)*5 R41 D7", ""},
        {"week-zone=Europe/London", "@2025-03-24 (D10 R14)*5 R40:59 D7", "weekly_driving:56:01:MI"},
        {"", "(D10 R14)*5 R48 (D10 R14)*3 D9:59", ""},
        {"", "(D10 R14)*5 R48 (D10 R14)*4", ""},
        {"", "(D10 R14)*5 R48 (D10 R14)*4 D0:01", "fortnight_driving:90:01:MI"},
        {"", "((D10 R14)*5 R48)*3", "fortnight_driving:100:00:SI fortnight_driving:100:00:SI"},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_WEEKLY_DRIVING) | TL_RULE_BIT(TL_RULE_FORTNIGHT_DRIVING),
                 cases);
}

TEST(the_way_home) {
    static const struct {
        const char *options, *timeline;
        tl_rule rule;
        tl_article_12 fits;
    } cases[] = {
        {"", "D11 R24 W1", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_ONE_HOUR},
        {"", "D11 R23:59 W1", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_NONE},
        {"", "D11:01 R45 W1", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_NONE},
        {"", "D10 R0:30 D2 R45 W1", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_TWO_HOURS},
        {"", "D10 R0:30 D2:01 R45 W1", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_NONE},
        {"", "D10 R0:29 D2 R45 W1", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_NONE},
        {"", "D10 R0:30 D2 R44:59 W1", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_NONE},
        {"", "(D9 R15)*5 D9 R11 D3", TL_RULE_WEEKLY_DRIVING, TL_ARTICLE_12_ONE_HOUR},
        {"", "W15 D1 R24 W1", TL_RULE_DAILY_REST, TL_ARTICLE_12_ONE_HOUR},
        {"", "W14:30 R0:30 D2", TL_RULE_DAILY_REST, TL_ARTICLE_12_TWO_HOURS},
        {"regime=aetr", "D11", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_NONE},
        {"", "@2020-08-19 D11", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_NONE},
        {"", "@2020-08-20 D11", TL_RULE_DAILY_DRIVING, TL_ARTICLE_12_ONE_HOUR},
    };
    for (size_t i = 0; i < TL_COUNT(cases); i++) {
        tl_verdict verdict = test_judge(cases[i].options, cases[i].timeline, NULL);
        int matches = 0;
        for (size_t r = 0; r < verdict.rulings.count; r++) {
            const tl_ruling *ruling = &verdict.rulings.items[r];
            matches += ruling->finding.rule == cases[i].rule && ruling->article_12 == cases[i].fits;
        }
        if (matches != 1) {
            fail_msg("%s", cases[i].timeline);
        }
        tl_verdict_free(&verdict);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(breaks),
        cmocka_unit_test(split_breaks),
        cmocka_unit_test(availability_as_a_break),
        cmocka_unit_test(daily_driving),
        cmocka_unit_test(the_week_of_a_ten_hour_day),
        cmocka_unit_test(weekly_and_fortnightly_driving),
        cmocka_unit_test(the_way_home),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
