/* Which sources the user's numbers, ranges and paths name. */
#include <glib.h>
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
