/* What has become of the findings since the archive was last told of them. */
#ifndef TL_ARCHIVE_CHANGES_H
#define TL_ARCHIVE_CHANGES_H

#include "archive/archive.h"

typedef enum {
    TL_FINDING_NEW,
    TL_FINDING_CHANGED,
    TL_FINDING_GONE
} tl_change_kind;

typedef struct {
    tl_change_kind kind;
    const char *driver;
    tl_finding finding; /* as it is; or if gone, as it was */
    tl_finding earlier; /* of a changed one. Those from the archive have no article. */
} tl_finding_change;

/* A zeroed one is empty. */
typedef struct {
    TL_ARRAY(tl_finding_change) list; /* by kind, then the gravest first, then driver and time */
    tl_names names;
} tl_finding_changes;

/* Compares all findings, whatever the range. The analysis must be of all drivers. Free `changes`
 * whatever the result. */
TL_MUST_CHECK bool tl_archive_changes(tl_archive *archive, const tl_analysis *analysis,
                                      tl_finding_changes *changes, tl_error *error);

/* Call it once the changes have been told, so that a failure repeats them and never hides one. */
TL_MUST_CHECK bool tl_archive_remember(tl_archive *archive, const tl_finding_changes *changes,
                                       tl_error *error);

void tl_finding_changes_free(tl_finding_changes *changes);

/* "new", "changed" or "gone". */
const char *tl_change_kind_name(tl_change_kind kind);

#endif
