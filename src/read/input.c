#include "read/input.h"

#include <inttypes.h>

#include "download/download.h"
#include "read/bounds.h"

static void put_place_in_front(const tl_log *log, tl_error *error) {
    if (error->kind != TL_ERROR_INPUT || log->observer_failed) {
        return;
    }
    if (log->problem_line == 0) {
        tl_error_set(error, TL_ERROR_INPUT, "%s: %s", log->path, error->message);
    } else {
        tl_error_set(error, TL_ERROR_INPUT, "%s line %" PRIu64 ": %s", log->path, log->problem_line,
                     error->message);
    }
}

static bool read_download(tl_log *log, tl_stream *stream, tl_error *error) {
    TL_ARRAY(char) content = {0};
    size_t size = 1;
    bool done = true;
    while (done && size > 0) {
        done = (TL_RESERVE(&content, TL_BLOCK_BYTES) || tl_out_of_memory(error)) &&
               tl_stream_read(stream, content.items + content.count, &size, error);
        content.count += done ? size : 0;
        if (content.count > TL_MAX_DOWNLOAD_BYTES) {
            done = tl_fail(error, TL_ERROR_INPUT,
                           "is larger than the limit of %d MiB for a download; fetch it again",
                           TL_MAX_DOWNLOAD_BYTES >> 20);
        }
    }
    done = done && tl_download_read(log->path, (const uint8_t *)content.items, content.count,
                                    log->reading->settings, log->reading->wants.vehicles,
                                    &log->fleet, error);
    free(content.items);
    return done;
}

static bool read_content(tl_log *log, tl_stream *stream, tl_input_kind *kind, tl_error *error) {
    if (stream->content == TL_CONTENT_DOWNLOAD) {
        return read_download(log, stream, error);
    }
    if (stream->content != TL_CONTENT_TEXT) {
        *kind = stream->content == TL_CONTENT_CONTAINER ? TL_INPUT_MAY_HOLD_LOG : TL_INPUT_NO_LOG;
        return tl_fail(error, TL_ERROR_INPUT, "is %s; give a log as CSV text, plain or in gzip",
                       stream->form);
    }
    if (tl_is_rejects_file((tl_cell){stream->unconverted, stream->held})) {
        *kind = TL_INPUT_OWN_OUTPUT;
        return tl_fail(error, TL_ERROR_INPUT, "is a list of rejected rows; give the log itself");
    }
    const bool done = tl_read_log(log, stream, error);
    *kind = log->likeness == TL_LIKE_LOG ? TL_INPUT_SOURCE : TL_INPUT_NO_LOG;
    return done;
}

/* What is named like a log and cannot be read is refused, unless it is plainly another table. */
static tl_input_kind kind_in_context(tl_input_kind kind, const tl_listed *file, const tl_log *log) {
    const bool claims_to_be_log = tl_file_naming_of(file->path) == TL_NAMED_AS_LOG &&
                                  log->likeness != TL_LIKE_OTHER_TABLE &&
                                  kind != TL_INPUT_OWN_OUTPUT;
    return !file->in_folder || claims_to_be_log ? TL_INPUT_SOURCE : kind;
}

static bool refuse(tl_log *log, tl_error *error) {
    tl_fleet_free(&log->fleet);
    tl_rejects_free(&log->rejects);
    put_place_in_front(log, error);
    tl_source *source = tl_fleet_add_source(&log->fleet, log->path, TL_SOURCE_LOG);
    const char *problem = tl_names_add(&log->fleet.names, error->message);
    if (source == NULL || problem == NULL) {
        return false;
    }
    source->status = TL_SOURCE_REFUSED;
    source->problem = problem;
    return true;
}

bool tl_read_input(const tl_reading *reading, const tl_listed *file, tl_file_watch watch,
                   bool may_read_ahead, tl_input *input) {
    /* A document may quote a log, so there the header must be the first line. */
    const bool document = file->in_folder && tl_file_naming_of(file->path) == TL_NAMED_AS_DOCUMENT;
    tl_log log = {reading, file->path, .most_titles = document ? 0 : TL_MAX_TITLE_LINES};
    tl_error error = {TL_ERROR_INPUT, ""};
    uint64_t size = 0;
    tl_digest digest = {""};
    bool done = false;
    if (file->problem != NULL) {
        tl_error_set(&error, TL_ERROR_INPUT, "%s", file->problem);
    } else {
        tl_stream *stream = tl_stream_open(file->path, watch, may_read_ahead, &error);
        if (stream != NULL) {
            done = read_content(&log, stream, &input->kind, &error);
            tl_stream_close(stream, &size, &digest);
        }
    }
    input->kind = kind_in_context(input->kind, file, &log);
    done = done || (error.kind != TL_ERROR_MEMORY && refuse(&log, &error));
    if (done && !tl_source_has_download(&log.fleet.sources.items[0])) {
        log.fleet.sources.items[0].bytes = size;
        log.fleet.sources.items[0].sha256 = digest;
    }
    input->fleet = log.fleet;
    input->rejects = log.rejects;
    return done;
}

void tl_input_free(tl_input *input) {
    tl_fleet_free(&input->fleet);
    tl_rejects_free(&input->rejects);
}

bool tl_read_observed(const char *path, const tl_settings *settings, const lt_leap_table *leaps,
                      tl_row_observer observe, void *context, tl_digest *sha256, tl_error *error) {
    tl_reading reading;
    tl_log log = {&reading, path, TL_MAX_TITLE_LINES, observe, .observer_context = context};
    tl_stream *stream = NULL;
    bool done = tl_reading_open(&reading, settings, leaps, (tl_read_wants){0}, error) &&
                (stream = tl_stream_open(path, (tl_file_watch){.hash = true}, reading.threads > 1,
                                         error)) != NULL;
    if (done) {
        tl_input_kind kind = TL_INPUT_SOURCE;
        uint64_t size = 0;
        done = stream->content == TL_CONTENT_DOWNLOAD
                   ? tl_fail(error, TL_ERROR_INPUT, "is a download, which has no rows")
                   : read_content(&log, stream, &kind, error);
        tl_stream_close(stream, &size, sha256);
    }
    if (!done) {
        put_place_in_front(&log, error);
    }
    tl_fleet_free(&log.fleet);
    tl_rejects_free(&log.rejects);
    tl_reading_close(&reading);
    return done;
}
