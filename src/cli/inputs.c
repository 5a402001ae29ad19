#include "cli/inputs.h"

#include <string.h>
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

static const tl_option source_option = {
    .name = "source",
    .argument = "NUMBER|FIRST-LAST|PATH",
    .scope = TL_SCOPE_COMMAND_LINE,
    .help = "use only these of the archive's files, as if the others had not been imported"};

const tl_option_group cli_source_options = {"Part of an archive", &source_option, 1};

bool cli_read_range(const tl_settings *settings, tl_selection *selection, tl_error *error) {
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

bool cli_read_operands(const cli_call *call, const lt_leap_table *leaps, tl_read_wants wants,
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

static bool read_archive(tl_archive *archive, const tl_settings *settings, tl_archive_query query,
                         tl_source_consumer consume, void *context, tl_error *error) {
    const char *source = tl_settings_text(settings, NULL, &source_option);
    query.sources = (tl_source_choice){&source, source != NULL};
    return tl_archive_each(archive, &query, consume, context, error);
}

/* Leaves *archive NULL without --db. */
static bool open_if_named(const tl_settings *settings, const lt_leap_table *leaps,
                          tl_archive **archive, tl_error *error) {
    if (cli_archive_path(settings) == NULL) {
        return tl_settings_text(settings, NULL, &source_option) == NULL ||
               tl_fail(error, TL_ERROR_USAGE, "--source needs --db");
    }
    *archive = cli_open_archive(settings, leaps, false, error);
    return *archive != NULL;
}

static bool reads_operands(const cli_call *call) {
    return call->operand_count > 0 || cli_archive_path(call->settings) == NULL;
}

/* Silence about no data must not pass for a clean result. */
static bool found_any(const cli_call *call, size_t sources, tl_error *error) {
    if (sources > 0) {
        return true;
    }
    return call->operand_count > 0
               ? tl_fail(error, TL_ERROR_INPUT, "there is no log or download in %s",
                         call->operands[0])
               : tl_fail(error, TL_ERROR_INPUT,
                         "the archive %s has no such source in use; see tacholog archive list",
                         cli_archive_path(call->settings));
}

typedef struct {
    tl_source_consumer consume;
    void *context;
    size_t count;
} counted_consumer;

static bool count_and_consume(void *context, tl_fleet *part, tl_error *error) {
    counted_consumer *consumer = context;
    consumer->count += part->sources.count;
    return consumer->consume(consumer->context, part, error);
}

bool cli_read_each(const cli_call *call, const lt_leap_table *leaps, tl_read_wants wants,
                   tl_source_consumer consume, void *context, tl_error *error) {
    const tl_archive_query query = {
        .vehicles = wants.vehicles, .from = TL_TIME_MIN, .to = TL_TIME_MAX};
    counted_consumer consumer = {consume, context, 0};
    tl_archive *archive = NULL;
    const bool done = open_if_named(call->settings, leaps, &archive, error) &&
                      (archive == NULL || read_archive(archive, call->settings, query,
                                                       count_and_consume, &consumer, error));
    tl_archive_close(archive);
    return done &&
           (!reads_operands(call) ||
            cli_read_operands(call, leaps, wants, count_and_consume, &consumer, error)) &&
           found_any(call, consumer.count, error);
}

/* The first `archived` sources had their turn when they were imported. */
static cli_exit report_sources(const tl_fleet *fleet, size_t archived) {
    cli_exit status = CLI_DONE;
    for (size_t i = 0; i < fleet->sources.count; i++) {
        const tl_source *source = &fleet->sources.items[i];
        if (source->status != TL_SOURCE_WHOLE && i < archived) {
            cli_warn("%s", source->problem);
        } else if (source->status != TL_SOURCE_WHOLE) {
            cli_error("%s", source->problem);
            status = CLI_REFUSED;
        }
    }
    return status;
}

cli_exit cli_report_sources(const tl_fleet *fleet) {
    return report_sources(fleet, 0);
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

/* A driver's whole history is loaded whatever the range, since the rules look back and ahead. */
bool cli_load_archive(cli_inputs *inputs, tl_read_wants wants, tl_error *error) {
    const tl_selection *selection = &inputs->analysis.selection;
    const tl_archive_query query = {
        .driver = wants.vehicles ? NULL : selection->driver,
        .vehicles = wants.vehicles,
        .from = selection->from - TL_WEEK,
        .to = selection->to + TL_WEEK,
    };
    return read_archive(inputs->archive, inputs->analysis.settings, query, tl_absorb_source,
                        &inputs->fleet, error);
}

static bool was_read_with(const tl_source *source, const tl_option *option) {
    const char *options = tl_source_options(source);
    const size_t length = strlen(option->name);
    for (const char *at = options; (at = strstr(at, "--")) != NULL; at += 2) {
        if (strncmp(at + 2, option->name, length) == 0 && strchr(" =", at[2 + length]) != NULL) {
            return true;
        }
    }
    return false;
}

static bool any_read_with(const tl_fleet *fleet, const tl_option *option) {
    bool found = false;
    for (size_t i = 0; !found && i < fleet->sources.count; i++) {
        found = was_read_with(&fleet->sources.items[i], option);
    }
    return found;
}

static void warn_of_idle_options(const tl_settings *settings, const tl_fleet *fleet) {
    static const char *const acting[] = {"driver",        "vehicle", "max-gap",
                                         "skip-bad-rows", "rejects", "threads"};
    for (size_t i = 0; i < tl_read_options.count; i++) {
        const tl_option *option = &tl_read_options.options[i];
        const char *value = tl_settings_given(settings, NULL, option);
        bool idle =
            value != NULL && (option->fallback == NULL || strcmp(value, option->fallback) != 0);
        for (size_t j = 0; j < TL_COUNT(acting); j++) {
            idle = idle && strcmp(option->name, acting[j]) != 0;
        }
        if (idle && !any_read_with(fleet, option)) {
            cli_warn("--%s has no effect on logs that are already in the archive", option->name);
        }
    }
}

/* --driver and --vehicle name the logs that have none. Where there are no such logs, they select.
 */
static void settle_selection(const tl_fleet *fleet, tl_selection *selection) {
    for (size_t i = 0; i < fleet->sources.count; i++) {
        if (fleet->sources.items[i].named_by_option) {
            selection->driver = NULL;
        }
    }
    if (any_read_with(fleet, tl_vehicle_option)) {
        selection->vehicle = NULL;
    }
}

static bool load(const cli_call *call, cli_needs needs, cli_inputs *inputs, size_t *archived,
                 tl_error *error) {
    const tl_settings *settings = call->settings;
    const lt_leap_table *leaps = &inputs->leaps.table;
    tl_selection *selection = &inputs->analysis.selection;
    selection->driver = tl_settings_text(settings, NULL, tl_driver_option);
    selection->vehicle = tl_settings_text(settings, NULL, tl_vehicle_option);
    if (!cli_read_range(settings, selection, error) ||
        !cli_choose_leap_table(settings, &inputs->leaps, error) ||
        !open_if_named(settings, leaps, &inputs->archive, error) ||
        (inputs->archive != NULL && !cli_load_archive(inputs, needs.wants, error))) {
        return false;
    }
    *archived = inputs->fleet.sources.count;
    if (!reads_operands(call)) {
        warn_of_idle_options(settings, &inputs->fleet);
    } else if (!cli_read_operands(call, leaps, needs.wants, tl_absorb_source, &inputs->fleet,
                                  error)) {
        return false;
    }
    /* Beside an archive, they always select. */
    if (inputs->archive == NULL) {
        settle_selection(&inputs->fleet, selection);
    }
    return found_any(call, inputs->fleet.sources.count, error);
}

static cli_exit analyse_and_use(const cli_call *call, cli_needs needs, cli_inputs *inputs,
                                cli_analysis_user use) {
    tl_error error;
    size_t archived = 0;
    if (!load(call, needs, inputs, &archived, &error)) {
        return cli_report_error(&error);
    }
    const cli_exit status = report_sources(&inputs->fleet, archived);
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
    cli_inputs_clear(&inputs);
    return status;
}

void cli_inputs_clear(cli_inputs *inputs) {
    tl_analysis_clear(&inputs->analysis);
    tl_fleet_free(&inputs->fleet);
    tl_archive_close(inputs->archive);
}
