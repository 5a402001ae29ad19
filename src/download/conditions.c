#include "download/conditions.h"

#include "base/clock.h"

enum {
    /* Drivers mark a crossing before or after they board, so a shorter stop is not yet it. */
    SHORTEST_CROSSING_MINUTES = 15
};

/* A second-generation card has each mark twice; the copy that can be ended comes later, and stands.
 */
static int by_time(const void *left, const void *right) {
    const tl_condition_mark *a = left;
    const tl_condition_mark *b = right;
    int order = tl_order(a->time, b->time);
    order = order != 0 ? order : tl_order(a->generation, b->generation);
    return order != 0 ? order : tl_order((int64_t)a->offset, (int64_t)b->offset);
}

bool tl_condition_marks_read(const tl_download *download, tl_condition_marks *marks) {
    for (size_t i = 0; i < download->entries.count; i++) {
        const tl_entry *entry = &download->entries.items[i];
        if (entry->kind == TL_ENTRY_CONDITION &&
            !TL_PUSH(marks,
                     (tl_condition_mark){tl_entry_number(entry, TL_USE_START),
                                         (tl_condition_code)tl_entry_number(entry, TL_USE_TYPE),
                                         entry->generation,
                                         tl_download_offset(download, entry->bytes.at)})) {
            return false;
        }
    }
    TL_SORT(marks, by_time);
    return true;
}

static bool is_open(const tl_condition_follower *follower, tl_condition_code code) {
    return follower->open != NULL && follower->open->code == code;
}

static void take_marks(tl_condition_follower *follower, tl_time minute) {
    const tl_condition_marks *marks = follower->marks;
    while (follower->next_mark < marks->count &&
           marks->items[follower->next_mark].time < minute + TL_MINUTE) {
        const tl_condition_mark *mark = &marks->items[follower->next_mark++];
        const bool begins =
            mark->code == TL_OUT_OF_SCOPE_BEGINS || mark->code == TL_CROSSING_BEGINS;
        /* A mark from a time with no record says nothing of the time after it. */
        if (begins && mark->time >= minute - TL_MINUTE) {
            follower->open = mark;
            follower->standing = follower->longest_stop = 0;
        } else if ((mark->code == TL_OUT_OF_SCOPE_ENDS &&
                    is_open(follower, TL_OUT_OF_SCOPE_BEGINS)) ||
                   (mark->code == TL_CROSSING_ENDS && is_open(follower, TL_CROSSING_BEGINS))) {
            follower->open = NULL;
        }
    }
}

/* When the vehicle moves, the co-driver's slot turns to availability. */
static bool shows_movement(const tl_change *change) {
    return change->activity == TL_DRIVING ||
           (change->slot == 2 && change->activity == TL_AVAILABILITY);
}

static bool crossing_ends(const tl_condition_follower *follower, tl_time minute,
                          const tl_change *change) {
    const tl_condition_mark *mark = follower->open;
    const bool withdrawn = !change->card_inserted && (follower->inserted || !follower->in_unit);
    if (withdrawn && mark->generation != TL_GENERATION_1) {
        return true;
    }
    return shows_movement(change) &&
           (mark->generation == TL_GENERATION_2_V2 ||
            follower->longest_stop >= SHORTEST_CROSSING_MINUTES || minute >= mark->time + TL_HOUR);
}

/* A unit closes the condition when a card goes in or out. The minute after the mark may still show
 * a change that came before it. */
static bool out_of_scope_ends(const tl_condition_follower *follower, tl_time minute,
                              const tl_change *change) {
    return follower->in_unit ? change->card_inserted != follower->inserted &&
                                   minute > follower->open->time + TL_MINUTE
                             : !change->card_inserted;
}

/* With no condition in force, nothing happens before the minute of the next mark. */
static tl_time quiet_until(const tl_condition_follower *follower, tl_time minute) {
    const tl_condition_marks *marks = follower->marks;
    return follower->open != NULL ? minute + TL_MINUTE
           : follower->next_mark < marks->count
               ? tl_floor(marks->items[follower->next_mark].time, TL_MINUTE)
               : TL_TIME_MAX;
}

tl_condition tl_condition_follow(tl_condition_follower *follower, tl_time minute, tl_time *end,
                                 const tl_change *change) {
    if (minute != follower->previous + TL_MINUTE) {
        follower->open = NULL;
    }
    take_marks(follower, minute);
    if (follower->open != NULL && minute > follower->open->time &&
        (is_open(follower, TL_CROSSING_BEGINS) ? crossing_ends
                                               : out_of_scope_ends)(follower, minute, change)) {
        follower->open = NULL;
    }
    *end = tl_min(*end, quiet_until(follower, minute));
    follower->previous = *end - TL_MINUTE;
    follower->inserted = change->card_inserted;
    follower->standing = shows_movement(change) ? 0 : follower->standing + 1;
    follower->longest_stop = tl_max(follower->longest_stop, follower->standing);
    if (is_open(follower, TL_CROSSING_BEGINS)) {
        return change->activity == TL_DRIVING ? TL_CONDITION_NONE : TL_CONDITION_FERRY;
    }
    return follower->open != NULL ? TL_CONDITION_OUT : TL_CONDITION_NONE;
}
