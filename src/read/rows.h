/* A window on a stream of text, and the general parser (libcsv) that splits its rows. */
#ifndef TL_READ_ROWS_H
#define TL_READ_ROWS_H

#include <csv.h>

#include "base/array.h"
#include "read/cell.h"
#include "read/stream.h"

enum {
    /* So many bytes past the end of the window may be loaded. */
    TL_WINDOW_SLACK = 192,
    /* The greatest offset for tl_rows_peek, which with the limit on a row bounds the window. */
    TL_MAX_LOOK_AHEAD = 1 << 18
};

/* Valid until the next tl_rows_peek. */
typedef struct {
    tl_cell raw; /* with its line end; empty at the end of the text */
    uint64_t lines;
    const tl_cell *cells; /* trimmed */
    size_t count;
    size_t filled;   /* how many cells are not empty */
    bool open_quote; /* then `raw` is its first line, and the cells are those before the quote */
} tl_row;

typedef struct {
    tl_stream *stream;
    char *window;
    size_t at, end, capacity;
    size_t whole_lines_end; /* no line that begins before it goes on past it */
    bool ended;
    bool broken;   /* the stream failed */
    uint64_t line; /* the number of that at `at` */
    struct csv_parser parser;
    bool row_closed, had_memory;
    TL_ARRAY(tl_cell) cells;
    tl_text cell_bytes; /* theirs, end to end */
} tl_rows;

void tl_rows_open(tl_rows *rows, tl_stream *stream);
void tl_rows_close(tl_rows *rows);

/* Splits the row that begins `offset` bytes ahead. Messages leave path and line to the caller. */
TL_MUST_CHECK bool tl_rows_peek(tl_rows *rows, size_t offset, char separator, tl_row *row,
                                tl_error *error);

static inline void tl_rows_take(tl_rows *rows, size_t size, uint64_t lines) {
    rows->at += size;
    rows->line += lines;
}

/* The first line of `text` with its end: LF, CR LF or CR. */
tl_cell tl_first_line(tl_cell text);

/* Empty where the row has no such column. */
static inline tl_cell tl_row_cell(const tl_row *row, size_t column) {
    return column < row->count ? row->cells[column] : (tl_cell){"", 0};
}

#endif
