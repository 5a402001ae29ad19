/* From a command's operands, or its archive, to an analysis. */
#ifndef TL_CLI_INPUTS_H
#define TL_CLI_INPUTS_H

#include "analysis/analysis.h"
#include "cli/cli.h"
#include "download/download.h"
#include "read/read.h"

extern const tl_option_group cli_range_options; /* --from and --to */

/* The option groups of a command that reads files, and of one that analyses them. */
#define CLI_READING_OPTIONS                                                                        \
    &tl_read_options, &tl_download_options, &cli_leap_options, &cli_config_options
#define CLI_ANALYSIS_OPTIONS                                                                       \
    &cli_range_options, &tl_rule_options, &tl_minute_options, CLI_READING_OPTIONS

typedef struct {
    tl_read_wants wants;
    tl_depth depth;
} cli_needs;

/* It points into itself, so it must not be copied. */
typedef struct {
    cli_leap_table leaps;
    tl_fleet fleet;
    tl_analysis analysis;
} cli_inputs;

typedef cli_exit (*cli_analysis_user)(const cli_call *call, const cli_inputs *inputs);

/* Reads and analyses the inputs, prints their warnings and errors, and calls `use`. A refused
 * or damaged input makes the result CLI_REFUSED, but the others are still used. */
cli_exit cli_with_analysis(const cli_call *call, cli_needs needs, cli_analysis_user use);

/* Reads the operands one by one, with a progress bar when standard error is a terminal. */
TL_MUST_CHECK bool cli_read_each(const cli_call *call, const lt_leap_table *leaps,
                                 tl_read_wants wants, tl_source_consumer consume, void *context,
                                 tl_error *error);

/* Prints why sources are not whole; CLI_REFUSED if there is any. */
cli_exit cli_report_sources(const tl_fleet *fleet);
void cli_report_notices(const tl_notices *notices);

#endif
