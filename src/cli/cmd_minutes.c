#include "cli/inputs.h"
#include "report/minutes_table.h"

static cli_exit print_minutes(const cli_call *call, const cli_inputs *inputs) {
    tl_error error;
    return tl_write_minutes(stdout, tl_table_style_from(call->settings), &inputs->analysis, &error)
               ? CLI_DONE
               : cli_report_error(&error);
}

static cli_exit run(const cli_call *call) {
    return cli_with_analysis(call, (cli_needs){.depth = TL_DEPTH_MINUTES}, print_minutes);
}

static const tl_option_group *const options[] = {&tl_format_options, &tl_csv_options,
                                                 CLI_ANALYSIS_OPTIONS, NULL};

const cli_command cli_minutes_command = {
    .name = "minutes",
    .summary = "turn seconds into the minutes that a tachograph records",
    .usage = "INPUT... [OPTION...]",
    .description =
        "Gives each UTC minute one activity, by requirements 24, 49, 52 and 51 of\n"
        "Regulation 2016/799, Annex IC, and prints the runs of equal minutes. Time with\n"
        "no record is 'unknown'. The CSV form can be read back as a log.",
    .examples = "tacholog minutes logs/ --format csv\n"
                "# A speed trace in m/s whose clock starts at 0\n"
                "tacholog minutes trace.csv --time-column 1 --speed-column 2 --speed-unit mps \\\n"
                "    --start 2025-03-03T06:00:00Z --driver D1",
    .options = options,
    .run = run,
};
