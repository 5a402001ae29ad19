/* Growable arrays. A zeroed array is empty. The macros evaluate `array` more than once. */
#ifndef TL_BASE_ARRAY_H
#define TL_BASE_ARRAY_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#include <tacholog/api.h>

#define TL_COUNT(fixed_array) (sizeof(fixed_array) / sizeof((fixed_array)[0]))

#define TL_ARRAY(type)                                                                             \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type */                              \
        size_t count, capacity;                                                                    \
    }

/* Makes room for `extra` more items. False when memory runs out; the array is then unchanged. */
#define TL_RESERVE(array, extra)                                                                   \
    ((array)->items = tl_array_grow((array)->items, &(array)->capacity, (array)->count + (extra),  \
                                    sizeof *(array)->items),                                       \
     (array)->items != NULL && (array)->capacity >= (array)->count + (extra))

/* Appends a value. False when memory runs out. */
#define TL_PUSH(array, ...)                                                                        \
    (TL_RESERVE(array, 1) && ((array)->items[(array)->count] = (__VA_ARGS__), ++(array)->count))

#define TL_LAST(array) ((array)->items[(array)->count - 1])

#define TL_SORT(array, compare)                                                                    \
    tl_array_sort((array)->items, (array)->count, sizeof *(array)->items, compare)

#define TL_ARRAY_FREE(array)                                                                       \
    (free((array)->items), (array)->items = NULL, (array)->count = (array)->capacity = 0)

/* Returns the items, moved if need be; on failure they and *capacity stay as they were. */
TL_MUST_CHECK void *tl_array_grow(void *items, size_t *capacity, size_t wanted, size_t item_size);

/* qsort, after one pass that finds the many arrays which are in order already. */
void tl_array_sort(void *items, size_t count, size_t item_size,
                   int (*compare)(const void *, const void *));

static inline int64_t tl_min(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static inline int64_t tl_max(int64_t a, int64_t b) {
    return a > b ? a : b;
}

/* -1, 0 or 1, for comparison functions. */
static inline int tl_order(int64_t a, int64_t b) {
    return (a > b) - (a < b);
}

#endif
