#include <inttypes.h>
#include <math.h>

#include "evidence/drawings.h"
#include "report/pdf/draw.h"

static const double label_width = 82;
static const double speed_height = 46;
static const double band_height = 16;
static const double name_height = 10;

typedef struct {
    tl_pdf *pdf;
    const tl_dossier *dossier;
    tl_span span;
    tl_box plot; /* of the row in hand */
} close_up;

static double x_of(const close_up *view, tl_time time) {
    const tl_time inside = tl_min(tl_max(time, view->span.start), view->span.end);
    return view->plot.x + view->plot.width * (double)(inside - view->span.start) /
                              (double)(view->span.end - view->span.start);
}

static tl_box box_of(const close_up *view, tl_time start, tl_time end) {
    return (tl_box){x_of(view, start), view->plot.y, x_of(view, end) - x_of(view, start),
                    view->plot.height};
}

static void begin_row(close_up *view, double height, const char *label) {
    view->plot.y += view->plot.height + 5;
    view->plot.height = height;
    tl_pdf_write(view->pdf, (tl_box){view->plot.x - label_width, view->plot.y, label_width - 18, 0},
                 (tl_pen){TL_TYPE_SMALL, TL_COLOUR_INK, TL_ALIGN_LEFT}, label);
}

static void say_in_row(const close_up *view, const char *text) {
    tl_pdf_write(
        view->pdf,
        (tl_box){view->plot.x, view->plot.y + view->plot.height / 2 - 4, view->plot.width, 0},
        (tl_pen){TL_TYPE_SMALL, TL_COLOUR_MUTED, TL_ALIGN_CENTRE}, text);
}

/* In a grey that shows on the paper and on the bars alike. */
static void frame_minute(const close_up *view, tl_box box) {
    tl_pdf_outline(view->pdf, box, tl_activity_looks[TL_STOPPED].colour, false);
}

static void frame_row(const close_up *view) {
    for (tl_time minute = view->span.start; minute < view->span.end; minute += TL_MINUTE) {
        frame_minute(view, box_of(view, minute, minute + TL_MINUTE));
    }
}

static bool holds(const close_up *view, tl_time time) {
    return view->span.start <= time && time < view->span.end;
}

/* A bar for each sample, so that seconds with none stay empty. */
static void draw_speeds(close_up *view) {
    const tl_speed_samples *speeds = &view->dossier->speeds;
    int64_t fastest = -1;
    for (size_t i = 0; i < speeds->count; i++) {
        if (holds(view, speeds->items[i].second)) {
            fastest = tl_max(fastest, speeds->items[i].speed);
        }
    }
    begin_row(view, fastest < 0 ? band_height : speed_height, "Speed, km/h");
    if (fastest < 0) {
        say_in_row(view, "No speed is on record for these minutes.");
        return;
    }
    const int64_t top = tl_floor(fastest, 1000) + 1000;
    frame_row(view);
    for (size_t i = 0; i < speeds->count; i++) {
        const tl_speed_sample *sample = &speeds->items[i];
        if (holds(view, sample->second)) {
            const tl_box bar = box_of(view, sample->second, sample->second + 1);
            const double height = fmax(1, bar.height * sample->speed / (double)top);
            tl_pdf_add_box(view->pdf,
                           (tl_box){bar.x, bar.y + bar.height - height, bar.width, height});
        }
    }
    tl_pdf_fill_boxes(view->pdf, TL_COLOUR_MUTED);
    const tl_pen pen = {TL_TYPE_TINY, TL_COLOUR_MUTED, TL_ALIGN_RIGHT};
    const tl_box label = {view->plot.x - 17, view->plot.y - 1, 14, 0};
    tl_pdf_write(view->pdf, label, pen, tl_label_of("%" PRId64, top / 100).text);
    tl_pdf_write(view->pdf, (tl_box){label.x, label.y + speed_height - 5, 14, 0}, pen, "0");
}

static void draw_seconds(close_up *view) {
    const tl_driver *driver = view->dossier->driver;
    begin_row(view, band_height, "Seconds");
    if (!tl_has_logged_seconds(driver, view->span)) {
        say_in_row(view, "The activity of the single seconds is not available.");
        return;
    }
    for (tl_time minute = view->span.start; minute < view->span.end; minute += TL_MINUTE) {
        const tl_trace trace = tl_trace_of(driver, minute);
        const tl_pieces pieces = tl_pieces_of(driver, &trace.decision);
        tl_time at = minute;
        for (size_t i = 0; i < pieces.count; i++) {
            const tl_time end = tl_min(at + pieces.items[i].seconds, minute + TL_MINUTE);
            tl_pdf_activity(view->pdf, box_of(view, at, end), pieces.items[i].activity);
            at = end;
        }
    }
    frame_row(view);
}

/* Each minute stands under the logged seconds that it is made from. */
static void draw_minutes(close_up *view, const char *label, const tl_periods *minutes,
                         int64_t offset, const tl_contrast *contrast) {
    begin_row(view, band_height, label);
    for (tl_time minute = tl_floor(view->span.start + offset, TL_MINUTE);
         minute - offset < view->span.end; minute += TL_MINUTE) {
        const tl_activity activity = tl_state_at(minutes, minute).activity;
        const tl_box box = box_of(view, minute - offset, minute - offset + TL_MINUTE);
        const tl_turned_minute *turned = tl_turned_at(contrast, minute);
        tl_pdf_activity(view->pdf, box, activity);
        frame_minute(view, box);
        if (box.width > 70) {
            const tl_pen pen = {turned != NULL ? TL_TYPE_SMALL_STRONG : TL_TYPE_SMALL,
                                turned != NULL ? tl_tone_looks[TL_TONE_BAD].ink : TL_COLOUR_MUTED,
                                TL_ALIGN_CENTRE};
            tl_pdf_write(
                view->pdf, (tl_box){box.x - 8, box.y + box.height + 1.5, box.width + 16, 0}, pen,
                tl_label_of("%s %s%s", tl_clock_label(minute).text, tl_activity_name(activity),
                            turned != NULL && turned->decides ? " *" : "")
                    .text);
        }
    }
    view->plot.height += name_height;
}

void tl_draw_close_up(tl_pdf *pdf, const tl_dossier *dossier, const tl_point *point, size_t index) {
    const tl_span span = point->close_ups[index];
    const tl_contrast *contrast = &point->contrast;
    const double minutes_height = band_height + name_height + 5;
    const double tallest = 14 + speed_height + band_height + 10 + 2 * minutes_height;
    tl_pdf_space(pdf, 3);
    tl_pdf_keep(pdf, tallest);
    const tl_box box = tl_pdf_reserve(pdf, 0);
    close_up view = {pdf, dossier, span, {box.x + label_width, box.y, box.width - label_width, 7}};
    tl_pdf_write(pdf, (tl_box){box.x, box.y, 0, 0},
                 (tl_pen){TL_TYPE_SMALL_STRONG, TL_COLOUR_INK, TL_ALIGN_LEFT},
                 tl_label_of("Close-up %c", (int)('A' + index)).text);
    for (tl_time minute = span.start; minute < span.end; minute += TL_MINUTE) {
        tl_pdf_write(pdf, (tl_box){x_of(&view, minute), box.y, 0, 0},
                     (tl_pen){TL_TYPE_SMALL, TL_COLOUR_MUTED, TL_ALIGN_LEFT},
                     tl_clock_label(minute).text);
    }
    draw_speeds(&view);
    draw_seconds(&view);
    draw_minutes(&view, "Minutes", &dossier->driver->timeline.minutes, 0, contrast);
    if (contrast->trial != NULL) {
        draw_minutes(&view, "Minutes, other reading", &contrast->minutes,
                     tl_variant_offset(dossier->driver, &contrast->trial->variant, span.start),
                     contrast);
    }
    tl_pdf_reserve(pdf, view.plot.y + view.plot.height - box.y);
    tl_pdf_space(pdf, 10);
}
