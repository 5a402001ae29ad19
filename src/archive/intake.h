/* One run's files into an archive, with an account of what became of them. */
#ifndef TL_ARCHIVE_INTAKE_H
#define TL_ARCHIVE_INTAKE_H

#include "archive/archive.h"
#include "report/table.h"

/* Set the first three members, and zero the rest. Free `refusals` afterwards. */
typedef struct {
    tl_archive *archive;
    bool undo_purge;
    tl_table *table; /* from tl_open_intake_table, to get a row for each file; or NULL */
    size_t added, known, left_out, refused;
    size_t damaged, altered;           /* of the added */
    int64_t first_number, last_number; /* the same */
    tl_fleet refusals;                 /* a source for each refused file */
} tl_intake;

TL_MUST_CHECK tl_table *tl_open_intake_table(FILE *stream, tl_table_style style);

/* As tl_archive_import, but the reader may have refused the source. After TL_IMPORT_REFUSED the
 * source's `problem` says why. */
TL_MUST_CHECK bool tl_intake_add(tl_intake *intake, tl_fleet *part, tl_import_result *result,
                                 tl_error *error);

/* Whether a file was refused, or a new one damaged. */
bool tl_intake_has_faults(const tl_intake *intake);

/* Appends "Files: 3 new (sources 4-6), 2 known, 0 refused". */
void tl_describe_intake(const tl_intake *intake, tl_text *text);

#endif
