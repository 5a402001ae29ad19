/* Running the statements of statements.sql. The first failure is kept, turns later calls into
 * nothing, and is reported when the transaction ends. */
#ifndef TL_ARCHIVE_DATABASE_H
#define TL_ARCHIVE_DATABASE_H

#include <sqlite3.h>

#include "archive/archive.h"

typedef struct {
    const char *name;
    sqlite3_stmt *prepared;
} tl_statement;

struct tl_archive {
    tl_archive_access access;
    sqlite3 *connection;
    TL_ARRAY(tl_statement) statements;
    bool writing;
    tl_error failure; /* of kind TL_ERROR_NONE while all is well */
};

/* A parameter. Its bytes are borrowed until the statement has given its last row. */
typedef struct {
    int type; /* SQLITE_INTEGER and so on */
    int64_t number;
    const void *bytes;
} tl_sql_value;

static inline tl_sql_value tl_sql_int(int64_t number) {
    return (tl_sql_value){SQLITE_INTEGER, number, NULL};
}

/* NULL where `number` is `absent`. */
static inline tl_sql_value tl_sql_int_unless(int64_t number, int64_t absent) {
    return (tl_sql_value){number == absent ? SQLITE_NULL : SQLITE_INTEGER, number, NULL};
}

static inline tl_sql_value tl_sql_text(const char *text) {
    return (tl_sql_value){text == NULL ? SQLITE_NULL : SQLITE_TEXT, 0, text};
}

static inline tl_sql_value tl_sql_blob(const void *bytes, size_t size) {
    return (tl_sql_value){bytes == NULL ? SQLITE_NULL : SQLITE_BLOB, (int64_t)size, bytes};
}

/* `name` is a literal. NULL after a failure. */
sqlite3_stmt *tl_sql_start(tl_archive *archive, const char *name, const tl_sql_value *values,
                           size_t count);

/* Whether there is another row. `query` may be NULL. */
bool tl_sql_next(tl_archive *archive, sqlite3_stmt *query);

#define TL_QUERY(archive, name, ...)                                                               \
    tl_sql_start(archive, name, (const tl_sql_value[]){__VA_ARGS__},                               \
                 sizeof((const tl_sql_value[]){__VA_ARGS__}) / sizeof(tl_sql_value))

/* Runs a statement, or tells whether a query has any row. */
#define TL_RUN(archive, name, ...) tl_sql_next(archive, TL_QUERY(archive, name, __VA_ARGS__))

/* For statements without parameters. */
sqlite3_stmt *tl_sql_query(tl_archive *archive, const char *name);
void tl_sql_run(tl_archive *archive, const char *name);

/* Never NULL; valid until the next row. */
const char *tl_column_text(sqlite3_stmt *row, int column);
int64_t tl_column_int_or(sqlite3_stmt *row, int column, int64_t absent);

/* A value out of bounds is damage, and gives `low`. */
int64_t tl_column_within(tl_archive *archive, sqlite3_stmt *row, int column, int64_t low,
                         int64_t high);

static inline bool tl_archive_ok(const tl_archive *archive) {
    return archive->failure.kind == TL_ERROR_NONE;
}

/* Each keeps a failure unless its argument is true, and tells whether all is still well. */
bool tl_archive_is_sound(tl_archive *archive, bool as_stored);

static inline bool tl_archive_has_memory(tl_archive *archive, bool allocated) {
    return tl_archive_ok(archive) && (allocated || tl_out_of_memory(&archive->failure));
}

void tl_archive_begin_reading(tl_archive *archive);
void tl_archive_begin_writing(tl_archive *archive);

/* Commits; or after a failure rolls back, and hands the failure over. */
TL_MUST_CHECK bool tl_archive_end(tl_archive *archive, tl_error *error);

#endif
