/* The small parts that pages are made of. Writers borrow them for the length of a call, and any
 * string may be NULL. */
#ifndef TL_REPORT_PAGE_BLOCKS_H
#define TL_REPORT_PAGE_BLOCKS_H

#include "report/page/grid.h"
#include "report/page/strip.h"
#include "report/page/words.h"

typedef struct {
    const char *text, *target;
    bool current;
} tl_link;

/* The top of a page: what kind it is, of whom, and about when. */
typedef struct {
    const char *kind, *title, *subtitle;
    const tl_link *tabs; /* on screen: the report's other pages */
    size_t tab_count;
} tl_masthead;

/* Heads a part that the screen can open and shut. */
typedef struct {
    const char *title, *aside;
    const char *anchor;
    tl_tone tone;
    bool open;
} tl_fold;

/* A headline figure. */
typedef struct {
    const char *label, *value, *note;
    const char *link;
    tl_tone tone;
} tl_tile;

/* A box that stands out: a finding, a warning or a conclusion. */
typedef struct {
    const char *badge, *title;
    const char *aside; /* quiet, beside the title */
    const char *text;
    const char *notes; /* quieter; a line each */
    const tl_strip *strip;
    const char *anchor, *link;
    tl_tone tone;
} tl_card;

enum {
    TL_CHART_SERIES = 5
};

typedef struct {
    tl_label label;
    int64_t values[TL_CHART_SERIES];
} tl_chart_bar;

/* Stacked bars. The series run from the bottom up, and from dark to light. */
typedef struct {
    const char *series[TL_CHART_SERIES];
    const tl_chart_bar *bars;
    size_t bar_count;
} tl_chart;

extern const tl_colour tl_series_colours[TL_CHART_SERIES];

int64_t tl_chart_total(const tl_chart_bar *bar);
int64_t tl_chart_highest(const tl_chart *chart); /* 1 at least */

enum {
    TL_SHADE_COUNT = 5
};

typedef struct {
    tl_label title;
    int first_weekday, day_count;
    struct {
        int shade; /* 0 for nothing */
        tl_label hint;
    } days[31];
} tl_month;

typedef struct {
    const char *shades[TL_SHADE_COUNT]; /* what each means */
    const tl_month *months;
    size_t month_count;
} tl_calendar;

typedef struct {
    tl_colour fill, ink;
} tl_shade_look;

extern const tl_shade_look tl_shade_looks[TL_SHADE_COUNT];

#endif
