/* A fleet taken through the minute rules and the hours rules: what every output is made from. */
#ifndef TL_ANALYSIS_ANALYSIS_H
#define TL_ANALYSIS_ANALYSIS_H

#include "activity/timeline.h"
#include "analysis/sensitivity.h"
#include "base/clock.h"
#include "rules/rules.h"

typedef struct {
    const char *id;      /* "" for a vehicle's time with no driver, which is not judged */
    const char *vehicle; /* that vehicle; otherwise "" */
    const char *name;    /* from the settings or the card; else "" */
    const tl_track *track;
    tl_signature_status signature; /* the worst among the driver's sources */
    tl_minute_reading reading;
    tl_timeline timeline;
    tl_rule_settings rules;
    tl_annotations annotations;   /* the operator's notes on this driver */
    tl_verdict verdict;           /* on the whole timeline, whatever the selection */
    tl_sensitivities sensitivity; /* one for each ruling, with --sensitivity */
} tl_driver;

/* What outputs show. It never changes a verdict. */
typedef struct {
    const char *driver;  /* NULL for all */
    const char *vehicle; /* NULL for all; else the drivers who used it, with all their time */
    tl_time from, to;    /* `to` is exclusive; TL_TIME_MIN and TL_TIME_MAX when open */
} tl_selection;

#define TL_SELECT_ALL ((tl_selection){.from = TL_TIME_MIN, .to = TL_TIME_MAX})

bool tl_selection_takes(const tl_selection *selection, const tl_track *track);

typedef enum {
    TL_DEPTH_MINUTES, /* verdicts stay empty */
    TL_DEPTH_VERDICTS
} tl_depth;

/* It borrows the fleet, the settings and the leap table. */
typedef struct {
    const tl_fleet *fleet;
    const tl_settings *settings;
    const lt_leap_table *leaps;
    tl_selection selection;
    TL_ARRAY(tl_driver) drivers; /* the selected ones, by id and then vehicle */
    tl_notices notices;          /* the fleet's, and those that merging the sources adds */
    tl_names names;
} tl_analysis;

/* `analysis` comes with its first four members set and the rest zero. Free it whatever the
 * result. */
TL_MUST_CHECK bool tl_analyse(tl_analysis *analysis, tl_depth depth, tl_error *error);
void tl_analysis_clear(tl_analysis *analysis);

/* NULL if there is none. */
const tl_driver *tl_analysis_driver(const tl_analysis *analysis, const char *id);

/* Whether anything of the span, or the instant if it is empty, lies in the selected range. */
bool tl_analysis_shows(const tl_analysis *analysis, tl_time start, tl_time end);

/* The seconds of the span in `least` or a more active activity. */
int64_t tl_time_spent(const tl_periods *minutes, tl_span span, tl_activity least);

#endif
