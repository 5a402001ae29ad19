#ifndef TL_REPORT_MINUTES_TABLE_H
#define TL_REPORT_MINUTES_TABLE_H

#include "analysis/analysis.h"
#include "report/table.h"

/* The selected minutes, a row for each run of equal ones. As CSV it is an interval log. */
TL_MUST_CHECK bool tl_write_minutes(FILE *stream, tl_table_style style, const tl_analysis *analysis,
                                    tl_error *error);

#endif
