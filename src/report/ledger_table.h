#ifndef TL_REPORT_LEDGER_TABLE_H
#define TL_REPORT_LEDGER_TABLE_H

#include "analysis/analysis.h"
#include "report/table.h"

/* The weekly rests and their compensation in the selected range, a row for each use of a rest. */
TL_MUST_CHECK bool tl_write_ledger(FILE *stream, tl_table_style style, const tl_analysis *analysis,
                                   tl_error *error);

#endif
