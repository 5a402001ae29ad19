/* libcrypto's direct calls allocate nothing and cannot fail, unlike their EVP successors. */
#define OPENSSL_SUPPRESS_DEPRECATED
#include "base/sha256.h"

#include <string.h>

void tl_sha256_begin(tl_sha256 *hash) {
    SHA256_Init(&hash->context);
}

void tl_sha256_add(tl_sha256 *hash, const void *bytes, size_t size) {
    SHA256_Update(&hash->context, bytes, size);
}

tl_digest tl_sha256_end(tl_sha256 *hash) {
    static const char digits[] = "0123456789abcdef";
    unsigned char bytes[SHA256_DIGEST_LENGTH];
    SHA256_Final(bytes, &hash->context);
    tl_digest digest = {{0}};
    for (size_t i = 0; i < sizeof bytes; i++) {
        digest.hex[2 * i] = digits[bytes[i] >> 4];
        digest.hex[2 * i + 1] = digits[bytes[i] & 15];
    }
    return digest;
}

tl_digest tl_sha256_of(const void *bytes, size_t size) {
    tl_sha256 hash;
    tl_sha256_begin(&hash);
    tl_sha256_add(&hash, bytes, size);
    return tl_sha256_end(&hash);
}

bool tl_digest_parse(const char *hex, tl_digest *digest) {
    const size_t length = sizeof digest->hex - 1;
    if (strspn(hex, "0123456789abcdef") != length || hex[length] != '\0') {
        return false;
    }
    memcpy(digest->hex, hex, sizeof digest->hex);
    return true;
}
