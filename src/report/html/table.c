#include <inttypes.h>
#include <string.h>

#include "report/html/html.h"

static void add_levels(tl_template *page, const char *levels) {
    tl_template_put(page, "levels",
                    TL_SLOTS({"width", tl_label_of("%zu", 4 * strlen(levels)).text}));
    for (size_t i = 0; levels[i] != '\0'; i++) {
        if (levels[i] != '0') {
            tl_template_put(page, "level",
                            TL_SLOTS({"x", tl_label_of("%zu", 4 * i).text},
                                     {"height", tl_label_of("%d", 2 * (levels[i] - '0')).text}));
        }
    }
    tl_template_resume(page, NULL);
}

static void add_cell(tl_template *page, const tl_grid *grid, size_t row, size_t column) {
    const tl_page_cell *cell = tl_grid_cell(grid, row, column);
    const tl_label key = tl_label_of("%" PRId64, cell->key);
    const bool is_short = strlen(cell->text) <= 28 && strlen(cell->note) <= 28;
    const bool has_levels = tl_has_text(cell->levels);
    const bool is_badge = cell->badge && tl_has_text(cell->text);
    const char *tone = cell->tone != TL_TONE_PLAIN ? tl_tone_looks[cell->tone].name : NULL;
    tl_template_put(page, "cell",
                    TL_SLOTS({"fit", grid->columns[column].numeric ? "numeric"
                                     : is_short                    ? "short"
                                                                   : "long"},
                             {"key", grid->searchable && cell->key != 0 ? key.text : NULL},
                             {"link", cell->link}, {"tone", is_badge ? NULL : tone},
                             {"badge", is_badge ? tl_tone_looks[cell->tone].name : NULL},
                             {"text", has_levels ? NULL : cell->text}));
    if (has_levels) {
        add_levels(page, cell->levels);
    }
    tl_template_resume(page, TL_SLOTS({"note", cell->note}));
}

void tl_html_table(tl_html *html, const tl_grid *grid) {
    tl_template *page = &html->page;
    bool *shown = calloc(grid->column_count, sizeof *shown);
    page->output.failed |= shown == NULL || grid->failed;
    if (shown == NULL || tl_grid_rows(grid) == 0) {
        free(shown);
        return;
    }
    tl_template_put(page, "table",
                    TL_SLOTS({"searchable", grid->searchable ? "searchable" : NULL}));
    for (size_t column = 0; column < grid->column_count; column++) {
        shown[column] = tl_grid_shows(grid, column);
        if (shown[column]) {
            tl_template_put(page, "column",
                            TL_SLOTS({"title", grid->columns[column].title},
                                     {"numeric", grid->columns[column].numeric ? "numeric" : ""}));
        }
    }
    tl_template_resume(page, NULL);
    for (size_t row = 0; row < tl_grid_rows(grid); row++) {
        tl_template_put(page, "row", NULL);
        for (size_t column = 0; column < grid->column_count; column++) {
            if (shown[column]) {
                add_cell(page, grid, row, column);
            }
        }
        tl_template_resume(page, NULL);
    }
    tl_template_resume(page, NULL);
    free(shown);
}
