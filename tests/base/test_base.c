#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/files.h"
#include "base/json.h"
#include "base/names.h"
#include "base/random.h"
#include "base/zone.h"
#include "support/test.h"

static tl_time time_of(const char *text) {
    tl_time time = 0;
    tl_error error;
    require_ok(tl_parse_time(text, &time, NULL, &error), error);
    return time;
}

TEST(times_in_options_and_labels) {
    assert_int_equal(time_of("2025-03-03"), 1740960000);
    assert_int_equal(time_of("2025-03-03 07:00+01:00"), time_of("2025-03-03T06:00:00Z"));
    assert_string_equal(tl_minute_label(time_of("2025-03-03T06:07")).text, "2025-03-03T06:07Z");
    assert_string_equal(tl_date_label(tl_week_start(time_of("1969-12-28"))).text, "1969-12-22");
    assert_string_equal(tl_duration_label(100 * TL_HOUR + 5).text, "100:00:05");
    assert_string_equal(tl_duration_label(-TL_MINUTE).text, "-0:01");
    const char *const wrong[] = {"", "03/03/2025", "2025-02-29", "2025-03-03T6",
                                 "2025-03-03T06:00x"};
    for (size_t i = 0; i < TL_COUNT(wrong); i++) {
        tl_error error;
        assert_false(tl_check_time(wrong[i], &error));
    }
}

TEST(zones_on_clock_change_days) {
    tl_zone *berlin = NULL;
    tl_error error;
    require_ok(tl_zone_open("Europe/Berlin", &berlin, &error), error);
    tl_time instants[2];
    const tl_local skipped = {time_of("2025-03-30T02:30")};
    assert_int_equal(tl_zone_instants(berlin, skipped, instants), 0);
    assert_int_equal(tl_zone_first_instant(berlin, skipped), time_of("2025-03-30T01:00Z"));
    assert_int_equal(tl_zone_instants(berlin, (tl_local){time_of("2025-10-26T02:30")}, instants),
                     2);
    assert_int_equal(instants[0], time_of("2025-10-26T00:30Z"));
    assert_int_equal(instants[1], time_of("2025-10-26T01:30Z"));
    assert_string_equal(tl_zone_abbreviation(berlin, time_of("2045-07-01")), "CEST");
    tl_zone_close(berlin);
    const char *const wrong[] = {"Europe/Berlinn", "UTC+2", "Europe", "/etc/localtime",
                                 "right/UTC"};
    for (size_t i = 0; i < TL_COUNT(wrong); i++) {
        assert_false(tl_check_zone(wrong[i], &error));
    }
}

TEST(users_text_is_safe_on_a_terminal_and_in_a_path) {
    tl_text text = {0};
    tl_text_add_printable(&text, "Łódź\033[2J\xFF\n\xE2\x82");
    assert_string_equal(tl_text_string(&text), "Łódź\uFFFD[2J\uFFFD\uFFFD\uFFFD\uFFFD");
    tl_text_free(&text);
    assert_null(strpbrk(tl_safe_file_name("../../x\\y").text, "./\\"));
    assert_int_not_equal(strcasecmp(tl_safe_file_name("d1").text, tl_safe_file_name("D1").text), 0);
    assert_string_not_equal(tl_safe_file_name("a/b").text, tl_safe_file_name("a_b").text);
}

TEST(names_keep_their_numbers_and_addresses) {
    tl_names names = {0};
    const char *first = tl_names_add(&names, "0");
    for (size_t i = 0; i < 2000; i++) {
        const char *name = tl_names_printf(&names, "%zu", i % 1000);
        require(name != NULL);
        assert_int_equal(tl_names_number(&names, name), i % 1000);
    }
    assert_ptr_equal(tl_names_add(&names, "0"), first);
    tl_names_free(&names);
}

TEST(a_failed_write_leaves_the_old_file_and_nothing_else) {
    static const char large[100000];
    tl_error error;
    const test_path folder = test_scratch("full");
    require_ok(tl_make_folder(folder.text, &error), error);
    const test_path path = test_write_text("full/result", "old");

    struct rlimit usual;
    require(getrlimit(RLIMIT_FSIZE, &usual) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    require(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, usual.rlim_max}) == 0);
    const bool written = tl_write_file(path.text, large, sizeof large, &error);
    require(setrlimit(RLIMIT_FSIZE, &usual) == 0);
    assert_false(written);
    assert_int_equal(error.kind, TL_ERROR_OUTPUT);

    tl_text content = {0};
    require_ok(tl_read_file(path.text, 10, &content, &error), error);
    assert_string_equal(tl_text_string(&content), "old");
    tl_text_free(&content);
    tl_names entries = {0};
    require(tl_list_folder(folder.text, &entries));
    assert_int_equal(entries.strings.count, 1);
    tl_names_free(&entries);
}

TEST(a_folder_is_listed_in_order_and_removed_without_following_links) {
    tl_error error;
    require_ok(tl_make_folder(test_scratch("doomed/b").text, &error), error);
    require_ok(tl_make_folder(test_scratch("kept").text, &error), error);
    test_write_text("doomed/b/file", "");
    test_write_text("doomed/C", "");
    const test_path kept = test_write_text("kept/file", "");
    require(symlink("../kept", test_scratch("doomed/.link").text) == 0);

    const test_path doomed = test_scratch("doomed");
    tl_names entries = {0};
    require(tl_list_folder(doomed.text, &entries) && entries.strings.count == 3);
    assert_string_equal(entries.strings.items[0], ".link");
    assert_string_equal(entries.strings.items[1], "C");
    assert_string_equal(entries.strings.items[2], "b");
    tl_names_free(&entries);

    tl_remove_folder(doomed.text);
    assert_false(tl_list_folder(doomed.text, &entries));
    assert_int_equal(errno, ENOENT);
    assert_int_equal(access(kept.text, F_OK), 0);
}

static json_t *random_string(tl_random *random) {
    static const char *const parts[] = {"a", " ", "\"", "\\", "/", "\n", "\x01", "\x7F", "Ł", "🚚"};
    const int64_t length = tl_random_chance(random, 1) ? 40000 : tl_random_between(random, 0, 3);
    const int64_t kinds = tl_random_chance(random, 50) ? 2 : TL_COUNT(parts);
    tl_text text = {0};
    for (int64_t i = 0; i < length; i++) {
        tl_text_add(&text, parts[tl_random_between(random, 0, kinds - 1)]);
    }
    json_t *string = json_string(tl_text_string(&text));
    tl_text_free(&text);
    return string;
}

static json_t *random_json(tl_random *random, int depth) {
    const int64_t kind = tl_random_between(random, depth == 0 ? 5 : 0, depth < 4 ? 6 : 4);
    const json_int_t number =
        (json_int_t)tl_random_next(random) >> tl_random_between(random, 0, 63);
    if (kind < 5) {
        return kind == 0   ? random_string(random)
               : kind == 1 ? json_integer(number)
               : kind == 2 ? json_real((double)number / 7)
               : kind == 3 ? json_boolean(number % 2)
                           : json_null();
    }
    json_t *container = kind == 5 ? json_array() : json_object();
    for (int64_t left = tl_random_between(random, 0, 5); left > 0; left--) {
        json_t *key = random_string(random);
        json_t *value = random_json(random, depth + 1);
        container = kind == 5 ? tl_json_append(container, value)
                              : tl_json_set(container, json_string_value(key), value);
        json_decref(key);
    }
    return container;
}

TEST(json_is_written_as_jansson_writes_it) {
    tl_random random = {1};
    for (int round = 0; round < 500; round++) {
        json_t *document = random_json(&random, 0);
        char *wanted = json_dumps(document, JSON_INDENT(2) | JSON_REAL_PRECISION(12));
        char *written = NULL;
        size_t size = 0;
        FILE *stream = open_memstream(&written, &size);
        tl_error error;
        require_ok(tl_json_write(stream, document, &error), error);
        require(fclose(stream) == 0 && written[size - 1] == '\n');
        written[size - 1] = '\0';
        assert_string_equal(written, wanted);
        free(written);
        free(wanted);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(times_in_options_and_labels),
        cmocka_unit_test(zones_on_clock_change_days),
        cmocka_unit_test(users_text_is_safe_on_a_terminal_and_in_a_path),
        cmocka_unit_test(names_keep_their_numbers_and_addresses),
        cmocka_unit_test(a_failed_write_leaves_the_old_file_and_nothing_else),
        cmocka_unit_test(a_folder_is_listed_in_order_and_removed_without_following_links),
        cmocka_unit_test(json_is_written_as_jansson_writes_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
