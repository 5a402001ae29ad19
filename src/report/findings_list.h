#ifndef TL_REPORT_FINDINGS_LIST_H
#define TL_REPORT_FINDINGS_LIST_H

#include <stdio.h>

#include "analysis/analysis.h"

/* The selected findings for reading on a terminal, with the possible ones under their gaps. */
TL_MUST_CHECK bool tl_write_findings_list(FILE *stream, const tl_analysis *analysis,
                                          tl_error *error);

#endif
