/* The leap tables that the tests run under, each as a plain list and as leaptime holds it. */
#ifndef TL_TESTS_LEAPTIME_TABLES_H
#define TL_TESTS_LEAPTIME_TABLES_H

#include <string.h>

#include "base/random.h"
#include "spec/utc.h"
#include "support/check_range.h"
#include "support/test.h"

typedef enum {
    TABLE_REAL,
    TABLE_EMPTY,
    TABLE_SCATTERED, /* random signs and dates over all the years, and at every seam */
    TABLE_CROWDED,   /* full, with random signs on nearly every day */
    TABLE_KINDS
} table_kind;

typedef struct {
    spec_leaps list;
    lt_leap_table table;
} test_table;

static inline void add_leap(spec_leaps *list, lt_date date, tl_random *random) {
    list->leaps[list->count++] = (lt_leap){date, tl_random_chance(random, 50) ? 1 : -1};
}

static inline int by_date(const void *a, const void *b) {
    return lt_compare_dates(((const lt_leap *)a)->date, ((const lt_leap *)b)->date);
}

static inline void scatter_leaps(spec_leaps *list, tl_random *random) {
    /* The ends of the calendar, the epochs, and the end of the fast path. */
    static const lt_date seams[] = {{0, 1, 1},    {1969, 12, 31}, {1970, 1, 1}, {1971, 12, 31},
                                    {1980, 1, 5}, {2000, 2, 29},  {2106, 2, 6}, {9999, 12, 31}};
    for (size_t i = 0; i < sizeof seams / sizeof *seams; i++) {
        add_leap(list, seams[i], random);
    }
    while (list->count < 20) {
        const int64_t year = list->count % 2 == 0 ? tl_random_between(random, 0, 9999)
                                                  : tl_random_between(random, 1970, 2105);
        const int64_t month = tl_random_between(random, 1, 12);
        const lt_date date = {(int32_t)year, (int32_t)month,
                              (int32_t)tl_random_between(random, 1, 31)};
        if (spec_check_date(date) == LT_OK && spec_leap_on(list, date) == 0) {
            add_leap(list, date, random);
        }
    }
    qsort(list->leaps, list->count, sizeof *list->leaps, by_date);
}

static inline test_table make_table(table_kind kind, uint64_t seed) {
    test_table made = {.table =
                           *(kind == TABLE_REAL ? lt_builtin_leap_table() : lt_empty_leap_table())};
    spec_leaps *list = &made.list;
    if (kind == TABLE_REAL || kind == TABLE_EMPTY) {
        for (int32_t i = 0; i < made.table.count; i++) {
            list->leaps[list->count++] = lt_leap_at(&made.table, i);
        }
        return made;
    }
    tl_random random = {seed};
    if (kind == TABLE_SCATTERED) {
        scatter_leaps(list, &random);
    }
    for (lt_date date = {2023, 12, 1}; kind == TABLE_CROWDED && list->count < LT_MAX_LEAPS;
         date = spec_next_date(date)) {
        if (tl_random_chance(&random, 90)) {
            add_leap(list, date, &random);
        }
    }
    require(lt_make_leap_table_checked(list->leaps, list->count, (lt_unix){0},
                                       (lt_unix){LT_NEVER_EXPIRES}, &made.table) == LT_OK);
    return made;
}

#define assert_time(table, time, expected)                                                         \
    do {                                                                                           \
        assert_int_equal(lt_check_time(table, time), LT_OK);                                       \
        assert_text(lt_format_time(table, time), expected);                                        \
    } while (0)

#define assert_text(actual, expected)                                                              \
    do {                                                                                           \
        const lt_text written = actual;                                                            \
        assert_string_equal(written.text, expected);                                               \
    } while (0)

static inline lt_time time_of(const lt_leap_table *table, const char *text) {
    lt_time time = {0};
    require(lt_parse_time_checked(table, text, strlen(text), &time) == LT_OK);
    return time;
}

#endif
