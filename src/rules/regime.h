/* What differs between the EU's rules, the AETR and the UK's, and since when. */
#ifndef TL_RULES_REGIME_H
#define TL_RULES_REGIME_H

#include "rules/options.h"
#include "rules/verdict.h"

typedef enum {
    TL_WAITING_IS_A_BREAK,
    TL_BREAK_SPLIT_FREELY,
    TL_DAILY_REST_POSTPONED,
    TL_TWELVE_DAY_TOUR,
    TL_TOUR_NIGHT_CONDITION,
    TL_TWO_REDUCED_RESTS,
    TL_CREWS_REDUCE_EVERY_WEEK,
    TL_WEEKLY_REST_ON_FERRY,
    TL_WAY_HOME,
    TL_CALENDAR_REFERENCE_PERIODS
} tl_provision;

/* From when it holds for the driver's regime and service; TL_TIME_MAX if it never does. */
tl_time tl_provision_since(const tl_rule_settings *settings, tl_provision provision);

static inline bool tl_in_force(const tl_rule_settings *settings, tl_provision provision,
                               tl_time time) {
    return time >= tl_provision_since(settings, provision);
}

tl_rule tl_ground_rule(tl_ground ground);
const char *tl_ground_article(tl_ground ground, tl_regime regime);

#endif
