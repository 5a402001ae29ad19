/* The public keys of both generations, and the checks that libcrypto makes with them. A check gives
 * TL_SIGNATURE_UNVERIFIABLE only when libcrypto cannot make it. */
#ifndef TL_DOWNLOAD_KEYS_H
#define TL_DOWNLOAD_KEYS_H

#include "activity/fleet.h"
#include "download/bytes.h"
#include "download/framing.h"

enum {
    TL_RSA_KEY_SIZE = TL_RSA_SIZE + 8 /* the modulus, then the exponent */
};

typedef struct tl_curve tl_curve;

typedef struct {
    const tl_curve *curve;          /* NULL for RSA */
    uint8_t bytes[TL_RSA_KEY_SIZE]; /* or an uncompressed point, which is never longer */
    size_t size;
} tl_key;

/* `oid` is the content of an object identifier. NULL unless the regulation allows that curve. */
const tl_curve *tl_curve_of(tl_bytes oid);

/* As in "RSA-1024" or "brainpoolP256r1". */
const char *tl_key_algorithm(const tl_key *key);

/* A key as libcrypto holds it. Setting it up costs as much as an RSA check, so a file's blocks
 * share one. Start it with only `key`, which it borrows. */
typedef struct {
    const tl_key *key;
    struct rsa_st *rsa;
    struct ec_key_st *point;
} tl_verifier;

/* RSA with PKCS #1 v1.5 and SHA-1, or ECDSA with the hash that goes with the curve. */
tl_signature_status tl_verifier_check(tl_verifier *verifier, tl_bytes data, tl_bytes signature);
void tl_verifier_free(tl_verifier *verifier);

/* The same for a single signature. */
tl_signature_status tl_key_verify(const tl_key *key, tl_bytes data, tl_bytes signature);

enum {
    TL_RSA_RECOVERED_SIZE = 106
};

/* ISO 9796-2: the signature holds the head of the message, and the rest goes with it in clear.
 * `message` has `size` bytes, and comes with those after the head filled in. */
tl_signature_status tl_key_recover(const tl_key *key, const uint8_t signature[TL_RSA_SIZE],
                                   uint8_t *message, size_t size);

#endif
