/* Numbers, records and signatures as the bytes of a download. */
#ifndef TL_SIMULATE_PACKING_H
#define TL_SIMULATE_PACKING_H

#include "download/framing.h"
#include "simulate/download_files.h"

/* In ASCII characters. */
enum {
    TL_LONGEST_DRIVER = TL_CARD_HOLDER_SIZE,
    TL_LONGEST_PLATE = 13
};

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

#endif
