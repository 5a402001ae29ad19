/* Third-party files against what other decoders read in them. */
#include <string.h>

#include "base/files.h"
#include "base/json.h"
#include "download/audit.h"
#include "support/downloads.h"
#include "support/test.h"

static const char *const cards[] = {"card_g1_anon", "card_g1_realdates", "card_g2v1_anon"};
static const char *const units[] = {"vu_g1_stripped", "vu_g2v1_synthetic", "vu_g2v2_synthetic"};

static test_path path_of(const char *name, const char *ending) {
    char path[100];
    snprintf(path, sizeof path, "downloads/%s.ddd%s", name, ending);
    return test_outside_data(path);
}

static void parse(const char *name, tl_text *file, tl_download *download) {
    tl_error error;
    require_ok(tl_read_file(path_of(name, "").text, 1 << 20, file, &error), error);
    require(tl_download_parse((const uint8_t *)file->bytes, file->length, download));
    assert_null(tl_download_note(download, TL_NOTE_DAMAGE));
}

static void compare_day(const tl_download *download, const tl_day_record *day,
                        const json_t *expected) {
    const json_t *changes = json_object_get(expected, "changes");
    const json_t *distance = json_object_get(expected, "distance_km");
    assert_string_equal(tl_date_label(day->date).text,
                        json_string_value(json_object_get(expected, "date")));
    assert_int_equal(day->distance_km,
                     json_is_null(distance) ? TL_ABSENT : json_integer_value(distance));
    assert_int_equal(day->change_count, json_array_size(changes));
    for (size_t i = 0; i < day->change_count; i++) {
        int minute, slot, status, out, activity;
        require(json_unpack(json_array_get(changes, i), "[iiiii]", &minute, &slot, &status, &out,
                            &activity) == 0);
        assert_int_equal(download->changes.items[day->first_change + i].word,
                         slot << 15 | status << 14 | out << 13 | activity << 11 | minute);
    }
}

TEST(every_activity_entry_is_read_as_other_decoders_read_it) {
    for (size_t n = 0; n < TL_COUNT(cards) + TL_COUNT(units); n++) {
        const char *name = n < TL_COUNT(cards) ? cards[n] : units[n - TL_COUNT(cards)];
        json_t *expected = json_load_file(path_of(name, ".expected.json").text, 0, NULL);
        const json_t *days = json_object_get(expected, "days");
        tl_text file = {0};
        tl_download download;
        parse(name, &file, &download);
        const size_t histories = strcmp(name, "card_g2v1_anon") == 0 ? 2 : 1;
        assert_int_equal(download.days.count, json_array_size(days) * histories);
        for (size_t i = 0; i < download.days.count; i++) {
            compare_day(&download, &download.days.items[i], json_array_get(days, i / histories));
        }
        tl_download_free(&download);
        tl_text_free(&file);
        json_decref(expected);
    }
}

TEST(a_real_unit_follows_the_standard_minute_rule) {
    for (size_t n = 0; n < TL_COUNT(units); n++) {
        tl_text file = {0};
        tl_download download;
        tl_audit audit;
        parse(units[n], &file, &download);
        require(tl_audit_unit(&download, TL_MINUTE_RULE_STANDARD, 0, &audit));
        int64_t sum = 0;
        for (size_t i = 0; i < audit.trace.minutes.count * 60; i++) {
            sum += audit.trace.minutes.items[i / 60].kmh[i % 60];
        }
        assert_int_equal(sum, 4793305);
        assert_int_equal(tl_audit_differing(&audit.totals[TL_MINUTE_RULE_STANDARD]), 4);
        assert_int_equal(tl_audit_differing(&audit.totals[TL_MINUTE_RULE_ANY_NEIGHBOUR]), 24);
        assert_int_equal(tl_audit_differing(&audit.totals[TL_MINUTE_RULE_PRE_2011]), 83);
        assert_int_equal(audit.with_movement, 1192);
        tl_audit_free(&audit);
        tl_download_free(&download);
        tl_text_free(&file);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_activity_entry_is_read_as_other_decoders_read_it),
        cmocka_unit_test(a_real_unit_follows_the_standard_minute_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
