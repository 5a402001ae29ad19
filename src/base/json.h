/* Jansson, as every JSON output uses it. */
#ifndef TL_BASE_JSON_H
#define TL_BASE_JSON_H

#include <jansson.h>
#include <stdio.h>

#include "base/error.h"

/* Like json_string, but bytes that are not UTF-8 (a path may have them) become U+FFFD. */
json_t *tl_json_text(const char *text);

/* These take over `value` and return the container, or release it and return NULL. Either may be
 * NULL already, so that a whole document needs one check. */
TL_MUST_CHECK json_t *tl_json_set(json_t *object, const char *key, json_t *value);
TL_MUST_CHECK json_t *tl_json_append(json_t *array, json_t *value);

/* Writes `document` indented, and releases it. NULL stands for memory that ran out. */
TL_MUST_CHECK bool tl_json_write(FILE *stream, json_t *document, tl_error *error);

#endif
