#include "read/lane.h"

#include "base/clock.h"

static void note_step(tl_lane *lane, tl_place place) {
    const int64_t step = place.time.seconds - lane->last;
    if (lane->first_line == 0 || step == 0) {
        return;
    }
    tl_steps *steps = step > 0 ? &lane->forward : &lane->back;
    if (llabs(step) > llabs(steps->to.seconds - steps->from.seconds)) {
        *steps = (tl_steps){steps->count, place.first_line, {lane->last}, place.time};
    }
    steps->count++;
    lane->steps_past_gap += llabs(step) > lane->max_gap;
}

static bool flush(tl_lane *lane) {
    const tl_sample *sample = lane->sample;
    if (sample == NULL) {
        return true;
    }
    const int64_t step = tl_max(llabs(lane->step), 1);
    const int64_t steps = llabs(lane->last - lane->first) / step;
    const uint64_t not_yet_noted = (uint64_t)tl_max(steps - 1, 0);
    (lane->step > 0 ? &lane->forward : &lane->back)->count += not_yet_noted;
    lane->steps_past_gap += step > lane->max_gap ? not_yet_noted : 0;
    lane->sample = NULL;
    return tl_stretches_add(&lane->track->stretches, sample,
                            (lt_timestamp){tl_min(lane->first, lane->last)}, step, steps + 1,
                            (tl_origin){lane->first_line, lane->last_line, 0});
}

static void take_back_last_row(tl_lane *lane) {
    if (lane->step == 0) {
        lane->sample = NULL;
    }
    lane->last -= lane->step;
}

static void move_to(tl_lane *lane, tl_place place) {
    lane->last = place.time.seconds;
    lane->last_line = place.last_line;
    lane->millisecond = place.millisecond;
}

bool tl_lane_add_uneven(tl_lane *lane, const tl_sample *sample, tl_place place) {
    const int64_t step = place.time.seconds - lane->last;
    note_step(lane, place);
    if (lane->sample == sample && (step == 0 || (lane->step == 0 && llabs(step) <= TL_MINUTE))) {
        lane->step += step;
        move_to(lane, place);
        return true;
    }
    /* Samples at different instants of one second are no conflict, but the same one stands. */
    if (lane->sample != NULL && step == 0 && place.millisecond != lane->millisecond) {
        if (tl_sample_compare(sample, lane->sample) <= 0) {
            move_to(lane, place);
            return true;
        }
        take_back_last_row(lane);
    }
    if (!flush(lane)) {
        return false;
    }
    lane->sample = sample;
    lane->first = place.time.seconds;
    lane->first_line = place.first_line;
    lane->step = 0;
    move_to(lane, place);
    return true;
}

static bool add_record(tl_records *records, tl_record record) {
    const tl_period *last = records->count > 0 ? &TL_LAST(records).period : NULL;
    const bool repeats = last != NULL && last->start == record.period.start &&
                         last->end == record.period.end &&
                         tl_state_compare(&last->state, &record.period.state) == 0;
    return repeats || TL_PUSH(records, record);
}

bool tl_lane_add_interval(tl_lane *lane, const tl_state *state, tl_place start, lt_timestamp end,
                          bool decided, const lt_leap_table *leaps) {
    if (!flush(lane)) {
        return false;
    }
    lane->first_line = start.first_line;
    lane->last = end.seconds;
    const tl_origin origin = {start.first_line, start.last_line, 0};
    if (end.seconds == start.time.seconds) {
        return true;
    }
    if (decided) {
        const tl_period period = {lt_unix_from_timestamp(leaps, start.time).seconds,
                                  lt_unix_from_timestamp(leaps, end).seconds, *state};
        return add_record(&lane->track->records, (tl_record){period, origin});
    }
    const tl_sample sample = {*state, TL_BASIS_INTERVAL, TL_MOTION_UNKNOWN};
    return tl_stretches_add(&lane->track->stretches, &sample, start.time, 1,
                            end.seconds - start.time.seconds, origin);
}

bool tl_lane_finish(tl_lane *lane) {
    return flush(lane) && tl_stretches_compact(&lane->track->stretches);
}
