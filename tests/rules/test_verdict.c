/* Statuses, gaps, causes, ids, sentences and annotations. */
#include <string.h>

#include "base/random.h"
#include "support/test.h"
#include "support/timeline.h"

static const tl_ruling *only(const tl_verdict *verdict, tl_rule rule) {
    const tl_ruling *found = NULL;
    for (size_t i = 0; i < verdict->rulings.count; i++) {
        if (verdict->rulings.items[i].finding.rule == rule) {
            require(found == NULL);
            found = &verdict->rulings.items[i];
        }
    }
    require(found != NULL);
    return found;
}

TEST(gaps_are_read_both_ways) {
    static const test_rule_case cases[] = {
        {"", "D3 U0:45 D2", "break:5:00:SI?"},
        {"", "D3 S0:45 D2", "break:5:00:SI?"},
        {"", "D3 U0:44 D2", "break:5:00:SI"},
        {"", "D3 R0:20 U0:25 D2", "break:5:00:SI?"},
        {"", "D5 U1 D3", "break:5:00:SI"},
        {"", "D5 U1 D6", "break:5:00:SI break:6:00:VSI"},
        {"unknown=rest", "D3 U0:45 D2", ""},
        {"unknown=work", "D3 U0:45 D2", "break:5:00:SI"},
        {"", "!U100 D3 U100 .", ""},
        {"", "W10 U14 W10", "daily_rest:0:00:VSI?"},
        {"", "W10 U1000 W1", "daily_rest:0:00:VSI?"},
        {"", "W16 U8 W1", "daily_rest:8:00:MI"},
    };
    assert_cases(TL_RULE_BIT(TL_RULE_BREAK) | TL_RULE_BIT(TL_RULE_DAILY_REST), cases);
}

TEST(possible_findings_hang_on_their_gap) {
    tl_verdict verdict = test_judge("", "R6 D1 U0:05 D3 R12 D3 U0:10 W1 S0:50 D3", NULL);
    require(verdict.gaps.count == 1);
    assert_int_equal(verdict.gaps.items[0].finding_count, verdict.rulings.count);
    tl_text text = {0};
    tl_ruling_remarks(&verdict, only(&verdict, TL_RULE_BREAK), NULL, &text);
    assert_contains(tl_text_string(&text), "was work");
    assert_contains(tl_text_string(&text), "stopped from Tue 2025-03-04 02:15 to 03:05");
    tl_text_free(&text);
    tl_verdict_free(&verdict);
}

TEST(a_finding_names_the_one_that_it_follows_from) {
    static const struct {
        const char *timeline;
        tl_rule rule, cause;
        bool follows;
    } cases[] = {
        {"D8 W6 R6 D8", TL_RULE_DAILY_DRIVING, TL_RULE_DAILY_REST, true},
        {"D11 W3 R6 D8", TL_RULE_DAILY_DRIVING, TL_RULE_DAILY_REST, false},
        {"(D10 R14)*6 R24 (D8 R16)*4", TL_RULE_FORTNIGHT_DRIVING, TL_RULE_WEEKLY_DRIVING, true},
        {"(D10 R14)*6 R24 (D9 R15)*4", TL_RULE_FORTNIGHT_DRIVING, TL_RULE_WEEKLY_DRIVING, false},
        {"D7", TL_RULE_WT_BREAK, TL_RULE_BREAK, true},
        {"D4 W3", TL_RULE_WT_BREAK, TL_RULE_BREAK, false},
        {"(D10 W0:30 R13:30)*6", TL_RULE_WT_WEEKLY, TL_RULE_WEEKLY_DRIVING, true},
        {"(W13 R11)*5 W3 R45 (W13 R11)*7 W1 R45 (W13 R11)*6 .", TL_RULE_WEEKLY_REST_SHORT,
         TL_RULE_WEEKLY_REST_LATE, true},
    };
    for (size_t i = 0; i < TL_COUNT(cases); i++) {
        tl_verdict verdict = test_judge("", cases[i].timeline, NULL);
        const size_t follows = only(&verdict, cases[i].rule)->follows;
        if (cases[i].follows) {
            require(follows != TL_NO_INDEX);
            assert_ptr_equal(&verdict.rulings.items[follows], only(&verdict, cases[i].cause));
        } else {
            assert_true(follows == TL_NO_INDEX);
        }
        tl_verdict_free(&verdict);
    }
}

TEST(a_remark_says_in_words_what_the_other_finding_is) {
    tl_verdict verdict = test_judge("no-working-time=on", "D4 R1 D4 W5 R6 D4 R1 D4 W11", NULL);
    tl_text text = {0};
    for (size_t i = 0; i < verdict.rulings.count; i++) {
        tl_ruling_remarks(&verdict, &verdict.rulings.items[i], NULL, &text);
    }
    assert_contains(tl_text_string(&text),
                    "It follows from another finding: daily rest too short, from Mon 2025-03-03 "
                    "00:00 (daily_rest-20250303T0000-33a123e5).");
    assert_contains(tl_text_string(&text), "Its window comes straight after that of another");
    tl_text_free(&text);
    tl_verdict_free(&verdict);
}

TEST(an_id_outlasts_later_records) {
    tl_verdict early = test_judge("", "R6:02 D4:40 .", NULL);
    tl_verdict later = test_judge("", "R6:02 D5 R11 D5", NULL);
    const char *id = only(&early, TL_RULE_BREAK)->finding.id;
    assert_string_equal(id, "break-20250303T0602-33a123e5");
    require(tl_verdict_find(&later, id) != NULL);
    assert_int_equal(tl_verdict_find(&later, id)->finding.measured, 5 * TL_HOUR);
    tl_verdict_free(&early);
    tl_verdict_free(&later);
}

TEST(sentences_give_the_figures_and_articles_follow_the_regime) {
    static const struct {
        const char *options, *timeline;
        tl_rule rule;
        const char *article, *sentence;
    } cases[] = {
        {"", "R6:02 D2 R0:20 W0:11 D2:47", TL_RULE_BREAK, "561/2006 Art. 7",
         "Drove 4:47 between Mon 2025-03-03 06:02 and 11:20 with no valid break (the longest pause "
         "was 20 min); the limit is 4:30."},
        {"regime=aetr", "d22", TL_RULE_DAILY_REST, "AETR Art. 8(3)",
         "The longest rest within a crew's 30 hours from Mon 2025-03-03 00:00 was 8:00, from "
         "22:00; the minimum is 9:00."},
        {"regime=uk zone=Europe/Berlin", "R20 W11", TL_RULE_WT_NIGHT, "SI 2005/639 reg. 9",
         "Worked 11:00 between Mon 2025-03-03 21:00 and Tue 2025-03-04 08:00, 4:00 of it at night; "
         "the limit is 10:00."},
    };
    for (size_t i = 0; i < TL_COUNT(cases); i++) {
        tl_rule_settings rules = test_rule_settings(cases[i].options);
        tl_verdict verdict = test_judge(cases[i].options, cases[i].timeline, NULL);
        const tl_ruling *ruling = only(&verdict, cases[i].rule);
        tl_text text = {0};
        tl_ruling_sentence(&verdict, ruling, rules.zone, &text);
        assert_string_equal(tl_text_string(&text), cases[i].sentence);
        assert_string_equal(ruling->finding.article, cases[i].article);
        tl_text_free(&text);
        tl_verdict_free(&verdict);
        tl_rule_settings_free(&rules);
    }
}

static size_t count_with(const char *timeline, tl_annotation_kind kind, int64_t from, int64_t to,
                         tl_finding_status status) {
    tl_annotation note = {kind, TEST_MONDAY + from * TL_MINUTE, TEST_MONDAY + to * TL_MINUTE, 0,
                          ""};
    tl_verdict verdict = test_judge("no-working-time=on", timeline, &(tl_annotations){&note, 1, 1});
    size_t count = 0;
    for (size_t i = 0; i < verdict.rulings.count; i++) {
        count += verdict.rulings.items[i].finding.status == status;
    }
    tl_verdict_free(&verdict);
    return count;
}

TEST(annotations_fill_gaps_and_erase_nothing) {
    assert_int_equal(count_with("D3 U1 D2", TL_ANNOTATION_REST, 180, 225, TL_POSSIBLE), 0);
    assert_int_equal(count_with("D3 U1 D2", TL_ANNOTATION_REST, 180, 224, TL_POSSIBLE), 1);
    assert_int_equal(count_with("D3 U1 D2", TL_ANNOTATION_WORK, 0, 999, TL_INFRINGEMENT), 1);
    assert_int_equal(count_with("D3 U1 D2", TL_ANNOTATION_NOTE, 0, 999, TL_POSSIBLE), 1);
    assert_int_equal(count_with("D3 W1 D2", TL_ANNOTATION_LEAVE, 0, 999, TL_INFRINGEMENT), 1);
    assert_int_equal(count_with("D5", TL_ANNOTATION_DEROGATION, 0, 999, TL_INFRINGEMENT), 1);
}

TEST(of_each_open_point_one_reading_is_the_default) {
    tl_rule_settings rules = test_rule_settings("zone=Europe/Berlin");
    for (size_t i = 0; i < tl_interpretation_count; i++) {
        const bool is_first =
            i == 0 || strcmp(tl_interpretations[i].option, tl_interpretations[i - 1].option) != 0;
        tl_rule_settings copy = rules;
        assert_int_equal(tl_interpretation_apply(&tl_interpretations[i], &copy), !is_first);
        assert_false(tl_interpretation_apply(&tl_interpretations[i], &copy));
    }
    tl_rule_settings_free(&rules);
}

static void check_ruling(const tl_verdict *verdict, const tl_ruling *ruling) {
    const tl_finding *finding = &ruling->finding;
    assert_true(finding->start < finding->end);
    assert_true(tl_rule_sets_minimum(finding->rule) ? finding->measured < finding->limit
                                                    : finding->measured > finding->limit);
    assert_int_equal(ruling->gap != TL_NO_INDEX, finding->status == TL_POSSIBLE);
    assert_ptr_equal(tl_verdict_find(verdict, finding->id), ruling);
    int64_t counted = 0;
    for (size_t i = 0; i < ruling->part_count; i++) {
        const tl_part *part = &verdict->parts.items[ruling->first_part + i];
        counted += part->counted ? part->seconds : 0;
    }
    assert_true(counted == finding->measured || finding->rule == TL_RULE_WT_AVERAGE);
    tl_text text = {0};
    tl_ruling_sentence(verdict, ruling, NULL, &text);
    assert_true(text.length > 0 && text.bytes[text.length - 1] == '.');
    tl_text_free(&text);
}

TEST(any_timeline_gives_a_coherent_verdict) {
    static const char letters[] = "DDDWARRRRUSFOdar";
    static const int64_t longest[] = {30, 60, 300, 300, 900, 900, 4000};
    static const char *const options[] = {"", "service=occasional-passenger", "regime=aetr",
                                          "service=international-goods fixed-windows=on",
                                          "regime=uk unknown=work week-zone=Europe/London"};
    for (uint64_t seed = 0; seed < 300; seed++) {
        tl_random random = {seed};
        tl_text timeline = {0};
        tl_text_add(&timeline, "!");
        for (int64_t left = tl_random_between(&random, 1, 250); left > 0; left--) {
            const int64_t most = longest[tl_random_between(&random, 0, TL_COUNT(longest) - 1)];
            const char letter = letters[tl_random_between(&random, 0, sizeof letters - 2)];
            tl_text_printf(&timeline, "%c0:%d ", letter, (int)tl_random_between(&random, 1, most));
        }
        tl_text_add(&timeline, ".");
        tl_verdict verdict =
            test_judge(options[seed % TL_COUNT(options)], tl_text_string(&timeline), NULL);
        for (size_t i = 0; i < verdict.rulings.count; i++) {
            check_ruling(&verdict, &verdict.rulings.items[i]);
        }
        for (size_t i = 0; i < verdict.shifts.count; i++) {
            const tl_shift *shift = &verdict.shifts.items[i];
            assert_int_equal(shift->driving + shift->work + shift->availability + shift->breaks +
                                 shift->unrecorded,
                             shift->end - shift->start);
        }
        tl_verdict_free(&verdict);
        tl_text_free(&timeline);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gaps_are_read_both_ways),
        cmocka_unit_test(possible_findings_hang_on_their_gap),
        cmocka_unit_test(a_finding_names_the_one_that_it_follows_from),
        cmocka_unit_test(a_remark_says_in_words_what_the_other_finding_is),
        cmocka_unit_test(an_id_outlasts_later_records),
        cmocka_unit_test(sentences_give_the_figures_and_articles_follow_the_regime),
        cmocka_unit_test(annotations_fill_gaps_and_erase_nothing),
        cmocka_unit_test(of_each_open_point_one_reading_is_the_default),
        cmocka_unit_test(any_timeline_gives_a_coherent_verdict),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
