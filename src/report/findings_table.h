#ifndef TL_REPORT_FINDINGS_TABLE_H
#define TL_REPORT_FINDINGS_TABLE_H

#include "analysis/analysis.h"
#include "report/table.h"

/* The findings in the selected range, a row each in CSV and JSON, and as a list for reading in the
 * table format. */
TL_MUST_CHECK bool tl_write_findings(FILE *stream, tl_table_style style,
                                     const tl_analysis *analysis, tl_error *error);

/* How many of those have the status. */
size_t tl_count_findings(const tl_analysis *analysis, tl_finding_status status);

/* Puts a cell with the annotations that have time in the span. */
void tl_table_annotations(tl_table *table, const tl_driver *driver, tl_span span, bool *had_memory);

/* The annotations in the selected range; NULL when memory runs out. */
json_t *tl_annotations_json(const tl_analysis *analysis);

#endif
