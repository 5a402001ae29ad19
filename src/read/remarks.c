#include "read/remarks.h"

#include <glib.h>

/* What stands in the header's last brackets; empty if it has none. */
static tl_cell bracketed(tl_cell header) {
    size_t start = header.length;
    while (start > 0 && header.text[start - 1] != '(' && header.text[start - 1] != '[') {
        start--;
    }
    size_t end = start;
    while (start > 0 && end < header.length && header.text[end] != ')' && header.text[end] != ']') {
        end++;
    }
    return tl_cell_trim((tl_cell){header.text + start, end - start});
}

static tl_cell header_of(const tl_row *header, const tl_layout *layout, tl_column_role role) {
    return tl_row_cell(header, layout->columns[role].index);
}

static size_t find_header(const tl_reading *reading, const tl_row *header, const char *name) {
    for (size_t i = 0; i < header->count; i++) {
        if (header->cells[i].length == strlen(name) &&
            tl_header_is(&reading->vocabulary, header->cells[i], name)) {
            return i;
        }
    }
    return TL_NO_COLUMN;
}

static bool is_from_traccar(const tl_reading *reading, const tl_row *header) {
    return find_header(reading, header, "fixTime") != TL_NO_COLUMN &&
           (find_header(reading, header, "deviceId") != TL_NO_COLUMN ||
            find_header(reading, header, "protocol") != TL_NO_COLUMN);
}

void tl_layout_set_speed_unit(tl_layout *layout, const tl_reading *reading, tl_speed_unit named) {
    if (reading->speed_unit != TL_NO_UNIT) {
        layout->speed_unit = reading->speed_unit;
        layout->unit_origin = named == TL_NO_UNIT || named == reading->speed_unit
                                  ? TL_UNIT_FROM_OPTION
                                  : TL_UNIT_OVERRULED;
    } else {
        layout->speed_unit = named == TL_NO_UNIT ? TL_KMH : named;
        layout->unit_origin = named == TL_NO_UNIT ? TL_UNIT_ASSUMED : TL_UNIT_FROM_HEADER;
    }
}

/* For a header that no table has, such as "cycMps". Shorter endings would be found by chance. */
static tl_speed_unit unit_at_end(tl_cell header) {
    tl_speed_unit unit = tl_speed_unit_named(tl_cell_fold(bracketed(header), NULL).text);
    const tl_folded folded = tl_cell_fold(header, TL_WESTERN_PAGE);
    for (const char *end = folded.text; unit == TL_NO_UNIT && strlen(end) >= 3; end++) {
        unit =
            strcmp(end, "cmps") == 0 && end > folded.text ? TL_NO_UNIT : tl_speed_unit_named(end);
    }
    return unit;
}

static bool read_speed_unit(const tl_reading *reading, tl_cell header, bool traccar,
                            tl_layout *layout, tl_error *why) {
    const tl_header_meaning meaning = tl_header_meaning_of(&reading->vocabulary, header);
    tl_speed_unit unit = unit_at_end(header);
    if (meaning.role == TL_COLUMN_SPEED && meaning.unit.text[0] != '\0' &&
        (!meaning.odd_remark || unit == TL_NO_UNIT)) {
        unit = tl_speed_unit_named(meaning.unit.text);
    }
    unit = unit == TL_NO_UNIT && traccar && !meaning.odd_remark ? TL_KNOTS : unit;
    tl_layout_set_speed_unit(layout, reading, unit);
    return layout->unit_origin != TL_UNIT_ASSUMED || bracketed(header).length == 0 ||
           tl_fail(why, TL_ERROR_INPUT,
                   "%s: '%s' is not a unit of speed; give one with --speed-unit, or another "
                   "column with --speed-column",
                   tl_column_label_of(&layout->columns[TL_COLUMN_SPEED]).text,
                   tl_cell_shown(bracketed(header)).text);
}

static int64_t odometer_unit_mm(const tl_reading *reading, tl_cell header, bool traccar) {
    const tl_header_meaning meaning = tl_header_meaning_of(&reading->vocabulary, header);
    const tl_cell remark = bracketed(header);
    if (remark.length > 0) {
        return tl_distance_unit_named(tl_cell_fold(remark, NULL).text);
    }
    const char *usual = traccar ? "m" : "km";
    return tl_distance_unit_named(meaning.unit.text[0] != '\0' ? meaning.unit.text : usual);
}

static bool is_zone_name(tl_cell remark) {
    tl_error unused;
    const tl_shown name = tl_cell_shown(remark);
    return strchr(name.text, '/') != NULL && tl_check_zone(name.text, &unused);
}

static bool says_utc(const tl_reading *reading, tl_cell header) {
    const tl_folded unit = tl_header_meaning_of(&reading->vocabulary, header).unit;
    return tl_word_position("utc gmt", tl_cell_of(unit.text)) >= 0;
}

/* "CET" over a column may mean a zone with summer time as well as one offset. */
static bool read_time_remark(const tl_reading *reading, tl_cell header, tl_column_role role,
                             tl_layout *layout, tl_error *why) {
    const tl_folded unit = tl_header_meaning_of(&reading->vocabulary, header).unit;
    const tl_cell remark = bracketed(header);
    int32_t offset = 0;
    const bool has_offset = remark.length > 0 && tl_parse_offset(remark, &offset);
    const bool by_name = offset != 0 && !tl_is_digit(remark.text[remark.length - 1]);
    const char *problem = NULL;
    if (!reading->has_zone && (by_name || is_zone_name(remark))) {
        problem = "names a zone; confirm it with --input-zone and an IANA name";
    } else if (reading->has_start && tl_word_position("min minutes h hours us", remark) >= 0) {
        problem = "is not a unit that --start counts in; give seconds";
    } else if (has_offset ? offset == 0 || !reading->has_zone : says_utc(reading, header)) {
        layout->remark.has_offset = true;
        layout->remark.offset = offset;
    } else if (has_offset && !by_name) {
        layout->remark.offset_overruled = true;
    }
    layout->remark.milliseconds |=
        strcmp(unit.text, "ms") == 0 || tl_word_position("ms", remark) >= 0;
    return problem == NULL || tl_fail(why, TL_ERROR_INPUT, "%s: '%s' %s",
                                      tl_column_label_of(&layout->columns[role]).text,
                                      tl_cell_shown(remark).text, problem);
}

/* The start's header speaks for both times, so the end's zone is only kept to be held against it.
 */
static bool read_end_remark(const tl_reading *reading, tl_cell header, tl_layout *layout,
                            tl_error *why) {
    const tl_cell remark = bracketed(header);
    int32_t offset = 0;
    const bool has_offset =
        (remark.length > 0 && tl_parse_offset(remark, &offset)) || says_utc(reading, header);
    layout->end_zone =
        (tl_end_zone){.stated = has_offset || is_zone_name(remark),
                      .unconfirmed = !reading->has_zone && is_zone_name(remark),
                      .remark = {.has_offset = has_offset && (offset == 0 || !reading->has_zone),
                                 .offset = offset}};
    tl_layout unused = *layout;
    return layout->end_zone.stated ||
           read_time_remark(reading, header, TL_COLUMN_END, &unused, why);
}

bool tl_read_remarks(const tl_reading *reading, const tl_row *header, tl_layout *layout,
                     tl_error *why) {
    const bool traccar = is_from_traccar(reading, header);
    layout->spilling = traccar ? find_header(reading, header, "address") : TL_NO_COLUMN;
    layout->signature =
        layout->intervals ? find_header(reading, header, "signature") : TL_NO_COLUMN;
    layout->odometer_unit_mm =
        odometer_unit_mm(reading, header_of(header, layout, TL_COLUMN_ODOMETER), traccar);
    const tl_header_meaning activity =
        tl_header_meaning_of(&reading->vocabulary, header_of(header, layout, TL_COLUMN_ACTIVITY));
    layout->promises_codes = strcmp(activity.unit.text, "j1939") == 0;
    const tl_column_role time = tl_layout_first_time(layout);
    const tl_column_role date = tl_layout_date_role(layout, time);
    return read_time_remark(reading, header_of(header, layout, date), date, layout, why) &&
           read_time_remark(reading, header_of(header, layout, time), time, layout, why) &&
           read_end_remark(reading, header_of(header, layout, TL_COLUMN_END), layout, why) &&
           read_speed_unit(reading, header_of(header, layout, TL_COLUMN_SPEED), traccar, layout,
                           why);
}
