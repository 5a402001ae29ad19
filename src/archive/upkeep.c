#include "archive/upkeep.h"

#include <inttypes.h>

#include "archive/source.h"
#include "base/files.h"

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

/* The name is the source's number and a safe form of its own, so it cannot leave the folder. */
bool tl_extract_download(void *extraction, const tl_listed_source *listed, tl_error *error) {
    const tl_retrieval *into = extraction;
    const tl_source *source = listed->source;
    if (!tl_source_has_download(source)) {
        return true;
    }
    char *path = tl_format("%s/%" PRId64 "-%s.ddd", into->folder, listed->number,
                           tl_safe_file_name(tl_base_name(source->path)).text);
    const bool done = (path != NULL || tl_out_of_memory(error)) &&
                      tl_make_folder(into->folder, error) &&
                      tl_write_file(path, source->content.items, source->content.count, error);
    if (done) {
        into->tell_path(into->context, path);
    }
    free(path);
    return done;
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
