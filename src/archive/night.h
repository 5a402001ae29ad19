/* The nightly job, once its files are in the archive: the report, and what has changed. */
#ifndef TL_ARCHIVE_NIGHT_H
#define TL_ARCHIVE_NIGHT_H

#include "archive/changes.h"
#include "archive/intake.h"
#include "report/report.h"

#define TL_CHANGES_FILE "changes.csv"

typedef struct {
    const tl_settings *settings; /* which name the report's folder */
    const lt_leap_table *leaps;  /* borrowed */
    tl_selection selection;
    int64_t last_days; /* shown before today, if the selection has no start; 0 for all */
    tl_time now;
} tl_night_request;

/* A zeroed one is empty. It points into itself, so it must not be copied. */
typedef struct {
    tl_settings settings; /* the request's, as of now unless they have a date */
    const char *folder;
    tl_intake intake; /* the caller fills it, between tl_night_begin and tl_night_report */
    tl_fleet fleet;
    tl_analysis analysis;
    tl_report_summary report;
    tl_finding_changes changes;
} tl_night;

TL_MUST_CHECK bool tl_night_begin(tl_night *night, const tl_night_request *request,
                                  tl_error *error);

/* A usage error if `input` is the report's folder: its minutes.csv would be imported as decided
 * minutes, and stand over every late log. */
TL_MUST_CHECK bool tl_night_check_input(const tl_night *night, const char *input, tl_error *error);

/* Judges the whole archive, and writes the report and TL_CHANGES_FILE. It remembers nothing. */
TL_MUST_CHECK bool tl_night_report(tl_night *night, tl_error *error);

/* Whether a finding is an infringement for the first time, or a new download is altered. */
bool tl_night_raises_alarm(const tl_night *night);

/* Appends the lines of the mail, with users' text made safe for a terminal. */
void tl_describe_night(const tl_night *night, tl_text *text);

/* The archive stays open. */
void tl_night_free(tl_night *night);

#endif
