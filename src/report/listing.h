/* Indented paragraphs for a terminal, wrapped between words, with users' text made safe. */
#ifndef TL_REPORT_LISTING_H
#define TL_REPORT_LISTING_H

#include <stdio.h>

#include "analysis/analysis.h"

typedef struct {
    FILE *stream;
    tl_text text; /* the paragraph being built */
    bool failed;
} tl_listing;

/* Prints the paragraph, if there is one, and begins the next. */
void tl_listing_print(tl_listing *listing, int indent);

/* The driver's id, name and zone, the settings that are not the fleet's, and a broken signature. */
void tl_listing_driver(tl_listing *listing, const tl_analysis *analysis, const tl_driver *driver);

/* The driver's annotations that have time in the span. */
void tl_listing_annotations(tl_listing *listing, const tl_driver *driver, tl_span span);

/* Ends with the fleet's settings, and frees the listing. */
TL_MUST_CHECK bool tl_listing_close(tl_listing *listing, const tl_analysis *analysis,
                                    tl_error *error);

#endif
