/* The pictures in a bundle's PDF. */
#ifndef TL_EVIDENCE_DRAWINGS_H
#define TL_EVIDENCE_DRAWINGS_H

#include "evidence/dossier.h"
#include "report/pdf/pdf.h"

/* A line for each recorded day of the period, with its findings marked. */
void tl_draw_days(tl_pdf *pdf, const tl_dossier *dossier);

/* The finding's own span, with the parts that were counted. */
void tl_draw_finding(tl_pdf *pdf, const tl_dossier *dossier, const tl_point *point);

/* The measured value at each of the 60 positions of the minute grid. */
void tl_draw_grid_chart(tl_pdf *pdf, const tl_dossier *dossier, const tl_point *point);

/* Speed, seconds and minutes, one above the other. */
void tl_draw_close_up(tl_pdf *pdf, const tl_dossier *dossier, const tl_point *point, size_t index);

#endif
