#include "download/json.h"

#include <stdio.h>
#include <string.h>

#include "base/clock.h"
#include "download/identity.h"

enum {
    LONGEST_FIELD = 60,
    NO_COORDINATE = 0x7FFFFF
};

static json_t *time_json(tl_time time) {
    return time == TL_ABSENT ? json_null() : json_string(tl_second_label(time).text);
}

static json_t *number_json(int64_t number) {
    return number == TL_ABSENT ? json_null() : json_integer(number);
}

static json_t *text_json(const char *text) {
    return text == NULL || text[0] == '\0' ? json_null() : tl_json_text(text);
}

static json_t *code_json(tl_code_list list, uint8_t code) {
    return json_string(tl_code_meaning(list, code).text);
}

static json_t *hex_json(tl_bytes bytes) {
    static const char digits[] = "0123456789ABCDEF";
    char text[2 * LONGEST_FIELD];
    for (size_t i = 0; i < bytes.size; i++) {
        text[2 * i] = digits[bytes.at[i] >> 4];
        text[2 * i + 1] = digits[bytes.at[i] & 15];
    }
    return json_stringn_nocheck(text, 2 * bytes.size);
}

static json_t *birth_date_json(tl_bytes bytes) {
    char text[sizeof "2000-01-01"];
    snprintf(text, sizeof text, "%02X%02X-%02X-%02X", bytes.at[0], bytes.at[1], bytes.at[2],
             bytes.at[3]);
    return tl_bytes_blank(bytes) ? json_null() : json_string(text);
}

static json_t *card_json(tl_value value) {
    const tl_card_id card = tl_card_id_in(value);
    if (card.number.text[0] == '\0') {
        return json_null();
    }
    return json_pack("{so so ss}", "type", code_json(TL_CODES_EQUIPMENT, (uint8_t)card.equipment),
                     "nation", code_json(TL_CODES_NATION, card.nation), "number", card.number.text);
}

/* The decimal digits are degrees, then minutes with one decimal: 60100 is 60 degrees 10.0'. */
static json_t *degrees_json(const uint8_t *at) {
    const uint32_t stored = tl_big_endian(at, 3);
    const bool negative = stored > NO_COORDINATE;
    const uint32_t digits = negative ? 0x1000000 - stored : stored;
    const uint32_t tenths_of_minutes = digits / 1000 * 600 + digits % 1000;
    const int64_t millionths = ((int64_t)tenths_of_minutes * 1000000 + 300) / 600;
    return stored == NO_COORDINATE ? json_null()
                                   : json_real((double)(negative ? -millionths : millionths) / 1e6);
}

static json_t *position_json(tl_bytes bytes) {
    if (tl_bytes_blank(bytes)) {
        return json_null();
    }
    return json_pack("{so si so so}", "time", time_json(tl_time_at(bytes.at)), "accuracy_tenths",
                     bytes.at[4], "latitude", degrees_json(bytes.at + 5), "longitude",
                     degrees_json(bytes.at + 8));
}

/* One string keeps a minute on one line. As arrays the samples would be most of the output. */
static json_t *speeds_json(tl_bytes bytes) {
    char text[LONGEST_FIELD * sizeof "255"];
    char *out = text;
    for (size_t i = 0; i < bytes.size; i++) {
        const unsigned kmh = bytes.at[i];
        if (kmh >= 100) {
            *out++ = (char)('0' + kmh / 100);
        }
        if (kmh >= 10) {
            *out++ = (char)('0' + kmh / 10 % 10);
        }
        *out++ = (char)('0' + kmh % 10);
        *out++ = ' ';
    }
    return json_stringn_nocheck(text, (size_t)(out - text) - 1);
}

static json_t *value_json(tl_value value) {
    switch (value.field->type) {
    case TL_FIELD_NUMBER:
    case TL_FIELD_ODOMETER:
        return number_json(tl_value_number(value));
    case TL_FIELD_FLAG:
        return value.bytes.at[0] > 1 ? json_null() : json_boolean(value.bytes.at[0]);
    case TL_FIELD_CODE:
        return code_json(value.field->codes, value.bytes.at[0]);
    case TL_FIELD_TIME:
        return time_json(tl_value_number(value));
    case TL_FIELD_BIRTH_DATE:
        return birth_date_json(value.bytes);
    case TL_FIELD_TEXT:
    case TL_FIELD_ASCII:
        return text_json(tl_value_text(value).text);
    case TL_FIELD_CARD:
        return card_json(value);
    case TL_FIELD_POSITION:
        return position_json(value.bytes);
    case TL_FIELD_SPEEDS:
        return speeds_json(value.bytes);
    default:
        return hex_json(value.bytes);
    }
}

static json_t *offset_json(size_t offset) {
    return json_integer((json_int_t)offset);
}

static void put_entry(tl_json_writer *out, const tl_download *download, const tl_entry *entry) {
    tl_json_open(out, NULL, '{');
    tl_json_put(out, "offset", offset_json(tl_download_offset(download, entry->bytes.at)));
    if (!tl_download_is_unit(download)) {
        tl_json_put(out, "generation", json_integer(tl_generation_number(entry->generation)));
    }
    for (tl_value value = tl_entry_next(entry, (tl_value){0}); value.field != NULL;
         value = tl_entry_next(entry, value)) {
        tl_json_put(out, value.field->name, value_json(value));
    }
    tl_json_close(out, '}');
}

typedef struct {
    const tl_entry *entry;
    tl_time time;
} dated_entry;

static const char *list_of(const dated_entry *dated) {
    return tl_layout_of(dated->entry->kind)->name;
}

static int by_list_and_time(const void *left, const void *right) {
    const dated_entry *a = left;
    const dated_entry *b = right;
    int order = tl_order(a->entry->kind, b->entry->kind);
    order = order != 0 ? order : tl_order(a->time, b->time);
    return order != 0 ? order : tl_order(a->entry - b->entry, 0);
}

/* Kinds that share a name are neighbours in tl_entry_kind, and so make one list. */
static void put_records(tl_json_writer *out, const tl_download *download) {
    TL_ARRAY(dated_entry) sorted = {0};
    out->lacked_memory |= !TL_RESERVE(&sorted, download->entries.count);
    for (size_t i = 0; sorted.items != NULL && i < download->entries.count; i++) {
        const tl_entry *entry = &download->entries.items[i];
        sorted.items[sorted.count++] = (dated_entry){entry, tl_entry_number(entry, TL_USE_START)};
    }
    TL_SORT(&sorted, by_list_and_time);
    tl_json_open(out, "records", '{');
    for (size_t i = 0; i < sorted.count;) {
        const char *name = list_of(&sorted.items[i]);
        tl_json_open(out, name, '[');
        for (; i < sorted.count && strcmp(list_of(&sorted.items[i]), name) == 0; i++) {
            put_entry(out, download, sorted.items[i].entry);
        }
        tl_json_close(out, ']');
    }
    tl_json_close(out, '}');
    TL_ARRAY_FREE(&sorted);
}

static void put_change(tl_json_writer *out, const tl_change *change) {
    tl_json_open(out, NULL, '{');
    tl_json_put(out, "offset", offset_json(change->offset));
    tl_json_put(out, "time", json_string(tl_clock_label(change->minute * TL_MINUTE).text));
    tl_json_put(out, "activity", json_string(tl_activity_name(change->activity)));
    tl_json_put(out, "slot", json_integer(change->slot));
    tl_json_put(out, "crew", json_boolean(change->crew));
    tl_json_put(out, "card_inserted", json_boolean(change->card_inserted));
    tl_json_put(out, "manual", json_boolean(change->manual));
    tl_json_close(out, '}');
}

static void put_days(tl_json_writer *out, const tl_download *download) {
    tl_json_open(out, "days", '[');
    for (size_t d = 0; d < download->days.count; d++) {
        const tl_day_record *day = &download->days.items[d];
        tl_json_open(out, NULL, '{');
        tl_json_put(out, "offset", offset_json(day->offset));
        tl_json_put(out, "generation", json_integer(tl_generation_number(day->generation)));
        tl_json_put(out, "date", json_string(tl_date_label(day->date).text));
        tl_json_put(out, "distance_km", number_json(day->distance_km));
        tl_json_put(out, "odometer_km", number_json(day->odometer_km));
        tl_json_put(out, "unfinished", json_boolean(day->unfinished));
        tl_json_open(out, "changes", '[');
        for (size_t i = 0; i < day->change_count; i++) {
            put_change(out, &download->changes.items[day->first_change + i]);
        }
        tl_json_close(out, ']');
        tl_json_close(out, '}');
    }
    tl_json_close(out, ']');
}

static json_t *notes_json(const tl_download *download) {
    json_t *notes = json_array();
    for (size_t i = 0; i < download->notes.count; i++) {
        const tl_note *note = &download->notes.items[i];
        notes = tl_json_append(notes,
                               json_pack("{so ss ss}", "offset", offset_json(note->offset), "kind",
                                         tl_note_kind_name(note->kind), "text", note->text));
    }
    return notes;
}

static json_t *key_id_json(const tl_key_id *id) {
    return hex_json((tl_bytes){id->bytes, sizeof id->bytes});
}

static json_t *certificate_json(const tl_certificate *certificate) {
    return json_pack("{so so so ss so so}", "holder", key_id_json(&certificate->holder), "issuer",
                     key_id_json(&certificate->issuer), "type",
                     code_json(TL_CODES_EQUIPMENT, (uint8_t)certificate->equipment), "algorithm",
                     tl_key_algorithm(&certificate->key), "valid_from",
                     time_json(certificate->valid_from), "expires",
                     time_json(certificate->expires));
}

static json_t *root_json(const tl_root *root) {
    return root->file_size == 0
               ? json_null()
               : json_pack("{so so ss}", "name", text_json(root->name), "holder",
                           key_id_json(&root->certificate.holder), "sha256", root->sha256.hex);
}

static json_t *chains_json(const tl_verification *verification) {
    json_t *chains = json_array();
    for (int generation = 1; generation <= 2; generation++) {
        const tl_chain *chain = &verification->chains[generation - 1];
        if (chain->status == TL_SIGNATURE_NONE) {
            continue;
        }
        json_t *certificates = json_array();
        for (size_t i = 0; i < chain->certificate_count; i++) {
            certificates = tl_json_append(certificates, certificate_json(&chain->certificates[i]));
        }
        chains = tl_json_append(chains,
                                json_pack("{si ss so so so sb}", "generation", generation, "status",
                                          tl_signature_status_name(chain->status), "reason",
                                          text_json(chain->reason), "root", root_json(&chain->root),
                                          "certificates", certificates, "expired", chain->expired));
    }
    return chains;
}

static json_t *blocks_json(const tl_examination *examination) {
    const tl_download *download = &examination->download;
    json_t *blocks = json_array();
    for (size_t i = 0; i < download->blocks.count; i++) {
        const tl_block *block = &download->blocks.items[i];
        const tl_block_check *check = &examination->verification.blocks.items[i];
        blocks = tl_json_append(
            blocks,
            json_pack("{so so ss so si so so}", "offset", offset_json(block->offset), "id",
                      json_sprintf("%0*X", tl_download_is_unit(download) ? 2 : 4, block->id),
                      "name", block->name, "date",
                      text_json(block->date == TL_ABSENT ? "" : tl_date_label(block->date).text),
                      "generation", tl_generation_number(block->generation), "status",
                      text_json(tl_signature_status_name(check->status)), "reason",
                      text_json(check->reason)));
    }
    return blocks;
}

static json_t *verification_json(const tl_examination *examination) {
    const tl_verification *verification = &examination->verification;
    return json_pack("{ss so sb so so}", "status", tl_signature_status_name(verification->status),
                     "reason", text_json(verification->reason), "complete", verification->complete,
                     "chains", chains_json(verification), "blocks", blocks_json(examination));
}

json_t *tl_signature_counts_json(const tl_verification *verification) {
    return json_pack("{sI sI sI}", "valid", (json_int_t)verification->valid, "invalid",
                     (json_int_t)verification->invalid, "unverifiable",
                     (json_int_t)verification->unverifiable);
}

void tl_put_download_members(tl_json_writer *out, const tl_examination *examination) {
    const tl_download *download = &examination->download;
    const tl_generation generation = download->generation;
    const int64_t version = generation == TL_GENERATION_1      ? TL_ABSENT
                            : generation == TL_GENERATION_2_V1 ? 1
                                                               : 2;
    tl_json_put(out, "equipment", code_json(TL_CODES_EQUIPMENT, (uint8_t)download->equipment));
    tl_json_put(out, "generation", json_integer(tl_generation_number(generation)));
    tl_json_put(out, "version", number_json(version));
    tl_json_put(out, "signatures", tl_signature_counts_json(&examination->verification));
    tl_json_put(out, "verification", verification_json(examination));
    tl_json_put(out, "notes", notes_json(download));
    put_days(out, download);
    put_records(out, download);
}
