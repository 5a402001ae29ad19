/* Where a log was last seen and how it was read, so that it can be read again. */
#include <string.h>

#include "archive/source.h"

static void load_setting(tl_archive *archive, sqlite3_stmt *row, tl_settings *reading) {
    static const tl_option_group *const groups[] = {&tl_read_options, NULL};
    const char *kind = tl_column_text(row, 0);
    tl_error error;
    if (strcmp(kind, "option") == 0) {
        const tl_option *option = tl_option_find(groups, tl_column_text(row, 1));
        if (option != NULL &&
            !tl_settings_put(reading, NULL, option, tl_column_text(row, 2), &error)) {
            archive->failure = error;
        }
    } else if (strcmp(kind, "fact") != 0) {
        const tl_term term = {strcmp(kind, "word") == 0 ? TL_TERM_WORD : TL_TERM_COLUMN,
                              tl_column_text(row, 1), tl_column_text(row, 2)};
        tl_archive_has_memory(archive, tl_settings_add_term(reading, term, &error));
    }
}

void tl_load_original(tl_archive *archive, int64_t number, tl_original *original) {
    sqlite3_stmt *row = TL_QUERY(archive, "source_summary", tl_sql_int(number));
    if (tl_archive_is_sound(archive, tl_sql_next(archive, row))) {
        original->location = strdup(tl_column_text(row, 0));
        tl_archive_has_memory(archive, original->location != NULL);
    }
    row = TL_QUERY(archive, "details", tl_sql_int(number));
    while (tl_sql_next(archive, row)) {
        load_setting(archive, row, &original->reading);
    }
}

bool tl_archive_original(tl_archive *archive, const tl_source *source, tl_original *original,
                         tl_error *error) {
    *original = (tl_original){0};
    tl_archive_begin_reading(archive);
    sqlite3_stmt *row =
        TL_QUERY(archive, "original", tl_sql_text(source->sha256.hex), tl_sql_text(source->path),
                 tl_sql_text(TL_FACT_OPTIONS), tl_sql_text(tl_source_options(source)));
    if (tl_sql_next(archive, row)) {
        tl_load_original(archive, sqlite3_column_int64(row, 0), original);
    }
    return tl_archive_end(archive, error);
}
