/* A timeline of activity, from some minutes to some weeks long, and its layout. */
#ifndef TL_REPORT_PAGE_STRIP_H
#define TL_REPORT_PAGE_STRIP_H

#include "activity/state.h"
#include "base/clock.h"
#include "base/zone.h"
#include "report/page/look.h"

/* A labelled span under the timeline. It may reach past either end. */
typedef struct {
    tl_time start, end;
    const char *label;
    const char *link; /* on screen; may be NULL */
    tl_tone tone;
} tl_strip_mark;

typedef struct {
    tl_time start, end;
    const tl_zone *zone;       /* of the axis */
    const tl_periods *periods; /* those outside the span are passed over */
    const tl_strip_mark *marks;
    size_t mark_count;
    /* With a title, the timeline stands between two margins that hold these. Any may be NULL. */
    const char *title, *subtitle;
    const char *figure, *detail;
    const char *anchor;
} tl_strip;

enum {
    TL_STRIP_MAX_TICKS = 64,
    TL_STRIP_MAX_LANES = 8
};

typedef struct {
    double at;      /* from 0 to 1 */
    tl_label label; /* "" on a minor tick */
} tl_tick;

/* Ticks at round times of the zone's clock, so a day with a clock change is labelled truly. */
size_t tl_strip_ticks(const tl_strip *strip, tl_tick ticks[TL_STRIP_MAX_TICKS]);

/* From 0 to 1; a time outside the span gives the nearer end. */
double tl_strip_position(const tl_strip *strip, tl_time time);

/* Keeps marks and their labels clear of one another. Start it zeroed. */
typedef struct {
    double taken_until[TL_STRIP_MAX_LANES];
    int count;
} tl_lanes;

typedef struct {
    double left, right;
    int lane;
    bool label_ends_right; /* there is no room for it to start at `left` */
} tl_mark_place;

tl_mark_place tl_strip_place(const tl_strip *strip, const tl_strip_mark *mark, tl_lanes *lanes);
int tl_strip_lane_count(const tl_strip *strip);

#endif
