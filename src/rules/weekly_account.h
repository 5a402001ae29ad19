/* Art. 8(6) to 8(9) as an account that is carried through the rests and the week ends. */
#ifndef TL_RULES_WEEKLY_ACCOUNT_H
#define TL_RULES_WEEKLY_ACCOUNT_H

#include "rules/weekly_search.h"

typedef struct {
    uint8_t rests, regular; /* counted for the week; more than two of either never matters */
    bool second_reduced;    /* its reduced rest follows another, abroad */
} tl_week_tally;

enum {
    TL_LAST_WEEK = 2, /* with two before it, for the four-week condition */
    TL_THIS_WEEK,
    TL_NEXT_WEEK,
    TL_TALLY_COUNT,
    TL_MOST_DEBTS = 12 /* two for each of the five weeks that can have one open, and tours' */
};

typedef struct {
    int32_t owed;
    int32_t week;        /* it is due three weeks after this one ends */
    bool for_two;        /* two reduced rests in a row */
    uint32_t entries[2]; /* in the ledger, when one is being written */
} tl_debt;

typedef struct {
    tl_weekly_cost cost;
    tl_time last_rest_end; /* of the last weekly rest */
    tl_week_tally weeks[TL_TALLY_COUNT];
    uint8_t four_week_checks; /* still to make, after two reduced rests in a row */
    bool on_tour;
    uint8_t debt_count;
    tl_debt debts[TL_MOST_DEBTS];
} tl_account;

/* Where the walk through time stands; the same for every reading. */
typedef struct {
    const tl_weekly_case *weeks;
    int32_t week;
    size_t rest;
    tl_time next_long_rest; /* the start of the next one of 24 hours after `rest` */
    tl_span holiday;        /* the latest rest that counts for every week that it touches */
    tl_time tours_since, two_reduced_since, crews_reduce_since;
    tl_weekly_reading *notes; /* where to write the ledger; NULL during the search */
} tl_weekly_walk;

typedef enum {
    TL_AS_DAILY_REST,
    TL_AS_EXTRA_REST,
    TL_AS_ONE_REST,
    TL_AS_TWO_RESTS,
    TL_AS_SHORT_OF_REDUCED,
    TL_AS_SHORT_OF_REGULAR,
    TL_AS_END_OF_TOUR,
    TL_AS_HOLIDAY
} tl_rest_role;

/* One way to read a rest or, with `rest_missing` alone, a week's end. */
typedef struct {
    uint16_t repaid;                        /* a bit for each of the account's debts */
    uint8_t role;                           /* tl_rest_role */
    bool in_next_week, second_in_next_week; /* of two rests, the first is the regular one */
    bool second_reduced;
    bool starts_tour;
    bool rest_missing;
} tl_weekly_choice;

tl_account tl_account_open(void);

/* Whether the walk's rest reaches beyond the records or covers a whole week. */
bool tl_is_holiday(const tl_weekly_walk *walk);

/* Its span, made endless where it reaches beyond the records. */
tl_span tl_rest_reach(const tl_weekly_walk *walk);

/* Both give false, and leave the account useless, if the law does not allow the choice. */
TL_MUST_CHECK bool tl_account_take_rest(tl_account *account, const tl_weekly_walk *walk,
                                        tl_weekly_choice choice);
TL_MUST_CHECK bool tl_account_end_week(tl_account *account, const tl_weekly_walk *walk,
                                       tl_weekly_choice choice);

#endif
