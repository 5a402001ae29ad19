/* Days on a zone's clock, and dates as people write them, in English whatever the locale. */
#ifndef TL_REPORT_PAGE_DATES_H
#define TL_REPORT_PAGE_DATES_H

#include "base/clock.h"
#include "base/zone.h"

/* The first instant of the day that holds `time`, and of the day after it. */
tl_time tl_day_start(const tl_zone *zone, tl_time time);
tl_time tl_next_day(const tl_zone *zone, tl_time time);

/* Midnight on the zone's clock of the day that holds `time`: a date, to compare and count with. */
tl_local tl_date_of(const tl_zone *zone, tl_time time);

int tl_weekday(tl_local date); /* 0 for Monday */
int tl_day_of_month(tl_local date);
int tl_year_of(tl_local date);

tl_label tl_short_day_text(tl_local date); /* Mon 3 */
tl_label tl_day_month_text(tl_local date); /* 3 Mar */
tl_label tl_day_text(tl_local date);       /* Mon 3 Mar */
tl_label tl_date_text(tl_local date);      /* 3 Mar 2025 */
tl_label tl_month_text(tl_local date);     /* March 2025 */

tl_label tl_moment_text(const tl_zone *zone, tl_time time);        /* Mon 3 Mar 07:00 */
tl_label tl_full_moment_text(const tl_zone *zone, tl_time time);   /* 3 Mar 2025 07:00 CET */
tl_label tl_offset_minute_text(const tl_zone *zone, tl_time time); /* 2025-03-03T07:00+01:00 */

#endif
