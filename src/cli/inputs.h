/* From a command's operands, or its archive, to an analysis. */
#ifndef TL_CLI_INPUTS_H
#define TL_CLI_INPUTS_H

#include "cli/range.h"
#include "cli/sources.h"

/* The option groups of a command that analyses its inputs. */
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

#endif
