#include "read/first_rows.h"

#include "read/remarks.h"

enum {
    ROWS_LOOKED_AT = 50
};

static tl_cell cell_of(const tl_layout *layout, const tl_row *row, tl_column_role role) {
    return tl_row_cell(row, layout->columns[role].index);
}

tl_row_signs tl_row_signs_of(const tl_reading *reading, const tl_layout *layout,
                             const tl_row *row) {
    const tl_cell time = cell_of(layout, row, tl_layout_first_time(layout));
    const tl_cell word = cell_of(layout, row, TL_COLUMN_ACTIVITY);
    tl_written_time written;
    tl_activity activity;
    bool bare = false;
    tl_row_signs signs = {
        .has_time = time.length > 0 && tl_parse_written_time(time, &written),
        .has_value = tl_read_speed(cell_of(layout, row, TL_COLUMN_SPEED), TL_KMH, &bare) >= 0 ||
                     (word.length > 0 &&
                      tl_activity_of(&reading->vocabulary, word, &activity) != TL_WORD_UNKNOWN),
    };
    signs.time_like = signs.has_time || (time.length > 0 && tl_is_digit(time.text[0]));
    return signs;
}

/* Words such as "error" and "unknown" tell nothing, and count for neither. */
typedef struct {
    size_t activities, others;
} word_count;

static void count_word(const tl_reading *reading, tl_cell cell, word_count *count) {
    tl_activity activity = TL_UNKNOWN;
    if (!tl_cell_is_missing(cell)) {
        const tl_word_kind kind = tl_activity_of(&reading->vocabulary, cell, &activity);
        count->activities += kind == TL_WORD_KNOWN && activity != TL_UNKNOWN;
        count->others += kind == TL_WORD_UNKNOWN;
    }
}

/* Without a speed, a vague column is all that the log can mean. */
static bool choose_vague(tl_heading *heading, const word_count *counts, tl_error *why) {
    tl_layout *layout = &heading->layout;
    tl_named_column fitting[TL_MAX_VAGUE_COLUMNS];
    size_t count = 0;
    for (size_t i = 0; i < layout->vague_count; i++) {
        if (counts[i].activities > counts[i].others) {
            fitting[count++] = layout->vague[i];
        } else if (counts[i].others == 0 || counts[i].activities > 0) {
            heading->suspected = layout->vague[i];
        }
    }
    if (count == 0 && !tl_layout_has(layout, TL_COLUMN_SPEED)) {
        count = layout->vague_count;
        memcpy(fitting, layout->vague, count * sizeof *fitting);
    }
    heading->chosen_by_cells = layout->vague_count > 0;
    if (count == 1) {
        layout->columns[TL_COLUMN_ACTIVITY] = fitting[0];
        heading->suspected.index = TL_NO_COLUMN;
    }
    return count <= 1 || tl_fail_for_tie(TL_COLUMN_ACTIVITY, fitting, count, why);
}

/* A log that is read by its speed alone may have its activities under a name that no table has. */
static void suspect_unnamed(const tl_reading *reading, const tl_row *row, tl_heading *heading) {
    const tl_layout *layout = &heading->layout;
    if (tl_layout_has(layout, TL_COLUMN_ACTIVITY) || layout->vague_count > 0 ||
        reading->columns[TL_COLUMN_ACTIVITY] != NULL) {
        return;
    }
    for (size_t i = 0; i < row->count; i++) {
        word_count count = {0};
        count_word(reading, row->cells[i], &count);
        if (count.activities > 0) {
            heading->suspected.index = i;
        }
    }
}

/* It may as well name the shift, so it earns a notice and no refusal. */
static void suspect_half_day(const tl_row *row, tl_heading *heading) {
    const tl_layout *layout = &heading->layout;
    const tl_folded time = tl_cell_fold(cell_of(layout, row, tl_layout_first_time(layout)), NULL);
    if (strstr(time.text, "am") != NULL || strstr(time.text, "pm") != NULL) {
        return;
    }
    for (size_t i = 0; i < row->count; i++) {
        if (row->cells[i].length <= strlen("a.m.") &&
            i != layout->columns[TL_COLUMN_DRIVER].index &&
            tl_word_position("am pm", tl_cell_of(tl_cell_fold(row->cells[i], NULL).text)) >= 0) {
            heading->half_day_column = i;
        }
    }
}

static bool has_only_units(const tl_row *row) {
    for (size_t i = 0; i < row->count; i++) {
        if (!tl_cell_is_missing(row->cells[i]) &&
            tl_word_position("s ms utc km m", tl_cell_of(tl_cell_fold(row->cells[i], NULL).text)) <
                0) {
            return false;
        }
    }
    return row->filled > 0;
}

static bool read_units(const tl_reading *reading, const tl_row *row, tl_layout *layout) {
    const tl_cell cell = cell_of(layout, row, TL_COLUMN_SPEED);
    const tl_speed_unit unit = tl_speed_unit_named(tl_cell_fold(cell, NULL).text);
    if (unit == TL_NO_UNIT ? !has_only_units(row)
                           : tl_row_signs_of(reading, layout, row).time_like) {
        return false;
    }
    if (unit != TL_NO_UNIT) {
        tl_layout_set_speed_unit(layout, reading, unit);
    }
    const int64_t mm =
        tl_distance_unit_named(tl_cell_fold(cell_of(layout, row, TL_COLUMN_ODOMETER), NULL).text);
    layout->odometer_unit_mm = mm != 0 ? mm : layout->odometer_unit_mm;
    const tl_folded time_unit = tl_cell_fold(cell_of(layout, row, TL_COLUMN_TIME), NULL);
    layout->remark.milliseconds |= strcmp(time_unit.text, "ms") == 0;
    return true;
}

bool tl_look_at_first_rows(const tl_reading *reading, tl_rows *rows, tl_heading *heading,
                           tl_line_span *units, tl_error *why) {
    tl_layout *layout = &heading->layout;
    word_count counts[TL_MAX_VAGUE_COLUMNS] = {{0}};
    const size_t wanted = layout->vague_count > 0 ? ROWS_LOOKED_AT : 1;
    size_t offset = heading->whole.size;
    tl_row row = {.lines = 1};
    *units = (tl_line_span){0};
    for (size_t seen = 0; seen < wanted && row.lines > 0 && offset <= TL_MAX_LOOK_AHEAD;
         offset += row.raw.length) {
        if (!tl_rows_peek(rows, offset, layout->separator, &row, why)) {
            /* A row beyond a limit is refused when its turn comes, under its own line number. */
            if (rows->broken || why->kind != TL_ERROR_INPUT) {
                return false;
            }
            break;
        }
        if (offset == heading->whole.size && read_units(reading, &row, layout)) {
            *units = (tl_line_span){offset, row.raw.length, heading->whole.lines, row.lines};
        } else if (row.filled > 0 && seen++ == 0) {
            heading->first_row_width = row.count;
            suspect_unnamed(reading, &row, heading);
            suspect_half_day(&row, heading);
        }
        for (size_t i = 0; seen > 0 && i < layout->vague_count; i++) {
            count_word(reading, tl_row_cell(&row, layout->vague[i].index), &counts[i]);
        }
    }
    return choose_vague(heading, counts, why);
}
