/* A set of strings that owns them and numbers them in order of arrival. A zeroed set is empty.
 * Equal strings get the same address, which holds until the set is freed. */
#ifndef TL_BASE_NAMES_H
#define TL_BASE_NAMES_H

#include <stdarg.h>

#include "base/array.h"
#include "base/error.h"

typedef struct {
    TL_ARRAY(char *) strings;
    size_t *slots; /* hash table of 1 + a string's number; 0 is free */
    size_t slot_count;
} tl_names;

#define TL_NO_NAME SIZE_MAX

/* The string's number, adding it if it is new; TL_NO_NAME when memory runs out. */
TL_MUST_CHECK size_t tl_names_number(tl_names *names, const char *string);

/* The same without adding; TL_NO_NAME if it is not in the set. */
size_t tl_names_find(const tl_names *names, const char *string);

/* The set's own copy; NULL when memory runs out. */
TL_MUST_CHECK const char *tl_names_add(tl_names *names, const char *string);
TL_MUST_CHECK const char *tl_names_printf(tl_names *names, const char *format, ...) TL_PRINTF(2, 3);
TL_MUST_CHECK const char *tl_names_vprintf(tl_names *names, const char *format, va_list arguments)
    TL_PRINTF(2, 0);

void tl_names_free(tl_names *names);

#endif
