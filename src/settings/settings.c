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

tl_setting *tl_settings_find(const tl_settings *settings, const char *driver,
                             const tl_option *option) {
    for (size_t i = 0; i < settings->values.count; i++) {
        tl_setting *setting = &settings->values.items[i];
        if (setting->option == option &&
            (setting->driver == NULL || driver == NULL ? setting->driver == driver
                                                       : strcmp(setting->driver, driver) == 0)) {
            return setting;
        }
    }
    return NULL;
}

bool tl_settings_put(tl_settings *settings, const char *driver, const tl_option *option,
                     const char *value, tl_error *error) {
    const char *accepted = tl_option_accept(option, value, error);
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
    return TL_PUSH(&settings->values, setting) || tl_out_of_memory(error);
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
