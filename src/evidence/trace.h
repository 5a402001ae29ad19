/* A minute, traced back to its seconds. */
#ifndef TL_EVIDENCE_TRACE_H
#define TL_EVIDENCE_TRACE_H

#include "analysis/analysis.h"

/* Seconds of one minute in one activity. */
typedef struct {
    int64_t seconds;
    tl_activity logged, activity; /* before and after requirements 24 and 49 */
} tl_piece;

typedef struct {
    tl_piece items[61];
    size_t count;
} tl_pieces;

tl_pieces tl_pieces_of(const tl_driver *driver, const tl_minute_decision *decision);

/* Appends "driving 19, work 22 as rest, rest 19". */
void tl_pieces_describe(const tl_pieces *pieces, tl_text *text);

/* Appends the requirements that acted on the minute, in order: "49, 52". */
void tl_requirements_describe(const tl_pieces *pieces, tl_minute_ground ground, tl_text *text);

/* A minute made from logged seconds. */
typedef struct {
    tl_time minute;
    tl_minute_decision decision;
    tl_origin origin; /* of its rows; the source is TL_NO_SOURCE if it has none */
} tl_trace;

/* In order of time. */
typedef TL_ARRAY(tl_trace) tl_traces;

/* Its origin covers the whole runs that reach into the minute. */
tl_trace tl_trace_of(const tl_driver *driver, tl_time minute);

/* False if all its seconds agree and no requirement changed any. */
bool tl_trace_is_mixed(const tl_driver *driver, const tl_trace *trace);

/* The index of the first trace at or after `minute`. */
size_t tl_traces_find(const tl_traces *traces, tl_time minute);

/* Whether any second of these whole minutes was logged, even if recorded minutes stand over it. */
bool tl_has_logged_seconds(const tl_driver *driver, tl_span minutes);

/* The recorded minutes that stand at `time`, or NULL. */
const tl_record *tl_record_at(const tl_driver *driver, tl_time time);

#endif
