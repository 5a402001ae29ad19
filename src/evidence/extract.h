/* One driver's rows, cut out of a log word for word, and the lines on which they stood. */
#ifndef TL_EVIDENCE_EXTRACT_H
#define TL_EVIDENCE_EXTRACT_H

#include "read/read.h"

/* The `count` lines of the extract from `line` on stood at `original`, `original + step`, ... */
typedef struct {
    uint64_t line, original, count, step;
} tl_line_run;

/* In order of `line`. With none, every line is its own original. */
typedef TL_ARRAY(tl_line_run) tl_line_map;

/* 0 for a line that the original did not have. */
uint64_t tl_original_line(const tl_line_map *map, uint64_t line);

/* Appends the map as CSV. */
void tl_line_map_write(const tl_line_map *map, tl_text *csv);

/* False if `csv` is not what that writes. */
TL_MUST_CHECK bool tl_line_map_parse(const tl_text *csv, tl_line_map *map);

typedef struct {
    const char *path; /* of the original */
    const tl_settings *settings;
    const lt_leap_table *leaps;
    const char *driver;
} tl_extraction;

bool tl_row_is_of(const tl_observed_row *row, const char *driver);

/* Writes the extract to `target`, with gzip if that ends in .gz. Gives the original's hash. */
TL_MUST_CHECK bool tl_extract_write(const tl_extraction *extraction, const char *target,
                                    tl_line_map *map, tl_digest *sha256, tl_error *error);

typedef enum {
    TL_MATCH_SAME,
    TL_MATCH_READ_OTHERWISE, /* as a change in the reader could cause: other lines or headings */
    TL_MATCH_EDITED          /* a line is not the one that it is said to be */
} tl_match;

/* Holds the file `extract` and its map against what tl_extract_write would give. */
TL_MUST_CHECK bool tl_extract_compare(const tl_extraction *extraction, const char *extract,
                                      const tl_line_map *map, tl_match *match, tl_error *error);

#endif
