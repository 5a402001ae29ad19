#include "read/listing.h"

#include <errno.h>
#include <glib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "read/bounds.h"
#include "read/cell.h"

static bool has_extension(const char *name, const char *extensions, bool only_last) {
    for (const char *dot = strchr(name, '.'); dot != NULL; dot = strchr(dot + 1, '.')) {
        const tl_cell extension = {dot + 1, strcspn(dot + 1, ".")};
        if (tl_word_position(extensions, extension) >= 0 &&
            (!only_last || extension.text[extension.length] == '\0')) {
            return true;
        }
    }
    return false;
}

tl_file_naming tl_file_naming_of(const char *path) {
    const char *name = tl_base_name(path);
    if (has_extension(name, "md rst html htm json xml ini sha256 md5 sig asc sh py", true) ||
        tl_word_position("readme license licence notes changelog",
                         (tl_cell){name, strcspn(name, ".")}) >= 0) {
        return TL_NAMED_AS_DOCUMENT;
    }
    return has_extension(name, "csv tsv ddd esm tgd c1b v1b", false) ? TL_NAMED_AS_LOG
                                                                     : TL_NAMED_OTHERWISE;
}

/* Hidden files, files still being written, and the archive. */
static bool is_never_an_input(const char *name) {
    return name[0] == '.' || g_str_has_prefix(name, "~$") ||
           has_extension(name, "db db-journal db-wal db-shm", true);
}

static bool add(tl_input_listing *listing, tl_listed file, const struct stat *status) {
    file.path = tl_names_add(&listing->names, file.path);
    if (status != NULL) {
        file.identified = true;
        file.device = status->st_dev;
        file.inode = status->st_ino;
        file.size = S_ISREG(status->st_mode) ? (uint64_t)status->st_size : 0;
    }
    return file.path != NULL && TL_PUSH(&listing->files, file);
}

static bool add_unlistable(tl_input_listing *listing, const char *path, const char *cause) {
    const char *problem = tl_names_printf(&listing->names, "cannot be read: %s", cause);
    return problem != NULL && add(listing, (tl_listed){.path = path, .problem = problem}, NULL);
}

typedef struct {
    const char *path;
    int depth;
} folder;

typedef struct {
    tl_input_listing *listing;
    TL_ARRAY(folder) waiting;
    tl_names entered; /* so that no link leads round in a circle */
} walk;

static bool holds(const char *path, const char *name) {
    char *inside = g_build_filename(path, name, NULL);
    const bool found = access(inside, F_OK) == 0;
    g_free(inside);
    return found;
}

/* A report or an evidence bundle. Its minutes would stand over the logs that they came from. */
static bool is_own_output(const char *path) {
    return holds(path, ".tacholog-report") ||
           (holds(path, "case.json") && holds(path, "tool.json"));
}

static bool add_folder(walk *walking, folder found, const struct stat *status) {
    const size_t before = walking->entered.strings.count;
    found.path = tl_names_add(&walking->listing->names, found.path);
    if (found.path == NULL ||
        tl_names_printf(&walking->entered, "%ju:%ju", (uintmax_t)status->st_dev,
                        (uintmax_t)status->st_ino) == NULL) {
        return false;
    }
    if (found.depth > TL_MAX_FOLDER_DEPTH) {
        return add_unlistable(walking->listing, found.path, "folders are nested too deeply");
    }
    return walking->entered.strings.count == before || TL_PUSH(&walking->waiting, found);
}

static bool add_entry(walk *walking, folder parent, const char *name) {
    char *path = g_build_filename(parent.path, name, NULL);
    const tl_listed file = {.path = path, .in_folder = true};
    struct stat status;
    bool done = true;
    if (stat(path, &status) != 0) {
        done = tl_file_naming_of(name) != TL_NAMED_AS_LOG ||
               add_unlistable(walking->listing, path, strerror(errno));
    } else if (S_ISDIR(status.st_mode)) {
        done =
            is_own_output(path) || add_folder(walking, (folder){path, parent.depth + 1}, &status);
    } else if (S_ISREG(status.st_mode)) {
        done = add(walking->listing, file, &status);
    }
    g_free(path);
    return done;
}

static bool list_folder(walk *walking, folder listed) {
    tl_names entries = {0};
    bool done = tl_list_folder(listed.path, &entries) ||
                add_unlistable(walking->listing, listed.path, strerror(errno));
    for (size_t i = 0; done && i < entries.strings.count; i++) {
        const char *name = entries.strings.items[i];
        done = is_never_an_input(name) || add_entry(walking, listed, name);
    }
    tl_names_free(&entries);
    return done;
}

static int by_path(const void *left, const void *right) {
    const tl_listed *a = left;
    const tl_listed *b = right;
    const int order = strcmp(a->path, b->path);
    return order != 0 ? order : a->in_folder - b->in_folder;
}

/* Of several paths to one file the first stands. */
static bool drop_repeats(tl_input_listing *listing) {
    TL_SORT(&listing->files, by_path);
    tl_names seen = {0};
    bool sizes_known = true;
    size_t kept = 0;
    size_t number = 0;
    for (size_t i = 0; i < listing->files.count && number != TL_NO_NAME; i++) {
        const tl_listed file = listing->files.items[i];
        char *key = file.identified
                        ? tl_format("%ju:%ju", (uintmax_t)file.device, (uintmax_t)file.inode)
                        : tl_format("/%s", file.path);
        number = key != NULL ? tl_names_number(&seen, key) : TL_NO_NAME;
        free(key);
        if (number == kept) {
            listing->files.items[kept++] = file;
            listing->bytes += file.size;
            sizes_known = sizes_known && (file.size > 0 || file.in_folder);
        } else if (number != TL_NO_NAME) {
            listing->files.items[number].in_folder &= file.in_folder;
        }
    }
    listing->files.count = kept;
    listing->bytes = sizes_known ? listing->bytes : 0;
    tl_names_free(&seen);
    return number != TL_NO_NAME;
}

static bool add_operand(walk *walking, const char *path) {
    struct stat status;
    const bool found =
        (strcmp(path, "-") == 0 ? fstat(STDIN_FILENO, &status) : stat(path, &status)) == 0;
    if (found && S_ISDIR(status.st_mode) && strcmp(path, "-") != 0) {
        return add_folder(walking, (folder){path, 0}, &status);
    }
    return add(walking->listing, (tl_listed){.path = path}, found ? &status : NULL);
}

static int by_text(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

bool tl_list_inputs(const char *const *paths, size_t count, tl_input_listing *listing,
                    tl_error *error) {
    walk walking = {.listing = listing};
    TL_ARRAY(const char *) operands = {0};
    bool done = true;
    for (size_t i = 0; done && i < count; i++) {
        done = TL_PUSH(&operands, paths[i]);
    }
    TL_SORT(&operands, by_text);
    for (size_t i = 0; done && i < operands.count; i++) {
        done = add_operand(&walking, operands.items[i]);
    }
    for (size_t i = 0; done && i < walking.waiting.count; i++) {
        done = list_folder(&walking, walking.waiting.items[i]);
    }
    free(operands.items);
    free(walking.waiting.items);
    tl_names_free(&walking.entered);
    return (done && drop_repeats(listing)) || tl_out_of_memory(error);
}

void tl_listing_free(tl_input_listing *listing) {
    TL_ARRAY_FREE(&listing->files);
    tl_names_free(&listing->names);
}
