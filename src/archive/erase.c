#include "archive/erase.h"

#include <glib.h>
#include <string.h>

#include "archive/unix_rows.h"
#include "base/clock.h"
#include "rules/verdict.h"

static bool concerns(tl_erasure erasure, const char *driver) {
    return erasure.driver == NULL || strcmp(erasure.driver, driver) == 0;
}

static int by_start(const void *left, const void *right) {
    return tl_order(((const tl_span *)left)->start, ((const tl_span *)right)->start);
}

static bool add_minutes(tl_spans *found, tl_time first, tl_time last) {
    return TL_PUSH(found,
                   (tl_span){tl_floor(first, TL_MINUTE), tl_floor(last, TL_MINUTE) + TL_MINUTE});
}

static bool add_time_in(const tl_track *track, const char *vehicle, const lt_leap_table *leaps,
                        tl_spans *found) {
    bool done = true;
    for (size_t i = 0; done && i < track->stretches.count; i++) {
        const tl_stretch *stretch = &track->stretches.items[i];
        done = strcmp(stretch->sample.state.vehicle, vehicle) != 0 ||
               add_minutes(found, lt_unix_from_timestamp(leaps, stretch->first).seconds,
                           lt_unix_from_timestamp(leaps, stretch->last).seconds);
    }
    for (size_t i = 0; done && i < track->records.count; i++) {
        const tl_period *period = &track->records.items[i].period;
        done = strcmp(period->state.vehicle, vehicle) != 0 ||
               add_minutes(found, period->start, period->end - 1);
    }
    return done;
}

/* Sorts, and lets each span end where any up to it does, which is all that `covers` needs. */
static void prepare_for_search(tl_spans *found) {
    TL_SORT(found, by_start);
    for (size_t i = 1; i < found->count; i++) {
        found->items[i].end = tl_max(found->items[i].end, found->items[i - 1].end);
    }
}

static bool covers(const tl_spans *found, tl_time time) {
    size_t low = 0;
    size_t high = found->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (found->items[middle].start <= time) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low > 0 && found->items[low - 1].end > time;
}

/* When a vehicle had the driver in it, and when another driver. */
typedef struct {
    tl_spans own, others;
} occupancy;

static bool find_occupancy(const tl_fleet *part, const char *vehicle, const char *driver,
                           const lt_leap_table *leaps, occupancy *found) {
    bool done = true;
    for (size_t i = 0; done && i < part->tracks.count; i++) {
        const tl_track *track = part->tracks.items[i];
        done = track->driver[0] == '\0' ||
               add_time_in(track, vehicle, leaps,
                           strcmp(track->driver, driver) == 0 ? &found->own : &found->others);
    }
    prepare_for_search(&found->own);
    prepare_for_search(&found->others);
    return done;
}

static bool movement_stays(tl_erasure erasure, const occupancy *seats, tl_time time) {
    return time >= erasure.before ||
           (erasure.driver != NULL && (!covers(&seats->own, time) || covers(&seats->others, time)));
}

static bool erase_movement(const tl_fleet *part, tl_vehicle *vehicle, tl_erasure erasure,
                           const lt_leap_table *leaps, bool *erased) {
    occupancy seats = {0};
    const bool done =
        erasure.driver == NULL || find_occupancy(part, vehicle->id, erasure.driver, leaps, &seats);
    size_t speeds = 0;
    for (size_t i = 0; i < vehicle->speeds.count; i++) {
        if (movement_stays(erasure, &seats, vehicle->speeds.items[i].minute)) {
            vehicle->speeds.items[speeds++] = vehicle->speeds.items[i];
        }
    }
    size_t readings = 0;
    for (size_t i = 0; i < vehicle->odometer.count; i++) {
        if (movement_stays(erasure, &seats, vehicle->odometer.items[i].time)) {
            vehicle->odometer.items[readings++] = vehicle->odometer.items[i];
        }
    }
    *erased = *erased || speeds < vehicle->speeds.count || readings < vehicle->odometer.count;
    vehicle->speeds.count = speeds;
    vehicle->odometer.count = readings;
    TL_ARRAY_FREE(&seats.own);
    TL_ARRAY_FREE(&seats.others);
    return done;
}

static bool erase_rows(tl_track *track, tl_time before, const lt_leap_table *leaps, bool *erased) {
    const int64_t first_kept = before == TL_TIME_MAX
                                   ? TL_TIME_MAX
                                   : lt_timestamp_from_unix(leaps, (lt_unix){before}).seconds;
    tl_stretches kept = {0};
    bool done = true;
    for (size_t i = 0; done && i < track->stretches.count; i++) {
        const tl_stretch *stretch = &track->stretches.items[i];
        *erased = *erased || stretch->first.seconds < first_kept;
        done = tl_rows_slice(stretch, first_kept, TL_TIME_MAX, 0, &kept);
    }
    tl_stretches_free(&track->stretches);
    track->stretches = kept;
    size_t records = 0;
    for (size_t i = 0; i < track->records.count; i++) {
        tl_record record = track->records.items[i];
        *erased = *erased || record.period.start < before;
        record.period.start = tl_max(record.period.start, before);
        if (record.period.start < record.period.end) {
            track->records.items[records++] = record;
        }
    }
    track->records.count = records;
    return done;
}

static bool erase_vehicles(tl_fleet *part, tl_erasure erasure, const lt_leap_table *leaps,
                           bool *erased) {
    bool done = true;
    size_t kept = 0;
    for (size_t i = 0; i < part->vehicles.count; i++) {
        tl_vehicle *vehicle = part->vehicles.items[i];
        done = done && erase_movement(part, vehicle, erasure, leaps, erased);
        if (vehicle->speeds.count > 0 || vehicle->odometer.count > 0) {
            part->vehicles.items[kept++] = vehicle;
        } else {
            free(vehicle->speeds.items);
            free(vehicle->odometer.items);
            free(vehicle);
        }
    }
    part->vehicles.count = kept;
    return done;
}

static bool erase_tracks(tl_fleet *part, tl_erasure erasure, const lt_leap_table *leaps,
                         bool *erased) {
    bool done = true;
    size_t kept = 0;
    for (size_t i = 0; i < part->tracks.count; i++) {
        tl_track *track = part->tracks.items[i];
        const bool concerned = concerns(erasure, track->driver);
        done = done && (!concerned || erase_rows(track, erasure.before, leaps, erased));
        if (!concerned || track->stretches.count > 0 || track->records.count > 0) {
            part->tracks.items[kept++] = track;
        } else {
            *erased = *erased || erasure.before == TL_TIME_MAX;
            tl_stretches_free(&track->stretches);
            free(track->records.items);
            free(track);
        }
    }
    part->tracks.count = kept;
    return done;
}

static void erase_remarks(tl_fleet *part, tl_erasure erasure, bool *erased) {
    size_t marks = 0;
    for (size_t i = 0; i < part->marks.count; i++) {
        const tl_mark mark = part->marks.items[i];
        if (!concerns(erasure, mark.driver) || mark.end >= erasure.before) {
            part->marks.items[marks++] = mark;
        }
    }
    *erased = *erased || marks < part->marks.count;
    part->marks.count = marks;
    /* A notice has no date, so a driver's all go with any of the driver's rows. */
    if (!*erased && erasure.before != TL_TIME_MAX) {
        return;
    }
    size_t notices = 0;
    for (size_t i = 0; i < part->notices.count; i++) {
        const tl_notice notice = part->notices.items[i];
        const bool of_the_file = notice.driver[0] == '\0' && strcmp(notice.kind, "clock_jump") != 0;
        if (of_the_file || !concerns(erasure, notice.driver)) {
            part->notices.items[notices++] = notice;
        }
    }
    *erased = *erased || notices < part->notices.count;
    part->notices.count = notices;
}

bool tl_erase(tl_fleet *part, tl_erasure erasure, const lt_leap_table *leaps, bool *erased) {
    *erased = false;
    const bool done =
        erase_vehicles(part, erasure, leaps, erased) && erase_tracks(part, erasure, leaps, erased);
    erase_remarks(part, erasure, erased);
    return done;
}

/* The length of the longest of `words` that stands at `at`, or 0. */
static size_t word_at(const char *text, const char *at, const tl_names *words) {
    size_t longest = 0;
    for (size_t i = 0; i < words->strings.count; i++) {
        const char *word = words->strings.items[i];
        const size_t length = strlen(word);
        if (length > longest && g_ascii_strncasecmp(at, word, length) == 0 &&
            (at == text || !g_ascii_isalnum(at[-1])) && !g_ascii_isalnum(at[length])) {
            longest = length;
        }
    }
    return longest;
}

const char *tl_redact(const char *text, const tl_names *words, tl_names *names) {
    tl_text redacted = {0};
    for (const char *at = text; *at != '\0';) {
        const size_t length = word_at(text, at, words);
        if (length > 0) {
            tl_text_add(&redacted, "[purged]");
        } else {
            tl_text_append(&redacted, at, 1);
        }
        at += length > 0 ? length : 1;
    }
    const char *kept = redacted.failed ? NULL : tl_names_add(names, tl_text_string(&redacted));
    tl_text_free(&redacted);
    return kept;
}
