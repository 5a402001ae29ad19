/* The settings in force, at the end of every page and PDF. */
#include <string.h>

#include "report/context.h"
#include "report/views/sections.h"

static int64_t drivers_with_own_settings(const tl_report *report, const char *fleet_settings) {
    int64_t count = 0;
    tl_text own = {0};
    for (size_t i = 0; i < report->drivers.count; i++) {
        tl_text_clear(&own);
        tl_describe_settings(report->analysis->settings, report->drivers.items[i].driver->id, ", ",
                             &own);
        count += strcmp(tl_text_string(&own), fleet_settings) != 0;
    }
    tl_text_free(&own);
    return count;
}

static void put_settings_explained(tl_view *view) {
    static const tl_grid_column columns[] = {
        {.title = "Setting"}, {.title = "Value"}, {.title = "Meaning"}};
    tl_grid grid = TL_GRID(columns);
    const tl_option *option = NULL;
    for (size_t i = 0; (option = tl_verdict_option(i)) != NULL; i++) {
        const char *value = tl_own_setting(view->report->analysis->settings, NULL, option);
        const bool is_default =
            value == NULL || (option->fallback != NULL && strcmp(value, option->fallback) == 0);
        tl_grid_text(&grid, "%s", option->name);
        tl_grid_add(&grid, (tl_page_cell){.text = value,
                                          .tone = is_default ? TL_TONE_PLAIN : TL_TONE_NOTE,
                                          .badge = !is_default});
        tl_grid_text(&grid, "%s", tl_capitalised(view, option->help));
    }
    tl_put_table(&view->document, &grid);
}

void tl_put_settings(tl_view *view, const tl_driver_report *driver) {
    tl_document *document = &view->document;
    const tl_analysis *analysis = view->report->analysis;
    tl_text text = {0};
    tl_describe_settings(analysis->settings, driver != NULL ? driver->driver->id : NULL, ", ",
                         &text);
    const int64_t others =
        driver == NULL ? drivers_with_own_settings(view->report, tl_text_string(&text)) : 0;
    if (others > 0) {
        tl_text_printf(&text, ". Other settings apply to %s; each driver's page gives them",
                       tl_counted(others, "driver").text);
    }
    const char *settings = tl_keep(document, &text);
    if (document->medium == TL_ON_SCREEN) {
        tl_put_section(document, "settings", "Settings in force");
        tl_put_text(document, TL_TONE_MUTED, tl_say(document, "%s.", settings));
        if (view->page == TL_PAGE_DATA) {
            put_settings_explained(view);
        } else {
            const tl_link link = {"What these mean", tl_view_link(view, "data.html#settings"),
                                  false};
            tl_put_links(document, &link, 1);
        }
    } else if (document->pdf != NULL) {
        tl_pdf_space(document->pdf, 10);
        tl_pdf_paragraph(document->pdf, TL_TYPE_TINY, TL_TONE_MUTED,
                         tl_say(document,
                                "Settings in force: %s. Durations are hours:minutes. This is an "
                                "analysis of the records given, not legal advice.",
                                settings));
    }
}
