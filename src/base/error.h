#ifndef TL_BASE_ERROR_H
#define TL_BASE_ERROR_H

#include <stdbool.h>

#include <tacholog/api.h>
#include <tacholog/error.h>

#define TL_PRINTF(format_at, arguments_at) __attribute__((format(printf, format_at, arguments_at)))

/* The arguments may include error->message itself, to add context in front of it. */
void tl_error_set(tl_error *error, tl_error_kind kind, const char *format, ...) TL_PRINTF(3, 4);

/* `return tl_fail(error, kind, format, ...)`. A macro, so that analysers see that it is false. */
#define tl_fail(...) (tl_error_set(__VA_ARGS__), tl_failed())

static inline bool tl_failed(void) {
    return false;
}

static inline bool tl_out_of_memory(tl_error *error) {
    return tl_fail(error, TL_ERROR_MEMORY, "out of memory");
}

#endif
