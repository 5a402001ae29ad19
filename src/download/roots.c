#include "download/roots.h"

#include <glib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/files.h"

static const char *name_of(const tl_digest *sha256) {
    static const struct {
        const char *sha256, *name;
    } known[] = {
        {"4cc1ed00c6be8f83c0d8f014282165d037427f829734402215fb59a31a622229",
         "European root, generation 1"},
        {"9e4a98f7d28cff4535b9b2358d380161a09b627dd78814fa1530411c2699f706",
         "European root, generation 2, key 1"},
    };
    for (size_t i = 0; i < TL_COUNT(known); i++) {
        if (strcmp(sha256->hex, known[i].sha256) == 0) {
            return known[i].name;
        }
    }
    return NULL;
}

bool tl_root_is_damaged(const tl_root *root) {
    tl_certificate opened;
    return root->certificate.key.curve != NULL &&
           tl_certificate_open((tl_bytes){root->file, root->file_size}, &root->certificate,
                               &opened) == TL_SIGNATURE_INVALID;
}

bool tl_roots_add(tl_roots *roots, tl_bytes file) {
    if (file.size > TL_LARGEST_ROOT) {
        return true;
    }
    tl_root root = {.file_size = file.size, .sha256 = tl_sha256_of(file.at, file.size)};
    memcpy(root.file, file.at, file.size);
    root.name = name_of(&root.sha256);
    return !tl_certificate_read_root(file, &root.certificate) || TL_PUSH(roots, root);
}

static bool load_file(const char *folder, const char *name, tl_roots *roots, tl_error *error) {
    char *path = tl_format("%s/%s", folder, name);
    if (path == NULL) {
        return tl_out_of_memory(error);
    }
    struct stat status;
    tl_text file = {0};
    bool done = true;
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size <= TL_LARGEST_ROOT) {
        done =
            tl_read_file(path, TL_LARGEST_ROOT, &file, error) &&
            (tl_roots_add(roots, (tl_bytes){(const uint8_t *)tl_text_string(&file), file.length}) ||
             tl_out_of_memory(error));
    }
    tl_text_free(&file);
    free(path);
    return done;
}

static bool load_folder(const char *path, bool optional, tl_roots *roots, tl_error *error) {
    tl_names files = {0};
    bool done = tl_list_folder(path, &files) || optional ||
                tl_fail(error, TL_ERROR_INPUT, "cannot read the folder of root keys %s: %s", path,
                        strerror(errno));
    for (size_t i = 0; done && i < files.strings.count; i++) {
        done = load_file(path, files.strings.items[i], roots, error);
    }
    tl_names_free(&files);
    return done;
}

static int by_hash(const void *a, const void *b) {
    return strcmp(((const tl_root *)a)->sha256.hex, ((const tl_root *)b)->sha256.hex);
}

bool tl_roots_load(const char *folder, tl_roots *roots, tl_error *error) {
    *roots = (tl_roots){0};
    bool done = true;
    if (folder != NULL) {
        done = load_folder(folder, false, roots, error);
    } else {
        char *own = tl_format("%s/tacholog/roots", g_get_user_data_dir());
        done = (own != NULL || tl_out_of_memory(error)) && load_folder(own, true, roots, error) &&
               load_folder("/etc/tacholog/roots", true, roots, error);
        free(own);
    }
    TL_SORT(roots, by_hash);
    return done;
}
