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
