#include <errno.h>
#include <openssl/crypto.h>
#include <signal.h>
#include <string.h>

#include "cli/arguments.h"
#include "cli/help.h"

static cli_exit run_command(const cli_command *command, char *const *words) {
    cli_arguments arguments = {0};
    tl_error error;
    cli_exit status = CLI_DONE;
    if (!cli_parse_arguments(command, words, &arguments, &error)) {
        status = cli_report_error(&error);
    } else if (arguments.wants_help) {
        cli_print_help(command);
    } else {
        if (!command->uses_own_keys) {
            /* No configuration has a say in how downloads are verified, and it is slow to load. */
            OPENSSL_init_crypto(OPENSSL_INIT_NO_LOAD_CONFIG, NULL);
        }
        status = command->run(
            &(cli_call){arguments.operands.items, arguments.operands.count, &arguments.settings});
    }
    cli_arguments_free(&arguments);
    return status;
}

static cli_exit dispatch(char *const *words) {
    const char *name = words[0];
    if (name == NULL) {
        cli_print_overview(stderr);
        return CLI_USAGE;
    }
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0) {
        cli_print_overview(stdout);
        return CLI_DONE;
    }
    if (strcmp(name, "--version") == 0) {
        puts("tacholog " TL_VERSION);
        return CLI_DONE;
    }
    const cli_command *command = cli_find_command(name);
    return command != NULL ? run_command(command, words + 1)
                           : cli_usage_error("there is no command '%s'; see tacholog --help", name);
}

int main(int argc, char **argv) {
    /* A limit on file size then fails the write, which is reported and cleaned up after. */
    signal(SIGXFSZ, SIG_IGN);
    const cli_exit status = dispatch(argv + (argc > 0));
    if ((fflush(stdout) != 0 || ferror(stdout)) && status != CLI_REFUSED) {
        cli_error("cannot write the results: %s", strerror(errno));
        return CLI_REFUSED;
    }
    return (int)status;
}
