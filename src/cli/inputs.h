/* From a command's operands, or its archive, to an analysis. */
#ifndef TL_CLI_INPUTS_H
#define TL_CLI_INPUTS_H

#include "analysis/analysis.h"
#include "cli/archive_file.h"
#include "cli/cli.h"
#include "download/download.h"
#include "read/read.h"

extern const tl_option_group cli_range_options;  /* --from and --to */
extern const tl_option_group cli_source_options; /* --source */

/* The option groups of a command that imports files, of one that reads files or an archive, and of
 * one that analyses them. */
#define CLI_IMPORT_OPTIONS                                                                         \
    &tl_read_options, &tl_download_options, &cli_leap_options, &cli_config_options,                \
        &cli_archive_options
#define CLI_READING_OPTIONS CLI_IMPORT_OPTIONS, &cli_source_options
#define CLI_ANALYSIS_OPTIONS                                                                       \
    &cli_range_options, &tl_rule_options, &tl_minute_options, CLI_READING_OPTIONS

typedef struct {
    tl_read_wants wants;
    tl_depth depth;
} cli_needs;

/* It points into itself, so it must not be copied. */
typedef struct {
    cli_leap_table leaps;
    tl_archive *archive; /* NULL without --db */
    tl_fleet fleet;      /* the archive's sources, then the operands' */
    tl_analysis analysis;
} cli_inputs;

typedef cli_exit (*cli_analysis_user)(const cli_call *call, const cli_inputs *inputs);

/* Reads and analyses the inputs, prints their warnings and errors, and calls `use`. A refused
 * or damaged file makes the result CLI_REFUSED, but the others are still used. Damage that an
 * import has reported is only a warning. */
cli_exit cli_with_analysis(const cli_call *call, cli_needs needs, cli_analysis_user use);

/* Hands over the archive's sources, if there is one, and then the operands'. */
TL_MUST_CHECK bool cli_read_each(const cli_call *call, const lt_leap_table *leaps,
                                 tl_read_wants wants, tl_source_consumer consume, void *context,
                                 tl_error *error);

/* The operands alone, with a progress bar when standard error is a terminal. */
TL_MUST_CHECK bool cli_read_operands(const cli_call *call, const lt_leap_table *leaps,
                                     tl_read_wants wants, tl_source_consumer consume, void *context,
                                     tl_error *error);

/* Adds to `inputs->fleet` what an analysis of `inputs->analysis.selection` needs of the archive. */
TL_MUST_CHECK bool cli_load_archive(cli_inputs *inputs, tl_read_wants wants, tl_error *error);
void cli_inputs_clear(cli_inputs *inputs);

/* Sets the times from --from and --to. */
TL_MUST_CHECK bool cli_read_range(const tl_settings *settings, tl_selection *selection,
                                  tl_error *error);

/* Prints why sources are not whole; CLI_REFUSED if there is any. */
cli_exit cli_report_sources(const tl_fleet *fleet);
void cli_report_notices(const tl_notices *notices);

#endif
