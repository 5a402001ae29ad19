/* The two requirements of Annex IC that act on seconds. */
#include "activity/runs.h"

enum {
    SHORTEST_MOVEMENT = 5, /* requirement 24 */
    BACKDATING_LIMIT = 120 /* requirement 49 */
};

/* Runs from `first` to before `end` that follow one another in the same activity. */
typedef struct {
    size_t first, end;
    int64_t seconds;
    tl_activity activity;
} spell;

static tl_activity activity_of(const tl_runs *runs, size_t index) {
    return runs->items[index].sample.state.activity;
}

static bool adjoins_previous(const tl_runs *runs, size_t index) {
    return index > 0 && index < runs->count &&
           runs->items[index - 1].end.seconds == runs->items[index].start.seconds;
}

static spell spell_from(const tl_runs *runs, size_t first) {
    spell found = {.first = first, .end = first + 1, .activity = activity_of(runs, first)};
    while (adjoins_previous(runs, found.end) && activity_of(runs, found.end) == found.activity) {
        found.end++;
    }
    found.seconds = runs->items[found.end - 1].end.seconds - runs->items[first].start.seconds;
    return found;
}

/* A vehicle is moving only once it has moved for 5 s. An activity that the log states stands. */
static void requirement_24(tl_runs *runs, spell same) {
    if (same.seconds >= SHORTEST_MOVEMENT) {
        return;
    }
    for (size_t i = same.first; i < same.end; i++) {
        if (runs->items[i].sample.basis == TL_BASIS_SPEED) {
            runs->items[i].sample.state.activity = TL_STOPPED;
        }
    }
}

/* Stopping selects work. Rest or availability chosen within 120 s counts from the stop. */
static void requirement_49(tl_runs *runs, spell work) {
    if (work.activity != TL_WORK || work.seconds > BACKDATING_LIMIT ||
        !adjoins_previous(runs, work.first) || !adjoins_previous(runs, work.end)) {
        return;
    }
    const tl_activity before = activity_of(runs, work.first - 1);
    const tl_activity chosen = activity_of(runs, work.end);
    if (before == TL_DRIVING && (chosen == TL_REST || chosen == TL_AVAILABILITY)) {
        for (size_t i = work.first; i < work.end; i++) {
            runs->items[i].sample.state.activity = chosen;
        }
    }
}

static void for_each_spell(tl_runs *runs, void (*apply)(tl_runs *, spell)) {
    for (size_t first = 0; first < runs->count;) {
        const spell next = spell_from(runs, first);
        apply(runs, next);
        first = next.end;
    }
}

void tl_runs_apply_requirements(tl_runs *runs) {
    for_each_spell(runs, requirement_24);
    for_each_spell(runs, requirement_49);
}
