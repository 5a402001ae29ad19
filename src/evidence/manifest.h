/* The list of a bundle's hashes, as sha256sum writes and checks it. */
#ifndef TL_EVIDENCE_MANIFEST_H
#define TL_EVIDENCE_MANIFEST_H

#include "evidence/checks.h"
#include "evidence/folder.h"

/* Appends a line for every file but the manifest and its signature. */
void tl_manifest_of(const tl_folder *folder, tl_text *manifest);

/* Holds the folder's manifest against its files, both ways. */
TL_MUST_CHECK bool tl_manifest_check(const tl_folder *folder, tl_checks *checks, tl_error *error);

#endif
