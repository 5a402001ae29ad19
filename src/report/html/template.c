#include "report/html/template.h"

#include <glib.h>
#include <string.h>

#include "report/page/words.h"

static const char fragment_start[] = "<template id=\"";
static const char fragment_end[] = "</template>";

static bool starts_with(const char *text, const char *start) {
    return text[0] == start[0] && strncmp(text, start, strlen(start)) == 0;
}

/* What follows the first `wanted`; the end of the text if there is none. */
static const char *after(const char *text, const char *wanted) {
    const char *found = strstr(text, wanted);
    return found != NULL ? found + strlen(wanted) : text + strlen(text);
}

void tl_template_load(tl_template *page, const char *source) {
    for (const char *name = after(source, fragment_start); *name != '\0';
         name = after(name, fragment_start)) {
        page->output.failed |= !TL_PUSH(&page->fragments, (tl_fragment){name, after(name, ">")});
    }
}

/* Most values are numbers and words that need no care. */
static bool is_plain(const char *value) {
    for (; *value != '\0'; value++) {
        if (!g_ascii_isalnum(*value) && strchr(" .:-", *value) == NULL) {
            return false;
        }
    }
    return true;
}

static void add_escaped(tl_template *page, const char *value) {
    if (is_plain(value)) {
        tl_text_add(&page->output, value);
        return;
    }
    static const char special[] = "&<>\"'";
    static const char *const entities[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    tl_text_clear(&page->value);
    tl_add_printable_lines(&page->value, value);
    page->output.failed |= page->value.failed;
    for (const char *rest = tl_text_string(&page->value); *rest != '\0';) {
        const size_t plain = strcspn(rest, special);
        tl_text_append(&page->output, rest, plain);
        rest += plain;
        if (*rest != '\0') {
            tl_text_add(&page->output, entities[strchr(special, *rest++) - special]);
        }
    }
}

static bool is_named(const char *name, const char *text, char terminator) {
    for (; *name != '\0' && *name == *text; name++) {
        text++;
    }
    return *name == '\0' && *text == terminator;
}

static const char *value_of(const tl_slot *slots, const char *tag) {
    for (; slots != NULL && slots->name != NULL; slots++) {
        if (is_named(slots->name, tag, '}')) {
            return slots->value != NULL ? slots->value : "";
        }
    }
    return "";
}

/* `tag` follows its opening braces. Returns where the fragment goes on. */
static const char *expand(tl_template *page, const char *tag, const tl_slot *slots) {
    if (tag[0] == '#' && value_of(slots, tag + 1)[0] == '\0') {
        const size_t length = strcspn(tag + 1, "}") + 1;
        const char *end = tag;
        do {
            end = after(end, "{{/");
        } while (*end != '\0' && strncmp(end, tag + 1, length) != 0);
        return after(end, "}}");
    }
    if (tag[0] != '#' && tag[0] != '/') {
        add_escaped(page, value_of(slots, tag));
    }
    return after(tag, "}}");
}

static void fill(tl_template *page, const char *at, const tl_slot *slots) {
    while (*at != '\0' && !starts_with(at, fragment_end)) {
        if (starts_with(at, "{{...}}")) {
            page->output.failed |= !TL_PUSH(&page->open, after(at, "}}"));
            return;
        }
        if (starts_with(at, "{{")) {
            at = expand(page, at + 2, slots);
        } else if (*at == '\n') {
            at += strspn(at, "\n ");
        } else {
            const size_t plain = 1 + strcspn(at + 1, "{<\n");
            tl_text_append(&page->output, at, plain);
            at += plain;
        }
    }
}

void tl_template_put(tl_template *page, const char *fragment, const tl_slot *slots) {
    for (size_t i = 0; i < page->fragments.count; i++) {
        const tl_fragment *candidate = &page->fragments.items[i];
        if (is_named(fragment, candidate->name, '"')) {
            fill(page, candidate->body, slots);
            return;
        }
    }
    page->output.failed = true;
}

void tl_template_resume(tl_template *page, const tl_slot *slots) {
    if (page->open.count > 0) {
        fill(page, page->open.items[--page->open.count], slots);
    }
}

void tl_template_free(tl_template *page) {
    tl_text_free(&page->output);
    tl_text_free(&page->value);
    TL_ARRAY_FREE(&page->fragments);
    TL_ARRAY_FREE(&page->open);
}
