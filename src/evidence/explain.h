/* A finding or a moment, explained down to its seconds and their lines. */
#ifndef TL_EVIDENCE_EXPLAIN_H
#define TL_EVIDENCE_EXPLAIN_H

#include "archive/archive.h"
#include "evidence/dossier.h"
#include "report/table.h"

typedef struct {
    const tl_analysis *analysis; /* read with hashes */
    tl_archive *archive;         /* or NULL */
    const char *finding;         /* an id; or NULL, and then */
    tl_time moment;              /* a time of the analysis's only driver */
    tl_format_kind format;       /* CSV gives the traced minutes only */
} tl_explain_request;

/* Answers an allegation too, if the analysis's settings make one. */
TL_MUST_CHECK bool tl_explain(const tl_explain_request *request, FILE *stream, tl_error *error);

#endif
