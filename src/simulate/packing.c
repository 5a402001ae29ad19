#include "simulate/packing.h"

enum {
    LATIN_1 = 1,
    ECDSA_CERTIFICATE_SIZE = 205,
    ECDSA_SIGNATURE_SIZE = 64
};

void tl_pack_number(tl_text *file, int64_t value, size_t size) {
    while (size-- > 0) {
        tl_text_append(file, &(uint8_t){(uint8_t)((uint64_t)value >> (8 * size))}, 1);
    }
}

void tl_pack_zeros(tl_text *file, size_t count) {
    while (count-- > 0) {
        tl_pack_number(file, 0, 1);
    }
}

void tl_pack_text(tl_text *file, const tl_text *text) {
    tl_text_append(file, tl_text_string(text), text->length);
    file->failed |= text->failed;
}

static void put_padded(tl_text *file, const char *text, size_t size) {
    tl_text_printf(file, "%-*s", (int)size, text != NULL ? text : "");
}

static void put_card(tl_text *file, const char *driver, tl_generation generation, size_t size) {
    const size_t start = file->length;
    if (driver == NULL) {
        tl_pack_zeros(file, size);
        return;
    }
    tl_pack_number(file, TL_EQUIPMENT_DRIVER_CARD, 1);
    tl_pack_number(file, TL_NATION_NONE, 1);
    put_padded(file, driver, TL_LONGEST_DRIVER);
    tl_text_add(file, "00");
    if (file->length - start < size) {
        tl_pack_number(file, tl_generation_number(generation), 1);
    }
}

void tl_pack_record(tl_text *file, tl_entry_kind kind, tl_generation generation,
                    const tl_field_values *values) {
    for (const tl_field *field = tl_layout_of(kind)->fields; field->name != NULL; field++) {
        const size_t size = field->sizes[generation];
        const char *text = values->texts[field->use];
        if (size == 0) {
            continue;
        }
        if (field->type == TL_FIELD_TEXT) {
            tl_pack_number(file, LATIN_1, 1);
            put_padded(file, text, size - 1);
        } else if (field->type == TL_FIELD_ASCII) {
            put_padded(file, text, size);
        } else if (field->type == TL_FIELD_CARD) {
            put_card(file, text, generation, size);
        } else if (size <= 4) {
            tl_pack_number(file, values->numbers[field->use], size);
        } else {
            tl_pack_zeros(file, size);
        }
    }
}

void tl_pack_certificate(tl_text *file, const tl_signer *signer, tl_generation generation,
                         bool of_device) {
    if (signer != NULL) {
        tl_pack_text(file,
                     of_device ? &signer->device_certificate : &signer->authority_certificate);
    } else {
        tl_pack_zeros(file, generation == TL_GENERATION_1 ? TL_RSA_CERTIFICATE_SIZE
                                                          : ECDSA_CERTIFICATE_SIZE);
    }
}

void tl_pack_signature(tl_text *file, const tl_signer *signer, tl_generation generation,
                       const tl_text *data) {
    if (signer != NULL) {
        signer->sign(signer->key, (const uint8_t *)tl_text_string(data), data->length, file);
    } else {
        tl_pack_zeros(file, generation == TL_GENERATION_1 ? TL_RSA_SIZE : ECDSA_SIGNATURE_SIZE);
    }
}
