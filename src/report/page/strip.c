#include "report/page/strip.h"

#include <math.h>
#include <string.h>

#include "report/page/dates.h"

/* The share of a timeline's width that one letter of a label takes at most. */
static const double letter_width = 0.0105;

typedef struct {
    int64_t tick, label;
} tick_steps;

static tick_steps steps_for(int64_t span) {
    static const tick_steps choices[] = {
        {TL_MINUTE, 5 * TL_MINUTE}, {5 * TL_MINUTE, 15 * TL_MINUTE},
        {15 * TL_MINUTE, TL_HOUR},  {TL_HOUR, 3 * TL_HOUR},
        {2 * TL_HOUR, 6 * TL_HOUR}, {6 * TL_HOUR, TL_DAY},
        {TL_DAY, 2 * TL_DAY},       {TL_DAY, 4 * TL_DAY},
    };
    for (size_t i = 0; i < TL_COUNT(choices); i++) {
        if (span <= 11 * choices[i].label) {
            return choices[i];
        }
    }
    const int64_t weeks = span / (8 * TL_WEEK) + 1;
    return (tick_steps){weeks * TL_WEEK, weeks * TL_WEEK};
}

static tl_label tick_label(const tl_strip *strip, tl_local local, tick_steps steps) {
    if (tl_floor(local.seconds, steps.label) != local.seconds) {
        return (tl_label){""};
    }
    if (steps.label >= TL_WEEK) {
        return steps.label > 6 * TL_WEEK ? tl_date_text(local) : tl_day_month_text(local);
    }
    const bool midnight = tl_floor(local.seconds, TL_DAY) == local.seconds;
    const bool is_one_day = tl_day_start(strip->zone, strip->start) == strip->start &&
                            tl_next_day(strip->zone, strip->start) == strip->end;
    return midnight && !is_one_day ? tl_short_day_text(local) : tl_clock_label(local.seconds);
}

size_t tl_strip_ticks(const tl_strip *strip, tl_tick ticks[TL_STRIP_MAX_TICKS]) {
    const tick_steps steps = steps_for(strip->end - strip->start);
    const int64_t last = tl_zone_local(strip->zone, strip->end).seconds + TL_HOUR;
    tl_local local = {
        tl_floor(tl_zone_local(strip->zone, strip->start).seconds - TL_HOUR, steps.tick)};
    size_t count = 0;
    for (; local.seconds <= last; local.seconds += steps.tick) {
        tl_time instants[2];
        const size_t found = tl_zone_instants(strip->zone, local, instants);
        for (size_t i = 0; i < found && count < TL_STRIP_MAX_TICKS; i++) {
            if (instants[i] >= strip->start && instants[i] < strip->end) {
                ticks[count++] = (tl_tick){tl_strip_position(strip, instants[i]),
                                           tick_label(strip, local, steps)};
            }
        }
    }
    return count;
}

double tl_strip_position(const tl_strip *strip, tl_time time) {
    const tl_time inside = tl_max(strip->start, tl_min(time, strip->end));
    return (double)(inside - strip->start) / (double)tl_max(1, strip->end - strip->start);
}

tl_mark_place tl_strip_place(const tl_strip *strip, const tl_strip_mark *mark, tl_lanes *lanes) {
    tl_mark_place place = {.left = tl_strip_position(strip, mark->start),
                           .right = tl_strip_position(strip, mark->end)};
    const double label_width = letter_width * (double)strlen(mark->label);
    place.label_ends_right = place.left + label_width > 1 && place.right - label_width >= 0;
    const double from =
        place.label_ends_right ? fmin(place.left, place.right - label_width) : place.left;
    while (place.lane < TL_STRIP_MAX_LANES - 1 && lanes->taken_until[place.lane] > from) {
        place.lane++;
    }
    lanes->taken_until[place.lane] = fmax(place.right, from + label_width);
    lanes->count = (int)tl_max(lanes->count, place.lane + 1);
    return place;
}

int tl_strip_lane_count(const tl_strip *strip) {
    tl_lanes lanes = {0};
    for (size_t i = 0; i < strip->mark_count; i++) {
        tl_strip_place(strip, &strip->marks[i], &lanes);
    }
    return lanes.count;
}
