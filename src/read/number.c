#include "read/number.h"

#include "base/array.h"
#include "read/bounds.h"

#define MOST_DIGITS (UINT64_C(1000000000000000000))

static size_t scan_digits(tl_cell cell, size_t at, bool fraction, tl_decimal *number) {
    for (; at < cell.length && tl_is_digit(cell.text[at]); at++) {
        if (number->digits < MOST_DIGITS) {
            number->digits = number->digits * 10 + (uint64_t)(cell.text[at] - '0');
            number->exponent -= fraction;
        } else {
            number->exponent += !fraction;
        }
    }
    return at;
}

static size_t scan_sign(tl_cell cell, size_t at, bool *negative) {
    *negative = at < cell.length && cell.text[at] == '-';
    return at + (*negative || (at < cell.length && cell.text[at] == '+'));
}

static size_t scan_exponent(tl_cell cell, size_t at, tl_decimal *number) {
    if (at == cell.length || (cell.text[at] != 'e' && cell.text[at] != 'E')) {
        return at;
    }
    tl_decimal power = {0};
    const size_t first = scan_sign(cell, at + 1, &power.negative);
    const size_t end = scan_digits(cell, first, false, &power);
    if (end == first || end > first + 3) {
        return at;
    }
    number->exponent += power.negative ? -(int)power.digits : (int)power.digits;
    return end;
}

size_t tl_scan_decimal(tl_cell cell, tl_decimal *number) {
    *number = (tl_decimal){0};
    const size_t first = scan_sign(cell, 0, &number->negative);
    size_t at = scan_digits(cell, first, false, number);
    size_t digit_count = at - first;
    if (at < cell.length && (cell.text[at] == '.' || cell.text[at] == ',')) {
        at = scan_digits(cell, at + 1, true, number);
        digit_count = at - first - 1;
    }
    return digit_count == 0 ? 0 : scan_exponent(cell, at, number);
}

int64_t tl_decimal_scaled(tl_decimal number, int places) {
    uint64_t value = number.digits;
    int power = number.exponent + places;
    for (; power < 0 && value > 0; power++) {
        value /= 10;
    }
    for (; power > 0 && value > 0; power--) {
        if (value >= MOST_DIGITS) {
            return INT64_MAX;
        }
        value *= 10;
    }
    return value > INT64_MAX ? INT64_MAX : (int64_t)value;
}

static const struct {
    const char *name, *words;
    int64_t mm_per_hour;
} speed_units[] = {
    [TL_KMH] = {"km/h", "kmh kph kmph kmhr kmu kmgodz kilometersperhour kilometresperhour",
                1000000},
    [TL_MPH] = {"mph", "mph mih milesperhour", 1609344},
    [TL_MPS] = {"m/s", "mps ms msec meterspersecond metrespersecond", 3600000},
    [TL_KNOTS] = {"knots", "knots knot kn kt kts knoten", 1852000},
    [TL_CMPS] = {"cm/s", "cmps cms", 36000},
};

tl_speed_unit tl_speed_unit_named(const char *folded) {
    tl_speed_unit unit = TL_KMH;
    while (unit < TL_NO_UNIT && tl_word_position(speed_units[unit].words, tl_cell_of(folded)) < 0) {
        unit++;
    }
    return unit;
}

const char *tl_speed_unit_name(tl_speed_unit unit) {
    return speed_units[unit].name;
}

/* Rounded to nine places first, so that 0.2777777777777778 m/s is the 1 km/h that it stands for. */
static int32_t to_hundredths_kmh(tl_decimal number, tl_speed_unit unit) {
    const int64_t finer = tl_decimal_scaled(number, 10);
    const int64_t billionths = finer / 10 + (finer % 10 >= 5);
    int64_t product = 0;
    if (__builtin_mul_overflow(billionths, speed_units[unit].mm_per_hour, &product)) {
        return TL_SPEED_IMPOSSIBLE;
    }
    const int64_t speed = product / INT64_C(10000000000000);
    const bool possible = speed <= TL_MAX_SPEED_KMH * 100 && (!number.negative || speed == 0);
    return possible ? (int32_t)speed : TL_SPEED_IMPOSSIBLE;
}

int32_t tl_read_speed(tl_cell cell, tl_speed_unit unit, bool *bare) {
    cell = tl_cell_trim(cell);
    tl_decimal number;
    const size_t length = tl_scan_decimal(cell, &number);
    if (length == 0) {
        if (tl_word_position("inf +inf -inf infinity -infinity", cell) >= 0) {
            return TL_SPEED_IMPOSSIBLE;
        }
        return tl_cell_is_missing(cell) ? TL_SPEED_MISSING : TL_SPEED_UNREADABLE;
    }
    if (length == cell.length) {
        *bare = true;
    } else {
        unit = tl_speed_unit_named(tl_cell_fold(tl_cell_from(cell, length), TL_WESTERN_PAGE).text);
    }
    return unit == TL_NO_UNIT ? TL_SPEED_UNREADABLE : to_hundredths_kmh(number, unit);
}

int64_t tl_distance_unit_named(const char *folded) {
    static const struct {
        const char *words;
        int64_t mm;
    } units[] = {
        {"km kilometers kilometres", 1000000},
        {"m meters metres", 1000},
        {"mi miles", 1609344},
    };
    for (size_t i = 0; i < TL_COUNT(units); i++) {
        if (tl_word_position(units[i].words, tl_cell_of(folded)) >= 0) {
            return units[i].mm;
        }
    }
    return 0;
}

typedef struct {
    char text[32];
    size_t length;
    size_t last_mark; /* where in `text` the last point or comma stood */
    char marks[2];    /* the one before the last, and the last */
} bare_digits;

/* Moves the digits out of the start of the cell, and returns what follows them. */
static tl_cell take_digits(tl_cell cell, bare_digits *digits) {
    while (cell.length > 0 && digits->length < sizeof digits->text) {
        const char character = cell.text[0];
        size_t size = 1;
        if (tl_is_digit(character)) {
            digits->text[digits->length++] = character;
        } else if (character == '.' || character == ',') {
            digits->marks[0] = digits->marks[1];
            digits->marks[1] = character;
            digits->last_mark = digits->length;
        } else if (character != '\'' && (size = tl_cell_padding(cell)) == 0) {
            break;
        }
        cell = tl_cell_from(cell, size);
    }
    return cell;
}

int64_t tl_read_distance(tl_cell cell, int64_t unit_mm, char decimal_mark) {
    bare_digits digits = {0};
    tl_cell rest = take_digits(cell, &digits);
    tl_decimal number;
    if (tl_scan_decimal((tl_cell){digits.text, digits.length}, &number) == 0) {
        return -1;
    }
    const bool has_fraction = digits.marks[1] != digits.marks[0];
    const size_t places = has_fraction ? digits.length - digits.last_mark : 0;
    if (places == 3 && digits.marks[0] == '\0' && digits.last_mark <= 3 &&
        digits.marks[1] != decimal_mark) {
        return -1;
    }
    number.exponent -= (int)places;
    rest = tl_cell_from(rest, scan_exponent(rest, 0, &number));
    if (rest.length > 0) {
        unit_mm = tl_distance_unit_named(tl_cell_fold(rest, NULL).text);
    }
    const int64_t thousandths = tl_decimal_scaled(number, 3);
    const bool sound = unit_mm > 0 && thousandths < INT64_C(5000000000000);
    return sound ? thousandths * unit_mm / 1000000 : -1;
}
