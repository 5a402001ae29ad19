/* Rows into fleets. Anyone can edit the file, so every value is held to its bounds. */
#include <inttypes.h>
#include <string.h>

#include "archive/source.h"
#include "archive/unix_rows.h"
#include "download/download.h"

static const char *name_at(tl_archive *archive, sqlite3_stmt *row, int column, tl_names *names) {
    const char *name = tl_names_add(names, tl_column_text(row, column));
    return tl_archive_has_memory(archive, name != NULL) ? name : "";
}

static tl_time time_at(tl_archive *archive, sqlite3_stmt *row, int column) {
    return tl_column_within(archive, row, column, LT_MIN_UNIX, LT_MAX_UNIX);
}

/* Stretches and records have these in the same columns. */
static tl_state state_of(tl_archive *archive, sqlite3_stmt *row, tl_fleet *part) {
    return (tl_state){
        .vehicle = name_at(archive, row, 2, &part->names),
        .activity = (tl_activity)tl_column_within(archive, row, 3, 0, TL_DRIVING),
        .condition = (tl_condition)tl_column_within(archive, row, 4, 0, TL_CONDITION_OUT),
        .slot = (uint8_t)tl_column_within(archive, row, 5, 0, 2),
        .crew = sqlite3_column_int(row, 6) != 0,
        .manual = sqlite3_column_int(row, 7) != 0,
    };
}

static tl_origin origin_of(sqlite3_stmt *row) {
    return (tl_origin){.first = (uint64_t)sqlite3_column_int64(row, 8),
                       .last = (uint64_t)sqlite3_column_int64(row, 9)};
}

static void load_stretches(tl_archive *archive, int64_t id, tl_fleet *part, tl_track *track) {
    int64_t lost = 0;
    sqlite3_stmt *row = TL_QUERY(archive, "stretches", tl_sql_int(id));
    while (tl_sql_next(archive, row)) {
        tl_sample sample = {
            .state = state_of(archive, row, part),
            .basis = (tl_basis)tl_column_within(archive, row, 10, 0, TL_BASIS_INTERVAL),
            .motion = (tl_motion)tl_column_within(archive, row, 11, 0, TL_MOTION_MOVING),
        };
        /* Version 0.1.0 stored a co-driver's speed as driving. */
        if (sample.basis == TL_BASIS_SPEED && sample.state.slot == 2 &&
            sample.state.activity == TL_DRIVING) {
            sample.state.activity = TL_AVAILABILITY;
        }
        const tl_unix_rows rows = {
            .stretch = {.first = {time_at(archive, row, 0)},
                        .last = {time_at(archive, row, 1)},
                        .step = tl_column_within(archive, row, 13, 0, LT_MAX_UNIX),
                        .present = (uint8_t *)sqlite3_column_blob(row, 14),
                        .sample = sample,
                        .origin = origin_of(row)},
            .leap = sqlite3_column_int(row, 12) != 0,
        };
        if (tl_archive_is_sound(archive,
                                tl_rows_are_valid(&rows, (size_t)sqlite3_column_bytes(row, 14)))) {
            tl_archive_has_memory(
                archive, tl_rows_from_unix(&rows, archive->access.leaps, &track->stretches, &lost));
        }
    }
    tl_archive_has_memory(
        archive, lost == 0 || tl_fleet_add_notice(part, "no_such_second", 0, track->driver,
                                                  "%s: rows left out because the leap second table "
                                                  "in use has no such second: %" PRId64,
                                                  part->sources.items[0].path, lost));
}

static void load_records(tl_archive *archive, int64_t id, tl_fleet *part, tl_track *track) {
    sqlite3_stmt *row = TL_QUERY(archive, "records", tl_sql_int(id));
    while (tl_sql_next(archive, row)) {
        const tl_record record = {
            {time_at(archive, row, 0), time_at(archive, row, 1), state_of(archive, row, part)},
            origin_of(row)};
        tl_archive_has_memory(archive, TL_PUSH(&track->records, record));
    }
}

static void load_tracks(tl_archive *archive, int64_t number, const char *driver, tl_fleet *part) {
    sqlite3_stmt *row = TL_QUERY(archive, "tracks", tl_sql_int(number), tl_sql_text(driver));
    while (tl_sql_next(archive, row)) {
        tl_track *track = tl_fleet_track(part, tl_column_text(row, 1), tl_column_text(row, 2));
        if (tl_archive_has_memory(archive, track != NULL)) {
            track->holder = name_at(archive, row, 3, &part->names);
            load_stretches(archive, sqlite3_column_int64(row, 0), part, track);
            load_records(archive, sqlite3_column_int64(row, 0), part, track);
        }
    }
}

static void load_speeds(tl_archive *archive, int64_t id, const tl_archive_query *query,
                        tl_vehicle *vehicle) {
    sqlite3_stmt *row =
        TL_QUERY(archive, "speeds", tl_sql_int(id), tl_sql_int(query->from), tl_sql_int(query->to));
    while (tl_sql_next(archive, row)) {
        const tl_speed_minute speed = {
            .minute = time_at(archive, row, 0),
            .seconds = (uint64_t)tl_column_int_or(row, 1, TL_EVERY_SECOND),
            .sum = (uint32_t)tl_column_within(archive, row, 2, 0, UINT32_MAX),
            .slowest = (uint16_t)tl_column_within(archive, row, 3, 0, UINT16_MAX),
            .fastest = (uint16_t)tl_column_within(archive, row, 4, 0, UINT16_MAX),
        };
        tl_archive_is_sound(archive, speed.seconds != 0);
        tl_archive_has_memory(archive, TL_PUSH(&vehicle->speeds, speed));
    }
}

static void load_odometer(tl_archive *archive, int64_t id, tl_vehicle *vehicle) {
    sqlite3_stmt *row = TL_QUERY(archive, "odometer", tl_sql_int(id));
    while (tl_sql_next(archive, row)) {
        const tl_odometer_reading reading = {
            .time = time_at(archive, row, 0),
            .metres = tl_column_within(archive, row, 1, INT64_MIN / 4, INT64_MAX / 4)};
        tl_archive_has_memory(archive, TL_PUSH(&vehicle->odometer, reading));
    }
}

static void load_vehicles(tl_archive *archive, int64_t number, const tl_archive_query *query,
                          bool with_speeds, tl_fleet *part) {
    sqlite3_stmt *row = TL_QUERY(archive, "traces", tl_sql_int(number));
    while (tl_sql_next(archive, row)) {
        tl_vehicle *vehicle = tl_fleet_vehicle(part, tl_column_text(row, 1));
        if (tl_archive_has_memory(archive, vehicle != NULL)) {
            if (with_speeds) {
                load_speeds(archive, sqlite3_column_int64(row, 0), query, vehicle);
            }
            load_odometer(archive, sqlite3_column_int64(row, 0), vehicle);
        }
    }
}

static void load_remarks(tl_archive *archive, int64_t number, tl_fleet *part) {
    sqlite3_stmt *row = TL_QUERY(archive, "details", tl_sql_int(number));
    while (tl_sql_next(archive, row)) {
        tl_archive_has_memory(archive, strcmp(tl_column_text(row, 0), "fact") != 0 ||
                                           tl_fleet_add_fact(part, 0, tl_column_text(row, 1), "%s",
                                                             tl_column_text(row, 2)));
    }
    row = TL_QUERY(archive, "notices", tl_sql_int(number));
    while (tl_sql_next(archive, row)) {
        tl_archive_has_memory(archive, tl_fleet_add_notice(part, tl_column_text(row, 0), 0,
                                                           tl_column_text(row, 1), "%s",
                                                           tl_column_text(row, 2)));
    }
    row = TL_QUERY(archive, "marks", tl_sql_int(number));
    while (tl_sql_next(archive, row)) {
        const tl_mark mark = {
            .kind = (tl_mark_kind)tl_column_within(archive, row, 0, 0, TL_MARK_INVALID_SIGNATURE),
            .driver = tl_column_text(row, 1),
            .vehicle = tl_column_text(row, 2),
            .start = time_at(archive, row, 3),
            .end = time_at(archive, row, 4),
            .text = tl_column_text(row, 5),
            .value = sqlite3_column_int64(row, 6),
        };
        tl_archive_has_memory(archive, tl_fleet_add_mark(part, mark));
    }
}

static bool load_source(tl_archive *archive, sqlite3_stmt *row, tl_fleet *part) {
    tl_source *source =
        tl_fleet_add_source(part, tl_column_text(row, 1),
                            (tl_source_kind)tl_column_within(archive, row, 2, 0, TL_SOURCE_CARD));
    if (!tl_archive_has_memory(archive, source != NULL)) {
        return false;
    }
    sqlite3_snprintf(sizeof source->sha256.hex, source->sha256.hex, "%s", tl_column_text(row, 0));
    source->problem = name_at(archive, row, 3, &part->names);
    source->status = source->problem[0] == '\0' ? TL_SOURCE_WHOLE : TL_SOURCE_DAMAGED;
    source->signature =
        (tl_signature_status)tl_column_within(archive, row, 4, 0, TL_SIGNATURE_INVALID);
    source->max_gap = tl_column_int_or(row, 5, TL_NO_MAX_GAP);
    source->bytes = (uint64_t)sqlite3_column_int64(row, 6);
    source->rows = (uint64_t)sqlite3_column_int64(row, 7);
    source->bad_rows = (uint64_t)sqlite3_column_int64(row, 8);
    return tl_archive_ok(archive);
}

static bool decode_download(tl_archive *archive, sqlite3_stmt *source, sqlite3_stmt *download,
                            bool with_vehicles, tl_fleet *part) {
    const uint8_t *bytes = sqlite3_column_blob(download, 0);
    const size_t size = (size_t)sqlite3_column_bytes(download, 0);
    return tl_archive_is_sound(archive, size > 0 && strcmp(tl_sha256_of(bytes, size).hex,
                                                           tl_column_text(source, 0)) == 0) &&
           tl_download_read(tl_column_text(source, 1), bytes, size, archive->access.settings,
                            with_vehicles, part, &archive->failure);
}

static bool load_rows(tl_archive *archive, int64_t number, const tl_archive_query *query,
                      tl_fleet *part) {
    sqlite3_stmt *source = TL_QUERY(archive, "source", tl_sql_int(number), tl_sql_int(query->from),
                                    tl_sql_int(query->to));
    if (!tl_archive_is_sound(archive, tl_sql_next(archive, source))) {
        return false;
    }
    sqlite3_stmt *download = TL_QUERY(archive, "download", tl_sql_int(number));
    if (tl_sql_next(archive, download)) {
        return decode_download(archive, source, download, query->vehicles, part);
    }
    if (tl_archive_is_sound(archive, sqlite3_column_int(source, 9) != 0) &&
        load_source(archive, source, part)) {
        load_remarks(archive, number, part);
        if (!query->no_tracks) {
            load_tracks(archive, number, query->driver, part);
        }
        if (query->vehicles) {
            load_vehicles(archive, number, query, sqlite3_column_int(source, 10) == 0, part);
        }
    }
    return tl_archive_ok(archive);
}

bool tl_load_part(tl_archive *archive, int64_t number, const tl_archive_query *query,
                  tl_fleet *part) {
    tl_error *failure = &archive->failure;
    return tl_archive_ok(archive) &&
           (load_rows(archive, number, query, part) ||
            tl_fail(failure, failure->kind, "source %" PRId64 ": %s", number, failure->message));
}

/* Stretches know every row, so --max-gap needs no new import. A log of changes only stays one. */
static void apply_max_gap(const tl_settings *settings, tl_source *source) {
    if (source->kind == TL_SOURCE_LOG && source->max_gap != TL_NO_MAX_GAP &&
        tl_settings_given(settings, NULL, tl_max_gap_option) != NULL) {
        source->max_gap = tl_max_gap(settings);
    }
}

/* A driver's whole history is loaded whatever the range, since the rules look back and ahead. */
tl_archive_query tl_archive_query_for(const tl_selection *selection, tl_read_wants wants) {
    return (tl_archive_query){
        .driver = wants.vehicles ? NULL : selection->driver,
        .vehicles = wants.vehicles,
        .from = selection->from - TL_WEEK,
        .to = selection->to + TL_WEEK,
    };
}

bool tl_archive_each(tl_archive *archive, const tl_archive_query *query, tl_source_consumer consume,
                     void *context, tl_error *error) {
    tl_archive_begin_reading(archive);
    tl_stored_list sources = tl_choose_sources(archive, query->sources);
    for (size_t i = 0; i < sources.count && tl_archive_ok(archive); i++) {
        const tl_stored *stored = &sources.items[i];
        tl_fleet part = {0};
        if (!stored->withdrawn && stored->purged != TL_PURGED_WHOLLY &&
            tl_load_part(archive, stored->number, query, &part) && part.sources.count == 1) {
            part.sources.items[0].archived = true;
            apply_max_gap(archive->access.settings, &part.sources.items[0]);
            if (!consume(context, &part, error)) {
                archive->failure = *error;
            }
        }
        tl_fleet_free(&part);
    }
    TL_ARRAY_FREE(&sources);
    return tl_archive_end(archive, error);
}
