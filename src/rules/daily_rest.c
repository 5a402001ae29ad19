/* Art. 8(2) to 8(5): a new daily rest within 24 hours of the end of the last. The windows follow
 * one another as in the Commission's Guidance Note 7. */
#include "rules/ferry.h"
#include "rules/trial.h"

/* What a driver has left until the next weekly rest. */
typedef struct {
    size_t next_weekly_rest;
    int reductions;
    int postponements;  /* to 25 hours: Art. 8(2a) */
    size_t convertible; /* a reduced rest that 25 hours would make regular, or TL_NO_INDEX */
} allowances;

typedef struct {
    const tl_trial *trial;
    tl_time opens;
    size_t first_rest;
    tl_time crew_from, alone_from; /* Art. 4(o): a crew's rest starts between these */
    bool postponed;
} window;

typedef struct {
    tl_rest_kind kind; /* TL_REST_TOO_SHORT if none was found */
    size_t first_piece, last_piece;
} daily_rest;

static window open_window(const tl_trial *trial, tl_time opens) {
    const tl_diary *diary = &trial->diary;
    const tl_time sets_off = tl_diary_passes(diary, TL_DRIVEN, opens, 0);
    return (window){
        .trial = trial,
        .opens = opens,
        .first_rest = tl_spans_find(&diary->rests, opens),
        .crew_from = tl_diary_passes(diary, TL_IN_CREW, opens, 0),
        .alone_from =
            tl_diary_passes(diary, TL_DRIVEN_ALONE, sets_off + TL_CREW_MAY_JOIN_WITHIN, 0),
    };
}

static bool is_crew_until(const window *day, tl_time time) {
    return day->crew_from < tl_min(time, day->opens + TL_WINDOW) && time <= day->alone_from;
}

/* The window for a rest that starts at `time`. */
static tl_span span_for(const window *day, tl_time time) {
    int64_t length = TL_WINDOW;
    if (is_crew_until(day, time)) {
        length = TL_CREW_WINDOW;
    } else if (day->postponed &&
               tl_diary_total(&day->trial->diary, TL_DRIVEN, (tl_span){day->opens, time}) <=
                   TL_POSTPONED_DAY_DRIVING) {
        length = TL_POSTPONED_WINDOW;
    }
    return (tl_span){day->opens, day->opens + length};
}

static bool is_within_reach(const window *day, size_t rest) {
    const tl_spans *rests = &day->trial->diary.rests;
    return rest < rests->count && rests->items[rest].start < day->opens + TL_CREW_WINDOW;
}

/* The first part of a split rest, with as few of a ferry's interruptions as will do. */
static void note_first_part(const tl_diary *diary, size_t rest, tl_span span,
                            tl_joined_rest *first_part) {
    const bool has_one = first_part->seconds > 0;
    const int most = has_one ? first_part->used.count - 1 : TL_FERRY_INTERRUPTIONS;
    for (int count = 0; count <= most; count++) {
        const tl_joined_rest part =
            tl_join_rests(diary, rest, span, (tl_interruptions){count, TL_FERRY_INTERRUPTED_FOR});
        if (part.seconds >= TL_SPLIT_REST_FIRST_PART) {
            *first_part = part;
            return;
        }
    }
}

/* The first rest that uses no reduction. */
static daily_rest find_regular_rest(const window *day) {
    const tl_diary *diary = &day->trial->diary;
    tl_joined_rest first_part = {0};
    for (size_t i = day->first_rest; is_within_reach(day, i); i++) {
        const tl_span rest = diary->rests.items[i];
        const tl_span span = span_for(day, rest.start);

        const tl_joined_rest whole = tl_join_rests(diary, i, span, TL_FERRY_ALLOWANCE);
        if (whole.seconds >= TL_REGULAR_DAILY_REST) {
            return (daily_rest){whole.last_piece == i ? TL_REST_REGULAR : TL_REST_FERRY, i,
                                whole.last_piece};
        }
        if (first_part.seconds > 0 && i > first_part.last_piece) {
            const tl_interruptions left = {TL_FERRY_INTERRUPTIONS - first_part.used.count,
                                           TL_FERRY_INTERRUPTED_FOR - first_part.used.seconds};
            const tl_joined_rest second_part = tl_join_rests(diary, i, span, left);
            if (second_part.seconds >= TL_REDUCED_DAILY_REST) {
                return (daily_rest){TL_REST_SPLIT, i, second_part.last_piece};
            }
        }
        if (is_crew_until(day, rest.start) && !day->trial->settings->crew_rest_is_reduced &&
            tl_overlap(rest, span) >= TL_REDUCED_DAILY_REST) {
            return (daily_rest){TL_REST_CREW, i, i};
        }
        note_first_part(diary, i, span, &first_part);
    }
    return (daily_rest){.kind = TL_REST_TOO_SHORT};
}

static daily_rest find_reduced_rest(const window *day) {
    for (size_t i = day->first_rest; is_within_reach(day, i); i++) {
        const tl_span rest = day->trial->diary.rests.items[i];
        if (tl_overlap(rest, span_for(day, rest.start)) >= TL_REDUCED_DAILY_REST) {
            return (daily_rest){TL_REST_REDUCED, i, i};
        }
    }
    return (daily_rest){.kind = TL_REST_TOO_SHORT};
}

static bool is_found(daily_rest rest) {
    return rest.kind != TL_REST_TOO_SHORT;
}

static bool may_postpone(const window *day, const allowances *left) {
    return left->postponements > 0 &&
           tl_in_force(day->trial->settings, TL_DAILY_REST_POSTPONED, day->opens);
}

/* Finds the window's rest, and spends an allowance on it only where nothing else will do. */
static daily_rest take_rest(tl_trial *trial, const window *day, allowances *left) {
    const daily_rest regular = find_regular_rest(day);
    if (is_found(regular)) {
        return regular;
    }
    window longer = *day;
    longer.postponed = may_postpone(day, left);
    const daily_rest late = longer.postponed ? find_regular_rest(&longer) : regular;
    const daily_rest reduced = find_reduced_rest(day);
    if (is_found(reduced) && left->reductions > 0) {
        left->reductions--;
        if (is_found(late) && late.first_piece == reduced.first_piece) {
            left->convertible = reduced.first_piece;
        }
        return reduced;
    }
    if (is_found(late)) {
        left->postponements--;
        return late;
    }
    if (is_found(reduced) && longer.postponed && left->convertible != TL_NO_INDEX) {
        left->postponements--;
        trial->rest_uses[left->convertible].kind = TL_REST_REGULAR;
        left->convertible = TL_NO_INDEX;
        return reduced;
    }
    const daily_rest late_and_reduced = find_reduced_rest(&longer);
    if (is_found(late_and_reduced) && left->reductions > 0) {
        left->reductions--;
        left->postponements--;
        return late_and_reduced;
    }
    return regular;
}

/* How near a window with no valid rest came to having one. */
typedef struct {
    tl_span span;
    size_t longest; /* TL_NO_INDEX if it holds no rest */
    int64_t seconds;
    size_t first_part; /* a rest of three hours before the longest, or TL_NO_INDEX */
    tl_ground ground;
    int64_t needed;
} shortfall;

/* The last rest is taken to go on, for a window that is still open. */
static int64_t rest_inside(const tl_diary *diary, size_t rest, tl_span span) {
    const bool goes_on = rest + 1 == diary->rests.count;
    const tl_span whole = diary->rests.items[rest];
    return tl_overlap((tl_span){whole.start, goes_on ? TL_TIME_MAX : whole.end}, span);
}

static shortfall measure_in(const window *day, tl_span span, const allowances *left) {
    const tl_diary *diary = &day->trial->diary;
    shortfall best = {.span = span, .longest = TL_NO_INDEX, .first_part = TL_NO_INDEX};
    size_t three_hours = TL_NO_INDEX;
    for (size_t i = day->first_rest; is_within_reach(day, i); i++) {
        const int64_t inside = rest_inside(diary, i, span);
        const bool completes_split = three_hours != TL_NO_INDEX && inside >= TL_REDUCED_DAILY_REST;
        if (inside > 0 && (inside >= best.seconds || completes_split)) {
            best = (shortfall){span, i, inside, .first_part = three_hours};
        }
        three_hours = inside >= TL_SPLIT_REST_FIRST_PART ? i : three_hours;
    }
    const bool crew = tl_span_length(span) == TL_CREW_WINDOW;
    if (crew && (left->reductions > 0 || !day->trial->settings->crew_rest_is_reduced)) {
        best.ground = TL_GROUND_CREW_REST;
    } else if (best.first_part != TL_NO_INDEX) {
        best.ground = TL_GROUND_SPLIT_REST;
    } else {
        best.ground = left->reductions > 0 ? TL_GROUND_DAILY_REST : TL_GROUND_NO_REDUCTION_LEFT;
    }
    best.needed =
        best.ground == TL_GROUND_NO_REDUCTION_LEFT ? TL_REGULAR_DAILY_REST : TL_REDUCED_DAILY_REST;
    return best;
}

static shortfall measure(const window *day, allowances *left) {
    const tl_time full_day = day->opens + TL_WINDOW;
    const shortfall usual = measure_in(day, span_for(day, full_day), left);
    if (usual.seconds >= usual.needed || !may_postpone(day, left)) {
        return usual;
    }
    window longer = *day;
    longer.postponed = true;
    const shortfall postponed = measure_in(day, span_for(&longer, full_day), left);
    if (postponed.seconds <= usual.seconds) {
        return usual;
    }
    left->postponements--;
    return postponed;
}

static void charge(tl_trial *trial, const shortfall *found) {
    const tl_diary *diary = &trial->diary;
    tl_ruling *ruling =
        tl_trial_charge(trial, found->ground, found->span, found->seconds, found->needed);
    if (found->span.end > diary->span.end) {
        ruling->finding.status = TL_PENDING;
    }
    tl_trial_part(trial, TL_ROLE_WINDOW, found->span, tl_span_length(found->span), false);
    if (found->ground == TL_GROUND_SPLIT_REST) {
        const tl_span part = diary->rests.items[found->first_part];
        ruling->figure = tl_overlap(part, found->span);
        tl_trial_part(trial, TL_ROLE_REST, part, ruling->figure, false);
    }
    if (found->longest != TL_NO_INDEX) {
        const tl_time start = tl_max(diary->rests.items[found->longest].start, found->span.start);
        tl_trial_part(trial, TL_ROLE_REST, (tl_span){start, start + found->seconds}, found->seconds,
                      true);
        trial->rest_uses[found->longest].fell_short = true;
        trial->rest_uses[found->longest].window_opens = found->span.start;
    }
}

/* The next window opens at once, or when a rest then running ends if that reaches nine hours. */
static tl_time opening_after_failure(const tl_trial *trial, tl_time closes) {
    const tl_spans *rests = &trial->diary.rests;
    const size_t at = tl_spans_find(rests, closes);
    if (trial->settings->fixed_windows || at == rests->count || rests->items[at].start > closes) {
        return closes;
    }
    const bool reaches =
        at + 1 == rests->count || tl_span_length(rests->items[at]) >= TL_REDUCED_DAILY_REST;
    return reaches ? rests->items[at].end : closes;
}

static void note_time_in_window(tl_trial *trial, const window *day, tl_span span) {
    for (size_t i = day->first_rest; is_within_reach(day, i); i++) {
        tl_rest_use *use = &trial->rest_uses[i];
        use->in_window = tl_max(use->in_window, tl_overlap(trial->diary.rests.items[i], span));
    }
}

/* Each of the two judges a window and returns the opening of the next. */
static tl_time accept(tl_trial *trial, const window *day, daily_rest rest) {
    const tl_span *rests = trial->diary.rests.items;
    note_time_in_window(trial, day, (tl_span){day->opens, rests[rest.last_piece].end});
    for (size_t i = day->first_rest; i < rest.first_piece; i++) {
        if (rests[i].end - tl_max(rests[i].start, day->opens) >= TL_SPLIT_REST_FIRST_PART) {
            trial->rest_uses[i].kind = TL_REST_SPLIT;
        }
    }
    const bool may_yet_be_regular =
        rest.kind == TL_REST_REDUCED && rest.last_piece + 1 == trial->diary.rests.count &&
        span_for(day, rests[rest.first_piece].start).end > trial->diary.span.end;
    tl_rest_use *use = &trial->rest_uses[rest.first_piece];
    use->kind = may_yet_be_regular ? TL_REST_UNFINISHED : rest.kind;
    use->last_piece = rest.last_piece;
    return rests[rest.last_piece].end;
}

static tl_time reject(tl_trial *trial, const window *day, allowances *left, tl_span *last_failure) {
    const tl_diary *diary = &trial->diary;
    const shortfall found = measure(day, left);
    note_time_in_window(trial, day, found.span);
    if (found.seconds < found.needed) {
        charge(trial, &found);
        if (last_failure->end == day->opens) {
            tl_trial_cause(trial, TL_RULE_DAILY_REST, last_failure->start);
        }
    }
    *last_failure = found.span;
    if (found.span.end < diary->span.end) {
        return opening_after_failure(trial, found.span.end);
    }
    /* The records end in this window, so a rest could start now and be the longest. */
    const size_t last = diary->rests.count - 1;
    bool has_first_part = false;
    for (size_t i = day->first_rest; i < last; i++) {
        has_first_part |= rest_inside(diary, i, found.span) >= TL_SPLIT_REST_FIRST_PART;
    }
    trial->outlook.daily_rest_needed = has_first_part ? TL_REDUCED_DAILY_REST : found.needed;
    trial->outlook.daily_rest_by = found.span.end - trial->outlook.daily_rest_needed;
    return diary->span.end;
}

/* A log does not show where an occasional service begins and ends, so it is taken to fill the time
 * between two weekly rests, or to be long enough where the records do not show both. */
static int postponements_between(const tl_trial *trial, size_t next_weekly_rest) {
    const tl_span before = trial->weekly_rests.items[next_weekly_rest - 1];
    const tl_span after = trial->weekly_rests.items[next_weekly_rest];
    const bool is_open =
        (before.start == trial->diary.span.start && tl_span_length(before) < TL_DAY) ||
        (after.end == trial->diary.span.end && tl_span_length(after) < TL_DAY);
    const int64_t days_begun = (after.start - before.end + TL_DAY - 1) / TL_DAY;
    return is_open || days_begun >= TL_DAYS_FOR_TWO_POSTPONEMENTS ? 2
           : days_begun >= TL_DAYS_FOR_ONE_POSTPONEMENT           ? 1
                                                                  : 0;
}

static void renew_after_weekly_rest(const tl_trial *trial, tl_time opens, allowances *left) {
    const size_t next = tl_spans_find(&trial->weekly_rests, opens);
    if (next != left->next_weekly_rest) {
        *left = (allowances){next, TL_REDUCTIONS, postponements_between(trial, next), TL_NO_INDEX};
    }
}

void tl_judge_daily_rest(tl_trial *trial) {
    const tl_diary *diary = &trial->diary;
    trial->rest_uses = calloc(diary->rests.count, sizeof *trial->rest_uses);
    if (trial->rest_uses == NULL) {
        trial->failed = true;
        return;
    }
    for (size_t i = 0; i < diary->rests.count; i++) {
        const bool is_last = i + 1 == diary->rests.count;
        trial->rest_uses[i].kind = is_last ? TL_REST_UNFINISHED : TL_REST_TOO_SHORT;
        trial->rest_uses[i].last_piece = i;
    }
    allowances left = {0};
    tl_span last_failure = {TL_TIME_MIN, TL_TIME_MIN};
    for (tl_time opens = diary->rests.items[0].end; opens < diary->span.end && !trial->failed;) {
        renew_after_weekly_rest(trial, opens, &left);
        const window day = open_window(trial, opens);
        const daily_rest rest = take_rest(trial, &day, &left);
        opens =
            is_found(rest) ? accept(trial, &day, rest) : reject(trial, &day, &left, &last_failure);
        TL_TRIAL_PUSH(trial, &trial->days, (tl_span){day.opens, opens});
    }
    trial->outlook.reductions_left = left.reductions;
}
