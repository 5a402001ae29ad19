#ifndef TL_DOWNLOAD_BYTES_H
#define TL_DOWNLOAD_BYTES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Borrowed bytes. `at` is NULL where there is no such thing. */
typedef struct {
    const uint8_t *at;
    size_t size;
} tl_bytes;

/* `size` is at most 4. */
static inline uint32_t tl_big_endian(const uint8_t *at, size_t size) {
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++) {
        value = value << 8 | at[i];
    }
    return value;
}

/* True of no bytes at all. */
static inline bool tl_bytes_all(tl_bytes bytes, uint8_t value) {
    for (size_t i = 0; i < bytes.size; i++) {
        if (bytes.at[i] != value) {
            return false;
        }
    }
    return true;
}

/* Absent, never written (00) or not known (FF). */
static inline bool tl_bytes_blank(tl_bytes bytes) {
    return tl_bytes_all(bytes, 0) || tl_bytes_all(bytes, 0xFF);
}

#endif
