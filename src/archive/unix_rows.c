#include "archive/unix_rows.h"

#include "base/clock.h"

/* `second` lies from the first row to the last. */
static bool has_row(const tl_stretch *stretch, int64_t second) {
    return stretch->step != 0
               ? (second - stretch->first.seconds) % stretch->step == 0
               : (stretch->present[tl_present_byte(stretch, second)] & tl_present_bit(second)) != 0;
}

static int64_t last_row_up_to(const tl_stretch *stretch, int64_t second) {
    if (stretch->step != 0) {
        return second - (second - stretch->first.seconds) % stretch->step;
    }
    while (!has_row(stretch, second)) {
        second--;
    }
    return second;
}

bool tl_rows_slice(const tl_stretch *stretch, int64_t first, int64_t last, int64_t shift,
                   tl_stretches *stretches) {
    first = tl_max(first, stretch->first.seconds);
    last = tl_min(last, stretch->last.seconds);
    if (first <= last && !has_row(stretch, first)) {
        first = tl_stretch_next_row(stretch, (lt_timestamp){first}).seconds;
    }
    if (first > last) {
        return true;
    }
    last = last_row_up_to(stretch, last);
    tl_stretch slice = *stretch;
    slice.first.seconds = first + shift;
    slice.last.seconds = last + shift;
    slice.step = first == last ? 1 : stretch->step;
    slice.present = NULL;
    if (slice.step == 0) {
        slice.present = calloc(tl_stretch_present_size(&slice), 1);
        if (slice.present == NULL) {
            return false;
        }
        for (int64_t second = first; second <= last; second++) {
            if (has_row(stretch, second)) {
                slice.present[tl_present_byte(&slice, second + shift)] |=
                    tl_present_bit(second + shift);
            }
        }
    }
    if (!TL_PUSH(stretches, slice)) {
        free(slice.present);
        return false;
    }
    return true;
}

/* The midnight that ends the first day with a leap at or after `time`; `step` gets that leap. */
static tl_time next_leap_midnight(const lt_leap_table *leaps, tl_time time, int32_t *step) {
    tl_time next = TL_TIME_MAX;
    *step = 0;
    for (int32_t i = leaps->count; i-- > 0;) {
        const lt_leap leap = lt_leap_at(leaps, i);
        const tl_time midnight = lt_unix_from_time((lt_time){.date = leap.date}).seconds + TL_DAY;
        if (midnight <= time) {
            break;
        }
        next = midnight;
        *step = leap.step;
    }
    return next;
}

static int64_t stamp_of(const lt_leap_table *leaps, tl_time time) {
    return lt_timestamp_from_unix(leaps, (lt_unix){time}).seconds;
}

bool tl_rows_to_unix(const tl_stretch *stretch, const lt_leap_table *leaps,
                     tl_unix_rows_visitor visit, void *context) {
    tl_stretches slices = {0};
    bool done = true;
    for (int64_t first = stretch->first.seconds; done && first <= stretch->last.seconds;) {
        const tl_time time = lt_unix_from_timestamp(leaps, (lt_timestamp){first}).seconds;
        const bool leap = stamp_of(leaps, time) != first;
        int32_t step = 0;
        const tl_time midnight = next_leap_midnight(leaps, time, &step);
        const int64_t last = leap ? first : first + (midnight - time) - (step < 0 ? 2 : 1);
        const size_t before = slices.count;
        done = tl_rows_slice(stretch, first, last, time - first, &slices);
        if (slices.count > before) {
            visit(context, &(tl_unix_rows){TL_LAST(&slices), leap});
        }
        first = last + 1;
    }
    tl_stretches_free(&slices);
    return done;
}

bool tl_rows_from_unix(const tl_unix_rows *rows, const lt_leap_table *leaps,
                       tl_stretches *stretches, int64_t *lost) {
    const tl_stretch *stretch = &rows->stretch;
    bool done = true;
    for (tl_time first = stretch->first.seconds; done && first <= stretch->last.seconds;) {
        int32_t step = 0;
        const tl_time midnight = next_leap_midnight(leaps, first, &step);
        const int64_t shift = stamp_of(leaps, first) - first;
        if (rows->leap) {
            const bool exists = step > 0 && midnight == first + 1;
            *lost += !exists;
            return !exists || tl_rows_slice(stretch, first, first, shift + 1, stretches);
        }
        done = tl_rows_slice(stretch, first, midnight - (step < 0 ? 2 : 1), shift, stretches);
        const bool reaches_leap =
            stretch->last.seconds >= midnight - 1 && has_row(stretch, midnight - 1);
        /* An interval takes in a leap second that was not known when it was stored. */
        if (reaches_leap && stretch->sample.basis != TL_BASIS_INTERVAL) {
            *lost += step < 0;
        } else if (reaches_leap && step > 0 && stretch->last.seconds >= midnight) {
            done = done && tl_rows_slice(stretch, midnight - 1, midnight - 1, shift + 1, stretches);
        }
        first = midnight;
    }
    return done;
}

bool tl_rows_are_valid(const tl_unix_rows *rows, size_t present_size) {
    const tl_stretch *stretch = &rows->stretch;
    const int64_t span = stretch->last.seconds - stretch->first.seconds;
    return span >= 0 && (span == 0 || !rows->leap) &&
           present_size == tl_stretch_present_size(stretch) &&
           has_row(stretch, stretch->first.seconds) && has_row(stretch, stretch->last.seconds);
}
