/* The classes of Regulation (EU) 2016/403, Annex I, and Directive 2006/22, Annex III. */
#ifndef TL_RULES_SERIOUSNESS_H
#define TL_RULES_SERIOUSNESS_H

#include "rules/options.h"
#include "rules/verdict.h"

/* Regulation 2022/694 took effect on 23 May 2022. */
#define TL_TABLES_OF_2022 (19135 * INT64_C(86400))

/* The class of a breach at `time`. `measured` must be on the wrong side of `limit`. */
tl_severity tl_seriousness(const tl_rule_settings *settings, tl_ground ground, int64_t measured,
                           int64_t limit, tl_time time);

/* The weight of a class in the risk rating of Regulation (EU) 2022/695. */
int64_t tl_risk_points(tl_severity severity);

#endif
