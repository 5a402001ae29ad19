/* Weekly rests by brute force: every way to label the rests and place the repayments is written
 * out and then held against the text of Art. 8(6) to 8(9). For a few rests, and weeks in UTC. */
#ifndef TL_SPEC_WEEKLY_REST_H
#define TL_SPEC_WEEKLY_REST_H

#include "rules/weekly_search.h"

enum {
    SPEC_MOST_RESTS = 10,
    SPEC_MOST_WEEKS = 40
};

/* The fewest findings, then the fewest very serious, serious and minor ones, as the four decimal
 * digits of one number. */
int spec_weekly_rest_score(const tl_weekly_case *weeks);

#endif
