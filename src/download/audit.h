/* A unit's recorded minutes against the minutes that its own speed trace gives. */
#ifndef TL_DOWNLOAD_AUDIT_H
#define TL_DOWNLOAD_AUDIT_H

#include "activity/minutes.h"
#include "download/trace.h"

/* A minute that is driving by the record or by the trace, but not by both. */
typedef struct {
    tl_time minute;
    tl_activity recorded;    /* in the driver's slot */
    tl_activity recomputed;  /* TL_DRIVING or TL_STOPPED */
    tl_minute_ground ground; /* of `recomputed` */
    size_t offset;           /* of the entry that recorded it */
} tl_audit_difference;

/* One reading of the minute rule, over the compared minutes. */
typedef struct {
    int64_t driving;   /* minutes */
    int64_t only_unit; /* that the unit recorded as driving, and this reading does not give */
    int64_t only_trace;
} tl_audit_total;

/* Compared are the minutes that both the trace and the day records cover. */
typedef struct {
    tl_speed_trace trace; /* unshifted */
    int64_t shift;
    tl_time start, end;       /* of the first and the last compared minute */
    int64_t compared;         /* minutes; 0 if nothing could be compared */
    int64_t with_movement;    /* of those, the ones with movement by requirement 24 */
    int64_t recorded_driving; /* and the ones that the unit recorded as driving */
    tl_audit_total totals[TL_MINUTE_RULE_COUNT];
    TL_ARRAY(tl_audit_difference) differences; /* under the chosen rule, in order */
} tl_audit;

/* `shift` is added to the time of every sample. False when memory runs out. Free `audit` whatever
 * the result. */
TL_MUST_CHECK bool tl_audit_unit(const tl_download *download, tl_minute_rule rule, int64_t shift,
                                 tl_audit *audit);
void tl_audit_free(tl_audit *audit);

/* The seconds from which the minute was recomputed. */
static inline tl_drawn_minute tl_audit_draw(const tl_audit *audit, tl_time minute) {
    return tl_trace_draw(&audit->trace, minute - audit->shift);
}

static inline int64_t tl_audit_differing(const tl_audit_total *total) {
    return total->only_unit + total->only_trace;
}

/* Whether no other reading differs from the record in fewer minutes. Several may tie. */
bool tl_audit_is_closest(const tl_audit *audit, tl_minute_rule rule);

#endif
