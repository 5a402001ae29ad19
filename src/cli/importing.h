/* The operands into an archive, for the commands that import. */
#ifndef TL_CLI_IMPORTING_H
#define TL_CLI_IMPORTING_H

#include "cli/inputs.h"
#include "report/table.h"

/* Set the first three members, and zero the rest. */
typedef struct {
    tl_archive *archive;
    bool undo_purge;
    tl_table *table; /* from cli_open_import_table, to get a row for each file; or NULL */
    size_t added, known, left_out, refused;
    size_t damaged, altered; /* of the added */
    int64_t first_number, last_number;
    tl_fleet refusals; /* the files that were refused */
} cli_import;

TL_MUST_CHECK tl_table *cli_open_import_table(tl_table_style style);

/* Prints what is wrong with each file that is new or refused. Free `refusals` whatever the
 * result. */
TL_MUST_CHECK bool cli_import_operands(const cli_call *call, const lt_leap_table *leaps,
                                       cli_import *import, tl_error *error);

cli_exit cli_import_status(const cli_import *import);

/* Prints "Files: 3 new (sources 4-6), 2 known, 0 refused". */
void cli_print_import(const cli_import *import);

#endif
