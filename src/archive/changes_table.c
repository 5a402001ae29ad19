#include "archive/changes_table.h"

#include "base/clock.h"

static void add_figures(tl_table *table, const tl_finding *finding) {
    tl_table_text(table, tl_finding_status_name(finding->status));
    tl_table_text(table, tl_severity_name(finding->severity));
    tl_table_text(table, tl_minute_label(finding->start).text);
    tl_table_text(table, tl_minute_label(finding->end).text);
    tl_table_minutes(table, finding->measured);
    tl_table_minutes(table, finding->limit);
}

bool tl_write_changes(FILE *stream, tl_table_style style, const tl_finding_changes *changes,
                      tl_error *error) {
    enum {
        FIGURES = 6
    };
    static const tl_column columns[] = {
        {.name = "change"},
        {.name = "driver"},
        {.name = "rule"},
        {.name = "status"},
        {.name = "severity"},
        {.name = "start"},
        {.name = "end"},
        {.name = "measured_min"},
        {.name = "limit_min"},
        {.name = "id"},
        {.name = "was_status"},
        {.name = "was_severity"},
        {.name = "was_start"},
        {.name = "was_end"},
        {.name = "was_measured_min"},
        {.name = "was_limit_min"},
    };
    tl_table *table = tl_table_open(stream, style, "changes", columns, TL_COUNT(columns));
    for (size_t i = 0; i < changes->list.count; i++) {
        const tl_finding_change *change = &changes->list.items[i];
        tl_table_text(table, tl_change_kind_name(change->kind));
        tl_table_text(table, change->driver);
        tl_table_text(table, tl_rule_name(change->finding.rule));
        add_figures(table, &change->finding);
        tl_table_text(table, change->finding.id);
        if (change->kind == TL_FINDING_CHANGED) {
            add_figures(table, &change->earlier);
        }
        for (int j = 0; change->kind != TL_FINDING_CHANGED && j < FIGURES; j++) {
            tl_table_empty(table);
        }
    }
    return tl_table_close(table, error);
}
