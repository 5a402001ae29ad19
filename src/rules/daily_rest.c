/* Art. 8(2) to 8(5): a new daily rest within 24 hours of the end of the last. The windows follow
 * one another as in the Commission's Guidance Note 7. */
#include "rules/daily_window.h"
#include "rules/seriousness.h"

/* ---- The reductions of Art. 8(4) and the postponements of Art. 8(2a) ---- */

/* What a driver has left until the next weekly rest. */
typedef struct {
    size_t next_weekly_rest;
    int reductions;
    int postponements;                 /* to 25 hours: Art. 8(2a) */
    size_t convertible[TL_REDUCTIONS]; /* reduced rests that 25 hours would make regular */
    int convertible_count;
} allowances;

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
        *left = (allowances){.next_weekly_rest = next,
                             .reductions = TL_REDUCTIONS,
                             .postponements = postponements_between(trial, next)};
    }
}

static bool may_postpone(const tl_window *day, const allowances *left) {
    return left->postponements > 0 &&
           tl_in_force(day->trial->settings, TL_DAILY_REST_POSTPONED, day->opens);
}

/* With no reduction left, an earlier day may take a postponement and give its reduction back.
 * `kept` postponements must remain after that. */
static bool spend_a_reduction(tl_trial *trial, allowances *left, int kept) {
    if (left->reductions > 0) {
        left->reductions--;
        return true;
    }
    if (left->convertible_count == 0 || left->postponements <= kept) {
        return false;
    }
    left->postponements--;
    trial->rest_uses[left->convertible[--left->convertible_count]].kind = TL_REST_REGULAR;
    return true;
}

/* Finds the window's rest, and spends an allowance on it only where nothing else will do. */
static tl_daily_rest take_rest(tl_trial *trial, const tl_window *day, allowances *left) {
    const tl_daily_rest best = tl_find_best_rest(day);
    if (tl_rest_found(best) && best.kind != TL_REST_REDUCED) {
        return best;
    }
    tl_window longer = *day;
    longer.postponed = may_postpone(day, left);
    const tl_daily_rest late = longer.postponed ? tl_find_regular_rest(&longer) : TL_NO_DAILY_REST;
    if (tl_rest_found(best)) {
        left->reductions--;
        if (tl_rest_found(late) && late.first_piece == best.first_piece) {
            left->convertible[left->convertible_count++] = best.first_piece;
        }
        return best;
    }
    if (tl_rest_found(late)) {
        left->postponements--;
        return late;
    }
    const tl_daily_rest reduced = tl_find_reduced_rest(day);
    if (tl_rest_found(reduced)) {
        return spend_a_reduction(trial, left, 0) ? reduced : TL_NO_DAILY_REST;
    }
    const tl_daily_rest late_and_reduced = tl_find_reduced_rest(&longer);
    if (tl_rest_found(late_and_reduced) && spend_a_reduction(trial, left, 1)) {
        left->postponements--;
        return late_and_reduced;
    }
    return TL_NO_DAILY_REST;
}

/* ---- A window with no valid rest ---- */

/* How near a window with no valid rest came to having one. */
typedef struct {
    tl_span span;
    tl_joined_rest longest; /* of no seconds if it holds no rest */
    size_t first_part;      /* a rest of three hours before the longest, or TL_NO_INDEX */
    tl_ground ground;
    int64_t needed;
} shortfall;

/* The last rest is taken to go on, for a window that is still open. */
static int64_t rest_inside(const tl_diary *diary, size_t rest, tl_span span) {
    return tl_overlap(tl_diary_rest(diary, rest, true), span);
}

static shortfall measure_in(const tl_window *day, tl_span span, const allowances *left) {
    const tl_diary *diary = &day->trial->diary;
    shortfall best = {.span = span, .first_part = TL_NO_INDEX};
    size_t three_hours = TL_NO_INDEX;
    for (size_t i = day->first_rest; tl_window_reaches(day, i); i++) {
        const int64_t inside = rest_inside(diary, i, span);
        const bool completes_split = three_hours != TL_NO_INDEX && inside >= TL_REDUCED_DAILY_REST;
        if (inside > 0 && (inside >= best.longest.seconds || completes_split)) {
            best.longest = (tl_joined_rest){.pieces = {i}, .seconds = inside};
            best.first_part = three_hours;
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

static shortfall measure(const tl_window *day, allowances *left) {
    const tl_time full_day = day->opens + TL_WINDOW;
    const shortfall usual = measure_in(day, tl_window_span(day, full_day), left);
    if (usual.longest.seconds >= usual.needed || !may_postpone(day, left)) {
        return usual;
    }
    tl_window longer = *day;
    longer.postponed = true;
    const shortfall postponed = measure_in(day, tl_window_span(&longer, full_day), left);
    if (postponed.longest.seconds <= usual.longest.seconds) {
        return usual;
    }
    left->postponements--;
    return postponed;
}

static tl_severity class_of(const tl_trial *trial, const shortfall *found) {
    return tl_seriousness(trial->settings, found->ground, found->longest.seconds, found->needed,
                          found->span.start);
}

/* Art. 9: an interrupted rest is one rest, but it has to be regular. Its longest piece is measured
 * instead where that is no worse for the driver. */
static shortfall with_ferry_rest(const tl_trial *trial, shortfall unbroken, tl_joined_rest rest) {
    const shortfall joined = {unbroken.span, rest, TL_NO_INDEX, TL_GROUND_FERRY_REST,
                              TL_REGULAR_DAILY_REST};
    return class_of(trial, &joined) < class_of(trial, &unbroken) ? joined : unbroken;
}

static void charge(tl_trial *trial, const shortfall *found) {
    const tl_diary *diary = &trial->diary;
    tl_ruling *ruling =
        tl_trial_charge(trial, found->ground, found->span, found->longest.seconds, found->needed);
    if (found->span.end > diary->span.end) {
        ruling->finding.status = TL_PENDING;
    }
    tl_trial_part(trial, TL_ROLE_WINDOW, found->span, tl_span_length(found->span), false);
    if (found->ground == TL_GROUND_SPLIT_REST) {
        const tl_span part = diary->rests.items[found->first_part];
        ruling->figure = tl_overlap(part, found->span);
        tl_trial_part(trial, TL_ROLE_REST, part, ruling->figure, false);
    }
    for (int i = 0; i <= found->longest.used.count && found->longest.seconds > 0; i++) {
        const size_t piece = found->longest.pieces[i];
        const int64_t inside = rest_inside(diary, piece, found->span);
        const tl_time start = tl_max(diary->rests.items[piece].start, found->span.start);
        if (inside > 0) {
            tl_trial_part(trial, TL_ROLE_REST, (tl_span){start, start + inside}, inside, true);
            trial->rest_uses[piece].fell_short = true;
            trial->rest_uses[piece].window_opens = found->span.start;
        }
    }
}

/* The next window opens at once, or when a rest then running ends if that reaches nine hours. */
static tl_time opening_after_failure(const tl_trial *trial, tl_time closes,
                                     const tl_joined_rest *on_ferry) {
    const tl_spans *rests = &trial->diary.rests;
    if (trial->settings->fixed_windows) {
        return closes;
    }
    if (on_ferry->seconds > 0) {
        return tl_max(closes, rests->items[tl_last_piece(on_ferry)].end);
    }
    const size_t at = tl_spans_find(rests, closes);
    if (at == rests->count || rests->items[at].start > closes) {
        return closes;
    }
    const tl_span running = tl_diary_rest(&trial->diary, at, true);
    return tl_span_length(running) >= TL_REDUCED_DAILY_REST ? rests->items[at].end : closes;
}

/* ---- One window after another ---- */

static void note_time_in_window(tl_trial *trial, const tl_window *day, tl_span span) {
    for (size_t i = day->first_rest; tl_window_reaches(day, i); i++) {
        tl_rest_use *use = &trial->rest_uses[i];
        use->in_window = tl_max(use->in_window, tl_overlap(trial->diary.rests.items[i], span));
    }
}

static bool may_yet_have_its_rest(const tl_window *day) {
    tl_window hoped_for = *day;
    hoped_for.last_rest_goes_on = true;
    return tl_rest_found(tl_find_regular_rest(&hoped_for));
}

/* The records end in this window, so a rest could start now and be the longest. */
static void note_outlook(tl_trial *trial, const tl_window *day, const shortfall *so_far) {
    const tl_diary *diary = &trial->diary;
    bool has_first_part = false;
    for (size_t i = day->first_rest; i + 1 < diary->rests.count; i++) {
        has_first_part |= rest_inside(diary, i, so_far->span) >= TL_SPLIT_REST_FIRST_PART;
    }
    trial->outlook.daily_rest_needed = has_first_part ? TL_REDUCED_DAILY_REST : so_far->needed;
    trial->outlook.daily_rest_by = so_far->span.end - trial->outlook.daily_rest_needed;
}

/* Each of the two judges a window and returns the opening of the next. */
static tl_time accept(tl_trial *trial, const tl_window *day, tl_daily_rest rest) {
    const tl_span *rests = trial->diary.rests.items;
    note_time_in_window(trial, day, (tl_span){day->opens, rests[rest.last_piece].end});
    for (size_t i = day->first_rest; i < rest.first_piece; i++) {
        if (rests[i].end - tl_max(rests[i].start, day->opens) >= TL_SPLIT_REST_FIRST_PART) {
            trial->rest_uses[i].kind = TL_REST_SPLIT;
        }
    }
    const bool may_yet_be_regular =
        rest.kind == TL_REST_REDUCED && rest.last_piece + 1 == trial->diary.rests.count &&
        tl_window_span(day, rests[rest.first_piece].start).end > trial->diary.span.end;
    tl_rest_use *use = &trial->rest_uses[rest.first_piece];
    use->kind = may_yet_be_regular ? TL_REST_UNFINISHED : rest.kind;
    use->last_piece = rest.last_piece;
    return rests[rest.last_piece].end;
}

static tl_time reject(tl_trial *trial, const tl_window *day, allowances *left,
                      tl_span *last_failure) {
    const shortfall unbroken = measure(day, left);
    const tl_span span = unbroken.span;
    note_time_in_window(trial, day, span);
    const tl_joined_rest on_ferry =
        day->reading.joins_late_rest ? tl_find_late_ferry_rest(day, span) : (tl_joined_rest){0};
    if (on_ferry.seconds > 0) {
        tl_rest_use *use = &trial->rest_uses[on_ferry.pieces[0]];
        use->last_piece = tl_last_piece(&on_ferry);
        use->kind = trial->rest_uses[use->last_piece].kind; /* too short, or unfinished */
    }
    const shortfall found = with_ferry_rest(trial, unbroken, on_ferry);
    if (unbroken.longest.seconds < unbroken.needed && found.longest.seconds < found.needed &&
        !may_yet_have_its_rest(day)) {
        charge(trial, &found);
        if (last_failure->end == day->opens) {
            tl_trial_cause(trial, TL_RULE_DAILY_REST, last_failure->start);
        }
    }
    *last_failure = span;
    if (span.end < trial->diary.span.end) {
        return opening_after_failure(trial, span.end, &on_ferry);
    }
    note_outlook(trial, day, &unbroken);
    return trial->diary.span.end;
}

void tl_judge_daily_rest(tl_trial *trial) {
    const tl_diary *diary = &trial->diary;
    for (size_t i = 0; i < diary->rests.count; i++) {
        const bool is_last = i + 1 == diary->rests.count;
        trial->rest_uses[i] = (tl_rest_use){
            .kind = is_last ? TL_REST_UNFINISHED : TL_REST_TOO_SHORT, .last_piece = i};
    }
    trial->outlook.daily_rest_by = trial->outlook.daily_rest_needed = 0;
    allowances left = {0};
    tl_span last_failure = {TL_TIME_MIN, TL_TIME_MIN};
    for (tl_time opens = diary->rests.items[0].end; opens < diary->span.end && !trial->failed;) {
        renew_after_weekly_rest(trial, opens, &left);
        const tl_window day = tl_window_open(trial, opens, left.reductions,
                                             trial->day_readings[left.next_weekly_rest]);
        const tl_daily_rest rest = take_rest(trial, &day, &left);
        opens = tl_rest_found(rest) ? accept(trial, &day, rest)
                                    : reject(trial, &day, &left, &last_failure);
        TL_TRIAL_PUSH(trial, &trial->days, (tl_span){day.opens, opens});
    }
    trial->outlook.reductions_left = left.reductions;
}
