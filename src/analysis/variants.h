/* Other readings of one driver's records: of the clock, the minute rules and the law. Each differs
 * from the driver's own settings in one point. */
#ifndef TL_ANALYSIS_VARIANTS_H
#define TL_ANALYSIS_VARIANTS_H

#include "analysis/analysis.h"

#define TL_ALL_RULES (TL_RULE_BIT(TL_RULE_COUNT) - 1)

enum {
    TL_GRID_POSITIONS = 60
};

typedef enum {
    TL_VARIANT_AS_SET, /* the driver's own settings, which is also position 0 of the grid */
    TL_VARIANT_INTERPRETATION,
    TL_VARIANT_CLOCK,
    TL_VARIANT_MINUTE_RULE,
    TL_VARIANT_EXACT,
    TL_VARIANT_GRID
} tl_variant_kind;

typedef struct {
    char name[64]; /* for scripts and bundles, so it never changes: "clock=leap", "shift=27" */
    tl_variant_kind kind;
    tl_standing standing;
    uint32_t rules; /* TL_RULE_BIT of each rule that it can change */
    tl_minute_rule minute_rule;
    int64_t shift;     /* beside the driver's own */
    bool counts_leaps; /* how it takes the recorder's count of seconds */
    const tl_interpretation *interpretation;
} tl_variant;

typedef TL_ARRAY(tl_variant) tl_variants;

/* Appends those that touch `rules`, the driver's own settings first. Where the driver has no logged
 * seconds, there are only the readings of the law. False when memory runs out. */
TL_MUST_CHECK bool tl_variants_for(const tl_fleet *fleet, const tl_driver *driver, uint32_t rules,
                                   tl_variants *variants);

static inline bool tl_variant_rereads_seconds(const tl_variant *variant) {
    return variant->kind > TL_VARIANT_INTERPRETATION;
}

/* Appends the driver's periods as the variant has them. False when memory runs out. */
TL_MUST_CHECK bool tl_variant_periods(const tl_driver *driver, const tl_variant *variant,
                                      tl_periods *periods);

/* Fills a zeroed verdict; free it whatever the result. */
TL_MUST_CHECK bool tl_variant_judge(const tl_driver *driver, const tl_variant *variant,
                                    tl_verdict *verdict);

/* By how many seconds the variant moves what was logged at `time`. */
int64_t tl_variant_offset(const tl_driver *driver, const tl_variant *variant, tl_time time);

/* Appends a clause: "the clock counts leap seconds". */
void tl_variant_describe(const tl_variant *variant, tl_text *text);

/* "grid", "minute_rule" and so on. */
const char *tl_variant_kind_name(tl_variant_kind kind);

#endif
