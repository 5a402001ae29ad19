/* On wild input, a checked form names the fault and leaves its result alone, and a plain form
 * gives what it gives for the clamped input. */
#include "leaptime/tables.h"

enum {
    UNTOUCHED = 0x5A
};

static bool is_untouched(const void *bytes, size_t size) {
    const unsigned char *byte = bytes;
    return byte[0] == UNTOUCHED && memcmp(byte, byte + 1, size - 1) == 0;
}

static void check_outcome(lt_status status, lt_status expected, const void *out, const void *plain,
                          size_t size, int line) {
    if (status != expected ||
        !(status == LT_OK ? memcmp(out, plain, size) == 0 : is_untouched(out, size))) {
        test_stop(lt_status_text(status), __FILE__, line);
    }
}

/* Calls both forms of `function`, whose result has that type. */
#define assert_forms(expected, type, function, ...)                                                \
    do {                                                                                           \
        const type plain = function(__VA_ARGS__);                                                  \
        type out;                                                                                  \
        memset(&out, UNTOUCHED, sizeof out);                                                       \
        check_outcome(function##_checked(__VA_ARGS__, &out), expected, &out, &plain, sizeof out,   \
                      __LINE__);                                                                   \
    } while (0)

static int32_t wild_field(tl_random *random, int32_t low, int32_t high) {
    const int32_t values[] = {INT32_MIN, low - 1, high + 1, INT32_MAX, low, high, high - 1};
    const int64_t pick = tl_random_between(random, 0, 19);
    return pick < 7 ? values[pick] : (int32_t)tl_random_between(random, low, high);
}

static lt_time wild_time(tl_random *random) {
    lt_time time;
    time.date.year = wild_field(random, 0, 9999);
    time.date.month = wild_field(random, 1, 12);
    time.date.day = wild_field(random, 1, 31);
    time.hour = wild_field(random, 0, 23);
    time.minute = wild_field(random, 0, 59);
    time.second = wild_field(random, 0, 59);
    return time;
}

static void check_date_forms(const lt_leap_table *table, lt_date date) {
    const lt_status status = spec_check_date(date);
    const lt_date valid = lt_clamp_date(date);
    const bool is_last = spec_same_date(date, (lt_date){9999, 12, 31});
    assert_forms(status, lt_valid_date, lt_validate_date, date);
    assert_forms(status, lt_datestamp, lt_datestamp_from_date, date);
    assert_forms(status, lt_datestamp0, lt_datestamp0_from_date, date);
    assert_forms(status, lt_weekday, lt_weekday_from_date, date);
    assert_forms(status, lt_iso_week, lt_iso_week_from_date, date);
    assert_forms(status, lt_text, lt_format_date, date);
    assert_forms(status, int32_t, lt_leap_on, table, date);
    assert_forms(is_last ? LT_OUT_OF_RANGE : status, lt_date, lt_next_date, date);
    assert_forms(status == LT_BAD_DAY ? LT_OK : status, int32_t, lt_days_in_month, date.year,
                 date.month);
    require(spec_same_date(lt_date_from_datestamp(lt_datestamp_from_date(date)), valid));
    require(spec_same_date(lt_date_from_iso_week(lt_iso_week_from_date(date)), valid));
    require(spec_same_date(lt_next_date(date), spec_next_date(valid)));
    require(spec_check_date(
                lt_date_from_iso_week((lt_iso_week){date.year, date.month, date.day})) == LT_OK);
}

static void check_time_forms(const test_table *leaps, lt_time time) {
    const lt_leap_table *table = &leaps->table;
    const lt_status status = spec_check_time(&leaps->list, time);
    const lt_time valid = lt_clamp_time(table, time);
    const lt_time next = spec_next_time(&leaps->list, valid);
    const bool is_last = status == LT_OK && next.date.year < valid.date.year;
    require(spec_check_time(&leaps->list, valid) == LT_OK);
    require(spec_same_time(valid, time) == (status == LT_OK));
    assert_forms(status, lt_valid_time, lt_validate_time, table, time);
    assert_forms(status, lt_timestamp, lt_timestamp_from_time, table, time);
    assert_forms(status, lt_text, lt_format_time, table, time);
    assert_forms(is_last ? LT_OUT_OF_RANGE : status, lt_time, lt_next_time, table, time);
    assert_forms(status, int64_t, lt_seconds_between, table, time, next);
    assert_forms(status, lt_duration, lt_duration_between, table, next, time);
    assert_forms(status, lt_time, lt_add_duration, table, time, (lt_duration){0});
    assert_forms(status, lt_time, lt_shift, table, time, 0, LT_DAYS);
    assert_forms(status == LT_OK ? LT_BAD_UNIT : status, lt_time, lt_shift, table, time, 1, 6);
    assert_forms(status == LT_OK ? LT_BAD_UNIT : status, lt_time, lt_add, table, time, 1, -1);
    assert_forms(spec_check_time(&(spec_leaps){0}, time), lt_unix, lt_unix_from_time, time);
    require(
        spec_same_time(lt_time_from_timestamp(table, lt_timestamp_from_time(table, time)), valid));
    require(spec_same_time(lt_shift(table, time, 1, 6), valid));
    require(spec_same_time(lt_next_time(table, time), next));
}

TEST(wild_dates_and_times) {
    const test_table leaps = make_table(TABLE_SCATTERED, 6);
    tl_random random = {6};
    for (int i = 0; i < 50000; i++) {
        lt_time time = wild_time(&random);
        check_date_forms(&leaps.table, time.date);
        check_time_forms(&leaps, time);
        time = (lt_time){leaps.list.leaps[i % leaps.list.count].date, 23, 59, time.second};
        check_date_forms(&leaps.table, time.date);
        check_time_forms(&leaps, time);
    }
}

/* `beyond` is 0 for the end of the calendar itself. */
static void check_counts(const lt_leap_table *table, int sign, int64_t beyond) {
    const lt_status status = beyond == 0 ? LT_OK : LT_OUT_OF_RANGE;
    const int64_t past = sign * beyond;
    const lt_timestamp end = sign < 0 ? lt_min_timestamp(table) : lt_max_timestamp(table);
    const lt_timestamp stamp = {end.seconds + past};
    const lt_timestamp0 stamp0 = {lt_timestamp0_from_timestamp(table, end).seconds + past};
    const lt_tai tai = {lt_tai_from_timestamp(table, end).seconds + past};
    const lt_gps gps = {lt_gps_from_timestamp(table, end).seconds + past};
    const lt_unix count = {lt_unix_from_timestamp(table, end).seconds + past};
    assert_forms(status, lt_time, lt_time_from_timestamp, table, stamp);
    assert_forms(status, lt_unix, lt_unix_from_timestamp, table, stamp);
    assert_forms(status, lt_timestamp0, lt_timestamp0_from_timestamp, table, stamp);
    assert_forms(status, lt_tai, lt_tai_from_timestamp, table, stamp);
    assert_forms(status, lt_gps, lt_gps_from_timestamp, table, stamp);
    assert_forms(status, lt_timestamp, lt_timestamp_from_timestamp0, table, stamp0);
    assert_forms(status, lt_timestamp, lt_timestamp_from_tai, table, tai);
    assert_forms(status, lt_timestamp, lt_timestamp_from_gps, table, gps);
    assert_forms(status, lt_timestamp, lt_timestamp_from_unix, table, count);
    assert_forms(status, lt_time, lt_time_from_unix, count);
    assert_forms(status, lt_duration, lt_duration_from_seconds,
                 sign * LT_MAX_DURATION_SECONDS + past);
    assert_int_equal(lt_timestamp_from_timestamp0(table, stamp0).seconds, end.seconds);
    assert_int_equal(lt_timestamp_from_tai(table, tai).seconds, end.seconds);
    assert_int_equal(lt_timestamp_from_gps(table, gps).seconds, end.seconds);
    assert_int_equal(lt_timestamp_from_unix(table, count).seconds, end.seconds);
    assert_time(table, lt_time_from_timestamp(table, stamp),
                sign < 0 ? "0000-01-01T00:00:00Z" : "9999-12-31T23:59:59Z");
}

TEST(counts_at_and_past_the_ends) {
    for (int sign = -1; sign <= 1; sign += 2) {
        check_counts(lt_builtin_leap_table(), sign, 0);
        check_counts(lt_builtin_leap_table(), sign, 1);
        check_counts(lt_builtin_leap_table(), sign, INT64_MAX - 2 * LT_MAX_DURATION_SECONDS);
    }
    assert_forms(LT_OUT_OF_RANGE, lt_date, lt_date_from_datestamp,
                 (lt_datestamp){LT_MIN_DATESTAMP - 1});
    assert_forms(LT_OUT_OF_RANGE, lt_date, lt_date_from_datestamp,
                 (lt_datestamp){LT_MAX_DATESTAMP + 1});
    assert_forms(LT_OUT_OF_RANGE, lt_date, lt_date_from_datestamp0, (lt_datestamp0){-1});
    assert_forms(LT_OUT_OF_RANGE, lt_date, lt_date_from_datestamp0,
                 (lt_datestamp0){SPEC_DATE_COUNT});
}

TEST(the_largest_amounts_stop_at_the_ends) {
    const lt_leap_table *table = lt_builtin_leap_table();
    const lt_time first = time_of(table, "0000-01-01T00:00:00Z");
    const lt_time last = time_of(table, "9999-12-31T23:59:59Z");
    for (lt_unit unit = LT_YEARS; unit <= LT_SECONDS; unit++) {
        assert_forms(LT_OUT_OF_RANGE, lt_time, lt_shift, table, first, INT64_MAX, unit);
        assert_forms(LT_OUT_OF_RANGE, lt_time, lt_add, table, last, INT64_MIN, unit);
        require(spec_same_time(lt_shift(table, last, INT64_MIN, unit), first));
        require(spec_same_time(lt_add(table, first, INT64_MAX, unit), last));
    }
    const lt_duration longest = {INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN, INT32_MIN};
    assert_forms(LT_OUT_OF_RANGE, int64_t, lt_seconds_from_duration, longest);
    assert_forms(LT_OUT_OF_RANGE, lt_text, lt_format_duration, longest);
    assert_forms(LT_OUT_OF_RANGE, lt_time, lt_subtract_duration, table, first, longest);
    require(spec_same_time(lt_subtract_duration(table, first, longest), last));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wild_dates_and_times),
        cmocka_unit_test(counts_at_and_past_the_ends),
        cmocka_unit_test(the_largest_amounts_stop_at_the_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
