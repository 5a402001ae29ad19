/* The bytes of json_dumpf with an indent of 2, several times as fast. Jansson writes token by
 * token, decodes every character, and formats each container's address to look for cycles, which
 * our documents cannot have. It still writes the reals, and the strings that need escapes. */
#include <errno.h>
#include <string.h>

#include "base/json.h"

typedef struct {
    FILE *stream;
    bool failed;
    size_t used;
    char buffer[32768];
} writer;

static void flush(writer *out) {
    out->failed |= fwrite(out->buffer, 1, out->used, out->stream) != out->used;
    out->used = 0;
}

static inline void put(writer *out, const char *bytes, size_t size) {
    if (size > sizeof out->buffer - out->used) {
        flush(out);
    }
    if (size > sizeof out->buffer) {
        out->failed |= fwrite(bytes, 1, size, out->stream) != size;
    } else {
        memcpy(out->buffer + out->used, bytes, size);
        out->used += size;
    }
}

static int put_for_jansson(const char *bytes, size_t size, void *out) {
    put(out, bytes, size);
    return 0;
}

static void put_by_jansson(writer *out, const json_t *value) {
    out->failed |= json_dump_callback(value, put_for_jansson, out,
                                      JSON_REAL_PRECISION(12) | JSON_ENCODE_ANY) != 0;
}

static void put_string(writer *out, const char *text, size_t length) {
    unsigned char needs_escape = 0;
    for (size_t i = 0; i < length; i++) {
        needs_escape |=
            (unsigned char)(((unsigned char)text[i] < ' ') | (text[i] == '"') | (text[i] == '\\'));
    }
    if (needs_escape) {
        json_t *string = json_stringn_nocheck(text, length);
        put_by_jansson(out, string);
        json_decref(string);
    } else {
        put(out, "\"", 1);
        put(out, text, length);
        put(out, "\"", 1);
    }
}

static void put_natural(writer *out, json_int_t number) {
    char digits[20];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    put(out, digits + first, sizeof digits - first);
}

static void put_new_line(writer *out, bool after_member, int depth) {
    if (after_member) {
        put(out, ",", 1);
    }
    put(out, "\n", 1);
    for (int i = 0; i < depth; i++) {
        put(out, "  ", 2);
    }
}

static void put_value(writer *out, json_t *value, int depth);

static void put_array(writer *out, const json_t *array, int depth) {
    put(out, "[", 1);
    for (size_t i = 0; i < json_array_size(array); i++) {
        put_new_line(out, i > 0, depth + 1);
        put_value(out, json_array_get(array, i), depth + 1);
    }
    put_new_line(out, false, depth);
    put(out, "]", 1);
}

static void put_object(writer *out, json_t *object, int depth) {
    put(out, "{", 1);
    void *first = json_object_iter(object);
    for (void *member = first; member != NULL; member = json_object_iter_next(object, member)) {
        const char *key = json_object_iter_key(member);
        put_new_line(out, member != first, depth + 1);
        put_string(out, key, strlen(key));
        put(out, ": ", 2);
        put_value(out, json_object_iter_value(member), depth + 1);
    }
    put_new_line(out, false, depth);
    put(out, "}", 1);
}

static void put_value(writer *out, json_t *value, int depth) {
    if (json_is_string(value)) {
        put_string(out, json_string_value(value), json_string_length(value));
    } else if (json_is_integer(value) && json_integer_value(value) >= 0) {
        put_natural(out, json_integer_value(value));
    } else if (json_array_size(value) > 0) {
        put_array(out, value, depth);
    } else if (json_object_size(value) > 0) {
        put_object(out, value, depth);
    } else {
        put_by_jansson(out, value);
    }
}

bool tl_json_write(FILE *stream, json_t *document, tl_error *error) {
    if (document == NULL) {
        return tl_out_of_memory(error);
    }
    writer out = {.stream = stream};
    put_value(&out, document, 0);
    put(&out, "\n", 1);
    flush(&out);
    const int cause = errno;
    json_decref(document);
    return !out.failed || tl_fail(error, TL_ERROR_OUTPUT, "cannot write JSON: %s", strerror(cause));
}
