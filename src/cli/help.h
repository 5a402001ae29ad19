#ifndef TL_CLI_HELP_H
#define TL_CLI_HELP_H

#include <stdio.h>

#include "cli/cli.h"

void cli_print_overview(FILE *stream);
void cli_print_help(const cli_command *command);

#endif
