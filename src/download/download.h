/* Driver-card and vehicle-unit download files, into a fleet. */
#ifndef TL_DOWNLOAD_DOWNLOAD_H
#define TL_DOWNLOAD_DOWNLOAD_H

#include "activity/fleet.h"
#include "settings/settings.h"

/* --roots, and `card` in [driver ID]. */
extern const tl_option_group tl_download_options;

/* Whether a file that begins with `head` is a download. Give it 16 bytes, or the whole of a shorter
 * file. Never true of text. */
bool tl_download_recognise(const uint8_t *head, size_t size);

/* Adds the file as a source, with its content and SHA-256, and what it records: speeds and odometer
 * readings only `with_vehicles`. A damaged file is a TL_SOURCE_DAMAGED source and no failure. Safe
 * to call from several threads, each with a fleet of its own. */
TL_MUST_CHECK bool tl_download_read(const char *path, const uint8_t *bytes, size_t size,
                                    const tl_settings *settings, bool with_vehicles,
                                    tl_fleet *fleet, tl_error *error);

#endif
