#include "civil.h"
#include "iers_list.h"

#include <leaptime/text.h>

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

/* A full table takes under 32 bytes a row, so the text is never cut short. */
__attribute__((format(printf, 2, 3))) static void append(lt_leap_text *out, const char *format,
                                                         ...) {
    va_list arguments;
    va_start(arguments, format);
    const int written =
        vsnprintf(out->text + out->length, sizeof out->text - out->length, format, arguments);
    va_end(arguments);
    out->length += written > 0 ? (size_t)written : 0;
}

/* Row 0 is the start of 1972, and row i follows leap i - 1. */
static int64_t row_midnight(const lt_leap_table *table, int32_t row) {
    return row == 0 ? UNIX_1972 : table->unix_edge[row];
}

sha1_digest leaptime_list_hash(const lt_leap_table *table) {
    lt_leap_text figures = {0};
    append(&figures, "%" PRId64 "%" PRId64, table->updated.seconds + NTP_MINUS_UNIX,
           table->expires.seconds + NTP_MINUS_UNIX);
    for (int32_t row = 0; row <= table->count; row++) {
        append(&figures, "%" PRId64 "%" PRId32, row_midnight(table, row) + NTP_MINUS_UNIX,
               table->offset[row] + TAI_MINUS_UTC_IN_1972);
    }
    return leaptime_sha1(figures.text, figures.length);
}

lt_status lt_format_leap_table_checked(const lt_leap_table *table, lt_leap_text *out) {
    if ((table->count > 0 && table->unix_edge[1] <= UNIX_1972) ||
        table->updated.seconds < -NTP_MINUS_UNIX || table->expires.seconds < -NTP_MINUS_UNIX) {
        return LT_OUT_OF_RANGE;
    }
    *out = (lt_leap_text){0};
    append(out,
           "# Leap seconds in the IERS format. Times are seconds since 1900, at 86,400 a day.\n"
           "# Published, expires, rows of a midnight and TAI - UTC from then on, SHA-1.\n");
    append(out, "#$\t%" PRId64 "\n", table->updated.seconds + NTP_MINUS_UNIX);
    append(out, "#@\t%" PRId64 "\n", table->expires.seconds + NTP_MINUS_UNIX);
    for (int32_t row = 0; row <= table->count; row++) {
        const int64_t midnight = row_midnight(table, row);
        append(out, "%" PRId64 "\t%" PRId32 "\t# %s\n", midnight + NTP_MINUS_UNIX,
               table->offset[row] + TAI_MINUS_UTC_IN_1972,
               lt_format_date(lt_time_from_unix((lt_unix){midnight}).date).text);
    }
    const sha1_digest hash = leaptime_list_hash(table);
    append(out, "#h");
    for (int i = 0; i < SHA1_WORDS; i++) {
        append(out, "%c%08" PRIx32, i == 0 ? '\t' : ' ', hash.words[i]);
    }
    append(out, "\n");
    return LT_OK;
}

lt_leap_text lt_format_leap_table(const lt_leap_table *table) {
    lt_leap_text out;
    return lt_format_leap_table_checked(table, &out) == LT_OK ? out : (lt_leap_text){0};
}
