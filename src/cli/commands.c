#include <string.h>

#include "cli/cli.h"

/* Each is defined in cmd_NAME.c. */
extern const cli_command cli_report_command, cli_check_command, cli_status_command,
    cli_minutes_command, cli_inspect_command, cli_import_command, cli_nightly_command,
    cli_archive_command, cli_explain_command, cli_evidence_command, cli_verify_command,
    cli_audit_command, cli_time_command, cli_simulate_command;

const cli_command *const cli_commands[] = {
    &cli_report_command,   &cli_check_command,    &cli_status_command,
    &cli_minutes_command,  &cli_inspect_command,  &cli_import_command,
    &cli_nightly_command,  &cli_archive_command,  &cli_explain_command,
    &cli_evidence_command, &cli_verify_command,   &cli_audit_command,
    &cli_time_command,     &cli_simulate_command, NULL};

const cli_command *cli_find_command(const char *name) {
    const cli_command *const *command = cli_commands;
    while (*command != NULL && strcmp((*command)->name, name) != 0) {
        command++;
    }
    return *command;
}
