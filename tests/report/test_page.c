#include <string.h>

#include "report/html/template.h"
#include "report/page/dates.h"
#include "report/page/strip.h"
#include "report/page/words.h"
#include "support/test.h"

static tl_time at(const char *text) {
    tl_time time = 0;
    tl_error error;
    require_ok(tl_parse_time(text, &time, NULL, &error), error);
    return time;
}

static tl_zone *zone_named(const char *name) {
    tl_zone *zone = NULL;
    tl_error error;
    require_ok(tl_zone_open(name, &zone, &error), error);
    return zone;
}

TEST(a_template_escapes_every_value_and_expands_none) {
    tl_template page = {0};
    tl_template_load(&page,
                     "<template id=\"a\"><p title=\"{{x}}\">{{#y}}y{{/y}}{{...}}</p></template>");
    tl_template_put(&page, "a", TL_SLOTS({"x", "<&\"'>{{x}}\xFF"}));
    tl_template_put(&page, "a", TL_SLOTS({"y", "set"}));
    tl_template_resume(&page, NULL);
    tl_template_resume(&page, NULL);
    assert_string_equal(tl_text_string(&page.output),
                        "<p title=\"&lt;&amp;&quot;&#39;&gt;{{x}}\uFFFD\"><p title=\"\">y</p></p>");
    assert_false(page.output.failed);
    tl_template_put(&page, "missing", NULL);
    assert_true(page.output.failed);
    tl_template_free(&page);
}

TEST(days_follow_the_zones_clock) {
    static const struct {
        const char *zone, *noon, *start;
        int64_t minutes;
    } days[] = {
        {"Europe/Berlin", "2025-03-30T12:00Z", "2025-03-29T23:00Z", 23 * 60},
        {"Europe/Berlin", "2025-10-26T12:00Z", "2025-10-25T22:00Z", 25 * 60},
        {"Asia/Beirut", "2025-03-30T12:00Z", "2025-03-29T22:00Z", 23 * 60}, /* has no midnight */
        {"Atlantic/Azores", "2025-10-26T12:00Z", "2025-10-26T00:00Z", 25 * 60}, /* has two */
        {"UTC", "2025-03-30T12:00Z", "2025-03-30T00:00Z", 24 * 60},
    };
    for (size_t i = 0; i < TL_COUNT(days); i++) {
        tl_zone *zone = zone_named(days[i].zone);
        const tl_time start = tl_day_start(zone, at(days[i].noon));
        assert_int_equal(start, at(days[i].start));
        assert_int_equal(tl_next_day(zone, start) - start, days[i].minutes * TL_MINUTE);
        tl_zone_close(zone);
    }
}

static double hours_to_label(const char *noon, const char *label) {
    tl_zone *zone = zone_named("Europe/Berlin");
    const tl_strip strip = {tl_day_start(zone, at(noon)), tl_next_day(zone, at(noon)),
                            .zone = zone};
    tl_tick ticks[TL_STRIP_MAX_TICKS];
    const size_t count = tl_strip_ticks(&strip, ticks);
    tl_zone_close(zone);
    assert_int_equal(count, (strip.end - strip.start) / TL_HOUR);
    for (size_t i = 0; i < count; i++) {
        if (strcmp(ticks[i].label.text, label) == 0) {
            return ticks[i].at * (double)count;
        }
    }
    return -1;
}

TEST(an_axis_is_true_on_the_days_when_clocks_change) {
    assert_float_equal(hours_to_label("2025-03-29T12:00Z", "06:00"), 6, 1e-5);
    assert_float_equal(hours_to_label("2025-03-30T12:00Z", "06:00"), 5, 1e-5);
    assert_float_equal(hours_to_label("2025-10-26T12:00Z", "06:00"), 7, 1e-5);
}

static tl_label first_label(const char *start, const char *end) {
    const tl_strip strip = {at(start), at(end), .zone = NULL};
    tl_tick ticks[TL_STRIP_MAX_TICKS];
    require(tl_strip_ticks(&strip, ticks) > 0);
    return ticks[0].label;
}

TEST(a_long_axis_names_the_month_and_a_longer_one_the_year) {
    assert_string_equal(first_label("2025-03-06", "2025-03-13").text, "Thu 6");
    assert_string_equal(first_label("2025-03-06", "2025-04-24").text, "6 Mar");
    assert_contains(first_label("2025-01-01", "2027-01-01").text, " 2025");
}

TEST(marks_share_a_lane_only_if_their_labels_are_clear) {
    const tl_strip_mark marks[] = {{0, 10, .label = "a label far longer than its mark"},
                                   {20, 30, .label = "b"},
                                   {900, 950, .label = "c"}};
    const tl_strip strip = {0, 1000, .marks = marks, .mark_count = TL_COUNT(marks)};
    tl_lanes lanes = {0};
    assert_int_equal(tl_strip_place(&strip, &marks[0], &lanes).lane, 0);
    assert_int_equal(tl_strip_place(&strip, &marks[1], &lanes).lane, 1);
    assert_int_equal(tl_strip_place(&strip, &marks[2], &lanes).lane, 0);
}

TEST(numbers_and_times_are_worded) {
    assert_string_equal(tl_number_text(-1002003).text, "-1,002,003");
    assert_string_equal(tl_counted(1, "day").text, "1 day");
    assert_string_equal(tl_counted(0, "day").text, "0 days");
    tl_zone *zone = zone_named("America/St_Johns");
    assert_string_equal(tl_offset_minute_text(zone, at("2025-01-01T00:00Z")).text,
                        "2024-12-31T20:30-03:30");
    assert_string_equal(tl_moment_text(zone, at("2025-01-01T00:00Z")).text, "Tue 31 Dec 20:30");
    tl_zone_close(zone);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_template_escapes_every_value_and_expands_none),
        cmocka_unit_test(days_follow_the_zones_clock),
        cmocka_unit_test(an_axis_is_true_on_the_days_when_clocks_change),
        cmocka_unit_test(a_long_axis_names_the_month_and_a_longer_one_the_year),
        cmocka_unit_test(marks_share_a_lane_only_if_their_labels_are_clear),
        cmocka_unit_test(numbers_and_times_are_worded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
