/* A card's activity file: two pointers, then a ring of day records that may wrap at any byte. */
#include "base/clock.h"
#include "download/parsing.h"

enum {
    POINTERS_SIZE = 4,
    /* Offsets in a day record. */
    PREVIOUS_LENGTH = 0,
    LENGTH = 2,
    DATE = 4,
    DISTANCE = 10,
    HEADER_SIZE = TL_CARD_DAY_HEADER_SIZE
};

typedef struct {
    tl_download *download;
    tl_generation generation;
    const uint8_t *bytes;
    size_t size;
    size_t present; /* less than `size` in a cut file */
    size_t oldest, newest;
    TL_ARRAY(size_t) records; /* where they start, oldest first */
} day_ring;

static uint32_t number_at(const day_ring *ring, size_t position, size_t size) {
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++) {
        value = value << 8 | ring->bytes[(position + i) % ring->size];
    }
    return value;
}

static size_t offset_of(const day_ring *ring, size_t position) {
    return tl_download_offset(ring->download, ring->bytes) + position % ring->size;
}

static size_t distance(const day_ring *ring, size_t from, size_t to) {
    return (to + ring->size - from) % ring->size;
}

static bool is_present(const day_ring *ring, size_t position, size_t size) {
    return ring->present == ring->size || position + size <= ring->present;
}

/* The length of the record at `position`; 0 unless it can be one of at most `room` bytes. */
static size_t length_at(const day_ring *ring, size_t position, size_t room) {
    if (!is_present(ring, position, HEADER_SIZE)) {
        return 0;
    }
    const size_t length = number_at(ring, position + LENGTH, 2);
    const bool fits = length >= HEADER_SIZE && length % 2 == 0 && length <= room;
    return fits && is_present(ring, position, length) ? length : 0;
}

static tl_time date_at(const day_ring *ring, size_t position) {
    const tl_time date = number_at(ring, position + DATE, 4);
    return date != 0 && date % TL_DAY == 0 ? date : TL_ABSENT;
}

/* A wrong length would turn other bytes into activities, so the next record has to bear it out. */
static bool is_borne_out(const day_ring *ring, size_t position, size_t length) {
    const size_t next = (position + length) % ring->size;
    return !is_present(ring, next, HEADER_SIZE) ||
           number_at(ring, next + PREVIOUS_LENGTH, 2) == length ||
           date_at(ring, next) == date_at(ring, position) + TL_DAY;
}

static void keep(day_ring *ring, size_t position) {
    ring->download->out_of_memory |= !TL_PUSH(&ring->records, position);
}

/* Returns where it stopped: at the newest record, unless the chain is broken. */
static size_t walk_forwards(day_ring *ring, size_t position) {
    while (position != ring->newest) {
        const size_t length = length_at(ring, position, distance(ring, position, ring->newest));
        if (length == 0 || !is_borne_out(ring, position, length)) {
            break;
        }
        keep(ring, position);
        position = (position + length) % ring->size;
    }
    return position;
}

/* Saves the records that lie between a break and the newest one. */
static void walk_backwards(day_ring *ring, size_t broken) {
    size_t position = ring->newest;
    while (is_present(ring, position, HEADER_SIZE)) {
        const size_t length = number_at(ring, position + PREVIOUS_LENGTH, 2);
        if (length == 0 || length > distance(ring, broken, position)) {
            break;
        }
        const size_t previous = distance(ring, length, position);
        if (length_at(ring, previous, length) != length) {
            break;
        }
        position = previous;
    }
    for (; position != ring->newest;
         position = (position + number_at(ring, position + LENGTH, 2)) % ring->size) {
        keep(ring, position);
    }
}

static bool begins_two_days(const day_ring *ring, size_t position) {
    const size_t length = length_at(ring, position, ring->present - position);
    const size_t next = position + length;
    return length != 0 && date_at(ring, position) != TL_ABSENT &&
           is_present(ring, next, HEADER_SIZE) &&
           number_at(ring, next + PREVIOUS_LENGTH, 2) == length &&
           date_at(ring, next) > date_at(ring, position);
}

/* A cut can take both ends of a ring that has wrapped. All that is left then lies between them,
 * but no pointer leads there. */
static size_t first_record(const day_ring *ring) {
    if (ring->oldest > ring->newest && !is_present(ring, ring->newest, HEADER_SIZE)) {
        for (size_t position = 0; position < ring->present && position < ring->newest; position++) {
            if (begins_two_days(ring, position)) {
                return position;
            }
        }
    }
    return ring->oldest;
}

static void note_damage(const day_ring *ring, size_t position, const char *what) {
    if (ring->present == ring->size) { /* a cut has its own note */
        tl_add_note(ring->download, TL_NOTE_DAMAGE, offset_of(ring, position), "%s", what);
    }
}

static void find_records(day_ring *ring) {
    const size_t stop = walk_forwards(ring, first_record(ring));
    if (stop != ring->newest) {
        note_damage(ring, stop, "a day record's length does not lead to the next record");
        walk_backwards(ring, stop);
    }
    const size_t room = ring->size - distance(ring, ring->oldest, ring->newest);
    if (length_at(ring, ring->newest, room) != 0) {
        keep(ring, ring->newest);
    } else {
        note_damage(ring, ring->newest, "the newest day record has an impossible length");
    }
}

static void read_day(const day_ring *ring, size_t position, tl_time date) {
    tl_download *download = ring->download;
    if (!tl_add_day(download, date, ring->generation, offset_of(ring, position))) {
        return;
    }
    tl_day_record *day = &TL_LAST(&download->days);
    const uint32_t km = number_at(ring, position + DISTANCE, 2);
    day->distance_km = km == UINT16_MAX ? TL_ABSENT : (int64_t)km;
    day->unfinished = position == ring->newest;
    const size_t end = position + number_at(ring, position + LENGTH, 2);
    for (size_t at = position + HEADER_SIZE; at < end; at += 2) {
        if (!tl_add_change(download, (uint16_t)number_at(ring, at, 2), offset_of(ring, at))) {
            break;
        }
    }
}

static void read_days(const day_ring *ring) {
    tl_time previous = TL_ABSENT;
    for (size_t i = 0; i < ring->records.count; i++) {
        const size_t position = ring->records.items[i];
        const tl_time date = date_at(ring, position);
        if (date == TL_ABSENT) {
            note_damage(ring, position + DATE, "a day record's date is not a midnight");
            continue;
        }
        if (date <= previous) {
            tl_add_note(ring->download, TL_NOTE_OVERLAP, offset_of(ring, position),
                        "days overlap: a record of %s follows one of %s", tl_date_label(date).text,
                        tl_date_label(previous).text);
        }
        previous = date;
        read_day(ring, position, date);
    }
}

static bool is_unused(const day_ring *ring) {
    return ring->oldest == 0 && ring->newest == 0 && is_present(ring, 0, HEADER_SIZE) &&
           tl_bytes_all((tl_bytes){ring->bytes, HEADER_SIZE}, 0);
}

void tl_card_parse_days(tl_download *download, const tl_block *block, size_t declared_size) {
    if (block->data.size < POINTERS_SIZE + HEADER_SIZE) {
        if (!block->cut) {
            tl_add_note(download, TL_NOTE_DAMAGE, block->offset, "the activity block is too short");
        }
        return;
    }
    day_ring ring = {
        .download = download,
        .generation = block->generation,
        .bytes = block->data.at + POINTERS_SIZE,
        .size = declared_size - POINTERS_SIZE,
        .present = block->data.size - POINTERS_SIZE,
        .oldest = tl_big_endian(block->data.at, 2),
        .newest = tl_big_endian(block->data.at + 2, 2),
    };
    if (ring.oldest >= ring.size || ring.newest >= ring.size) {
        tl_add_note(download, TL_NOTE_DAMAGE, tl_download_offset(download, block->data.at),
                    "the pointers to the oldest and newest days lie outside the activity block");
    } else if (!is_unused(&ring)) {
        find_records(&ring);
        read_days(&ring);
    }
    TL_ARRAY_FREE(&ring.records);
}
