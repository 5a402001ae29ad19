/* What a bundle's folder really holds. Files are only ever opened through this list, which follows
 * no link, so no name inside a bundle can lead out of it. */
#ifndef TL_EVIDENCE_FOLDER_H
#define TL_EVIDENCE_FOLDER_H

#include <stdio.h>

#include "base/names.h"
#include "base/sha256.h"
#include "base/text.h"

typedef struct {
    const char *name; /* inside the folder: "sources/01-day.csv" */
    const char *path;
    tl_digest sha256; /* "" for a link, a device, a pipe, or a folder that lies too deep */
} tl_folder_file;

typedef struct {
    TL_ARRAY(tl_folder_file) files; /* by name */
    tl_names strings;
} tl_folder;

/* Free `folder` whatever the result. */
TL_MUST_CHECK bool tl_folder_list(const char *path, tl_folder *folder, tl_error *error);
void tl_folder_free(tl_folder *folder);

static inline bool tl_folder_file_is_plain(const tl_folder_file *file) {
    return file->sha256.hex[0] != '\0';
}

/* NULL if there is nothing of that name. */
const tl_folder_file *tl_folder_find(const tl_folder *folder, const char *name);

/* The same for a plain file only, and with an input error. */
TL_MUST_CHECK const tl_folder_file *tl_folder_need(const tl_folder *folder, const char *name,
                                                   tl_error *error);

TL_MUST_CHECK bool tl_folder_read(const tl_folder *folder, const char *name, tl_text *content,
                                  tl_error *error);

#endif
