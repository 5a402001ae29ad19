/* A growing string. A zeroed one is empty. Running out of memory sets `failed` and turns later
 * appends into nothing, so one check at the end is enough. */
#ifndef TL_BASE_TEXT_H
#define TL_BASE_TEXT_H

#include <stdarg.h>
#include <stddef.h>

#include "base/error.h"

typedef struct {
    char *bytes;
    size_t length, capacity;
    bool failed;
} tl_text;

void tl_text_append(tl_text *text, const void *bytes, size_t length);
void tl_text_add(tl_text *text, const char *string);
void tl_text_printf(tl_text *text, const char *format, ...) TL_PRINTF(2, 3);
void tl_text_vprintf(tl_text *text, const char *format, va_list arguments) TL_PRINTF(2, 0);

/* Appends users' text as valid UTF-8 that is safe on a terminal: bad bytes, control characters
 * and marks that reverse the writing direction become U+FFFD. */
void tl_text_add_printable(tl_text *text, const char *string);

/* Never NULL. Valid until the next change. */
const char *tl_text_string(const tl_text *text);

/* Hands the string to the caller to free, and empties `text`. NULL if memory ran out. */
TL_MUST_CHECK char *tl_text_take(tl_text *text);

void tl_text_clear(tl_text *text);
void tl_text_free(tl_text *text);

/* A new string for the caller to free, or NULL. */
TL_MUST_CHECK char *tl_format(const char *format, ...) TL_PRINTF(1, 2);

#endif
