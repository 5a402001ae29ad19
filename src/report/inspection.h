/* What `inspect` tells of the drivers: how much of their time the inputs cover. */
#ifndef TL_REPORT_INSPECTION_H
#define TL_REPORT_INSPECTION_H

#include "analysis/analysis.h"
#include "report/table.h"

/* Times are in seconds. A gap is a run of unknown minutes. */
typedef struct {
    tl_time start, end;
    int64_t spent[TL_ACTIVITY_COUNT];
    size_t gaps;
    tl_period longest_gap;
    size_t conflicts;
    int64_t in_conflict;
} tl_coverage;

tl_coverage tl_coverage_of(const tl_driver *driver);

/* An array with an object for each driver; NULL when memory runs out. */
json_t *tl_coverages_json(const tl_analysis *analysis);

/* A row for each thing known of a source or a driver, and for each notice. */
TL_MUST_CHECK bool tl_write_inspection_csv(FILE *stream, tl_table_style style,
                                           const tl_analysis *analysis, tl_error *error);

#endif
