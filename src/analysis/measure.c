#include "analysis/measure.h"

#include "base/clock.h"

bool tl_spans_agree(tl_span a, tl_span b) {
    const bool touch = a.start <= b.end && b.start <= a.end;
    return touch && 5 * tl_overlap(a, b) >= 3 * tl_min(tl_span_length(a), tl_span_length(b));
}

bool tl_measure_is_worse(tl_rule rule, int64_t a, int64_t b) {
    return tl_rule_sets_minimum(rule) ? a < b : a > b;
}

static int64_t distance(const tl_finding *a, const tl_finding *b) {
    return llabs(a->start - b->start) + llabs(a->end - b->end);
}

/* The finding of the same rule whose span agrees best. */
static const tl_finding *nearest(const tl_verdict *verdict, const tl_finding *finding,
                                 const tl_finding *further_than) {
    const tl_finding *best = NULL;
    for (size_t i = 0; i < verdict->rulings.count; i++) {
        const tl_finding *candidate = &verdict->rulings.items[i].finding;
        if (candidate != further_than && candidate->rule == finding->rule &&
            tl_spans_agree(tl_finding_span(candidate), tl_finding_span(finding)) &&
            (best == NULL || distance(candidate, finding) < distance(best, finding))) {
            best = candidate;
        }
    }
    return best;
}

/* Two findings may merge into one, which then is the counterpart of both. */
static bool swallows(const tl_finding *outer, const tl_finding *inner) {
    return outer->start <= inner->start + TL_HOUR && inner->end <= outer->end + TL_HOUR;
}

/* Debts of rest overlap their neighbours, so agreeing spans are not enough. */
static bool belongs_to_another(const tl_verdict *own, const tl_finding *finding,
                               const tl_finding *candidate) {
    const tl_finding *rival = nearest(own, candidate, finding);
    return rival != NULL && distance(rival, candidate) < distance(finding, candidate) &&
           !(swallows(candidate, finding) && distance(rival, candidate) > 2 * TL_HOUR);
}

/* Of two for the same span, such as two grounds of one rule, the one with the same limit. */
static bool fits_better(const tl_finding *a, const tl_finding *b, const tl_finding *finding) {
    return distance(a, finding) != distance(b, finding)
               ? distance(a, finding) < distance(b, finding)
               : a->limit == finding->limit && b->limit != finding->limit;
}

const tl_finding *tl_counterpart(const tl_verdict *own, const tl_finding *finding,
                                 const tl_verdict *other) {
    const tl_finding *best = NULL;
    for (size_t i = 0; i < other->rulings.count; i++) {
        const tl_finding *candidate = &other->rulings.items[i].finding;
        if (candidate->rule == finding->rule &&
            tl_spans_agree(tl_finding_span(candidate), tl_finding_span(finding)) &&
            (best == NULL || fits_better(candidate, best, finding)) &&
            !belongs_to_another(own, finding, candidate)) {
            best = candidate;
        }
    }
    return best;
}

typedef struct {
    tl_rule rule;
    tl_span span;
    int64_t worst;
    bool found;
} search;

static void consider(search *wanted, tl_time start, tl_time end, int64_t value) {
    if (tl_spans_agree((tl_span){start, end}, wanted->span) &&
        (!wanted->found || tl_measure_is_worse(wanted->rule, value, wanted->worst))) {
        wanted->worst = value;
        wanted->found = true;
    }
}

/* A split or interrupted rest has no single length to set against the limit. */
static void consider_rest(search *wanted, const tl_shift *shift) {
    if (shift->rest_kind == TL_REST_UNFINISHED || shift->rest_kind == TL_REST_FERRY) {
        return;
    }
    const tl_time window_end =
        shift->start + (shift->rest_kind == TL_REST_CREW ? 30 : 24) * TL_HOUR;
    if (shift->end < window_end) {
        consider(wanted, shift->start, window_end,
                 tl_min(shift->rest_end, window_end) - shift->end);
    }
}

static void consider_week(search *wanted, const tl_week *week, const tl_week *before) {
    if (wanted->rule == TL_RULE_WEEKLY_DRIVING) {
        consider(wanted, week->start, week->end, week->driving);
    } else if (wanted->rule == TL_RULE_WT_WEEKLY) {
        consider(wanted, week->start, week->end, week->working);
    } else if (wanted->rule == TL_RULE_FORTNIGHT_DRIVING && before != NULL) {
        consider(wanted, before->start, week->end, before->driving + week->driving);
    }
}

bool tl_measure(const tl_verdict *verdict, tl_rule rule, tl_span span, int64_t *measured) {
    search wanted = {.rule = rule, .span = span};
    for (size_t i = 0; rule == TL_RULE_BREAK && i < verdict->driving_periods.count; i++) {
        const tl_part *driven = &verdict->driving_periods.items[i];
        consider(&wanted, driven->start, driven->end, driven->seconds);
    }
    for (size_t i = 0; i < verdict->shifts.count; i++) {
        const tl_shift *shift = &verdict->shifts.items[i];
        if (rule == TL_RULE_DAILY_DRIVING) {
            consider(&wanted, shift->start, shift->end, shift->driving);
        } else if (rule == TL_RULE_DAILY_REST) {
            consider_rest(&wanted, shift);
        }
    }
    for (size_t i = 0; i < verdict->weeks.count; i++) {
        const tl_week *week = &verdict->weeks.items[i];
        consider_week(&wanted, week, i > 0 ? week - 1 : NULL);
    }
    *measured = wanted.worst;
    return wanted.found;
}
