#include "support/check_range.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "support/test.h"

range_verdict check_range(range_predicate *predicate, void *context, const range *ranges,
                          size_t count) {
    require(count >= 1 && count <= MOST_RANGES);
    range all[MOST_RANGES] = {{0, 1}, {0, 1}, {0, 1}};
    memcpy(all, ranges, count * sizeof *ranges);
    uint64_t tried = 0;
    int64_t x[MOST_RANGES];
    for (x[0] = all[0].from; x[0] < all[0].below; x[0]++) {
        for (x[1] = all[1].from; x[1] < all[1].below; x[1]++) {
            for (x[2] = all[2].from; x[2] < all[2].below; x[2]++) {
                tried++;
                if (!predicate(x, context)) {
                    return (range_verdict){false, tried, {x[0], x[1], x[2]}};
                }
            }
        }
    }
    return (range_verdict){true, tried, {0}};
}

void require_range(range_verdict verdict, const char *name, const char *file, int line) {
    if (verdict.tried == 0) {
        test_stop("the range is empty", file, line);
    }
    if (!verdict.holds) {
        char why[200];
        snprintf(why, sizeof why, "%s fails at (%" PRId64 ", %" PRId64 ", %" PRId64 ")", name,
                 verdict.counterexample[0], verdict.counterexample[1], verdict.counterexample[2]);
        test_stop(why, file, line);
    }
}
