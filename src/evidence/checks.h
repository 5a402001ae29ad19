/* What verifying a bundle finds, file by file. */
#ifndef TL_EVIDENCE_CHECKS_H
#define TL_EVIDENCE_CHECKS_H

#include "base/names.h"

typedef enum {
    TL_CHECK_OK,
    TL_CHECK_UNCHECKED, /* it could not be compared here, which is no sign of anything */
    TL_CHECK_DIFFERS,   /* it is as another build sealed it, but this one gives other figures */
    TL_CHECK_ALTERED,   /* this and those below are faults */
    TL_CHECK_MISSING,
    TL_CHECK_ADDED,
    TL_CHECK_UNSAFE
} tl_check_status;

typedef struct {
    const char *file;
    tl_check_status status;
    const char *detail;
} tl_check;

/* A zeroed one is empty. Running out of memory sets `failed`. */
typedef struct {
    TL_ARRAY(tl_check) list;
    size_t faults, differences, unchecked;
    bool recomputed;       /* it got as far as working the results out again */
    bool redraw_is_inside; /* and so is an added file from now on */
    tl_names strings;
    bool failed;
} tl_checks;

void tl_checks_add(tl_checks *checks, const char *file, tl_check_status status, const char *format,
                   ...) TL_PRINTF(4, 5);
void tl_checks_free(tl_checks *checks);

/* "ok", "altered" and so on. */
const char *tl_check_status_name(tl_check_status status);

typedef enum {
    TL_BUNDLE_VERIFIED,
    TL_BUNDLE_PARTLY_VERIFIED, /* its figures follow from its records, but something is unchecked */
    TL_BUNDLE_DIFFERS,
    TL_BUNDLE_ALTERED
} tl_conclusion;

tl_conclusion tl_checks_conclusion(const tl_checks *checks);

/* "verified", "partly_verified" and so on. */
const char *tl_conclusion_name(tl_conclusion conclusion);

#endif
