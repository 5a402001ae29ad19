/* A folder that one report after another is written into, and that may hold a user's files too.
 * Files are staged out of sight and moved in together, so a failure leaves the last report whole.
 * A list of their hashes tells the next run which files are its own to replace or remove. */
#ifndef TL_REPORT_FOLDER_H
#define TL_REPORT_FOLDER_H

#include "base/names.h"

typedef struct {
    const char *path;
    const char *staging; /* NULL until the folder is locked */
    int lock;
    tl_names files; /* of the new report, relative to `path` */
    tl_names strings;
    size_t set_aside; /* users' files that were in the way, and now end in .kept-N */
} tl_report_dir;

/* Makes the folder and waits until no other report is being written into it. `path` is borrowed.
 * Close it whatever the result. */
TL_MUST_CHECK bool tl_report_dir_open(tl_report_dir *folder, const char *path, tl_error *error);

/* Where to write the file that is to be `name` or `subfolder/name`. NULL when memory runs out. */
TL_MUST_CHECK const char *tl_report_dir_stage(tl_report_dir *folder, const char *name);

/* Moves the files in, in the order of their staging, and removes the last report's others. */
TL_MUST_CHECK bool tl_report_dir_publish(tl_report_dir *folder, tl_error *error);

void tl_report_dir_close(tl_report_dir *folder);

#endif
