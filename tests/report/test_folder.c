#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "report/folder.h"
#include "support/test.h"

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

static test_path in(const char *folder, const char *name) {
    char path[256];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    return test_scratch(path);
}

static void put(const char *path, const char *content) {
    tl_error error;
    require_ok(tl_write_file(path, content, strlen(content), &error), error);
}

static bool holds(const char *folder, const char *name, const char *content) {
    tl_text text = {0};
    tl_error error;
    const bool same = tl_read_file(in(folder, name).text, 1000, &text, &error) &&
                      strcmp(tl_text_string(&text), content) == 0;
    tl_text_free(&text);
    return same;
}

static bool exists(const char *folder, const char *name) {
    struct stat facts;
    return lstat(in(folder, name).text, &facts) == 0;
}

/* Returns how many files were set aside, or -1 after a failure. */
static int publish(const char *name, const char *const *files, const char *content) {
    const test_path path = test_scratch(name);
    tl_report_dir folder;
    tl_error error;
    require_ok(tl_report_dir_open(&folder, path.text, &error), error);
    for (; *files != NULL; files++) {
        put(tl_report_dir_stage(&folder, *files), content);
    }
    const int result = tl_report_dir_publish(&folder, &error) ? (int)folder.set_aside : -1;
    tl_report_dir_close(&folder);
    return result;
}

TEST(a_rerun_replaces_its_own_files_and_removes_the_stale) {
    assert_int_equal(publish("a", NAMES("index.html", "drivers/1.html", "letters/1.pdf"), "old"),
                     0);
    put(in("a", "drivers/mine.html").text, "old");
    assert_int_equal(publish("a", NAMES("index.html", "drivers/2.html"), "new"), 0);
    assert_true(holds("a", "index.html", "new"));
    assert_true(holds("a", "drivers/2.html", "new"));
    assert_true(holds("a", "drivers/mine.html", "old"));
    assert_false(exists("a", "drivers/1.html"));
    assert_false(exists("a", "letters"));
    assert_false(exists("a", ".tacholog-staging"));
}

TEST(files_that_a_user_made_or_changed_are_set_aside) {
    assert_int_equal(publish("b", NAMES("days.csv", "letters/1.pdf"), "old"), 0);
    put(in("b", "days.csv").text, "edited");
    put(in("b", "days.csv.kept-1").text, "kept before");
    put(in("b", "letters/1.pdf").text, "signed");
    put(in("b", "index.html").text, "a home page");
    assert_int_equal(publish("b", NAMES("days.csv", "index.html"), "new"), 3);
    assert_true(holds("b", "days.csv", "new"));
    assert_true(holds("b", "days.csv.kept-1", "kept before"));
    assert_true(holds("b", "days.csv.kept-2", "edited"));
    assert_true(holds("b", "letters/1.pdf.kept-1", "signed"));
    assert_true(holds("b", "index.html.kept-1", "a home page"));
    assert_false(exists("b", "letters/1.pdf"));
}

TEST(a_failure_leaves_the_last_report_whole) {
    assert_int_equal(publish("c", NAMES("days.csv"), "old"), 0);
    require(mkdir(in("c", "index.html").text, 0777) == 0);
    assert_int_equal(publish("c", NAMES("days.csv", "index.html"), "new"), -1);
    assert_true(holds("c", "days.csv", "old"));
    assert_false(exists("c", ".tacholog-staging"));
}

TEST(what_a_killed_run_staged_is_cleared) {
    assert_int_equal(publish("d", NAMES("days.csv"), "old"), 0);
    require(mkdir(in("d", ".tacholog-staging").text, 0777) == 0);
    put(in("d", ".tacholog-staging/index.html").text, "half");
    assert_int_equal(publish("d", NAMES("days.csv"), "new"), 0);
    assert_false(exists("d", ".tacholog-staging"));
    assert_false(exists("d", "index.html"));
}

TEST(the_list_cannot_reach_out_of_the_folder) {
    assert_int_equal(publish("e/out", NAMES("days.csv"), "old"), 0);
    put(in("e", "precious").text, "");
    put(in("e/out", ".tacholog-report").text,
        "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855  ../precious\n");
    assert_int_equal(publish("e/out", NAMES("days.csv"), "old"), 0);
    assert_true(exists("e", "precious"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rerun_replaces_its_own_files_and_removes_the_stale),
        cmocka_unit_test(files_that_a_user_made_or_changed_are_set_aside),
        cmocka_unit_test(a_failure_leaves_the_last_report_whole),
        cmocka_unit_test(what_a_killed_run_staged_is_cleared),
        cmocka_unit_test(the_list_cannot_reach_out_of_the_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
