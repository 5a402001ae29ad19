/* How the reading of a row can end. */
#ifndef TL_READ_OUTCOME_H
#define TL_READ_OUTCOME_H

#include "base/error.h"

typedef enum {
    TL_ROW_READ,
    TL_ROW_BAD,          /* --skip-bad-rows may leave it out */
    TL_ROW_REFUSED,      /* the fault is the file's, or memory ran out */
    TL_ROW_NEEDS_SURVEY, /* later dates may tell its day from its month */
    TL_ROW_READ_AGAIN    /* the pass has learnt something that changes earlier rows */
} tl_row_result;

/* Like tl_fail for a fault in the input, but gives `result`. */
#define tl_refuse(result, why, ...) (tl_error_set(why, TL_ERROR_INPUT, __VA_ARGS__), result)

static inline tl_row_result tl_read_if_memory(bool had_memory, tl_error *why) {
    return had_memory || tl_out_of_memory(why) ? TL_ROW_READ : TL_ROW_REFUSED;
}

static inline tl_row_result tl_no_memory_for_row(tl_error *why) {
    tl_out_of_memory(why);
    return TL_ROW_REFUSED;
}

#endif
