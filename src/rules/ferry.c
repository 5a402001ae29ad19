#include "rules/ferry.h"

typedef struct {
    const tl_diary *diary;
    tl_join_terms terms;
    tl_join_visitor visit;
    void *context;
} joining;

static int64_t inside(const joining *search, size_t rest) {
    return tl_overlap(tl_diary_rest(search->diary, rest, search->terms.last_rest_goes_on),
                      search->terms.window);
}

/* A short rest in the queue may be passed over, as part of the interruption around it. */
static void try_next_pieces(const joining *search, const tl_joined_rest *so_far) {
    const tl_spans *rests = &search->diary->rests;
    if (so_far->used.count == search->terms.allowed.count) {
        return;
    }
    for (size_t next = tl_last_piece(so_far) + 1; next < rests->count; next++) {
        const tl_span piece = rests->items[next];
        tl_joined_rest joined = *so_far;
        joined.pieces[++joined.used.count] = next;
        joined.used.seconds += piece.start - rests->items[tl_last_piece(so_far)].end;
        joined.seconds += inside(search, next);
        if (joined.used.seconds > search->terms.allowed.seconds ||
            (piece.start == piece.end && !search->terms.last_rest_goes_on)) {
            return;
        }
        const tl_span whole = {rests->items[joined.pieces[0]].start, piece.end};
        if (joined.seconds >= search->terms.at_least &&
            tl_diary_total(search->diary, TL_ON_FERRY, whole) > 0) {
            search->visit(&joined, search->context);
        }
        try_next_pieces(search, &joined);
    }
}

/* The rests from `from` on, forwards or backwards, until more than an hour of other time has
 * passed. They bound what joining can give, which spares the search in stop-and-go traffic. */
static bool may_be_joined(const tl_diary *diary, size_t from, bool forwards, int64_t at_least,
                          bool last_rest_goes_on) {
    const tl_spans *rests = &diary->rests;
    tl_span reach = rests->items[from];
    int64_t resting = 0;
    bool is_endless = false;
    for (size_t i = from; i < rests->count; i = forwards ? i + 1 : i - 1) {
        const tl_span rest = rests->items[i];
        const tl_span wider = {tl_min(reach.start, rest.start), tl_max(reach.end, rest.end)};
        if (tl_span_length(wider) - resting - tl_span_length(rest) > TL_FERRY_INTERRUPTED_FOR) {
            break;
        }
        reach = wider;
        resting += tl_span_length(rest);
        is_endless = last_rest_goes_on && i + 1 == rests->count;
    }
    return (resting >= at_least || is_endless) && tl_diary_total(diary, TL_ON_FERRY, reach) > 0;
}

void tl_visit_joined_rests(const tl_diary *diary, size_t first, tl_join_terms terms,
                           tl_join_visitor visit, void *context) {
    const joining search = {diary, terms, visit, context};
    const tl_joined_rest alone = {.pieces = {first}, .seconds = inside(&search, first)};
    if (alone.seconds >= terms.at_least) {
        visit(&alone, context);
    }
    if (diary->has_ferry &&
        may_be_joined(diary, first, true, terms.at_least, terms.last_rest_goes_on)) {
        try_next_pieces(&search, &alone);
    }
}

static void keep_the_longest(const tl_joined_rest *rest, void *context) {
    tl_joined_rest *best = context;
    if (rest->seconds > best->seconds ||
        (rest->seconds == best->seconds && tl_last_piece(rest) > tl_last_piece(best))) {
        *best = *rest;
    }
}

tl_joined_rest tl_join_rests(const tl_diary *diary, size_t first, tl_join_terms terms) {
    tl_joined_rest best = {.pieces = {first}};
    tl_visit_joined_rests(diary, first, terms, keep_the_longest, &best);
    return best;
}

bool tl_may_end_a_ferry_rest(const tl_diary *diary, size_t rest) {
    return diary->has_ferry && may_be_joined(diary, rest, false, TL_REDUCED_DAILY_REST, false);
}
