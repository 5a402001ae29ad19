#include <stdio.h>

#include "cli/cli.h"

static void print_safely(FILE *stream, const char *prefix, const char *format, va_list arguments)
    TL_PRINTF(3, 0);

static void print_safely(FILE *stream, const char *prefix, const char *format, va_list arguments) {
    tl_text message = {0};
    tl_text printable = {0};
    tl_text_vprintf(&message, format, arguments);
    tl_text_add_printable(&printable, tl_text_string(&message));
    fprintf(stream, "%s%s\n", prefix,
            message.failed || printable.failed ? "(out of memory)" : tl_text_string(&printable));
    tl_text_free(&message);
    tl_text_free(&printable);
}

void cli_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_safely(stderr, "tacholog: ", format, arguments);
    va_end(arguments);
}

cli_exit cli_usage_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_safely(stderr, "tacholog: ", format, arguments);
    va_end(arguments);
    return CLI_USAGE;
}

cli_exit cli_report_error(const tl_error *error) {
    cli_error("%s", error->message);
    return error->kind == TL_ERROR_USAGE ? CLI_USAGE : CLI_REFUSED;
}

void cli_warn(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_safely(stderr, "tacholog: warning: ", format, arguments);
    va_end(arguments);
}

void cli_print_line(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_safely(stdout, "", format, arguments);
    va_end(arguments);
}
