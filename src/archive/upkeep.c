#include "archive/upkeep.h"

#include <glib.h>
#include <inttypes.h>
#include <string.h>

#include "archive/source.h"

/* Reads N or N-M. */
static bool read_numbers(const char *name, int64_t *low, int64_t *high) {
    if (!g_ascii_isdigit(name[0])) {
        return false;
    }
    char *end = NULL;
    *low = *high = strtoll(name, &end, 10);
    if (end[0] == '-' && g_ascii_isdigit(end[1])) {
        *high = strtoll(end + 1, &end, 10);
    }
    return end[0] == '\0';
}

static bool is_at_or_below(const char *path, const char *name) {
    const size_t length = strlen(name);
    return length > 0 && strncmp(path, name, length) == 0 &&
           (path[length] == '\0' || path[length] == '/' || name[length - 1] == '/');
}

static bool name_fits(const char *name, sqlite3_stmt *row) {
    const int64_t number = sqlite3_column_int64(row, 0);
    int64_t low = 0;
    int64_t high = 0;
    return read_numbers(name, &low, &high) ? number >= low && number <= high
                                           : is_at_or_below(tl_column_text(row, 1), name) ||
                                                 is_at_or_below(tl_column_text(row, 2), name);
}

tl_stored_list tl_choose_sources(tl_archive *archive, tl_source_choice choice) {
    tl_stored_list chosen = {0};
    bool *used = calloc(choice.count + 1, sizeof *used);
    if (!tl_archive_has_memory(archive, used != NULL)) {
        free(used);
        return chosen;
    }
    sqlite3_stmt *row = tl_sql_query(archive, "source_names");
    while (tl_sql_next(archive, row)) {
        bool wanted = choice.count == 0;
        for (size_t i = 0; i < choice.count; i++) {
            if (name_fits(choice.names[i], row)) {
                wanted = used[i] = true;
            }
        }
        const tl_stored stored = {
            sqlite3_column_int64(row, 0), sqlite3_column_int(row, 3) != 0,
            (tl_purged)tl_column_within(archive, row, 4, 0, TL_PURGED_WHOLLY)};
        tl_archive_has_memory(archive, !wanted || TL_PUSH(&chosen, stored));
    }
    for (size_t i = 0; i < choice.count && tl_archive_ok(archive); i++) {
        if (!used[i]) {
            tl_error_set(&archive->failure, TL_ERROR_USAGE,
                         "%s has no source '%s'; tacholog archive list shows their numbers",
                         archive->access.path, choice.names[i]);
        }
    }
    free(used);
    return chosen;
}

static int by_number(const void *left, const void *right) {
    return tl_order(((const tl_stored *)left)->number, ((const tl_stored *)right)->number);
}

static bool holds_selection(const tl_fleet *part, const tl_listed_source *listed,
                            const tl_selection *selection) {
    bool held = selection->driver == NULL && selection->vehicle == NULL;
    for (size_t i = 0; !held && i < part->tracks.count; i++) {
        held = tl_selection_takes(selection, part->tracks.items[i]);
    }
    const bool any_time = selection->from == TL_TIME_MIN && selection->to == TL_TIME_MAX;
    return held && (any_time || (listed->first < selection->to && listed->last >= selection->from));
}

static void list_source(tl_archive *archive, const tl_stored *stored, const tl_selection *selection,
                        tl_source_lister show, void *context) {
    const tl_archive_query query = {.driver = selection->driver,
                                    .no_tracks =
                                        selection->driver == NULL && selection->vehicle == NULL};
    tl_fleet part = {0};
    sqlite3_stmt *row = tl_load_part(archive, stored->number, &query, &part)
                            ? TL_QUERY(archive, "source_summary", tl_sql_int(stored->number))
                            : NULL;
    if (tl_sql_next(archive, row)) {
        const tl_listed_source listed = {
            .number = stored->number,
            .source = &part.sources.items[0],
            .withdrawn = stored->withdrawn,
            .purged = stored->purged,
            .location = tl_column_text(row, 0),
            .drivers = sqlite3_column_int64(row, 2),
            .first = tl_column_int_or(row, 3, TL_TIME_MAX),
            .last = tl_column_int_or(row, 4, TL_TIME_MIN),
            .imported = sqlite3_column_int64(row, 5),
        };
        tl_error error;
        if (holds_selection(&part, &listed, selection) && !show(context, &listed, &error)) {
            archive->failure = error;
        }
    }
    tl_fleet_free(&part);
}

bool tl_archive_list(tl_archive *archive, tl_source_choice choice, const tl_selection *selection,
                     tl_source_lister show, void *context, tl_error *error) {
    tl_archive_begin_reading(archive);
    tl_stored_list sources = tl_choose_sources(archive, choice);
    TL_SORT(&sources, by_number);
    for (size_t i = 0; i < sources.count; i++) {
        list_source(archive, &sources.items[i], selection, show, context);
    }
    TL_ARRAY_FREE(&sources);
    return tl_archive_end(archive, error);
}

bool tl_archive_set_withdrawn(tl_archive *archive, tl_source_choice choice, bool withdrawn,
                              size_t *changed, tl_error *error) {
    tl_archive_begin_writing(archive);
    tl_stored_list sources = tl_choose_sources(archive, choice);
    *changed = 0;
    for (size_t i = 0; i < sources.count; i++) {
        const tl_stored *stored = &sources.items[i];
        if (stored->withdrawn != withdrawn && stored->purged != TL_PURGED_WHOLLY) {
            TL_RUN(archive, "set_withdrawn", tl_sql_int(stored->number), tl_sql_int(withdrawn));
            ++*changed;
        }
    }
    TL_ARRAY_FREE(&sources);
    return tl_archive_end(archive, error);
}

/* NULL if nothing is wrong. */
static const char *fault_of(tl_archive *archive, const tl_stored *stored, sqlite3_stmt *row) {
    sqlite3_stmt *download = TL_QUERY(archive, "download", tl_sql_int(stored->number));
    if (tl_sql_next(archive, download)) {
        const void *bytes = sqlite3_column_blob(download, 0);
        const tl_digest hash = tl_sha256_of(bytes, (size_t)sqlite3_column_bytes(download, 0));
        if (strcmp(hash.hex, tl_column_text(row, 7)) != 0) {
            return "the download no longer has its SHA-256";
        }
    } else if (sqlite3_column_int(row, 8) != TL_SOURCE_LOG && stored->purged == TL_NOT_PURGED) {
        return "the download is missing";
    }
    return strcmp(tl_source_checksum(archive, stored->number).hex, tl_column_text(row, 1)) != 0
               ? "its rows no longer have their checksum"
               : NULL;
}

static void check_source(tl_archive *archive, const tl_stored *stored, tl_fault_reporter report,
                         void *context) {
    sqlite3_stmt *row = TL_QUERY(archive, "source_summary", tl_sql_int(stored->number));
    const char *fault = tl_sql_next(archive, row) ? fault_of(archive, stored, row) : NULL;
    if (fault != NULL && tl_archive_ok(archive)) {
        char *text =
            tl_format("source %" PRId64 " (%s): %s", stored->number, tl_column_text(row, 6), fault);
        if (tl_archive_has_memory(archive, text != NULL)) {
            report(context, text);
        }
        free(text);
    }
}

bool tl_archive_check(tl_archive *archive, tl_fault_reporter report, void *context,
                      size_t *source_count, tl_error *error) {
    static const char *const checks[] = {"check_pages", "check_references"};
    tl_archive_begin_reading(archive);
    for (size_t i = 0; i < TL_COUNT(checks); i++) {
        sqlite3_stmt *row = tl_sql_query(archive, checks[i]);
        while (tl_sql_next(archive, row)) {
            if (strcmp(tl_column_text(row, 0), "ok") != 0) {
                report(context, tl_column_text(row, 0));
            }
        }
    }
    tl_stored_list sources = tl_choose_sources(archive, (tl_source_choice){0});
    *source_count = 0;
    for (size_t i = 0; i < sources.count; i++) {
        if (sources.items[i].purged != TL_PURGED_WHOLLY) {
            check_source(archive, &sources.items[i], report, context);
            ++*source_count;
        }
    }
    TL_ARRAY_FREE(&sources);
    return tl_archive_end(archive, error);
}
