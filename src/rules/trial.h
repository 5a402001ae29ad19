/* One pass of all the rules over a diary. Running out of memory sets `failed`. */
#ifndef TL_RULES_TRIAL_H
#define TL_RULES_TRIAL_H

#include "rules/diary.h"
#include "rules/limits.h"
#include "rules/regime.h"
#include "rules/rules.h"

/* A finding under one reading of the gaps. */
typedef struct {
    tl_ruling ruling;
    bool has_cause; /* it follows from the finding of this rule and start, if there is one */
    tl_rule cause_rule;
    tl_time cause_start;
} tl_charge;

/* What the daily rest rule would find from some point to the end of the records. Less is better. */
typedef struct {
    int64_t findings;
    int64_t lacking; /* the seconds by which the findings' rests miss eleven hours */
} tl_prospect;

/* From the end of one of the diary's rests. */
typedef struct {
    tl_prospect with[TL_REDUCTIONS + 1]; /* so many reductions left */
} tl_prospects;

/* What the daily rest rule made of one of the diary's rests. */
typedef struct {
    tl_rest_kind kind;
    size_t last_piece;    /* where it ends, after interruptions on a ferry; else itself */
    int64_t in_window;    /* the most of it that lay in one window */
    bool fell_short;      /* it is the measured rest of the finding */
    tl_time window_opens; /* that starts here */
} tl_rest_use;

/* A way to cut the records into days. */
typedef struct {
    bool looks_ahead;     /* of a window's rests the one with the best prospect, not the first */
    bool joins_late_rest; /* Art. 9 covers an interrupted rest that ends after its window */
} tl_day_reading;

/* Where the rules stand at the last record. */
typedef struct {
    int64_t driven_since_break;
    tl_time daily_rest_by;
    int64_t daily_rest_needed;
    int64_t reductions_left;
} tl_outlook;

typedef struct {
    const tl_rule_settings *settings;
    const tl_annotations *annotations; /* may be NULL */
    tl_activity gaps_read_as;
    tl_diary diary;

    tl_verdict verdict; /* without rulings and gaps */
    TL_ARRAY(tl_charge) charges;
    tl_spans weekly_rests;        /* with the diary's first and last rest */
    tl_spans tours;               /* between weekly rests, under the twelve-day rule */
    tl_spans days;                /* from the opening of one daily rest window to the next */
    tl_rest_use *rest_uses;       /* one for each of the diary's rests */
    tl_prospects *prospects;      /* likewise, once a reading looks ahead */
    tl_day_reading *day_readings; /* for the days up to the end of each weekly rest */
    tl_outlook outlook;

    tl_charge *open_charge; /* the one that parts are added to */
    tl_charge discarded;
    bool failed;
} tl_trial;

/* Fills a zeroed trial; free it whatever the result. The periods have their annotations in. */
TL_MUST_CHECK bool tl_trial_run(const tl_case *subject, tl_activity gaps_read_as, tl_trial *trial);
void tl_trial_free(tl_trial *trial);

#define TL_TRIAL_PUSH(trial, array, ...)                                                           \
    ((trial)->failed = !TL_PUSH(array, __VA_ARGS__) || (trial)->failed)

/* Adds a graded infringement. The result is valid until the next one is added. */
tl_ruling *tl_trial_charge(tl_trial *trial, tl_ground ground, tl_span span, int64_t measured,
                           int64_t limit);

/* A rule that tries several readings goes back to its mark before each. */
typedef struct {
    size_t charges, parts;
} tl_trial_mark;

tl_trial_mark tl_trial_mark_now(const tl_trial *trial);
void tl_trial_rewind(tl_trial *trial, tl_trial_mark mark);

/* Readings are compared by the sum of this: the risk points, and one where there is no class. */
int64_t tl_charge_weight(const tl_charge *charge);

/* These add to the latest charge. */
void tl_trial_cause(tl_trial *trial, tl_rule rule, tl_time start);
void tl_trial_part(tl_trial *trial, tl_role role, tl_span span, int64_t seconds, bool counted);

/* A part for each run of driving (TL_ROLE_DRIVING), work (TL_ROLE_WORK) or break in the span.
 * Those of at least `counted_from` seconds are counted. */
void tl_trial_runs(tl_trial *trial, tl_role role, tl_span span, int64_t counted_from);

#define TL_COUNT_NONE INT64_MAX

/* A counted part for each calendar day's driving or work. */
void tl_trial_days(tl_trial *trial, tl_role role, tl_span span);

/* The week that holds `time`, or the last. */
tl_week *tl_trial_week_at(const tl_trial *trial, tl_time time);

/* The rules, in the order in which they run; each may use what the earlier ones left. */
void tl_judge_weekly_driving(tl_trial *trial); /* leaves the weeks */
void tl_judge_breaks(tl_trial *trial);         /* the driving periods */
void tl_judge_weekly_rest(tl_trial *trial);    /* the ledger, weekly rests and tours */
void tl_judge_days(tl_trial *trial);           /* the days, rest uses and shifts */
void tl_judge_night_driving(tl_trial *trial);
void tl_note_article_12(tl_trial *trial);
void tl_judge_weekly_work(tl_trial *trial);
void tl_judge_average_work(tl_trial *trial);

/* tl_judge_days runs these for each reading that it tries. */
void tl_judge_daily_rest(tl_trial *trial);    /* leaves the days and rest uses */
void tl_judge_daily_driving(tl_trial *trial); /* the shifts */
void tl_judge_daily_work(tl_trial *trial);

#endif
