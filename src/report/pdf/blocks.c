/* Headings, tiles, cards and forms. */
#include <math.h>

#include "report/pdf/draw.h"

static const double padding = 8;
static const tl_pen quiet = {TL_TYPE_SMALL, TL_COLOUR_MUTED, TL_ALIGN_LEFT};

void tl_pdf_masthead(tl_pdf *pdf, const char *kind, const char *title, const char *subtitle) {
    const tl_box band = tl_pdf_reserve(pdf, 26);
    const tl_box line = {band.x, band.y, band.width, 0};
    tl_pdf_write(pdf, line, (tl_pen){TL_TYPE_SUBHEADING, TL_COLOUR_BRAND, TL_ALIGN_LEFT}, kind);
    tl_pdf_write(pdf, line, (tl_pen){TL_TYPE_SUBHEADING, TL_COLOUR_MUTED, TL_ALIGN_RIGHT},
                 "tacholog");
    tl_pdf_fill(pdf, (tl_box){band.x, band.y + 17, band.width, 1.5}, TL_COLOUR_BRAND);
    tl_pdf_paragraph(pdf, TL_TYPE_TITLE, TL_TONE_PLAIN, title);
    tl_pdf_space(pdf, -4);
    tl_pdf_paragraph(pdf, TL_TYPE_BODY, TL_TONE_MUTED, subtitle);
    tl_pdf_space(pdf, 4);
}

void tl_pdf_heading(tl_pdf *pdf, const char *text) {
    tl_pdf_space(pdf, 10);
    tl_pdf_keep(pdf, 150);
    tl_pdf_paragraph(pdf, TL_TYPE_HEADING, TL_TONE_PLAIN, text);
}

void tl_pdf_subheading(tl_pdf *pdf, const char *text) {
    tl_pdf_space(pdf, 5);
    tl_pdf_keep(pdf, 90);
    tl_pdf_paragraph(pdf, TL_TYPE_SUBHEADING, TL_TONE_PLAIN, text);
}

static void draw_frame(tl_pdf *pdf, tl_box box, tl_tone tone) {
    const bool neutral = tone == TL_TONE_PLAIN || tone == TL_TONE_MUTED;
    tl_pdf_outline(pdf, box, neutral ? TL_COLOUR_RULE : tl_tone_looks[tone].ink,
                   tone == TL_TONE_DOUBT);
    if (tone == TL_TONE_BAD) {
        tl_pdf_fill(pdf, (tl_box){box.x, box.y, 3, box.height}, tl_tone_looks[tone].ink);
    }
}

void tl_pdf_tiles(tl_pdf *pdf, const tl_tile *tiles, size_t count) {
    const double gap = 6;
    const double width = (TL_PDF_WIDTH + gap) / (double)tl_max(1, (int64_t)count) - gap;
    const tl_box inner = {.width = width - 2 * padding};
    double note_height = 0;
    for (size_t i = 0; i < count; i++) {
        note_height =
            fmax(note_height, tl_pdf_measure(pdf, inner, TL_TYPE_SMALL, tiles[i].note).height);
    }
    tl_box box = tl_pdf_reserve(pdf, 34 + note_height + 2 * padding);
    box.width = width;
    for (size_t i = 0; i < count; i++) {
        const tl_tile *tile = &tiles[i];
        const double x = box.x + padding;
        const double y = box.y + padding;
        const bool is_long =
            tl_pdf_measure(pdf, (tl_box){0}, TL_TYPE_TITLE, tile->value).width > inner.width;
        draw_frame(pdf, box, tile->tone);
        tl_pdf_write(pdf, (tl_box){x, y, inner.width, 10},
                     (tl_pen){TL_TYPE_SMALL_STRONG, TL_COLOUR_INK, TL_ALIGN_LEFT}, tile->label);
        tl_pdf_write(pdf, (tl_box){x, y + (is_long ? 16 : 10), inner.width, 10},
                     (tl_pen){is_long ? TL_TYPE_SUBHEADING : TL_TYPE_TITLE,
                              tl_tone_looks[tile->tone].ink, TL_ALIGN_LEFT},
                     tile->value);
        tl_pdf_write(pdf, (tl_box){x, y + 34, inner.width, 0}, quiet, tile->note);
        box.x += width + gap;
    }
    tl_pdf_space(pdf, 8);
}

typedef struct {
    tl_box title, aside, text, notes, strip; /* from the card's corner */
    double height;
} card_layout;

/* Each part may take a quarter of a page, so that a card always fits on one. */
static tl_box place_below(tl_pdf *pdf, double *y, tl_box box, tl_type type, const char *text) {
    box.y = *y;
    box.height = TL_PDF_HEIGHT / 4;
    const double height = tl_pdf_measure(pdf, box, type, text).height;
    *y += height > 0 ? height + 4 : 0;
    return box;
}

static card_layout lay_out_card(tl_pdf *pdf, const tl_card *card) {
    const tl_box line = {padding + 2, 0, TL_PDF_WIDTH - 2 * padding - 2, 0};
    const double badge = tl_pdf_badge_size(pdf, card->badge).width;
    const double indent = badge > 0 ? badge + 6 : 0;
    card_layout layout;
    double y = padding;
    layout.title = place_below(pdf, &y, (tl_box){line.x + indent, 0, line.width - indent, 0},
                               TL_TYPE_SUBHEADING, card->title);
    layout.aside = place_below(pdf, &y, line, TL_TYPE_SMALL, card->aside);
    layout.text = place_below(pdf, &y, line, TL_TYPE_BODY, card->text);
    layout.notes = place_below(pdf, &y, line, TL_TYPE_SMALL, card->notes);
    layout.strip = (tl_box){line.x, y + 2, line.width,
                            card->strip != NULL ? tl_pdf_strip_height(card->strip) : 0};
    layout.height = y + layout.strip.height + padding - 3;
    return layout;
}

static tl_box within(tl_box outer, tl_box part) {
    return (tl_box){outer.x + part.x, outer.y + part.y, part.width, part.height};
}

double tl_pdf_card_height(tl_pdf *pdf, const tl_card *card) {
    return lay_out_card(pdf, card).height + 6;
}

void tl_pdf_card(tl_pdf *pdf, const tl_card *card) {
    const card_layout layout = lay_out_card(pdf, card);
    const tl_box box = tl_pdf_reserve(pdf, layout.height);
    draw_frame(pdf, box, card->tone);
    tl_pdf_badge(pdf, box.x + layout.text.x, box.y + padding, card->tone, card->badge);
    tl_pdf_write(pdf, within(box, layout.title),
                 (tl_pen){TL_TYPE_SUBHEADING, TL_COLOUR_INK, TL_ALIGN_LEFT}, card->title);
    tl_pdf_write(pdf, within(box, layout.aside), quiet, card->aside);
    tl_pdf_write(pdf, within(box, layout.text),
                 (tl_pen){TL_TYPE_BODY, TL_COLOUR_INK, TL_ALIGN_LEFT}, card->text);
    tl_pdf_write(pdf, within(box, layout.notes), quiet, card->notes);
    if (card->strip != NULL) {
        tl_pdf_strip_at(pdf, within(box, layout.strip), card->strip);
    }
    tl_pdf_space(pdf, 6);
}

void tl_pdf_writing_room(tl_pdf *pdf, const char *label, int lines) {
    const double pitch = 19;
    const tl_box box = tl_pdf_reserve(pdf, pitch * lines + 4);
    tl_pdf_write(pdf, (tl_box){box.x, box.y, box.width, 0}, quiet, label);
    for (int line = 1; line <= lines; line++) {
        tl_pdf_line(pdf, (tl_box){box.x, box.y + pitch * line, box.width, 0}, TL_COLOUR_MUTED, 0.3);
    }
    tl_pdf_space(pdf, 8);
}

void tl_pdf_signatures(tl_pdf *pdf, const char *const *signers, size_t count) {
    static const char *const fields[] = {"Name and date", "Signature"};
    const double gap = 24;
    tl_box box = tl_pdf_reserve(pdf, 88);
    box.width = (box.width + gap) / (double)tl_max(1, (int64_t)count) - gap;
    for (size_t i = 0; i < count; i++) {
        tl_pdf_write(pdf, (tl_box){box.x, box.y + 2, box.width, 10},
                     (tl_pen){TL_TYPE_STRONG, TL_COLOUR_INK, TL_ALIGN_LEFT}, signers[i]);
        for (size_t field = 0; field < TL_COUNT(fields); field++) {
            const double y = box.y + 36 + 38 * (double)field;
            tl_pdf_line(pdf, (tl_box){box.x, y, box.width, 0}, TL_COLOUR_INK, 0.5);
            tl_pdf_write(pdf, (tl_box){box.x, y + 2, box.width, 0}, quiet, fields[field]);
        }
        box.x += box.width + gap;
    }
}
