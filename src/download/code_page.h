/* Names and plates, from the code pages of tachographs to UTF-8. */
#ifndef TL_DOWNLOAD_CODE_PAGE_H
#define TL_DOWNLOAD_CODE_PAGE_H

#include "download/bytes.h"

enum {
    TL_LONGEST_TEXT = 35,
    TL_PAGE_ASCII = 0
};

typedef struct {
    char text[3 * TL_LONGEST_TEXT + 1];
} tl_decoded;

/* Drops the padding. Control characters, and bytes that the page lacks, become U+FFFD; of a page
 * that is not known only ASCII is kept. */
tl_decoded tl_decode_text(uint8_t page, tl_bytes bytes);

#endif
