/* A file's bytes, inflated if it is gzip. */
#ifndef TL_READ_UNPACK_H
#define TL_READ_UNPACK_H

#include <zlib.h>

#include "read/file.h"

typedef struct {
    tl_file *file;
    bool gzip, inside_member;
    z_stream inflater; /* `next_in` and `avail_in` also hold the first bytes of a plain file */
    uint64_t packed, unpacked;
    tl_error fault; /* kept until the bytes before it have been handed out */
    unsigned char input[1 << 16];
} tl_unpacker;

/* `unpacker` is zeroed or closed. Close it whatever the result. */
TL_MUST_CHECK bool tl_unpacker_open(tl_unpacker *unpacker, tl_file *file, tl_error *error);
void tl_unpacker_close(tl_unpacker *unpacker);

/* Fills `into` unless the end or a fault comes first; `*got` is 0 only at the end. */
TL_MUST_CHECK bool tl_unpacker_read(tl_unpacker *unpacker, char *into, size_t room, size_t *got,
                                    tl_error *error);

#endif
