#include "evidence/extract.h"

#include <glib.h>
#include <inttypes.h>
#include <string.h>
#include <zlib.h>

#include "base/files.h"

static const char map_header[] = "line,original_line,count,step\n";

static int against_run(const void *line, const void *run) {
    const tl_line_run *lines = run;
    const uint64_t wanted = *(const uint64_t *)line;
    return wanted < lines->line ? -1 : wanted - lines->line >= lines->count;
}

uint64_t tl_original_line(const tl_line_map *map, uint64_t line) {
    if (map->count == 0) {
        return line;
    }
    const tl_line_run *run = bsearch(&line, map->items, map->count, sizeof *run, against_run);
    return run == NULL ? 0 : run->original + (line - run->line) * run->step;
}

static bool map_line(tl_line_map *map, uint64_t original) {
    if (map->count == 0) {
        return TL_PUSH(map, (tl_line_run){1, original, 1, 1});
    }
    tl_line_run *last = &TL_LAST(map);
    if (last->count == 1 && original > last->original) {
        last->step = original - last->original;
    }
    if (original == last->original + last->count * last->step) {
        last->count++;
        return true;
    }
    const tl_line_run next = {last->line + last->count, original, 1, 1};
    return TL_PUSH(map, next);
}

void tl_line_map_write(const tl_line_map *map, tl_text *csv) {
    tl_text_add(csv, map_header);
    for (size_t i = 0; i < map->count; i++) {
        const tl_line_run *run = &map->items[i];
        tl_text_printf(csv, "%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64 "\n", run->line,
                       run->original, run->count, run->step);
    }
}

static bool take_number(const char **at, char after, uint64_t *number) {
    const size_t digits = strspn(*at, "0123456789");
    *number = g_ascii_strtoull(*at, NULL, 10);
    *at += digits;
    return digits > 0 && digits <= 12 && *(*at)++ == after;
}

bool tl_line_map_parse(const tl_text *csv, tl_line_map *map) {
    const char *at = tl_text_string(csv);
    const char *end = at + csv->length;
    if (!g_str_has_prefix(at, map_header)) {
        return false;
    }
    uint64_t next_line = 1;
    for (at += strlen(map_header); at < end; next_line += TL_LAST(map).count) {
        tl_line_run run;
        if (!take_number(&at, ',', &run.line) || !take_number(&at, ',', &run.original) ||
            !take_number(&at, ',', &run.count) || !take_number(&at, '\n', &run.step) ||
            run.line != next_line || run.count == 0 || run.step > (UINT64_C(1) << 48) / run.count ||
            !TL_PUSH(map, run)) {
            return false;
        }
    }
    return map->count > 0;
}

bool tl_row_is_of(const tl_observed_row *row, const char *driver) {
    return !row->heading &&
           (strcmp(row->driver, driver) == 0 || strcmp(row->co_driver, driver) == 0);
}

typedef struct {
    const char *driver;
    gzFile file;
    const char *target; /* NULL when the file is compared with, not written */
    tl_line_map map;
    bool differs, first_in_original_line;
} cutter;

static void compare_row(cutter *work, const tl_observed_row *row) {
    for (size_t i = 0; i < row->raw_size && !work->differs; i++) {
        work->differs = gzgetc(work->file) != (unsigned char)row->raw[i];
        work->first_in_original_line = work->differs && row->first_line != 0;
    }
}

static bool cut_row(void *context, const tl_observed_row *row, tl_error *error) {
    cutter *work = context;
    if (!row->heading && !tl_row_is_of(row, work->driver)) {
        return true;
    }
    for (uint64_t line = row->first_line; line <= row->last_line; line++) {
        if (!map_line(&work->map, line)) {
            return tl_out_of_memory(error);
        }
    }
    if (work->target == NULL) {
        compare_row(work, row);
        return true;
    }
    return gzfwrite(row->raw, 1, row->raw_size, work->file) == row->raw_size ||
           tl_cannot_write(work->target, error);
}

static bool cut(const tl_extraction *extraction, cutter *work, tl_digest *sha256, tl_error *error) {
    return tl_read_observed(extraction->path, extraction->settings, extraction->leaps, cut_row,
                            work, sha256, error);
}

bool tl_extract_write(const tl_extraction *extraction, const char *target, tl_line_map *map,
                      tl_digest *sha256, tl_error *error) {
    cutter work = {.driver = extraction->driver,
                   .file = gzopen(target, g_str_has_suffix(target, ".gz") ? "wb3" : "wbT"),
                   .target = target};
    if (work.file == NULL) {
        return tl_cannot_write(target, error);
    }
    const bool done = cut(extraction, &work, sha256, error);
    const bool closed = gzclose(work.file) == Z_OK;
    *map = work.map;
    return done && (closed || tl_cannot_write(target, error));
}

bool tl_extract_compare(const tl_extraction *extraction, const char *extract,
                        const tl_line_map *map, tl_match *match, tl_error *error) {
    cutter work = {.driver = extraction->driver, .file = gzopen(extract, "rb")};
    if (work.file == NULL) {
        return tl_cannot_read(extract, error);
    }
    tl_digest sha256;
    const bool done = cut(extraction, &work, &sha256, error);
    const bool same_lines = work.map.count == map->count &&
                            (map->count == 0 || memcmp(work.map.items, map->items,
                                                       map->count * sizeof *map->items) == 0);
    if (!same_lines || (work.differs && !work.first_in_original_line)) {
        *match = TL_MATCH_READ_OTHERWISE;
    } else {
        *match = work.differs || gzgetc(work.file) != -1 ? TL_MATCH_EDITED : TL_MATCH_SAME;
    }
    gzclose(work.file);
    TL_ARRAY_FREE(&work.map);
    return done;
}
