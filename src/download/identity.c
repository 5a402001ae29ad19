#include "download/identity.h"

#include <glib.h>
#include <stdio.h>
#include <string.h>

#include "base/sha256.h"
#include "download/framing.h"

enum {
    NUMBER_SIZE = 16,
    LONGEST_PART = sizeof(tl_decoded) - 1
};

/* `at` points to a nation and a card number. */
static tl_card_id card_id_at(tl_equipment equipment, const uint8_t *at) {
    return (tl_card_id){
        .equipment = equipment,
        .nation = at[0],
        .number = tl_decode_text(TL_PAGE_ASCII, (tl_bytes){at + 1, NUMBER_SIZE}),
        .holder = tl_decode_text(TL_PAGE_ASCII, (tl_bytes){at + 1, TL_CARD_HOLDER_SIZE}),
    };
}

tl_card_id tl_card_id_in(tl_value value) {
    return value.field == NULL ? (tl_card_id){0}
                               : card_id_at((tl_equipment)value.bytes.at[0], value.bytes.at + 1);
}

tl_card_id tl_download_card_id(const tl_download *download) {
    const tl_entry *entry = tl_download_identification(download);
    return entry == NULL || tl_entry_value(entry, TL_USE_NUMBER).field == NULL
               ? (tl_card_id){0}
               : card_id_at(download->equipment, entry->bytes.at);
}

static tl_name joined(const char *first, const char *between, const char *second) {
    tl_name name;
    snprintf(name.text, sizeof name.text, "%.*s%.2s%.*s", LONGEST_PART, first,
             first[0] != '\0' && second[0] != '\0' ? between : "", LONGEST_PART, second);
    return name;
}

tl_name tl_card_driver_id(const tl_card_id *card) {
    const bool national = card->nation != TL_NATION_NONE && card->holder.text[0] != '\0';
    return joined(national ? tl_code_meaning(TL_CODES_NATION, card->nation).text : "", "-",
                  card->holder.text);
}

static bool is_card(const tl_card_id *card, const char *given, size_t length) {
    const tl_meaning nation = tl_code_meaning(TL_CODES_NATION, card->nation);
    const size_t prefix = strlen(nation.text);
    if (length > prefix && g_ascii_strncasecmp(given, nation.text, prefix) == 0 &&
        (given[prefix] == '-' || given[prefix] == ' ')) {
        given += prefix + 1;
        length -= prefix + 1;
    }
    length = length == NUMBER_SIZE ? TL_CARD_HOLDER_SIZE : length;
    return length > 0 && length == strlen(card->holder.text) &&
           g_ascii_strncasecmp(given, card->holder.text, length) == 0;
}

bool tl_card_is_listed(const tl_card_id *card, const char *list) {
    while (*(list += strspn(list, ", ")) != '\0') {
        size_t length = strcspn(list, ",");
        while (list[length - 1] == ' ') {
            length--;
        }
        if (is_card(card, list, length)) {
            return true;
        }
        list += length;
    }
    return false;
}

tl_name tl_entry_person(const tl_entry *entry) {
    return joined(tl_entry_text(entry, TL_USE_FIRST_NAMES).text, " ",
                  tl_entry_text(entry, TL_USE_NAME).text);
}

/* Until its plate is entered, a unit holds question marks. */
static bool is_entered(const tl_decoded *text) {
    return text->text[strspn(text->text, "?")] != '\0';
}

tl_name tl_download_vehicle(const tl_download *download) {
    const tl_decoded names[] = {
        tl_entry_text(tl_download_entry(download, TL_UNIT_REGISTRATION), TL_USE_PLATE),
        tl_entry_text(tl_download_entry(download, TL_UNIT_PLATE), TL_USE_PLATE),
        tl_entry_text(tl_download_entry(download, TL_UNIT_VIN), TL_USE_NUMBER),
    };
    for (size_t i = 0; i < TL_COUNT(names); i++) {
        if (is_entered(&names[i])) {
            return joined(names[i].text, "", "");
        }
    }
    return tl_download_stand_in(download);
}

tl_name tl_download_stand_in(const tl_download *download) {
    tl_name name;
    snprintf(name.text, sizeof name.text, "%s-%.8s",
             tl_download_is_unit(download) ? "unit" : "card",
             tl_sha256_of(download->bytes.at, download->bytes.size).hex);
    return name;
}

tl_name tl_download_format(const tl_download *download) {
    static const char *const generations[] = {"generation 1", "generation 2 version 1",
                                              "generation 2 version 2"};
    return joined(tl_code_meaning(TL_CODES_EQUIPMENT, (uint8_t)download->equipment).text, ", ",
                  generations[download->generation]);
}
