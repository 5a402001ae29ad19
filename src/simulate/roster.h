/* What a made-up vehicle and its drivers do, second by second. */
#ifndef TL_SIMULATE_ROSTER_H
#define TL_SIMULATE_ROSTER_H

#include "activity/state.h"
#include "base/random.h"

typedef enum {
    TL_PROFILE_MIXED, /* the next four in turn */
    TL_PROFILE_LONG_HAUL,
    TL_PROFILE_MULTI_DROP,
    TL_PROFILE_CREW,
    TL_PROFILE_FERRY,
    TL_PROFILE_DISPUTE, /* one day: a break finding that hangs on the minute grid, and a firm one */
    TL_PROFILE_LEAP_NIGHT, /* the night of 2016-12-31, where the 61st second decides a minute */
    TL_PROFILE_TWO_CLOCKS  /* an hour that is all driving in UTC and none in Unix time */
} tl_profile;

typedef struct {
    tl_profile profile;
    tl_time start; /* a midnight */
    int64_t days;
    uint64_t seed;
    bool breaches; /* on about one working day in five */
} tl_roster_plan;

typedef struct {
    char id[16];
    tl_periods periods; /* empty for a second driver who is not there */
    int64_t *travelled; /* in 0.1 km before each period, after tl_roster_measure */
} tl_crew_member;

/* Its periods point at `vehicle`, so it must not be moved. */
typedef struct {
    char vehicle[16];
    tl_crew_member drivers[2];
    tl_profile profile;
    tl_time start, end;
    uint64_t seed;
    bool speeds; /* above the limit now and then */
} tl_roster;

/* The roster of vehicle `number`, which is the same in a fleet of any size and on any run that
 * covers the same days. Free it whatever the result. */
TL_MUST_CHECK bool tl_roster_make(const tl_roster_plan *plan, int32_t number, tl_roster *roster);
void tl_roster_free(tl_roster *roster);

/* Fills `travelled`. It goes through every second on duty. */
TL_MUST_CHECK bool tl_roster_measure(tl_roster *roster);

/* In 0.1 km/h. While someone drives it is 1 km/h or more and varies from second to second. */
int32_t tl_roster_speed(const tl_roster *roster, tl_time time);

/* What the driver is doing at a time from `start` to before `end`. */
const tl_period *tl_roster_period(const tl_crew_member *driver, tl_time time);

#endif
