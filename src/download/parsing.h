/* What the parsers of cards and units share. When memory runs out these set `out_of_memory`. */
#ifndef TL_DOWNLOAD_PARSING_H
#define TL_DOWNLOAD_PARSING_H

#include "download/file.h"
#include "download/framing.h"

bool tl_card_recognise(tl_bytes head);
bool tl_unit_recognise(tl_bytes head);

void tl_card_parse(tl_download *download, size_t offset);
void tl_unit_parse(tl_download *download);

/* The days in a card's activity file, of which `block` may hold less than `declared_size`. */
void tl_card_parse_days(tl_download *download, const tl_block *block, size_t declared_size);

void tl_add_note(tl_download *download, tl_note_kind kind, size_t offset, const char *format, ...)
    TL_PRINTF(4, 5);
void tl_add_block(tl_download *download, tl_block block);

/* Every whole record of `size` bytes in `records`, but for unused slots. */
void tl_add_entries(tl_download *download, tl_entry_kind kind, tl_generation generation,
                    tl_bytes records, size_t size);

/* Starts a day with no changes. */
TL_MUST_CHECK bool tl_add_day(tl_download *download, tl_time date, tl_generation generation,
                              size_t offset);

/* Adds a word to the latest day. False if the rest of the day's words must be left unread. */
TL_MUST_CHECK bool tl_add_change(tl_download *download, uint16_t word, size_t offset);

#endif
