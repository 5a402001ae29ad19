/* What a header tells beside its columns' roles: units, a zone, the habits of its exporter. */
#ifndef TL_READ_REMARKS_H
#define TL_READ_REMARKS_H

#include "read/layout.h"

/* Completes a layout that has its columns. False if an option must settle something. */
TL_MUST_CHECK bool tl_read_remarks(const tl_reading *reading, const tl_row *header,
                                   tl_layout *layout, tl_error *why);

/* Takes the unit that the file names for its speeds (or TL_NO_UNIT), unless the user names one. */
void tl_layout_set_speed_unit(tl_layout *layout, const tl_reading *reading, tl_speed_unit named);

#endif
