#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#include "base/clock.h"
#include "base/text.h"
#include "simulate/simulate.h"

enum {
    FLUSH_AT = 1 << 16
};

typedef struct {
    const tl_simulation *simulation;
    gzFile file;
    tl_text pending;
    bool detailed; /* with the columns slot, crew and condition */
    bool write_failed;
} log_writer;

static void flush(log_writer *log) {
    const size_t length = log->pending.length;
    log->write_failed |= gzfwrite(tl_text_string(&log->pending), 1, length, log->file) != length;
    tl_text_clear(&log->pending);
}

static void end_row(log_writer *log, const tl_state *state) {
    if (log->detailed) {
        tl_text_printf(&log->pending, ",%d,%d,%s", state->slot, state->crew,
                       tl_condition_name(state->condition));
    }
    tl_text_add(&log->pending, "\n");
    if (log->pending.length >= FLUSH_AT) {
        flush(log);
    }
}

static void write_sample(log_writer *log, const tl_roster *roster, const char *stamp,
                         tl_time time) {
    const int32_t speed = tl_roster_speed(roster, time);
    for (size_t i = 0; i < 2 && roster->drivers[i].periods.count > 0; i++) {
        const tl_period *period = tl_roster_period(&roster->drivers[i], time);
        const bool off_duty = period->state.activity == TL_REST &&
                              (period->end - period->start > TL_HOUR ||
                               period->start == roster->start || period->end == roster->end);
        if (!off_duty || !log->simulation->duty_only) {
            tl_text_printf(&log->pending, "%s,%s,%s,%s,%d.%d", stamp, roster->drivers[i].id,
                           roster->vehicle, tl_activity_name(period->state.activity), speed / 10,
                           speed % 10);
            end_row(log, &period->state);
        }
    }
}

static void write_samples(log_writer *log, tl_roster_slice slice) {
    const lt_leap_table *leaps = log->simulation->leaps;
    const lt_timestamp end = lt_timestamp_from_unix(leaps, (lt_unix){slice.end});
    for (lt_timestamp at = lt_timestamp_from_unix(leaps, (lt_unix){slice.start});
         at.seconds < end.seconds && !log->write_failed; at.seconds += log->simulation->step) {
        tl_label stamp = tl_timestamp_label(leaps, at);
        if (log->simulation->plan.profile == TL_PROFILE_TWO_CLOCKS) {
            snprintf(stamp.text, sizeof stamp.text, "%" PRId64, at.seconds);
        }
        for (size_t i = 0; i < slice.count; i++) {
            write_sample(log, &slice.rosters[i], stamp.text,
                         lt_unix_from_timestamp(leaps, at).seconds);
        }
    }
}

/* Each row has the odometer as it stood when its activity began. */
static void write_intervals(log_writer *log, const tl_roster *roster, const tl_crew_member *driver,
                            tl_roster_slice slice) {
    for (size_t i = 0; i < driver->periods.count; i++) {
        const tl_period *period = &driver->periods.items[i];
        const tl_time start = tl_max(period->start, slice.start);
        const tl_time end = tl_min(period->end, slice.end);
        if (start < end) {
            const int64_t tenths_of_km = driver->travelled[i];
            tl_text_printf(&log->pending, "%s,%s,%s,%s,%s,%" PRId64 ".%d",
                           tl_second_label(start).text, tl_second_label(end).text, driver->id,
                           roster->vehicle, tl_activity_name(period->state.activity),
                           TL_SIMULATED_FIRST_KM + tenths_of_km / 10, (int)(tenths_of_km % 10));
            end_row(log, &period->state);
        }
    }
}

static void write_rows(log_writer *log, tl_roster_slice slice) {
    for (size_t i = 0; i < slice.count; i++) {
        const tl_profile profile = slice.rosters[i].profile;
        log->detailed |= profile == TL_PROFILE_CREW || profile == TL_PROFILE_FERRY;
    }
    const bool samples = log->simulation->kind == TL_SIMULATED_SAMPLES;
    tl_text_printf(&log->pending, "%s%s\n",
                   samples ? "timestamp,driver,vehicle,activity,speed_kmh"
                           : "start,end,driver,vehicle,activity,odometer_km",
                   log->detailed ? ",slot,crew,condition" : "");
    if (samples) {
        write_samples(log, slice);
    }
    for (size_t i = 0; !samples && i < slice.count; i++) {
        write_intervals(log, &slice.rosters[i], &slice.rosters[i].drivers[0], slice);
        write_intervals(log, &slice.rosters[i], &slice.rosters[i].drivers[1], slice);
    }
    flush(log);
}

bool tl_write_simulated_log(const tl_simulation *simulation, tl_roster_slice slice, FILE *stream,
                            tl_error *error) {
    const int descriptor = dup(fileno(stream));
    log_writer log = {simulation, .file = gzdopen(descriptor, simulation->gzip ? "w" : "wT")};
    if (log.file == NULL) {
        log.write_failed = true;
        if (descriptor >= 0) {
            close(descriptor);
        }
    } else {
        write_rows(&log, slice);
        log.write_failed |= gzclose(log.file) != Z_OK;
    }
    const int cause = errno;
    const bool had_memory = !log.pending.failed;
    tl_text_free(&log.pending);
    if (log.write_failed) {
        return tl_fail(error, TL_ERROR_OUTPUT, "cannot write the log: %s", strerror(cause));
    }
    return had_memory || tl_out_of_memory(error);
}
