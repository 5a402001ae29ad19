/* From a download's day records to what stands in each minute. */
#ifndef TL_DOWNLOAD_DAYS_H
#define TL_DOWNLOAD_DAYS_H

#include "download/file.h"

enum {
    TL_MINUTES_IN_DAY = 1440
};

/* One date of a card, or of one slot of a unit. */
typedef struct {
    tl_time date;
    const tl_change *minutes[TL_MINUTES_IN_DAY]; /* NULL where nothing is recorded */
    size_t next;                                 /* the index of the next date's first day */
    int disputed; /* minutes for which two records of this date give different activities */
} tl_date_minutes;

/* Joins the records of the date of day number `index`, which must be the first of that date. What
 * a unit recorded stands over a manual entry, and that over unknown time. `slot` counts only in a
 * unit, whose minutes end at `clock`, the time of its download. */
void tl_days_minutes(const tl_download *download, size_t index, uint8_t slot, tl_time clock,
                     tl_date_minutes *date);

/* The number of different dates. */
size_t tl_days_count(const tl_download *download);

typedef struct {
    int64_t minutes[TL_ACTIVITY_COUNT]; /* of a card, or of a unit's first slot */
    int64_t manual_minutes, cardless_driving_minutes;
    int64_t km;
} tl_day_totals;

/* Over the recorded minutes. */
tl_day_totals tl_days_totals(const tl_download *download);

/* The last step of parsing: sorts the days, and notes those that are missing, empty or at odds. */
void tl_days_settle(tl_download *download);

#endif
