#include "rules/weekly_search.h"

#include "rules/regime.h"
#include "rules/weekly_account.h"

/* A choice, and the one before it in the same reading. */
typedef struct {
    tl_weekly_choice choice;
    size_t step; /* counts the rests and week ends */
    size_t previous;
} trail_mark;

typedef struct {
    tl_account account;
    tl_weekly_choice choice; /* the latest, which is not in the trail yet */
    size_t trail;
} candidate;

typedef TL_ARRAY(candidate) candidates;

typedef struct {
    candidates now, next;
    TL_ARRAY(trail_mark) trail;
    bool failed;
} search;

/* ---- The walk through the rests and week ends, in order of time ---- */

static bool is_at_week_end(const tl_weekly_walk *walk) {
    const tl_weekly_case *weeks = walk->weeks;
    return walk->rest == weeks->rest_count ||
           weeks->mondays[walk->week + 1] <= weeks->rests[walk->rest].span.start;
}

/* It goes on until every debt is due. */
static bool is_finished(const tl_weekly_walk *walk) {
    const tl_weekly_case *weeks = walk->weeks;
    return walk->rest == weeks->rest_count && walk->week > TL_WEEKS_TO_COMPENSATE &&
           weeks->mondays[walk->week - TL_WEEKS_TO_COMPENSATE] >
               weeks->rests[weeks->rest_count - 1].span.start;
}

static void look_at_rest(tl_weekly_walk *walk) {
    const tl_weekly_case *weeks = walk->weeks;
    if (is_at_week_end(walk)) {
        return;
    }
    if (tl_is_holiday(walk)) {
        walk->holiday = tl_rest_reach(walk);
    }
    if (walk->next_long_rest <= weeks->rests[walk->rest].span.start) {
        size_t next = walk->rest + 1;
        while (next + 1 < weeks->rest_count && weeks->rests[next].length < TL_REDUCED_WEEKLY_REST) {
            next++;
        }
        walk->next_long_rest =
            next < weeks->rest_count ? weeks->rests[next].span.start : TL_TIME_MIN;
    }
}

static tl_weekly_walk begin_walk(const tl_weekly_case *weeks, tl_weekly_reading *notes) {
    tl_weekly_walk walk = {
        .weeks = weeks,
        .next_long_rest = TL_TIME_MIN,
        .tours_since = tl_provision_since(weeks->settings, TL_TWELVE_DAY_TOUR),
        .two_reduced_since = tl_provision_since(weeks->settings, TL_TWO_REDUCED_RESTS),
        .crews_reduce_since = tl_provision_since(weeks->settings, TL_CREWS_REDUCE_EVERY_WEEK),
        .notes = notes,
    };
    look_at_rest(&walk);
    return walk;
}

static void walk_on(tl_weekly_walk *walk) {
    if (is_at_week_end(walk)) {
        walk->week++;
    } else {
        walk->rest++;
    }
    look_at_rest(walk);
}

static bool apply(tl_account *account, const tl_weekly_walk *walk, tl_weekly_choice choice) {
    return is_at_week_end(walk) ? tl_account_end_week(account, walk, choice)
                                : tl_account_take_rest(account, walk, choice);
}

/* ---- When one reading makes another needless ---- */

static int compare_costs(const tl_weekly_cost *a, const tl_weekly_cost *b) {
    size_t term = 0;
    while (term + 1 < TL_WEEKLY_TERM_COUNT && a->terms[term] == b->terms[term]) {
        term++;
    }
    return tl_order(a->terms[term], b->terms[term]);
}

/* Older weeks matter only as part of four that reach to this one, and only up to two rests. */
static bool has_the_history_of(const tl_account *a, const tl_account *b) {
    int mine = a->weeks[TL_THIS_WEEK].regular + a->weeks[TL_LAST_WEEK].regular;
    int other = b->weeks[TL_THIS_WEEK].regular + b->weeks[TL_LAST_WEEK].regular;
    for (size_t i = TL_LAST_WEEK; i-- > 0;) {
        mine += a->weeks[i].regular;
        other += b->weeks[i].regular;
        if (mine < tl_min(other, 2)) {
            return false;
        }
    }
    return a->four_week_checks <= b->four_week_checks;
}

/* `abroad`: two reduced rests may follow each other. A debt from a week with no regular rest may
 * then be joined to the next week's, so that two findings become one. */
static bool has_the_rests_of(const tl_account *a, const tl_account *b, bool abroad) {
    for (size_t i = TL_LAST_WEEK; i < TL_TALLY_COUNT; i++) {
        const tl_week_tally mine = a->weeks[i];
        const tl_week_tally other = b->weeks[i];
        /* A week with no rest may yet be given a missing one, which counts as regular. */
        const bool may_be_overtaken =
            i >= TL_THIS_WEEK && other.rests == 0 && mine.rests > 0 && mine.regular == 0;
        const bool may_miss_a_joining =
            abroad && other.regular == 0 && mine.regular > 0 && mine.rests > 1 && a->debt_count > 0;
        if (mine.rests < other.rests || mine.regular < other.regular ||
            mine.second_reduced != other.second_reduced || may_be_overtaken || may_miss_a_joining) {
            return false;
        }
    }
    return !abroad || has_the_history_of(a, b);
}

/* The debts of `a` that no debt of `b` outweighs, each of those being used once. */
static int64_t debts_beyond(const tl_account *a, const tl_account *b, bool abroad) {
    int64_t beyond = 0;
    unsigned used = 0;
    for (size_t i = 0; i < a->debt_count; i++) {
        const tl_debt *mine = &a->debts[i];
        size_t k = 0;
        for (; k < b->debt_count; k++) {
            const tl_debt *other = &b->debts[k];
            if ((used >> k & 1) == 0 && mine->owed <= other->owed &&
                mine->for_two == other->for_two &&
                (abroad ? mine->week == other->week : mine->week >= other->week)) {
                break;
            }
        }
        used |= 1U << k;
        beyond += k == b->debt_count;
    }
    return beyond;
}

/* Whether `a` can end at least as well as `b`, whatever comes. A debt costs one finding at worst.
 * As no debt lasts beyond four weeks, this keeps the number of readings from growing with time. */
static bool outdoes(const tl_account *a, const tl_account *b, bool abroad) {
    const int64_t lead = b->cost.terms[TL_BY_FINDINGS] - a->cost.terms[TL_BY_FINDINGS];
    if (lead < 0 || a->on_tour != b->on_tour || a->last_rest_end < b->last_rest_end ||
        (a->on_tour && a->last_rest_end != b->last_rest_end) || !has_the_rests_of(a, b, abroad)) {
        return false;
    }
    const int64_t beyond = debts_beyond(a, b, abroad);
    return beyond < lead || (beyond == 0 && compare_costs(&a->cost, &b->cost) <= 0);
}

/* ---- Trying every choice ---- */

static void try_choice(search *state, const tl_weekly_walk *walk, const candidate *from,
                       tl_weekly_choice choice) {
    candidate fresh = {from->account, choice, from->trail};
    if (!apply(&fresh.account, walk, choice)) {
        return;
    }
    const bool abroad = walk->two_reduced_since != TL_TIME_MAX;
    candidates *next = &state->next;
    for (size_t i = 0; i < next->count; i++) {
        if (outdoes(&next->items[i].account, &fresh.account, abroad)) {
            /* The same few readings outdo most others, so they move up the list. */
            fresh = next->items[i];
            next->items[i] = next->items[i / 2];
            next->items[i / 2] = fresh;
            return;
        }
    }
    for (size_t i = next->count; i-- > 0;) {
        if (outdoes(&fresh.account, &next->items[i].account, abroad)) {
            next->items[i] = next->items[--next->count];
        }
    }
    state->failed = !TL_PUSH(next, fresh) || state->failed;
}

/* With and without a tour after the rest. */
static void try_role(search *state, const tl_weekly_walk *walk, const candidate *from,
                     tl_weekly_choice choice, tl_rest_role role) {
    const tl_time end = walk->weeks->rests[walk->rest].span.end;
    choice.role = (uint8_t)role;
    try_choice(state, walk, from, choice);
    if (end >= walk->tours_since && walk->next_long_rest - end > TL_BETWEEN_WEEKLY_RESTS) {
        choice.starts_tour = true;
        try_choice(state, walk, from, choice);
    }
}

static void try_counting(search *state, const tl_weekly_walk *walk, const candidate *from,
                         tl_weekly_choice choice, int64_t length) {
    const tl_span span = walk->weeks->rests[walk->rest].span;
    const int last_week = span.end > walk->weeks->mondays[walk->week + 1];
    for (int week = 0; week <= last_week; week++) {
        choice.in_next_week = week;
        if (length >= TL_REDUCED_WEEKLY_REST) {
            try_role(state, walk, from, choice, TL_AS_ONE_REST);
        }
        for (int second = 0; second <= last_week && length >= TL_TWO_WEEKLY_RESTS; second++) {
            tl_weekly_choice two = choice;
            two.second_in_next_week = second;
            try_role(state, walk, from, two, TL_AS_TWO_RESTS);
        }
        if (length < TL_REGULAR_WEEKLY_REST && span.start >= walk->two_reduced_since) {
            tl_weekly_choice abroad = choice;
            abroad.second_reduced = true;
            try_role(state, walk, from, abroad, TL_AS_ONE_REST);
            try_role(state, walk, from, abroad, TL_AS_SHORT_OF_REDUCED);
        }
        if (length < TL_REGULAR_WEEKLY_REST && choice.repaid == 0) {
            try_role(state, walk, from, choice, TL_AS_SHORT_OF_REDUCED);
            try_role(state, walk, from, choice, TL_AS_SHORT_OF_REGULAR);
        }
    }
}

static void try_rest(search *state, const tl_weekly_walk *walk, const candidate *from) {
    const tl_account *account = &from->account;
    const bool is_holiday = tl_is_holiday(walk);
    for (unsigned repaid = 1U << account->debt_count; repaid-- > 0;) {
        const tl_weekly_choice choice = {.repaid = (uint16_t)repaid, .role = TL_AS_DAILY_REST};
        int64_t length = walk->weeks->rests[walk->rest].length;
        for (size_t i = 0; i < account->debt_count; i++) {
            length -= (repaid >> i & 1) != 0 ? account->debts[i].owed : 0;
        }
        if (is_holiday) {
            try_role(state, walk, from, choice, TL_AS_HOLIDAY);
            continue;
        }
        if (length >= TL_NEARLY_A_WEEKLY_REST && account->on_tour) {
            try_role(state, walk, from, choice, TL_AS_END_OF_TOUR);
        } else if (length >= TL_NEARLY_A_WEEKLY_REST) {
            try_counting(state, walk, from, choice, length);
            try_role(state, walk, from, choice, TL_AS_EXTRA_REST);
        }
        if (length >= TL_REDUCED_DAILY_REST || repaid == 0) {
            try_choice(state, walk, from, choice);
        }
    }
}

/* Most daily rests are too short to repay anything, and need no step. */
static bool changes_nothing(const search *state, const tl_weekly_walk *walk) {
    if (is_at_week_end(walk) || tl_is_holiday(walk)) {
        return false;
    }
    const int64_t length = walk->weeks->rests[walk->rest].length;
    bool matters = length >= TL_NEARLY_A_WEEKLY_REST;
    for (size_t i = 0; !matters && i < state->now.count; i++) {
        const tl_account *account = &state->now.items[i].account;
        for (size_t d = 0; d < account->debt_count; d++) {
            matters = matters || length - account->debts[d].owed >= TL_REDUCED_DAILY_REST;
        }
    }
    return !matters;
}

static void take_step(search *state, const tl_weekly_walk *walk, size_t step) {
    state->next.count = 0;
    for (size_t i = 0; i < state->now.count; i++) {
        const candidate *from = &state->now.items[i];
        if (is_at_week_end(walk)) {
            try_choice(state, walk, from, (tl_weekly_choice){.rest_missing = false});
            try_choice(state, walk, from, (tl_weekly_choice){.rest_missing = true});
        } else {
            try_rest(state, walk, from);
        }
    }
    const candidates spent = state->now;
    state->now = state->next;
    state->next = spent;
    for (size_t i = 0; i < state->now.count && !state->failed; i++) {
        candidate *kept = &state->now.items[i];
        state->failed = !TL_PUSH(&state->trail, (trail_mark){kept->choice, step, kept->trail});
        kept->trail = state->trail.count - 1;
    }
}

/* Makes the best reading's choices again, this time with the ledger open. */
static bool write_down(search *state, const tl_weekly_case *weeks, tl_weekly_reading *reading) {
    const candidate *best = &state->now.items[0];
    for (size_t i = 1; i < state->now.count; i++) {
        const candidate *other = &state->now.items[i];
        best = compare_costs(&other->account.cost, &best->account.cost) < 0 ? other : best;
    }
    /* Turns the chain round, so that `previous` leads forward. */
    trail_mark *marks = state->trail.items;
    size_t first = TL_NO_INDEX;
    for (size_t at = best->trail; at != TL_NO_INDEX;) {
        const size_t earlier = marks[at].previous;
        marks[at].previous = first;
        first = at;
        at = earlier;
    }
    tl_account account = tl_account_open();
    tl_weekly_walk walk = begin_walk(weeks, reading);
    bool ok = true;
    for (size_t step = 0; ok && first != TL_NO_INDEX; step++, walk_on(&walk)) {
        if (marks[first].step == step) {
            ok = apply(&account, &walk, marks[first].choice);
            first = marks[first].previous;
        }
    }
    reading->cost = account.cost;
    return ok && !reading->failed;
}

/* A reading always remains: any rest may be extra, and any week's rest may be missing. */
bool tl_weekly_search(const tl_weekly_case *weeks, tl_weekly_reading *reading) {
    search state = {0};
    state.failed =
        !TL_PUSH(&state.now, (candidate){.account = tl_account_open(), .trail = TL_NO_INDEX});
    tl_weekly_walk walk = begin_walk(weeks, NULL);
    for (size_t step = 0; !state.failed && !is_finished(&walk); step++, walk_on(&walk)) {
        if (!changes_nothing(&state, &walk)) {
            take_step(&state, &walk, step);
        }
    }
    const bool ok = !state.failed && state.now.count > 0 && write_down(&state, weeks, reading);
    TL_ARRAY_FREE(&state.now);
    TL_ARRAY_FREE(&state.next);
    TL_ARRAY_FREE(&state.trail);
    return ok;
}

void tl_weekly_reading_free(tl_weekly_reading *reading) {
    TL_ARRAY_FREE(&reading->ledger);
    TL_ARRAY_FREE(&reading->breaches);
    TL_ARRAY_FREE(&reading->tours);
}
