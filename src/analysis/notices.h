#ifndef TL_ANALYSIS_NOTICES_H
#define TL_ANALYSIS_NOTICES_H

#include "analysis/analysis.h"

/* Fills analysis->notices from the fleet and the drivers' timelines. False without memory. */
TL_MUST_CHECK bool tl_analysis_gather_notices(tl_analysis *analysis);

TL_MUST_CHECK bool tl_analysis_add_notice(tl_analysis *analysis, const char *kind, uint32_t source,
                                          const char *driver, const char *format, ...)
    TL_PRINTF(5, 6);

/* Appends "day.csv lines 5-9" or "card.ddd bytes 310-311". */
void tl_describe_origin(const tl_fleet *fleet, tl_origin origin, tl_text *text);

#endif
