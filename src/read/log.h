/* One log, from its stream into a fleet. */
#ifndef TL_READ_LOG_H
#define TL_READ_LOG_H

#include "read/heading.h"
#include "read/rejects.h"

typedef struct {
    const tl_reading *reading;
    const char *path;
    size_t most_titles;
    tl_row_observer observe; /* may be NULL */
    void *observer_context;
    /* The results. They start zeroed, and are the caller's to free whatever happens. */
    tl_fleet fleet;
    tl_rejects rejects;
    tl_likeness likeness;
    uint64_t problem_line; /* 0 if the problem is the whole file's */
    bool observer_failed;
} tl_log;

/* Gives the fleet its one source. Messages leave path and line to the caller. */
TL_MUST_CHECK bool tl_read_log(tl_log *log, tl_stream *stream, tl_error *error);

#endif
