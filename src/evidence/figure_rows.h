/* The rows of each of tl_figure_tables, with their cells in the order of its columns. */
#ifndef TL_EVIDENCE_FIGURE_ROWS_H
#define TL_EVIDENCE_FIGURE_ROWS_H

#include "evidence/bundle.h"

json_t *tl_allegation_rows(const tl_dossier *dossier);
json_t *tl_finding_rows(const tl_dossier *dossier);
json_t *tl_arithmetic_rows(const tl_dossier *dossier);
json_t *tl_reading_rows(const tl_dossier *dossier);
json_t *tl_turned_rows(const tl_dossier *dossier);
json_t *tl_newcomer_rows(const tl_dossier *dossier);
json_t *tl_trace_rows(const tl_dossier *dossier);
json_t *tl_record_rows(const tl_dossier *dossier);

json_t *tl_minute_rows(const tl_bundle *bundle);
json_t *tl_source_rows(const tl_bundle *bundle);
json_t *tl_audit_rows(const tl_bundle *bundle);

#endif
