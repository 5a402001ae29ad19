#include "rules/weekly_status.h"

#include "rules/weekly_layout.h"

/* The findings, made or no longer avoidable, if a lasting rest covers `last`; -1 without memory. */
static int64_t findings_if(const tl_trial *trial, tl_weekly_layout *layout, tl_span last) {
    TL_LAST(&layout->rests) = (tl_weekly_rest){last, tl_span_length(last), false};
    tl_weekly_reading reading = {0};
    const bool ok = tl_weekly_read(trial, layout, &reading);
    tl_weekly_reading_free(&reading);
    return ok ? reading.cost.terms[TL_BY_FINDINGS] + reading.cost.terms[TL_BY_LOST_DEBTS] : -1;
}

/* The same if the driver does not set off at all. */
static int64_t findings_if_resting(const tl_trial *trial, const tl_weekly_layout *layout,
                                   tl_time at) {
    const tl_span running = trial->diary.rests.items[trial->diary.rests.count - 2];
    tl_span last = running.end == at ? running : (tl_span){at, at};
    tl_weekly_layout shorter = *layout;
    const tl_weekly_rest before = layout->rests.items[layout->rests.count - 2];
    if (before.span.end == at) {
        shorter.rests.count--;
        last = before.span;
    }
    const int64_t findings = findings_if(trial, &shorter, last);
    layout->rests.items[layout->rests.count - 2] = before;
    return findings;
}

/* The end of a week or a debt's deadline can come before the six days are over. */
static bool bring_deadline_forward(const tl_trial *trial, tl_status *status) {
    tl_weekly_layout layout = {0};
    const int64_t unavoidable = tl_weekly_lay_out(trial, &layout) && layout.rests.count >= 2
                                    ? findings_if_resting(trial, &layout, status->at)
                                    : -1;
    int64_t findings = unavoidable;
    int64_t safe = 0; /* this and the next: minutes from now */
    int64_t too_late = (status->weekly_rest_by - status->at) / TL_MINUTE + 1;
    for (int64_t guess = too_late - 1; findings >= 0 && guess > safe;
         guess = (safe + too_late) / 2) {
        const tl_time start = status->at + guess * TL_MINUTE;
        findings = findings_if(trial, &layout, (tl_span){start, start});
        if (findings <= unavoidable) {
            safe = guess;
        } else {
            too_late = guess;
        }
    }
    status->weekly_rest_by = status->at + safe * TL_MINUTE;
    tl_weekly_layout_free(&layout);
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

/* Art. 8(6b): the compensation for two reduced rests in a row comes before the next weekly rest. */
static int64_t owed_for_two(const tl_trial *trial) {
    int64_t owed = 0;
    for (size_t i = 0; i < trial->charges.count; i++) {
        const tl_ruling *ruling = &trial->charges.items[i].ruling;
        if (ruling->ground == TL_GROUND_COMPENSATION_FOR_TWO &&
            ruling->finding.status == TL_PENDING) {
            owed += ruling->finding.measured;
        }
    }
    return owed;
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
    status->weekly_rest_needed =
        on_tour ? TL_TWO_WEEKLY_RESTS : rest_needed(ledger) + owed_for_two(trial);
    status->weekly_rest_by = on_tour
                                 ? TL_LAST(&trial->tours).start + TL_TOUR
                                 : trial->weekly_rests.items[trial->weekly_rests.count - 2].end +
                                       TL_BETWEEN_WEEKLY_RESTS;
    return status->weekly_rest_by <= status->at || bring_deadline_forward(trial, status);
}
