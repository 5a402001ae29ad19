#include "simulate/simulate.h"

#include <string.h>

#include "activity/minutes.h"
#include "base/clock.h"
#include "base/files.h"
#include "simulate/download_files.h"

static bool makes_downloads(const tl_simulation *simulation) {
    return simulation->kind == TL_SIMULATED_CARD || simulation->kind == TL_SIMULATED_UNIT;
}

static bool write_log_file(const tl_simulation *simulation, tl_roster_slice slice, const char *path,
                           tl_error *error) {
    tl_output output;
    if (!tl_output_open(&output, path, error)) {
        return false;
    }
    if (!tl_write_simulated_log(simulation, slice, output.stream, error)) {
        tl_output_discard(&output);
        return false;
    }
    return tl_output_commit(&output, error);
}

static bool write_log_in(const tl_simulation *simulation, tl_roster_slice slice, const char *folder,
                         const char *name, tl_error *error) {
    char *path = tl_format("%s/%s.csv%s", folder, name, simulation->gzip ? ".gz" : "");
    const bool done =
        (path != NULL || tl_out_of_memory(error)) && write_log_file(simulation, slice, path, error);
    free(path);
    return done;
}

/* What a recorder would store of a driver's seconds. */
static bool record_minutes(const tl_crew_member *driver, tl_periods *minutes) {
    const tl_minute_reading reading = {.leaps = lt_empty_leap_table()};
    tl_runs runs = {0};
    bool done = true;
    for (size_t i = 0; done && i < driver->periods.count; i++) {
        const tl_period *period = &driver->periods.items[i];
        done =
            TL_PUSH(&runs, (tl_run){.start = {period->start},
                                    .end = {period->end},
                                    .sample = {.state = period->state, .basis = TL_BASIS_SAMPLE}});
    }
    tl_runs_apply_requirements(&runs);
    done = done && tl_minutes_from_runs(&runs, &reading, minutes);
    TL_ARRAY_FREE(&runs);
    return done;
}

static bool save_download(tl_text *file, const char *folder, const char *name, tl_error *error) {
    char *path = tl_format("%s/%s.ddd", folder, name);
    const bool done = (path != NULL || tl_out_of_memory(error)) &&
                      tl_write_file(path, file->bytes, file->length, error);
    free(path);
    tl_text_clear(file);
    return done;
}

static bool make_unit(const tl_roster *roster, const tl_driver_plan drivers[2], tl_text *file,
                      tl_error *error) {
    const size_t count = (size_t)(roster->end - roster->start);
    uint8_t *speeds = malloc(count);
    if (speeds == NULL) {
        return tl_out_of_memory(error);
    }
    for (size_t i = 0; i < count; i++) {
        speeds[i] = (uint8_t)(tl_roster_speed(roster, roster->start + (tl_time)i) / 10);
    }
    const tl_unit_plan plan = {.generation = TL_GENERATION_1,
                               .vehicle = roster->vehicle,
                               .slots = {drivers[0], drivers[1]},
                               .speeds_start = roster->start,
                               .speeds = speeds,
                               .speed_count = count,
                               .odometer_km = TL_SIMULATED_FIRST_KM};
    const bool done = tl_make_unit_file(&plan, file, error);
    free(speeds);
    return done;
}

static bool write_downloads(tl_simulated_kind kind, const tl_roster *roster, const char *folder,
                            tl_error *error) {
    tl_periods minutes[2] = {{0}};
    tl_driver_plan drivers[2] = {{0}};
    tl_text file = {0};
    bool done = true;
    for (size_t i = 0; done && i < 2 && roster->drivers[i].periods.count > 0; i++) {
        done = record_minutes(&roster->drivers[i], &minutes[i]) || tl_out_of_memory(error);
        drivers[i] = (tl_driver_plan){roster->drivers[i].id, minutes[i].items, minutes[i].count};
        const tl_card_plan card = {.generation = TL_GENERATION_1, .holder = drivers[i]};
        if (done && kind == TL_SIMULATED_CARD) {
            done = tl_make_card_file(&card, &file, error) &&
                   save_download(&file, folder, drivers[i].driver, error);
        }
    }
    if (done && kind == TL_SIMULATED_UNIT) {
        done = make_unit(roster, drivers, &file, error) &&
               save_download(&file, folder, roster->vehicle, error);
    }
    tl_text_free(&file);
    free(minutes[0].items);
    free(minutes[1].items);
    return done;
}

static bool write_folder(const tl_simulation *simulation, tl_roster_slice all, const char *folder,
                         tl_error *error) {
    bool done = tl_make_folder(folder, error);
    if (simulation->split == TL_SPLIT_DAY && !makes_downloads(simulation)) {
        for (tl_time day = tl_floor(all.start, TL_DAY); done && day < all.end; day += TL_DAY) {
            const tl_roster_slice slice = {all.rosters, all.count, tl_max(day, all.start),
                                           tl_min(day + TL_DAY, all.end)};
            done = write_log_in(simulation, slice, folder, tl_date_label(day).text, error);
        }
        return done;
    }
    for (size_t i = 0; done && i < all.count; i++) {
        const tl_roster *roster = &all.rosters[i];
        done = makes_downloads(simulation)
                   ? write_downloads(simulation->kind, roster, folder, error)
                   : write_log_in(simulation, (tl_roster_slice){roster, 1, all.start, all.end},
                                  folder, roster->vehicle, error);
    }
    return done;
}

static bool write_all(const tl_simulation *simulation, tl_roster_slice all, const char *path,
                      FILE *stream, tl_error *error) {
    if (all.end > LT_MAX_UNIX) {
        return tl_fail(error, TL_ERROR_USAGE,
                       "the last day must come before 9999-12-31; lower --first-day or --days");
    }
    if (simulation->split == TL_SPLIT_NONE && !makes_downloads(simulation)) {
        if (path != NULL && path[0] != '\0' && path[strlen(path) - 1] == '/') {
            return tl_fail(error, TL_ERROR_OUTPUT,
                           "%s names a folder; name a file, or give --split for several", path);
        }
        return path != NULL ? write_log_file(simulation, all, path, error)
                            : tl_write_simulated_log(simulation, all, stream, error);
    }
    return path != NULL
               ? write_folder(simulation, all, path, error)
               : tl_fail(error, TL_ERROR_USAGE, "several files need a folder: give -o DIR");
}

bool tl_simulate(const tl_simulation *simulation, const char *path, FILE *stream, tl_error *error) {
    const size_t count = (size_t)simulation->vehicle_count;
    tl_roster *rosters = calloc(count, sizeof *rosters);
    if (rosters == NULL) {
        return tl_out_of_memory(error);
    }
    bool done = true;
    for (size_t i = 0; done && i < count; i++) {
        done = tl_roster_make(&simulation->plan, simulation->first_vehicle + (int32_t)i,
                              &rosters[i]) &&
               (simulation->kind != TL_SIMULATED_INTERVALS || tl_roster_measure(&rosters[i]));
    }
    const tl_roster_slice all = {rosters, count, rosters[0].start, rosters[0].end};
    done = done ? write_all(simulation, all, path, stream, error) : tl_out_of_memory(error);
    for (size_t i = 0; i < count; i++) {
        tl_roster_free(&rosters[i]);
    }
    free(rosters);
    return done;
}
