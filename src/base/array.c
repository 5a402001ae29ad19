#include "base/array.h"

void *tl_array_grow(void *items, size_t *capacity, size_t wanted, size_t item_size) {
    if (items != NULL && wanted <= *capacity) {
        return items;
    }
    if (wanted > SIZE_MAX / 4 / item_size) {
        return items;
    }
    size_t roomier = *capacity + *capacity / 2 + 4;
    if (roomier < wanted) {
        roomier = wanted;
    }
    void *grown = realloc(items, roomier * item_size);
    if (grown == NULL) {
        return items;
    }
    *capacity = roomier;
    return grown;
}

void tl_array_sort(void *items, size_t count, size_t item_size,
                   int (*compare)(const void *, const void *)) {
    const char *bytes = items;
    for (size_t i = 1; i < count; i++) {
        if (compare(bytes + (i - 1) * item_size, bytes + i * item_size) > 0) {
            qsort(items, count, item_size, compare);
            return;
        }
    }
}
