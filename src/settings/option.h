/* One description of an option serves the command line, the settings file, --help, the manual
 * page and shell completion. Each module keeps the table of its own options. */
#ifndef TL_SETTINGS_OPTION_H
#define TL_SETTINGS_OPTION_H

#include <stddef.h>
#include <stdint.h>

#include "base/error.h"

typedef enum {
    TL_OPTION_TEXT,
    TL_OPTION_PATH,   /* in a settings file, relative to that file; "FILE|none" allows a word */
    TL_OPTION_FLAG,   /* "on" or "off" */
    TL_OPTION_CHOICE, /* one of the words in `argument` */
    TL_OPTION_INTEGER /* from `min` to `max` */
} tl_option_kind;

typedef enum {
    TL_SCOPE_FLEET,       /* a flag, or a key in [fleet] */
    TL_SCOPE_ANY_DRIVER,  /* those, or a key in [driver ID] */
    TL_SCOPE_ONE_DRIVER,  /* only a key in [driver ID] */
    TL_SCOPE_COMMAND_LINE /* only a flag */
} tl_option_scope;

typedef struct {
    const char *name;     /* without the dashes */
    const char *argument; /* "FILE", or for a choice "eu|aetr|uk" in the order of its enum */
    const char *fallback; /* the default; NULL for none */
    const char *help;
    bool (*check)(const char *value, tl_error *error); /* may be NULL */
    int64_t min, max;
    tl_option_kind kind;
    tl_option_scope scope;
    char letter; /* the short form; 0 for none */
} tl_option;

typedef struct {
    const char *title;
    const tl_option *options;
    size_t count;
} tl_option_group;

/* `groups` ends with NULL. Gives NULL for a name that none has. */
const tl_option *tl_option_find(const tl_option_group *const *groups, const char *name);

/* The position of `value` among a choice's words, or -1. */
int tl_option_choice(const tl_option *option, const char *value);

/* Whether it has a default worth telling: that a flag is off goes without saying. */
bool tl_option_shows_default(const tl_option *option);

/* Returns the value as it is kept (a flag's "yes" becomes "on"), or NULL with a usage error. */
TL_MUST_CHECK const char *tl_option_accept(const tl_option *option, const char *value,
                                           tl_error *error);

#endif
