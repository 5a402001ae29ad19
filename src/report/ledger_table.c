#include "report/ledger_table.h"

#include "base/clock.h"
#include "report/context.h"
#include "report/findings_table.h"
#include "report/listing.h"

static const tl_column columns[] = {
    {"driver", TL_SHOWN_ALWAYS},       {"week", TL_SHOWN_ALWAYS},
    {"kind", TL_SHOWN_ALWAYS},         {"start", TL_SHOWN_ALWAYS},
    {"end", TL_SHOWN_ALWAYS},          {"minutes", TL_SHOWN_ALWAYS},
    {"assumed", TL_SHOWN_IF_USED},     {"owed_min", TL_SHOWN_IF_USED},
    {"due", TL_SHOWN_IF_USED},         {"debt", TL_SHOWN_IF_USED},
    {"repaid_at", TL_SHOWN_IF_USED},   {"signature", TL_SHOWN_IF_USED},
    {"annotations", TL_SHOWN_IF_USED}, {"settings", TL_SHOWN_TO_MACHINES},
};

static void put_entry(tl_table *table, const tl_driver *driver, const tl_ledger_entry *entry) {
    tl_table_text(table, driver->id);
    tl_table_text(table,
                  tl_date_label(tl_zone_local(driver->rules.week_zone, entry->week).seconds).text);
    tl_table_text(table, tl_ledger_kind_name(entry->kind));
    tl_table_text(table, tl_minute_label(entry->start).text);
    tl_table_text(table, tl_minute_label(entry->end).text);
    tl_table_minutes(table, entry->seconds);
    tl_table_text(table, entry->assumed ? "yes" : "");
    tl_table_integer_if(table, entry->owed / TL_MINUTE, entry->debt != TL_DEBT_NONE);
    tl_table_moment(table, entry->due, entry->debt != TL_DEBT_NONE);
    tl_table_text(table, tl_debt_status_name(entry->debt));
    tl_table_moment(table, entry->repaid_at, entry->debt == TL_DEBT_REPAID);
    tl_table_text(table, driver->signature == TL_SIGNATURE_INVALID ? "invalid" : "");
}

bool tl_write_ledger(FILE *stream, tl_table_style style, const tl_analysis *analysis,
                     tl_error *error) {
    tl_table *table = tl_table_open(stream, style, "ledger", columns, TL_COUNT(columns));
    bool had_memory = true;
    for (size_t d = 0; d < analysis->drivers.count; d++) {
        const tl_driver *driver = &analysis->drivers.items[d];
        for (size_t i = 0; i < driver->verdict.ledger.count; i++) {
            const tl_ledger_entry *entry = &driver->verdict.ledger.items[i];
            if (tl_analysis_shows(analysis, entry->start, entry->end)) {
                put_entry(table, driver, entry);
                tl_table_annotations(table, driver, (tl_span){entry->start, entry->end},
                                     &had_memory);
                tl_table_settings(table, analysis->settings, driver->id, &had_memory);
            }
        }
    }
    if (tl_table_is_json(table)) {
        tl_table_attach(table, "annotations", tl_annotations_json(analysis));
    }
    tl_table_attach_context(table, analysis);
    tl_listing settings = {.stream = stream};
    return tl_table_close(table, error) && (had_memory || tl_out_of_memory(error)) &&
           (style.format != TL_FORMAT_TABLE || tl_listing_close(&settings, analysis, error));
}
