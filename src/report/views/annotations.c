/* The operator's annotations, for a driver and for the fleet. */
#include "report/views/sections.h"

static void add_annotation_rows(tl_view *view, tl_grid *grid, const tl_driver *driver,
                                bool name_driver) {
    for (size_t i = 0; i < driver->annotations.count; i++) {
        const tl_annotation *annotation = &driver->annotations.items[i];
        if (tl_analysis_shows(view->report->analysis, annotation->start, annotation->end)) {
            tl_grid_add(grid, (tl_page_cell){.text = tl_capitalised(
                                                 view, tl_annotation_kind_name(annotation->kind)),
                                             .tone = TL_TONE_NOTE,
                                             .badge = true});
            tl_grid_add(grid, name_driver ? tl_driver_cell(view, driver->id) : (tl_page_cell){0});
            tl_grid_add(grid, tl_span_cell(view, annotation->start, annotation->end));
            tl_grid_text(grid, "%s", annotation->note);
        }
    }
}

void tl_put_annotations(tl_view *view, const tl_driver_report *driver) {
    static const tl_grid_column columns[] = {{.title = "Kind"},
                                             {.title = "Driver", .optional = true},
                                             {.title = "When"},
                                             {.title = "Note"}};
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    if (driver != NULL) {
        add_annotation_rows(view, &grid, driver->driver, false);
    }
    for (size_t i = 0; driver == NULL && i < view->report->drivers.count; i++) {
        add_annotation_rows(view, &grid, view->report->drivers.items[i].driver, true);
    }
    if (tl_grid_rows(&grid) > 0) {
        tl_put_section(&view->document, "annotations", "Annotations");
        tl_put_text(&view->document, TL_TONE_MUTED,
                    "The operator's statements. They fill time with no record, and never replace "
                    "a recorded activity. A claimed derogation does not remove a finding.");
    }
    tl_put_long_table(view, &grid, "annotations.csv");
}
