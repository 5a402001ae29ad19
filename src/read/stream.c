#include "read/stream.h"

#include <errno.h>
#include <string.h>

#include "download/download.h"

enum {
    SMALL_PACKED_BYTES = 32 << 10,
    SMALL_PLAIN_BYTES = 1 << 20
};

typedef struct {
    const char *bytes;
    size_t size;
    const char *form;
    size_t unit_size;
    tl_content content;
} signature;

#define SIGNATURE(bytes, ...)                                                                      \
    { bytes, sizeof(bytes) - 1, __VA_ARGS__ }

static const signature signatures[] = {
    SIGNATURE("\xEF\xBB\xBF", "UTF-8", 0, TL_CONTENT_TEXT),
    SIGNATURE("\xFF\xFE\0\0", "UTF-32LE", 4, TL_CONTENT_TEXT),
    SIGNATURE("\0\0\xFE\xFF", "UTF-32BE", 4, TL_CONTENT_TEXT),
    SIGNATURE("\xFF\xFE", "UTF-16LE", 2, TL_CONTENT_TEXT),
    SIGNATURE("\xFE\xFF", "UTF-16BE", 2, TL_CONTENT_TEXT),
    SIGNATURE("PK\3\4", "a ZIP archive or a workbook", 0, TL_CONTENT_CONTAINER),
    SIGNATURE("\xD0\xCF\x11\xE0", "a workbook", 0, TL_CONTENT_CONTAINER),
    SIGNATURE("%PDF-", "a PDF document", 0, TL_CONTENT_FOREIGN),
    SIGNATURE("SQLite format 3", "a database", 0, TL_CONTENT_FOREIGN),
    SIGNATURE("\x1F\x8B", "packed twice", 0, TL_CONTENT_CONTAINER),
    SIGNATURE("BZh9", "packed with bzip2", 0, TL_CONTENT_CONTAINER),
    SIGNATURE("\xFD\x37zXZ", "packed with xz", 0, TL_CONTENT_CONTAINER),
    SIGNATURE("\x28\xB5\x2F\xFD", "packed with zstd", 0, TL_CONTENT_CONTAINER),
};

/* Without a byte-order mark, UTF-16 shows in the zero that every Latin letter and digit has. */
static signature judge_by_bytes(const unsigned char *head, size_t size) {
    size_t zeros[2] = {0, 0};
    size_t controls = 0;
    for (size_t i = 0; i < size; i++) {
        zeros[i % 2] += head[i] == 0;
        controls += head[i] != 0 && (head[i] < '\t' || (head[i] > '\r' && head[i] < 0x1A));
    }
    for (size_t side = 0; side < 2; side++) {
        if (zeros[side] > size / 4 && zeros[1 - side] <= size / 100) {
            return (signature){.form = side == 0 ? "UTF-16BE" : "UTF-16LE", .unit_size = 2};
        }
    }
    if (size > 262 && memcmp(head + 257, "ustar", 5) == 0) {
        return (signature){.form = "a tar archive", .content = TL_CONTENT_CONTAINER};
    }
    return controls > 1 + size / 50 ? (signature){.form = "not text, nor a tachograph download",
                                                  .content = TL_CONTENT_FOREIGN}
                                    : (signature){.form = "UTF-8"};
}

static signature identify(const char *head, size_t size) {
    if (tl_download_recognise((const uint8_t *)head, size)) {
        return (signature){.form = "", .content = TL_CONTENT_DOWNLOAD};
    }
    for (size_t i = 0; i < TL_COUNT(signatures); i++) {
        if (size >= signatures[i].size &&
            memcmp(head, signatures[i].bytes, signatures[i].size) == 0) {
            return signatures[i];
        }
    }
    return judge_by_bytes((const unsigned char *)head, size);
}

static bool begin(tl_stream *stream, tl_error *error) {
    if (!tl_unpacker_open(&stream->unpacker, &stream->file, error) ||
        !tl_unpacker_read(&stream->unpacker, stream->unconverted, 1024, &stream->held, error)) {
        return false;
    }
    const signature found = identify(stream->unconverted, stream->held);
    stream->content = found.content;
    stream->form = found.form;
    stream->gzip = stream->unpacker.gzip;
    if (found.unit_size != 0) {
        stream->converter = iconv_open("UTF-8", found.form);
        if ((intptr_t)stream->converter == -1) {
            return tl_fail(error, TL_ERROR_INPUT, "this system cannot convert %s", found.form);
        }
    }
    stream->unit_size = found.unit_size;
    return true;
}

static void end(tl_stream *stream) {
    tl_read_ahead_stop(stream->read_ahead);
    stream->read_ahead = NULL;
    tl_unpacker_close(&stream->unpacker);
    if (stream->unit_size != 0) {
        iconv_close(stream->converter);
    }
    stream->unit_size = 0;
}

tl_stream *tl_stream_open(const char *path, tl_file_watch watch, bool may_read_ahead,
                          tl_error *error) {
    tl_stream *stream = malloc(sizeof *stream);
    if (stream == NULL) {
        tl_out_of_memory(error);
        return NULL;
    }
    memset(stream, 0, offsetof(tl_stream, unpacker.input));
    stream->may_read_ahead = may_read_ahead;
    if (!tl_file_open(&stream->file, path, watch, error) || !begin(stream, error)) {
        end(stream);
        tl_file_close(&stream->file);
        free(stream);
        return NULL;
    }
    return stream;
}

/* A block has room for whatever `unconverted` becomes. Half a surrogate pair becomes U+FFFD. */
static size_t convert(tl_stream *stream, char *block) {
    static const char replacement[] = {'\xEF', '\xBF', '\xBD'};
    char *from = stream->unconverted;
    char *to = block;
    size_t room = TL_BLOCK_BYTES;
    while (iconv(stream->converter, &from, &stream->held, &to, &room) == (size_t)-1 &&
           errno == EILSEQ && stream->held >= stream->unit_size) {
        memcpy(to, replacement, sizeof replacement);
        to += sizeof replacement;
        room -= sizeof replacement;
        from += stream->unit_size;
        stream->held -= stream->unit_size;
    }
    memmove(stream->unconverted, from, stream->held);
    return (size_t)(to - block);
}

static bool produce_converted(tl_stream *stream, char *block, size_t *size, tl_error *error) {
    size_t got = 1;
    while ((*size = convert(stream, block)) == 0 && got > 0) {
        if (!tl_unpacker_read(&stream->unpacker, stream->unconverted + stream->held,
                              sizeof stream->unconverted - stream->held, &got, error)) {
            return false;
        }
        stream->held += got;
    }
    return *size > 0 || stream->held == 0 ||
           tl_fail(error, TL_ERROR_INPUT,
                   "the %s text is cut off inside a character; fetch the file again", stream->form);
}

static bool produce(void *context, char *block, size_t *size, tl_error *error) {
    tl_stream *stream = context;
    if (stream->unit_size != 0) {
        return produce_converted(stream, block, size, error);
    }
    if (stream->held == 0) {
        return tl_unpacker_read(&stream->unpacker, block, TL_BLOCK_BYTES, size, error);
    }
    memcpy(block, stream->unconverted, stream->held);
    *size = stream->held;
    stream->held = 0;
    return true;
}

/* A thread pays where there is more to do than copying, and more than a small file to do it on. */
static bool is_worth_a_thread(const tl_stream *stream) {
    const tl_file *file = &stream->file;
    if (stream->unpacker.gzip) {
        return file->position > SMALL_PACKED_BYTES;
    }
    return (stream->unit_size != 0 || file->watch.hash) &&
           (file->size > SMALL_PLAIN_BYTES || file->position > SMALL_PLAIN_BYTES);
}

bool tl_stream_read(tl_stream *stream, char *block, size_t *size, tl_error *error) {
    if (stream->read_ahead == NULL && stream->may_read_ahead && is_worth_a_thread(stream)) {
        stream->read_ahead = tl_read_ahead_start(produce, stream);
    }
    return stream->read_ahead != NULL ? tl_read_ahead_next(stream->read_ahead, block, size, error)
                                      : produce(stream, block, size, error);
}

bool tl_stream_rewind(tl_stream *stream, tl_error *error) {
    end(stream);
    if (!tl_file_rewind(&stream->file)) {
        return tl_fail(error, TL_ERROR_INPUT,
                       "its times need a second reading, and no copy of the pipe could be kept; "
                       "give a file, or --date-order");
    }
    return begin(stream, error);
}

void tl_stream_close(tl_stream *stream, uint64_t *size, tl_digest *digest) {
    end(stream);
    tl_file_measure(&stream->file, size, digest);
    tl_file_close(&stream->file);
    free(stream);
}
