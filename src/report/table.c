#include "report/table.h"

#include <errno.h>
#include <glib.h>
#include <inttypes.h>
#include <string.h>

static const tl_option format_option = {.name = "format",
                                        .kind = TL_OPTION_CHOICE,
                                        .argument = "table|csv|json",
                                        .fallback = "table",
                                        .help = "how results are printed"};
static const tl_option csv_option = {
    .name = "csv-style",
    .kind = TL_OPTION_CHOICE,
    .argument = "standard|excel",
    .fallback = "standard",
    .help = "excel writes semicolons, decimal commas and a byte-order mark, for a European Excel"};

const tl_option_group tl_format_options = {"Output", &format_option, 1};
const tl_option_group tl_csv_options = {"Output", &csv_option, 1};

tl_table_style tl_table_style_from(const tl_settings *settings) {
    return (tl_table_style){
        .format = (tl_format_kind)tl_settings_choice(settings, NULL, &format_option),
        .excel = tl_settings_choice(settings, NULL, &csv_option) == 1,
    };
}

typedef enum {
    CELL_TEXT,
    CELL_NUMBER,
    CELL_EMPTY
} cell_kind;

typedef struct {
    size_t width;
    bool used, numeric;
} column_layout;

struct tl_table {
    FILE *stream;
    tl_table_style style;
    const tl_column *columns;
    size_t column_count;
    size_t cell_count;
    tl_text cells; /* of an aligned table, each ended by a NUL, until the widths are known */
    json_t *attached;
    bool failed;
    column_layout layout[];
};

static void put_csv(tl_table *table, size_t column, cell_kind kind, const char *text) {
    FILE *stream = table->stream;
    const char separator = table->style.excel ? ';' : ',';
    if (column > 0) {
        fputc(separator, stream);
    }
    const char lead = text[strspn(text, "'")];
    const bool formula = kind == CELL_TEXT && lead != '\0' && strchr("=+-@\t\r", lead) != NULL;
    /* Either separator is quoted in either style: a spreadsheet may split on the other one. */
    const bool quoted = strpbrk(text, ",;\t\"\r\n") != NULL;
    if (quoted) {
        putc_unlocked('"', stream);
    }
    if (formula) {
        putc_unlocked('\'', stream);
    }
    for (; *text != '\0'; text++) {
        if (*text == '"') {
            putc_unlocked('"', stream);
        }
        putc_unlocked(*text == '.' && kind == CELL_NUMBER && table->style.excel ? ',' : *text,
                      stream);
    }
    if (quoted) {
        putc_unlocked('"', stream);
    }
    if (column + 1 == table->column_count) {
        fputs(table->style.excel ? "\r\n" : "\n", stream);
    }
}

static void put_json_value(tl_table *table, json_t *value) {
    table->failed = table->failed || value == NULL;
    json_dumpf(value, table->stream, JSON_ENCODE_ANY | JSON_REAL_PRECISION(12));
    json_decref(value);
}

static void put_json(tl_table *table, size_t column, cell_kind kind, const char *text) {
    const char *row_start = table->cell_count == 0 ? "\n    {" : ",\n    {";
    fprintf(table->stream, "%s\"%s\": ", column == 0 ? row_start : ", ",
            table->columns[column].name);
    if (kind == CELL_TEXT) {
        put_json_value(table, tl_json_text(text));
    } else {
        fputs(kind == CELL_NUMBER ? text : "null", table->stream);
    }
    fputs(column + 1 == table->column_count ? "}" : "", table->stream);
}

static size_t terminal_width(const char *text) {
    size_t width = 0;
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        const gunichar character = g_utf8_get_char(text);
        if (character < 0x80 || !g_unichar_iszerowidth(character)) {
            width += character >= 0x80 && g_unichar_iswide(character) ? 2 : 1;
        }
    }
    return width;
}

static void keep_aligned(tl_table *table, size_t column, const char *text) {
    const size_t start = table->cells.length;
    tl_text_add_printable(&table->cells, text);
    tl_text_append(&table->cells, "", 1);
    const size_t width = table->cells.failed ? 0 : terminal_width(table->cells.bytes + start);
    if (width > table->layout[column].width) {
        table->layout[column].width = width;
    }
}

static bool is_shown(const tl_table *table, size_t column) {
    const tl_column_shown shown = table->columns[column].shown;
    return shown == TL_SHOWN_ALWAYS || (shown == TL_SHOWN_IF_USED && table->layout[column].used);
}

static void print_aligned(const tl_table *table) {
    size_t blanks_owed = 0; /* so that no line ends in blanks */
    size_t column = 0;
    for (size_t at = 0; at < table->cells.length; at += strlen(table->cells.bytes + at) + 1) {
        const char *cell = table->cells.bytes + at;
        if (is_shown(table, column)) {
            const column_layout *layout = &table->layout[column];
            const size_t padding = layout->width - terminal_width(cell);
            blanks_owed += layout->numeric ? padding : 0;
            if (cell[0] != '\0') {
                fprintf(table->stream, "%*s%s", (int)blanks_owed, "", cell);
                blanks_owed = 0;
            }
            blanks_owed += 2 + (layout->numeric ? 0 : padding);
        }
        if (++column == table->column_count) {
            fputc('\n', table->stream);
            column = blanks_owed = 0;
        }
    }
}

static void put(tl_table *table, cell_kind kind, const char *text) {
    if (table == NULL) {
        return;
    }
    const size_t column = table->cell_count % table->column_count;
    table->layout[column].used = table->layout[column].used || text[0] != '\0';
    table->layout[column].numeric = table->layout[column].numeric || kind == CELL_NUMBER;
    if (table->style.format == TL_FORMAT_CSV) {
        put_csv(table, column, kind, text);
    } else if (table->style.format == TL_FORMAT_JSON) {
        put_json(table, column, kind, text);
    } else {
        keep_aligned(table, column,
                     table->columns[column].shown == TL_SHOWN_TO_MACHINES ? "" : text);
    }
    table->cell_count++;
}

tl_table *tl_table_open(FILE *stream, tl_table_style style, const char *name,
                        const tl_column *columns, size_t column_count) {
    tl_table *table = calloc(1, sizeof *table + column_count * sizeof(column_layout));
    if (table == NULL) {
        return NULL;
    }
    *table = (tl_table){stream, style, columns, column_count, .attached = json_object()};
    if (style.format == TL_FORMAT_JSON) {
        fprintf(stream, "%s,\n  \"%s\": [", style.member ? "" : "{\n  \"format_version\": 1", name);
        return table;
    }
    fputs(style.format == TL_FORMAT_CSV && style.excel ? "\uFEFF" : "", stream);
    for (size_t i = 0; i < column_count; i++) {
        put(table, CELL_TEXT, columns[i].name);
        table->layout[i].used = false;
    }
    return table;
}

void tl_table_text(tl_table *table, const char *text) {
    put(table, CELL_TEXT, text);
}

void tl_table_integer(tl_table *table, int64_t value) {
    char digits[24];
    snprintf(digits, sizeof digits, "%" PRId64, value);
    put(table, CELL_NUMBER, digits);
}

void tl_table_decimal(tl_table *table, double value, int decimals) {
    char format[16];
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    snprintf(format, sizeof format, "%%.%df", decimals);
    put(table, CELL_NUMBER, g_ascii_formatd(digits, sizeof digits, format, value));
}

void tl_table_empty(tl_table *table) {
    put(table, CELL_EMPTY, "");
}

void tl_table_minutes(tl_table *table, int64_t seconds) {
    tl_table_integer(table, seconds / TL_MINUTE);
}

void tl_table_integer_if(tl_table *table, int64_t value, bool known) {
    if (known) {
        tl_table_integer(table, value);
    } else {
        tl_table_empty(table);
    }
}

void tl_table_moment(tl_table *table, tl_time time, bool known) {
    if (known) {
        tl_table_text(table, tl_minute_label(time).text);
    } else {
        tl_table_empty(table);
    }
}

bool tl_table_is_json(const tl_table *table) {
    return table != NULL && table->style.format == TL_FORMAT_JSON && !table->style.member;
}

void tl_table_attach(tl_table *table, const char *key, json_t *value) {
    if (table == NULL) {
        json_decref(value);
    } else if (json_object_set_new(table->attached, key, value) != 0) {
        table->failed = true;
    }
}

static void finish_json(tl_table *table) {
    fputs(table->cell_count > 0 ? "\n  ]" : "]", table->stream);
    if (table->style.member) {
        return;
    }
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(table->attached, key, value) {
        fprintf(table->stream, ",\n  \"%s\": ", key);
        put_json_value(table, json_incref(value));
    }
    fputs("\n}\n", table->stream);
}

bool tl_table_close(tl_table *table, tl_error *error) {
    if (table == NULL) {
        return tl_out_of_memory(error);
    }
    if (table->style.format == TL_FORMAT_JSON) {
        finish_json(table);
    } else if (!table->cells.failed) {
        print_aligned(table);
    }
    const bool written = fflush(table->stream) == 0 && !ferror(table->stream);
    const int cause = errno;
    const bool had_memory = !table->failed && !table->cells.failed;
    tl_text_free(&table->cells);
    json_decref(table->attached);
    free(table);
    if (!written) {
        return tl_fail(error, TL_ERROR_OUTPUT, "cannot write the results: %s", strerror(cause));
    }
    return had_memory || tl_out_of_memory(error);
}
