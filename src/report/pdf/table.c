#include <math.h>
#include <string.h>

#include "report/pdf/draw.h"

static const double side_padding = 4;
static const double row_padding = 3.5;
static const double line_height = 9.5;
static const double level_pitch = 2.4;
static const double tallest_text = (TL_PDF_HEIGHT - 80) / 2;

typedef struct {
    double least, wanted, width; /* all 0 in a column that is left out */
} column_size;

typedef struct {
    tl_pdf *pdf;
    const tl_grid *grid;
    column_size *sizes;
} table_layout;

static tl_type type_of(const tl_page_cell *cell) {
    return cell->tone >= TL_TONE_PENDING ? TL_TYPE_SMALL_STRONG : TL_TYPE_SMALL;
}

static double natural_width(tl_pdf *pdf, const tl_page_cell *cell) {
    if (tl_has_text(cell->levels)) {
        return level_pitch * (double)strlen(cell->levels);
    }
    const double text = cell->badge
                            ? tl_pdf_badge_size(pdf, cell->text).width
                            : tl_pdf_measure(pdf, (tl_box){0}, type_of(cell), cell->text).width;
    return fmax(text, tl_pdf_measure(pdf, (tl_box){0}, TL_TYPE_TINY, cell->note).width);
}

static double longest_word(tl_pdf *pdf, const char *title) {
    double longest = 0;
    while (*title != '\0') {
        const size_t length = strcspn(title, " ");
        const tl_label word = tl_label_of("%.*s", (int)length, title);
        longest =
            fmax(longest, tl_pdf_measure(pdf, (tl_box){0}, TL_TYPE_SMALL_STRONG, word.text).width);
        title += length + strspn(title + length, " ");
    }
    return longest;
}

static column_size measure_column(tl_pdf *pdf, const tl_grid *grid, size_t column) {
    column_size size = {.least = longest_word(pdf, grid->columns[column].title)};
    for (size_t row = 0; row < tl_grid_rows(grid); row++) {
        const tl_page_cell *cell = tl_grid_cell(grid, row, column);
        const double width = natural_width(pdf, cell);
        size.wanted = fmax(size.wanted, width);
        size.least =
            cell->badge || tl_has_text(cell->levels) ? fmax(size.least, width) : size.least;
    }
    size.least += 2 * side_padding + 1;
    size.wanted = fmax(size.wanted + 2 * side_padding + 1, size.least);
    return size;
}

static double cap_widths(const table_layout *table, double cap) {
    double total = 0;
    for (size_t i = 0; i < table->grid->column_count; i++) {
        column_size *size = &table->sizes[i];
        size->width = fmax(size->least, fmin(size->wanted, cap));
        total += size->width;
    }
    return total;
}

/* The widest columns give way until the table fits; what is left over is shared out. */
static void size_columns(const table_layout *table) {
    for (size_t i = 0; i < table->grid->column_count; i++) {
        if (tl_grid_shows(table->grid, i)) {
            table->sizes[i] = measure_column(table->pdf, table->grid, i);
        }
    }
    int cap = (int)TL_PDF_WIDTH;
    double total = cap_widths(table, cap);
    while (total > TL_PDF_WIDTH && cap > 20) {
        total = cap_widths(table, --cap);
    }
    for (size_t i = 0; total > 0 && i < table->grid->column_count; i++) {
        table->sizes[i].width *= TL_PDF_WIDTH / total;
    }
}

static tl_box text_box(const table_layout *table, size_t column, double x, double y) {
    return (tl_box){x + side_padding, y + row_padding,
                    table->sizes[column].width - 2 * side_padding, tallest_text};
}

static tl_align align_of(const table_layout *table, size_t column) {
    return table->grid->columns[column].numeric ? TL_ALIGN_RIGHT : TL_ALIGN_LEFT;
}

static double header_height(const table_layout *table) {
    double height = 0;
    for (size_t i = 0; i < table->grid->column_count; i++) {
        if (table->sizes[i].width > 0) {
            height =
                fmax(height, tl_pdf_measure(table->pdf, text_box(table, i, 0, 0),
                                            TL_TYPE_SMALL_STRONG, table->grid->columns[i].title)
                                 .height);
        }
    }
    return height > 0 ? height + 2 * row_padding : 0;
}

static void draw_header(const table_layout *table) {
    tl_box box = tl_pdf_reserve(table->pdf, header_height(table));
    tl_pdf_fill(table->pdf, box, TL_COLOUR_WASH);
    for (size_t i = 0; i < table->grid->column_count; i++) {
        if (table->sizes[i].width > 0) {
            tl_pdf_write(table->pdf, text_box(table, i, box.x, box.y),
                         (tl_pen){TL_TYPE_SMALL_STRONG, TL_COLOUR_MUTED, align_of(table, i)},
                         table->grid->columns[i].title);
        }
        box.x += table->sizes[i].width;
    }
}

static double row_height(const table_layout *table, size_t row) {
    double height = line_height;
    for (size_t i = 0; i < table->grid->column_count; i++) {
        const tl_page_cell *cell = tl_grid_cell(table->grid, row, i);
        const tl_box box = text_box(table, i, 0, 0);
        const double text = cell->badge || tl_has_text(cell->levels)
                                ? line_height + 1.5
                                : tl_pdf_measure(table->pdf, box, type_of(cell), cell->text).height;
        const double note = tl_pdf_measure(table->pdf, box, TL_TYPE_TINY, cell->note).height;
        height = fmax(height, text + (note > 0 ? note + 1 : 0));
    }
    return height + 2 * row_padding;
}

static void draw_levels(tl_pdf *pdf, tl_box box, const char *levels) {
    for (size_t i = 0; levels[i] != '\0'; i++) {
        const double height = line_height * (levels[i] - '0') / 9;
        tl_box bar = {box.x + level_pitch * (double)i, box.y, level_pitch - 0.6, line_height};
        tl_pdf_fill(pdf, bar, TL_COLOUR_RULE);
        bar.y += line_height - height;
        bar.height = height;
        tl_pdf_fill(pdf, bar, TL_COLOUR_BRAND);
    }
}

static void draw_cell(tl_pdf *pdf, tl_box box, tl_align align, const tl_page_cell *cell) {
    double height = line_height + 1.5;
    if (tl_has_text(cell->levels)) {
        draw_levels(pdf, box, cell->levels);
    } else if (cell->badge) {
        const double spare = box.width - tl_pdf_badge_size(pdf, cell->text).width;
        tl_pdf_badge(pdf, box.x + (align == TL_ALIGN_RIGHT ? spare : 0), box.y - 1.3, cell->tone,
                     cell->text);
    } else {
        const tl_pen pen = {type_of(cell), tl_tone_looks[cell->tone].ink, align};
        height = tl_pdf_write(pdf, box, pen, cell->text).height;
    }
    box.y += height + 1;
    tl_pdf_write(pdf, box, (tl_pen){TL_TYPE_TINY, TL_COLOUR_MUTED, align}, cell->note);
}

static void draw_row(const table_layout *table, size_t row) {
    const double height = row_height(table, row);
    if (row == 0 || !tl_pdf_fits(table->pdf, height)) {
        tl_pdf_keep(table->pdf, header_height(table) + height);
        draw_header(table);
    }
    tl_box box = tl_pdf_reserve(table->pdf, height);
    tl_pdf_line(table->pdf, (tl_box){box.x, box.y + height, box.width, 0}, TL_COLOUR_RULE, 0.5);
    for (size_t i = 0; i < table->grid->column_count; i++) {
        draw_cell(table->pdf, text_box(table, i, box.x, box.y), align_of(table, i),
                  tl_grid_cell(table->grid, row, i));
        box.x += table->sizes[i].width;
    }
}

void tl_pdf_table(tl_pdf *pdf, const tl_grid *grid) {
    const table_layout table = {pdf, grid, calloc(grid->column_count, sizeof(column_size))};
    if (table.sizes == NULL || grid->failed) {
        tl_pdf_fail(pdf);
    } else {
        size_columns(&table);
        for (size_t row = 0; row < tl_grid_rows(grid); row++) {
            draw_row(&table, row);
        }
        tl_pdf_space(pdf, 8);
    }
    free(table.sizes);
}
