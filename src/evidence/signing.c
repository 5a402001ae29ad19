#include "evidence/signing.h"

#include <openssl/err.h>
#include <openssl/pem.h>

#include "base/files.h"

enum {
    LARGEST_KEY_FILE = 16384,
    SIGNATURE_SIZE = 64
};

/* Without this, libcrypto would ask at the terminal and a nightly job would hang. */
static int no_passphrase(char *buffer, int size, int writing, void *context) {
    (void)writing;
    (void)context;
    if (size > 0) {
        buffer[0] = '\0';
    }
    return -1;
}

typedef EVP_PKEY *(*key_parser)(BIO *, EVP_PKEY **, pem_password_cb *, void *);

static EVP_PKEY *read_key(const char *path, key_parser parse, const char *advice, tl_error *error) {
    tl_text pem = {0};
    EVP_PKEY *key = NULL;
    if (tl_read_file(path, LARGEST_KEY_FILE, &pem, error)) {
        BIO *source = BIO_new_mem_buf(tl_text_string(&pem), (int)pem.length);
        key = source != NULL ? parse(source, NULL, no_passphrase, NULL) : NULL;
        BIO_free(source);
        ERR_clear_error();
        if (key == NULL || EVP_PKEY_id(key) != EVP_PKEY_ED25519) {
            EVP_PKEY_free(key);
            key = NULL;
            tl_error_set(error, TL_ERROR_USAGE, "%s is not %s", path, advice);
        }
    }
    if (pem.length > 0) {
        OPENSSL_cleanse(pem.bytes, pem.length);
    }
    tl_text_free(&pem);
    return key;
}

EVP_PKEY *tl_signing_key_read(const char *path, tl_error *error) {
    return read_key(path, PEM_read_bio_PrivateKey,
                    "an Ed25519 private key without a passphrase; make one with: openssl genpkey "
                    "-algorithm ed25519 -out key.pem",
                    error);
}

EVP_PKEY *tl_public_key_read(const char *path, tl_error *error) {
    return read_key(path, PEM_read_bio_PUBKEY,
                    "an Ed25519 public key, as openssl pkey -pubout writes one", error);
}

bool tl_public_key_pem(EVP_PKEY *key, tl_text *pem) {
    BIO *sink = BIO_new(BIO_s_mem());
    const bool done = sink != NULL && PEM_write_bio_PUBKEY(sink, key) == 1;
    if (done) {
        char *bytes = NULL;
        const long size = BIO_get_mem_data(sink, &bytes);
        tl_text_append(pem, bytes, (size_t)size);
    }
    BIO_free(sink);
    return done && !pem->failed;
}

static const unsigned char *bytes_of(const tl_text *text) {
    return (const unsigned char *)tl_text_string(text);
}

bool tl_sign(EVP_PKEY *key, const tl_text *message, tl_text *signature) {
    unsigned char bytes[SIGNATURE_SIZE];
    size_t size = sizeof bytes;
    EVP_MD_CTX *context = EVP_MD_CTX_new();
    const bool done =
        context != NULL && EVP_DigestSignInit(context, NULL, NULL, NULL, key) == 1 &&
        EVP_DigestSign(context, bytes, &size, bytes_of(message), message->length) == 1;
    EVP_MD_CTX_free(context);
    if (done) {
        tl_text_append(signature, bytes, size);
    }
    return done && !signature->failed;
}

bool tl_signature_holds(EVP_PKEY *key, const tl_text *message, const tl_text *signature) {
    EVP_MD_CTX *context = EVP_MD_CTX_new();
    const bool holds = context != NULL &&
                       EVP_DigestVerifyInit(context, NULL, NULL, NULL, key) == 1 &&
                       EVP_DigestVerify(context, bytes_of(signature), signature->length,
                                        bytes_of(message), message->length) == 1;
    EVP_MD_CTX_free(context);
    ERR_clear_error();
    return holds;
}

tl_digest tl_key_fingerprint(EVP_PKEY *key) {
    unsigned char *der = NULL;
    const int size = i2d_PUBKEY(key, &der);
    const tl_digest digest = size > 0 ? tl_sha256_of(der, (size_t)size) : (tl_digest){""};
    OPENSSL_free(der);
    return digest;
}
