#include "settings/option.h"

#include <glib.h>
#include <inttypes.h>
#include <string.h>

#include "base/array.h"

const tl_option *tl_option_find(const tl_option_group *const *groups, const char *name) {
    for (; *groups != NULL; groups++) {
        for (size_t i = 0; i < (*groups)->count; i++) {
            if (strcmp((*groups)->options[i].name, name) == 0) {
                return &(*groups)->options[i];
            }
        }
    }
    return NULL;
}

int tl_option_choice(const tl_option *option, const char *value) {
    const char *word = option->argument;
    for (int position = 0;; position++) {
        const size_t length = strcspn(word, "|");
        if (strlen(value) == length && strncmp(word, value, length) == 0) {
            return position;
        }
        if (word[length] == '\0') {
            return -1;
        }
        word += length + 1;
    }
}

static const char *flag_value(const char *value) {
    static const char *const words[] = {"off", "on", "no", "yes", "false", "true", "0", "1"};
    for (size_t i = 0; i < TL_COUNT(words); i++) {
        if (g_ascii_strcasecmp(words[i], value) == 0) {
            return words[i % 2];
        }
    }
    return NULL;
}

static bool fits_kind(const tl_option *option, const char *value, tl_error *error) {
    switch (option->kind) {
    case TL_OPTION_FLAG:
        return flag_value(value) != NULL ||
               tl_fail(error, TL_ERROR_USAGE, "'%s' is neither on nor off", value);
    case TL_OPTION_CHOICE:
        return tl_option_choice(option, value) >= 0 ||
               tl_fail(error, TL_ERROR_USAGE, "'%s' is not one of %s", value, option->argument);
    case TL_OPTION_INTEGER:
        return g_ascii_string_to_signed(value, 10, option->min, option->max, NULL, NULL) ||
               tl_fail(error, TL_ERROR_USAGE,
                       "'%s' is not a whole number from %" PRId64 " to %" PRId64, value,
                       option->min, option->max);
    default:
        return value[0] != '\0' || tl_fail(error, TL_ERROR_USAGE, "the value is empty");
    }
}

const char *tl_option_accept(const tl_option *option, const char *value, tl_error *error) {
    if (!fits_kind(option, value, error) ||
        (option->check != NULL && !option->check(value, error))) {
        tl_error_set(error, TL_ERROR_USAGE, "%s: %s", option->name, error->message);
        return NULL;
    }
    return option->kind == TL_OPTION_FLAG ? flag_value(value) : value;
}

bool tl_option_shows_default(const tl_option *option) {
    return option->fallback != NULL &&
           (option->kind != TL_OPTION_FLAG || strcmp(option->fallback, "on") == 0);
}
