/* A bundle's case.json: the question, the settings and the list of sources. With the enclosed files
 * it is all that the results are worked out from. */
#ifndef TL_EVIDENCE_CASE_FILE_H
#define TL_EVIDENCE_CASE_FILE_H

#include "base/json.h"
#include "evidence/dossier.h"

/* How a source is enclosed. */
typedef enum {
    TL_FORM_WHOLE,
    TL_FORM_ROWS,        /* the driver's rows of a log */
    TL_FORM_STORED_RUNS, /* runs, because the original was not at hand or had changed */
    TL_FORM_OWN_MINUTES  /* runs, because the download names other drivers too */
} tl_form;

typedef struct {
    const char *name; /* the original's, without its folder */
    tl_source_kind kind;
    tl_digest sha256; /* of the original */
    int64_t bytes, bad_rows;
    bool damaged;
    tl_settings reading; /* a log's reading options and terms */
    tl_form form;
    const char *file;
    const char *lines; /* the file with the line map of TL_FORM_ROWS; else "" */
} tl_exhibit;

/* A zeroed one is empty. Its strings belong to `strings`. */
typedef struct {
    const char *driver;
    const char *name, *reference; /* may be "" */
    tl_question question;
    tl_settings settings;
    tl_annotations annotations;
    TL_ARRAY(const char *) interpretations; /* the names of those that were tried */
    TL_ARRAY(const char *) roots;           /* files */
    TL_ARRAY(tl_exhibit) exhibits;
    tl_names strings;
} tl_case_file;

/* NULL when memory runs out. */
json_t *tl_case_file_json(const tl_case_file *case_file);

/* Free `case_file` whatever the result. */
TL_MUST_CHECK bool tl_case_file_parse(json_t *json, tl_case_file *case_file, tl_error *error);
void tl_case_file_free(tl_case_file *case_file);

/* "whole", "rows" and so on. */
const char *tl_form_name(tl_form form);

#endif
