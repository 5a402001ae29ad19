/* Random logs, sound and damaged, must leave the same behind with each set of instructions as with
 * libcsv alone. */
#include "support/test.h"

#include <inttypes.h>

#include "base/clock.h"
#include "base/random.h"
#include "spec/reading.h"

#define PICK(random, list) ((list)[tl_random_between(random, 0, TL_COUNT(list) - 1)])

typedef enum {
    TIME,
    DATE,
    DRIVER,
    VEHICLE,
    ACTIVITY,
    SPEED,
    ODOMETER,
    NOTE,
    COLUMN_COUNT
} column;

typedef struct {
    tl_random random;
    column order[COLUMN_COUNT];
    bool absent[COLUMN_COUNT];
    int64_t time_form, driver_count, quote_percent, disorder_percent;
    char separator;
    const char *line_end, *padding;
    lt_timestamp now;
    int64_t activity;
} writer;

static void write_time(writer *log, tl_text *text) {
    const lt_leap_table *leaps = lt_builtin_leap_table();
    const tl_label iso = tl_timestamp_label(leaps, log->now);
    const int fraction = (int)tl_random_between(&log->random, 0, 999);
    const int64_t count = lt_unix_from_timestamp(leaps, log->now).seconds;
    if (!log->absent[DATE]) {
        tl_text_printf(text, "%.8s", iso.text + 11);
    } else if (log->time_form == 0) {
        tl_text_add(text, iso.text);
    } else if (log->time_form == 1) {
        tl_text_printf(text, "%.19s.%03d000111+00:00", iso.text, fraction);
    } else if (log->time_form == 2) {
        tl_text_printf(text, "%.2s/%.2s/%.4s %.8s", iso.text + 8, iso.text + 5, iso.text,
                       iso.text + 11);
    } else {
        tl_text_printf(text, log->time_form == 3 ? "%" PRId64 ".%d" : "%" PRId64 "%03d", count,
                       fraction);
    }
}

static void write_cell(writer *log, column kind, int64_t driver, tl_text *text) {
    static const char *const activities[] = {"driving", "rest", "Arbeit", "1", "", "unknown"};
    static const char *const speeds[] = {"0", "0.0", "0.99",    "1",   "88.25",
                                         "",  "nan", "3.5 mph", "999", "12.000000000001"};
    static const char *const notes[] = {
        "",
        "x",
        "\"a,b;c\"",
        "\"two\nlines\"",
        "\"\"\"\"",
        "5\" pipe",
        "\"a note so long, that it crosses; the edge of a block of sixty-four bytes, or two\""};
    tl_random *random = &log->random;
    if (kind == NOTE) {
        tl_text_add(text, tl_random_chance(random, 20) ? PICK(random, notes)
                                                       : notes[log->driver_count % 2 == 0 ? 6 : 2]);
        return;
    }
    const char *quote = tl_random_chance(random, (int)log->quote_percent) ? "\"" : "";
    tl_text_printf(text, "%s%s", quote, log->padding);
    if (kind == TIME) {
        write_time(log, text);
    } else if (kind == DATE) {
        tl_text_printf(text, "%.10s", tl_timestamp_label(lt_builtin_leap_table(), log->now).text);
    } else if (kind == DRIVER || kind == VEHICLE) {
        tl_text_printf(text, "%0*" PRId64, kind == DRIVER ? 2 : (int)driver * 9, driver);
    } else if (kind == ODOMETER) {
        tl_text_printf(text, "%" PRId64, log->now.seconds % 1000000);
    } else {
        tl_text_add(text, kind == SPEED ? PICK(random, speeds)
                                        : activities[(log->activity + driver) % 6]);
    }
    tl_text_add(text, quote);
}

static void write_line(writer *log, bool header, tl_text *text) {
    static const char *const names[] = {"time",     "date",  "driver",   "vehicle",
                                        "activity", "speed", "odometer", "note"};
    const int64_t driver = tl_random_between(&log->random, 1, log->driver_count);
    size_t written = 0;
    for (size_t i = 0; i < COLUMN_COUNT; i++) {
        if (log->absent[log->order[i]]) {
            continue;
        }
        tl_text_append(text, &log->separator, written++ > 0);
        if (header) {
            tl_text_add(text, names[log->order[i]]);
        } else {
            write_cell(log, log->order[i], driver, text);
        }
    }
    tl_text_add(text, log->line_end);
}

static writer choose_form(uint64_t seed) {
    /* Just before a leap second, each of Berlin's clock changes, and a midnight. */
    static const int64_t starts[] = {1483228800, 1743296400, 1761440400, 1741132800};
    static const char *const line_ends[] = {"\n", "\n", "\r\n", "\r"};
    writer log = {.random = {seed}};
    tl_random *random = &log.random;
    for (column kind = 0; kind < COLUMN_COUNT; kind++) {
        const int64_t place = seed % 3 == 0 ? kind : tl_random_between(random, 0, kind);
        log.order[kind] = log.order[place];
        log.order[place] = kind;
        log.absent[kind] = kind != TIME && tl_random_chance(random, kind == DATE ? 80 : 30);
    }
    log.absent[SPEED] &= !log.absent[ACTIVITY];
    log.time_form = tl_random_between(random, 0, 4);
    log.driver_count = tl_random_between(random, 1, 5);
    log.quote_percent = tl_random_chance(random, 70) ? 0 : 50 * tl_random_between(random, 1, 2);
    log.disorder_percent = tl_random_chance(random, 70) ? 0 : 5;
    log.separator = ",;\t|"[tl_random_between(random, 0, 3)];
    log.line_end = PICK(random, line_ends);
    log.padding = tl_random_chance(random, 80) ? "" : " ";
    log.now = lt_timestamp_from_unix(lt_builtin_leap_table(), (lt_unix){PICK(random, starts)});
    log.now.seconds -= tl_random_between(random, 0, 200);
    return log;
}

static test_path write_log(uint64_t seed, int rows, int damaged_bytes) {
    static const char harm[] = "\"\n\r,;\t 069:-.x\0\xff";
    writer log = choose_form(seed);
    tl_text text = {0};
    write_line(&log, true, &text);
    const int64_t header_size = (int64_t)text.length;
    for (int i = 0; i < rows; i++) {
        write_line(&log, false, &text);
        log.now.seconds += tl_random_chance(&log.random, (int)log.disorder_percent)
                               ? tl_random_between(&log.random, -4000, 4000)
                               : tl_random_chance(&log.random, 80);
        log.activity += tl_random_chance(&log.random, 2);
    }
    for (int i = 0; i < damaged_bytes; i++) {
        const int64_t at = tl_random_between(&log.random, header_size, (int64_t)text.length - 1);
        text.bytes[at] = PICK(&log.random, harm);
    }
    const test_path path = test_write("log.csv", text.bytes, text.length);
    tl_text_free(&text);
    return path;
}

/* Returns whether the log was accepted. */
static bool hold_equal(uint64_t seed, int rows, int damaged_bytes) {
    static const char *const zones[] = {"", "input-zone=Europe/Berlin repeated-hour=later"};
    const test_path path = write_log(seed, rows, damaged_bytes);
    tl_settings settings = {0};
    spec_put_options(&settings, zones[seed % 2]);
    spec_put_options(&settings,
                     seed % 8 == 0 ? "" : "skip-bad-rows=on date-order=dmy encoding=latin1");
    char *expected = spec_describe_reading(path.text, &settings, TL_USE_LIBCSV);
    for (tl_instructions instructions = 0; instructions < TL_USE_LIBCSV; instructions++) {
        char *got = spec_describe_reading(path.text, &settings, instructions);
        if (strcmp(expected, got) != 0) {
            print_error("seed %" PRIu64 ", instructions %d\n", seed, instructions);
        }
        assert_string_equal(expected, got);
        free(got);
    }
    const bool accepted = strncmp(expected, "whole", strlen("whole")) == 0;
    free(expected);
    tl_settings_clear(&settings);
    return accepted;
}

TEST(sound_logs) {
    int accepted = 0;
    for (uint64_t seed = 0; seed < 100; seed++) {
        accepted += hold_equal(seed, 300, 0);
    }
    assert_in_range(accepted, 90, 100);
}

TEST(damaged_logs) {
    int accepted = 0;
    for (uint64_t seed = 1000; seed < 1150; seed++) {
        accepted += hold_equal(seed, 200, 25);
    }
    assert_in_range(accepted, 110, 149);
}

TEST(logs_of_several_blocks) {
    for (uint64_t seed = 2001; seed < 2007; seed++) {
        assert_true(hold_equal(seed, 8000, 20));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sound_logs),
        cmocka_unit_test(damaged_logs),
        cmocka_unit_test(logs_of_several_blocks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
