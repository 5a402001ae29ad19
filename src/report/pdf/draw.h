/* Drawing at a given place, for the blocks of a PDF and for figures of one's own. The origin is at
 * the top left of the page. */
#ifndef TL_REPORT_PDF_DRAW_H
#define TL_REPORT_PDF_DRAW_H

#include "report/pdf/pdf.h"

#define TL_PDF_WIDTH 507.0  /* between the margins */
#define TL_PDF_HEIGHT 738.0 /* likewise */

typedef struct {
    double x, y, width, height;
} tl_box;

typedef enum {
    TL_ALIGN_LEFT,
    TL_ALIGN_CENTRE,
    TL_ALIGN_RIGHT
} tl_align;

typedef struct {
    tl_type type;
    tl_colour colour;
    tl_align align;
} tl_pen;

/* Takes the next `height` of the page, or of a new one if it does not fit. */
tl_box tl_pdf_reserve(tl_pdf *pdf, double height);
bool tl_pdf_fits(const tl_pdf *pdf, double height);

void tl_pdf_colour(tl_pdf *pdf, tl_colour colour);

/* Makes tl_pdf_close report that memory ran out. */
void tl_pdf_fail(tl_pdf *pdf);

/* Text wraps to the box's width, unless that is 0. It is cut short at the box's height, unless
 * that is 0. Both return the size taken, which for NULL or "" is none. */
tl_box tl_pdf_write(tl_pdf *pdf, tl_box box, tl_pen pen, const char *text);
tl_box tl_pdf_measure(tl_pdf *pdf, tl_box box, tl_type type, const char *text);

void tl_pdf_fill(tl_pdf *pdf, tl_box box, tl_colour colour);
void tl_pdf_hatch(tl_pdf *pdf, tl_box box, tl_colour colour);
void tl_pdf_outline(tl_pdf *pdf, tl_box box, tl_colour colour, bool dashed);

/* Boxes that are added and then filled as one show no seams between them. */
void tl_pdf_add_box(tl_pdf *pdf, tl_box box);
void tl_pdf_fill_boxes(tl_pdf *pdf, tl_colour colour);

/* From the box's origin to its far corner. */
void tl_pdf_line(tl_pdf *pdf, tl_box box, tl_colour colour, double thickness);

/* A box that shows its tone in black and white too: solid, dashed or outlined. */
void tl_pdf_tone_box(tl_pdf *pdf, tl_box box, tl_tone tone);

/* A word in such a box. */
tl_box tl_pdf_badge_size(tl_pdf *pdf, const char *text);
void tl_pdf_badge(tl_pdf *pdf, double x, double y, tl_tone tone, const char *text);

/* Writes a legend's text after its sample, and gives the place for the next sample. */
tl_box tl_pdf_key_text(tl_pdf *pdf, tl_box sample, const char *text);

/* One activity as a timeline draws it: standing on the bottom of `box`. */
void tl_pdf_activity(tl_pdf *pdf, tl_box box, tl_activity activity);

double tl_pdf_strip_height(const tl_strip *strip);
void tl_pdf_strip_at(tl_pdf *pdf, tl_box box, const tl_strip *strip);

#endif
