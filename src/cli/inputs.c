#include "cli/inputs.h"

#include <unistd.h>

#include "base/clock.h"
#include "cli/progress.h"

enum {
    OPTION_FROM,
    OPTION_TO
};

enum {
    MOST_NOTICES_PRINTED = 40
};

static const tl_option range_options[] = {
    [OPTION_FROM] = {.name = "from",
                     .argument = "DATE",
                     .check = tl_check_time,
                     .scope = TL_SCOPE_COMMAND_LINE,
                     .help = "show results from this UTC date or time on; earlier records are "
                             "still judged"},
    [OPTION_TO] = {.name = "to",
                   .argument = "DATE",
                   .check = tl_check_time,
                   .scope = TL_SCOPE_COMMAND_LINE,
                   .help = "show results to the end of this UTC date, or up to this time"},
};

const tl_option_group cli_range_options = {"Selection", range_options, TL_COUNT(range_options)};

static bool read_range(const tl_settings *settings, tl_selection *selection, tl_error *error) {
    const char *from = tl_settings_text(settings, NULL, &range_options[OPTION_FROM]);
    const char *to = tl_settings_text(settings, NULL, &range_options[OPTION_TO]);
    int64_t unit = 0;
    if ((from != NULL && !tl_parse_time(from, &selection->from, NULL, error)) ||
        (to != NULL && !tl_parse_time(to, &selection->to, &unit, error))) {
        return false;
    }
    selection->to += unit == TL_DAY ? TL_DAY : 0;
    return selection->from < selection->to ||
           tl_fail(error, TL_ERROR_USAGE, "--from must come before --to");
}

bool cli_read_each(const cli_call *call, const lt_leap_table *leaps, tl_read_wants wants,
                   tl_source_consumer consume, void *context, tl_error *error) {
    if (call->operand_count == 0) {
        return tl_fail(error, TL_ERROR_USAGE,
                       "no input; name a file or a folder, or - for standard input");
    }
    cli_progress progress = cli_progress_begin();
    const tl_read_request request = {
        .paths = call->operands,
        .path_count = call->operand_count,
        .settings = call->settings,
        .leaps = leaps,
        .wants = wants,
        .write_rejects = true,
        .progress = isatty(STDERR_FILENO) ? cli_progress_update : NULL,
        .progress_context = &progress,
    };
    const bool done = tl_read_each(&request, consume, context, error);
    cli_progress_erase(&progress);
    return done;
}

cli_exit cli_report_sources(const tl_fleet *fleet) {
    cli_exit status = CLI_DONE;
    for (size_t i = 0; i < fleet->sources.count; i++) {
        if (fleet->sources.items[i].status != TL_SOURCE_WHOLE) {
            cli_error("%s", fleet->sources.items[i].problem);
            status = CLI_REFUSED;
        }
    }
    return status;
}

void cli_report_notices(const tl_notices *notices) {
    for (size_t i = 0; i < notices->count && i < MOST_NOTICES_PRINTED; i++) {
        cli_warn("%s", notices->items[i].message);
    }
    if (notices->count > MOST_NOTICES_PRINTED) {
        cli_warn("and %zu more; the report and --format json list them all",
                 notices->count - MOST_NOTICES_PRINTED);
    }
}

static bool absorb(void *fleet, tl_fleet *part, tl_error *error) {
    return tl_fleet_absorb(fleet, part) || tl_out_of_memory(error);
}

/* --driver names the logs that name no driver. Where there are none, it selects. */
static const char *selected_driver(const tl_settings *settings, const tl_fleet *fleet) {
    for (size_t i = 0; i < fleet->sources.count; i++) {
        if (fleet->sources.items[i].named_by_option) {
            return NULL;
        }
    }
    return tl_settings_text(settings, NULL, tl_driver_option);
}

static bool load(const cli_call *call, cli_needs needs, cli_inputs *inputs, tl_error *error) {
    tl_selection *selection = &inputs->analysis.selection;
    if (!read_range(call->settings, selection, error) ||
        !cli_choose_leap_table(call->settings, &inputs->leaps, error) ||
        !cli_read_each(call, &inputs->leaps.table, needs.wants, absorb, &inputs->fleet, error)) {
        return false;
    }
    selection->driver = selected_driver(call->settings, &inputs->fleet);
    return true;
}

static cli_exit analyse_and_use(const cli_call *call, cli_needs needs, cli_inputs *inputs,
                                cli_analysis_user use) {
    tl_error error;
    if (!load(call, needs, inputs, &error)) {
        return cli_report_error(&error);
    }
    const cli_exit status = cli_report_sources(&inputs->fleet);
    tl_analysis *analysis = &inputs->analysis;
    if (!tl_analyse(analysis, needs.depth, &error)) {
        return cli_worse(status, cli_report_error(&error));
    }
    cli_report_notices(&analysis->notices);
    const char *wanted = analysis->selection.driver;
    if (wanted != NULL && analysis->drivers.count == 0 && status == CLI_DONE) {
        return cli_usage_error("the inputs hold nothing of the driver '%s'", wanted);
    }
    return cli_worse(status, use(call, inputs));
}

cli_exit cli_with_analysis(const cli_call *call, cli_needs needs, cli_analysis_user use) {
    cli_inputs inputs = {.analysis = {.fleet = &inputs.fleet,
                                      .settings = call->settings,
                                      .leaps = &inputs.leaps.table,
                                      .selection = TL_SELECT_ALL}};
    const cli_exit status = analyse_and_use(call, needs, &inputs, use);
    tl_analysis_clear(&inputs.analysis);
    tl_fleet_free(&inputs.fleet);
    return status;
}
