/* One fixed-size record of a download, read by the uses of its fields. A field that the record
 * lacks, or is too short for, reads as absent. */
#ifndef TL_DOWNLOAD_ENTRY_H
#define TL_DOWNLOAD_ENTRY_H

#include <tacholog/activity.h>

#include "download/code_page.h"
#include "download/layouts.h"

enum {
    TL_ABSENT = -1 /* in place of a number or a time */
};

typedef struct {
    tl_bytes bytes;
    tl_entry_kind kind;
    tl_generation generation;
} tl_entry;

/* A field and its bytes; both are NULL when it is absent. */
typedef struct {
    const tl_field *field;
    tl_bytes bytes;
} tl_value;

/* The value after `previous`, or the first after a zeroed one. */
tl_value tl_entry_next(const tl_entry *entry, tl_value previous);

/* In these three, `entry` may be NULL. */
tl_value tl_entry_value(const tl_entry *entry, tl_field_use use);
int64_t tl_entry_number(const tl_entry *entry, tl_field_use use);
tl_decoded tl_entry_text(const tl_entry *entry, tl_field_use use);

/* A number, code, odometer reading or time; of a position, its time. */
int64_t tl_value_number(tl_value value);
tl_decoded tl_value_text(tl_value value);

/* Four bytes as a time. A tachograph counts like tl_time, and knows no leap second. */
tl_time tl_time_at(const uint8_t *at);

/* Three bytes as kilometres. */
int64_t tl_odometer_at(const uint8_t *at);

/* Whether it is a slot that nothing was ever written to. */
bool tl_entry_is_unused(const tl_entry *entry);

#endif
