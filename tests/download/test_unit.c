/* Units spelt out from the regulation's layouts, without the simulator's writer. */
#include <string.h>

#include "download/audit.h"
#include "simulate/packing.h"
#include "support/downloads.h"
#include "support/test.h"

#define CARD "01 0D '%s'"
#define FIRST_CARD "1111111111111100"
#define SECOND_CARD "2222222222222200"

static tl_text first_generation_unit(unsigned clock) {
    tl_text unit = {0};
    test_put_hex(&unit,
                 "7601 00*388 'VIN00000000000001' 0D 01'%-13s' %08X 00*8 00 00*58 00 00 00*128",
                 "B-XY 1", clock);
    return unit;
}

static void put_insertion(tl_text *out, const char *card, int slot, unsigned start, unsigned end) {
    test_put_hex(out, "01'%-35s' 01 20*35 " CARD " 70000000 %08X 0003E8 %02X %08X FFFFFF 00*20",
                 "SURNAME", card, start, slot, end);
}

/* `insertions` may be NULL. */
static void put_day(tl_text *unit, int day, const tl_text *insertions, const char *changes) {
    tl_text words = {0};
    test_put_changes(&words, changes);
    test_put_hex(unit, "7602 %08X %06X %04zX", TEST_AT(day + 1, 0, 0) - 1, 1100 + day,
                 insertions != NULL ? insertions->length / 129 : 0);
    tl_pack_text(unit, insertions != NULL ? insertions : &(tl_text){0});
    test_put_hex(unit, "%04zX", words.length / 2);
    tl_pack_text(unit, &words);
    test_put_hex(unit, "00 0000 00*128");
    tl_text_free(&words);
}

TEST(each_slot_goes_to_the_card_that_is_in_it) {
    tl_text unit = first_generation_unit(TEST_AT(1, 2, 0));
    tl_text insertions = {0};
    put_insertion(&insertions, FIRST_CARD, 0, TEST_AT(0, 6, 0) + 20, UINT32_MAX);
    put_insertion(&insertions, SECOND_CARD, 1, TEST_AT(0, 7, 0), TEST_AT(0, 8, 0) + 10);
    put_day(&unit, 0, &insertions,
            "00:00 Rp, 00:00 Rp2, 05:00 Dp, 05:00 Ap2, 06:00 D, 07:00 Dc, 07:00 Ac2, 08:00 R, "
            "08:00 Rp2");
    insertions.length = 129;
    put_day(&unit, 1, &insertions, "00:00 R, 01:00 W, 00:00 Rp2");
    tl_fleet fleet = test_read_download(&unit, NULL);
    assert_string_equal(test_describe_minutes(&fleet, "").text,
                        "03 00:00-05:00 rest @B-XY 1\n03 05:00-06:00 driving @B-XY 1\n");
    assert_string_equal(test_describe_minutes(&fleet, "D-11111111111111").text,
                        "03 06:00-07:00 driving @B-XY 1\n"
                        "03 07:00-08:00 driving crew @B-XY 1\n"
                        "03 08:00-01:00 rest @B-XY 1\n"
                        "04 01:00-02:00 work @B-XY 1\n");
    assert_string_equal(test_describe_minutes(&fleet, "D-22222222222222").text,
                        "03 07:00-08:00 availability slot2 crew @B-XY 1\n");
    assert_string_equal(fleet.tracks.items[1]->holder, "SURNAME");
    assert_int_equal(fleet.notices.count, 0);
    tl_fleet_free(&fleet);
    tl_text_free(&insertions);
    tl_text_free(&unit);
}

TEST(a_day_with_no_entries_is_not_rest_and_a_missing_one_is_told) {
    tl_text unit = first_generation_unit(TEST_AT(9, 0, 0));
    put_day(&unit, 0, NULL, "");
    put_day(&unit, 2, NULL, "00:00 W");
    tl_fleet fleet = test_read_download(&unit, NULL);
    assert_int_equal(fleet.sources.items[0].status, TL_SOURCE_WHOLE);
    assert_string_equal(test_describe_minutes(&fleet, "").text, "05 00:00-00:00 work @B-XY 1\n");
    assert_contains(fleet.notices.items[0].message, "no activity data on 1 day from 2025-03-03");
    assert_contains(fleet.notices.items[1].message,
                    "days between 2025-03-03 and 2025-03-05 are missing");
    assert_contains(fleet.notices.items[2].message, "for 24:00 h a card was inserted whose number");
    tl_fleet_free(&fleet);
    tl_text_free(&unit);
}

TEST(a_wrong_count_invents_no_activity) {
    for (int count = 0; count < 256; count++) {
        tl_text unit = first_generation_unit(TEST_AT(9, 0, 0));
        const size_t count_at = unit.length + 12;
        put_day(&unit, 0, NULL, "00:00 Rp, 06:00 Dp, 07:00 Wp, 00:00 Rp2");
        put_day(&unit, 1, NULL, "00:00 Ap, 00:00 Rp2");
        unit.bytes[count_at] = (char)count;
        tl_fleet fleet = test_read_download(&unit, NULL);
        assert_int_equal(fleet.sources.items[0].status,
                         count == 4 ? TL_SOURCE_WHOLE : TL_SOURCE_DAMAGED);
        for (size_t i = 0; fleet.tracks.count > 0 && i < fleet.tracks.items[0]->records.count;
             i++) {
            const tl_period *period = &fleet.tracks.items[0]->records.items[i].period;
            const tl_time limits[TL_ACTIVITY_COUNT][2] = {
                [TL_REST] = {TEST_AT(0, 0, 0), TEST_AT(0, 6, 0)},
                [TL_DRIVING] = {TEST_AT(0, 6, 0), TEST_AT(0, 7, 0)},
                [TL_WORK] = {TEST_AT(0, 7, 0), TEST_AT(1, 0, 0)},
                [TL_AVAILABILITY] = {TEST_AT(1, 0, 0), TEST_AT(2, 0, 0)}};
            assert_true(period->start >= limits[period->state.activity][0] &&
                        period->end <= limits[period->state.activity][1]);
        }
        tl_fleet_free(&fleet);
        tl_text_free(&unit);
    }
}

TEST(events_overspeed_and_the_workshop_become_marks) {
    tl_text unit = first_generation_unit(TEST_AT(9, 0, 0));
    test_put_hex(&unit, "7603 01 35 00 %08X %08X FF*72  02", TEST_AT(0, 1, 0), TEST_AT(0, 1, 5));
    for (int purpose = 1; purpose <= 2; purpose++) {
        test_put_hex(&unit, "08 %02X %08X %08X " CARD " FF*54 01", purpose, TEST_AT(0, 2, 0),
                     TEST_AT(0, 2, 9), FIRST_CARD);
    }
    test_put_hex(&unit, "00*9 01 07 04 %08X %08X 68 61 " CARD " 01", TEST_AT(0, 3, 0),
                 TEST_AT(0, 3, 2), FIRST_CARD);
    test_put_hex(&unit, "01 %08X %08X 00*90  00*128", TEST_AT(0, 4, 7), TEST_AT(0, 4, 0));
    test_put_hex(&unit, "7605 00*116 00*20 01 04 00*162 %08X 00*128", TEST_AT(300, 0, 0));
    tl_fleet fleet = test_read_download(&unit, NULL);
    tl_text marks = {0};
    for (size_t i = 0; i < fleet.marks.count; i++) {
        const tl_mark *mark = &fleet.marks.items[i];
        tl_text_printf(&marks, "%s %d '%s' '%s' %d\n", tl_minute_label(mark->end).text,
                       (int)mark->value, mark->text, mark->driver,
                       mark->kind == TL_MARK_CALIBRATION_DUE);
        assert_string_equal(mark->vehicle, "B-XY 1");
    }
    assert_string_equal(marks.bytes,
                        "2025-03-03T01:05Z 0 'motion sensor fault' '' 0\n"
                        "2025-03-03T02:09Z 0 'power supply interrupted' 'D-11111111111111' 0\n"
                        "2025-03-03T03:02Z 104 'overspeed' 'D-11111111111111' 0\n"
                        "2025-03-03T04:00Z 0 'clock set back by 0:07 h' '' 0\n"
                        "2025-03-12T00:00Z 0 '' '' 0\n"
                        "2025-12-28T00:00Z 0 '' '' 1\n");
    tl_text_free(&marks);
    tl_fleet_free(&fleet);
    tl_text_free(&unit);
}

TEST(second_generation_arrays_go_by_their_declared_size) {
    tl_text unit = {0};
    test_put_hex(&unit, "7600 0202  7631 0B 000E 0001 01'%-13s' 08 0040 0001 00*64", "B-XY 2");
    test_put_hex(&unit, "7611 80 0002 0001 7632 08 0040 0001 00*64");
    test_put_hex(&unit, "7632 06 0004 0001 %08X  29 0002 0001 1800", TEST_AT(0, 0, 0));
    test_put_hex(&unit, "0D 0085 0001 00*72 " CARD " 02 70000000 %08X 0003E8 00 %08X 0003E9 00*23",
                 FIRST_CARD, TEST_AT(0, 6, 0), TEST_AT(0, 7, 0));
    test_put_hex(&unit, "01 0002 0003");
    test_put_changes(&unit, "00:00 Rp, 06:00 D, 07:00 Rp");
    test_put_hex(&unit, "22 0037 0001 " CARD " 02 FF*19 0D 1F %08X 00*8 0003E8", FIRST_CARD,
                 TEST_AT(0, 6, 30));
    test_put_hex(&unit, "08 0040 0001 00*64  7634 12 0040 0001 %08X 50*60 08 0040 0001 00*64  7600",
                 TEST_AT(0, 6, 0));
    assert_true(tl_download_recognise((const uint8_t *)unit.bytes, 16));
    tl_fleet fleet = test_read_download(&unit, NULL);
    assert_string_equal(fleet.sources.items[0].problem, "");
    assert_string_equal(test_describe_minutes(&fleet, "D-11111111111111").text,
                        "03 06:00-07:00 driving @B-XY 2\n");
    assert_string_equal(
        test_describe_notices(&fleet).text,
        "unknown_block: made.ddd byte 94: block 11 is not known and was skipped\n"
        "unknown_block: made.ddd byte 183: records of type 29 are not known and were skipped\n");
    assert_int_equal(fleet.marks.count, 1);
    assert_string_equal(fleet.marks.items[0].text, "LT");
    assert_int_equal(fleet.vehicles.items[0]->speeds.items[0].sum, 60 * 8000);
    tl_fleet_free(&fleet);
    tl_text_free(&unit);
}

/* Frees `unit`. */
static tl_audit audit_of(tl_text *unit, tl_minute_rule rule, int64_t shift) {
    tl_download download;
    tl_audit audit;
    require(tl_download_parse((const uint8_t *)unit->bytes, unit->length, &download) &&
            tl_audit_unit(&download, rule, shift, &audit));
    assert_null(tl_download_note(&download, TL_NOTE_DAMAGE));
    tl_download_free(&download);
    tl_text_free(unit);
    return audit;
}

TEST(a_trace_bears_unaligned_overlapping_and_blank_blocks) {
    tl_text unit = first_generation_unit(TEST_AT(9, 0, 0));
    const unsigned start = TEST_AT(0, 6, 0);
    test_put_hex(&unit, "7604 0005 00*64 %08X 0A*60 %08X 14*59 FF %08X 1E*60 FF*64 00*128",
                 start + 10, start + 40, start + 305);
    tl_audit audit = audit_of(&unit, TL_MINUTE_RULE_STANDARD, 0);
    static const int wanted[][2] = {{9, TL_NO_KMH}, {10, 10},        {39, 10},  {40, 20},
                                    {98, 20},       {99, TL_NO_KMH}, {100, 0},  {200, 0},
                                    {304, 0},       {305, 30},       {364, 30}, {365, TL_NO_KMH}};
    for (size_t i = 0; i < TL_COUNT(wanted); i++) {
        assert_int_equal(tl_trace_speed(&audit.trace, start + wanted[i][0]), wanted[i][1]);
    }
    assert_int_equal(audit.compared, 0);
    tl_audit_free(&audit);
}

/* 06:00 is driven, 06:01 has 10 s, 06:02 has no block, 06:03 has 3 s, and 06:04 and 06:06 are
 * driven. The next day has a block but no entries, and the one after has no record at all. */
static tl_text audited_unit(void) {
    tl_text unit = first_generation_unit(TEST_AT(9, 0, 0));
    put_day(&unit, 0, NULL,
            "00:00 Dp, 06:01 Wp, 06:02 Dp, 06:03 Wp, 06:04 Dp, 06:05 Rp, 06:06 Dp, 06:07 Rp");
    put_day(&unit, 1, NULL, "");
    test_put_hex(&unit,
                 "7604 0007 %08X 32*60 %08X 32*10 00*50 %08X 05*3 00*57 %08X 32*60 %08X 32*60 %08X "
                 "32*60 %08X 32*60 00*128",
                 TEST_AT(0, 6, 0), TEST_AT(0, 6, 1), TEST_AT(0, 6, 3), TEST_AT(0, 6, 4),
                 TEST_AT(0, 6, 6), TEST_AT(1, 6, 0), TEST_AT(2, 6, 0));
    return unit;
}

TEST(the_audit_compares_what_both_cover) {
    tl_text unit = audited_unit();
    tl_audit audit = audit_of(&unit, TL_MINUTE_RULE_STANDARD, 0);
    assert_int_equal(audit.start, TEST_AT(0, 6, 0));
    assert_int_equal(audit.compared, 18 * 60);
    assert_int_equal(audit.with_movement, 4);
    assert_int_equal(audit.recorded_driving, 4);
    assert_int_equal(audit.differences.count, 2);
    const tl_audit_difference *differences = audit.differences.items;
    assert_true(differences[0].minute == TEST_AT(0, 6, 2) &&
                differences[0].recorded == TL_DRIVING && differences[0].recomputed == TL_STOPPED);
    assert_true(differences[1].minute == TEST_AT(0, 6, 5) && differences[1].recorded == TL_REST &&
                differences[1].ground == TL_DECIDED_NEIGHBOURS);
    assert_int_equal(audit.totals[TL_MINUTE_RULE_STANDARD].driving, 4);
    assert_int_equal(audit.totals[TL_MINUTE_RULE_PRE_2011].driving, 5);
    assert_true(tl_audit_is_closest(&audit, TL_MINUTE_RULE_STANDARD));
    assert_false(tl_audit_is_closest(&audit, TL_MINUTE_RULE_PRE_2011));
    tl_audit_free(&audit);
}

TEST(the_audit_follows_the_chosen_rule_and_shift) {
    tl_text unit = audited_unit();
    tl_audit audit = audit_of(&unit, TL_MINUTE_RULE_PRE_2011, 0);
    assert_int_equal(audit.differences.count, 3);
    assert_int_equal(audit.differences.items[0].ground, TL_DECIDED_ANY_DRIVING);
    tl_audit_free(&audit);
    unit = audited_unit();
    audit = audit_of(&unit, TL_MINUTE_RULE_STANDARD, 120);
    assert_int_equal(audit.start, TEST_AT(0, 6, 2));
    assert_int_equal(audit.differences.items[0].minute, TEST_AT(0, 6, 4));
    tl_audit_free(&audit);
}

TEST(driving_that_an_overwritten_neighbour_may_explain_is_not_compared) {
    for (int next_moves = 0; next_moves <= 1; next_moves++) {
        tl_text unit = first_generation_unit(TEST_AT(9, 0, 0));
        put_day(&unit, 0, NULL, next_moves ? "00:00 Dp" : "00:00 Dp, 06:01 Rp");
        test_put_hex(&unit, "7604 0002 %08X 32*10 00*50 %08X %s*60 00*128", TEST_AT(0, 6, 0),
                     TEST_AT(0, 6, 1), next_moves ? "32" : "00");
        tl_audit audit = audit_of(&unit, TL_MINUTE_RULE_STANDARD, 0);
        assert_int_equal(audit.compared, next_moves ? 1 : 2);
        assert_int_equal(audit.differences.count, next_moves ? 0 : 1);
        tl_audit_free(&audit);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_slot_goes_to_the_card_that_is_in_it),
        cmocka_unit_test(a_day_with_no_entries_is_not_rest_and_a_missing_one_is_told),
        cmocka_unit_test(a_wrong_count_invents_no_activity),
        cmocka_unit_test(events_overspeed_and_the_workshop_become_marks),
        cmocka_unit_test(second_generation_arrays_go_by_their_declared_size),
        cmocka_unit_test(a_trace_bears_unaligned_overlapping_and_blank_blocks),
        cmocka_unit_test(the_audit_compares_what_both_cover),
        cmocka_unit_test(the_audit_follows_the_chosen_rule_and_shift),
        cmocka_unit_test(driving_that_an_overwritten_neighbour_may_explain_is_not_compared),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
