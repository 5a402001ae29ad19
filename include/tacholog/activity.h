/* What a driver did, on the calendar's clock. */
#ifndef TACHOLOG_ACTIVITY_H
#define TACHOLOG_ACTIVITY_H

#include <stdbool.h>
#include <stdint.h>

#include <tacholog/api.h>

/* Calendar time in UTC: seconds since 1970 with 60 to every minute, as a tachograph counts.
 * Logged seconds are lt_timestamp, which counts leap seconds; the minute rules lead from one to
 * the other. */
typedef int64_t tl_time;

/* In rising order of activity. The values are stored in archives and never change. */
typedef enum {
    TL_UNKNOWN, /* no record */
    TL_STOPPED, /* not moving, in a log that cannot tell work from rest */
    TL_REST,
    TL_AVAILABILITY,
    TL_WORK,
    TL_DRIVING
} tl_activity;

enum {
    TL_ACTIVITY_COUNT = TL_DRIVING + 1
};

typedef enum {
    TL_CONDITION_NONE,
    TL_CONDITION_FERRY, /* on a ferry or a train */
    TL_CONDITION_OUT    /* out of the regulation's scope */
} tl_condition;

typedef struct {
    const char *vehicle; /* "" when not known; never NULL */
    tl_activity activity;
    tl_condition condition;
    uint8_t slot; /* 1 driver, 2 co-driver, 0 when not known */
    bool crew;
    bool manual; /* entered by hand */
} tl_state;

/* A span in one state; `end` is exclusive. A driver's periods are in order and leave no hole:
 * time with no record is a period of TL_UNKNOWN. */
typedef struct {
    tl_time start;
    tl_time end;
    tl_state state;
} tl_period;

/* The words used in every output: "driving", "ferry", and "" for no condition. */
TL_API const char *tl_activity_name(tl_activity activity);
TL_API const char *tl_condition_name(tl_condition condition);

#endif
