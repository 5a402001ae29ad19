/* Weeks, nights and times as a zone's clock shows them. A NULL zone is UTC. */
#ifndef TL_RULES_CALENDAR_H
#define TL_RULES_CALENDAR_H

#include "base/clock.h"
#include "rules/options.h"
#include "rules/verdict.h"

/* Monday 00:00, `weeks` weeks after the Monday of the week that holds `time`. */
tl_time tl_monday(const tl_zone *zone, tl_time time, int64_t weeks);

typedef struct {
    const tl_zone *zone;
    int64_t start, end; /* after local midnight; an end before the start is on the next day */
} tl_night_time;

tl_night_time tl_working_night(const tl_rule_settings *settings);
tl_night_time tl_touring_night(const tl_rule_settings *settings);

/* The first night that ends after `time`. */
tl_span tl_next_night(tl_night_time night, tl_time time);

/* "Mon 2025-03-03 06:02" */
tl_label tl_local_label(const tl_zone *zone, tl_time time);

/* The same for the span's end, but only "11:20" if that is on the day of its start. */
tl_label tl_local_end_label(const tl_zone *zone, tl_span span);

#endif
