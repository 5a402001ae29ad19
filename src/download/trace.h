/* A unit's detailed speed: one sample a second, for its last 24 hours of movement. */
#ifndef TL_DOWNLOAD_TRACE_H
#define TL_DOWNLOAD_TRACE_H

#include "activity/runs.h"
#include "download/file.h"

enum {
    TL_NO_KMH = 0xFF
};

typedef struct {
    tl_time minute;
    size_t offset;   /* of the block that gave its last sample */
    uint8_t kmh[60]; /* or TL_NO_KMH */
} tl_trace_minute;

/* From `start` to before `end`, a second that no block covers is standstill. */
typedef struct {
    tl_time start, end;                /* equal when there is no trace */
    TL_ARRAY(tl_trace_minute) minutes; /* those that a block touches, in order */
} tl_speed_trace;

/* Where blocks overlap, the later in the file stands. False when memory runs out. Free `trace`
 * whatever the result. */
TL_MUST_CHECK bool tl_trace_read(const tl_download *download, tl_speed_trace *trace);
void tl_trace_free(tl_speed_trace *trace);

/* In km/h; TL_NO_KMH outside the trace, and where the unit had no value. */
uint8_t tl_trace_speed(const tl_speed_trace *trace, tl_time time);

typedef struct {
    char text[61];
} tl_drawn_minute;

/* The 60 seconds from `start`: '#' moving, '.' still, '?' no value. */
tl_drawn_minute tl_trace_draw(const tl_speed_trace *trace, tl_time start);

/* Appends runs of TL_DRIVING and TL_STOPPED with requirement 24 applied. They count Unix seconds,
 * so read them with lt_empty_leap_table. False when memory runs out. */
TL_MUST_CHECK bool tl_trace_runs(const tl_speed_trace *trace, tl_runs *runs);

#endif
