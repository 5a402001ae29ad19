/* What a finished pass detected, as facts, and what a user should know of the data, as notices. */
#ifndef TL_READ_SUMMARY_H
#define TL_READ_SUMMARY_H

#include "read/pass.h"

/* Both add to the fleet's only source, and give false when memory runs out. */
TL_MUST_CHECK bool tl_add_facts(const tl_pass *pass);
TL_MUST_CHECK bool tl_add_notices(const tl_pass *pass);

/* Whether the lane's rows run one way, but for a few steps. */
static inline bool tl_lane_is_ordered(const tl_lane *lane) {
    const uint64_t with = MAX(lane->forward.count, lane->back.count);
    const uint64_t against = MIN(lane->forward.count, lane->back.count);
    return against <= 1 || against <= with / 10;
}

#endif
