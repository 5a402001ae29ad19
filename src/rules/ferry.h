/* Art. 9: a rest on a ferry or a train may be interrupted twice, for an hour in all. */
#ifndef TL_RULES_FERRY_H
#define TL_RULES_FERRY_H

#include "rules/diary.h"
#include "rules/limits.h"

typedef struct {
    int count;
    int64_t seconds;
} tl_interruptions;

#define TL_FERRY_ALLOWANCE ((tl_interruptions){TL_FERRY_INTERRUPTIONS, TL_FERRY_INTERRUPTED_FOR})

typedef struct {
    size_t last_piece;
    int64_t seconds; /* of rest inside the window */
    tl_interruptions used;
} tl_joined_rest;

/* The most rest that can be had inside `window` by joining later rests to the diary's rest
 * `first`. Away from a ferry that is the rest alone. */
tl_joined_rest tl_join_rests(const tl_diary *diary, size_t first, tl_span window,
                             tl_interruptions allowed);

#endif
