/* A cursor over text that need not end in a NUL. It ignores the locale. */
#ifndef LEAPTIME_SCANNER_H
#define LEAPTIME_SCANNER_H

#include <leaptime/types.h>

typedef struct {
    const char *text;
    size_t length, at;
} scanner;

static inline bool at_end(const scanner *in) {
    return in->at == in->length;
}

static inline bool at_digit(const scanner *in) {
    return !at_end(in) && in->text[in->at] >= '0' && in->text[in->at] <= '9';
}

static inline bool take(scanner *in, char wanted) {
    if (at_end(in) || in->text[in->at] != wanted) {
        return false;
    }
    in->at++;
    return true;
}

/* Exactly `width` digits; at most 9. */
static inline bool take_digits(scanner *in, int width, int32_t *out) {
    int32_t value = 0;
    for (int i = 0; i < width; i++) {
        if (!at_digit(in)) {
            return false;
        }
        value = value * 10 + (in->text[in->at++] - '0');
    }
    *out = value;
    return true;
}

/* One digit or more. The value stops growing at 10^17, above every limit in the library. */
static inline bool take_number(scanner *in, int64_t *out) {
    const int64_t huge = INT64_C(100000000000000000);
    const size_t start = in->at;
    int64_t value = 0;
    for (; at_digit(in); in->at++) {
        value = value < huge ? value * 10 + (in->text[in->at] - '0') : huge;
    }
    *out = value;
    return in->at > start;
}

/* HH:MM:SS */
static inline bool take_clock(scanner *in, lt_time *time) {
    return take_digits(in, 2, &time->hour) && take(in, ':') && take_digits(in, 2, &time->minute) &&
           take(in, ':') && take_digits(in, 2, &time->second);
}

#endif
