/* An A4 document that flows from page to page. All text is plain, never markup. The same calls
 * give the same bytes where the same fonts and libraries are installed. A failure is kept for
 * tl_pdf_close. Lengths are in points. */
#ifndef TL_REPORT_PDF_PDF_H
#define TL_REPORT_PDF_PDF_H

#include <stdio.h>

#include "report/page/blocks.h"

typedef struct tl_pdf tl_pdf;

/* `title` goes in the file's properties and at the foot of each page; `date` is given as the
 * creation date. NULL on failure. */
TL_MUST_CHECK tl_pdf *tl_pdf_open(const char *title, tl_time date, tl_error *error);

/* Pango's, as in "1.50.12". */
const char *tl_pdf_typesetter_version(const tl_pdf *pdf);

/* Numbers the pages, writes the file and frees `pdf`. The stream stays open. */
TL_MUST_CHECK bool tl_pdf_close(tl_pdf *pdf, FILE *stream, tl_error *error);

/* The same into a file, which appears whole or not at all. */
TL_MUST_CHECK bool tl_pdf_save(tl_pdf *pdf, const char *path, tl_error *error);

typedef enum {
    TL_TYPE_BODY,
    TL_TYPE_STRONG,
    TL_TYPE_SMALL,
    TL_TYPE_SMALL_STRONG,
    TL_TYPE_TINY,
    TL_TYPE_MONO,
    TL_TYPE_SUBHEADING,
    TL_TYPE_HEADING,
    TL_TYPE_TITLE
} tl_type;

/* The top of the first page: what kind of document it is, of whom, and about when. */
void tl_pdf_masthead(tl_pdf *pdf, const char *kind, const char *title, const char *subtitle);

/* A heading stays with what follows it. */
void tl_pdf_heading(tl_pdf *pdf, const char *text);
void tl_pdf_subheading(tl_pdf *pdf, const char *text);
void tl_pdf_paragraph(tl_pdf *pdf, tl_type type, tl_tone tone, const char *text);

void tl_pdf_tiles(tl_pdf *pdf, const tl_tile *tiles, size_t count);
void tl_pdf_card(tl_pdf *pdf, const tl_card *card);
double tl_pdf_card_height(tl_pdf *pdf, const tl_card *card);

/* Columns take the width they need, cells wrap, and the header repeats on each page. */
void tl_pdf_table(tl_pdf *pdf, const tl_grid *grid);

void tl_pdf_strip(tl_pdf *pdf, const tl_strip *strip);
void tl_pdf_legend(tl_pdf *pdf); /* of the activities */

void tl_pdf_chart(tl_pdf *pdf, const tl_chart *chart);
void tl_pdf_calendar(tl_pdf *pdf, const tl_calendar *calendar);

/* Ruled lines to write on, and side by side a place to sign for each of `signers`. */
void tl_pdf_writing_room(tl_pdf *pdf, const char *label, int lines);
void tl_pdf_signatures(tl_pdf *pdf, const char *const *signers, size_t count);

void tl_pdf_space(tl_pdf *pdf, double height);
void tl_pdf_new_page(tl_pdf *pdf); /* nothing on an empty page */

/* Starts a new page unless `height` fits on this one. */
void tl_pdf_keep(tl_pdf *pdf, double height);

#endif
