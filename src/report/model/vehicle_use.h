/* What is known of one vehicle, while its report is worked out. */
#ifndef TL_REPORT_MODEL_VEHICLE_USE_H
#define TL_REPORT_MODEL_VEHICLE_USE_H

#include "report/model/model.h"

typedef struct {
    tl_time start, end;
    const char *driver; /* "" for none */
} tl_drive;

typedef TL_ARRAY(tl_drive) tl_drives;

typedef struct {
    tl_vehicle_report summary;
    const tl_vehicle *measures; /* NULL if there are none */
    tl_drives drives;           /* once merged: in order, and not overlapping */
    tl_spans recorded_overspeeds;
    const char *last_driver; /* that was counted */
} tl_vehicle_use;

/* The index of the first drive that ends after `time`; the count if there is none. */
size_t tl_drives_find(const tl_drives *drives, tl_time time);

/* Fills in the distances and the top speed, and adds the incidents that speeds and odometer
 * readings show. False when memory runs out. */
TL_MUST_CHECK bool tl_vehicle_measure(tl_report *report, tl_vehicle_use *vehicle);

#endif
