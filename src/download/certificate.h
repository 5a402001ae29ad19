/* Certificates: ISO 9796-2 in the first generation, card-verifiable ones in the second. */
#ifndef TL_DOWNLOAD_CERTIFICATE_H
#define TL_DOWNLOAD_CERTIFICATE_H

#include "download/keys.h"

typedef struct {
    uint8_t bytes[8];
} tl_key_id;

typedef struct {
    tl_key_id issuer, holder;
    tl_equipment equipment;
    tl_time valid_from, expires; /* TL_ABSENT when it sets no limit */
    tl_key key;
} tl_certificate;

bool tl_key_ids_equal(tl_key_id a, tl_key_id b);

/* Who claims to have signed it. False if the bytes are no certificate of `generation`, 1 or 2. */
TL_MUST_CHECK bool tl_certificate_issuer(tl_bytes bytes, int generation, tl_key_id *issuer);

/* `opened` may be believed only if the result is TL_SIGNATURE_VALID. */
tl_signature_status tl_certificate_open(tl_bytes bytes, const tl_certificate *issuer,
                                        tl_certificate *opened);

/* Reads a first-generation root key, or a second-generation certificate that names itself as its
 * issuer. Checks no signature. */
TL_MUST_CHECK bool tl_certificate_read_root(tl_bytes bytes, tl_certificate *root);

#endif
