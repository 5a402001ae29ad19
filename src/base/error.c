#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

void tl_error_set(tl_error *error, tl_error_kind kind, const char *format, ...) {
    tl_error fresh = {.kind = kind};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fresh.message, sizeof fresh.message, format, arguments);
    va_end(arguments);
    *error = fresh;
}
