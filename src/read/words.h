/* The built-in names and words. Each entry lists folded words (see cell.h) between spaces. */
#ifndef TL_READ_WORDS_H
#define TL_READ_WORDS_H

#include "read/vocabulary.h"

typedef struct {
    tl_column_role role;
    tl_fit fit;
    unsigned pages;
    const char *words;
    const char *unit; /* that the source of these names documents, or "" */
} tl_header_words;

/* Ends with an entry whose `words` is NULL. */
extern const tl_header_words tl_header_table[];

extern const char *const tl_activity_words[TL_ACTIVITY_COUNT];
extern const char *const tl_slot_words[3];
extern const char *const tl_condition_words[3];
extern const char *const tl_yes_no_words[2];
extern const char tl_total_words[];
extern const char *const tl_month_words[12];

#endif
