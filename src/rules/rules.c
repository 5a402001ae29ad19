/* The verdict from two trials: one with the gaps read as rest, one with them read as work. */
#include <stdio.h>
#include <string.h>

#include "base/sha256.h"
#include "rules/trial.h"

typedef TL_ARRAY(tl_gap) gap_list;

static tl_span span_of(const tl_charge *charge) {
    return (tl_span){charge->ruling.finding.start, charge->ruling.finding.end};
}

/* One lack of weekly rest shows as one of three rules, depending on the reading. */
static tl_rule family_of(const tl_charge *charge) {
    const tl_rule rule = charge->ruling.finding.rule;
    return rule == TL_RULE_WEEKLY_REST_SHORT || rule == TL_RULE_COMPENSATION
               ? TL_RULE_WEEKLY_REST_LATE
               : rule;
}

static int by_start_and_rule(const void *left, const void *right) {
    const tl_finding *a = &((const tl_charge *)left)->ruling.finding;
    const tl_finding *b = &((const tl_charge *)right)->ruling.finding;
    return a->start != b->start ? tl_order(a->start, b->start) : tl_order(a->rule, b->rule);
}

static int in_verdict_order(const void *left, const void *right) {
    const tl_ruling *a = &((const tl_charge *)left)->ruling;
    const tl_ruling *b = &((const tl_charge *)right)->ruling;
    const int orders[] = {by_start_and_rule(left, right),
                          tl_order(a->gaps_read_as, b->gaps_read_as),
                          tl_order((int64_t)a->first_part, (int64_t)b->first_part)};
    return orders[0] != 0 ? orders[0] : orders[1] != 0 ? orders[1] : orders[2];
}

static int by_family(const void *left, const void *right) {
    const int order = tl_order(family_of(left), family_of(right));
    return order != 0 ? order : in_verdict_order(left, right);
}

static int parts_in_order(const void *left, const void *right) {
    const tl_part *a = left;
    const tl_part *b = right;
    return a->start != b->start ? tl_order(a->start, b->start)
           : a->end != b->end   ? tl_order(b->end, a->end)
                                : tl_order(a->role, b->role);
}

/* Whether the breach stands with the gaps read as work. The one of `others` that is the same
 * breach is set aside as pending, which nothing of that reading is reported as. */
static bool stands_in(const tl_charge *charge, tl_charge *others, size_t count) {
    bool stands = false;
    tl_charge *same = NULL;
    int64_t most = 0;
    for (size_t i = 0; i < count && family_of(&others[i]) == family_of(charge) &&
                       span_of(&others[i]).start < span_of(charge).end;
         i++) {
        int64_t shared = tl_overlap(span_of(charge), span_of(&others[i]));
        stands = stands || shared > 0;
        shared = by_start_and_rule(charge, &others[i]) == 0 ? INT64_MAX : shared;
        if (shared > most && others[i].ruling.finding.rule == charge->ruling.finding.rule) {
            same = &others[i];
            most = shared;
        }
    }
    if (same != NULL) {
        same->ruling.finding.status = TL_PENDING;
    }
    return stands;
}

/* Leaves in `as_rest` the charges of both, each with its status. */
static bool compare_readings(tl_trial *as_rest, tl_trial *as_work) {
    TL_SORT(&as_rest->charges, by_family);
    TL_SORT(&as_work->charges, by_family);
    tl_charge *others = as_work->charges.items;
    const size_t other_count = as_work->charges.count;
    size_t from = 0;
    for (size_t i = 0; i < as_rest->charges.count; i++) {
        tl_charge *charge = &as_rest->charges.items[i];
        while (from < other_count && (family_of(&others[from]) < family_of(charge) ||
                                      (family_of(&others[from]) == family_of(charge) &&
                                       span_of(&others[from]).end <= span_of(charge).start))) {
            from++;
        }
        const bool stands =
            from < other_count && stands_in(charge, others + from, other_count - from);
        if (!stands && charge->ruling.finding.status == TL_INFRINGEMENT) {
            charge->ruling.finding.status = TL_POSSIBLE;
        }
    }
    for (size_t i = 0; i < other_count; i++) {
        if (others[i].ruling.finding.status == TL_INFRINGEMENT) {
            others[i].ruling.finding.status = TL_POSSIBLE;
            if (!TL_PUSH(&as_rest->charges, others[i])) {
                return false;
            }
        }
    }
    return true;
}

static bool list_gaps(const tl_case *subject, tl_spans *spans, gap_list *gaps) {
    for (size_t i = 0; i < subject->period_count; i++) {
        const tl_period *period = &subject->periods[i];
        const tl_activity activity = period->state.activity;
        if (activity >= TL_REST) {
            continue;
        }
        if (gaps->count > 0 && TL_LAST(gaps).end == period->start) {
            TL_LAST(gaps).end = TL_LAST(spans).end = period->end;
            TL_LAST(gaps).activity = activity == TL_UNKNOWN ? activity : TL_LAST(gaps).activity;
        } else if (!TL_PUSH(gaps, (tl_gap){period->start, period->end, activity, 0}) ||
                   !TL_PUSH(spans, (tl_span){period->start, period->end})) {
            return false;
        }
    }
    return true;
}

/* The gap with the most time in the span, else in the week before it, else the nearest. */
static size_t gap_behind(const tl_spans *gaps, tl_span span) {
    const tl_span places[] = {span, {span.start - TL_WEEK, span.start}};
    for (size_t p = 0; p < TL_COUNT(places); p++) {
        size_t best = TL_NO_INDEX;
        int64_t most = 0;
        for (size_t i = tl_spans_find(gaps, places[p].start);
             i < gaps->count && gaps->items[i].start < places[p].end; i++) {
            const int64_t inside = tl_overlap(gaps->items[i], places[p]);
            best = inside > most ? i : best;
            most = tl_max(most, inside);
        }
        if (best != TL_NO_INDEX) {
            return best;
        }
    }
    const size_t next = tl_spans_find(gaps, span.start);
    return next > 0 ? next - 1 : 0;
}

static bool hang_on_gaps(const tl_spans *spans, gap_list *gaps, tl_verdict *verdict) {
    tl_ruling *rulings = verdict->rulings.items;
    for (size_t i = 0; i < verdict->rulings.count; i++) {
        const tl_finding *finding = &rulings[i].finding;
        if (finding->status == TL_POSSIBLE) {
            rulings[i].gap = gap_behind(spans, (tl_span){finding->start, finding->end});
            gaps->items[rulings[i].gap].finding_count++;
        }
    }
    size_t *kept_as = calloc(gaps->count, sizeof *kept_as);
    bool ok = kept_as != NULL;
    for (size_t i = 0; ok && i < gaps->count; i++) {
        kept_as[i] = verdict->gaps.count;
        ok = gaps->items[i].finding_count == 0 || TL_PUSH(&verdict->gaps, gaps->items[i]);
    }
    for (size_t i = 0; ok && i < verdict->rulings.count; i++) {
        rulings[i].gap = rulings[i].gap == TL_NO_INDEX ? TL_NO_INDEX : kept_as[rulings[i].gap];
    }
    free(kept_as);
    return ok;
}

/* "break-20250303T0602-1a2b3c4d", with a number behind for another of that rule and minute. */
static void name_findings(const char *driver, tl_rulings *rulings) {
    const tl_digest digest = tl_sha256_of(driver, strlen(driver));
    tl_time last_minute[TL_RULE_COUNT] = {0};
    unsigned repeats[TL_RULE_COUNT] = {0};
    for (size_t i = 0; i < rulings->count; i++) {
        tl_finding *finding = &rulings->items[i].finding;
        const tl_time minute = tl_floor(finding->start, TL_MINUTE);
        const tl_rule rule = finding->rule;
        repeats[rule] = last_minute[rule] == minute ? repeats[rule] + 1 : 1;
        last_minute[rule] = minute;
        const lt_time at = lt_time_from_unix((lt_unix){minute});
        const int length = snprintf(
            finding->id, sizeof finding->id, "%s-%04d%02d%02dT%02d%02d-%.8s", tl_rule_name(rule),
            at.date.year, at.date.month, at.date.day, at.hour, at.minute, digest.hex);
        if (repeats[rule] > 1 && length > 0 && (size_t)length < sizeof finding->id) {
            snprintf(finding->id + length, sizeof finding->id - (size_t)length, "-%u",
                     repeats[rule]);
        }
    }
}

static size_t index_of_cause(const tl_trial *trial, const tl_charge *charge) {
    const tl_charge wanted = {
        .ruling.finding = {.rule = charge->cause_rule, .start = charge->cause_start}};
    const tl_charge *cause = bsearch(&wanted, trial->charges.items, trial->charges.count,
                                     sizeof wanted, by_start_and_rule);
    const bool explains = cause != NULL && (cause->ruling.finding.status != TL_POSSIBLE ||
                                            charge->ruling.finding.status == TL_POSSIBLE);
    return explains ? (size_t)(cause - trial->charges.items) : TL_NO_INDEX;
}

/* Takes the rulings and the summaries out of the first trial. */
static bool hand_down(tl_trial *first, const tl_trial *second, tl_verdict *verdict) {
    tl_parts first_parts = first->verdict.parts;
    *verdict = first->verdict;
    verdict->parts = (tl_parts){0};
    first->verdict = (tl_verdict){.parts = first_parts};

    TL_SORT(&first->charges, in_verdict_order);
    for (size_t i = 0; i < first->charges.count; i++) {
        const tl_charge *charge = &first->charges.items[i];
        tl_ruling ruling = charge->ruling;
        const tl_parts *source =
            ruling.gaps_read_as == first->gaps_read_as ? &first_parts : &second->verdict.parts;
        ruling.first_part = verdict->parts.count;
        ruling.follows = charge->has_cause ? index_of_cause(first, charge) : TL_NO_INDEX;
        if (!TL_PUSH(&verdict->rulings, ruling) ||
            !TL_RESERVE(&verdict->parts, ruling.part_count + 1)) {
            return false;
        }
        const size_t beyond = charge->ruling.first_part + ruling.part_count;
        for (size_t p = charge->ruling.first_part; p < beyond && p < source->count; p++) {
            verdict->parts.items[verdict->parts.count++] = source->items[p];
        }
        qsort(verdict->parts.items + ruling.first_part, ruling.part_count, sizeof(tl_part),
              parts_in_order);
    }
    return true;
}

static bool judge_filled(const tl_case *subject, tl_verdict *verdict) {
    const tl_gap_reading reading = subject->settings->unknown;
    tl_spans gap_spans = {0};
    gap_list gaps = {0};
    tl_trial first = {0};
    tl_trial second = {0};
    bool ok = (reading != TL_GAPS_BOTH_WAYS || list_gaps(subject, &gap_spans, &gaps)) &&
              tl_trial_run(subject, reading == TL_GAPS_AS_WORK ? TL_WORK : TL_REST, &first);
    if (ok && gaps.count > 0) {
        ok = tl_trial_run(subject, TL_WORK, &second) && compare_readings(&first, &second);
    }
    ok = ok && hand_down(&first, &second, verdict) &&
         (gaps.count == 0 || hang_on_gaps(&gap_spans, &gaps, verdict));
    name_findings(subject->driver, &verdict->rulings);
    tl_trial_free(&first);
    tl_trial_free(&second);
    TL_ARRAY_FREE(&gaps);
    TL_ARRAY_FREE(&gap_spans);
    return ok;
}

bool tl_judge(const tl_case *subject, tl_verdict *verdict) {
    if (subject->annotations == NULL || subject->annotations->count == 0) {
        return judge_filled(subject, verdict);
    }
    tl_periods filled = {0};
    bool ok =
        tl_annotations_fill(subject->annotations, subject->periods, subject->period_count, &filled);
    tl_case annotated = *subject;
    annotated.periods = filled.items;
    annotated.period_count = filled.count;
    ok = ok && judge_filled(&annotated, verdict);
    TL_ARRAY_FREE(&filled);
    return ok;
}
