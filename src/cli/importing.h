/* The operands into an archive, for the commands that import. */
#ifndef TL_CLI_IMPORTING_H
#define TL_CLI_IMPORTING_H

#include "archive/intake.h"
#include "cli/inputs.h"

/* Prints what is wrong with each file that is new, left out or refused. */
TL_MUST_CHECK bool cli_import_operands(const cli_call *call, const lt_leap_table *leaps,
                                       tl_intake *intake, tl_error *error);

#endif
