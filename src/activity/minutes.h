/* From seconds to calendar minutes: requirements 52 and 51 of Annex IC. */
#ifndef TL_ACTIVITY_MINUTES_H
#define TL_ACTIVITY_MINUTES_H

#include "activity/runs.h"
#include "settings/settings.h"

/* What makes a minute between two others driving (requirement 51). */
typedef enum {
    TL_MINUTE_RULE_STANDARD,      /* both came out of requirement 52 as driving */
    TL_MINUTE_RULE_ANY_NEIGHBOUR, /* both hold a second of driving */
    TL_MINUTE_RULE_PRE_2011,      /* the same, or the minute itself holds one */
    TL_MINUTE_RULE_FULL_NEIGHBOUR /* both are driven throughout */
} tl_minute_rule;

enum {
    TL_MINUTE_RULE_COUNT = TL_MINUTE_RULE_FULL_NEIGHBOUR + 1
};

typedef struct {
    const lt_leap_table *leaps;
    tl_minute_rule rule;
    int64_t shift; /* seconds added to every run */
} tl_minute_reading;

extern const tl_option_group tl_minute_options;

tl_minute_reading tl_minute_reading_for(const tl_settings *settings, const char *driver,
                                        const lt_leap_table *leaps);
const char *tl_minute_rule_name(tl_minute_rule rule);

/* Appends the minutes from the first to the last that is not unknown. The time taken follows the
 * number of runs, not their length. False when memory runs out. */
TL_MUST_CHECK bool tl_minutes_from_runs(const tl_runs *runs, const tl_minute_reading *reading,
                                        tl_periods *minutes);

/* The same with no rounding at all. A leap second has no place on the calendar and is left out. */
TL_MUST_CHECK bool tl_exact_periods_from_runs(const tl_runs *runs, const tl_minute_reading *reading,
                                              tl_periods *periods);

typedef enum {
    TL_DECIDED_UNIFORM,     /* all its seconds agree */
    TL_DECIDED_LONGEST_RUN, /* requirement 52 */
    TL_DECIDED_NEIGHBOURS,  /* requirement 51 */
    TL_DECIDED_ANY_DRIVING  /* the rule before October 2011 */
} tl_minute_ground;

typedef struct {
    lt_timestamp start, end; /* its 59, 60 or 61 seconds, as the runs count them */
    tl_activity longest;     /* the outcome of requirement 52 */
    tl_activity activity;    /* the final one */
    tl_minute_ground ground;
} tl_minute_decision;

/* How the minute that starts at `minute` comes out, and why. */
tl_minute_decision tl_decide_minute(const tl_runs *runs, const tl_minute_reading *reading,
                                    tl_time minute);

#endif
