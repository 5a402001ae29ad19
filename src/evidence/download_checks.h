/* What a download says about its own soundness: its signatures and, for a unit, its audit. */
#ifndef TL_EVIDENCE_DOWNLOAD_CHECKS_H
#define TL_EVIDENCE_DOWNLOAD_CHECKS_H

#include "base/json.h"
#include "download/audit.h"
#include "download/roots.h"

/* A zeroed one says that nothing is known. */
typedef struct {
    bool is_known;
    int64_t valid, invalid, unverifiable; /* signed blocks */
    bool complete;
    bool european_root;          /* every chain that holds ends in one */
    int64_t compared, differing; /* minutes, of whichever driver */
    /* These two hold only the minutes of the driver in hand. */
    TL_ARRAY(tl_audit_difference) differences;
    TL_ARRAY(tl_trace_minute) speeds;
} tl_download_checks;

/* `source` has its content. Free `checks` whatever the result. False when memory runs out. */
TL_MUST_CHECK bool tl_download_checks_make(const tl_fleet *fleet, uint32_t source,
                                           const tl_track *track, const tl_roots *roots,
                                           tl_download_checks *checks);
void tl_download_checks_free(tl_download_checks *checks);

/* JSON's null if nothing is known. */
json_t *tl_download_checks_json(const tl_download_checks *checks);

/* False if `json` is not what that writes. */
TL_MUST_CHECK bool tl_download_checks_parse(json_t *json, tl_download_checks *checks);

#endif
