#include "sha1.h"

#include <string.h>

#define BLOCK_SIZE 64
#define LENGTH_SIZE 8

static uint32_t rotate_left(uint32_t word, unsigned bits) {
    return word << bits | word >> (32 - bits);
}

/* The round function plus the round constant. */
static uint32_t mix(int round, uint32_t b, uint32_t c, uint32_t d) {
    if (round < 20) {
        return ((b & c) | (~b & d)) + 0x5a827999U;
    }
    if (round < 40) {
        return (b ^ c ^ d) + 0x6ed9eba1U;
    }
    if (round < 60) {
        return ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdcU;
    }
    return (b ^ c ^ d) + 0xca62c1d6U;
}

static void add_block(sha1_digest *digest, const unsigned char block[BLOCK_SIZE]) {
    uint32_t schedule[80] = {0};
    for (int i = 0; i < BLOCK_SIZE; i++) {
        schedule[i / 4] = schedule[i / 4] << 8U | block[i];
    }
    for (int i = 16; i < 80; i++) {
        schedule[i] =
            rotate_left(schedule[i - 3] ^ schedule[i - 8] ^ schedule[i - 14] ^ schedule[i - 16], 1);
    }
    sha1_digest state = *digest;
    for (int i = 0; i < 80; i++) {
        const uint32_t *old = state.words;
        const uint32_t first =
            rotate_left(old[0], 5) + mix(i, old[1], old[2], old[3]) + old[4] + schedule[i];
        state = (sha1_digest){{first, old[0], rotate_left(old[1], 30), old[2], old[3]}};
    }
    for (int i = 0; i < SHA1_WORDS; i++) {
        digest->words[i] += state.words[i];
    }
}

sha1_digest leaptime_sha1(const char *bytes, size_t length) {
    sha1_digest digest = {{0x67452301U, 0xefcdab89U, 0x98badcfeU, 0x10325476U, 0xc3d2e1f0U}};
    size_t done = 0;
    for (; length - done >= BLOCK_SIZE; done += BLOCK_SIZE) {
        add_block(&digest, (const unsigned char *)bytes + done);
    }

    unsigned char tail[2 * BLOCK_SIZE] = {0};
    const size_t left = length - done;
    const size_t tail_size = left < BLOCK_SIZE - LENGTH_SIZE ? BLOCK_SIZE : sizeof tail;
    memcpy(tail, bytes + done, left);
    tail[left] = 0x80;
    for (size_t i = 0; i < LENGTH_SIZE; i++) {
        tail[tail_size - 1 - i] = (unsigned char)((uint64_t)length * 8 >> (8 * i));
    }
    for (size_t at = 0; at < tail_size; at += BLOCK_SIZE) {
        add_block(&digest, tail + at);
    }
    return digest;
}
