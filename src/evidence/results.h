/* The files that a bundle's case gives, in memory. */
#ifndef TL_EVIDENCE_RESULTS_H
#define TL_EVIDENCE_RESULTS_H

#include "evidence/bundle.h"
#include "evidence/maker.h"

/* What a result's bytes depend on beside the case. */
typedef enum {
    TL_RESULT_FIGURES, /* nothing */
    TL_RESULT_WORDING, /* the build */
    TL_RESULT_TYPESET  /* the build, and the machine's fonts and libraries */
} tl_result_kind;

typedef struct {
    const char *name;
    tl_result_kind kind;
    char *bytes; /* with a NUL after them */
    size_t size;
} tl_result;

typedef struct {
    TL_ARRAY(tl_result) files; /* the PDF is the last */
    json_t *figures;           /* what the JSON and CSV files hold */
    tl_maker maker;
} tl_results;

/* `bundle` has been judged. Free `results` whatever the outcome. */
TL_MUST_CHECK bool tl_results_make(const tl_bundle *bundle, tl_results *results, tl_error *error);

/* Only the JSON and CSV files, and no maker. It takes over `figures`. */
TL_MUST_CHECK bool tl_results_of_figures(json_t *figures, tl_results *results, tl_error *error);
void tl_results_free(tl_results *results);

/* NULL if there is none of that name. */
const tl_result *tl_results_find(const tl_results *results, const char *name);

/* Whether the folder has a file of its name and with its bytes. */
bool tl_result_is_in(const tl_result *result, const tl_folder *folder);

#endif
