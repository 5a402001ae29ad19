/* The part of `inspect` for a source that is a card or a unit. Its exit code follows from the
 * source: CLI_FOUND if its signature is invalid, CLI_REFUSED if it is damaged. */
#ifndef TL_CLI_INSPECT_DOWNLOAD_H
#define TL_CLI_INSPECT_DOWNLOAD_H

#include "activity/fleet.h"
#include "base/json.h"
#include "settings/settings.h"

/* Prints a summary on standard output, from the path down.  */
TL_MUST_CHECK bool cli_print_download(const tl_source *source, const tl_settings *settings,
                                      tl_error *error);

/* An object with the members of tl_source_json and the file's whole content. NULL on failure. */
TL_MUST_CHECK json_t *cli_download_json(const tl_source *source, const tl_settings *settings,
                                        tl_error *error);

#endif
