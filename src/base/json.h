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

/* Writes the same bytes piece by piece, for a document that is too large to hold. Start it with
 * only `stream` set. `key` is NULL outside an object. A failure is kept for tl_json_finish. */
typedef struct {
    FILE *stream;
    int depth;
    bool just_opened, lacked_memory;
    int cause; /* the errno of a failed write */
    size_t used;
    char buffer[16384];
} tl_json_writer;

/* `bracket` is one of { [ and then } ]. */
void tl_json_open(tl_json_writer *out, const char *key, char bracket);
void tl_json_close(tl_json_writer *out, char bracket);

/* These take over their last argument, in which NULL stands for memory that ran out. */
void tl_json_put(tl_json_writer *out, const char *key, json_t *value);
void tl_json_put_members(tl_json_writer *out, json_t *object);

TL_MUST_CHECK bool tl_json_finish(tl_json_writer *out, tl_error *error);

#endif
