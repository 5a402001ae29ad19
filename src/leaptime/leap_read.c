/* Reads the IERS leap-seconds.list and tzdata's leapseconds. */
#include "civil.h"
#include "iers_list.h"
#include "scanner.h"

#include <string.h>

typedef struct {
    lt_leap leaps[LT_MAX_LEAPS];
    size_t count;
    lt_unix updated, expires;
    bool is_iers, is_tzdata;
    bool has_updated, has_expiry, has_first_row;
    int64_t tai_minus_utc;
    sha1_digest hash;
    size_t line, hash_line;
} reading;

/* Always true, so that it chains. */
static bool skip_blanks(scanner *in) {
    while (take(in, ' ') || take(in, '\t') || take(in, '\r')) {
    }
    return true;
}

static bool take_gap(scanner *in) {
    return (take(in, ' ') || take(in, '\t')) && skip_blanks(in);
}

static bool at_line_end(scanner *in) {
    return skip_blanks(in) && (at_end(in) || in->text[in->at] == '#');
}

/* Takes the word and the gap after it, or nothing. */
static bool take_word(scanner *in, const char *word) {
    scanner ahead = *in;
    while (*word != '\0' && take(&ahead, *word)) {
        word++;
    }
    if (*word != '\0' || !take_gap(&ahead)) {
        return false;
    }
    *in = ahead;
    return true;
}

static lt_status add_leap(reading *file, lt_leap leap) {
    const lt_status status = lt_check_date(leap.date);
    if (status != LT_OK) {
        return status;
    }
    if (file->count == LT_MAX_LEAPS) {
        return LT_TABLE_FULL;
    }
    if (file->count > 0 && lt_compare_dates(leap.date, file->leaps[file->count - 1].date) <= 0) {
        return LT_TABLE_UNORDERED;
    }
    file->leaps[file->count++] = leap;
    return LT_OK;
}

static lt_status read_ntp_time(scanner *in, lt_unix *out, bool *seen) {
    int64_t ntp = 0;
    if (*seen || !take_number(in, &ntp) || !at_line_end(in)) {
        return LT_BAD_SYNTAX;
    }
    *seen = true;
    out->seconds = ntp - NTP_MINUS_UNIX;
    return LT_OK;
}

/* The IERS leaves out leading zeros. */
static bool take_hex_word(scanner *in, uint32_t *out) {
    static const char digits[] = "0123456789abcdef0123456789ABCDEF";
    const size_t start = in->at;
    *out = 0;
    for (; !at_end(in); in->at++) {
        const char *digit = memchr(digits, in->text[in->at], sizeof digits - 1);
        if (digit == NULL) {
            break;
        }
        *out = *out << 4U | (uint32_t)(digit - digits) % 16;
    }
    return in->at > start && in->at - start <= 8;
}

static lt_status read_hash(reading *file, scanner *in) {
    for (int i = 0; i < SHA1_WORDS; i++) {
        if (!take_hex_word(in, &file->hash.words[i])) {
            return LT_BAD_SYNTAX;
        }
        skip_blanks(in);
    }
    file->hash_line = file->line;
    return at_line_end(in) ? LT_OK : LT_BAD_SYNTAX;
}

/* 3692217600 37 */
static lt_status read_iers_row(reading *file, scanner *in) {
    int64_t ntp = 0;
    int64_t tai_minus_utc = 0;
    if (!take_number(in, &ntp) || !take_gap(in)) {
        return LT_BAD_SYNTAX;
    }
    const int64_t sign = take(in, '-') ? -1 : 1;
    if (!take_number(in, &tai_minus_utc) || !at_line_end(in)) {
        return LT_BAD_SYNTAX;
    }
    const int64_t midnight = ntp - NTP_MINUS_UNIX;
    const int64_t step = sign * tai_minus_utc - file->tai_minus_utc;
    file->tai_minus_utc += step;
    if (!file->has_first_row) {
        file->has_first_row = true;
        return midnight == UNIX_1972 && step == 0 ? LT_OK : LT_TABLE_INCOMPLETE;
    }
    if (midnight <= UNIX_1972) {
        return LT_TABLE_UNORDERED;
    }
    if (midnight % SECONDS_PER_DAY != 0 || (step != 1 && step != -1)) {
        return LT_BAD_LEAP;
    }
    lt_time before = {0};
    const lt_status status = lt_time_from_unix_checked((lt_unix){midnight - 1}, &before);
    return status != LT_OK ? status : add_leap(file, (lt_leap){before.date, (int32_t)step});
}

/* 2016 Dec 31 23:59:60 */
static bool take_tzdata_time(scanner *in, lt_time *time) {
    static const char months[12][4] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                       "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
    int64_t year = 0;
    int64_t day = 0;
    int32_t month = 0;
    if (!take_number(in, &year) || !take_gap(in)) {
        return false;
    }
    while (month < 12 && !take_word(in, months[month])) {
        month++;
    }
    if (month == 12 || !take_number(in, &day) || !take_gap(in)) {
        return false;
    }
    time->date = (lt_date){(int32_t)clamp64(year, 0, INT32_MAX), month + 1,
                           (int32_t)clamp64(day, 0, INT32_MAX)};
    return take_clock(in, time);
}

/* 2016 Dec 31 23:59:60 + S, where S says that the time is UTC. */
static lt_status read_tzdata_leap(reading *file, scanner *in) {
    lt_time time = {0};
    if (!take_tzdata_time(in, &time) || !take_gap(in)) {
        return LT_BAD_SYNTAX;
    }
    const bool added = take_word(in, "+");
    if ((!added && !take_word(in, "-")) || !take(in, 'S') || !at_line_end(in)) {
        return LT_BAD_SYNTAX;
    }
    if (time.hour != 23 || time.minute != 59 || time.second != (added ? 60 : 59)) {
        return LT_BAD_LEAP;
    }
    return add_leap(file, (lt_leap){time.date, added ? 1 : -1});
}

static lt_status read_tzdata_expiry(reading *file, scanner *in) {
    lt_time time = {0};
    if (!take_tzdata_time(in, &time) || !at_line_end(in)) {
        return LT_BAD_SYNTAX;
    }
    return lt_unix_from_time_checked(time, &file->expires);
}

/* tzdata gives its dates in comments too, as Unix times. */
static void read_tzdata_comment(reading *file, scanner *in) {
    int64_t seconds = 0;
    if (take_word(in, "#updated") && take_number(in, &seconds)) {
        file->updated.seconds = seconds;
    } else if (take_word(in, "#expires") && take_number(in, &seconds)) {
        file->expires.seconds = seconds;
    }
}

static lt_status read_tzdata_line(reading *file, scanner *in) {
    if (take_word(in, "Leap")) {
        file->is_tzdata = true;
        return read_tzdata_leap(file, in);
    }
    if (take_word(in, "Expires") || take_word(in, "#Expires")) {
        file->is_tzdata = true;
        return read_tzdata_expiry(file, in);
    }
    if (!at_line_end(in)) {
        return LT_BAD_SYNTAX;
    }
    read_tzdata_comment(file, in);
    return LT_OK;
}

static lt_status read_line(reading *file, scanner *in) {
    lt_status status = LT_OK;
    skip_blanks(in);
    if (take_word(in, "#$")) {
        status = read_ntp_time(in, &file->updated, &file->has_updated);
    } else if (take_word(in, "#@")) {
        status = read_ntp_time(in, &file->expires, &file->has_expiry);
    } else if (take_word(in, "#h")) {
        status = read_hash(file, in);
    } else if (at_digit(in)) {
        status = read_iers_row(file, in);
    } else {
        return read_tzdata_line(file, in);
    }
    file->is_iers = true;
    return status;
}

static lt_status read_lines(reading *file, const char *text, size_t length) {
    const bool has_byte_order_mark = length >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0;
    for (size_t at = has_byte_order_mark ? 3 : 0; at < length;) {
        const char *newline = memchr(text + at, '\n', length - at);
        scanner line = {text + at, newline != NULL ? (size_t)(newline - text) - at : length - at,
                        0};
        file->line++;
        const lt_status status = read_line(file, &line);
        if (status != LT_OK) {
            return status;
        }
        if (file->is_iers && file->is_tzdata) {
            return LT_BAD_SYNTAX;
        }
        at += line.length + 1;
    }
    file->line = 0;
    return LT_OK;
}

static lt_status finish(reading *file, lt_leap_table *out) {
    const bool whole_list =
        file->has_updated && file->has_expiry && file->has_first_row && file->hash_line > 0;
    if (!whole_list && !file->is_tzdata) {
        return LT_TABLE_INCOMPLETE;
    }
    lt_leap_table table;
    const lt_status status =
        lt_make_leap_table_checked(file->leaps, file->count, file->updated, file->expires, &table);
    if (status != LT_OK) {
        return status;
    }
    if (file->is_iers) {
        const sha1_digest hash = leaptime_list_hash(&table);
        if (memcmp(hash.words, file->hash.words, sizeof hash.words) != 0) {
            file->line = file->hash_line;
            return LT_TABLE_BAD_HASH;
        }
    }
    *out = table;
    return LT_OK;
}

lt_status lt_parse_leap_table_checked(const char *text, size_t length, size_t *bad_line,
                                      lt_leap_table *out) {
    reading file = {.expires = {LT_NEVER_EXPIRES}, .tai_minus_utc = TAI_MINUS_UTC_IN_1972};
    lt_status status = read_lines(&file, text, length);
    if (status == LT_OK) {
        status = finish(&file, out);
    }
    *bad_line = file.line;
    return status;
}

lt_leap_table lt_parse_leap_table(const char *text, size_t length) {
    lt_leap_table table = *lt_empty_leap_table();
    size_t bad_line = 0;
    if (lt_parse_leap_table_checked(text, length, &bad_line, &table) != LT_OK) {
        table.expires.seconds = LT_MIN_UNIX;
    }
    return table;
}
