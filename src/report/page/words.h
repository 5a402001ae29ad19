/* Small pieces of text for pages. */
#ifndef TL_REPORT_PAGE_WORDS_H
#define TL_REPORT_PAGE_WORDS_H

#include "base/clock.h"
#include "base/text.h"

static inline bool tl_has_text(const char *string) {
    return string != NULL && string[0] != '\0';
}

/* Not for users' text, which it may cut short. */
tl_label tl_label_of(const char *format, ...) TL_PRINTF(1, 2);

tl_label tl_number_text(int64_t number); /* 12,345 */

/* "1 day", "2 days"; for nouns whose plural adds an s. */
tl_label tl_counted(int64_t number, const char *noun);

/* As tl_text_add_printable, but line breaks stay. */
void tl_add_printable_lines(tl_text *text, const char *string);

/* Appends `separator` unless `list` is empty, and then the item. */
void tl_list_add(tl_text *list, const char *separator, const char *format, ...) TL_PRINTF(3, 4);

#endif
