/* Reads the files of a listing on several threads, and hands them out in its order. */
#ifndef TL_READ_POOL_H
#define TL_READ_POOL_H

#include "read/input.h"

typedef struct tl_pool tl_pool;

/* NULL when memory runs out. Where no thread can be had, tl_pool_next does the reading. */
tl_pool *tl_pool_start(const tl_read_request *request, const tl_reading *reading,
                       const tl_input_listing *listing);

/* Call it once for each file. False when memory runs out; free `input` whatever the result. */
TL_MUST_CHECK bool tl_pool_next(tl_pool *pool, tl_input *input);

void tl_pool_stop(tl_pool *pool);

#endif
