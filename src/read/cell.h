/* The text of one cell. Cells are decoded one by one, and only those that are used, so a stray
 * byte in a column of addresses does no harm. */
#ifndef TL_READ_CELL_H
#define TL_READ_CELL_H

#include <string.h>

#include "base/text.h"

typedef struct {
    const char *text; /* never NULL, and not terminated */
    size_t length;
} tl_cell;

static inline tl_cell tl_cell_of(const char *string) {
    return (tl_cell){string, strlen(string)};
}

static inline tl_cell tl_cell_from(tl_cell cell, size_t offset) {
    return (tl_cell){cell.text + offset, cell.length - offset};
}

static inline bool tl_is_digit(char character) {
    return character >= '0' && character <= '9';
}

/* The size of the padding character that starts the cell, or 0: any space, a NUL, a byte-order mark
 * or DOS's end of file. */
size_t tl_cell_padding(tl_cell cell);
tl_cell tl_cell_trim(tl_cell cell);

/* Empty, "-", "nan", "null", "#N/A" and the like. */
bool tl_cell_is_missing(tl_cell cell);

/* The position of `word` in a list of words that single spaces separate, or -1. */
int tl_word_position(const char *list, tl_cell word);

/* For messages: shortened, and safe to print. */
typedef struct {
    char text[200];
} tl_shown;

tl_shown tl_cell_shown(tl_cell cell);

#define TL_WESTERN_PAGE "windows-1252"
#define TL_CENTRAL_PAGE "windows-1250"

/* Appends the cell as composed UTF-8. What is not UTF-8 already is read in `code_page`, which may
 * be NULL. False if it is neither. */
TL_MUST_CHECK bool tl_cell_decode(tl_cell cell, const char *code_page, tl_text *decoded);

/* Whether both Windows code pages read the cell alike, and as a word in Latin letters. */
bool tl_cell_suits_either_page(tl_cell cell);

/* A word as tables hold it: lower-case letters and digits with no accents. A minus sign in front
 * stays, and so does text that has only symbols. Empty if too long or not decodable. */
typedef struct {
    char text[96];
} tl_folded;

tl_folded tl_cell_fold(tl_cell cell, const char *code_page);

#endif
