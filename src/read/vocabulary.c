#include "read/vocabulary.h"

#include <glib.h>

#include "read/number.h"
#include "read/words.h"

static const char *const role_names[TL_COLUMN_ROLES] = {
    "time",      "date",     "start",  "start_date", "end",      "end_date",
    "speed",     "odometer", "driver", "vehicle",    "activity", "driver2",
    "activity2", "slot",     "crew",   "condition",  "manual",
};

const char *tl_column_role_name(tl_column_role role) {
    return role_names[role];
}

/* A word that is in a table shows by that which code page it is in, so each can be tried. */
static const char *page_to_try(const char *users_page, int attempt) {
    if (users_page != NULL) {
        return attempt == 0 ? users_page : NULL;
    }
    return attempt == 0 ? TL_WESTERN_PAGE : attempt == 1 ? TL_CENTRAL_PAGE : NULL;
}

static int position_in(const char *const *lists, int count, const char *folded) {
    for (int i = 0; i < count; i++) {
        if (tl_word_position(lists[i], tl_cell_of(folded)) >= 0) {
            return i;
        }
    }
    return -1;
}

static int look_up(const char *const *lists, int count, tl_cell cell, const char *users_page) {
    int found = -1;
    const char *page = NULL;
    for (int attempt = 0; found < 0 && (page = page_to_try(users_page, attempt)); attempt++) {
        found = position_in(lists, count, tl_cell_fold(cell, page).text);
    }
    return found;
}

/* What the user says that the cell means, or NULL. */
static const char *users_meaning(const tl_vocabulary *vocabulary, tl_term_kind kind, tl_cell cell) {
    const char *page = NULL;
    for (int attempt = 0;
         vocabulary->terms.count > 0 && (page = page_to_try(vocabulary->code_page, attempt));
         attempt++) {
        const tl_folded folded = tl_cell_fold(cell, page);
        for (size_t i = 0; i < vocabulary->terms.count; i++) {
            const tl_folded_term *term = &vocabulary->terms.items[i];
            if (term->kind == kind && strcmp(term->text.text, folded.text) == 0) {
                return term->meaning.text;
            }
        }
    }
    return NULL;
}

static bool may_follow(tl_column_role role, const char *unit) {
    if (role == TL_COLUMN_SPEED) {
        return tl_speed_unit_named(unit) != TL_NO_UNIT;
    }
    if (role == TL_COLUMN_ODOMETER) {
        return tl_distance_unit_named(unit) != 0;
    }
    return role <= TL_COLUMN_END_DATE &&
           tl_word_position("utc gmt local s sec seconds ms unix epoch iso", tl_cell_of(unit)) >= 0;
}

/* `name` is a table's name, perhaps with a unit after it. */
static tl_header_meaning built_in_meaning(const char *name) {
    tl_header_meaning best = {.fit = TL_FIT_NONE};
    for (const tl_header_words *entry = tl_header_table; entry->words != NULL; entry++) {
        for (const char *word = entry->words;
             g_ascii_isalpha(*name) && (word = strchr(word, *name)) != NULL;) {
            const size_t length = strcspn(word, " ");
            const bool fits = (word == entry->words || word[-1] == ' ') &&
                              strncmp(word, name, length) == 0 &&
                              (name[length] == '\0' || may_follow(entry->role, name + length));
            if (fits && entry->fit > best.fit) {
                best = (tl_header_meaning){entry->role, entry->fit, false, entry->pages, {""}};
                g_strlcpy(best.unit.text, name[length] != '\0' ? name + length : entry->unit,
                          sizeof best.unit.text);
            } else if (fits) {
                best.pages |= entry->pages;
            }
            word += length;
        }
    }
    return best;
}

static tl_header_meaning meaning_in_page(tl_cell header, const char *page) {
    static const char rfms_group[] = "snapshotdata";
    const tl_folded whole = tl_cell_fold(header, page);
    const size_t skipped = g_str_has_prefix(whole.text, rfms_group) ? strlen(rfms_group) : 0;
    tl_header_meaning meaning = built_in_meaning(whole.text + skipped);
    size_t bracket = 0;
    while (bracket < header.length && header.text[bracket] != '(' && header.text[bracket] != '[') {
        bracket++;
    }
    if (meaning.fit == TL_FIT_NONE && bracket < header.length) {
        meaning = built_in_meaning(tl_cell_fold((tl_cell){header.text, bracket}, page).text);
        meaning.odd_remark = true;
    }
    return meaning;
}

tl_header_meaning tl_header_meaning_of(const tl_vocabulary *vocabulary, tl_cell header) {
    tl_header_meaning meaning = {.fit = TL_FIT_NONE};
    const char *users = users_meaning(vocabulary, TL_TERM_COLUMN, header);
    if (users != NULL) {
        meaning = built_in_meaning(users);
        meaning.fit = meaning.fit == TL_FIT_NONE ? TL_FIT_NONE : TL_FIT_USERS;
        meaning.pages = TL_PAGE_ANY;
        return meaning;
    }
    if (header.length == 0 || tl_is_digit(header.text[0])) {
        return meaning;
    }
    const char *page = NULL;
    for (int attempt = 0;
         meaning.fit == TL_FIT_NONE && (page = page_to_try(vocabulary->code_page, attempt));
         attempt++) {
        meaning = meaning_in_page(header, page);
    }
    return meaning;
}

bool tl_header_is(const tl_vocabulary *vocabulary, tl_cell header, const char *text) {
    const tl_folded wanted = tl_cell_fold(tl_cell_of(text), NULL);
    const char *const list = wanted.text;
    return look_up(&list, 1, header, vocabulary->code_page) == 0;
}

/* "3", or "3.0" as a column with empty cells leaves a data frame. */
static tl_cell without_zero_fraction(tl_cell cell) {
    const bool has_one = cell.length == 3 && tl_is_digit(cell.text[0]) &&
                         (cell.text[1] == '.' || cell.text[1] == ',') && cell.text[2] == '0';
    return (tl_cell){cell.text, has_one ? 1 : cell.length};
}

tl_word_kind tl_activity_of(const tl_vocabulary *vocabulary, tl_cell cell, tl_activity *activity) {
    static const tl_activity codes[] = {TL_REST,    TL_AVAILABILITY, TL_WORK,
                                        TL_DRIVING, TL_UNKNOWN,      TL_UNKNOWN};
    cell = without_zero_fraction(cell);
    const char *users = users_meaning(vocabulary, TL_TERM_WORD, cell);
    const int word =
        users != NULL ? position_in(tl_activity_words, TL_ACTIVITY_COUNT, users)
                      : look_up(tl_activity_words, TL_ACTIVITY_COUNT, cell, vocabulary->code_page);
    if (word >= 0) {
        *activity = (tl_activity)word;
        return TL_WORD_KNOWN;
    }
    const int code = tl_word_position("0 1 2 3 6 7", cell);
    if (code >= 0) {
        *activity = codes[code];
        return TL_WORD_CODE;
    }
    return TL_WORD_UNKNOWN;
}

int tl_value_of(tl_column_role role, tl_cell cell) {
    if (tl_cell_is_missing(cell)) {
        return 0;
    }
    cell = without_zero_fraction(cell);
    if (role == TL_COLUMN_SLOT || role == TL_COLUMN_CONDITION) {
        return look_up(role == TL_COLUMN_SLOT ? tl_slot_words : tl_condition_words, 3, cell, NULL);
    }
    return look_up(tl_yes_no_words, 2, cell, NULL);
}

int tl_month_of(tl_cell word) {
    for (int month = 0; month < 12; month++) {
        if (tl_word_position(tl_month_words[month], word) >= 0) {
            return month + 1;
        }
    }
    return look_up(tl_month_words, 12, word, NULL) + 1;
}

static bool check_meaning(const tl_term *term, const char *meaning, tl_error *error) {
    if (term->kind == TL_TERM_WORD) {
        return position_in(tl_activity_words, TL_ACTIVITY_COUNT, meaning) >= 0 ||
               tl_fail(error, TL_ERROR_USAGE,
                       "[words] %s: '%s' is none of driving, work, availability, rest, stopped and "
                       "unknown",
                       term->text, term->meaning);
    }
    if (strcmp(meaning, "ignore") == 0 || built_in_meaning(meaning).fit != TL_FIT_NONE) {
        return true;
    }
    tl_error_set(error, TL_ERROR_USAGE, "[columns] %s: '%s' is none of ignore", term->text,
                 term->meaning);
    for (size_t i = 0; i < TL_COLUMN_ROLES; i++) {
        tl_error_set(error, TL_ERROR_USAGE, "%s, %s", error->message, role_names[i]);
    }
    return false;
}

bool tl_vocabulary_learn(tl_vocabulary *vocabulary, const tl_settings *settings, tl_error *error) {
    for (size_t i = 0; i < settings->terms.count; i++) {
        const tl_term *term = &settings->terms.items[i];
        const tl_folded_term folded = {term->kind, tl_cell_fold(tl_cell_of(term->text), NULL),
                                       tl_cell_fold(tl_cell_of(term->meaning), NULL)};
        const char *earlier = users_meaning(vocabulary, term->kind, tl_cell_of(term->text));
        if (folded.text.text[0] == '\0') {
            return tl_fail(error, TL_ERROR_USAGE, "the term '%s' is empty, too long or not UTF-8",
                           term->text);
        }
        if (earlier != NULL && strcmp(earlier, folded.meaning.text) != 0) {
            return tl_fail(error, TL_ERROR_USAGE, "'%s' is given two meanings, %s and %s",
                           term->text, earlier, term->meaning);
        }
        if (!check_meaning(term, folded.meaning.text, error)) {
            return false;
        }
        if (!TL_PUSH(&vocabulary->terms, folded)) {
            return tl_out_of_memory(error);
        }
    }
    return true;
}
