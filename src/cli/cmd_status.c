#include "base/clock.h"
#include "cli/inputs.h"
#include "report/status_table.h"

static const tl_option at_option = {
    .name = "at",
    .argument = "TIME",
    .check = tl_check_time,
    .scope = TL_SCOPE_COMMAND_LINE,
    .help = "the minute to look ahead from; the end of the latest record if not given"};
static const tl_option_group at_options = {"Status", &at_option, 1};

static cli_exit print_status(const cli_call *call, const cli_inputs *inputs) {
    const char *given = tl_settings_text(call->settings, NULL, &at_option);
    tl_time at = tl_last_record_time(&inputs->analysis);
    tl_error error;
    const bool ok = (given == NULL || tl_parse_time(given, &at, NULL, &error)) &&
                    tl_write_status(stdout, tl_table_style_from(call->settings), &inputs->analysis,
                                    tl_floor(at, TL_MINUTE), &error);
    return ok ? CLI_DONE : cli_report_error(&error);
}

static cli_exit run(const cli_call *call) {
    return cli_with_analysis(call, (cli_needs){.depth = TL_DEPTH_VERDICTS}, print_status);
}

static const tl_option_group *const options[] = {&at_options, &tl_format_options, &tl_csv_options,
                                                 CLI_ANALYSIS_OPTIONS, NULL};

const cli_command cli_status_command = {
    .name = "status",
    .summary = "show what each driver may still drive, and when rests are due",
    .usage = "INPUT... [--at TIME] [OPTION...]",
    .description =
        "For a driver who sets off at the given time: the driving left before a break,\n"
        "today, this week and this fortnight, the latest start of the next daily and\n"
        "weekly rest, and the compensation owed. Later records are ignored, and time with\n"
        "no record is taken as rest unless --unknown says work.",
    .examples = "tacholog status logs/\n"
                "# For the planning of Monday morning\n"
                "tacholog status logs/ --at 2025-03-10T06:00+01:00 --format csv",
    .options = options,
    .run = run,
};
