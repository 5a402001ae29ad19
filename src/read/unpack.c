#include "read/unpack.h"

#include <string.h>

#include "read/bounds.h"

static bool refill(tl_unpacker *unpacker, size_t size, tl_error *error) {
    size_t got = 0;
    const bool done = tl_file_read(unpacker->file, (char *)unpacker->input, size, &got, error);
    unpacker->inflater.next_in = unpacker->input;
    unpacker->inflater.avail_in = (uInt)got;
    unpacker->packed += got;
    return done;
}

bool tl_unpacker_open(tl_unpacker *unpacker, tl_file *file, tl_error *error) {
    memset(unpacker, 0, offsetof(tl_unpacker, input));
    unpacker->file = file;
    if (!refill(unpacker, 2, error)) {
        return false;
    }
    unpacker->gzip = unpacker->packed == 2 && memcmp(unpacker->input, "\x1f\x8b", 2) == 0;
    return !unpacker->gzip || inflateInit2(&unpacker->inflater, 16 + MAX_WBITS) == Z_OK ||
           tl_out_of_memory(error);
}

void tl_unpacker_close(tl_unpacker *unpacker) {
    if (unpacker->gzip) {
        inflateEnd(&unpacker->inflater);
    }
    unpacker->gzip = false;
}

static bool inflate_some(tl_unpacker *unpacker, tl_error *error) {
    z_stream *inflater = &unpacker->inflater;
    if (!unpacker->inside_member && inflater->avail_in > 0 && *inflater->next_in == 0) {
        inflater->next_in++; /* tapes and block devices pad with zeros */
        inflater->avail_in--;
        return true;
    }
    const int status = inflate(inflater, Z_NO_FLUSH);
    unpacker->inside_member = status != Z_STREAM_END;
    if (status == Z_STREAM_END) {
        inflateReset(inflater);
    } else if (status == Z_MEM_ERROR) {
        return tl_out_of_memory(error);
    } else if (status == Z_BUF_ERROR) {
        return tl_fail(error, TL_ERROR_INPUT,
                       "the gzip stream is cut off (truncated); fetch the file again");
    } else if (status != Z_OK) {
        return tl_fail(error, TL_ERROR_INPUT,
                       "the gzip stream is damaged (%s); fetch the file again",
                       inflater->msg != NULL ? inflater->msg : "no cause given");
    }
    return true;
}

static bool fill_inflated(tl_unpacker *unpacker, tl_error *error) {
    z_stream *inflater = &unpacker->inflater;
    if (unpacker->unpacked > TL_GZIP_RATIO_FROM &&
        unpacker->unpacked / TL_MAX_GZIP_RATIO > unpacker->packed) {
        return tl_fail(error, TL_ERROR_INPUT,
                       "the gzip stream grows past the limit of %d times its size; if it really "
                       "is a log, unpack it first",
                       TL_MAX_GZIP_RATIO);
    }
    while (inflater->avail_out > 0) {
        if (inflater->avail_in == 0 && !refill(unpacker, sizeof unpacker->input, error)) {
            return false;
        }
        if (inflater->avail_in == 0 && !unpacker->inside_member) {
            break;
        }
        if (!inflate_some(unpacker, error)) {
            return false;
        }
    }
    return true;
}

bool tl_unpacker_read(tl_unpacker *unpacker, char *into, size_t room, size_t *got,
                      tl_error *error) {
    z_stream *inflater = &unpacker->inflater;
    if (!unpacker->gzip) {
        const size_t held = inflater->avail_in;
        memcpy(into, unpacker->input, held);
        inflater->avail_in = 0;
        const bool done = tl_file_read(unpacker->file, into + held, room - held, got, error);
        *got += held;
        return done;
    }
    inflater->next_out = (Bytef *)into;
    inflater->avail_out = (uInt)room;
    const bool sound =
        unpacker->fault.kind == TL_ERROR_NONE && fill_inflated(unpacker, &unpacker->fault);
    *got = room - inflater->avail_out;
    unpacker->unpacked += *got;
    if (!sound && *got == 0) {
        *error = unpacker->fault;
        return false;
    }
    return true;
}
