/* The root keys that the user has installed. Nothing else is ever trusted. */
#ifndef TL_DOWNLOAD_ROOTS_H
#define TL_DOWNLOAD_ROOTS_H

#include "download/certificate.h"

enum {
    TL_LARGEST_ROOT = 512 /* bytes */
};

typedef struct {
    tl_certificate certificate;
    uint8_t file[TL_LARGEST_ROOT];
    size_t file_size;
    tl_digest sha256; /* of its file */
    const char *name; /* "European root, generation 1" and so on; NULL for any other key */
} tl_root;

typedef TL_ARRAY(tl_root) tl_roots;

/* Reads every root in `folder`, and passes over its other files. With NULL it reads the default
 * folders, which need not exist. Free `roots` with TL_ARRAY_FREE whatever the result. */
TL_MUST_CHECK bool tl_roots_load(const char *folder, tl_roots *roots, tl_error *error);

/* Adds the content of a file if it is a root. False when memory runs out. */
TL_MUST_CHECK bool tl_roots_add(tl_roots *roots, tl_bytes file);

/* Only a second-generation root can show it, by its own signature. */
bool tl_root_is_damaged(const tl_root *root);

#endif
