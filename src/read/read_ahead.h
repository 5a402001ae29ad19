/* Runs a producer of bytes on a thread of its own, a few blocks ahead of their consumer. */
#ifndef TL_READ_READ_AHEAD_H
#define TL_READ_READ_AHEAD_H

#include <stddef.h>

#include "base/error.h"

enum {
    TL_BLOCK_BYTES = 1 << 17
};

/* Writes up to TL_BLOCK_BYTES bytes; none at the end. */
typedef bool (*tl_block_producer)(void *context, char *block, size_t *size, tl_error *error);

typedef struct tl_read_ahead tl_read_ahead;

/* NULL if there is no thread or memory for it. */
tl_read_ahead *tl_read_ahead_start(tl_block_producer produce, void *context);

/* Gives what the producer gave, call for call. Not to be called after the end or a failure. */
TL_MUST_CHECK bool tl_read_ahead_next(tl_read_ahead *ahead, char *block, size_t *size,
                                      tl_error *error);

/* `ahead` may be NULL. */
void tl_read_ahead_stop(tl_read_ahead *ahead);

#endif
