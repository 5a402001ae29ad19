/* Decides whether a file is new. The same bytes may be new under another driver's name, and may be
 * known under other options that make no difference to them. */
#include <string.h>
#include <time.h>

#include "archive/source.h"
#include "base/files.h"

/* A stored source with the same bytes. */
typedef struct {
    tl_stored stored;
    tl_digest checksum;
    bool same_options;
    bool same_holding; /* both or neither are logs of changes only */
    bool shares_track;
    bool same_reading; /* the same options, and for the same drivers */
} twin;

typedef TL_ARRAY(twin) twins;

static bool shares_track(tl_archive *archive, int64_t number, const tl_fleet *part) {
    bool shared = false;
    for (size_t i = 0; !shared && i < part->tracks.count; i++) {
        const tl_track *track = part->tracks.items[i];
        shared = TL_RUN(archive, "has_track", tl_sql_int(number), tl_sql_text(track->driver),
                        tl_sql_text(track->vehicle));
    }
    return shared;
}

/* Those in use come first, then the withdrawn, then the purged. */
static twins find_twins(tl_archive *archive, const tl_fleet *part) {
    const tl_source *source = &part->sources.items[0];
    twins found = {0};
    sqlite3_stmt *row = TL_QUERY(archive, "same_bytes", tl_sql_text(source->sha256.hex),
                                 tl_sql_text(TL_FACT_OPTIONS));
    while (tl_sql_next(archive, row)) {
        twin next = {
            .stored = {sqlite3_column_int64(row, 0), sqlite3_column_int(row, 1) != 0,
                       (tl_purged)tl_column_within(archive, row, 2, 0, TL_PURGED_WHOLLY)},
            .same_options = strcmp(tl_column_text(row, 5), tl_source_options(source)) == 0,
            .same_holding = (sqlite3_column_int(row, 4) != 0) == (source->max_gap == TL_NO_MAX_GAP),
        };
        sqlite3_snprintf(sizeof next.checksum.hex, next.checksum.hex, "%s", tl_column_text(row, 3));
        next.shares_track = shares_track(archive, next.stored.number, part);
        next.same_reading = next.same_options && (next.shares_track || part->tracks.count == 0);
        tl_archive_has_memory(archive, TL_PUSH(&found, next));
    }
    return found;
}

/* Another file may have taken the original's place, so its being there is not enough. */
static bool has_moved(tl_archive *archive, int64_t number, const tl_source *source,
                      const char *location) {
    sqlite3_stmt *row = TL_QUERY(archive, "source_summary", tl_sql_int(number));
    return tl_sql_next(archive, row) && strcmp(tl_column_text(row, 0), location) != 0 &&
           strcmp(tl_sha256_of_file(tl_column_text(row, 0)).hex, source->sha256.hex) != 0;
}

static tl_import_result recognise(tl_archive *archive, const twin *known, const tl_source *source,
                                  const char *location) {
    const int64_t number = known->stored.number;
    if (known->stored.purged != TL_NOT_PURGED) {
        return (tl_import_result){.outcome = TL_IMPORT_PURGED, .number = number};
    }
    if (known->stored.withdrawn) {
        return (tl_import_result){.outcome = TL_IMPORT_WITHDRAWN, .number = number};
    }
    if (location[0] != '\0' && has_moved(archive, number, source, location)) {
        TL_RUN(archive, "move_source", tl_sql_int(number), tl_sql_text(location));
    }
    if (source->kind == TL_SOURCE_LOG &&
        tl_settings_given(archive->access.settings, NULL, tl_max_gap_option) != NULL) {
        TL_RUN(archive, "set_max_gap", tl_sql_int(number),
               tl_sql_int_unless(source->max_gap, TL_NO_MAX_GAP));
    }
    return (tl_import_result){.outcome = TL_IMPORT_KNOWN, .number = number};
}

static int64_t add_source(tl_archive *archive, const tl_source *source, const char *location) {
    const int64_t now = time(NULL);
    TL_RUN(archive, "add_source", tl_sql_text(source->sha256.hex), tl_sql_text(source->path),
           tl_sql_text(location), tl_sql_int(source->kind), tl_sql_text(source->problem),
           tl_sql_int(source->signature), tl_sql_int_unless(source->max_gap, TL_NO_MAX_GAP),
           tl_sql_int((int64_t)source->bytes), tl_sql_int((int64_t)source->rows),
           tl_sql_int((int64_t)source->bad_rows), tl_sql_int(now));
    return sqlite3_last_insert_rowid(archive->connection);
}

static tl_import_result settle(tl_archive *archive, const tl_fleet *part, const twins *others,
                               const char *location) {
    const tl_source *source = &part->sources.items[0];
    for (size_t i = 0; i < others->count; i++) {
        const twin *other = &others->items[i];
        if (source->kind != TL_SOURCE_LOG || other->stored.purged != TL_NOT_PURGED ||
            (other->same_reading && !other->stored.withdrawn)) {
            return recognise(archive, other, source, location);
        }
    }
    /* Only the stored rows can tell the rest. */
    tl_sql_run(archive, "try");
    const int64_t number = add_source(archive, source, location);
    const tl_digest checksum = tl_store_part(archive, number, part, archive->access.settings);
    for (size_t i = 0; i < others->count; i++) {
        const twin *other = &others->items[i];
        if ((other->same_holding && strcmp(other->checksum.hex, checksum.hex) == 0) ||
            other->same_reading) {
            tl_sql_run(archive, "take_back");
            return recognise(archive, other, source, location);
        }
    }
    for (size_t i = 0; i < others->count; i++) {
        if (others->items[i].shares_track && !others->items[i].stored.withdrawn) {
            tl_sql_run(archive, "take_back");
            return (tl_import_result){.outcome = TL_IMPORT_REFUSED,
                                      .number = others->items[i].stored.number};
        }
    }
    return (tl_import_result){.outcome = TL_IMPORT_ADDED, .number = number};
}

/* What is left of the same bytes under another driver's name is that driver's, and stays. */
static bool is_remnant_of(const twin *purged, const tl_source *source) {
    return purged->stored.purged == TL_PURGED_WHOLLY || source->kind != TL_SOURCE_LOG ||
           purged->shares_track || purged->same_reading;
}

static bool was_read_otherwise(const twin *purged, const tl_source *source) {
    return source->kind == TL_SOURCE_LOG && purged->shares_track && !purged->same_options;
}

static bool has_track(const tl_fleet *part, const char *driver, const char *vehicle) {
    bool found = false;
    for (size_t i = 0; !found && i < part->tracks.count; i++) {
        const tl_track *track = part->tracks.items[i];
        found = strcmp(track->driver, driver) == 0 && strcmp(track->vehicle, vehicle) == 0;
    }
    return found;
}

static bool would_lose_a_track(tl_archive *archive, const twin *purged, const tl_fleet *part) {
    bool lost = false;
    sqlite3_stmt *row =
        TL_QUERY(archive, "tracks", tl_sql_int(purged->stored.number), tl_sql_text(NULL));
    while (tl_sql_next(archive, row)) {
        lost = lost || !has_track(part, tl_column_text(row, 1), tl_column_text(row, 2));
    }
    return lost;
}

/* Stores the file in place of what a purge left of it. That undoes no withdrawal. */
static tl_import_result settle_after_purge(tl_archive *archive, const tl_fleet *part,
                                           const twins *others, const char *location) {
    const tl_source *source = &part->sources.items[0];
    twins whole = *others;
    for (; whole.count > 0 && TL_LAST(&whole).stored.purged != TL_NOT_PURGED; whole.count--) {
        const twin *purged = &TL_LAST(&whole);
        if (!purged->stored.withdrawn && was_read_otherwise(purged, source) &&
            would_lose_a_track(archive, purged, part)) {
            return (tl_import_result){.outcome = TL_IMPORT_REFUSED,
                                      .number = purged->stored.number};
        }
    }
    tl_import_result result = settle(archive, part, &whole, location);
    bool was_in_use = false;
    bool was_withdrawn = false;
    for (size_t i = whole.count; result.outcome == TL_IMPORT_ADDED && i < others->count; i++) {
        const twin *purged = &others->items[i];
        if (is_remnant_of(purged, source)) {
            TL_RUN(archive, "forget_source", tl_sql_int(purged->stored.number));
            was_in_use |= !purged->stored.withdrawn;
            result.replaces_other_reading |=
                !purged->stored.withdrawn && was_read_otherwise(purged, source);
            was_withdrawn |= purged->stored.withdrawn && !was_read_otherwise(purged, source);
        }
    }
    if (was_withdrawn && !was_in_use) {
        TL_RUN(archive, "set_withdrawn", tl_sql_int(result.number), tl_sql_int(true));
        result.outcome = TL_IMPORT_WITHDRAWN;
    }
    return result;
}

bool tl_archive_import(tl_archive *archive, const tl_fleet *part, bool undo_purge,
                       tl_import_result *result, tl_error *error) {
    const tl_source *source = &part->sources.items[0];
    char *location = strcmp(source->path, "-") == 0 ? NULL : realpath(source->path, NULL);
    tl_archive_begin_writing(archive);
    twins others = find_twins(archive, part);
    const char *place = location != NULL ? location : "";
    *result = undo_purge ? settle_after_purge(archive, part, &others, place)
                         : settle(archive, part, &others, place);
    TL_ARRAY_FREE(&others);
    free(location);
    return tl_archive_end(archive, error);
}
