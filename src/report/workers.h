/* Independent tasks on several threads. */
#ifndef TL_REPORT_WORKERS_H
#define TL_REPORT_WORKERS_H

#include <stddef.h>

#include "base/error.h"

typedef bool tl_task(const void *context, size_t index, tl_error *error);

/* Runs the tasks from 0 to before `count`, on the calling thread and as many more as can be had,
 * up to `threads` in all. No task is begun after one has failed. */
TL_MUST_CHECK bool tl_run_tasks(tl_task *task, const void *context, size_t count, size_t threads,
                                tl_error *error);

#endif
