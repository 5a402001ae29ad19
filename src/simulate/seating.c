#include "simulate/seating.h"

#include <string.h>

#include "base/clock.h"
#include "simulate/packing.h"

static bool check_text(const char *what, const char *text, size_t longest, tl_error *error) {
    size_t length = 0;
    while (text[length] >= ' ' && text[length] <= '~') {
        length++;
    }
    return (text[length] == '\0' && length <= longest) ||
           tl_fail(error, TL_ERROR_USAGE,
                   "a download cannot hold the %s '%s': use at most %zu ASCII characters", what,
                   text, longest);
}

bool tl_check_plate(const char *vehicle, tl_error *error) {
    return check_text("vehicle", vehicle, TL_LONGEST_PLATE, error);
}

bool tl_plans_span(const tl_driver_plan *plans, size_t count, tl_time *start, tl_time *end,
                   tl_error *error) {
    *start = TL_TIME_MAX;
    *end = TL_TIME_MIN;
    for (const tl_driver_plan *plan = plans; plan < plans + count; plan++) {
        if (plan->driver != NULL && !check_text("driver", plan->driver, TL_LONGEST_DRIVER, error)) {
            return false;
        }
        for (size_t i = 0; i < plan->period_count; i++) {
            const tl_period *period = &plan->periods[i];
            if (period->start % TL_MINUTE != 0 || period->end % TL_MINUTE != 0) {
                return tl_fail(error, TL_ERROR_USAGE, "a download holds whole minutes only");
            }
            if (!tl_check_plate(period->state.vehicle, error)) {
                return false;
            }
            *start = tl_min(*start, period->start);
            *end = tl_max(*end, period->end);
        }
    }
    if (*start >= *end) {
        return tl_fail(error, TL_ERROR_USAGE, "a download needs at least one minute of activity");
    }
    return (*start >= TL_DAY && *end < UINT32_MAX - TL_DAY) ||
           tl_fail(error, TL_ERROR_USAGE,
                   "a download holds only dates from 1970-01-02 to 2106-02-05");
}

tl_seating tl_seating_for(tl_time first, tl_time last) {
    const tl_time start = tl_floor(first, TL_DAY);
    const size_t count = (size_t)((tl_floor(last, TL_DAY) + TL_DAY - start) / TL_MINUTE);
    return (tl_seating){start, count, calloc(count, sizeof(tl_seat))};
}

tl_seat tl_seat_of(const tl_driver_plan *plan, const tl_period *period) {
    if (period->state.activity == TL_UNKNOWN) {
        return (tl_seat){0};
    }
    const bool inserted = plan->driver != NULL && plan->driver[0] != '\0' && !period->state.manual;
    return (tl_seat){&period->state, inserted ? plan->driver : NULL};
}

tl_seat *tl_seating_at(const tl_seating *seating, tl_time minute) {
    return &seating->minutes[(minute - seating->start) / TL_MINUTE];
}

tl_time tl_seating_session_end(const tl_seating *seating, tl_time start, tl_time limit) {
    const tl_seat *first = tl_seating_at(seating, start);
    tl_time end = start + TL_MINUTE;
    for (const tl_seat *seat = first + 1; end < limit && seat->card == first->card; seat++) {
        if (seat->card != NULL && strcmp(seat->state->vehicle, first->state->vehicle) != 0) {
            break;
        }
        end += TL_MINUTE;
    }
    return end;
}

/* An activity entry without its minute. */
static int64_t status_of(const tl_seat *seat, uint8_t slot) {
    static const int64_t codes[TL_ACTIVITY_COUNT] = {
        [TL_AVAILABILITY] = 1, [TL_STOPPED] = 2, [TL_WORK] = 2, [TL_DRIVING] = 3};
    const tl_state *state = seat->state != NULL ? seat->state : &TL_NO_RECORD;
    const bool second = slot == 2 || (slot == 0 && state->slot == 2 && seat->card != NULL);
    const bool status = state->manual || state->crew;
    return (second ? TL_WORD_SECOND_SLOT : 0) | (status ? TL_WORD_STATUS : 0) |
           (seat->card == NULL ? TL_WORD_CARD_OUT : 0) |
           codes[state->activity] << TL_WORD_ACTIVITY_SHIFT;
}

void tl_pack_changes(tl_text *file, const tl_seating *seating, tl_time date, uint8_t slot) {
    const tl_seat *seats = tl_seating_at(seating, date);
    for (int64_t minute = 0; minute < TL_DAY / TL_MINUTE; minute++) {
        const int64_t status = status_of(&seats[minute], slot);
        if (minute == 0 || status != status_of(&seats[minute - 1], slot)) {
            tl_pack_number(file, status | minute, 2);
        }
    }
}

static tl_condition condition_at(const tl_seating *seating, tl_time minute) {
    const tl_state *state = minute < seating->start ? NULL : tl_seating_at(seating, minute)->state;
    return state == NULL ? TL_CONDITION_NONE : state->condition;
}

static void put_condition(tl_text *file, tl_generation generation, tl_time time,
                          tl_condition_code code) {
    if (code != TL_CROSSING_ENDS || generation != TL_GENERATION_1) {
        tl_pack_record(
            file, TL_ENTRY_CONDITION, generation,
            &(tl_field_values){.numbers = {[TL_USE_START] = time, [TL_USE_TYPE] = code}});
    }
}

void tl_pack_conditions(tl_text *file, const tl_seating *seating, tl_generation generation,
                        tl_time start, tl_time end) {
    for (tl_time minute = start; minute < end; minute += TL_MINUTE) {
        const tl_condition before = condition_at(seating, minute - TL_MINUTE);
        const tl_condition now = condition_at(seating, minute);
        if (now != before && before != TL_CONDITION_NONE) {
            put_condition(file, generation, minute,
                          before == TL_CONDITION_OUT ? TL_OUT_OF_SCOPE_ENDS : TL_CROSSING_ENDS);
        }
        if (now != before && now != TL_CONDITION_NONE) {
            put_condition(file, generation, minute,
                          now == TL_CONDITION_OUT ? TL_OUT_OF_SCOPE_BEGINS : TL_CROSSING_BEGINS);
        }
    }
}
