/* A download parsed and verified, for those who want more of it than a fleet keeps. */
#ifndef TL_DOWNLOAD_EXAMINE_H
#define TL_DOWNLOAD_EXAMINE_H

#include "download/signatures.h"
#include "settings/settings.h"

typedef struct {
    tl_download download;
    tl_verification verification;
} tl_examination;

/* Borrows the source's content, and verifies it against the roots that the settings name. Damage is
 * no failure. Free `examination` whatever the result. */
TL_MUST_CHECK bool tl_examine(const tl_source *source, const tl_settings *settings,
                              tl_examination *examination, tl_error *error);
void tl_examination_free(tl_examination *examination);

#endif
