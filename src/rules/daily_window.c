#include "rules/daily_window.h"

/* ---- How long the window is ---- */

/* Art. 4(o): the second driver need not be there for the first hour. */
tl_window tl_window_open(const tl_trial *trial, tl_time opens, int reductions,
                         tl_day_reading reading) {
    const tl_diary *diary = &trial->diary;
    const tl_time sets_off = tl_diary_passes(diary, TL_DRIVEN, opens, 0);
    return (tl_window){
        .trial = trial,
        .reading = reading,
        .opens = opens,
        .reductions = reductions,
        .first_rest = tl_spans_find(&diary->rests, opens),
        .crew_from = tl_diary_passes(diary, TL_IN_CREW, opens, 0),
        .alone_from =
            tl_diary_passes(diary, TL_DRIVEN_ALONE, sets_off + TL_CREW_MAY_JOIN_WITHIN, 0),
    };
}

static bool is_crew_until(const tl_window *day, tl_time time) {
    return day->crew_from < tl_min(time, day->opens + TL_WINDOW) && time <= day->alone_from;
}

/* Art. 8(2): 24 hours. Art. 8(5): 30 for a crew. Art. 8(2a): 25 after at most seven hours of
 * driving. */
tl_span tl_window_span(const tl_window *day, tl_time time) {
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

bool tl_window_reaches(const tl_window *day, size_t rest) {
    const tl_spans *rests = &day->trial->diary.rests;
    return rest < rests->count && rests->items[rest].start < day->opens + TL_CREW_WINDOW;
}

/* ---- Which rest is taken, where several would do ---- */

/* Art. 8(4): a weekly rest restores the reductions. */
static tl_prospect prospect_with(const tl_window *day, tl_daily_rest rest) {
    if (!day->reading.looks_ahead) {
        return (tl_prospect){0};
    }
    const tl_trial *trial = day->trial;
    const size_t weekly = tl_spans_find(&trial->weekly_rests, day->opens);
    const bool restores =
        trial->weekly_rests.items[weekly].end <= trial->diary.rests.items[rest.last_piece].end;
    const int left = restores ? TL_REDUCTIONS : day->reductions - (rest.kind == TL_REST_REDUCED);
    return trial->prospects[rest.last_piece].with[left];
}

static int compare_prospects(tl_prospect a, tl_prospect b) {
    return a.findings != b.findings ? tl_order(a.findings, b.findings)
                                    : tl_order(a.lacking, b.lacking);
}

typedef struct {
    const tl_window *day;
    tl_daily_rest chosen;
} choice;

/* The one after which the driver fares best; else the first to start, and of those the longest. */
static bool is_better(const choice *among, tl_daily_rest rest) {
    const tl_daily_rest chosen = among->chosen;
    if (!tl_rest_found(chosen)) {
        return true;
    }
    const int order =
        compare_prospects(prospect_with(among->day, rest), prospect_with(among->day, chosen));
    const bool is_longer = rest.seconds != chosen.seconds ? rest.seconds > chosen.seconds
                                                          : rest.last_piece > chosen.last_piece;
    return order < 0 || (order == 0 && rest.first_piece == chosen.first_piece && is_longer);
}

static void consider(choice *among, tl_daily_rest rest) {
    among->chosen = is_better(among, rest) ? rest : among->chosen;
}

/* ---- What a daily rest is ---- */

/* Art. 8(2): only the part of a rest inside the window counts. */
static tl_join_terms terms_for(const tl_window *day, size_t rest, tl_interruptions allowed,
                               int64_t at_least) {
    const tl_span span = tl_window_span(day, day->trial->diary.rests.items[rest].start);
    return (tl_join_terms){span, allowed, at_least, day->last_rest_goes_on};
}

static int64_t unbroken_inside(const tl_window *day, size_t rest) {
    const tl_span whole = tl_diary_rest(&day->trial->diary, rest, day->last_rest_goes_on);
    return tl_overlap(whole, tl_window_span(day, whole.start));
}

static void consider_as_whole(const tl_joined_rest *rest, void *among) {
    const tl_rest_kind kind = rest->used.count == 0 ? TL_REST_REGULAR : TL_REST_FERRY;
    consider(among, (tl_daily_rest){kind, rest->pieces[0], tl_last_piece(rest), rest->seconds});
}

static void note_earliest_end(const tl_joined_rest *rest, void *context) {
    size_t *earliest = context;
    *earliest = tl_last_piece(rest) < *earliest ? tl_last_piece(rest) : *earliest;
}

/* The first parts of a split rest that a window has held so far. */
typedef struct {
    choice *among;
    size_t seen; /* the rests before this one */
    bool has_unbroken;
    int64_t interrupted_once; /* the shortest such interruption */
} first_parts;

static void see_next_rest(first_parts *parts) {
    const tl_window *day = parts->among->day;
    const tl_diary *diary = &day->trial->diary;
    const size_t last = parts->seen++;
    const tl_span piece = diary->rests.items[last];
    parts->has_unbroken = unbroken_inside(day, last) >= TL_SPLIT_REST_FIRST_PART;
    for (size_t i = last; i-- > day->first_rest;) {
        const tl_span first = diary->rests.items[i];
        const int64_t interruption = piece.start - first.end;
        if (interruption > tl_min(TL_FERRY_INTERRUPTED_FOR, parts->interrupted_once)) {
            return;
        }
        const tl_span span = tl_window_span(day, first.start);
        if (tl_overlap(first, span) + tl_overlap(piece, span) >= TL_SPLIT_REST_FIRST_PART &&
            tl_diary_total(diary, TL_ON_FERRY, (tl_span){first.start, piece.end}) > 0) {
            parts->interrupted_once = interruption;
        }
    }
}

/* Art. 4(g): three hours come before the nine. The two parts share a ferry's interruptions, so
 * the question is whether one of the first parts leaves enough of them. */
static bool leaves_enough(first_parts *parts, const tl_joined_rest *second_part) {
    const tl_interruptions used = second_part->used;
    if (used.count == 0) {
        return true;
    }
    while (!parts->has_unbroken && parts->seen < second_part->pieces[0]) {
        see_next_rest(parts);
    }
    return parts->has_unbroken ||
           (used.count == 1 && parts->interrupted_once <= TL_FERRY_INTERRUPTED_FOR - used.seconds);
}

static void consider_as_second_part(const tl_joined_rest *rest, void *context) {
    first_parts *parts = context;
    if (leaves_enough(parts, rest)) {
        consider(parts->among, (tl_daily_rest){TL_REST_SPLIT, rest->pieces[0], tl_last_piece(rest),
                                               rest->seconds});
    }
}

/* Art. 8(5): a crew needs nine hours. */
static bool is_a_crews_rest(const tl_window *day, size_t rest) {
    return is_crew_until(day, day->trial->diary.rests.items[rest].start) &&
           !day->trial->settings->crew_rest_is_reduced &&
           unbroken_inside(day, rest) >= TL_REDUCED_DAILY_REST;
}

/* Art. 4(g): a regular rest has eleven hours, or three and then nine. Art. 9: it may be interrupted
 * on a ferry. */
tl_daily_rest tl_find_regular_rest(const tl_window *day) {
    const tl_diary *diary = &day->trial->diary;
    choice among = {day, TL_NO_DAILY_REST};
    first_parts parts = {&among, day->first_rest, false, INT64_MAX};
    size_t three_hours_end = TL_NO_INDEX;
    for (size_t i = day->first_rest; tl_window_reaches(day, i); i++) {
        if (tl_rest_found(among.chosen) && !day->reading.looks_ahead) {
            break;
        }
        tl_visit_joined_rests(diary, i,
                              terms_for(day, i, TL_FERRY_ALLOWANCE, TL_REGULAR_DAILY_REST),
                              consider_as_whole, &among);
        if (three_hours_end < i) {
            tl_visit_joined_rests(diary, i,
                                  terms_for(day, i, TL_FERRY_ALLOWANCE, TL_REDUCED_DAILY_REST),
                                  consider_as_second_part, &parts);
        } else {
            tl_visit_joined_rests(diary, i,
                                  terms_for(day, i, TL_FERRY_ALLOWANCE, TL_SPLIT_REST_FIRST_PART),
                                  note_earliest_end, &three_hours_end);
        }
        if (is_a_crews_rest(day, i)) {
            consider(&among, (tl_daily_rest){TL_REST_CREW, i, i, unbroken_inside(day, i)});
        }
    }
    return among.chosen;
}

/* Art. 4(g): a reduced rest has nine hours. Art. 9 does not let it be interrupted. */
tl_daily_rest tl_find_reduced_rest(const tl_window *day) {
    for (size_t i = day->first_rest; tl_window_reaches(day, i); i++) {
        if (unbroken_inside(day, i) >= TL_REDUCED_DAILY_REST) {
            return (tl_daily_rest){TL_REST_REDUCED, i, i, unbroken_inside(day, i)};
        }
    }
    return TL_NO_DAILY_REST;
}

tl_daily_rest tl_find_best_rest(const tl_window *day) {
    const tl_daily_rest regular = tl_find_regular_rest(day);
    const tl_daily_rest reduced =
        day->reductions > 0 ? tl_find_reduced_rest(day) : TL_NO_DAILY_REST;
    if (!tl_rest_found(regular) || !tl_rest_found(reduced)) {
        return tl_rest_found(regular) ? regular : reduced;
    }
    return prospect_with(day, reduced).findings < prospect_with(day, regular).findings ? reduced
                                                                                       : regular;
}

tl_joined_rest tl_find_late_ferry_rest(const tl_window *day, tl_span span) {
    const tl_diary *diary = &day->trial->diary;
    const tl_join_terms whenever_it_ends = {
        .window = {span.start, TL_TIME_MAX},
        .allowed = TL_FERRY_ALLOWANCE,
        .at_least = TL_REGULAR_DAILY_REST,
        .last_rest_goes_on = tl_span_length(TL_LAST(&diary->rests)) > 0,
    };
    tl_joined_rest best = {0};
    for (size_t i = day->first_rest; diary->has_ferry && tl_window_reaches(day, i); i++) {
        tl_joined_rest rest = tl_join_rests(diary, i, whenever_it_ends);
        if (rest.used.count == 0) {
            continue;
        }
        rest.seconds = 0;
        for (int piece = 0; piece <= rest.used.count; piece++) {
            rest.seconds += tl_overlap(tl_diary_rest(diary, rest.pieces[piece], true), span);
        }
        best = rest.seconds > best.seconds ? rest : best;
    }
    return best;
}

/* ---- How the driver fares after each rest, worked out from the last to the first ---- */

static bool may_open_a_window(const tl_diary *diary, size_t rest) {
    return tl_span_length(diary->rests.items[rest]) >= TL_REDUCED_DAILY_REST ||
           tl_may_end_a_ferry_rest(diary, rest);
}

/* An estimate: a finding for each 24 hours, and a new start after the next rest of nine. */
static tl_prospect prospect_of_failure(const tl_window *day) {
    const tl_spans *rests = &day->trial->diary.rests;
    int64_t longest = 0;
    for (size_t i = day->first_rest; tl_window_reaches(day, i); i++) {
        longest = tl_max(longest, unbroken_inside(day, i));
    }
    size_t next = day->first_rest;
    while (next + 1 < rests->count && tl_span_length(rests->items[next]) < TL_REDUCED_DAILY_REST) {
        next++;
    }
    tl_prospect prospect =
        prospect_with(day, (tl_daily_rest){.kind = TL_REST_TOO_SHORT, .last_piece = next});
    prospect.findings += tl_max(1, (rests->items[next].start - day->opens) / TL_WINDOW);
    prospect.lacking += TL_REGULAR_DAILY_REST - longest;
    return prospect;
}

static tl_prospect prospect_of(tl_window day) {
    tl_daily_rest rest = tl_find_best_rest(&day);
    if (!tl_rest_found(rest) && tl_window_reaches(&day, day.trial->diary.rests.count - 1)) {
        day.last_rest_goes_on = true;
        rest = tl_find_best_rest(&day);
    }
    return tl_rest_found(rest) ? prospect_with(&day, rest) : prospect_of_failure(&day);
}

bool tl_weigh_prospects(tl_trial *trial) {
    const tl_diary *diary = &trial->diary;
    trial->prospects = calloc(diary->rests.count, sizeof *trial->prospects);
    if (trial->prospects == NULL) {
        return false;
    }
    for (size_t i = diary->rests.count - 1; i-- > 1;) {
        if (!may_open_a_window(diary, i)) {
            continue;
        }
        tl_window day = tl_window_open(trial, diary->rests.items[i].end, 0,
                                       (tl_day_reading){.looks_ahead = true});
        for (; day.reductions <= TL_REDUCTIONS; day.reductions++) {
            trial->prospects[i].with[day.reductions] = prospect_of(day);
        }
    }
    return true;
}

/* Ashore, that takes two rests of nine hours in one window. Only a fixed window can open inside
 * one. */
bool tl_may_offer_a_choice(const tl_trial *trial) {
    const tl_diary *diary = &trial->diary;
    if (diary->has_ferry || trial->settings->fixed_windows) {
        return true;
    }
    tl_time too_soon = TL_TIME_MIN;
    for (size_t i = 1; i < diary->rests.count; i++) {
        const tl_span rest = diary->rests.items[i];
        if (tl_span_length(rest) < TL_REDUCED_DAILY_REST && i + 1 < diary->rests.count) {
            continue;
        }
        if (rest.start <= too_soon) {
            return true;
        }
        too_soon = rest.start + TL_CREW_WINDOW - TL_REDUCED_DAILY_REST;
    }
    return false;
}
