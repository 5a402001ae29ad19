#ifndef TACHOLOG_ERROR_H
#define TACHOLOG_ERROR_H

typedef enum {
    TL_ERROR_NONE,
    TL_ERROR_USAGE,  /* an argument or a setting is wrong */
    TL_ERROR_INPUT,  /* an input was refused */
    TL_ERROR_OUTPUT, /* an output could not be written */
    TL_ERROR_MEMORY
} tl_error_kind;

/* Filled in by a function that returns false or NULL, and left alone otherwise. */
typedef struct {
    tl_error_kind kind;
    char message[1024];
} tl_error;

#endif
