/* The values given to options, for the fleet and for single drivers. A zeroed one has none. */
#ifndef TL_SETTINGS_SETTINGS_H
#define TL_SETTINGS_SETTINGS_H

#include "base/names.h"
#include "base/text.h"
#include "settings/option.h"

typedef struct {
    const tl_option *option;
    const char *driver; /* NULL for the fleet */
    const char *value;
} tl_setting;

typedef enum {
    TL_TERM_WORD,  /* a line of [words]: the user's word = the activity it means */
    TL_TERM_COLUMN /* a line of [columns]: the user's header = the column it is */
} tl_term_kind;

typedef struct {
    tl_term_kind kind;
    const char *text;
    const char *meaning; /* checked by the reader */
} tl_term;

typedef struct tl_settings {
    TL_ARRAY(tl_setting) values; /* the fleet's first, then by driver; each by name */
    TL_ARRAY(tl_term) terms;
    tl_names names;
} tl_settings;

/* A driver's name, which every settings file may give. */
extern const tl_option tl_name_option;

void tl_settings_clear(tl_settings *settings);

/* The option of `groups` (ending with NULL) or tl_name_option; else NULL with a usage error. */
TL_MUST_CHECK const tl_option *tl_setting_named(const tl_option_group *const *groups,
                                                const char *key, tl_error *error);

/* Checks and copies `value`. It replaces an earlier one for the same option and driver. */
TL_MUST_CHECK bool tl_settings_put(tl_settings *settings, const char *driver,
                                   const tl_option *option, const char *value, tl_error *error);

/* Copies the term's strings. */
TL_MUST_CHECK bool tl_settings_add_term(tl_settings *settings, tl_term term, tl_error *error);

/* Copies the terms of `more`, and those of its values that `settings` has not been given. */
TL_MUST_CHECK bool tl_settings_add_missing(tl_settings *settings, const tl_settings *more,
                                           tl_error *error);

/* What was given for exactly this driver, or with NULL for the fleet; NULL if nothing was. */
tl_setting *tl_settings_find(const tl_settings *settings, const char *driver,
                             const tl_option *option);

/* The value given for `driver` (may be NULL), else for the fleet, else NULL. */
const char *tl_settings_given(const tl_settings *settings, const char *driver,
                              const tl_option *option);

/* The value in force: the given one, else the option's default, else NULL, -1, 0 or false. */
const char *tl_settings_text(const tl_settings *settings, const char *driver,
                             const tl_option *option);
int tl_settings_choice(const tl_settings *settings, const char *driver, const tl_option *option);
int64_t tl_settings_integer(const tl_settings *settings, const char *driver,
                            const tl_option *option);
bool tl_settings_flag(const tl_settings *settings, const char *driver, const tl_option *option);

/* Adds an INI file's settings; one that is already given stands. A key that none of `groups`
 * (ending with NULL) has is an error. `warnings` gains a message for text that is ignored. */
TL_MUST_CHECK bool tl_settings_read_file(tl_settings *settings, const char *path,
                                         const tl_option_group *const *groups, tl_names *warnings,
                                         tl_error *error);

#endif
