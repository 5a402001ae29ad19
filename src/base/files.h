/* Files and folders. Writing never leaves half a file under the final name. */
#ifndef TL_BASE_FILES_H
#define TL_BASE_FILES_H

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "base/error.h"
#include "base/names.h"
#include "base/sha256.h"
#include "base/text.h"

/* Like tl_fail, with errno as the cause. */
static inline bool tl_cannot_read(const char *path, tl_error *error) {
    return tl_fail(error, TL_ERROR_INPUT, "cannot read %s: %s", path, strerror(errno));
}

static inline bool tl_cannot_write(const char *path, tl_error *error) {
    return tl_fail(error, TL_ERROR_OUTPUT, "cannot write %s: %s", path, strerror(errno));
}

static inline bool tl_is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* Write to `stream` unchecked; tl_output_commit finds any failure. */
typedef struct {
    FILE *stream;
    char *path;
    char *temporary_path; /* NULL for a pipe or a device, which is written to directly */
} tl_output;

TL_MUST_CHECK bool tl_output_open(tl_output *output, const char *path, tl_error *error);

/* Syncs, closes and renames. After a failure the temporary file is gone and an earlier file of
 * that name is untouched. */
TL_MUST_CHECK bool tl_output_commit(tl_output *output, tl_error *error);
void tl_output_discard(tl_output *output);

TL_MUST_CHECK bool tl_write_file(const char *path, const void *bytes, size_t size, tl_error *error);

/* Appends the file to `content`. A file of more than `max_size` bytes is refused. */
TL_MUST_CHECK bool tl_read_file(const char *path, size_t max_size, tl_text *content,
                                tl_error *error);

/* The bytes also go to `copy`, unless that is NULL; its writes are left unchecked. */
TL_MUST_CHECK bool tl_hash_file(const char *path, FILE *copy, tl_digest *sha256, tl_error *error);

/* Empty unless `path` leads to a plain file that can be read. */
tl_digest tl_sha256_of_file(const char *path);

/* Makes the folder and any missing parents. */
TL_MUST_CHECK bool tl_make_folder(const char *path, tl_error *error);

/* Fills the empty `entries` with the names in a folder, in byte order and without "." and "..".
 * False with errno set; the caller frees `entries` either way. */
TL_MUST_CHECK bool tl_list_folder(const char *path, tl_names *entries);

/* Removes what it can of a folder and all below it. It follows no link. */
void tl_remove_folder(const char *path);

/* What follows the last slash. */
const char *tl_base_name(const char *path);

/* A file name for users' text: letters, digits, '-' and '_' only, and different for different
 * texts even where the file system ignores letter case. */
typedef struct {
    char text[64];
} tl_file_name;

tl_file_name tl_safe_file_name(const char *users_text);

#endif
