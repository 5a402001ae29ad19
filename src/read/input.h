/* One input of any kind: a log, a download, or something else that lay in a folder. */
#ifndef TL_READ_INPUT_H
#define TL_READ_INPUT_H

#include "read/listing.h"
#include "read/log.h"

typedef enum {
    TL_INPUT_SOURCE,
    TL_INPUT_NO_LOG,       /* such as a README */
    TL_INPUT_MAY_HOLD_LOG, /* such as a workbook */
    TL_INPUT_OWN_OUTPUT
} tl_input_kind;

typedef struct {
    tl_input_kind kind;
    tl_fleet fleet; /* of one source, which is a refused one unless `kind` is TL_INPUT_SOURCE */
    tl_rejects rejects;
} tl_input;

/* False only when memory runs out. `input` starts zeroed; free it whatever the result. */
TL_MUST_CHECK bool tl_read_input(const tl_reading *reading, const tl_listed *file,
                                 tl_file_watch watch, bool may_read_ahead, tl_input *input);
void tl_input_free(tl_input *input);

#endif
