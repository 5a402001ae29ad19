/* A web page that needs no other file and no network. It takes the same blocks as a PDF. All text
 * is plain, never markup. A failure is kept for tl_html_save. */
#ifndef TL_REPORT_HTML_HTML_H
#define TL_REPORT_HTML_HTML_H

#include "report/html/template.h"
#include "report/page/blocks.h"

typedef struct {
    tl_template page;
    bool in_section;
} tl_html;

/* `html` starts zeroed. */
void tl_html_begin(tl_html *html, const tl_masthead *masthead);

/* Writes the file and frees the page. */
TL_MUST_CHECK bool tl_html_save(tl_html *html, const char *path, tl_error *error);

/* A panel that lasts until the next. Narrow ones stand side by side. */
void tl_html_section(tl_html *html, const char *anchor, const char *title, bool narrow);

/* A part that the reader can open and shut. */
void tl_html_fold(tl_html *html, const tl_fold *fold);
void tl_html_end_fold(tl_html *html);

void tl_html_subheading(tl_html *html, const char *text);
void tl_html_paragraph(tl_html *html, tl_tone tone, const char *text);
void tl_html_links(tl_html *html, const tl_link *links, size_t count);
void tl_html_tiles(tl_html *html, const tl_tile *tiles, size_t count);
void tl_html_card(tl_html *html, const tl_card *card);
void tl_html_table(tl_html *html, const tl_grid *grid);
void tl_html_strip(tl_html *html, const tl_strip *strip);
void tl_html_legend(tl_html *html);
void tl_html_chart(tl_html *html, const tl_chart *chart);
void tl_html_calendar(tl_html *html, const tl_calendar *calendar);

#endif
