#include "read/heading.h"

#include <glib.h>

#include "read/bounds.h"
#include "read/first_rows.h"

/* One line, taken as a header under one separator. */
typedef struct {
    tl_header_result result;
    tl_layout layout;
    tl_error why;
    tl_line_span span;
    tl_shown text;
    bool is_row; /* its cells are a row's, in the columns that the options give */
    bool timed;  /* a cell is a date with a time of day, or all are numbers */
    int score;
} attempt;

typedef struct {
    const tl_reading *reading;
    tl_rows *rows;
    const tl_heading *earlier;
    tl_heading *heading;
    const char *wanted[TL_COLUMN_ROLES];
    char activity_column[16];
    char separators[5]; /* those to try; on a tie the first stands */
    tl_line_span next;
    attempt best;
    size_t lines_tried, timed_lines, even_lines, last_width;
} search;

static bool is_timed(const tl_row *row, bool *dated) {
    size_t numbers = 0;
    for (size_t i = 0; i < row->count; i++) {
        tl_written_time written;
        if (row->cells[i].length > 0 && tl_parse_written_time(row->cells[i], &written)) {
            *dated = *dated || written.has_date;
            numbers += written.is_count;
            if (written.has_clock || (written.is_count && written.whole_end >= 10)) {
                return row->filled > 1;
            }
        }
    }
    return numbers > 1 && numbers == row->filled;
}

/* So "a,\tb" is split at its comma. */
static bool leaves_separators(const tl_row *row) {
    const tl_cell first = tl_row_cell(row, 0);
    return first.length > 0 && strchr(",;|", first.text[first.length - 1]) != NULL;
}

static bool is_found_by_position(const tl_layout *layout) {
    return (layout->named >> tl_layout_first_time(layout) & 1) == 0;
}

static void judge(const search *look, const tl_row *row, char separator, attempt *tried) {
    *tried = (attempt){.span = look->next, .text = tl_cell_shown(tl_cell_trim(row->raw))};
    tried->span.size = row->raw.length;
    tried->span.lines = row->lines;
    tried->result = tl_layout_from_header(look->reading, look->wanted, row, separator,
                                          &tried->layout, &tried->why);
    bool dated = false;
    tried->timed = is_timed(row, &dated);
    const tl_row_signs signs = tl_row_signs_of(look->reading, &tried->layout, row);
    if (tried->result != TL_HEADER_LACKING && is_found_by_position(&tried->layout)) {
        tried->is_row = signs.time_like || signs.has_value;
    } else if (tried->result != TL_HEADER_LACKING && dated) {
        /* A title such as "Date: 3 March 2025, Speed: all". */
        tried->result = TL_HEADER_LACKING;
        tl_error_set(&tried->why, TL_ERROR_INPUT, "a header holds no dates; add one that does not");
    }
    tried->score = 100 * (tried->result != TL_HEADER_LACKING) + 50 * signs.has_time +
                   2 * __builtin_popcount(tried->layout.named) + tried->timed -
                   leaves_separators(row);
}

/* The line under the separator that suits it best. */
static bool try_line(search *look, attempt *best, tl_error *why) {
    for (const char *separator = look->separators; *separator != '\0'; separator++) {
        tl_row row;
        attempt tried;
        if (!tl_rows_peek(look->rows, look->next.offset, *separator, &row, why)) {
            return false;
        }
        judge(look, &row, *separator, &tried);
        if (separator == look->separators || tried.score > best->score ||
            (tried.score == best->score && !tried.is_row && row.count > best->layout.width)) {
            *best = tried;
        }
    }
    return true;
}

static void keep_telling(tl_heading *heading, tl_line_span span) {
    if (heading->telling_count < TL_COUNT(heading->telling)) {
        heading->telling[heading->telling_count++] = span;
    }
}

static void obey(search *look, const char *key, const char *value) {
    tl_heading *heading = look->heading;
    if (strcmp(key, "activity-column") == 0 && look->wanted[TL_COLUMN_ACTIVITY] == NULL) {
        g_strlcpy(look->activity_column, value, sizeof look->activity_column);
        look->wanted[TL_COLUMN_ACTIVITY] = look->activity_column;
    }
    for (tl_date_order order = 0; order < TL_DATE_ORDER_COUNT; order++) {
        if (strcmp(key, "date-order") == 0 && strcmp(value, tl_date_order_name(order)) == 0) {
            heading->date_orders = 1U << order;
        }
    }
}

/* Excel's "sep=;", or a directive. */
static bool read_instruction(search *look, tl_cell raw) {
    const tl_cell line = tl_cell_trim(raw);
    char text[320];
    const char *end = raw.text + raw.length;
    g_snprintf(text, sizeof text, "%.*s", (int)MIN(end - line.text, 300), line.text);
    const char *unquoted = text + (text[0] == '"');
    if (g_ascii_strncasecmp(unquoted, "sep=", 4) == 0 && unquoted[4] != '\0' &&
        (unquoted[4] == '\t' || (g_ascii_ispunct(unquoted[4]) && unquoted[4] != '"'))) {
        g_snprintf(look->separators, sizeof look->separators, "%c", unquoted[4]);
        return true;
    }
    char *equals = strchr(text, '=');
    if (!g_str_has_prefix(text, TL_DIRECTIVE) || equals == NULL) {
        return false;
    }
    *equals = '\0';
    obey(look, text + strlen(TL_DIRECTIVE), g_strstrip(equals + 1));
    return true;
}

static bool is_blank(tl_cell line) {
    line = tl_cell_trim(line);
    while (line.length > 0 && strchr(",;|\"", line.text[0]) != NULL) {
        line = tl_cell_trim(tl_cell_from(line, 1));
    }
    return line.length == 0;
}

static void step_over(search *look, size_t size, uint64_t lines) {
    look->next.offset += size;
    look->next.lines_before += lines;
}

/* Moves to the next line that could be a title, a header or a row; `line` is empty if none is. */
static bool find_line(search *look, tl_cell *line, tl_error *why) {
    for (*line = tl_cell_of(""); look->next.offset <= TL_MAX_LOOK_AHEAD; line->length = 0) {
        tl_row row;
        if (!tl_rows_peek(look->rows, look->next.offset, '\n', &row, why)) {
            return false;
        }
        *line = tl_first_line(row.raw);
        if (read_instruction(look, *line)) {
            keep_telling(look->heading, (tl_line_span){look->next.offset, line->length,
                                                       look->next.lines_before, 1});
        } else if (line->length == 0 || !is_blank(*line)) {
            break;
        }
        step_over(look, line->length, 1);
    }
    return true;
}

static void count_line(search *look, const attempt *tried) {
    look->lines_tried++;
    look->timed_lines += tried->timed;
    look->even_lines += tried->layout.width > 1 && tried->layout.width == look->last_width;
    look->last_width = tried->layout.width;
}

/* A header that names its time column ends the search. One that only has enough cells for the
 * positions in the options may be a title, so the search goes on until a row comes. */
static bool weigh(search *look, const attempt *tried) {
    attempt *best = &look->best;
    const bool had_header = best->result != TL_HEADER_LACKING;
    count_line(look, tried);
    if (tried->is_row && had_header) {
        return true;
    }
    const bool suits = tried->result != TL_HEADER_LACKING;
    if (look->lines_tried == 1 || tried->score > best->score ||
        (suits && tried->score == best->score)) {
        *best = *tried;
        look->heading->titles = look->lines_tried - 1;
    }
    return suits && (tried->is_row || !is_found_by_position(&tried->layout));
}

static bool search_lines(search *look, size_t most_titles, tl_error *why) {
    while (look->lines_tried <= most_titles) {
        tl_cell line;
        attempt tried = {0};
        look->heading->problem_line = look->rows->line + look->next.lines_before;
        if (!find_line(look, &line, why)) {
            return false;
        }
        const size_t line_size = line.length;
        if (line_size == 0) {
            break;
        }
        if (!try_line(look, &tried, why)) {
            return false;
        }
        if (weigh(look, &tried)) {
            break;
        }
        step_over(look, line_size, 1);
    }
    return true;
}

static bool fail_for_no_header(const search *look, tl_error *why) {
    tl_heading *heading = look->heading;
    const attempt *best = &look->best;
    const unsigned core = 1U << TL_COLUMN_SPEED | 1U << TL_COLUMN_ACTIVITY | 1U << TL_COLUMN_TIME;
    if (look->even_lines > 0 && (look->timed_lines > 1 || (best->layout.named & core) == core)) {
        heading->likeness = TL_LIKE_LOG;
    } else if (look->even_lines > 0 && look->timed_lines == 0) {
        heading->likeness = TL_LIKE_OTHER_TABLE;
    }
    heading->problem_line = look->rows->line + best->span.lines_before;
    if (look->lines_tried == 0) {
        heading->problem_line = 0;
        return tl_fail(why, TL_ERROR_INPUT, "is empty; export the log again");
    }
    if (best->layout.named == 0 && best->timed && look->wanted[TL_COLUMN_TIME] == NULL) {
        return tl_fail(why, TL_ERROR_INPUT,
                       "no header that is known stands above '%s'; give the columns by name or "
                       "position, with --time-column, --driver-column and --activity-column or "
                       "--speed-column",
                       best->text.text);
    }
    return tl_fail(why, TL_ERROR_INPUT, "in the header '%s' %s", best->text.text,
                   best->why.message);
}

/* Sorting a file can sink its header, and the rows above that must not pass for titles; nor
 * must a bad row at the end of one export pass for a title of the next. */
static bool check_titles(const search *look, tl_error *why) {
    const tl_layout *layout = &(look->earlier != NULL ? look->earlier : look->heading)->layout;
    tl_row row;
    uint64_t line = look->rows->line;
    for (size_t offset = 0; offset < look->best.span.offset; line++) {
        if (!tl_rows_peek(look->rows, offset, layout->separator, &row, why)) {
            return false;
        }
        const tl_row_signs signs = tl_row_signs_of(look->reading, layout, &row);
        if (look->earlier != NULL ? signs.has_value || signs.time_like
                                  : signs.has_value && signs.has_time) {
            look->heading->problem_line = line;
            return tl_fail(why, TL_ERROR_INPUT,
                           "the row '%s' stands above the header; move the header to the top",
                           tl_cell_shown(tl_cell_trim(row.raw)).text);
        }
        offset += tl_first_line(row.raw).length;
    }
    return true;
}

static void adopt_best(search *look) {
    tl_heading *heading = look->heading;
    const attempt *best = &look->best;
    heading->layout = best->layout;
    heading->likeness = TL_LIKE_LOG;
    heading->problem_line = look->rows->line + best->span.lines_before;
    heading->whole = (tl_line_span){.size = best->span.offset, .lines = best->span.lines_before};
    if (best->is_row) {
        for (size_t role = 0; role < TL_COLUMN_ROLES; role++) {
            heading->layout.columns[role].header.text[0] = '\0';
        }
        return;
    }
    heading->header_line = heading->problem_line;
    heading->whole.size += best->span.size;
    heading->whole.lines += best->span.lines;
    heading->header = best->span;
    keep_telling(heading, best->span);
}

bool tl_find_heading(const tl_reading *reading, tl_rows *rows, const tl_heading *earlier,
                     size_t most_titles, tl_heading *heading, tl_error *why) {
    *heading = (tl_heading){.suspected.index = TL_NO_COLUMN,
                            .half_day_column = TL_NO_COLUMN,
                            .date_orders = TL_ANY_DATE_ORDER};
    search look = {.reading = reading,
                   .rows = rows,
                   .earlier = earlier,
                   .heading = heading,
                   .separators = "\t;|,"};
    memcpy(look.wanted, reading->columns, sizeof look.wanted);
    if (!search_lines(&look, most_titles, why)) {
        return false;
    }
    if (look.best.result == TL_HEADER_LACKING ||
        (earlier != NULL && is_found_by_position(&look.best.layout))) {
        return fail_for_no_header(&look, why);
    }
    adopt_best(&look);
    if (look.best.result == TL_HEADER_UNCLEAR) {
        heading->unclear = true;
        *why = look.best.why;
        return false;
    }
    tl_line_span units;
    if (!tl_look_at_first_rows(reading, rows, heading, &units, why)) {
        return false;
    }
    if (units.size > 0) {
        heading->has_units = true;
        keep_telling(heading, units);
        heading->whole.size += units.size;
        heading->whole.lines += units.lines;
    }
    return check_titles(&look, why);
}
