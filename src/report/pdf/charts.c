#include <math.h>

#include "report/pdf/draw.h"

static const tl_pen caption = {TL_TYPE_TINY, TL_COLOUR_MUTED, TL_ALIGN_CENTRE};

static tl_box draw_key(tl_pdf *pdf, tl_box place, tl_colour colour, const char *text) {
    const tl_box sample = {place.x, place.y, 8, 8};
    tl_pdf_fill(pdf, sample, colour);
    tl_pdf_outline(pdf, sample, TL_COLOUR_RULE, false);
    return tl_pdf_key_text(pdf, sample, text);
}

static void draw_bar(tl_pdf *pdf, tl_box slot, double unit, const tl_chart_bar *bar) {
    const double width = fmin(0.7 * slot.width, 30);
    double y = slot.y + slot.height;
    tl_pdf_write(pdf, (tl_box){slot.x, y + 3, slot.width, 0}, caption, bar->label.text);
    for (int series = 0; series < TL_CHART_SERIES; series++) {
        const double height = unit * (double)bar->values[series];
        y -= height;
        tl_pdf_fill(pdf, (tl_box){slot.x + (slot.width - width) / 2, y, width, height},
                    tl_series_colours[series]);
    }
    tl_pdf_write(pdf, (tl_box){slot.x, y - 10, slot.width, 0},
                 (tl_pen){TL_TYPE_SMALL_STRONG, TL_COLOUR_INK, TL_ALIGN_CENTRE},
                 tl_number_text(tl_chart_total(bar)).text);
}

void tl_pdf_chart(tl_pdf *pdf, const tl_chart *chart) {
    const tl_box box = tl_pdf_reserve(pdf, 118);
    tl_box slot = {box.x, box.y + 12, box.width / fmax(1, (double)chart->bar_count), 70};
    const double unit = slot.height / (double)tl_chart_highest(chart);
    for (size_t i = 0; i < chart->bar_count; i++) {
        draw_bar(pdf, slot, unit, &chart->bars[i]);
        slot.x += slot.width;
    }
    tl_pdf_line(pdf, (tl_box){box.x, slot.y + slot.height, box.width, 0}, TL_COLOUR_MUTED, 0.5);
    tl_box key = {box.x, box.y + box.height - 12, 0, 0};
    for (int series = 0; series < TL_CHART_SERIES; series++) {
        key = draw_key(pdf, key, tl_series_colours[series], chart->series[series]);
    }
}

static void draw_month(tl_pdf *pdf, double x, double y, const tl_month *month) {
    const double width = 16;
    const double height = 12;
    tl_pdf_write(pdf, (tl_box){x, y, 0, 0},
                 (tl_pen){TL_TYPE_SMALL_STRONG, TL_COLOUR_INK, TL_ALIGN_LEFT}, month->title.text);
    for (int weekday = 0; weekday < 7; weekday++) {
        tl_pdf_write(pdf, (tl_box){x + width * weekday, y + 12, width - 1, 0}, caption,
                     tl_label_of("%c", "MTWTFSS"[weekday]).text);
    }
    for (int day = 0; day < month->day_count; day++) {
        const div_t place = div(month->first_weekday + day, 7);
        const tl_shade_look *look = &tl_shade_looks[month->days[day].shade];
        const tl_box cell = {x + width * place.rem, y + 21 + height * place.quot, width - 1,
                             height - 1};
        tl_pdf_fill(pdf, cell, look->fill);
        tl_pdf_write(pdf, (tl_box){cell.x, cell.y + 2, cell.width, 0},
                     (tl_pen){TL_TYPE_TINY, look->ink, TL_ALIGN_CENTRE},
                     tl_label_of("%d", day + 1).text);
    }
}

void tl_pdf_calendar(tl_pdf *pdf, const tl_calendar *calendar) {
    const size_t across = 4;
    tl_box row = {0};
    for (size_t i = 0; i < calendar->month_count; i++) {
        row = i % across == 0 ? tl_pdf_reserve(pdf, 98) : row;
        draw_month(pdf, row.x + 132 * (double)(i % across), row.y, &calendar->months[i]);
    }
    tl_box key = tl_pdf_reserve(pdf, 14);
    for (int shade = 0; shade < TL_SHADE_COUNT; shade++) {
        key = draw_key(pdf, key, tl_shade_looks[shade].fill, calendar->shades[shade]);
    }
}
