/* Cards spelt out from the regulation's layouts, without the simulator's writer. */
#include <string.h>

#include "download/json.h"
#include "simulate/packing.h"
#include "support/downloads.h"
#include "support/test.h"

#define DRIVER "FIN-12345678901234"

enum {
    RING_SIZE = 200,
    SECOND = TL_APPENDIX_SECOND_GENERATION
};

/* Frees `value`. */
static void put_block(tl_text *card, int id, int appendix, tl_text *value) {
    test_put_hex(card, "%04X %02X %04zX", id, appendix, value->length);
    tl_pack_text(card, value);
    tl_text_free(value);
}

#define PUT_BLOCK(card, id, appendix, ...)                                                         \
    do {                                                                                           \
        tl_text value = {0};                                                                       \
        test_put_hex(&value, __VA_ARGS__);                                                         \
        put_block(card, id, appendix, &value);                                                     \
    } while (0)

static void put_head(tl_text *card, int type, const char *number) {
    PUT_BLOCK(card, 0x0002, 0, "00*25");
    PUT_BLOCK(card, 0x0501, 0, "%02X 0000 0C 18 35D0 00C8 70", type);
    PUT_BLOCK(card, 0x0520, 0,
              "12 '%s' 01 20*35 5E0BE100 5E0BE100 70000000 02 A3'%-34s' 01'%-35s' 19800229 'fi'",
              number, "-SURNAME", "FIRST");
}

static tl_text driver_card(void) {
    tl_text card = {0};
    put_head(&card, 1, "1234567890123400");
    return card;
}

/* A day for each text up to NULL, from TEST_MONDAY; "" is a date with no record. The oldest starts
 * at `start` in the ring. Gives the ring's offset in the card. */
static size_t put_ring(tl_text *card, int appendix, size_t start, const char *const *days) {
    tl_text records = {0};
    size_t newest = 0;
    for (int day = 0; days[day] != NULL; day++) {
        tl_text changes = {0};
        test_put_changes(&changes, days[day]);
        if (changes.length > 0) {
            const size_t previous_length = records.length - newest;
            newest = records.length;
            test_put_hex(&records, "%04zX %04zX %08X 0001 0064", previous_length,
                         12 + changes.length, TEST_AT(day, 0, 0));
            tl_pack_text(&records, &changes);
        }
        tl_text_free(&changes);
    }
    tl_text value = {0};
    test_put_hex(&value, "%04zX %04zX 1A*%d", start, (start + newest) % RING_SIZE,
                 RING_SIZE); /* stale driving */
    for (size_t i = 0; i < records.length; i++) {
        value.bytes[4 + (start + i) % RING_SIZE] = records.bytes[i];
    }
    put_block(card, 0x0504, appendix, &value);
    tl_text_free(&records);
    return card->length - RING_SIZE;
}

#define DAYS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Frees `card`. */
static void expect(tl_text *card, const char *minutes, const char *notices) {
    tl_fleet fleet = test_read_download(card, NULL);
    assert_string_equal(fleet.sources.items[0].problem, "");
    assert_string_equal(test_describe_minutes(&fleet, DRIVER).text, minutes);
    assert_string_equal(test_describe_notices(&fleet).text, notices);
    tl_fleet_free(&fleet);
    tl_text_free(card);
}

static void expect_damage(tl_text *card, const char *minutes, const char *problem) {
    tl_fleet fleet = test_read_download(card, NULL);
    assert_int_equal(fleet.sources.items[0].status, TL_SOURCE_DAMAGED);
    assert_contains(fleet.sources.items[0].problem, problem);
    assert_string_equal(test_describe_minutes(&fleet, DRIVER).text, minutes);
    tl_fleet_free(&fleet);
    tl_text_free(card);
}

TEST(manual_entries_are_not_crew_and_unknown_is_not_rest) {
    tl_text card = driver_card();
    put_ring(&card, 0, 0, DAYS("00:00 Rp, 05:00 Wcp2, 06:00 D, 07:00 Ac2, 08:00 Dc, 09:00 Wp"));
    expect(&card,
           "03 05:00-06:00 work manual\n"
           "03 06:00-07:00 driving\n"
           "03 07:00-08:00 availability slot2 crew\n"
           "03 08:00-09:00 driving crew\n",
           "");
}

TEST(a_missing_day_is_unknown_and_the_newest_is_not_stretched) {
    tl_text card = driver_card();
    put_ring(&card, 0, 0, DAYS("00:00 U, 22:00 R", "", "00:00 R, 06:00 D"));
    expect(&card, "03 22:00-00:00 rest\n05 00:00-06:00 rest\n05 06:00-06:01 driving\n", "");
}

TEST(a_ring_may_wrap_at_any_byte) {
    for (size_t start = RING_SIZE - 40; start < RING_SIZE; start++) {
        tl_text card = driver_card();
        put_ring(&card, 0, start, DAYS("00:00 U, 06:00 D, 07:00 R", "00:00 R, 05:00 W, 05:30 U"));
        expect(&card, "03 06:00-07:00 driving\n03 07:00-05:00 rest\n04 05:00-05:30 work\n", "");
    }
}

TEST(where_minutes_run_backwards_the_later_entry_stands) {
    tl_text card = driver_card();
    put_ring(&card, 0, 0, DAYS("00:00 U, 06:00 D, 07:00 U, 06:57 W, 08:00 A, 08:00 U"));
    expect(&card, "03 06:00-06:57 driving\n03 06:57-08:00 work\n",
           "overlap: made.ddd byte 220: entries overlap on 2025-03-03: one at 06:57 follows one at "
           "07:00; the later entry stands\n");
}

TEST(two_histories_are_merged_by_date) {
    tl_text card = driver_card();
    put_ring(&card, 0, 0, DAYS("00:00 U, 06:00 D, 07:00 U", "00:00 Rcp, 06:00 D, 07:00 U"));
    put_ring(&card, SECOND, 0,
             DAYS("", "00:00 U, 05:50 W, 06:05 D, 07:00 U, 09:00 A, 10:00 U", "00:00 W, 01:00 U"));
    expect(&card,
           "03 06:00-07:00 driving\n"
           "04 00:00-05:50 rest manual\n"
           "04 05:50-06:00 work\n"
           "04 06:00-07:00 driving\n"
           "04 09:00-10:00 availability\n"
           "05 00:00-01:00 work\n",
           "conflict: made.ddd byte 411: the card's two histories conflict in 15 minutes of "
           "2025-03-04\n");
}

TEST(a_prefix_a_trailer_unknown_blocks_and_national_signatures_are_passed) {
    tl_text card = {0};
    test_put_hex(&card, "7606");
    put_head(&card, 1, "1234567890123400");
    PUT_BLOCK(&card, 0x0777, 0, "0504 00 0002");
    put_ring(&card, 0, 0, DAYS("00:00 W, 01:00 U"));
    PUT_BLOCK(&card, 0x0504, 0x81, "AB*64");
    test_put_hex(&card, "7600");
    assert_true(tl_download_recognise((const uint8_t *)card.bytes, 16));
    expect(&card, "03 00:00-01:00 work\n",
           "unknown_block: made.ddd byte 195: block 0777 is not known and was skipped\n");
}

TEST(of_a_repeated_block_only_the_first_is_analysed) {
    tl_text card = driver_card();
    put_ring(&card, 0, 0, DAYS("00:00 D, 01:00 U"));
    put_ring(&card, 0, 0, DAYS("00:00 R, 02:00 U"));
    tl_fleet fleet = test_read_download(&card, NULL);
    assert_contains(fleet.notices.items[0].message, "block 0504 (activity) appears twice");
    tl_fleet_free(&fleet);
    expect(&card, "03 00:00-01:00 driving\n", "");
}

TEST(an_unused_card_is_whole) {
    tl_text card = driver_card();
    PUT_BLOCK(&card, 0x0504, 0, "00*200");
    expect(&card, "", "");
}

TEST(a_broken_ring_gives_the_days_on_both_sides) {
    const char *const *days =
        DAYS("00:00 D, 01:00 U", "00:00 W, 01:00 U", "00:00 A, 01:00 U", "00:00 R, 01:00 U");
    tl_text card = driver_card();
    size_t ring = put_ring(&card, 0, 0, days);
    card.bytes[ring + 16 + 3] = 20; /* the second day would swallow the third's header */
    expect_damage(&card,
                  "03 00:00-01:00 driving\n05 00:00-01:00 availability\n06 00:00-01:00 rest\n",
                  "byte 218: a day record's length does not lead to the next record");
    card = driver_card();
    ring = put_ring(&card, 0, 0, days);
    card.bytes[ring - 2] = 0x7F;
    expect_damage(&card, "", "pointers to the oldest and newest days lie outside");
}

TEST(a_cut_that_takes_both_ends_of_a_ring_leaves_the_days_between) {
    tl_text card = driver_card();
    const size_t ring = put_ring(&card, 0, RING_SIZE - 6,
                                 DAYS("00:00 D, 01:00 U", "00:00 W, 01:00 U", "00:00 A, 01:00 U",
                                      "00:00 D, 01:00 U", "00:00 R, 01:00 U"));
    card.length = ring + 10 + 16 + 16 + 14;
    expect_damage(&card, "04 00:00-01:00 work\n05 00:00-01:00 availability\n",
                  "the file ends 60 bytes into");
}

TEST(an_impossible_entry_leaves_the_rest_of_its_day_unknown) {
    tl_text card = driver_card();
    put_ring(&card, 0, 0,
             DAYS("00:00 W, 06:00 D, 25:00 R", "00:00 A, 06:00 D, 00:00 R", "00:00 U"));
    expect_damage(&card,
                  "03 00:00-06:00 work\n03 06:00-06:01 driving\n04 00:00-06:00 availability\n04 "
                  "06:00-06:01 driving\n",
                  "lies past midnight");
}

TEST(minutes_take_their_vehicle_while_the_card_is_in) {
    tl_text card = driver_card();
    put_ring(&card, 0, 0, DAYS("00:00 Rcp, 06:00 D, 08:00 U"));
    PUT_BLOCK(&card, 0x0505, 0,
              "0001 0003E8 00044C %08X %08X 12 01'%-13s' 0001  0007D0 FFFFFF %08X FFFFFFFF 12 "
              "01'%-13s' 0002",
              TEST_AT(0, 5, 0), TEST_AT(0, 7, 0) + 10, "AB-1", TEST_AT(0, 7, 0) + 30, "CD-2");
    tl_fleet fleet = test_read_download(&card, NULL);
    assert_int_equal(fleet.vehicles.items[0]->odometer.items[1].metres, 1100000);
    assert_int_equal(fleet.vehicles.items[1]->odometer.count, 1);
    tl_fleet_free(&fleet);
    expect(
        &card,
        "03 00:00-06:00 rest manual\n03 06:00-07:00 driving @AB-1\n03 07:00-08:00 driving @CD-2\n",
        "");
}

TEST(a_crossing_with_no_end_lasts_until_the_vehicle_drives_off) {
    tl_text card = driver_card();
    put_ring(&card, 0, 0,
             DAYS("00:00 R, 01:00 D, 01:05 R, 05:00 D, 05:10 R, 08:00 D, 10:00 R, 11:00 U"));
    PUT_BLOCK(&card, 0x0522, 0, "%08X 03  00*5  %08X 03", TEST_AT(0, 8, 10), TEST_AT(0, 0, 58));
    expect(&card,
           "03 00:00-00:58 rest\n"
           "03 00:58-01:00 rest ferry\n"
           "03 01:00-01:05 driving\n"
           "03 01:05-05:00 rest ferry\n"
           "03 05:00-05:10 driving\n"
           "03 05:10-08:00 rest\n"
           "03 08:00-10:00 driving\n"
           "03 10:00-11:00 rest\n",
           "");
}

TEST(a_full_list_of_marks_that_starts_after_the_days_is_told) {
    static const struct {
        int day_of_oldest;
        const char *unused_slot;
        bool told;
    } cases[] = {{1, "", true}, {1, "00*5", false}, {0, "", false}};
    for (size_t i = 0; i < TL_COUNT(cases); i++) {
        tl_text card = driver_card();
        put_ring(&card, 0, 0, DAYS("00:00 R", "00:00 R"));
        PUT_BLOCK(&card, 0x0522, 0, "%08X 03 %08X 03 %s", TEST_AT(1, 9, 0),
                  TEST_AT(cases[i].day_of_oldest, 5, 0), cases[i].unused_slot);
        tl_fleet fleet = test_read_download(&card, NULL);
        const test_description notices = test_describe_notices(&fleet);
        if (cases[i].told) {
            assert_contains(notices.text, "marks_overwritten: ");
            assert_contains(notices.text, "any before 2025-03-04 are lost");
        } else {
            assert_string_equal(notices.text, "");
        }
        tl_fleet_free(&fleet);
        tl_text_free(&card);
    }
}

TEST(conditions_end_with_their_mark_or_the_withdrawal) {
    tl_text card = driver_card();
    put_ring(&card, SECOND, 0, DAYS("00:00 R, 03:00 D, 06:00 Wcp, 07:00 R, 08:00 Rcp, 09:00 U"));
    PUT_BLOCK(&card, 0x0522, SECOND, "0005 %08X 03 %08X 04 %08X 01 %08X 02 %08X 01 %08X 03",
              TEST_AT(0, 1, 0), TEST_AT(0, 2, 0), TEST_AT(0, 3, 0), TEST_AT(0, 4, 0),
              TEST_AT(0, 5, 0), TEST_AT(0, 7, 0));
    expect(&card,
           "03 00:00-01:00 rest\n"
           "03 01:00-02:00 rest ferry\n"
           "03 02:00-03:00 rest\n"
           "03 03:00-04:00 driving out\n"
           "03 04:00-05:00 driving\n"
           "03 05:00-06:00 driving out\n"
           "03 06:00-07:00 work manual\n"
           "03 07:00-08:00 rest ferry\n"
           "03 08:00-09:00 rest manual\n",
           "");
}

TEST(events_places_and_borders_become_marks_once) {
    tl_text card = driver_card();
    put_ring(&card, 0, 0, DAYS("00:00 W, 09:00 U"));
    for (int appendix = 0; appendix <= SECOND; appendix += SECOND) {
        PUT_BLOCK(&card, 0x0502, appendix, "00*11 20*13  05 %08X FFFFFFFF 12 01'%-13s'",
                  TEST_AT(0, 1, 0), "AB-1");
    }
    PUT_BLOCK(&card, 0x0506, 0, "00 %08X 00 0F 00 0003E8", TEST_AT(0, 2, 0));
    PUT_BLOCK(&card, 0x0528, SECOND,
              "0001  0F FF %08X 0A 00EAC4 FFF1BE 01 0003E8  0F 11 %08X 0A 7FFFFF 7FFFFF 00 0003E8",
              TEST_AT(0, 3, 0), TEST_AT(0, 4, 0));
    tl_fleet fleet = test_read_download(&card, NULL);
    const struct {
        tl_mark_kind kind;
        tl_time time;
        const char *text;
    } wanted[] = {
        {TL_MARK_EVENT, TEST_AT(0, 1, 0), "card inserted while driving"},
        {TL_MARK_PLACE, TEST_AT(0, 2, 0), "E"},
        {TL_MARK_PLACE, TEST_AT(0, 4, 0), "F"},
        {TL_MARK_CARD_DOWNLOADED, TEST_AT(0, 9, 0), ""},
        {TL_MARK_CARD_EXPIRES, 0x70000000, ""},
    };
    assert_int_equal(fleet.marks.count, TL_COUNT(wanted));
    for (size_t i = 0; i < TL_COUNT(wanted); i++) {
        const tl_mark *mark = &fleet.marks.items[i];
        assert_int_equal(mark->kind, wanted[i].kind);
        assert_int_equal(mark->start, wanted[i].time);
        assert_int_equal(mark->end, wanted[i].time);
        assert_string_equal(mark->text, wanted[i].text);
        assert_string_equal(mark->driver, DRIVER);
    }
    assert_string_equal(fleet.tracks.items[0]->holder, "FIRST Ł-SURNAME");
    tl_fleet_free(&fleet);

    tl_examination examination;
    require(tl_download_parse((const uint8_t *)card.bytes, card.length, &examination.download) &&
            tl_verify_download(&examination.download, &(tl_roots){0}, &examination.verification));
    json_t *document = test_download_json(&examination);
    char *text = json_dumps(document, JSON_REAL_PRECISION(12));
    assert_contains(text, "\"generation\": 2, \"version\": 2");
    assert_contains(text, "\"birth_date\": \"1980-02-29\"");
    assert_contains(text, "\"latitude\": 60.166667, \"longitude\": -4.083333");
    assert_contains(text, "\"latitude\": null");
    assert_contains(text, "\"start\": \"2025-03-03T01:00:00Z\", \"end\": null");
    free(text);
    json_decref(document);
    tl_examination_free(&examination);
    tl_text_free(&card);
}

static void expect_driver(const char *number, const char *setting, const char *driver) {
    static const tl_option_group *const groups[] = {&tl_download_options, NULL};
    tl_settings settings = {0};
    tl_error error;
    require_ok(tl_settings_put(&settings, "D7", tl_option_find(groups, "card"), setting, &error),
               error);
    tl_text card = {0};
    put_head(&card, 1, number);
    tl_fleet fleet = test_read_download(&card, &settings);
    assert_string_equal(fleet.tracks.items[0]->driver, driver);
    tl_fleet_free(&fleet);
    tl_text_free(&card);
    tl_settings_clear(&settings);
}

TEST(a_renewed_card_is_the_same_driver_and_settings_can_name_it) {
    expect_driver("1234567890123412", "other", DRIVER);
    expect_driver("1234567890123412", "1234567890123400", "D7");
    expect_driver("1234567890123412", "99999999999999 , fin-12345678901234", "D7");
    expect_driver("1234567890123412", "D-12345678901234", DRIVER);
    expect_driver("1234567890123412", "1234567890123", DRIVER);
}

TEST(other_cards_are_named_and_give_no_hours) {
    static const char *const names[] = {"workshop card", "control card", "company card"};
    for (int type = 2; type <= 4; type++) {
        tl_text card = {0};
        put_head(&card, type, "1234567890123400");
        put_ring(&card, 0, 0, DAYS("00:00 D, 01:00 U"));
        tl_fleet fleet = test_read_download(&card, NULL);
        assert_int_equal(fleet.sources.items[0].status, TL_SOURCE_WHOLE);
        assert_int_equal(fleet.tracks.count, 0);
        assert_contains(test_describe_notices(&fleet).text, names[type - 2]);
        tl_fleet_free(&fleet);
        tl_text_free(&card);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(manual_entries_are_not_crew_and_unknown_is_not_rest),
        cmocka_unit_test(a_missing_day_is_unknown_and_the_newest_is_not_stretched),
        cmocka_unit_test(a_ring_may_wrap_at_any_byte),
        cmocka_unit_test(where_minutes_run_backwards_the_later_entry_stands),
        cmocka_unit_test(two_histories_are_merged_by_date),
        cmocka_unit_test(a_prefix_a_trailer_unknown_blocks_and_national_signatures_are_passed),
        cmocka_unit_test(of_a_repeated_block_only_the_first_is_analysed),
        cmocka_unit_test(an_unused_card_is_whole),
        cmocka_unit_test(a_broken_ring_gives_the_days_on_both_sides),
        cmocka_unit_test(a_cut_that_takes_both_ends_of_a_ring_leaves_the_days_between),
        cmocka_unit_test(an_impossible_entry_leaves_the_rest_of_its_day_unknown),
        cmocka_unit_test(minutes_take_their_vehicle_while_the_card_is_in),
        cmocka_unit_test(a_crossing_with_no_end_lasts_until_the_vehicle_drives_off),
        cmocka_unit_test(a_full_list_of_marks_that_starts_after_the_days_is_told),
        cmocka_unit_test(conditions_end_with_their_mark_or_the_withdrawal),
        cmocka_unit_test(events_places_and_borders_become_marks_once),
        cmocka_unit_test(a_renewed_card_is_the_same_driver_and_settings_can_name_it),
        cmocka_unit_test(other_cards_are_named_and_give_no_hours),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
