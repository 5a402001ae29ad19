#include "leap_search.h"

/*@ assigns \nothing;
    ensures \valid_read(\result); */
const lt_leap_table *lt_empty_leap_table(void) {
    static const lt_leap_table table = {.expires = {LT_NEVER_EXPIRES},
                                        .unix_edge = {INT64_MIN, INT64_MAX},
                                        .stamp_edge = {INT64_MIN, INT64_MAX}};
    return &table;
}

/*@ requires \valid_read(table);
    assigns \nothing; */
bool lt_leap_table_covers(const lt_leap_table *table, lt_unix when) {
    return when.seconds < table->expires.seconds;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures valid_date(\result.date); */
lt_leap lt_leap_at(const lt_leap_table *table, int32_t index) {
    if (index < 0 || index >= table->count) {
        return (lt_leap){{0, 1, 1}, 0};
    }
    const lt_time last_second = time_of_unix(table->unix_edge[index + 1] - 1);
    return (lt_leap){last_second.date, table->offset[index + 1] - table->offset[index]};
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out; */
lt_status lt_leap_at_checked(const lt_leap_table *table, int32_t index, lt_leap *out) {
    if (index < 0 || index >= table->count) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_leap_at(table, index);
    return LT_OK;
}

/*@ requires valid_date(date);
    assigns \nothing;
    ensures \result == midnight_after(date) && is_midnight(\result); */
static int64_t midnight_after(lt_date date) {
    return LT_MIN_UNIX + (day_of_date(date) + 1) * SECONDS_PER_DAY;
}

/*@ requires valid_table(table);
    assigns \nothing;
    ensures -1 <= \result <= 1; */
int32_t lt_leap_on(const lt_leap_table *table, lt_date date) {
    const int64_t last_second = midnight_after(lt_clamp_date(date)) - 1;
    return step_after(table, find_span(table, table->unix_edge, last_second), last_second);
}

/*@ requires valid_table(table) && \valid(out);
    assigns *out;
    ensures \result == date_status(date); */
lt_status lt_leap_on_checked(const lt_leap_table *table, lt_date date, int32_t *out) {
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        *out = lt_leap_on(table, date);
    }
    return status;
}

/* Leaps as numbers. As in a table, the first has index 1. */
typedef struct {
    lt_status status;
    int32_t count;
    int64_t midnight[LT_MAX_LEAPS + 1];
    int32_t step[LT_MAX_LEAPS + 1];
} leap_list;

/*@ predicate valid_list(leap_list list) =
      0 <= list.count <= LT_MAX_LEAPS &&
      (\forall integer i; 1 <= i <= list.count ==>
        is_midnight(list.midnight[i]) && (list.step[i] == 1 || list.step[i] == -1)) &&
      (\forall integer i, j; 0 <= i < j <= list.count ==>
        list.midnight[i] + 86400 <= list.midnight[j]);

    predicate lists(leap_list list, lt_leap *leaps) =
      \forall integer i, j; 0 <= i < list.count && i < j <= i + 1 ==>
        list.midnight[j] == midnight_after(leaps[i].date) && list.step[j] == leaps[i].step;

    predicate holds(lt_leap_table *t, leap_list list, integer n) =
      (\forall integer j; 1 <= j <= n ==> t->unix_edge[j] == list.midnight[j]) &&
      (\forall integer i, j; 0 <= i < n && i < j <= i + 1 ==>
        t->offset[j] == t->offset[i] + list.step[j]);
*/

/*@ assigns \nothing;
    ensures \result == LT_OK ==> valid_date(leap.date) && (leap.step == 1 || leap.step == -1); */
static lt_status check_leap(lt_leap leap) {
    const lt_status status = lt_check_date(leap.date);
    return status == LT_OK && leap.step != 1 && leap.step != -1 ? LT_BAD_LEAP : status;
}

/*@ requires 0 <= count <= LT_MAX_LEAPS && \valid_read(leaps + (0 .. count - 1));
    assigns \nothing;
    ensures \result.status == LT_OK ==> \result.count == count && valid_list(\result);
    ensures \result.status == LT_OK ==> lists(\result, leaps); */
static leap_list list_leaps(const lt_leap *leaps, int32_t count) {
    leap_list list = {.midnight = {LT_MIN_UNIX}};
    /*@ loop invariant 0 <= list.count <= count && valid_list(list);
        loop invariant LT_MIN_UNIX <= list.midnight[list.count];
        loop invariant lists(list, leaps);
        loop assigns list;
        loop variant count - list.count; */
    while (list.count < count) {
        const lt_leap leap = leaps[list.count];
        list.status = check_leap(leap);
        if (list.status != LT_OK) {
            break;
        }
        const int64_t midnight = midnight_after(leap.date);
        if (midnight - SECONDS_PER_DAY < list.midnight[list.count]) {
            list.status = LT_TABLE_UNORDERED;
            break;
        }
        //@ assert \forall integer i; 0 <= i <= list.count ==> list.midnight[i] + 86400 <= midnight;
        list.count++;
        list.midnight[list.count] = midnight;
        list.step[list.count] = leap.step;
    }
    return list;
}

/* The offset is zero at the start of 1970, so leaps before then count backwards. */
/*@ requires valid_list(list);
    assigns \nothing;
    ensures -LT_MAX_LEAPS <= \result <= LT_MAX_LEAPS; */
static int32_t offset_in_year_0(leap_list list) {
    int32_t offset = 0;
    /*@ loop invariant 1 <= i <= list.count + 1 && -i < offset < i;
        loop assigns i, offset;
        loop variant list.count - i; */
    for (int32_t i = 1; i <= list.count && list.midnight[i] <= 0; i++) {
        offset -= list.step[i];
    }
    return offset;
}

/*@ requires \valid(table) && 1 <= n <= list.count && valid_list(list);
    requires valid_steps(table, n - 1) && holds(table, list, n - 1);
    assigns table->offset[n], table->unix_edge[n], table->stamp_edge[n];
    ensures valid_steps(table, n);
    ensures holds(table, list, n); */
static void fill_edge(lt_leap_table *table, leap_list list, int32_t n) {
    const int32_t before = table->offset[n - 1];
    table->offset[n] = before + list.step[n];
    table->unix_edge[n] = list.midnight[n];
    table->stamp_edge[n] = list.midnight[n] + before - (list.step[n] < 0);
}

/*@ requires \valid(table) && valid_list(list);
    assigns *table;
    ensures table->count == list.count && valid_edges(table);
    ensures holds(table, list, list.count); */
static void fill_edges(lt_leap_table *table, leap_list list) {
    table->offset[0] = offset_in_year_0(list);
    /*@ loop invariant 1 <= n <= list.count + 1 && valid_steps(table, n - 1);
        loop invariant holds(table, list, n - 1);
        loop assigns n, *table;
        loop variant list.count - n; */
    for (int32_t n = 1; n <= list.count; n++) {
        fill_edge(table, list, n);
    }
    table->unix_edge[0] = table->stamp_edge[0] = INT64_MIN;
    table->unix_edge[list.count + 1] = table->stamp_edge[list.count + 1] = INT64_MAX;
    table->count = list.count;
}

/*@ requires \valid(table);
    assigns *table; */
static void start_table(lt_leap_table *table, lt_unix updated, lt_unix expires) {
    *table = (lt_leap_table){.updated = updated, .expires = expires};
}

/*@ requires \valid(table) && 0 <= table->count <= LT_MAX_LEAPS;
    assigns table->hint[0 .. LT_LEAP_HINTS - 1];
    ensures valid_hints(table); */
static void fill_hints(lt_leap_table *table) {
    int32_t span = 0;
    /*@ loop invariant 0 <= i <= LT_LEAP_HINTS && 0 <= span <= table->count;
        loop invariant \forall integer j; 0 <= j < i ==> table->hint[j] <= table->count;
        loop assigns i, span, table->hint[0 .. LT_LEAP_HINTS - 1];
        loop variant LT_LEAP_HINTS - i; */
    for (int32_t i = 0; i < LT_LEAP_HINTS; i++) {
        /*@ loop invariant 0 <= span <= table->count;
            loop assigns span;
            loop variant table->count - span; */
        while (span < table->count && table->unix_edge[span + 1] <= i * SECONDS_PER_HINT) {
            span++;
        }
        table->hint[i] = (uint8_t)span;
    }
}

/*@ requires count <= LT_MAX_LEAPS ==> \valid_read(leaps + (0 .. count - 1));
    requires \valid(out);
    assigns *out;
    ensures \result == LT_OK ==> valid_table(out) && out->count == count;
    ensures \result == LT_OK ==> \forall integer i, j; 0 <= i < count && i < j <= i + 1 ==>
      out->unix_edge[j] == \old(midnight_after(leaps[i].date)) &&
      out->offset[j] == out->offset[i] + \old(leaps[i].step); */
lt_status lt_make_leap_table_checked(const lt_leap *leaps, size_t count, lt_unix updated,
                                     lt_unix expires, lt_leap_table *out) {
    if (count > LT_MAX_LEAPS) {
        return LT_TABLE_FULL;
    }
    const leap_list list = list_leaps(leaps, (int32_t)count);
    if (list.status != LT_OK) {
        return list.status;
    }
    if (updated.seconds < LT_MIN_UNIX || updated.seconds > LT_MAX_UNIX) {
        return LT_OUT_OF_RANGE;
    }
    if (expires.seconds < list.midnight[list.count] || expires.seconds > LT_NEVER_EXPIRES) {
        return LT_TABLE_BAD_EXPIRY;
    }
    start_table(out, updated, expires);
    fill_edges(out, list);
    fill_hints(out);
    return LT_OK;
}

lt_leap_table lt_make_leap_table(const lt_leap *leaps, size_t count, lt_unix updated,
                                 lt_unix expires) {
    lt_leap_table table = *lt_empty_leap_table();
    if (lt_make_leap_table_checked(leaps, count, updated, expires, &table) != LT_OK) {
        table.expires.seconds = LT_MIN_UNIX;
    }
    return table;
}
