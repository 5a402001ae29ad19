/* Files, folders and standard input, into a fleet. */
#ifndef TL_READ_READ_H
#define TL_READ_READ_H

#include "activity/fleet.h"
#include "settings/settings.h"

extern const tl_option_group tl_read_options;

/* --driver and --vehicle, which also select among drivers. */
extern const tl_option *const tl_driver_option;
extern const tl_option *const tl_vehicle_option;

/* Work that only some commands need. */
typedef struct {
    bool hashes;   /* each source's SHA-256 */
    bool vehicles; /* speed minutes and odometer readings */
} tl_read_wants;

typedef struct {
    const char *const *paths; /* "-" is standard input; a folder means the logs below it */
    size_t path_count;
    const tl_settings *settings;
    const lt_leap_table *leaps;
    tl_read_wants wants;
    /* May be NULL. Called by one thread at a time; `total` is 0 when it is not known. */
    void (*progress)(void *context, uint64_t bytes_done, uint64_t total);
    void *progress_context;
} tl_read_request;

/* Gets a fleet of exactly one source, which may be a refused one. It may absorb `part`; the reader
 * frees what is left. Returning false ends the reading. */
typedef bool (*tl_source_consumer)(void *context, tl_fleet *part, tl_error *error);

/* Reads every input, and hands each to `consume` on the calling thread, in the order of their
 * paths. A bad file is a refused source and no failure; false means that reading cannot go on. */
TL_MUST_CHECK bool tl_read_each(const tl_read_request *request, tl_source_consumer consume,
                                void *context, tl_error *error);

#endif
