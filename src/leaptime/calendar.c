#include "civil.h"

/*@ assigns \nothing;
    ensures \result == leap_days(year); */
bool lt_is_leap_year(int32_t year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

/*@ assigns \nothing;
    ensures \result == month_length(clamp(year, 0, LAST_YEAR), clamp(month, 1, 12)); */
int32_t lt_days_in_month(int32_t year, int32_t month) {
    if (month == 2 && lt_is_leap_year(clamp32(year, 0, LAST_YEAR))) {
        return 29;
    }
    return common_month_length(clamp32(month, 1, 12));
}

/*@ assigns \nothing;
    ensures \result == date_status(date);
    ensures \result == LT_OK <==> valid_date(date); */
lt_status lt_check_date(lt_date date) {
    if (date.year < 0 || date.year > LAST_YEAR) {
        return LT_BAD_YEAR;
    }
    if (date.month < 1 || date.month > 12) {
        return LT_BAD_MONTH;
    }
    if (date.day < 1 || date.day > lt_days_in_month(date.year, date.month)) {
        return LT_BAD_DAY;
    }
    return LT_OK;
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == LT_OK <==> 0 <= year <= LAST_YEAR && 1 <= month <= 12;
    ensures \result == LT_OK ==> *out == month_length(year, month); */
lt_status lt_days_in_month_checked(int32_t year, int32_t month, int32_t *out) {
    const lt_status status = lt_check_date((lt_date){year, month, 1});
    if (status == LT_OK) {
        *out = lt_days_in_month(year, month);
    }
    return status;
}

/*@ assigns \nothing;
    ensures clamps_date(date, \result) && valid_date(\result);
    ensures valid_date(date) ==> \result == date; */
lt_date lt_clamp_date(lt_date date) {
    const int32_t year = clamp32(date.year, 0, LAST_YEAR);
    const int32_t month = clamp32(date.month, 1, 12);
    return (lt_date){year, month, clamp32(date.day, 1, lt_days_in_month(year, month))};
}

/*@ assigns \nothing;
    ensures \result ==
      (a1 != b1 ? signum(a1 - b1) : a2 != b2 ? signum(a2 - b2) : signum(a3 - b3)); */
static int compare_triples(int32_t a1, int32_t a2, int32_t a3, int32_t b1, int32_t b2, int32_t b3) {
    if (a1 != b1) {
        return a1 < b1 ? -1 : 1;
    }
    if (a2 != b2) {
        return a2 < b2 ? -1 : 1;
    }
    if (a3 != b3) {
        return a3 < b3 ? -1 : 1;
    }
    return 0;
}

/*@ assigns \nothing;
    ensures \result < 0 <==> date_before(a, b);
    ensures \result == 0 <==> a == b; */
int lt_compare_dates(lt_date a, lt_date b) {
    return compare_triples(a.year, a.month, a.day, b.year, b.month, b.day);
}

/*@ assigns \nothing;
    ensures \result < 0 <==> time_before(a, b);
    ensures \result == 0 <==> a == b; */
int lt_compare_times(lt_time a, lt_time b) {
    const int by_date = lt_compare_dates(a.date, b.date);
    return by_date != 0 ? by_date
                        : compare_triples(a.hour, a.minute, a.second, b.hour, b.minute, b.second);
}

/*@ assigns \nothing;
    ensures valid_date(\result);
    ensures valid_date(date) && !is_last_date(date) ==> has_day(\result, day_number(date) + 1);
    ensures valid_date(date) ==> (is_last_date(date) <==> \result.year < date.year); */
lt_date lt_next_date(lt_date date) {
    const lt_date valid = lt_clamp_date(date);
    //@ ghost lemma_years_agree(valid.year);
    if (valid.day < lt_days_in_month(valid.year, valid.month)) {
        return (lt_date){valid.year, valid.month, valid.day + 1};
    }
    if (valid.month < 12) {
        return (lt_date){valid.year, valid.month + 1, 1};
    }
    return (lt_date){valid.year < LAST_YEAR ? valid.year + 1 : 0, 1, 1};
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == LT_OUT_OF_RANGE <==> is_last_date(date);
    ensures !is_last_date(date) ==> \result == date_status(date);
    ensures \result == LT_OK ==> has_day(*out, day_number(date) + 1); */
lt_status lt_next_date_checked(lt_date date, lt_date *out) {
    const lt_status status = lt_check_date(date);
    if (status != LT_OK) {
        return status;
    }
    if (date.year == LAST_YEAR && date.month == 12 && date.day == 31) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_next_date(date);
    return LT_OK;
}

/*@ assigns \nothing;
    ensures valid_date(date) ==> has_day(date, \result.days); */
lt_datestamp0 lt_datestamp0_from_date(lt_date date) {
    return (lt_datestamp0){day_of_date(lt_clamp_date(date))};
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == date_status(date);
    ensures \result == LT_OK ==> has_day(date, out->days); */
lt_status lt_datestamp0_from_date_checked(lt_date date, lt_datestamp0 *out) {
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        out->days = day_of_date(date);
    }
    return status;
}

/*@ assigns \nothing;
    ensures has_day(\result, clamp(stamp.days, 0, LAST_DAY)); */
lt_date lt_date_from_datestamp0(lt_datestamp0 stamp) {
    return date_of_day(clamp32(stamp.days, 0, LAST_DAY));
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == (0 <= stamp.days <= LAST_DAY ? LT_OK : LT_OUT_OF_RANGE);
    ensures \result == LT_OK ==> has_day(*out, stamp.days); */
lt_status lt_date_from_datestamp0_checked(lt_datestamp0 stamp, lt_date *out) {
    if (stamp.days < 0 || stamp.days > LAST_DAY) {
        return LT_OUT_OF_RANGE;
    }
    *out = date_of_day(stamp.days);
    return LT_OK;
}

/*@ assigns \nothing;
    ensures valid_date(date) ==> has_day(date, \result.days - LT_MIN_DATESTAMP);
    ensures LT_MIN_DATESTAMP <= \result.days <= LT_MAX_DATESTAMP; */
lt_datestamp lt_datestamp_from_date(lt_date date) {
    return (lt_datestamp){day_of_date(lt_clamp_date(date)) + LT_MIN_DATESTAMP};
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == date_status(date);
    ensures \result == LT_OK ==> has_day(date, out->days - LT_MIN_DATESTAMP); */
lt_status lt_datestamp_from_date_checked(lt_date date, lt_datestamp *out) {
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        out->days = day_of_date(date) + LT_MIN_DATESTAMP;
    }
    return status;
}

/*@ assigns \nothing;
    ensures has_day(\result, clamp(stamp.days - LT_MIN_DATESTAMP, 0, LAST_DAY)); */
lt_date lt_date_from_datestamp(lt_datestamp stamp) {
    return date_of_day(clamp32(stamp.days, LT_MIN_DATESTAMP, LT_MAX_DATESTAMP) - LT_MIN_DATESTAMP);
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == (0 <= stamp.days - LT_MIN_DATESTAMP <= LAST_DAY ? LT_OK : LT_OUT_OF_RANGE);
    ensures \result == LT_OK ==> has_day(*out, stamp.days - LT_MIN_DATESTAMP); */
lt_status lt_date_from_datestamp_checked(lt_datestamp stamp, lt_date *out) {
    if (stamp.days < LT_MIN_DATESTAMP || stamp.days > LT_MAX_DATESTAMP) {
        return LT_OUT_OF_RANGE;
    }
    *out = date_of_day(stamp.days - LT_MIN_DATESTAMP);
    return LT_OK;
}

/*@ assigns \nothing;
    ensures clamps_date(date, \result.date);
    ensures has_day(\result.date, \result.datestamp.days - LT_MIN_DATESTAMP); */
lt_valid_date lt_validate_date(lt_date date) {
    const lt_date valid = lt_clamp_date(date);
    return (lt_valid_date){valid, lt_datestamp_from_date(valid)};
}

/*@ requires \valid(out);
    assigns *out;
    ensures \result == date_status(date); */
lt_status lt_validate_date_checked(lt_date date, lt_valid_date *out) {
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        *out = lt_validate_date(date);
    }
    return status;
}
