#include "report/page/blocks.h"

const tl_colour tl_series_colours[TL_CHART_SERIES] = {0x4A0B08, 0xB8231C, 0xE8776B, 0xF6BDB5,
                                                      0xDDE1E8};

const tl_shade_look tl_shade_looks[TL_SHADE_COUNT] = {
    {TL_COLOUR_PAPER, 0x8791A0}, {0xDCE8F6, TL_COLOUR_INK},          {0xA3C2E6, TL_COLOUR_INK},
    {0x4678B5, TL_COLOUR_PAPER}, {TL_COLOUR_BRAND, TL_COLOUR_PAPER},
};

int64_t tl_chart_total(const tl_chart_bar *bar) {
    int64_t total = 0;
    for (int series = 0; series < TL_CHART_SERIES; series++) {
        total += bar->values[series];
    }
    return total;
}

int64_t tl_chart_highest(const tl_chart *chart) {
    int64_t highest = 1;
    for (size_t i = 0; i < chart->bar_count; i++) {
        highest = tl_max(highest, tl_chart_total(&chart->bars[i]));
    }
    return highest;
}
