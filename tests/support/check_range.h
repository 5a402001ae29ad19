/* Decides a statement about up to three bounded integers by trying every value. */
#ifndef TL_TESTS_CHECK_RANGE_H
#define TL_TESTS_CHECK_RANGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MOST_RANGES 3

/* from <= x < below */
typedef struct {
    int64_t from, below;
} range;

/* x[i] lies in range i. Values come in rising order, the last changing fastest, so a predicate
 * may keep a walk of its own in `context`. */
typedef bool range_predicate(const int64_t x[MOST_RANGES], void *context);

typedef struct {
    bool holds;
    uint64_t tried;
    int64_t counterexample[MOST_RANGES]; /* the first, if it does not hold */
} range_verdict;

range_verdict check_range(range_predicate *predicate, void *context, const range *ranges,
                          size_t count);

/* Fails the test with the first counterexample, or if there was nothing to try:
 * assert_for_all(is_symmetric, NULL, {0, 10}, {-5, 5}). */
#define assert_for_all(predicate, context, ...)                                                    \
    require_range(check_range(predicate, context, (const range[]){__VA_ARGS__},                    \
                              sizeof((const range[]){__VA_ARGS__}) / sizeof(range)),               \
                  #predicate, __FILE__, __LINE__)

void require_range(range_verdict verdict, const char *name, const char *file, int line);

#endif
