/* The list of an archive's sources. */
#ifndef TL_ARCHIVE_SOURCES_TABLE_H
#define TL_ARCHIVE_SOURCES_TABLE_H

#include "archive/upkeep.h"
#include "report/table.h"

TL_MUST_CHECK tl_table *tl_open_sources_table(FILE *stream, tl_table_style style);

/* The lister whose context is that table. */
bool tl_add_source_row(void *rows, const tl_listed_source *listed, tl_error *error);

#endif
