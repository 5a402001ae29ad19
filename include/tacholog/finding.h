/* A breach of a drivers' hours rule. The enums' values never change; new ones go at the end. */
#ifndef TACHOLOG_FINDING_H
#define TACHOLOG_FINDING_H

#include <tacholog/activity.h>

/* Each with what a finding measures. */
typedef enum {
    TL_RULE_BREAK,             /* the driving between two valid breaks */
    TL_RULE_DAILY_DRIVING,     /* the driving between two daily rests */
    TL_RULE_WEEKLY_DRIVING,    /* the driving in a week */
    TL_RULE_FORTNIGHT_DRIVING, /* the driving in two weeks */
    TL_RULE_DAILY_REST,        /* the longest rest, as far as it lies inside its window */
    TL_RULE_WEEKLY_REST_LATE,  /* the time between two weekly rests */
    TL_RULE_WEEKLY_REST_SHORT, /* the rest that fell short */
    TL_RULE_COMPENSATION,      /* the rest owed */
    TL_RULE_NIGHT_DRIVING,     /* the driving between two breaks, on a twelve-day tour */
    TL_RULE_WT_BREAK,          /* the breaks in a shift */
    TL_RULE_WT_WEEKLY,         /* the work in a week */
    TL_RULE_WT_AVERAGE,        /* the average week's work */
    TL_RULE_WT_NIGHT           /* the work in 24 hours with night work */
} tl_rule;

enum {
    TL_RULE_COUNT = TL_RULE_WT_NIGHT + 1
};

typedef enum {
    TL_INFRINGEMENT, /* whether unknown and stopped time was rest or work */
    TL_POSSIBLE,     /* under one of those readings only */
    TL_PENDING       /* its deadline lies after the last record */
} tl_finding_status;

/* In rising order, by the tables of Regulation (EU) 2016/403. */
typedef enum {
    TL_UNGRADED, /* the tables have no row for it */
    TL_MINOR,
    TL_SERIOUS,
    TL_VERY_SERIOUS,
    TL_MOST_SERIOUS
} tl_severity;

typedef struct {
    char id[48]; /* made from the driver, the rule and the time, so later records leave it alone */
    tl_rule rule;
    tl_finding_status status;
    tl_severity severity;
    tl_time start, end;      /* `end` is exclusive */
    int64_t measured, limit; /* in seconds */
    const char *article;     /* a static string such as "561/2006 Art. 7" */
} tl_finding;

/* The words used in every output: "daily_rest", "possible", "VSI" ("" when ungraded). */
TL_API const char *tl_rule_name(tl_rule rule);
TL_API const char *tl_finding_status_name(tl_finding_status status);
TL_API const char *tl_severity_name(tl_severity severity);

/* In plain words: "Daily rest too short", "very serious". */
TL_API const char *tl_rule_title(tl_rule rule);
TL_API const char *tl_severity_title(tl_severity severity);

#endif
