#include "archive/database.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

#include "base/embedded.h"

TL_EMBEDDED(tl_archive_schema_sql);
TL_EMBEDDED(tl_archive_statements_sql);

#define NAME_MARK "-- name: "

enum {
    APPLICATION_ID = 0x54434C47
};

static void refuse_foreign_file(tl_archive *archive) {
    tl_error_set(&archive->failure, TL_ERROR_INPUT,
                 "%s is not a tacholog archive; it is left as it is", archive->access.path);
}

static void report_damage(tl_archive *archive, const char *sign) {
    tl_error_set(&archive->failure, TL_ERROR_INPUT,
                 "the archive %s is damaged (%s); restore it from a backup", archive->access.path,
                 sign);
}

static void keep_failure(tl_archive *archive, int status) {
    const int system_cause = errno;
    const char *path = archive->access.path;
    const char *cause = sqlite3_errmsg(archive->connection);
    const tl_error_kind kind = archive->writing ? TL_ERROR_OUTPUT : TL_ERROR_INPUT;
    const char *verb = archive->writing ? "write" : "read";
    switch (status) {
    case SQLITE_NOMEM:
        tl_out_of_memory(&archive->failure);
        break;
    case SQLITE_NOTADB:
        refuse_foreign_file(archive);
        break;
    case SQLITE_CORRUPT:
        report_damage(archive, cause);
        break;
    case SQLITE_BUSY:
        tl_error_set(&archive->failure, kind,
                     "the archive %s is still in use by another process after %d s; run this "
                     "again, or give a longer --wait",
                     path, archive->access.wait_seconds);
        break;
    case SQLITE_FULL:
    case SQLITE_IOERR:
        tl_error_set(&archive->failure, kind,
                     "cannot %s the archive %s: %s; the unfinished step is undone, so mend the "
                     "cause and run this again",
                     verb, path, system_cause != 0 ? strerror(system_cause) : cause);
        break;
    case SQLITE_CANTOPEN:
        tl_error_set(&archive->failure, kind, "cannot open the archive %s: %s", path,
                     strerror(sqlite3_system_errno(archive->connection)));
        break;
    default:
        tl_error_set(&archive->failure, kind, "cannot %s the archive %s: %s", verb, path, cause);
    }
}

static bool went_well(tl_archive *archive, int status) {
    if (status != SQLITE_OK && status != SQLITE_ROW && status != SQLITE_DONE &&
        tl_archive_ok(archive)) {
        keep_failure(archive, status);
    }
    return tl_archive_ok(archive);
}

bool tl_archive_is_sound(tl_archive *archive, bool as_stored) {
    if (!as_stored && tl_archive_ok(archive)) {
        report_damage(archive, "its rows are not as tacholog writes them");
    }
    return tl_archive_ok(archive);
}

/* The text from a statement's name to the end of the file. */
static const char *statement_text(const char *name) {
    const size_t length = strlen(name);
    const char *at = tl_archive_statements_sql;
    while ((at = strstr(at, NAME_MARK)) != NULL) {
        at += strlen(NAME_MARK);
        if (strncmp(at, name, length) == 0 && at[length] == '\n') {
            return at + length;
        }
    }
    return name; /* which SQLite reports as a syntax error */
}

static sqlite3_stmt *prepared(tl_archive *archive, const char *name) {
    for (size_t i = 0; i < archive->statements.count; i++) {
        if (archive->statements.items[i].name == name) {
            sqlite3_reset(archive->statements.items[i].prepared);
            return archive->statements.items[i].prepared;
        }
    }
    sqlite3_stmt *statement = NULL;
    if (!went_well(archive, sqlite3_prepare_v2(archive->connection, statement_text(name), -1,
                                               &statement, NULL)) ||
        !tl_archive_has_memory(archive,
                               TL_PUSH(&archive->statements, (tl_statement){name, statement}))) {
        sqlite3_finalize(statement);
        return NULL;
    }
    return statement;
}

static int bind(sqlite3_stmt *statement, int position, const tl_sql_value *value) {
    switch (value->type) {
    case SQLITE_INTEGER:
        return sqlite3_bind_int64(statement, position, value->number);
    case SQLITE_TEXT:
        return sqlite3_bind_text(statement, position, value->bytes, -1, SQLITE_STATIC);
    case SQLITE_BLOB:
        return sqlite3_bind_blob64(statement, position, value->bytes, (uint64_t)value->number,
                                   SQLITE_STATIC);
    default:
        return sqlite3_bind_null(statement, position);
    }
}

sqlite3_stmt *tl_sql_start(tl_archive *archive, const char *name, const tl_sql_value *values,
                           size_t count) {
    sqlite3_stmt *statement = tl_archive_ok(archive) ? prepared(archive, name) : NULL;
    for (size_t i = 0; statement != NULL && i < count; i++) {
        if (!went_well(archive, bind(statement, (int)i + 1, &values[i]))) {
            return NULL;
        }
    }
    return statement;
}

bool tl_sql_next(tl_archive *archive, sqlite3_stmt *query) {
    if (query == NULL || !tl_archive_ok(archive)) {
        return false;
    }
    errno = 0;
    const int status = sqlite3_step(query);
    return went_well(archive, status) && status == SQLITE_ROW;
}

sqlite3_stmt *tl_sql_query(tl_archive *archive, const char *name) {
    return tl_sql_start(archive, name, NULL, 0);
}

static void close_queries(tl_archive *archive) {
    for (size_t i = 0; i < archive->statements.count; i++) {
        sqlite3_reset(archive->statements.items[i].prepared);
    }
}

void tl_sql_run(tl_archive *archive, const char *name) {
    close_queries(archive);
    tl_sql_next(archive, tl_sql_query(archive, name));
}

const char *tl_column_text(sqlite3_stmt *row, int column) {
    const char *text = (const char *)sqlite3_column_text(row, column);
    return text != NULL ? text : "";
}

int64_t tl_column_int_or(sqlite3_stmt *row, int column, int64_t absent) {
    return sqlite3_column_type(row, column) == SQLITE_NULL ? absent
                                                           : sqlite3_column_int64(row, column);
}

int64_t tl_column_within(tl_archive *archive, sqlite3_stmt *row, int column, int64_t low,
                         int64_t high) {
    const int64_t value = sqlite3_column_int64(row, column);
    return tl_archive_is_sound(archive, value >= low && value <= high) ? value : low;
}

void tl_archive_begin_reading(tl_archive *archive) {
    archive->writing = false;
    tl_sql_run(archive, "begin_reading");
}

void tl_archive_begin_writing(tl_archive *archive) {
    archive->writing = true;
    tl_sql_run(archive, "begin_writing");
}

bool tl_archive_end(tl_archive *archive, tl_error *error) {
    if (tl_archive_ok(archive) && !sqlite3_get_autocommit(archive->connection)) {
        tl_sql_run(archive, "commit");
    }
    if (tl_archive_ok(archive)) {
        return true;
    }
    *error = archive->failure;
    archive->failure.kind = TL_ERROR_NONE;
    /* This may fail: SQLite has rolled back already, or will when the file is next opened. */
    tl_sql_run(archive, "rollback");
    archive->failure.kind = TL_ERROR_NONE;
    return false;
}

static void run_script(tl_archive *archive, const char *script) {
    close_queries(archive);
    errno = 0;
    went_well(archive, sqlite3_exec(archive->connection, script, NULL, NULL, NULL));
}

/* Refuses what is neither an archive of this version nor empty. */
static bool is_empty(tl_archive *archive) {
    sqlite3_stmt *row = tl_sql_query(archive, "identity");
    if (!tl_sql_next(archive, row)) {
        return false;
    }
    const int64_t application = sqlite3_column_int64(row, 0);
    const int64_t version = sqlite3_column_int64(row, 1);
    if (application == 0 && version == 0 && sqlite3_column_int64(row, 2) == 0) {
        return true;
    }
    if (application != APPLICATION_ID || version < 1) {
        refuse_foreign_file(archive);
    } else if (version > TL_ARCHIVE_VERSION) {
        tl_error_set(&archive->failure, TL_ERROR_INPUT,
                     "the archive %s has version %" PRId64 ", and this tacholog knows up to %d; it "
                     "is left as it is. Use a newer tacholog",
                     archive->access.path, version, TL_ARCHIVE_VERSION);
    }
    return false;
}

static void configure(tl_archive *archive) {
    const char *text = statement_text("configure");
    char *script = strndup(text, (size_t)(strstr(text, NAME_MARK) - text));
    if (tl_archive_has_memory(archive, script != NULL)) {
        run_script(archive, script);
    }
    free(script);
}

static void connect_to_file(tl_archive *archive) {
    /* With a folder in front, no name is special to SQLite, as ":memory:" and "file:x" are. */
    const char *path = archive->access.path;
    char *plain = tl_format("%s%s", path[0] == '/' ? "" : "./", path);
    const int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX |
                      (archive->access.create ? SQLITE_OPEN_CREATE : 0);
    if (tl_archive_has_memory(archive, plain != NULL) &&
        went_well(archive, sqlite3_open_v2(plain, &archive->connection, flags, NULL))) {
        sqlite3_busy_timeout(archive->connection, archive->access.wait_seconds * 1000);
        configure(archive);
    }
    free(plain);
}

static void create_if_empty(tl_archive *archive) {
    if (!is_empty(archive)) {
        return;
    }
    if (!archive->access.create) {
        tl_error_set(&archive->failure, TL_ERROR_INPUT,
                     "the archive %s is empty; fill it with tacholog import", archive->access.path);
        return;
    }
    tl_archive_begin_writing(archive);
    /* Another process may have been quicker. */
    if (is_empty(archive)) {
        run_script(archive, tl_archive_schema_sql);
    }
}

tl_archive *tl_archive_open(tl_archive_access access, tl_error *error) {
    tl_archive *archive = calloc(1, sizeof *archive);
    if (archive == NULL) {
        tl_out_of_memory(error);
        return NULL;
    }
    archive->access = access;
    connect_to_file(archive);
    create_if_empty(archive);
    close_queries(archive);
    if (!tl_archive_end(archive, error)) {
        tl_archive_close(archive);
        return NULL;
    }
    return archive;
}

void tl_archive_close(tl_archive *archive) {
    if (archive == NULL) {
        return;
    }
    for (size_t i = 0; i < archive->statements.count; i++) {
        sqlite3_finalize(archive->statements.items[i].prepared);
    }
    sqlite3_close(archive->connection);
    TL_ARRAY_FREE(&archive->statements);
    free(archive);
}
