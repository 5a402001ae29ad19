#include <errno.h>
#include <string.h>
#include <time.h>

#include "analysis/sensitivity.h"
#include "archive/changes_table.h"
#include "archive/night.h"
#include "cli/importing.h"

enum {
    LAST_DAYS,
    QUIET
};

static const tl_option table[] = {
    [LAST_DAYS] = {.name = "last-days",
                   .kind = TL_OPTION_INTEGER,
                   .argument = "N",
                   .min = 1,
                   .max = 36600,
                   .help = "the report shows today and the N days before; all are still judged"},
    [QUIET] = {.name = "quiet",
               .kind = TL_OPTION_FLAG,
               .help = "print no summary when no finding has changed and no file is at fault"},
};

/* It writes nothing, so a wrong call leaves no archive behind. */
static bool begin(const cli_call *call, cli_leap_table *leaps, tl_night *night, tl_error *error) {
    tl_night_request request = {
        .settings = call->settings,
        .leaps = &leaps->table,
        .selection = TL_SELECT_ALL,
        .last_days = tl_settings_integer(call->settings, NULL, &table[LAST_DAYS]),
        .now = time(NULL),
    };
    bool done = cli_read_range(call->settings, &request.selection, error) &&
                cli_choose_leap_table(call->settings, leaps, error) &&
                tl_night_begin(night, &request, error);
    for (size_t i = 0; done && i < call->operand_count; i++) {
        done = tl_night_check_input(night, call->operands[i], error);
    }
    return done;
}

static cli_exit status_of(const tl_night *night) {
    if (tl_intake_has_faults(&night->intake)) {
        return CLI_REFUSED;
    }
    return tl_night_raises_alarm(night) ? CLI_FOUND : CLI_DONE;
}

static bool print_summary(const tl_night *night, tl_error *error) {
    const bool has_news = night->changes.list.count > 0 || status_of(night) != CLI_DONE;
    tl_text summary = {0};
    if (has_news || !tl_settings_flag(&night->settings, NULL, &table[QUIET])) {
        tl_describe_night(night, &summary);
    }
    fputs(tl_text_string(&summary), stdout);
    const bool whole = !summary.failed;
    tl_text_free(&summary);
    return whole || tl_out_of_memory(error);
}

static bool tell(const tl_night *night, tl_error *error) {
    const tl_table_style style = tl_table_style_from(&night->settings);
    if (night->report.set_aside > 0) {
        cli_warn("files of yours in %s were in the report's way, and now end in .kept-N",
                 night->folder);
    }
    const bool printed = style.format == TL_FORMAT_TABLE
                             ? print_summary(night, error)
                             : tl_write_changes(stdout, style, &night->changes, error);
    return printed &&
           ((fflush(stdout) == 0 && !ferror(stdout)) ||
            tl_fail(error, TL_ERROR_OUTPUT, "cannot write the summary: %s", strerror(errno)));
}

static cli_exit run(const cli_call *call) {
    if (call->operand_count == 0 || tl_report_folder(call->settings) == NULL) {
        return cli_usage_error("name the files or folders to import, and the report's with -o DIR");
    }
    tl_night night = {0};
    cli_leap_table leaps;
    tl_error error;
    tl_archive *archive = begin(call, &leaps, &night, &error)
                              ? cli_open_archive(call->settings, &leaps.table, true, &error)
                              : NULL;
    night.intake.archive = archive;
    const bool done = archive != NULL &&
                      cli_import_operands(call, &leaps.table, &night.intake, &error) &&
                      tl_night_report(&night, &error) && tell(&night, &error) &&
                      tl_archive_remember(archive, &night.changes, &error);
    const cli_exit status = done ? status_of(&night) : cli_report_error(&error);
    tl_night_free(&night);
    tl_archive_close(archive);
    return status;
}

static const tl_option_group own_options = {"The night", table, TL_COUNT(table)};
static const tl_option_group *const options[] = {&own_options,       &tl_report_options,
                                                 &tl_format_options, &tl_csv_options,
                                                 &cli_range_options, &tl_rule_options,
                                                 &tl_minute_options, &tl_sensitivity_options,
                                                 CLI_IMPORT_OPTIONS, NULL};

const cli_command cli_nightly_command = {
    .name = "nightly",
    .summary = "import, write the report, and tell what has changed",
    .usage = "--db FILE INPUT... -o DIR [OPTION...]",
    .description =
        "Imports the inputs, writes the report of the whole archive as of now, and prints\n"
        "the findings that are new, changed or gone since the last run. Exit 1 means a\n"
        "new infringement or an altered download; 3, that a file or a step failed.",
    .examples = "tacholog nightly --db fleet.db inbox/ -o report/ --last-days 56",
    .options = options,
    .run = run,
};
