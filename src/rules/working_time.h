/* Directive 2002/15, Art. 4, 5 and 7. Breaks, rest and availability are not working time. */
#ifndef TL_RULES_WORKING_TIME_H
#define TL_RULES_WORKING_TIME_H

#include "rules/trial.h"

/* Work with no break of 15 minutes in it. */
typedef struct {
    tl_span span;
    int64_t work;
    tl_span longest_pause;
} tl_work_stretch;

typedef struct {
    tl_span span; /* from the first work to the last */
    int64_t work;
    int64_t breaks; /* those of 15 minutes or more that interrupt the work */
    tl_work_stretch longest, last;
} tl_shift_work;

tl_shift_work tl_work_of_shift(const tl_diary *diary, const tl_shift *shift);

static inline int64_t tl_night_work_limit(const tl_rule_settings *settings) {
    return settings->night_limit != 0 ? settings->night_limit : TL_NIGHT_WORK;
}

#endif
