#include "report/minutes_table.h"

#include "base/clock.h"
#include "report/context.h"

static const tl_column columns[] = {
    {"driver", TL_SHOWN_ALWAYS},  {"vehicle", TL_SHOWN_IF_USED},   {"start", TL_SHOWN_ALWAYS},
    {"end", TL_SHOWN_ALWAYS},     {"activity", TL_SHOWN_ALWAYS},   {"minutes", TL_SHOWN_ALWAYS},
    {"slot", TL_SHOWN_IF_USED},   {"crew", TL_SHOWN_IF_USED},      {"condition", TL_SHOWN_IF_USED},
    {"manual", TL_SHOWN_IF_USED}, {"signature", TL_SHOWN_IF_USED},
};

/* In an aligned table a zero would only be noise. */
static void put_flag(tl_table *table, tl_table_style style, bool set) {
    tl_table_integer_if(table, set, set || style.format != TL_FORMAT_TABLE);
}

static void put_row(tl_table *table, tl_table_style style, const tl_driver *driver,
                    const tl_period *period) {
    const tl_state *state = &period->state;
    tl_table_text(table, driver->id);
    tl_table_text(table, driver->id[0] == '\0' ? driver->vehicle : state->vehicle);
    tl_table_text(table, tl_minute_label(period->start).text);
    tl_table_text(table, tl_minute_label(period->end).text);
    tl_table_text(table, tl_activity_name(state->activity));
    tl_table_minutes(table, period->end - period->start);
    tl_table_integer_if(table, state->slot, state->slot != 0);
    put_flag(table, style, state->crew);
    tl_table_text(table, tl_condition_name(state->condition));
    put_flag(table, style, state->manual);
    tl_table_text(table, driver->signature == TL_SIGNATURE_INVALID ? "invalid" : "");
}

bool tl_write_minutes(FILE *stream, tl_table_style style, const tl_analysis *analysis,
                      tl_error *error) {
    const tl_time from = tl_floor(analysis->selection.from, TL_MINUTE);
    const tl_time to = tl_floor(analysis->selection.to + TL_MINUTE - 1, TL_MINUTE);
    tl_table *table = tl_table_open(stream, style, "minutes", columns, TL_COUNT(columns));
    for (size_t d = 0; d < analysis->drivers.count; d++) {
        const tl_driver *driver = &analysis->drivers.items[d];
        for (size_t i = 0; i < driver->timeline.minutes.count; i++) {
            tl_period shown = driver->timeline.minutes.items[i];
            shown.start = tl_max(shown.start, from);
            shown.end = tl_min(shown.end, to);
            if (shown.start < shown.end) {
                put_row(table, style, driver, &shown);
            }
        }
    }
    tl_table_attach_context(table, analysis);
    return tl_table_close(table, error);
}
