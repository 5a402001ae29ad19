/* The results as tables of figures and fixed words, with no sentence in them. Bundles store them,
 * so a later version must write exactly the same for the same bundle format. */
#ifndef TL_EVIDENCE_FIGURES_H
#define TL_EVIDENCE_FIGURES_H

#include "evidence/bundle.h"
#include "report/table.h"

typedef struct {
    const char *name;    /* its member in JSON */
    const char *file;    /* as CSV */
    const char *columns; /* with a space between them */
    /* Exactly one is set. It gives an array with an array for each row; NULL without memory. */
    json_t *(*from_dossier)(const tl_dossier *dossier);
    json_t *(*from_bundle)(const tl_bundle *bundle);
} tl_figure_table;

extern const tl_figure_table tl_figure_tables[];
extern const size_t tl_figure_table_count;

/* An object with an array of objects for each table. `bundle` may be NULL, which leaves out the
 * tables that need one. NULL when memory runs out. */
json_t *tl_figures_json(const tl_dossier *dossier, const tl_bundle *bundle);

/* Writes the table called `name` out of that object. */
TL_MUST_CHECK bool tl_figures_write_csv(const json_t *figures, const char *name, FILE *stream,
                                        tl_error *error);

#endif
