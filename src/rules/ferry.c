#include "rules/ferry.h"

typedef struct {
    const tl_diary *diary;
    tl_time start;
    tl_span window;
    tl_interruptions allowed;
    tl_joined_rest best;
} joining;

/* A short rest in the queue may be passed over, as part of the interruption around it. */
static void try_next_pieces(joining *search, tl_joined_rest so_far) {
    const tl_spans *rests = &search->diary->rests;
    if (so_far.used.count == search->allowed.count) {
        return;
    }
    for (size_t next = so_far.last_piece + 1; next < rests->count; next++) {
        const tl_span piece = rests->items[next];
        const tl_joined_rest joined = {
            .last_piece = next,
            .seconds = so_far.seconds + tl_overlap(piece, search->window),
            .used = {so_far.used.count + 1,
                     so_far.used.seconds + piece.start - rests->items[so_far.last_piece].end},
        };
        if (joined.used.seconds > search->allowed.seconds || piece.start == piece.end) {
            return;
        }
        const bool is_better =
            joined.seconds > search->best.seconds ||
            (joined.seconds == search->best.seconds && joined.last_piece > search->best.last_piece);
        if (is_better &&
            tl_diary_total(search->diary, TL_ON_FERRY, (tl_span){search->start, piece.end}) > 0) {
            search->best = joined;
        }
        try_next_pieces(search, joined);
    }
}

/* Spares the search in stop-and-go traffic, where an hour holds many rests. */
static bool is_near_a_ferry(const tl_diary *diary, tl_time from, tl_interruptions allowed) {
    const tl_time boards = tl_diary_passes(diary, TL_ON_FERRY, from, 0);
    return boards != TL_TIME_MAX &&
           tl_diary_total(diary, TL_WORKED, (tl_span){from, boards}) <= allowed.seconds;
}

tl_joined_rest tl_join_rests(const tl_diary *diary, size_t first, tl_span window,
                             tl_interruptions allowed) {
    const tl_span rest = diary->rests.items[first];
    const tl_joined_rest alone = {.last_piece = first, .seconds = tl_overlap(rest, window)};
    joining search = {diary, rest.start, window, allowed, alone};
    if (diary->has_ferry && is_near_a_ferry(diary, rest.start, allowed)) {
        try_next_pieces(&search, alone);
    }
    return search.best;
}
