#include "cli/help.h"

#include <string.h>

enum {
    HELP_COLUMN = 30,
    LINE_WIDTH = 80
};

void cli_print_overview(FILE *stream) {
    fputs("Usage: tacholog COMMAND [OPTION...] [INPUT...]\n\n"
          "Turns driving logs and tachograph downloads into the minutes that the law counts,\n"
          "judges them by the drivers' hours rules, and writes reports.\n\nCommands:\n",
          stream);
    for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
        fprintf(stream, "  %-10s%s\n", (*command)->name, (*command)->summary);
    }
    fputs("\nExample:\n  tacholog report logs/ -o out/\n\n"
          "Exit status: 0 done, 1 an infringement or something altered was found, 2 wrong\n"
          "usage, 3 an input was refused or an output could not be written.\n\n"
          "'tacholog COMMAND --help' gives a command's options and examples, and\n"
          "'tacholog --version' the version.\n",
          stream);
}

static void print_lines(const char *lines, const char *first_prefix, const char *prefix) {
    for (const char *before = first_prefix; *lines != '\0'; before = prefix) {
        const size_t length = strcspn(lines, "\n");
        printf("%s%.*s\n", length > 0 ? before : "", (int)length, lines);
        lines += length + (lines[length] == '\n');
    }
}

/* Prints words from `column` on, wrapping to the help column. Returns the column reached. */
static int print_words(const char *words, int column) {
    while (*words != '\0') {
        const int length = (int)strcspn(words, " ");
        if (column > HELP_COLUMN && column + 1 + length > LINE_WIDTH) {
            putchar('\n');
            column = 0;
        }
        column +=
            printf("%*s%.*s", column < HELP_COLUMN ? HELP_COLUMN - column : 1, "", length, words);
        words += length + (words[length] == ' ');
    }
    return column;
}

static void print_option(const tl_option *option) {
    int column = option->letter != 0 ? printf("  -%c, ", option->letter) : printf("  ");
    column += printf("--%s", option->name);
    if (option->kind != TL_OPTION_FLAG) {
        column += printf(" %s", option->argument);
    }
    if (column > HELP_COLUMN - 2) {
        putchar('\n');
        column = 0;
    }
    column = print_words(option->help, column);
    if (tl_option_shows_default(option)) {
        char fallback[96];
        snprintf(fallback, sizeof fallback, "(default: %s)", option->fallback);
        print_words(fallback, column);
    }
    putchar('\n');
}

void cli_print_help(const cli_command *command) {
    char first[48];
    char later[48];
    snprintf(first, sizeof first, "Usage: tacholog %s ", command->name);
    snprintf(later, sizeof later, "   or: tacholog %s ", command->name);
    print_lines(command->usage, first, later);
    putchar('\n');
    print_lines(command->description, "", "");
    puts("\nExamples:");
    print_lines(command->examples, "  ", "  ");
    const char *title = "";
    for (const tl_option_group *const *group = command->options; *group != NULL; group++) {
        if (strcmp(title, (*group)->title) != 0) {
            title = (*group)->title;
            printf("\n%s:\n", title);
        }
        for (size_t i = 0; i < (*group)->count; i++) {
            if ((*group)->options[i].scope != TL_SCOPE_ONE_DRIVER) {
                print_option(&(*group)->options[i]);
            }
        }
    }
}
