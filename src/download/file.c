#include "download/file.h"

#include "base/clock.h"
#include "download/days.h"
#include "download/download.h"
#include "download/parsing.h"

/* Where a card's first file begins. */
static size_t card_offset(tl_bytes bytes) {
    return bytes.size >= 2 && bytes.at[0] == TL_TRANSFER_MARK && bytes.at[1] == TL_CARD_THROUGH_UNIT
               ? 2
               : 0;
}

bool tl_download_recognise(const uint8_t *head, size_t size) {
    if (size == 0) {
        return false;
    }
    const size_t offset = card_offset((tl_bytes){head, size});
    return tl_card_recognise((tl_bytes){head + offset, size - offset}) ||
           tl_unit_recognise((tl_bytes){head, size});
}

static void note_missing_signatures(tl_download *download) {
    const tl_block *first = NULL;
    size_t count = 0;
    for (size_t i = 0; i < download->blocks.count; i++) {
        const tl_block *block = &download->blocks.items[i];
        if (block->is_signed && !block->cut && block->signature.at == NULL && count++ == 0) {
            first = block;
        }
    }
    if (first != NULL) {
        tl_add_note(download, TL_NOTE_INCOMPLETE, first->offset, "%zu %s no signature", count,
                    count == 1 ? "block has" : "blocks have");
    }
}

bool tl_download_parse(const uint8_t *bytes, size_t size, tl_download *download) {
    *download = (tl_download){.bytes = {bytes, size}};
    const size_t offset = card_offset(download->bytes);
    if (size > 0 && offset == 0 && bytes[0] == TL_TRANSFER_MARK) {
        tl_unit_parse(download);
    } else {
        tl_card_parse(download, offset);
    }
    if (!download->out_of_memory) {
        note_missing_signatures(download);
        tl_days_settle(download);
    }
    return !download->out_of_memory;
}

void tl_download_free(tl_download *download) {
    TL_ARRAY_FREE(&download->blocks);
    TL_ARRAY_FREE(&download->entries);
    TL_ARRAY_FREE(&download->days);
    TL_ARRAY_FREE(&download->changes);
    TL_ARRAY_FREE(&download->notes);
}

const tl_entry *tl_download_entry(const tl_download *download, tl_entry_kind kind) {
    for (size_t i = 0; i < download->entries.count; i++) {
        if (download->entries.items[i].kind == kind) {
            return &download->entries.items[i];
        }
    }
    return NULL;
}

const tl_note *tl_download_note(const tl_download *download, tl_note_kind kind) {
    for (size_t i = 0; i < download->notes.count; i++) {
        if (download->notes.items[i].kind == kind) {
            return &download->notes.items[i];
        }
    }
    return NULL;
}

const tl_entry *tl_download_identification(const tl_download *download) {
    const bool driver = download->equipment == TL_EQUIPMENT_DRIVER_CARD;
    return tl_download_entry(download, driver ? TL_CARD_HOLDER : TL_CARD_OWNER);
}

tl_time tl_download_clock(const tl_download *download) {
    return tl_entry_number(tl_download_entry(download, TL_UNIT_CLOCK), TL_USE_START);
}

tl_time tl_download_time(const tl_download *download) {
    if (tl_download_is_unit(download)) {
        return tl_download_clock(download);
    }
    tl_time latest =
        tl_entry_number(tl_download_entry(download, TL_CARD_LAST_DOWNLOAD), TL_USE_START);
    for (size_t i = 0; i < download->days.count; i++) {
        const tl_day_record *day = &download->days.items[i];
        if (day->change_count > 0) {
            const tl_change *last =
                &download->changes.items[day->first_change + day->change_count - 1];
            latest = tl_max(latest, day->date + last->minute * TL_MINUTE);
        }
    }
    return latest;
}

const char *tl_note_kind_name(tl_note_kind kind) {
    static const char *const names[TL_NOTE_KIND_COUNT] = {
        "damage",   "incomplete",       "unknown_block",     "overlap",
        "conflict", "no_activity_data", "marks_overwritten",
    };
    return names[kind];
}
