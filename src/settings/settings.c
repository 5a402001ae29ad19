#include "settings/settings.h"

#include <string.h>

const tl_option tl_name_option = {.name = "name",
                                  .argument = "TEXT",
                                  .scope = TL_SCOPE_ONE_DRIVER,
                                  .help = "the driver's name, as reports show it"};

void tl_settings_clear(tl_settings *settings) {
    TL_ARRAY_FREE(&settings->values);
    TL_ARRAY_FREE(&settings->terms);
    tl_names_free(&settings->names);
}

const tl_option *tl_setting_named(const tl_option_group *const *groups, const char *key,
                                  tl_error *error) {
    const tl_option *option =
        strcmp(key, tl_name_option.name) == 0 ? &tl_name_option : tl_option_find(groups, key);
    if (option == NULL) {
        tl_error_set(error, TL_ERROR_USAGE,
                     "there is no setting '%s'; keys are named like the options in --help", key);
    }
    return option;
}

static int compare(const tl_setting *setting, const char *driver, const tl_option *option) {
    int order = setting->driver != NULL && driver != NULL
                    ? strcmp(setting->driver, driver)
                    : tl_order(setting->driver != NULL, driver != NULL);
    order = order != 0 ? order : strcmp(setting->option->name, option->name);
    /* Two commands may each have an option of one name. */
    return order != 0 ? order : tl_order((intptr_t)setting->option, (intptr_t)option);
}

/* Where the setting is, or would go. */
static size_t place_of(const tl_settings *settings, const char *driver, const tl_option *option) {
    size_t low = 0;
    for (size_t high = settings->values.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (compare(&settings->values.items[middle], driver, option) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

tl_setting *tl_settings_find(const tl_settings *settings, const char *driver,
                             const tl_option *option) {
    const size_t place = place_of(settings, driver, option);
    return place < settings->values.count &&
                   compare(&settings->values.items[place], driver, option) == 0
               ? &settings->values.items[place]
               : NULL;
}

static bool check_scope(const tl_option *option, const char *driver, tl_error *error) {
    if (driver == NULL) {
        return option->scope != TL_SCOPE_ONE_DRIVER ||
               tl_fail(error, TL_ERROR_USAGE, "%s can only be set in a [driver ID] section",
                       option->name);
    }
    return option->scope == TL_SCOPE_ANY_DRIVER || option->scope == TL_SCOPE_ONE_DRIVER ||
           tl_fail(error, TL_ERROR_USAGE, "%s can only be set in [fleet]", option->name);
}

bool tl_settings_put(tl_settings *settings, const char *driver, const tl_option *option,
                     const char *value, tl_error *error) {
    const char *accepted =
        check_scope(option, driver, error) ? tl_option_accept(option, value, error) : NULL;
    if (accepted == NULL) {
        return false;
    }
    const tl_setting setting = {
        .option = option,
        .driver = driver == NULL ? NULL : tl_names_add(&settings->names, driver),
        .value = tl_names_add(&settings->names, accepted),
    };
    if (setting.value == NULL || (driver != NULL && setting.driver == NULL)) {
        return tl_out_of_memory(error);
    }
    tl_setting *earlier = tl_settings_find(settings, driver, option);
    if (earlier != NULL) {
        *earlier = setting;
        return true;
    }
    const size_t place = place_of(settings, driver, option);
    if (!TL_RESERVE(&settings->values, 1)) {
        return tl_out_of_memory(error);
    }
    tl_setting *slot = &settings->values.items[place];
    memmove(slot + 1, slot, (settings->values.count++ - place) * sizeof *slot);
    *slot = setting;
    return true;
}

bool tl_settings_add_term(tl_settings *settings, tl_term term, tl_error *error) {
    term.text = tl_names_add(&settings->names, term.text);
    term.meaning = tl_names_add(&settings->names, term.meaning);
    return (term.text != NULL && term.meaning != NULL && TL_PUSH(&settings->terms, term)) ||
           tl_out_of_memory(error);
}

bool tl_settings_add_missing(tl_settings *settings, const tl_settings *more, tl_error *error) {
    bool done = true;
    for (size_t i = 0; done && i < more->values.count; i++) {
        const tl_setting *setting = &more->values.items[i];
        done = tl_settings_find(settings, setting->driver, setting->option) != NULL ||
               tl_settings_put(settings, setting->driver, setting->option, setting->value, error);
    }
    for (size_t i = 0; done && i < more->terms.count; i++) {
        done = tl_settings_add_term(settings, more->terms.items[i], error);
    }
    return done;
}

const char *tl_settings_given(const tl_settings *settings, const char *driver,
                              const tl_option *option) {
    const bool may_differ =
        option->scope == TL_SCOPE_ANY_DRIVER || option->scope == TL_SCOPE_ONE_DRIVER;
    const tl_setting *setting =
        driver != NULL && may_differ ? tl_settings_find(settings, driver, option) : NULL;
    if (setting == NULL) {
        setting = tl_settings_find(settings, NULL, option);
    }
    return setting == NULL ? NULL : setting->value;
}

const char *tl_settings_text(const tl_settings *settings, const char *driver,
                             const tl_option *option) {
    const char *given = tl_settings_given(settings, driver, option);
    return given != NULL ? given : option->fallback;
}

int tl_settings_choice(const tl_settings *settings, const char *driver, const tl_option *option) {
    const char *value = tl_settings_text(settings, driver, option);
    return value == NULL ? -1 : tl_option_choice(option, value);
}

int64_t tl_settings_integer(const tl_settings *settings, const char *driver,
                            const tl_option *option) {
    const char *value = tl_settings_text(settings, driver, option);
    return value == NULL ? 0 : strtoll(value, NULL, 10);
}

bool tl_settings_flag(const tl_settings *settings, const char *driver, const tl_option *option) {
    const char *value = tl_settings_text(settings, driver, option);
    return value != NULL && strcmp(value, "on") == 0;
}
