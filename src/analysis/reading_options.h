/* What follows from the options under which a fleet's logs were read. */
#ifndef TL_ANALYSIS_READING_OPTIONS_H
#define TL_ANALYSIS_READING_OPTIONS_H

#include "analysis/analysis.h"
#include "read/read.h"

/* Its TL_FACT_OPTIONS, or "". */
const char *tl_source_options(const tl_source *source);

/* --driver and --vehicle name the logs that have none. One that has named a log selects nothing. */
void tl_selection_drop_naming(tl_selection *selection, const tl_fleet *fleet);

/* Whether `settings` give an option of tl_read_options that acts only while a log is read, and that
 * no log of the fleet was read with. */
bool tl_option_comes_too_late(const tl_settings *settings, const tl_option *option,
                              const tl_fleet *fleet);

#endif
