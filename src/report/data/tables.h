/* A report for machines. Each table is a CSV file, and the same rows are a member of the JSON. */
#ifndef TL_REPORT_DATA_TABLES_H
#define TL_REPORT_DATA_TABLES_H

#include "report/model/model.h"
#include "report/table.h"

#define TL_REPORT_JSON "report.json"

typedef bool tl_table_writer(FILE *stream, tl_table_style style, const tl_report *report,
                             tl_error *error);

typedef struct {
    const char *name;
    tl_table_writer *write;
    bool in_json;
} tl_data_table;

enum {
    TL_DATA_TABLE_COUNT = 13
};

extern const tl_data_table tl_data_tables[TL_DATA_TABLE_COUNT];

TL_MUST_CHECK bool tl_write_report_json(FILE *stream, const tl_report *report, tl_error *error);

tl_table_writer tl_write_drivers, tl_write_days, tl_write_weeks, tl_write_timesheet,
    tl_write_annotations;
tl_table_writer tl_write_vehicles, tl_write_incidents, tl_write_deadlines;

#endif
