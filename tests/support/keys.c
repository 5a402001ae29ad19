#include "support/keys.h"

#include <openssl/core_names.h>
#include <openssl/ec.h>
#include <openssl/rsa.h>
#include <string.h>

#include "simulate/packing.h"
#include "support/downloads.h"
#include "support/test.h"

const test_curve test_curves[6] = {
    {"brainpoolP256r1", "2B2403030208010107", "SHA256", 32},
    {"prime256v1", "2A8648CE3D030107", "SHA256", 32},
    {"brainpoolP384r1", "2B240303020801010B", "SHA384", 48},
    {"secp384r1", "2B81040022", "SHA384", 48},
    {"brainpoolP512r1", "2B240303020801010D", "SHA512", 64},
    {"secp521r1", "2B81040023", "SHA512", 66},
};

test_key test_rsa_key(const char *id, uint64_t exponent) {
    test_key key = {.id = id};
    size_t bits = 1024;
    const OSSL_PARAM parameters[] = {OSSL_PARAM_size_t(OSSL_PKEY_PARAM_RSA_BITS, &bits),
                                     OSSL_PARAM_uint64(OSSL_PKEY_PARAM_RSA_E, &exponent),
                                     OSSL_PARAM_END};
    EVP_PKEY_CTX *context = EVP_PKEY_CTX_new_from_name(NULL, "RSA", NULL);
    require(EVP_PKEY_keygen_init(context) == 1 &&
            EVP_PKEY_CTX_set_params(context, parameters) == 1 &&
            EVP_PKEY_generate(context, &key.pair) == 1);
    EVP_PKEY_CTX_free(context);
    return key;
}

test_key test_curve_key(const char *id, const test_curve *curve) {
    const test_key key = {curve, EVP_PKEY_Q_keygen(NULL, NULL, "EC", curve->name), id};
    require(key.pair != NULL);
    return key;
}

static void put_big_number(tl_text *out, const BIGNUM *number, size_t size) {
    uint8_t bytes[128];
    require(BN_bn2binpad(number, bytes, size) == (int)size);
    tl_text_append(out, bytes, size);
}

static void sign(const void *signer, const uint8_t *bytes, size_t size, tl_text *signature) {
    const test_key *key = signer;
    uint8_t made[160];
    size_t length = sizeof made;
    EVP_MD_CTX *context = EVP_MD_CTX_new();
    require(EVP_DigestSignInit_ex(context, NULL, key->curve != NULL ? key->curve->hash : "SHA1",
                                  NULL, NULL, key->pair, NULL) == 1 &&
            EVP_DigestSign(context, made, &length, bytes, size) == 1);
    EVP_MD_CTX_free(context);
    if (key->curve == NULL) {
        tl_text_append(signature, made, length);
        return;
    }
    ECDSA_SIG *pair = d2i_ECDSA_SIG(NULL, &(const uint8_t *){made}, (long)length);
    put_big_number(signature, ECDSA_SIG_get0_r(pair), key->curve->number_size);
    put_big_number(signature, ECDSA_SIG_get0_s(pair), key->curve->number_size);
    ECDSA_SIG_free(pair);
}

static void put_rsa_key(tl_text *out, const test_key *key) {
    BIGNUM *modulus = NULL;
    BIGNUM *exponent = NULL;
    require(EVP_PKEY_get_bn_param(key->pair, OSSL_PKEY_PARAM_RSA_N, &modulus) == 1 &&
            EVP_PKEY_get_bn_param(key->pair, OSSL_PKEY_PARAM_RSA_E, &exponent) == 1);
    tl_text_add(out, key->id);
    put_big_number(out, modulus, 128);
    put_big_number(out, exponent, 8);
    BN_free(modulus);
    BN_free(exponent);
}

static void certify_rsa(const test_key *issuer, const test_key *holder, tl_equipment equipment,
                        tl_time expires, tl_text *certificate) {
    tl_text content = {0};
    tl_text_printf(&content, "\x01%s\xFFTACHO", issuer->id);
    tl_pack_number(&content, equipment, 1);
    tl_pack_number(&content, expires, 4);
    put_rsa_key(&content, holder);
    uint8_t block[128] = {[0] = 0x6A, [127] = 0xBC};
    uint8_t signature[128];
    size_t length = sizeof signature;
    memcpy(block + 1, content.bytes, 106);
    EVP_PKEY_CTX *context = EVP_PKEY_CTX_new(issuer->pair, NULL);
    require(EVP_Digest(content.bytes, content.length, block + 107, NULL, EVP_sha1(), NULL) == 1 &&
            EVP_PKEY_sign_init(context) == 1 &&
            EVP_PKEY_CTX_set_rsa_padding(context, RSA_NO_PADDING) == 1 &&
            EVP_PKEY_sign(context, signature, &length, block, sizeof block) == 1);
    EVP_PKEY_CTX_free(context);
    tl_text_append(certificate, signature, length);
    tl_text_append(certificate, content.bytes + 106, 58);
    tl_text_add(certificate, issuer->id);
    tl_text_free(&content);
}

/* Frees `value`. */
static void put_element(tl_text *out, const char *tag, tl_text *value) {
    test_put_hex(out, "%s%s", tag, value->length > 255 ? "82" : value->length > 127 ? "81" : "");
    tl_pack_number(out, (int64_t)value->length, value->length > 255 ? 2 : 1);
    tl_pack_text(out, value);
    tl_text_free(value);
}

static void certify_curve(const test_key *issuer, const test_key *holder, tl_equipment equipment,
                          tl_time expires, tl_text *certificate) {
    uint8_t point[133];
    size_t point_size = 0;
    require(EVP_PKEY_get_octet_string_param(holder->pair, OSSL_PKEY_PARAM_PUB_KEY, point,
                                            sizeof point, &point_size) == 1);
    tl_text value = {0};
    tl_text key = {0};
    tl_text body = {0};
    tl_text whole = {0};
    test_put_hex(&value, "%s", holder->curve->oid);
    put_element(&key, "06", &value);
    tl_text_append(&value, point, point_size);
    put_element(&key, "86", &value);
    test_put_hex(&body, "5F29 01 00  42 08 '%s'  5F4C 07 FF'SMRDT' %02X", issuer->id, equipment);
    put_element(&body, "7F49", &key);
    test_put_hex(&body, "5F20 08 '%s'  5F25 04 5B21B000  5F24 04 %08X", holder->id,
                 (uint32_t)expires);
    put_element(&whole, "7F4E", &body);
    sign(issuer, (const uint8_t *)whole.bytes, whole.length, &value);
    put_element(&whole, "5F37", &value);
    put_element(certificate, "7F21", &whole);
}

void test_certify(const test_key *issuer, const test_key *holder, tl_equipment equipment,
                  tl_time expires, tl_text *certificate) {
    (issuer->curve == NULL ? certify_rsa : certify_curve)(issuer, holder, equipment, expires,
                                                          certificate);
}

void test_root_file(const test_key *root, tl_text *file) {
    if (root->curve == NULL) {
        put_rsa_key(file, root);
    } else {
        test_certify(root, root, TL_EQUIPMENT_EUROPEAN_ROOT, -1, file);
    }
}

void test_hierarchy_make(test_hierarchy *keys, const test_curve *curve, tl_equipment device) {
    /* Small and long exponents both occur in real keys. */
    *keys = (test_hierarchy){
        .root = curve != NULL ? test_curve_key("ROOT-KEY", curve)
                              : test_rsa_key("ROOT-KEY", 0x8000000040000081),
        .authority =
            curve != NULL ? test_curve_key("STATEKEY", curve) : test_rsa_key("STATEKEY", 0x11),
        .device =
            curve != NULL ? test_curve_key("DEVICE-1", curve) : test_rsa_key("DEVICE-1", 0x10001),
        .signer = {.sign = sign, .key = &keys->device},
    };
    test_root_file(&keys->root, &keys->root_file);
    test_certify(&keys->root, &keys->authority,
                 curve != NULL ? TL_EQUIPMENT_MEMBER_STATE : TL_EQUIPMENT_AUTHORITY, -1,
                 &keys->signer.authority_certificate);
    test_certify(&keys->authority, &keys->device, device, -1, &keys->signer.device_certificate);
}

void test_hierarchy_free(test_hierarchy *keys) {
    EVP_PKEY_free(keys->root.pair);
    EVP_PKEY_free(keys->authority.pair);
    EVP_PKEY_free(keys->device.pair);
    tl_text_free(&keys->root_file);
    tl_text_free(&keys->signer.authority_certificate);
    tl_text_free(&keys->signer.device_certificate);
}
