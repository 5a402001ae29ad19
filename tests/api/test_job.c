#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <tacholog/tacholog.h>

#include "support/test.h"

static const char five_hours[] = "start,end,driver,activity\n"
                                 "2025-03-03T06:00Z,2025-03-03T10:00Z,D1,driving\n"
                                 "2025-03-03T10:00Z,2025-03-03T10:50Z,D1,availability\n"
                                 "2025-03-03T10:50Z,2025-03-03T11:50Z,D1,driving\n";

static tl_job *judged_job(void) {
    tl_job *job = tl_job_new(NULL);
    require(job != NULL);
    tl_error error;
    require_ok(tl_job_read(job, test_write_text("day.csv", five_hours).text, &error), error);
    assert_null(tl_job_driver(job, 0));
    require_ok(tl_job_judge(job, &error), error);
    return job;
}

/* SIZE_MAX if there is none. */
static size_t index_of_break(const tl_job *job) {
    const tl_finding *finding = NULL;
    for (size_t i = 0; (finding = tl_job_finding(job, 0, i)) != NULL; i++) {
        if (finding->rule == TL_RULE_BREAK) {
            return i;
        }
    }
    return SIZE_MAX;
}

TEST(a_log_gives_minutes_findings_and_a_report) {
    tl_job *job = judged_job();
    assert_string_equal(tl_job_driver(job, 0), "D1");
    assert_null(tl_job_driver(job, 1));
    const tl_period *period = tl_job_period(job, 0, 1);
    require(period != NULL);
    assert_int_equal(period->state.activity, TL_AVAILABILITY);
    assert_int_equal(period->end - period->start, 50 * 60);
    assert_null(tl_job_period(job, 0, 3));
    assert_null(tl_job_period(job, 1, 0));

    const tl_finding *finding = tl_job_finding(job, 0, index_of_break(job));
    require(finding != NULL);
    assert_int_equal(finding->measured, 5 * 3600);
    char *words = tl_job_describe(job, 0, index_of_break(job));
    assert_contains(words, "5:00");
    free(words);
    assert_null(tl_job_describe(job, 1, 0));

    tl_error error;
    require_ok(tl_job_write_report(job, test_scratch("out").text, &error), error);
    assert_int_equal(access(test_scratch("out/index.html").text, R_OK), 0);
    tl_job_free(job);
}

TEST(new_settings_judge_the_same_inputs_again) {
    tl_job *job = judged_job();
    tl_error error;
    require_ok(tl_job_set(job, "D1", "availability-is-break", "on", &error), error);
    assert_null(tl_job_finding(job, 0, 0));
    assert_false(tl_job_write_report(job, test_scratch("early").text, &error));
    const test_path ini =
        test_write_text("fleet.ini", "[driver D1]\navailability-is-break = off\n");
    require_ok(tl_job_configure(job, ini.text, &error), error);
    require_ok(tl_job_judge(job, &error), error);
    assert_non_null(tl_job_driver(job, 0));
    assert_int_equal(index_of_break(job), SIZE_MAX);
    assert_false(tl_job_set(job, NULL, "regim", "uk", &error));
    assert_false(tl_job_set(job, NULL, "regime", "us", &error));
    assert_int_equal(error.kind, TL_ERROR_USAGE);
    tl_job_free(job);
}

TEST(a_refused_file_is_an_error_and_the_rest_is_kept) {
    tl_job *job = judged_job();
    tl_error error;
    const test_path bad =
        test_write_text("bad.csv", "timestamp,driver,activity\n2025-03-03T06:00:00Z,D2,flying\n");
    assert_false(tl_job_read(job, bad.text, &error));
    assert_int_equal(error.kind, TL_ERROR_INPUT);
    assert_contains(error.message, "flying");
    const test_path other = test_write_text(
        "other.csv", "start,end,driver,activity\n2025-03-03T06:00Z,2025-03-03T06:10Z,D1,rest\n");
    require_ok(tl_job_read(job, other.text, &error), error);
    require_ok(tl_job_judge(job, &error), error);
    assert_null(tl_job_driver(job, 1));
    assert_contains(tl_job_notice(job, 0), "conflict");
    assert_null(tl_job_notice(job, 1));
    tl_job_free(job);
}

TEST(what_a_job_passes_over_is_a_notice) {
    tl_job *job = tl_job_new(NULL);
    require(job != NULL);
    tl_error error;
    const test_path ini = test_write_text(
        "night.ini",
        "[fleet] ours\nformat = csv\nwait = 5\nlast-days = 56\nquiet = on\nsign = key.pem\n"
        "sensitivity = off\nleap-seconds = none\n");
    require_ok(tl_job_configure(job, ini.text, &error), error);
    assert_false(tl_job_set(job, NULL, "leap-seconds", "none", &error));
    require(mkdir(test_scratch("empty").text, 0700) == 0);
    require_ok(tl_job_read(job, test_scratch("empty").text, &error), error);
    require_ok(tl_job_judge(job, &error), error);
    assert_contains(tl_job_notice(job, 0), "night.ini:1: the text after [fleet] is ignored");
    assert_contains(tl_job_notice(job, 1), "leap-seconds is passed over");
    assert_contains(tl_job_notice(job, 2), "no log or download in");
    assert_null(tl_job_notice(job, 3));
    tl_job_free(job);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_log_gives_minutes_findings_and_a_report),
        cmocka_unit_test(new_settings_judge_the_same_inputs_again),
        cmocka_unit_test(a_refused_file_is_an_error_and_the_rest_is_kept),
        cmocka_unit_test(what_a_job_passes_over_is_a_notice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
