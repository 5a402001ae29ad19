/* A card download: a series of files, each with a header of identifier, appendix and length. */
#include <stdio.h>
#include <string.h>

#include "base/clock.h"
#include "download/parsing.h"

enum {
    HEADER_SIZE = 5
};

bool tl_card_recognise(tl_bytes head) {
    return head.size >= 3 && tl_card_file_of(tl_big_endian(head.at, 2)) != NULL && head.at[2] <= 3;
}

/* The block that is analysed for this file and generation number, or NULL. */
static tl_block *find_block(const tl_download *download, uint32_t id, int generation) {
    for (size_t i = 0; i < download->blocks.count; i++) {
        tl_block *block = &download->blocks.items[i];
        if (block->id == id && tl_generation_number(block->generation) == generation) {
            return block;
        }
    }
    return NULL;
}

static void add_signature(tl_download *download, tl_block signature, bool national) {
    tl_block *block = download->blocks.count > 0 ? &TL_LAST(&download->blocks) : NULL;
    if (block == NULL || block->id != signature.id || block->generation != signature.generation ||
        block->signature.at != NULL) {
        tl_add_note(download, TL_NOTE_INCOMPLETE, signature.offset,
                    "a signature of block %04X follows no such block", signature.id);
        return;
    }
    block->is_signed = true;
    block->cut = signature.cut;
    block->national_scheme = national;
    block->signature = signature.data;
}

/* Returns where the next block begins; the file's size if there is no telling. */
static size_t frame_block(tl_download *download, size_t offset) {
    const uint8_t *header = download->bytes.at + offset;
    const size_t left = download->bytes.size - offset;
    if (left == 2 && header[0] == TL_TRANSFER_MARK && header[1] == TL_TRANSFER_INTERFACE_VERSION) {
        return download->bytes.size; /* some tools end every file so */
    }
    if (left < HEADER_SIZE) {
        tl_add_note(download, TL_NOTE_DAMAGE, offset, "the file ends inside a block's header");
        return download->bytes.size;
    }
    const uint16_t id = (uint16_t)tl_big_endian(header, 2);
    const uint8_t appendix = header[2];
    const size_t length = tl_big_endian(header + 3, 2);
    if (id == 0 || length == UINT16_MAX ||
        (appendix > 3 && appendix != (TL_APPENDIX_NATIONAL | TL_APPENDIX_SIGNATURE))) {
        tl_add_note(download, TL_NOTE_DAMAGE, offset,
                    "no block begins here, so the last %zu bytes cannot be read", left);
        return download->bytes.size;
    }
    const tl_card_file *file = tl_card_file_of(id);
    const bool cut = length > left - HEADER_SIZE;
    const tl_block block = {
        .name = file != NULL ? file->name : "unknown",
        .id = id,
        .generation =
            (appendix & TL_APPENDIX_SECOND_GENERATION) != 0 ? TL_GENERATION_2_V1 : TL_GENERATION_1,
        .offset = offset,
        .date = TL_ABSENT,
        .is_signed = file != NULL && tl_is_application_file(id),
        .cut = cut,
        .data = {header + HEADER_SIZE, cut ? left - HEADER_SIZE : length},
    };
    if (cut) {
        tl_add_note(download, TL_NOTE_DAMAGE, offset,
                    "the file ends %zu bytes into the %zu of block %04X (%s)", block.data.size,
                    length, id, block.name);
    }
    if ((appendix & TL_APPENDIX_SIGNATURE) != 0) {
        add_signature(download, block, (appendix & TL_APPENDIX_NATIONAL) != 0);
    } else {
        tl_add_block(download, block);
    }
    return offset + HEADER_SIZE + block.data.size;
}

static int64_t application_field(const tl_block *block, tl_field_use use) {
    return block == NULL
               ? TL_ABSENT
               : tl_entry_number(&(tl_entry){block->data, TL_CARD_APPLICATION, block->generation},
                                 use);
}

static void settle_type(tl_download *download) {
    const tl_block *first = find_block(download, TL_FILE_APPLICATION, 1);
    const tl_block *second = find_block(download, TL_FILE_APPLICATION, 2);
    const tl_block *application = first != NULL ? first : second;
    const int64_t type = application_field(application, TL_USE_TYPE);
    download->equipment = TL_EQUIPMENT_DRIVER_CARD;
    if (type > TL_EQUIPMENT_DRIVER_CARD && type <= TL_EQUIPMENT_COMPANY_CARD) {
        download->equipment = (tl_equipment)type;
    } else if (type != TL_EQUIPMENT_DRIVER_CARD && type != TL_ABSENT) {
        tl_add_note(download, TL_NOTE_DAMAGE, application->offset,
                    "there is no card of type %d; it is read as a driver card", (int)type);
    }
}

/* Version 2 shows in the files that only it has. */
static void settle_version(tl_download *download) {
    bool version_2 = false;
    for (const tl_card_file *file = tl_card_files; file < tl_card_files + TL_CARD_FILE_COUNT;
         file++) {
        version_2 |=
            file->required == 1 << TL_GENERATION_2_V2 && find_block(download, file->id, 2) != NULL;
    }
    for (size_t i = 0; version_2 && i < download->blocks.count; i++) {
        if (download->blocks.items[i].generation != TL_GENERATION_1) {
            download->blocks.items[i].generation = download->generation = TL_GENERATION_2_V2;
        }
    }
}

static void read_certificate(tl_download *download, const tl_block *block) {
    const int generation = tl_generation_number(block->generation);
    tl_file_certificates *certificates = &download->certificates[generation - 1];
    if (block->id == TL_FILE_AUTHORITY_CERTIFICATE) {
        certificates->authority = block->data;
    } else if (block->id == TL_FILE_LINK_CERTIFICATE) {
        certificates->link = block->data;
    } else if (block->id ==
               (generation == 1 ? TL_FILE_CARD_CERTIFICATE : TL_FILE_SIGNING_CERTIFICATE)) {
        certificates->device = block->data;
    }
}

static void read_entries(tl_download *download, const tl_block *block, const tl_card_file *file) {
    const size_t size = tl_layout_size(file->kind, block->generation);
    const size_t index_size = file->index_size[tl_generation_number(block->generation) - 1];
    if (!file->is_list) {
        tl_add_entries(download, file->kind, block->generation, block->data, block->data.size);
    } else if (block->data.size >= index_size) {
        const tl_bytes records = {block->data.at + index_size, block->data.size - index_size};
        if (records.size % size != 0 && !block->cut) {
            tl_add_note(download, TL_NOTE_DAMAGE, block->offset,
                        "block %04X (%s) is not a whole number of %zu-byte records", block->id,
                        block->name, size);
            return;
        }
        tl_add_entries(download, file->kind, block->generation, records, size);
    }
}

/* Other cards use the driver card's identifiers for other layouts. Only their heads are alike. */
static void read_other_card(tl_download *download, const tl_block *block) {
    if (block->id == TL_FILE_IDENTIFICATION) {
        tl_add_entries(download, TL_CARD_OWNER, block->generation, block->data, block->data.size);
    }
}

static void read_block(tl_download *download, const tl_block *block, const tl_card_file *file) {
    if (tl_is_application_file(block->id) && download->equipment != TL_EQUIPMENT_DRIVER_CARD) {
        read_other_card(download, block);
    } else if (block->id == TL_FILE_ACTIVITY) {
        tl_card_parse_days(download, block, tl_big_endian(block->data.at - 2, 2));
    } else if (file->kind != TL_ENTRY_NONE) {
        read_entries(download, block, file);
    } else if (!block->cut) {
        read_certificate(download, block);
    }
}

/* Each application has its own keys, so nothing but this check ties the two together. */
static bool applications_agree(tl_download *download) {
    enum {
        NATION_AND_NUMBER = 17
    };
    const tl_block *first = find_block(download, TL_FILE_IDENTIFICATION, 1);
    const tl_block *second = find_block(download, TL_FILE_IDENTIFICATION, 2);
    if (first == NULL || second == NULL || first->data.size < NATION_AND_NUMBER ||
        second->data.size < NATION_AND_NUMBER ||
        memcmp(first->data.at, second->data.at, NATION_AND_NUMBER) == 0) {
        return true;
    }
    tl_add_note(download, TL_NOTE_DAMAGE, second->offset,
                "the second-generation part names another card, and is not analysed");
    return false;
}

static void read_blocks(tl_download *download) {
    const bool same_card = applications_agree(download);
    bool seen[TL_CARD_FILE_COUNT][2] = {{false}};
    for (size_t i = 0; i < download->blocks.count; i++) {
        tl_block *block = &download->blocks.items[i];
        const tl_card_file *file = tl_card_file_of(block->id);
        const int generation = tl_generation_number(block->generation);
        if (file == NULL) {
            if (download->equipment == TL_EQUIPMENT_DRIVER_CARD) {
                tl_add_note(download, TL_NOTE_UNKNOWN_BLOCK, block->offset,
                            "block %04X is not known and was skipped", block->id);
            }
        } else if (seen[file - tl_card_files][generation - 1]) {
            block->repeated = true;
            tl_add_note(download, TL_NOTE_INCOMPLETE, block->offset,
                        "block %04X (%s) appears twice; only the first is analysed", block->id,
                        block->name);
        } else {
            seen[file - tl_card_files][generation - 1] = true;
            if (generation == 1 || same_card || !tl_is_application_file(block->id)) {
                read_block(download, block, file);
            }
        }
    }
}

/* No signature covers the list of files. */
static void note_missing_files(tl_download *download, tl_generation generation) {
    const int number = tl_generation_number(generation);
    char missing[TL_CARD_FILE_COUNT * sizeof ", FFFF"] = "";
    size_t length = 0;
    for (const tl_card_file *file = tl_card_files; file < tl_card_files + TL_CARD_FILE_COUNT;
         file++) {
        const bool applies = download->equipment == TL_EQUIPMENT_DRIVER_CARD ||
                             file->id == TL_FILE_APPLICATION || file->id == TL_FILE_IDENTIFICATION;
        if (applies && tl_card_file_is_required(file, generation) &&
            find_block(download, file->id, number) == NULL) {
            length += (size_t)snprintf(missing + length, sizeof missing - length, "%s%04X",
                                       length > 0 ? ", " : "", file->id);
        }
    }
    if (length > 0) {
        tl_add_note(download, TL_NOTE_INCOMPLETE, download->bytes.size,
                    "the download lacks required blocks of generation %d: %s", number, missing);
    }
}

/* A card has room for a year of days, but for few marks. Every unit writes to the first
 * generation's list, so that one tells. */
static void note_overwritten_marks(tl_download *download) {
    const tl_block *list = find_block(download, TL_FILE_CONDITIONS, 1);
    if (list == NULL || list->cut) {
        return;
    }
    size_t used = 0;
    tl_time oldest = TL_TIME_MAX;
    for (size_t i = 0; i < download->entries.count; i++) {
        const tl_entry *entry = &download->entries.items[i];
        if (entry->kind == TL_ENTRY_CONDITION && entry->generation == TL_GENERATION_1) {
            used += entry->bytes.size;
            oldest = tl_min(oldest, tl_entry_number(entry, TL_USE_START));
        }
    }
    bool has_older_day = false;
    for (size_t i = 0; i < download->days.count; i++) {
        has_older_day |= download->days.items[i].date + TL_DAY <= oldest;
    }
    if (used > 0 && used == list->data.size && has_older_day) {
        tl_add_note(download, TL_NOTE_MARKS_OVERWRITTEN, list->offset,
                    "the card's list of ferry and out-of-scope marks is full, so any before %s "
                    "are lost; findings before then may be false unless an earlier download is "
                    "read too",
                    tl_date_label(oldest).text);
    }
}

/* A file that was cut between two blocks shows it only by what it lacks. */
static void require_block(tl_download *download, uint16_t id) {
    if (find_block(download, id, 1) == NULL && find_block(download, id, 2) == NULL) {
        tl_add_note(download, TL_NOTE_DAMAGE, download->bytes.size,
                    "the file ends without block %04X (%s)", id, tl_card_file_of(id)->name);
    }
}

void tl_card_parse(tl_download *download, size_t offset) {
    while (offset < download->bytes.size) {
        offset = frame_block(download, offset);
    }
    settle_type(download);
    settle_version(download);
    read_blocks(download);
    require_block(download, TL_FILE_IDENTIFICATION);
    if (download->equipment == TL_EQUIPMENT_DRIVER_CARD) {
        require_block(download, TL_FILE_ACTIVITY);
        note_overwritten_marks(download);
    }
    note_missing_files(download, TL_GENERATION_1);
    if (download->generation != TL_GENERATION_1) {
        const int64_t declared =
            application_field(find_block(download, TL_FILE_APPLICATION, 2), TL_USE_VERSION);
        note_missing_files(download, declared >= TL_STRUCTURE_VERSION_2 ? TL_GENERATION_2_V2
                                                                        : download->generation);
    }
}
