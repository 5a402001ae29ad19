#include "cli/importing.h"

static const tl_option undo_purge_option = {.name = "undo-purge",
                                            .kind = TL_OPTION_FLAG,
                                            .scope = TL_SCOPE_COMMAND_LINE,
                                            .help = "take in files again that were purged"};

static cli_exit run(const cli_call *call) {
    if (call->operand_count == 0) {
        return cli_usage_error("name the files or folders to import");
    }
    tl_error error;
    cli_leap_table leaps;
    tl_intake intake = {.undo_purge = tl_settings_flag(call->settings, NULL, &undo_purge_option)};
    if (!cli_choose_leap_table(call->settings, &leaps, &error) ||
        (intake.archive = cli_open_archive(call->settings, &leaps.table, true, &error)) == NULL) {
        return cli_report_error(&error);
    }
    const tl_table_style style = tl_table_style_from(call->settings);
    if (style.format != TL_FORMAT_TABLE) {
        intake.table = tl_open_intake_table(stdout, style);
    }
    cli_exit status = CLI_DONE;
    if (!cli_import_operands(call, &leaps.table, &intake, &error)) {
        status = cli_report_error(&error);
    } else if (tl_intake_has_faults(&intake)) {
        status = CLI_REFUSED;
    }
    if (style.format == TL_FORMAT_TABLE) {
        tl_text line = {0};
        tl_describe_intake(&intake, &line);
        cli_print_line("%s", tl_text_string(&line));
        tl_text_free(&line);
    } else if (!tl_table_close(intake.table, &error)) {
        status = cli_report_error(&error);
    }
    tl_fleet_free(&intake.refusals);
    tl_archive_close(intake.archive);
    return status;
}

static const tl_option_group own_options = {"Import", &undo_purge_option, 1};
static const tl_option_group *const options[] = {&own_options, &tl_format_options, &tl_csv_options,
                                                 CLI_IMPORT_OPTIONS, NULL};

const cli_command cli_import_command = {
    .name = "import",
    .summary = "keep logs and downloads in an archive",
    .usage = "--db FILE INPUT... [OPTION...]",
    .description =
        "Adds each file to the archive, which is made if it is missing. Files may come in\n"
        "any order, overlap, and come twice. Each is stored wholly or not at all, so\n"
        "after any failure run it again. Other commands then take --db FILE for input.",
    .examples = "tacholog import --db fleet.db inbox/\n"
                "tacholog check --db fleet.db --from 2025-03-01",
    .options = options,
    .run = run,
};
