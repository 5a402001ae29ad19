#include "analysis/annotations_file.h"

#include <csv.h>
#include <glib.h>
#include <string.h>

#include "base/clock.h"
#include "base/files.h"
#include "rules/options.h"
#include "rules/verdict.h"

enum {
    LARGEST_FILE = 64 << 20
};

typedef enum {
    DRIVER,
    START,
    END,
    KIND,
    RULES, /* this and those below are optional */
    NOTE,
    COLUMN_COUNT
} column;

static const char *const column_names[COLUMN_COUNT] = {"driver", "start", "end",
                                                       "kind",   "rules", "note"};

typedef struct {
    const char *path;
    tl_names *names;
    tl_driver_annotations *list;
    tl_error *error;
    bool failed;
    size_t line;
    size_t width;                   /* of the header; 0 until it is read */
    size_t positions[COLUMN_COUNT]; /* from 1; 0 for a column that is absent */
    TL_ARRAY(const char *) cells;   /* of the row so far */
} reader;

static const char *cell(const reader *file, column which) {
    const size_t position = file->positions[which];
    return position == 0 || position > file->cells.count ? "" : file->cells.items[position - 1];
}

/* Puts the place in front of the error's message. */
static bool refuse(const reader *file, column which) {
    return tl_fail(file->error, TL_ERROR_INPUT, "%s line %zu, column %s: %s", file->path,
                   file->line, column_names[which], file->error->message);
}

static bool read_header(reader *file) {
    file->width = file->cells.count;
    for (size_t c = 0; c < COLUMN_COUNT; c++) {
        for (size_t i = 0; i < file->cells.count; i++) {
            if (g_ascii_strcasecmp(file->cells.items[i], column_names[c]) != 0) {
                continue;
            }
            if (file->positions[c] != 0) {
                tl_error_set(file->error, TL_ERROR_INPUT, "the header has it twice; remove one");
                return refuse(file, (column)c);
            }
            file->positions[c] = i + 1;
        }
        if (file->positions[c] == 0 && c < RULES) {
            tl_error_set(
                file->error, TL_ERROR_INPUT,
                "the header lacks it; begin the file with driver,start,end,kind,rules,note");
            return refuse(file, (column)c);
        }
    }
    return true;
}

/* A date as the end includes its day. */
static bool read_span(const reader *file, tl_annotation *annotation) {
    int64_t unit = 0;
    if (!tl_parse_time(cell(file, START), &annotation->start, NULL, file->error)) {
        return refuse(file, START);
    }
    if (!tl_parse_time(cell(file, END), &annotation->end, &unit, file->error)) {
        return refuse(file, END);
    }
    annotation->end += unit == TL_DAY ? TL_DAY : 0;
    if (annotation->end <= annotation->start) {
        tl_error_set(file->error, TL_ERROR_INPUT, "'%s' is not after the start '%s'; correct one",
                     cell(file, END), cell(file, START));
        return refuse(file, END);
    }
    return true;
}

static bool read_kind(const reader *file, tl_annotation *annotation) {
    for (int kind = 0; kind < TL_ANNOTATION_KIND_COUNT; kind++) {
        annotation->kind = (tl_annotation_kind)kind;
        if (g_ascii_strcasecmp(cell(file, KIND), tl_annotation_kind_name(annotation->kind)) == 0) {
            return true;
        }
    }
    tl_error_set(file->error, TL_ERROR_INPUT,
                 "'%s' is no kind; write derogation, note, leave, sickness, rest, availability or "
                 "work",
                 cell(file, KIND));
    return refuse(file, KIND);
}

static bool read_rules(const reader *file, tl_annotation *annotation) {
    char *lower = g_ascii_strdown(cell(file, RULES), -1);
    char **words = g_strsplit_set(lower, " ,;|", -1);
    bool ok = true;
    for (char **word = words; ok && *word != NULL; word++) {
        tl_rule rule = TL_RULE_BREAK;
        if (tl_rule_named(*word, &rule)) {
            annotation->rules |= TL_RULE_BIT(rule);
        } else if (**word != '\0') {
            tl_error_set(file->error, TL_ERROR_INPUT,
                         "'%s' is no rule; write names such as daily_driving, or nothing for all",
                         *word);
            ok = refuse(file, RULES);
        }
    }
    g_strfreev(words);
    g_free(lower);
    return ok;
}

static bool read_row(reader *file) {
    tl_driver_annotation row = {cell(file, DRIVER), {.note = cell(file, NOTE)}};
    if (file->cells.count > file->width) {
        return tl_fail(file->error, TL_ERROR_INPUT,
                       "%s line %zu: '%s' lies beyond the header's columns; put a note that holds "
                       "a separator in double quotes",
                       file->path, file->line, TL_LAST(&file->cells));
    }
    if (row.driver[0] == '\0') {
        tl_error_set(file->error, TL_ERROR_INPUT, "it is empty; give the driver's id");
        return refuse(file, DRIVER);
    }
    return read_span(file, &row.annotation) && read_kind(file, &row.annotation) &&
           read_rules(file, &row.annotation) &&
           (TL_PUSH(file->list, row) || tl_out_of_memory(file->error));
}

static void take_cell(void *bytes, size_t size, void *context) {
    reader *file = context;
    char *text = g_strndup(size > 0 ? bytes : "", size);
    const char *kept = tl_names_add(file->names, g_strstrip(text));
    g_free(text);
    if (!file->failed && (kept == NULL || !TL_PUSH(&file->cells, kept))) {
        file->failed = !tl_out_of_memory(file->error);
    }
}

static void take_row(int ending, void *context) {
    (void)ending;
    reader *file = context;
    while (file->cells.count > 0 && TL_LAST(&file->cells)[0] == '\0') {
        file->cells.count--;
    }
    if (!file->failed && file->cells.count > 0) {
        file->failed = !(file->width == 0 ? read_header(file) : read_row(file));
    }
    file->cells.count = 0;
}

/* Line by line, so that an error can name its line. */
static bool parse(reader *file, const char *text) {
    struct csv_parser parser;
    if (csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI) != 0) {
        return tl_out_of_memory(file->error);
    }
    const char *separator = strpbrk(text, ",;\t");
    csv_set_delim(&parser, (unsigned char)(separator != NULL ? *separator : ','));
    bool well_formed = true;
    while (well_formed && !file->failed && *text != '\0') {
        size_t length = strcspn(text, "\r\n");
        length += g_str_has_prefix(text + length, "\r\n") ? 2 : text[length] != '\0';
        file->line++;
        well_formed = csv_parse(&parser, text, length, take_cell, take_row, file) == length;
        text += length;
    }
    well_formed = well_formed && csv_fini(&parser, take_cell, take_row, file) == 0;
    csv_free(&parser);
    return !file->failed &&
           (well_formed || tl_fail(file->error, TL_ERROR_INPUT,
                                   "%s line %zu: a double quote is out of place; put the cell in "
                                   "quotes and double those inside it",
                                   file->path, file->line));
}

/* UTF-8 without its byte-order mark, for g_free; NULL if the bytes are not that or UTF-16. */
static char *decode(const tl_text *content) {
    const char *bytes = tl_text_string(content);
    if (g_str_has_prefix(bytes, "\xFF\xFE") || g_str_has_prefix(bytes, "\xFE\xFF")) {
        gsize size = 0;
        char *text =
            g_convert(bytes, (gssize)content->length, "UTF-8", "UTF-16", NULL, &size, NULL);
        if (text != NULL && strlen(text) != size) {
            g_clear_pointer(&text, g_free);
        }
        return text;
    }
    return g_utf8_validate_len(bytes, content->length, NULL)
               ? g_strdup(bytes + (g_str_has_prefix(bytes, "\xEF\xBB\xBF") ? 3 : 0))
               : NULL;
}

static int in_order(const void *left, const void *right) {
    const tl_driver_annotation *a = left;
    const tl_driver_annotation *b = right;
    const int orders[] = {strcmp(a->driver, b->driver),
                          tl_order(a->annotation.start, b->annotation.start),
                          tl_order(a->annotation.end, b->annotation.end),
                          tl_order(b->annotation.kind, a->annotation.kind),
                          tl_order(a->annotation.rules, b->annotation.rules),
                          strcmp(a->annotation.note, b->annotation.note)};
    size_t i = 0;
    while (i + 1 < TL_COUNT(orders) && orders[i] == 0) {
        i++;
    }
    return orders[i];
}

bool tl_read_annotations(const char *path, tl_names *names, tl_driver_annotations *list,
                         tl_error *error) {
    tl_text content = {0};
    reader file = {.path = path, .names = names, .list = list, .error = error};
    bool ok = tl_read_file(path, LARGEST_FILE, &content, error);
    char *text = ok ? decode(&content) : NULL;
    if (ok && text == NULL) {
        ok = tl_fail(error, TL_ERROR_INPUT,
                     "%s: the text is neither UTF-8 nor UTF-16; save it as CSV in UTF-8", path);
    }
    ok = ok && parse(&file, text) &&
         (file.width > 0 || tl_fail(error, TL_ERROR_INPUT,
                                    "%s: the file is empty; it needs at least its header", path));
    TL_SORT(list, in_order);
    TL_ARRAY_FREE(&file.cells);
    g_free(text);
    tl_text_free(&content);
    return ok;
}
