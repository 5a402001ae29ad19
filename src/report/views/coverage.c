/* The calendar of how much of the drivers' time is on record. */
#include "report/views/sections.h"

enum {
    MOST_MONTHS = 24
};

typedef struct {
    int64_t drivers, recorded, length;
} day_coverage;

static void shade_day(const tl_report *report, const day_coverage *day, tl_month *month,
                      int index) {
    if (day->drivers == 0) {
        return;
    }
    const int64_t whole = day->length * (int64_t)report->drivers.count;
    const int64_t percent = 100 * day->recorded / whole;
    month->days[index].shade = 1 + (int)(3 * day->recorded / whole);
    month->days[index].hint =
        tl_label_of("%s, %d%% of hours", tl_counted(day->drivers, "driver").text, (int)percent);
}

static tl_local first_of_month(tl_local date) {
    return (tl_local){date.seconds - (tl_day_of_month(date) - 1) * TL_DAY};
}

static void measure_coverage(const tl_view *view, tl_local first, day_coverage *days,
                             size_t count) {
    for (size_t d = 0; d < view->report->drivers.count; d++) {
        const tl_driver_report *driver = &view->report->drivers.items[d];
        for (size_t i = 0; i < driver->days.count; i++) {
            const tl_day *day = &driver->days.items[i];
            const int64_t index =
                (tl_date_of(view->zone, day->start).seconds - first.seconds) / TL_DAY;
            if (index >= 0 && (size_t)index < count) {
                days[index].drivers += day->recorded > 0;
                days[index].recorded += day->recorded;
                days[index].length = day->end - day->start;
            }
        }
    }
}

void tl_put_coverage(tl_view *view) {
    const tl_report *report = view->report;
    if (report->drivers.count == 0 || report->start >= report->end) {
        return;
    }
    const tl_time earliest = tl_date_of(view->zone, report->start).seconds;
    tl_local first = first_of_month(tl_date_of(view->zone, report->end - 1));
    size_t count = 1;
    for (; count < MOST_MONTHS && first.seconds > earliest; count++) {
        first = first_of_month((tl_local){first.seconds - TL_DAY});
    }
    day_coverage days[MOST_MONTHS * 31] = {0};
    measure_coverage(view, first, days, TL_COUNT(days));
    tl_month months[MOST_MONTHS] = {0};
    tl_local date = first;
    for (tl_month *month = months; month < months + count; month++) {
        month->title = tl_month_text(date);
        month->first_weekday = tl_weekday(date);
        do {
            shade_day(report, &days[(date.seconds - first.seconds) / TL_DAY], month,
                      month->day_count++);
            date.seconds += TL_DAY;
        } while (tl_day_of_month(date) != 1);
    }
    const tl_calendar calendar = {
        {"Nothing", "Under a third", "Under two thirds", "Two thirds or more", "All"},
        months,
        count};
    (count <= 3 ? tl_put_narrow_section : tl_put_section)(&view->document, "coverage",
                                                          "Data coverage");
    tl_put_text(&view->document, TL_TONE_MUTED,
                tl_say(&view->document, "How much of all drivers' time is on record each day%s.",
                       first.seconds > earliest ? ", in the last two years" : ""));
    tl_put_calendar(&view->document, &calendar);
}
