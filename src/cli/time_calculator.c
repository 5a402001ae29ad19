#include "cli/time_calculator.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/clock.h"
#include "base/text.h"
#include "cli/cli.h"

#define LONGEST_LINE 1024

typedef struct {
    const cli_time_operation *operation;
    size_t operand_count;
    cli_time_input input;
    const char *texts[CLI_MOST_TIME_OPERANDS]; /* of the operands, as they were written */
    char line[LONGEST_LINE + 1];               /* of standard input */
    bool clamps, warned;
} calculator;

static bool is_refused(const calculator *calc, cli_value_kind kind, lt_status status) {
    const bool unreadable = status == LT_BAD_SYNTAX || status == LT_BAD_OFFSET ||
                            (status != LT_OK && (kind == CLI_UNIT || kind == CLI_DURATION));
    return unreadable || (status != LT_OK && !calc->clamps);
}

static void warn_once_if_expired(calculator *calc, lt_time time) {
    const lt_leap_table *table = calc->input.table;
    if (!calc->warned && !lt_leap_table_covers(table, lt_unix_from_time(time))) {
        calc->warned = true;
        cli_warn("the leap second table expires on %s, and later results assume no new leap "
                 "second; update tzdata or give --leap-seconds",
                 tl_date_label(table->expires.seconds).text);
    }
}

/* `nearest` is the time that was refused, with its second lowered. */
static const char *advice_on_second(const lt_leap_table *table, lt_time nearest) {
    return lt_leap_table_covers(table, lt_unix_from_time(nearest))
               ? "'tacholog time leap-seconds' lists the leap seconds"
               : "the leap second table expires before then, so if it is a leap second, update "
                 "tzdata or give --leap-seconds";
}

static bool read_operand(calculator *calc, size_t index, const char *text, tl_error *error) {
    const cli_value_kind kind = calc->operation->operands[index];
    cli_value *value = &calc->input.operands[index];
    const lt_status status = cli_parse_value(calc->input.table, kind, text, value);
    calc->texts[index] = text;
    if (!is_refused(calc, kind, status)) {
        return true;
    }
    return tl_fail(error, status == LT_BAD_UNIT ? TL_ERROR_USAGE : TL_ERROR_INPUT,
                   "'%.80s': %s; %s", text, lt_status_text(status),
                   status == LT_BAD_SECOND ? advice_on_second(calc->input.table, value->time)
                                           : cli_value_advice(kind));
}

static bool refuse_result(const calculator *calc, lt_status status, tl_error *error) {
    tl_text operands = {0};
    for (size_t i = 0; i < calc->operand_count; i++) {
        tl_text_printf(&operands, " %.80s", calc->texts[i]);
    }
    tl_error_set(error, TL_ERROR_INPUT, "%s%s: %s; --clamp %s", calc->operation->name,
                 tl_text_string(&operands),
                 status == LT_OUT_OF_RANGE ? "out of range for the years 0 to 9999"
                                           : lt_status_text(status),
                 strcmp(calc->operation->name, "next") == 0 ? "wraps to the year 0"
                                                            : "gives the nearest value");
    tl_text_free(&operands);
    return false;
}

static bool print_result(calculator *calc, tl_error *error) {
    cli_value result;
    const lt_status status = calc->operation->run(&calc->input, &result);
    if (is_refused(calc, CLI_NO_VALUE, status)) {
        return refuse_result(calc, status, error);
    }
    for (size_t i = 0; i < calc->operand_count && result.kind != CLI_DATE; i++) {
        if (calc->operation->operands[i] == CLI_TIME) {
            warn_once_if_expired(calc, calc->input.operands[i].time);
        }
    }
    if (result.kind == CLI_TIME) {
        warn_once_if_expired(calc, result.time);
    }
    puts(cli_format_value(calc->input.table, &result).text);
    return true;
}

/* A line holds the `count` operands from `first` on. The last takes the rest of the line, so a
 * single time may have a space in it. */
static bool answer_line(calculator *calc, char *line, size_t first, size_t count, tl_error *error) {
    static const char blanks[] = " \t\r";
    for (size_t length = strlen(line); length > 0 && strchr(blanks, line[length - 1]) != NULL;) {
        line[--length] = '\0';
    }
    if (*line == '\0') {
        putchar('\n');
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        char *text = line + strspn(line, blanks);
        if (*text == '\0') {
            return tl_fail(error, TL_ERROR_INPUT,
                           "the line has only %zu of its %zu values; separate them by blanks", i,
                           count);
        }
        line = text + (i + 1 < count ? strcspn(text, blanks) : strlen(text));
        if (*line != '\0') {
            *line++ = '\0';
        }
        if (!read_operand(calc, first + i, text, error)) {
            return false;
        }
    }
    return print_result(calc, error);
}

/* Reads up to the end of the line. False for a line that cannot be a value. */
static bool read_line(char line[LONGEST_LINE + 1]) {
    size_t length = 0;
    for (int byte = getchar(); byte != '\n' && byte != EOF; byte = getchar()) {
        if (byte == '\0' || length == LONGEST_LINE) {
            return false;
        }
        line[length++] = (char)byte;
    }
    line[length] = '\0';
    return true;
}

static bool answer_stream(calculator *calc, size_t first, size_t count, tl_error *error) {
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    char *line = calc->line;
    for (size_t number = 1; !feof(stdin) && !ferror(stdout); number++) {
        if (!read_line(line)) {
            return tl_fail(error, TL_ERROR_INPUT,
                           "standard input:%zu: the line has a NUL or over %d bytes; give UTF-8 "
                           "text with one value a line",
                           number, LONGEST_LINE);
        }
        if (ferror(stdin)) {
            return tl_fail(error, TL_ERROR_INPUT, "standard input: %s", strerror(errno));
        }
        const size_t mark = strncmp(line, byte_order_mark, 3) == 0 ? 3 : 0;
        if ((line[mark] != '\0' || !feof(stdin)) &&
            !answer_line(calc, line + mark, first, count, error)) {
            return tl_fail(error, TL_ERROR_INPUT, "standard input:%zu: %s", number, error->message);
        }
    }
    return true;
}

static bool calculate(calculator *calc, const char *const *words, size_t count, tl_error *error) {
    size_t dash = count;
    size_t dashes = 0;
    for (size_t i = 0; i < count; i++) {
        if (strcmp(words[i], "-") == 0) {
            dash = i;
            dashes++;
        }
    }
    if (dashes > 1 || count > calc->operand_count || (dashes == 0 && count < calc->operand_count)) {
        return tl_fail(error, TL_ERROR_USAGE, "write tacholog time %s %s, with at most one -",
                       calc->operation->name, calc->operation->usage);
    }
    const size_t missing = calc->operand_count - count;
    for (size_t i = 0; i < count; i++) {
        if (i != dash && !read_operand(calc, i < dash ? i : i + missing, words[i], error)) {
            return false;
        }
    }
    return dashes == 0 ? print_result(calc, error) : answer_stream(calc, dash, missing + 1, error);
}

bool cli_calculate_time(const cli_time_request *request, const char *const *words, size_t count,
                        tl_error *error) {
    calculator calc = {.operation = request->operation,
                       .input = {.table = request->table, .from_year_0 = request->from_year_0},
                       .clamps = request->clamps};
    while (calc.operand_count < CLI_MOST_TIME_OPERANDS &&
           calc.operation->operands[calc.operand_count] != CLI_NO_VALUE) {
        calc.operand_count++;
    }
    return calculate(&calc, words, count, error);
}
