/* Made-up key hierarchies that sign as tachographs do, through libcrypto's EVP interface. */
#ifndef TL_TESTS_KEYS_H
#define TL_TESTS_KEYS_H

#include <openssl/evp.h>

#include "download/codes.h"
#include "simulate/download_files.h"

typedef struct {
    const char *name; /* as libcrypto knows it */
    const char *oid;  /* in hexadecimal */
    const char *hash;
    size_t number_size;
} test_curve;

extern const test_curve test_curves[6];

typedef struct {
    const test_curve *curve; /* NULL for RSA */
    EVP_PKEY *pair;
    const char *id; /* eight characters */
} test_key;

test_key test_rsa_key(const char *id, uint64_t exponent);
test_key test_curve_key(const char *id, const test_curve *curve);

/* Appends a certificate. `expires` is -1 for none. */
void test_certify(const test_key *issuer, const test_key *holder, tl_equipment equipment,
                  tl_time expires, tl_text *certificate);

/* Appends the file that a user would install. */
void test_root_file(const test_key *root, tl_text *file);

/* It points into itself, so it must not be copied. */
typedef struct {
    test_key root, authority, device;
    tl_text root_file;
    tl_signer signer;
} test_hierarchy;

/* `curve` is NULL for the first generation. */
void test_hierarchy_make(test_hierarchy *keys, const test_curve *curve, tl_equipment device);
void test_hierarchy_free(test_hierarchy *keys);

#endif
