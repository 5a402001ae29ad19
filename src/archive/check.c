/* Looks for damage to an archive. */
#include <inttypes.h>
#include <string.h>

#include "archive/source.h"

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
