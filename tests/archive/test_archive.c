/* An archive gives what one direct run gives, whatever happens on the way. */
#include "support/test.h"

#include <errno.h>
#include <signal.h>
#include <sqlite3.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "archive/purge.h"
#include "archive/upkeep.h"
#include "base/files.h"
#include "base/random.h"

#define LEAP_SECOND INT64_C(1483228826) /* 2016-12-31T23:59:60Z */

enum {
    FILE_COUNT = 4,
    DRIVER_COUNT = 2
};

static const tl_settings defaults;

/* The same rows as one log, and spread over several. */
typedef struct {
    test_path whole, parts[FILE_COUNT];
} logs;

/* Spells lie about the lengths at which the minute rules turn: 5 s, a minute and 120 s. */
static void write_rows(tl_random *random, int driver, bool speed_only, tl_text *whole,
                       tl_text *parts) {
    static const char *const activities[] = {"driving", "work", "rest", "availability"};
    static const int lengths[] = {2, 5, 30, 60, 120};
    const int cut_chance = (int)tl_random_between(random, 1, 30);
    int64_t second = LEAP_SECOND - tl_random_between(random, 0, 600);
    size_t file = 0;
    for (int spell = 0; spell < 24; spell++) {
        const int64_t activity = spell % 3 == 2 ? tl_random_between(random, 0, 3) : spell % 3;
        const int64_t end =
            second + lengths[tl_random_between(random, 0, 4)] + tl_random_between(random, -1, 1);
        const int64_t widest_step = tl_random_chance(random, 70) ? 1 : 7;
        for (; second < end; second += tl_random_between(random, 1, widest_step)) {
            char *row =
                tl_format("%s,D%d,V%d,%s%s%d\n",
                          tl_timestamp_label(lt_builtin_leap_table(), (lt_timestamp){second}).text,
                          driver, driver, speed_only ? "" : activities[activity],
                          speed_only ? "" : ",", activity == 0 ? 50 : 0);
            file = tl_random_chance(random, cut_chance) ? (file + 1) % FILE_COUNT : file;
            tl_text_add(whole, row);
            tl_text_add(&parts[file], row);
            if (tl_random_chance(random, 20)) {
                tl_text_add(&parts[(file + 2) % FILE_COUNT], row);
            }
            free(row);
        }
        second += tl_random_chance(random, 10) ? tl_random_between(random, 55, 65) : 0;
    }
}

static logs write_logs(tl_random *random) {
    const bool speed_only = tl_random_chance(random, 40);
    tl_text texts[1 + FILE_COUNT] = {0};
    for (size_t i = 0; i < TL_COUNT(texts); i++) {
        tl_text_printf(&texts[i], "timestamp,driver,vehicle,%sspeed_kmh\n",
                       speed_only ? "" : "activity,");
    }
    for (int driver = 0; driver < DRIVER_COUNT; driver++) {
        write_rows(random, driver, speed_only, &texts[0], &texts[1]);
    }
    logs files;
    for (size_t i = 0; i < TL_COUNT(texts); i++) {
        char name[16];
        snprintf(name, sizeof name, "%zu.csv", i);
        *(i == 0 ? &files.whole : &files.parts[i - 1]) =
            test_write_text(name, tl_text_string(&texts[i]));
        tl_text_free(&texts[i]);
    }
    return files;
}

static bool read_log(const char *path, tl_source_consumer consume, void *context, tl_error *error) {
    const tl_read_request request = {.paths = &path,
                                     .path_count = 1,
                                     .settings = &defaults,
                                     .leaps = lt_builtin_leap_table(),
                                     .wants = {.hashes = true, .vehicles = true}};
    return tl_read_each(&request, consume, context, error);
}

static bool absorb(void *fleet, tl_fleet *part, tl_error *error) {
    assert_int_equal(part->sources.items[0].status, TL_SOURCE_WHOLE);
    return tl_fleet_absorb(fleet, part) || tl_out_of_memory(error);
}

static bool import_part(void *archive, tl_fleet *part, tl_error *error) {
    tl_import_result result;
    return tl_archive_import(archive, part, false, &result, error);
}

static tl_archive *open_archive(const char *path, tl_error *error) {
    return tl_archive_open((tl_archive_access){path, &defaults, lt_builtin_leap_table(), 0, true},
                           error);
}

static bool import_log(const char *archive_path, const char *log, tl_error *error) {
    tl_archive *archive = open_archive(archive_path, error);
    const bool done = archive != NULL && read_log(log, import_part, archive, error);
    tl_archive_close(archive);
    return done;
}

/* Every driver's seconds and minutes as text. Frees the fleet. */
static char *outcome_of(tl_fleet *fleet) {
    tl_analysis analysis = {.fleet = fleet,
                            .settings = &defaults,
                            .leaps = lt_builtin_leap_table(),
                            .selection = TL_SELECT_ALL};
    tl_error error;
    require_ok(tl_analyse(&analysis, TL_DEPTH_MINUTES, &error), error);
    tl_text text = {0};
    for (size_t d = 0; d < analysis.drivers.count; d++) {
        const tl_timeline *timeline = &analysis.drivers.items[d].timeline;
        int64_t second = LEAP_SECOND - 600;
        for (size_t i = 0; i < timeline->runs.count; i++) {
            const tl_run *run = &timeline->runs.items[i];
            for (; second < run->end.seconds; second++) {
                tl_text_append(
                    &text,
                    second < run->start.seconds ? "." : &"?srawd"[run->sample.state.activity], 1);
            }
        }
        for (size_t i = 0; i < timeline->minutes.count; i++) {
            const tl_period *period = &timeline->minutes.items[i];
            tl_text_printf(&text, "\n%s %s %s %s", analysis.drivers.items[d].id,
                           period->state.vehicle, tl_minute_label(period->end).text,
                           tl_activity_name(period->state.activity));
        }
    }
    tl_text_add(&text, "\n");
    tl_analysis_clear(&analysis);
    tl_fleet_free(fleet);
    return tl_text_take(&text);
}

static char *direct_outcome(const test_path *paths, size_t count) {
    tl_fleet fleet = {0};
    tl_error error;
    for (size_t i = 0; i < count; i++) {
        require_ok(read_log(paths[i].text, absorb, &fleet, &error), error);
    }
    return outcome_of(&fleet);
}

static void no_fault(void *context, const char *fault) {
    (void)context;
    fail_msg("%s", fault);
}

/* Also holds the archive to its own checks. */
static char *archived_outcome(const char *path) {
    tl_error error;
    tl_archive *archive = open_archive(path, &error);
    require_ok(archive != NULL, error);
    size_t count = 0;
    require_ok(tl_archive_check(archive, no_fault, NULL, &count, &error), error);
    tl_fleet fleet = {0};
    require_ok(tl_archive_each(archive, &(tl_archive_query){0}, absorb, &fleet, &error), error);
    assert_int_equal(fleet.sources.count, count);
    tl_archive_close(archive);
    return outcome_of(&fleet);
}

static void assert_outcome(const char *path, const char *expected) {
    char *outcome = archived_outcome(path);
    assert_string_equal(outcome, expected);
    free(outcome);
}

TEST(any_order_split_and_overlap_equals_one_run) {
    const test_path path = test_scratch("splits.db");
    tl_random random = {1};
    tl_error error;
    for (int round = 0; round < 25; round++) {
        const logs files = write_logs(&random);
        unlink(path.text);
        for (unsigned missing = (1U << FILE_COUNT) - 1; missing != 0;) {
            const int64_t next = tl_random_between(&random, 0, FILE_COUNT - 1);
            require_ok(import_log(path.text, files.parts[next].text, &error), error);
            missing &= ~(1U << next);
        }
        char *expected = direct_outcome(&files.whole, 1);
        assert_contains(expected, "D1 V1");
        assert_outcome(path.text, expected);
        free(expected);
    }
}

/* SQLite lets its system calls be replaced. In a child process, one write is made the last. */
static int writes_left;
static bool kills;

static ssize_t doomed_write(int file, const void *bytes, size_t size, off_t offset) {
    if (writes_left-- > 0) {
        return pwrite(file, bytes, size, offset);
    }
    if (kills && pwrite(file, bytes, size / 2, offset) >= 0) {
        raise(SIGKILL);
    }
    errno = ENOSPC;
    return -1;
}

typedef bool (*step)(const char *archive_path, const char *log, tl_error *error);

/* Whether the step came to its end. */
static bool run_doomed(step work, const char *path, const char *log, int writes, bool kill) {
    const pid_t child = fork();
    require(child >= 0);
    if (child == 0) {
        writes_left = writes;
        kills = kill;
        sqlite3_vfs *system = sqlite3_vfs_find(NULL);
        system->xSetSystemCall(system, "pwrite", (sqlite3_syscall_ptr)doomed_write);
        system->xSetSystemCall(system, "pwrite64", (sqlite3_syscall_ptr)doomed_write);
        tl_error error;
        _exit(work(path, log, &error) ? 0 : strstr(error.message, strerror(ENOSPC)) ? 3 : 4);
    }
    int status = 0;
    require(waitpid(child, &status, 0) == child);
    if (status != 0) {
        assert_true(kill ? WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL
                         : WIFEXITED(status) && WEXITSTATUS(status) == 3);
    }
    return status == 0;
}

/* Stops the step at every `stride`th write, by kill -9 and by a full disk in turn. */
static void stop_at_writes(step work, const char *path, const char *log, const char *after,
                           int stride) {
    char *before = archived_outcome(path);
    assert_string_not_equal(before, after);
    tl_error error;
    tl_text bytes = {0};
    require_ok(tl_read_file(path, SIZE_MAX / 2, &bytes, &error), error);
    int stops = 0;
    for (; !run_doomed(work, path, log, stops / 2 * stride, stops % 2 == 0); stops++) {
        char *found = archived_outcome(path);
        assert_true(strcmp(found, before) == 0 || strcmp(found, after) == 0);
        free(found);
        require_ok(work(path, log, &error), error);
        assert_outcome(path, after);
        require_ok(tl_write_file(path, bytes.bytes, bytes.length, &error), error);
    }
    assert_true(stops > 10);
    assert_outcome(path, after);
    tl_text_free(&bytes);
    free(before);
}

TEST(a_stopped_import_is_completed_by_the_next) {
    const logs files = write_logs(&(tl_random){2});
    const test_path path = test_scratch("stopped.db");
    tl_error error;
    require_ok(import_log(path.text, files.parts[0].text, &error), error);
    char *after = direct_outcome(files.parts, 2);
    stop_at_writes(import_log, path.text, files.parts[1].text, after, 4);
    free(after);
}

TEST(the_first_import_can_be_stopped_too) {
    const logs files = write_logs(&(tl_random){3});
    const test_path path = test_scratch("first.db");
    char *after = direct_outcome(files.parts, 1);
    tl_error error;
    int stops = 0;
    for (; !run_doomed(import_log, path.text, files.parts[0].text, stops * 5, stops % 2 == 0);
         stops++) {
        require_ok(import_log(path.text, files.parts[0].text, &error), error);
        assert_outcome(path.text, after);
        unlink(path.text);
    }
    assert_true(stops > 10);
    free(after);
}

static bool purge_driver(const char *path, const char *driver, tl_error *error) {
    tl_archive *archive = open_archive(path, error);
    tl_purge_tally tally;
    const bool done =
        archive != NULL &&
        tl_archive_purge(archive, &(tl_purge){.erasure = {driver, TL_TIME_MAX}}, &tally, error);
    tl_archive_close(archive);
    return done;
}

TEST(a_stopped_purge_loses_nobody_else) {
    const logs files = write_logs(&(tl_random){4});
    const test_path path = test_scratch("purge.db");
    tl_error error;
    require_ok(import_log(path.text, files.whole.text, &error), error);
    tl_fleet fleet = {0};
    require_ok(read_log(files.whole.text, absorb, &fleet, &error), error);
    tl_track *gone = tl_fleet_track(&fleet, "D0", "");
    require(gone != NULL);
    tl_stretches_free(&gone->stretches);
    char *after = outcome_of(&fleet);
    stop_at_writes(purge_driver, path.text, "D0", after, 23);
    free(after);
}

TEST(a_name_is_redacted_only_as_a_whole_word) {
    tl_names words = {0};
    tl_names names = {0};
    require(tl_names_add(&words, "D1") != NULL && tl_names_add(&words, "D1 Jr") != NULL);
    assert_string_equal(tl_redact("d1/D12_D1.csv AD1 D1 Jr", &words, &names),
                        "[purged]/D12_[purged].csv AD1 [purged]");
    tl_names_free(&words);
    tl_names_free(&names);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_order_split_and_overlap_equals_one_run),
        cmocka_unit_test(a_stopped_import_is_completed_by_the_next),
        cmocka_unit_test(the_first_import_can_be_stopped_too),
        cmocka_unit_test(a_stopped_purge_loses_nobody_else),
        cmocka_unit_test(a_name_is_redacted_only_as_a_whole_word),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
