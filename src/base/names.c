#include "base/names.h"

#include <string.h>

#include "base/text.h"

static size_t fnv1a(const char *string) {
    uint64_t hash = UINT64_C(14695981039346656037);
    for (; *string != '\0'; string++) {
        hash = (hash ^ (unsigned char)*string) * UINT64_C(1099511628211);
    }
    return (size_t)(hash ^ (hash >> 32));
}

static size_t *slot_of(const tl_names *names, const char *string) {
    const size_t mask = names->slot_count - 1;
    size_t at = fnv1a(string) & mask;
    while (names->slots[at] != 0 &&
           strcmp(names->strings.items[names->slots[at] - 1], string) != 0) {
        at = (at + 1) & mask;
    }
    return &names->slots[at];
}

static bool keep_half_free(tl_names *names) {
    if (2 * names->strings.count < names->slot_count) {
        return true;
    }
    const size_t slot_count = names->slot_count == 0 ? 16 : 2 * names->slot_count;
    size_t *slots = calloc(slot_count, sizeof *slots);
    if (slots == NULL) {
        return false;
    }
    free(names->slots);
    names->slots = slots;
    names->slot_count = slot_count;
    for (size_t i = 0; i < names->strings.count; i++) {
        *slot_of(names, names->strings.items[i]) = i + 1;
    }
    return true;
}

size_t tl_names_number(tl_names *names, const char *string) {
    if (!keep_half_free(names)) {
        return TL_NO_NAME;
    }
    size_t *slot = slot_of(names, string);
    if (*slot == 0) {
        char *copy = strdup(string);
        if (copy == NULL || !TL_PUSH(&names->strings, copy)) {
            free(copy);
            return TL_NO_NAME;
        }
        *slot = names->strings.count;
    }
    return *slot - 1;
}

size_t tl_names_find(const tl_names *names, const char *string) {
    const size_t slot = names->slot_count == 0 ? 0 : *slot_of(names, string);
    return slot == 0 ? TL_NO_NAME : slot - 1;
}

const char *tl_names_add(tl_names *names, const char *string) {
    const size_t number = tl_names_number(names, string);
    return number == TL_NO_NAME ? NULL : names->strings.items[number];
}

const char *tl_names_vprintf(tl_names *names, const char *format, va_list arguments) {
    tl_text text = {0};
    tl_text_vprintf(&text, format, arguments);
    const char *kept = text.failed ? NULL : tl_names_add(names, tl_text_string(&text));
    tl_text_free(&text);
    return kept;
}

const char *tl_names_printf(tl_names *names, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *kept = tl_names_vprintf(names, format, arguments);
    va_end(arguments);
    return kept;
}

void tl_names_free(tl_names *names) {
    for (size_t i = 0; i < names->strings.count; i++) {
        free(names->strings.items[i]);
    }
    free(names->strings.items);
    free(names->slots);
    *names = (tl_names){0};
}
