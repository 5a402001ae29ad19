#include "activity/state.h"

#include <string.h>

const char *tl_activity_name(tl_activity activity) {
    static const char *const names[TL_ACTIVITY_COUNT] = {
        "unknown", "stopped", "rest", "availability", "work", "driving",
    };
    return names[(size_t)activity < TL_COUNT(names) ? activity : TL_UNKNOWN];
}

const char *tl_condition_name(tl_condition condition) {
    static const char *const names[] = {"", "ferry", "out"};
    return names[(size_t)condition < TL_COUNT(names) ? condition : TL_CONDITION_NONE];
}

static int64_t rank(const tl_state *state) {
    return (int64_t)state->activity << 24 | (int64_t)state->condition << 16 |
           (int64_t)state->crew << 12 | (int64_t)state->slot << 1 | (int64_t)!state->manual;
}

int tl_state_compare(const tl_state *a, const tl_state *b) {
    const int order = tl_order(rank(a), rank(b));
    return order != 0 || a->vehicle == b->vehicle ? order : strcmp(a->vehicle, b->vehicle);
}

static bool append_adjoining(tl_periods *periods, tl_period period) {
    if (periods->count > 0 && tl_state_compare(&TL_LAST(periods).state, &period.state) == 0) {
        TL_LAST(periods).end = period.end;
        return true;
    }
    return TL_PUSH(periods, period);
}

bool tl_periods_append(tl_periods *periods, tl_period period) {
    if (period.start >= period.end) {
        return true;
    }
    if (period.state.activity == TL_UNKNOWN) {
        period.state = TL_NO_RECORD;
    }
    const tl_time end = periods->count > 0 ? TL_LAST(periods).end : period.start;
    return (end == period.start ||
            append_adjoining(periods, (tl_period){end, period.start, TL_NO_RECORD})) &&
           append_adjoining(periods, period);
}

size_t tl_periods_find(const tl_period *periods, size_t count, tl_time time) {
    size_t low = 0;
    while (low < count) {
        const size_t middle = low + (count - low) / 2;
        if (periods[middle].end <= time) {
            low = middle + 1;
        } else {
            count = middle;
        }
    }
    return low;
}

tl_state tl_state_at(const tl_periods *periods, tl_time time) {
    const size_t at = tl_periods_find(periods->items, periods->count, time);
    return at < periods->count && periods->items[at].start <= time ? periods->items[at].state
                                                                   : TL_NO_RECORD;
}
