#include "leap_search.h"

const lt_leap_table *lt_empty_leap_table(void) {
    static const lt_leap_table table = {.expires = {LT_NEVER_EXPIRES},
                                        .unix_edge = {INT64_MIN, INT64_MAX},
                                        .stamp_edge = {INT64_MIN, INT64_MAX}};
    return &table;
}

bool lt_leap_table_covers(const lt_leap_table *table, lt_unix when) {
    return when.seconds < table->expires.seconds;
}

lt_leap lt_leap_at(const lt_leap_table *table, int32_t index) {
    if (index < 0 || index >= table->count) {
        return (lt_leap){{0, 1, 1}, 0};
    }
    const lt_time last_second = time_of_unix(table->unix_edge[index + 1] - 1);
    return (lt_leap){last_second.date, table->offset[index + 1] - table->offset[index]};
}

lt_status lt_leap_at_checked(const lt_leap_table *table, int32_t index, lt_leap *out) {
    if (index < 0 || index >= table->count) {
        return LT_OUT_OF_RANGE;
    }
    *out = lt_leap_at(table, index);
    return LT_OK;
}

static int64_t midnight_after(lt_date date) {
    return LT_MIN_UNIX + (day_of_date(date) + 1) * SECONDS_PER_DAY;
}

int32_t lt_leap_on(const lt_leap_table *table, lt_date date) {
    const int64_t last_second = midnight_after(lt_clamp_date(date)) - 1;
    return step_after(table, find_span(table, table->unix_edge, last_second), last_second);
}

lt_status lt_leap_on_checked(const lt_leap_table *table, lt_date date, int32_t *out) {
    const lt_status status = lt_check_date(date);
    if (status == LT_OK) {
        *out = lt_leap_on(table, date);
    }
    return status;
}

static lt_status check_leaps(const lt_leap *leaps, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        const lt_status status = lt_check_date(leaps[i].date);
        if (status != LT_OK) {
            return status;
        }
        if (leaps[i].step != 1 && leaps[i].step != -1) {
            return LT_BAD_LEAP;
        }
        if (i > 0 && midnight_after(leaps[i].date) <= midnight_after(leaps[i - 1].date)) {
            return LT_TABLE_UNORDERED;
        }
    }
    return LT_OK;
}

static void fill_edges(lt_leap_table *table, const lt_leap *leaps, int32_t count) {
    /* The offset is zero in 1970, so leaps before then count backwards. */
    int32_t offset = 0;
    for (int32_t i = 0; i < count && leaps[i].date.year < 1970; i++) {
        offset -= leaps[i].step;
    }
    table->offset[0] = offset;
    for (int32_t i = 0; i < count; i++) {
        const int64_t midnight = midnight_after(leaps[i].date);
        table->unix_edge[i + 1] = midnight;
        table->stamp_edge[i + 1] = midnight + offset - (leaps[i].step < 0);
        offset += leaps[i].step;
        table->offset[i + 1] = offset;
    }
    table->unix_edge[0] = table->stamp_edge[0] = INT64_MIN;
    table->unix_edge[count + 1] = table->stamp_edge[count + 1] = INT64_MAX;
    table->count = count;
}

static void fill_hints(lt_leap_table *table) {
    for (int32_t i = 0; i < LT_LEAP_HINTS; i++) {
        table->hint[i] = (uint8_t)find_span(table, table->unix_edge, i * SECONDS_PER_HINT);
    }
}

lt_status lt_make_leap_table_checked(const lt_leap *leaps, size_t count, lt_unix updated,
                                     lt_unix expires, lt_leap_table *out) {
    if (count > LT_MAX_LEAPS) {
        return LT_TABLE_FULL;
    }
    const lt_status status = check_leaps(leaps, (int32_t)count);
    if (status != LT_OK) {
        return status;
    }
    if (updated.seconds < LT_MIN_UNIX || updated.seconds > LT_MAX_UNIX) {
        return LT_OUT_OF_RANGE;
    }
    const int64_t last_leap = count > 0 ? midnight_after(leaps[count - 1].date) : LT_MIN_UNIX;
    if (expires.seconds < last_leap || expires.seconds > LT_NEVER_EXPIRES) {
        return LT_TABLE_BAD_EXPIRY;
    }
    *out = (lt_leap_table){.updated = updated, .expires = expires};
    fill_edges(out, leaps, (int32_t)count);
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
