/* What the rules make of one driver's time. Lengths are in seconds, and ends are exclusive. */
#ifndef TL_RULES_VERDICT_H
#define TL_RULES_VERDICT_H

#include <tacholog/finding.h>

#include "base/array.h"

#define TL_NO_INDEX SIZE_MAX

typedef struct {
    tl_time start, end;
} tl_span;

static inline int64_t tl_span_length(tl_span span) {
    return span.end - span.start;
}

/* The seconds that lie in both. */
static inline int64_t tl_overlap(tl_span a, tl_span b) {
    return tl_max(0, tl_min(a.end, b.end) - tl_max(a.start, b.start));
}

/* The exact way in which a rule was broken. It decides the article and the sentence. */
typedef enum {
    TL_GROUND_BREAK,
    TL_GROUND_WORK_BEFORE_BREAK,
    TL_GROUND_DAILY_DRIVING,
    TL_GROUND_NO_EXTENSION_LEFT,
    TL_GROUND_WEEKLY_DRIVING,
    TL_GROUND_FORTNIGHT_DRIVING,
    TL_GROUND_DAILY_REST,
    TL_GROUND_NO_REDUCTION_LEFT,
    TL_GROUND_SPLIT_REST,
    TL_GROUND_CREW_REST,
    TL_GROUND_FERRY_REST,
    TL_GROUND_WEEKLY_REST_LATE,
    TL_GROUND_TOUR_TOO_LONG,
    TL_GROUND_UNDER_REDUCED,
    TL_GROUND_UNDER_REGULAR,
    TL_GROUND_WEEKLY_REST_MISSING,
    TL_GROUND_REST_AFTER_TOUR,
    TL_GROUND_COMPENSATION,
    TL_GROUND_COMPENSATION_FOR_TWO,
    TL_GROUND_NIGHT_DRIVING,
    TL_GROUND_SHIFT_BREAKS,
    TL_GROUND_SIX_HOURS_UNBROKEN,
    TL_GROUND_WEEKLY_WORK,
    TL_GROUND_AVERAGE_WORK,
    TL_GROUND_NIGHT_WORK
} tl_ground;

enum {
    TL_GROUND_COUNT = TL_GROUND_NIGHT_WORK + 1
};

typedef enum {
    TL_ROLE_DRIVING,
    TL_ROLE_WORK, /* driving and other work */
    TL_ROLE_BREAK,
    TL_ROLE_REST,
    TL_ROLE_LEAVE,
    TL_ROLE_BETWEEN_RESTS,
    TL_ROLE_WINDOW, /* the time in which something had to be done */
    TL_ROLE_OWED
} tl_role;

/* One line of a finding's arithmetic. The `seconds` of the counted ones add up to the measured
 * value (for an average, to the total that is divided); the others are its setting. */
typedef struct {
    tl_time start, end;
    int64_t seconds; /* of its role between `start` and `end` */
    tl_role role;
    bool counted;
} tl_part;

/* The extension of Art. 12 that the figures would fit. A log cannot show that it applies. */
typedef enum {
    TL_ARTICLE_12_NONE,
    TL_ARTICLE_12_ONE_HOUR,
    TL_ARTICLE_12_TWO_HOURS
} tl_article_12;

/* A finding with its reasons. */
typedef struct {
    tl_finding finding;
    tl_ground ground;
    size_t first_part, part_count; /* in the verdict's `parts`, in order of start */
    size_t follows;                /* the ruling that it results from, or TL_NO_INDEX */
    size_t gap;                    /* the gap that a possible one hangs on, or TL_NO_INDEX */
    tl_activity gaps_read_as;      /* TL_REST or TL_WORK: the reading that gave its figures */
    tl_article_12 article_12;
    int64_t figure; /* one more figure for its sentence; the ground says which */
} tl_ruling;

/* A run of unknown or stopped time on which possible findings hang. */
typedef struct {
    tl_time start, end;
    tl_activity activity; /* TL_STOPPED if all of it is, else TL_UNKNOWN */
    size_t finding_count;
} tl_gap;

typedef enum {
    TL_REST_UNFINISHED, /* the records end first */
    TL_REST_TOO_SHORT,
    TL_REST_REDUCED,
    TL_REST_REGULAR,
    TL_REST_SPLIT,
    TL_REST_CREW,
    TL_REST_FERRY,
    TL_REST_WEEKLY
} tl_rest_kind;

/* The duty between two rests that close a driving day. The five totals add up to its length. */
typedef struct {
    tl_time start, end;
    int64_t driving, work, availability, breaks;
    int64_t unrecorded; /* unknown and stopped time */
    int64_t night;      /* the driving and work in the night window */
    tl_time rest_end;   /* of the rest that followed, which starts at `end` */
    tl_rest_kind rest_kind;
    bool extended; /* over nine hours of driving */
} tl_shift;

typedef struct {
    tl_time start, end;
    int64_t driving;
    int64_t working;       /* driving and other work */
    int64_t leave;         /* what leave and sickness add to the average */
    int64_t average;       /* of its reference period so far, over `average_weeks` */
    int64_t average_weeks; /* leaves out weeks before the first record */
    int64_t extensions;    /* its days of over nine hours of driving */
} tl_week;

typedef enum {
    TL_LEDGER_REGULAR,
    TL_LEDGER_REDUCED,
    TL_LEDGER_SHORT,    /* it stands for a longer rest, and is a finding */
    TL_LEDGER_MISSING,  /* the week has none, which is a finding; the span is the week */
    TL_LEDGER_EXTRA,    /* 24 hours or more that no week needs */
    TL_LEDGER_REPAYMENT /* compensation, inside the rest that the span gives */
} tl_ledger_kind;

typedef enum {
    TL_DEBT_NONE,
    TL_DEBT_REPAID,
    TL_DEBT_OPEN,
    TL_DEBT_OVERDUE
} tl_debt_status;

/* One use of a rest. A long rest can have several, each with the span of the whole rest as far as
 * it is on record. */
typedef struct {
    tl_ledger_kind kind;
    tl_time start, end;
    int64_t seconds; /* the time put to this use */
    tl_time week;    /* the start of the week that it counts for, or repays, or else begins in */
    bool assumed;    /* it needs time before the first record or after the last */
    tl_debt_status debt;
    int64_t owed;      /* by a reduced rest, */
    tl_time due;       /* and by when */
    tl_time repaid_at; /* the start of the rest that repaid it */
} tl_ledger_entry;

typedef TL_ARRAY(tl_span) tl_spans;
typedef TL_ARRAY(tl_ruling) tl_rulings;
typedef TL_ARRAY(tl_part) tl_parts;
typedef TL_ARRAY(tl_ledger_entry) tl_ledger;

/* A zeroed one is empty. All but the rulings read gaps as rest, unless the settings say
 * that they were work. All are in order of time. */
typedef struct {
    tl_rulings rulings; /* by start, then rule */
    tl_parts parts;
    TL_ARRAY(tl_gap) gaps;
    tl_parts driving_periods; /* the driving between two valid breaks, lawful or not */
    TL_ARRAY(tl_shift) shifts;
    TL_ARRAY(tl_week) weeks; /* every week from the first record to the last */
    tl_ledger ledger;
} tl_verdict;

void tl_verdict_free(tl_verdict *verdict);

/* NULL if there is none. */
const tl_ruling *tl_verdict_find(const tl_verdict *verdict, const char *id);

/* Words for outputs: "between_rests", "reduced", "repayment", "overdue" ("" for no debt). */
const char *tl_role_name(tl_role role);
const char *tl_rest_kind_name(tl_rest_kind kind);
const char *tl_ledger_kind_name(tl_ledger_kind kind);
const char *tl_debt_status_name(tl_debt_status status);

/* False if no rule has that name. */
TL_MUST_CHECK bool tl_rule_named(const char *name, tl_rule *rule);

/* Whether its limit is a least value, so that a smaller measured value is worse. */
bool tl_rule_sets_minimum(tl_rule rule);

#endif
