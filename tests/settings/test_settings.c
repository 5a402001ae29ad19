#include <stdio.h>

#include "base/random.h"
#include "settings/settings.h"
#include "support/test.h"

enum {
    REGIME,
    THREADS,
    QUIET,
    NOTES,
    FROM
};

static const tl_option table[] = {
    [REGIME] = {"regime", "eu|aetr|uk", "eu", .kind = TL_OPTION_CHOICE,
                .scope = TL_SCOPE_ANY_DRIVER},
    [THREADS] = {"threads", "N", "1", .kind = TL_OPTION_INTEGER, .min = 1, .max = 8},
    [QUIET] = {"quiet", .kind = TL_OPTION_FLAG},
    [NOTES] = {"notes", "FILE|built-in", .kind = TL_OPTION_PATH},
    [FROM] = {"from", "DATE", .scope = TL_SCOPE_COMMAND_LINE},
};
static const tl_option_group group = {"Test", table, TL_COUNT(table)};
static const tl_option_group *const groups[] = {&group, NULL};

static bool read_without_warning(tl_settings *settings, test_path path, tl_error *error) {
    tl_names warnings = {0};
    const bool done = tl_settings_read_file(settings, path.text, groups, &warnings, error);
    assert_int_equal(warnings.strings.count, 0);
    return done;
}

static void load(tl_settings *settings, const char *text) {
    tl_error error;
    require_ok(read_without_warning(settings, test_write_text("fleet.ini", text), &error), error);
}

TEST(a_driver_stands_over_a_flag_and_a_flag_over_the_file) {
    tl_settings settings = {0};
    tl_error error;
    assert_int_equal(tl_settings_choice(&settings, "D1", &table[REGIME]), 0);
    require_ok(tl_settings_put(&settings, NULL, &table[REGIME], "aetr", &error), error);
    load(&settings, "[fleet]\nregime = eu\nthreads = 4\nquiet = yes\n[driver D1]\nregime = uk\n");
    assert_string_equal(tl_settings_text(&settings, "D1", &table[REGIME]), "uk");
    assert_string_equal(tl_settings_text(&settings, "D2", &table[REGIME]), "aetr");
    assert_int_equal(tl_settings_integer(&settings, "D1", &table[THREADS]), 4);
    assert_true(tl_settings_flag(&settings, NULL, &table[QUIET]));
    tl_settings_clear(&settings);
}

TEST(files_as_editors_save_them) {
    static const char long_id[] = "an id that is well over the forty-nine bytes that inih keeps";
    tl_settings settings = {0};
    char *text = tl_format("\uFEFF# notes\r\n[fleet]\r\n  threads = 2\r\n  notes = leave.csv\r\n"
                           "[driver %s]\r\nname = \u0141 1\r\n[words]\r\nPause = rest",
                           long_id);
    require(text != NULL);
    load(&settings, text);
    free(text);
    assert_int_equal(tl_settings_integer(&settings, NULL, &table[THREADS]), 2);
    assert_string_equal(tl_settings_text(&settings, NULL, &table[NOTES]),
                        test_scratch("leave.csv").text);
    assert_string_equal(tl_settings_text(&settings, long_id, &tl_name_option), "\u0141 1");
    require(settings.terms.count == 1);
    assert_string_equal(settings.terms.items[0].text, "Pause");
    assert_string_equal(settings.terms.items[0].meaning, "rest");
    tl_settings_clear(&settings);

    static const char utf16[] = "\xFF\xFEq\0u\0i\0e\0t\0=\0o\0n\0";
    const test_path path = test_write("wide.ini", utf16, sizeof utf16 - 1);
    tl_error error;
    require_ok(read_without_warning(&settings, path, &error), error);
    assert_true(tl_settings_flag(&settings, NULL, &table[QUIET]));
    tl_settings_clear(&settings);
}

TEST(punctuation_in_names_is_kept) {
    tl_settings settings = {0};
    load(&settings, "[fleet] ; see [driver]\nnotes = built-in\n[driver A[1]] # note\nname = a:b=c\n"
                    "[columns]\n Time (hh:mm) = time ; a = b\nunit: vehicle ; a = b\n");
    assert_string_equal(tl_settings_text(&settings, NULL, &table[NOTES]), "built-in");
    assert_string_equal(tl_settings_text(&settings, "A[1]", &tl_name_option), "a:b=c");
    require(settings.terms.count == 2);
    assert_string_equal(settings.terms.items[0].text, "Time (hh:mm)");
    assert_string_equal(settings.terms.items[0].meaning, "time");
    assert_string_equal(settings.terms.items[1].text, "unit");
    assert_string_equal(settings.terms.items[1].meaning, "vehicle");
    tl_settings_clear(&settings);
}

TEST(a_wrong_file_is_refused_with_its_line) {
    static const struct {
        const char *text, *message;
    } cases[] = {
        {"[fleet]\nregim = uk\n", ":2: there is no setting 'regim'"},
        {"regime = us\n", ":1: regime"},
        {"threads = 9\n", ":1: threads"},
        {"threads = 2x\n", ":1: threads"},
        {"quiet = perhaps\n", ":1: quiet"},
        {"threads = 2\n\nthreads = 3\n", ":3: threads is set twice"},
        {"from = 2025-03-03\n", "only be set on the command line"},
        {"[driver D1]\nthreads = 2\n", "only be set in [fleet]"},
        {"name = D\n", "only be set in a [driver ID]"},
        {"[drivers]\nname = D\n", "[drivers] is not one of"},
        {"[fleet\n", "no closing ]"},
        {"[fleet]\nquiet\n", ":2: expected"},
        {"[driver D1]\nname = \xE9\n", "not UTF-8"},
    };
    for (size_t i = 0; i < TL_COUNT(cases); i++) {
        tl_settings settings = {0};
        tl_error error;
        const test_path path = test_write_text("wrong.ini", cases[i].text);
        assert_false(read_without_warning(&settings, path, &error));
        assert_int_equal(error.kind, TL_ERROR_USAGE);
        assert_contains(error.message, cases[i].message);
        assert_int_equal(settings.values.count, 0);
        tl_settings_clear(&settings);
    }
}

TEST(each_driver_keeps_the_last_value_put) {
    enum {
        DRIVERS = 200
    };
    static const char *const words[] = {"eu", "aetr", "uk"};
    int wanted[DRIVERS] = {0};
    tl_settings settings = {0};
    tl_random random = {1};
    tl_error error;
    char id[16];
    for (int step = 0; step < 2 * DRIVERS; step++) {
        const int driver = (int)tl_random_between(&random, 0, DRIVERS - 1);
        wanted[driver] = (int)tl_random_between(&random, 0, 2);
        snprintf(id, sizeof id, "D%d", driver);
        require_ok(tl_settings_put(&settings, id, &table[REGIME], words[wanted[driver]], &error),
                   error);
    }
    for (int driver = 0; driver < DRIVERS; driver++) {
        snprintf(id, sizeof id, "D%d", driver);
        assert_int_equal(tl_settings_choice(&settings, id, &table[REGIME]), wanted[driver]);
    }
    tl_settings_clear(&settings);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_driver_stands_over_a_flag_and_a_flag_over_the_file),
        cmocka_unit_test(files_as_editors_save_them),
        cmocka_unit_test(punctuation_in_names_is_kept),
        cmocka_unit_test(a_wrong_file_is_refused_with_its_line),
        cmocka_unit_test(each_driver_keeps_the_last_value_put),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
