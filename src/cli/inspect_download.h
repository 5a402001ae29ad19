/* The summary that `inspect` prints of a card or a unit. */
#ifndef TL_CLI_INSPECT_DOWNLOAD_H
#define TL_CLI_INSPECT_DOWNLOAD_H

#include "activity/fleet.h"
#include "settings/settings.h"

TL_MUST_CHECK bool cli_print_download(const tl_source *source, const tl_settings *settings,
                                      tl_error *error);

#endif
