/* Answers one operation of `tacholog time`: once, or for each line of standard input. */
#ifndef TL_CLI_TIME_CALCULATOR_H
#define TL_CLI_TIME_CALCULATOR_H

#include "base/error.h"
#include "cli/time_operations.h"

typedef struct {
    const cli_time_operation *operation;
    const lt_leap_table *table;
    bool from_year_0;
    bool clamps;
} cli_time_request;

/* Prints the results. One of the words may be "-", which stands for all the operands that the
 * others leave out. */
TL_MUST_CHECK bool cli_calculate_time(const cli_time_request *request, const char *const *words,
                                      size_t count, tl_error *error);

#endif
