#include "download/entry.h"

tl_value tl_entry_next(const tl_entry *entry, tl_value previous) {
    const bool first = previous.field == NULL;
    const tl_field *field = first ? tl_layout_of(entry->kind)->fields : previous.field + 1;
    const size_t used =
        first ? 0 : (size_t)(previous.bytes.at - entry->bytes.at) + previous.bytes.size;
    while (field->name != NULL && field->sizes[entry->generation] == 0) {
        field++;
    }
    const size_t size = field->sizes[entry->generation];
    if (field->name == NULL || used + size > entry->bytes.size) {
        return (tl_value){0};
    }
    return (tl_value){field, {entry->bytes.at + used, size}};
}

tl_value tl_entry_value(const tl_entry *entry, tl_field_use use) {
    tl_value value = {0};
    if (entry != NULL) {
        do {
            value = tl_entry_next(entry, value);
        } while (value.field != NULL && value.field->use != use);
    }
    return value;
}

tl_time tl_time_at(const uint8_t *at) {
    const uint32_t seconds = tl_big_endian(at, 4);
    return seconds == 0 || seconds == UINT32_MAX ? TL_ABSENT : (tl_time)seconds;
}

int64_t tl_odometer_at(const uint8_t *at) {
    const uint32_t km = tl_big_endian(at, 3);
    return km == 0xFFFFFF ? TL_ABSENT : (int64_t)km;
}

int64_t tl_value_number(tl_value value) {
    if (value.field == NULL) {
        return TL_ABSENT;
    }
    switch (value.field->type) {
    case TL_FIELD_TIME:
    case TL_FIELD_POSITION:
        return tl_time_at(value.bytes.at);
    case TL_FIELD_ODOMETER:
        return tl_odometer_at(value.bytes.at);
    default:
        return tl_big_endian(value.bytes.at, value.bytes.size);
    }
}

tl_decoded tl_value_text(tl_value value) {
    if (value.field != NULL && value.field->type == TL_FIELD_TEXT) {
        return tl_decode_text(value.bytes.at[0],
                              (tl_bytes){value.bytes.at + 1, value.bytes.size - 1});
    }
    return tl_decode_text(TL_PAGE_ASCII, value.bytes);
}

int64_t tl_entry_number(const tl_entry *entry, tl_field_use use) {
    return tl_value_number(tl_entry_value(entry, use));
}

tl_decoded tl_entry_text(const tl_entry *entry, tl_field_use use) {
    return tl_value_text(tl_entry_value(entry, use));
}

bool tl_entry_is_unused(const tl_entry *entry) {
    const tl_value start = tl_entry_value(entry, TL_USE_START);
    return start.field != NULL && tl_value_number(start) == TL_ABSENT;
}
