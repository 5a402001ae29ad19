/* Findings that are new, changed or gone. */
#ifndef TL_ARCHIVE_CHANGES_TABLE_H
#define TL_ARCHIVE_CHANGES_TABLE_H

#include "archive/changes.h"
#include "report/table.h"

TL_MUST_CHECK bool tl_write_changes(FILE *stream, tl_table_style style,
                                    const tl_finding_changes *changes, tl_error *error);

#endif
