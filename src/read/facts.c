#include <inttypes.h>

#include "read/summary.h"

#define add_fact(pass, ...) tl_fleet_add_fact((pass)->parties.fleet, 0, __VA_ARGS__)

static const char *separator_name(const char *separator) {
    static const char *const names[] = {"comma", "semicolon", "tab", "bar"};
    static const char usual[] = ",;\t|";
    const char *found = strchr(usual, *separator);
    return found != NULL ? names[found - usual] : separator;
}

static bool add_text_facts(const tl_pass *pass) {
    const tl_stream *stream = pass->rows.stream;
    const char *page = pass->parties.code_page;
    const char separator[] = {pass->heading.layout.separator, '\0'};
    const uint64_t header_line = pass->heading.header_line;
    return (!stream->gzip || add_fact(pass, "compression", "gzip")) &&
           add_fact(pass, "encoding", "%s", page != NULL ? page : stream->form) &&
           add_fact(pass, "separator", "%s", separator_name(separator)) &&
           (header_line == 0 ? add_fact(pass, "header", "none")
            : pass->heading_count == 1
                ? add_fact(pass, "header", "line %" PRIu64, header_line)
                : add_fact(pass, "header", "line %" PRIu64 ", the last of %" PRIu64, header_line,
                           pass->heading_count));
}

static bool add_column_facts(const tl_pass *pass) {
    const tl_layout *layout = &pass->heading.layout;
    size_t used = 0;
    bool done = add_fact(pass, "form", "%s",
                         !layout->intervals          ? "samples"
                         : pass->saw_decided_minutes ? "intervals of decided minutes"
                                                     : "intervals");
    for (tl_column_role role = 0; done && role < TL_COLUMN_ROLES; role++) {
        if (tl_layout_has(layout, role)) {
            used++;
            done = add_fact(pass, tl_column_role_name(role), "%s",
                            tl_column_label_of(&layout->columns[role]).text);
        }
    }
    if (done && layout->signature != TL_NO_COLUMN) {
        used++;
        done = add_fact(pass, "signature_column", "%zu", layout->signature + 1);
    }
    return done &&
           (used >= layout->width || add_fact(pass, "unused_columns", "%zu", layout->width - used));
}

static bool add_unit_fact(const tl_pass *pass) {
    static const char *const origins[] = {
        [TL_UNIT_ASSUMED] = "assumed",
        [TL_UNIT_FROM_HEADER] = "from the header",
        [TL_UNIT_FROM_OPTION] = "from --speed-unit",
        [TL_UNIT_OVERRULED] = "from --speed-unit",
    };
    const tl_layout *layout = &pass->heading.layout;
    if (!tl_layout_has(layout, TL_COLUMN_SPEED)) {
        return true;
    }
    return pass->saw_bare_speed || layout->unit_origin != TL_UNIT_ASSUMED
               ? add_fact(pass, "speed_unit", "%s (%s)", tl_speed_unit_name(layout->speed_unit),
                          origins[layout->unit_origin])
               : add_fact(pass, "speed_unit", "in the cells");
}

static bool add_time_facts(const tl_pass *pass) {
    const tl_reading *reading = pass->reading;
    const tl_timing *timing = &pass->timing;
    const tl_date_order order = tl_timing_order(timing);
    bool done = true;
    if (timing->saw_no_zone) {
        done = add_fact(pass, "zone", "%s (%s)", tl_zone_name(reading->zone),
                        reading->has_zone ? "from --input-zone" : "assumed");
    } else if (timing->saw_offset) {
        done = add_fact(pass, "zone", "UTC or an offset, as the file states");
    }
    if (done && timing->saw_count) {
        done = reading->has_start
                   ? add_fact(pass, "timescale", "counted from %s",
                              tl_timestamp_label(reading->leaps, reading->start).text)
                   : add_fact(pass, "timescale", "%s", tl_timescale_name(reading->timescale));
    }
    return done &&
           (!timing->saw_open_form || order == TL_DATE_ORDER_COUNT ||
            add_fact(pass, "date_order", "%s (from %s)", tl_date_order_name(order),
                     reading->date_orders == TL_ANY_DATE_ORDER ? "the dates" : "--date-order"));
}

static const char *row_order(const tl_parties *parties) {
    uint64_t forward = 0;
    uint64_t back = 0;
    for (size_t i = 0; i < parties->lanes.count; i++) {
        const tl_lane *lane = parties->lanes.items[i];
        if (!tl_lane_is_ordered(lane)) {
            return "shuffled";
        }
        forward += lane->forward.count;
        back += lane->back.count;
    }
    return back > forward ? "newest first" : "oldest first";
}

/* From the first recorded second to the end of the last, on the calendar's clock. */
static void widen_span(const tl_track *track, const lt_leap_table *leaps, tl_period *span) {
    for (size_t i = 0; i < track->stretches.count; i++) {
        const tl_stretch *stretch = &track->stretches.items[i];
        span->start = tl_min(span->start, lt_unix_from_timestamp(leaps, stretch->first).seconds);
        span->end = tl_max(span->end, lt_unix_from_timestamp(leaps, stretch->last).seconds + 1);
    }
    for (size_t i = 0; i < track->records.count; i++) {
        span->start = tl_min(span->start, track->records.items[i].period.start);
        span->end = tl_max(span->end, track->records.items[i].period.end);
    }
}

static bool add_content_facts(const tl_pass *pass) {
    const tl_fleet *fleet = pass->parties.fleet;
    tl_period span = {.start = TL_TIME_MAX, .end = TL_TIME_MIN};
    size_t drivers = 0;
    for (size_t i = 0; i < fleet->tracks.count; i++) {
        widen_span(fleet->tracks.items[i], pass->reading->leaps, &span);
        drivers += fleet->tracks.items[i]->driver[0] != '\0';
    }
    return (pass->heading.layout.intervals ||
            add_fact(pass, "row_order", "%s", row_order(&pass->parties))) &&
           add_fact(pass, "drivers", "%zu", drivers) &&
           (span.start > span.end ||
            add_fact(pass, "span", "%s to %s", tl_second_label(span.start).text,
                     tl_second_label(span.end).text));
}

bool tl_add_facts(const tl_pass *pass) {
    tl_text options = {0};
    tl_reading_describe(pass->reading, pass->parties.used_driver_option,
                        pass->parties.used_vehicle_option, &options);
    const bool done = !options.failed && add_text_facts(pass) && add_column_facts(pass) &&
                      add_unit_fact(pass) && add_time_facts(pass) && add_content_facts(pass) &&
                      add_fact(pass, TL_FACT_OPTIONS, "%s", tl_text_string(&options));
    tl_text_free(&options);
    return done;
}
