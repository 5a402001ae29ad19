#include "read/pool.h"

#include <pthread.h>

enum {
    /* How far the threads may run ahead of the consumer, which bounds their memory. */
    SLOTS_A_THREAD = 8
};

typedef struct {
    tl_input input;
    bool ready, had_memory;
} slot;

struct tl_pool {
    const tl_read_request *request;
    const tl_reading *reading;
    const tl_input_listing *listing;
    TL_ARRAY(pthread_t) threads;
    pthread_mutex_t progress_lock;
    uint64_t bytes_done;
    pthread_mutex_t lock; /* for all that follows */
    pthread_cond_t slot_filled, slot_freed;
    size_t begun, taken; /* files */
    bool stopping;
    size_t slot_count;
    slot slots[]; /* file i has slot i % slot_count */
};

static void note_progress(void *context, uint64_t more_bytes) {
    tl_pool *pool = context;
    pthread_mutex_lock(&pool->progress_lock);
    pool->bytes_done += more_bytes;
    pool->request->progress(pool->request->progress_context, pool->bytes_done,
                            pool->listing->bytes);
    pthread_mutex_unlock(&pool->progress_lock);
}

/* With fewer files than threads, the spare ones unpack ahead. */
static bool read_file(tl_pool *pool, size_t index, tl_input *input) {
    const tl_file_watch watch = {pool->reading->wants.hashes,
                                 pool->request->progress != NULL ? note_progress : NULL, pool};
    const bool has_spare_thread = pool->listing->files.count - index < pool->reading->threads;
    return tl_read_input(pool->reading, &pool->listing->files.items[index], watch, has_spare_thread,
                         input);
}

static void *work(void *argument) {
    tl_pool *pool = argument;
    pthread_mutex_lock(&pool->lock);
    while (!pool->stopping && pool->begun < pool->listing->files.count) {
        if (pool->begun - pool->taken == pool->slot_count) {
            pthread_cond_wait(&pool->slot_freed, &pool->lock);
            continue;
        }
        const size_t index = pool->begun++;
        pthread_mutex_unlock(&pool->lock);
        slot result = {.ready = true};
        result.had_memory = read_file(pool, index, &result.input);
        pthread_mutex_lock(&pool->lock);
        pool->slots[index % pool->slot_count] = result;
        pthread_cond_signal(&pool->slot_filled);
    }
    pthread_mutex_unlock(&pool->lock);
    return NULL;
}

tl_pool *tl_pool_start(const tl_read_request *request, const tl_reading *reading,
                       const tl_input_listing *listing) {
    const size_t wanted = (size_t)tl_min((int64_t)reading->threads, (int64_t)listing->files.count);
    const size_t slot_count = SLOTS_A_THREAD * wanted;
    tl_pool *pool = calloc(1, sizeof *pool + slot_count * sizeof *pool->slots);
    if (pool == NULL) {
        return NULL;
    }
    pool->request = request;
    pool->reading = reading;
    pool->listing = listing;
    pool->slot_count = slot_count;
    pthread_mutex_init(&pool->progress_lock, NULL);
    pthread_mutex_init(&pool->lock, NULL);
    pthread_cond_init(&pool->slot_filled, NULL);
    pthread_cond_init(&pool->slot_freed, NULL);
    while (wanted > 1 && pool->threads.count < wanted && TL_RESERVE(&pool->threads, 1) &&
           pthread_create(&pool->threads.items[pool->threads.count], NULL, work, pool) == 0) {
        pool->threads.count++;
    }
    return pool;
}

bool tl_pool_next(tl_pool *pool, tl_input *input) {
    *input = (tl_input){0};
    if (pool->threads.count == 0) {
        return read_file(pool, pool->taken++, input);
    }
    pthread_mutex_lock(&pool->lock);
    slot *next = &pool->slots[pool->taken % pool->slot_count];
    while (!next->ready) {
        pthread_cond_wait(&pool->slot_filled, &pool->lock);
    }
    const slot result = *next;
    *next = (slot){0};
    pool->taken++;
    pthread_cond_signal(&pool->slot_freed);
    pthread_mutex_unlock(&pool->lock);
    *input = result.input;
    return result.had_memory;
}

void tl_pool_stop(tl_pool *pool) {
    pthread_mutex_lock(&pool->lock);
    pool->stopping = true;
    pthread_cond_broadcast(&pool->slot_freed);
    pthread_mutex_unlock(&pool->lock);
    for (size_t i = 0; i < pool->threads.count; i++) {
        pthread_join(pool->threads.items[i], NULL);
    }
    for (size_t i = 0; i < pool->slot_count; i++) {
        tl_input_free(&pool->slots[i].input);
    }
    pthread_cond_destroy(&pool->slot_filled);
    pthread_cond_destroy(&pool->slot_freed);
    pthread_mutex_destroy(&pool->lock);
    pthread_mutex_destroy(&pool->progress_lock);
    free(pool->threads.items);
    free(pool);
}
