/* The parts of an explanation, in words and tables, and on paper with pictures. */
#ifndef TL_EVIDENCE_SECTIONS_H
#define TL_EVIDENCE_SECTIONS_H

#include "evidence/dossier.h"
#include "evidence/sheet.h"

/* The answer to the allegation, with the figures side by side. Nothing if there is none. */
void tl_write_answer(tl_sheet *sheet, const tl_dossier *dossier);

/* The minutes of the alleged period, where no finding shows them. */
void tl_write_alleged_minutes(tl_sheet *sheet, const tl_dossier *dossier);

/* The findings and how they fare, short enough for one page. */
void tl_write_findings_in_brief(tl_sheet *sheet, const tl_dossier *dossier);

/* One finding in full. */
void tl_write_point(tl_sheet *sheet, const tl_dossier *dossier, size_t index);

/* Parts of that: the other readings, and the seconds behind it. */
void tl_write_readings(tl_sheet *sheet, const tl_dossier *dossier, const tl_point *point);
void tl_write_seconds(tl_sheet *sheet, const tl_dossier *dossier, const tl_point *point);

/* Adds to the draft how the finding fares under other readings. */
void tl_say_sensitivity(tl_sheet *sheet, const tl_dossier *dossier, const tl_point *point);

/* Adds to the draft that the log has fewer rows than seconds in the span, if that is so. */
void tl_say_how_sparse(tl_sheet *sheet, const tl_driver *driver, tl_span span);

/* The traced and the recorded minutes of a span. `contrast` may be NULL. */
void tl_write_minutes_of(tl_sheet *sheet, const tl_dossier *dossier, tl_span span,
                         const tl_contrast *contrast);

/* Nothing if there are none. */
void tl_write_newcomers(tl_sheet *sheet, const tl_dossier *dossier);

#endif
