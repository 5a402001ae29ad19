#include <inttypes.h>

#include "read/one_driver.h"
#include "read/summary.h"

enum {
    MOST_JUMPS_TOLD = 20,
    /* A longer silence may be a holiday, but is worth a look. */
    LONGEST_UNREMARKED_DAYS = 31
};

/* `line` is 0 for the file as a whole. */
TL_PRINTF(5, 6)
static bool tell(const tl_pass *pass, const char *kind, const char *driver, uint64_t line,
                 const char *format, ...) {
    tl_text text = {0};
    tl_text_printf(&text, line == 0 ? "%s: " : "%s line %" PRIu64 ": ", pass->path, line);
    va_list arguments;
    va_start(arguments, format);
    tl_text_vprintf(&text, format, arguments);
    va_end(arguments);
    const bool done = !text.failed && tl_fleet_add_notice(pass->parties.fleet, kind, 0, driver,
                                                          "%s", tl_text_string(&text));
    tl_text_free(&text);
    return done;
}

static tl_label rows_label(uint64_t count) {
    tl_label label;
    g_snprintf(label.text, sizeof label.text, "%" PRIu64 " row%s", count, count == 1 ? "" : "s");
    return label;
}

static bool tell_of_assumptions(const tl_pass *pass) {
    const tl_layout *layout = &pass->heading.layout;
    const tl_parties *parties = &pass->parties;
    return (!pass->timing.saw_no_zone || pass->reading->has_zone ||
            tell(pass, "assumed_utc", "", 0,
                 "times have no zone and are read as UTC; give --input-zone if they are local")) &&
           (!pass->saw_bare_speed || layout->unit_origin != TL_UNIT_ASSUMED ||
            tell(pass, "assumed_unit", "", 0,
                 "speeds have no unit and are read as km/h; give --speed-unit if they are not")) &&
           (!parties->saw_code || layout->promises_codes ||
            tell(pass, "assumed_codes", "", 0,
                 "activity numbers are read as J1939 states (0 rest, 1 availability, 2 work, "
                 "3 driving); give other meanings under [words] in the settings file")) &&
           (!(parties->used_stand_in || parties->used_vehicle_as_driver) ||
            tell(pass, "assumed_driver", "", 0,
                 "no column names the driver, so the %s's name stands in; give --driver or "
                 "--driver-column",
                 parties->used_stand_in ? "file" : "vehicle")) &&
           (!tl_option_joins_vehicles(parties) ||
            tell(pass, "assumed_driver", pass->reading->driver, 0,
                 "no column names the driver, so the rows of all %zu vehicles count as those of "
                 "'%s'; add --vehicle if only one is the driver's",
                 parties->vehicles.strings.count, pass->reading->driver));
}

static bool tell_of_overruled_headers(const tl_pass *pass) {
    const tl_layout *layout = &pass->heading.layout;
    return (!pass->saw_bare_speed || layout->unit_origin != TL_UNIT_OVERRULED ||
            tell(
                pass, "overruled_unit", "", 0,
                "speeds are read as %s, as --speed-unit says, though the header names another unit",
                tl_speed_unit_name(layout->speed_unit))) &&
           (!pass->timing.saw_no_zone || !layout->remark.offset_overruled ||
            tell(pass, "overruled_zone", "", 0,
                 "times are read in %s, as --input-zone says, and not at the header's offset",
                 tl_zone_name(pass->reading->zone)));
}

static bool tell_of_unused_columns(const tl_pass *pass) {
    const tl_heading *heading = &pass->heading;
    return (heading->suspected.index == TL_NO_COLUMN ||
            tell(pass, "unused_column", "", 0,
                 "%s may hold activities but is not used; give --activity-column if it does",
                 tl_column_label_of(&heading->suspected).text)) &&
           (heading->half_day_column == TL_NO_COLUMN ||
            tell(pass, "unused_column", "", 0,
                 "column %zu holds AM or PM but is not used, and times are read on the 24-hour "
                 "clock; if it belongs to them, export it in the same cell",
                 heading->half_day_column + 1)) &&
           (!pass->parties.saw_nameless_co_driver ||
            tell(pass, "unused_column", "", 0,
                 "%s is not used, since no column names the second driver",
                 tl_column_label_of(&heading->layout.columns[TL_COLUMN_ACTIVITY2]).text));
}

static bool tell_of_rows(const tl_pass *pass) {
    const tl_layout *layout = &pass->heading.layout;
    const tl_rejects *rejects = pass->rejects;
    const tl_row_tally *impossible = &pass->impossible_speeds;
    const tl_row_tally *silent = &pass->parties.silent;
    const tl_row_tally *short_rows = &pass->short_rows;
    return (pass->row_count > 0 || tell(pass, "no_rows", "", 0, "the log has no rows")) &&
           (rejects->rows.count == 0 ||
            tell(pass, "bad_rows", "", rejects->rows.items[0].line, "%s. Skipped as bad: %s%s%s",
                 rejects->rows.items[0].reason, rows_label(rejects->rows.count).text,
                 pass->reading->rejects_path != NULL ? ", listed in " : "",
                 pass->reading->rejects_path != NULL ? pass->reading->rejects_path : "")) &&
           (impossible->count == 0 ||
            tell(pass, "impossible_speed", "", impossible->line,
                 "the speed '%s' is impossible (outside 0 to %d km/h); such speeds count as "
                 "missing, in %s",
                 pass->first_impossible_speed.text, TL_MAX_SPEED_KMH,
                 rows_label(impossible->count).text)) &&
           (silent->count == 0 ||
            tell(pass, "missing_values", "", silent->line,
                 "a row with neither activity nor speed counts as absent; the file has %s like it",
                 rows_label(silent->count).text)) &&
           (!pass->parties.saw_empty_activity ||
            tell(pass, "missing_values", "", 0, "%s has empty cells; %s",
                 tl_column_label_of(&layout->columns[TL_COLUMN_ACTIVITY]).text,
                 tl_layout_has(layout, TL_COLUMN_SPEED) ? "their rows are read by their speed"
                                                        : "their rows record nothing")) &&
           (short_rows->count == 0 ||
            tell(pass, "short_rows", "", short_rows->line,
                 "a row lacks the last columns, which count as empty; the file has %s like it",
                 rows_label(short_rows->count).text));
}

static bool tell_of_intervals(const tl_pass *pass) {
    const tl_row_tally *empty = &pass->empty_intervals;
    const tl_row_tally *invalid = &pass->invalid_signatures;
    return (empty->count == 0 ||
            tell(pass, "empty_interval", "", empty->line,
                 "a row that ends when it starts records nothing (a whole day ends at 24:00); the "
                 "file has %s like it",
                 rows_label(empty->count).text)) &&
           (invalid->count == 0 ||
            tell(pass, "marked_invalid", "", invalid->line,
                 "the signature is given as invalid, so these minutes may come from an altered "
                 "download; they are used all the same. The file has %s like it",
                 rows_label(invalid->count).text));
}

static bool tell_of_jump(const tl_pass *pass, const tl_lane *lane, const tl_steps *jump,
                         uint64_t count) {
    const tl_track *track = lane->track;
    const int64_t seconds = jump->to.seconds - jump->from.seconds;
    tl_label others = {""};
    if (count > 1) {
        g_snprintf(others.text, sizeof others.text, " (the widest of %" PRIu64 ")", count);
    }
    return tell(pass, "clock_jump", track->driver, jump->line,
                "the clock of %s%s jumps %s by %s h, from %s to %s%s; rows count at the times "
                "they state",
                track->driver, track->vehicle, seconds < 0 ? "back" : "forward",
                tl_duration_label(llabs(seconds)).text,
                tl_timestamp_label(pass->reading->leaps, jump->from).text,
                tl_timestamp_label(pass->reading->leaps, jump->to).text, others.text);
}

static bool tell_of_clocks(const tl_pass *pass) {
    bool done = true;
    size_t told = 0;
    for (size_t i = 0; done && told < MOST_JUMPS_TOLD && i < pass->parties.lanes.count; i++) {
        const tl_lane *lane = pass->parties.lanes.items[i];
        const bool newest_first = lane->back.count > lane->forward.count;
        const tl_steps *with = newest_first ? &lane->back : &lane->forward;
        const tl_steps *against = newest_first ? &lane->forward : &lane->back;
        if (tl_lane_is_ordered(lane) && against->count > 0) {
            done = tell_of_jump(pass, lane, against, against->count);
            told++;
        }
        if (done && tl_lane_is_ordered(lane) &&
            llabs(with->to.seconds - with->from.seconds) > LONGEST_UNREMARKED_DAYS * TL_DAY) {
            done = tell_of_jump(pass, lane, with, 1);
            told++;
        }
    }
    return done;
}

static bool tell_of_lanes(const tl_pass *pass) {
    uint64_t steps = 0;
    uint64_t past_gap = 0;
    size_t driverless = 0;
    for (size_t i = 0; i < pass->parties.lanes.count; i++) {
        const tl_lane *lane = pass->parties.lanes.items[i];
        steps += tl_lane_is_ordered(lane) ? lane->forward.count + lane->back.count : 0;
        past_gap += tl_lane_is_ordered(lane) ? lane->steps_past_gap : 0;
        driverless += lane->track->driver[0] == '\0';
    }
    return (2 * past_gap <= steps ||
            tell(pass, "sparse_rows", "", 0,
                 "most rows are more than %" PRId64 " s apart, and the time between them is "
                 "unknown; raise --max-gap, or give none for a log of changes",
                 pass->reading->max_gap)) &&
           (driverless == 0 || !tl_layout_has(&pass->heading.layout, TL_COLUMN_DRIVER) ||
            tell(pass, "no_driver", "", 0, "%s",
                 driverless < pass->parties.lanes.count
                     ? "some rows name no driver; their time is kept under the vehicle and is not "
                       "judged"
                     : "no row names a driver, so nothing is judged; give --driver-column none and "
                       "--driver"));
}

static bool tell_of_ferry_speed(const tl_pass *pass, const tl_track *track) {
    for (size_t i = 0; i < track->stretches.count; i++) {
        const tl_stretch *rows = &track->stretches.items[i];
        const tl_state *state = &rows->sample.state;
        if (state->condition == TL_CONDITION_FERRY && state->activity == TL_DRIVING &&
            rows->sample.basis == TL_BASIS_SPEED) {
            return tell(pass, "ferry_speed", track->driver, rows->origin.first,
                        "movement on a ferry or train counts as driving, since the row has no "
                        "activity; that is wrong if the speed is by satellite and not the wheels'");
        }
    }
    return true;
}

static bool tell_of_ferries(const tl_pass *pass) {
    bool done = true;
    for (size_t i = 0; done && i < pass->parties.lanes.count; i++) {
        done = tell_of_ferry_speed(pass, pass->parties.lanes.items[i]->track);
    }
    return done;
}

bool tl_add_notices(const tl_pass *pass) {
    return tell_of_assumptions(pass) && tell_of_overruled_headers(pass) &&
           tell_of_unused_columns(pass) && tell_of_rows(pass) && tell_of_intervals(pass) &&
           tell_of_clocks(pass) && tell_of_lanes(pass) && tell_of_ferries(pass);
}
