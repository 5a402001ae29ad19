/* The steps of tl_report_build, in their order. Each gives false when memory runs out. */
#ifndef TL_REPORT_MODEL_PARTS_H
#define TL_REPORT_MODEL_PARTS_H

#include "report/model/model.h"

TL_MUST_CHECK bool tl_report_add_drivers(tl_report *report);
TL_MUST_CHECK bool tl_report_add_recorded_incidents(tl_report *report);
TL_MUST_CHECK bool tl_report_add_vehicles(tl_report *report);
TL_MUST_CHECK bool tl_report_add_deadlines(tl_report *report);

/* Whether the selection takes in the mark's driver and vehicle, whatever its time. */
bool tl_report_concerns(const tl_report *report, const tl_mark *mark);

/* By start; equal ones in an order that does not depend on the inputs'. For qsort. */
int tl_incident_compare(const void *left, const void *right);

#endif
