/* leaptime: UTC with its leap seconds, for the years 0 to 9999.
 *
 * No function allocates, does I/O or keeps state, so all are thread-safe.
 * Pointers must not be null, and none is kept after the call.
 *
 * A function that can fail comes in two forms:
 *   NAME_checked  returns a status. Its last argument gets the result on LT_OK
 *                 and is left alone otherwise.
 *   NAME          always returns a result. It clamps a bad argument (see
 *                 lt_clamp_date and lt_clamp_time; a count goes to the nearer
 *                 end of its range), and a result stops at the end of its range. */
#ifndef LEAPTIME_LEAPTIME_H
#define LEAPTIME_LEAPTIME_H

#include <leaptime/arithmetic.h>
#include <leaptime/calendar.h>
#include <leaptime/leap_table.h>
#include <leaptime/scales.h>
#include <leaptime/text.h>
#include <leaptime/timestamp.h>
#include <leaptime/types.h>

#endif
