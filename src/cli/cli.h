/* What the commands share. */
#ifndef TL_CLI_CLI_H
#define TL_CLI_CLI_H

#include <leaptime/leaptime.h>

#include "settings/settings.h"

/* A greater one stands over a lesser. */
typedef enum {
    CLI_DONE = 0,
    CLI_FOUND = 1, /* an infringement, or something altered */
    CLI_USAGE = 2,
    CLI_REFUSED = 3 /* an input was refused or an output could not be written */
} cli_exit;

typedef struct {
    const char *const *operands; /* the arguments that are not options */
    size_t operand_count;
    const tl_settings *settings; /* the flags, and the file that --config names */
} cli_call;

typedef struct {
    const char *name;
    const char *summary;     /* one line, for the list of commands */
    const char *usage;       /* what follows the name; a line for each form */
    const char *description; /* lines of at most 80 columns */
    const char *examples;    /* a command a line; a line that starts with '#' explains the next */
    const tl_option_group *const *options; /* ends with NULL */
    bool uses_own_keys;                    /* and so heeds the system's OpenSSL configuration */
    cli_exit (*run)(const cli_call *call);
} cli_command;

/* Ends with NULL. */
extern const cli_command *const cli_commands[];

/* NULL if there is none of that name. */
const cli_command *cli_find_command(const char *name);

/* --config, for the commands that take a settings file. */
extern const tl_option_group cli_config_options;

/* Messages go to standard error, with users' text made safe for a terminal. */
cli_exit cli_report_error(const tl_error *error);
cli_exit cli_usage_error(const char *format, ...) TL_PRINTF(1, 2);
void cli_error(const char *format, ...) TL_PRINTF(1, 2);
void cli_warn(const char *format, ...) TL_PRINTF(1, 2);

/* Prints one line on standard output, made safe in the same way. */
void cli_print_line(const char *format, ...) TL_PRINTF(1, 2);

static inline cli_exit cli_worse(cli_exit a, cli_exit b) {
    return a > b ? a : b;
}

/* --leap-seconds. */
extern const tl_option_group cli_leap_options;

typedef struct {
    lt_leap_table table;
    const char *origin; /* "embedded", "none" or a path */
} cli_leap_table;

/* The table that --leap-seconds names, else the newer of the embedded and the system's. */
TL_MUST_CHECK bool cli_choose_leap_table(const tl_settings *settings, cli_leap_table *chosen,
                                         tl_error *error);

#endif
