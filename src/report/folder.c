#include "report/folder.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/files.h"
#include "base/sha256.h"

/* Its lines are those of sha256sum: a hash, two spaces and a name. */
static const char list_name[] = ".tacholog-report";

enum {
    NAME_COLUMN = 2 * SHA256_DIGEST_LENGTH + 2,
    LARGEST_LIST = 1 << 28
};

static bool cannot(const char *verb, const char *path, tl_error *error) {
    return tl_fail(error, TL_ERROR_OUTPUT, "cannot %s %s: %s", verb, path, strerror(errno));
}

static const char *inside(tl_report_dir *folder, const char *name) {
    return tl_names_printf(&folder->strings, "%s/%s", folder->path, name);
}

bool tl_report_dir_open(tl_report_dir *folder, const char *path, tl_error *error) {
    *folder = (tl_report_dir){.path = path, .lock = -1};
    if (!tl_make_folder(path, error)) {
        return false;
    }
    folder->lock = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder->lock < 0) {
        return cannot("open", path, error);
    }
    /* Some network file systems cannot lock a folder, which is no reason to write no report. */
    (void)flock(folder->lock, LOCK_EX);
    folder->staging = inside(folder, ".tacholog-staging");
    if (folder->staging == NULL) {
        return tl_out_of_memory(error);
    }
    tl_remove_folder(folder->staging);
    return mkdir(folder->staging, 0777) == 0 || cannot("write into", path, error);
}

static const char *staged_path(tl_report_dir *folder, const char *name) {
    const char *slash = strchr(name, '/');
    return slash == NULL ? tl_names_printf(&folder->strings, "%s/%s", folder->staging, name)
                         : tl_names_printf(&folder->strings, "%s/%.*s.%s", folder->staging,
                                           (int)(slash - name), name, slash + 1);
}

const char *tl_report_dir_stage(tl_report_dir *folder, const char *name) {
    return tl_names_add(&folder->files, name) != NULL ? staged_path(folder, name) : NULL;
}

/* A link is never the report's own file. */
static tl_digest digest_of(const char *path) {
    return g_file_test(path, G_FILE_TEST_IS_SYMLINK) ? (tl_digest){""} : tl_sha256_of_file(path);
}

static const char *list_line(tl_report_dir *folder, const char *path, const char *name) {
    return path == NULL ? NULL
                        : tl_names_printf(&folder->strings, "%s  %s", digest_of(path).hex, name);
}

static bool stays_inside(const char *name) {
    return name[0] != '/' && strstr(name, "..") == NULL;
}

static bool read_list(const char *path, tl_names *lines, tl_error *error) {
    tl_text text = {0};
    bool done = access(path, F_OK) != 0 || tl_read_file(path, LARGEST_LIST, &text, error);
    char *rest = NULL;
    for (char *line = done && text.length > 0 ? strtok_r(text.bytes, "\n", &rest) : NULL;
         done && line != NULL; line = strtok_r(NULL, "\n", &rest)) {
        if (strspn(line, "0123456789abcdef") == NAME_COLUMN - 2 && strlen(line) > NAME_COLUMN &&
            stays_inside(line + NAME_COLUMN)) {
            done = tl_names_add(lines, line) != NULL || tl_out_of_memory(error);
        }
    }
    tl_text_free(&text);
    return done;
}

static bool write_list(const char *path, const tl_names *lines, tl_error *error) {
    tl_output output;
    if (!tl_output_open(&output, path, error)) {
        return false;
    }
    for (size_t i = 0; i < lines->strings.count; i++) {
        fprintf(output.stream, "%s\n", lines->strings.items[i]);
    }
    return tl_output_commit(&output, error);
}

/* Whether the file is still as a report wrote it. */
static bool is_ours(tl_report_dir *folder, const tl_names *known, const char *name) {
    const char *line = list_line(folder, inside(folder, name), name);
    return line != NULL && tl_names_find(known, line) != TL_NO_NAME;
}

static bool set_aside(tl_report_dir *folder, const char *path, tl_error *error) {
    struct stat facts;
    const char *kept = NULL;
    int number = 0;
    do {
        kept = tl_names_printf(&folder->strings, "%s.kept-%d", path, ++number);
    } while (kept != NULL && lstat(kept, &facts) == 0);
    folder->set_aside++;
    return kept == NULL ? tl_out_of_memory(error)
                        : rename(path, kept) == 0 || cannot("set aside", path, error);
}

/* Leaves the name free or held by a report's own file, in a folder that exists. */
static bool make_way(tl_report_dir *folder, const tl_names *known, const char *name,
                     tl_error *error) {
    const char *path = inside(folder, name);
    struct stat facts;
    if (path == NULL) {
        return tl_out_of_memory(error);
    }
    if (lstat(path, &facts) != 0) {
        char *parent = g_path_get_dirname(path);
        const bool made = tl_make_folder(parent, error);
        g_free(parent);
        return made;
    }
    if (S_ISDIR(facts.st_mode)) {
        return tl_fail(error, TL_ERROR_OUTPUT, "cannot write %s: a folder has that name", path);
    }
    return is_ours(folder, known, name) || set_aside(folder, path, error);
}

static bool move_in(tl_report_dir *folder, const char *name, tl_error *error) {
    const char *from = staged_path(folder, name);
    const char *to = inside(folder, name);
    return from == NULL || to == NULL ? tl_out_of_memory(error)
                                      : rename(from, to) == 0 || cannot("write", to, error);
}

/* A file that was changed since, such as a letter with a signature in it, is the user's. It gets
 * another name, so that it does not pass for part of the new report. */
static bool retire(tl_report_dir *folder, const tl_names *known, const char *name,
                   tl_error *error) {
    const char *path = inside(folder, name);
    struct stat facts;
    if (path == NULL) {
        return tl_out_of_memory(error);
    }
    if (lstat(path, &facts) != 0 || !S_ISREG(facts.st_mode)) {
        return true;
    }
    if (!is_ours(folder, known, name)) {
        return set_aside(folder, path, error);
    }
    if (unlink(path) != 0) {
        return cannot("remove", path, error);
    }
    if (strchr(name, '/') != NULL) {
        char *parent = g_path_get_dirname(path);
        rmdir(parent); /* only if it is empty */
        g_free(parent);
    }
    return true;
}

static bool list_staged(tl_report_dir *folder, tl_names *fresh, tl_names *known) {
    for (size_t i = 0; i < folder->files.strings.count; i++) {
        const char *name = folder->files.strings.items[i];
        const char *line = list_line(folder, staged_path(folder, name), name);
        if (line == NULL || tl_names_add(fresh, line) == NULL ||
            tl_names_add(known, line) == NULL) {
            return false;
        }
    }
    return true;
}

bool tl_report_dir_publish(tl_report_dir *folder, tl_error *error) {
    const char *list = inside(folder, list_name);
    if (list == NULL) {
        return tl_out_of_memory(error);
    }
    const tl_names *files = &folder->files;
    tl_names known = {0};
    tl_names fresh = {0};
    bool done = read_list(list, &known, error);
    const size_t earlier = known.strings.count;
    done = done && (list_staged(folder, &fresh, &known) || tl_out_of_memory(error));
    for (size_t i = 0; done && i < files->strings.count; i++) {
        done = make_way(folder, &known, files->strings.items[i], error);
    }
    /* Both reports are listed while they are mixed, so that the run after a kill knows them. */
    done = done && write_list(list, &known, error);
    for (size_t i = 0; done && i < files->strings.count; i++) {
        done = move_in(folder, files->strings.items[i], error);
    }
    for (size_t i = 0; done && i < earlier; i++) {
        const char *name = known.strings.items[i] + NAME_COLUMN;
        done = tl_names_find(files, name) != TL_NO_NAME || retire(folder, &known, name, error);
    }
    done = done && write_list(list, &fresh, error);
    tl_names_free(&known);
    tl_names_free(&fresh);
    return done;
}

void tl_report_dir_close(tl_report_dir *folder) {
    if (folder->staging != NULL) {
        tl_remove_folder(folder->staging);
    }
    if (folder->lock >= 0) {
        close(folder->lock);
    }
    tl_names_free(&folder->files);
    tl_names_free(&folder->strings);
}
