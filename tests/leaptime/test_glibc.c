/* leaptime beside the C library under TZ=right/UTC, where time_t counts leap seconds. */
#include <stdio.h>
#include <time.h>

#include "leaptime/tables.h"

static void use_right_utc(void) {
    require(setenv("TZ", "right/UTC", 1) == 0);
    tzset();
    struct tm fields;
    if (sizeof(time_t) < 8 || localtime_r(&(time_t){78796800}, &fields) == NULL ||
        fields.tm_sec != 60) {
        print_message("skipped: no right/UTC zone (tzdata or tzdata-legacy has it)\n");
        skip();
    }
}

static bool agrees_with_libc(const int64_t x[MOST_RANGES], void *context) {
    const lt_leap_table *table = context;
    const time_t stamp = x[0];
    struct tm fields;
    require(localtime_r(&stamp, &fields) != NULL);
    const lt_time theirs = {{fields.tm_year + 1900, fields.tm_mon + 1, fields.tm_mday},
                            fields.tm_hour,
                            fields.tm_min,
                            fields.tm_sec};
    char their_week[32];
    require(strftime(their_week, sizeof their_week, "%G %V %u", &fields) > 0);
    char *rest = their_week;
    const lt_iso_week week = lt_iso_week_from_date(theirs.date);
    return spec_same_time(lt_time_from_timestamp(table, (lt_timestamp){stamp}), theirs) &&
           lt_timestamp_from_time(table, theirs).seconds == mktime(&fields) &&
           week.year == strtol(rest, &rest, 10) && week.week == strtol(rest, &rest, 10) &&
           week.weekday == strtol(rest, &rest, 10);
}

/* A newer tzdata may know a leap that the built-in table does not. */
static int64_t end_of_common_knowledge(void) {
    return lt_builtin_leap_table()->updated.seconds;
}

TEST(around_the_end_of_every_half_year) {
    use_right_utc();
    test_table real = make_table(TABLE_REAL, 0);
    lt_time time = {{1970, 1, 1}, 0, 0, 0};
    for (int64_t stamp = 0; stamp < end_of_common_knowledge();
         stamp = lt_timestamp_from_time(&real.table, time).seconds) {
        assert_for_all(agrees_with_libc, &real.table, {stamp - 100, stamp + 100});
        time = lt_shift(&real.table, time, 6, LT_MONTHS);
    }
}

TEST(at_random_instants) {
    use_right_utc();
    test_table real = make_table(TABLE_REAL, 0);
    tl_random random = {1};
    for (int i = 0; i < 100000; i++) {
        const int64_t stamp =
            tl_random_between(&random, i % 2 == 0 ? 0 : LT_MIN_UNIX, end_of_common_knowledge());
        assert_for_all(agrees_with_libc, &real.table, {stamp, stamp + 1});
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(around_the_end_of_every_half_year),
        cmocka_unit_test(at_random_instants),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
