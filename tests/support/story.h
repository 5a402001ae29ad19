/* One driver's time, told span by span and then analysed. */
#ifndef TL_TESTS_STORY_H
#define TL_TESTS_STORY_H

#include "analysis/analysis.h"

#define STORY_START INT64_C(1741068000) /* Tuesday 2025-03-04 06:00 */

/* A zeroed one is empty. It points into itself once it is analysed. */
typedef struct {
    tl_fleet fleet;
    tl_settings settings;
    tl_analysis analysis;
    int64_t told; /* seconds since STORY_START */
} story;

/* The next seconds as logged rows, or as minutes that a tachograph recorded. */
void story_log(story *tale, tl_activity activity, int64_t seconds);
void story_record(story *tale, tl_activity activity, int64_t seconds);

void story_set(story *tale, const tl_option_group *group, const char *name, const char *value);

const tl_driver *story_analyse(story *tale);

/* The index of the driver's only ruling of that rule. */
size_t story_ruling(const tl_driver *driver, tl_rule rule);

void story_free(story *tale);

#endif
