/* Timestamps against the specification, day by day and second by second. */
#include "leaptime/tables.h"

/* Sanitizers look for faults of another kind, and a sample of the days serves them. */
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define DAY_STRIDE 7
#else
#define DAY_STRIDE 1
#endif

typedef struct {
    test_table leaps;
    lt_time now;
    int64_t stamp;
    size_t leaps_passed;
    int64_t days_checked;
} walk;

static walk start_walk(table_kind kind, uint64_t seed) {
    walk start = {make_table(kind, seed), .now = {SPEC_FIRST_DATE, 0, 0, 0}};
    start.stamp = -spec_timestamp0(&start.leaps.list, (lt_time){{1970, 1, 1}, 0, 0, 0});
    return start;
}

static bool converts_both_ways(const lt_leap_table *table, lt_time time, int64_t stamp) {
    return lt_timestamp_from_time(table, time).seconds == stamp &&
           spec_same_time(lt_time_from_timestamp(table, (lt_timestamp){stamp}), time);
}

static bool next_second_converts(const int64_t x[MOST_RANGES], void *context) {
    (void)x;
    walk *at = context;
    const lt_time now = at->now;
    at->now = spec_next_time(&at->leaps.list, now);
    return converts_both_ways(&at->leaps.table, now, at->stamp++);
}

/* The leap at the end of today, which is then behind the walk. */
static int32_t pass_leap(walk *at) {
    const spec_leaps *list = &at->leaps.list;
    return at->leaps_passed < list->count &&
                   spec_same_date(list->leaps[at->leaps_passed].date, at->now.date)
               ? list->leaps[at->leaps_passed++].step
               : 0;
}

static bool day_ends_convert(const int64_t x[MOST_RANGES], void *context) {
    walk *at = context;
    const lt_leap_table *table = &at->leaps.table;
    const int32_t leap = pass_leap(at);
    const lt_time first = at->now;
    const lt_time last = {first.date, 23, 59, 59 + leap};
    const int64_t stamp = at->stamp;
    at->now.date = spec_next_date(first.date);
    at->stamp += 86400 + leap;
    return (x[0] % DAY_STRIDE != 0 && leap == 0) ||
           (converts_both_ways(table, first, stamp) &&
            converts_both_ways(table, last, at->stamp - 1) &&
            lt_check_time(table, (lt_time){last.date, 23, 59, last.second + 1}) == LT_BAD_SECOND);
}

TEST(the_first_and_last_second_of_every_day) {
    for (table_kind kind = 0; kind < TABLE_KINDS; kind++) {
        walk at = start_walk(kind, 1);
        assert_int_equal(lt_min_timestamp(&at.leaps.table).seconds, at.stamp);
        assert_for_all(day_ends_convert, &at, {0, SPEC_DATE_COUNT});
        assert_int_equal(lt_max_timestamp(&at.leaps.table).seconds, at.stamp - 1);
        assert_int_equal(at.leaps_passed, at.leaps.list.count);
    }
}

static bool is_beside_a_leap(const walk *at) {
    const spec_leaps *list = &at->leaps.list;
    const size_t next = at->leaps_passed;
    const lt_date today = at->now.date;
    return (next > 0 && spec_same_date(spec_next_date(list->leaps[next - 1].date), today)) ||
           (next < list->count && (spec_same_date(list->leaps[next].date, today) ||
                                   spec_same_date(list->leaps[next].date, spec_next_date(today))));
}

static bool leap_day_converts(const int64_t x[MOST_RANGES], void *context) {
    (void)x;
    walk *at = context;
    const bool wanted = is_beside_a_leap(at) && at->days_checked++ % DAY_STRIDE == 0;
    const int64_t end = at->stamp + 86400 + pass_leap(at);
    const lt_time tomorrow = {spec_next_date(at->now.date), 0, 0, 0};
    if (wanted) {
        assert_for_all(next_second_converts, at, {at->stamp, end});
        return spec_same_time(at->now, tomorrow);
    }
    at->now = tomorrow;
    at->stamp = end;
    return true;
}

TEST(every_second_of_every_leap_day_and_its_neighbours) {
    for (table_kind kind = 0; kind < TABLE_KINDS; kind++) {
        walk at = start_walk(kind, 1);
        assert_for_all(leap_day_converts, &at, {0, SPEC_DATE_COUNT});
        assert_true(at.days_checked >= (int64_t)at.leaps.list.count);
    }
}

/* Every function of one second, in both forms. */
static bool next_second_agrees_throughout(const int64_t x[MOST_RANGES], void *context) {
    walk *at = context;
    const lt_leap_table *table = &at->leaps.table;
    const lt_time now = at->now;
    const lt_timestamp stamp = {at->stamp};
    const lt_unix count = lt_unix_from_time(now);
    const int64_t stamp_of_count = stamp.seconds - (now.second == 60);
    lt_valid_time valid = {0};
    lt_time time = {0};
    lt_timestamp of_time = {0};
    lt_timestamp of_unix = {0};
    lt_unix of_stamp = {0};
    return next_second_converts(x, at) && spec_same_time(lt_next_time(table, now), at->now) &&
           lt_validate_time_checked(table, now, &valid) == LT_OK &&
           valid.timestamp.seconds == stamp.seconds && spec_same_time(valid.time, now) &&
           lt_timestamp_from_time_checked(table, now, &of_time) == LT_OK &&
           of_time.seconds == stamp.seconds &&
           lt_time_from_timestamp_checked(table, stamp, &time) == LT_OK &&
           spec_same_time(time, now) &&
           lt_unix_from_timestamp_checked(table, stamp, &of_stamp) == LT_OK &&
           of_stamp.seconds == count.seconds &&
           lt_timestamp_from_unix_checked(table, count, &of_unix) == LT_OK &&
           of_unix.seconds == stamp_of_count &&
           lt_timestamp_from_unix(table, count).seconds == stamp_of_count;
}

static void check_around_each_leap(walk *at) {
    const lt_leap_table *table = &at->leaps.table;
    for (size_t i = 0; i < at->leaps.list.count; i++) {
        const lt_leap leap = at->leaps.list.leaps[i];
        at->now = (lt_time){leap.date, 23, 59, 55};
        at->stamp = lt_timestamp_from_time(table, at->now).seconds;
        assert_for_all(next_second_agrees_throughout, at,
                       {0, leap.date.year < 9999 ? 10 : 5 + leap.step});
        assert_int_equal(lt_leap_on(table, leap.date), leap.step);

        const lt_unix last = lt_unix_from_time((lt_time){leap.date, 23, 59, 59});
        lt_timestamp stamp = {0};
        assert_int_equal(lt_timestamp_from_unix_checked(table, last, &stamp),
                         leap.step < 0 ? LT_BAD_SECOND : LT_OK);
        assert_int_equal(lt_time_from_timestamp(table, lt_timestamp_from_unix(table, last)).second,
                         leap.step < 0 ? 58 : 59);
    }
}

TEST(every_form_around_the_leaps_of_many_tables) {
    for (uint64_t seed = 0; seed < 100; seed++) {
        walk at = {.leaps = make_table(seed % TABLE_KINDS, seed)};
        check_around_each_leap(&at);
        assert_true(converts_both_ways(&at.leaps.table, (lt_time){{1970, 1, 1}, 0, 0, 0}, 0));
    }
}

TEST(other_epochs) {
    const lt_leap_table *table = lt_builtin_leap_table();
    const lt_timestamp in_2017 =
        lt_timestamp_from_time(table, time_of(table, "2017-01-01T00:00:00Z"));
    assert_int_equal(lt_tai_from_timestamp(table, in_2017).seconds, 1483228800 + 37);
    assert_int_equal(lt_gps_from_timestamp(table, in_2017).seconds, 1930 * 604800 + 18);
    assert_int_equal(lt_tai_from_timestamp(table, (lt_timestamp){0}).seconds, 10);

    const walk at = start_walk(TABLE_SCATTERED, 2);
    table = &at.leaps.table;
    const lt_timestamp in_1972 =
        lt_timestamp_from_time(table, time_of(table, "1972-01-01T00:00:00Z"));
    const lt_timestamp in_1980 =
        lt_timestamp_from_time(table, time_of(table, "1980-01-06T00:00:00Z"));
    assert_int_equal(lt_timestamp0_from_timestamp(table, (lt_timestamp){0}).seconds, -at.stamp);
    assert_int_equal(lt_timestamp_from_timestamp0(table, (lt_timestamp0){0}).seconds, at.stamp);
    assert_int_equal(lt_tai_from_timestamp(table, in_1972).seconds, 730 * 86400 + 10);
    assert_int_equal(lt_timestamp_from_tai(table, (lt_tai){730 * 86400 + 10}).seconds,
                     in_1972.seconds);
    assert_int_equal(lt_gps_from_timestamp(table, in_1980).seconds, 0);
    assert_int_equal(lt_timestamp_from_gps(table, (lt_gps){0}).seconds, in_1980.seconds);
}

TEST(every_second_from_1970_to_2100) {
    if (getenv("LEAPTIME_LONG_RUN") == NULL) {
        print_message("skipped: set LEAPTIME_LONG_RUN=1 to run it\n");
        skip();
    }
    const lt_time end = {{2101, 1, 1}, 0, 0, 0};
    walk at = {make_table(TABLE_REAL, 0), .now = {{1970, 1, 1}, 0, 0, 0}};
    const spec_leaps *list = &at.leaps.list;
    const int64_t seconds = spec_timestamp0(list, end) - spec_timestamp0(list, at.now);
    assert_for_all(next_second_converts, &at, {0, seconds});
    assert_true(spec_same_time(at.now, end));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_and_last_second_of_every_day),
        cmocka_unit_test(every_second_of_every_leap_day_and_its_neighbours),
        cmocka_unit_test(every_form_around_the_leaps_of_many_tables),
        cmocka_unit_test(other_epochs),
        cmocka_unit_test(every_second_from_1970_to_2100),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
