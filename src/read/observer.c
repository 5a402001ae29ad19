#include "read/observer.h"

static bool show(tl_log *log, tl_observed_row row, tl_error *error) {
    if (row.heading) {
        row.driver = row.co_driver = row.vehicle = "";
        row.speed = TL_NO_SPEED;
    }
    log->observer_failed = !log->observe(log->observer_context, &row, error);
    return !log->observer_failed;
}

static bool show_directive(tl_log *log, const char *key, const char *value, tl_error *error) {
    char line[320];
    g_snprintf(line, sizeof line, TL_DIRECTIVE "%s=%s\n", key, value);
    return show(log, (tl_observed_row){.heading = true, .raw = line, .raw_size = strlen(line)},
                error);
}

/* What was learnt from other rows than one driver's goes into directives. */
bool tl_show_heading(tl_log *log, const tl_pass *pass, tl_error *error) {
    const tl_heading *heading = &pass->heading;
    const tl_date_order order = tl_timing_order(&pass->timing);
    char activity[24] = "none";
    if (tl_layout_has(&heading->layout, TL_COLUMN_ACTIVITY)) {
        g_snprintf(activity, sizeof activity, "%zu",
                   heading->layout.columns[TL_COLUMN_ACTIVITY].index + 1);
    }
    bool done =
        (order == TL_DATE_ORDER_COUNT || pass->reading->date_orders != TL_ANY_DATE_ORDER ||
         show_directive(log, "date-order", tl_date_order_name(order), error)) &&
        (!heading->chosen_by_cells || show_directive(log, "activity-column", activity, error));
    for (size_t i = 0; done && i < heading->telling_count; i++) {
        const tl_line_span span = heading->telling[i];
        const uint64_t line = pass->rows.line + span.lines_before;
        done = show(log,
                    (tl_observed_row){.heading = true,
                                      .first_line = line,
                                      .last_line = line + span.lines - 1,
                                      .raw = pass->rows.window + pass->rows.at + span.offset,
                                      .raw_size = span.size},
                    error);
    }
    return done;
}

bool tl_show_row(tl_log *log, const tl_row *row, const tl_log_row *entry, tl_error *error) {
    const tl_party *party = entry->party;
    return show(
        log,
        (tl_observed_row){
            .first_line = entry->place.first_line,
            .last_line = entry->place.last_line,
            .raw = row->raw.text,
            .raw_size = row->raw.length,
            .driver = party->driver.lane->track->driver,
            .co_driver = party->co_driver.stated ? party->co_driver.lane->track->driver : "",
            .vehicle = party->driver.samples[0].state.vehicle,
            .time = entry->place.time,
            .end = entry->end,
            .speed = entry->speed,
        },
        error);
}
