/* The operator's annotations, from CSV with the columns driver, start, end and kind, and
 * optionally rules and note. */
#ifndef TL_ANALYSIS_ANNOTATIONS_FILE_H
#define TL_ANALYSIS_ANNOTATIONS_FILE_H

#include "base/names.h"
#include "rules/annotations.h"

typedef struct {
    const char *driver;
    tl_annotation annotation;
} tl_driver_annotation;

typedef TL_ARRAY(tl_driver_annotation) tl_driver_annotations;

/* Fills a zeroed list, by driver and start whatever the order of the rows. Its strings belong to
 * `names`. Free the list whatever the result. */
TL_MUST_CHECK bool tl_read_annotations(const char *path, tl_names *names,
                                       tl_driver_annotations *list, tl_error *error);

#endif
