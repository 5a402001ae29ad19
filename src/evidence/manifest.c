#include "evidence/manifest.h"

#include <string.h>

#include "evidence/layout.h"

enum {
    HASH_LENGTH = 2 * SHA256_DIGEST_LENGTH
};

static bool belongs_in_manifest(const char *name) {
    return strcmp(name, TL_FILE_MANIFEST) != 0 && strcmp(name, TL_FILE_SIGNATURE) != 0;
}

void tl_manifest_of(const tl_folder *folder, tl_text *manifest) {
    for (size_t i = 0; i < folder->files.count; i++) {
        const tl_folder_file *file = &folder->files.items[i];
        if (belongs_in_manifest(file->name)) {
            tl_text_printf(manifest, "%s  %s\n", file->sha256.hex, file->name);
        }
    }
}

static bool leaves_folder(const char *name) {
    return name[0] == '/' || strncmp(name, "../", 3) == 0 || strstr(name, "/../") != NULL;
}

static void check_line(const tl_folder *folder, const char *line, size_t number, bool *listed,
                       tl_checks *checks) {
    if (strspn(line, "0123456789abcdef") != HASH_LENGTH || line[HASH_LENGTH] != ' ' ||
        (line[HASH_LENGTH + 1] != ' ' && line[HASH_LENGTH + 1] != '*')) {
        tl_checks_add(checks, TL_FILE_MANIFEST, TL_CHECK_ALTERED,
                      "line %zu is not a hash and a name", number);
        return;
    }
    const char *name = line + HASH_LENGTH + 2;
    name += strncmp(name, "./", 2) == 0 ? 2 : 0;
    const tl_folder_file *file = tl_folder_find(folder, name);
    if (leaves_folder(name)) {
        tl_checks_add(checks, name, TL_CHECK_UNSAFE,
                      "the path leaves the bundle; it was not opened");
    } else if (file == NULL) {
        tl_checks_add(checks, name, TL_CHECK_MISSING, "the manifest lists it");
    } else {
        listed[file - folder->files.items] = true;
        if (tl_folder_file_is_plain(file) && strncmp(line, file->sha256.hex, HASH_LENGTH) != 0) {
            tl_checks_add(checks, name, TL_CHECK_ALTERED, "its hash is not the manifest's");
        }
    }
}

static void check_lines(const tl_folder *folder, tl_text *manifest, bool *listed,
                        tl_checks *checks) {
    size_t number = 0;
    for (size_t at = 0; at < manifest->length;) {
        char *line = manifest->bytes + at;
        const size_t length = strcspn(line, "\n");
        if (at + length < manifest->length && line[length] == '\0') {
            tl_checks_add(checks, TL_FILE_MANIFEST, TL_CHECK_ALTERED, "it is not text");
            return;
        }
        line[length] = '\0';
        check_line(folder, line, ++number, listed, checks);
        at += length + 1;
    }
}

bool tl_manifest_check(const tl_folder *folder, tl_checks *checks, tl_error *error) {
    const size_t faults_before = checks->faults;
    const tl_folder_file *own = tl_folder_find(folder, TL_FILE_MANIFEST);
    const bool readable = own != NULL && tl_folder_file_is_plain(own);
    if (own == NULL) {
        tl_checks_add(checks, TL_FILE_MANIFEST, TL_CHECK_MISSING, "every bundle has one");
    }
    tl_text manifest = {0};
    bool *listed = calloc(folder->files.count + 1, sizeof *listed);
    const bool done = (listed != NULL || tl_out_of_memory(error)) &&
                      (!readable || tl_folder_read(folder, TL_FILE_MANIFEST, &manifest, error));
    if (done) {
        check_lines(folder, &manifest, listed, checks);
    }
    size_t count = 0;
    for (size_t i = 0; done && i < folder->files.count; i++) {
        const tl_folder_file *file = &folder->files.items[i];
        count += listed[i];
        if (!tl_folder_file_is_plain(file)) {
            tl_checks_add(checks, file->name, TL_CHECK_UNSAFE,
                          "it is a link or another special file; it was not opened");
        } else if (readable && !listed[i] && belongs_in_manifest(file->name)) {
            tl_checks_add(checks, file->name, TL_CHECK_ADDED, "the manifest does not list it");
        }
    }
    if (done && checks->faults == faults_before) {
        tl_checks_add(checks, TL_FILE_MANIFEST, TL_CHECK_OK,
                      "%zu files have their hashes; none is missing or added", count);
    }
    free(listed);
    tl_text_free(&manifest);
    return done;
}
