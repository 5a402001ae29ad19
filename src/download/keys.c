/* libcrypto's direct calls need no provider to be loaded, and no system policy turns off the SHA-1
 * and RSA-1024 that the first generation is bound to. */
#define OPENSSL_SUPPRESS_DEPRECATED
#include "download/keys.h"

#include <openssl/ec.h>
#include <openssl/err.h>
#include <openssl/obj_mac.h>
#include <openssl/rsa.h>
#include <openssl/sha.h>
#include <string.h>

struct tl_curve {
    const char *name;
    const char *oid;
    size_t oid_size;
    size_t number_size; /* of r, of s, and of a coordinate */
    int nid;
    int hash_size;
};

#define OID(text) text, sizeof(text) - 1

static const tl_curve curves[] = {
    {"brainpoolP256r1", OID("\x2B\x24\x03\x03\x02\x08\x01\x01\x07"), 32, NID_brainpoolP256r1, 32},
    {"brainpoolP384r1", OID("\x2B\x24\x03\x03\x02\x08\x01\x01\x0B"), 48, NID_brainpoolP384r1, 48},
    {"brainpoolP512r1", OID("\x2B\x24\x03\x03\x02\x08\x01\x01\x0D"), 64, NID_brainpoolP512r1, 64},
    {"NIST P-256", OID("\x2A\x86\x48\xCE\x3D\x03\x01\x07"), 32, NID_X9_62_prime256v1, 32},
    {"NIST P-384", OID("\x2B\x81\x04\x00\x22"), 48, NID_secp384r1, 48},
    {"NIST P-521", OID("\x2B\x81\x04\x00\x23"), 66, NID_secp521r1, 64},
};

const tl_curve *tl_curve_of(tl_bytes oid) {
    for (size_t i = 0; i < TL_COUNT(curves); i++) {
        if (oid.size == curves[i].oid_size && memcmp(oid.at, curves[i].oid, oid.size) == 0) {
            return &curves[i];
        }
    }
    return NULL;
}

const char *tl_key_algorithm(const tl_key *key) {
    return key->curve != NULL ? key->curve->name : "RSA-1024";
}

static void hash(tl_bytes data, int size, uint8_t *digest) {
    if (size == SHA_DIGEST_LENGTH) {
        SHA_CTX context;
        SHA1_Init(&context);
        SHA1_Update(&context, data.at, data.size);
        SHA1_Final(digest, &context);
    } else if (size == SHA256_DIGEST_LENGTH) {
        SHA256_CTX context;
        SHA256_Init(&context);
        SHA256_Update(&context, data.at, data.size);
        SHA256_Final(digest, &context);
    } else {
        SHA512_CTX context; /* SHA-384 differs only in how it starts */
        (size == SHA384_DIGEST_LENGTH ? SHA384_Init : SHA512_Init)(&context);
        SHA512_Update(&context, data.at, data.size);
        SHA512_Final(digest, &context);
    }
}

static tl_signature_status verdict(bool valid) {
    if (!valid) {
        ERR_clear_error();
    }
    return valid ? TL_SIGNATURE_VALID : TL_SIGNATURE_INVALID;
}

static RSA *rsa_of(const tl_key *key) {
    RSA *rsa = RSA_new();
    BIGNUM *modulus = BN_bin2bn(key->bytes, TL_RSA_SIZE, NULL);
    BIGNUM *exponent = BN_bin2bn(key->bytes + TL_RSA_SIZE, TL_RSA_KEY_SIZE - TL_RSA_SIZE, NULL);
    if (rsa != NULL && modulus != NULL && exponent != NULL &&
        RSA_set0_key(rsa, modulus, exponent, NULL) == 1) {
        return rsa;
    }
    BN_free(modulus);
    BN_free(exponent);
    RSA_free(rsa);
    return NULL;
}

static tl_signature_status verify_rsa(tl_verifier *verifier, tl_bytes data, tl_bytes signature) {
    if (verifier->rsa == NULL) {
        verifier->rsa = rsa_of(verifier->key);
    }
    if (verifier->rsa == NULL) {
        return TL_SIGNATURE_UNVERIFIABLE;
    }
    uint8_t digest[SHA_DIGEST_LENGTH];
    hash(data, sizeof digest, digest);
    return verdict(
        signature.size == TL_RSA_SIZE &&
        RSA_verify(NID_sha1, digest, sizeof digest, signature.at, TL_RSA_SIZE, verifier->rsa) == 1);
}

/* r and s follow one another, with no encoding around them. */
static ECDSA_SIG *pair_of(const uint8_t *bytes, size_t number_size) {
    ECDSA_SIG *pair = ECDSA_SIG_new();
    BIGNUM *r = BN_bin2bn(bytes, (int)number_size, NULL);
    BIGNUM *s = BN_bin2bn(bytes + number_size, (int)number_size, NULL);
    if (pair != NULL && r != NULL && s != NULL && ECDSA_SIG_set0(pair, r, s) == 1) {
        return pair;
    }
    BN_free(r);
    BN_free(s);
    ECDSA_SIG_free(pair);
    return NULL;
}

/* libcrypto refuses a point off the curve, and an r or s outside 1 to the order less 1. */
static tl_signature_status verify_ecdsa(tl_verifier *verifier, tl_bytes data, tl_bytes signature) {
    const tl_key *key = verifier->key;
    const tl_curve *curve = key->curve;
    if (signature.size != 2 * curve->number_size || key->size != 1 + 2 * curve->number_size) {
        return TL_SIGNATURE_INVALID;
    }
    uint8_t digest[SHA512_DIGEST_LENGTH];
    hash(data, curve->hash_size, digest);
    if (verifier->point == NULL) {
        verifier->point = EC_KEY_new_by_curve_name(curve->nid);
    }
    EC_KEY *point = verifier->point;
    ECDSA_SIG *pair = pair_of(signature.at, curve->number_size);
    const tl_signature_status status =
        point == NULL || pair == NULL
            ? TL_SIGNATURE_UNVERIFIABLE
            : verdict(EC_KEY_oct2key(point, key->bytes, key->size, NULL) == 1 &&
                      ECDSA_do_verify(digest, curve->hash_size, pair, point) == 1);
    ECDSA_SIG_free(pair);
    return status;
}

tl_signature_status tl_verifier_check(tl_verifier *verifier, tl_bytes data, tl_bytes signature) {
    return (verifier->key->curve != NULL ? verify_ecdsa : verify_rsa)(verifier, data, signature);
}

void tl_verifier_free(tl_verifier *verifier) {
    RSA_free(verifier->rsa);
    EC_KEY_free(verifier->point);
}

tl_signature_status tl_key_verify(const tl_key *key, tl_bytes data, tl_bytes signature) {
    tl_verifier verifier = {.key = key};
    const tl_signature_status status = tl_verifier_check(&verifier, data, signature);
    tl_verifier_free(&verifier);
    return status;
}

tl_signature_status tl_key_recover(const tl_key *key, const uint8_t signature[TL_RSA_SIZE],
                                   uint8_t *message, size_t size) {
    RSA *rsa = rsa_of(key);
    if (rsa == NULL) {
        return TL_SIGNATURE_UNVERIFIABLE;
    }
    uint8_t block[TL_RSA_SIZE] = {0}; /* 6A, the head, the hash, BC */
    const bool framed =
        RSA_size(rsa) == TL_RSA_SIZE &&
        RSA_public_decrypt(TL_RSA_SIZE, signature, block, rsa, RSA_NO_PADDING) == TL_RSA_SIZE &&
        block[0] == 0x6A && block[TL_RSA_SIZE - 1] == 0xBC;
    RSA_free(rsa);
    memcpy(message, block + 1, TL_RSA_RECOVERED_SIZE);
    uint8_t digest[SHA_DIGEST_LENGTH];
    hash((tl_bytes){message, size}, sizeof digest, digest);
    return verdict(framed && memcmp(digest, block + 1 + TL_RSA_RECOVERED_SIZE, sizeof digest) == 0);
}
