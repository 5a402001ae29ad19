/* Ed25519 signatures, with keys in PEM files as the openssl command writes them. */
#ifndef TL_EVIDENCE_SIGNING_H
#define TL_EVIDENCE_SIGNING_H

#include <openssl/evp.h>

#include "base/sha256.h"
#include "base/text.h"

/* For EVP_PKEY_free. Any other kind of key, or one with a passphrase, is a usage error. */
TL_MUST_CHECK EVP_PKEY *tl_signing_key_read(const char *path, tl_error *error);
TL_MUST_CHECK EVP_PKEY *tl_public_key_read(const char *path, tl_error *error);

/* These append. False only if libcrypto fails. */
TL_MUST_CHECK bool tl_public_key_pem(EVP_PKEY *key, tl_text *pem);
TL_MUST_CHECK bool tl_sign(EVP_PKEY *key, const tl_text *message, tl_text *signature);

bool tl_signature_holds(EVP_PKEY *key, const tl_text *message, const tl_text *signature);

/* The SHA-256 of the public key in DER form. */
tl_digest tl_key_fingerprint(EVP_PKEY *key);

#endif
