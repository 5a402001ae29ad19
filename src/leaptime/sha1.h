/* SHA-1 (FIPS 180-4), which the hash line of leap-seconds.list calls for. It is here
 * because the library needs libc only. It detects damage, not forgery. */
#ifndef LEAPTIME_SHA1_H
#define LEAPTIME_SHA1_H

#include <stddef.h>
#include <stdint.h>

#define SHA1_WORDS 5

typedef struct {
    uint32_t words[SHA1_WORDS];
} sha1_digest;

__attribute__((visibility("hidden"))) sha1_digest leaptime_sha1(const char *bytes, size_t length);

#endif
