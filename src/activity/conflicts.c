#include "activity/conflicts.h"

#include <string.h>

static bool activities_agree(tl_activity a, tl_activity b) {
    return a == b || (a == TL_STOPPED && b != TL_DRIVING) || (b == TL_STOPPED && a != TL_DRIVING);
}

static bool can_both_be_true(const tl_state *a, const tl_state *b) {
    if (a->activity == TL_UNKNOWN || b->activity == TL_UNKNOWN) {
        return true;
    }
    return activities_agree(a->activity, b->activity) &&
           (a->vehicle[0] == '\0' || b->vehicle[0] == '\0' || strcmp(a->vehicle, b->vehicle) == 0);
}

static bool same_sources(const tl_conflict *conflict, uint32_t a, uint32_t b) {
    const uint32_t standing = conflict->standing.origin.source;
    const uint32_t overruled = conflict->overruled.origin.source;
    return (standing == a && overruled == b) || (standing == b && overruled == a);
}

bool tl_conflicts_note(tl_conflicts *conflicts, tl_claim standing, tl_claim overruled,
                       tl_time start, tl_time end) {
    if (can_both_be_true(&standing.state, &overruled.state)) {
        return true;
    }
    for (size_t i = conflicts->count; i-- > 0;) {
        tl_conflict *conflict = &conflicts->items[i];
        if (same_sources(conflict, standing.origin.source, overruled.origin.source)) {
            if (start < conflict->start) {
                conflict->standing = standing;
                conflict->overruled = overruled;
                conflict->start = start;
            }
            conflict->end = tl_max(conflict->end, end);
            conflict->seconds += end - start;
            return true;
        }
    }
    return TL_PUSH(conflicts, (tl_conflict){standing, overruled, start, end, end - start});
}
