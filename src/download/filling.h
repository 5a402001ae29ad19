/* The steps from a parsed download to a fleet. Each is false when memory runs out. */
#ifndef TL_DOWNLOAD_FILLING_H
#define TL_DOWNLOAD_FILLING_H

#include "activity/fleet.h"
#include "download/identity.h"
#include "settings/settings.h"

/* Its strings belong to the fleet. */
typedef struct {
    const tl_download *download;
    const tl_settings *settings;
    tl_fleet *fleet;
    uint32_t source;
    const char *path;
    const char *driver;  /* of a driver card; otherwise "" */
    const char *vehicle; /* of a unit; otherwise "" */
} tl_filling;

/* The id that the settings give the card's holder, else the card's own; "" for no card. NULL when
 * memory runs out. */
const char *tl_filling_driver(const tl_filling *filling, const tl_card_id *card);

TL_MUST_CHECK bool tl_fill_records(const tl_filling *filling);
TL_MUST_CHECK bool tl_fill_marks(const tl_filling *filling);
TL_MUST_CHECK bool tl_fill_vehicles(const tl_filling *filling);

#endif
