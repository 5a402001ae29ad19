/* A driver's time as the rules see it: four activities, with the gaps read in one way. */
#ifndef TL_RULES_DIARY_H
#define TL_RULES_DIARY_H

#include "rules/calendar.h"

/* What can be added up over a span. */
typedef enum {
    TL_DRIVEN,
    TL_DRIVEN_ALONE,
    TL_WORKED,  /* driving and other work */
    TL_IN_CREW, /* on duty as one of a crew */
    TL_ON_FERRY
} tl_measure;

enum {
    TL_MEASURE_COUNT = TL_ON_FERRY + 1
};

typedef struct {
    tl_time start, end;
    tl_activity activity; /* TL_REST or above */
    bool unrecorded;
    bool is_break;    /* rest, or availability that counts as a break */
    uint8_t measures; /* a bit for each that it adds to */
    int64_t before[TL_MEASURE_COUNT];
} tl_diary_block;

typedef struct {
    tl_span span; /* from the first record to the last */
    bool has_ferry;
    TL_ARRAY(tl_diary_block) blocks;
    /* The unbroken rests. The first is taken to reach back before the records and the last to go
     * on after them, so there are always these two; they may be empty, or the same. */
    tl_spans rests;
} tl_diary;

/* Fills a zeroed diary, which has no blocks if nothing is on record. False without memory. */
TL_MUST_CHECK bool tl_diary_build(const tl_period *periods, size_t count, tl_activity gaps_read_as,
                                  const tl_rule_settings *settings, tl_diary *diary);
void tl_diary_free(tl_diary *diary);

/* One of its rests. With `goes_on`, the last has no end. */
static inline tl_span tl_diary_rest(const tl_diary *diary, size_t index, bool goes_on) {
    const tl_span rest = diary->rests.items[index];
    return (tl_span){rest.start,
                     goes_on && index + 1 == diary->rests.count ? TL_TIME_MAX : rest.end};
}

/* The first block that ends after `time`, or the count. */
size_t tl_diary_block_at(const tl_diary *diary, tl_time time);

/* The first of sorted spans that ends after `time`, or the count. */
size_t tl_spans_find(const tl_spans *spans, tl_time time);

int64_t tl_diary_total(const tl_diary *diary, tl_measure measure, tl_span span);
int64_t tl_diary_total_at_night(const tl_diary *diary, tl_measure measure, tl_span span,
                                tl_night_time night);

/* When the total since `from` starts to exceed `amount`; TL_TIME_MAX if it never does. */
tl_time tl_diary_passes(const tl_diary *diary, tl_measure measure, tl_time from, int64_t amount);

/* From the first second of the measure in the span to the last. It must have one. */
tl_span tl_diary_trim(const tl_diary *diary, tl_measure measure, tl_span span);

#endif
