#include "analysis/reading_options.h"

#include <string.h>

const char *tl_source_options(const tl_source *source) {
    for (size_t i = 0; i < source->facts.count; i++) {
        if (strcmp(source->facts.items[i].name, TL_FACT_OPTIONS) == 0) {
            return source->facts.items[i].value;
        }
    }
    return "";
}

static bool was_read_with(const tl_source *source, const tl_option *option) {
    const char *options = tl_source_options(source);
    const size_t length = strlen(option->name);
    for (const char *at = options; (at = strstr(at, "--")) != NULL; at += 2) {
        if (strncmp(at + 2, option->name, length) == 0 && strchr(" =", at[2 + length]) != NULL) {
            return true;
        }
    }
    return false;
}

static bool any_read_with(const tl_fleet *fleet, const tl_option *option) {
    bool found = false;
    for (size_t i = 0; !found && i < fleet->sources.count; i++) {
        found = was_read_with(&fleet->sources.items[i], option);
    }
    return found;
}

void tl_selection_drop_naming(tl_selection *selection, const tl_fleet *fleet) {
    for (size_t i = 0; i < fleet->sources.count; i++) {
        if (fleet->sources.items[i].named_by_option) {
            selection->driver = NULL;
        }
    }
    if (any_read_with(fleet, tl_vehicle_option)) {
        selection->vehicle = NULL;
    }
}

bool tl_option_comes_too_late(const tl_settings *settings, const tl_option *option,
                              const tl_fleet *fleet) {
    static const char *const never_late[] = {"driver",        "vehicle", "max-gap",
                                             "skip-bad-rows", "rejects", "threads"};
    for (size_t i = 0; i < TL_COUNT(never_late); i++) {
        if (strcmp(option->name, never_late[i]) == 0) {
            return false;
        }
    }
    const char *value = tl_settings_given(settings, NULL, option);
    return value != NULL && (option->fallback == NULL || strcmp(value, option->fallback) != 0) &&
           !any_read_with(fleet, option);
}
