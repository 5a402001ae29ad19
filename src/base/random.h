/* Seeded numbers that are the same on every machine (SplitMix64). Not for keys. */
#ifndef TL_BASE_RANDOM_H
#define TL_BASE_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t state; /* start it at the seed */
} tl_random;

static inline uint64_t tl_random_next(tl_random *random) {
    random->state += UINT64_C(0x9E3779B97F4A7C15);
    uint64_t mixed = random->state;
    mixed = (mixed ^ (mixed >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    mixed = (mixed ^ (mixed >> 27)) * UINT64_C(0x94D049BB133111EB);
    return mixed ^ (mixed >> 31);
}

/* Both ends included. */
static inline int64_t tl_random_between(tl_random *random, int64_t low, int64_t high) {
    return low + (int64_t)(tl_random_next(random) % (uint64_t)(high - low + 1));
}

static inline bool tl_random_chance(tl_random *random, int percent) {
    return tl_random_between(random, 0, 99) < percent;
}

#endif
