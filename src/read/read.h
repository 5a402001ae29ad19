/* Files, folders and standard input, into a fleet. The other headers here are the reader's own:
 *
 *   which files     listing, pool (threads), input (log, download or neither)
 *   their bytes     file, unpack, stream (encodings), read_ahead, rows (libcsv)
 *   the columns     heading, layout, remarks, first_rows; vocabulary and words
 *   one cell        cell, number, written_time, timing, repeated_hour
 *   one log         log makes the passes; in one, pass reads a row, or fast recognises it
 *   where rows go   party and one_driver (who), lane (a driver's rows), gauge (a vehicle's speeds)
 *   what is told    summary (facts and notices), rejects, observer */
#ifndef TL_READ_READ_H
#define TL_READ_READ_H

#include "activity/fleet.h"
#include "settings/settings.h"

extern const tl_option_group tl_read_options;

/* --driver and --vehicle, which also select among drivers. */
extern const tl_option *const tl_driver_option;
extern const tl_option *const tl_vehicle_option;

/* --max-gap, in seconds or TL_NO_MAX_GAP. It changes a source's `max_gap`, and no stretch. */
extern const tl_option *const tl_max_gap_option;
int64_t tl_max_gap(const tl_settings *settings);

/* --threads, or its default. */
size_t tl_thread_count(const tl_settings *settings);

/* The fact that lists the options and terms under which a log was read. Two readings of the same
 * bytes differ only if this fact does, or if the file's name stands in for the driver. */
#define TL_FACT_OPTIONS "options"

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
    bool write_rejects; /* to the file that --rejects names; without it no file is written */
    /* May be NULL. Called by one thread at a time; `total` is 0 when it is not known. */
    void (*progress)(void *context, uint64_t bytes_done, uint64_t total);
    void *progress_context;
} tl_read_request;

/* Gets a fleet of exactly one source, which may be a refused one. It may absorb `part`; the reader
 * frees what is left. Returning false ends the reading. Notices of what was passed over in folders
 * come with the last part, under TL_NO_SOURCE. */
typedef bool (*tl_source_consumer)(void *context, tl_fleet *part, tl_error *error);

/* The consumer that gathers all into the tl_fleet that is its context. */
static inline bool tl_absorb_source(void *fleet, tl_fleet *part, tl_error *error) {
    return tl_fleet_absorb(fleet, part) || tl_out_of_memory(error);
}

/* Reads every input, and hands each to `consume` on the calling thread, in the order of their
 * paths. A bad file is a refused source and no failure, nor is an empty folder; false means that
 * reading cannot go on. */
TL_MUST_CHECK bool tl_read_each(const tl_read_request *request, tl_source_consumer consume,
                                void *context, tl_error *error);

#define TL_NO_SPEED (-1)

/* A row of a log, or a heading: a header, or another line that tells how to read the rows. The
 * headings and any one driver's rows, written out in order, are a log that gives that driver the
 * same seconds under the same options. The strings last until the observer returns. */
typedef struct {
    bool heading;
    uint64_t first_line, last_line; /* 0 for a heading that the reader made up */
    const char *raw;                /* with its line end, if it has one; UTF-16 has become UTF-8 */
    size_t raw_size;
    const char *driver, *co_driver, *vehicle; /* "" for none */
    lt_timestamp time, end;                   /* `end` is `time` unless the row is an interval */
    int32_t speed;                            /* in 0.01 km/h, or TL_NO_SPEED */
} tl_observed_row;

typedef bool (*tl_row_observer)(void *context, const tl_observed_row *row, tl_error *error);

/* Reads one log again and shows it row by row, leaving out titles and skipped bad rows. Gives its
 * SHA-256, to hold against that of the first reading. A refused file is a failure here. */
TL_MUST_CHECK bool tl_read_observed(const char *path, const tl_settings *settings,
                                    const lt_leap_table *leaps, tl_row_observer observe,
                                    void *context, tl_digest *sha256, tl_error *error);

#endif
