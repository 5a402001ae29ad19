#include "base/files.h"

#include <dirent.h>
#include <fcntl.h>
#include <ftw.h>
#include <glib.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static void release(tl_output *output) {
    free(output->path);
    free(output->temporary_path);
    *output = (tl_output){0};
}

/* A pipe, a device, or a name such as /dev/stdout: a rename would put a file in its place. */
static bool is_stream(const char *path) {
    struct stat status;
    struct stat standard;
    if (stat(path, &status) != 0 || S_ISDIR(status.st_mode)) {
        return false;
    }
    bool is_standard = false;
    for (int descriptor = STDOUT_FILENO; descriptor <= STDERR_FILENO; descriptor++) {
        is_standard |= fstat(descriptor, &standard) == 0 && tl_is_same_file(&standard, &status);
    }
    return !S_ISREG(status.st_mode) || (is_standard && g_file_test(path, G_FILE_TEST_IS_SYMLINK));
}

static bool open_stream(tl_output *output, const char *path, tl_error *error) {
    *output = (tl_output){.path = strdup(path)};
    output->stream = output->path != NULL ? fopen(path, "ae") : NULL;
    if (output->stream == NULL) {
        tl_cannot_write(path, error);
        release(output);
        return false;
    }
    return true;
}

bool tl_output_open(tl_output *output, const char *path, tl_error *error) {
    if (is_stream(path)) {
        return open_stream(output, path, error);
    }
    const int folder_length = (int)(tl_base_name(path) - path);
    *output = (tl_output){
        .path = strdup(path),
        .temporary_path = tl_format("%.*s.tacholog-partial-XXXXXX", folder_length, path),
    };
    if (output->path == NULL || output->temporary_path == NULL) {
        release(output);
        return tl_out_of_memory(error);
    }
    const int descriptor = g_mkstemp_full(output->temporary_path, O_WRONLY | O_CLOEXEC, 0666);
    output->stream = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (output->stream == NULL) {
        tl_cannot_write(path, error);
        if (descriptor >= 0) {
            close(descriptor);
            unlink(output->temporary_path);
        }
        release(output);
        return false;
    }
    return true;
}

static void remove_temporary(const tl_output *output) {
    if (output->temporary_path != NULL) {
        unlink(output->temporary_path);
    }
}

bool tl_output_commit(tl_output *output, tl_error *error) {
    FILE *stream = output->stream;
    const bool direct = output->temporary_path == NULL;
    bool done =
        (fflush(stream) == 0 && !ferror(stream) && (direct || fsync(fileno(stream)) == 0)) ||
        tl_cannot_write(output->path, error);
    const bool closed = fclose(stream) == 0;
    done = done && ((closed && (direct || rename(output->temporary_path, output->path) == 0)) ||
                    tl_cannot_write(output->path, error));
    if (!done) {
        remove_temporary(output);
    }
    release(output);
    return done;
}

void tl_output_discard(tl_output *output) {
    if (output->stream != NULL) {
        fclose(output->stream);
        remove_temporary(output);
    }
    release(output);
}

bool tl_write_file(const char *path, const void *bytes, size_t size, tl_error *error) {
    tl_output output;
    if (!tl_output_open(&output, path, error)) {
        return false;
    }
    if (size > 0) {
        fwrite(bytes, 1, size, output.stream);
    }
    return tl_output_commit(&output, error);
}

bool tl_read_file(const char *path, size_t max_size, tl_text *content, tl_error *error) {
    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        return tl_cannot_read(path, error);
    }
    char chunk[16384];
    size_t total = 0;
    size_t got = 0;
    while (total <= max_size && (got = fread(chunk, 1, sizeof chunk, stream)) > 0) {
        tl_text_append(content, chunk, got);
        total += got;
    }
    const bool readable = !ferror(stream) || tl_cannot_read(path, error);
    fclose(stream);
    if (!readable) {
        return false;
    }
    if (total > max_size) {
        return tl_fail(error, TL_ERROR_INPUT, "%s is over %zu bytes, too large for its kind", path,
                       max_size);
    }
    return !content->failed || tl_out_of_memory(error);
}

bool tl_hash_file(const char *path, FILE *copy, tl_digest *sha256, tl_error *error) {
    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        return tl_cannot_read(path, error);
    }
    tl_sha256 hash;
    tl_sha256_begin(&hash);
    char chunk[65536];
    for (size_t got = 0; (got = fread(chunk, 1, sizeof chunk, stream)) > 0;) {
        tl_sha256_add(&hash, chunk, got);
        if (copy != NULL) {
            fwrite(chunk, 1, got, copy);
        }
    }
    const bool done = !ferror(stream) || tl_cannot_read(path, error);
    fclose(stream);
    *sha256 = tl_sha256_end(&hash);
    return done;
}

tl_digest tl_sha256_of_file(const char *path) {
    tl_digest sha256;
    tl_error unused;
    return g_file_test(path, G_FILE_TEST_IS_REGULAR) && tl_hash_file(path, NULL, &sha256, &unused)
               ? sha256
               : (tl_digest){""};
}

bool tl_make_folder(const char *path, tl_error *error) {
    return g_mkdir_with_parents(path, 0777) == 0 ||
           tl_fail(error, TL_ERROR_OUTPUT, "cannot make the folder %s: %s", path, strerror(errno));
}

static int is_inside(const struct dirent *entry) {
    return strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
}

static int by_bytes(const struct dirent **a, const struct dirent **b) {
    return strcmp((*a)->d_name, (*b)->d_name);
}

bool tl_list_folder(const char *path, tl_names *entries) {
    struct dirent **found = NULL;
    const int count = scandir(path, &found, is_inside, by_bytes);
    if (count < 0) {
        return false;
    }
    bool done = true;
    for (int i = 0; i < count; i++) {
        done = done && tl_names_add(entries, found[i]->d_name) != NULL;
        free(found[i]);
    }
    free(found);
    errno = done ? 0 : ENOMEM;
    return done;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    remove(path);
    return 0;
}

void tl_remove_folder(const char *path) {
    const int most_open_folders = 16;
    nftw(path, remove_entry, most_open_folders, FTW_DEPTH | FTW_PHYS);
}

const char *tl_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

tl_file_name tl_safe_file_name(const char *users_text) {
    char readable[41] = "";
    for (size_t i = 0; i + 1 < sizeof readable && users_text[i] != '\0'; i++) {
        const char character = users_text[i];
        const bool kept = g_ascii_isalnum(character) || (character == '-' && i > 0);
        readable[i] = (char)(kept ? character : '_');
    }
    tl_file_name name;
    snprintf(name.text, sizeof name.text, "%s-%.12s", readable,
             tl_sha256_of(users_text, strlen(users_text)).hex);
    return name;
}
