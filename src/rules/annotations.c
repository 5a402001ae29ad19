#include "rules/annotations.h"

#include "base/clock.h"
#include "rules/options.h"

static const struct {
    const char *name;
    tl_activity fills_with;
} kinds[TL_ANNOTATION_KIND_COUNT] = {
    {"derogation", TL_UNKNOWN}, {"note", TL_UNKNOWN}, {"leave", TL_REST},
    {"sickness", TL_REST},      {"rest", TL_REST},    {"availability", TL_AVAILABILITY},
    {"work", TL_WORK},
};

const char *tl_annotation_kind_name(tl_annotation_kind kind) {
    return kinds[kind].name;
}

bool tl_annotation_concerns(const tl_annotation *annotation, const tl_finding *finding) {
    return annotation->start < finding->end && annotation->end > finding->start &&
           (annotation->rules == 0 || (annotation->rules & TL_RULE_BIT(finding->rule)) != 0);
}

void tl_annotation_describe(const tl_annotation *annotation, const tl_zone *zone, tl_text *text) {
    const int64_t start = tl_zone_local(zone, annotation->start).seconds;
    const int64_t end = tl_zone_local(zone, annotation->end).seconds;
    tl_text_printf(text, "%s %s %s to %s %s%s%s", kinds[annotation->kind].name,
                   tl_date_label(start).text, tl_clock_label(start).text, tl_date_label(end).text,
                   tl_clock_label(end).text, annotation->note[0] != '\0' ? ": " : "",
                   annotation->note);
}

/* Appends a gap. Annotations before `*next` are used up. */
static bool fill_gap(const tl_annotations *annotations, size_t *next, tl_period gap,
                     tl_periods *filled) {
    for (; *next < annotations->count && annotations->items[*next].start < gap.end; ++*next) {
        const tl_annotation *annotation = &annotations->items[*next];
        if (kinds[annotation->kind].fills_with == TL_UNKNOWN || annotation->end <= gap.start) {
            continue;
        }
        tl_period entry = {tl_max(annotation->start, gap.start), tl_min(annotation->end, gap.end),
                           gap.state};
        entry.state.activity = kinds[annotation->kind].fills_with;
        entry.state.manual = true;
        if (!tl_periods_append(filled, (tl_period){gap.start, entry.start, gap.state}) ||
            !tl_periods_append(filled, entry)) {
            return false;
        }
        gap.start = entry.end;
        if (annotation->end >= gap.end) {
            break;
        }
    }
    return tl_periods_append(filled, gap);
}

bool tl_annotations_fill(const tl_annotations *annotations, const tl_period *periods, size_t count,
                         tl_periods *filled) {
    size_t next = 0;
    for (size_t i = 0; i < count; i++) {
        const bool is_gap = annotations != NULL && periods[i].state.activity < TL_REST;
        if (!(is_gap ? fill_gap(annotations, &next, periods[i], filled)
                     : tl_periods_append(filled, periods[i]))) {
            return false;
        }
    }
    return true;
}
