#include "cli/cli.h"

#define COMMAND(name) extern const cli_command name;
#include "command_list.h"
#undef COMMAND

#define COMMAND(name) &(name),
const cli_command *const cli_commands[] = {
#include "command_list.h"
    NULL};
