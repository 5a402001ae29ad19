#include "report/page/words.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

tl_label tl_label_of(const char *format, ...) {
    tl_label label;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(label.text, sizeof label.text, format, arguments);
    va_end(arguments);
    return label;
}

tl_label tl_number_text(int64_t number) {
    if (number > -1000 && number < 1000) {
        return tl_label_of("%" PRId64, number);
    }
    return tl_label_of("%s,%03d", tl_number_text(number / 1000).text, abs((int)(number % 1000)));
}

tl_label tl_counted(int64_t number, const char *noun) {
    return tl_label_of("%s %s%s", tl_number_text(number).text, noun, number == 1 ? "" : "s");
}

void tl_add_printable_lines(tl_text *text, const char *string) {
    for (const char *end = NULL; (end = strchr(string, '\n')) != NULL; string = end + 1) {
        char *line = strndup(string, (size_t)(end - string));
        text->failed |= line == NULL;
        tl_text_add_printable(text, line != NULL ? line : "");
        tl_text_add(text, "\n");
        free(line);
    }
    tl_text_add_printable(text, string);
}

void tl_list_add(tl_text *list, const char *separator, const char *format, ...) {
    if (list->length > 0) {
        tl_text_add(list, separator);
    }
    va_list arguments;
    va_start(arguments, format);
    tl_text_vprintf(list, format, arguments);
    va_end(arguments);
}
