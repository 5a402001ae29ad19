#include "read/rejects.h"

#include <sys/stat.h>

#include "read/bounds.h"

static const tl_column columns[] = {
    {"file", TL_SHOWN_ALWAYS},
    {"line", TL_SHOWN_ALWAYS},
    {"reason", TL_SHOWN_ALWAYS},
    {"row", TL_SHOWN_ALWAYS},
};

static const char header[] = "file,line,reason,row\n";

bool tl_is_rejects_file(tl_cell head) {
    return head.length >= strlen(header) && memcmp(head.text, header, strlen(header)) == 0;
}

bool tl_rejects_add(tl_rejects *rejects, uint64_t line, const char *reason, tl_cell row,
                    tl_error *error) {
    rejects->bytes += row.length;
    if (rejects->rows.count == TL_MAX_BAD_ROWS || rejects->bytes > TL_MAX_REJECT_BYTES) {
        return tl_fail(error, TL_ERROR_INPUT,
                       "%s. The file is past the limit of %d bad rows or %d MiB of them", reason,
                       TL_MAX_BAD_ROWS, TL_MAX_REJECT_BYTES >> 20);
    }
    while (row.length > 0 &&
           (row.text[row.length - 1] == '\n' || row.text[row.length - 1] == '\r')) {
        row.length--;
    }
    tl_text text = {0};
    tl_text_append(&text, row.text, row.length);
    for (size_t i = 0; i < text.length; i++) {
        text.bytes[i] = (char)(text.bytes[i] == '\0' ? ' ' : text.bytes[i]);
    }
    const tl_reject reject = {line, tl_names_add(&rejects->names, reason),
                              tl_names_add(&rejects->names, tl_text_string(&text))};
    const bool done = !text.failed && reject.reason != NULL && reject.row != NULL &&
                      TL_PUSH(&rejects->rows, reject);
    tl_text_free(&text);
    return done || tl_out_of_memory(error);
}

void tl_rejects_free(tl_rejects *rejects) {
    free(rejects->rows.items);
    tl_names_free(&rejects->names);
    *rejects = (tl_rejects){0};
}

/* A slip in --rejects must not cost a log. */
static bool may_replace(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return true;
    }
    if (!S_ISREG(status.st_mode) || status.st_size == 0) {
        return S_ISREG(status.st_mode);
    }
    char head[sizeof header];
    FILE *stream = fopen(path, "rb");
    if (stream == NULL) {
        return false;
    }
    const size_t size = fread(head, 1, sizeof head, stream);
    fclose(stream);
    return tl_is_rejects_file((tl_cell){head, size});
}

static bool open_file(tl_rejects_file *file, tl_error *error) {
    if (!may_replace(file->path)) {
        return tl_fail(error, TL_ERROR_OUTPUT,
                       "%s is no list of rejected rows, and is left as it is; name another file "
                       "with --rejects",
                       file->path);
    }
    if (!tl_output_open(&file->output, file->path, error)) {
        return false;
    }
    file->table = tl_table_open(file->output.stream, (tl_table_style){.format = TL_FORMAT_CSV},
                                "rejects", columns, TL_COUNT(columns));
    return true;
}

bool tl_rejects_file_add(tl_rejects_file *file, const char *log_path, const tl_rejects *rejects,
                         tl_error *error) {
    if (rejects->rows.count > 0 && file->output.stream == NULL && !open_file(file, error)) {
        return false;
    }
    for (size_t i = 0; i < rejects->rows.count; i++) {
        const tl_reject *reject = &rejects->rows.items[i];
        tl_table_text(file->table, log_path);
        tl_table_integer(file->table, (int64_t)reject->line);
        tl_table_text(file->table, reject->reason);
        tl_table_text(file->table, reject->row);
    }
    return true;
}

bool tl_rejects_file_close(tl_rejects_file *file, bool keep, tl_error *error) {
    if (file->output.stream == NULL) {
        return true;
    }
    tl_error unused;
    if (tl_table_close(file->table, keep ? error : &unused) && keep) {
        return tl_output_commit(&file->output, error);
    }
    tl_output_discard(&file->output);
    return !keep;
}
