/* --driver gives all rows of a log with no driver column to one driver. That is right for a driver
 * who changes vehicles, and makes false findings from the log of a whole fleet. */
#ifndef TL_READ_ONE_DRIVER_H
#define TL_READ_ONE_DRIVER_H

#include "read/party.h"

static inline bool tl_option_joins_vehicles(const tl_parties *parties) {
    return parties->used_driver_option && parties->reading->vehicle == NULL &&
           parties->vehicles.strings.count > 1;
}

/* Fails where two of the finished parties' vehicles are driven or worked at once, or where one's
 * idle rows would break up the other's driving or work. */
TL_MUST_CHECK bool tl_check_one_driver(const tl_parties *parties, tl_error *error);

#endif
