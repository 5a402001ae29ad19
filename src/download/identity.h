/* Whose a download is, and the ids under which its drivers and vehicles are analysed. */
#ifndef TL_DOWNLOAD_IDENTITY_H
#define TL_DOWNLOAD_IDENTITY_H

#include "download/file.h"

typedef struct {
    tl_equipment equipment;
    uint8_t nation;
    tl_decoded number; /* all 16 characters; "" for no card */
    tl_decoded holder; /* the first 14, which renewal and replacement leave alone */
} tl_card_id;

/* Of a TL_FIELD_CARD, which may be absent. */
tl_card_id tl_card_id_in(tl_value value);

/* Of a card's own download. */
tl_card_id tl_download_card_id(const tl_download *download);

typedef struct {
    char text[2 * sizeof(tl_decoded) + 1];
} tl_name;

/* The country's road sign and the holder's part of the number, as in "FIN-12345678901234"; "" for
 * no card. */
tl_name tl_card_driver_id(const tl_card_id *card);

/* Whether a comma-separated list has the card: 14 or 16 characters, with or without the country. */
bool tl_card_is_listed(const tl_card_id *card, const char *list);

/* First names and surname in a record that has them. `entry` may be NULL. */
tl_name tl_entry_person(const tl_entry *entry);

/* A unit's plate, else its VIN, else a name made from the file's hash. */
tl_name tl_download_vehicle(const tl_download *download);

/* The same for a card with no number: its days must not join another's. */
tl_name tl_download_stand_in(const tl_download *download);

/* As in "driver card, generation 2 version 1". */
tl_name tl_download_format(const tl_download *download);

#endif
