/* Timelines, charts and calendars. */
#include <math.h>

#include "report/html/html.h"
#include "report/page/dates.h"

/* With a decimal point, whatever the locale. */
static tl_label percent(double share) {
    const long hundredths = lround(share * 10000);
    return tl_label_of("%ld.%02ld", hundredths / 100, hundredths % 100);
}

static void add_axis(tl_template *page, const tl_strip *strip) {
    tl_tick ticks[TL_STRIP_MAX_TICKS];
    const size_t count = tl_strip_ticks(strip, ticks);
    for (size_t i = 0; i < count; i++) {
        if (tl_has_text(ticks[i].label.text) && ticks[i].at < 0.96) {
            tl_template_put(
                page, "tick-label",
                TL_SLOTS({"left", percent(ticks[i].at).text}, {"text", ticks[i].label.text}));
        }
    }
    tl_template_resume(page, NULL);
    for (size_t i = 0; i < count; i++) {
        tl_template_put(page, "tick", TL_SLOTS({"left", percent(ticks[i].at).text}));
    }
    tl_template_resume(page, NULL);
}

/* The day is named where the timeline does not show the time. */
static tl_label edge_text(const tl_strip *strip, tl_time time) {
    const bool obvious =
        strip->end - strip->start <= TL_DAY + TL_HOUR && time >= strip->start && time <= strip->end;
    return obvious ? tl_clock_label(tl_zone_local(strip->zone, time).seconds)
                   : tl_moment_text(strip->zone, time);
}

static void add_period(tl_template *page, const tl_strip *strip, const tl_period *period) {
    const tl_state *state = &period->state;
    const double left = tl_strip_position(strip, period->start);
    const double width = tl_strip_position(strip, period->end) - left;
    tl_template_put(page, "period",
                    TL_SLOTS({"activity", tl_activity_name(state->activity)},
                             {"left", percent(left).text}, {"width", percent(width).text},
                             {"title", tl_activity_looks[state->activity].title},
                             {"length", tl_duration_label(period->end - period->start).text},
                             {"from", edge_text(strip, period->start).text},
                             {"to", edge_text(strip, period->end).text},
                             {"vehicle", state->vehicle}, {"crew", state->crew ? "crew" : NULL},
                             {"manual", state->manual ? "yes" : NULL}));
}

static void add_marks(tl_template *page, const tl_strip *strip) {
    tl_lanes lanes = {0};
    for (size_t i = 0; i < strip->mark_count; i++) {
        const tl_strip_mark *mark = &strip->marks[i];
        const tl_mark_place place = tl_strip_place(strip, mark, &lanes);
        tl_template_put(page, "mark",
                        TL_SLOTS({"tone", tl_tone_looks[mark->tone].name}, {"link", mark->link},
                                 {"label", mark->label}, {"left", percent(place.left).text},
                                 {"width", percent(place.right - place.left).text},
                                 {"lane", tl_number_text(place.lane).text},
                                 {"ends-right", place.label_ends_right ? "yes" : NULL}));
    }
}

void tl_html_strip(tl_html *html, const tl_strip *strip) {
    tl_template *page = &html->page;
    const tl_periods *periods = strip->periods;
    const tl_label lanes = tl_number_text(tl_strip_lane_count(strip));
    const tl_slot *slots =
        TL_SLOTS({"anchor", strip->anchor}, {"title", strip->title}, {"subtitle", strip->subtitle},
                 {"figure", strip->figure}, {"detail", strip->detail}, {"lanes", lanes.text});
    tl_template_put(page, "strip", slots);
    add_axis(page, strip);
    for (size_t i = tl_periods_find(periods->items, periods->count, strip->start);
         i < periods->count && periods->items[i].start < strip->end; i++) {
        add_period(page, strip, &periods->items[i]);
    }
    tl_template_resume(page, slots);
    add_marks(page, strip);
    tl_template_resume(page, slots);
}

void tl_html_legend(tl_html *html) {
    tl_template_put(&html->page, "legend", NULL);
    for (int activity = TL_DRIVING; activity >= TL_UNKNOWN; activity--) {
        tl_template_put(&html->page, "activity-key",
                        TL_SLOTS({"activity", tl_activity_name((tl_activity)activity)},
                                 {"text", tl_activity_looks[activity].title}));
    }
    tl_template_resume(&html->page, NULL);
}

static void add_keys(tl_template *page, const char *palette, const char *const *texts, int count) {
    tl_template_put(page, "legend", NULL);
    for (int i = 0; i < count; i++) {
        tl_template_put(
            page, "colour-key",
            TL_SLOTS({"palette", palette}, {"number", tl_number_text(i).text}, {"text", texts[i]}));
    }
    tl_template_resume(page, NULL);
}

static void add_bar(tl_template *page, const tl_chart *chart, const tl_chart_bar *bar) {
    const double highest = (double)tl_chart_highest(chart);
    tl_template_put(page, "bar", TL_SLOTS({"total", tl_number_text(tl_chart_total(bar)).text}));
    for (int series = TL_CHART_SERIES - 1; series >= 0; series--) {
        if (bar->values[series] > 0) {
            tl_template_put(
                page, "segment",
                TL_SLOTS({"number", tl_number_text(series).text},
                         {"height", percent((double)bar->values[series] / highest).text},
                         {"series", chart->series[series]},
                         {"value", tl_number_text(bar->values[series]).text}));
        }
    }
    tl_template_resume(page, TL_SLOTS({"label", bar->label.text}));
}

void tl_html_chart(tl_html *html, const tl_chart *chart) {
    tl_template_put(&html->page, "chart", NULL);
    for (size_t i = 0; i < chart->bar_count; i++) {
        add_bar(&html->page, chart, &chart->bars[i]);
    }
    tl_template_resume(&html->page, NULL);
    add_keys(&html->page, "series", chart->series, TL_CHART_SERIES);
}

static void add_month(tl_template *page, const tl_month *month) {
    tl_template_put(page, "month",
                    TL_SLOTS({"title", month->title.text},
                             {"first-column", tl_number_text(month->first_weekday + 1).text}));
    for (int day = 0; day < month->day_count; day++) {
        tl_template_put(page, "date",
                        TL_SLOTS({"shade", tl_number_text(month->days[day].shade).text},
                                 {"hint", month->days[day].hint.text},
                                 {"day", tl_number_text(day + 1).text}));
    }
    tl_template_resume(page, NULL);
}

void tl_html_calendar(tl_html *html, const tl_calendar *calendar) {
    tl_template_put(&html->page, "calendar", NULL);
    for (size_t i = 0; i < calendar->month_count; i++) {
        add_month(&html->page, &calendar->months[i]);
    }
    tl_template_resume(&html->page, NULL);
    add_keys(&html->page, "shade", calendar->shades, TL_SHADE_COUNT);
}
