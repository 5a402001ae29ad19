/* What the operator says about a driver's time. It never replaces a recorded activity. */
#ifndef TL_RULES_ANNOTATIONS_H
#define TL_RULES_ANNOTATIONS_H

#include <tacholog/finding.h>

#include "activity/state.h"
#include "base/text.h"
#include "base/zone.h"

typedef enum {
    TL_ANNOTATION_DEROGATION, /* a claimed departure from the rules; the finding stands */
    TL_ANNOTATION_NOTE,
    TL_ANNOTATION_LEAVE, /* this and those below fill unknown and stopped time */
    TL_ANNOTATION_SICKNESS,
    TL_ANNOTATION_REST,
    TL_ANNOTATION_AVAILABILITY,
    TL_ANNOTATION_WORK
} tl_annotation_kind;

enum {
    TL_ANNOTATION_KIND_COUNT = TL_ANNOTATION_WORK + 1
};

typedef struct {
    tl_annotation_kind kind;
    tl_time start, end; /* `end` is exclusive and after `start` */
    uint32_t rules;     /* TL_RULE_BIT of the rules that it speaks of; 0 for all */
    const char *note;   /* users' text, borrowed; "" for none */
} tl_annotation;

/* In order of start. */
typedef TL_ARRAY(tl_annotation) tl_annotations;

/* "derogation", "leave" and so on. */
const char *tl_annotation_kind_name(tl_annotation_kind kind);

/* Whether it belongs beside the finding. */
bool tl_annotation_concerns(const tl_annotation *annotation, const tl_finding *finding);

/* Appends "leave 2025-03-03 00:00 to 2025-03-08 00:00: the note", in the zone's time. */
void tl_annotation_describe(const tl_annotation *annotation, const tl_zone *zone, tl_text *text);

/* Appends the periods to `filled`, with the annotated part of their unknown and stopped time as a
 * manual entry. Where annotations overlap, the one that starts first stands. */
TL_MUST_CHECK bool tl_annotations_fill(const tl_annotations *annotations, const tl_period *periods,
                                       size_t count, tl_periods *filled);

#endif
