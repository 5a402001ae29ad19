#include <string.h>

#include "cli/cli.h"

#define COMMAND(name) extern const cli_command name;
#include "command_list.h"
#undef COMMAND

#define COMMAND(name) &(name),
const cli_command *const cli_commands[] = {
#include "command_list.h"
    NULL};

const cli_command *cli_find_command(const char *name) {
    const cli_command *const *command = cli_commands;
    while (*command != NULL && strcmp((*command)->name, name) != 0) {
        command++;
    }
    return *command;
}
