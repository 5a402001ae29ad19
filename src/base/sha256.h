#ifndef TL_BASE_SHA256_H
#define TL_BASE_SHA256_H

#include <openssl/sha.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct {
    char hex[2 * SHA256_DIGEST_LENGTH + 1]; /* lower case; "" when not computed */
} tl_digest;

typedef struct {
    SHA256_CTX context;
} tl_sha256;

void tl_sha256_begin(tl_sha256 *hash);
void tl_sha256_add(tl_sha256 *hash, const void *bytes, size_t size);
tl_digest tl_sha256_end(tl_sha256 *hash);

tl_digest tl_sha256_of(const void *bytes, size_t size);

/* False unless `hex` is a whole digest in lower case. */
bool tl_digest_parse(const char *hex, tl_digest *digest);

#endif
