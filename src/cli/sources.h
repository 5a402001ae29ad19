/* A command's operands and its archive, source by source, and what is wrong with them. */
#ifndef TL_CLI_SOURCES_H
#define TL_CLI_SOURCES_H

#include "cli/archive_file.h"
#include "cli/cli.h"
#include "download/download.h"

extern const tl_option_group cli_source_options; /* --source */

/* The option groups of a command that imports files, and of one that reads files or an archive. */
#define CLI_IMPORT_OPTIONS                                                                         \
    &tl_read_options, &tl_download_options, &cli_leap_options, &cli_config_options,                \
        &cli_archive_options
#define CLI_READING_OPTIONS CLI_IMPORT_OPTIONS, &cli_source_options

/* The operands alone, with a progress bar when standard error is a terminal. */
TL_MUST_CHECK bool cli_read_operands(const cli_call *call, const lt_leap_table *leaps,
                                     tl_read_wants wants, tl_source_consumer consume, void *context,
                                     tl_error *error);

/* Set the first three members, and zero the rest. */
typedef struct {
    const lt_leap_table *leaps;
    tl_read_wants wants;
    tl_selection selection; /* the archive may leave out what an analysis of it does not need */
    tl_archive *archive;    /* NULL without --db; close it whatever the result */
} cli_sources;

/* Hands over the archive's sources, if there is one, and then the operands'. Having none is an
 * error. */
TL_MUST_CHECK bool cli_read_sources(const cli_call *call, cli_sources *sources,
                                    tl_source_consumer consume, void *context, tl_error *error);

/* The same with everything selected, for a command that has no more use for the archive. */
TL_MUST_CHECK bool cli_read_each(const cli_call *call, const lt_leap_table *leaps,
                                 tl_read_wants wants, tl_source_consumer consume, void *context,
                                 tl_error *error);

/* Prints why sources are not whole; CLI_REFUSED if there is any. */
cli_exit cli_report_sources(const tl_fleet *fleet);

/* The same, but archived sources only warn: they had their turn when they were imported. */
cli_exit cli_report_new_sources(const tl_fleet *fleet);

void cli_report_notices(const tl_notices *notices);

#endif
