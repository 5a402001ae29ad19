/* The audits of vehicle units as CSV or JSON: a row for each minute that differs. */
#ifndef TL_REPORT_AUDIT_TABLE_H
#define TL_REPORT_AUDIT_TABLE_H

#include "download/audit.h"
#include "download/identity.h"
#include "report/table.h"

typedef struct {
    const tl_source *source;
    tl_name vehicle;
    tl_audit audit;
} tl_audited_unit;

/* Start it zeroed. It writes nothing until it has a unit. */
typedef struct {
    bool begun;
    tl_table *rows;
    json_t *units;
} tl_audit_table;

void tl_audit_table_add(tl_audit_table *table, FILE *stream, tl_table_style style,
                        const tl_audited_unit *unit);
TL_MUST_CHECK bool tl_audit_table_close(tl_audit_table *table, const tl_minute_reading *reading,
                                        tl_error *error);

#endif
