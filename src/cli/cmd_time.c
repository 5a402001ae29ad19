#include <errno.h>
#include <string.h>

#include "base/clock.h"
#include "cli/cli.h"
#include "cli/time_operations.h"
#include "report/table.h"

enum {
    OPTION_EPOCH,
    OPTION_CLAMP,
    OPTION_COUNT
};

static const tl_option options[OPTION_COUNT] = {
    [OPTION_EPOCH] = {.name = "epoch",
                      .kind = TL_OPTION_CHOICE,
                      .scope = TL_SCOPE_COMMAND_LINE,
                      .argument = "1970|0",
                      .fallback = "1970",
                      .help = "the year from which timestamps and datestamps count"},
    [OPTION_CLAMP] = {.name = "clamp",
                      .kind = TL_OPTION_FLAG,
                      .scope = TL_SCOPE_COMMAND_LINE,
                      .help = "take the nearest value for one that does not exist or is out of "
                              "range, instead of refusing it"}};

static const tl_option_group time_options = {"Options", options, OPTION_COUNT};

#define LONGEST_LINE 1024

typedef struct {
    const cli_time_operation *operation;
    size_t operand_count;
    cli_time_input input;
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

static bool read_operand(calculator *calc, size_t index, const char *text, tl_error *error) {
    const cli_value_kind kind = calc->operation->operands[index];
    const lt_status status =
        cli_parse_value(calc->input.table, kind, text, &calc->input.operands[index]);
    if (!is_refused(calc, kind, status)) {
        return true;
    }
    return tl_fail(error, status == LT_BAD_UNIT ? TL_ERROR_USAGE : TL_ERROR_INPUT,
                   "'%.80s': %s; %s", text, lt_status_text(status),
                   status == LT_BAD_SECOND ? "'tacholog time leap-seconds' lists the leap seconds"
                                           : cli_value_advice(kind));
}

static bool refuse_result(const calculator *calc, lt_status status, tl_error *error) {
    tl_text operands = {0};
    for (size_t i = 0; i < calc->operand_count; i++) {
        tl_text_printf(&operands, " %s",
                       cli_format_value(calc->input.table, &calc->input.operands[i]).text);
    }
    tl_error_set(error, TL_ERROR_INPUT, "%s%s: %s; --clamp gives the nearest value",
                 calc->operation->name, tl_text_string(&operands),
                 status == LT_OUT_OF_RANGE ? "out of range for the years 0 to 9999"
                                           : lt_status_text(status));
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
    char line[LONGEST_LINE + 1] = "";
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

/* One of the words may be "-", which stands for all the operands that the others leave out. */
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

static bool print_leap_table(const cli_leap_table *leaps, tl_table_style style, tl_error *error) {
    static const tl_column columns[] = {{"date", TL_SHOWN_ALWAYS},
                                        {"step", TL_SHOWN_ALWAYS},
                                        {"tai_minus_utc", TL_SHOWN_ALWAYS},
                                        {"origin", TL_SHOWN_TO_MACHINES},
                                        {"expires", TL_SHOWN_TO_MACHINES}};
    const lt_leap_table *table = &leaps->table;
    const bool expires = table->expires.seconds != LT_NEVER_EXPIRES;
    const tl_label expiry = expires ? tl_date_label(table->expires.seconds) : (tl_label){"never"};
    const tl_label update =
        table->updated.seconds != 0 ? tl_date_label(table->updated.seconds) : (tl_label){"unknown"};
    if (style.format == TL_FORMAT_TABLE) {
        cli_print_line("Origin:  %s", leaps->origin);
        printf("Updated: %s\nExpires: %s\n\n", update.text, expiry.text);
    }
    tl_table *rows =
        tl_table_open(stdout, style, "leap_seconds", columns, sizeof columns / sizeof *columns);
    for (int32_t i = 0; i < table->count; i++) {
        const lt_leap leap = lt_leap_at(table, i);
        const lt_time noon = {leap.date, 12, 0, 0};
        const lt_tai tai = lt_tai_from_timestamp(table, lt_timestamp_from_time(table, noon));
        tl_table_text(rows, lt_format_date(leap.date).text);
        tl_table_integer(rows, leap.step);
        tl_table_integer(rows, tai.seconds - lt_unix_from_time(noon).seconds + leap.step);
        tl_table_text(rows, leaps->origin);
        tl_table_text(rows, expiry.text);
    }
    tl_table_attach(rows, "origin", tl_json_text(leaps->origin));
    tl_table_attach(rows, "updated", tl_json_text(update.text));
    tl_table_attach(rows, "expires", tl_json_text(expiry.text));
    return tl_table_close(rows, error);
}

static cli_exit run(const cli_call *call) {
    if (call->operand_count == 0) {
        return cli_usage_error("time needs an operation; see tacholog time --help");
    }
    const char *name = call->operands[0];
    const bool lists = strcmp(name, "leap-seconds") == 0;
    calculator calc = {.operation = cli_find_time_operation(name),
                       .clamps = tl_settings_flag(call->settings, NULL, &options[OPTION_CLAMP])};
    if (calc.operation == NULL && !lists) {
        return cli_usage_error("time has no operation '%s'; see tacholog time --help", name);
    }
    if (lists && call->operand_count > 1) {
        return cli_usage_error("time leap-seconds takes no value; name a file with --leap-seconds");
    }
    cli_leap_table leaps;
    tl_error error;
    if (!cli_choose_leap_table(call->settings, &leaps, &error)) {
        return cli_report_error(&error);
    }
    if (lists) {
        return print_leap_table(&leaps, tl_table_style_from(call->settings), &error)
                   ? CLI_DONE
                   : cli_report_error(&error);
    }
    calc.input.table = &leaps.table;
    calc.input.from_year_0 = tl_settings_choice(call->settings, NULL, &options[OPTION_EPOCH]) == 1;
    while (calc.operand_count < CLI_MOST_TIME_OPERANDS &&
           calc.operation->operands[calc.operand_count] != CLI_NO_VALUE) {
        calc.operand_count++;
    }
    return calculate(&calc, call->operands + 1, call->operand_count - 1, &error)
               ? CLI_DONE
               : cli_report_error(&error);
}

const cli_command cli_time_command = {
    .name = "time",
    .summary = "convert and reckon with UTC times, leap seconds included",
    .usage = "OPERATION VALUE... [OPTION...]",
    .description =
        "Prints the bare result. A VALUE of - reads that value from standard input, one a\n"
        "line. Each from- operation is the inverse of the one before it.\n\n"
        "  timestamp TIME, from-timestamp N   seconds since the epoch, leaps counted\n"
        "  datestamp DATE, from-datestamp N   days since the epoch\n"
        "  unix TIME, from-unix N             seconds since 1970, leaps not counted\n"
        "  tai TIME, from-tai N               seconds since 1970 TAI\n"
        "  gps TIME, from-gps N               seconds since 1980-01-06\n"
        "  week DATE, from-week WEEK          the ISO week date, as 2025-W10-1\n"
        "  duration N, from-duration DURATION N seconds in formal units, as P1DT2H\n"
        "  weekday DATE                       Monday to Sunday\n"
        "  days-in-month YEAR MONTH           28 to 31\n"
        "  validate TIME|DATE                 the same in UTC, if it exists\n"
        "  next TIME|DATE                     the next second, or the next day\n"
        "  compare TIME TIME                  -1, 0 or 1\n"
        "  shift TIME N UNIT                  change one field, as on a calendar\n"
        "  add|subtract TIME N UNIT           move by formal units\n"
        "  add-duration|subtract-duration TIME DURATION\n"
        "  diff|diff-duration FROM TO         the time between, in seconds or formal\n"
        "  leap-seconds                       the table, its origin and its expiry\n\n"
        "UNIT is years, months, days, hours, minutes or seconds. A formal month has 30\n"
        "days, a formal year 365, and a formal day 86,400 seconds.",
    .examples = "tacholog time timestamp 2016-12-31T23:59:60Z\n"
                "tacholog time shift 2009-01-31T14:00:00Z 1 months\n"
                "# a stream of GPS counts\n"
                "seq 1167264016 1167264018 | tacholog time from-gps -",
    .options = (const tl_option_group *const[]){&time_options, &cli_leap_options,
                                                &tl_format_options, &cli_config_options, NULL},
    .run = run};
