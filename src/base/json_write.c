/* The bytes of json_dumpf with an indent of 2, several times as fast. Jansson writes token by
 * token, decodes every character, and formats each container's address to look for cycles, which
 * our documents cannot have. It still writes the reals, and the strings that need escapes. */
#include <errno.h>
#include <string.h>

#include "base/json.h"

static void write_out(tl_json_writer *out, const char *bytes, size_t size) {
    if (fwrite(bytes, 1, size, out->stream) != size) {
        out->cause = errno != 0 ? errno : EIO;
    }
}

static void flush(tl_json_writer *out) {
    write_out(out, out->buffer, out->used);
    out->used = 0;
}

static inline void put(tl_json_writer *out, const char *bytes, size_t size) {
    if (size > sizeof out->buffer - out->used) {
        flush(out);
    }
    if (size > sizeof out->buffer) {
        write_out(out, bytes, size);
    } else {
        memcpy(out->buffer + out->used, bytes, size);
        out->used += size;
    }
}

static int put_for_jansson(const char *bytes, size_t size, void *out) {
    put(out, bytes, size);
    return 0;
}

static void put_by_jansson(tl_json_writer *out, const json_t *value) {
    out->lacked_memory |= json_dump_callback(value, put_for_jansson, out,
                                             JSON_REAL_PRECISION(12) | JSON_ENCODE_ANY) != 0;
}

static void put_string(tl_json_writer *out, const char *text, size_t length) {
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

static void put_natural(tl_json_writer *out, json_int_t number) {
    char digits[20];
    size_t first = sizeof digits;
    do {
        digits[--first] = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    put(out, digits + first, sizeof digits - first);
}

static void put_new_line(tl_json_writer *out) {
    put(out, "\n", 1);
    for (int i = 0; i < out->depth; i++) {
        put(out, "  ", 2);
    }
}

static void begin_member(tl_json_writer *out, const char *key) {
    if (out->depth > 0) {
        put(out, ",", out->just_opened ? 0 : 1);
        put_new_line(out);
    }
    out->just_opened = false;
    if (key != NULL) {
        put_string(out, key, strlen(key));
        put(out, ": ", 2);
    }
}

void tl_json_open(tl_json_writer *out, const char *key, char bracket) {
    begin_member(out, key);
    put(out, &bracket, 1);
    out->depth++;
    out->just_opened = true;
}

void tl_json_close(tl_json_writer *out, char bracket) {
    out->depth--;
    if (!out->just_opened) {
        put_new_line(out);
    }
    out->just_opened = false;
    put(out, &bracket, 1);
}

static void put_scalar(tl_json_writer *out, const json_t *value) {
    if (json_is_string(value)) {
        put_string(out, json_string_value(value), json_string_length(value));
    } else if (json_is_integer(value) && json_integer_value(value) >= 0) {
        put_natural(out, json_integer_value(value));
    } else {
        put_by_jansson(out, value);
    }
}

void tl_json_put_members(tl_json_writer *out, json_t *object) {
    const char *key = NULL;
    json_t *value = NULL;
    out->lacked_memory |= object == NULL;
    json_object_foreach(object, key, value) {
        tl_json_put(out, key, json_incref(value));
    }
    json_decref(object);
}

void tl_json_put(tl_json_writer *out, const char *key, json_t *value) {
    if (json_is_object(value)) {
        tl_json_open(out, key, '{');
        tl_json_put_members(out, json_incref(value));
        tl_json_close(out, '}');
    } else if (json_is_array(value)) {
        tl_json_open(out, key, '[');
        for (size_t i = 0; i < json_array_size(value); i++) {
            tl_json_put(out, NULL, json_incref(json_array_get(value, i)));
        }
        tl_json_close(out, ']');
    } else {
        begin_member(out, key);
        put_scalar(out, value);
    }
    json_decref(value);
}

bool tl_json_finish(tl_json_writer *out, tl_error *error) {
    put(out, "\n", 1);
    flush(out);
    return (!out->lacked_memory || tl_out_of_memory(error)) &&
           (out->cause == 0 ||
            tl_fail(error, TL_ERROR_OUTPUT, "cannot write JSON: %s", strerror(out->cause)));
}

bool tl_json_write(FILE *stream, json_t *document, tl_error *error) {
    if (document == NULL) {
        return tl_out_of_memory(error);
    }
    tl_json_writer out = {.stream = stream};
    tl_json_put(&out, NULL, document);
    return tl_json_finish(&out, error);
}
