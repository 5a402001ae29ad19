/* Why this gives what the general parser would.
 *
 * It interprets nothing by itself. When libcsv and pass.c have read a row, a pattern keeps its
 * key (the bytes of the columns for date, driver, vehicle, activity and so on), the party that
 * they were found to mean, and its time cell. A later row is read here only if
 *   - it is one line with as many cells as the header, and any quote is the first or the last byte
 *     of a cell that has both, so that libcsv would split it at the same places;
 *   - its key is a pattern's, byte for byte, so it means the same party;
 *   - its time cell is that pattern's but for the digits of minute, second and fraction, and
 *     tl_timing_family has vouched that those digits count evenly;
 *   - tl_read_speed, whose answers are kept by their text, gives a speed or none.
 * Most rows need not even be split: the line is the pattern's own but for those digits and for a
 * speed that has been seen as a cell before, from which the first three points follow.
 *
 * The row then goes through the same tl_parties_add. Any other row is left to the general parser,
 * which alone reports errors. tests/read/test_fast_path.c holds the two equal. */
#include "read/fast.h"

#include "read/compare32.h"

#define HOT __attribute__((always_inline)) static inline
#define RARELY(condition) __builtin_expect(condition, 0)

enum {
    LONGEST_LINE = 1 << 15,
    LONGEST_TIME = 64,
    MOST_PATTERNS = 1 << 16,
    LONGEST_HEAD = 96,
    LONGEST_KEPT_SPEED = 7,
    SPEED_BITS = 12
};

/* What may end a cell. */
enum {
    SEPARATOR,
    LINE_FEED,
    RETURN,
    END_COUNT
};

#define HASH_FACTOR UINT64_C(0x9E3779B97F4A7C15)

/* A whole line, in two pieces round its speed. */
typedef struct {
    uint32_t head_fixed[LONGEST_HEAD / 32], tail_fixed; /* bits for the bytes that stay */
    uint8_t head_length;                                /* 0 if the line makes no stencil */
    uint8_t tail_length, time_at;
    uint8_t speed_end; /* the tail's first byte, as an index into `ends` */
    char tail[32];     /* with the line end */
    char head[LONGEST_HEAD];
} stencil;

/* What tl_read_speed gave for a short cell. A zeroed one stands rightly for the empty cell. */
typedef struct {
    uint64_t text;         /* its bytes and its length */
    int32_t above_missing; /* the speed less TL_SPEED_MISSING */
} known_speed;

typedef struct pattern {
    struct pattern *next; /* that of the row which last followed it: the first guess */
    const tl_party *party;
    int64_t base;
    uint64_t fixed, fraction; /* bits for the bytes of the time that stay, and of its fraction */
    uint32_t time_length;
    uint16_t weights[4];
    uint8_t places[4], highest[4];
    stencil whole;
    uint16_t key_lengths[TL_COLUMN_ROLES - TL_COLUMN_ODOMETER];
    uint64_t hash;
    char time[LONGEST_TIME];
    char key[]; /* its parts end to end, and room to compare past them */
} pattern;

/* Neighbouring columns of the key, from `first` to before `end`. */
typedef struct {
    size_t first, end;
} key_part;

struct tl_fast {
    char ends[END_COUNT][32], quotes[32]; /* each filled with one byte */
    tl_pass *pass;
    bool (*run)(tl_fast *fast);
    size_t width, time_column, speed_column, odometer_column;
    key_part parts[TL_COLUMN_ROLES - TL_COLUMN_ODOMETER];
    size_t part_count;
    pattern **table; /* open addressing, at most half full */
    size_t table_size, pattern_count;
    pattern *last;
    unsigned longest_speed;              /* that a stencil leaves room for */
    known_speed speeds[1 << SPEED_BITS]; /* by a hash of their text */
    uint32_t starts[]; /* of the present line's cells, and one more as if a separator ended it */
};

HOT uint64_t low_bits(size_t count) {
    return count < 64 ? (UINT64_C(1) << count) - 1 : UINT64_MAX;
}

HOT uint64_t find64(const char *text, const char *wanted, tl_compare32 compare) {
    return compare(text, wanted) | (uint64_t)compare(text + 32, wanted) << 32;
}

HOT tl_cell columns_of(const tl_fast *fast, const char *line, size_t first, size_t end) {
    return (tl_cell){line + fast->starts[first], fast->starts[end] - 1 - fast->starts[first]};
}

HOT bool is_quoted(tl_cell cell) {
    return cell.length >= 2 && cell.text[0] == '"' && cell.text[cell.length - 1] == '"';
}

HOT tl_cell unquoted(tl_cell cell) {
    return is_quoted(cell) ? (tl_cell){cell.text + 1, cell.length - 2} : cell;
}

/* The bits that have an odd number of quotes at or before them. */
HOT uint64_t inside_quotes(uint64_t quotes, size_t quotes_before) {
    for (unsigned shift = 1; shift < 64; shift *= 2) {
        quotes ^= quotes << shift;
    }
    return quotes_before % 2 == 0 ? quotes : ~quotes;
}

static bool quotes_only_enclose(const tl_fast *fast, const char *line, size_t quote_count) {
    size_t enclosing = 0;
    for (size_t i = 0; i < fast->width; i++) {
        enclosing += is_quoted(columns_of(fast, line, i, i + 1)) ? 2 : 0;
    }
    return enclosing == quote_count;
}

/* Fills `starts` for a line that ends in the window, and gives its length without that end. */
HOT bool split(tl_fast *fast, const char *line, size_t *length, tl_compare32 compare) {
    size_t count = 1;
    size_t quote_count = 0;
    for (size_t at = 0; count <= fast->width && at < LONGEST_LINE; at += 64) {
        const uint64_t ends = find64(line + at, fast->ends[LINE_FEED], compare) |
                              find64(line + at, fast->ends[RETURN], compare);
        const uint64_t in_line = ~ends & (ends - 1);
        const uint64_t quotes = find64(line + at, fast->quotes, compare) & in_line;
        uint64_t separators = find64(line + at, fast->ends[SEPARATOR], compare) & in_line;
        if ((quotes | quote_count) != 0) {
            separators &= ~inside_quotes(quotes, quote_count);
            quote_count += (size_t)__builtin_popcountll(quotes);
        }
        for (; separators != 0; separators &= separators - 1) {
            fast->starts[count++] = (uint32_t)at + (uint32_t)__builtin_ctzll(separators) + 1;
        }
        if (ends != 0) {
            *length = at + (size_t)__builtin_ctzll(ends);
            fast->starts[count] = (uint32_t)*length + 1;
            return count == fast->width &&
                   (quote_count == 0 || quotes_only_enclose(fast, line, quote_count));
        }
    }
    return false;
}

HOT tl_cell key_part_of(const tl_fast *fast, const char *line, size_t part) {
    return columns_of(fast, line, fast->parts[part].first, fast->parts[part].end);
}

HOT bool has_key(const tl_fast *fast, const char *line, const pattern *known,
                 tl_compare32 compare) {
    const char *key = known->key;
    for (size_t i = 0; i < fast->part_count; i++) {
        tl_cell part = key_part_of(fast, line, i);
        if (part.length != known->key_lengths[i]) {
            return false;
        }
        for (; part.length > 32; part = tl_cell_from(part, 32), key += 32) {
            if (compare(part.text, key) != UINT32_MAX) {
                return false;
            }
        }
        if ((~compare(part.text, key) & ((UINT64_C(1) << part.length) - 1)) != 0) {
            return false;
        }
        key += part.length;
    }
    return true;
}

HOT uint64_t hash_key(const tl_fast *fast, const char *line) {
    uint64_t hash = 0;
    for (size_t i = 0; i < fast->part_count; i++) {
        const tl_cell part = key_part_of(fast, line, i);
        for (size_t at = 0; at < part.length; at += 8) {
            hash ^= tl_load8(part.text + at) & low_bits(8 * (part.length - at));
            hash *= HASH_FACTOR;
            hash ^= hash >> 32;
        }
    }
    return hash * HASH_FACTOR >> 32;
}

/* Where the line's pattern is, or would go. */
HOT pattern **slot_for(const tl_fast *fast, const char *line, uint64_t hash, tl_compare32 compare) {
    for (size_t at = hash;; at++) {
        pattern **slot = &fast->table[at & (fast->table_size - 1)];
        if (*slot == NULL || ((*slot)->hash == hash && has_key(fast, line, *slot, compare))) {
            return slot;
        }
    }
}

HOT pattern *find_pattern(const tl_fast *fast, const char *line, pattern *last,
                          tl_compare32 compare) {
    if (has_key(fast, line, last->next, compare)) {
        return last->next;
    }
    pattern *found = *slot_for(fast, line, hash_key(fast, line), compare);
    last->next = found != NULL ? found : last->next;
    return found;
}

HOT bool has_time(const pattern *known, tl_cell cell, tl_compare32 compare) {
    uint64_t equal = compare(cell.text, known->time);
    if (known->time_length > 32) {
        equal |= (uint64_t)compare(cell.text + 32, known->time + 32) << 32;
    }
    return cell.length == known->time_length && (~equal & known->fixed) == 0;
}

/* `time` is the pattern's but for the bytes that may vary, which are checked here. */
HOT bool read_digits(const pattern *known, const char *time, tl_place *place) {
    place->time.seconds = known->base;
#pragma GCC unroll 4
    for (size_t i = 0; i < TL_COUNT(known->places); i++) {
        const uint32_t digit = (unsigned char)time[known->places[i]] - (uint32_t)'0';
        if (RARELY(digit > known->highest[i])) {
            return false;
        }
        place->time.seconds += digit * known->weights[i];
    }
    place->millisecond = 0;
    int32_t weight = 100;
    for (uint64_t left = known->fraction; left != 0; left &= left - 1, weight /= 10) {
        const char digit = time[__builtin_ctzll(left)];
        if (!tl_is_digit(digit)) {
            return false;
        }
        place->millisecond += weight * (digit - '0');
    }
    return true;
}

static int32_t parse_speed(tl_pass *pass, tl_cell cell) {
    return tl_read_speed(unquoted(cell), pass->heading.layout.speed_unit, &pass->saw_bare_speed);
}

HOT uint64_t short_text(tl_cell cell) {
    return (tl_load8(cell.text) & ((UINT64_C(1) << 8 * cell.length) - 1)) << 8 | cell.length;
}

HOT known_speed *place_for_speed(tl_fast *fast, uint64_t text) {
    return &fast->speeds[text * HASH_FACTOR >> (64 - SPEED_BITS)];
}

HOT int32_t read_speed(tl_fast *fast, const char *line) {
    if (fast->speed_column == TL_NO_COLUMN) {
        return TL_SPEED_MISSING;
    }
    const tl_cell cell = columns_of(fast, line, fast->speed_column, fast->speed_column + 1);
    if (cell.length > LONGEST_KEPT_SPEED) {
        return parse_speed(fast->pass, cell);
    }
    known_speed *kept = place_for_speed(fast, short_text(cell));
    if (kept->text != short_text(cell)) {
        *kept = (known_speed){short_text(cell), parse_speed(fast->pass, cell) - TL_SPEED_MISSING};
    }
    return kept->above_missing + TL_SPEED_MISSING;
}

/* A row that is found to be like a pattern, but for its time's digits. */
typedef struct {
    pattern *known;
    const char *time;
    size_t length; /* without the line end */
    int32_t speed;
} matched_row;

HOT bool match_stencil(tl_fast *fast, const char *line, pattern *known, matched_row *like,
                       tl_compare32 compare) {
    const stencil *whole = &known->whole;
    uint32_t unlike = whole->head_length == 0;
    for (size_t at = 0; at < whole->head_length; at += 32) {
        unlike |= ~compare(line + at, whole->head + at) & whole->head_fixed[at / 32];
    }
    if (RARELY(unlike != 0)) {
        return false;
    }
    tl_cell speed = {line + whole->head_length, 0};
    speed.length = (size_t)__builtin_ctz(compare(speed.text, fast->ends[whole->speed_end]) |
                                         1U << fast->longest_speed);
    const known_speed *kept = place_for_speed(fast, short_text(speed));
    *like = (matched_row){known, line + whole->time_at,
                          whole->head_length + speed.length + whole->tail_length,
                          kept->above_missing + TL_SPEED_MISSING};
    return kept->text == short_text(speed) &&
           (~compare(speed.text + speed.length, whole->tail) & whole->tail_fixed) == 0;
}

HOT bool match_cells(tl_fast *fast, const char *line, pattern *last, matched_row *like,
                     tl_compare32 compare) {
    if (!split(fast, line, &like->length, compare) ||
        (like->known = find_pattern(fast, line, last, compare)) == NULL) {
        return false;
    }
    const tl_cell time = columns_of(fast, line, fast->time_column, fast->time_column + 1);
    like->time = time.text;
    like->speed = read_speed(fast, line);
    return has_time(like->known, time, compare);
}

HOT bool add_row(const tl_fast *fast, const char *line, const tl_party *party, tl_place place,
                 int32_t speed) {
    const size_t odometer = fast->odometer_column;
    return tl_parties_add(&fast->pass->parties, party, place, speed) &&
           (party->gauge == NULL || odometer == TL_NO_COLUMN ||
            tl_pass_add_odometer(fast->pass, party->gauge, place.time,
                                 unquoted(columns_of(fast, line, odometer, odometer + 1))));
}

HOT bool run_with(tl_fast *fast, tl_compare32 compare) {
    tl_rows *rows = &fast->pass->rows;
    const char *line = rows->window + rows->at;
    const char *const end = rows->window + rows->whole_lines_end;
    pattern *last = fast->last;
    tl_place place = {.first_line = rows->line};
    for (matched_row like; line < end; place.first_line++) {
        if (RARELY(!match_stencil(fast, line, last->next, &like, compare)) &&
            !match_cells(fast, line, last, &like, compare)) {
            break;
        }
        /* The row after a repeated hour helps to place that hour, in pass.c. */
        if (RARELY(!read_digits(like.known, like.time, &place) || like.speed < TL_SPEED_MISSING ||
                   like.known->party->driver.lane->visitor.visit != 0)) {
            break;
        }
        place.last_line = place.first_line;
        if (RARELY(!add_row(fast, line, like.known->party, place, like.speed))) {
            return false;
        }
        last = like.known;
        line += like.length + 1;
        if (line[-1] == '\r' && line[0] == '\n') {
            line++;
        }
    }
    fast->last = last;
    fast->pass->row_count += place.first_line - rows->line;
    tl_rows_take(rows, (size_t)(line - rows->window) - rows->at, place.first_line - rows->line);
    return true;
}

static bool run_portable(tl_fast *fast) {
    return run_with(fast, tl_compare32_portable);
}

#ifdef __x86_64__
static bool run_sse2(tl_fast *fast) {
    return run_with(fast, tl_compare32_sse2);
}

TL_AVX2 static bool run_avx2(tl_fast *fast) {
    return run_with(fast, tl_compare32_avx2);
}
#endif

bool tl_fast_run(tl_fast *fast) {
    return fast == NULL || fast->last == NULL || fast->run(fast);
}

static void forget_patterns(tl_fast *fast) {
    for (size_t i = 0; i < fast->table_size; i++) {
        free(fast->table[i]);
        fast->table[i] = NULL;
    }
    fast->pattern_count = 0;
    fast->last = NULL;
}

static bool make_room(tl_fast *fast) {
    if (fast->pattern_count == MOST_PATTERNS) {
        forget_patterns(fast);
    }
    if (2 * fast->pattern_count < fast->table_size) {
        return true;
    }
    const size_t size = MAX(2 * fast->table_size, 64);
    pattern **table = calloc(size, sizeof *table);
    if (table == NULL) {
        return false;
    }
    for (size_t i = 0; i < fast->table_size; i++) {
        if (fast->table[i] != NULL) {
            size_t at = fast->table[i]->hash;
            while (table[at % size] != NULL) {
                at++;
            }
            table[at % size] = fast->table[i];
        }
    }
    free(fast->table);
    fast->table = table;
    fast->table_size = size;
    return true;
}

static pattern *new_pattern(const tl_fast *fast, const char *line, uint64_t hash) {
    size_t size = 0;
    for (size_t i = 0; i < fast->part_count; i++) {
        size += key_part_of(fast, line, i).length;
    }
    pattern *fresh = size <= 2 * TL_MAX_NAME_BYTES ? calloc(1, sizeof *fresh + size + 32) : NULL;
    if (fresh == NULL) {
        return NULL;
    }
    fresh->next = fresh;
    fresh->hash = hash;
    char *key = fresh->key;
    for (size_t i = 0; i < fast->part_count; i++) {
        const tl_cell part = key_part_of(fast, line, i);
        fresh->key_lengths[i] = (uint16_t)part.length;
        memcpy(key, part.text, part.length);
        key += part.length;
    }
    return fresh;
}

static void learn_time(pattern *known, tl_cell cell, const tl_time_family *family) {
    const size_t padding = (size_t)(tl_cell_trim(unquoted(cell)).text - cell.text);
    memcpy(known->time, cell.text, cell.length);
    known->time_length = (uint32_t)cell.length;
    known->base = family->base.seconds;
    known->fraction = 0;
    for (size_t at = padding + family->fraction_from; at < padding + family->fraction_end; at++) {
        known->fraction |= (uint64_t)tl_is_digit(cell.text[at]) << at;
    }
    known->fixed = low_bits(cell.length) & ~known->fraction;
    for (size_t i = 0; i < TL_COUNT(known->places); i++) {
        known->places[i] = (uint8_t)(padding + family->digits[i].at);
        known->weights[i] = (uint16_t)family->digits[i].weight;
        known->highest[i] = (uint8_t)(family->digits[i].highest - '0');
        known->fixed &= ~(UINT64_C(1) << known->places[i]);
    }
}

/* For a line of which only the time and the speed are read anew in each row, in that order. */
static void learn_stencil(const tl_fast *fast, tl_cell line, pattern *known) {
    const size_t column = fast->speed_column;
    const tl_cell speed = column != TL_NO_COLUMN ? columns_of(fast, line.text, column, column + 1)
                                                 : tl_cell_from(line, line.length);
    const size_t head_length = (size_t)(speed.text - line.text);
    const tl_cell tail = tl_cell_from(line, head_length + speed.length);
    stencil *whole = &known->whole;
    whole->head_length = 0;
    if (column <= fast->time_column || head_length > sizeof whole->head ||
        tail.length >= sizeof whole->tail ||
        (known->party->gauge != NULL && fast->odometer_column != TL_NO_COLUMN)) {
        return;
    }
    *whole = (stencil){
        .tail_fixed = (uint32_t)low_bits(tail.length + 1),
        .head_length = (uint8_t)head_length,
        .tail_length = (uint8_t)tail.length,
        .time_at = (uint8_t)fast->starts[fast->time_column],
        .speed_end = tail.length > 0        ? SEPARATOR
                     : tail.text[0] == '\n' ? LINE_FEED
                                            : RETURN,
    };
    memcpy(whole->head, line.text, head_length);
    memcpy(whole->tail, tail.text, tail.length + 1);
    for (size_t at = 0; at < head_length; at++) {
        const size_t in_time = at - whole->time_at;
        const bool stays = at < whole->time_at || in_time >= known->time_length ||
                           (known->fixed >> in_time & 1) != 0;
        whole->head_fixed[at / 32] |= (uint32_t)stays << at % 32;
    }
}

void tl_fast_learn(tl_fast *fast, const tl_log_row *entry) {
    if (fast == NULL || fast->pass->rows.at >= fast->pass->rows.whole_lines_end) {
        return;
    }
    tl_pass *pass = fast->pass;
    const char *line = pass->rows.window + pass->rows.at;
    size_t length = 0;
    tl_time_family family;
    if (!split(fast, line, &length, tl_compare32_portable) ||
        !tl_timing_family(&pass->timing, &entry->written, &family) ||
        !tl_pass_spans(pass, family.base) ||
        !tl_pass_spans(pass, (lt_timestamp){family.base.seconds + family.span})) {
        return;
    }
    const tl_cell time = columns_of(fast, line, fast->time_column, fast->time_column + 1);
    if (time.length > LONGEST_TIME || !make_room(fast)) {
        return;
    }
    const uint64_t hash = hash_key(fast, line);
    pattern **slot = slot_for(fast, line, hash, tl_compare32_portable);
    if (*slot == NULL) {
        *slot = new_pattern(fast, line, hash);
        fast->pattern_count += *slot != NULL;
    }
    if (*slot != NULL) {
        (*slot)->party = entry->party;
        learn_time(*slot, time, &family);
        learn_stencil(fast, (tl_cell){line, length}, *slot);
        fast->last = *slot;
    }
}

static bool is_key_column(const tl_layout *layout, size_t column) {
    for (tl_column_role role = 0; role < TL_COLUMN_ROLES; role++) {
        if ((role == TL_COLUMN_DATE || role >= TL_COLUMN_DRIVER) &&
            layout->columns[role].index == column) {
            return true;
        }
    }
    return false;
}

static void find_key_parts(tl_fast *fast, const tl_layout *layout) {
    for (size_t column = 0; column < layout->width; column++) {
        if (!is_key_column(layout, column)) {
            continue;
        }
        if (fast->part_count == 0 || fast->parts[fast->part_count - 1].end != column) {
            fast->parts[fast->part_count++].first = column;
        }
        fast->parts[fast->part_count - 1].end = column + 1;
    }
}

static void choose_instructions(tl_fast *fast, tl_instructions best) {
    fast->run = run_portable;
#ifdef __x86_64__
    if (best == TL_USE_AVX2 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2")) {
        fast->run = run_avx2;
    } else if (best != TL_USE_PORTABLE) {
        fast->run = run_sse2;
    }
#else
    (void)best;
#endif
}

tl_fast *tl_fast_open(tl_pass *pass) {
    const tl_layout *layout = &pass->heading.layout;
    if (layout->intervals || pass->reading->instructions == TL_USE_LIBCSV) {
        return NULL;
    }
    /* A block of 64 separators may be noted before their count is checked. */
    tl_fast *fast = calloc(1, sizeof *fast + (layout->width + 65) * sizeof *fast->starts);
    if (fast == NULL) {
        return NULL;
    }
    memset(fast->ends[SEPARATOR], layout->separator, sizeof fast->ends[SEPARATOR]);
    memset(fast->ends[LINE_FEED], '\n', sizeof fast->ends[LINE_FEED]);
    memset(fast->ends[RETURN], '\r', sizeof fast->ends[RETURN]);
    memset(fast->quotes, '"', sizeof fast->quotes);
    fast->pass = pass;
    fast->width = layout->width;
    fast->time_column = layout->columns[TL_COLUMN_TIME].index;
    fast->speed_column = layout->columns[TL_COLUMN_SPEED].index;
    fast->longest_speed = fast->speed_column != TL_NO_COLUMN ? LONGEST_KEPT_SPEED : 0;
    fast->odometer_column = layout->columns[TL_COLUMN_ODOMETER].index;
    find_key_parts(fast, layout);
    choose_instructions(fast, pass->reading->instructions);
    return fast;
}

void tl_fast_close(tl_fast *fast) {
    if (fast != NULL) {
        forget_patterns(fast);
        free(fast->table);
        free(fast);
    }
}
