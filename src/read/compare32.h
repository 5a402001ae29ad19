/* The fast path's one vector operation, for each set of instructions: bit i of the result tells
 * whether a[i] equals b[i], for 32 bytes. */
#ifndef TL_READ_COMPARE32_H
#define TL_READ_COMPARE32_H

#include <glib.h>
#include <stdint.h>
#include <string.h>

typedef uint32_t (*tl_compare32)(const char *a, const char *b);

/* Eight bytes, with the first in the lowest place. */
static inline uint64_t tl_load8(const char *bytes) {
    uint64_t word = 0;
    memcpy(&word, bytes, sizeof word);
    return GUINT64_FROM_LE(word);
}

static inline uint32_t tl_compare32_portable(const char *a, const char *b) {
    const uint64_t low_bits = UINT64_C(0x7F7F7F7F7F7F7F7F);
    uint32_t equal = 0;
    for (unsigned i = 0; i < 32; i += 8) {
        const uint64_t difference = tl_load8(a + i) ^ tl_load8(b + i);
        /* The top bit of each byte that is zero; the product gathers those in the top byte. */
        const uint64_t tops = ~(((difference & low_bits) + low_bits) | difference | low_bits);
        equal |= (uint32_t)(tops * UINT64_C(0x0002040810204081) >> 56) << i;
    }
    return equal;
}

#ifdef __x86_64__
#include <immintrin.h>

#define TL_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))

static inline uint32_t tl_compare16_sse2(const char *a, const char *b) {
    return (uint32_t)_mm_movemask_epi8(
        _mm_cmpeq_epi8(_mm_loadu_si128((const void *)a), _mm_loadu_si128((const void *)b)));
}

static inline uint32_t tl_compare32_sse2(const char *a, const char *b) {
    return tl_compare16_sse2(a, b) | tl_compare16_sse2(a + 16, b + 16) << 16;
}

TL_AVX2 static inline uint32_t tl_compare32_avx2(const char *a, const char *b) {
    return (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(_mm256_loadu_si256((const void *)a),
                                                            _mm256_loadu_si256((const void *)b)));
}
#endif

#endif
