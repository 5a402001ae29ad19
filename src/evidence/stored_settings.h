/* The settings that a bundle keeps. None of them is a path, and none is another driver's. */
#ifndef TL_EVIDENCE_STORED_SETTINGS_H
#define TL_EVIDENCE_STORED_SETTINGS_H

#include "base/json.h"
#include "settings/settings.h"

/* Copies what decides the driver's verdict, defaults too: a later version may have others. */
TL_MUST_CHECK bool tl_verdict_settings_copy(const tl_settings *from, const char *driver,
                                            tl_settings *to, tl_error *error);

/* Copies what decides how a log is read. Unless `driver` is NULL, a log that names nobody is then
 * the driver's, whatever its file is called. */
TL_MUST_CHECK bool tl_reading_settings_copy(const tl_settings *from, const char *driver,
                                            tl_settings *to, tl_error *error);

json_t *tl_stored_options(const tl_settings *settings);
json_t *tl_stored_terms(const tl_settings *settings);

/* These take only what the copies above could hold. */
TL_MUST_CHECK bool tl_verdict_settings_parse(json_t *options, const char *driver,
                                             tl_settings *settings, tl_error *error);
TL_MUST_CHECK bool tl_reading_settings_parse(json_t *options, json_t *terms, tl_settings *settings,
                                             tl_error *error);

#endif
