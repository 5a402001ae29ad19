#include "download/code_page.h"

#include <iconv.h>
#include <string.h>

#include "base/array.h"

static const char *charset_of(uint8_t page) {
    static const char *const charsets[] = {
        [1] = "ISO-8859-1",   [2] = "ISO-8859-2", [3] = "ISO-8859-3",   [5] = "ISO-8859-5",
        [7] = "ISO-8859-7",   [9] = "ISO-8859-9", [13] = "ISO-8859-13", [15] = "ISO-8859-15",
        [16] = "ISO-8859-16", [80] = "KOI8-R",    [85] = "KOI8-U",
    };
    return page < TL_COUNT(charsets) ? charsets[page] : NULL;
}

static tl_bytes without_padding(tl_bytes bytes) {
    while (bytes.size > 0 && (bytes.at[bytes.size - 1] == ' ' || bytes.at[bytes.size - 1] == 0 ||
                              bytes.at[bytes.size - 1] == 0xFF)) {
        bytes.size--;
    }
    while (bytes.size > 0 && bytes.at[0] == ' ') {
        bytes = (tl_bytes){bytes.at + 1, bytes.size - 1};
    }
    return bytes;
}

/* Writes at most three bytes, and returns their end; NULL if the charset lacks the byte. */
static char *convert(const char *charset, uint8_t byte, char *out) {
    iconv_t converter = iconv_open("UTF-8", charset);
    if ((intptr_t)converter == -1) {
        return NULL;
    }
    char *in = (char *)&byte;
    size_t in_left = 1;
    size_t out_left = 3;
    const bool converted = iconv(converter, &in, &in_left, &out, &out_left) == 0;
    iconv_close(converter);
    return converted ? out : NULL;
}

tl_decoded tl_decode_text(uint8_t page, tl_bytes bytes) {
    const char *charset = charset_of(page);
    tl_decoded decoded = {{0}};
    char *out = decoded.text;
    bytes = without_padding(bytes);
    for (size_t i = 0; i < bytes.size && i < TL_LONGEST_TEXT; i++) {
        const uint8_t byte = bytes.at[i];
        if (byte >= ' ' && byte <= '~') {
            *out++ = (char)byte;
            continue;
        }
        char *end = charset != NULL && byte >= 0xA0 ? convert(charset, byte, out) : NULL;
        out = end != NULL ? end : stpcpy(out, "\xEF\xBF\xBD");
    }
    return decoded;
}
