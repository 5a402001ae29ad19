/* What a user can choose about a report. */
#ifndef TL_REPORT_OPTIONS_H
#define TL_REPORT_OPTIONS_H

#include "base/zone.h"
#include "settings/settings.h"

/* In the order of --pdf's words. */
typedef enum {
    TL_PDFS_NONE,
    TL_PDFS_FLEET,
    TL_PDFS_LETTERS,
    TL_PDFS_ALL
} tl_pdfs;

typedef struct {
    tl_zone *zone;
    const char *operator_name; /* "" for none */
    bool has_as_of;
    tl_time as_of;
    int64_t speed_limit; /* km/h */
    int64_t card_days, unit_days;
    tl_pdfs pdfs;
    int64_t threads;
} tl_report_choices;

/* The caller closes `zone`, whatever the result. */
TL_MUST_CHECK bool tl_report_choices_from(const tl_settings *settings, tl_report_choices *choices,
                                          tl_error *error);

#endif
