/* What goes into a checksum is part of the schema: archives hold the results. */
#include "archive/source.h"

/* The type, then the number or the size as 8 bytes with the lowest first, then any bytes. */
static void hash_value(tl_sha256 *hash, sqlite3_stmt *row, int column) {
    const int type = sqlite3_column_type(row, column);
    const void *bytes = type == SQLITE_INTEGER ? NULL : sqlite3_column_blob(row, column);
    const uint64_t number = (uint64_t)(type == SQLITE_INTEGER ? sqlite3_column_int64(row, column)
                                                              : sqlite3_column_bytes(row, column));
    uint8_t head[9] = {(uint8_t)type};
    for (size_t i = 0; i < 8; i++) {
        head[1 + i] = (uint8_t)(number >> (8 * i));
    }
    tl_sha256_add(hash, head, sizeof head);
    if (bytes != NULL) {
        tl_sha256_add(hash, bytes, number);
    }
}

static void hash_row(tl_sha256 *hash, sqlite3_stmt *row, int first_column) {
    for (int i = first_column; i < sqlite3_column_count(row); i++) {
        hash_value(hash, row, i);
    }
}

static void hash_rows(tl_archive *archive, tl_sha256 *hash, sqlite3_stmt *query) {
    while (tl_sql_next(archive, query)) {
        hash_row(hash, query, 0);
    }
    tl_sha256_add(hash, "", 1);
}

/* The ids of tracks and traces are left out, so that equal readings have equal checksums. */
tl_digest tl_source_checksum(tl_archive *archive, int64_t number) {
    tl_sha256 hash;
    tl_sha256_begin(&hash);
    sqlite3_stmt *row = TL_QUERY(archive, "tracks", tl_sql_int(number), tl_sql_text(NULL));
    while (tl_sql_next(archive, row)) {
        const tl_sql_value track = tl_sql_int(sqlite3_column_int64(row, 0));
        hash_row(&hash, row, 1);
        hash_rows(archive, &hash, TL_QUERY(archive, "stretches", track));
        hash_rows(archive, &hash, TL_QUERY(archive, "records", track));
    }
    row = TL_QUERY(archive, "traces", tl_sql_int(number));
    while (tl_sql_next(archive, row)) {
        const tl_sql_value trace = tl_sql_int(sqlite3_column_int64(row, 0));
        hash_row(&hash, row, 1);
        hash_rows(
            archive, &hash,
            TL_QUERY(archive, "speeds", trace, tl_sql_int(TL_TIME_MIN), tl_sql_int(TL_TIME_MAX)));
        hash_rows(archive, &hash, TL_QUERY(archive, "odometer", trace));
    }
    hash_rows(archive, &hash, TL_QUERY(archive, "marks", tl_sql_int(number)));
    return tl_sha256_end(&hash);
}
