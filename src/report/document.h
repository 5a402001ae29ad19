/* A web page or a PDF, made by the same calls. A failure is kept for tl_document_save. */
#ifndef TL_REPORT_DOCUMENT_H
#define TL_REPORT_DOCUMENT_H

#include "report/html/html.h"
#include "report/pdf/pdf.h"

typedef enum {
    TL_ON_SCREEN,
    TL_ON_PAPER
} tl_medium;

/* Start it with only `medium` set. */
typedef struct {
    tl_medium medium;
    tl_html html;
    tl_pdf *pdf; /* NULL on screen, and if it could not be opened */
    tl_error why_no_pdf;
    tl_names strings;
    bool failed;
} tl_document;

void tl_document_begin(tl_document *document, const tl_masthead *masthead, tl_time date);

/* Writes the file and frees the document. */
TL_MUST_CHECK bool tl_document_save(tl_document *document, const char *path, tl_error *error);

/* Strings that last as long as the document, and are never NULL. tl_keep frees `text`. */
const char *tl_say(tl_document *document, const char *format, ...) TL_PRINTF(2, 3);
const char *tl_keep(tl_document *document, tl_text *text);

/* On screen, narrow sections stand side by side. */
void tl_put_section(tl_document *document, const char *anchor, const char *title);
void tl_put_narrow_section(tl_document *document, const char *anchor, const char *title);
void tl_put_subheading(tl_document *document, const char *text);

/* On paper a fold is a subheading. */
void tl_put_fold(tl_document *document, const tl_fold *fold);
void tl_end_fold(tl_document *document);

void tl_put_text(tl_document *document, tl_tone tone, const char *text);
void tl_put_links(tl_document *document, const tl_link *links, size_t count); /* not on paper */
void tl_put_tiles(tl_document *document, const tl_tile *tiles, size_t count);
void tl_put_card(tl_document *document, const tl_card *card);
void tl_put_table(tl_document *document, tl_grid *grid); /* frees the grid */
void tl_put_strip(tl_document *document, const tl_strip *strip);
void tl_put_legend(tl_document *document);
void tl_put_chart(tl_document *document, const tl_chart *chart);
void tl_put_calendar(tl_document *document, const tl_calendar *calendar);

#endif
