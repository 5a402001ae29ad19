#include <string.h>

#include "download/code_page.h"
#include "download/layouts.h"
#include "support/downloads.h"
#include "support/test.h"

TEST(records_have_the_sizes_of_the_regulation) {
    /* 0 where a generation has no such record. */
    static const size_t sizes[TL_ENTRY_KIND_COUNT][3] = {
        [TL_CARD_CHIP] = {25, 25, 25},
        [TL_CARD_CIRCUIT] = {8, 8, 8},
        [TL_CARD_APPLICATION] = {10, 17, 17},
        [TL_CARD_APPLICATION_V2] = {0, 0, 10},
        [TL_CARD_HOLDER] = {143, 143, 143},
        [TL_CARD_LICENCE] = {53, 53, 53},
        [TL_CARD_EVENT] = {24, 24, 24},
        [TL_CARD_VEHICLE] = {31, 48, 48},
        [TL_CARD_PLACE] = {10, 21, 21},
        [TL_CARD_SESSION] = {19, 19, 19},
        [TL_CARD_CONTROL] = {46, 46, 46},
        [TL_CARD_UNIT_USED] = {0, 10, 10},
        [TL_CARD_POSITION] = {0, 18, 18},
        [TL_CARD_PLACE_AUTHENTICATION] = {0, 0, 5},
        [TL_CARD_BORDER] = {0, 0, 17},
        [TL_CARD_LOADING] = {0, 0, 20},
        [TL_CARD_LOAD_TYPE] = {0, 0, 5},
        [TL_ENTRY_CONDITION] = {5, 5, 5},
        [TL_UNIT_LAST_DOWNLOAD] = {58, 59, 59},
        [TL_UNIT_LOCK] = {98, 99, 99},
        [TL_UNIT_CONTROL] = {31, 32, 32},
        [TL_UNIT_INSERTION] = {129, 131, 131},
        [TL_UNIT_PLACE] = {28, 40, 41},
        [TL_UNIT_POSITION] = {0, 56, 57},
        [TL_UNIT_BORDER] = {0, 0, 55},
        [TL_UNIT_LOADING] = {0, 0, 58},
        [TL_UNIT_FAULT] = {82, 90, 90},
        [TL_UNIT_EVENT] = {83, 91, 91},
        [TL_UNIT_OVERSPEED_CONTROL] = {9, 9, 9},
        [TL_UNIT_OVERSPEED] = {31, 32, 32},
        [TL_UNIT_TIME_ADJUSTMENT] = {98, 99, 99},
        [TL_UNIT_IDENTIFICATION] = {116, 126, 138},
        [TL_UNIT_FIRST_SENSOR] = {20, 20, 20},
        [TL_UNIT_SENSOR] = {0, 28, 28},
        [TL_UNIT_CALIBRATION] = {167, 222, 252},
        [TL_UNIT_CARD_SEEN] = {0, 45, 45},
        [TL_UNIT_CONSENT] = {0, 20, 20},
        [TL_UNIT_POWER_CUT] = {0, 87, 87},
        [TL_UNIT_SPEEDS] = {64, 64, 64},
    };
    for (tl_entry_kind kind = 0; kind < TL_ENTRY_KIND_COUNT; kind++) {
        for (tl_generation generation = 0; generation <= TL_GENERATION_2_V2; generation++) {
            if (sizes[kind][generation] != 0) {
                assert_int_equal(tl_layout_size(kind, generation), sizes[kind][generation]);
            }
        }
    }
}

TEST(every_code_page_is_decoded) {
    static const struct {
        uint8_t page;
        const char *bytes, *text;
    } cases[] = {
        {1, "\xD0\xA4", "Ð¤"},
        {2, "\xA3", "Ł"},
        {3, "\xA1\xA5", "Ħ\uFFFD"},
        {5, "\xB6", "Ж"},
        {7, "\xD9", "Ω"},
        {9, "\xD0", "Ğ"},
        {13, "\xC0", "Ą"},
        {15, "\xA4", "€"},
        {16, "\xAA", "Ș"},
        {80, "\xF6", "Ж"},
        {85, "\xB4", "Є"},
        {96, "A\xC0-1", "A\uFFFD-1"},
        {1, " A\x1B\x9B \xFF\xFF", "A\uFFFD\uFFFD"},
        {0xFF, "\xFF\xFF", ""},
        /* FF is padding only at the end. */
        {80, "\xFF\xE1 ", "ЪА"},
    };
    for (size_t i = 0; i < TL_COUNT(cases); i++) {
        const tl_bytes bytes = {(const uint8_t *)cases[i].bytes, strlen(cases[i].bytes)};
        assert_string_equal(tl_decode_text(cases[i].page, bytes).text, cases[i].text);
    }
}

static bool recognised(const char *hex) {
    tl_text head = {0};
    test_put_hex(&head, "%s", hex);
    const bool result = tl_download_recognise((const uint8_t *)tl_text_string(&head), head.length);
    tl_text_free(&head);
    return result;
}

TEST(downloads_are_known_by_content_and_text_is_not) {
    static const char *const downloads[] = {
        "0002 00 0019", "0501 00 000A",           "C100 00 00C2", "0504 00 35D4", "0505 00 183A",
        "0528 02 4A62", "7606 0002 00 0019",      "7601 00*14",   "7604 05A0",    "7621 04 00CD",
        "7624 12 0040", "7600 0101 7631 04 00CD", "7635 19 008A",
    };
    static const char *const others[] = {
        "",
        "'vehicle,driver'",
        "'v1,v2'",
        "'v! '",
        "'v2' 0A '12'",
        "'v' 00 'e' 00 'h' 00 'i' 00",
        "00 'v' 00 'e'",
        "1F8B 08 00",
        "FFFE 't' 00",
        "00*16",
        "'PK' 0304",
    };
    for (size_t i = 0; i < TL_COUNT(downloads); i++) {
        assert_true(recognised(downloads[i]));
    }
    for (size_t i = 0; i < TL_COUNT(others); i++) {
        assert_false(recognised(others[i]));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(records_have_the_sizes_of_the_regulation),
        cmocka_unit_test(every_code_page_is_decoded),
        cmocka_unit_test(downloads_are_known_by_content_and_text_is_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
