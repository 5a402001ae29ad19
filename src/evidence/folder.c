#include "evidence/folder.h"

#include <string.h>
#include <sys/stat.h>

#include "base/files.h"

enum {
    DEEPEST = 4
};

#define LARGEST_FILE_IN_MEMORY ((size_t)1 << 30)

static bool walk(tl_folder *folder, const char *path, size_t root_length, int depth,
                 tl_error *error);

static bool add_entry(tl_folder *folder, const char *path, size_t root_length, int depth,
                      tl_error *error) {
    struct stat status;
    if (lstat(path, &status) != 0) {
        return tl_cannot_read(path, error);
    }
    if (S_ISDIR(status.st_mode) && depth < DEEPEST) {
        return walk(folder, path, root_length, depth + 1, error);
    }
    tl_folder_file file = {.name = path + root_length + 1, .path = path};
    return (!S_ISREG(status.st_mode) || tl_hash_file(path, NULL, &file.sha256, error)) &&
           (TL_PUSH(&folder->files, file) || tl_out_of_memory(error));
}

static bool walk(tl_folder *folder, const char *path, size_t root_length, int depth,
                 tl_error *error) {
    tl_names entries = {0};
    bool done = tl_list_folder(path, &entries) || tl_cannot_read(path, error);
    for (size_t i = 0; done && i < entries.strings.count; i++) {
        const char *inner =
            tl_names_printf(&folder->strings, "%s/%s", path, entries.strings.items[i]);
        done = inner != NULL ? add_entry(folder, inner, root_length, depth, error)
                             : tl_out_of_memory(error);
    }
    tl_names_free(&entries);
    return done;
}

static int by_name(const void *left, const void *right) {
    return strcmp(((const tl_folder_file *)left)->name, ((const tl_folder_file *)right)->name);
}

bool tl_folder_list(const char *path, tl_folder *folder, tl_error *error) {
    *folder = (tl_folder){0};
    const bool done = walk(folder, path, strlen(path), 0, error);
    TL_SORT(&folder->files, by_name);
    return done;
}

void tl_folder_free(tl_folder *folder) {
    TL_ARRAY_FREE(&folder->files);
    tl_names_free(&folder->strings);
}

const tl_folder_file *tl_folder_find(const tl_folder *folder, const char *name) {
    const tl_folder_file wanted = {.name = name};
    return folder->files.count == 0
               ? NULL
               : bsearch(&wanted, folder->files.items, folder->files.count, sizeof wanted, by_name);
}

const tl_folder_file *tl_folder_need(const tl_folder *folder, const char *name, tl_error *error) {
    const tl_folder_file *file = tl_folder_find(folder, name);
    if (file == NULL || !tl_folder_file_is_plain(file)) {
        tl_error_set(error, TL_ERROR_INPUT, "the bundle has no file '%s'", name);
        return NULL;
    }
    return file;
}

bool tl_folder_read(const tl_folder *folder, const char *name, tl_text *content, tl_error *error) {
    const tl_folder_file *file = tl_folder_need(folder, name, error);
    return file != NULL && tl_read_file(file->path, LARGEST_FILE_IN_MEMORY, content, error);
}
