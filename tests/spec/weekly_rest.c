#include "spec/weekly_rest.h"

#include <limits.h>

#include "rules/regime.h"
#include "rules/seriousness.h"

#define HOURS(n) ((n)*TL_HOUR)

enum {
    UNLAWFUL = INT_MAX / 2,
    NEVER = SPEC_MOST_RESTS, /* as the rest that repays a debt */
    WEEKS_BEFORE = 3
};

/* One weekly rest, counted for one week. */
typedef struct {
    int week;
    bool regular;
} piece;

typedef struct {
    int64_t owed;
    int piece_count;
    piece pieces[2];
    int short_score; /* of the finding, if it stands for a longer rest */
    int owed_for_week, repaid_by;
    bool weekly; /* it ends the six days */
    bool abroad; /* the second of two reduced rests */
    bool tour_follows;
} label;

typedef struct {
    const tl_weekly_case *weeks;
    int count;
    label labels[SPEC_MOST_RESTS];
    int best;
} brute;

typedef struct {
    int rests[SPEC_MOST_WEEKS], regular[SPEC_MOST_WEEKS]; /* of week - WEEKS_BEFORE */
    bool abroad[SPEC_MOST_WEEKS];
} calendar;

static tl_time monday(const brute *all, int week) {
    return all->weeks->mondays[0] + week * TL_WEEK;
}

static int week_of(const brute *all, tl_time time) {
    return (int)((time - monday(all, 0)) / TL_WEEK);
}

static tl_span span_of(const brute *all, int rest) {
    return all->weeks->rests[rest].span;
}

static tl_span reach_of(const brute *all, int rest) {
    return (tl_span){rest == 0 ? TL_TIME_MIN : span_of(all, rest).start,
                     rest == all->count - 1 ? TL_TIME_MAX : span_of(all, rest).end};
}

static int64_t time_in_week(const brute *all, int rest, int week) {
    return tl_overlap(reach_of(all, rest), (tl_span){monday(all, week), monday(all, week + 1)});
}

static bool is_holiday(const brute *all, int rest) {
    const int week = week_of(all, span_of(all, rest).start);
    return rest == 0 || time_in_week(all, rest, week) == TL_WEEK ||
           time_in_week(all, rest, week + 1) == TL_WEEK;
}

static int finding(const brute *all, tl_ground ground, int64_t measured, int64_t limit) {
    static const int scores[] = {1000, 1001, 1010, 1100};
    return scores[tl_seriousness(all->weeks->settings, ground, measured, limit, monday(all, 0))];
}

static bool allows(const brute *all, tl_provision provision) {
    return tl_in_force(all->weeks->settings, provision, monday(all, 0));
}

static int weekly_rest_before(const brute *all, int rest) {
    do {
        rest--;
    } while (!all->labels[rest].weekly);
    return rest;
}

static int64_t longest_wait(const brute *all, int after) {
    return all->labels[after].tour_follows ? HOURS(288) : HOURS(144);
}

static tl_time next_long_rest(const brute *all, int rest) {
    do {
        rest++;
    } while (rest < all->count - 1 && all->weeks->rests[rest].length < HOURS(24));
    return span_of(all, rest).start;
}

/* ---- Scoring a complete labelling ---- */

static int score_waits(const brute *all, calendar *weeks) {
    int score = 0;
    for (int rest = 1; rest < all->count; rest++) {
        if (!all->labels[rest].weekly) {
            continue;
        }
        const int before = weekly_rest_before(all, rest);
        const tl_span wait = {span_of(all, before).end, span_of(all, rest).start};
        const bool tour = all->labels[before].tour_follows;
        if (tl_span_length(wait) > longest_wait(all, before)) {
            score += finding(all, tour ? TL_GROUND_TOUR_TOO_LONG : TL_GROUND_WEEKLY_REST_LATE,
                             tl_span_length(wait), longest_wait(all, before));
        }
        for (int week = week_of(all, wait.start); tour && week < week_of(all, wait.end); week++) {
            weeks->rests[week + WEEKS_BEFORE] = (int)tl_max(weeks->rests[week + WEEKS_BEFORE], 1);
            weeks->regular[week + WEEKS_BEFORE] =
                (int)tl_max(weeks->regular[week + WEEKS_BEFORE], 1);
        }
    }
    return score;
}

static bool weeks_are_lawful(const calendar *weeks, int end) {
    for (int w = 1; w < end; w++) {
        const int *regular = &weeks->regular[w];
        if (weeks->rests[w - 1] + weeks->rests[w] < 2 ||
            (regular[-1] + regular[0] == 0 && !weeks->abroad[w])) {
            return false;
        }
        for (int first = -3; weeks->abroad[w] && first < 0; first++) {
            if (regular[first] + regular[first + 1] + regular[first + 2] + regular[first + 3] < 2) {
                return false;
            }
        }
        if (weeks->abroad[w] && (regular[-1] > 0 || weeks->rests[w - 1] == 0)) {
            return false;
        }
    }
    return true;
}

/* Any week with no rest may be charged with a missing one. */
static int score_weeks(calendar *weeks, int from, int end) {
    while (from < end && weeks->rests[from] > 0) {
        from++;
    }
    if (from == end) {
        return weeks_are_lawful(weeks, end) ? 0 : UNLAWFUL;
    }
    const int left_empty = score_weeks(weeks, from + 1, end);
    weeks->rests[from] = weeks->regular[from] = 1;
    const int charged = 1100 + score_weeks(weeks, from + 1, end);
    weeks->rests[from] = weeks->regular[from] = 0;
    return left_empty < charged ? left_empty : charged;
}

/* The earlier reduced rest whose debt is still open when `second` follows it abroad, or -1. */
static int first_of_two(const brute *all, int second) {
    for (int rest = 1; all->labels[second].abroad && all->labels[second].owed > 0 && rest < second;
         rest++) {
        const label *first = &all->labels[rest];
        if (first->owed > 0 && first->repaid_by > second &&
            first->owed_for_week == all->labels[second].owed_for_week - 1) {
            return rest;
        }
    }
    return -1;
}

/* A debt for two is called in by the next rest that counts for a week. */
static int next_counted(const brute *all, int rest) {
    do {
        rest++;
    } while (all->labels[rest].piece_count == 0 && !is_holiday(all, rest));
    return rest;
}

/* A rest begins with its repayments, in the order in which they are due. */
static tl_time repaid_at(const brute *all, const label *debts, const label *debt) {
    tl_time time = span_of(all, debt->repaid_by).start;
    for (const label *other = debts; other < debts + all->count; other++) {
        if (other->repaid_by == debt->repaid_by && other->owed_for_week <= debt->owed_for_week) {
            time += other->owed;
        }
    }
    return time;
}

static int score_debts(const brute *all) {
    label debts[SPEC_MOST_RESTS];
    bool for_two[SPEC_MOST_RESTS] = {false};
    for (int rest = 0; rest < all->count; rest++) {
        debts[rest] = all->labels[rest];
        const int first = first_of_two(all, rest);
        if (first >= 0 && !for_two[first]) {
            const int payer = debts[rest].repaid_by;
            if (debts[first].repaid_by != payer ||
                (payer != NEVER && payer > next_counted(all, rest))) {
                return UNLAWFUL;
            }
            debts[rest].owed += debts[first].owed;
            debts[rest].owed_for_week--;
            debts[first].owed = 0;
            for_two[rest] = true;
        }
    }
    int score = 0;
    for (int rest = 0; rest < all->count; rest++) {
        const label *debt = &debts[rest];
        const tl_time due = monday(all, debt->owed_for_week + 4);
        if (debt->owed > 0 && debt->repaid_by == NEVER) {
            const bool called_in = for_two[rest] && next_counted(all, rest) < all->count - 1;
            const tl_ground ground =
                for_two[rest] ? TL_GROUND_COMPENSATION_FOR_TWO : TL_GROUND_COMPENSATION;
            const bool overdue = called_in || due <= span_of(all, all->count - 1).end;
            score += overdue * finding(all, ground, debt->owed, 0);
        } else if (debt->owed > 0) {
            score = repaid_at(all, debts, debt) > due ? UNLAWFUL : score;
        }
    }
    return score;
}

static void count_rests(const brute *all, calendar *weeks, int end) {
    for (int rest = 0; rest < all->count; rest++) {
        const label *one = &all->labels[rest];
        for (int i = 0; i < one->piece_count; i++) {
            weeks->rests[one->pieces[i].week + WEEKS_BEFORE]++;
            weeks->regular[one->pieces[i].week + WEEKS_BEFORE] += one->pieces[i].regular;
            weeks->abroad[one->pieces[i].week + WEEKS_BEFORE] |= one->abroad;
        }
        const bool holiday = is_holiday(all, rest);
        for (int w = 0; holiday && w < end; w++) {
            const int64_t inside = time_in_week(all, rest, w - WEEKS_BEFORE);
            const bool two = !all->weeks->settings->long_rest_counts_once || inside == TL_WEEK;
            weeks->rests[w] += (inside > 0) + (two && inside >= HOURS(24));
            weeks->regular[w] += (inside > 0) + (two && inside >= HOURS(45));
        }
    }
}

static void score_labelling(brute *all) {
    int score = score_debts(all);
    for (int rest = 0; rest < all->count; rest++) {
        score += all->labels[rest].short_score;
    }
    if (score >= all->best) {
        return;
    }
    calendar weeks = {0};
    const int end = week_of(all, span_of(all, all->count - 1).end) + 4 + WEEKS_BEFORE;
    count_rests(all, &weeks, end);
    score += score_waits(all, &weeks);
    score += score_weeks(&weeks, 0, end);
    all->best = score < all->best ? score : all->best;
}

/* ---- Writing out the labellings ---- */

static void label_from(brute *all, int rest);

/* With every choice of who repays its debt, and of a tour after it. */
static void try_label(brute *all, int rest, label chosen, bool is_regular) {
    const bool may_tour = is_regular && rest < all->count - 1 && allows(all, TL_TWELVE_DAY_TOUR) &&
                          next_long_rest(all, rest) - span_of(all, rest).end > HOURS(144);
    for (int payer = rest + 1; payer <= NEVER; payer++) {
        const bool can_pay = chosen.owed > 0 && payer < all->count &&
                             span_of(all, payer).start < monday(all, chosen.owed_for_week + 4);
        for (int tour = 0; (can_pay || payer == NEVER) && tour <= may_tour; tour++) {
            chosen.repaid_by = payer;
            chosen.tour_follows = tour;
            all->labels[rest] = chosen;
            label_from(all, rest + 1);
        }
    }
}

static void add_piece(const brute *all, int rest, label *to, int week, int64_t length) {
    const bool crew = all->weeks->rests[rest].in_crew && allows(all, TL_CREWS_REDUCE_EVERY_WEEK);
    to->pieces[to->piece_count++] = (piece){week, length >= HOURS(45) || crew};
    if (length < HOURS(45)) {
        to->owed = HOURS(45) - length;
        to->owed_for_week = week;
    }
}

static void try_short(brute *all, int rest, label chosen, tl_ground ground, int64_t limit) {
    const int64_t length = all->weeks->rests[rest].length;
    if (length >= HOURS(20) && length < limit) {
        chosen.short_score = finding(all, ground, length, limit);
        try_label(all, rest, chosen, length >= HOURS(45));
    }
}

static bool has_regular_rest(const brute *all, int before, int week) {
    bool has = false;
    for (int rest = 0; rest < before; rest++) {
        const label *one = &all->labels[rest];
        has = has || (is_holiday(all, rest) && time_in_week(all, rest, week) > 0);
        for (int i = 0; i < one->piece_count; i++) {
            has = has || (one->pieces[i].week == week && one->pieces[i].regular);
        }
    }
    return has;
}

static void try_for_week(brute *all, int rest, int week, int64_t length, bool may_owe) {
    const tl_span span = span_of(all, rest);
    const bool may_follow_another =
        allows(all, TL_TWO_REDUCED_RESTS) && !has_regular_rest(all, rest, week);
    if (length >= (may_owe ? HOURS(24) : HOURS(45))) {
        label one = {.weekly = true};
        add_piece(all, rest, &one, week, length);
        try_label(all, rest, one, length >= HOURS(45));
        one.abroad = true;
        if (one.owed > 0 && may_follow_another) {
            try_label(all, rest, one, false);
        }
    }
    for (int other = week_of(all, span.start); other <= week_of(all, span.end - 1); other++) {
        const int64_t room = other == week ? time_in_week(all, rest, week) : length;
        const int64_t second = tl_min(length - HOURS(45), room);
        if (second >= HOURS(24) && (may_owe || length >= HOURS(90)) &&
            !all->weeks->settings->long_rest_counts_once) {
            label two = {.weekly = true};
            add_piece(all, rest, &two, week, HOURS(45));
            add_piece(all, rest, &two, other, second);
            try_label(all, rest, two, true);
        }
    }
    if (length == all->weeks->rests[rest].length) {
        label stand_in = {.weekly = true, .piece_count = 1, .pieces = {{week, false}}};
        try_short(all, rest, stand_in, TL_GROUND_UNDER_REDUCED, HOURS(24));
        stand_in.abroad = may_follow_another;
        if (stand_in.abroad) {
            try_short(all, rest, stand_in, TL_GROUND_UNDER_REDUCED, HOURS(24));
        }
        stand_in.abroad = false;
        stand_in.pieces[0].regular = true;
        try_short(all, rest, stand_in, TL_GROUND_UNDER_REGULAR, HOURS(45));
    }
}

static void try_after_tour(brute *all, int rest, int64_t length, bool may_owe) {
    const int first = week_of(all, span_of(all, rest).start);
    const int last = week_of(all, span_of(all, rest).end - 1);
    label two = {.weekly = true, .piece_count = 2, .pieces = {{first, true}, {last, true}}};
    if (length == all->weeks->rests[rest].length && length >= HOURS(24)) {
        try_short(all, rest, two, TL_GROUND_REST_AFTER_TOUR, HOURS(69));
    }
    if (length >= (may_owe ? HOURS(69) : HOURS(90))) {
        two.owed = tl_max(0, HOURS(90) - length);
        two.owed_for_week = first;
        two.pieces[1].regular = two.owed == 0;
        try_label(all, rest, two, true);
    }
}

static void label_from(brute *all, int rest) {
    if (rest == all->count) {
        score_labelling(all);
        return;
    }
    if (is_holiday(all, rest)) {
        try_label(all, rest, (label){.weekly = true}, true);
        return;
    }
    const tl_rule_settings *settings = all->weeks->settings;
    const int64_t whole = all->weeks->rests[rest].length;
    int64_t length = whole;
    for (int debtor = 0; debtor < rest; debtor++) {
        length -= all->labels[debtor].repaid_by == rest ? all->labels[debtor].owed : 0;
    }
    const int before = weekly_rest_before(all, rest);
    const bool next_is_in_time =
        next_long_rest(all, rest) - span_of(all, before).end <= longest_wait(all, before);
    if ((length == whole || length >= HOURS(settings->compensation_on_regular_rest ? 11 : 9)) &&
        (whole < HOURS(24) || next_is_in_time)) {
        try_label(all, rest, (label){.weekly = false}, false);
    }
    const bool may_owe = length == whole || !settings->no_debt_handover;
    if (all->labels[before].tour_follows) {
        try_after_tour(all, rest, length, may_owe);
        return;
    }
    if (length >= HOURS(24)) {
        try_label(all, rest, (label){.weekly = true}, length >= HOURS(45));
    }
    const tl_span span = span_of(all, rest);
    for (int week = week_of(all, span.start); week <= week_of(all, span.end - 1); week++) {
        try_for_week(all, rest, week, length, may_owe);
    }
}

int spec_weekly_rest_score(const tl_weekly_case *weeks) {
    brute all = {.weeks = weeks, .count = (int)weeks->rest_count, .best = UNLAWFUL};
    label_from(&all, 0);
    return all.best;
}
