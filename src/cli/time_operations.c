#include "cli/time_operations.h"

#include <string.h>

static lt_status give_number(int64_t number, cli_value *out) {
    *out = (cli_value){CLI_NUMBER, .number = number};
    return LT_OK;
}

/* These two return the place of the result, for the checked form to fill as well. */
static lt_time *give_time(lt_time time, cli_value *out) {
    *out = (cli_value){CLI_TIME, .time = time};
    return &out->time;
}

static lt_date *give_date(lt_date date, cli_value *out) {
    *out = (cli_value){CLI_DATE, .time.date = date};
    return &out->time.date;
}

static lt_timestamp stamp_of_operand(const cli_time_input *in) {
    return lt_timestamp_from_time(in->table, in->operands[0].time);
}

static lt_status give_time_of_stamp(const cli_time_input *in, lt_timestamp stamp, cli_value *out) {
    return lt_time_from_timestamp_checked(in->table, stamp,
                                          give_time(lt_time_from_timestamp(in->table, stamp), out));
}

/* A number beyond 32 bits is as far outside the calendar as the last one within them. */
static int32_t narrowed(int64_t number) {
    return number < INT32_MIN ? INT32_MIN : number > INT32_MAX ? INT32_MAX : (int32_t)number;
}

static lt_status timestamp(const cli_time_input *in, cli_value *out) {
    const lt_timestamp stamp = stamp_of_operand(in);
    return give_number(in->from_year_0 ? lt_timestamp0_from_timestamp(in->table, stamp).seconds
                                       : stamp.seconds,
                       out);
}

static lt_status from_timestamp(const cli_time_input *in, cli_value *out) {
    if (!in->from_year_0) {
        return give_time_of_stamp(in, (lt_timestamp){in->operands[0].number}, out);
    }
    const lt_timestamp0 count = {in->operands[0].number};
    lt_timestamp stamp = lt_timestamp_from_timestamp0(in->table, count);
    give_time_of_stamp(in, stamp, out);
    return lt_timestamp_from_timestamp0_checked(in->table, count, &stamp);
}

static lt_status datestamp(const cli_time_input *in, cli_value *out) {
    const lt_date date = in->operands[0].time.date;
    return give_number(in->from_year_0 ? lt_datestamp0_from_date(date).days
                                       : lt_datestamp_from_date(date).days,
                       out);
}

static lt_status from_datestamp(const cli_time_input *in, cli_value *out) {
    const int32_t days = narrowed(in->operands[0].number);
    if (in->from_year_0) {
        const lt_datestamp0 stamp = {days};
        return lt_date_from_datestamp0_checked(stamp,
                                               give_date(lt_date_from_datestamp0(stamp), out));
    }
    const lt_datestamp stamp = {days};
    return lt_date_from_datestamp_checked(stamp, give_date(lt_date_from_datestamp(stamp), out));
}

static lt_status to_unix(const cli_time_input *in, cli_value *out) {
    return give_number(lt_unix_from_timestamp(in->table, stamp_of_operand(in)).seconds, out);
}

static lt_status from_unix(const cli_time_input *in, cli_value *out) {
    const lt_unix count = {in->operands[0].number};
    lt_timestamp stamp = lt_timestamp_from_unix(in->table, count);
    give_time_of_stamp(in, stamp, out);
    return lt_timestamp_from_unix_checked(in->table, count, &stamp);
}

static lt_status to_tai(const cli_time_input *in, cli_value *out) {
    return give_number(lt_tai_from_timestamp(in->table, stamp_of_operand(in)).seconds, out);
}

static lt_status from_tai(const cli_time_input *in, cli_value *out) {
    const lt_tai count = {in->operands[0].number};
    lt_timestamp stamp = lt_timestamp_from_tai(in->table, count);
    give_time_of_stamp(in, stamp, out);
    return lt_timestamp_from_tai_checked(in->table, count, &stamp);
}

static lt_status to_gps(const cli_time_input *in, cli_value *out) {
    return give_number(lt_gps_from_timestamp(in->table, stamp_of_operand(in)).seconds, out);
}

static lt_status from_gps(const cli_time_input *in, cli_value *out) {
    const lt_gps count = {in->operands[0].number};
    lt_timestamp stamp = lt_timestamp_from_gps(in->table, count);
    give_time_of_stamp(in, stamp, out);
    return lt_timestamp_from_gps_checked(in->table, count, &stamp);
}

static lt_status weekday(const cli_time_input *in, cli_value *out) {
    *out =
        (cli_value){CLI_WEEKDAY, .week.weekday = lt_weekday_from_date(in->operands[0].time.date)};
    return LT_OK;
}

static lt_status week(const cli_time_input *in, cli_value *out) {
    *out = (cli_value){CLI_WEEK, .week = lt_iso_week_from_date(in->operands[0].time.date)};
    return LT_OK;
}

static lt_status from_week(const cli_time_input *in, cli_value *out) {
    const lt_iso_week given = in->operands[0].week;
    return lt_date_from_iso_week_checked(given, give_date(lt_date_from_iso_week(given), out));
}

static lt_status days_in_month(const cli_time_input *in, cli_value *out) {
    const int32_t year = narrowed(in->operands[0].number);
    const int32_t month = narrowed(in->operands[1].number);
    int32_t days = lt_days_in_month(year, month);
    give_number(days, out);
    return lt_days_in_month_checked(year, month, &days);
}

static lt_status validate(const cli_time_input *in, cli_value *out) {
    *out = in->operands[0];
    return LT_OK;
}

static lt_status next(const cli_time_input *in, cli_value *out) {
    const lt_time time = in->operands[0].time;
    if (in->operands[0].kind == CLI_DATE) {
        return lt_next_date_checked(time.date, give_date(lt_next_date(time.date), out));
    }
    return lt_next_time_checked(in->table, time, give_time(lt_next_time(in->table, time), out));
}

static lt_status compare(const cli_time_input *in, cli_value *out) {
    return give_number(lt_compare_times(in->operands[0].time, in->operands[1].time), out);
}

static lt_status shift(const cli_time_input *in, cli_value *out) {
    const lt_time time = in->operands[0].time;
    const int64_t amount = in->operands[1].number;
    const lt_unit unit = in->operands[2].unit;
    return lt_shift_checked(in->table, time, amount, unit,
                            give_time(lt_shift(in->table, time, amount, unit), out));
}

static lt_status add_amount(const cli_time_input *in, int64_t amount, cli_value *out) {
    const lt_time time = in->operands[0].time;
    const lt_unit unit = in->operands[2].unit;
    return lt_add_checked(in->table, time, amount, unit,
                          give_time(lt_add(in->table, time, amount, unit), out));
}

static lt_status add(const cli_time_input *in, cli_value *out) {
    return add_amount(in, in->operands[1].number, out);
}

static lt_status subtract(const cli_time_input *in, cli_value *out) {
    const int64_t amount = in->operands[1].number;
    return add_amount(in, amount == INT64_MIN ? INT64_MAX : -amount, out);
}

static lt_status add_duration(const cli_time_input *in, cli_value *out) {
    const lt_time time = in->operands[0].time;
    const lt_duration length = in->operands[1].duration;
    return lt_add_duration_checked(in->table, time, length,
                                   give_time(lt_add_duration(in->table, time, length), out));
}

static lt_status subtract_duration(const cli_time_input *in, cli_value *out) {
    const lt_time time = in->operands[0].time;
    const lt_duration length = in->operands[1].duration;
    return lt_subtract_duration_checked(
        in->table, time, length, give_time(lt_subtract_duration(in->table, time, length), out));
}

static lt_status diff(const cli_time_input *in, cli_value *out) {
    return give_number(lt_seconds_between(in->table, in->operands[0].time, in->operands[1].time),
                       out);
}

static lt_status diff_duration(const cli_time_input *in, cli_value *out) {
    *out = (cli_value){CLI_DURATION, .duration = lt_duration_between(
                                         in->table, in->operands[0].time, in->operands[1].time)};
    return LT_OK;
}

static lt_status duration(const cli_time_input *in, cli_value *out) {
    const int64_t count = in->operands[0].number;
    *out = (cli_value){CLI_DURATION, .duration = lt_duration_from_seconds(count)};
    return lt_duration_from_seconds_checked(count, &out->duration);
}

static lt_status from_duration(const cli_time_input *in, cli_value *out) {
    give_number(lt_seconds_from_duration(in->operands[0].duration), out);
    return lt_seconds_from_duration_checked(in->operands[0].duration, &out->number);
}

static const cli_time_operation operations[] = {
    {"timestamp", "TIME", timestamp, {CLI_TIME}},
    {"from-timestamp", "N", from_timestamp, {CLI_NUMBER}},
    {"datestamp", "DATE", datestamp, {CLI_DATE}},
    {"from-datestamp", "N", from_datestamp, {CLI_NUMBER}},
    {"unix", "TIME", to_unix, {CLI_TIME}},
    {"from-unix", "N", from_unix, {CLI_NUMBER}},
    {"tai", "TIME", to_tai, {CLI_TIME}},
    {"from-tai", "N", from_tai, {CLI_NUMBER}},
    {"gps", "TIME", to_gps, {CLI_TIME}},
    {"from-gps", "N", from_gps, {CLI_NUMBER}},
    {"weekday", "DATE", weekday, {CLI_DATE}},
    {"week", "DATE", week, {CLI_DATE}},
    {"from-week", "WEEK", from_week, {CLI_WEEK}},
    {"days-in-month", "YEAR MONTH", days_in_month, {CLI_NUMBER, CLI_NUMBER}},
    {"validate", "TIME", validate, {CLI_TIME}},
    {"next", "TIME", next, {CLI_TIME}},
    {"compare", "TIME TIME", compare, {CLI_TIME, CLI_TIME}},
    {"shift", "TIME N UNIT", shift, {CLI_TIME, CLI_NUMBER, CLI_UNIT}},
    {"add", "TIME N UNIT", add, {CLI_TIME, CLI_NUMBER, CLI_UNIT}},
    {"subtract", "TIME N UNIT", subtract, {CLI_TIME, CLI_NUMBER, CLI_UNIT}},
    {"add-duration", "TIME DURATION", add_duration, {CLI_TIME, CLI_DURATION}},
    {"subtract-duration", "TIME DURATION", subtract_duration, {CLI_TIME, CLI_DURATION}},
    {"diff", "FROM TO", diff, {CLI_TIME, CLI_TIME}},
    {"diff-duration", "FROM TO", diff_duration, {CLI_TIME, CLI_TIME}},
    {"duration", "N", duration, {CLI_NUMBER}},
    {"from-duration", "DURATION", from_duration, {CLI_DURATION}},
};

const cli_time_operation *cli_find_time_operation(const char *name) {
    for (size_t i = 0; i < sizeof operations / sizeof *operations; i++) {
        if (strcmp(operations[i].name, name) == 0) {
            return &operations[i];
        }
    }
    return NULL;
}
