/* A download taken apart. It borrows the file's bytes. */
#ifndef TL_DOWNLOAD_FILE_H
#define TL_DOWNLOAD_FILE_H

#include "base/array.h"
#include "base/error.h"
#include "download/entry.h"

/* A file of a card, or one transfer of a unit: what a single signature covers. */
typedef struct {
    const char *name;
    uint16_t id; /* the card's file identifier, or the unit's transfer type */
    tl_generation generation;
    size_t offset;  /* of its header */
    tl_time date;   /* of a unit's day; otherwise TL_ABSENT */
    bool is_signed; /* the regulation gives it a signature, or the file does */
    bool cut;
    bool repeated;        /* an earlier block has its place, so it is not analysed */
    bool national_scheme; /* its signature is outside the European hierarchy */
    tl_bytes data;        /* the bytes that are signed */
    tl_bytes signature;
} tl_block;

/* One activity word: what holds from `minute` until the next word. */
typedef struct {
    size_t offset;
    tl_activity activity;
    uint16_t word; /* as stored */
    uint16_t minute;
    uint8_t slot; /* 1 or 2 */
    bool crew, manual, card_inserted;
} tl_change;

typedef struct {
    tl_time date; /* 00:00 UTC */
    tl_generation generation;
    size_t offset;
    size_t order;                      /* in which the days were recorded */
    size_t first_change, change_count; /* in the download's `changes` */
    int64_t distance_km, odometer_km;  /* or TL_ABSENT; only a unit gives the second */
    bool unfinished;                   /* nothing tells how long its last activity lasted */
} tl_day_record;

typedef enum {
    TL_NOTE_DAMAGE,
    TL_NOTE_INCOMPLETE,
    TL_NOTE_UNKNOWN_BLOCK,
    TL_NOTE_OVERLAP,
    TL_NOTE_CONFLICT,
    TL_NOTE_NO_ACTIVITY,
    TL_NOTE_MARKS_OVERWRITTEN,
    TL_NOTE_KIND_COUNT
} tl_note_kind;

/* Something wrong or odd, and where in the file it is. */
typedef struct {
    tl_note_kind kind;
    size_t offset;
    char text[200];
} tl_note;

/* The certificates that the file brings for one generation. */
typedef struct {
    tl_bytes link, authority, device;
} tl_file_certificates;

typedef struct {
    tl_bytes bytes;
    tl_equipment equipment;   /* a unit, or the type of card */
    tl_generation generation; /* the latest among its blocks */
    TL_ARRAY(tl_block) blocks;
    TL_ARRAY(tl_entry) entries;   /* in the order of the file, without unused slots */
    TL_ARRAY(tl_day_record) days; /* by date; of two for one date, the one that stands is later */
    TL_ARRAY(tl_change) changes;
    TL_ARRAY(tl_note) notes;
    tl_file_certificates certificates[2]; /* of the first and the second generation */
    bool out_of_memory;
} tl_download;

/* Takes any bytes; what cannot be read becomes a note of damage. False when memory runs out. Free
 * `download` whatever the result. */
TL_MUST_CHECK bool tl_download_parse(const uint8_t *bytes, size_t size, tl_download *download);
void tl_download_free(tl_download *download);

/* The first of its kind, or NULL. */
const tl_entry *tl_download_entry(const tl_download *download, tl_entry_kind kind);
const tl_note *tl_download_note(const tl_download *download, tl_note_kind kind);

/* A card's holder or owner, or NULL. */
const tl_entry *tl_download_identification(const tl_download *download);

/* The unit's time when it was downloaded, or TL_ABSENT. */
tl_time tl_download_clock(const tl_download *download);

/* A unit's clock. A card does not say when it was downloaded, so this is the latest time that it
 * knows of: its last activity entry or its previous download. TL_ABSENT if there is none. */
tl_time tl_download_time(const tl_download *download);

/* "damage", "overlap" and so on. */
const char *tl_note_kind_name(tl_note_kind kind);

static inline bool tl_download_is_unit(const tl_download *download) {
    return download->equipment == TL_EQUIPMENT_UNIT;
}

static inline size_t tl_download_offset(const tl_download *download, const uint8_t *at) {
    return (size_t)(at - download->bytes.at);
}

#endif
