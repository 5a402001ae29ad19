#include "cli/sources.h"

#include <unistd.h>

#include "cli/progress.h"

enum {
    MOST_NOTICES_PRINTED = 40
};

static const tl_option source_option = {
    .name = "source",
    .argument = "NUMBER|FIRST-LAST|PATH",
    .scope = TL_SCOPE_COMMAND_LINE,
    .help = "use only these of the archive's files, as if the others had not been imported"};

const tl_option_group cli_source_options = {"Part of an archive", &source_option, 1};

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

/* Counts the sources on their way to the consumer. */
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

static bool read_archive(const tl_settings *settings, cli_sources *sources,
                         counted_consumer *consumer, tl_error *error) {
    const char *name = tl_settings_text(settings, NULL, &source_option);
    if (cli_archive_path(settings) == NULL) {
        return name == NULL || tl_fail(error, TL_ERROR_USAGE, "--source needs --db");
    }
    tl_archive_query query = tl_archive_query_for(&sources->selection, sources->wants);
    query.sources = (tl_source_choice){&name, name != NULL};
    sources->archive = cli_open_archive(settings, sources->leaps, false, error);
    return sources->archive != NULL &&
           tl_archive_each(sources->archive, &query, count_and_consume, consumer, error);
}

/* Silence about no data must not pass for a clean result. */
static bool fail_for_no_source(const cli_call *call, tl_error *error) {
    return call->operand_count > 0
               ? tl_fail(error, TL_ERROR_INPUT, "there is no log or download in %s",
                         call->operands[0])
               : tl_fail(error, TL_ERROR_INPUT,
                         "the archive %s has no such source in use; see tacholog archive list",
                         cli_archive_path(call->settings));
}

bool cli_read_sources(const cli_call *call, cli_sources *sources, tl_source_consumer consume,
                      void *context, tl_error *error) {
    counted_consumer consumer = {consume, context, 0};
    if (!read_archive(call->settings, sources, &consumer, error)) {
        return false;
    }
    const bool archive_alone = sources->archive != NULL && call->operand_count == 0;
    return (archive_alone || cli_read_operands(call, sources->leaps, sources->wants,
                                               count_and_consume, &consumer, error)) &&
           (consumer.count > 0 || fail_for_no_source(call, error));
}

bool cli_read_each(const cli_call *call, const lt_leap_table *leaps, tl_read_wants wants,
                   tl_source_consumer consume, void *context, tl_error *error) {
    cli_sources sources = {.leaps = leaps, .wants = wants, .selection = TL_SELECT_ALL};
    const bool done = cli_read_sources(call, &sources, consume, context, error);
    tl_archive_close(sources.archive);
    return done;
}

static cli_exit report_sources(const tl_fleet *fleet, bool archived_only_warn) {
    cli_exit status = CLI_DONE;
    for (size_t i = 0; i < fleet->sources.count; i++) {
        const tl_source *source = &fleet->sources.items[i];
        if (source->status != TL_SOURCE_WHOLE && source->archived && archived_only_warn) {
            cli_warn("%s", source->problem);
        } else if (source->status != TL_SOURCE_WHOLE) {
            cli_error("%s", source->problem);
            status = CLI_REFUSED;
        }
    }
    return status;
}

cli_exit cli_report_sources(const tl_fleet *fleet) {
    return report_sources(fleet, false);
}

cli_exit cli_report_new_sources(const tl_fleet *fleet) {
    return report_sources(fleet, true);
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
