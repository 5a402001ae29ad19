#include "read/pass.h"

#include <inttypes.h>

enum {
    /* So many rows in one minute were once a log of seconds. */
    ROWS_THAT_NEED_SECONDS = 4
};

/* One row being read. Below, `why` continues a sentence that begins with the culprit's cell. */
typedef struct {
    tl_pass *pass;
    tl_cell cells[TL_COLUMN_ROLES];
    tl_column_role culprit;
    tl_log_row *entry;
} row_reading;

static void pick_cells(const tl_layout *layout, const tl_row *row, tl_cell *cells) {
    const size_t spilt = row->count > layout->width ? row->count - layout->width : 0;
    for (size_t role = 0; role < TL_COLUMN_ROLES; role++) {
        const size_t index = layout->columns[role].index;
        const bool shifted = index != TL_NO_COLUMN && index > layout->spilling;
        cells[role] = tl_row_cell(row, index + (shifted ? spilt : 0));
    }
}

/* Two stray quotes make one cell of all the rows between them. */
static bool swallows_rows(const tl_layout *layout, const tl_row *row) {
    const size_t time_column = layout->columns[tl_layout_first_time(layout)].index;
    tl_cell rest = tl_cell_from(row->raw, tl_first_line(row->raw).length);
    size_t lines_like_rows = 0;
    for (tl_cell line; (line = tl_first_line(rest)).length > 0;
         rest = tl_cell_from(rest, line.length)) {
        size_t column = 0;
        bool has_digit = false;
        for (size_t i = 0; i < line.length; i++) {
            column += line.text[i] == layout->separator;
            has_digit = has_digit || (column == time_column && tl_is_digit(line.text[i]));
        }
        lines_like_rows += column + 1 >= layout->width && has_digit;
    }
    return lines_like_rows > 0;
}

static bool is_in_use(const tl_layout *layout, size_t column, tl_column_role below) {
    for (tl_column_role role = 0; role < below; role++) {
        if (layout->columns[role].index == column) {
            return true;
        }
    }
    return false;
}

/* Empty cells at the end are harmless unless they show that a comma has shifted the others. */
static bool has_harmless_excess(const tl_heading *heading, const tl_row *row) {
    const tl_layout *layout = &heading->layout;
    for (size_t i = layout->width; i < row->count; i++) {
        if (row->cells[i].length > 0) {
            return layout->spilling != TL_NO_COLUMN;
        }
    }
    return layout->spilling != TL_NO_COLUMN || row->count == heading->first_row_width ||
           is_in_use(layout, layout->width - 1, TL_COLUMN_ROLES);
}

static bool lacks_needed_cell(const tl_layout *layout, const tl_row *row) {
    for (tl_column_role role = 0; role <= TL_COLUMN_ACTIVITY; role++) {
        if (role != TL_COLUMN_ODOMETER && tl_layout_has(layout, role) &&
            layout->columns[role].index >= row->count) {
            return true;
        }
    }
    return false;
}

static bool check_shape(const tl_heading *heading, const tl_row *row, tl_error *why) {
    const tl_layout *layout = &heading->layout;
    const char *cure = NULL;
    if (row->open_quote || (row->lines > 1 && swallows_rows(layout, row))) {
        return tl_fail(why, TL_ERROR_INPUT,
                       "a quote in '%s' is not closed before the next row; close or remove it",
                       tl_cell_shown(tl_cell_trim(tl_first_line(row->raw))).text);
    }
    if (row->count > layout->width && !has_harmless_excess(heading, row)) {
        cure = "put quotes round a cell that holds the separator, as a decimal comma may";
    } else if (row->count < layout->width && lacks_needed_cell(layout, row)) {
        cure = "complete or remove it";
    }
    return cure == NULL ||
           tl_fail(why, TL_ERROR_INPUT, "the row '%s' has %zu column%s, not %zu; %s",
                   tl_cell_shown(tl_cell_trim(row->raw)).text, row->count,
                   row->count == 1 ? "" : "s", layout->width, cure);
}

/* Gives whether the date came from another column. With --start, "100000" is no time of day. */
static bool parse_time(const tl_pass *pass, const tl_cell *cells, tl_column_role role,
                       tl_written_time *written, bool *paired) {
    const tl_layout *layout = &pass->heading.layout;
    const tl_column_role date = tl_layout_date_role(layout, role);
    *paired =
        tl_layout_has(layout, date) &&
        (!pass->reading->has_start || memchr(cells[role].text, ':', cells[role].length) != NULL) &&
        tl_parse_date_and_clock(cells[date], cells[role], written);
    return *paired || tl_parse_written_time(cells[role], written);
}

static tl_row_result check_span(tl_pass *pass, lt_timestamp time, tl_error *why) {
    tl_hindsight *known = pass->known;
    if (known->anchor_line != 0 && !tl_pass_spans(pass, time)) {
        if (++pass->rows_out_of_span <= 2 * pass->row_count + 2 || known->anchor_moved) {
            return tl_refuse(TL_ROW_BAD, why,
                             "is more than the limit of %d years from line %" PRIu64
                             " (%s); correct the wrong one, or split the file",
                             TL_MAX_SPAN_YEARS, known->anchor_line,
                             tl_timestamp_label(pass->reading->leaps, known->anchor).text);
        }
        known->anchor_moved = true;
        known->anchor = time;
        known->anchor_line = pass->rows.line;
        return TL_ROW_READ_AGAIN;
    }
    if (known->anchor_line == 0) {
        known->anchor = time;
        known->anchor_line = pass->rows.line;
    }
    return TL_ROW_READ;
}

static tl_row_result place_time(row_reading *row, tl_column_role date_role,
                                const tl_written_time *written, tl_moment *moment, tl_error *why) {
    tl_pass *pass = row->pass;
    const tl_time_result result = tl_timing_read(&pass->timing, written, moment, why);
    if (result == TL_TIME_READ) {
        return check_span(pass, moment->instant, why);
    }
    if (date_role != row->culprit) {
        tl_error_set(why, TL_ERROR_INPUT, "on '%s' %s", tl_cell_shown(row->cells[date_role]).text,
                     why->message);
    }
    if (result == TL_TIME_OPEN_ORDER && !pass->known->dates_surveyed) {
        return TL_ROW_NEEDS_SURVEY;
    }
    return result == TL_TIME_BAD ? TL_ROW_BAD : TL_ROW_REFUSED;
}

static tl_row_result read_time(row_reading *row, tl_column_role role, tl_written_time *written,
                               tl_moment *moment, tl_error *why) {
    const tl_layout *layout = &row->pass->heading.layout;
    const tl_column_role date_role = tl_layout_date_role(layout, role);
    bool paired = false;
    row->culprit = role;
    if (!parse_time(row->pass, row->cells, role, written, &paired)) {
        return tl_refuse(TL_ROW_BAD, why, "is not a time; write it like 2025-03-03T06:00:00Z");
    }
    if (!written->is_count && !written->has_date && tl_layout_has(layout, date_role)) {
        row->culprit = date_role;
        return tl_refuse(
            TL_ROW_BAD, why,
            "is not a date alone; write it like 2025-03-03, or give its column as --time-column");
    }
    if (!written->is_count && !(written->has_date && written->has_clock)) {
        return tl_refuse(TL_ROW_BAD, why, "has no %s; add it, or name its column with --%s-column",
                         written->has_date ? "time of day" : "date",
                         written->has_date ? tl_column_role_name(role) : "date");
    }
    return place_time(row, paired ? date_role : role, written, moment, why);
}

static tl_row_result find_party(row_reading *row, tl_error *why) {
    return tl_parties_find(&row->pass->parties, &row->pass->heading.layout, row->cells,
                           &row->entry->party, &row->culprit, why);
}

static bool settle_hour(const row_reading *row, const int64_t *previous, tl_moment *moment) {
    return tl_repeated_hours_place(&row->pass->known->hours,
                                   &row->entry->party->driver.lane->visitor, previous,
                                   row->entry->place.first_line, moment);
}

static const int64_t *previous_time(const tl_lane *lane) {
    return lane->first_line != 0 ? &lane->last : NULL;
}

/* A spreadsheet drops the seconds when it saves a log; each minute would then go to its most
 * active row. */
static bool has_lost_seconds(const tl_log_row *entry) {
    tl_lane *lane = entry->party->driver.lane;
    const tl_sample *sample = &entry->party->driver.samples[tl_motion_at(entry->speed)];
    if (entry->written.is_count || entry->written.has_seconds) {
        return false;
    }
    if (lane->sample == NULL || lane->last != entry->place.time.seconds) {
        lane->coarse.rows = 1;
        lane->coarse.disagree = false;
        return false;
    }
    lane->coarse.disagree |= lane->sample->state.activity != sample->state.activity;
    return ++lane->coarse.rows >= ROWS_THAT_NEED_SECONDS && lane->coarse.disagree;
}

static tl_row_result read_sample(row_reading *row, tl_error *why) {
    tl_pass *pass = row->pass;
    tl_log_row *entry = row->entry;
    tl_moment moment;
    const tl_cell speed = row->cells[TL_COLUMN_SPEED];
    entry->speed = tl_read_speed(speed, pass->heading.layout.speed_unit, &pass->saw_bare_speed);
    tl_row_result result = read_time(row, TL_COLUMN_TIME, &entry->written, &moment, why);
    if (result != TL_ROW_READ) {
        return result;
    }
    row->culprit = TL_COLUMN_SPEED;
    if (entry->speed == TL_SPEED_UNREADABLE) {
        return tl_refuse(TL_ROW_BAD, why,
                         "is not a speed; write a number, or leave the cell empty");
    }
    if ((result = find_party(row, why)) != TL_ROW_READ) {
        return result;
    }
    if (!settle_hour(row, previous_time(entry->party->driver.lane), &moment)) {
        return tl_no_memory_for_row(why);
    }
    entry->end = entry->place.time = moment.instant;
    entry->place.millisecond = moment.millisecond;
    if (has_lost_seconds(entry)) {
        row->culprit = TL_COLUMN_TIME;
        return tl_refuse(TL_ROW_REFUSED, why,
                         "has no seconds, and the rows of that minute differ; export the log with "
                         "seconds, which a spreadsheet drops when it saves one");
    }
    if (entry->speed == TL_SPEED_IMPOSSIBLE) {
        if (pass->impossible_speeds.count == 0) {
            pass->first_impossible_speed = tl_cell_shown(speed);
        }
        tl_tally_add(&pass->impossible_speeds, entry->place.first_line);
        entry->speed = TL_SPEED_MISSING;
    }
    return tl_read_if_memory(
        tl_parties_add(&pass->parties, entry->party, entry->place, entry->speed), why);
}

/* "22:00" to "06:00" under one date ends on the next day. */
static tl_row_result read_end(row_reading *row, const tl_moment *start, tl_written_time *written,
                              tl_moment *end, tl_error *why) {
    const tl_layout *layout = &row->pass->heading.layout;
    const tl_row_result result = read_time(row, TL_COLUMN_END, written, end, why);
    bool paired = false;
    if (result != TL_ROW_READ || end->instant.seconds + end->repeat >= start->instant.seconds ||
        tl_layout_has(layout, TL_COLUMN_END_DATE) ||
        !parse_time(row->pass, row->cells, TL_COLUMN_END, written, &paired) || !paired) {
        return result;
    }
    written->days_later = 1;
    return place_time(row, tl_layout_date_role(layout, TL_COLUMN_END), written, end, why);
}

/* The end was read in the start's zone. That stands if its own header gives the same instant. */
static tl_row_result check_end_zone(row_reading *row, const tl_written_time *written,
                                    const tl_moment *end, tl_error *why) {
    const tl_end_zone *zone = &row->pass->heading.layout.end_zone;
    if (!zone->stated || written->is_count || written->has_offset) {
        return TL_ROW_READ;
    }
    tl_timing own = row->pass->timing;
    own.remark = zone->remark;
    tl_moment stated;
    if (!zone->unconfirmed && tl_timing_read(&own, written, &stated, why) == TL_TIME_READ &&
        stated.instant.seconds == end->instant.seconds) {
        return TL_ROW_READ;
    }
    row->culprit = TL_COLUMN_END;
    return tl_refuse(TL_ROW_REFUSED, why,
                     "is, by its header, not in the same zone as the start; export both in one, "
                     "and name it in both headers");
}

static bool add_to_seat(const row_reading *row, const tl_row_seat *seat, bool decided) {
    return seat->lane == NULL ||
           tl_lane_add_interval(seat->lane, &seat->samples[TL_MOTION_UNKNOWN].state,
                                row->entry->place, row->entry->end, decided,
                                row->pass->reading->leaps);
}

static tl_row_result read_interval(row_reading *row, tl_error *why) {
    tl_log_row *entry = row->entry;
    tl_written_time written_end;
    tl_moment start;
    tl_moment end;
    tl_row_result result = read_time(row, TL_COLUMN_START, &entry->written, &start, why);
    result = result != TL_ROW_READ ? result : read_end(row, &start, &written_end, &end, why);
    result = result != TL_ROW_READ ? result : check_end_zone(row, &written_end, &end, why);
    result = result != TL_ROW_READ ? result : find_party(row, why);
    if (result != TL_ROW_READ) {
        return result;
    }
    if (!settle_hour(row, previous_time(entry->party->driver.lane), &start) ||
        !settle_hour(row, &start.instant.seconds, &end)) {
        return tl_no_memory_for_row(why);
    }
    const int64_t leeway = row->pass->known->hours.settled ? 0 : end.repeat;
    if (end.instant.seconds + leeway < start.instant.seconds) {
        row->culprit = TL_COLUMN_END;
        return tl_refuse(TL_ROW_BAD, why, "is before the start, '%s'; correct one of them",
                         tl_cell_shown(row->cells[TL_COLUMN_START]).text);
    }
    entry->place.time = start.instant;
    entry->end.seconds = tl_max(end.instant.seconds, start.instant.seconds);
    if (entry->end.seconds == start.instant.seconds) {
        tl_tally_add(&row->pass->empty_intervals, entry->place.first_line);
    }
    const bool decided = !entry->written.is_count && !entry->written.has_seconds &&
                         !written_end.is_count && !written_end.has_seconds;
    row->pass->saw_decided_minutes |= decided;
    return tl_read_if_memory(add_to_seat(row, &entry->party->driver, decided) &&
                                 add_to_seat(row, &entry->party->co_driver, decided),
                             why);
}

/* Other exporters have a column of that name too, so any other value is let be. */
static void read_signature(tl_pass *pass, const tl_row *row, const tl_log_row *entry) {
    if (tl_word_position("invalid", tl_row_cell(row, pass->heading.layout.signature)) < 0) {
        return;
    }
    const tl_time start = lt_unix_from_timestamp(pass->reading->leaps, entry->place.time).seconds;
    const tl_time end = lt_unix_from_timestamp(pass->reading->leaps, entry->end).seconds;
    tl_lane *lane = entry->party->driver.lane;
    lane->invalid_from = lane->invalid_to == 0 ? start : tl_min(lane->invalid_from, start);
    lane->invalid_to = tl_max(lane->invalid_to, end);
    tl_tally_add(&pass->invalid_signatures, entry->place.first_line);
}

bool tl_pass_add_odometer(const tl_pass *pass, tl_gauge *gauge, lt_timestamp time, tl_cell cell) {
    const tl_layout *layout = &pass->heading.layout;
    const int64_t metres = tl_read_distance(tl_cell_trim(cell), layout->odometer_unit_mm,
                                            layout->separator == ';' ? ',' : '.');
    return metres < 0 || tl_gauge_add_odometer(gauge, time, metres);
}

tl_row_result tl_pass_read_row(tl_pass *pass, const tl_row *row, tl_log_row *entry, tl_error *why) {
    const tl_layout *layout = &pass->heading.layout;
    const uint64_t line = pass->rows.line;
    if (!check_shape(&pass->heading, row, why)) {
        return TL_ROW_BAD;
    }
    *entry = (tl_log_row){.place = {.first_line = line, .last_line = line + row->lines - 1},
                          .speed = TL_SPEED_MISSING};
    row_reading reading = {.pass = pass, .entry = entry};
    pick_cells(layout, row, reading.cells);
    const tl_row_result result =
        layout->intervals ? read_interval(&reading, why) : read_sample(&reading, why);
    if (result == TL_ROW_BAD || (result == TL_ROW_REFUSED && why->kind == TL_ERROR_INPUT)) {
        return tl_refuse(result, why, "%s: '%s' %s",
                         tl_column_label_of(&layout->columns[reading.culprit]).text,
                         tl_cell_shown(reading.cells[reading.culprit]).text, why->message);
    }
    if (result != TL_ROW_READ) {
        return result;
    }
    pass->row_count++;
    read_signature(pass, row, entry);
    if (row->count < layout->width) {
        tl_tally_add(&pass->short_rows, line);
    }
    tl_gauge *gauge = entry->party->gauge;
    return tl_read_if_memory(
        gauge == NULL ||
            tl_pass_add_odometer(pass, gauge, entry->place.time, reading.cells[TL_COLUMN_ODOMETER]),
        why);
}

void tl_pass_survey_row(tl_pass *pass, const tl_row *row) {
    static const tl_column_role roles[] = {TL_COLUMN_TIME, TL_COLUMN_START, TL_COLUMN_END};
    const tl_layout *layout = &pass->heading.layout;
    tl_cell cells[TL_COLUMN_ROLES];
    pick_cells(layout, row, cells);
    for (size_t i = 0; i < TL_COUNT(roles); i++) {
        tl_written_time written;
        bool paired = false;
        if (tl_layout_has(layout, roles[i]) &&
            parse_time(pass, cells, roles[i], &written, &paired) && written.has_clock) {
            tl_timing_narrow(&pass->timing, &written.date);
        }
    }
}
