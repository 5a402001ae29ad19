#include <math.h>

#include "report/pdf/draw.h"

static const double axis_height = 9;
static const double plot_height = 22;
static const double lane_height = 13;
static const double title_width = 58;
static const double figure_width = 88;

void tl_pdf_activity(tl_pdf *pdf, tl_box box, tl_activity activity) {
    const tl_activity_look *look = &tl_activity_looks[activity];
    const double height = box.height * look->height / 100;
    const tl_box bar = {box.x, box.y + box.height - height, box.width, height};
    (activity == TL_UNKNOWN ? tl_pdf_hatch : tl_pdf_fill)(pdf, bar, look->colour);
}

static void draw_axis(tl_pdf *pdf, tl_box plot, const tl_strip *strip) {
    tl_tick ticks[TL_STRIP_MAX_TICKS];
    const size_t count = tl_strip_ticks(strip, ticks);
    for (size_t i = 0; i < count; i++) {
        const double x = plot.x + plot.width * ticks[i].at;
        const double rise = ticks[i].label.text[0] != '\0' ? axis_height - 2 : 0;
        tl_pdf_line(pdf, (tl_box){x, plot.y - rise, 0, plot.height + rise}, TL_COLOUR_RULE, 0.4);
        if (x + 20 < plot.x + plot.width) {
            tl_pdf_write(pdf, (tl_box){x + 1.5, plot.y - axis_height + 1, 0, 0},
                         (tl_pen){TL_TYPE_TINY, TL_COLOUR_MUTED, TL_ALIGN_LEFT},
                         ticks[i].label.text);
        }
    }
    tl_pdf_outline(pdf, plot, TL_COLOUR_RULE, false);
}

static void draw_periods(tl_pdf *pdf, tl_box plot, const tl_strip *strip) {
    const tl_periods *periods = strip->periods;
    for (size_t i = tl_periods_find(periods->items, periods->count, strip->start);
         i < periods->count && periods->items[i].start < strip->end; i++) {
        const tl_period *period = &periods->items[i];
        const double left = tl_strip_position(strip, period->start);
        const double width = tl_strip_position(strip, period->end) - left;
        tl_pdf_activity(
            pdf, (tl_box){plot.x + plot.width * left, plot.y, plot.width * width, plot.height},
            period->state.activity);
    }
}

static void draw_marks(tl_pdf *pdf, tl_box plot, const tl_strip *strip) {
    tl_lanes lanes = {0};
    for (size_t i = 0; i < strip->mark_count; i++) {
        const tl_strip_mark *mark = &strip->marks[i];
        const tl_mark_place place = tl_strip_place(strip, mark, &lanes);
        const tl_box bar = {plot.x + plot.width * place.left,
                            plot.y + plot.height + 2 + lane_height * place.lane,
                            fmax(1, plot.width * (place.right - place.left)), 2.5};
        tl_pdf_tone_box(pdf, bar, mark->tone == TL_TONE_MINOR ? TL_TONE_BAD : mark->tone);
        tl_box label = {bar.x, bar.y + 3.5, plot.x + plot.width - bar.x, 8};
        tl_pen pen = {TL_TYPE_TINY, tl_tone_looks[mark->tone].ink, TL_ALIGN_LEFT};
        if (place.label_ends_right) {
            label.x = plot.x;
            label.width = bar.x + bar.width - plot.x;
            pen.align = TL_ALIGN_RIGHT;
        }
        tl_pdf_write(pdf, label, pen, mark->label);
    }
}

static void draw_margin(tl_pdf *pdf, tl_box box, tl_align align, const char *head,
                        const char *rest) {
    tl_pdf_write(pdf, (tl_box){box.x, box.y + axis_height - 2, box.width, 10},
                 (tl_pen){TL_TYPE_SMALL_STRONG, TL_COLOUR_INK, align}, head);
    tl_pdf_write(pdf, (tl_box){box.x, box.y + axis_height + 8, box.width, 18},
                 (tl_pen){TL_TYPE_TINY, TL_COLOUR_MUTED, align}, rest);
}

double tl_pdf_strip_height(const tl_strip *strip) {
    return axis_height + plot_height + lane_height * tl_strip_lane_count(strip) + 5;
}

void tl_pdf_strip_at(tl_pdf *pdf, tl_box box, const tl_strip *strip) {
    tl_box plot = {box.x, box.y + axis_height, box.width, plot_height};
    if (tl_has_text(strip->title)) {
        plot.x += title_width;
        plot.width -= title_width + figure_width;
        draw_margin(pdf, (tl_box){box.x, box.y, title_width - 3, 0}, TL_ALIGN_LEFT, strip->title,
                    strip->subtitle);
        draw_margin(pdf, (tl_box){plot.x + plot.width + 3, box.y, figure_width - 3, 0},
                    TL_ALIGN_RIGHT, strip->figure, strip->detail);
    }
    draw_axis(pdf, plot, strip);
    draw_periods(pdf, plot, strip);
    draw_marks(pdf, plot, strip);
}

void tl_pdf_strip(tl_pdf *pdf, const tl_strip *strip) {
    tl_pdf_strip_at(pdf, tl_pdf_reserve(pdf, tl_pdf_strip_height(strip)), strip);
}

void tl_pdf_legend(tl_pdf *pdf) {
    tl_box sample = tl_pdf_reserve(pdf, 11);
    sample.width = 14;
    for (int activity = TL_DRIVING; activity >= TL_UNKNOWN; activity--) {
        tl_pdf_activity(pdf, sample, (tl_activity)activity);
        sample = tl_pdf_key_text(pdf, sample, tl_activity_looks[activity].title);
    }
    tl_pdf_space(pdf, 8);
}
