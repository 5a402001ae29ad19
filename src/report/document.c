#include "report/document.h"

#include "report/pdf/draw.h"

const char *tl_say(tl_document *document, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *kept = tl_names_vprintf(&document->strings, format, arguments);
    va_end(arguments);
    document->failed |= kept == NULL;
    return kept != NULL ? kept : "";
}

const char *tl_keep(tl_document *document, tl_text *text) {
    const char *kept = tl_say(document, "%s", tl_text_string(text));
    document->failed |= text->failed;
    tl_text_free(text);
    return kept;
}

void tl_document_begin(tl_document *document, const tl_masthead *masthead, tl_time date) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_begin(&document->html, masthead);
        return;
    }
    document->pdf = tl_pdf_open(tl_say(document, "%s · %s", masthead->kind, masthead->title), date,
                                &document->why_no_pdf);
    if (document->pdf != NULL) {
        tl_pdf_masthead(document->pdf, masthead->kind, masthead->title, masthead->subtitle);
    }
}

bool tl_document_save(tl_document *document, const char *path, tl_error *error) {
    tl_names_free(&document->strings);
    if (document->medium == TL_ON_SCREEN) {
        document->html.page.output.failed |= document->failed;
        return tl_html_save(&document->html, path, error);
    }
    if (document->pdf == NULL) {
        *error = document->why_no_pdf;
        return false;
    }
    if (document->failed) {
        tl_pdf_fail(document->pdf);
    }
    return tl_pdf_save(document->pdf, path, error);
}

void tl_put_section(tl_document *document, const char *anchor, const char *title) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_section(&document->html, anchor, title, false);
    } else if (document->pdf != NULL) {
        tl_pdf_heading(document->pdf, title);
    }
}

void tl_put_narrow_section(tl_document *document, const char *anchor, const char *title) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_section(&document->html, anchor, title, true);
    } else if (document->pdf != NULL) {
        tl_pdf_heading(document->pdf, title);
    }
}

void tl_put_subheading(tl_document *document, const char *text) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_subheading(&document->html, text);
    } else if (document->pdf != NULL) {
        tl_pdf_subheading(document->pdf, text);
    }
}

void tl_put_fold(tl_document *document, const tl_fold *fold) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_fold(&document->html, fold);
    } else if (document->pdf != NULL) {
        tl_pdf_subheading(document->pdf, fold->title);
        tl_pdf_paragraph(document->pdf, TL_TYPE_SMALL, fold->tone, fold->aside);
    }
}

void tl_end_fold(tl_document *document) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_end_fold(&document->html);
    }
}

void tl_put_links(tl_document *document, const tl_link *links, size_t count) {
    if (document->medium == TL_ON_SCREEN && count > 0) {
        tl_html_links(&document->html, links, count);
    }
}

void tl_put_text(tl_document *document, tl_tone tone, const char *text) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_paragraph(&document->html, tone, text);
    } else if (document->pdf != NULL) {
        tl_pdf_paragraph(document->pdf, tone == TL_TONE_MUTED ? TL_TYPE_SMALL : TL_TYPE_BODY, tone,
                         text);
    }
}

void tl_put_tiles(tl_document *document, const tl_tile *tiles, size_t count) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_tiles(&document->html, tiles, count);
    } else if (document->pdf != NULL) {
        tl_pdf_tiles(document->pdf, tiles, count);
    }
}

void tl_put_table(tl_document *document, tl_grid *grid) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_table(&document->html, grid);
    } else if (document->pdf != NULL) {
        tl_pdf_table(document->pdf, grid);
    }
    tl_grid_free(grid);
}

void tl_put_card(tl_document *document, const tl_card *card) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_card(&document->html, card);
    } else if (document->pdf != NULL) {
        tl_pdf_card(document->pdf, card);
    }
}

void tl_put_strip(tl_document *document, const tl_strip *strip) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_strip(&document->html, strip);
    } else if (document->pdf != NULL) {
        tl_pdf_strip(document->pdf, strip);
    }
}

void tl_put_chart(tl_document *document, const tl_chart *chart) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_chart(&document->html, chart);
    } else if (document->pdf != NULL) {
        tl_pdf_chart(document->pdf, chart);
    }
}

void tl_put_calendar(tl_document *document, const tl_calendar *calendar) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_calendar(&document->html, calendar);
    } else if (document->pdf != NULL) {
        tl_pdf_calendar(document->pdf, calendar);
    }
}

void tl_put_legend(tl_document *document) {
    if (document->medium == TL_ON_SCREEN) {
        tl_html_legend(&document->html);
    } else if (document->pdf != NULL) {
        tl_pdf_legend(document->pdf);
    }
}
