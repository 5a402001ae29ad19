/* The calendar in mathematical integers. The contracts in the source, written in ACSL, speak in
 * these terms, and tests/proof/prove proves them. A compiler sees only comments here. */
#ifndef LEAPTIME_CALENDAR_MODEL_H
#define LEAPTIME_CALENDAR_MODEL_H

#include <leaptime/arithmetic.h>

/*@ logic integer clamp(integer value, integer low, integer high) =
      value < low ? low : value > high ? high : value;

    logic integer signum(integer value) = clamp(value, -1, 1);

    logic integer leap_days(integer year) =
      year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 1 : 0;

    logic integer common_length(integer month) =
      month == 2 ? 28 : month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;

    logic integer month_length(integer year, integer month) =
      common_length(month) + (month == 2 ? leap_days(year) : 0);

    logic integer days_before_year(integer year) =
      365 * year + (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;

    logic integer common_days_before(integer month) =
      month == 1 ? 0 : month == 2 ? 31 : month == 3 ? 59 : month == 4 ? 90 :
      month == 5 ? 120 : month == 6 ? 151 : month == 7 ? 181 : month == 8 ? 212 :
      month == 9 ? 243 : month == 10 ? 273 : month == 11 ? 304 : 334;

    logic integer day_number(lt_date d) =
      days_before_year(d.year) + common_days_before(d.month) +
      (d.month > 2 ? leap_days(d.year) : 0) + d.day - 1;

    predicate valid_date(lt_date d) =
      0 <= d.year <= 9999 && 1 <= d.month <= 12 && 1 <= d.day <= month_length(d.year, d.month);

    logic integer date_status(lt_date d) =
      !(0 <= d.year <= 9999) ? LT_BAD_YEAR : !(1 <= d.month <= 12) ? LT_BAD_MONTH :
      !(1 <= d.day <= month_length(d.year, d.month)) ? LT_BAD_DAY : LT_OK;

    predicate clamps_date(lt_date raw, lt_date d) =
      d.year == clamp(raw.year, 0, 9999) && d.month == clamp(raw.month, 1, 12) &&
      d.day == clamp(raw.day, 1, month_length(d.year, d.month));

    predicate date_before(lt_date a, lt_date b) =
      a.year < b.year ||
      a.year == b.year && (a.month < b.month || a.month == b.month && a.day < b.day);

    predicate is_last_date(lt_date d) = d.year == 9999 && d.month == 12 && d.day == 31;

    predicate has_day(lt_date d, integer day) = valid_date(d) && day_number(d) == day;

    predicate valid_minute(lt_time t) =
      valid_date(t.date) && 0 <= t.hour <= 23 && 0 <= t.minute <= 59;

    logic integer minute_status(lt_time t) =
      date_status(t.date) != LT_OK ? date_status(t.date) :
      !(0 <= t.hour <= 23) ? LT_BAD_HOUR : !(0 <= t.minute <= 59) ? LT_BAD_MINUTE : LT_OK;

    // The Unix time of second 0.
    logic integer minute_start(lt_time t) =
      LT_MIN_UNIX + 86400 * day_number(t.date) + 3600 * t.hour + 60 * t.minute;

    logic integer midnight_after(lt_date d) = LT_MIN_UNIX + 86400 * (day_number(d) + 1);

    predicate valid_unix_time(lt_time t) = valid_minute(t) && 0 <= t.second <= 59;

    predicate has_unix(lt_time t, integer count) =
      valid_unix_time(t) && minute_start(t) + t.second == count;

    predicate time_before(lt_time a, lt_time b) =
      date_before(a.date, b.date) ||
      a.date == b.date && (a.hour < b.hour || a.hour == b.hour &&
        (a.minute < b.minute || a.minute == b.minute && a.second < b.second));

    // From Monday, 0. 0000-01-01 was a Saturday.
    logic integer weekday_of(integer day) = (day + 5 + 7 * 100) % 7;

    // Zero for what is not a unit.
    logic integer formal(integer amount, integer unit) =
      unit == LT_YEARS ? amount * 365 * 86400 : unit == LT_MONTHS ? amount * 30 * 86400 :
      unit == LT_DAYS ? amount * 86400 : unit == LT_HOURS ? amount * 3600 :
      unit == LT_MINUTES ? amount * 60 : unit == LT_SECONDS ? amount : 0;

    logic integer length(lt_duration d) =
      formal(d.years, LT_YEARS) + formal(d.months, LT_MONTHS) + formal(d.days, LT_DAYS) +
      formal(d.hours, LT_HOURS) + formal(d.minutes, LT_MINUTES) + d.seconds;

    logic integer clamp_length(integer seconds) =
      clamp(seconds, -LT_MAX_DURATION_SECONDS, LT_MAX_DURATION_SECONDS);

    logic integer month_number(lt_time t) = 12 * t.date.year + t.date.month - 1;

    predicate moves_months(lt_time from, integer months, lt_time to) =
      month_number(to) == month_number(from) + months && 1 <= to.date.month <= 12 &&
      to.date.day == \min(from.date.day, month_length(to.date.year, to.date.month)) &&
      to.hour == from.hour && to.minute == from.minute;

    // A shift, as far as the minute.
    predicate moves(lt_time from, integer amount, integer unit, lt_time to) =
      unit == LT_YEARS ? moves_months(from, 12 * amount, to) :
      unit == LT_MONTHS ? moves_months(from, amount, to) :
      minute_start(to) == minute_start(from) + formal(amount, unit);

    predicate can_move(lt_time from, integer amount, integer unit) =
      unit == LT_YEARS ? 0 <= month_number(from) + 12 * amount < 120000 :
      unit == LT_MONTHS ? 0 <= month_number(from) + amount < 120000 :
      LT_MIN_UNIX <= minute_start(from) + formal(amount, unit) <= LT_MAX_UNIX;
*/

#endif
