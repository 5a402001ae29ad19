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

/* What is asked of an interrupted rest. */
typedef struct {
    tl_span window; /* only rest inside it counts */
    tl_interruptions allowed;
    int64_t at_least;       /* seconds of it */
    bool last_rest_goes_on; /* after the records */
} tl_join_terms;

typedef struct {
    size_t pieces[TL_FERRY_INTERRUPTIONS + 1]; /* among the diary's rests; `used.count` + 1 */
    tl_interruptions used;
    int64_t seconds; /* of rest inside the window */
} tl_joined_rest;

static inline size_t tl_last_piece(const tl_joined_rest *rest) {
    return rest->pieces[rest->used.count];
}

/* Calls `visit` with the diary's rest `first`, and with each way to join later rests to it, where
 * that meets the terms. Away from a ferry nothing is joined. */
typedef void (*tl_join_visitor)(const tl_joined_rest *rest, void *context);
void tl_visit_joined_rests(const tl_diary *diary, size_t first, tl_join_terms terms,
                           tl_join_visitor visit, void *context);

/* The one of those with the most rest, and then with the latest end; of no seconds if there is
 * none. */
tl_joined_rest tl_join_rests(const tl_diary *diary, size_t first, tl_join_terms terms);

/* False if the diary's rest cannot be the last piece of an interrupted rest of nine hours. */
bool tl_may_end_a_ferry_rest(const tl_diary *diary, size_t rest);

#endif
