/* Downloads as JSON. */
#ifndef TL_DOWNLOAD_JSON_H
#define TL_DOWNLOAD_JSON_H

#include "base/json.h"
#include "download/examine.h"

/* {"valid": N, "invalid": N, "unverifiable": N}, counting signed blocks; or NULL. */
json_t *tl_signature_counts_json(const tl_verification *verification);

/* Into an open object: what it is, "signatures", "verification", "notes", "days" and "records". */
void tl_put_download_members(tl_json_writer *out, const tl_examination *examination);

#endif
