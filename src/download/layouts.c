#include "download/layouts.h"

/* Sizes in the first generation, and in versions 1 and 2 of the second. */
#define VARYING(label, kind, purpose, first, second_v1, second_v2)                                 \
    {                                                                                              \
        .name = (label), .type = TL_FIELD_##kind, .use = TL_USE_##purpose, .sizes = {              \
            first,                                                                                 \
            second_v1,                                                                             \
            second_v2                                                                              \
        }                                                                                          \
    }
#define FIELD(label, kind, size, use) VARYING(label, kind, use, size, size, size)
#define CODE(label, list, use)                                                                     \
    {                                                                                              \
        label, TL_FIELD_CODE, TL_USE_##use, TL_CODES_##list, {                                     \
            1, 1, 1                                                                                \
        }                                                                                          \
    }
#define LAST                                                                                       \
    { .name = NULL }

#define NUMBER(label, size, use) FIELD(label, NUMBER, size, use)
#define ASCII(label, size, use) FIELD(label, ASCII, size, use)
#define HEX(label, size) FIELD(label, HEX, size, NONE)
#define TIME(label, use) FIELD(label, TIME, 4, use)
#define ODOMETER(label, use) FIELD(label, ODOMETER, 3, use)
#define NAME(label, use) FIELD(label, TEXT, 36, use)
#define CARD(label, use) VARYING(label, CARD, use, 18, 19, 19)

#define REGISTRATION CODE("nation", NATION, NATION), FIELD("plate", TEXT, 14, PLATE)
#define POSITION_FIX FIELD("position", POSITION, 11, NONE)
#define CREW CARD("driver", CARD), CARD("co_driver", CO_DRIVER_CARD)
#define CLOCK_CHANGE TIME("old_time", OLD_TIME), TIME("new_time", NEW_TIME)
#define OCCURRENCE                                                                                 \
    CODE("type", EVENT, TYPE), CODE("purpose", EVENT_PURPOSE, NONE), TIME("start", START),         \
        TIME("end", END)
#define DAY_PLACE                                                                                  \
    TIME("time", START), CODE("type", PLACE, TYPE), CODE("country", NATION, NATION),               \
        NUMBER("region", 1, NONE), ODOMETER("odometer_km", START_KM)
#define CARD_IDENTIFICATION                                                                        \
    CODE("nation", NATION, NATION), ASCII("card_number", 16, NUMBER), NAME("authority", NONE),     \
        TIME("issued", NONE), TIME("valid_from", NONE), TIME("expires", DUE)
/* A crossing has no time but that of its position. */
#define BORDER_CROSSING                                                                            \
    CODE("left", NATION, NONE), CODE("entered", NATION, NATION),                                   \
        FIELD("position", POSITION, 11, START), FIELD("authenticated", FLAG, 1, NONE),             \
        ODOMETER("odometer_km", START_KM)

static const tl_field card_chip[] = {
    HEX("clock_stop", 1),
    HEX("serial_number", 8),
    ASCII("approval_number", 8, NONE),
    NUMBER("personaliser", 1, NONE),
    HEX("embedder", 5),
    HEX("circuit", 2),
    LAST,
};

static const tl_field card_circuit[] = {HEX("serial_number", 4), HEX("manufacturing_reference", 4),
                                        LAST};

static const tl_field card_application[] = {
    CODE("card_type", EQUIPMENT, TYPE),
    FIELD("structure_version", HEX, 2, VERSION),
    NUMBER("events_per_type", 1, NONE),
    NUMBER("faults_per_type", 1, NONE),
    NUMBER("activity_bytes", 2, NONE),
    NUMBER("vehicle_records", 2, NONE),
    VARYING("place_records", NUMBER, NONE, 1, 2, 2),
    VARYING("position_records", NUMBER, NONE, 0, 2, 2),
    VARYING("condition_records", NUMBER, NONE, 0, 2, 2),
    VARYING("unit_records", NUMBER, NONE, 0, 2, 2),
    LAST,
};

static const tl_field card_application_v2[] = {
    NUMBER("length", 2, NONE),
    NUMBER("border_records", 2, NONE),
    NUMBER("loading_records", 2, NONE),
    NUMBER("load_type_records", 2, NONE),
    NUMBER("configuration_bytes", 2, NONE),
    LAST,
};

static const tl_field card_holder[] = {
    CARD_IDENTIFICATION,
    NAME("surname", NAME),
    NAME("first_names", FIRST_NAMES),
    FIELD("birth_date", BIRTH_DATE, 4, NONE),
    ASCII("language", 2, NONE),
    LAST,
};

static const tl_field card_owner[] = {CARD_IDENTIFICATION, NAME("name", NAME),
                                      NAME("address", NONE), LAST};

static const tl_field card_last_download[] = {TIME("time", START), LAST};

static const tl_field card_licence[] = {NAME("authority", NONE), CODE("nation", NATION, NONE),
                                        ASCII("number", 16, NONE), LAST};

static const tl_field card_event[] = {
    CODE("type", EVENT, TYPE), TIME("start", START), TIME("end", END), REGISTRATION, LAST,
};

static const tl_field card_vehicle[] = {
    ODOMETER("start_km", START_KM),
    ODOMETER("end_km", END_KM),
    TIME("start", START),
    TIME("end", END),
    REGISTRATION,
    HEX("counter", 2),
    VARYING("vin", ASCII, NUMBER, 0, 17, 17),
    LAST,
};

static const tl_field card_place[] = {DAY_PLACE, VARYING("position", POSITION, NONE, 0, 11, 11),
                                      LAST};

static const tl_field card_session[] = {TIME("start", START), REGISTRATION, LAST};

static const tl_field card_control[] = {
    HEX("type", 1), TIME("time", START),           FIELD("control_card", CARD, 18, NONE),
    REGISTRATION,   TIME("downloaded_from", NONE), TIME("downloaded_to", NONE),
    LAST,
};

static const tl_field card_unit_used[] = {
    TIME("time", START),
    NUMBER("manufacturer", 1, NONE),
    NUMBER("device", 1, NONE),
    ASCII("software_version", 4, NONE),
    LAST,
};

static const tl_field card_position[] = {TIME("time", START), POSITION_FIX,
                                         ODOMETER("odometer_km", START_KM), LAST};

static const tl_field card_place_authentication[] = {TIME("time", START),
                                                     FIELD("authenticated", FLAG, 1, NONE), LAST};

static const tl_field card_border[] = {BORDER_CROSSING, LAST};

static const tl_field card_loading[] = {
    TIME("time", START),
    CODE("operation", OPERATION, NONE),
    POSITION_FIX,
    FIELD("authenticated", FLAG, 1, NONE),
    ODOMETER("odometer_km", START_KM),
    LAST,
};

static const tl_field card_load_type[] = {TIME("time", START), CODE("load", LOAD, NONE), LAST};

static const tl_field condition[] = {TIME("time", START), CODE("type", CONDITION, TYPE), LAST};

static const tl_field unit_vin[] = {ASCII("vin", 17, NUMBER), LAST};

static const tl_field unit_plate[] = {FIELD("plate", TEXT, 14, PLATE), LAST};

static const tl_field unit_registration[] = {REGISTRATION, LAST};

static const tl_field unit_period[] = {TIME("start", START), TIME("end", END), LAST};

static const tl_field unit_slots[] = {HEX("card_types", 1), LAST};

static const tl_field unit_last_download[] = {TIME("time", START), CARD("card", NONE),
                                              NAME("name", NONE), LAST};

static const tl_field unit_lock[] = {
    TIME("start", START),  TIME("end", END),   NAME("name", NONE),
    NAME("address", NONE), CARD("card", NONE), LAST,
};

static const tl_field unit_control[] = {
    HEX("type", 1),
    TIME("time", START),
    CARD("control_card", NONE),
    TIME("downloaded_from", NONE),
    TIME("downloaded_to", NONE),
    LAST,
};

static const tl_field unit_insertion[] = {
    NAME("surname", NAME),
    NAME("first_names", FIRST_NAMES),
    CARD("card", CARD),
    TIME("card_expires", DUE),
    TIME("start", START),
    ODOMETER("start_km", START_KM),
    CODE("slot", SLOT, SLOT),
    TIME("end", END),
    ODOMETER("end_km", END_KM),
    CODE("previous_nation", NATION, NONE),
    FIELD("previous_plate", TEXT, 14, NONE),
    TIME("previous_end", NONE),
    VARYING("previous_generation", NUMBER, NONE, 0, 1, 1),
    FIELD("manual_entries", FLAG, 1, NONE),
    LAST,
};

static const tl_field unit_place[] = {
    CARD("card", CARD),
    DAY_PLACE,
    VARYING("position", POSITION, NONE, 0, 11, 11),
    VARYING("authenticated", FLAG, NONE, 0, 0, 1),
    LAST,
};

static const tl_field unit_position[] = {
    TIME("time", START),
    CREW,
    POSITION_FIX,
    VARYING("authenticated", FLAG, NONE, 0, 0, 1),
    ODOMETER("odometer_km", START_KM),
    LAST,
};

static const tl_field unit_border[] = {CREW, BORDER_CROSSING, LAST};

static const tl_field unit_loading[] = {
    TIME("time", START),
    CODE("operation", OPERATION, NONE),
    CREW,
    POSITION_FIX,
    FIELD("authenticated", FLAG, 1, NONE),
    ODOMETER("odometer_km", START_KM),
    LAST,
};

static const tl_field unit_fault[] = {
    OCCURRENCE,
    CREW,
    CARD("driver_at_end", NONE),
    CARD("co_driver_at_end", NONE),
    VARYING("manufacturer_data", HEX, NONE, 0, 4, 4),
    LAST,
};

static const tl_field unit_event[] = {
    OCCURRENCE,
    CREW,
    CARD("driver_at_end", NONE),
    CARD("co_driver_at_end", NONE),
    NUMBER("similar_events", 1, NONE),
    VARYING("manufacturer_data", HEX, NONE, 0, 4, 4),
    LAST,
};

static const tl_field unit_overspeed_control[] = {
    TIME("last_control", NONE), TIME("first_overspeed", NONE), NUMBER("overspeeds", 1, NONE), LAST};

static const tl_field unit_overspeed[] = {
    OCCURRENCE,           NUMBER("top_kmh", 1, SPEED),       NUMBER("mean_kmh", 1, NONE),
    CARD("driver", CARD), NUMBER("similar_events", 1, NONE), LAST,
};

static const tl_field unit_time_adjustment[] = {
    CLOCK_CHANGE, NAME("workshop", NONE), NAME("address", NONE), CARD("card", NONE), LAST,
};

static const tl_field unit_satellite_adjustment[] = {CLOCK_CHANGE, LAST};

static const tl_field unit_identification[] = {
    NAME("manufacturer", NAME),
    NAME("address", NONE),
    ASCII("part_number", 16, NONE),
    HEX("serial_number", 8),
    ASCII("software_version", 4, NONE),
    TIME("software_installed", NONE),
    TIME("manufactured", NONE),
    VARYING("approval_number", ASCII, NONE, 8, 16, 16),
    VARYING("unit_generation", NUMBER, NONE, 0, 1, 1),
    VARYING("ability", HEX, NONE, 0, 1, 1),
    VARYING("map_version", ASCII, NONE, 0, 0, 12),
    LAST,
};

static const tl_field unit_first_sensor[] = {
    HEX("serial_number", 8), ASCII("approval_number", 8, NONE), TIME("paired", NONE), LAST};

static const tl_field unit_sensor[] = {HEX("serial_number", 8), ASCII("approval_number", 16, NONE),
                                       TIME("paired", NONE), LAST};

static const tl_field unit_calibration[] = {
    CODE("purpose", CALIBRATION, TYPE),
    NAME("workshop", NONE),
    NAME("address", NONE),
    FIELD("card", CARD, 18, NONE),
    TIME("card_expires", NONE),
    ASCII("vin", 17, NONE),
    REGISTRATION,
    NUMBER("w_pulses_per_km", 2, NONE),
    NUMBER("k_pulses_per_km", 2, NONE),
    NUMBER("tyre_eighths_of_mm", 2, NONE),
    ASCII("tyre_size", 15, NONE),
    NUMBER("speed_limit_kmh", 1, NONE),
    ODOMETER("old_km", NONE),
    ODOMETER("new_km", NONE),
    CLOCK_CHANGE,
    TIME("next_due", DUE),
    VARYING("sensor_serial_number", HEX, NONE, 0, 0, 8),
    VARYING("receiver_serial_number", HEX, NONE, 0, 0, 8),
    VARYING("remote_serial_number", HEX, NONE, 0, 0, 8),
    VARYING("seals", HEX, NONE, 0, 55, 55),
    {"load", TL_FIELD_CODE, TL_USE_NONE, TL_CODES_LOAD, {0, 0, 1}},
    {"country", TL_FIELD_CODE, TL_USE_NONE, TL_CODES_NATION, {0, 0, 1}},
    VARYING("country_time", TIME, NONE, 0, 0, 4),
    LAST,
};

static const tl_field unit_card_seen[] = {
    CARD("card", NONE),
    HEX("serial_number", 8),
    HEX("structure_version", 2),
    ASCII("card_number", 16, NONE),
    LAST,
};

static const tl_field unit_consent[] = {CARD("card", NONE), FIELD("consents", FLAG, 1, NONE), LAST};

static const tl_field unit_power_cut[] = {
    OCCURRENCE,
    CARD("driver", CARD),
    CARD("driver_at_end", NONE),
    CARD("co_driver", CO_DRIVER_CARD),
    CARD("co_driver_at_end", NONE),
    NUMBER("similar_events", 1, NONE),
    LAST,
};

static const tl_field unit_speeds[] = {TIME("start", START), FIELD("kmh", SPEEDS, 60, SPEED), LAST};

static const tl_entry_layout layouts[TL_ENTRY_KIND_COUNT] = {
    [TL_CARD_CHIP] = {"chip", card_chip},
    [TL_CARD_CIRCUIT] = {"circuit", card_circuit},
    [TL_CARD_APPLICATION] = {"application", card_application},
    [TL_CARD_APPLICATION_V2] = {"application_v2", card_application_v2},
    [TL_CARD_HOLDER] = {"holder", card_holder},
    [TL_CARD_OWNER] = {"owner", card_owner},
    [TL_CARD_LAST_DOWNLOAD] = {"previous_download", card_last_download},
    [TL_CARD_LICENCE] = {"licence", card_licence},
    [TL_CARD_EVENT] = {"events", card_event},
    [TL_CARD_FAULT] = {"faults", card_event},
    [TL_CARD_VEHICLE] = {"vehicles", card_vehicle},
    [TL_CARD_PLACE] = {"places", card_place},
    [TL_CARD_SESSION] = {"session", card_session},
    [TL_CARD_CONTROL] = {"controls", card_control},
    [TL_CARD_UNIT_USED] = {"units_used", card_unit_used},
    [TL_CARD_POSITION] = {"positions", card_position},
    [TL_CARD_PLACE_AUTHENTICATION] = {"place_authentications", card_place_authentication},
    [TL_CARD_POSITION_AUTHENTICATION] = {"position_authentications", card_place_authentication},
    [TL_CARD_BORDER] = {"border_crossings", card_border},
    [TL_CARD_LOADING] = {"loadings", card_loading},
    [TL_CARD_LOAD_TYPE] = {"load_types", card_load_type},
    [TL_ENTRY_CONDITION] = {"conditions", condition},
    [TL_UNIT_VIN] = {"vin", unit_vin},
    [TL_UNIT_PLATE] = {"registration", unit_plate},
    [TL_UNIT_REGISTRATION] = {"registration", unit_registration},
    [TL_UNIT_CLOCK] = {"clock", card_last_download},
    [TL_UNIT_PERIOD] = {"downloadable_period", unit_period},
    [TL_UNIT_SLOTS] = {"slots", unit_slots},
    [TL_UNIT_LAST_DOWNLOAD] = {"previous_download", unit_last_download},
    [TL_UNIT_LOCK] = {"company_locks", unit_lock},
    [TL_UNIT_CONTROL] = {"controls", unit_control},
    [TL_UNIT_INSERTION] = {"card_insertions", unit_insertion},
    [TL_UNIT_PLACE] = {"places", unit_place},
    [TL_UNIT_POSITION] = {"positions", unit_position},
    [TL_UNIT_BORDER] = {"border_crossings", unit_border},
    [TL_UNIT_LOADING] = {"loadings", unit_loading},
    [TL_UNIT_FAULT] = {"faults", unit_fault},
    [TL_UNIT_EVENT] = {"events", unit_event},
    [TL_UNIT_OVERSPEED_CONTROL] = {"overspeed_control", unit_overspeed_control},
    [TL_UNIT_OVERSPEED] = {"overspeeds", unit_overspeed},
    [TL_UNIT_TIME_ADJUSTMENT] = {"time_adjustments", unit_time_adjustment},
    [TL_UNIT_SATELLITE_ADJUSTMENT] = {"satellite_time_adjustments", unit_satellite_adjustment},
    [TL_UNIT_IDENTIFICATION] = {"identification", unit_identification},
    [TL_UNIT_FIRST_SENSOR] = {"sensors", unit_first_sensor},
    [TL_UNIT_SENSOR] = {"sensors", unit_sensor},
    [TL_UNIT_RECEIVER] = {"satellite_receivers", unit_sensor},
    [TL_UNIT_CALIBRATION] = {"calibrations", unit_calibration},
    [TL_UNIT_CARD_SEEN] = {"cards_seen", unit_card_seen},
    [TL_UNIT_CONSENT] = {"its_consents", unit_consent},
    [TL_UNIT_POWER_CUT] = {"power_cuts", unit_power_cut},
    [TL_UNIT_SPEEDS] = {"speeds", unit_speeds},
};

const tl_entry_layout *tl_layout_of(tl_entry_kind kind) {
    return &layouts[kind];
}

size_t tl_layout_size(tl_entry_kind kind, tl_generation generation) {
    size_t size = 0;
    for (const tl_field *field = layouts[kind].fields; field->name != NULL; field++) {
        size += field->sizes[generation];
    }
    return size;
}
