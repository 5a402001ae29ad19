/* Card and vehicle-unit download files, made from simulated minutes. The same plan always gives the
 * same bytes. Cards and vehicles belong to no country, so they read back under the ids given. */
#ifndef TL_SIMULATE_DOWNLOAD_FILES_H
#define TL_SIMULATE_DOWNLOAD_FILES_H

#include "activity/state.h"
#include "base/text.h"
#include "download/generation.h"

/* The keys of one device for one generation. */
typedef struct {
    tl_text authority_certificate, device_certificate;
    void (*sign)(const void *key, const uint8_t *bytes, size_t size, tl_text *signature);
    const void *key;
} tl_signer;

/* A driver's whole minutes, in order. The card is out of the unit during holes, TL_UNKNOWN and
 * manual entries; TL_STOPPED is written as work. */
typedef struct {
    const char *driver; /* at most 14 ASCII characters; NULL or "" for no card */
    const tl_period *periods;
    size_t period_count;
} tl_driver_plan;

/* A card holds only so much, and drops its oldest days as a real one does. */
typedef struct {
    tl_generation generation;
    tl_driver_plan holder; /* each period's vehicle has at most 13 ASCII characters */
    const tl_signer *first_signer, *second_signer; /* by generation; NULL leaves it unsigned */
} tl_card_plan;

/* The unit is downloaded when its last period ends, and keeps the speeds of its last 1,440 minutes
 * with movement. */
typedef struct {
    tl_generation generation;
    const char *vehicle;     /* at most 13 ASCII characters */
    tl_driver_plan slots[2]; /* the driver and the co-driver */
    tl_time speeds_start;
    const uint8_t *speeds; /* km/h, one for each second from `speeds_start` */
    size_t speed_count;
    uint32_t odometer_km;    /* at `speeds_start` */
    const tl_signer *signer; /* NULL leaves certificates and signatures blank */
} tl_unit_plan;

/* These append the file to `file`. A plan that the format cannot hold is a usage error. */
TL_MUST_CHECK bool tl_make_card_file(const tl_card_plan *plan, tl_text *file, tl_error *error);
TL_MUST_CHECK bool tl_make_unit_file(const tl_unit_plan *plan, tl_text *file, tl_error *error);

#endif
