/* Statements about several calls at once. Each is a function whose contract is the statement and
 * whose body is the argument. They are proved, and never run. */
#include "leap_search.h"

#include <leaptime/leaptime.h>

/*@ requires 0 <= earlier < later <= 9999;
    assigns \nothing;
    ensures days_before_year(earlier) + 365 + leap_days(earlier) <= days_before_year(later); */
void theorem_years_rise(int32_t earlier, int32_t later) {
    //@ ghost lemma_years_agree(earlier);
    /*@ loop invariant earlier < year <= later;
        loop invariant days_before_year(earlier + 1) <= days_before_year(year);
        loop assigns year;
        loop variant later - year; */
    for (int32_t year = earlier + 1; year < later; year++) {
        //@ ghost lemma_years_agree(year);
    }
}

/*@ requires valid_date(a) && valid_date(b) && date_before(a, b);
    assigns \nothing;
    ensures day_number(a) < day_number(b); */
void theorem_datestamps_rise(lt_date a, lt_date b) {
    //@ assert day_number(a) < days_before_year(a.year) + 365 + leap_days(a.year);
    //@ assert day_number(b) >= days_before_year(b.year);
    if (a.year < b.year) {
        theorem_years_rise(a.year, b.year);
    }
}

/*@ requires valid_minute(a) && valid_minute(b) && time_before(a, b);
    assigns \nothing;
    ensures minute_start(a) + 60 <= minute_start(b) ||
      minute_start(a) == minute_start(b) && a.second < b.second; */
void theorem_minutes_rise(lt_time a, lt_time b) {
    if (lt_compare_dates(a.date, b.date) < 0) {
        theorem_datestamps_rise(a.date, b.date);
    }
}

/*@ requires valid_table(table);
    requires in_span(table, span, minute) && in_span(table, later_span, later);
    requires LT_MIN_UNIX <= minute && (minute - LT_MIN_UNIX) % 60 == 0;
    requires near_calendar(minute) && near_calendar(later);
    requires second <= 59 + leap_after(table, span, minute + 59);
    assigns \nothing;
    ensures minute == later ==> span == later_span;
    ensures minute + 60 <= later ==>
      minute + second + table->offset[span] < later + table->offset[later_span]; */
void theorem_spans_rise(const lt_leap_table *table, int32_t span, int64_t minute, int32_t second,
                        int32_t later_span, int64_t later) {
    //@ assert minute + 60 <= table->unix_edge[span + 1];
    //@ assert span < table->count ==> -1 <= table->offset[span + 1] - table->offset[span] <= 1;
    //@ assert minute <= later ==> span <= later_span;
    //@ assert span + 1 < later_span ==> minute + 86400 <= later;
}

/*@ requires valid_table(table) && time_before(a, b);
    requires has_stamp(table, a, stamp_a) && has_stamp(table, b, stamp_b);
    assigns \nothing;
    ensures stamp_a < stamp_b; */
void theorem_timestamps_rise(const lt_leap_table *table, lt_time a, int64_t stamp_a, lt_time b,
                             int64_t stamp_b) {
    const int64_t minute_a = unix_of_minute(a);
    const int64_t minute_b = unix_of_minute(b);
    const int32_t span_a = find_span(table, table->unix_edge, minute_a);
    const int32_t span_b = find_span(table, table->unix_edge, minute_b);
    //@ assert occurs_in(table, span_a, a) && stamp_a == stamp_in(table, span_a, a);
    //@ assert occurs_in(table, span_b, b) && stamp_b == stamp_in(table, span_b, b);
    theorem_minutes_rise(a, b);
    theorem_spans_rise(table, span_a, minute_a, a.second, span_b, minute_b);
}

/*@ requires valid_date(date);
    assigns \nothing;
    ensures \result == date; */
lt_date theorem_date_there_and_back(lt_date date) {
    const lt_date back = lt_date_from_datestamp(lt_datestamp_from_date(date));
    if (lt_compare_dates(date, back) < 0) {
        theorem_datestamps_rise(date, back);
    } else if (lt_compare_dates(back, date) < 0) {
        theorem_datestamps_rise(back, date);
    }
    return back;
}

/*@ requires valid_table(table) && valid_time(table, time);
    assigns \nothing;
    ensures \result == time; */
lt_time theorem_time_there_and_back(const lt_leap_table *table, lt_time time) {
    const lt_timestamp stamp = lt_timestamp_from_time(table, time);
    //@ assert valid_stamp(table, stamp.seconds);
    const lt_time back = lt_time_from_timestamp(table, stamp);
    if (lt_compare_times(time, back) < 0) {
        theorem_timestamps_rise(table, time, stamp.seconds, back, stamp.seconds);
    } else if (lt_compare_times(back, time) < 0) {
        theorem_timestamps_rise(table, back, stamp.seconds, time, stamp.seconds);
    }
    return back;
}

/*@ requires valid_table(table) && valid_stamp(table, stamp.seconds);
    assigns \nothing;
    ensures \result.seconds == stamp.seconds; */
lt_timestamp theorem_timestamp_there_and_back(const lt_leap_table *table, lt_timestamp stamp) {
    return lt_timestamp_from_time(table, lt_time_from_timestamp(table, stamp));
}
