/* Which rest counts for which week, which is extra, and where each reduction is repaid.
 *
 * Compensation may come out of a later weekly rest, which then leaves a debt of its own, so a
 * choice in one week can decide a verdict any number of weeks later. The search therefore carries
 * every reading forward that is not plainly worse than another. */
#ifndef TL_RULES_WEEKLY_SEARCH_H
#define TL_RULES_WEEKLY_SEARCH_H

#include "rules/limits.h"
#include "rules/options.h"
#include "rules/verdict.h"

/* A shorter rest is never read as a weekly rest that fell short: the tables grade it like none. */
#define TL_NEARLY_A_WEEKLY_REST TL_HM(20, 0)

typedef struct {
    tl_span span;
    int64_t length; /* less than the span if a ferry interrupts it */
    bool in_crew;   /* the driver was one of a crew since the last weekly rest */
} tl_weekly_rest;

enum {
    TL_MONDAYS_AFTER_THE_END = 7
};

typedef struct {
    const tl_rule_settings *settings;
    /* In order, and at least two. The first reaches back before the records, and the last goes on
     * after them from its end. */
    const tl_weekly_rest *rests;
    size_t rest_count;
    /* From the first rest's week until TL_MONDAYS_AFTER_THE_END after the last one's end. */
    const tl_time *mondays;
} tl_weekly_case;

/* The terms on which readings are compared, the weightiest first. Less is better. */
typedef enum {
    TL_BY_FINDINGS,
    TL_BY_VERY_SERIOUS,
    TL_BY_SERIOUS,
    TL_BY_MINOR,
    TL_BY_LOST_DEBTS,   /* not yet due, but too late to repay */
    TL_BY_SHORT_RESTS,  /* a late rest or a debt is the plainer account; a missing rest counts 2 */
    TL_BY_SHORTFALL,    /* the seconds by which the findings miss their limits */
    TL_BY_EARLINESS,    /* of two reduced rests, the second is the one at fault */
    TL_BY_TRUST,        /* how much it needs from the time after the records */
    TL_BY_OPEN_DEBTS,   /* in seconds */
    TL_BY_CONTRIVANCES, /* debts, rests read as two, and rests counted for the lesser week */
    TL_WEEKLY_TERM_COUNT
} tl_weekly_term;

typedef struct {
    int64_t terms[TL_WEEKLY_TERM_COUNT];
} tl_weekly_cost;

typedef struct {
    tl_ground ground;
    tl_span span;
    int64_t measured, limit;
    bool pending;
    size_t entries[2]; /* in the ledger: the rests that left a debt; else TL_NO_INDEX */
} tl_weekly_breach;

/* A zeroed one is empty. */
typedef struct {
    tl_weekly_cost cost;
    tl_ledger ledger;
    TL_ARRAY(tl_weekly_breach) breaches;
    tl_spans tours;
    bool failed;
} tl_weekly_reading;

/* Fills a zeroed reading with the cheapest; free it whatever the result. The time taken grows
 * linearly with the weeks. False when memory runs out. */
TL_MUST_CHECK bool tl_weekly_search(const tl_weekly_case *weeks, tl_weekly_reading *reading);
void tl_weekly_reading_free(tl_weekly_reading *reading);

#endif
