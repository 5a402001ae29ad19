#include "report/page/dates.h"

#include <stdlib.h>

#include "report/page/words.h"

static const char *const weekdays[] = {"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
static const char *const months[] = {"January",   "February", "March",    "April",
                                     "May",       "June",     "July",     "August",
                                     "September", "October",  "November", "December"};

static lt_date calendar(tl_local date) {
    return lt_date_from_datestamp(
        (lt_datestamp){(int32_t)(tl_floor(date.seconds, TL_DAY) / TL_DAY)});
}

static const char *month_name(tl_local date) {
    return months[calendar(date).month - 1];
}

tl_local tl_date_of(const tl_zone *zone, tl_time time) {
    return (tl_local){tl_floor(tl_zone_local(zone, time).seconds, TL_DAY)};
}

tl_time tl_day_start(const tl_zone *zone, tl_time time) {
    return tl_zone_first_instant(zone, tl_date_of(zone, time));
}

tl_time tl_next_day(const tl_zone *zone, tl_time time) {
    const tl_local midnight = {tl_date_of(zone, time).seconds + TL_DAY};
    const tl_time first = tl_zone_first_instant(zone, midnight);
    /* A clock that is put back across midnight shows it twice. */
    tl_time instants[2];
    return first <= time && tl_zone_instants(zone, midnight, instants) == 2 ? instants[1] : first;
}

int tl_weekday(tl_local date) {
    return (int)((date.seconds - tl_week_start(date.seconds)) / TL_DAY);
}

int tl_day_of_month(tl_local date) {
    return calendar(date).day;
}

int tl_year_of(tl_local date) {
    return (int)calendar(date).year;
}

tl_label tl_short_day_text(tl_local date) {
    return tl_label_of("%s %d", weekdays[tl_weekday(date)], tl_day_of_month(date));
}

tl_label tl_day_month_text(tl_local date) {
    return tl_label_of("%d %.3s", tl_day_of_month(date), month_name(date));
}

tl_label tl_day_text(tl_local date) {
    return tl_label_of("%s %s", weekdays[tl_weekday(date)], tl_day_month_text(date).text);
}

tl_label tl_date_text(tl_local date) {
    return tl_label_of("%s %d", tl_day_month_text(date).text, tl_year_of(date));
}

tl_label tl_month_text(tl_local date) {
    return tl_label_of("%s %d", month_name(date), tl_year_of(date));
}

tl_label tl_moment_text(const tl_zone *zone, tl_time time) {
    const tl_local local = tl_zone_local(zone, time);
    return tl_label_of("%s %s", tl_day_text(local).text, tl_clock_label(local.seconds).text);
}

tl_label tl_full_moment_text(const tl_zone *zone, tl_time time) {
    const tl_local local = tl_zone_local(zone, time);
    return tl_label_of("%s %s %s", tl_date_text(local).text, tl_clock_label(local.seconds).text,
                       tl_zone_abbreviation(zone, time));
}

tl_label tl_offset_minute_text(const tl_zone *zone, tl_time time) {
    if (zone == NULL) {
        return tl_minute_label(time);
    }
    const tl_local local = tl_zone_local(zone, time);
    const int64_t offset = local.seconds - time;
    return tl_label_of("%sT%s%c%s", tl_date_label(local.seconds).text,
                       tl_clock_label(local.seconds).text, offset < 0 ? '-' : '+',
                       tl_clock_label(llabs(offset)).text);
}
