/* The reader's specification is the reader without its fast path: libcsv and pass.c alone. */
#ifndef TL_TESTS_SPEC_READING_H
#define TL_TESTS_SPEC_READING_H

#include "read/options.h"

/* Sets options from a text such as "skip-bad-rows=on input-zone=Europe/Berlin". */
void spec_put_options(tl_settings *settings, const char *options);

/* All that reading the file leaves behind, as text for the caller to free: rows, lines, speeds,
 * facts, notices, rejects, or the message of its refusal. */
char *spec_describe_reading(const char *path, const tl_settings *settings,
                            tl_instructions instructions);

#endif
