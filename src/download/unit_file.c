/* A unit download: a series of transfers. In the second generation each is a series of arrays that
 * state their type and size. The first has the same records in a fixed order, with counts only. */
#include "base/clock.h"
#include "download/parsing.h"

enum {
    TRANSFER_HEADER_SIZE = 2,
    ARRAY_HEADER_SIZE = 5
};

#define LIFE_OF_UNIT (20 * 365 * TL_DAY)

typedef struct {
    uint8_t type;
    size_t offset; /* of its header */
    size_t record_size;
    tl_bytes records;
    bool cut;
} record_array;

typedef struct {
    tl_download *download;
    size_t offset;
    tl_block block;
    tl_transfer content;
    bool seen[TL_TRANSFER_UNKNOWN];
} unit_reader;

static tl_transfer transfer_of(uint8_t type) {
    const int low = type & 0x0F;
    const int high = type >> 4;
    const bool known =
        high != 1 && high <= 3 && low <= TL_TRANSFER_TECHNICAL && (low > 0 || high == 0);
    return known ? (tl_transfer)low : TL_TRANSFER_UNKNOWN;
}

static tl_generation generation_of(uint8_t type) {
    return type >> 4 == 3   ? TL_GENERATION_2_V2
           : type >> 4 == 2 ? TL_GENERATION_2_V1
                            : TL_GENERATION_1;
}

static bool begins_transfer(tl_bytes head) {
    if (head.size < TRANSFER_HEADER_SIZE || head.at[0] != TL_TRANSFER_MARK ||
        transfer_of(head.at[1]) == TL_TRANSFER_UNKNOWN ||
        head.at[1] == TL_TRANSFER_INTERFACE_VERSION) {
        return false;
    }
    /* "v1" and "v!" are text, unless the high byte of a record size comes next but one. */
    return generation_of(head.at[1]) == TL_GENERATION_1 ||
           (head.size >= 4 && head.at[2] <= TL_ARRAY_OF_REGISTRATION && head.at[3] <= 1);
}

bool tl_unit_recognise(tl_bytes head) {
    if (head.size >= 4 && head.at[0] == TL_TRANSFER_MARK &&
        head.at[1] == TL_TRANSFER_INTERFACE_VERSION) {
        /* In UTF-16 these two bytes are a "v". */
        return head.size >= 6 ? begins_transfer((tl_bytes){head.at + 4, head.size - 4})
                              : head.at[2] < '\t' && head.at[3] < '\t';
    }
    return begins_transfer(head);
}

static size_t bytes_left(const unit_reader *reader) {
    return reader->download->bytes.size - reader->offset;
}

static const uint8_t *here(const unit_reader *reader) {
    return reader->download->bytes.at + reader->offset;
}

/* Takes the next `size` bytes, or as many as there are. */
static tl_bytes take(unit_reader *reader, size_t size) {
    const tl_bytes taken = {here(reader), size < bytes_left(reader) ? size : bytes_left(reader)};
    reader->offset += taken.size;
    return taken;
}

static record_array take_fixed_array(unit_reader *reader, const tl_fixed_array *fixed) {
    record_array array = {.type = fixed->type, .offset = reader->offset};
    array.record_size = fixed->size != 0
                            ? fixed->size
                            : tl_layout_size(tl_array_entry_kind(fixed->type), TL_GENERATION_1);
    const tl_bytes header = take(reader, fixed->count_size);
    const size_t count = fixed->count_size == 0 ? 1 : tl_big_endian(header.at, header.size);
    array.records = take(reader, count * array.record_size);
    array.cut = header.size < fixed->count_size || array.records.size < count * array.record_size;
    return array;
}

static record_array take_described_array(unit_reader *reader) {
    record_array array = {.offset = reader->offset, .cut = true};
    const tl_bytes header = take(reader, ARRAY_HEADER_SIZE);
    if (header.size == ARRAY_HEADER_SIZE) {
        array.type = header.at[0];
        array.record_size = tl_big_endian(header.at + 1, 2);
        const size_t size = array.record_size * tl_big_endian(header.at + 3, 2);
        array.records = take(reader, size);
        array.cut = array.records.size < size;
    }
    return array;
}

/* The day that the block at hand has begun, or NULL. */
static tl_day_record *current_day(const unit_reader *reader) {
    return reader->block.date == TL_ABSENT ? NULL : &TL_LAST(&reader->download->days);
}

static void read_date(unit_reader *reader, const record_array *array) {
    const tl_time time = array->records.size >= 4 ? tl_time_at(array->records.at) : TL_ABSENT;
    if (time != TL_ABSENT && reader->block.date == TL_ABSENT &&
        tl_add_day(reader->download, tl_floor(time, TL_DAY), reader->block.generation,
                   reader->block.offset)) {
        reader->block.date = tl_floor(time, TL_DAY);
    }
}

static void read_changes(const unit_reader *reader, const record_array *array) {
    tl_download *download = reader->download;
    tl_day_record *day = current_day(reader);
    if (day == NULL || array->record_size != 2) {
        tl_add_note(download, TL_NOTE_DAMAGE, array->offset, "a day's activity entries %s",
                    day == NULL ? "have no date" : "are not two bytes each");
        return;
    }
    for (size_t at = 0; at + 2 <= array->records.size; at += 2) {
        const uint8_t *word = array->records.at + at;
        if (!tl_add_change(download, (uint16_t)tl_big_endian(word, 2),
                           tl_download_offset(download, word))) {
            break;
        }
    }
}

static void read_entries(const unit_reader *reader, const record_array *array) {
    tl_download *download = reader->download;
    const tl_generation generation = reader->block.generation;
    tl_entry_kind kind = tl_array_entry_kind(array->type);
    if (array->type == TL_ARRAY_OF_PLATE ||
        array->type == TL_ARRAY_OF_REGISTRATION) { /* units differ; the size tells */
        kind = array->record_size == tl_layout_size(TL_UNIT_PLATE, generation)
                   ? TL_UNIT_PLATE
                   : TL_UNIT_REGISTRATION;
    }
    if (kind == TL_ENTRY_NONE) {
        tl_add_note(download, TL_NOTE_UNKNOWN_BLOCK, array->offset,
                    "records of type %02X are not known and were skipped", array->type);
    } else if (kind == TL_UNIT_SPEEDS && array->record_size < tl_layout_size(kind, generation)) {
        tl_add_note(download, TL_NOTE_DAMAGE, array->offset, "the speed records are too short");
    } else {
        tl_add_entries(download, kind, generation, array->records, array->record_size);
    }
}

/* The certificates that lead the overview are the only part of a transfer that is not signed. */
static void read_certificate(unit_reader *reader, const record_array *array) {
    tl_download *download = reader->download;
    if (download->bytes.at + array->offset != reader->block.data.at) {
        return;
    }
    reader->block.data.at = here(reader);
    tl_file_certificates *certificates =
        &download->certificates[tl_generation_number(reader->block.generation) - 1];
    tl_bytes *certificate = array->type == TL_ARRAY_OF_UNIT_CERTIFICATE ? &certificates->device
                                                                        : &certificates->authority;
    if (certificate->at == NULL && !array->cut && array->records.size > 0) {
        *certificate = (tl_bytes){array->records.at, array->record_size};
    }
}

static void read_array(unit_reader *reader, const record_array *array) {
    if (array->type == TL_ARRAY_OF_AUTHORITY_CERTIFICATE ||
        array->type == TL_ARRAY_OF_UNIT_CERTIFICATE) {
        read_certificate(reader, array);
    } else if (array->records.size == 0 || reader->content == TL_TRANSFER_UNKNOWN) {
        return;
    } else if (array->type == TL_ARRAY_OF_DATE) {
        read_date(reader, array);
    } else if (array->type == TL_ARRAY_OF_CHANGES) {
        read_changes(reader, array);
    } else if (array->type != TL_ARRAY_OF_ODOMETER) {
        read_entries(reader, array);
    } else if (current_day(reader) != NULL && array->records.size >= 3) {
        current_day(reader)->odometer_km = tl_odometer_at(array->records.at);
    }
}

/* Reads up to and including the signature. */
static void read_arrays(unit_reader *reader, const tl_fixed_array *fixed) {
    tl_block *block = &reader->block;
    block->data.at = here(reader);
    while (fixed != NULL || !begins_transfer((tl_bytes){here(reader), bytes_left(reader)})) {
        const record_array array =
            fixed != NULL ? take_fixed_array(reader, fixed++) : take_described_array(reader);
        block->cut = array.cut;
        if (array.type == TL_ARRAY_OF_SIGNATURE) {
            block->signature = array.records;
            return;
        }
        read_array(reader, &array);
        block->data.size = (size_t)(here(reader) - block->data.at);
        if (array.cut) {
            return;
        }
    }
}

static void note_transfer(unit_reader *reader) {
    tl_download *download = reader->download;
    const tl_block *block = &reader->block;
    if (reader->content != TL_TRANSFER_UNKNOWN) {
        if (block->cut) {
            tl_add_note(download, TL_NOTE_DAMAGE, block->offset,
                        "the file ends %zu bytes into block %02X (%s)",
                        reader->offset - block->offset, block->id, block->name);
        } else if (reader->content != TL_TRANSFER_DAY && reader->seen[reader->content]) {
            tl_add_note(download, TL_NOTE_INCOMPLETE, block->offset,
                        "block %02X (%s) appears twice", block->id, block->name);
        }
        reader->seen[reader->content] = true;
    } else if (block->cut) {
        tl_add_note(
            download, TL_NOTE_DAMAGE, block->offset,
            "block %02X is not known and has no length, so the last %zu bytes cannot be read",
            block->id, download->bytes.size - block->offset);
    } else {
        tl_add_note(download, TL_NOTE_UNKNOWN_BLOCK, block->offset,
                    "block %02X is not known and was skipped", block->id);
    }
}

/* Each slot starts at midnight and never runs backwards. */
static bool is_orderly(const tl_download *download, const tl_day_record *day) {
    int latest[2] = {-1, -1};
    for (size_t i = 0; i < day->change_count; i++) {
        const tl_change *change = &download->changes.items[day->first_change + i];
        int *before = &latest[change->slot - 1];
        if (*before < 0 ? change->minute != 0 : change->minute < *before) {
            return false;
        }
        *before = change->minute;
    }
    return true;
}

static bool is_credible(const tl_entry *entry, tl_time clock) {
    const tl_time start = tl_entry_number(entry, TL_USE_START);
    return start == TL_ABSENT || clock == TL_ABSENT ||
           (start <= clock + TL_DAY && start >= clock - LIFE_OF_UNIT);
}

/* After a wrong count, other bytes pass for records. So of a transfer that does not end where the
 * next begins, only what looks right is kept. */
static void keep_credible_part(const unit_reader *reader, size_t first_entry) {
    tl_download *download = reader->download;
    tl_day_record *day = current_day(reader);
    if (day != NULL) {
        day->unfinished = true;
        if (!is_orderly(download, day)) {
            day->change_count = 0;
        }
    }
    const tl_time clock = tl_download_clock(download);
    while (first_entry < download->entries.count &&
           is_credible(&download->entries.items[first_entry], clock)) {
        first_entry++;
    }
    download->entries.count = first_entry;
}

static void read_transfer(unit_reader *reader, uint8_t type, size_t offset) {
    static const char *const names[] = {
        "", "overview", "day", "events and faults", "speeds", "technical data", "unknown",
    };
    tl_download *download = reader->download;
    reader->content = transfer_of(type);
    const bool known = reader->content != TL_TRANSFER_UNKNOWN;
    const size_t first_entry = download->entries.count;
    reader->block = (tl_block){
        .name = names[reader->content],
        .id = type,
        .generation = known ? generation_of(type) : download->generation,
        .offset = offset,
        .date = TL_ABSENT,
        .is_signed = known,
    };
    if (reader->block.generation != TL_GENERATION_1) {
        read_arrays(reader, NULL);
    } else if (known) {
        read_arrays(reader, tl_first_generation_arrays[reader->content]);
    } else {
        reader->block.data = take(reader, bytes_left(reader));
        reader->block.cut = true;
    }
    if (reader->block.cut || (bytes_left(reader) > 0 && *here(reader) != TL_TRANSFER_MARK)) {
        keep_credible_part(reader, first_entry);
    }
    note_transfer(reader);
    tl_add_block(download, reader->block);
}

/* Two bytes that say nothing of use. Some tools end a file with the header alone. */
static void skip_interface_version(unit_reader *reader, size_t offset) {
    if (take(reader, 2).size == 1) {
        tl_add_note(reader->download, TL_NOTE_DAMAGE, offset, "the file ends inside block 00");
    }
}

void tl_unit_parse(tl_download *download) {
    download->equipment = TL_EQUIPMENT_UNIT;
    unit_reader reader = {.download = download};
    while (bytes_left(&reader) > 0 && !download->out_of_memory) {
        const size_t offset = reader.offset;
        const tl_bytes header = take(&reader, TRANSFER_HEADER_SIZE);
        if (header.size < TRANSFER_HEADER_SIZE || header.at[0] != TL_TRANSFER_MARK) {
            tl_add_note(download, TL_NOTE_DAMAGE, offset,
                        "no block begins here, so the last %zu bytes cannot be read",
                        download->bytes.size - offset);
            break;
        }
        if (header.at[1] == TL_TRANSFER_INTERFACE_VERSION) {
            skip_interface_version(&reader, offset);
        } else {
            read_transfer(&reader, header.at[1], offset);
        }
    }
    if (!reader.seen[TL_TRANSFER_OVERVIEW]) {
        tl_add_note(download, download->blocks.count > 0 ? TL_NOTE_INCOMPLETE : TL_NOTE_DAMAGE,
                    download->bytes.size, "the download lacks the overview block");
    }
}
