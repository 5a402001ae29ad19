/* Which source stands where several tell of the same time. */
#include "activity/timeline.h"
#include "base/clock.h"
#include "support/test.h"

static uint32_t add_source(tl_fleet *fleet, tl_source_kind kind) {
    tl_source *source = tl_fleet_add_source(fleet, "file", kind);
    require(source != NULL);
    source->max_gap = 60;
    return (uint32_t)fleet->sources.count - 1;
}

static tl_track *track_of(tl_fleet *fleet) {
    tl_track *track = tl_fleet_track(fleet, "D1", "");
    require(track != NULL);
    return track;
}

static void add_minutes(tl_fleet *fleet, tl_source_kind kind, tl_activity activity, int from,
                        int to) {
    const tl_record record = {
        {from * TL_MINUTE, to * TL_MINUTE, {.vehicle = "", .activity = activity}},
        {1, 1, add_source(fleet, kind)}};
    tl_track *track = track_of(fleet);
    require(TL_PUSH(&track->records, record));
}

static void add_seconds(tl_fleet *fleet, tl_basis basis, tl_activity activity, int from, int to) {
    const tl_sample sample = {.state = {.vehicle = "", .activity = activity}, .basis = basis};
    require(tl_stretches_add(&track_of(fleet)->stretches, &sample, (lt_timestamp){from * TL_MINUTE},
                             1, (to - from) * TL_MINUTE,
                             (tl_origin){1, 1, add_source(fleet, TL_SOURCE_LOG)}));
}

/* `letters` has the first letter of each minute's activity. Frees the fleet. */
static void expect(tl_fleet *fleet, const char *letters, int64_t disputed_minutes) {
    const tl_minute_reading reading = {.leaps = lt_empty_leap_table()};
    tl_timeline timeline;
    require(tl_timeline_build(fleet, track_of(fleet), &reading, &timeline));
    tl_text got = {0};
    for (size_t i = 0; i < timeline.minutes.count; i++) {
        const tl_period *period = &timeline.minutes.items[i];
        for (tl_time time = period->start; time < period->end; time += TL_MINUTE) {
            tl_text_append(&got, tl_activity_name(period->state.activity), 1);
        }
    }
    assert_string_equal(tl_text_string(&got), letters);
    int64_t disputed = 0;
    for (size_t i = 0; i < timeline.conflicts.count; i++) {
        disputed += timeline.conflicts.items[i].seconds;
    }
    assert_int_equal(disputed, disputed_minutes * TL_MINUTE);
    tl_text_free(&got);
    tl_timeline_free(&timeline);
    tl_fleet_free(fleet);
}

TEST(card_over_unit_over_minutes_over_seconds) {
    tl_fleet fleet = {0};
    add_minutes(&fleet, TL_SOURCE_UNIT, TL_AVAILABILITY, 2, 5);
    add_seconds(&fleet, TL_BASIS_SAMPLE, TL_DRIVING, 0, 7);
    add_minutes(&fleet, TL_SOURCE_CARD, TL_REST, 3, 4);
    add_minutes(&fleet, TL_SOURCE_LOG, TL_WORK, 1, 6);
    expect(&fleet, "dwarawd", 5 + 3 + 1);
}

TEST(unknown_time_on_a_card_hides_nothing) {
    tl_fleet fleet = {0};
    add_minutes(&fleet, TL_SOURCE_CARD, TL_UNKNOWN, 0, 9);
    add_seconds(&fleet, TL_BASIS_SAMPLE, TL_WORK, 1, 3);
    add_minutes(&fleet, TL_SOURCE_UNIT, TL_REST, 5, 6);
    expect(&fleet, "wwuur", 0);
}

TEST(recorded_minutes_are_not_decided_again) {
    tl_fleet fleet = {0};
    add_minutes(&fleet, TL_SOURCE_LOG, TL_DRIVING, 0, 1);
    add_minutes(&fleet, TL_SOURCE_LOG, TL_WORK, 1, 2);
    add_minutes(&fleet, TL_SOURCE_LOG, TL_DRIVING, 2, 3);
    add_minutes(&fleet, TL_SOURCE_LOG, TL_WORK, 3, 4);
    add_minutes(&fleet, TL_SOURCE_LOG, TL_REST, 4, 5);
    expect(&fleet, "dwdwr", 0);
}

TEST(the_more_active_row_stands_in_either_order) {
    for (int turn = 0; turn < 2; turn++) {
        tl_fleet fleet = {0};
        add_seconds(&fleet, TL_BASIS_SAMPLE, turn ? TL_REST : TL_WORK, turn * 2, turn * 2 + 4);
        add_seconds(&fleet, TL_BASIS_SAMPLE, turn ? TL_WORK : TL_REST, 2 - turn * 2, 6 - turn * 2);
        expect(&fleet, "wwwwrr", 2);
    }
}

TEST(a_stated_activity_stands_over_a_speed) {
    tl_fleet fleet = {0};
    add_seconds(&fleet, TL_BASIS_SPEED, TL_STOPPED, 0, 2);
    add_seconds(&fleet, TL_BASIS_SPEED, TL_DRIVING, 2, 5);
    add_seconds(&fleet, TL_BASIS_INTERVAL, TL_REST, 1, 3);
    expect(&fleet, "srrdd", 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(card_over_unit_over_minutes_over_seconds),
        cmocka_unit_test(unknown_time_on_a_card_hides_nothing),
        cmocka_unit_test(recorded_minutes_are_not_decided_again),
        cmocka_unit_test(the_more_active_row_stands_in_either_order),
        cmocka_unit_test(a_stated_activity_stands_over_a_speed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
