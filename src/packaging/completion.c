#include "packaging/describe.h"

static void print_word(const tl_option *option) {
    printf(" --%s", option->name);
    if (option->kind == TL_OPTION_CHOICE) {
        printf("=%s", option->argument);
    } else if (option->kind != TL_OPTION_FLAG) {
        fputs(option->kind == TL_OPTION_PATH ? "=/" : "=", stdout);
    }
}

void describe_for_bash(void) {
    fputs("_tacholog_options() {\n    case $1 in\n    '') echo '--help --version", stdout);
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        printf(" %s", (*command)->name);
    }
    puts("' ;;");
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        printf("    %s) echo '--help", (*command)->name);
        for (const tl_option_group *const *group = (*command)->options; *group != NULL; group++) {
            for (size_t i = 0; i < (*group)->count; i++) {
                if ((*group)->options[i].scope != TL_SCOPE_ONE_DRIVER) {
                    print_word(&(*group)->options[i]);
                }
            }
        }
        puts("' ;;");
    }
    puts("    esac\n}");
}
