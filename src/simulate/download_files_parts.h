/* What the writers of card and unit files share. */
#ifndef TL_SIMULATE_DOWNLOAD_FILES_PARTS_H
#define TL_SIMULATE_DOWNLOAD_FILES_PARTS_H

#include "download/framing.h"
#include "simulate/download_files.h"

/* Big-endian; -1 gives the bytes that stand for "not known". */
void tl_pack_number(tl_text *file, int64_t value, size_t size);
void tl_pack_zeros(tl_text *file, size_t count);
void tl_pack_text(tl_text *file, const tl_text *text);

/* The fields of a record by their uses. The others are left blank. */
typedef struct {
    int64_t numbers[TL_USE_COUNT];
    const char *texts[TL_USE_COUNT]; /* a card is given by its driver */
} tl_field_values;

void tl_pack_record(tl_text *file, tl_entry_kind kind, tl_generation generation,
                    const tl_field_values *values);

/* With no signer these are zeros, of a length that the generation could have. */
void tl_pack_certificate(tl_text *file, const tl_signer *signer, tl_generation generation,
                         bool of_device);
void tl_pack_signature(tl_text *file, const tl_signer *signer, tl_generation generation,
                       const tl_text *data);

/* Who sits in a slot during one minute. */
typedef struct {
    const tl_state *state; /* NULL for nobody */
    const char *card;      /* the driver whose card is inserted, or NULL */
} tl_seat;

/* The minutes of whole days, for a card or one slot. */
typedef struct {
    tl_time start;
    size_t count;
    tl_seat *minutes;
} tl_seating;

/* Checks the plans and gives the span of their periods. */
TL_MUST_CHECK bool tl_plans_span(const tl_driver_plan *plans, size_t count, tl_time *start,
                                 tl_time *end, tl_error *error);
TL_MUST_CHECK bool tl_check_plate(const char *vehicle, tl_error *error);

/* Empty seats for the days from that of `first` to that of `last`. `minutes` is NULL without
 * memory. */
tl_seating tl_seating_for(tl_time first, tl_time last);
tl_seat tl_seat_of(const tl_driver_plan *plan, const tl_period *period);
tl_seat *tl_seating_at(const tl_seating *seating, tl_time minute);

/* The end of the time from `start`, but before `limit`, in which one card stays in one vehicle. */
tl_time tl_seating_session_end(const tl_seating *seating, tl_time start, tl_time limit);

/* The activity entries of one day. `slot` is 0 for a card. */
void tl_pack_changes(tl_text *file, const tl_seating *seating, tl_time date, uint8_t slot);

/* The ferry and out-of-scope marks from `start` to before `end`. */
void tl_pack_conditions(tl_text *file, const tl_seating *seating, tl_generation generation,
                        tl_time start, tl_time end);

#endif
