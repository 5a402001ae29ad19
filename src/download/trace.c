#include "download/trace.h"

#include <string.h>

#include "base/clock.h"

static int by_minute(const void *a, const void *b) {
    return tl_order(((const tl_trace_minute *)a)->minute, ((const tl_trace_minute *)b)->minute);
}

static tl_trace_minute *find_minute(const tl_speed_trace *trace, tl_time time) {
    const tl_trace_minute wanted = {.minute = tl_floor(time, TL_MINUTE)};
    return trace->minutes.count == 0 ? NULL
                                     : bsearch(&wanted, trace->minutes.items, trace->minutes.count,
                                               sizeof wanted, by_minute);
}

/* A block need not start on a whole minute, so it may touch two. */
static bool list_minutes(const tl_download *download, tl_speed_trace *trace) {
    for (size_t i = 0; i < download->entries.count; i++) {
        const tl_entry *entry = &download->entries.items[i];
        if (entry->kind != TL_UNIT_SPEEDS) {
            continue;
        }
        const tl_time start = tl_entry_number(entry, TL_USE_START);
        trace->start = trace->minutes.count == 0 ? start : tl_min(trace->start, start);
        trace->end = tl_max(trace->end, start + TL_MINUTE);
        for (tl_time at = tl_floor(start, TL_MINUTE); at < start + TL_MINUTE; at += TL_MINUTE) {
            if (!TL_PUSH(&trace->minutes, (tl_trace_minute){.minute = at})) {
                return false;
            }
        }
    }
    TL_SORT(&trace->minutes, by_minute);
    size_t count = 0;
    for (size_t i = 0; i < trace->minutes.count; i++) {
        if (count == 0 ||
            trace->minutes.items[i].minute != trace->minutes.items[count - 1].minute) {
            trace->minutes.items[count++] = trace->minutes.items[i];
        }
    }
    trace->minutes.count = count;
    return true;
}

static void copy_block(const tl_download *download, const tl_entry *block, tl_speed_trace *trace) {
    const tl_time start = tl_entry_number(block, TL_USE_START);
    const tl_bytes samples = tl_entry_value(block, TL_USE_SPEED).bytes;
    for (size_t done = 0; done < samples.size;) {
        tl_trace_minute *minute = find_minute(trace, start + (tl_time)done);
        const size_t second = (size_t)(start + (tl_time)done - minute->minute);
        const size_t count = sizeof minute->kmh - (second > done ? second : done);
        memcpy(minute->kmh + second, samples.at + done, count);
        minute->offset = tl_download_offset(download, block->bytes.at);
        done += count;
    }
}

bool tl_trace_read(const tl_download *download, tl_speed_trace *trace) {
    *trace = (tl_speed_trace){0};
    if (!list_minutes(download, trace)) {
        return false;
    }
    if (trace->minutes.count == 0) {
        return true;
    }
    const size_t lead = (size_t)(trace->start % TL_MINUTE);
    const size_t tail = (size_t)(TL_LAST(&trace->minutes).minute + TL_MINUTE - trace->end);
    memset(trace->minutes.items[0].kmh, TL_NO_KMH, lead);
    memset(TL_LAST(&trace->minutes).kmh + TL_MINUTE - tail, TL_NO_KMH, tail);
    for (size_t i = 0; i < download->entries.count; i++) {
        if (download->entries.items[i].kind == TL_UNIT_SPEEDS) {
            copy_block(download, &download->entries.items[i], trace);
        }
    }
    return true;
}

void tl_trace_free(tl_speed_trace *trace) {
    TL_ARRAY_FREE(&trace->minutes);
}

uint8_t tl_trace_speed(const tl_speed_trace *trace, tl_time time) {
    if (time < trace->start || time >= trace->end) {
        return TL_NO_KMH;
    }
    const tl_trace_minute *minute = find_minute(trace, time);
    return minute == NULL ? 0 : minute->kmh[time - minute->minute];
}

tl_drawn_minute tl_trace_draw(const tl_speed_trace *trace, tl_time start) {
    tl_drawn_minute drawn = {{0}};
    for (tl_time second = 0; second < TL_MINUTE; second++) {
        const uint8_t kmh = tl_trace_speed(trace, start + second);
        drawn.text[second] = (char)(kmh == TL_NO_KMH ? '?' : kmh > 0 ? '#' : '.');
    }
    return drawn;
}

static bool add_seconds(tl_runs *runs, tl_time start, tl_time end, bool moving, size_t offset) {
    const tl_motion motion = moving ? TL_MOTION_MOVING : TL_MOTION_STILL;
    const tl_origin origin = {offset, offset, TL_NO_SOURCE};
    if (runs->count > 0 && TL_LAST(runs).end.seconds == start &&
        TL_LAST(runs).sample.motion == motion) {
        TL_LAST(runs).end.seconds = end;
        TL_LAST(runs).origin = tl_origin_union(TL_LAST(runs).origin, origin);
        return true;
    }
    const tl_activity activity = moving ? TL_DRIVING : TL_STOPPED;
    const tl_sample sample = {{.vehicle = "", .activity = activity}, TL_BASIS_SPEED, motion};
    return TL_PUSH(runs, (tl_run){{start}, {end}, sample, activity, origin});
}

bool tl_trace_runs(const tl_speed_trace *trace, tl_runs *runs) {
    bool done = true;
    for (size_t i = 0; done && i < trace->minutes.count; i++) {
        const tl_trace_minute *minute = &trace->minutes.items[i];
        if (i > 0 && minute[-1].minute + TL_MINUTE < minute->minute) {
            done = add_seconds(runs, minute[-1].minute + TL_MINUTE, minute->minute, false,
                               minute->offset);
        }
        for (tl_time second = 0; done && second < TL_MINUTE; second++) {
            const uint8_t kmh = minute->kmh[second];
            const tl_time at = minute->minute + second;
            done = kmh == TL_NO_KMH || add_seconds(runs, at, at + 1, kmh > 0, minute->offset);
        }
    }
    tl_runs_apply_requirements(runs);
    return done;
}
