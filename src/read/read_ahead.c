#include "read/read_ahead.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum {
    SLOT_COUNT = 16
};

typedef struct {
    char bytes[TL_BLOCK_BYTES];
    size_t size;
    bool failed;
} slot;

/* The slots from `taken` up to `filled` are the consumer's, and the others the producer's. */
struct tl_read_ahead {
    tl_block_producer produce;
    void *context;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    size_t filled, taken;
    bool stopping;
    tl_error error;
    slot slots[SLOT_COUNT];
};

static void *run_producer(void *argument) {
    tl_read_ahead *ahead = argument;
    for (bool more = true; more;) {
        slot *next = &ahead->slots[ahead->filled % SLOT_COUNT];
        next->failed = !ahead->produce(ahead->context, next->bytes, &next->size, &ahead->error);
        more = !next->failed && next->size > 0;
        pthread_mutex_lock(&ahead->lock);
        ahead->filled++;
        /* Waking the consumer takes this thread's time, so it is done for several blocks at once.
         */
        if (!more || ahead->filled - ahead->taken >= SLOT_COUNT / 2) {
            pthread_cond_signal(&ahead->changed);
        }
        while (more && !ahead->stopping && ahead->filled - ahead->taken == SLOT_COUNT) {
            pthread_cond_wait(&ahead->changed, &ahead->lock);
        }
        more = more && !ahead->stopping;
        pthread_mutex_unlock(&ahead->lock);
    }
    return NULL;
}

static void release(tl_read_ahead *ahead) {
    pthread_cond_destroy(&ahead->changed);
    pthread_mutex_destroy(&ahead->lock);
    free(ahead);
}

tl_read_ahead *tl_read_ahead_start(tl_block_producer produce, void *context) {
    tl_read_ahead *ahead = calloc(1, sizeof *ahead);
    if (ahead == NULL) {
        return NULL;
    }
    ahead->produce = produce;
    ahead->context = context;
    pthread_mutex_init(&ahead->lock, NULL);
    pthread_cond_init(&ahead->changed, NULL);
    if (pthread_create(&ahead->thread, NULL, run_producer, ahead) != 0) {
        release(ahead);
        return NULL;
    }
    return ahead;
}

bool tl_read_ahead_next(tl_read_ahead *ahead, char *block, size_t *size, tl_error *error) {
    pthread_mutex_lock(&ahead->lock);
    while (ahead->taken == ahead->filled) {
        pthread_cond_wait(&ahead->changed, &ahead->lock);
    }
    pthread_mutex_unlock(&ahead->lock);
    const slot *next = &ahead->slots[ahead->taken % SLOT_COUNT];
    if (next->failed) {
        *error = ahead->error;
        return false;
    }
    *size = next->size;
    memcpy(block, next->bytes, next->size);
    pthread_mutex_lock(&ahead->lock);
    ahead->taken++;
    pthread_cond_signal(&ahead->changed);
    pthread_mutex_unlock(&ahead->lock);
    return true;
}

void tl_read_ahead_stop(tl_read_ahead *ahead) {
    if (ahead == NULL) {
        return;
    }
    pthread_mutex_lock(&ahead->lock);
    ahead->stopping = true;
    pthread_cond_signal(&ahead->changed);
    pthread_mutex_unlock(&ahead->lock);
    pthread_join(ahead->thread, NULL);
    release(ahead);
}
