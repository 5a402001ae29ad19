/* The parts of a report's pages. Each serves the screen and paper alike. */
#ifndef TL_REPORT_VIEWS_SECTIONS_H
#define TL_REPORT_VIEWS_SECTIONS_H

#include "report/views/view.h"

/* Whole pages, without the masthead. */
void tl_put_overview(tl_view *view);
void tl_put_fleet_findings(tl_view *view);
void tl_put_vehicles(tl_view *view);
void tl_put_data_quality(tl_view *view);
void tl_put_driver(tl_view *view, const tl_driver_report *driver);
void tl_put_letter(tl_view *view, const tl_driver_report *driver); /* on paper only */

/* What may make the rest of a page wrong. */
void tl_put_fleet_alerts(tl_view *view);
void tl_put_driver_alerts(tl_view *view, const tl_driver_report *driver);

/* Where `driver` may be NULL, that stands for the fleet. */
void tl_put_settings(tl_view *view, const tl_driver_report *driver);
void tl_put_annotations(tl_view *view, const tl_driver_report *driver);
void tl_put_deadlines(tl_view *view, const tl_driver_report *driver);
void tl_put_incidents(tl_view *view, const tl_driver_report *driver);

void tl_put_vehicle_headlines(tl_view *view);
void tl_put_trends(tl_view *view);
void tl_put_coverage(tl_view *view);

void tl_put_driver_findings(tl_view *view, const tl_driver_report *driver);
void tl_put_driver_sources(tl_view *view, const tl_driver_report *driver);
void tl_put_driver_legend(tl_view *view, const tl_driver_report *driver);
void tl_put_days(tl_view *view, const tl_driver_report *driver);
void tl_put_day(tl_view *view, const tl_driver_report *driver, const tl_day *day);
void tl_put_hours_left(tl_view *view, const tl_driver_report *driver);
void tl_put_weeks(tl_view *view, const tl_driver_report *driver);
void tl_put_ledger(tl_view *view, const tl_driver_report *driver);
void tl_put_shifts(tl_view *view, const tl_driver_report *driver);

/* The first four headline figures of the fleet and of a driver. */
enum {
    TL_TALLY_TILES = 4
};
void tl_tally_tiles(tl_view *view, const tl_tally *tally, const char *link,
                    tl_tile tiles[TL_TALLY_TILES]);

#endif
