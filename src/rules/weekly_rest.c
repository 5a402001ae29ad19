/* Art. 8(6) to 8(9): the findings and the ledger of the most favourable reading. The articles
 * themselves are in weekly_account.c. */
#include "rules/weekly_layout.h"

static void charge_debt(tl_trial *trial, const tl_weekly_reading *reading,
                        const tl_weekly_breach *breach) {
    const tl_span span = {reading->ledger.items[breach->entries[0]].start, breach->span.end};
    tl_trial_charge(trial, breach->ground, span, breach->measured, 0)->finding.status =
        breach->pending ? TL_PENDING : TL_INFRINGEMENT;
    for (size_t i = 0; i < TL_COUNT(breach->entries) && breach->entries[i] != TL_NO_INDEX; i++) {
        const tl_ledger_entry *entry = &reading->ledger.items[breach->entries[i]];
        tl_trial_part(trial, TL_ROLE_REST, (tl_span){entry->start, entry->end}, entry->seconds,
                      false);
        tl_trial_part(trial, TL_ROLE_OWED, (tl_span){entry->end, entry->due}, entry->owed, true);
    }
}

static void charge_missing_rest(tl_trial *trial, tl_span week) {
    const tl_spans *rests = &trial->diary.rests;
    tl_span longest = {week.start, week.start};
    for (size_t i = tl_spans_find(rests, week.start);
         i < rests->count && rests->items[i].start < week.end; i++) {
        const int64_t length = tl_span_length(rests->items[i]);
        if (length > tl_span_length(longest) && length < TL_NEARLY_A_WEEKLY_REST) {
            longest = rests->items[i];
        }
    }
    tl_trial_charge(trial, TL_GROUND_WEEKLY_REST_MISSING, week, tl_span_length(longest),
                    TL_REDUCED_WEEKLY_REST);
    tl_trial_part(trial, TL_ROLE_WINDOW, week, tl_span_length(week), false);
    if (longest.start < longest.end) {
        tl_trial_part(trial, TL_ROLE_REST, longest, tl_span_length(longest), true);
    }
    const size_t next = tl_spans_find(&trial->weekly_rests, week.start + TL_WEEK / 2);
    if (next > 0) {
        tl_trial_cause(trial, TL_RULE_WEEKLY_REST_LATE, trial->weekly_rests.items[next - 1].end);
    }
}

static void charge(tl_trial *trial, const tl_weekly_reading *reading,
                   const tl_weekly_breach *breach) {
    const tl_rule rule = tl_ground_rule(breach->ground);
    if (rule == TL_RULE_COMPENSATION) {
        charge_debt(trial, reading, breach);
    } else if (breach->ground == TL_GROUND_WEEKLY_REST_MISSING) {
        charge_missing_rest(trial, breach->span);
    } else {
        tl_trial_charge(trial, breach->ground, breach->span, breach->measured, breach->limit);
        tl_trial_part(trial,
                      rule == TL_RULE_WEEKLY_REST_LATE ? TL_ROLE_BETWEEN_RESTS : TL_ROLE_REST,
                      breach->span, breach->measured, true);
    }
}

/* Those of 24 hours, and those that stand for one, so that one shortfall makes one finding. */
static void list_weekly_rests(tl_trial *trial, const tl_weekly_layout *layout,
                              const tl_ledger *ledger) {
    size_t entry = 0;
    for (size_t i = 0; i < layout->rests.count; i++) {
        const tl_weekly_rest *rest = &layout->rests.items[i];
        bool is_weekly =
            i == 0 || i + 1 == layout->rests.count || rest->length >= TL_REDUCED_WEEKLY_REST;
        for (; entry < ledger->count && ledger->items[entry].start <= rest->span.start; entry++) {
            is_weekly = is_weekly || ledger->items[entry].kind == TL_LEDGER_SHORT;
        }
        if (is_weekly) {
            TL_TRIAL_PUSH(trial, &trial->weekly_rests, rest->span);
        }
    }
}

/* A missing rest is entered when its week ends, which is after the entries that begin in it. */
static void put_in_order(tl_ledger *ledger) {
    for (size_t i = 1; i < ledger->count; i++) {
        const tl_ledger_entry entry = ledger->items[i];
        size_t at = i;
        for (; at > 0 && ledger->items[at - 1].start > entry.start; at--) {
            ledger->items[at] = ledger->items[at - 1];
        }
        ledger->items[at] = entry;
    }
}

void tl_judge_weekly_rest(tl_trial *trial) {
    tl_weekly_layout layout = {0};
    tl_weekly_reading reading = {0};
    trial->failed = !tl_weekly_lay_out(trial, &layout) || !tl_weekly_read(trial, &layout, &reading);
    if (!trial->failed) {
        list_weekly_rests(trial, &layout, &reading.ledger);
    }
    for (size_t i = 0; !trial->failed && i < reading.breaches.count; i++) {
        charge(trial, &reading, &reading.breaches.items[i]);
    }
    put_in_order(&reading.ledger);
    trial->verdict.ledger = reading.ledger;
    trial->tours = reading.tours;
    TL_ARRAY_FREE(&reading.breaches);
    tl_weekly_layout_free(&layout);
}
