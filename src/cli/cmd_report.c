#include <string.h>

#include "analysis/sensitivity.h"
#include "cli/inputs.h"
#include "report/page/words.h"
#include "report/report.h"

static cli_exit write_report(const cli_call *call, const cli_inputs *inputs) {
    const char *folder = tl_report_folder(call->settings);
    tl_report_summary summary;
    tl_error error;
    if (!tl_report_write(&inputs->analysis, folder, &summary, &error)) {
        return cli_report_error(&error);
    }
    if (summary.set_aside > 0) {
        cli_warn("kept %s of yours in %s under the ending .kept-N, to make way for the report",
                 tl_counted((int64_t)summary.set_aside, "file").text, folder);
    }
    cli_print_line("%s, %s: %s, %zu possible, %zu pending; %s overdue",
                   tl_counted((int64_t)summary.drivers, "driver").text,
                   tl_counted((int64_t)summary.vehicles, "vehicle").text,
                   tl_counted((int64_t)summary.infringements, "infringement").text,
                   summary.possible, summary.pending,
                   tl_counted((int64_t)summary.overdue, "deadline").text);
    cli_print_line("Open %s%sindex.html", folder, folder[strlen(folder) - 1] == '/' ? "" : "/");
    return CLI_DONE;
}

static cli_exit run(const cli_call *call) {
    if (tl_report_folder(call->settings) == NULL) {
        return cli_usage_error("report needs a folder to write into: -o DIR");
    }
    const cli_needs needs = {{.hashes = true, .vehicles = true}, TL_DEPTH_VERDICTS};
    return cli_with_analysis(call, needs, write_report);
}

static const tl_option_group *const options[] = {
    &tl_report_options, &tl_csv_options, &tl_sensitivity_options, CLI_ANALYSIS_OPTIONS, NULL};

const cli_command cli_report_command = {
    .name = "report",
    .summary = "write a fleet's report as web pages, PDF, CSV and JSON",
    .usage = "INPUT... -o DIR [OPTION...]",
    .description =
        "Writes DIR/index.html, a page for each driver, infringement letters to sign, a\n"
        "timesheet and other tables. The pages need no network. A second run replaces\n"
        "the report and keeps other files in DIR. Infringements leave the exit code 0.",
    .examples = "tacholog report logs/ downloads/ -o out/\n"
                "# One month in local time, with deadlines counted from today\n"
                "tacholog report logs/ -o march/ --display-zone Europe/Warsaw --as-of now \\\n"
                "    --from 2025-03-01T00:00+01:00 --to 2025-04-01T00:00+02:00",
    .options = options,
    .run = run,
};
