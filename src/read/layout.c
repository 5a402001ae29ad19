#include "read/layout.h"

#include <glib.h>

#include "read/remarks.h"

enum {
    MOST_RIVALS = 4
};

/* The columns that fit one role best. */
typedef struct {
    tl_fit fit;
    size_t count;
    size_t columns[MOST_RIVALS];
} contest;

typedef struct {
    const tl_reading *reading;
    const char *const *wanted;
    const tl_row *row;
    tl_layout *layout;
    contest roles[TL_COLUMN_ROLES];
} matching;

tl_column_label tl_column_label_of(const tl_named_column *column) {
    tl_column_label label;
    g_snprintf(label.text, sizeof label.text,
               column->header.text[0] != '\0' ? "column %zu (%s)" : "column %zu%s",
               column->index + 1, column->header.text);
    return label;
}

bool tl_fail_for_tie(tl_column_role role, const tl_named_column *columns, size_t count,
                     tl_error *why) {
    tl_error_set(why, TL_ERROR_INPUT, "%s", tl_column_label_of(&columns[0]).text);
    for (size_t i = 1; i < count; i++) {
        tl_error_set(why, TL_ERROR_INPUT, "%s%s%s", why->message, i + 1 < count ? ", " : " and ",
                     tl_column_label_of(&columns[i]).text);
    }
    const char *option = tl_column_option_name(role);
    return tl_fail(why, TL_ERROR_INPUT, "%s fit the %s equally well; choose one %s%s", why->message,
                   tl_column_role_name(role),
                   option != NULL ? "with --" : "under [columns] in the settings file",
                   option != NULL ? option : "");
}

tl_column_role tl_layout_date_role(const tl_layout *layout, tl_column_role time_role) {
    if (time_role == TL_COLUMN_END && tl_layout_has(layout, TL_COLUMN_END_DATE)) {
        return TL_COLUMN_END_DATE;
    }
    return time_role != TL_COLUMN_TIME && tl_layout_has(layout, TL_COLUMN_START_DATE)
               ? TL_COLUMN_START_DATE
               : TL_COLUMN_DATE;
}

static tl_named_column column_at(const matching *match, size_t index) {
    return (tl_named_column){index, tl_cell_shown(match->row->cells[index])};
}

static void enter(contest *role, tl_fit fit, size_t column) {
    if (fit > role->fit) {
        *role = (contest){.fit = fit};
    }
    if (fit == role->fit && role->count < MOST_RIVALS) {
        role->columns[role->count++] = column;
    }
}

/* A number that is no position in the row may still be a header, as some loggers' are. */
static bool enter_wanted(matching *match, tl_column_role role, tl_error *why) {
    const char *wanted = match->wanted[role];
    const tl_row *row = match->row;
    guint64 position = 0;
    if (row->count > 0 && g_ascii_string_to_unsigned(wanted, 10, 1, row->count, &position, NULL)) {
        enter(&match->roles[role], TL_FIT_USERS, (size_t)position - 1);
        return true;
    }
    for (size_t i = 0; i < row->count; i++) {
        const tl_cell header = row->cells[i];
        if (header.length > 0 && tl_header_is(&match->reading->vocabulary, header, wanted)) {
            const bool to_the_letter =
                header.length == strlen(wanted) && memcmp(header.text, wanted, header.length) == 0;
            enter(&match->roles[role], to_the_letter ? TL_FIT_SPELT_OUT : TL_FIT_USERS, i);
            match->layout->named |= 1U << role;
        }
    }
    return match->roles[role].count > 0 ||
           tl_fail(why, TL_ERROR_INPUT, "there is no column '%s'; correct --%s", wanted,
                   tl_column_option_name(role));
}

static bool is_spoken_for(const matching *match, size_t column) {
    for (size_t role = 0; role < TL_COLUMN_ROLES; role++) {
        const contest *entered = &match->roles[role];
        if (match->wanted[role] != NULL && entered->count > 0 && entered->columns[0] == column) {
            return true;
        }
    }
    return false;
}

static void enter_by_name(matching *match, size_t column) {
    tl_layout *layout = match->layout;
    const tl_header_meaning meaning =
        tl_header_meaning_of(&match->reading->vocabulary, match->row->cells[column]);
    if (meaning.fit == TL_FIT_NONE) {
        return;
    }
    layout->pages &= meaning.pages;
    layout->named |= 1U << meaning.role;
    if (match->wanted[meaning.role] != NULL || is_spoken_for(match, column)) {
        return;
    }
    if (meaning.fit != TL_FIT_VAGUE) {
        /* "Speed (max)" gives way to "Speed", and "Time (local)" to "Time". */
        const bool lesser = meaning.odd_remark || strcmp(meaning.unit.text, "local") == 0;
        enter(&match->roles[meaning.role], lesser ? MIN(meaning.fit, TL_FIT_SECOND) : meaning.fit,
              column);
    } else if (layout->vague_count < TL_MAX_VAGUE_COLUMNS) {
        layout->vague[layout->vague_count++] = column_at(match, column);
    }
}

static void drop(matching *match, tl_column_role role) {
    match->roles[role] = (contest){0};
}

/* A column that is called a date may hold the time of day as well. */
static void promote_date(matching *match, tl_column_role time_role, tl_column_role date_role) {
    if (match->roles[time_role].count == 0 && match->wanted[time_role] == NULL) {
        match->roles[time_role] = match->roles[date_role];
        match->layout->named |= match->roles[time_role].count > 0 ? 1U << time_role : 0;
        drop(match, date_role);
    }
}

/* Decides between samples and intervals, and drops what the other kind would use. */
static bool choose_kind(matching *match, tl_error *why) {
    const contest *roles = match->roles;
    promote_date(match, TL_COLUMN_START, TL_COLUMN_START_DATE);
    promote_date(match, TL_COLUMN_END, TL_COLUMN_END_DATE);
    const tl_fit as_intervals = roles[TL_COLUMN_START].count == 0 || roles[TL_COLUMN_END].count == 0
                                    ? TL_FIT_NONE
                                    : MAX(roles[TL_COLUMN_START].fit, roles[TL_COLUMN_END].fit);
    const tl_fit as_samples = roles[TL_COLUMN_TIME].fit;
    const bool has_activity = roles[TL_COLUMN_ACTIVITY].count + match->layout->vague_count > 0;
    if (as_intervals == as_samples && as_samples != TL_FIT_NONE && has_activity) {
        const tl_named_column time = column_at(match, roles[TL_COLUMN_TIME].columns[0]);
        const tl_named_column start = column_at(match, roles[TL_COLUMN_START].columns[0]);
        return tl_fail(why, TL_ERROR_INPUT,
                       "%s and %s fit the time equally well; give --time-column for a log of "
                       "samples, or --start-column for one of intervals",
                       tl_column_label_of(&time).text, tl_column_label_of(&start).text);
    }
    match->layout->intervals = as_intervals > as_samples;
    if (match->layout->intervals) {
        drop(match, TL_COLUMN_TIME);
        drop(match, TL_COLUMN_SPEED);
        return true;
    }
    promote_date(match, TL_COLUMN_TIME, TL_COLUMN_DATE);
    for (tl_column_role role = TL_COLUMN_START; role <= TL_COLUMN_END_DATE; role++) {
        drop(match, role);
    }
    return true;
}

static bool check_enough(const tl_layout *layout, bool has_start, tl_error *why) {
    if (!tl_layout_has(layout, tl_layout_first_time(layout))) {
        return tl_fail(why, TL_ERROR_INPUT, "%s",
                       has_start ? "no column is known as the end; name it with --end-column, or "
                                   "for a log of changes give --time-column and --max-gap none"
                                 : "no column is known as the time; name it with --time-column");
    }
    return tl_layout_has(layout, TL_COLUMN_ACTIVITY) || tl_layout_has(layout, TL_COLUMN_SPEED) ||
           layout->vague_count > 0 ||
           tl_fail(why, TL_ERROR_INPUT, "no column is known as the activity%s",
                   layout->intervals ? "; name it with --activity-column"
                                     : " or the speed; name one with --activity-column or "
                                       "--speed-column");
}

static bool check_ties(const matching *match, tl_error *why) {
    for (tl_column_role role = 0; role < TL_COLUMN_ROLES; role++) {
        const contest *entered = &match->roles[role];
        tl_named_column rivals[MOST_RIVALS];
        for (size_t i = 0; entered->count > 1 && i < entered->count; i++) {
            rivals[i] = column_at(match, entered->columns[i]);
        }
        if (entered->count > 1) {
            return tl_fail_for_tie(role, rivals, entered->count, why);
        }
    }
    return true;
}

static bool enter_all(matching *match, tl_error *why) {
    bool found = true;
    for (tl_column_role role = 0; role < TL_COLUMN_ROLES; role++) {
        const char *wanted = match->wanted[role];
        if (wanted != NULL && strcmp(wanted, "none") != 0) {
            found = enter_wanted(match, role, why) && found;
        }
    }
    for (size_t i = 0; i < match->row->count; i++) {
        enter_by_name(match, i);
    }
    return found;
}

tl_header_result tl_layout_from_header(const tl_reading *reading, const char *const *wanted,
                                       const tl_row *row, char separator, tl_layout *layout,
                                       tl_error *why) {
    *layout = (tl_layout){
        .separator = separator,
        .width = row->count,
        .spilling = TL_NO_COLUMN,
        .signature = TL_NO_COLUMN,
        .pages = TL_PAGE_ANY,
    };
    matching match = {.reading = reading, .wanted = wanted, .row = row, .layout = layout};
    const bool found = enter_all(&match, why);
    const bool has_start = match.roles[TL_COLUMN_START].count > 0;
    const bool of_one_kind = found && choose_kind(&match, why);
    for (tl_column_role role = 0; role < TL_COLUMN_ROLES; role++) {
        layout->columns[role] = match.roles[role].count > 0
                                    ? column_at(&match, match.roles[role].columns[0])
                                    : (tl_named_column){.index = TL_NO_COLUMN};
    }
    if (!found || !check_enough(layout, has_start, why)) {
        return TL_HEADER_LACKING;
    }
    layout->vague_count = tl_layout_has(layout, TL_COLUMN_ACTIVITY) ? 0 : layout->vague_count;
    return of_one_kind && check_ties(&match, why) && tl_read_remarks(reading, row, layout, why)
               ? TL_HEADER_CLEAR
               : TL_HEADER_UNCLEAR;
}
