/* UTC under a leap table, in mathematical integers. See calendar_model.h. */
#ifndef LEAPTIME_UTC_MODEL_H
#define LEAPTIME_UTC_MODEL_H

#include "calendar_model.h"

#include <leaptime/leap_table.h>

/*@ predicate is_midnight(integer count) =
      LT_MIN_UNIX < count <= LT_MAX_UNIX + 1 && (count - LT_MIN_UNIX) % 86400 == 0;

    predicate in_span(lt_leap_table *t, integer span, integer count) =
      0 <= span <= t->count && t->unix_edge[span] <= count < t->unix_edge[span + 1];

    // Of the first n leaps. "i < j <= i + 1" is j == i + 1, in a form that provers do not loop on.
    predicate valid_steps(lt_leap_table *t, integer n) =
      (\forall integer i; 0 <= i <= n ==> -128 - i <= t->offset[i] <= 128 + i) &&
      (\forall integer i; 1 <= i <= n ==> is_midnight(t->unix_edge[i]) &&
        -1 <= t->stamp_edge[i] - t->unix_edge[i] - t->offset[i] <= 0) &&
      (\forall integer i, j; 1 <= i < j <= n ==> t->unix_edge[i] + 86400 <= t->unix_edge[j]) &&
      (\forall integer i, j; 0 <= i < n && i < j <= i + 1 ==>
        t->offset[j] == t->offset[i] + 1 && t->stamp_edge[j] == t->unix_edge[j] + t->offset[i] ||
        t->offset[j] == t->offset[i] - 1 && t->stamp_edge[j] == t->unix_edge[j] + t->offset[j]);

    predicate valid_edges(lt_leap_table *t) =
      0 <= t->count <= LT_MAX_LEAPS && valid_steps(t, t->count) &&
      t->unix_edge[0] == INT64_MIN && t->unix_edge[t->count + 1] == INT64_MAX &&
      t->stamp_edge[0] == INT64_MIN && t->stamp_edge[t->count + 1] == INT64_MAX;

    predicate valid_hints(lt_leap_table *t) =
      \forall integer i; 0 <= i < LT_LEAP_HINTS ==> t->hint[i] <= t->count;

    predicate valid_table(lt_leap_table *t) = \valid_read(t) && valid_edges(t) && valid_hints(t);

    // The leap, if any, that comes right after the Unix second `count` of that span.
    logic integer leap_after(lt_leap_table *t, integer span, integer count) =
      span < t->count && t->unix_edge[span + 1] == count + 1 ?
        t->offset[span + 1] - t->offset[span] : 0;

    logic integer last_second(lt_leap_table *t, integer span, lt_time time) =
      59 + leap_after(t, span, minute_start(time) + 59);

    predicate occurs_in(lt_leap_table *t, integer span, lt_time time) =
      valid_minute(time) && in_span(t, span, minute_start(time)) &&
      0 <= time.second <= last_second(t, span, time);

    logic integer stamp_in(lt_leap_table *t, integer span, lt_time time) =
      minute_start(time) + time.second + t->offset[span];

    predicate valid_time(lt_leap_table *t, lt_time time) = \exists integer s; occurs_in(t, s, time);

    // The definition of a timestamp.
    predicate has_stamp(lt_leap_table *t, lt_time time, integer stamp) =
      \exists integer s; occurs_in(t, s, time) && stamp == stamp_in(t, s, time);

    predicate has_offset(lt_leap_table *t, integer count, integer offset) =
      \exists integer s; in_span(t, s, count) && offset == t->offset[s];

    logic integer min_stamp(lt_leap_table *t) = LT_MIN_UNIX + t->offset[0];
    logic integer max_stamp(lt_leap_table *t) = LT_MAX_UNIX + t->offset[t->count];

    logic integer clamp_stamp(lt_leap_table *t, integer stamp) =
      clamp(stamp, min_stamp(t), max_stamp(t));

    predicate valid_stamp(lt_leap_table *t, integer stamp) = min_stamp(t) <= stamp <= max_stamp(t);

    // Enough to rule out overflow.
    predicate near_calendar(integer stamp) = LT_MIN_UNIX - 300 <= stamp <= LT_MAX_UNIX + 300;

    predicate is_time_status(lt_leap_table *t, lt_time time, integer status) =
      (status == LT_OK <==> valid_time(t, time)) &&
      (!valid_minute(time) ==> status == minute_status(time)) &&
      (valid_minute(time) ==> status == LT_OK || status == LT_BAD_SECOND);

    predicate clamps_minute(lt_time raw, lt_time time) =
      clamps_date(raw.date, time.date) &&
      time.hour == clamp(raw.hour, 0, 23) && time.minute == clamp(raw.minute, 0, 59);

    predicate clamps_second(lt_leap_table *t, integer raw, lt_time time) =
      \exists integer s; occurs_in(t, s, time) &&
        time.second == clamp(raw, 0, last_second(t, s, time));

    predicate clamps_time(lt_leap_table *t, lt_time raw, lt_time time) =
      clamps_minute(raw, time) && clamps_second(t, raw.second, time);

    // These three speak only of times that exist.
    predicate adds(lt_leap_table *t, lt_time from, integer seconds, lt_time to) =
      \forall integer s; occurs_in(t, s, from) ==>
        has_stamp(t, to, clamp_stamp(t, stamp_in(t, s, from) + seconds));

    predicate adds_checked(lt_leap_table *t, lt_time from, integer seconds, integer status,
                           lt_time to) =
      \forall integer s; occurs_in(t, s, from) ==>
        (status == LT_OK <==> valid_stamp(t, stamp_in(t, s, from) + seconds)) &&
        (status == LT_OK ==> has_stamp(t, to, stamp_in(t, s, from) + seconds));

    predicate are_apart(lt_leap_table *t, lt_time from, lt_time to, integer seconds) =
      \forall integer s, u; occurs_in(t, s, from) && occurs_in(t, u, to) ==>
        seconds == stamp_in(t, u, to) - stamp_in(t, s, from);
*/

#endif
