#include "download/framing.h"

#include "base/array.h"

/* Sets of generations. */
enum {
    FIRST = 1 << TL_GENERATION_1,
    V2 = 1 << TL_GENERATION_2_V2,
    SECOND = 1 << TL_GENERATION_2_V1 | V2,
    ALL = FIRST | SECOND
};

const tl_card_file tl_card_files[TL_CARD_FILE_COUNT] = {
    {"chip", 0x0002, TL_CARD_CHIP, 0, false, {0, 0}},
    {"circuit", 0x0005, TL_CARD_CIRCUIT, 0, false, {0, 0}},
    {"card certificate", TL_FILE_CARD_CERTIFICATE, TL_ENTRY_NONE, FIRST, false, {0, 0}},
    {"signing certificate", TL_FILE_SIGNING_CERTIFICATE, TL_ENTRY_NONE, SECOND, false, {0, 0}},
    {"member state certificate", TL_FILE_AUTHORITY_CERTIFICATE, TL_ENTRY_NONE, ALL, false, {0, 0}},
    {"link certificate", TL_FILE_LINK_CERTIFICATE, TL_ENTRY_NONE, 0, false, {0, 0}},
    {"national certificate", 0xC209, TL_ENTRY_NONE, 0, false, {0, 0}},
    {"application", TL_FILE_APPLICATION, TL_CARD_APPLICATION, ALL, false, {0, 0}},
    {"identification", TL_FILE_IDENTIFICATION, TL_CARD_HOLDER, ALL, false, {0, 0}},
    {"previous download", 0x050E, TL_CARD_LAST_DOWNLOAD, 0, false, {0, 0}},
    {"licence", 0x0521, TL_CARD_LICENCE, 0, false, {0, 0}},
    {"events", 0x0502, TL_CARD_EVENT, ALL, true, {0, 0}},
    {"faults", 0x0503, TL_CARD_FAULT, ALL, true, {0, 0}},
    {"activity", TL_FILE_ACTIVITY, TL_ENTRY_NONE, ALL, false, {0, 0}},
    {"vehicles", 0x0505, TL_CARD_VEHICLE, ALL, true, {2, 2}},
    {"places", 0x0506, TL_CARD_PLACE, ALL, true, {1, 2}},
    {"session", 0x0507, TL_CARD_SESSION, 0, false, {0, 0}},
    {"control", 0x0508, TL_CARD_CONTROL, ALL, false, {0, 0}},
    {"conditions", TL_FILE_CONDITIONS, TL_ENTRY_CONDITION, ALL, true, {0, 2}},
    {"units used", 0x0523, TL_CARD_UNIT_USED, SECOND, true, {2, 2}},
    {"positions", 0x0524, TL_CARD_POSITION, SECOND, true, {2, 2}},
    {"application v2", 0x0525, TL_CARD_APPLICATION_V2, V2, false, {0, 0}},
    {"place authentications", 0x0526, TL_CARD_PLACE_AUTHENTICATION, V2, true, {2, 2}},
    {"position authentications", 0x0527, TL_CARD_POSITION_AUTHENTICATION, V2, true, {2, 2}},
    {"border crossings", 0x0528, TL_CARD_BORDER, V2, true, {2, 2}},
    {"loadings", 0x0529, TL_CARD_LOADING, V2, true, {2, 2}},
    {"load types", 0x0530, TL_CARD_LOAD_TYPE, V2, true, {2, 2}},
    {"unit configuration", 0x0540, TL_ENTRY_NONE, 0, false, {0, 0}},
};

const tl_card_file *tl_card_file_of(uint32_t id) {
    for (size_t i = 0; i < TL_CARD_FILE_COUNT; i++) {
        if (tl_card_files[i].id == id) {
            return &tl_card_files[i];
        }
    }
    return NULL;
}

tl_entry_kind tl_array_entry_kind(uint8_t type) {
    static const tl_entry_kind kinds[] = {
        [TL_ARRAY_OF_SLOTS] = TL_UNIT_SLOTS,
        [TL_ARRAY_OF_CLOCK] = TL_UNIT_CLOCK,
        [TL_ARRAY_OF_FIRST_SENSOR] = TL_UNIT_FIRST_SENSOR,
        [TL_ARRAY_OF_CONDITIONS] = TL_ENTRY_CONDITION,
        [TL_ARRAY_OF_VIN] = TL_UNIT_VIN,
        [TL_ARRAY_OF_PLATE] = TL_UNIT_PLATE,
        [TL_ARRAY_OF_CALIBRATIONS] = TL_UNIT_CALIBRATION,
        [TL_ARRAY_OF_INSERTIONS] = TL_UNIT_INSERTION,
        [TL_ARRAY_OF_CARDS_SEEN] = TL_UNIT_CARD_SEEN,
        [TL_ARRAY_OF_LOCKS] = TL_UNIT_LOCK,
        [TL_ARRAY_OF_CONTROLS] = TL_UNIT_CONTROL,
        [TL_ARRAY_OF_SPEEDS] = TL_UNIT_SPEEDS,
        [TL_ARRAY_OF_PERIOD] = TL_UNIT_PERIOD,
        [TL_ARRAY_OF_LAST_DOWNLOAD] = TL_UNIT_LAST_DOWNLOAD,
        [TL_ARRAY_OF_EVENTS] = TL_UNIT_EVENT,
        [TL_ARRAY_OF_POSITIONS] = TL_UNIT_POSITION,
        [TL_ARRAY_OF_CONSENTS] = TL_UNIT_CONSENT,
        [TL_ARRAY_OF_FAULTS] = TL_UNIT_FAULT,
        [TL_ARRAY_OF_IDENTIFICATION] = TL_UNIT_IDENTIFICATION,
        [TL_ARRAY_OF_OVERSPEED_CONTROL] = TL_UNIT_OVERSPEED_CONTROL,
        [TL_ARRAY_OF_OVERSPEEDS] = TL_UNIT_OVERSPEED,
        [TL_ARRAY_OF_PLACES] = TL_UNIT_PLACE,
        [TL_ARRAY_OF_SATELLITE_ADJUSTMENTS] = TL_UNIT_SATELLITE_ADJUSTMENT,
        [TL_ARRAY_OF_TIME_ADJUSTMENTS] = TL_UNIT_TIME_ADJUSTMENT,
        [TL_ARRAY_OF_POWER_CUTS] = TL_UNIT_POWER_CUT,
        [TL_ARRAY_OF_SENSORS] = TL_UNIT_SENSOR,
        [TL_ARRAY_OF_RECEIVERS] = TL_UNIT_RECEIVER,
        [TL_ARRAY_OF_BORDERS] = TL_UNIT_BORDER,
        [TL_ARRAY_OF_LOADINGS] = TL_UNIT_LOADING,
        [TL_ARRAY_OF_REGISTRATION] = TL_UNIT_REGISTRATION,
    };
    return type < TL_COUNT(kinds) ? kinds[type] : TL_ENTRY_NONE;
}

const tl_fixed_array tl_first_generation_arrays[TL_TRANSFER_UNKNOWN][TL_MOST_ARRAYS] = {
    [TL_TRANSFER_OVERVIEW] =
        {
            {TL_ARRAY_OF_AUTHORITY_CERTIFICATE, 0, TL_RSA_CERTIFICATE_SIZE},
            {TL_ARRAY_OF_UNIT_CERTIFICATE, 0, TL_RSA_CERTIFICATE_SIZE},
            {TL_ARRAY_OF_VIN, 0, 0},
            {TL_ARRAY_OF_REGISTRATION, 0, 0},
            {TL_ARRAY_OF_CLOCK, 0, 0},
            {TL_ARRAY_OF_PERIOD, 0, 0},
            {TL_ARRAY_OF_SLOTS, 0, 0},
            {TL_ARRAY_OF_LAST_DOWNLOAD, 0, 0},
            {TL_ARRAY_OF_LOCKS, 1, 0},
            {TL_ARRAY_OF_CONTROLS, 1, 0},
            {TL_ARRAY_OF_SIGNATURE, 0, TL_RSA_SIZE},
        },
    [TL_TRANSFER_DAY] =
        {
            {TL_ARRAY_OF_DATE, 0, 4},
            {TL_ARRAY_OF_ODOMETER, 0, 3},
            {TL_ARRAY_OF_INSERTIONS, 2, 0},
            {TL_ARRAY_OF_CHANGES, 2, 2},
            {TL_ARRAY_OF_PLACES, 1, 0},
            {TL_ARRAY_OF_CONDITIONS, 2, 0},
            {TL_ARRAY_OF_SIGNATURE, 0, TL_RSA_SIZE},
        },
    [TL_TRANSFER_EVENTS] =
        {
            {TL_ARRAY_OF_FAULTS, 1, 0},
            {TL_ARRAY_OF_EVENTS, 1, 0},
            {TL_ARRAY_OF_OVERSPEED_CONTROL, 0, 0},
            {TL_ARRAY_OF_OVERSPEEDS, 1, 0},
            {TL_ARRAY_OF_TIME_ADJUSTMENTS, 1, 0},
            {TL_ARRAY_OF_SIGNATURE, 0, TL_RSA_SIZE},
        },
    [TL_TRANSFER_SPEEDS] =
        {
            {TL_ARRAY_OF_SPEEDS, 2, 0},
            {TL_ARRAY_OF_SIGNATURE, 0, TL_RSA_SIZE},
        },
    [TL_TRANSFER_TECHNICAL] =
        {
            {TL_ARRAY_OF_IDENTIFICATION, 0, 0},
            {TL_ARRAY_OF_FIRST_SENSOR, 0, 0},
            {TL_ARRAY_OF_CALIBRATIONS, 1, 0},
            {TL_ARRAY_OF_SIGNATURE, 0, TL_RSA_SIZE},
        },
};
