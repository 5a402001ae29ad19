/* How one finding is shown. */
#ifndef TL_REPORT_VIEWS_FINDING_H
#define TL_REPORT_VIEWS_FINDING_H

#include "analysis/sensitivity.h"
#include "report/views/view.h"

/* It points into itself, so it must not be copied. */
typedef struct {
    tl_card card;
    tl_strip strip;
    tl_strip_mark marks[2];
} tl_finding_card;

void tl_make_finding_card(tl_view *view, const tl_driver *driver, const tl_ruling *ruling,
                          tl_finding_card *made);

tl_tone tl_finding_tone(const tl_finding *finding);

/* "Very serious", "Infringement" where it is not graded, "Possible" or "Pending". */
const char *tl_finding_badge(tl_view *view, const tl_finding *finding);

/* The same in a table, where it sorts by gravity. It says "Ungraded", since a filter named
 * "Infringement" would seem to select them all. */
tl_page_cell tl_finding_cell(tl_view *view, const tl_finding *finding);

const char *tl_finding_sentence(tl_view *view, const tl_driver *driver, const tl_ruling *ruling);

/* A line for each remark and annotation, and for its sensitivity if that was asked for. */
const char *tl_finding_notes(tl_view *view, const tl_driver *driver, const tl_ruling *ruling);

/* NULL unless --sensitivity was given. */
const tl_sensitivity *tl_sensitivity_of(const tl_driver *driver, const tl_ruling *ruling);

typedef TL_ARRAY(const tl_ruling *) tl_ruling_list;

/* The findings shown that have the status and hang on no gap, the gravest and then the latest
 * first. The caller frees the list. */
tl_ruling_list tl_findings_by_gravity(tl_view *view, const tl_driver *driver,
                                      tl_finding_status status);

/* The possible findings shown, in order of their gaps. The caller frees the list. */
tl_ruling_list tl_possible_by_gap(tl_view *view, const tl_driver *driver);

/* How many from `first` on hang on the same gap. */
size_t tl_same_gap_count(const tl_ruling_list *list, size_t first);

/* "No record", "Stopped"; and the gap's place on its driver's page. */
const char *tl_gap_title(const tl_gap *gap);
const char *tl_gap_anchor(tl_view *view, size_t gap);

#endif
