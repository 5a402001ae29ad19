#include "rules/weekly_account.h"

#include <string.h>

#include "rules/weekly_notes.h"

enum {
    ENOUGH = 2, /* weekly rests in two weeks; regular ones in four */
    FOUR_WEEK_SPANS_AROUND_TWO = 3,
    TRUST_IN_AN_EMPTY_WEEK = 2 /* what trust_needed gives a last week with no rest yet */
};

static const tl_weekly_rest *rest_of(const tl_weekly_walk *walk) {
    return &walk->weeks->rests[walk->rest];
}

static bool is_last_rest(const tl_weekly_walk *walk) {
    return walk->rest + 1 == walk->weeks->rest_count;
}

static tl_span week_span(const tl_weekly_walk *walk, int32_t ahead) {
    const tl_time *monday = &walk->weeks->mondays[walk->week + ahead];
    return (tl_span){monday[0], monday[1]};
}

tl_span tl_rest_reach(const tl_weekly_walk *walk) {
    const tl_span span = rest_of(walk)->span;
    return (tl_span){walk->rest == 0 ? TL_TIME_MIN : span.start,
                     is_last_rest(walk) ? TL_TIME_MAX : span.end};
}

bool tl_is_holiday(const tl_weekly_walk *walk) {
    const tl_span reach = tl_rest_reach(walk);
    const tl_span week = week_span(walk, reach.start > week_span(walk, 0).start);
    return walk->rest == 0 || reach.end >= week.end;
}

/* Nothing before the records counts against the driver. */
tl_account tl_account_open(void) {
    tl_account account = {.last_rest_end = TL_TIME_MAX};
    for (size_t i = 0; i < TL_THIS_WEEK; i++) {
        account.weeks[i] = (tl_week_tally){ENOUGH, ENOUGH, false};
    }
    return account;
}

static void count(tl_week_tally *week, int rests, int regular) {
    week->rests = (uint8_t)tl_min(week->rests + rests, ENOUGH);
    week->regular = (uint8_t)tl_min(week->regular + regular, ENOUGH);
}

/* ---- Not law: which of two readings with the same findings is shown ---- */

/* How much rest the account still needs when the records end. Without this, the last reduced rest
 * would be read as extra in the hope of a better one, and its debt would never show. */
static int64_t trust_needed(const tl_account *account, const tl_weekly_walk *walk) {
    tl_week_tally now = account->weeks[TL_THIS_WEEK];
    const tl_week_tally before = account->weeks[TL_LAST_WEEK];
    const int is_regular_so_far = rest_of(walk)->length >= TL_REGULAR_WEEKLY_REST;
    count(&now, is_regular_so_far, is_regular_so_far);
    return 2 * tl_max(0, ENOUGH - before.rests - tl_max(now.rests, 1)) + (now.rests == 0) +
           (now.regular == 0) + (before.regular + now.regular == 0);
}

/* Other things being equal, a rest counts for the week that holds most of it, and is not moved
 * merely to provide for the week in which the records end. */
static void weigh_week(tl_account *account, const tl_weekly_walk *walk, bool next_week) {
    const tl_span rest = rest_of(walk)->span;
    const tl_span week = week_span(walk, next_week);
    if (2 * tl_overlap(rest, week) < tl_span_length(rest)) {
        const bool is_last = week.end > walk->weeks->rests[walk->weeks->rest_count - 1].span.start;
        account->cost.terms[TL_BY_TRUST] += is_last && next_week ? TRUST_IN_AN_EMPTY_WEEK : 0;
        account->cost.terms[TL_BY_CONTRIVANCES]++;
    }
}

/* ---- Compensation ---- */

static tl_debt take_debt(tl_account *account, size_t index) {
    const tl_debt debt = account->debts[index];
    account->debt_count--;
    memmove(&account->debts[index], &account->debts[index + 1],
            (account->debt_count - index) * sizeof debt);
    return debt;
}

/* Art. 8(6b): a reduction is repaid in one block before the end of the third week after its own.
 * Returns the seconds that this takes out of the rest, or -1. */
static int64_t repay(tl_account *account, const tl_weekly_walk *walk, unsigned chosen) {
    const tl_weekly_rest *rest = rest_of(walk);
    int64_t total = 0;
    int64_t due_this_week = 0;
    for (size_t i = 0; i < account->debt_count; i++) {
        const tl_debt *debt = &account->debts[i];
        const int64_t owed = (chosen >> i & 1) != 0 ? debt->owed : 0;
        total += owed;
        due_this_week += debt->week + TL_WEEKS_TO_COMPENSATE == walk->week ? owed : 0;
    }
    if (rest->span.start + due_this_week > week_span(walk, 0).end) {
        return -1;
    }
    const bool is_complete = !is_last_rest(walk) || rest->length >= TL_REGULAR_WEEKLY_REST + total;
    for (size_t i = 0; chosen != 0; chosen >>= 1) {
        if ((chosen & 1) != 0) {
            const tl_debt debt = take_debt(account, i);
            tl_note_repayment(account, walk, &debt,
                              is_complete || tl_debt_due(walk, &debt) <= rest->span.end);
        } else {
            i++;
        }
    }
    return total;
}

static bool owe(tl_account *account, const tl_weekly_walk *walk, int32_t week, int64_t length,
                uint32_t entry) {
    if (account->debt_count == TL_MOST_DEBTS) {
        return false;
    }
    const tl_debt debt = {(int32_t)(TL_REGULAR_WEEKLY_REST - length), week, false, {entry, 0}};
    account->debts[account->debt_count++] = debt;
    account->cost.terms[TL_BY_CONTRIVANCES]++;
    tl_note_debt(walk, &debt);
    return true;
}

/* Art. 8(6b): the two are compensated together. The second's debt is the newest. */
static void join_debts(tl_account *account) {
    const tl_debt second = account->debts[account->debt_count - 1];
    for (size_t i = 0; i + 1 < account->debt_count; i++) {
        if (account->debts[i].week == second.week - 1) {
            const tl_debt first = take_debt(account, i);
            account->debts[account->debt_count - 1] = (tl_debt){
                first.owed + second.owed, first.week, true, {second.entries[0], first.entries[0]}};
            return;
        }
    }
}

/* Art. 8(6b): compensation for two reduced rests comes before the next weekly rest. */
static void call_in_debts_for_two(tl_account *account, const tl_weekly_walk *walk) {
    for (size_t i = account->debt_count; i-- > 0;) {
        if (account->debts[i].for_two) {
            const tl_debt debt = take_debt(account, i);
            tl_note_default(account, walk, &debt,
                            is_last_rest(walk) ? tl_debt_due(walk, &debt)
                                               : rest_of(walk)->span.end);
        }
    }
}

/* ---- What a rest counts as ---- */

/* Art. 8(6), third subparagraph: in international goods transport a reduced rest may follow
 * another. */
static bool follow_a_reduced_rest(tl_account *account, const tl_weekly_walk *walk, bool next_week) {
    tl_week_tally *week = &account->weeks[TL_THIS_WEEK + next_week];
    week->second_reduced = true;
    return rest_of(walk)->span.start >= walk->two_reduced_since && week->regular == 0 &&
           week[-1].regular == 0 && week[-1].rests > 0;
}

/* Art. 8(9): a rest counts for one of the weeks that it lies in. */
static bool count_rest(tl_account *account, const tl_weekly_walk *walk, bool next_week,
                       int64_t length) {
    tl_week_tally *tally = &account->weeks[TL_THIS_WEEK + next_week];
    const int32_t week = walk->week + next_week;
    if (length >= TL_REGULAR_WEEKLY_REST) {
        count(tally, 1, 1);
        tl_note_use(walk, TL_LEDGER_REGULAR, week, length);
        return true;
    }
    /* AETR Art. 8(6)(c): a crew may reduce its rest every week. */
    const bool will_do_as_regular = rest_of(walk)->in_crew && tally->regular == 0 &&
                                    rest_of(walk)->span.start >= walk->crews_reduce_since;
    /* A second reduced rest in a week meets no duty, so it is always better read as extra. */
    if (!will_do_as_regular && (tally->rests == ENOUGH || tally->rests > tally->regular)) {
        return false;
    }
    count(tally, 1, will_do_as_regular);
    return owe(account, walk, week, length, tl_note_use(walk, TL_LEDGER_REDUCED, week, length));
}

/* A regular rest and another, one straight after the other. To count for the same week, the second
 * must lie wholly in it. */
static bool count_two_rests(tl_account *account, const tl_weekly_walk *walk,
                            tl_weekly_choice choice, int64_t length) {
    int64_t second = tl_min(length - TL_REGULAR_WEEKLY_REST, TL_REGULAR_WEEKLY_REST);
    if (choice.in_next_week == choice.second_in_next_week) {
        second =
            tl_min(second, tl_overlap(rest_of(walk)->span, week_span(walk, choice.in_next_week)));
    }
    account->cost.terms[TL_BY_CONTRIVANCES]++;
    /* A long weekend is not made to owe anything merely to provide for the week under way. */
    account->cost.terms[TL_BY_TRUST] +=
        second < TL_REGULAR_WEEKLY_REST ? TRUST_IN_AN_EMPTY_WEEK : 0;
    return !walk->weeks->settings->long_rest_counts_once && second >= TL_REDUCED_WEEKLY_REST &&
           count_rest(account, walk, choice.in_next_week, length - second) &&
           count_rest(account, walk, choice.second_in_next_week, second);
}

/* The finding takes the place of a debt, so that one shortfall is not charged twice. */
static bool count_short_rest(tl_account *account, const tl_weekly_walk *walk, bool next_week,
                             tl_ground ground, int64_t limit) {
    const tl_weekly_rest *rest = rest_of(walk);
    if (rest->length < TL_NEARLY_A_WEEKLY_REST || rest->length >= limit) {
        return false;
    }
    count(&account->weeks[TL_THIS_WEEK + next_week], 1, limit >= TL_REGULAR_WEEKLY_REST);
    tl_note_use(walk, TL_LEDGER_SHORT, walk->week + next_week, rest->length);
    tl_note_breach(account, walk, ground, rest->span, rest->length, limit);
    return true;
}

/* Art. 8(6a)(b): after a tour, a regular rest and a second that may be reduced. */
static bool end_tour(tl_account *account, const tl_weekly_walk *walk, int64_t length) {
    const bool runs_into_next_week = rest_of(walk)->span.end > week_span(walk, 0).end;
    const int64_t second = length - TL_REGULAR_WEEKLY_REST;
    if (length < TL_TWO_WEEKLY_RESTS) {
        count(&account->weeks[TL_THIS_WEEK + runs_into_next_week], 1, 1);
        return length == rest_of(walk)->length && length >= TL_REDUCED_WEEKLY_REST &&
               count_short_rest(account, walk, false, TL_GROUND_REST_AFTER_TOUR,
                                TL_TWO_WEEKLY_RESTS);
    }
    if (!count_rest(account, walk, false, TL_REGULAR_WEEKLY_REST)) {
        return false;
    }
    if (second >= TL_REGULAR_WEEKLY_REST) {
        return count_rest(account, walk, runs_into_next_week, second);
    }
    count(&account->weeks[TL_THIS_WEEK + runs_into_next_week], 1, 0);
    return owe(account, walk, walk->week, second,
               tl_note_use(walk, TL_LEDGER_REDUCED, walk->week + runs_into_next_week, second));
}

/* A week and more holds a regular rest for each week that it touches, and Art. 8(9) is kept. */
static void count_holiday(tl_week_tally *tally, const tl_weekly_walk *walk, int32_t ahead) {
    const tl_span week = week_span(walk, ahead);
    const int64_t inside = tl_overlap(walk->holiday, week);
    const bool may_be_two =
        !walk->weeks->settings->long_rest_counts_once || inside == tl_span_length(week);
    if (inside > 0) {
        count(tally, 1 + (may_be_two && inside >= TL_REDUCED_WEEKLY_REST),
              1 + (may_be_two && inside >= TL_REGULAR_WEEKLY_REST));
    }
}

/* One line for each week of the records that the rest counts for. */
static void note_holiday(const tl_weekly_walk *walk) {
    const tl_weekly_rest *rest = rest_of(walk);
    if (walk->notes == NULL || rest->length == 0) {
        return;
    }
    for (int32_t ahead = 0; week_span(walk, ahead).start < rest->span.end; ahead++) {
        const int64_t inside = tl_overlap(rest->span, week_span(walk, ahead));
        const uint32_t entry = tl_note_use(walk, TL_LEDGER_REGULAR, walk->week + ahead, inside);
        if (!walk->notes->failed) {
            const bool is_open = walk->rest == 0 || is_last_rest(walk);
            walk->notes->ledger.items[entry].assumed = is_open && inside < TL_REGULAR_WEEKLY_REST;
        }
    }
}

static bool take_holiday(tl_account *account, const tl_weekly_walk *walk) {
    if (is_last_rest(walk)) {
        account->cost.terms[TL_BY_TRUST] += trust_needed(account, walk);
    }
    count_holiday(&account->weeks[TL_THIS_WEEK], walk, 0);
    count_holiday(&account->weeks[TL_NEXT_WEEK], walk, 1);
    note_holiday(walk);
    return true;
}

/* ---- The six days ---- */

/* Art. 8(6) and 8(6a): a weekly rest starts within six days of the last, or twelve on a tour. */
static int64_t longest_wait(const tl_account *account) {
    return account->on_tour ? TL_TOUR : TL_BETWEEN_WEEKLY_RESTS;
}

static void check_the_wait(tl_account *account, const tl_weekly_walk *walk) {
    const tl_span wait = {account->last_rest_end, rest_of(walk)->span.start};
    if (account->on_tour) {
        tl_note_tour(walk, wait);
    }
    if (tl_span_length(wait) > longest_wait(account)) {
        tl_note_breach(account, walk,
                       account->on_tour ? TL_GROUND_TOUR_TOO_LONG : TL_GROUND_WEEKLY_REST_LATE,
                       wait, tl_span_length(wait), longest_wait(account));
    }
}

/* Art. 8(7): compensation is attached to a rest of nine hours. A rest of 24 hours is passed over
 * as a weekly rest only where the next still comes in time. */
static bool may_be_daily_rest(const tl_account *account, const tl_weekly_walk *walk,
                              int64_t length) {
    const int64_t base = walk->weeks->settings->compensation_on_regular_rest
                             ? TL_REGULAR_DAILY_REST
                             : TL_REDUCED_DAILY_REST;
    return (length >= base || length == rest_of(walk)->length) &&
           (rest_of(walk)->length < TL_REDUCED_WEEKLY_REST ||
            walk->next_long_rest - account->last_rest_end <= longest_wait(account));
}

/* ---- Entering a rest, and a week's end ---- */

static bool count_as_chosen(tl_account *account, const tl_weekly_walk *walk,
                            tl_weekly_choice choice, int64_t length) {
    const bool is_whole = length == rest_of(walk)->length;
    const bool may_leave_a_debt = is_whole || !walk->weeks->settings->no_debt_handover;
    const bool next_week = choice.in_next_week;
    switch ((tl_rest_role)choice.role) {
    case TL_AS_EXTRA_REST:
        tl_note_use(walk, TL_LEDGER_EXTRA, walk->week, length);
        return length >= TL_REDUCED_WEEKLY_REST;
    case TL_AS_ONE_REST:
        weigh_week(account, walk, next_week);
        return length >= (may_leave_a_debt ? TL_REDUCED_WEEKLY_REST : TL_REGULAR_WEEKLY_REST) &&
               count_rest(account, walk, next_week, length);
    case TL_AS_TWO_RESTS:
        return (may_leave_a_debt || length >= 2 * TL_REGULAR_WEEKLY_REST) &&
               count_two_rests(account, walk, choice, length);
    case TL_AS_SHORT_OF_REDUCED:
        return is_whole && count_short_rest(account, walk, next_week, TL_GROUND_UNDER_REDUCED,
                                            TL_REDUCED_WEEKLY_REST);
    case TL_AS_SHORT_OF_REGULAR:
        return is_whole && count_short_rest(account, walk, next_week, TL_GROUND_UNDER_REGULAR,
                                            TL_REGULAR_WEEKLY_REST);
    case TL_AS_END_OF_TOUR:
        return (may_leave_a_debt || length >= 2 * TL_REGULAR_WEEKLY_REST) &&
               end_tour(account, walk, length);
    default:
        return take_holiday(account, walk);
    }
}

bool tl_account_take_rest(tl_account *account, const tl_weekly_walk *walk,
                          tl_weekly_choice choice) {
    const int64_t repaid = repay(account, walk, choice.repaid);
    const int64_t length = rest_of(walk)->length - repaid;
    if (repaid < 0 || choice.role == TL_AS_DAILY_REST) {
        return repaid >= 0 && may_be_daily_rest(account, walk, length);
    }
    check_the_wait(account, walk);
    if (choice.role != TL_AS_EXTRA_REST) {
        call_in_debts_for_two(account, walk);
    }
    account->last_rest_end = rest_of(walk)->span.end;
    account->on_tour = choice.starts_tour;
    const bool is_regular = choice.role == TL_AS_HOLIDAY || length >= TL_REGULAR_WEEKLY_REST;
    if ((choice.starts_tour && !is_regular) || !count_as_chosen(account, walk, choice, length) ||
        (choice.second_reduced && !follow_a_reduced_rest(account, walk, choice.in_next_week))) {
        return false;
    }
    if (choice.second_reduced && choice.role == TL_AS_ONE_REST) {
        join_debts(account);
    }
    return true;
}

/* Art. 8(6): any two weeks running hold two weekly rests, one of them regular. Around two reduced
 * ones, any four weeks hold two regular rests. */
static bool has_enough_rests(tl_account *account) {
    const tl_week_tally *now = &account->weeks[TL_THIS_WEEK];
    if (now->second_reduced) {
        account->four_week_checks = FOUR_WEEK_SPANS_AROUND_TWO;
    }
    if (account->four_week_checks > 0) {
        account->four_week_checks--;
        if (now[0].regular + now[-1].regular + now[-2].regular + now[-3].regular < ENOUGH) {
            return false;
        }
    }
    return now[0].rests + now[-1].rests >= ENOUGH &&
           (now[0].regular + now[-1].regular > 0 || now->second_reduced);
}

bool tl_account_end_week(tl_account *account, const tl_weekly_walk *walk, tl_weekly_choice choice) {
    tl_week_tally *now = &account->weeks[TL_THIS_WEEK];
    const tl_span week = week_span(walk, 0);
    if (account->on_tour && account->last_rest_end < week.end) {
        count(now, now->rests == 0, now->regular == 0); /* its rest is postponed */
    }
    if (choice.rest_missing) {
        if (now->rests > 0) {
            return false;
        }
        count(now, 1, 1);
        tl_note_use(walk, TL_LEDGER_MISSING, walk->week, 0);
        tl_note_breach(account, walk, TL_GROUND_WEEKLY_REST_MISSING, week, 0,
                       TL_REDUCED_WEEKLY_REST);
    }
    if (!has_enough_rests(account)) {
        return false;
    }
    for (size_t i = account->debt_count; i-- > 0;) {
        if (tl_debt_due(walk, &account->debts[i]) == week.end) {
            const tl_debt debt = take_debt(account, i);
            tl_note_default(account, walk, &debt, week.end);
        }
    }
    now->second_reduced = false;
    memmove(account->weeks, account->weeks + 1, sizeof account->weeks - sizeof *now);
    account->weeks[TL_NEXT_WEEK] = (tl_week_tally){0};
    count_holiday(&account->weeks[TL_NEXT_WEEK], walk, 2);
    return true;
}
