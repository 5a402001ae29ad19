/* Art. 8(2) to 8(5) and Art. 9. */
#include "support/test.h"
#include "support/timeline.h"

#define DAILY_REST TL_RULE_BIT(TL_RULE_DAILY_REST)
#define COACH "service=occasional-passenger"
#define THREE_REDUCED "(W15 R9)*3 "

TEST(regular_and_reduced) {
    static const test_rule_case cases[] = {
        {"", "W14:59 R9:01 W1", ""},
        {"", "W15 R9 W1", ""},
        {"", "W15:01 R12 W1", "daily_rest:8:59:MI"},
        {"", "W10 R8:59 W6", "daily_rest:8:59:MI"},
        {"", "A15:01", "daily_rest:8:59:MI"},
        {"", "W24", "daily_rest:0:00:VSI"},
        {"", THREE_REDUCED "W12:59 R11:01 W1", ""},
        {"", THREE_REDUCED "W13 R11 W1", ""},
        {"", THREE_REDUCED "W13:01 R12 W1", "daily_rest:10:59:MI"},
        {"", THREE_REDUCED "W13 R24 " THREE_REDUCED "W1", ""},
        {"", THREE_REDUCED "W13 R23:59 W15", "daily_rest:9:00:SI"},
        {"", "R120 " THREE_REDUCED "W15", "daily_rest:9:00:SI"},
        /* Nine hours need use no reduction where eleven follow in the same window. */
        {"", "W1 R9 W1 R11 " THREE_REDUCED "W1", ""},
    };
    assert_cases(DAILY_REST, cases);
}

TEST(split) {
    static const test_rule_case cases[] = {
        {"", THREE_REDUCED "W6 R3 W6 R9 W1", ""},
        {"", THREE_REDUCED "W6 R2:59 W6:01 R9 W1", "daily_rest:9:00:SI"},
        {"", THREE_REDUCED "W6 R3 W6:01 R9 W1", "daily_rest:8:59:MI"},
        {"", THREE_REDUCED "W6 R9 W5 R3 W2", "daily_rest:9:00:SI"},
        /* Art. 4(g) sets no upper limit to the first part. */
        {"", THREE_REDUCED "W3 R11 W1 R9 W13 R11 W1", ""},
        {"", THREE_REDUCED "W3 R11 W1:01 R9 W13 R11 W1", "daily_rest:9:00:SI"},
    };
    assert_cases(DAILY_REST, cases);
}

TEST(windows_after_a_missed_rest) {
    static const test_rule_case cases[] = {
        {"", "W50", "daily_rest:0:00:VSI daily_rest:0:00:VSI"},
        {"", "W20 R9 W15 R9 W1", "daily_rest:4:00:VSI"},
        {"", "W20 R8:59 W15 R9 W1", "daily_rest:4:00:VSI daily_rest:4:59:VSI"},
        {"fixed-windows=on", "W20 R9 W15 R9 W1", "daily_rest:4:00:VSI daily_rest:5:00:VSI"},
    };
    assert_cases(DAILY_REST, cases);
}

TEST(at_the_ends_of_the_records) {
    static const test_rule_case cases[] = {
        {"", "!W15 R9 W1", ""},
        {"", "!R0:01 W15 R9 W1", ""},
        {"", "W15 .", ""},
        {"", "W15:01 .", "daily_rest:8:59:MI~"},
        {"", "W16 R7:59 .", "daily_rest:8:00:MI~"},
        {"", "W16 R8 .", "daily_rest:8:00:MI"},
        {"", "!R100 .", ""},
        {"", "!U100 .", ""},
    };
    assert_cases(DAILY_REST, cases);
}

TEST(crews) {
    static const test_rule_case cases[] = {
        {"", "d10 a10:59 r9:01 w1", ""},
        {"", "(d10 a11 r9)*5 w1", ""},
        {"", "d10 a11:01 r9 w1", "daily_rest:8:59:MI"},
        {"", "D1 d9 a11 r9 w1", ""},
        {"", "D1:01 d8:59 a11 r9 w1", "daily_rest:3:00:VSI"},
        {"", "W3 d7 a11 r9 w1", ""},
        {"", "d10 a7 D1 r9 w1", "daily_rest:6:00:VSI"},
        {"", "d10 a11 r9 D1", ""},
        {"crew-rest-is-reduced=on", "(d10 a11 r9)*4 w1", "daily_rest:9:00:SI"},
        {"crew-rest-is-reduced=on", "(d10 a9 r11)*4 w1", ""},
    };
    assert_cases(DAILY_REST, cases);
}

TEST(ferries) {
    static const test_rule_case cases[] = {
        {"", "W12 R2 D0:30 F7 D0:30 R2 W9", ""},
        {"", "W11 R2 D0:30 F7 D0:31 R2 W9", "daily_rest:7:00:SI"},
        {"", "W12 R2 D0:30 F7 D0:30 R1:59 W9", "daily_rest:7:00:SI"},
        {"", "W12 R2 D0:10 F3 W0:10 F4 D0:10 R2 W9", "daily_rest:4:00:VSI"},
        {"", "W12 R2 D0:10 R0:05 D0:10 F7 D0:30 R2 W9", ""},
        {"", "W10 R3 W0:10 R7 W0:10 R1 W9", "daily_rest:7:00:SI"},
        /* The parts of a split rest share the two interruptions and the hour. */
        {"", "W5 R1 D0:30 F2 W6 R4 D0:30 F5 W9", ""},
        {"", "W5 R1 D0:30 F2 W5 R0:10 D0:20 F5 D0:10 R4 W9", ""},
        {"", "W5 R1 D0:31 F2 W5 R4 D0:30 F5 W9", "daily_rest:5:00:VSI"},
        {"", "W5 R1 D0:10 F1 D0:10 R1 W5 R4 D0:10 F5 W9", "daily_rest:5:00:VSI"},
    };
    assert_cases(DAILY_REST, cases);
}

#define DAY_AND_REST (DAILY_REST | TL_RULE_BIT(TL_RULE_DAILY_DRIVING))

TEST(a_stop_in_the_port_need_not_use_an_interruption) {
    static const test_rule_case cases[] = {
        {"", "W10 R0:05 D0:10 R3 D0:10 F9 D0:10 R3 W15 R9 W1", ""},
        {"", "W10 R0:05 D0:10 R3 D0:10 F9 D0:10 R3 W15:01 R9 W1", "daily_rest:8:59:MI"},
        {"", "W10 R0:05 D0:10 R3 D0:10 F9 D0:10 R3 W15 .", ""},
        {"", "W6 R2 D0:10 F15:40 D0:05 R0:05 D0:05 R3 W15 R9 W1", ""},
        /* The rest ashore is better kept as the first part of the next day's. */
        {"", THREE_REDUCED "W9 F11 D0:20 R3 W8 R4 D0:10 F5 W1", ""},
        {"", "W9 F9 D0:20 R3 W11 R4 D0:10 F5 W1", ""},
        /* Here the later reading would put ten minutes on a full day, and is not needed. */
        {"", "D10 R2 D0:10 F9 D0:10 R2 D0:20 R0:01 D9 R11 W1", ""},
        {"", "D10 R2 D0:10 F9 D0:10 R2 D0:20 R0:01 D1 .", ""},
    };
    assert_cases(DAY_AND_REST, cases);
}

TEST(a_ferry_rest_that_ends_late_is_still_one_rest) {
    static const test_rule_case cases[] = {
        {"", "W12:01 R2 D0:30 F7 D0:30 R2 W9", "daily_rest:10:59:MI"},
        {"", "D9 W5 R4 D0:10 F1:30 D0:10 R5:30 D9 W6 R9 W1", "daily_rest:9:40:SI"},
        {"", "D9 W11 R2 D0:10 F6 D0:10 R3 D9 W6 R9 W1", "daily_rest:2:00:VSI"},
        {"", "W15:30 R8 D0:10 F3 W1", "daily_rest:8:00:MI"},
        {"fixed-windows=on", "D9 W11 R2 D0:10 F6 D0:10 R3 D9 W6 R9 W1",
         "daily_rest:2:00:VSI daily_rest:4:10:VSI"},
    };
    assert_cases(DAY_AND_REST, cases);
}

TEST(no_reading_is_taken_that_is_harsher_than_the_first) {
    static const test_rule_case cases[] = {
        /* Joined to the pieces before it, the ferry's rest would open a window too early. */
        {"", "W15:05 R6 W0:40 R2:10 F3 D0:30 R8:30 W15 R9 W1", "daily_rest:6:00:VSI"},
        {"", "W17:05 R3:10 D0:10 R6:10 D0:10 F1:40 D0:40 R6:55 W7:30", "daily_rest:3:35:VSI"},
        /* The same week has the first of these, and the next needs its late rest joined. */
        {"", "W15:05 R6 W0:40 R2:10 F3 D0:30 R8:30 W15 R45 W12:01 R2 D0:30 F7 D0:30 R2 W9",
         "daily_rest:6:00:VSI daily_rest:10:59:MI"},
    };
    assert_cases(DAY_AND_REST, cases);
}

TEST(working_time_decides_between_readings_that_are_otherwise_equal) {
    static const test_rule_case cases[] = {
        {"", "A15:30 R9 W0:30 F2 W5 R1 W5", "daily_rest:8:30:MI"},
        /* The class is the same either way, so the first reading stands. */
        {"", "A15:30 R9 W0:30 F2 W5 R1 W5:01", "daily_rest:8:30:MI wt_night:10:31:"},
    };
    assert_cases(DAY_AND_REST | TL_RULE_BIT(TL_RULE_WT_NIGHT), cases);
}

TEST(records_that_end_on_a_ferry) {
    static const test_rule_case cases[] = {
        {"", "D10 W2 R4 D0:10 F3 .", ""},
        {"", "W12 R2 D0:10 F5 D0:10 .", ""},
        {"", "W5 R3 W6 R4 D0:10 F1 .", ""},
        {"", "W13 R4 D0:10 F3 .", "daily_rest:10:50:MI~"},
    };
    assert_cases(DAY_AND_REST, cases);
}

TEST(twenty_five_hours_on_a_coach_tour) {
    static const test_rule_case cases[] = {
        {COACH, "D7 W9 R9 (W10 R14)*5", ""},
        {COACH, "D7:01 W8:59 R9 (W10 R14)*5", "daily_rest:8:00:MI"},
        {COACH, "D7 W9:01 R9 (W10 R14)*5", "daily_rest:8:59:MI"},
        {COACH, "W16 R9 (W10 R14)*4", "daily_rest:8:00:MI"},
        {COACH, "(W16 R9)*2 (W10 R14)*4", "daily_rest:8:00:MI"},
        {COACH, "(W16 R9)*2 (W10 R14)*6", ""},
        {COACH, "(W16 R9)*3 (W10 R14)*6", "daily_rest:8:00:MI"},
        {COACH, THREE_REDUCED "W14 R11 (W10 R14)*2", ""},
        /* Only the first day could use it, and it frees a reduction for the fourth. */
        {COACH, "W14 R11 (D8 W7 R9)*3 (W10 R14)*2", ""},
        {COACH, "(W14 R11)*2 (D8 W7 R9)*3 (W10 R14)*3", ""},
        {COACH, "(W14 R11)*2 (D8 W7 R9)*4 (W10 R14)*2", "daily_rest:9:00:SI"},
        {COACH, "W14 R11 (D8 W7 R9)*2 W16 R9 (W10 R14)*4", ""},
        {COACH, "@2024-05-13 W16 R9 (W10 R14)*5", "daily_rest:8:00:MI"},
        {COACH " regime=uk", "W16 R9 (W10 R14)*5", "daily_rest:8:00:MI"},
        {"", "W16 R9 (W10 R14)*5", "daily_rest:8:00:MI"},
    };
    assert_cases(DAILY_REST, cases);
}

TEST(a_short_rest_that_runs_into_the_next_window_is_no_part_of_a_split_rest) {
    tl_verdict verdict = test_judge("", "W17:03 R7 W10 R11 W1", NULL);
    require(verdict.shifts.count == 3);
    assert_int_equal(verdict.shifts.items[0].rest_kind, TL_REST_TOO_SHORT);
    assert_int_equal(verdict.shifts.items[1].rest_kind, TL_REST_REGULAR);
    tl_verdict_free(&verdict);
}

TEST(each_shift_names_its_rest) {
    tl_verdict verdict = test_judge(
        "", "W1 D2 A1 R1 U1 W7 R11 W15 R9 W6 R3 W6 R9 d20 r9 W12 R2 W1 F9 W17 R7 W5 R24 W1 R2 .",
        NULL);
    static const tl_rest_kind kinds[] = {TL_REST_REGULAR, TL_REST_REDUCED,   TL_REST_SPLIT,
                                         TL_REST_CREW,    TL_REST_FERRY,     TL_REST_TOO_SHORT,
                                         TL_REST_WEEKLY,  TL_REST_UNFINISHED};
    require(verdict.shifts.count == TL_COUNT(kinds));
    for (size_t i = 0; i < TL_COUNT(kinds); i++) {
        assert_int_equal(verdict.shifts.items[i].rest_kind, kinds[i]);
    }
    const tl_shift *first = &verdict.shifts.items[0];
    const int64_t totals[] = {first->driving, first->work,       first->availability,
                              first->breaks,  first->unrecorded, first->night};
    const int64_t hours[] = {2, 8, 1, 1, 1, 3};
    for (size_t i = 0; i < TL_COUNT(totals); i++) {
        assert_int_equal(totals[i], hours[i] * TL_HOUR);
    }
    tl_verdict_free(&verdict);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(regular_and_reduced),
        cmocka_unit_test(split),
        cmocka_unit_test(windows_after_a_missed_rest),
        cmocka_unit_test(at_the_ends_of_the_records),
        cmocka_unit_test(crews),
        cmocka_unit_test(ferries),
        cmocka_unit_test(a_stop_in_the_port_need_not_use_an_interruption),
        cmocka_unit_test(a_ferry_rest_that_ends_late_is_still_one_rest),
        cmocka_unit_test(no_reading_is_taken_that_is_harsher_than_the_first),
        cmocka_unit_test(working_time_decides_between_readings_that_are_otherwise_equal),
        cmocka_unit_test(records_that_end_on_a_ferry),
        cmocka_unit_test(twenty_five_hours_on_a_coach_tour),
        cmocka_unit_test(a_short_rest_that_runs_into_the_next_window_is_no_part_of_a_split_rest),
        cmocka_unit_test(each_shift_names_its_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
