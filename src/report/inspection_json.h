/* What `inspect` gives as JSON: each source with its whole content, and each driver's coverage. */
#ifndef TL_REPORT_INSPECTION_JSON_H
#define TL_REPORT_INSPECTION_JSON_H

#include <stdio.h>

#include "analysis/analysis.h"

TL_MUST_CHECK bool tl_write_inspection_json(FILE *stream, const tl_analysis *analysis,
                                            tl_error *error);

#endif
