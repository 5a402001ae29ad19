/* The hours rules, applied to the drivers of an analysis. */
#ifndef TL_ANALYSIS_JUDGE_H
#define TL_ANALYSIS_JUDGE_H

#include "analysis/analysis.h"

/* Fills the rules, annotations and verdict of every driver whose id is not "". */
TL_MUST_CHECK bool tl_analysis_judge(tl_analysis *analysis, tl_error *error);

/* Safe on a zeroed driver. */
void tl_driver_release_judgement(tl_driver *driver);

/* The driver's minutes, settings and annotations, as tl_judge and tl_status_at take them. */
tl_case tl_driver_case(const tl_driver *driver);

#endif
