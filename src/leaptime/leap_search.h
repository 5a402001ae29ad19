/* Finds the span of a leap table in which a count lies. Span i follows i leaps: it runs from
 * edge i up to edge i + 1, and the outermost edges are INT64_MIN and INT64_MAX. */
#ifndef LEAPTIME_LEAP_SEARCH_H
#define LEAPTIME_LEAP_SEARCH_H

#include "civil.h"
#include "utc_model.h"

#include <leaptime/leap_table.h>

/* A hint stands for 97 days, so real leaps never share one. Hints reach from 1970 to 2106. */
#define SECONDS_PER_HINT INT64_C(8388608)

/* The fast path, with no branch that depends on the span. It checks its guess, and gives -1
 * for a wrong one and for the seconds beside an edge, which need care. */
/*@ requires valid_table(table);
    requires edges == &table->unix_edge[0] || edges == &table->stamp_edge[0];
    assigns \nothing;
    ensures -1 <= \result <= table->count;
    ensures \result >= 0 ==> 0 <= count < LT_LEAP_HINTS * SECONDS_PER_HINT &&
      edges[\result] < count < edges[\result + 1] - 1; */
static inline int32_t guess_span(const lt_leap_table *table, const int64_t *edges, int64_t count) {
    if (count < 0 || count >= LT_LEAP_HINTS * SECONDS_PER_HINT) {
        return -1;
    }
    const size_t hint = table->hint[count / SECONDS_PER_HINT];
    const size_t span = hint + (edges[hint + 1] <= count);
    return edges[span] < count && count + 1 < edges[span + 1] ? (int32_t)span : -1;
}

/*@ requires valid_table(table) && count < INT64_MAX;
    requires edges == &table->unix_edge[0] || edges == &table->stamp_edge[0];
    assigns \nothing;
    ensures 0 <= \result <= table->count && edges[\result] <= count < edges[\result + 1];
    ensures edges == &table->unix_edge[0] ==> in_span(table, \result, count); */
static inline int32_t find_span(const lt_leap_table *table, const int64_t *edges, int64_t count) {
    const int32_t guess = guess_span(table, edges, count);
    if (guess >= 0) {
        return guess;
    }
    int32_t low = 0;
    int32_t high = table->count + 1;
    /*@ loop invariant 0 <= low < high <= table->count + 1 && edges[low] <= count < edges[high];
        loop assigns low, high;
        loop variant high - low; */
    while (high - low > 1) {
        const int32_t middle = (low + high) / 2;
        if (edges[middle] <= count) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

/* The leap that comes right after the Unix second `count` of that span: 1, -1 or none, 0. */
/*@ requires valid_table(table) && 0 <= span <= table->count && count < INT64_MAX;
    assigns \nothing;
    ensures \result == leap_after(table, span, count) && -1 <= \result <= 1; */
static inline int32_t step_after(const lt_leap_table *table, int32_t span, int64_t count) {
    return table->unix_edge[span + 1] == count + 1 && span < table->count
               ? table->offset[span + 1] - table->offset[span]
               : 0;
}

#endif
