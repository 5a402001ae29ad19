#ifndef TL_CLI_ARGUMENTS_H
#define TL_CLI_ARGUMENTS_H

#include "cli/cli.h"

typedef struct {
    tl_settings settings;
    TL_ARRAY(const char *) operands;
    bool wants_help;
} cli_arguments;

/* Reads the words that follow the command's name (ending with NULL), and the settings file. */
TL_MUST_CHECK bool cli_parse_arguments(const cli_command *command, char *const *words,
                                       cli_arguments *arguments, tl_error *error);
void cli_arguments_free(cli_arguments *arguments);

#endif
