#include "rules/calendar.h"

#include <stdio.h>

#include "rules/limits.h"

static tl_time instant(const tl_zone *zone, int64_t local) {
    return zone == NULL ? local : tl_zone_first_instant(zone, (tl_local){local});
}

tl_time tl_monday(const tl_zone *zone, tl_time time, int64_t weeks) {
    return instant(zone, tl_week_start(tl_zone_local(zone, time).seconds) + weeks * TL_WEEK);
}

tl_night_time tl_working_night(const tl_rule_settings *settings) {
    if (settings->night_start != settings->night_end) {
        return (tl_night_time){settings->zone, settings->night_start, settings->night_end};
    }
    const bool passengers = settings->service == TL_SERVICE_PASSENGER ||
                            settings->service == TL_SERVICE_OCCASIONAL_PASSENGER;
    return passengers ? (tl_night_time){settings->zone, TL_HM(1, 0), TL_HM(5, 0)}
                      : (tl_night_time){settings->zone, TL_HM(0, 0), TL_HM(4, 0)};
}

tl_night_time tl_touring_night(const tl_rule_settings *settings) {
    return (tl_night_time){settings->zone, TL_TOUR_NIGHT_START, TL_TOUR_NIGHT_END};
}

tl_span tl_next_night(tl_night_time night, tl_time time) {
    int64_t day = tl_floor(tl_zone_local(night.zone, time).seconds, TL_DAY);
    tl_time end = instant(night.zone, day + night.end);
    while (end <= time) {
        day += TL_DAY;
        end = instant(night.zone, day + night.end);
    }
    const int64_t eve = night.start > night.end ? day - TL_DAY : day;
    return (tl_span){instant(night.zone, eve + night.start), end};
}

tl_label tl_local_label(const tl_zone *zone, tl_time time) {
    static const char *const days[] = {"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
    const int64_t local = tl_zone_local(zone, time).seconds;
    tl_label label;
    snprintf(label.text, sizeof label.text, "%s %.10s %.5s",
             days[(local - tl_week_start(local)) / TL_DAY], tl_date_label(local).text,
             tl_clock_label(local).text);
    return label;
}

tl_label tl_local_end_label(const tl_zone *zone, tl_span span) {
    const int64_t start = tl_zone_local(zone, span.start).seconds;
    const int64_t end = tl_zone_local(zone, span.end).seconds;
    return tl_floor(start, TL_DAY) == tl_floor(end, TL_DAY) ? tl_clock_label(end)
                                                            : tl_local_label(zone, span.end);
}
