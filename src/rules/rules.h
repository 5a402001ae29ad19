/* The drivers' hours and working time rules. Pure: no I/O, and no state between calls. */
#ifndef TL_RULES_RULES_H
#define TL_RULES_RULES_H

#include "rules/annotations.h"
#include "rules/options.h"
#include "rules/verdict.h"

/* All of it is borrowed. Periods may begin and end at any second. */
typedef struct {
    const char *driver; /* goes into the findings' ids */
    const tl_period *periods;
    size_t period_count;
    const tl_rule_settings *settings;
    const tl_annotations *annotations; /* may be NULL */
} tl_case;

/* Fills a zeroed verdict; free it whatever the result. False when memory runs out. */
TL_MUST_CHECK bool tl_judge(const tl_case *subject, tl_verdict *verdict);

/* Appends one plain sentence with the figures, such as "Drove 4:47 between ...; the limit is
 * 4:30." Its times are the zone's (NULL for UTC), and the caller says so. */
void tl_ruling_sentence(const tl_verdict *verdict, const tl_ruling *ruling, const tl_zone *zone,
                        tl_text *text);

/* Appends a sentence for each of these that it has: the gap that it hangs on, the finding that it
 * follows from, its Art. 12 note. */
void tl_ruling_remarks(const tl_verdict *verdict, const tl_ruling *ruling, const tl_zone *zone,
                       tl_text *text);

/* Appends "no record from Mon 2025-03-03 18:00 to Tue 2025-03-04 06:00". */
void tl_gap_describe(const tl_gap *gap, const tl_zone *zone, tl_text *text);

/* What a driver may still do, starting at `at`. Lengths are in seconds and never negative. */
typedef struct {
    tl_time at;
    tl_time last_record;   /* the time from here to `at` is a gap */
    tl_time resting_since; /* the start of the rest that ends at `at`; else `at` */
    int64_t driving_now;   /* without a stop, under all the limits below and the night work limit */
    tl_rule limited_by;
    int64_t driving_before_break, driving_today, driving_this_week, driving_this_fortnight;
    int64_t work_before_break, work_this_week; /* -1 if working time is not judged */
    tl_time daily_rest_by;                     /* its latest start, which may have passed */
    int64_t daily_rest_needed;
    tl_time weekly_rest_by;
    int64_t weekly_rest_needed;
    int64_t extensions_left; /* this week, beside one that today has used */
    int64_t reductions_left;
    int64_t compensation_owed; /* all open debts; the ledger has each */
    tl_time compensation_by;   /* the first of their deadlines; 0 if nothing is owed */
} tl_status;

/* Records after `at` are ignored, and gaps are rest unless the settings say work. False when
 * memory runs out. */
TL_MUST_CHECK bool tl_status_at(const tl_case *subject, tl_time at, tl_status *status);

#endif
