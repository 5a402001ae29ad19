#include "rules/weekly_notes.h"

#include "rules/seriousness.h"

#define NOTE(notes, array, ...)                                                                    \
    ((notes)->failed = !TL_PUSH(&(notes)->array, __VA_ARGS__) || (notes)->failed)

static bool is_writing(const tl_weekly_walk *walk) {
    return walk->notes != NULL && !walk->notes->failed;
}

uint32_t tl_note_use(const tl_weekly_walk *walk, tl_ledger_kind kind, int32_t week,
                     int64_t seconds) {
    if (!is_writing(walk)) {
        return 0;
    }
    const tl_time *mondays = walk->weeks->mondays;
    const tl_span span = kind == TL_LEDGER_MISSING ? (tl_span){mondays[week], mondays[week + 1]}
                                                   : walk->weeks->rests[walk->rest].span;
    NOTE(walk->notes, ledger,
         (tl_ledger_entry){.kind = kind,
                           .start = span.start,
                           .end = span.end,
                           .seconds = seconds,
                           .week = mondays[week]});
    return (uint32_t)walk->notes->ledger.count - 1;
}

static void add_cost(tl_account *account, const tl_weekly_walk *walk,
                     const tl_weekly_breach *breach) {
    const tl_severity severity = tl_seriousness(
        walk->weeks->settings, breach->ground, breach->measured, breach->limit, breach->span.start);
    const bool is_short = breach->measured < breach->limit;
    int64_t *terms = account->cost.terms;
    terms[TL_BY_FINDINGS]++;
    terms[TL_BY_VERY_SERIOUS] += severity == TL_VERY_SERIOUS;
    terms[TL_BY_SERIOUS] += severity == TL_SERIOUS;
    terms[TL_BY_MINOR] += severity == TL_MINOR;
    terms[TL_BY_SHORT_RESTS] += is_short + (breach->ground == TL_GROUND_WEEKLY_REST_MISSING);
    terms[TL_BY_SHORTFALL] += (is_short ? -1 : 1) * (breach->measured - breach->limit);
    terms[TL_BY_EARLINESS] -= walk->week;
}

void tl_note_breach(tl_account *account, const tl_weekly_walk *walk, tl_ground ground, tl_span span,
                    int64_t measured, int64_t limit) {
    const tl_weekly_breach breach = {ground, span,  measured,
                                     limit,  false, {TL_NO_INDEX, TL_NO_INDEX}};
    add_cost(account, walk, &breach);
    if (is_writing(walk)) {
        NOTE(walk->notes, breaches, breach);
    }
}

void tl_note_tour(const tl_weekly_walk *walk, tl_span tour) {
    if (is_writing(walk)) {
        NOTE(walk->notes, tours, tour);
    }
}

tl_time tl_debt_due(const tl_weekly_walk *walk, const tl_debt *debt) {
    return walk->weeks->mondays[debt->week + TL_WEEKS_TO_COMPENSATE + 1];
}

void tl_note_debt(const tl_weekly_walk *walk, const tl_debt *debt) {
    if (is_writing(walk)) {
        tl_ledger_entry *entry = &walk->notes->ledger.items[debt->entries[0]];
        entry->debt = TL_DEBT_OPEN;
        entry->owed = debt->owed;
        entry->due = tl_debt_due(walk, debt);
    }
}

static tl_weekly_breach breach_of(const tl_weekly_walk *walk, const tl_debt *debt, bool pending) {
    return (tl_weekly_breach){
        .ground = debt->for_two ? TL_GROUND_COMPENSATION_FOR_TWO : TL_GROUND_COMPENSATION,
        .span = {walk->weeks->mondays[debt->week], tl_debt_due(walk, debt)},
        .measured = debt->owed,
        .pending = pending,
        .entries = {debt->entries[0], debt->for_two ? debt->entries[1] : TL_NO_INDEX},
    };
}

static void settle(const tl_weekly_walk *walk, const tl_debt *debt, tl_debt_status status) {
    for (int i = debt->for_two; i >= 0 && is_writing(walk); i--) {
        tl_ledger_entry *entry = &walk->notes->ledger.items[debt->entries[i]];
        entry->debt = status;
        entry->due = tl_debt_due(walk, debt);
        if (status == TL_DEBT_REPAID) {
            entry->repaid_at = walk->weeks->rests[walk->rest].span.start;
            const tl_ledger_entry repaid = *entry;
            tl_note_use(walk, TL_LEDGER_REPAYMENT, debt->week, repaid.owed);
            TL_LAST(&walk->notes->ledger).week = repaid.week;
        }
    }
    if (status != TL_DEBT_REPAID && is_writing(walk)) {
        NOTE(walk->notes, breaches, breach_of(walk, debt, status == TL_DEBT_OPEN));
    }
}

void tl_note_repayment(tl_account *account, const tl_weekly_walk *walk, const tl_debt *debt,
                       bool on_record) {
    account->cost.terms[TL_BY_OPEN_DEBTS] += on_record ? 0 : debt->owed;
    settle(walk, debt, on_record ? TL_DEBT_REPAID : TL_DEBT_OPEN);
}

void tl_note_default(tl_account *account, const tl_weekly_walk *walk, const tl_debt *debt,
                     tl_time deadline) {
    const bool is_overdue = deadline <= walk->weeks->rests[walk->weeks->rest_count - 1].span.end;
    if (is_overdue) {
        const tl_weekly_breach breach = breach_of(walk, debt, false);
        add_cost(account, walk, &breach);
    } else {
        account->cost.terms[TL_BY_LOST_DEBTS]++;
    }
    settle(walk, debt, is_overdue ? TL_DEBT_OVERDUE : TL_DEBT_OPEN);
}
