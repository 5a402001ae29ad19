#include <string.h>

#include "base/clock.h"
#include "cli/cli.h"
#include "cli/time_calculator.h"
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
    const cli_time_operation *operation = cli_find_time_operation(name);
    if (operation == NULL && !lists) {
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
    const cli_time_request request = {
        .operation = operation,
        .table = &leaps.table,
        .from_year_0 = tl_settings_choice(call->settings, NULL, &options[OPTION_EPOCH]) == 1,
        .clamps = tl_settings_flag(call->settings, NULL, &options[OPTION_CLAMP])};
    const bool done =
        lists ? print_leap_table(&leaps, tl_table_style_from(call->settings), &error)
              : cli_calculate_time(&request, call->operands + 1, call->operand_count - 1, &error);
    return done ? CLI_DONE : cli_report_error(&error);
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
