#include <inttypes.h>

#include "evidence/drawings.h"
#include "evidence/phrases.h"
#include "report/pdf/draw.h"

static const tl_pen axis_pen = {TL_TYPE_TINY, TL_COLOUR_MUTED, TL_ALIGN_RIGHT};
static const tl_pen tick_pen = {TL_TYPE_TINY, TL_COLOUR_MUTED, TL_ALIGN_CENTRE};

typedef struct {
    tl_box plot;
    int64_t bottom, top, step; /* of the axis, in seconds */
    tl_outcome outcomes[TL_GRID_POSITIONS];
} chart;

static double height_of(const chart *view, int64_t value) {
    return view->plot.y +
           view->plot.height * (double)(view->top - value) / (double)(view->top - view->bottom);
}

static double middle_of(const chart *view, int64_t position) {
    return view->plot.x + view->plot.width * ((double)position + 0.5) / TL_GRID_POSITIONS;
}

/* The axis holds the limit and every value, and is marked at round times. */
static void choose_axis(chart *view, int64_t limit) {
    static const int64_t steps[] = {1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 1440, 2880, 10080};
    int64_t lowest = limit;
    int64_t highest = limit;
    for (size_t i = 0; i < TL_GRID_POSITIONS; i++) {
        if (view->outcomes[i].is_measured) {
            lowest = tl_min(lowest, view->outcomes[i].measured);
            highest = tl_max(highest, view->outcomes[i].measured);
        }
    }
    view->step = tl_floor((highest - lowest) / 4, TL_WEEK) + TL_WEEK;
    for (size_t i = TL_COUNT(steps); i > 0 && steps[i - 1] * TL_MINUTE * 5 >= highest - lowest;
         i--) {
        view->step = steps[i - 1] * TL_MINUTE;
    }
    view->bottom = tl_max(0, tl_floor(lowest - view->step / 4 - 1, view->step));
    view->top = tl_floor(highest + view->step / 4, view->step) + view->step;
}

static void draw_axes(tl_pdf *pdf, const chart *view) {
    const tl_box plot = view->plot;
    for (int64_t value = view->bottom; value <= view->top; value += view->step) {
        const double y = height_of(view, value);
        tl_pdf_line(pdf, (tl_box){plot.x, y, plot.width, 0}, TL_COLOUR_RULE, 0.4);
        tl_pdf_write(pdf, (tl_box){plot.x - 34, y - 3.5, 30, 0}, axis_pen,
                     tl_duration_label(value).text);
    }
    const double foot = plot.y + plot.height;
    for (int64_t position = 0; position < TL_GRID_POSITIONS; position += 5) {
        const double x = middle_of(view, position);
        tl_pdf_line(pdf, (tl_box){x, foot, 0, 3}, TL_COLOUR_MUTED, 0.4);
        tl_pdf_write(pdf, (tl_box){x - 10, foot + 4, 20, 0}, tick_pen,
                     tl_label_of("%" PRId64, position).text);
    }
    tl_pdf_write(pdf, (tl_box){plot.x, foot + 14, plot.width, 0},
                 (tl_pen){TL_TYPE_SMALL, TL_COLOUR_MUTED, TL_ALIGN_CENTRE},
                 "Position of the minute grid: seconds added to every logged time");
}

static void draw_symbol(tl_pdf *pdf, double x, double y, tl_fate fate) {
    static const tl_tone tones[] = {TL_TONE_BAD, TL_TONE_DOUBT, TL_TONE_GOOD};
    const tl_colour ink = tl_tone_looks[tones[fate]].ink;
    const tl_box square = {x - 2.4, y - 2.4, 4.8, 4.8};
    if (fate == TL_FATE_HOLDS) {
        tl_pdf_fill(pdf, square, ink);
    } else if (fate == TL_FATE_CHANGES_CLASS) {
        tl_pdf_line(pdf, square, ink, 1.1);
        tl_pdf_line(pdf, (tl_box){square.x, y + 2.4, 4.8, -4.8}, ink, 1.1);
    } else {
        tl_pdf_outline(pdf, square, ink, false);
    }
}

static void draw_pointer(tl_pdf *pdf, const chart *view, int64_t position, const char *label) {
    const double x = middle_of(view, position);
    const bool leftwards = position > 45;
    tl_pdf_line(pdf, (tl_box){x, view->plot.y - 10, 0, view->plot.height + 10}, TL_COLOUR_MUTED,
                0.5);
    tl_pdf_write(pdf, (tl_box){leftwards ? x - 163 : x + 3, view->plot.y - 11, 160, 0},
                 (tl_pen){TL_TYPE_SMALL, TL_COLOUR_INK, leftwards ? TL_ALIGN_RIGHT : TL_ALIGN_LEFT},
                 label);
}

static void draw_key(tl_pdf *pdf, tl_box sample, const tl_finding *finding) {
    const char *const meanings[] = {"Same class", "Another class", "No finding"};
    sample.width = 6;
    for (size_t fate = 0; fate < TL_COUNT(meanings); fate++) {
        draw_symbol(pdf, sample.x + 3, sample.y + sample.height - 4, (tl_fate)fate);
        sample = tl_pdf_key_text(pdf, sample, meanings[fate]);
    }
    sample.width = 16;
    tl_pdf_line(pdf, (tl_box){sample.x, sample.y + sample.height - 4, 16, 0}, TL_COLOUR_INK, 1);
    tl_pdf_key_text(pdf, sample,
                    tl_label_of("Limit, %s", tl_duration_label(finding->limit).text).text);
}

void tl_draw_grid_chart(tl_pdf *pdf, const tl_dossier *dossier, const tl_point *point) {
    const tl_finding *finding = &point->ruling->finding;
    const tl_box box = tl_pdf_reserve(pdf, 162);
    chart view = {.plot = {box.x + 34, box.y + 14, box.width - 34, 106}};
    int64_t clock_offset = 0;
    for (size_t i = 0; i < dossier->study.trials.count; i++) {
        const tl_retrial *trial = &dossier->study.trials.items[i];
        if (trial->variant.kind == TL_VARIANT_AS_SET || trial->variant.kind == TL_VARIANT_GRID) {
            view.outcomes[trial->variant.shift] =
                tl_outcome_in(dossier->driver, finding, &trial->verdict);
        } else if (trial->variant.kind == TL_VARIANT_CLOCK) {
            clock_offset = tl_variant_offset(dossier->driver, &trial->variant, finding->start);
        }
    }
    choose_axis(&view, finding->limit);
    draw_axes(pdf, &view);
    draw_pointer(pdf, &view, 0, "As logged");
    const int64_t clock_position = clock_offset - tl_floor(clock_offset, TL_GRID_POSITIONS);
    if (clock_position > 6) {
        draw_pointer(pdf, &view, clock_position,
                     clock_offset < 0 ? "Clock counts leap seconds" : "Clock keeps Unix time");
    }
    tl_pdf_line(pdf, (tl_box){view.plot.x, height_of(&view, finding->limit), view.plot.width, 0},
                TL_COLOUR_INK, 1);
    /* A lawful value that is not known stands at the lawful edge of the chart. */
    const int64_t unmeasured = tl_rule_sets_minimum(finding->rule) ? view.top : view.bottom;
    for (int64_t position = 0; position < TL_GRID_POSITIONS; position++) {
        const tl_outcome *outcome = &view.outcomes[position];
        draw_symbol(pdf, middle_of(&view, position),
                    height_of(&view, outcome->is_measured ? outcome->measured : unmeasured),
                    outcome->fate);
    }
    draw_key(pdf, (tl_box){view.plot.x, box.y + box.height - 14, 0, 11}, finding);
    tl_pdf_space(pdf, 6);
}
