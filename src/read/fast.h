/* The fast path for sample logs: rows that are like one that the general parser has read. */
#ifndef TL_READ_FAST_H
#define TL_READ_FAST_H

#include "read/pass.h"

typedef struct tl_fast tl_fast;

/* For the pass's present layout. NULL if that has no fast path or memory is short, which costs only
 * time: the functions below accept NULL. */
tl_fast *tl_fast_open(tl_pass *pass);
void tl_fast_close(tl_fast *fast);

/* Shows it the row at the pass's present line, which has just been read as `entry`. */
void tl_fast_learn(tl_fast *fast, const tl_log_row *entry);

/* Reads and takes rows from the window until one is unfamiliar. False when memory runs out. */
TL_MUST_CHECK bool tl_fast_run(tl_fast *fast);

#endif
