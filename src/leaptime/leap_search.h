/* Finds how many leap seconds lie before an instant. */
#ifndef LEAPTIME_LEAP_SEARCH_H
#define LEAPTIME_LEAP_SEARCH_H

#include "civil.h"

#include <leaptime/leap_table.h>

/* A hint stands for 97 days, so real leaps never share one, and the hints reach
 * from 1970 to 2106. */
#define SECONDS_PER_HINT INT64_C(8388608)

/* The number of edges at or before `count`. The hint only saves time: the loops
 * find the answer from any start. */
static inline int32_t edges_passed(const lt_leap_table *table, const int64_t *edges,
                                   int64_t count) {
    const uint64_t hinted = (uint64_t)clamp64(count, 0, (LT_LEAP_HINTS - 1) * SECONDS_PER_HINT);
    int32_t passed = table->hint[hinted / SECONDS_PER_HINT];
    while (passed < table->count && edges[passed] <= count) {
        passed++;
    }
    while (passed > 0 && edges[passed - 1] > count) {
        passed--;
    }
    return passed;
}

/* The leap that follows the Unix second `count` at once: 1, -1 or none, 0. */
static inline int32_t step_after(const lt_leap_table *table, int32_t passed, int64_t count) {
    if (table->unix_edge[passed] == count + 1 && passed < table->count) {
        return table->offset[passed + 1] - table->offset[passed];
    }
    return 0;
}

#endif
