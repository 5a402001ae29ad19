#include "read/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool cannot_read(tl_error *error) {
    return tl_fail(error, TL_ERROR_INPUT, "cannot be read: %s", strerror(errno));
}

static int open_nameless_file(void) {
    char *path = NULL;
    const int descriptor = g_file_open_tmp("tacholog-XXXXXX", &path, NULL);
    if (descriptor >= 0) {
        unlink(path);
    }
    g_free(path);
    return descriptor;
}

bool tl_file_open(tl_file *file, const char *path, tl_file_watch watch, tl_error *error) {
    *file = (tl_file){.watch = watch, .copy = -1, .copy_wanted = true};
    file->descriptor = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                              : open(path, O_RDONLY | O_CLOEXEC);
    struct stat status;
    if (file->descriptor < 0 || fstat(file->descriptor, &status) != 0) {
        return cannot_read(error);
    }
    file->start = S_ISREG(status.st_mode) ? lseek(file->descriptor, 0, SEEK_CUR) : -1;
    file->regular = file->start >= 0;
    if (file->regular) {
        file->size = (uint64_t)MAX(status.st_size - file->start, 0);
    } else {
        file->copy = open_nameless_file();
    }
    tl_sha256_begin(&file->hash);
    return true;
}

static void close_copy(tl_file *file) {
    if (file->copy >= 0) {
        close(file->copy);
    }
    file->copy = -1;
}

void tl_file_close(tl_file *file) {
    close_copy(file);
    if (file->descriptor >= 0) {
        close(file->descriptor);
    }
}

static ssize_t read_some(tl_file *file, char *into, size_t room) {
    if (!file->regular && file->position < file->furthest) {
        return pread(file->copy, into, room, (off_t)file->position);
    }
    const ssize_t got = read(file->descriptor, into, room);
    if (got > 0 && file->copy >= 0 &&
        (!file->copy_wanted || write(file->copy, into, (size_t)got) != got)) {
        close_copy(file);
    }
    return got;
}

static void reach(tl_file *file, uint64_t position) {
    if (position > file->furthest) {
        if (file->watch.progress != NULL) {
            file->watch.progress(file->watch.progress_context, position - file->furthest);
        }
        file->furthest = position;
    }
}

bool tl_file_read(tl_file *file, char *into, size_t room, size_t *got, tl_error *error) {
    for (*got = 0; *got < room && !file->ended;) {
        const ssize_t size = read_some(file, into + *got, room - *got);
        if (size < 0 && errno != EINTR) {
            return cannot_read(error);
        }
        file->ended = size == 0;
        *got += (size_t)MAX(size, 0);
        file->position += (uint64_t)MAX(size, 0);
        reach(file, file->position);
    }
    if (file->watch.hash) {
        tl_sha256_add(&file->hash, into, *got);
    }
    return true;
}

bool tl_file_rewind(tl_file *file) {
    if (file->regular ? lseek(file->descriptor, file->start, SEEK_SET) < 0
                      : file->copy < 0 || !file->copy_wanted) {
        return false;
    }
    file->position = 0;
    file->ended = false;
    tl_sha256_begin(&file->hash);
    return true;
}

void tl_file_drop_copy(tl_file *file) {
    file->copy_wanted = false;
}

void tl_file_measure(tl_file *file, uint64_t *size, tl_digest *digest) {
    char chunk[1 << 14];
    size_t got = 0;
    tl_error unused;
    while (file->regular && file->watch.hash && !file->ended &&
           tl_file_read(file, chunk, sizeof chunk, &got, &unused)) {
    }
    *size = file->ended ? file->position : file->size;
    *digest = file->ended && file->watch.hash ? tl_sha256_end(&file->hash) : (tl_digest){""};
    reach(file, *size);
}
