/* --from and --to. */
#ifndef TL_CLI_RANGE_H
#define TL_CLI_RANGE_H

#include "analysis/analysis.h"

extern const tl_option_group cli_range_options;

/* Sets the times that are given. */
TL_MUST_CHECK bool cli_read_range(const tl_settings *settings, tl_selection *selection,
                                  tl_error *error);

#endif
