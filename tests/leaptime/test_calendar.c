/* Every date, against the specification. */
#include "leaptime/tables.h"

static bool sum_is_below_7(const int64_t x[MOST_RANGES], void *context) {
    (void)context;
    return x[0] + x[1] + x[2] < 7;
}

TEST(the_range_checker_finds_the_first_counterexample) {
    const range ranges[] = {{-1, 3}, {2, 5}, {0, 3}};
    const range_verdict refuted = check_range(sum_is_below_7, NULL, ranges, 3);
    assert_false(refuted.holds);
    assert_memory_equal(refuted.counterexample, ((int64_t[]){1, 4, 2}), 3 * sizeof(int64_t));
    const range_verdict upheld = check_range(sum_is_below_7, NULL, ranges, 2);
    assert_true(upheld.holds);
    assert_int_equal(upheld.tried, 12);
}

/* The example of "UTC Time, Formally Verified": a year of an era starts on or before its days. */
static bool year_of_era_has_begun(const int64_t x[MOST_RANGES], void *context) {
    (void)context;
    const int64_t h = x[0] - x[0] / 1460 + x[0] / 36524 - x[0] / 146096;
    return x[0] >= h / 365 * 365 + h / (365 * 4) - h / (365 * 100);
}

TEST(the_papers_inequality) {
    assert_for_all(year_of_era_has_begun, NULL, {0, 146097});
}

typedef struct {
    lt_date date;
    int32_t days_before_1970;
    lt_iso_week week;
} date_walk;

static bool converts_both_ways(const int64_t x[MOST_RANGES], void *context) {
    date_walk *walk = context;
    const lt_date date = walk->date;
    const lt_datestamp0 stamp0 = {(int32_t)x[0]};
    const lt_datestamp stamp = {stamp0.days - walk->days_before_1970};
    walk->date = spec_next_date(date);
    lt_datestamp0 checked_stamp0 = {-1};
    lt_datestamp checked_stamp = {INT32_MIN};
    lt_date checked_date0 = {0};
    lt_date checked_date = {0};
    return lt_datestamp0_from_date(date).days == stamp0.days &&
           lt_datestamp_from_date(date).days == stamp.days &&
           spec_same_date(lt_date_from_datestamp0(stamp0), date) &&
           spec_same_date(lt_date_from_datestamp(stamp), date) &&
           lt_datestamp0_from_date_checked(date, &checked_stamp0) == LT_OK &&
           lt_datestamp_from_date_checked(date, &checked_stamp) == LT_OK &&
           lt_date_from_datestamp0_checked(stamp0, &checked_date0) == LT_OK &&
           lt_date_from_datestamp_checked(stamp, &checked_date) == LT_OK &&
           checked_stamp0.days == stamp0.days && checked_stamp.days == stamp.days &&
           spec_same_date(checked_date0, date) && spec_same_date(checked_date, date) &&
           spec_same_date(lt_next_date(date), walk->date) &&
           lt_compare_dates(date, walk->date) == (x[0] + 1 < SPEC_DATE_COUNT ? -1 : 1);
}

TEST(every_date_converts_both_ways) {
    date_walk walk = {SPEC_FIRST_DATE, .days_before_1970 = spec_datestamp0((lt_date){1970, 1, 1})};
    assert_for_all(converts_both_ways, &walk, {0, SPEC_DATE_COUNT});
    assert_true(spec_same_date(walk.date, SPEC_FIRST_DATE));
}

static bool has_its_week(const int64_t x[MOST_RANGES], void *context) {
    (void)x;
    date_walk *walk = context;
    const lt_iso_week week = lt_iso_week_from_date(walk->date);
    lt_date back = {0};
    const bool right =
        week.year == walk->week.year && week.week == walk->week.week &&
        week.weekday == walk->week.weekday && lt_weekday_from_date(walk->date) == week.weekday &&
        lt_date_from_iso_week_checked(week, &back) == LT_OK && spec_same_date(back, walk->date);
    const lt_date next = walk->date = spec_next_date(walk->date);
    /* Week 1 is the one with 4 January in it. */
    if (week.weekday != LT_SUNDAY) {
        walk->week.weekday++;
    } else if ((next.month == 12 && next.day >= 29) || (next.month == 1 && next.day <= 4)) {
        walk->week = (lt_iso_week){week.year + 1, 1, LT_MONDAY};
    } else {
        walk->week = (lt_iso_week){week.year, week.week + 1, LT_MONDAY};
    }
    return right;
}

TEST(every_date_has_its_weekday_and_week) {
    date_walk walk = {SPEC_FIRST_DATE, .week = {-1, 52, LT_SATURDAY}};
    assert_for_all(has_its_week, &walk, {0, SPEC_DATE_COUNT});
    assert_int_equal(lt_weekday_from_date((lt_date){1970, 1, 1}), LT_THURSDAY);
}

static bool is_judged_as_specified(const int64_t x[MOST_RANGES], void *context) {
    (void)context;
    const lt_date raw = {(int32_t)x[0], (int32_t)x[1], (int32_t)x[2]};
    const lt_status status = spec_check_date(raw);
    const lt_date clamped = lt_clamp_date(raw);
    return lt_check_date(raw) == status && spec_check_date(clamped) == LT_OK &&
           spec_same_date(clamped, raw) == (status == LT_OK);
}

TEST(every_raw_date_is_judged_and_clamped) {
    assert_for_all(is_judged_as_specified, NULL, {-1, 10001}, {0, 14}, {0, 33});
    assert_true(spec_same_date(lt_clamp_date((lt_date){2009, 2, 31}), (lt_date){2009, 2, 28}));
}

TEST(weeks_that_do_not_exist) {
    lt_date date = {0};
    assert_int_equal(lt_date_from_iso_week_checked((lt_iso_week){2021, 53, 1}, &date), LT_BAD_WEEK);
    assert_int_equal(lt_date_from_iso_week_checked((lt_iso_week){2021, 0, 1}, &date), LT_BAD_WEEK);
    assert_int_equal(lt_date_from_iso_week_checked((lt_iso_week){2021, 1, 8}, &date),
                     LT_BAD_WEEKDAY);
    assert_int_equal(lt_date_from_iso_week_checked((lt_iso_week){10000, 1, 1}, &date), LT_BAD_YEAR);
    assert_int_equal(lt_date_from_iso_week_checked((lt_iso_week){9999, 52, 6}, &date),
                     LT_OUT_OF_RANGE);
    assert_int_equal(lt_date_from_iso_week_checked((lt_iso_week){-1, 52, 5}, &date),
                     LT_OUT_OF_RANGE);
    assert_text(lt_format_date(lt_date_from_iso_week((lt_iso_week){2021, 53, 9})), "2022-01-02");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_range_checker_finds_the_first_counterexample),
        cmocka_unit_test(the_papers_inequality),
        cmocka_unit_test(every_date_converts_both_ways),
        cmocka_unit_test(every_date_has_its_weekday_and_week),
        cmocka_unit_test(every_raw_date_is_judged_and_clamped),
        cmocka_unit_test(weeks_that_do_not_exist),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
