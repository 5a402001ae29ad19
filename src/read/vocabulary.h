/* What headers and words mean: the built-in tables, and the user's terms over them. */
#ifndef TL_READ_VOCABULARY_H
#define TL_READ_VOCABULARY_H

#include <tacholog/activity.h>

#include "read/cell.h"
#include "settings/settings.h"

/* What a column is for. Those from TL_COLUMN_DRIVER on tell who did what. */
typedef enum {
    TL_COLUMN_TIME,
    TL_COLUMN_DATE,
    TL_COLUMN_START,
    TL_COLUMN_START_DATE,
    TL_COLUMN_END,
    TL_COLUMN_END_DATE,
    TL_COLUMN_SPEED,
    TL_COLUMN_ODOMETER,
    TL_COLUMN_DRIVER,
    TL_COLUMN_VEHICLE,
    TL_COLUMN_ACTIVITY,
    TL_COLUMN_DRIVER2,
    TL_COLUMN_ACTIVITY2,
    TL_COLUMN_SLOT,
    TL_COLUMN_CREW,
    TL_COLUMN_CONDITION,
    TL_COLUMN_MANUAL,
    TL_COLUMN_ROLES
} tl_column_role;

const char *tl_column_role_name(tl_column_role role);

/* How surely a header names its column. */
typedef enum {
    TL_FIT_NONE,
    TL_FIT_VAGUE, /* "status": an activity only if its cells say so */
    TL_FIT_LAST_RESORT,
    TL_FIT_SECOND,
    TL_FIT_USUAL,
    TL_FIT_EXACT,
    TL_FIT_USERS,
    TL_FIT_SPELT_OUT /* by an option, letter for letter */
} tl_fit;

/* The code pages in which a language is saved, as bits. */
enum {
    TL_PAGE_WESTERN = 1,
    TL_PAGE_CENTRAL = 2,
    TL_PAGE_ANY = 3
};

typedef struct {
    tl_column_role role;
    tl_fit fit;
    bool odd_remark; /* it fits only without something in brackets, as "Speed (max)" does */
    unsigned pages;
    tl_folded unit; /* what follows the name or is implied by it, such as "kmh" or "utc" */
} tl_header_meaning;

typedef struct {
    tl_term_kind kind;
    tl_folded text, meaning;
} tl_folded_term;

/* A zeroed one has the built-in words only. */
typedef struct {
    TL_ARRAY(tl_folded_term) terms;
    const char *code_page; /* the user's, or NULL */
} tl_vocabulary;

/* A term whose meaning is unknown, or that has two, is a usage error. */
TL_MUST_CHECK bool tl_vocabulary_learn(tl_vocabulary *vocabulary, const tl_settings *settings,
                                       tl_error *error);

tl_header_meaning tl_header_meaning_of(const tl_vocabulary *vocabulary, tl_cell header);

/* Whether the header is that text, apart from case, accents and punctuation. */
bool tl_header_is(const tl_vocabulary *vocabulary, tl_cell header, const char *text);

typedef enum {
    TL_WORD_UNKNOWN,
    TL_WORD_KNOWN,
    TL_WORD_CODE /* a J1939 working state */
} tl_word_kind;

tl_word_kind tl_activity_of(const tl_vocabulary *vocabulary, tl_cell cell, tl_activity *activity);

/* The value of a slot (0 to 2), condition (tl_condition), crew or manual (0, 1) cell; else -1. */
int tl_value_of(tl_column_role role, tl_cell cell);

/* From 1, or 0 if the word is no month. */
int tl_month_of(tl_cell word);

#endif
