/* The files that some operands stand for. */
#ifndef TL_READ_LISTING_H
#define TL_READ_LISTING_H

#include <sys/types.h>

#include "base/names.h"

typedef struct {
    const char *path;
    bool in_folder;      /* no operand names it, so it may be no log at all */
    const char *problem; /* why it cannot be listed; else NULL */
    bool identified;     /* by the two numbers that follow */
    dev_t device;
    ino_t inode;
    uint64_t size;
} tl_listed;

/* A zeroed one is empty. */
typedef struct {
    TL_ARRAY(tl_listed) files; /* by path, and each once */
    uint64_t bytes;            /* 0 if that is not known */
    tl_names names;
} tl_input_listing;

TL_MUST_CHECK bool tl_list_inputs(const char *const *paths, size_t count, tl_input_listing *listing,
                                  tl_error *error);
void tl_listing_free(tl_input_listing *listing);

typedef enum {
    TL_NAMED_AS_LOG, /* or as a download */
    TL_NAMED_AS_DOCUMENT,
    TL_NAMED_OTHERWISE
} tl_file_naming;

tl_file_naming tl_file_naming_of(const char *path);

#endif
