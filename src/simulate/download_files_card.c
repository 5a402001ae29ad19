#include <stdio.h>

#include "base/clock.h"
#include "download/bytes.h"
#include "simulate/packing.h"
#include "simulate/seating.h"

enum {
    RING_SIZE = 13776,
    EVENTS_PER_TYPE = 12,
    FAULTS_PER_TYPE = 24,
    NOT_KNOWN = -1
};

#define CARD_VALIDITY (5 * 365 * TL_DAY)

/* How many records each list holds, in the first and the second generation. */
static const uint16_t capacities[TL_ENTRY_KIND_COUNT][2] = {
    [TL_CARD_EVENT] = {6 * EVENTS_PER_TYPE, 11 * EVENTS_PER_TYPE},
    [TL_CARD_FAULT] = {2 * FAULTS_PER_TYPE, 2 * FAULTS_PER_TYPE},
    [TL_CARD_VEHICLE] = {200, 200},
    [TL_CARD_PLACE] = {112, 112},
    [TL_ENTRY_CONDITION] = {56, 112},
    [TL_CARD_UNIT_USED] = {0, 200},
    [TL_CARD_POSITION] = {0, 336},
    [TL_CARD_PLACE_AUTHENTICATION] = {0, 112},
    [TL_CARD_POSITION_AUTHENTICATION] = {0, 336},
    [TL_CARD_BORDER] = {0, 1120},
    [TL_CARD_LOADING] = {0, 1624},
    [TL_CARD_LOAD_TYPE] = {0, 336},
};

typedef struct {
    const tl_card_plan *plan;
    tl_seating seating;
    tl_time end; /* of the last day */
    /* Of the application being written. */
    tl_generation generation;
    const tl_signer *signer;
} card_writer;

static uint16_t capacity(const card_writer *card, tl_entry_kind kind) {
    return capacities[kind][tl_generation_number(card->generation) - 1];
}

static int64_t as_bcd(int64_t number) {
    return number / 1000 % 10 << 12 | number / 100 % 10 << 8 | number / 10 % 10 << 4 | number % 10;
}

static size_t length_of_day(const tl_text *days, size_t at) {
    return tl_big_endian((const uint8_t *)days->bytes + at + 2, 2);
}

/* Writes `all` round and round a ring of `size` bytes. */
static void put_ring(tl_text *data, const tl_text *all, size_t size) {
    const size_t start = data->length;
    tl_pack_zeros(data, size);
    data->failed |= all->failed;
    for (size_t i = 0; !data->failed && i < all->length; i++) {
        data->bytes[start + i % size] = all->bytes[i];
    }
}

static void put_activity(tl_text *data, const card_writer *card) {
    tl_text days = {0};
    tl_text changes = {0};
    size_t newest = 0;
    for (tl_time date = card->seating.start; date < card->end; date += TL_DAY) {
        tl_text_clear(&changes);
        tl_pack_changes(&changes, &card->seating, date, 0);
        const size_t previous_length = days.length - newest;
        newest = days.length;
        tl_pack_number(&days, (int64_t)previous_length, 2);
        tl_pack_number(&days, (int64_t)(TL_CARD_DAY_HEADER_SIZE + changes.length), 2);
        tl_pack_number(&days, date, 4);
        tl_pack_number(&days, as_bcd((date - card->seating.start) / TL_DAY), 2);
        tl_pack_number(&days, NOT_KNOWN, 2);
        tl_pack_text(&days, &changes);
    }
    size_t oldest = 0;
    while (!days.failed && days.length - oldest > RING_SIZE) {
        oldest += length_of_day(&days, oldest);
        days.bytes[oldest] = days.bytes[oldest + 1] = 0;
    }
    tl_pack_number(data, (int64_t)(oldest % RING_SIZE), 2);
    tl_pack_number(data, (int64_t)(newest % RING_SIZE), 2);
    put_ring(data, &days, RING_SIZE);
    tl_text_free(&days);
    tl_text_free(&changes);
}

static void put_vehicles(tl_text *records, const card_writer *card) {
    for (tl_time start = card->seating.start, end; start < card->end; start = end) {
        const tl_seat *seat = tl_seating_at(&card->seating, start);
        end = tl_seating_session_end(&card->seating, start, tl_floor(start, TL_DAY) + TL_DAY);
        if (seat->card != NULL) {
            const tl_field_values values = {
                .numbers = {[TL_USE_START] = start,
                            [TL_USE_END] = end - 1,
                            [TL_USE_START_KM] = NOT_KNOWN,
                            [TL_USE_END_KM] = NOT_KNOWN},
                .texts = {[TL_USE_PLATE] = seat->state->vehicle},
            };
            tl_pack_record(records, TL_CARD_VEHICLE, card->generation, &values);
        }
    }
}

static void put_list(tl_text *data, const card_writer *card, const tl_card_file *file) {
    const size_t size = tl_layout_size(file->kind, card->generation);
    const size_t slots = capacity(card, file->kind);
    tl_text records = {0};
    if (file->kind == TL_CARD_VEHICLE) {
        put_vehicles(&records, card);
    } else if (file->kind == TL_ENTRY_CONDITION) {
        tl_pack_conditions(&records, &card->seating, card->generation, card->seating.start,
                           card->end);
    }
    const size_t newest = records.length == 0 ? 0 : (records.length / size - 1) % slots;
    tl_pack_number(data, (int64_t)newest,
                   file->index_size[tl_generation_number(card->generation) - 1]);
    put_ring(data, &records, slots * size);
    tl_text_free(&records);
}

static void put_application(tl_text *data, const card_writer *card) {
    static const int64_t versions[] = {0, TL_STRUCTURE_VERSION_1, TL_STRUCTURE_VERSION_2};
    tl_pack_number(data, TL_EQUIPMENT_DRIVER_CARD, 1);
    tl_pack_number(data, versions[card->generation], 2);
    tl_pack_number(data, EVENTS_PER_TYPE, 1);
    tl_pack_number(data, FAULTS_PER_TYPE, 1);
    tl_pack_number(data, RING_SIZE, 2);
    tl_pack_number(data, capacity(card, TL_CARD_VEHICLE), 2);
    tl_pack_number(data, capacity(card, TL_CARD_PLACE),
                   card->generation == TL_GENERATION_1 ? 1 : 2);
    if (card->generation != TL_GENERATION_1) {
        tl_pack_number(data, capacity(card, TL_CARD_POSITION), 2);
        tl_pack_number(data, capacity(card, TL_ENTRY_CONDITION), 2);
        tl_pack_number(data, capacity(card, TL_CARD_UNIT_USED), 2);
    }
}

static void put_application_v2(tl_text *data, const card_writer *card) {
    tl_pack_number(data, 8, 2); /* the length of the rest */
    tl_pack_number(data, capacity(card, TL_CARD_BORDER), 2);
    tl_pack_number(data, capacity(card, TL_CARD_LOADING), 2);
    tl_pack_number(data, capacity(card, TL_CARD_LOAD_TYPE), 2);
    tl_pack_number(data, 0, 2); /* no unit configuration */
}

static void put_holder(tl_text *data, const card_writer *card) {
    char number[17];
    snprintf(number, sizeof number, "%-*s00", TL_LONGEST_DRIVER, card->plan->holder.driver);
    const tl_field_values values = {
        .numbers = {[TL_USE_DUE] = tl_min(card->end + CARD_VALIDITY, UINT32_MAX)},
        .texts = {[TL_USE_NUMBER] = number},
    };
    tl_pack_record(data, TL_CARD_HOLDER, card->generation, &values);
}

static void put_content(tl_text *data, const card_writer *card, const tl_card_file *file) {
    if (file->id == TL_FILE_ACTIVITY) {
        put_activity(data, card);
    } else if (file->kind == TL_ENTRY_NONE) {
        tl_pack_certificate(data, card->signer, card->generation,
                            file->id != TL_FILE_AUTHORITY_CERTIFICATE);
    } else if (file->kind == TL_CARD_APPLICATION) {
        put_application(data, card);
    } else if (file->kind == TL_CARD_APPLICATION_V2) {
        put_application_v2(data, card);
    } else if (file->kind == TL_CARD_HOLDER) {
        put_holder(data, card);
    } else if (file->is_list) {
        put_list(data, card, file);
    } else {
        tl_pack_record(data, file->kind, card->generation, &(tl_field_values){0});
    }
}

static void put_block(tl_text *out, uint16_t id, int appendix, const tl_text *value) {
    tl_pack_number(out, id, 2);
    tl_pack_number(out, appendix, 1);
    tl_pack_number(out, (int64_t)value->length, 2);
    tl_pack_text(out, value);
}

static void put_files(tl_text *out, card_writer card, tl_generation generation,
                      const tl_signer *signer) {
    const int appendix = generation == TL_GENERATION_1 ? 0 : TL_APPENDIX_SECOND_GENERATION;
    card.generation = generation;
    card.signer = signer;
    for (const tl_card_file *file = tl_card_files; file < tl_card_files + TL_CARD_FILE_COUNT;
         file++) {
        const bool of_chip = file->kind == TL_CARD_CHIP || file->kind == TL_CARD_CIRCUIT;
        if (!of_chip && !tl_card_file_is_required(file, generation)) {
            continue;
        }
        tl_text data = {0};
        tl_text signature = {0};
        put_content(&data, &card, file);
        put_block(out, file->id, appendix, &data);
        if (tl_is_application_file(file->id)) {
            tl_pack_signature(&signature, signer, generation, &data);
            put_block(out, file->id, appendix | TL_APPENDIX_SIGNATURE, &signature);
        }
        tl_text_free(&data);
        tl_text_free(&signature);
    }
}

bool tl_make_card_file(const tl_card_plan *plan, tl_text *file, tl_error *error) {
    const tl_driver_plan *holder = &plan->holder;
    tl_time start = 0;
    tl_time end = 0;
    if (holder->driver == NULL || holder->driver[0] == '\0') {
        return tl_fail(error, TL_ERROR_USAGE, "a card needs a driver");
    }
    if (!tl_plans_span(holder, 1, &start, &end, error)) {
        return false;
    }
    /* The minute after the last period holds the withdrawal, which tells how long that lasted. */
    const card_writer card = {
        .plan = plan, .seating = tl_seating_for(start, end), .end = tl_floor(end, TL_DAY) + TL_DAY};
    if (card.seating.minutes == NULL) {
        return tl_out_of_memory(error);
    }
    for (const tl_period *period = holder->periods; period < holder->periods + holder->period_count;
         period++) {
        for (tl_time minute = period->start; minute < period->end; minute += TL_MINUTE) {
            *tl_seating_at(&card.seating, minute) = tl_seat_of(holder, period);
        }
    }
    put_files(file, card, TL_GENERATION_1, plan->first_signer);
    if (plan->generation != TL_GENERATION_1) {
        put_files(file, card, plan->generation, plan->second_signer);
    }
    free(card.seating.minutes);
    return !file->failed || tl_out_of_memory(error);
}
