/* The archive that --db names. */
#ifndef TL_CLI_ARCHIVE_FILE_H
#define TL_CLI_ARCHIVE_FILE_H

#include "archive/archive.h"
#include "cli/cli.h"

extern const tl_option_group cli_archive_options; /* --db and --wait */

/* NULL without --db. */
const char *cli_archive_path(const tl_settings *settings);

/* It borrows the settings and the leap table. A missing --db is a usage error. */
TL_MUST_CHECK tl_archive *cli_open_archive(const tl_settings *settings, const lt_leap_table *leaps,
                                           bool create, tl_error *error);

#endif
