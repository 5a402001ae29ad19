/* A driver's page. */
#include "report/views/sections.h"

static void put_files(tl_view *view, const tl_driver_report *driver) {
    tl_document *document = &view->document;
    tl_link links[2];
    size_t count = 0;
    if (tl_has_letter(view->report, driver)) {
        const char *file = tl_say(document, TL_LETTER_PDF, driver->file.text);
        links[count++] = (tl_link){"Infringement letter (PDF)", tl_view_link(view, file), false};
    }
    if (view->report->choices.pdfs == TL_PDFS_ALL) {
        const char *file = tl_say(document, TL_DRIVER_PDF, driver->file.text);
        links[count++] = (tl_link){"This page (PDF)", tl_view_link(view, file), false};
    }
    tl_put_links(document, links, count);
}

void tl_put_driver(tl_view *view, const tl_driver_report *driver) {
    tl_document *document = &view->document;
    put_files(view, driver);
    tl_put_driver_alerts(view, driver);
    tl_tile tiles[TL_TALLY_TILES + 2] = {
        [TL_TALLY_TILES] = {"Driving", tl_view_duration(view, driver->seconds[TL_DRIVING]),
                            tl_say(document, "hours, on %s",
                                   tl_counted(driver->days_driven, "day").text),
                            NULL, TL_TONE_PLAIN},
        {"No record", tl_view_duration(view, driver->seconds[TL_UNKNOWN]), "hours between records",
         NULL, TL_TONE_PLAIN},
    };
    tl_tally_tiles(view, &driver->tally, "#findings", tiles);
    if (tl_was_judged(driver->recorded, &driver->tally)) {
        tl_put_tiles(document, tiles, TL_COUNT(tiles));
    }
    tl_put_driver_findings(view, driver);
    tl_put_hours_left(view, driver);
    tl_put_days(view, driver);
    tl_put_weeks(view, driver);
    tl_put_ledger(view, driver);
    tl_put_shifts(view, driver);
    tl_put_annotations(view, driver);
    tl_put_deadlines(view, driver);
    tl_put_incidents(view, driver);
    tl_put_driver_sources(view, driver);
    tl_put_settings(view, driver);
}
