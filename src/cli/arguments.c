/* getopt_long is not used: it takes -1 for an option, and accepts abbreviations that a new option
 * would break. */
#include "cli/arguments.h"

#include <ctype.h>
#include <string.h>

static const tl_option config_option = {.name = "config",
                                        .kind = TL_OPTION_PATH,
                                        .argument = "FILE",
                                        .scope = TL_SCOPE_COMMAND_LINE,
                                        .help = "an INI file of settings; flags stand over it"};

const tl_option_group cli_config_options = {"Settings", &config_option, 1};

static const tl_option *find_letter(const cli_command *command, char letter) {
    for (const tl_option_group *const *group = command->options; *group != NULL; group++) {
        for (size_t i = 0; i < (*group)->count; i++) {
            if ((*group)->options[i].letter == letter) {
                return &(*group)->options[i];
            }
        }
    }
    return NULL;
}

/* `value` gets what is joined to the option, as in --name=value or -ovalue, or NULL. */
static const tl_option *find_option(const cli_command *command, const char *word,
                                    const char **value) {
    if (word[1] != '-') {
        *value = word[2] != '\0' ? word + 2 : NULL;
        return find_letter(command, word[1]);
    }
    const size_t length = strcspn(word, "=");
    *value = word[length] == '=' ? word + length + 1 : NULL;
    char name[64] = "";
    if (length - 2 < sizeof name) {
        memcpy(name, word + 2, length - 2);
    }
    const tl_option *option = tl_option_find(command->options, name);
    return option != NULL && option->scope != TL_SCOPE_ONE_DRIVER ? option : NULL;
}

/* Moves *words on if the value is the next word. */
static bool take_option(const cli_command *command, char *const **words, tl_settings *settings,
                        tl_error *error) {
    const char *word = **words;
    const char *value = NULL;
    const tl_option *option = find_option(command, word, &value);
    if (option == NULL) {
        return tl_fail(error, TL_ERROR_USAGE, "%s has no option %.*s; see tacholog %s --help",
                       command->name, (int)strcspn(word, "="), word, command->name);
    }
    if (value == NULL && option->kind == TL_OPTION_FLAG) {
        value = "on";
    } else if (value == NULL) {
        value = *++*words;
        if (value == NULL) {
            return tl_fail(error, TL_ERROR_USAGE, "%s needs a value: %s", word, option->argument);
        }
    }
    return tl_settings_put(settings, NULL, option, value, error) ||
           tl_fail(error, error->kind, "--%s", error->message);
}

/* One file serves all commands, so it may hold the options of any. */
static bool read_settings_file(const cli_command *running, const char *path, tl_settings *settings,
                               tl_error *error) {
    TL_ARRAY(const tl_option_group *) groups = {0};
    bool done = true;
    const cli_command *const *others = cli_commands;
    for (const cli_command *command = running; command != NULL; command = *others++) {
        for (const tl_option_group *const *group = command->options; *group != NULL; group++) {
            done = done && TL_PUSH(&groups, *group);
        }
    }
    tl_names warnings = {0};
    done = ((done && TL_PUSH(&groups, NULL)) || tl_out_of_memory(error)) &&
           tl_settings_read_file(settings, path, groups.items, &warnings, error);
    for (size_t i = 0; i < warnings.strings.count; i++) {
        cli_warn("%s", warnings.strings.items[i]);
    }
    tl_names_free(&warnings);
    TL_ARRAY_FREE(&groups);
    return done;
}

static bool is_option(const char *word) {
    return word[0] == '-' && (word[1] == '-' || islower((unsigned char)word[1]));
}

bool cli_parse_arguments(const cli_command *command, char *const *words, cli_arguments *arguments,
                         tl_error *error) {
    bool options_ended = false;
    for (; *words != NULL; words++) {
        if (options_ended || !is_option(*words)) {
            if (!TL_PUSH(&arguments->operands, *words)) {
                return tl_out_of_memory(error);
            }
        } else if (strcmp(*words, "--") == 0) {
            options_ended = true;
        } else if (strcmp(*words, "--help") == 0 || strcmp(*words, "-h") == 0) {
            arguments->wants_help = true;
            return true;
        } else if (!take_option(command, &words, &arguments->settings, error)) {
            return false;
        }
    }
    const char *path = tl_settings_text(&arguments->settings, NULL, &config_option);
    return path == NULL || read_settings_file(command, path, &arguments->settings, error);
}

void cli_arguments_free(cli_arguments *arguments) {
    tl_settings_clear(&arguments->settings);
    TL_ARRAY_FREE(&arguments->operands);
}
