#include "evidence/stored_settings.h"

#include <string.h>

#include "activity/minutes.h"
#include "download/download.h"
#include "evidence/stored_values.h"
#include "read/read.h"
#include "rules/options.h"

static const tl_option_group *const verdict_groups[] = {&tl_rule_options, &tl_minute_options,
                                                        &tl_download_options, NULL};
static const tl_option_group *const reading_groups[] = {&tl_read_options, NULL};
static const char *const term_kinds[] = {"word", "column"};

static bool is_kept(const tl_option *option) {
    return option != NULL && option->kind != TL_OPTION_PATH && strcmp(option->name, "threads") != 0;
}

static bool put(tl_settings *settings, const char *driver, const tl_option *option,
                const char *value, tl_error *error) {
    return tl_settings_put(settings, option->scope == TL_SCOPE_ONE_DRIVER ? driver : NULL, option,
                           value, error);
}

static bool copy_options(const tl_option_group *const *groups, const tl_settings *from,
                         const char *driver, tl_settings *to, tl_error *error) {
    bool done = true;
    for (; done && *groups != NULL; groups++) {
        for (size_t i = 0; done && i < (*groups)->count; i++) {
            const tl_option *option = &(*groups)->options[i];
            const char *value = tl_settings_text(from, driver, option);
            done = !is_kept(option) || value == NULL || put(to, driver, option, value, error);
        }
    }
    return done;
}

bool tl_verdict_settings_copy(const tl_settings *from, const char *driver, tl_settings *to,
                              tl_error *error) {
    return copy_options(verdict_groups, from, driver, to, error);
}

bool tl_reading_settings_copy(const tl_settings *from, const char *driver, tl_settings *to,
                              tl_error *error) {
    bool done = copy_options(reading_groups, from, NULL, to, error) &&
                (driver == NULL || tl_settings_put(to, NULL, tl_driver_option, driver, error));
    for (size_t i = 0; done && i < from->terms.count; i++) {
        done = tl_settings_add_term(to, from->terms.items[i], error);
    }
    return done;
}

json_t *tl_stored_options(const tl_settings *settings) {
    json_t *options = json_object();
    for (size_t i = 0; i < settings->values.count; i++) {
        const tl_setting *setting = &settings->values.items[i];
        options = tl_json_set(options, setting->option->name, tl_json_text(setting->value));
    }
    return options;
}

json_t *tl_stored_terms(const tl_settings *settings) {
    json_t *terms = json_array();
    for (size_t i = 0; i < settings->terms.count; i++) {
        const tl_term *term = &settings->terms.items[i];
        terms = tl_json_append(terms, json_pack("{ss so so}", "kind", term_kinds[term->kind],
                                                "text", tl_json_text(term->text), "meaning",
                                                tl_json_text(term->meaning)));
    }
    return terms;
}

static bool parse_options(const tl_option_group *const *groups, json_t *options, const char *driver,
                          tl_settings *settings, tl_error *error) {
    if (!json_is_object(options)) {
        return tl_fail(error, TL_ERROR_INPUT, "the settings are missing");
    }
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach(options, name, value) {
        const tl_option *option = tl_option_find(groups, name);
        if (!is_kept(option) || !json_is_string(value)) {
            return tl_fail(error, TL_ERROR_INPUT,
                           "'%s' is not a setting that this version takes from a bundle", name);
        }
        if (!put(settings, driver, option, json_string_value(value), error)) {
            return false;
        }
    }
    return true;
}

bool tl_verdict_settings_parse(json_t *options, const char *driver, tl_settings *settings,
                               tl_error *error) {
    return parse_options(verdict_groups, options, driver, settings, error);
}

bool tl_reading_settings_parse(json_t *options, json_t *terms, tl_settings *settings,
                               tl_error *error) {
    bool done = parse_options(reading_groups, options, NULL, settings, error);
    for (size_t i = 0; done && i < json_array_size(terms); i++) {
        json_t *entry = json_array_get(terms, i);
        tl_term term = {0};
        int kind = 0;
        if (!tl_member_word(entry, "kind", term_kinds, TL_COUNT(term_kinds), &kind) ||
            !tl_member_text(entry, "text", &term.text) ||
            !tl_member_text(entry, "meaning", &term.meaning)) {
            return tl_fail(error, TL_ERROR_INPUT, "a term is malformed");
        }
        term.kind = (tl_term_kind)kind;
        done = tl_settings_add_term(settings, term, error);
    }
    return done;
}
