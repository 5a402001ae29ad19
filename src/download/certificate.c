#include "download/certificate.h"

#include <string.h>

#include "download/entry.h"

enum {
    AUTHORISATION_SIZE = 7, /* the application's name, then the type of equipment */
    RSA_CONTENT_SIZE = 164,
    /* Offsets in that content. */
    RSA_ISSUER = 1,
    RSA_AUTHORISATION = 9,
    RSA_EXPIRY = 16,
    RSA_HOLDER = 20,
    RSA_KEY = 28
};

enum {
    TAG_CERTIFICATE = 0x7F21,
    TAG_BODY = 0x7F4E,
    TAG_PROFILE = 0x5F29,
    TAG_ISSUER = 0x42,
    TAG_AUTHORISATION = 0x5F4C,
    TAG_KEY = 0x7F49,
    TAG_CURVE = 0x06,
    TAG_POINT = 0x86,
    TAG_HOLDER = 0x5F20,
    TAG_VALID_FROM = 0x5F25,
    TAG_EXPIRY = 0x5F24,
    TAG_SIGNATURE = 0x5F37
};

bool tl_key_ids_equal(tl_key_id a, tl_key_id b) {
    return memcmp(a.bytes, b.bytes, sizeof a.bytes) == 0;
}

static tl_key_id key_id_at(const uint8_t *at) {
    tl_key_id id;
    memcpy(id.bytes, at, sizeof id.bytes);
    return id;
}

static tl_key key_of(const tl_curve *curve, tl_bytes bytes) {
    tl_key key = {.curve = curve, .size = bytes.size};
    memcpy(key.bytes, bytes.at, bytes.size);
    return key;
}

/* Takes the element with this tag off the front of `rest`, and gives its value. If it is not there
 * the value is empty, and so is `rest`. */
static tl_bytes take(tl_bytes *rest, uint32_t tag) {
    const tl_bytes all = *rest;
    size_t header = tag > UINT8_MAX ? 2 : 1;
    *rest = (tl_bytes){0};
    if (all.size <= header || tl_big_endian(all.at, header) != tag) {
        return (tl_bytes){0};
    }
    size_t length = all.at[header++];
    if (length >= 0x80) {
        const size_t length_size = length - 0x80;
        if (length_size > 2 || all.size < header + length_size) {
            return (tl_bytes){0};
        }
        length = tl_big_endian(all.at + header, length_size);
        header += length_size;
    }
    if (all.size - header < length) {
        return (tl_bytes){0};
    }
    *rest = (tl_bytes){all.at + header + length, all.size - header - length};
    return (tl_bytes){all.at + header, length};
}

typedef struct {
    tl_certificate content;
    tl_bytes body; /* with its tag and length, as it is signed */
    tl_bytes signature;
} verifiable_certificate;

static bool read_verifiable(tl_bytes bytes, verifiable_certificate *read) {
    const tl_bytes whole = take(&bytes, TAG_CERTIFICATE);
    tl_bytes after_body = whole;
    tl_bytes body = take(&after_body, TAG_BODY);
    read->body = (tl_bytes){whole.at, whole.size - after_body.size};
    read->signature = take(&after_body, TAG_SIGNATURE);
    take(&body, TAG_PROFILE);
    const tl_bytes issuer = take(&body, TAG_ISSUER);
    const tl_bytes authorisation = take(&body, TAG_AUTHORISATION);
    tl_bytes key = take(&body, TAG_KEY);
    const tl_curve *curve = tl_curve_of(take(&key, TAG_CURVE));
    const tl_bytes point = take(&key, TAG_POINT);
    const tl_bytes holder = take(&body, TAG_HOLDER);
    const tl_bytes valid_from = take(&body, TAG_VALID_FROM);
    const tl_bytes expiry = take(&body, TAG_EXPIRY);
    if (read->signature.size == 0 || issuer.size != sizeof(tl_key_id) ||
        authorisation.size != AUTHORISATION_SIZE ||
        memcmp(authorisation.at, "\xFFSMRDT", AUTHORISATION_SIZE - 1) != 0 || curve == NULL ||
        point.size == 0 || point.size > TL_RSA_KEY_SIZE || holder.size != sizeof(tl_key_id) ||
        valid_from.size != 4 || expiry.size != 4) {
        return false;
    }
    read->content = (tl_certificate){
        .issuer = key_id_at(issuer.at),
        .holder = key_id_at(holder.at),
        .equipment = (tl_equipment)authorisation.at[AUTHORISATION_SIZE - 1],
        .valid_from = tl_time_at(valid_from.at),
        .expires = tl_time_at(expiry.at),
        .key = key_of(curve, point),
    };
    return true;
}

/* A first-generation certificate repeats its issuer at its end, outside what is signed. */
static tl_key_id clear_issuer(tl_bytes bytes) {
    return key_id_at(bytes.at + bytes.size - sizeof(tl_key_id));
}

bool tl_certificate_issuer(tl_bytes bytes, int generation, tl_key_id *issuer) {
    verifiable_certificate read;
    if (generation == 1 && bytes.size == TL_RSA_CERTIFICATE_SIZE) {
        *issuer = clear_issuer(bytes);
        return true;
    }
    if (generation == 2 && read_verifiable(bytes, &read)) {
        *issuer = read.content.issuer;
        return true;
    }
    return false;
}

static tl_signature_status open_rsa(tl_bytes bytes, const tl_key *key, tl_certificate *opened) {
    if (bytes.size != TL_RSA_CERTIFICATE_SIZE) {
        return TL_SIGNATURE_INVALID;
    }
    uint8_t content[RSA_CONTENT_SIZE];
    memcpy(content + TL_RSA_RECOVERED_SIZE, bytes.at + TL_RSA_SIZE,
           sizeof content - TL_RSA_RECOVERED_SIZE);
    const tl_signature_status status = tl_key_recover(key, bytes.at, content, sizeof content);
    if (status != TL_SIGNATURE_VALID) {
        return status;
    }
    *opened = (tl_certificate){
        .issuer = key_id_at(content + RSA_ISSUER),
        .holder = key_id_at(content + RSA_HOLDER),
        .equipment = (tl_equipment)content[RSA_AUTHORISATION + AUTHORISATION_SIZE - 1],
        .valid_from = TL_ABSENT,
        .expires = tl_time_at(content + RSA_EXPIRY),
        .key = key_of(NULL, (tl_bytes){content + RSA_KEY, TL_RSA_KEY_SIZE}),
    };
    const bool sound =
        memcmp(content + RSA_AUTHORISATION, "\xFFTACHO", AUTHORISATION_SIZE - 1) == 0 &&
        tl_key_ids_equal(opened->issuer, clear_issuer(bytes));
    return sound ? TL_SIGNATURE_VALID : TL_SIGNATURE_INVALID;
}

static tl_signature_status open_ecdsa(tl_bytes bytes, const tl_key *key, tl_certificate *opened) {
    verifiable_certificate read;
    if (!read_verifiable(bytes, &read)) {
        return TL_SIGNATURE_INVALID;
    }
    *opened = read.content;
    return tl_key_verify(key, read.body, read.signature);
}

tl_signature_status tl_certificate_open(tl_bytes bytes, const tl_certificate *issuer,
                                        tl_certificate *opened) {
    const tl_signature_status status =
        (issuer->key.curve == NULL ? open_rsa : open_ecdsa)(bytes, &issuer->key, opened);
    return status == TL_SIGNATURE_VALID && !tl_key_ids_equal(opened->issuer, issuer->holder)
               ? TL_SIGNATURE_INVALID
               : status;
}

bool tl_certificate_read_root(tl_bytes bytes, tl_certificate *root) {
    /* A full-length modulus has its top bit set, and is odd; so is an exponent. Text is not. */
    if (bytes.size == sizeof(tl_key_id) + TL_RSA_KEY_SIZE) {
        const tl_bytes key = {bytes.at + sizeof(tl_key_id), TL_RSA_KEY_SIZE};
        *root =
            (tl_certificate){key_id_at(bytes.at), key_id_at(bytes.at), TL_EQUIPMENT_EUROPEAN_ROOT,
                             TL_ABSENT,           TL_ABSENT,           key_of(NULL, key)};
        return key.at[0] >= 0x80 && key.at[TL_RSA_SIZE - 1] % 2 == 1 &&
               key.at[key.size - 1] % 2 == 1;
    }
    verifiable_certificate read;
    if (!read_verifiable(bytes, &read)) {
        return false;
    }
    *root = read.content;
    return root->equipment == TL_EQUIPMENT_EUROPEAN_ROOT &&
           tl_key_ids_equal(root->issuer, root->holder);
}
