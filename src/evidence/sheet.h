/* A document that is written once and comes out as plain text or as a PDF. */
#ifndef TL_EVIDENCE_SHEET_H
#define TL_EVIDENCE_SHEET_H

#include "report/pdf/pdf.h"

/* Set either `stream` or `pdf`. Running out of memory is kept for tl_sheet_finish. */
typedef struct {
    FILE *stream;
    tl_pdf *pdf;
    tl_text draft; /* the sentences of the next block */
    bool begun, failed;
} tl_sheet;

void tl_sheet_say(tl_sheet *sheet, const char *format, ...) TL_PRINTF(2, 3);

/* Each of these sets the draft as a block, and empties it. An empty draft gives nothing. */
void tl_sheet_heading(tl_sheet *sheet);
void tl_sheet_subheading(tl_sheet *sheet);
void tl_sheet_paragraph(tl_sheet *sheet);
void tl_sheet_note(tl_sheet *sheet);    /* in smaller type */
void tl_sheet_command(tl_sheet *sheet); /* never wrapped as text */
void tl_sheet_card(tl_sheet *sheet, tl_card card);

/* A heading with fixed words. */
void tl_sheet_section(tl_sheet *sheet, const char *heading);

/* Frees the grid. */
void tl_sheet_table(tl_sheet *sheet, tl_grid *grid);

/* Adds the draft as the grid's next cell, and empties it. */
void tl_sheet_cell(tl_sheet *sheet, tl_grid *grid);

/* False if memory ran out. The stream or the PDF stays open. */
TL_MUST_CHECK bool tl_sheet_finish(tl_sheet *sheet);

#endif
