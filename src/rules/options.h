/* Which law applies, and how its open points are read. */
#ifndef TL_RULES_OPTIONS_H
#define TL_RULES_OPTIONS_H

#include <tacholog/finding.h>

#include "base/zone.h"
#include "settings/settings.h"

typedef enum {
    TL_REGIME_EU,
    TL_REGIME_AETR,
    TL_REGIME_UK
} tl_regime;

typedef enum {
    TL_SERVICE_GOODS,
    TL_SERVICE_INTERNATIONAL_GOODS,
    TL_SERVICE_PASSENGER,
    TL_SERVICE_OCCASIONAL_PASSENGER
} tl_service;

/* How unknown and stopped time is read. */
typedef enum {
    TL_GAPS_BOTH_WAYS,
    TL_GAPS_AS_REST,
    TL_GAPS_AS_WORK
} tl_gap_reading;

/* What closes a daily driving total, beside a daily rest. */
typedef enum {
    TL_DAY_ENDS_AT_SEVEN_HOURS,
    TL_DAY_ENDS_AT_SEVEN_IN_WINDOW,
    TL_DAY_ENDS_AT_DAILY_REST
} tl_day_end;

/* The moment of a ten-hour day that decides which week it belongs to. */
typedef enum {
    TL_EXTENSION_AT_NINTH_HOUR,
    TL_EXTENSION_AT_START,
    TL_EXTENSION_AT_END
} tl_extension_week;

/* A zeroed one holds the defaults. Members are named after their options. */
typedef struct {
    tl_regime regime;
    tl_service service;
    tl_gap_reading unknown;
    tl_zone *week_zone;
    tl_zone *zone; /* of night work and night driving */

    tl_day_end day_ends_at;
    tl_extension_week extension_week;
    bool availability_is_break;
    bool break_before_work;
    bool crew_rest_is_reduced;
    bool fixed_windows;
    bool long_rest_counts_once;
    bool no_debt_handover;
    bool compensation_on_regular_rest;
    bool grade_compensation;

    bool no_working_time;
    bool has_reference_start;
    tl_time reference_start;
    int64_t reference_weeks;        /* 0 for the regime's */
    int64_t night_start, night_end; /* seconds after local midnight; both 0 for the service's */
    int64_t night_limit;            /* seconds; 0 for the law's */
} tl_rule_settings;

extern const tl_option_group tl_rule_options;

/* The settings in force for `driver` (NULL for the fleet). Free them whatever the result. */
TL_MUST_CHECK bool tl_rule_settings_from(const tl_settings *settings, const char *driver,
                                         tl_rule_settings *rules, tl_error *error);
void tl_rule_settings_free(tl_rule_settings *rules);

/* The file that --annotations names, or NULL. */
const char *tl_annotations_path(const tl_settings *settings);

#define TL_RULE_BIT(rule) (UINT32_C(1) << (rule))

/* One way to read one open point of the law. Every value of such an option has one. */
typedef struct {
    const char *option;  /* its name in tl_rule_options */
    const char *value;   /* for "week-zone": "UTC", or "local" for the driver's --zone */
    const char *meaning; /* a clause: "availability counts as a break" */
    uint32_t rules;      /* TL_RULE_BIT of each rule that it can change */
    bool supported;      /* the text or an authority's practice backs it; else a mere what-if */
} tl_interpretation;

extern const tl_interpretation tl_interpretations[];
extern const size_t tl_interpretation_count;

/* Puts it in force in a copy of a driver's settings, which borrows their zones and is not freed.
 * False if it was in force already. */
bool tl_interpretation_apply(const tl_interpretation *interpretation, tl_rule_settings *copy);

#endif
