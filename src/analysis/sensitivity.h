/* How far a finding depends on the way in which the records and the law are read. */
#ifndef TL_ANALYSIS_SENSITIVITY_H
#define TL_ANALYSIS_SENSITIVITY_H

#include <tacholog/finding.h>

#include "base/array.h"
#include "settings/settings.h"

extern const tl_option_group tl_sensitivity_options; /* --sensitivity */

bool tl_sensitivity_wanted(const tl_settings *settings);

/* What stands behind a reading, from the most to the least. */
typedef enum {
    TL_STANDING_SUPPORTED, /* the legal text or an authority's practice */
    TL_STANDING_ARGUMENT,  /* the wording allows it, but real units are not seen to work so */
    TL_STANDING_WHAT_IF
} tl_standing;

enum {
    TL_STANDING_COUNT = TL_STANDING_WHAT_IF + 1
};

/* A greater one stands over a lesser. */
typedef enum {
    TL_FATE_HOLDS,
    TL_FATE_CHANGES_CLASS, /* its seriousness or its status, in either direction */
    TL_FATE_DISAPPEARS
} tl_fate;

/* How much of a finding's recorded time rests on logged seconds, which can be read again. */
typedef enum {
    TL_SECONDS_NONE,
    TL_SECONDS_SOME,
    TL_SECONDS_ALL
} tl_seconds_basis;

/* A finding under several readings. The ranges include the finding as it stands. */
typedef struct {
    tl_fate fate;
    int readings; /* other than the driver's own */
    int changes, disappearances;
    int64_t lowest, highest;      /* measured seconds, lawful ones too where they are known */
    tl_severity mildest, gravest; /* where it is a finding */
} tl_spread;

typedef struct {
    tl_spread all, by_standing[TL_STANDING_COUNT];
    tl_seconds_basis seconds;
    tl_finding_status status; /* of the finding as it stands */
} tl_sensitivity;

typedef TL_ARRAY(tl_sensitivity) tl_sensitivities;

/* Words for scripts: "changes_class", "what_if", "none". */
const char *tl_fate_name(tl_fate fate);
const char *tl_standing_name(tl_standing standing);
const char *tl_seconds_basis_name(tl_seconds_basis basis);

/* "Changes class" */
const char *tl_fate_title(tl_fate fate);

/* Appends a few plain sentences. */
void tl_sensitivity_sentence(const tl_sensitivity *sensitivity, tl_text *text);

#endif
