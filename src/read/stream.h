/* An input's content, block by block: unpacked, and with UTF-16 and UTF-32 turned into UTF-8. */
#ifndef TL_READ_STREAM_H
#define TL_READ_STREAM_H

#include <iconv.h>

#include "read/read_ahead.h"
#include "read/unpack.h"

typedef enum {
    TL_CONTENT_TEXT,
    TL_CONTENT_DOWNLOAD,
    TL_CONTENT_CONTAINER, /* foreign, but it may hold a log */
    TL_CONTENT_FOREIGN
} tl_content;

typedef struct {
    tl_content content;
    const char *form; /* the encoding of text, or what a foreign file is */
    size_t unit_size; /* of text that is converted; else 0 */
    bool gzip;
    bool may_read_ahead;       /* on a thread of its own */
    tl_read_ahead *read_ahead; /* while it runs, what follows is that thread's */
    tl_file file;
    iconv_t converter;
    size_t held;          /* bytes of `unconverted` */
    tl_unpacker unpacker; /* ends in a buffer; from there on nothing needs zeroing */
    char unconverted[TL_BLOCK_BYTES / 4];
} tl_stream;

/* Messages leave the path to the caller. */
TL_MUST_CHECK tl_stream *tl_stream_open(const char *path, tl_file_watch watch, bool may_read_ahead,
                                        tl_error *error);

/* Writes up to TL_BLOCK_BYTES bytes; none at the end. */
TL_MUST_CHECK bool tl_stream_read(tl_stream *stream, char *block, size_t *size, tl_error *error);

TL_MUST_CHECK bool tl_stream_rewind(tl_stream *stream, tl_error *error);

/* Gives what tl_file_measure does, and frees the stream. */
void tl_stream_close(tl_stream *stream, uint64_t *size, tl_digest *digest);

#endif
