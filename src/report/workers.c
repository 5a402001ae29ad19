#include "report/workers.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>

typedef struct {
    tl_task *task;
    const void *context;
    size_t count;
    atomic_size_t next;
    atomic_bool failed;
    tl_error *error; /* written by the first to fail */
} queue;

static void *work(void *shared) {
    queue *tasks = shared;
    for (size_t i = 0; !tasks->failed && (i = tasks->next++) < tasks->count;) {
        tl_error error;
        if (!tasks->task(tasks->context, i, &error) && !atomic_exchange(&tasks->failed, true)) {
            *tasks->error = error;
        }
    }
    return NULL;
}

bool tl_run_tasks(tl_task *task, const void *context, size_t count, size_t threads,
                  tl_error *error) {
    queue tasks = {task, context, count, 0, false, error};
    pthread_t *helpers = calloc(threads, sizeof *helpers);
    size_t started = 0;
    while (helpers != NULL && started + 1 < threads &&
           pthread_create(&helpers[started], NULL, work, &tasks) == 0) {
        started++;
    }
    work(&tasks);
    while (started > 0) {
        pthread_join(helpers[--started], NULL);
    }
    free(helpers);
    return !tasks.failed;
}
