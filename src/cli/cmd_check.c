#include "cli/inputs.h"
#include "report/findings_table.h"
#include "report/ledger_table.h"

static const tl_option ledger_option = {
    .name = "ledger",
    .kind = TL_OPTION_FLAG,
    .scope = TL_SCOPE_COMMAND_LINE,
    .help = "print the weekly rests and their compensation in place of the findings"};
static const tl_option_group ledger_options = {"Output", &ledger_option, 1};

static cli_exit print_findings(const cli_call *call, const cli_inputs *inputs) {
    const bool ledger = tl_settings_flag(call->settings, NULL, &ledger_option);
    tl_error error;
    if (!(ledger ? tl_write_ledger : tl_write_findings)(stdout, tl_table_style_from(call->settings),
                                                        &inputs->analysis, &error)) {
        return cli_report_error(&error);
    }
    return tl_count_findings(&inputs->analysis, TL_INFRINGEMENT) > 0 ? CLI_FOUND : CLI_DONE;
}

static cli_exit run(const cli_call *call) {
    return cli_with_analysis(call, (cli_needs){.depth = TL_DEPTH_VERDICTS}, print_findings);
}

static const tl_option_group *const options[] = {&tl_format_options,   &tl_csv_options,
                                                 &ledger_options,      &tl_sensitivity_options,
                                                 CLI_ANALYSIS_OPTIONS, NULL};

const cli_command cli_check_command = {
    .name = "check",
    .summary = "list breaches of the driving, rest and working time rules",
    .usage = "INPUT... [OPTION...]",
    .description =
        "Judges each driver by Regulation 561/2006 and Directive 2002/15. An infringement\n"
        "holds whether unrecorded time was rest or work; a possible finding holds under\n"
        "one of those readings only; a pending one has its deadline after the records.\n"
        "Exits with 1 if there is an infringement.",
    .examples = "tacholog check logs/\n"
                "# Coach drivers in Germany, with the operator's notes, for a spreadsheet\n"
                "tacholog check logs/ --service occasional-passenger --zone Europe/Berlin \\\n"
                "    --annotations notes.csv --format csv\n"
                "# Which rest counts for which week, and where each reduction was repaid\n"
                "tacholog check logs/ --ledger",
    .options = options,
    .run = run,
};
