#include "read/rows.h"

#include "read/bounds.h"

/* libcsv would also count a tab, which may be the separator. */
static int is_space(unsigned char character) {
    return character == ' ';
}

void tl_rows_open(tl_rows *rows, tl_stream *stream) {
    *rows = (tl_rows){.stream = stream, .line = 1};
    csv_init(&rows->parser, CSV_REPALL_NL);
    csv_set_space_func(&rows->parser, is_space);
    csv_set_blk_size(&rows->parser, 4096);
}

void tl_rows_close(tl_rows *rows) {
    csv_free(&rows->parser);
    free(rows->window);
    tl_text_free(&rows->cell_bytes);
    TL_ARRAY_FREE(&rows->cells);
}

static bool ends_line(char character) {
    return character == '\n' || character == '\r';
}

tl_cell tl_first_line(tl_cell text) {
    size_t length = 0;
    while (length < text.length && !ends_line(text.text[length])) {
        length++;
    }
    const bool pair = length + 1 < text.length && memcmp(text.text + length, "\r\n", 2) == 0;
    return (tl_cell){text.text, length + (length < text.length) + pair};
}

static bool refill(tl_rows *rows, tl_error *error) {
    const size_t needed = rows->end - rows->at + TL_BLOCK_BYTES + TL_WINDOW_SLACK;
    if (needed > rows->capacity) {
        const size_t capacity = needed + needed / 8;
        char *wider = realloc(rows->window, capacity);
        if (wider == NULL) {
            return tl_out_of_memory(error);
        }
        rows->window = wider;
        rows->capacity = capacity;
    }
    memmove(rows->window, rows->window + rows->at, rows->end - rows->at);
    rows->end -= rows->at;
    rows->at = 0;
    size_t size = 0;
    rows->broken = !tl_stream_read(rows->stream, rows->window + rows->end, &size, error);
    rows->ended = size == 0;
    rows->end += size;
    memset(rows->window + rows->end, 0, TL_WINDOW_SLACK);
    /* A CR in the last place may be half of a line end. */
    size_t whole = rows->end - (rows->end > 0 && rows->window[rows->end - 1] == '\r');
    while (whole > 0 && !ends_line(rows->window[whole - 1])) {
        whole--;
    }
    rows->whole_lines_end = whole;
    return !rows->broken;
}

/* The line `offset` bytes ahead, in a row that has `used` bytes before it. */
static bool load_line(tl_rows *rows, size_t offset, size_t used, tl_cell *line, tl_error *error) {
    while (!rows->ended && rows->at + offset >= rows->whole_lines_end &&
           rows->end - rows->at - offset + used <= TL_MAX_ROW_BYTES) {
        if (!refill(rows, error)) {
            return false;
        }
    }
    const size_t start = rows->at + offset;
    *line = tl_first_line((tl_cell){rows->window + start, rows->end - start});
    return true;
}

static void on_cell(void *bytes, size_t size, void *context) {
    tl_rows *rows = context;
    if (size > 0) {
        tl_text_append(&rows->cell_bytes, bytes, size);
    }
    rows->had_memory = rows->had_memory && (rows->cells.count > TL_MAX_COLUMNS ||
                                            TL_PUSH(&rows->cells, (tl_cell){"", size}));
}

static void on_row_end(int terminator, void *context) {
    (void)terminator;
    ((tl_rows *)context)->row_closed = true;
}

static void feed(tl_rows *rows, const char *text, size_t length) {
    if (csv_parse(&rows->parser, text, length, on_cell, on_row_end, rows) != length) {
        rows->had_memory = false;
    }
}

/* A byte-order mark begins the text, and each further export that was joined to it. */
static void feed_line(tl_rows *rows, tl_cell line, bool first) {
    if (first && line.length >= 3 && memcmp(line.text, "\xEF\xBB\xBF", 3) == 0) {
        line = tl_cell_from(line, 3);
    }
    feed(rows, line.text, line.length);
    if (line.length == 0 || !ends_line(line.text[line.length - 1])) {
        feed(rows, "\n", 1);
    }
}

static bool split(tl_rows *rows, size_t offset, tl_row *row, tl_error *error) {
    size_t first_length = 0;
    tl_cell line;
    while (!rows->row_closed && row->lines < TL_MAX_ROW_LINES) {
        if (!load_line(rows, offset + row->raw.length, row->raw.length, &line, error)) {
            return false;
        }
        if (line.length == 0 || row->raw.length + line.length > TL_MAX_ROW_BYTES) {
            if (line.length > 0 && row->lines == 0) {
                return tl_fail(error, TL_ERROR_INPUT,
                               "the line is longer than the limit of %d bytes; is this a log?",
                               TL_MAX_ROW_BYTES);
            }
            break;
        }
        feed_line(rows, line, row->lines == 0);
        first_length = row->lines++ == 0 ? line.length : first_length;
        row->raw.length += line.length;
    }
    row->open_quote = row->lines > 0 && !rows->row_closed;
    if (row->open_quote) {
        row->raw.length = first_length;
        row->lines = 1;
    }
    return true;
}

bool tl_rows_peek(tl_rows *rows, size_t offset, char separator, tl_row *row, tl_error *error) {
    *row = (tl_row){.raw = {"", 0}};
    rows->cells.count = 0;
    tl_text_clear(&rows->cell_bytes);
    rows->row_closed = false;
    rows->had_memory = true;
    csv_set_delim(&rows->parser, (unsigned char)separator);
    const bool done = split(rows, offset, row, error);
    csv_fini(&rows->parser, NULL, NULL, NULL);
    if (!done || !rows->had_memory || rows->cell_bytes.failed) {
        return done && tl_out_of_memory(error);
    }
    row->raw.text = rows->window + rows->at + offset;
    row->cells = rows->cells.items;
    row->count = rows->cells.count;
    const char *text = tl_text_string(&rows->cell_bytes);
    for (size_t i = 0; i < row->count; i++) {
        const size_t size = row->cells[i].length;
        rows->cells.items[i] = tl_cell_trim((tl_cell){text, size});
        text += size;
        row->filled += row->cells[i].length > 0;
    }
    return row->count <= TL_MAX_COLUMNS ||
           tl_fail(error, TL_ERROR_INPUT,
                   "the row has more than the limit of %d columns; export fewer", TL_MAX_COLUMNS);
}
