/* From a download's ferry and out-of-scope marks to the condition of each minute. */
#ifndef TL_DOWNLOAD_CONDITIONS_H
#define TL_DOWNLOAD_CONDITIONS_H

#include "download/file.h"

typedef struct {
    tl_time time;
    tl_condition_code code;
    tl_generation generation;
    size_t offset;
} tl_condition_mark;

typedef TL_ARRAY(tl_condition_mark) tl_condition_marks;

/* In order of time. False when memory runs out. */
TL_MUST_CHECK bool tl_condition_marks_read(const tl_download *download, tl_condition_marks *marks);

/* Follows a card, or one slot of a unit, through its minutes. Start it with the first two members.
 */
typedef struct {
    const tl_condition_marks *marks;
    bool in_unit;
    size_t next_mark;
    const tl_condition_mark *open;  /* the mark whose condition is in force, or NULL */
    tl_time previous;               /* the minute last seen */
    bool inserted;                  /* whether a card was in then */
    int64_t standing, longest_stop; /* minutes, since the mark */
} tl_condition_follower;

/* Call it for each stretch of minutes under one change with a known activity, in order. It gives
 * the first minute's condition, and cuts `*end` back to where that may change. */
tl_condition tl_condition_follow(tl_condition_follower *follower, tl_time minute, tl_time *end,
                                 const tl_change *change);

#endif
