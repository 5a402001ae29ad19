/* Writes rosters as the files that a fleet would have. */
#ifndef TL_SIMULATE_SIMULATE_H
#define TL_SIMULATE_SIMULATE_H

#include <leaptime/leaptime.h>
#include <stdio.h>

#include "base/error.h"
#include "simulate/roster.h"

#define TL_SIMULATED_FIRST_KM 120000 /* where every odometer starts */

typedef enum {
    TL_SIMULATED_SAMPLES,
    TL_SIMULATED_INTERVALS,
    TL_SIMULATED_CARD,
    TL_SIMULATED_UNIT
} tl_simulated_kind;

typedef enum {
    TL_SPLIT_NONE,
    TL_SPLIT_VEHICLE,
    TL_SPLIT_DAY
} tl_split;

typedef struct {
    tl_roster_plan plan;
    int32_t first_vehicle, vehicle_count;
    tl_simulated_kind kind;
    tl_split split;
    int64_t step;   /* seconds between samples */
    bool duty_only; /* no samples during daily and weekly rests */
    bool gzip;
    const lt_leap_table *leaps;
} tl_simulation;

/* `path` is a folder for split logs and for downloads, else a file, or NULL for `stream`. */
TL_MUST_CHECK bool tl_simulate(const tl_simulation *simulation, const char *path, FILE *stream,
                               tl_error *error);

/* The part of some rosters from `start` to before `end`. */
typedef struct {
    const tl_roster *rosters;
    size_t count;
    tl_time start, end;
} tl_roster_slice;

/* One CSV log. Samples are in order of time, so drivers are interleaved. Intervals need
 * measured rosters. */
TL_MUST_CHECK bool tl_write_simulated_log(const tl_simulation *simulation, tl_roster_slice slice,
                                          FILE *stream, tl_error *error);

#endif
