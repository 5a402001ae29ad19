/* One page or PDF of a report while it is written, and the wording that they share. */
#ifndef TL_REPORT_VIEWS_VIEW_H
#define TL_REPORT_VIEWS_VIEW_H

#include "report/document.h"
#include "report/model/model.h"
#include "report/page/dates.h"

typedef enum {
    TL_PAGE_OVERVIEW,
    TL_PAGE_FINDINGS,
    TL_PAGE_VEHICLES,
    TL_PAGE_DATA,
    TL_PAGE_DRIVER /* in a subfolder, and no tab of its own */
} tl_page;

/* Of the pages before TL_PAGE_DRIVER: each one's tab and file. */
extern const tl_link tl_fleet_pages[TL_PAGE_DRIVER];

#define TL_FLEET_PDF "fleet.pdf"

typedef struct {
    tl_document document;
    const tl_report *report;
    const tl_zone *zone;
    tl_page page;
} tl_view;

tl_view tl_view_of(const tl_report *report, tl_page page, tl_medium medium);

/* The masthead. `driver` is NULL on the fleet's pages. */
void tl_view_begin(tl_view *view, const char *kind, const tl_driver_report *driver);

/* How many of a list's `count` items to show. If it is too long to be of use, this says that the
 * `which` ones ("first", "gravest") are shown and that `file` has all. */
size_t tl_cut_list(tl_view *view, size_t count, const char *which, const char *file);

/* As tl_put_table, but cut short in that way. */
void tl_put_long_table(tl_view *view, tl_grid *grid, const char *file);

/* The strings below last as long as the view. */
const char *tl_view_label(tl_view *view, tl_label label);
const char *tl_view_duration(tl_view *view, int64_t seconds);
const char *tl_view_number(tl_view *view, int64_t number);
const char *tl_view_counted(tl_view *view, int64_t number, const char *noun);
const char *tl_view_distance(tl_view *view, int64_t metres);          /* 1,234 km */
const char *tl_view_dates(tl_view *view, tl_time start, tl_time end); /* 3 Mar to 9 Mar 2025 */
const char *tl_capitalised(tl_view *view, const char *text);

/* "Mon 3 Mar 07:00", with the year unless the report ends in it; and the same twice. */
const char *tl_view_moment(tl_view *view, tl_time time);
const char *tl_view_span(tl_view *view, tl_time start, tl_time end);

/* A link to a file of the report, or to a place on a driver's page (`anchor` may be NULL). */
const char *tl_view_link(tl_view *view, const char *file);
const char *tl_driver_link(tl_view *view, const tl_driver_report *driver, const char *anchor);

tl_page_cell tl_driver_cell(tl_view *view, const char *id);
tl_page_cell tl_span_cell(tl_view *view, tl_time start, tl_time end);

#endif
