#include "support/test.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/files.h"

static char scratch_folder[256];
static pid_t scratch_owner;

void test_stop(const char *why, const char *file, int line) {
    print_error("%s:%d: %s\n", file, line, why);
    fail();
    abort();
}

void test_contains(const char *text, const char *part, const char *file, int line) {
    if (strstr(text, part) == NULL) {
        print_error("wanted: %s\nin:     %s\n", part, text);
        test_stop("the text lacks a part", file, line);
    }
}

static void remove_scratch(void) {
    if (getpid() == scratch_owner) {
        tl_remove_folder(scratch_folder);
    }
}

test_path test_scratch(const char *name) {
    if (scratch_folder[0] == '\0') {
        const char *parent = getenv("TMPDIR");
        snprintf(scratch_folder, sizeof scratch_folder, "%s/tacholog-test-XXXXXX",
                 parent != NULL ? parent : "/tmp");
        require(mkdtemp(scratch_folder) != NULL);
        scratch_owner = getpid();
        atexit(remove_scratch);
    }
    test_path path;
    snprintf(path.text, sizeof path.text, "%s/%s", scratch_folder, name);
    return path;
}

test_path test_write(const char *name, const void *bytes, size_t size) {
    const test_path path = test_scratch(name);
    FILE *file = fopen(path.text, "wb");
    require(file != NULL);
    require(size == 0 || fwrite(bytes, size, 1, file) == 1);
    require(fclose(file) == 0);
    return path;
}

test_path test_write_text(const char *name, const char *text) {
    return test_write(name, text, strlen(text));
}

test_path test_outside_data(const char *name) {
    test_path path;
    snprintf(path.text, sizeof path.text, "%s/../shared/data/%s", PROJECT_DIR, name);
    if (access(path.text, R_OK) != 0) {
        print_message("skipped: the outside data file %s is absent\n", name);
        skip();
    }
    return path;
}
