#include "rules/diary.h"

static bool adds_to(const tl_diary_block *block, size_t measure) {
    return (block->measures >> measure & 1) != 0;
}

static tl_diary_block read_period(const tl_period *period, tl_activity gaps_read_as,
                                  const tl_rule_settings *settings) {
    const tl_state *state = &period->state;
    const bool unrecorded = state->activity < TL_REST;
    /* Art. 6(5): driving out of scope is other work. */
    const bool out_of_scope = state->activity == TL_DRIVING && state->condition == TL_CONDITION_OUT;
    const tl_activity activity = unrecorded     ? gaps_read_as
                                 : out_of_scope ? TL_WORK
                                                : state->activity;
    /* In a moving vehicle the card in slot 1 records driving, so its holder is not riding. */
    const bool riding = state->crew && state->slot != 1;
    return (tl_diary_block){
        .start = period->start,
        .end = period->end,
        .activity = activity,
        .unrecorded = unrecorded,
        .is_break = activity == TL_REST ||
                    (activity == TL_AVAILABILITY && (riding || settings->availability_is_break)),
        .measures = (uint8_t)((activity == TL_DRIVING) << TL_DRIVEN |
                              (activity == TL_DRIVING && !state->crew) << TL_DRIVEN_ALONE |
                              (activity >= TL_WORK) << TL_WORKED |
                              (activity > TL_REST && state->crew) << TL_IN_CREW |
                              (state->condition == TL_CONDITION_FERRY) << TL_ON_FERRY),
    };
}

/* There is room for it. */
static void add_block(tl_diary *diary, tl_diary_block block) {
    if (diary->blocks.count > 0) {
        tl_diary_block *last = &TL_LAST(&diary->blocks);
        if (last->activity == block.activity && last->unrecorded == block.unrecorded &&
            last->is_break == block.is_break && last->measures == block.measures) {
            last->end = block.end;
            return;
        }
        for (size_t m = 0; m < TL_MEASURE_COUNT; m++) {
            block.before[m] = last->before[m] + (adds_to(last, m) ? last->end - last->start : 0);
        }
    }
    diary->blocks.items[diary->blocks.count++] = block;
}

static bool add_rest(tl_diary *diary, tl_span rest) {
    if (diary->rests.count > 0 && TL_LAST(&diary->rests).end == rest.start) {
        TL_LAST(&diary->rests).end = rest.end;
        return true;
    }
    return TL_PUSH(&diary->rests, rest);
}

bool tl_diary_build(const tl_period *periods, size_t count, tl_activity gaps_read_as,
                    const tl_rule_settings *settings, tl_diary *diary) {
    size_t first = 0;
    while (first < count && periods[first].state.activity == TL_UNKNOWN) {
        first++;
    }
    while (count > first && periods[count - 1].state.activity == TL_UNKNOWN) {
        count--;
    }
    if (first == count) {
        return true;
    }
    diary->span = (tl_span){periods[first].start, periods[count - 1].end};
    bool ok = TL_RESERVE(&diary->blocks, count - first) &&
              add_rest(diary, (tl_span){diary->span.start, diary->span.start});
    for (size_t i = first; ok && i < count; i++) {
        const tl_diary_block block = read_period(&periods[i], gaps_read_as, settings);
        add_block(diary, block);
        diary->has_ferry = diary->has_ferry || adds_to(&block, TL_ON_FERRY);
        ok = block.activity != TL_REST || add_rest(diary, (tl_span){block.start, block.end});
    }
    return ok && add_rest(diary, (tl_span){diary->span.end, diary->span.end});
}

void tl_diary_free(tl_diary *diary) {
    TL_ARRAY_FREE(&diary->blocks);
    TL_ARRAY_FREE(&diary->rests);
}

size_t tl_diary_block_at(const tl_diary *diary, tl_time time) {
    size_t low = 0;
    for (size_t high = diary->blocks.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (diary->blocks.items[middle].end <= time) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

size_t tl_spans_find(const tl_spans *spans, tl_time time) {
    size_t low = 0;
    for (size_t high = spans->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (spans->items[middle].end <= time) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static int64_t total_until(const tl_diary *diary, tl_measure measure, tl_time time) {
    const size_t at = tl_diary_block_at(diary, tl_min(time, diary->span.end - 1));
    const tl_diary_block *block = &diary->blocks.items[at];
    const int64_t inside = tl_max(0, tl_min(time, block->end) - block->start);
    return block->before[measure] + (adds_to(block, measure) ? inside : 0);
}

int64_t tl_diary_total(const tl_diary *diary, tl_measure measure, tl_span span) {
    return span.start >= span.end
               ? 0
               : total_until(diary, measure, span.end) - total_until(diary, measure, span.start);
}

int64_t tl_diary_total_at_night(const tl_diary *diary, tl_measure measure, tl_span span,
                                tl_night_time night) {
    int64_t total = 0;
    while (span.start < span.end) {
        const tl_span dark = tl_next_night(night, span.start);
        total += tl_diary_total(
            diary, measure, (tl_span){tl_max(dark.start, span.start), tl_min(dark.end, span.end)});
        span.start = dark.end;
    }
    return total;
}

tl_time tl_diary_passes(const tl_diary *diary, tl_measure measure, tl_time from, int64_t amount) {
    const int64_t target = total_until(diary, measure, from) + amount;
    size_t low = 0; /* the last block that starts with no more than the target */
    for (size_t high = diary->blocks.count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        if (diary->blocks.items[middle].before[measure] <= target) {
            low = middle;
        } else {
            high = middle;
        }
    }
    const tl_diary_block *block = &diary->blocks.items[low];
    const tl_time time = block->start + target - block->before[measure];
    return adds_to(block, measure) && time < block->end ? time : TL_TIME_MAX;
}

tl_span tl_diary_trim(const tl_diary *diary, tl_measure measure, tl_span span) {
    const int64_t total = tl_diary_total(diary, measure, span);
    return (tl_span){tl_diary_passes(diary, measure, span.start, 0),
                     tl_diary_passes(diary, measure, span.start, total - 1) + 1};
}
