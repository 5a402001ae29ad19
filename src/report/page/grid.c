#include "report/page/grid.h"

#include "report/page/words.h"

static const char *keep(tl_grid *grid, const char *string) {
    const char *kept = string == NULL ? "" : tl_names_add(&grid->strings, string);
    grid->failed |= kept == NULL;
    return kept == NULL ? "" : kept;
}

void tl_grid_add(tl_grid *grid, tl_page_cell cell) {
    cell.text = keep(grid, cell.text);
    cell.note = keep(grid, cell.note);
    cell.link = keep(grid, cell.link);
    cell.levels = keep(grid, cell.levels);
    grid->failed |= !TL_PUSH(&grid->cells, cell);
}

void tl_grid_text(tl_grid *grid, const char *format, ...) {
    tl_text text = {0};
    va_list arguments;
    va_start(arguments, format);
    tl_text_vprintf(&text, format, arguments);
    va_end(arguments);
    tl_grid_add(grid, (tl_page_cell){.text = tl_text_string(&text)});
    grid->failed |= text.failed;
    tl_text_free(&text);
}

void tl_grid_duration(tl_grid *grid, int64_t seconds) {
    const tl_label label = tl_duration_label(seconds);
    tl_grid_add(grid, (tl_page_cell){.text = seconds == 0 ? "" : label.text, .key = seconds});
}

void tl_grid_count(tl_grid *grid, int64_t count) {
    const tl_label label = tl_number_text(count);
    tl_grid_add(grid, (tl_page_cell){.text = count == 0 ? "" : label.text, .key = count});
}

size_t tl_grid_rows(const tl_grid *grid) {
    return grid->cells.count / grid->column_count;
}

const tl_page_cell *tl_grid_cell(const tl_grid *grid, size_t row, size_t column) {
    return &grid->cells.items[row * grid->column_count + column];
}

bool tl_grid_shows(const tl_grid *grid, size_t column) {
    bool shown = !grid->columns[column].optional;
    for (size_t row = 0; !shown && row < tl_grid_rows(grid); row++) {
        const tl_page_cell *cell = tl_grid_cell(grid, row, column);
        shown = cell->text[0] != '\0' || cell->note[0] != '\0';
    }
    return shown;
}

void tl_grid_free(tl_grid *grid) {
    TL_ARRAY_FREE(&grid->cells);
    tl_names_free(&grid->strings);
}
