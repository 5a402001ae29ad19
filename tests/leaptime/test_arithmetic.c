#include "leaptime/tables.h"

TEST(shifts_and_formal_time_part_ways) {
    static const struct {
        const char *from;
        int64_t amount;
        lt_unit unit;
        const char *shifted, *added;
    } cases[] = {
        {"2009-01-31T14:00:00Z", 1, LT_MONTHS, "2009-02-28T14:00:00Z", "2009-03-02T14:00:00Z"},
        {"2009-02-28T14:00:00Z", -1, LT_MONTHS, "2009-01-28T14:00:00Z", "2009-01-29T14:00:00Z"},
        {"2008-02-29T15:00:00Z", 24, LT_MONTHS, "2010-02-28T15:00:00Z", "2010-02-18T14:59:59Z"},
        {"2020-02-29T00:00:00Z", -1, LT_YEARS, "2019-02-28T00:00:00Z", "2019-03-01T00:00:00Z"},
        {"2016-12-31T23:59:60Z", 1, LT_DAYS, "2017-01-01T23:59:59Z", "2017-01-01T23:59:59Z"},
        {"2016-12-31T23:59:60Z", -18, LT_MONTHS, "2015-06-30T23:59:60Z", "2015-07-11T00:00:00Z"},
        {"2016-12-31T23:30:00Z", 1, LT_HOURS, "2017-01-01T00:30:00Z", "2017-01-01T00:29:59Z"},
        {"2016-12-31T23:59:00Z", 1, LT_MINUTES, "2017-01-01T00:00:00Z", "2016-12-31T23:59:60Z"},
        {"2017-01-01T00:00:00Z", -1, LT_SECONDS, "2016-12-31T23:59:60Z", "2016-12-31T23:59:60Z"},
    };
    const lt_leap_table *table = lt_builtin_leap_table();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const lt_time from = time_of(table, cases[i].from);
        assert_time(table, lt_shift(table, from, cases[i].amount, cases[i].unit), cases[i].shifted);
        assert_time(table, lt_add(table, from, cases[i].amount, cases[i].unit), cases[i].added);
    }
}

/* x is a leap, a unit and an amount. Starts from the leap day's last second, and from beside it. */
static bool shifts_as_specified(const int64_t x[MOST_RANGES], void *context) {
    const test_table *leaps = context;
    const lt_leap leap = leaps->list.leaps[x[0]];
    const lt_time last = {leap.date, 23, 59, 59 + leap.step};
    const lt_time starts[] = {
        last, spec_next_time(&leaps->list, last), {leap.date, 23, 58, 59}, {leap.date, 0, 59, 59}};
    for (size_t i = 0; i < sizeof starts / sizeof *starts; i++) {
        lt_time expected = starts[i];
        const bool fits = spec_shift(&leaps->list, &expected, x[2], x[1]);
        if (!fits) {
            expected = lt_time_from_timestamp(&leaps->table,
                                              (lt_timestamp){x[2] < 0 ? INT64_MIN : INT64_MAX});
        }
        lt_time checked = expected;
        if (lt_shift_checked(&leaps->table, starts[i], x[2], x[1], &checked) !=
                (fits ? LT_OK : LT_OUT_OF_RANGE) ||
            !spec_same_time(checked, expected) ||
            !spec_same_time(lt_shift(&leaps->table, starts[i], x[2], x[1]), expected)) {
            return false;
        }
    }
    return true;
}

TEST(small_shifts_from_every_leap) {
    const table_kind kinds[] = {TABLE_REAL, TABLE_SCATTERED, TABLE_CROWDED};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        test_table leaps = make_table(kinds[i], 3);
        assert_for_all(shifts_as_specified, &leaps, {0, leaps.table.count},
                       {LT_YEARS, LT_SECONDS + 1}, {-62, 63});
    }
}

TEST(large_shifts) {
    test_table leaps = make_table(TABLE_SCATTERED, 4);
    tl_random random = {4};
    for (int i = 0; i < 6; i++) {
        const int64_t amount = tl_random_between(&random, -1000, 1000) * (INT64_C(1) << i);
        assert_for_all(shifts_as_specified, &leaps, {0, leaps.table.count},
                       {LT_YEARS, LT_SECONDS + 1}, {amount, amount + 1});
    }
}

static lt_time random_time(const lt_leap_table *table, tl_random *random) {
    return lt_time_from_timestamp(
        table, (lt_timestamp){tl_random_between(random, LT_MIN_UNIX, LT_MAX_UNIX)});
}

TEST(formal_time_obeys_the_laws_of_addition) {
    const test_table leaps = make_table(TABLE_SCATTERED, 5);
    const lt_leap_table *table = &leaps.table;
    tl_random random = {5};
    for (int i = 0; i < 20000; i++) {
        const lt_time from = random_time(table, &random);
        const lt_time to = random_time(table, &random);
        int64_t seconds = 0;
        lt_duration length = {0};
        lt_time there = {0};
        lt_time back = {0};
        require(lt_seconds_between_checked(table, from, to, &seconds) == LT_OK);
        require(lt_duration_between_checked(table, from, to, &length) == LT_OK);
        require(lt_add_duration_checked(table, from, length, &there) == LT_OK);
        require(lt_subtract_duration_checked(table, to, length, &back) == LT_OK);
        require(spec_same_time(there, to) && spec_same_time(back, from));
        require(spec_same_time(lt_add_duration(table, from, length), to));
        require(spec_same_time(lt_subtract_duration(table, to, length), from));
        require(lt_seconds_from_duration(length) == seconds);
        require(lt_compare_times(to, from) == (seconds > 0) - (seconds < 0));

        const int32_t fields[] = {length.years, length.months,  length.days,
                                  length.hours, length.minutes, length.seconds};
        lt_time stepwise = from;
        for (lt_unit unit = LT_YEARS; unit <= LT_SECONDS; unit++) {
            require(lt_add_checked(table, stepwise, fields[unit], unit, &stepwise) == LT_OK);
        }
        require(spec_same_time(stepwise, to));
    }
}

TEST(durations_fill_the_largest_units_first) {
    const lt_duration almost_a_year = lt_duration_from_seconds(-(365 * 86400 - 1));
    assert_memory_equal(&almost_a_year, (&(lt_duration){0, -12, -4, -23, -59, -59}),
                        sizeof(lt_duration));
    assert_int_equal(lt_seconds_from_duration((lt_duration){1, -1, 1, -1, 1, -1}),
                     336 * 86400 - 3541);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shifts_and_formal_time_part_ways),
        cmocka_unit_test(small_shifts_from_every_leap),
        cmocka_unit_test(large_shifts),
        cmocka_unit_test(formal_time_obeys_the_laws_of_addition),
        cmocka_unit_test(durations_fill_the_largest_units_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
