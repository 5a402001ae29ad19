/* Random days through the simulator's writers and back, whole and damaged. */
#include <string.h>

#include "activity/timeline.h"
#include "base/random.h"
#include "simulate/download_files.h"
#include "support/downloads.h"
#include "support/test.h"

/* A unit knows one vehicle and no manual entry. */
static tl_periods random_periods(tl_random *random, int days, bool for_unit) {
    tl_periods periods = {0};
    for (tl_time start = TEST_MONDAY + 5 * TL_HOUR; start < TEST_MONDAY + days * TL_DAY;) {
        const tl_time end = start + tl_random_between(random, 1, 60) * TL_MINUTE;
        tl_state state = {.vehicle = "",
                          .activity = (tl_activity)tl_random_between(random, TL_REST, TL_DRIVING)};
        state.manual = !for_unit && tl_random_chance(random, 1);
        if (!state.manual) {
            state.vehicle = for_unit || start / TL_WEEK % 2 == 0 ? "V-1" : "V-2";
            state.slot = for_unit || tl_random_chance(random, 90) ? 1 : 2;
            state.crew = tl_random_chance(random, 20);
        }
        require(tl_random_chance(random, 1) ||
                tl_periods_append(&periods, (tl_period){start, end, state}));
        start = end;
    }
    return periods;
}

static tl_text make_file(const tl_periods *periods, tl_generation generation, bool unit) {
    static const uint8_t speeds[] = {0, 30, 60, 90};
    const tl_driver_plan driver = {"SIM-001", periods->items, periods->count};
    const tl_unit_plan unit_plan = {
        generation, "V-1", {driver}, periods->items[0].start, speeds, TL_COUNT(speeds), 1000, NULL};
    tl_text file = {0};
    tl_error error;
    require_ok(
        unit ? tl_make_unit_file(&unit_plan, &file, &error)
             : tl_make_card_file(&(tl_card_plan){generation, driver, NULL, NULL}, &file, &error),
        error);
    return file;
}

/* Fails unless every minute that is read for the driver was written. Gives the time read. */
static int64_t compare(const tl_fleet *fleet, const tl_periods *written, bool whole_state) {
    int64_t seconds = 0;
    for (size_t t = 0; t < fleet->tracks.count; t++) {
        const tl_track *track = fleet->tracks.items[t];
        for (size_t i = 0; track->driver[0] != '\0' && i < track->records.count; i++) {
            const tl_period *read = &track->records.items[i].period;
            seconds += read->end - read->start;
            for (tl_time at = read->start; at < read->end;) {
                const size_t index = tl_periods_find(written->items, written->count, at);
                require(index < written->count && written->items[index].start <= at);
                const tl_period *period = &written->items[index];
                assert_int_equal(read->state.activity, period->state.activity);
                assert_true(!whole_state || tl_state_compare(&read->state, &period->state) == 0);
                at = period->end;
            }
        }
    }
    return seconds;
}

static int64_t known_since(const tl_periods *periods, tl_time start) {
    int64_t seconds = 0;
    for (const tl_period *period = periods->items; period < periods->items + periods->count;
         period++) {
        seconds += period->state.activity == TL_UNKNOWN
                       ? 0
                       : tl_max(0, period->end - tl_max(start, period->start));
    }
    return seconds;
}

TEST(what_is_written_reads_back) {
    tl_random random = {1};
    for (int round = 0; round < 30; round++) {
        const bool unit = round % 2 == 1;
        tl_periods periods = random_periods(&random, 10, unit);
        tl_text file = make_file(&periods, (tl_generation)(round % 3), unit);
        tl_fleet fleet = test_read_download(&file, NULL);
        assert_int_equal(fleet.sources.items[0].status, TL_SOURCE_WHOLE);
        assert_int_equal(fleet.notices.count, 0);
        assert_int_equal(compare(&fleet, &periods, true), known_since(&periods, 0));
        tl_fleet_free(&fleet);
        tl_text_free(&file);
        TL_ARRAY_FREE(&periods);
    }
}

TEST(a_full_card_drops_its_oldest_days) {
    tl_periods periods = random_periods(&(tl_random){2}, 400, false);
    tl_text file = make_file(&periods, TL_GENERATION_1, false);
    tl_fleet fleet = test_read_download(&file, NULL);
    const tl_time first = fleet.tracks.items[0]->records.items[0].period.start;
    assert_in_range((first - TEST_MONDAY) / TL_DAY, 200, 300);
    assert_int_equal(compare(&fleet, &periods, false), known_since(&periods, first));
    tl_fleet_free(&fleet);
    tl_text_free(&file);
    TL_ARRAY_FREE(&periods);
}

TEST(a_cut_file_gives_only_what_was_written) {
    tl_random random = {3};
    for (int round = 0; round < 6; round++) {
        const bool unit = round % 2 == 1;
        tl_periods periods = random_periods(&random, 3, unit);
        tl_text file = make_file(&periods, (tl_generation)(round % 3), unit);
        const int64_t all = known_since(&periods, 0);
        int parts = 0;
        for (size_t size = 1; size < file.length; size += size < 6000 ? 11 : 997) {
            tl_fleet fleet =
                test_read_download(&(tl_text){.bytes = file.bytes, .length = size}, NULL);
            const int64_t read = compare(&fleet, &periods, false);
            parts += read > 0 && read < all && fleet.sources.items[0].status == TL_SOURCE_DAMAGED;
            assert_true(unit || read == all || fleet.sources.items[0].status == TL_SOURCE_DAMAGED);
            tl_fleet_free(&fleet);
        }
        assert_true(parts > 10);
        tl_text_free(&file);
        TL_ARRAY_FREE(&periods);
    }
}

TEST(changed_bytes_are_survived) {
    tl_random random = {4};
    for (int round = 0; round < 300; round++) {
        const bool unit = round % 2 == 1;
        tl_periods periods = random_periods(&random, 2, unit);
        tl_text file = make_file(&periods, (tl_generation)(round % 3), unit);
        for (int i = 0; i < 20; i++) {
            file.bytes[tl_random_between(&random, 0, tl_min(4500, (int64_t)file.length - 1))] =
                (char)tl_random_next(&random);
        }
        test_exercise_download((const uint8_t *)file.bytes, file.length);
        tl_text_free(&file);
        TL_ARRAY_FREE(&periods);
    }
}

TEST(conditions_and_changing_seats_read_back) {
    const tl_time t = TEST_MONDAY;
    const tl_period first[] = {
        {t, t + TL_HOUR, {"V-1", TL_DRIVING, TL_CONDITION_OUT, 1, true, false}},
        {t + TL_HOUR, t + 2 * TL_HOUR, {"V-1", TL_REST, TL_CONDITION_FERRY, 1, true, false}},
        {t + 2 * TL_HOUR,
         t + 3 * TL_HOUR,
         {"V-1", TL_AVAILABILITY, TL_CONDITION_NONE, 2, true, false}},
    };
    const tl_period second[] = {
        {t + 2 * TL_HOUR, t + 3 * TL_HOUR, {"V-1", TL_DRIVING, TL_CONDITION_NONE, 1, true, false}}};
    for (int round = 0; round < 6; round++) {
        const tl_unit_plan unit = {.generation = (tl_generation)(round % 3),
                                   .vehicle = "V-1",
                                   .slots = {{"A", first, 3}, {"B", second, 1}}};
        tl_text file = {0};
        tl_error error;
        require_ok(round < 3 ? tl_make_unit_file(&unit, &file, &error)
                             : tl_make_card_file(
                                   &(tl_card_plan){unit.generation, unit.slots[0], NULL, NULL},
                                   &file, &error),
                   error);
        tl_fleet fleet = test_read_download(&file, NULL);
        assert_string_equal(test_describe_minutes(&fleet, "A").text,
                            "03 00:00-01:00 driving crew out @V-1\n"
                            "03 01:00-02:00 rest crew ferry @V-1\n"
                            "03 02:00-03:00 availability slot2 crew @V-1\n");
        assert_string_equal(test_describe_minutes(&fleet, "B").text,
                            round < 3 ? "03 02:00-03:00 driving crew @V-1\n" : "");
        tl_fleet_free(&fleet);
        tl_text_free(&file);
    }
}

static void expect_refusal(const char *driver, tl_period period, const char *message) {
    tl_text file = {0};
    tl_error error;
    assert_false(tl_make_card_file(&(tl_card_plan){.holder = {driver, &period, 1}}, &file, &error));
    assert_int_equal(error.kind, TL_ERROR_USAGE);
    assert_contains(error.message, message);
}

TEST(a_plan_that_the_format_cannot_hold_is_refused) {
    const tl_time t = TEST_MONDAY;
    expect_refusal("FIFTEEN-LETTERS", (tl_period){t, t + 60, TL_NO_RECORD}, "at most 14 ASCII");
    expect_refusal("D", (tl_period){t, t + 60, {.vehicle = "Ł"}}, "at most 13 ASCII");
    expect_refusal("D", (tl_period){t, t + 61, TL_NO_RECORD}, "whole minutes");
    expect_refusal("D", (tl_period){3 * t, 3 * t + 60, TL_NO_RECORD}, "only dates from");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_written_reads_back),
        cmocka_unit_test(a_full_card_drops_its_oldest_days),
        cmocka_unit_test(a_cut_file_gives_only_what_was_written),
        cmocka_unit_test(changed_bytes_are_survived),
        cmocka_unit_test(conditions_and_changing_seats_read_back),
        cmocka_unit_test(a_plan_that_the_format_cannot_hold_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
