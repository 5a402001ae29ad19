/* A diary's rests and weeks, as the weekly search takes them. */
#ifndef TL_RULES_WEEKLY_LAYOUT_H
#define TL_RULES_WEEKLY_LAYOUT_H

#include "rules/trial.h"
#include "rules/weekly_search.h"

typedef struct {
    TL_ARRAY(tl_weekly_rest) rests; /* the first, the last, and those that could repay a debt */
    TL_ARRAY(tl_time) mondays;
} tl_weekly_layout;

/* Each fills a zeroed result, to be freed whatever happens. False when memory runs out. */
TL_MUST_CHECK bool tl_weekly_lay_out(const tl_trial *trial, tl_weekly_layout *layout);
TL_MUST_CHECK bool tl_weekly_read(const tl_trial *trial, const tl_weekly_layout *layout,
                                  tl_weekly_reading *reading);

void tl_weekly_layout_free(tl_weekly_layout *layout);

#endif
