/* Shows a pass's headings and rows to the observer of tl_read_observed. */
#ifndef TL_READ_OBSERVER_H
#define TL_READ_OBSERVER_H

#include "read/log.h"
#include "read/pass.h"

/* Both are called before their lines are taken from the pass's window. */
TL_MUST_CHECK bool tl_show_heading(tl_log *log, const tl_pass *pass, tl_error *error);
TL_MUST_CHECK bool tl_show_row(tl_log *log, const tl_row *row, const tl_log_row *entry,
                               tl_error *error);

#endif
