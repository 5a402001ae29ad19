/* The operations of `tacholog time`, each a thin call into leaptime. */
#ifndef TL_CLI_TIME_OPERATIONS_H
#define TL_CLI_TIME_OPERATIONS_H

#include "cli/time_values.h"

#define CLI_MOST_TIME_OPERANDS 3

typedef struct {
    const lt_leap_table *table;
    bool from_year_0;
    cli_value operands[CLI_MOST_TIME_OPERANDS];
} cli_time_input;

typedef struct {
    const char *name;
    const char *usage;
    /* Gives the plain form's result and the checked form's status. */
    lt_status (*run)(const cli_time_input *in, cli_value *out);
    cli_value_kind operands[CLI_MOST_TIME_OPERANDS];
} cli_time_operation;

/* NULL if there is none of that name. */
const cli_time_operation *cli_find_time_operation(const char *name);

#endif
