#include "base/text.h"

#include <glib.h>
#include <stdio.h>
#include <string.h>

#include "base/array.h"

static bool reserve(tl_text *text, size_t extra) {
    if (!text->failed) {
        const size_t wanted = text->length + extra + 1;
        text->bytes = tl_array_grow(text->bytes, &text->capacity, wanted, 1);
        text->failed = text->capacity < wanted;
    }
    return !text->failed;
}

void tl_text_append(tl_text *text, const void *bytes, size_t length) {
    if (length > 0 && reserve(text, length)) {
        memcpy(text->bytes + text->length, bytes, length);
        text->length += length;
        text->bytes[text->length] = '\0';
    }
}

void tl_text_add(tl_text *text, const char *string) {
    tl_text_append(text, string, strlen(string));
}

void tl_text_vprintf(tl_text *text, const char *format, va_list arguments) {
    char usual[256];
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(usual, sizeof usual, format, arguments);
    if (length < 0) {
        text->failed = true;
    } else if ((size_t)length < sizeof usual) {
        tl_text_append(text, usual, (size_t)length);
    } else if (reserve(text, (size_t)length)) {
        vsnprintf(text->bytes + text->length, (size_t)length + 1, format, again);
        text->length += (size_t)length;
    }
    va_end(again);
}

void tl_text_printf(tl_text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    tl_text_vprintf(text, format, arguments);
    va_end(arguments);
}

static bool is_printable(gunichar character) {
    const bool reverses_direction = (character >= 0x202A && character <= 0x202E) ||
                                    (character >= 0x2066 && character <= 0x2069);
    return !g_unichar_iscntrl(character) && !reverses_direction;
}

void tl_text_add_printable(tl_text *text, const char *string) {
    while (*string != '\0') {
        const gunichar character = g_utf8_get_char_validated(string, -1);
        const bool valid = g_unichar_validate(character);
        const size_t length = valid ? (size_t)g_unichar_to_utf8(character, NULL) : 1;
        if (valid && is_printable(character)) {
            tl_text_append(text, string, length);
        } else {
            tl_text_add(text, "\uFFFD");
        }
        string += length;
    }
}

const char *tl_text_string(const tl_text *text) {
    return text->length > 0 ? text->bytes : "";
}

char *tl_text_take(tl_text *text) {
    char *taken = NULL;
    if (reserve(text, 0)) {
        taken = text->bytes;
        taken[text->length] = '\0';
        text->bytes = NULL;
    }
    tl_text_free(text);
    return taken;
}

void tl_text_clear(tl_text *text) {
    text->length = 0;
}

void tl_text_free(tl_text *text) {
    free(text->bytes);
    *text = (tl_text){0};
}

char *tl_format(const char *format, ...) {
    tl_text text = {0};
    va_list arguments;
    va_start(arguments, format);
    tl_text_vprintf(&text, format, arguments);
    va_end(arguments);
    return tl_text_take(&text);
}
