/* How records are grouped in a download: the files of a card, and the transfers of a unit. */
#ifndef TL_DOWNLOAD_FRAMING_H
#define TL_DOWNLOAD_FRAMING_H

#include <stdbool.h>

#include "download/layouts.h"

enum {
    TL_RSA_CERTIFICATE_SIZE = 194,
    TL_RSA_SIZE = 128 /* of a modulus, and so of a signature */
};

enum {
    TL_CARD_HOLDER_SIZE = 14, /* the part of a card's number that renewal leaves alone */
    TL_CARD_DAY_HEADER_SIZE = 12
};

/* The parts of an activity word. */
enum {
    TL_WORD_SECOND_SLOT = 0x8000,
    TL_WORD_STATUS = 0x4000, /* crew; but with the card out, a manual entry */
    TL_WORD_CARD_OUT = 0x2000,
    TL_WORD_ACTIVITY_SHIFT = 11, /* two bits: rest, availability, work, driving */
    TL_WORD_MINUTE = 0x07FF
};

/* The bits of the byte that follows a card file's identifier. */
enum {
    TL_APPENDIX_SIGNATURE = 0x01,
    TL_APPENDIX_SECOND_GENERATION = 0x02,
    TL_APPENDIX_NATIONAL = 0x80
};

enum {
    TL_FILE_APPLICATION = 0x0501,
    TL_FILE_ACTIVITY = 0x0504,
    TL_FILE_IDENTIFICATION = 0x0520,
    TL_FILE_CONDITIONS = 0x0522,
    TL_FILE_CARD_CERTIFICATE = 0xC100,
    TL_FILE_SIGNING_CERTIFICATE = 0xC101,
    TL_FILE_AUTHORITY_CERTIFICATE = 0xC108,
    TL_FILE_LINK_CERTIFICATE = 0xC109
};

enum {
    TL_STRUCTURE_VERSION_1 = 0x0100, /* of a card's second-generation application */
    TL_STRUCTURE_VERSION_2 = 0x0101,
    TL_CARD_FILE_COUNT = 28
};

typedef struct {
    const char *name;
    uint16_t id;
    tl_entry_kind kind;
    uint8_t required; /* a bit for each tl_generation whose driver cards must have it */
    bool is_list;
    uint8_t index_size[2]; /* of the newest record's number, which leads a list; by generation */
} tl_card_file;

extern const tl_card_file tl_card_files[TL_CARD_FILE_COUNT];

/* NULL for an identifier that is not known. */
const tl_card_file *tl_card_file_of(uint32_t id);

static inline bool tl_card_file_is_required(const tl_card_file *file, tl_generation generation) {
    return (file->required >> generation & 1) != 0;
}

/* The files of an application are signed; the chip's own files and certificates are not. */
static inline bool tl_is_application_file(uint32_t id) {
    return id >> 8 == TL_FILE_APPLICATION >> 8;
}

enum {
    TL_TRANSFER_MARK = 0x76,    /* the byte that opens every transfer */
    TL_CARD_THROUGH_UNIT = 0x06 /* after the mark: what follows is a card */
};

/* The low half of the byte after the mark. The high half is 0, 2 or 3, by generation. */
typedef enum {
    TL_TRANSFER_INTERFACE_VERSION,
    TL_TRANSFER_OVERVIEW,
    TL_TRANSFER_DAY,
    TL_TRANSFER_EVENTS,
    TL_TRANSFER_SPEEDS,
    TL_TRANSFER_TECHNICAL,
    TL_TRANSFER_UNKNOWN
} tl_transfer;

/* A transfer is a series of arrays of records, which ends with that of its signature. */
enum {
    TL_ARRAY_OF_CHANGES = 0x01,
    TL_ARRAY_OF_SLOTS = 0x02,
    TL_ARRAY_OF_CLOCK = 0x03,
    TL_ARRAY_OF_AUTHORITY_CERTIFICATE = 0x04,
    TL_ARRAY_OF_ODOMETER = 0x05,
    TL_ARRAY_OF_DATE = 0x06,
    TL_ARRAY_OF_FIRST_SENSOR = 0x07,
    TL_ARRAY_OF_SIGNATURE = 0x08,
    TL_ARRAY_OF_CONDITIONS = 0x09,
    TL_ARRAY_OF_VIN = 0x0A,
    TL_ARRAY_OF_PLATE = 0x0B,
    TL_ARRAY_OF_CALIBRATIONS = 0x0C,
    TL_ARRAY_OF_INSERTIONS = 0x0D,
    TL_ARRAY_OF_CARDS_SEEN = 0x0E,
    TL_ARRAY_OF_UNIT_CERTIFICATE = 0x0F,
    TL_ARRAY_OF_LOCKS = 0x10,
    TL_ARRAY_OF_CONTROLS = 0x11,
    TL_ARRAY_OF_SPEEDS = 0x12,
    TL_ARRAY_OF_PERIOD = 0x13,
    TL_ARRAY_OF_LAST_DOWNLOAD = 0x14,
    TL_ARRAY_OF_EVENTS = 0x15,
    TL_ARRAY_OF_POSITIONS = 0x16,
    TL_ARRAY_OF_CONSENTS = 0x17,
    TL_ARRAY_OF_FAULTS = 0x18,
    TL_ARRAY_OF_IDENTIFICATION = 0x19,
    TL_ARRAY_OF_OVERSPEED_CONTROL = 0x1A,
    TL_ARRAY_OF_OVERSPEEDS = 0x1B,
    TL_ARRAY_OF_PLACES = 0x1C,
    TL_ARRAY_OF_SATELLITE_ADJUSTMENTS = 0x1D,
    TL_ARRAY_OF_TIME_ADJUSTMENTS = 0x1E,
    TL_ARRAY_OF_POWER_CUTS = 0x1F,
    TL_ARRAY_OF_SENSORS = 0x20,
    TL_ARRAY_OF_RECEIVERS = 0x21,
    TL_ARRAY_OF_BORDERS = 0x22,
    TL_ARRAY_OF_LOADINGS = 0x23,
    TL_ARRAY_OF_REGISTRATION = 0x24,
    TL_ARRAY_TYPE_COUNT,
    TL_MOST_ARRAYS = 11 /* in one transfer of the regulation */
};

/* TL_ENTRY_NONE unless the array holds entries. */
tl_entry_kind tl_array_entry_kind(uint8_t type);

/* In the first generation an array does not state its type and size. */
typedef struct {
    uint8_t type;
    uint8_t count_size; /* 0 for a single record */
    uint8_t size;       /* 0 to take it from the layout */
} tl_fixed_array;

extern const tl_fixed_array tl_first_generation_arrays[TL_TRANSFER_UNKNOWN][TL_MOST_ARRAYS];

#endif
