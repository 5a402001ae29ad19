/* The bytes of an input as they are stored. A pipe is copied to a temporary file for as long as it
 * may have to be read again. */
#ifndef TL_READ_FILE_H
#define TL_READ_FILE_H

#include <stdatomic.h>
#include <stdint.h>

#include "base/error.h"
#include "base/sha256.h"

typedef struct {
    bool hash;
    void (*progress)(void *context, uint64_t more_bytes); /* may be NULL */
    void *progress_context;
} tl_file_watch;

typedef struct {
    tl_file_watch watch;
    int descriptor;
    int copy; /* of a pipe; -1 if there is none */
    bool regular, ended;
    atomic_bool copy_wanted;
    int64_t start;
    uint64_t size, position, furthest;
    tl_sha256 hash;
} tl_file;

/* "-" is standard input. Messages leave the path to the caller. Close it whatever the result. */
TL_MUST_CHECK bool tl_file_open(tl_file *file, const char *path, tl_file_watch watch,
                                tl_error *error);
void tl_file_close(tl_file *file);

/* Fills `into` unless the file ends first. */
TL_MUST_CHECK bool tl_file_read(tl_file *file, char *into, size_t room, size_t *got,
                                tl_error *error);

/* False for a pipe of which there is no copy. */
TL_MUST_CHECK bool tl_file_rewind(tl_file *file);

/* Says that it will not be rewound. Any thread may call it. */
void tl_file_drop_copy(tl_file *file);

/* The size, and the digest if that was asked for and the whole file can be had. */
void tl_file_measure(tl_file *file, uint64_t *size, tl_digest *digest);

#endif
