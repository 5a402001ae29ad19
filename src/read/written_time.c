#include "read/written_time.h"

#include <glib.h>

#include "base/array.h"
#include "read/vocabulary.h"

enum {
    LONGEST_TIME = 80
};

static const char weekdays[] = "mon tue wed thu fri sat sun monday tuesday wednesday thursday "
                               "friday saturday sunday mo di mi do fr sa so";

typedef struct {
    tl_cell cell;
    size_t at;
} scanner;

static char peek(const scanner *scan, size_t ahead) {
    return (char)(scan->at + ahead < scan->cell.length ? scan->cell.text[scan->at + ahead] : '\0');
}

static bool at_end(const scanner *scan) {
    return scan->at == scan->cell.length;
}

static bool take_one_of(scanner *scan, const char *characters) {
    for (const char next = peek(scan, 0); *characters != '\0'; characters++) {
        if (*characters == next) {
            scan->at++;
            return true;
        }
    }
    return false;
}

static size_t padding_ahead(const scanner *scan) {
    return tl_cell_padding(tl_cell_from(scan->cell, scan->at));
}

static void skip(scanner *scan, const char *punctuation) {
    for (size_t size = 0; take_one_of(scan, punctuation) || (size = padding_ahead(scan)) > 0;
         size = 0) {
        scan->at += size;
    }
}

static size_t digits_ahead(const scanner *scan) {
    size_t count = 0;
    while (tl_is_digit(peek(scan, count))) {
        count++;
    }
    return count;
}

/* The caller has seen that there are `count` digits, 9 at most. */
static int32_t take_digits(scanner *scan, size_t count) {
    int32_t value = 0;
    for (; count > 0; count--) {
        value = value * 10 + (scan->cell.text[scan->at++] - '0');
    }
    return value;
}

static tl_cell take_word(scanner *scan) {
    const size_t start = scan->at;
    while (g_ascii_isalpha(peek(scan, 0)) ||
           ((unsigned char)peek(scan, 0) >= 0x80 && padding_ahead(scan) == 0)) {
        scan->at++;
    }
    return (tl_cell){scan->cell.text + start, scan->at - start};
}

/* The position in `list` of the word that comes next, which is then taken; or -1. */
static int take_listed(scanner *scan, const char *list) {
    scanner ahead = *scan;
    const tl_cell word = take_word(&ahead);
    const int position = word.length == 0 ? -1 : tl_word_position(list, word);
    if (position >= 0) {
        *scan = ahead;
    }
    return position;
}

typedef struct {
    int32_t value;
    size_t digits; /* 0 for the name of a month */
} date_part;

static bool take_date_part(scanner *scan, date_part *part) {
    part->digits = digits_ahead(scan);
    if (part->digits == 0) {
        const tl_cell word = take_word(scan);
        part->value = word.length < 3 ? 0 : tl_month_of(word);
        return part->value > 0;
    }
    if (part->digits > 4 || part->digits == 3) {
        return false;
    }
    part->value = take_digits(scan, part->digits);
    take_listed(scan, "st nd rd th er");
    return true;
}

static int32_t full_year(int32_t two_digits) {
    return two_digits + (two_digits < 70 ? 2000 : 1900);
}

static bool arrange_date(const date_part parts[3], tl_written_date *date) {
    const date_part first = parts[0];
    const date_part second = parts[1];
    const date_part last = parts[2];
    *date = (tl_written_date){{first.value, second.value, last.value}, 0};
    if (first.digits == 4) {
        return second.digits < 4 && last.digits > 0 && last.digits < 4;
    }
    if (second.digits == 4 || last.digits < 2 || first.digits + second.digits == 0) {
        return false;
    }
    const int32_t year = last.digits == 4 ? last.value : full_year(last.value);
    if (first.digits == 0) {
        *date = (tl_written_date){{year, first.value, second.value}, 0};
    } else if (second.digits == 0) {
        *date = (tl_written_date){{year, second.value, first.value}, 0};
    } else if (last.digits == 4) {
        date->orders = 1U << TL_DMY | 1U << TL_MDY;
        return last.value >= 100;
    } else {
        date->orders = 1U << TL_DMY | 1U << TL_MDY | (first.digits == 2 ? 1U << TL_YMD : 0);
    }
    return true;
}

static bool take_date(scanner *scan, tl_written_date *date) {
    const size_t digits = digits_ahead(scan);
    if (digits == 8 || digits == 14) {
        date->parts[0] = take_digits(scan, 4);
        date->parts[1] = take_digits(scan, 2);
        date->parts[2] = take_digits(scan, 2);
        return true;
    }
    take_listed(scan, weekdays);
    date_part parts[3];
    for (size_t i = 0; i < TL_COUNT(parts); i++) {
        if (scan->at > 0) {
            skip(scan, "-/.,");
            take_listed(scan, "de");
            skip(scan, "");
        }
        if (!take_date_part(scan, &parts[i])) {
            return false;
        }
    }
    return arrange_date(parts, date);
}

static void take_fraction(scanner *scan, tl_written_time *written) {
    if (tl_is_digit(peek(scan, 1)) && take_one_of(scan, ".,")) {
        for (int32_t weight = 100; tl_is_digit(peek(scan, 0)); weight /= 10) {
            written->millisecond += weight * take_digits(scan, 1);
        }
    }
    written->fraction_end = scan->at;
}

static bool take_half_of_day(scanner *scan, tl_written_time *written) {
    scanner ahead = *scan;
    skip(&ahead, "");
    const bool morning = take_one_of(&ahead, "aA");
    if (!morning && !take_one_of(&ahead, "pP")) {
        return true;
    }
    skip(&ahead, ".");
    if (!take_one_of(&ahead, "mM") || written->hour > 12 || (written->hour == 0 && !morning)) {
        return false;
    }
    take_one_of(&ahead, ".");
    written->hour = written->hour % 12 + (morning ? 0 : 12);
    *scan = ahead;
    return true;
}

static bool take_clock(scanner *scan, tl_written_time *written) {
    const size_t digits = digits_ahead(scan);
    const bool compact = digits == 6;
    if (!compact && digits != 1 && digits != 2) {
        return false;
    }
    written->hour = take_digits(scan, compact ? 2 : digits);
    const char separator[] = {peek(scan, 0), '\0'};
    if (!compact && (!take_one_of(scan, ":.") || digits_ahead(scan) != 2)) {
        return false;
    }
    written->minute_at = scan->at;
    written->minute = take_digits(scan, 2);
    written->has_seconds = compact || take_one_of(scan, separator);
    if (written->has_seconds) {
        if (digits_ahead(scan) != 2) {
            return false;
        }
        written->second_at = scan->at;
        written->second = take_digits(scan, 2);
        take_fraction(scan, written);
    }
    return take_half_of_day(scan, written);
}

static bool take_signed_offset(scanner *scan, int32_t *offset) {
    const int32_t sign = peek(scan, 0) == '-' ? -1 : 1;
    const size_t digits = take_one_of(scan, "+-") ? digits_ahead(scan) : 0;
    if (digits != 1 && digits != 2 && digits != 4) {
        return false;
    }
    const int32_t hours = take_digits(scan, MIN(digits, 2));
    int32_t minutes = 0;
    if (digits == 4 || take_one_of(scan, ":")) {
        minutes = digits_ahead(scan) == 2 ? take_digits(scan, 2) : 60;
    }
    *offset = sign * (hours * 3600 + minutes * 60);
    return hours <= 18 && minutes < 60;
}

bool tl_parse_offset(tl_cell cell, int32_t *offset) {
    static const char *const names_by_hour[] = {"z utc gmt wet", "cet mez west bst",
                                                "cest mesz eet", "eest"};
    scanner scan = {cell, 0};
    for (int32_t hour = 0; hour < (int32_t)TL_COUNT(names_by_hour) && scan.at == 0; hour++) {
        if (take_listed(&scan, names_by_hour[hour]) >= 0) {
            *offset = hour * 3600;
            if (at_end(&scan) || hour > 0) {
                return at_end(&scan);
            }
        }
    }
    skip(&scan, "");
    if (!take_signed_offset(&scan, offset)) {
        return false;
    }
    skip(&scan, "");
    return at_end(&scan) || take_one_of(&scan, "(["); /* the zone's name may follow */
}

static bool take_clock_to_end(scanner *scan, tl_written_time *written) {
    written->has_clock = true;
    if (!take_clock(scan, written)) {
        return false;
    }
    skip(scan, "");
    written->has_offset = !at_end(scan);
    return at_end(scan) || tl_parse_offset(tl_cell_from(scan->cell, scan->at), &written->offset);
}

static bool parse_count(tl_cell cell, size_t whole_digits, tl_written_time *written) {
    const size_t length = tl_scan_decimal(cell, &written->count);
    written->is_count = length > 0 && length == cell.length;
    if (written->is_count) {
        const bool plain =
            memchr(cell.text, 'e', length) == NULL && memchr(cell.text, 'E', length) == NULL;
        written->whole_end = plain ? whole_digits : 0;
        written->fraction_end = length;
    }
    return written->is_count;
}

/* "Thu Mar 13 11:55:00 UTC 2025", as C and Java write a time. */
static bool parse_with_year_last(tl_cell cell, tl_written_time *written) {
    if (cell.length < 5 || cell.text[cell.length - 5] != ' ') {
        return false;
    }
    scanner scan = {{cell.text, cell.length - 5}, 0};
    scanner year = {cell, cell.length - 4};
    date_part parts[3];
    take_listed(&scan, weekdays);
    for (size_t i = 0; i < 2; i++) {
        skip(&scan, ",");
        if (!take_date_part(&scan, &parts[i])) {
            return false;
        }
    }
    skip(&scan, "");
    return parts[0].digits == 0 && digits_ahead(&year) == 4 && take_date_part(&year, &parts[2]) &&
           arrange_date(parts, &written->date) && take_clock_to_end(&scan, written);
}

bool tl_parse_written_time(tl_cell cell, tl_written_time *written) {
    *written = (tl_written_time){0};
    scanner scan = {cell, 0};
    const size_t digits = digits_ahead(&scan);
    if (cell.length > LONGEST_TIME) {
        return false;
    }
    if (digits != 14 && parse_count(cell, digits, written)) {
        return true;
    }
    if (digits == 0 && parse_with_year_last(cell, written)) {
        written->has_date = true;
        return true;
    }
    *written = (tl_written_time){.has_date = peek(&scan, digits) != ':'};
    if (written->has_date) {
        if (!take_date(&scan, &written->date)) {
            return false;
        }
        skip(&scan, "Tt,_-.");
        if (at_end(&scan)) {
            return true;
        }
    }
    return take_clock_to_end(&scan, written);
}

/* A spreadsheet may show a date with a time of 0:00. */
bool tl_parse_date_and_clock(tl_cell date, tl_cell clock, tl_written_time *written) {
    *written = (tl_written_time){.has_date = true};
    scanner date_scan = {date, 0};
    scanner clock_scan = {clock, 0};
    if (date.length > LONGEST_TIME || clock.length > LONGEST_TIME ||
        !take_clock_to_end(&clock_scan, written) || !take_date(&date_scan, &written->date)) {
        return false;
    }
    skip(&date_scan, "Tt,_-.");
    tl_written_time beside = {0};
    return at_end(&date_scan) || (take_clock_to_end(&date_scan, &beside) && beside.offset == 0 &&
                                  beside.hour + beside.minute + beside.second == 0);
}

lt_date tl_date_in_order(const tl_written_date *date, tl_date_order order) {
    const int32_t *parts = date->parts;
    if (date->orders == 0) {
        return (lt_date){parts[0], parts[1], parts[2]};
    }
    if (order == TL_YMD) {
        return (lt_date){full_year(parts[0]), parts[1], parts[2]};
    }
    const int32_t year = parts[2] < 100 ? full_year(parts[2]) : parts[2];
    return order == TL_DMY ? (lt_date){year, parts[1], parts[0]}
                           : (lt_date){year, parts[0], parts[1]};
}
