/* The document that a bundle puts before a court. */
#ifndef TL_EVIDENCE_STATEMENT_H
#define TL_EVIDENCE_STATEMENT_H

#include "evidence/bundle.h"
#include "evidence/sheet.h"

void tl_write_statement(tl_sheet *sheet, const tl_bundle *bundle);

/* Its parts that speak of the bundle and not of a finding. */
void tl_say_what_it_rests_on(tl_sheet *sheet, const tl_bundle *bundle);
void tl_write_records(tl_sheet *sheet, const tl_bundle *bundle);
void tl_write_downloads(tl_sheet *sheet, const tl_bundle *bundle);
void tl_write_method(tl_sheet *sheet, const tl_bundle *bundle);

#endif
