#include <string.h>

#include "base/files.h"
#include "download/signatures.h"
#include "simulate/packing.h"
#include "support/downloads.h"
#include "support/keys.h"
#include "support/test.h"

static const tl_period shift[] = {
    {TEST_MONDAY + 23 * TL_HOUR,
     TEST_MONDAY + 25 * TL_HOUR,
     {.vehicle = "V1", .activity = TL_DRIVING}},
};

enum {
    UNIT_BLOCKS = 6,
    FIRST_CARD_BLOCKS = 9,
    SECOND_CARD_BLOCKS = 11
};

static tl_bytes bytes_of(const tl_text *text) {
    return (tl_bytes){(const uint8_t *)text->bytes, text->length};
}

static tl_text unit_file(tl_generation generation, const tl_signer *signer) {
    static const uint8_t speeds[] = {50};
    const tl_unit_plan plan = {generation, "V1",  {{"D1", shift, 1}}, shift[0].start, speeds, 1,
                               1000,       signer};
    tl_text file = {0};
    tl_error error;
    require_ok(tl_make_unit_file(&plan, &file, &error), error);
    return file;
}

static tl_text card_file(tl_generation generation, const tl_signer *first,
                         const tl_signer *second) {
    tl_text file = {0};
    tl_error error;
    require_ok(tl_make_card_file(&(tl_card_plan){generation, {"D1", shift, 1}, first, second},
                                 &file, &error),
               error);
    return file;
}

/* Either root may be NULL. The result has no blocks, and needs no freeing. */
static tl_verification verify(const tl_text *file, const tl_text *root, const tl_text *other_root) {
    tl_roots roots = {0};
    tl_download download;
    tl_verification verification;
    require((root == NULL || tl_roots_add(&roots, bytes_of(root))) &&
            (other_root == NULL || tl_roots_add(&roots, bytes_of(other_root))) &&
            tl_download_parse(bytes_of(file).at, file->length, &download) &&
            tl_verify_download(&download, &roots, &verification));
    tl_verification_free(&verification);
    tl_download_free(&download);
    TL_ARRAY_FREE(&roots);
    return verification;
}

#define expect(verification, wanted_valid, wanted_invalid, wanted_unverifiable, why)               \
    do {                                                                                           \
        const tl_verification got = (verification);                                                \
        assert_contains(got.reason, why);                                                          \
        assert_int_equal(got.valid, wanted_valid);                                                 \
        assert_int_equal(got.invalid, wanted_invalid);                                             \
        assert_int_equal(got.unverifiable, wanted_unverifiable);                                   \
    } while (0)

static tl_generation unit_generation(const test_curve *curve) {
    return curve == NULL                    ? TL_GENERATION_1
           : (curve - test_curves) % 2 == 0 ? TL_GENERATION_2_V1
                                            : TL_GENERATION_2_V2;
}

static void make_unit_keys(test_hierarchy *keys, const test_curve *curve) {
    test_hierarchy_make(keys, curve, curve == NULL ? TL_EQUIPMENT_UNIT : TL_EQUIPMENT_UNIT_SIGNING);
}

TEST(a_unit_verifies_under_rsa_and_every_curve) {
    for (size_t i = 0; i <= TL_COUNT(test_curves); i++) {
        const test_curve *curve = i < TL_COUNT(test_curves) ? &test_curves[i] : NULL;
        test_hierarchy keys;
        make_unit_keys(&keys, curve);
        tl_text file = unit_file(unit_generation(curve), &keys.signer);
        const tl_verification whole = verify(&file, &keys.root_file, NULL);
        expect(whole, UNIT_BLOCKS, 0, 0, "");
        assert_true(whole.status == TL_SIGNATURE_VALID && whole.complete);
        expect(verify(&file, NULL, NULL), 0, 0, UNIT_BLOCKS, "no root key is installed");
        file.bytes[file.length - 1] ^= 1;
        expect(verify(&file, &keys.root_file, NULL), UNIT_BLOCKS - 1, 1, 0,
               "does not match its signature");
        file.length--;
        expect(verify(&file, &keys.root_file, NULL), UNIT_BLOCKS - 1, 0, 1, "cut short");
        tl_text_free(&file);
        test_hierarchy_free(&keys);
    }
}

TEST(no_changed_byte_of_a_unit_leaves_it_valid_and_complete) {
    for (int second = 0; second <= 1; second++) {
        test_hierarchy keys;
        make_unit_keys(&keys, second ? &test_curves[1] : NULL);
        tl_text file = unit_file(second ? TL_GENERATION_2_V1 : TL_GENERATION_1, &keys.signer);
        for (size_t i = 0; i < file.length; i += 5) {
            file.bytes[i] ^= 0x04;
            const tl_verification changed = verify(&file, &keys.root_file, NULL);
            if (changed.status == TL_SIGNATURE_VALID && changed.complete) {
                fail_msg("byte %zu of generation %d", i, second + 1);
            }
            file.bytes[i] ^= 0x04;
        }
        tl_text_free(&file);
        test_hierarchy_free(&keys);
    }
}

TEST(a_card_has_a_chain_for_each_generation) {
    test_hierarchy first;
    test_hierarchy second;
    test_hierarchy_make(&first, NULL, TL_EQUIPMENT_DRIVER_CARD);
    test_hierarchy_make(&second, &test_curves[0], TL_EQUIPMENT_DRIVER_CARD_SIGNING);
    tl_text file = card_file(TL_GENERATION_2_V1, &first.signer, &second.signer);
    const size_t all = FIRST_CARD_BLOCKS + SECOND_CARD_BLOCKS;
    expect(verify(&file, &first.root_file, &second.root_file), all, 0, 0, "");
    expect(verify(&file, &second.root_file, NULL), SECOND_CARD_BLOCKS, 0, FIRST_CARD_BLOCKS,
           "is not installed");
    file.bytes[5000] ^= 1; /* in the first activity ring */
    expect(verify(&file, &first.root_file, &second.root_file), all - 1, 1, 0, "does not match");
    file.bytes[5000] ^= 1;

    file.length -= 5 + 64;
    expect(verify(&file, &first.root_file, &second.root_file), all - 1, 0, 1, "has no signature");
    file.length -= 5 + 6050;
    const tl_verification shortened = verify(&file, &first.root_file, &second.root_file);
    assert_true(shortened.status == TL_SIGNATURE_VALID && !shortened.complete);
    tl_text_free(&file);
    test_hierarchy_free(&first);
    test_hierarchy_free(&second);
}

static void recertify(tl_text *certificate, const test_key *issuer, const test_key *holder,
                      tl_equipment equipment, tl_time expires) {
    tl_text_clear(certificate);
    test_certify(issuer, holder, equipment, expires, certificate);
}

static tl_verification verify_new_unit(const test_hierarchy *keys, const tl_text *root) {
    tl_text file = unit_file(unit_generation(keys->root.curve), &keys->signer);
    const tl_verification verification = verify(&file, root, NULL);
    tl_text_free(&file);
    return verification;
}

TEST(forged_chains_are_invalid) {
    for (int second = 0; second <= 1; second++) {
        test_hierarchy keys;
        test_hierarchy forger; /* under the same names */
        make_unit_keys(&keys, second ? &test_curves[1] : NULL);
        make_unit_keys(&forger, keys.root.curve);
        const tl_equipment unit = second ? TL_EQUIPMENT_UNIT_SIGNING : TL_EQUIPMENT_UNIT;
        tl_signer *signer = &forger.signer;
        expect(verify_new_unit(&forger, &keys.root_file), 0, UNIT_BLOCKS, 0,
               "member state certificate does not match");
        recertify(&signer->authority_certificate, &keys.root, &forger.authority, unit, -1);
        expect(verify_new_unit(&forger, &keys.root_file), 0, UNIT_BLOCKS, 0,
               "not that of an authority");
        tl_text_clear(&signer->authority_certificate);
        tl_pack_text(&signer->authority_certificate, &keys.signer.authority_certificate);
        expect(verify_new_unit(&forger, &keys.root_file), 0, UNIT_BLOCKS, 0,
               "device certificate does not match");
        recertify(&signer->device_certificate, &keys.authority, &forger.device,
                  TL_EQUIPMENT_DRIVER_CARD, -1);
        expect(verify_new_unit(&forger, &keys.root_file), 0, UNIT_BLOCKS, 0,
               "another kind of equipment");

        recertify(&signer->device_certificate, &keys.authority, &forger.device, unit,
                  shift[0].end - 1);
        const tl_verification expired = verify_new_unit(&forger, &keys.root_file);
        assert_true(expired.status == TL_SIGNATURE_VALID && expired.chains[second].expired);
        recertify(&signer->device_certificate, &keys.authority, &forger.device, unit, shift[0].end);
        assert_false(verify_new_unit(&forger, &keys.root_file).chains[second].expired);
        test_hierarchy_free(&keys);
        test_hierarchy_free(&forger);
    }
}

static tl_verification verify_with_link(const test_hierarchy *keys, const tl_text *link,
                                        const tl_text *root) {
    tl_text file = card_file(TL_GENERATION_2_V1, NULL, &keys->signer);
    test_put_hex(&file, "C109 02 %04zX", link->length);
    tl_pack_text(&file, link);
    const tl_verification verification = verify(&file, root, NULL);
    tl_text_free(&file);
    return verification;
}

TEST(a_link_leads_from_an_installed_root_and_is_no_root_itself) {
    test_hierarchy keys;
    test_hierarchy_make(&keys, &test_curves[1], TL_EQUIPMENT_DRIVER_CARD_SIGNING);
    const test_key old_root = test_curve_key("OLD-ROOT", &test_curves[2]);
    tl_text old_file = {0};
    tl_text link = {0};
    test_root_file(&old_root, &old_file);
    test_certify(&old_root, &keys.root, TL_EQUIPMENT_EUROPEAN_ROOT, -1, &link);
    assert_int_equal(verify_with_link(&keys, &link, &old_file).valid, SECOND_CARD_BLOCKS);
    assert_int_equal(verify_with_link(&keys, &keys.root_file, &old_file).valid, 0);
    assert_int_equal(verify_with_link(&keys, &keys.root_file, NULL).valid, 0);
    link.bytes[link.length - 1] ^= 1;
    assert_int_equal(verify_with_link(&keys, &link, &old_file).invalid, SECOND_CARD_BLOCKS);
    EVP_PKEY_free(old_root.pair);
    tl_text_free(&old_file);
    tl_text_free(&link);
    test_hierarchy_free(&keys);
}

TEST(a_folder_gives_its_roots_and_nothing_else) {
    test_hierarchy keys;
    test_hierarchy_make(&keys, &test_curves[1], TL_EQUIPMENT_UNIT_SIGNING);
    tl_error error;
    tl_roots roots;
    assert_false(tl_roots_load(test_scratch("roots").text, &roots, &error));
    assert_contains(error.message, "cannot read the folder of root keys");
    require_ok(tl_make_folder(test_scratch("roots").text, &error), error);
    test_write("roots/root", keys.root_file.bytes, keys.root_file.length);
    test_write("roots/authority", keys.signer.authority_certificate.bytes,
               keys.signer.authority_certificate.length);

    test_write("roots/notes.txt", memset((char[144]){0}, 'a', 144), 144);
    test_write_text("roots/empty", "");
    require_ok(tl_roots_load(test_scratch("roots").text, &roots, &error), error);
    assert_int_equal(roots.count, 1);
    assert_null(roots.items[0].name);
    keys.root_file.bytes[60] ^= 1; /* in its public key */
    expect(verify_new_unit(&keys, &keys.root_file), 0, 0, UNIT_BLOCKS, "root key is damaged");
    TL_ARRAY_FREE(&roots);
    test_hierarchy_free(&keys);
}

TEST(real_member_state_certificates_open_under_the_european_roots) {
    static const char *const names[] = {
        "certificates/finland_tcc37.bin", "certificates/finland_tcc38.bin",
        "certificates/finland_msca_card42.bin", "certificates/finland_msca_card43.bin"};
    tl_error error;
    tl_roots roots;
    require_ok(tl_roots_load(test_outside_data("roots").text, &roots, &error), error);
    require(roots.count == 2);
    assert_string_equal(roots.items[0].name, "European root, generation 1");
    assert_string_equal(roots.items[1].name, "European root, generation 2, key 1");
    for (size_t i = 0; i < TL_COUNT(names); i++) {
        const tl_certificate *root = &roots.items[i / 2].certificate;
        tl_text file = {0};
        tl_certificate opened;
        require_ok(tl_read_file(test_outside_data(names[i]).text, 1024, &file, &error), error);
        assert_int_equal(tl_certificate_open(bytes_of(&file), root, &opened), TL_SIGNATURE_VALID);
        assert_int_equal(opened.equipment,
                         i < 2 ? TL_EQUIPMENT_AUTHORITY : TL_EQUIPMENT_MEMBER_STATE);
        assert_memory_equal(opened.holder.bytes + 1, "FIN", 3);
        assert_string_equal(tl_key_algorithm(&opened.key), i < 2 ? "RSA-1024" : "NIST P-256");
        file.bytes[100] ^= 1;
        assert_int_equal(tl_certificate_open(bytes_of(&file), root, &opened), TL_SIGNATURE_INVALID);
        tl_text_free(&file);
    }
    TL_ARRAY_FREE(&roots);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_unit_verifies_under_rsa_and_every_curve),
        cmocka_unit_test(no_changed_byte_of_a_unit_leaves_it_valid_and_complete),
        cmocka_unit_test(a_card_has_a_chain_for_each_generation),
        cmocka_unit_test(forged_chains_are_invalid),
        cmocka_unit_test(a_link_leads_from_an_installed_root_and_is_no_root_itself),
        cmocka_unit_test(a_folder_gives_its_roots_and_nothing_else),
        cmocka_unit_test(real_member_state_certificates_open_under_the_european_roots),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
