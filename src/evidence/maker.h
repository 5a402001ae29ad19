/* Which program made a bundle. Its wording depends on the build, and its PDF on the fonts and
 * libraries too; its figures depend on neither. */
#ifndef TL_EVIDENCE_MAKER_H
#define TL_EVIDENCE_MAKER_H

#include "base/json.h"
#include "base/sha256.h"
#include "base/text.h"

extern const char tl_source_digest[]; /* of this build; see source_digest.cmake */

typedef struct {
    char version[32];
    tl_digest build;       /* of the source code */
    tl_digest typesetting; /* of a test page */
} tl_maker;

/* This program, setting the characters of `text`. */
TL_MUST_CHECK bool tl_maker_here(const char *text, tl_maker *maker, tl_error *error);

json_t *tl_maker_json(const tl_maker *maker);

/* False if it is not what tl_maker_json writes. */
TL_MUST_CHECK bool tl_maker_parse(const tl_text *json, tl_maker *maker);

#endif
