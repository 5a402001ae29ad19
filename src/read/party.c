#include "read/party.h"

#include "read/bounds.h"

/* A party's cells, understood. */
typedef struct {
    const char *names[TL_COLUMN_ROLES]; /* the fleet's copies */
    int values[TL_COLUMN_ROLES];        /* -1 for an activity that is missing */
} statement;

static const char *code_page_for(const tl_parties *parties, const tl_layout *layout, tl_cell cell) {
    if (parties->reading->vocabulary.code_page != NULL) {
        return parties->reading->vocabulary.code_page;
    }
    if (layout->pages == TL_PAGE_CENTRAL) {
        return TL_CENTRAL_PAGE;
    }
    return layout->pages == TL_PAGE_WESTERN || tl_cell_suits_either_page(cell) ? TL_WESTERN_PAGE
                                                                               : NULL;
}

/* "NA" and "Nan" may be a person's, so this is narrower than tl_cell_is_missing. */
static bool names_nobody(tl_cell cell) {
    return tl_cell_is_missing(cell) && tl_word_position("na none", cell) < 0 &&
           !(cell.length == 3 && memcmp(cell.text, "Nan", 3) == 0);
}

/* Our own CSV has an apostrophe before what a spreadsheet would take for a formula. */
static const char *unguarded(const char *name) {
    const char lead = name[strspn(name, "'")];
    return name + (name[0] == '\'' && lead != '\0' && strchr("=+-@\t\r", lead) != NULL);
}

/* "1.23457E+15", which many card numbers may have become. */
static bool is_rounded_number(tl_cell cell) {
    tl_decimal number;
    return cell.length > 6 && tl_scan_decimal(cell, &number) == cell.length &&
           (cell.text[1] == '.' || cell.text[1] == ',') && cell.text[cell.length - 3] == '+';
}

static tl_row_result read_name(tl_parties *parties, const tl_layout *layout, tl_cell cell,
                               const char **name, tl_error *why) {
    *name = "";
    if (names_nobody(cell)) {
        return TL_ROW_READ;
    }
    if (is_rounded_number(cell)) {
        return tl_refuse(TL_ROW_BAD, why,
                         "has lost its last digits, as in a spreadsheet; export the log again");
    }
    const bool utf8 = g_utf8_validate_len(cell.text, cell.length, NULL);
    const char *page = utf8 ? NULL : code_page_for(parties, layout, cell);
    tl_text decoded = {0};
    if (!tl_cell_decode(cell, page, &decoded)) {
        return tl_refuse(TL_ROW_REFUSED, why,
                         "is not UTF-8, and its code page cannot be told; name it with --encoding, "
                         "such as " TL_WESTERN_PAGE " or " TL_CENTRAL_PAGE);
    }
    parties->code_page = utf8 ? parties->code_page : page;
    *name = decoded.failed
                ? NULL
                : tl_names_add(&parties->fleet->names, unguarded(tl_text_string(&decoded)));
    tl_text_free(&decoded);
    return tl_read_if_memory(*name != NULL, why);
}

static tl_row_result read_activity(tl_parties *parties, tl_cell cell, int *value, tl_error *why) {
    tl_activity activity = TL_UNKNOWN;
    const tl_word_kind kind = cell.length == 0
                                  ? TL_WORD_UNKNOWN
                                  : tl_activity_of(&parties->reading->vocabulary, cell, &activity);
    parties->saw_code = parties->saw_code || kind == TL_WORD_CODE;
    *value = kind == TL_WORD_UNKNOWN ? -1 : (int)activity;
    if (kind == TL_WORD_UNKNOWN && !tl_cell_is_missing(cell)) {
        return tl_refuse(
            TL_ROW_BAD, why,
            "is not a known activity; write driving, work, availability or rest, or say "
            "what it means under [words] in the settings file");
    }
    return TL_ROW_READ;
}

static tl_row_result read_value(tl_column_role role, tl_cell cell, int *value, tl_error *why) {
    *value = tl_value_of(role, cell);
    if (*value >= 0) {
        return TL_ROW_READ;
    }
    const char *allowed = role == TL_COLUMN_SLOT        ? "1 nor 2"
                          : role == TL_COLUMN_CONDITION ? "ferry nor out"
                                                        : "0 nor 1";
    return tl_refuse(
        TL_ROW_BAD, why,
        "is neither %s; correct it, or set the column to ignore under [columns] in the "
        "settings file",
        allowed);
}

static tl_row_result read_cell(tl_parties *parties, const tl_layout *layout, tl_column_role role,
                               tl_cell cell, statement *said, tl_error *why) {
    switch (role) {
    case TL_COLUMN_DRIVER:
    case TL_COLUMN_DRIVER2:
    case TL_COLUMN_VEHICLE:
        return read_name(parties, layout, cell, &said->names[role], why);
    case TL_COLUMN_ACTIVITY:
    case TL_COLUMN_ACTIVITY2:
        return read_activity(parties, cell, &said->values[role], why);
    default:
        return read_value(role, cell, &said->values[role], why);
    }
}

/* Where --vehicle picks one of a log's vehicles, --driver names the driver of that one only. */
static bool name_the_nameless(tl_parties *parties, const tl_layout *layout, statement *said) {
    const tl_reading *reading = parties->reading;
    const char **vehicle = &said->names[TL_COLUMN_VEHICLE];
    const char **driver = &said->names[TL_COLUMN_DRIVER];
    if (!tl_layout_has(layout, TL_COLUMN_VEHICLE) && reading->vehicle != NULL) {
        parties->used_vehicle_option = true;
        *vehicle = tl_names_add(&parties->fleet->names, reading->vehicle);
    }
    if (*vehicle == NULL || tl_layout_has(layout, TL_COLUMN_DRIVER)) {
        return *vehicle != NULL;
    }
    if (reading->driver != NULL) {
        const bool picked = reading->vehicle == NULL || strcmp(reading->vehicle, *vehicle) == 0;
        parties->used_driver_option = true;
        parties->used_vehicle_option = reading->vehicle != NULL;
        *driver = picked ? reading->driver : "";
    } else if ((*vehicle)[0] != '\0') {
        parties->used_vehicle_as_driver = true;
        *driver = *vehicle;
    } else {
        parties->used_stand_in = true;
        *driver = parties->stand_in;
    }
    return true;
}

static tl_lane *lane_for(tl_parties *parties, const char *driver, const char *vehicle) {
    tl_track *track = tl_fleet_track(parties->fleet, driver, vehicle);
    if (track == NULL || !TL_RESERVE(&parties->lanes, 1)) {
        return NULL;
    }
    if (parties->lane_of_track == NULL) {
        parties->lane_of_track = g_hash_table_new(NULL, NULL);
    }
    tl_lane *lane = g_hash_table_lookup(parties->lane_of_track, track);
    if (lane == NULL && (lane = malloc(sizeof *lane)) != NULL) {
        *lane = (tl_lane){.track = track, .max_gap = parties->reading->max_gap};
        parties->lanes.items[parties->lanes.count++] = lane;
        g_hash_table_insert(parties->lane_of_track, track, lane);
    }
    return lane;
}

static bool find_gauge(tl_parties *parties, const char *vehicle, tl_gauge **gauge) {
    if (vehicle[0] == '\0') {
        return true;
    }
    const size_t number = tl_names_number(&parties->vehicles, vehicle);
    if (number == TL_NO_NAME || !parties->reading->wants.vehicles) {
        return number != TL_NO_NAME;
    }
    if (number == parties->gauges.count) {
        tl_gauge *fresh = calloc(1, sizeof *fresh);
        if (fresh == NULL || !TL_PUSH(&parties->gauges, fresh)) {
            free(fresh);
            return false;
        }
        fresh->leaps = parties->reading->leaps;
        fresh->vehicle = tl_fleet_vehicle(parties->fleet, vehicle);
    }
    *gauge = parties->gauges.items[number];
    return (*gauge)->vehicle != NULL;
}

/* Requirement 47: movement is driving in the driver's slot, and availability in the co-driver's. */
static tl_row_seat seat_of(tl_lane *lane, tl_state state, int activity) {
    const tl_activity by_motion[] = {TL_UNKNOWN, TL_STOPPED,
                                     state.slot == 2 ? TL_AVAILABILITY : TL_DRIVING};
    tl_row_seat seat = {.lane = lane, .stated = activity >= 0};
    for (tl_motion motion = 0; motion < TL_COUNT(seat.samples); motion++) {
        state.activity = seat.stated ? (tl_activity)activity : by_motion[motion];
        seat.samples[motion] =
            (tl_sample){state, seat.stated ? TL_BASIS_SAMPLE : TL_BASIS_SPEED, motion};
    }
    return seat;
}

static bool seat_party(tl_parties *parties, const tl_layout *layout, const statement *said,
                       tl_party *party) {
    const char *driver = said->names[TL_COLUMN_DRIVER];
    const char *co_driver = said->names[TL_COLUMN_DRIVER2];
    const bool has_second = co_driver[0] != '\0' && strcmp(co_driver, driver) != 0;
    const int slot = said->values[TL_COLUMN_SLOT];
    tl_state state = {
        .vehicle = said->names[TL_COLUMN_VEHICLE],
        .condition = (tl_condition)said->values[TL_COLUMN_CONDITION],
        .slot = (uint8_t)(slot == 0 && has_second ? 1 : slot),
        .crew = tl_layout_has(layout, TL_COLUMN_CREW) ? said->values[TL_COLUMN_CREW] == 1
                                                      : has_second && driver[0] != '\0',
        .manual = said->values[TL_COLUMN_MANUAL] == 1,
    };
    party->driver =
        seat_of(lane_for(parties, driver, state.vehicle), state, said->values[TL_COLUMN_ACTIVITY]);
    const int second_activity = said->values[TL_COLUMN_ACTIVITY2];
    if (has_second && second_activity >= 0) {
        state.slot = state.slot == 2 ? 1 : 2;
        party->co_driver = seat_of(lane_for(parties, co_driver, ""), state, second_activity);
    }
    parties->saw_empty_activity |=
        tl_layout_has(layout, TL_COLUMN_ACTIVITY) && !party->driver.stated;
    parties->saw_nameless_co_driver |=
        !tl_layout_has(layout, TL_COLUMN_DRIVER2) && second_activity > TL_UNKNOWN;
    return party->driver.lane != NULL &&
           (!party->co_driver.stated || party->co_driver.lane != NULL) &&
           find_gauge(parties, state.vehicle, &party->gauge);
}

static tl_row_result check_limits(const tl_parties *parties, const tl_layout *layout,
                                  tl_column_role *culprit, tl_error *why) {
    const bool vehicles = parties->vehicles.strings.count > TL_MAX_DRIVERS;
    const bool drivers = parties->lanes.count > TL_MAX_DRIVERS;
    *culprit =
        vehicles || !tl_layout_has(layout, TL_COLUMN_DRIVER) ? TL_COLUMN_VEHICLE : TL_COLUMN_DRIVER;
    if (drivers || vehicles) {
        return tl_refuse(TL_ROW_REFUSED, why,
                         "is past the limit of %d %ss in one file; check --%s, or split the file",
                         TL_MAX_DRIVERS, tl_column_role_name(*culprit),
                         tl_column_option_name(*culprit));
    }
    if (parties->all.count > TL_MAX_PARTIES) {
        return tl_refuse(TL_ROW_REFUSED, why,
                         "is past the limit of %d combinations of driver, vehicle and activity in "
                         "one file; split the file",
                         TL_MAX_PARTIES);
    }
    return TL_ROW_READ;
}

static tl_row_result add_party(tl_parties *parties, const tl_layout *layout, const tl_cell *cells,
                               tl_column_role *culprit, tl_error *why) {
    statement said = {.names = {NULL}};
    for (*culprit = TL_COLUMN_DRIVER; *culprit < TL_COLUMN_ROLES; ++*culprit) {
        const tl_row_result result =
            read_cell(parties, layout, *culprit, cells[*culprit], &said, why);
        if (result != TL_ROW_READ) {
            return result;
        }
    }
    *culprit = TL_COLUMN_DRIVER;
    tl_party *party = calloc(1, sizeof *party);
    if (party == NULL || !TL_PUSH(&parties->all, party)) {
        free(party);
        return tl_no_memory_for_row(why);
    }
    if (!name_the_nameless(parties, layout, &said) || !seat_party(parties, layout, &said, party) ||
        tl_names_number(&parties->keys, tl_text_string(&parties->key)) == TL_NO_NAME) {
        return tl_no_memory_for_row(why);
    }
    return check_limits(parties, layout, culprit, why);
}

tl_row_result tl_parties_find(tl_parties *parties, const tl_layout *layout, const tl_cell *cells,
                              const tl_party **party, tl_column_role *culprit, tl_error *why) {
    tl_text_clear(&parties->key);
    for (tl_column_role role = TL_COLUMN_DRIVER; role < TL_COLUMN_ROLES; role++) {
        const tl_cell cell = cells[role];
        if (!tl_layout_has(layout, role)) {
            continue;
        }
        *culprit = role;
        if (cell.length > TL_MAX_NAME_BYTES) {
            return tl_refuse(TL_ROW_BAD, why, "is longer than the limit of %d bytes; shorten it",
                             TL_MAX_NAME_BYTES);
        }
        if (memchr(cell.text, '\0', cell.length) != NULL) {
            return tl_refuse(TL_ROW_BAD, why, "holds a NUL byte; export the log again");
        }
        const char label[] = {(char)role, (char)(1 + cell.length / 64),
                              (char)(1 + cell.length % 64)};
        tl_text_append(&parties->key, label, sizeof label);
        tl_text_append(&parties->key, cell.text, cell.length);
    }
    if (parties->key.failed) {
        return tl_no_memory_for_row(why);
    }
    size_t number = tl_names_find(&parties->keys, tl_text_string(&parties->key));
    if (number == TL_NO_NAME) {
        const tl_row_result result = add_party(parties, layout, cells, culprit, why);
        if (result != TL_ROW_READ) {
            return result;
        }
        number = parties->all.count - 1;
    }
    *party = parties->all.items[number];
    return TL_ROW_READ;
}

static bool mark_invalid_signature(tl_fleet *fleet, const tl_lane *lane) {
    return lane->invalid_to == 0 ||
           tl_fleet_add_mark(fleet, (tl_mark){.kind = TL_MARK_INVALID_SIGNATURE,
                                              .driver = lane->track->driver,
                                              .vehicle = lane->track->vehicle,
                                              .start = lane->invalid_from,
                                              .end = lane->invalid_to,
                                              .text = ""});
}

bool tl_parties_finish(tl_parties *parties) {
    bool done = true;
    for (size_t i = 0; done && i < parties->lanes.count; i++) {
        tl_lane *lane = parties->lanes.items[i];
        done = tl_lane_finish(lane) && mark_invalid_signature(parties->fleet, lane);
    }
    for (size_t i = 0; done && i < parties->gauges.count; i++) {
        done = tl_gauge_finish(parties->gauges.items[i]);
    }
    return done;
}

void tl_parties_free(tl_parties *parties) {
    for (size_t i = 0; i < parties->all.count; i++) {
        free(parties->all.items[i]);
    }
    for (size_t i = 0; i < parties->lanes.count; i++) {
        free(parties->lanes.items[i]);
    }
    for (size_t i = 0; i < parties->gauges.count; i++) {
        free(parties->gauges.items[i]);
    }
    free(parties->all.items);
    free(parties->lanes.items);
    free(parties->gauges.items);
    tl_names_free(&parties->keys);
    if (parties->lane_of_track != NULL) {
        g_hash_table_destroy(parties->lane_of_track);
    }
    tl_names_free(&parties->vehicles);
    tl_text_free(&parties->key);
}
