#include <string.h>

#include "packaging/describe.h"

/* Each line begins with \&, so that none is taken for a request. */
static void print_lines(const char *text, const char *prefix) {
    for (bool at_start = true; *text != '\0'; at_start = *text++ == '\n') {
        if (at_start) {
            printf("\\&%s", prefix);
        }
        if (*text == '\\') {
            fputs("\\e", stdout);
        } else if (*text == '\'') {
            fputs("\\(aq", stdout);
        } else if (*text == '-') {
            fputs("\\-", stdout);
        } else if (*text == '|') {
            fputs("|\\:", stdout);
        } else {
            putchar(*text);
        }
    }
}

static void print_option(const tl_option *option) {
    fputs(".TP\n\\fB", stdout);
    if (option->letter != 0) {
        printf("\\-%c, ", option->letter);
    }
    print_lines(option->name, option->scope == TL_SCOPE_ONE_DRIVER ? "" : "\\-\\-");
    if (option->kind != TL_OPTION_FLAG) {
        print_lines(option->argument, " \\fI");
    }
    puts("\\fR");
    print_lines(option->help, "");
    if (tl_option_shows_default(option)) {
        print_lines(option->fallback, " (default: ");
        putchar(')');
    }
    puts(option->scope == TL_SCOPE_ONE_DRIVER ? "; only as a key in [driver ID]" : "");
}

static bool has_group(const cli_command *command, const tl_option_group *wanted) {
    const tl_option_group *const *group = command->options;
    while (*group != NULL && *group != wanted) {
        group++;
    }
    return *group != NULL;
}

static size_t count_users(const tl_option_group *group, const cli_command *const *from) {
    size_t count = 0;
    for (; *from != NULL; from++) {
        count += has_group(*from, group);
    }
    return count;
}

static void print_group(const tl_option_group *group) {
    for (size_t i = 0; i < group->count; i++) {
        print_option(&group->options[i]);
    }
}

static void print_command(const cli_command *command) {
    char prefix[48];
    snprintf(prefix, sizeof prefix, "\\fBtacholog %s\\fR ", command->name);
    printf(".SS %s\n.nf\n", command->name);
    print_lines(command->usage, prefix);
    puts("\n.PP");
    print_lines(command->description, "");
    puts("\n.PP\n.RS 2");
    print_lines(command->examples, "");
    puts("\n.RE\n.fi");
    for (const tl_option_group *const *group = command->options; *group != NULL; group++) {
        if (count_users(*group, cli_commands) == 1) {
            print_group(*group);
        }
    }
}

static void print_shared_group(const tl_option_group *group) {
    printf(".SS %s\nFor", group->title);
    const char *before = "";
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        if (has_group(*command, group)) {
            printf("%s \\fB%s\\fR", before, (*command)->name);
            before = ",";
        }
    }
    puts(".");
    print_group(group);
}

void describe_for_manual(void) {
    puts(".SH COMMANDS");
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        print_command(*command);
    }
    puts(".SH OPTIONS\nThese serve several commands.");
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        for (const tl_option_group *const *group = (*command)->options; *group != NULL; group++) {
            const size_t users = count_users(*group, cli_commands);
            const bool first_use = count_users(*group, command) == users;
            if (users > 1 && first_use) {
                print_shared_group(*group);
            }
        }
    }
}
