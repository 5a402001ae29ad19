/* Fills the fragments of an HTML file. Every value is escaped; there is no way to ask otherwise.
 *
 *   <template id="NAME">...</template>   a fragment; a line break and the indent after it go
 *   {{slot}}                             a value
 *   {{#slot}}...{{/slot}}                only if the value is not empty
 *   {{...}}                              where the fragment waits, open, for its content
 */
#ifndef TL_REPORT_HTML_TEMPLATE_H
#define TL_REPORT_HTML_TEMPLATE_H

#include "base/array.h"
#include "base/text.h"

typedef struct {
    const char *name;
    const char *value; /* NULL is empty, and so is a slot that is not given */
} tl_slot;

/* TL_SLOTS({"title", title}, {"text", text}) */
#define TL_SLOTS(...) ((const tl_slot[]){__VA_ARGS__, {NULL, NULL}})

typedef struct {
    const char *name; /* ends at a quotation mark */
    const char *body;
} tl_fragment;

/* A zeroed one has no fragments. A failure sets `output.failed`. */
typedef struct {
    tl_text output;
    tl_text value;
    TL_ARRAY(tl_fragment) fragments;
    TL_ARRAY(const char *) open; /* where each open fragment goes on */
} tl_template;

/* `source` is borrowed. */
void tl_template_load(tl_template *page, const char *source);

/* Writes a fragment to its end or its next {{...}}. `slots` may be NULL. */
void tl_template_put(tl_template *page, const char *fragment, const tl_slot *slots);

/* Goes on with the innermost open fragment. */
void tl_template_resume(tl_template *page, const tl_slot *slots);

void tl_template_free(tl_template *page);

#endif
