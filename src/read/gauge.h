/* One vehicle's speeds and odometer readings, gathered by the minute and by the hour. */
#ifndef TL_READ_GAUGE_H
#define TL_READ_GAUGE_H

#include "activity/fleet.h"

/* Zeroed, with the first two members set. */
typedef struct {
    tl_vehicle *vehicle;
    const lt_leap_table *leaps;
    /* The minute being gathered. Of several samples in a second the fastest stands. */
    tl_time minute;
    int64_t minute_start; /* as a timestamp */
    uint64_t seconds;
    uint16_t speeds[60];
} tl_gauge;

/* All of these give false when memory runs out. */

/* Moves on to the minute that holds `time`, and gives the second's place in it. */
TL_MUST_CHECK bool tl_gauge_turn(tl_gauge *gauge, lt_timestamp time, uint64_t *second);

TL_MUST_CHECK static inline bool tl_gauge_add_speed(tl_gauge *gauge, lt_timestamp time,
                                                    uint16_t speed) {
    uint64_t second = (uint64_t)(time.seconds - gauge->minute_start);
    if (second >= TL_COUNT(gauge->speeds) && !tl_gauge_turn(gauge, time, &second)) {
        return false;
    }
    gauge->seconds |= UINT64_C(1) << second;
    gauge->speeds[second] = speed > gauge->speeds[second] ? speed : gauge->speeds[second];
    return true;
}

TL_MUST_CHECK bool tl_gauge_add_odometer(tl_gauge *gauge, lt_timestamp time, int64_t metres);
TL_MUST_CHECK bool tl_gauge_finish(tl_gauge *gauge);

#endif
