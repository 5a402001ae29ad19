#include <unistd.h>

#include "base/files.h"
#include "leaptime/sha1.h"
#include "leaptime/tables.h"

static tl_text read_whole(const char *path) {
    tl_text content = {0};
    tl_error error;
    require_ok(tl_read_file(path, 1 << 20, &content, &error), error);
    return content;
}

static lt_status parse(const char *text, size_t *line, lt_leap_table *table) {
    return lt_parse_leap_table_checked(text, strlen(text), line, table);
}

/* The proofs cover every table that lt_make_leap_table_checked makes. This puts the two constant
 * ones among them. */
TEST(the_constant_tables_are_as_if_made_at_run_time) {
    tl_text list = read_whole(PROJECT_DIR "/leapseconds/leap-seconds.list");
    const lt_leap_table parsed = lt_parse_leap_table(list.bytes, list.length);
    tl_text_free(&list);
    assert_memory_equal(&parsed, lt_builtin_leap_table(), sizeof parsed);
    const lt_leap_table empty =
        lt_make_leap_table(NULL, 0, (lt_unix){0}, (lt_unix){LT_NEVER_EXPIRES});
    assert_memory_equal(&empty, lt_empty_leap_table(), sizeof empty);
}

TEST(the_systems_two_files_agree_with_the_built_in_table) {
    static const char *const paths[] = {"/usr/share/zoneinfo/leap-seconds.list",
                                        "/usr/share/zoneinfo/leapseconds"};
    lt_leap_table tables[2];
    for (size_t i = 0; i < 2; i++) {
        if (access(paths[i], R_OK) != 0) {
            print_message("skipped: no %s\n", paths[i]);
            skip();
        }
        tl_text content = read_whole(paths[i]);
        tables[i] = lt_parse_leap_table(content.bytes, content.length);
        tl_text_free(&content);
    }
    assert_memory_equal(&tables[0], &tables[1], sizeof tables[0]);
    for (int32_t i = 0; i < 27; i++) {
        assert_int_equal(lt_leap_on(lt_builtin_leap_table(), lt_leap_at(&tables[0], i).date), 1);
    }
}

TEST(a_table_is_written_and_read_back) {
    for (table_kind kind = 0; kind < TABLE_KINDS; kind++) {
        const test_table leaps = make_table(kind, 8);
        lt_leap_text text = {0};
        assert_int_equal(lt_format_leap_table_checked(&leaps.table, &text),
                         kind == TABLE_SCATTERED ? LT_OUT_OF_RANGE : LT_OK);
        assert_int_equal(lt_format_leap_table(&leaps.table).length, strlen(text.text));
        const lt_leap_table back = lt_parse_leap_table(text.text, text.length);
        assert_true(kind == TABLE_SCATTERED || memcmp(&back, &leaps.table, sizeof back) == 0);
    }
}

TEST(damage_never_gives_another_table) {
    lt_leap_text text = lt_format_leap_table(lt_builtin_leap_table());
    size_t line = 0;
    size_t refused = 0;
    lt_leap_table table = *lt_builtin_leap_table();
    for (size_t at = 0; at + 1 < text.length; at++) {
        assert_int_not_equal(lt_parse_leap_table_checked(text.text, at, &line, &table), LT_OK);
        const char kept = text.text[at];
        for (const char *other = "07#\n -"; *other != '\0'; other++) {
            text.text[at] = *other;
            refused += parse(text.text, &line, &table) != LT_OK;
            assert_memory_equal(&table, lt_builtin_leap_table(), sizeof table);
        }
        text.text[at] = kept;
    }
    assert_true(refused > 1000);
}

TEST(the_tzdata_format) {
    lt_leap_table table;
    size_t line = 0;
    require(parse("\xEF\xBB\xBF# comment\r\nLeap\t2016\tDec\t31\t23:59:60\t+\tS\r\n\n"
                  "Leap 2030 Jun 30 23:59:59 - S # invented\nExpires 2031 Jan 28 00:00:00",
                  &line, &table) == LT_OK);
    assert_int_equal(table.count, 2);
    assert_int_equal(lt_leap_on(&table, (lt_date){2030, 6, 30}), -1);
    const lt_unix expiry = lt_unix_from_time((lt_time){{2031, 1, 28}, 0, 0, 0});
    assert_true(lt_leap_table_covers(&table, (lt_unix){expiry.seconds - 1}));
    assert_false(lt_leap_table_covers(&table, expiry));
}

#define LEAP_2016 "Leap 2016 Dec 31 23:59:60 + S\n"
#define LIST_HEAD "#$ 3676924800\n#@ 3707596800\n2272060800 10\n"

TEST(a_bad_file_is_refused_at_its_line) {
    static const struct {
        const char *text;
        lt_status status;
        size_t line;
    } cases[] = {
        {"", LT_TABLE_INCOMPLETE, 0},
        {"<html>\n", LT_BAD_SYNTAX, 1},
        {LIST_HEAD, LT_TABLE_INCOMPLETE, 0},
        {LIST_HEAD "#h 1 2 3 4 5\n", LT_TABLE_BAD_HASH, 4},
        {LIST_HEAD "2287785600 12\n", LT_BAD_LEAP, 4},
        {LIST_HEAD "2287785601 11\n", LT_BAD_LEAP, 4},
        {LIST_HEAD "2272060800 11\n", LT_TABLE_UNORDERED, 4},
        {LIST_HEAD LEAP_2016, LT_BAD_SYNTAX, 4},
        {LEAP_2016 LEAP_2016, LT_TABLE_UNORDERED, 2},
        {LEAP_2016 "Expires 2016 Jun 28 00:00:00\n", LT_TABLE_BAD_EXPIRY, 0},
        {"Leap 2016 Feb 30 23:59:60 + S\n", LT_BAD_DAY, 1},
        {"Leap 2016 Dec 31 23:59:60 - S\n", LT_BAD_LEAP, 1},
        {"Leap 2016 Dec 31 23:59:60 + R\n", LT_BAD_SYNTAX, 1},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        lt_leap_table table;
        size_t line = 99;
        assert_int_equal(parse(cases[i].text, &line, &table), cases[i].status);
        assert_int_equal(line, cases[i].line);
        table = lt_parse_leap_table(cases[i].text, strlen(cases[i].text));
        assert_false(lt_leap_table_covers(&table, (lt_unix){LT_MIN_UNIX}));
        assert_time(&table, lt_time_from_timestamp(&table, (lt_timestamp){86400}),
                    "1970-01-02T00:00:00Z");
    }
}

static lt_status make(const lt_leap *leaps, size_t count) {
    lt_leap_table table;
    return lt_make_leap_table_checked(leaps, count, (lt_unix){0}, (lt_unix){LT_NEVER_EXPIRES},
                                      &table);
}

TEST(a_bad_list_is_refused) {
    const lt_leap backwards[] = {{{2016, 12, 31}, 1}, {{2015, 6, 30}, 1}};
    assert_int_equal(make(backwards, 2), LT_TABLE_UNORDERED);
    assert_int_equal(make(backwards, LT_MAX_LEAPS + 1), LT_TABLE_FULL);
    assert_int_equal(make(&(lt_leap){{2015, 6, 31}, 1}, 1), LT_BAD_DAY);
    assert_int_equal(make(&(lt_leap){{2015, 6, 30}, 2}, 1), LT_BAD_LEAP);
    const lt_leap_table fallback = lt_make_leap_table(backwards, 2, (lt_unix){0}, (lt_unix){0});
    assert_time(&fallback, lt_time_from_timestamp(&fallback, (lt_timestamp){-1}),
                "1969-12-31T23:59:59Z");
    lt_leap leap;
    assert_int_equal(lt_leap_at_checked(&fallback, 0, &leap), LT_OUT_OF_RANGE);
    assert_int_equal(lt_leap_at(lt_builtin_leap_table(), -1).step, 0);
}

/* The two short examples of FIPS 180: the second spills into another block. */
TEST(sha1) {
    const sha1_digest one = leaptime_sha1("abc", 3);
    const sha1_digest two =
        leaptime_sha1("abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq", 56);
    const uint32_t expected[2][SHA1_WORDS] = {
        {0xa9993e36, 0x4706816a, 0xba3e2571, 0x7850c26c, 0x9cd0d89d},
        {0x84983e44, 0x1c3bd26e, 0xbaae4aa1, 0xf95129e5, 0xe54670f1}};
    assert_memory_equal(one.words, expected[0], sizeof one.words);
    assert_memory_equal(two.words, expected[1], sizeof two.words);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_constant_tables_are_as_if_made_at_run_time),
        cmocka_unit_test(the_systems_two_files_agree_with_the_built_in_table),
        cmocka_unit_test(a_table_is_written_and_read_back),
        cmocka_unit_test(damage_never_gives_another_table),
        cmocka_unit_test(the_tzdata_format),
        cmocka_unit_test(a_bad_file_is_refused_at_its_line),
        cmocka_unit_test(a_bad_list_is_refused),
        cmocka_unit_test(sha1),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
