/* Rows stored under one leap table and loaded under another keep their UTC times. */
#include "support/test.h"

#include <string.h>

#include "archive/unix_rows.h"
#include "base/clock.h"
#include "base/random.h"

#define MIDNIGHT INT64_C(1909094400) /* 2030-07-01 */

enum {
    REACH = 300,
    SLOTS = 2 * REACH + 1 /* each second around the midnight; 23:59:60 is at REACH */
};

/* The real table, and at MIDNIGHT a leap of `step` unless that is 0. */
static lt_leap_table table_with(int32_t step) {
    lt_leap leaps[LT_MAX_LEAPS];
    int32_t count = 0;
    for (; count < 27; count++) {
        leaps[count] = lt_leap_at(lt_builtin_leap_table(), count);
    }
    leaps[count] = (lt_leap){{2030, 6, 30}, step};
    return lt_make_leap_table(leaps, count + (step != 0), (lt_unix){0},
                              (lt_unix){LT_NEVER_EXPIRES});
}

static bool stamp_of_slot(const lt_leap_table *leaps, int slot, lt_timestamp *stamp) {
    lt_time time = lt_time_from_unix((lt_unix){MIDNIGHT - REACH + slot - (slot >= REACH)});
    time.second += slot == REACH;
    return lt_timestamp_from_time_checked(leaps, time, stamp) == LT_OK;
}

typedef struct {
    const lt_leap_table *leaps;
    tl_stretches stretches;
    int64_t lost;
} loader;

static void load(void *context, const tl_unix_rows *rows) {
    loader *into = context;
    assert_true(tl_rows_are_valid(rows, tl_stretch_present_size(&rows->stretch)));
    require(tl_rows_from_unix(rows, into->leaps, &into->stretches, &into->lost));
}

static int64_t count_rows(const tl_stretches *stretches, int64_t first, int64_t last) {
    int64_t count = 0;
    for (size_t i = 0; i < stretches->count; i++) {
        const tl_stretch *stretch = &stretches->items[i];
        for (lt_timestamp row = stretch->first;; row = tl_stretch_next_row(stretch, row)) {
            count += row.seconds >= first && row.seconds <= last;
            if (row.seconds == stretch->last.seconds) {
                break;
            }
        }
    }
    return count;
}

static void move_rows(tl_random *random, const lt_leap_table *old, const lt_leap_table *new) {
    const tl_sample sample = {{.vehicle = "", .activity = TL_WORK}, TL_BASIS_SAMPLE, 0};
    const int64_t step = tl_random_between(random, 1, 4);
    const int chance = tl_random_chance(random, 50) ? 100 : 60;
    bool has_row[SLOTS] = {false};
    tl_stretches rows = {0};
    lt_timestamp stamp;
    for (int slot = (int)tl_random_between(random, REACH - 40, REACH + 2); slot < SLOTS; slot++) {
        has_row[slot] = stamp_of_slot(old, slot, &stamp) && stamp.seconds % step == 0 &&
                        tl_random_chance(random, chance);
        require(!has_row[slot] || tl_stretches_add(&rows, &sample, stamp, 1, 1, (tl_origin){0}));
    }
    loader loaded = {.leaps = new};
    for (size_t i = 0; i < rows.count; i++) {
        require(tl_rows_to_unix(&rows.items[i], old, load, &loaded));
    }
    int64_t lost = 0;
    for (int slot = 0; slot < SLOTS; slot++) {
        if (stamp_of_slot(new, slot, &stamp)) {
            assert_int_equal(count_rows(&loaded.stretches, stamp.seconds, stamp.seconds),
                             has_row[slot]);
        } else {
            lost += has_row[slot];
        }
    }
    assert_int_equal(loaded.lost, lost);
    assert_int_equal(count_rows(&loaded.stretches, 0, INT64_MAX) + lost,
                     count_rows(&rows, 0, INT64_MAX));
    tl_stretches_free(&rows);
    tl_stretches_free(&loaded.stretches);
}

TEST(rows_keep_their_times_under_any_table) {
    const lt_leap_table tables[] = {table_with(0), table_with(1), table_with(-1),
                                    *lt_empty_leap_table()};
    tl_random random = {7};
    for (size_t round = 0; round < 20 * TL_COUNT(tables) * TL_COUNT(tables); round++) {
        move_rows(&random, &tables[round % TL_COUNT(tables)],
                  &tables[round / TL_COUNT(tables) % TL_COUNT(tables)]);
    }
}

TEST(an_interval_takes_in_a_new_leap_second) {
    const lt_leap_table old = table_with(0);
    const lt_leap_table new = table_with(1);
    const lt_timestamp first = lt_timestamp_from_unix(&old, (lt_unix){MIDNIGHT - 10});
    const tl_stretch interval = {
        .first = first,
        .last = {first.seconds + 19},
        .step = 1,
        .sample = {.state = {.vehicle = "", .activity = TL_REST}, .basis = TL_BASIS_INTERVAL}};
    loader loaded = {.leaps = &new};
    require(tl_rows_to_unix(&interval, &old, load, &loaded));
    for (int64_t second = first.seconds - 1; second <= first.seconds + 21; second++) {
        assert_int_equal(count_rows(&loaded.stretches, second, second),
                         second >= first.seconds && second <= first.seconds + 20);
    }
    tl_stretches_free(&loaded.stretches);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_keep_their_times_under_any_table),
        cmocka_unit_test(an_interval_takes_in_a_new_leap_second),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
