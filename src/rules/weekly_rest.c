#include "rules/weekly_rest.h"

#include "rules/ferry.h"
#include "rules/weekly_search.h"

/* What a tl_weekly_case borrows. */
typedef struct {
    TL_ARRAY(tl_weekly_rest) rests;
    TL_ARRAY(tl_time) mondays;
} case_store;

/* Art. 9: a reduced weekly rest may be interrupted on a ferry, and a regular one if the crossing
 * takes eight hours. Moves `index` on to the last piece. */
static tl_weekly_rest rest_at(const tl_trial *trial, size_t *index) {
    const tl_diary *diary = &trial->diary;
    const tl_span first = diary->rests.items[*index];
    const tl_weekly_rest alone = {first, tl_span_length(first), false};
    if (!diary->has_ferry || *index == 0 ||
        !tl_in_force(trial->settings, TL_WEEKLY_REST_ON_FERRY, first.start)) {
        return alone;
    }
    const tl_join_terms terms = {
        .window = diary->span, .allowed = TL_FERRY_ALLOWANCE, .at_least = TL_NEARLY_A_WEEKLY_REST};
    const tl_joined_rest joined = tl_join_rests(diary, *index, terms);
    tl_weekly_rest rest = {
        {first.start, diary->rests.items[tl_last_piece(&joined)].end}, joined.seconds, false};
    if (tl_diary_total(diary, TL_ON_FERRY, rest.span) < TL_LONG_CROSSING) {
        rest.length = tl_min(rest.length, TL_REGULAR_WEEKLY_REST - TL_MINUTE);
    }
    /* It must be better than any of its pieces, alone or joined to later ones. */
    for (size_t i = *index; i <= tl_last_piece(&joined); i++) {
        if (tl_span_length(diary->rests.items[i]) >= rest.length ||
            (i > *index && tl_join_rests(diary, i, terms).seconds > joined.seconds)) {
            return alone;
        }
    }
    *index = tl_last_piece(&joined);
    return rest;
}

static bool lay_out(const tl_trial *trial, case_store *store) {
    const tl_diary *diary = &trial->diary;
    tl_time since = diary->span.start;
    bool ok = true;
    for (size_t i = 0; ok && i < diary->rests.count; i++) {
        const bool is_first = i == 0;
        tl_weekly_rest rest = rest_at(trial, &i);
        if (rest.length >= TL_NEARLY_A_WEEKLY_REST) {
            rest.in_crew = tl_diary_total(diary, TL_IN_CREW, (tl_span){since, rest.span.start}) > 0;
            since = rest.length >= TL_REDUCED_WEEKLY_REST ? rest.span.end : since;
        }
        if (is_first || i + 1 == diary->rests.count || rest.length > TL_REDUCED_DAILY_REST) {
            ok = TL_PUSH(&store->rests, rest);
        }
    }
    /* The status looks up to twelve days ahead. */
    const size_t mondays = trial->verdict.weeks.count + 3 + TL_MONDAYS_AFTER_THE_END;
    for (size_t i = 0; ok && i < mondays; i++) {
        ok = TL_PUSH(&store->mondays,
                     tl_monday(trial->settings->week_zone, diary->span.start, (int64_t)i));
    }
    return ok;
}

static void free_store(case_store *store) {
    TL_ARRAY_FREE(&store->rests);
    TL_ARRAY_FREE(&store->mondays);
}

static bool search(const tl_trial *trial, const case_store *store, tl_weekly_reading *reading) {
    const tl_weekly_case weeks = {trial->settings, store->rests.items, store->rests.count,
                                  store->mondays.items};
    /* Records that are one rest from end to end need no reading. */
    return store->rests.count < 2 || tl_weekly_search(&weeks, reading);
}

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
static void list_weekly_rests(tl_trial *trial, const case_store *store, const tl_ledger *ledger) {
    size_t entry = 0;
    for (size_t i = 0; i < store->rests.count; i++) {
        const tl_weekly_rest *rest = &store->rests.items[i];
        bool is_weekly =
            i == 0 || i + 1 == store->rests.count || rest->length >= TL_REDUCED_WEEKLY_REST;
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
    case_store store = {0};
    tl_weekly_reading reading = {0};
    trial->failed = !lay_out(trial, &store) || !search(trial, &store, &reading);
    if (!trial->failed) {
        list_weekly_rests(trial, &store, &reading.ledger);
    }
    for (size_t i = 0; !trial->failed && i < reading.breaches.count; i++) {
        charge(trial, &reading, &reading.breaches.items[i]);
    }
    put_in_order(&reading.ledger);
    trial->verdict.ledger = reading.ledger;
    trial->tours = reading.tours;
    TL_ARRAY_FREE(&reading.breaches);
    free_store(&store);
}

/* The findings, made or no longer avoidable, if a lasting rest covers `last`; -1 without memory. */
static int64_t findings_if(const tl_trial *trial, case_store *store, tl_span last) {
    TL_LAST(&store->rests) = (tl_weekly_rest){last, tl_span_length(last), false};
    tl_weekly_reading reading = {0};
    const bool ok = search(trial, store, &reading);
    tl_weekly_reading_free(&reading);
    return ok ? reading.cost.terms[TL_BY_FINDINGS] + reading.cost.terms[TL_BY_LOST_DEBTS] : -1;
}

/* The same if the driver does not set off at all. */
static int64_t findings_if_resting(const tl_trial *trial, const case_store *store, tl_time at) {
    const tl_span running = trial->diary.rests.items[trial->diary.rests.count - 2];
    tl_span last = running.end == at ? running : (tl_span){at, at};
    case_store shorter = *store;
    const tl_weekly_rest before = store->rests.items[store->rests.count - 2];
    if (before.span.end == at) {
        shorter.rests.count--;
        last = before.span;
    }
    const int64_t findings = findings_if(trial, &shorter, last);
    store->rests.items[store->rests.count - 2] = before;
    return findings;
}

/* The end of a week or a debt's deadline can come before the six days are over. */
static bool bring_deadline_forward(const tl_trial *trial, tl_status *status) {
    case_store store = {0};
    const int64_t unavoidable = lay_out(trial, &store) && store.rests.count >= 2
                                    ? findings_if_resting(trial, &store, status->at)
                                    : -1;
    int64_t findings = unavoidable;
    int64_t safe = 0; /* this and the next: minutes from now */
    int64_t too_late = (status->weekly_rest_by - status->at) / TL_MINUTE + 1;
    for (int64_t guess = too_late - 1; findings >= 0 && guess > safe;
         guess = (safe + too_late) / 2) {
        const tl_time start = status->at + guess * TL_MINUTE;
        findings = findings_if(trial, &store, (tl_span){start, start});
        *(findings <= unavoidable ? &safe : &too_late) = guess;
    }
    status->weekly_rest_by = status->at + safe * TL_MINUTE;
    free_store(&store);
    return findings >= 0;
}

/* A reduced rest will do, unless the latest week with a rest has no regular one. */
static int64_t rest_needed(const tl_ledger *ledger) {
    tl_time week = TL_TIME_MIN;
    bool has_regular = true;
    for (size_t i = 0; i < ledger->count; i++) {
        const tl_ledger_entry *entry = &ledger->items[i];
        if (entry->kind <= TL_LEDGER_MISSING && entry->week >= week) {
            has_regular = (has_regular && entry->week == week) || entry->kind == TL_LEDGER_REGULAR;
            week = entry->week;
        }
    }
    return has_regular ? TL_REDUCED_WEEKLY_REST : TL_REGULAR_WEEKLY_REST;
}

bool tl_weekly_rest_status(const tl_trial *trial, tl_status *status) {
    const tl_ledger *ledger = &trial->verdict.ledger;
    for (size_t i = 0; i < ledger->count; i++) {
        const tl_ledger_entry *entry = &ledger->items[i];
        if (entry->debt == TL_DEBT_OPEN) {
            status->compensation_by = status->compensation_owed == 0
                                          ? entry->due
                                          : tl_min(status->compensation_by, entry->due);
            status->compensation_owed += entry->owed;
        }
    }
    const bool on_tour = trial->tours.count > 0 && TL_LAST(&trial->tours).end > status->at;
    status->weekly_rest_needed = on_tour ? TL_TWO_WEEKLY_RESTS : rest_needed(ledger);
    status->weekly_rest_by = on_tour
                                 ? TL_LAST(&trial->tours).start + TL_TOUR
                                 : trial->weekly_rests.items[trial->weekly_rests.count - 2].end +
                                       TL_BETWEEN_WEEKLY_RESTS;
    return status->weekly_rest_by <= status->at || bring_deadline_forward(trial, status);
}
