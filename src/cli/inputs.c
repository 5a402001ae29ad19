#include "cli/inputs.h"

static void warn_of_idle_options(const tl_settings *settings, const tl_fleet *fleet) {
    for (size_t i = 0; i < tl_read_options.count; i++) {
        const tl_option *option = &tl_read_options.options[i];
        if (tl_option_comes_too_late(settings, option, fleet)) {
            cli_warn("--%s has no effect on logs that are already in the archive", option->name);
        }
    }
}

static bool load(const cli_call *call, cli_needs needs, cli_inputs *inputs, tl_error *error) {
    const tl_settings *settings = call->settings;
    tl_selection *selection = &inputs->analysis.selection;
    selection->driver = tl_settings_text(settings, NULL, tl_driver_option);
    selection->vehicle = tl_settings_text(settings, NULL, tl_vehicle_option);
    if (!cli_read_range(settings, selection, error) ||
        !cli_choose_leap_table(settings, &inputs->leaps, error)) {
        return false;
    }
    cli_sources sources = {
        .leaps = &inputs->leaps.table, .wants = needs.wants, .selection = *selection};
    const bool done = cli_read_sources(call, &sources, tl_absorb_source, &inputs->fleet, error);
    inputs->archive = sources.archive;
    /* Beside an archive, --driver and --vehicle always select. */
    if (inputs->archive == NULL) {
        tl_selection_drop_naming(selection, &inputs->fleet);
    } else if (done && call->operand_count == 0) {
        warn_of_idle_options(settings, &inputs->fleet);
    }
    return done;
}

static cli_exit analyse_and_use(const cli_call *call, cli_needs needs, cli_inputs *inputs,
                                cli_analysis_user use) {
    tl_error error;
    if (!load(call, needs, inputs, &error)) {
        return cli_report_error(&error);
    }
    const cli_exit status = cli_report_new_sources(&inputs->fleet);
    tl_analysis *analysis = &inputs->analysis;
    if (!tl_analyse(analysis, needs.depth, &error)) {
        return cli_worse(status, cli_report_error(&error));
    }
    cli_report_notices(&analysis->notices);
    const char *driver = analysis->selection.driver;
    const char *vehicle = analysis->selection.vehicle;
    if (analysis->drivers.count > 0 || status != CLI_DONE || (driver == NULL && vehicle == NULL)) {
        return cli_worse(status, use(call, inputs));
    }
    if (driver != NULL && vehicle != NULL) {
        return cli_usage_error("the inputs hold nothing of the driver '%s' in the vehicle '%s'",
                               driver, vehicle);
    }
    return cli_usage_error("the inputs hold nothing of the %s '%s'",
                           driver != NULL ? "driver" : "vehicle",
                           driver != NULL ? driver : vehicle);
}

cli_exit cli_with_analysis(const cli_call *call, cli_needs needs, cli_analysis_user use) {
    cli_inputs inputs = {.analysis = {.fleet = &inputs.fleet,
                                      .settings = call->settings,
                                      .leaps = &inputs.leaps.table,
                                      .selection = TL_SELECT_ALL}};
    const cli_exit status = analyse_and_use(call, needs, &inputs, use);
    tl_analysis_clear(&inputs.analysis);
    tl_fleet_free(&inputs.fleet);
    tl_archive_close(inputs.archive);
    return status;
}
