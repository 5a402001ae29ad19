/* Art. 8(6) to 8(9). */
#include "support/test.h"
#include "support/timeline.h"

#define WEEKLY_REST                                                                                \
    (TL_RULE_BIT(TL_RULE_WEEKLY_REST_LATE) | TL_RULE_BIT(TL_RULE_WEEKLY_REST_SHORT) |              \
     TL_RULE_BIT(TL_RULE_COMPENSATION))
#define COACH "service=occasional-passenger"
#define ABROAD "service=international-goods"

/* Whole weeks that end with their rest. Their daily rests of 11 hours can repay two. */
#define FIVE_DAYS "(W13 R11)*5 "
#define WEEK_24 FIVE_DAYS "W7 R11 W6 R24 "
#define WEEK_40 FIVE_DAYS "W8 R40 "
#define WEEK_45 FIVE_DAYS "W3 R45 "
#define WEEK_66 "(W13 R11)*4 W6 R66 "
#define WEEK_87 "(W13 R11)*3 W9 R87 "
#define TWELVE_DAYS "(W13 R11)*11 W7 R11 W6 "

TEST(six_days) {
    static const test_rule_case cases[] = {
        {"", FIVE_DAYS "W7 R11 W5:59 R45 W1", ""},
        {"", FIVE_DAYS "W7 R11 W6 R45 W1", ""},
        {"", FIVE_DAYS "W7 R11 W6:01 R45 W1", "weekly_rest_late:144:01:MI"},
        {"", FIVE_DAYS "W7 R11 W6 .", ""},
        {"", FIVE_DAYS "W7 R11 W9 .", "weekly_rest_late:147:00:SI"},
        {"", "!" FIVE_DAYS "W7 R11 W6:01", "weekly_rest_late:144:01:MI"},
        {"", WEEK_45 "(W13 R11)*14 " WEEK_45 "W1 .",
         "weekly_rest_late:459:00:VSI weekly_rest_short:11:00:VSI weekly_rest_short:11:00:VSI"},
        /* An extra rest starts the six days anew and leaves no debt. */
        {"", "(W10 R24 (W13 R11)*3 W17 R45)*6 W1 .", ""},
    };
    assert_cases(WEEKLY_REST, cases);
}

TEST(two_weeks) {
    static const test_rule_case cases[] = {
        {"", WEEK_45 WEEK_24 WEEK_66 "W1 .", ""},
        {"", WEEK_45 FIVE_DAYS "W7 R11 W6 R23:59 W0:01 " WEEK_45 "W1 .",
         "weekly_rest_short:23:59:MI"},
        {"", WEEK_45 FIVE_DAYS "W7 R11 W6 R20 W4 " WEEK_45 "W1 .", "weekly_rest_short:20:00:SI"},
        {"", WEEK_45 WEEK_24 FIVE_DAYS "W3:01 R44:59 " WEEK_66 "W1 .",
         "weekly_rest_short:44:59:MI"},
        {"", WEEK_45 WEEK_24 WEEK_40 WEEK_24 WEEK_87 "W1 .", "weekly_rest_short:40:00:SI"},
        /* A rest across Sunday midnight counts for whichever week needs it. */
        {"", WEEK_45 WEEK_24 FIVE_DAYS "W7 R11 W6 R66 (W13 R11)*3 W9 R45 W1 .", ""},
        {"", WEEK_45 WEEK_45 "(W13 R11)*4 W8 R70 W1 .", ""},
        {"", WEEK_45 "W10 R500 " WEEK_45 "W1 .", ""},
        {"regime=aetr", WEEK_45 "((w13 R11)*5 w8 R40)*3 " WEEK_66 "W1 .", ""},
        {"", WEEK_45 "((w13 R11)*5 w8 R40)*3 " WEEK_66 "W1 .", "weekly_rest_short:40:00:SI"},
    };
    assert_cases(WEEKLY_REST, cases);
}

/* The second week has no rest but the end of the first's, and the third's starts with it. */
TEST(one_long_rest_as_two) {
    static const test_rule_case cases[] = {
        {"", WEEK_45 FIVE_DAYS "W3 R69 " FIVE_DAYS "W7 R11 W6 R66 W1 .", ""},
        {"long-rest-counts-once=on", WEEK_45 FIVE_DAYS "W3 R69 " FIVE_DAYS "W7 R11 W6 R66 W1 .",
         "weekly_rest_short:11:00:VSI"},
        {"", WEEK_45 FIVE_DAYS "W3:01 R68:59 " FIVE_DAYS "W7 R11 W6 R66 W1 .",
         "weekly_rest_short:11:00:VSI"},
    };
    assert_cases(WEEKLY_REST, cases);
}

#define KEPT "no-debt-handover=on"

TEST(compensation) {
    static const test_rule_case cases[] = {
        {KEPT, WEEK_45 WEEK_40 WEEK_45 WEEK_45 "(W13 R11)*4 W22 R50 W1 .", ""},
        {KEPT, WEEK_45 WEEK_40 WEEK_45 WEEK_45 "(W13 R11)*4 W22:01 R49:59 W1 .",
         "compensation:5:00:"},
        {KEPT, WEEK_45 WEEK_40 WEEK_45 WEEK_45 WEEK_45 WEEK_66 "W1 .", "compensation:5:00:"},
        {KEPT " grade-compensation=on", WEEK_45 WEEK_40 "(" WEEK_45 ")*3 W1 .",
         "compensation:5:00:SI"},
        {"", WEEK_45 WEEK_40 "W1 .", "compensation:5:00:~"},
        /* In the last rest, nothing is pending once the deadline has passed. */
        {KEPT, WEEK_45 WEEK_40 WEEK_45 WEEK_45 FIVE_DAYS "W10 R37:59 .", "compensation:5:00:~"},
        {KEPT, WEEK_45 WEEK_40 WEEK_45 WEEK_45 FIVE_DAYS "W10 R38 .", ""},
        /* On a daily rest, in one block. */
        {KEPT, WEEK_45 WEEK_40 "W10 R14 (W13 R11)*4 W3 R45 (" WEEK_45 ")*2 W1 .", ""},
        {KEPT, WEEK_45 WEEK_40 "(W10:01 R13:59)*5 W3 R45 (" WEEK_45 ")*2 W1 .",
         "compensation:5:00:"},
        {KEPT " compensation-on-regular-rest=on",
         WEEK_45 WEEK_40 "W10 R14 (W13 R11)*4 W3 R45 (" WEEK_45 ")*2 W1 .", "compensation:5:00:"},
        /* The block must be complete when the third week ends. */
        {KEPT, WEEK_45 WEEK_40 WEEK_45 WEEK_45 "W10 R45 (W13 R11)*4 W12 R20 W1 .", ""},
        {KEPT, WEEK_45 WEEK_40 WEEK_45 WEEK_45 "W10 R45 (W13 R11)*4 W12:01 R20 W1 .",
         "compensation:5:00:"},
    };
    assert_cases(WEEKLY_REST, cases);
}

/* No look-back of fixed length decides these: the first week matters 200 weeks later. */
TEST(a_debt_handed_on) {
    static const test_rule_case cases[] = {
        {"", WEEK_45 WEEK_40 "(" WEEK_45 ")*200 " WEEK_66 "W1 .", ""},
        {"", WEEK_45 WEEK_40 "(" WEEK_45 ")*200 W1 .", "compensation:5:00:~"},
        {"", WEEK_45 WEEK_40 "(" WEEK_45 ")*200 " WEEK_24 WEEK_45 WEEK_66 "W1 .",
         "compensation:5:00:"},
        {"", WEEK_45 WEEK_45 "(" WEEK_45 ")*200 " WEEK_24 WEEK_45 WEEK_66 "W1 .", ""},
    };
    assert_cases(WEEKLY_REST, cases);
}

TEST(two_reduced_rests_abroad) {
    static const test_rule_case cases[] = {
        {ABROAD, WEEK_45 WEEK_45 WEEK_24 WEEK_24 WEEK_87 WEEK_45 "W1 .", ""},
        {ABROAD, WEEK_45 WEEK_45 WEEK_24 WEEK_24 "(W13 R11)*3 W9:01 R86:59 " WEEK_45 "W1 .",
         "compensation:42:00:VSI"},
        {ABROAD, WEEK_45 WEEK_45 WEEK_24 WEEK_24 "W1 .", "compensation:42:00:VSI~"},
        {ABROAD, WEEK_45 WEEK_24 WEEK_66 WEEK_24 WEEK_24 WEEK_87 WEEK_45 "W1 .",
         "weekly_rest_short:24:00:VSI"},
        {"", WEEK_45 WEEK_45 WEEK_24 WEEK_24 WEEK_87 WEEK_45 "W1 .", "weekly_rest_short:24:00:VSI"},
        {ABROAD " regime=aetr", WEEK_45 WEEK_45 WEEK_24 WEEK_24 WEEK_87 WEEK_45 "W1 .",
         "weekly_rest_short:24:00:VSI"},
        {ABROAD, "@2020-06-01 " WEEK_45 WEEK_45 WEEK_24 WEEK_24 WEEK_87 WEEK_45 "W1 .",
         "weekly_rest_short:24:00:VSI"},
    };
    assert_cases(WEEKLY_REST, cases);
}

TEST(twelve_day_tours) {
    static const test_rule_case cases[] = {
        {COACH, WEEK_45 TWELVE_DAYS "R90 W1 .", ""},
        {COACH, WEEK_45 TWELVE_DAYS "W0:01 R90 W1 .", "weekly_rest_late:288:01:MI"},
        {COACH, WEEK_45 TWELVE_DAYS "R69 W1 .", "compensation:21:00:~"},
        {COACH, WEEK_45 TWELVE_DAYS "R68:59 W1 .", "weekly_rest_short:68:59:MI"},
        {COACH, WEEK_45 TWELVE_DAYS "R45 W1 .", "weekly_rest_short:45:00:VSI"},
        {COACH, WEEK_45 "(W13 R11)*8 .", ""},
        {COACH, WEEK_45 WEEK_40 FIVE_DAYS "W7 R11 W9 R95 W1 .", "weekly_rest_late:147:00:SI"},
        {COACH, FIVE_DAYS "W7 R11 W7 R45 (W13 R11)*5 .", "weekly_rest_late:145:00:MI"},
        {"service=passenger", TWELVE_DAYS "R90 W1 .", "weekly_rest_late:288:00:VSI"},
        {COACH, "@2010-05-03 " TWELVE_DAYS "R90 W1 .", "weekly_rest_late:288:00:VSI"},
    };
    assert_cases(WEEKLY_REST, cases);
}

TEST(night_driving_on_a_tour) {
    static const test_rule_case cases[] = {
        {COACH, "D2:59 R11 " TWELVE_DAYS, ""},
        {COACH, "D3 R11 (W13 R11)*8", ""},
        {COACH, "D3:01 R11 (W13 R11)*8", "night_driving:3:01:SI"},
        {COACH, "D4:30 R11 (W13 R11)*8", "night_driving:4:30:VSI"},
        {COACH, "d4:30 R11 (W13 R11)*8", ""},
        {COACH, "D4:30 R11 (W13 R11)*4", ""},
        {COACH, "R6 D4 R11 (W13 R11)*8", ""},
        {COACH, "R5:59 D4 R11 (W13 R11)*8", "night_driving:4:00:SI"},
        {COACH, "R18 D4 R11 (W13 R11)*8", ""},
        {COACH, "R18:01 D4 R11 (W13 R11)*8", "night_driving:4:00:SI"},
        {COACH " zone=Europe/Berlin", "R18 D4 R11 (W13 R11)*8", "night_driving:4:00:SI"},
        {COACH, "@2013-12-02 D4 R11 (W13 R11)*8", ""},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_NIGHT_DRIVING), cases);
}

TEST(on_a_ferry) {
    static const test_rule_case cases[] = {
        {"", WEEK_45 FIVE_DAYS "W7 R11 W5 R8 D0:30 F8 D0:30 R8 " WEEK_66 "W1 .", ""},
        {"", WEEK_45 WEEK_24 FIVE_DAYS "W2 R19 D0:30 F8 D0:30 R18 " WEEK_66 "W1 .", ""},
        {"", WEEK_45 WEEK_24 FIVE_DAYS "W2 R19:01 D0:30 F7:59 D0:30 R18 " WEEK_66 "W1 .",
         "weekly_rest_short:44:59:MI"},
        {"regime=aetr", "(W13 R11)*4 R8 D0:30 F8 D0:30 R8 (W13 R11)*2 W1",
         "weekly_rest_late:170:00:VSI"},
        {"", "@2020-06-01 (W13 R11)*4 R8 D0:30 F8 D0:30 R8 (W13 R11)*2 W1",
         "weekly_rest_late:170:00:VSI"},
    };
    assert_cases(WEEKLY_REST, cases);
}

TEST(the_ledger_shows_where_a_debt_is_repaid) {
    tl_verdict verdict = test_judge("", WEEK_45 WEEK_24 WEEK_66 "W1 .", NULL);
    static const struct {
        tl_ledger_kind kind;
        int week, hours;
    } lines[] = {{TL_LEDGER_REGULAR, -1, 48},
                 {TL_LEDGER_REGULAR, 0, 45},
                 {TL_LEDGER_REDUCED, 1, 24},
                 {TL_LEDGER_REPAYMENT, 1, 21},
                 {TL_LEDGER_REGULAR, 2, 45}};
    require(verdict.ledger.count == TL_COUNT(lines));
    for (size_t i = 0; i < TL_COUNT(lines); i++) {
        assert_int_equal(verdict.ledger.items[i].kind, lines[i].kind);
        assert_int_equal(verdict.ledger.items[i].week, TEST_MONDAY + lines[i].week * TL_WEEK);
        assert_int_equal(verdict.ledger.items[i].seconds, lines[i].hours * TL_HOUR);
    }
    const tl_ledger_entry *reduced = &verdict.ledger.items[2];
    assert_int_equal(reduced->debt, TL_DEBT_REPAID);
    assert_int_equal(reduced->owed, 21 * TL_HOUR);
    assert_int_equal(reduced->due, TEST_MONDAY + 5 * TL_WEEK);
    assert_int_equal(reduced->repaid_at, verdict.ledger.items[3].start);
    tl_verdict_free(&verdict);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(six_days),
        cmocka_unit_test(two_weeks),
        cmocka_unit_test(one_long_rest_as_two),
        cmocka_unit_test(compensation),
        cmocka_unit_test(a_debt_handed_on),
        cmocka_unit_test(two_reduced_rests_abroad),
        cmocka_unit_test(twelve_day_tours),
        cmocka_unit_test(night_driving_on_a_tour),
        cmocka_unit_test(on_a_ferry),
        cmocka_unit_test(the_ledger_shows_where_a_debt_is_repaid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
