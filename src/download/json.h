/* Downloads as JSON. Each function gives NULL when memory runs out. */
#ifndef TL_DOWNLOAD_JSON_H
#define TL_DOWNLOAD_JSON_H

#include "base/json.h"
#include "download/examine.h"

/* {"valid": N, "invalid": N, "unverifiable": N}, counting signed blocks. */
json_t *tl_signature_counts_json(const tl_verification *verification);

/* The status and its reason, with the chains and each block. */
json_t *tl_verification_json(const tl_examination *examination);

/* Everything: what it is, "signatures", "verification", "notes", "days" and the other "records". */
json_t *tl_download_json(const tl_examination *examination);

#endif
