/* What a result rests on, as every output records it: settings, sources and notices. */
#ifndef TL_REPORT_CONTEXT_H
#define TL_REPORT_CONTEXT_H

#include "analysis/analysis.h"
#include "report/table.h"

/* The options that can change a verdict once the inputs are read; NULL after the last. */
const tl_option *tl_verdict_option(size_t index);

/* For a driver, the value given for that driver alone; with NULL, the fleet's value in force.
 * NULL if there is none. */
const char *tl_own_setting(const tl_settings *settings, const char *driver,
                           const tl_option *option);

/* Appends "name=value" for each verdict option in force for `driver` (NULL for the fleet). */
void tl_describe_settings(const tl_settings *settings, const char *driver, const char *separator,
                          tl_text *text);

/* Puts a cell with those, for CSV, which has no other place for them. */
void tl_table_settings(tl_table *table, const tl_settings *settings, const char *driver,
                       bool *had_memory);

/* An object with "tool", "settings", "driver_settings", "leap_seconds", "sources" and "notices";
 * NULL when memory runs out. */
json_t *tl_context_json(const tl_analysis *analysis);

/* Writes its members and then those of `more`, which it takes over, into an object that is open
 * and not empty. False when memory runs out. */
TL_MUST_CHECK bool tl_write_context(FILE *stream, const tl_analysis *analysis, json_t *more);

json_t *tl_source_json(const tl_source *source);
json_t *tl_notices_json(const tl_notices *notices);

/* Attaches each member of the context. */
void tl_table_attach_context(tl_table *table, const tl_analysis *analysis);

#endif
