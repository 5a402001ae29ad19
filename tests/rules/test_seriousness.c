#include "rules/limits.h"
#include "rules/seriousness.h"
#include "support/test.h"
#include "support/timeline.h"

#define NONE TL_UNGRADED
#define MI TL_MINOR
#define SI TL_SERIOUS
#define VSI TL_VERY_SERIOUS
#define MSI TL_MOST_SERIOUS

/* Each boundary of the tables, with the class a minute under it, on it and a minute over it. */
static const struct {
    tl_ground ground;
    int hours, minutes;
    tl_severity classes[3];
    int limit_minutes; /* where the ground has two rows */
} boundaries[] = {
    {TL_GROUND_NO_EXTENSION_LEFT, 10, 0, {MI, SI, SI}, 0},
    {TL_GROUND_NO_EXTENSION_LEFT, 11, 0, {SI, VSI, VSI}, 0},
    {TL_GROUND_NO_EXTENSION_LEFT, 13, 30, {VSI, MSI, MSI}, 0},
    {TL_GROUND_DAILY_DRIVING, 11, 0, {MI, SI, SI}, 0},
    {TL_GROUND_DAILY_DRIVING, 12, 0, {SI, VSI, VSI}, 0},
    {TL_GROUND_DAILY_DRIVING, 15, 0, {VSI, MSI, MSI}, 0},
    {TL_GROUND_WEEKLY_DRIVING, 60, 0, {MI, SI, SI}, 0},
    {TL_GROUND_WEEKLY_DRIVING, 65, 0, {SI, VSI, VSI}, 0},
    {TL_GROUND_WEEKLY_DRIVING, 70, 0, {VSI, MSI, MSI}, 0},
    {TL_GROUND_FORTNIGHT_DRIVING, 100, 0, {MI, SI, SI}, 0},
    {TL_GROUND_FORTNIGHT_DRIVING, 105, 0, {SI, VSI, VSI}, 0},
    {TL_GROUND_FORTNIGHT_DRIVING, 112, 30, {VSI, MSI, MSI}, 0},
    {TL_GROUND_BREAK, 5, 0, {MI, SI, SI}, 0},
    {TL_GROUND_BREAK, 6, 0, {SI, VSI, VSI}, 0},
    {TL_GROUND_NO_REDUCTION_LEFT, 10, 0, {SI, MI, MI}, 0},
    {TL_GROUND_NO_REDUCTION_LEFT, 8, 30, {VSI, SI, SI}, 0},
    {TL_GROUND_DAILY_REST, 8, 0, {SI, MI, MI}, 0},
    {TL_GROUND_DAILY_REST, 7, 0, {VSI, SI, SI}, 0},
    {TL_GROUND_SPLIT_REST, 8, 0, {SI, MI, MI}, 0},
    {TL_GROUND_SPLIT_REST, 7, 0, {VSI, SI, SI}, 0},
    {TL_GROUND_CREW_REST, 8, 0, {SI, MI, MI}, 0},
    {TL_GROUND_CREW_REST, 7, 0, {VSI, SI, SI}, 0},
    {TL_GROUND_UNDER_REDUCED, 22, 0, {SI, MI, MI}, 0},
    {TL_GROUND_UNDER_REDUCED, 20, 0, {VSI, SI, SI}, 0},
    {TL_GROUND_UNDER_REGULAR, 42, 0, {SI, MI, MI}, 0},
    {TL_GROUND_UNDER_REGULAR, 36, 0, {VSI, SI, SI}, 0},
    {TL_GROUND_WEEKLY_REST_LATE, 147, 0, {MI, SI, SI}, 0},
    {TL_GROUND_WEEKLY_REST_LATE, 156, 0, {SI, VSI, VSI}, 0},
    {TL_GROUND_TOUR_TOO_LONG, 291, 0, {MI, SI, SI}, 0},
    {TL_GROUND_TOUR_TOO_LONG, 300, 0, {SI, VSI, VSI}, 0},
    {TL_GROUND_REST_AFTER_TOUR, 67, 0, {SI, SI, MI}, 0},
    {TL_GROUND_REST_AFTER_TOUR, 65, 0, {VSI, VSI, SI}, 0},
    {TL_GROUND_NIGHT_DRIVING, 4, 30, {SI, VSI, VSI}, 0},
    {TL_GROUND_AVERAGE_WORK, 56, 0, {NONE, SI, SI}, 0},
    {TL_GROUND_AVERAGE_WORK, 60, 0, {SI, VSI, VSI}, 0},
    {TL_GROUND_WEEKLY_WORK, 65, 0, {NONE, SI, SI}, 0},
    {TL_GROUND_WEEKLY_WORK, 70, 0, {SI, VSI, VSI}, 0},
    {TL_GROUND_SHIFT_BREAKS, 0, 20, {SI, SI, NONE}, 30},
    {TL_GROUND_SHIFT_BREAKS, 0, 10, {VSI, VSI, SI}, 30},
    {TL_GROUND_SHIFT_BREAKS, 0, 30, {SI, SI, NONE}, 45},
    {TL_GROUND_SHIFT_BREAKS, 0, 20, {VSI, VSI, SI}, 45},
    {TL_GROUND_NIGHT_WORK, 11, 0, {NONE, SI, SI}, 0},
    {TL_GROUND_NIGHT_WORK, 13, 0, {SI, VSI, VSI}, 0},
};

static const tl_rule_settings defaults = {0};

TEST(both_sides_of_every_boundary) {
    for (size_t i = 0; i < TL_COUNT(boundaries); i++) {
        for (int side = -1; side <= 1; side++) {
            const int64_t measured = TL_HM(boundaries[i].hours, boundaries[i].minutes + side);
            if (tl_seriousness(&defaults, boundaries[i].ground, measured,
                               boundaries[i].limit_minutes * TL_MINUTE,
                               TEST_MONDAY) != boundaries[i].classes[side + 1]) {
                fail_msg("row %zu at %s", i, tl_duration_label(measured).text);
            }
        }
    }
}

static tl_severity on_day(const char *date, tl_ground ground, int64_t measured) {
    tl_time time = 0;
    tl_error error;
    require_ok(tl_parse_time(date, &time, NULL, &error), error);
    return tl_seriousness(&defaults, ground, measured, 0, time);
}

TEST(rows_apply_from_their_dates) {
    assert_int_equal(on_day("2022-05-22", TL_GROUND_COMPENSATION_FOR_TWO, TL_HOUR), NONE);
    assert_int_equal(on_day("2022-05-23", TL_GROUND_COMPENSATION_FOR_TWO, TL_HOUR), VSI);
    assert_int_equal(on_day("2024-06-19", TL_GROUND_REST_AFTER_TOUR, TL_HM(68, 0)), NONE);
    assert_int_equal(on_day("2024-06-20", TL_GROUND_REST_AFTER_TOUR, TL_HM(68, 0)), MI);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(both_sides_of_every_boundary),
                                       cmocka_unit_test(rows_apply_from_their_dates)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
