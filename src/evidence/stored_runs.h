/* One driver's share of a source as a JSON file, for when the source itself cannot be enclosed:
 * which seconds had a row and what it said, and the recorded minutes, each with its lines or
 * bytes in the original. */
#ifndef TL_EVIDENCE_STORED_RUNS_H
#define TL_EVIDENCE_STORED_RUNS_H

#include "evidence/download_checks.h"

/* NULL when memory runs out. */
json_t *tl_stored_runs_json(const tl_fleet *fleet, uint32_t source, const tl_track *track,
                            const lt_leap_table *leaps, const tl_download_checks *checks);

/* Fills the fleet's last source, and adds to the track. False if `json` is not what the above
 * writes. Free `checks` whatever the result. */
TL_MUST_CHECK bool tl_stored_runs_parse(json_t *json, const lt_leap_table *leaps, tl_fleet *fleet,
                                        tl_track *track, tl_download_checks *checks);

#endif
