#include "evidence/sheet.h"

#include <glib.h>
#include <string.h>

#include "report/table.h"

enum {
    TEXT_WIDTH = 100,
    MOST_COLUMNS = 12
};

void tl_sheet_say(tl_sheet *sheet, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    tl_text_vprintf(&sheet->draft, format, arguments);
    va_end(arguments);
}

static void begin_block(tl_sheet *sheet) {
    fputs(sheet->begun ? "\n" : "", sheet->stream);
    sheet->begun = true;
}

/* Returns the width of the last line. */
static size_t print_wrapped(tl_sheet *sheet, const char *users_text, size_t width) {
    tl_text safe = {0};
    tl_text_add_printable(&safe, users_text);
    size_t column = 0;
    for (const char *word = tl_text_string(&safe); *word != '\0';) {
        const size_t size = strcspn(word, " ");
        const size_t length = (size_t)g_utf8_strlen(word, (gssize)size);
        if (column > 0) {
            const bool fits = column + 1 + length <= width;
            fputc(fits ? ' ' : '\n', sheet->stream);
            column = fits ? column + 1 : 0;
        }
        fwrite(word, 1, size, sheet->stream);
        column += length;
        word += size + strspn(word + size, " ");
    }
    fputc('\n', sheet->stream);
    sheet->failed |= safe.failed;
    tl_text_free(&safe);
    return column;
}

static void empty_draft(tl_sheet *sheet) {
    sheet->failed |= sheet->draft.failed;
    tl_text_clear(&sheet->draft);
}

static void set_heading(tl_sheet *sheet, void (*draw)(tl_pdf *, const char *), char underline) {
    if (sheet->pdf != NULL) {
        draw(sheet->pdf, tl_text_string(&sheet->draft));
    } else {
        begin_block(sheet);
        for (size_t i = print_wrapped(sheet, tl_text_string(&sheet->draft), SIZE_MAX); i > 0; i--) {
            fputc(underline, sheet->stream);
        }
        fputc('\n', sheet->stream);
    }
    empty_draft(sheet);
}

void tl_sheet_heading(tl_sheet *sheet) {
    set_heading(sheet, tl_pdf_heading, '=');
}

void tl_sheet_subheading(tl_sheet *sheet) {
    set_heading(sheet, tl_pdf_subheading, '-');
}

void tl_sheet_section(tl_sheet *sheet, const char *heading) {
    tl_text_add(&sheet->draft, heading);
    tl_sheet_heading(sheet);
}

static void set_text(tl_sheet *sheet, tl_type type, tl_tone tone, size_t width) {
    if (sheet->pdf != NULL) {
        tl_pdf_paragraph(sheet->pdf, type, tone, tl_text_string(&sheet->draft));
    } else if (sheet->draft.length > 0) {
        begin_block(sheet);
        fputs(type == TL_TYPE_MONO ? "    " : "", sheet->stream);
        print_wrapped(sheet, tl_text_string(&sheet->draft), width);
    }
    empty_draft(sheet);
}

void tl_sheet_paragraph(tl_sheet *sheet) {
    set_text(sheet, TL_TYPE_BODY, TL_TONE_PLAIN, TEXT_WIDTH);
}

void tl_sheet_note(tl_sheet *sheet) {
    set_text(sheet, TL_TYPE_SMALL, TL_TONE_MUTED, TEXT_WIDTH);
}

void tl_sheet_command(tl_sheet *sheet) {
    set_text(sheet, TL_TYPE_MONO, TL_TONE_PLAIN, SIZE_MAX);
}

void tl_sheet_card(tl_sheet *sheet, tl_card card) {
    card.text = tl_text_string(&sheet->draft);
    if (sheet->pdf != NULL) {
        tl_pdf_card(sheet->pdf, &card);
    } else {
        begin_block(sheet);
        fprintf(sheet->stream, "[%s] ", card.badge);
        const char *const lines[] = {card.title, card.aside, card.text};
        for (size_t i = 0; i < TL_COUNT(lines); i++) {
            if (tl_has_text(lines[i])) {
                print_wrapped(sheet, lines[i], TEXT_WIDTH);
            }
        }
    }
    empty_draft(sheet);
}

static void print_table(tl_sheet *sheet, const tl_grid *grid) {
    tl_column columns[MOST_COLUMNS];
    const size_t count = (size_t)tl_min((int64_t)grid->column_count, MOST_COLUMNS);
    for (size_t i = 0; i < count; i++) {
        columns[i] = (tl_column){grid->columns[i].title,
                                 grid->columns[i].optional ? TL_SHOWN_IF_USED : TL_SHOWN_ALWAYS};
    }
    begin_block(sheet);
    tl_table *table = tl_table_open(sheet->stream, (tl_table_style){0}, "", columns, count);
    for (size_t at = 0; at < tl_grid_rows(grid) * count; at++) {
        const tl_page_cell *cell = tl_grid_cell(grid, at / count, at % count);
        tl_sheet_say(sheet, tl_has_text(cell->note) ? "%s (%s)" : "%s%s", cell->text, cell->note);
        tl_table_text(table, tl_text_string(&sheet->draft));
        empty_draft(sheet);
    }
    tl_error ignored;
    sheet->failed |= !tl_table_close(table, &ignored) && ignored.kind == TL_ERROR_MEMORY;
}

void tl_sheet_table(tl_sheet *sheet, tl_grid *grid) {
    sheet->failed |= grid->failed;
    if (!grid->failed && tl_grid_rows(grid) > 0) {
        if (sheet->pdf != NULL) {
            tl_pdf_table(sheet->pdf, grid);
        } else {
            print_table(sheet, grid);
        }
    }
    tl_grid_free(grid);
}

void tl_sheet_cell(tl_sheet *sheet, tl_grid *grid) {
    tl_grid_text(grid, "%s", tl_text_string(&sheet->draft));
    empty_draft(sheet);
}

bool tl_sheet_finish(tl_sheet *sheet) {
    empty_draft(sheet);
    tl_text_free(&sheet->draft);
    return !sheet->failed;
}
