#ifndef TL_REPORT_STATUS_TABLE_H
#define TL_REPORT_STATUS_TABLE_H

#include "analysis/analysis.h"
#include "report/table.h"

/* The end of the latest record of any selected driver; TL_TIME_MIN if there is none. */
tl_time tl_last_record_time(const tl_analysis *analysis);

/* What each driver with a record before `at` may still do from then: a row each in CSV and JSON,
 * and a paragraph in the table format. The analysis has its verdicts. */
TL_MUST_CHECK bool tl_write_status(FILE *stream, tl_table_style style, const tl_analysis *analysis,
                                   tl_time at, tl_error *error);

#endif
