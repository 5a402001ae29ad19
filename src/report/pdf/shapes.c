#include <math.h>

#include "report/pdf/draw.h"
#include "report/pdf/graphics.h"

static const double badge_padding = 4;

void tl_pdf_colour(tl_pdf *pdf, tl_colour colour) {
    tl_pdf_graphics(pdf)->cairo_set_source_rgb(tl_pdf_cairo(pdf), (colour >> 16 & 0xFF) / 255.0,
                                               (colour >> 8 & 0xFF) / 255.0,
                                               (colour & 0xFF) / 255.0);
}

void tl_pdf_add_box(tl_pdf *pdf, tl_box box) {
    tl_pdf_graphics(pdf)->cairo_rectangle(tl_pdf_cairo(pdf), box.x, box.y, box.width, box.height);
}

void tl_pdf_fill_boxes(tl_pdf *pdf, tl_colour colour) {
    tl_pdf_colour(pdf, colour);
    tl_pdf_graphics(pdf)->cairo_fill(tl_pdf_cairo(pdf));
}

void tl_pdf_fill(tl_pdf *pdf, tl_box box, tl_colour colour) {
    tl_pdf_add_box(pdf, box);
    tl_pdf_fill_boxes(pdf, colour);
}

/* The lines are cut by arithmetic and lie on one lattice, so neighbouring boxes join up. */
void tl_pdf_hatch(tl_pdf *pdf, tl_box box, tl_colour colour) {
    const tl_graphics *lib = tl_pdf_graphics(pdf);
    const double pitch = 4;
    cairo_t *cairo = tl_pdf_cairo(pdf);
    const double bottom = box.y + box.height;
    const double right = box.x + box.width;
    for (int line = (int)ceil((box.x - box.height) / pitch); line * pitch < right; line++) {
        const double foot = line * pitch;
        const double from = fmax(foot, box.x);
        const double to = fmin(foot + box.height, right);
        lib->cairo_move_to(cairo, from, bottom - (from - foot));
        lib->cairo_line_to(cairo, to, bottom - (to - foot));
    }
    tl_pdf_colour(pdf, colour);
    lib->cairo_set_line_width(cairo, 0.5);
    lib->cairo_stroke(cairo);
}

void tl_pdf_outline(tl_pdf *pdf, tl_box box, tl_colour colour, bool dashed) {
    const tl_graphics *lib = tl_pdf_graphics(pdf);
    static const double dashes[] = {2, 1.5};
    cairo_t *cairo = tl_pdf_cairo(pdf);
    tl_pdf_colour(pdf, colour);
    lib->cairo_set_line_width(cairo, 0.6);
    lib->cairo_set_dash(cairo, dashes, dashed ? 2 : 0, 0);
    lib->cairo_rectangle(cairo, box.x, box.y, box.width, box.height);
    lib->cairo_stroke(cairo);
    lib->cairo_set_dash(cairo, dashes, 0, 0);
}

void tl_pdf_line(tl_pdf *pdf, tl_box box, tl_colour colour, double thickness) {
    const tl_graphics *lib = tl_pdf_graphics(pdf);
    cairo_t *cairo = tl_pdf_cairo(pdf);
    tl_pdf_colour(pdf, colour);
    lib->cairo_set_line_width(cairo, thickness);
    lib->cairo_move_to(cairo, box.x, box.y);
    lib->cairo_rel_line_to(cairo, box.width, box.height);
    lib->cairo_stroke(cairo);
}

void tl_pdf_tone_box(tl_pdf *pdf, tl_box box, tl_tone tone) {
    const tl_tone_look *look = &tl_tone_looks[tone];
    tl_pdf_fill(pdf, box, tone == TL_TONE_BAD ? look->ink : look->wash);
    tl_pdf_outline(pdf, box, look->ink, tone == TL_TONE_DOUBT);
}

tl_box tl_pdf_badge_size(tl_pdf *pdf, const char *text) {
    const double width = tl_pdf_measure(pdf, (tl_box){0}, TL_TYPE_SMALL_STRONG, text).width;
    return width > 0 ? (tl_box){.width = width + 2 * badge_padding, .height = 12} : (tl_box){0};
}

void tl_pdf_badge(tl_pdf *pdf, double x, double y, tl_tone tone, const char *text) {
    if (!tl_has_text(text)) {
        return;
    }
    const tl_box size = tl_pdf_badge_size(pdf, text);
    tl_pdf_tone_box(pdf, (tl_box){x, y, size.width, size.height}, tone);
    const tl_colour ink = tone == TL_TONE_BAD ? TL_COLOUR_PAPER : tl_tone_looks[tone].ink;
    tl_pdf_write(pdf, (tl_box){x + badge_padding, y + 1.5, 0, 0},
                 (tl_pen){TL_TYPE_SMALL_STRONG, ink, TL_ALIGN_LEFT}, text);
}

tl_box tl_pdf_key_text(tl_pdf *pdf, tl_box sample, const char *text) {
    const tl_box place = {sample.x + sample.width + 4, sample.y + sample.height - 8.5, 0, 0};
    const tl_pen pen = {TL_TYPE_SMALL, TL_COLOUR_MUTED, TL_ALIGN_LEFT};
    sample.x = place.x + tl_pdf_write(pdf, place, pen, text).width + 12;
    return sample;
}
