/* The chain from an installed root to the member state, the device, and each block. */
#ifndef TL_DOWNLOAD_SIGNATURES_H
#define TL_DOWNLOAD_SIGNATURES_H

#include "download/file.h"
#include "download/roots.h"

/* The certificates of one generation. */
typedef struct {
    tl_signature_status status; /* TL_SIGNATURE_NONE if no block of the file depends on it */
    const char *reason;         /* a literal; "" when valid */
    tl_root root;               /* its hash is "" if none was found */
    /* Those that verified, from the root down: perhaps a link, the member state, the device. */
    tl_certificate certificates[3];
    size_t certificate_count;
    bool expired; /* one had run out by tl_download_time; the signatures stand all the same */
} tl_chain;

typedef struct {
    tl_signature_status status; /* TL_SIGNATURE_NONE for a block that is never signed */
    const char *reason;         /* a literal; "" when valid */
} tl_block_check;

typedef struct {
    tl_signature_status status; /* the worst of any block; valid only if there is one */
    const char *reason;         /* of the first block with that status */
    size_t valid, invalid, unverifiable;
    tl_chain chains[2];              /* of the first and the second generation */
    TL_ARRAY(tl_block_check) blocks; /* numbered like the download's */
    /* No signature covers the list of blocks. This says that no required block or signature is
     * missing, repeated or damaged; the download's notes say which. */
    bool complete;
} tl_verification;

/* False when memory runs out. Free `verification` whatever the result. */
TL_MUST_CHECK bool tl_verify_download(const tl_download *download, const tl_roots *roots,
                                      tl_verification *verification);

/* The same for a download that tl_verify_download has just found valid with these roots. Only the
 * chains are checked again. */
TL_MUST_CHECK bool tl_recall_verification(const tl_download *download, const tl_roots *roots,
                                          tl_verification *verification);
void tl_verification_free(tl_verification *verification);

typedef struct {
    char text[256];
} tl_verification_summary;

/* As in "33 valid, 1 invalid: the data does not match its signature". */
tl_verification_summary tl_summarise_verification(const tl_verification *verification);

#endif
