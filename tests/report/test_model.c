/* Vehicles, incidents and deadlines, on fleets small enough to work out on paper. */
#include "report/model/model.h"
#include "report/report.h"
#include "support/test.h"

#define MONDAY INT64_C(1740960000) /* 2025-03-03 */

enum {
    LOG,
    OTHER_LOG,
    UNIT
};

typedef struct {
    tl_fleet fleet;
    tl_settings settings;
    tl_analysis analysis;
    tl_report report;
} scene;

static int set_up(void **fixture) {
    scene *s = calloc(1, sizeof *s);
    require(s != NULL);
    s->analysis = (tl_analysis){.fleet = &s->fleet,
                                .settings = &s->settings,
                                .leaps = lt_builtin_leap_table(),
                                .selection = TL_SELECT_ALL};
    for (int i = LOG; i <= UNIT; i++) {
        tl_source *source =
            tl_fleet_add_source(&s->fleet, "file", i == UNIT ? TL_SOURCE_UNIT : TL_SOURCE_LOG);
        require(source != NULL);
        source->max_gap = 60;
    }
    *fixture = s;
    return 0;
}

static int tear_down(void **fixture) {
    scene *s = *fixture;
    tl_report_free(&s->report);
    tl_analysis_clear(&s->analysis);
    tl_settings_clear(&s->settings);
    tl_fleet_free(&s->fleet);
    free(s);
    return 0;
}

static tl_time minute(int64_t number) {
    return MONDAY + number * TL_MINUTE;
}

static void drive(scene *s, const char *driver, int64_t from, int64_t to) {
    tl_track *track = tl_fleet_track(&s->fleet, driver, "V");
    const tl_period period = {minute(from), minute(to), {.vehicle = "V", .activity = TL_DRIVING}};
    require(track != NULL && TL_PUSH(&track->records, (tl_record){period, {.source = UNIT}}));
}

static void speeds(scene *s, int64_t from, int64_t to, uint64_t seconds, int kmh, uint32_t source) {
    tl_vehicle *vehicle = tl_fleet_vehicle(&s->fleet, "V");
    const uint16_t speed = (uint16_t)(100 * kmh);
    for (int64_t i = from; i < to; i++) {
        const tl_speed_minute samples = {
            minute(i), seconds, (uint32_t)(speed * __builtin_popcountll(seconds)),
            speed,     speed,   source};
        require(vehicle != NULL && TL_PUSH(&vehicle->speeds, samples));
    }
}

static void odometer(scene *s, int64_t at, int64_t km, uint32_t source) {
    tl_vehicle *vehicle = tl_fleet_vehicle(&s->fleet, "V");
    require(vehicle != NULL &&
            TL_PUSH(&vehicle->odometer, (tl_odometer_reading){minute(at), 1000 * km, source}));
}

static void mark(scene *s, tl_mark_kind kind, const char *driver, const char *vehicle,
                 tl_time start, tl_time end) {
    require(tl_fleet_add_mark(&s->fleet,
                              (tl_mark){kind, UNIT, driver, vehicle, start, end, "text", 0}));
}

static void choose(scene *s, const char *name, const char *value) {
    const tl_option_group *const groups[] = {&tl_report_options, NULL};
    tl_error error;
    require_ok(tl_settings_put(&s->settings, NULL, tl_option_find(groups, name), value, &error),
               error);
}

static const tl_report *build(scene *s) {
    tl_error error;
    require_ok(tl_analyse(&s->analysis, TL_DEPTH_VERDICTS, &error), error);
    require_ok(tl_report_build(&s->analysis, &s->report, &error), error);
    return &s->report;
}

static const tl_vehicle_report *sole_vehicle(scene *s) {
    require(build(s)->vehicles.count == 1);
    return &s->report.vehicles.items[0];
}

static const uint64_t every_second = (UINT64_C(1) << 60) - 1;
static const uint64_t first_half = (UINT64_C(1) << 30) - 1;

static void no_driver_and_no_data_are_kept_apart(void **fixture) {
    scene *s = *fixture;
    drive(s, "A", 0, 60);
    drive(s, "", 30, 90); /* A accounts for the first half of this */
    drive(s, "", 95, 100);
    drive(s, "", 300, 310);
    odometer(s, -9000, 100, UNIT); /* older than any activity */
    odometer(s, 0, 1000, UNIT);
    odometer(s, 400, 1140, UNIT);
    odometer(s, 2000, 1400, UNIT);
    const tl_vehicle_report *vehicle = sole_vehicle(s);
    assert_int_equal(vehicle->drivers, 1);
    assert_int_equal(vehicle->driving, 105 * TL_MINUTE);
    assert_int_equal(vehicle->driving_without_driver, 45 * TL_MINUTE);
    assert_int_equal(vehicle->incidents[TL_INCIDENT_NO_DRIVER], 2);
    assert_int_equal(vehicle->metres, 400000);
    assert_int_equal(vehicle->metres_without_data, 260000);
    assert_int_equal(vehicle->incidents[TL_INCIDENT_NO_DATA], 1);
}

static void one_drivers_report_blames_no_distance_on_missing_data(void **fixture) {
    scene *s = *fixture;
    drive(s, "A", 0, 60);
    drive(s, "B", 60, 240);
    odometer(s, 0, 0, UNIT);
    odometer(s, 240, 320, UNIT);
    s->analysis.selection.driver = "A";
    assert_int_equal(sole_vehicle(s)->driving, TL_HOUR);
    assert_int_equal(s->report.incidents.count, 0);
}

static void distance_is_the_same_however_speeds_are_sampled_split_or_repeated(void **fixture) {
    scene *s = *fixture;
    speeds(s, 0, 10, every_second, 60, LOG);
    speeds(s, 5, 10, every_second, 60, OTHER_LOG);
    speeds(s, 10, 20, first_half, 60, LOG);
    speeds(s, 10, 20, every_second & ~first_half, 60, OTHER_LOG);
    speeds(s, 20, 30, 1, 60, LOG);
    speeds(s, 30, 40, 1 | UINT64_C(1) << 30, 60, LOG);
    const tl_vehicle_report *vehicle = sole_vehicle(s);
    assert_int_equal(vehicle->basis, TL_DISTANCE_BY_SPEED);
    assert_int_equal(vehicle->metres, 40000);
}

static void odometers_are_not_mixed_and_jumps_are_left_out(void **fixture) {
    scene *s = *fixture;
    drive(s, "A", 0, 240);
    odometer(s, 30, 70000, LOG);
    odometer(s, 90, 70080, LOG);
    odometer(s, 0, 500, UNIT);
    odometer(s, 60, 580, UNIT);
    odometer(s, 120, 10, UNIT);
    odometer(s, 180, 90, UNIT);
    odometer(s, 240, 9000, UNIT);
    const tl_vehicle_report *vehicle = sole_vehicle(s);
    assert_int_equal(vehicle->metres, 160000);
    assert_int_equal(vehicle->driving_measured, 2 * TL_HOUR);
    assert_int_equal(vehicle->metres_without_data, 0);
    assert_int_equal(vehicle->incidents[TL_INCIDENT_ODOMETER], 2);
}

static void an_odometer_that_is_stuck_gives_way_to_speeds(void **fixture) {
    scene *s = *fixture;
    drive(s, "A", 0, 120);
    speeds(s, 0, 120, every_second, 80, LOG);
    for (int64_t at = 0; at <= 120; at += 30) {
        odometer(s, at, 0, LOG);
    }
    const tl_vehicle_report *vehicle = sole_vehicle(s);
    assert_int_equal(vehicle->basis, TL_DISTANCE_BY_SPEED);
    assert_int_equal(vehicle->metres, 160000);
}

static void an_odometer_that_is_read_after_each_trip_does_not_jump(void **fixture) {
    scene *s = *fixture;
    drive(s, "A", 0, 120);
    odometer(s, -600, 1000, LOG);
    odometer(s, 0, 1000, LOG);
    odometer(s, 60, 1000, LOG);
    odometer(s, 119, 1000, LOG);
    odometer(s, 120, 1160, LOG);
    s->analysis.selection.from = minute(0); /* the trip stays on its own day */
    assert_int_equal(sole_vehicle(s)->metres, 160000);
    assert_int_equal(s->report.incidents.count, 0);
}

static void overspeed_needs_a_minute_above_the_limit_and_is_listed_once(void **fixture) {
    scene *s = *fixture;
    drive(s, "A", 0, 60);
    speeds(s, 0, 5, every_second, 90, LOG);
    speeds(s, 5, 8, every_second, 91, LOG);
    speeds(s, 10, 11, first_half, 99, LOG);
    speeds(s, 20, 22, every_second, 95, LOG);
    mark(s, TL_MARK_OVERSPEED, "", "V", minute(20), minute(22));
    mark(s, TL_MARK_OVERSPEED, "A", "V", minute(20), minute(22));
    assert_int_equal(sole_vehicle(s)->top_speed, 99);
    require(s->report.incidents.count == 2);
    const tl_incident *found = &s->report.incidents.items[0];
    assert_int_equal(found->start, minute(5));
    assert_int_equal(found->end, minute(8));
    assert_int_equal(found->value, 91);
    assert_int_equal(s->report.drivers.items[0].incidents.count, 2);
}

static void deadlines_count_from_the_last_download_before_today(void **fixture) {
    static const struct {
        const char *driver;
        int64_t days_left;
        tl_urgency urgency;
    } wanted[] = {{"late", -1, TL_OVERDUE},
                  {"today", 0, TL_DUE_SOON},
                  {"twice", 8, TL_DUE_LATER},
                  {"", 10, TL_DUE_SOON},
                  {"twice", 1800, TL_DUE_LATER}};
    static const struct {
        tl_mark_kind kind;
        const char *driver;
        int64_t day;
    } marks[] = {{TL_MARK_CARD_DOWNLOADED, "late", -29},  {TL_MARK_CARD_DOWNLOADED, "late", 3},
                 {TL_MARK_CARD_DOWNLOADED, "today", -28}, {TL_MARK_CARD_DOWNLOADED, "twice", -20},
                 {TL_MARK_CARD_DOWNLOADED, "twice", -50}, {TL_MARK_UNIT_DOWNLOADED, "", -80},
                 {TL_MARK_CARD_EXPIRES, "twice", -25},    {TL_MARK_CARD_EXPIRES, "twice", 1800}};
    scene *s = *fixture;
    for (size_t i = 0; i < TL_COUNT(marks); i++) {
        const tl_time time = MONDAY + marks[i].day * TL_DAY + 15 * TL_HOUR;
        mark(s, marks[i].kind, marks[i].driver, "V", time, time);
    }
    choose(s, "as-of", "2025-03-03");
    const tl_report *report = build(s);
    require(report->deadlines.count == TL_COUNT(wanted));
    for (size_t i = 0; i < TL_COUNT(wanted); i++) {
        assert_string_equal(report->deadlines.items[i].driver, wanted[i].driver);
        assert_int_equal(report->deadlines.items[i].days_left, wanted[i].days_left);
        assert_int_equal(report->deadlines.items[i].urgency, wanted[i].urgency);
    }
    assert_int_equal(report->overdue, 1);
}

static void assert_file_has(const char *name, const char *part) {
    tl_text text = {0};
    tl_error error;
    require_ok(tl_read_file(test_scratch(name).text, 1 << 20, &text, &error), error);
    assert_contains(tl_text_string(&text), part);
    tl_text_free(&text);
}

static void a_failed_signature_shows_in_the_pages_and_tables(void **fixture) {
    static const char *const files[] = {
        "index.html",   "findings.html", "vehicles.html", "data.html",    "findings.csv",
        "minutes.csv",  "drivers.csv",   "days.csv",      "weeks.csv",    "timesheet.csv",
        "vehicles.csv", "report.json",   "incidents.csv", "deadlines.csv"};
    scene *s = *fixture;
    s->fleet.sources.items[UNIT].signature = TL_SIGNATURE_INVALID;
    drive(s, "A", 0, 300);
    mark(s, TL_MARK_FAULT, "", "V", minute(20), minute(22));
    mark(s, TL_MARK_CARD_EXPIRES, "A", "", minute(9000), minute(9000));
    choose(s, "pdf", "none");
    const tl_report *report = build(s);
    tl_report_summary summary;
    tl_error error;
    require_ok(tl_report_write(&s->analysis, test_scratch(".").text, &summary, &error), error);
    for (size_t i = 0; i < TL_COUNT(files); i++) {
        assert_file_has(files[i], "invalid");
    }
    char page[128];
    snprintf(page, sizeof page, TL_DRIVER_PAGE, report->drivers.items[0].file.text);
    assert_file_has(page, "Signature invalid");
}

#define SCENE_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        SCENE_TEST(no_driver_and_no_data_are_kept_apart),
        SCENE_TEST(one_drivers_report_blames_no_distance_on_missing_data),
        SCENE_TEST(distance_is_the_same_however_speeds_are_sampled_split_or_repeated),
        SCENE_TEST(odometers_are_not_mixed_and_jumps_are_left_out),
        SCENE_TEST(an_odometer_that_is_stuck_gives_way_to_speeds),
        SCENE_TEST(an_odometer_that_is_read_after_each_trip_does_not_jump),
        SCENE_TEST(overspeed_needs_a_minute_above_the_limit_and_is_listed_once),
        SCENE_TEST(deadlines_count_from_the_last_download_before_today),
        SCENE_TEST(a_failed_signature_shows_in_the_pages_and_tables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
