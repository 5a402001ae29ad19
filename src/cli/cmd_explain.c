#include "cli/inputs.h"
#include "evidence/explain.h"

enum {
    FINDING,
    AT
};

static const tl_option options[] = {
    [FINDING] = {.name = "finding",
                 .argument = "ID",
                 .scope = TL_SCOPE_COMMAND_LINE,
                 .help = "the finding, by the id that check gives it"},
    [AT] = {.name = "at",
            .argument = "TIME",
            .scope = TL_SCOPE_COMMAND_LINE,
            .check = tl_check_time,
            .help = "a minute of the driver, and the findings that it lies in"},
};

static const tl_option_group own_options = {"What to explain", options, TL_COUNT(options)};

static cli_exit explain(const cli_call *call, const cli_inputs *inputs) {
    tl_explain_request request = {.analysis = &inputs->analysis,
                                  .archive = inputs->archive,
                                  .finding =
                                      tl_settings_text(call->settings, NULL, &options[FINDING]),
                                  .format = tl_table_style_from(call->settings).format};
    const char *at = tl_settings_text(call->settings, NULL, &options[AT]);
    tl_error error;
    return (at == NULL || tl_parse_time(at, &request.moment, NULL, &error)) &&
                   tl_explain(&request, stdout, &error)
               ? CLI_DONE
               : cli_report_error(&error);
}

static cli_exit run(const cli_call *call) {
    if ((tl_settings_text(call->settings, NULL, &options[FINDING]) == NULL) ==
        (tl_settings_text(call->settings, NULL, &options[AT]) == NULL)) {
        return cli_usage_error("give either --finding ID, or --driver ID and --at TIME");
    }
    return cli_with_analysis(call, (cli_needs){{.hashes = true}, TL_DEPTH_VERDICTS}, explain);
}

const cli_command cli_explain_command = {
    .name = "explain",
    .summary = "trace a finding or a minute to its seconds and source lines",
    .usage = "INPUT... --finding ID\nINPUT... --driver ID --at TIME",
    .description =
        "Gives the article, the periods and the arithmetic of a finding; its result under\n"
        "other readings of the clock, the minute rules and the law; and, for each minute\n"
        "that was not uniform, its seconds, the requirement that decided it, and its\n"
        "lines or bytes in the source. As CSV it gives only those minutes.",
    .examples =
        "# A minute, and any finding that it lies in\n"
        "tacholog explain samples/logs/dispute.csv.gz --driver SIM-101 --at 2025-03-25T06:44",
    .options = (const tl_option_group *const[]){&own_options, &tl_allegation_options,
                                                &tl_format_options, &tl_rule_options,
                                                &tl_minute_options, CLI_READING_OPTIONS, NULL},
    .run = run,
};
