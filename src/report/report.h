/* A fleet's report as a folder of web pages, PDFs, CSV and JSON. */
#ifndef TL_REPORT_REPORT_H
#define TL_REPORT_REPORT_H

#include "analysis/analysis.h"
#include "report/table.h"

/* A command that writes a report takes these and tl_csv_options. */
extern const tl_option_group tl_report_options;

/* The folder that -o names, or NULL. */
const char *tl_report_folder(const tl_settings *settings);

/* Of the selected drivers and range. */
typedef struct {
    size_t drivers, vehicles;
    size_t infringements, possible, pending;
    size_t overdue;   /* downloads, cards and calibrations */
    size_t set_aside; /* users' files that were in the way, and now end in .kept-N */
} tl_report_summary;

/* Writes the report, whose first page is index.html, into `folder`, and removes what an earlier
 * report left there. Other files stay. The analysis needs TL_DEPTH_VERDICTS and a fleet that was
 * read with `hashes` and `vehicles`; the options come from its settings. */
TL_MUST_CHECK bool tl_report_write(const tl_analysis *analysis, const char *folder,
                                   tl_report_summary *summary, tl_error *error);

#endif
