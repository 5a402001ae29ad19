/* The rows that --skip-bad-rows leaves out, and the file that lists them. */
#ifndef TL_READ_REJECTS_H
#define TL_READ_REJECTS_H

#include "base/files.h"
#include "base/names.h"
#include "read/cell.h"
#include "report/table.h"

typedef struct {
    uint64_t line;
    const char *reason, *row;
} tl_reject;

/* One log's. A zeroed one is empty. */
typedef struct {
    TL_ARRAY(tl_reject) rows;
    tl_names names;
    size_t bytes;
} tl_rejects;

/* Fails beyond the limits on their number and size. */
TL_MUST_CHECK bool tl_rejects_add(tl_rejects *rejects, uint64_t line, const char *reason,
                                  tl_cell row, tl_error *error);
void tl_rejects_free(tl_rejects *rejects);

/* Zeroed, with `path` set. Nothing is written unless a row was left out. */
typedef struct {
    const char *path;
    tl_output output;
    tl_table *table;
} tl_rejects_file;

TL_MUST_CHECK bool tl_rejects_file_add(tl_rejects_file *file, const char *log_path,
                                       const tl_rejects *rejects, tl_error *error);

/* Gives the file its name if `keep`, and discards it otherwise. */
TL_MUST_CHECK bool tl_rejects_file_close(tl_rejects_file *file, bool keep, tl_error *error);

/* Whether a text that begins so is such a file. */
bool tl_is_rejects_file(tl_cell head);

#endif
