/* A table for people to read, on screen or on paper. Cells go in row by row. */
#ifndef TL_REPORT_PAGE_GRID_H
#define TL_REPORT_PAGE_GRID_H

#include "base/names.h"
#include "report/page/look.h"

typedef struct {
    const char *title;
    bool numeric;  /* set to the right, and sorted by `key` */
    bool optional; /* left out when all its cells are empty */
} tl_grid_column;

/* Any string may be NULL. */
typedef struct {
    const char *text;
    const char *note;   /* a quieter second line */
    const char *link;   /* on screen */
    const char *levels; /* a small bar chart instead of the text: a digit, 0 to 9, for each bar */
    int64_t key;        /* where it is not 0, the screen sorts by it */
    tl_tone tone;
    bool badge;
} tl_page_cell;

/* Start from TL_GRID(columns). Running out of memory sets `failed`, which writers pass on. */
typedef struct {
    const tl_grid_column *columns;
    size_t column_count;
    bool searchable; /* the screen offers sorting and filtering */
    TL_ARRAY(tl_page_cell) cells;
    tl_names strings;
    bool failed;
} tl_grid;

#define TL_GRID(fixed_columns)                                                                     \
    ((tl_grid){.columns = (fixed_columns), .column_count = TL_COUNT(fixed_columns)})

#define TL_SEARCHABLE_GRID(fixed_columns)                                                          \
    ((tl_grid){                                                                                    \
        .columns = (fixed_columns), .column_count = TL_COUNT(fixed_columns), .searchable = true})

/* These copy their strings. */
void tl_grid_add(tl_grid *grid, tl_page_cell cell);
void tl_grid_text(tl_grid *grid, const char *format, ...) TL_PRINTF(2, 3);
void tl_grid_duration(tl_grid *grid, int64_t seconds); /* empty for 0 */
void tl_grid_count(tl_grid *grid, int64_t count);      /* empty for 0 */

size_t tl_grid_rows(const tl_grid *grid);

/* Its strings are never NULL. */
const tl_page_cell *tl_grid_cell(const tl_grid *grid, size_t row, size_t column);
bool tl_grid_shows(const tl_grid *grid, size_t column);

void tl_grid_free(tl_grid *grid);

#endif
