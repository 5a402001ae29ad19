#include "base/clock.h"
#include "simulate/packing.h"
#include "simulate/seating.h"

enum {
    SPEED_BLOCKS_KEPT = 1440,
    ODOMETER_WRAPS_AT = 10000000
};

/* The arrays of each second-generation transfer before its signature, as version 2 has them. */
static const uint8_t second_generation_arrays[TL_TRANSFER_UNKNOWN][TL_MOST_ARRAYS] = {
    [TL_TRANSFER_OVERVIEW] = {TL_ARRAY_OF_AUTHORITY_CERTIFICATE, TL_ARRAY_OF_UNIT_CERTIFICATE,
                              TL_ARRAY_OF_VIN, TL_ARRAY_OF_REGISTRATION, TL_ARRAY_OF_CLOCK,
                              TL_ARRAY_OF_PERIOD, TL_ARRAY_OF_SLOTS, TL_ARRAY_OF_LAST_DOWNLOAD,
                              TL_ARRAY_OF_LOCKS, TL_ARRAY_OF_CONTROLS},
    [TL_TRANSFER_DAY] = {TL_ARRAY_OF_DATE, TL_ARRAY_OF_ODOMETER, TL_ARRAY_OF_INSERTIONS,
                         TL_ARRAY_OF_CHANGES, TL_ARRAY_OF_PLACES, TL_ARRAY_OF_POSITIONS,
                         TL_ARRAY_OF_CONDITIONS, TL_ARRAY_OF_BORDERS, TL_ARRAY_OF_LOADINGS},
    [TL_TRANSFER_EVENTS] = {TL_ARRAY_OF_FAULTS, TL_ARRAY_OF_EVENTS, TL_ARRAY_OF_OVERSPEED_CONTROL,
                            TL_ARRAY_OF_OVERSPEEDS, TL_ARRAY_OF_TIME_ADJUSTMENTS},
    [TL_TRANSFER_SPEEDS] = {TL_ARRAY_OF_SPEEDS},
    [TL_TRANSFER_TECHNICAL] = {TL_ARRAY_OF_IDENTIFICATION, TL_ARRAY_OF_SENSORS,
                               TL_ARRAY_OF_RECEIVERS, TL_ARRAY_OF_CALIBRATIONS,
                               TL_ARRAY_OF_CARDS_SEEN, TL_ARRAY_OF_CONSENTS,
                               TL_ARRAY_OF_POWER_CUTS},
};

/* From a card's insertion to its withdrawal. */
typedef struct {
    tl_time start, end;
    size_t slot;
    const char *card;
} card_session;

typedef struct {
    const tl_unit_plan *plan;
    tl_seating slots[2];
    TL_ARRAY(card_session) sessions;
    tl_time start, end;
    tl_time date;        /* of the day being written */
    int64_t *speed_sums; /* of all samples before each minute of the slots */
} unit_writer;

static uint8_t speed_at(const tl_unit_plan *plan, tl_time time) {
    const int64_t index = time - plan->speeds_start;
    return index >= 0 && index < (int64_t)plan->speed_count ? plan->speeds[index] : 0;
}

static int64_t speed_sum(const tl_unit_plan *plan, tl_time minute) {
    int64_t sum = 0;
    for (tl_time time = minute; time < minute + TL_MINUTE; time++) {
        sum += speed_at(plan, time);
    }
    return sum;
}

static int64_t odometer_at(const unit_writer *unit, tl_time minute) {
    const int64_t sum = unit->speed_sums[(minute - unit->slots[0].start) / TL_MINUTE];
    return (unit->plan->odometer_km + sum / TL_HOUR) % ODOMETER_WRAPS_AT;
}

static bool moves_in(const unit_writer *unit, tl_time minute) {
    const int64_t *sum = &unit->speed_sums[(minute - unit->slots[0].start) / TL_MINUTE];
    return sum[1] > sum[0];
}

static void put_speeds(tl_text *records, const unit_writer *unit) {
    tl_time minute = unit->end;
    for (int blocks = 0; minute > unit->slots[0].start && blocks < SPEED_BLOCKS_KEPT;) {
        minute -= TL_MINUTE;
        blocks += moves_in(unit, minute);
    }
    for (; minute < unit->end; minute += TL_MINUTE) {
        if (moves_in(unit, minute)) {
            tl_pack_number(records, minute, 4);
            for (tl_time time = minute; time < minute + TL_MINUTE; time++) {
                tl_pack_number(records, speed_at(unit->plan, time), 1);
            }
        }
    }
}

/* Every day that a session touches repeats it whole. */
static void put_insertions(tl_text *records, const unit_writer *unit) {
    for (size_t i = 0; i < unit->sessions.count; i++) {
        const card_session *session = &unit->sessions.items[i];
        if (session->start < unit->date + TL_DAY && session->end > unit->date) {
            const tl_field_values values = {
                .numbers = {[TL_USE_START] = session->start,
                            [TL_USE_END] = session->end,
                            [TL_USE_SLOT] = (int64_t)session->slot,
                            [TL_USE_START_KM] = odometer_at(unit, session->start),
                            [TL_USE_END_KM] = odometer_at(unit, session->end)},
                .texts = {[TL_USE_CARD] = session->card},
            };
            tl_pack_record(records, TL_UNIT_INSERTION, unit->plan->generation, &values);
        }
    }
}

/* Gives the size of one record. */
static size_t put_records(tl_text *records, const unit_writer *unit, uint8_t type) {
    const tl_unit_plan *plan = unit->plan;
    const tl_entry_kind kind = tl_array_entry_kind(type);
    tl_field_values values = {.texts = {[TL_USE_PLATE] = plan->vehicle}};
    switch (type) {
    case TL_ARRAY_OF_AUTHORITY_CERTIFICATE:
    case TL_ARRAY_OF_UNIT_CERTIFICATE:
        tl_pack_certificate(records, plan->signer, plan->generation,
                            type == TL_ARRAY_OF_UNIT_CERTIFICATE);
        return records->length;
    case TL_ARRAY_OF_DATE:
        tl_pack_number(records, unit->date + TL_DAY - 1, 4);
        return 4;
    case TL_ARRAY_OF_ODOMETER:
        tl_pack_number(records, odometer_at(unit, unit->date + TL_DAY), 3);
        return 3;
    case TL_ARRAY_OF_CHANGES:
        tl_pack_changes(records, &unit->slots[0], unit->date, 1);
        tl_pack_changes(records, &unit->slots[1], unit->date, 2);
        return 2;
    case TL_ARRAY_OF_INSERTIONS:
        put_insertions(records, unit);
        break;
    case TL_ARRAY_OF_CONDITIONS:
        tl_pack_conditions(records, &unit->slots[0], plan->generation, unit->date,
                           unit->date + TL_DAY);
        break;
    case TL_ARRAY_OF_SPEEDS:
        put_speeds(records, unit);
        break;
    case TL_ARRAY_OF_CLOCK:
    case TL_ARRAY_OF_PERIOD:
        values.numbers[TL_USE_START] = type == TL_ARRAY_OF_CLOCK ? unit->end : unit->start;
        values.numbers[TL_USE_END] = unit->end;
        tl_pack_record(records, kind, plan->generation, &values);
        break;
    case TL_ARRAY_OF_VIN:
    case TL_ARRAY_OF_PLATE:
    case TL_ARRAY_OF_REGISTRATION:
    case TL_ARRAY_OF_SLOTS:
    case TL_ARRAY_OF_LAST_DOWNLOAD:
    case TL_ARRAY_OF_OVERSPEED_CONTROL:
    case TL_ARRAY_OF_IDENTIFICATION:
    case TL_ARRAY_OF_FIRST_SENSOR:
        tl_pack_record(records, kind, plan->generation, &values);
        break;
    default:
        break;
    }
    return tl_layout_size(kind, plan->generation);
}

/* `fixed` is NULL in the second generation. */
static void put_array(tl_text *out, uint8_t type, const tl_fixed_array *fixed,
                      const tl_text *records, size_t size) {
    if (fixed == NULL) {
        tl_pack_number(out, type, 1);
        tl_pack_number(out, (int64_t)size, 2);
    }
    tl_pack_number(out, size == 0 ? 0 : (int64_t)(records->length / size),
                   fixed != NULL ? fixed->count_size : 2);
    tl_pack_text(out, records);
}

/* 0 for an array that the generation lacks. */
static uint8_t array_type(tl_generation generation, tl_transfer transfer, size_t index) {
    const uint8_t type = generation == TL_GENERATION_1
                             ? tl_first_generation_arrays[transfer][index].type
                             : second_generation_arrays[transfer][index];
    if (type == TL_ARRAY_OF_SIGNATURE ||
        (generation == TL_GENERATION_2_V1 &&
         (type == TL_ARRAY_OF_BORDERS || type == TL_ARRAY_OF_LOADINGS))) {
        return 0;
    }
    return generation == TL_GENERATION_2_V1 && type == TL_ARRAY_OF_REGISTRATION ? TL_ARRAY_OF_PLATE
                                                                                : type;
}

static void put_transfer(tl_text *out, const unit_writer *unit, tl_transfer transfer) {
    static const tl_fixed_array bare_signature = {0};
    const tl_generation generation = unit->plan->generation;
    const bool first = generation == TL_GENERATION_1;
    const bool version_2 = generation == TL_GENERATION_2_V2 && transfer != TL_TRANSFER_SPEEDS;
    tl_pack_number(out, TL_TRANSFER_MARK, 1);
    tl_pack_number(out, (first ? 0 : version_2 ? 0x30 : 0x20) | (int)transfer, 1);
    tl_text data = {0};
    tl_text records = {0};
    for (size_t i = 0; i < TL_MOST_ARRAYS; i++) {
        const uint8_t type = array_type(generation, transfer, i);
        const bool is_signed =
            type != TL_ARRAY_OF_AUTHORITY_CERTIFICATE && type != TL_ARRAY_OF_UNIT_CERTIFICATE;
        if (type != 0) {
            const size_t size = put_records(&records, unit, type);
            put_array(is_signed ? &data : out, type,
                      first ? &tl_first_generation_arrays[transfer][i] : NULL, &records, size);
            tl_text_clear(&records);
        }
    }
    tl_pack_text(out, &data);
    tl_pack_signature(&records, unit->plan->signer, generation, &data);
    put_array(out, TL_ARRAY_OF_SIGNATURE, first ? &bare_signature : NULL, &records, records.length);
    tl_text_free(&data);
    tl_text_free(&records);
}

/* A period's own slot stands over the plan's, so that a crew can change seats. A unit knows nothing
 * of manual entries. */
static void seat_driver(const unit_writer *unit, size_t member) {
    const tl_driver_plan *driver = &unit->plan->slots[member];
    for (size_t i = 0; i < driver->period_count; i++) {
        const tl_period *period = &driver->periods[i];
        const size_t slot = period->state.slot == 0 ? member : period->state.slot == 2;
        for (tl_time minute = period->start; !period->state.manual && minute < period->end;
             minute += TL_MINUTE) {
            tl_seat *seat = tl_seating_at(&unit->slots[slot], minute);
            *(seat->state == NULL ? seat : tl_seating_at(&unit->slots[1 - slot], minute)) =
                tl_seat_of(driver, period);
        }
    }
}

static bool find_sessions(unit_writer *unit, size_t slot) {
    for (tl_time start = unit->start, end; start < unit->end; start = end) {
        const char *card = tl_seating_at(&unit->slots[slot], start)->card;
        end = tl_seating_session_end(&unit->slots[slot], start, unit->end);
        if (card != NULL && !TL_PUSH(&unit->sessions, (card_session){start, end, slot, card})) {
            return false;
        }
    }
    return true;
}

static void put_unit(tl_text *file, unit_writer *unit) {
    seat_driver(unit, 0);
    seat_driver(unit, 1);
    file->failed |= !find_sessions(unit, 0) || !find_sessions(unit, 1);
    for (size_t i = 0; i < unit->slots[0].count; i++) {
        unit->speed_sums[i + 1] =
            unit->speed_sums[i] +
            speed_sum(unit->plan, unit->slots[0].start + (tl_time)i * TL_MINUTE);
    }
    if (unit->plan->generation == TL_GENERATION_2_V2) {
        tl_pack_number(file, TL_TRANSFER_MARK, 1);
        tl_pack_number(file, TL_TRANSFER_INTERFACE_VERSION, 1);
        tl_pack_number(file, TL_STRUCTURE_VERSION_2, 2);
    }
    put_transfer(file, unit, TL_TRANSFER_OVERVIEW);
    for (unit->date = unit->slots[0].start; unit->date < unit->end; unit->date += TL_DAY) {
        put_transfer(file, unit, TL_TRANSFER_DAY);
    }
    put_transfer(file, unit, TL_TRANSFER_EVENTS);
    put_transfer(file, unit, TL_TRANSFER_SPEEDS);
    put_transfer(file, unit, TL_TRANSFER_TECHNICAL);
}

bool tl_make_unit_file(const tl_unit_plan *plan, tl_text *file, tl_error *error) {
    unit_writer unit = {.plan = plan};
    if (!tl_check_plate(plan->vehicle, error) ||
        !tl_plans_span(plan->slots, TL_COUNT(plan->slots), &unit.start, &unit.end, error)) {
        return false;
    }
    unit.slots[0] = tl_seating_for(unit.start, unit.end - 1);
    unit.slots[1] = tl_seating_for(unit.start, unit.end - 1);
    unit.speed_sums = calloc(unit.slots[0].count + 1, sizeof *unit.speed_sums);
    const bool allocated =
        unit.slots[0].minutes != NULL && unit.slots[1].minutes != NULL && unit.speed_sums != NULL;
    if (allocated) {
        put_unit(file, &unit);
    }
    free(unit.slots[0].minutes);
    free(unit.slots[1].minutes);
    free(unit.speed_sums);
    TL_ARRAY_FREE(&unit.sessions);
    return (allocated && !file->failed) || tl_out_of_memory(error);
}
