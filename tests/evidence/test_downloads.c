/* Bundles made from a signed unit download that two drivers share. */
#include <string.h>

#include "base/files.h"
#include "download/download.h"
#include "evidence/verify.h"
#include "evidence/write_bundle.h"
#include "support/keys.h"
#include "support/story.h"
#include "support/test.h"

#define AT(hours) (STORY_START + (hours)*TL_HOUR)

/* The unit records driving for five hours, but its trace stands still from 01:00 to 01:03. */
static test_path write_unit_and_root(void) {
    const tl_period driving = {AT(0), AT(5), {.vehicle = "V1", .activity = TL_DRIVING}};
    const tl_period riding = {AT(0), AT(5), {.vehicle = "V1", .activity = TL_AVAILABILITY}};
    static uint8_t speeds[5 * 3600];
    memset(speeds, 80, sizeof speeds);
    memset(speeds + 3600, 0, 180);
    test_hierarchy keys;
    test_hierarchy_make(&keys, NULL, TL_EQUIPMENT_UNIT);
    const tl_unit_plan plan = {.generation = TL_GENERATION_1,
                               .vehicle = "V1",
                               .slots = {{"OWN-DRIVER", &driving, 1}, {"OTHER-DRIVER", &riding, 1}},
                               .speeds_start = AT(0),
                               .speeds = speeds,
                               .speed_count = sizeof speeds,
                               .signer = &keys.signer};
    tl_text file = {0};
    tl_error error;
    require_ok(tl_make_unit_file(&plan, &file, &error), error);
    require_ok(tl_make_folder(test_scratch("roots").text, &error), error);
    test_write("roots/root.bin", keys.root_file.bytes, keys.root_file.length);
    const test_path path = test_write("unit.ddd", file.bytes, file.length);
    tl_text_free(&file);
    test_hierarchy_free(&keys);
    return path;
}

static void write_bundle(const char *unit, const char *folder, bool whole_originals) {
    story tale = {0};
    tl_text file = {0};
    tl_error error;
    story_set(&tale, &tl_download_options, "roots", test_scratch("roots").text);
    require_ok(tl_read_file(unit, SIZE_MAX - 1, &file, &error) &&
                   tl_download_read(unit, (const uint8_t *)file.bytes, file.length, &tale.settings,
                                    false, &tale.fleet, &error),
               error);
    story_analyse(&tale);
    const tl_bundle_request request = {
        .sources = {.analysis = &tale.analysis,
                    .driver = tl_analysis_driver(&tale.analysis, "OWN-DRIVER"),
                    .folder = folder,
                    .whole_originals = whole_originals},
        .question.period = {AT(0), AT(5)}};
    require(request.sources.driver != NULL);
    tl_bundle_summary summary;
    require_ok(tl_write_bundle(&request, &summary, &error), error);
    tl_text_free(&file);
    story_free(&tale);
}

static size_t files_that_hold(const char *path, const char *text) {
    tl_folder folder;
    tl_error error;
    require_ok(tl_folder_list(path, &folder, &error), error);
    size_t count = 0;
    for (size_t i = 0; i < folder.files.count; i++) {
        tl_text content = {0};
        require_ok(tl_folder_read(&folder, folder.files.items[i].name, &content, &error), error);
        size_t at = 0;
        while (at < content.length && strncmp(content.bytes + at, text, strlen(text)) != 0) {
            at++;
        }
        count += at < content.length;
        tl_text_free(&content);
    }
    tl_folder_free(&folder);
    return count;
}

static void expect_sound(const char *folder, const char *original) {
    tl_checks checks = {0};
    tl_error error;
    require_ok(
        tl_verify_bundle(
            &(tl_verify_request){.folder = folder, .originals = &original, .original_count = 1},
            &checks, &error),
        error);
    assert_int_equal(checks.faults + checks.unchecked, 0);
    tl_checks_free(&checks);
    assert_int_equal(files_that_hold(folder, "0 invalid, 0 unverifiable"), 1);
    assert_int_equal(files_that_hold(folder, "genuine"), 1);
    assert_int_equal(files_that_hold(folder, "\"european_root\": true"), 0);
    assert_int_equal(files_that_hold(folder, "\"differing_minutes\": 3"), 1);
    assert_int_equal(files_that_hold(folder, "unit.ddd,2025-03-04T07:02Z,driving,stopped"), 1);
}

TEST(the_other_driver_is_left_out_unless_originals_are_asked_for) {
    const test_path unit = write_unit_and_root();
    const test_path own = test_scratch("own");
    const test_path whole = test_scratch("whole");
    write_bundle(unit.text, own.text, false);
    write_bundle(unit.text, whole.text, true);
    assert_int_equal(files_that_hold(own.text, "OTHER-DRIVER"), 0);
    assert_int_equal(files_that_hold(whole.text, "OTHER-DRIVER"), 1);
    tl_remove_folder(test_scratch("roots").text);
    expect_sound(own.text, unit.text);
    expect_sound(whole.text, unit.text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_other_driver_is_left_out_unless_originals_are_asked_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
