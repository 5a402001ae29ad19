#include "read/log.h"

#include <inttypes.h>

#include "read/fast.h"
#include "read/first_rows.h"
#include "read/observer.h"
#include "read/one_driver.h"
#include "read/summary.h"
#include "read/words.h"

enum {
    /* By this line a log has shown whether its times may need a second pass. */
    LINES_BEFORE_SURE = 1000
};

typedef struct {
    tl_log *log;
    tl_pass pass;
    tl_fast *fast;
    bool observed;  /* this is the pass that the observer sees */
    tl_text header; /* the latest, to know it again */
    size_t most_titles_amid;
    char stand_in[256];
} log_pass;

static bool adopt_heading(log_pass *run, const tl_heading *heading, tl_error *error) {
    tl_pass *pass = &run->pass;
    pass->heading = *heading;
    pass->heading_count++;
    pass->timing.remark = heading->layout.remark;
    if ((pass->timing.date_orders & heading->date_orders) != 0) {
        pass->timing.date_orders &= heading->date_orders;
    }
    tl_text_clear(&run->header);
    tl_text_append(&run->header, pass->rows.window + pass->rows.at + heading->header.offset,
                   heading->header.size);
    if (run->observed && !tl_show_heading(run->log, pass, error)) {
        return false;
    }
    tl_rows_take(&pass->rows, heading->whole.size, heading->whole.lines);
    tl_fast_close(run->fast);
    run->fast = run->observed ? NULL : tl_fast_open(pass);
    return !run->header.failed || tl_out_of_memory(error);
}

static bool is_header_again(const log_pass *run, const tl_row *row) {
    const tl_cell header =
        tl_cell_trim((tl_cell){tl_text_string(&run->header), run->header.length});
    const tl_cell line = tl_cell_trim(row->raw);
    return line.length == header.length && memcmp(line.text, header.text, line.length) == 0;
}

/* "#N/A" and "########" are cells of a row that a spreadsheet has spoilt. */
static bool is_comment(const tl_row *row) {
    const tl_cell line = tl_cell_trim(row->raw);
    return line.length > 0 && line.text[0] == '#' && row->lines == 1 &&
           (row->filled <= 1 || line.text[1] == ' ') &&
           strncmp(line.text, TL_DIRECTIVE, strlen(TL_DIRECTIVE)) != 0;
}

static bool is_total(const tl_row *row, tl_row_signs signs) {
    return !signs.time_like &&
           tl_word_position(tl_total_words,
                            tl_cell_of(tl_cell_fold(tl_row_cell(row, 0), NULL).text)) >= 0;
}

/* What is no row may be a comment, a total, or the start of another export. */
static tl_row_result pass_non_row(log_pass *run, const tl_row *row, tl_error *error) {
    tl_pass *pass = &run->pass;
    const tl_row_signs signs = tl_row_signs_of(pass->reading, &pass->heading.layout, row);
    const bool plainly_again = is_header_again(run, row) && !pass->heading.has_units;
    if (plainly_again || is_comment(row) || is_total(row, signs)) {
        pass->heading_count += plainly_again;
        pass->heading.header_line = plainly_again ? pass->rows.line : pass->heading.header_line;
        tl_rows_take(&pass->rows, row->raw.length, row->lines);
        return TL_ROW_READ;
    }
    if (signs.time_like || signs.has_value) {
        return TL_ROW_BAD;
    }
    tl_heading heading;
    tl_error why;
    if (tl_find_heading(pass->reading, &pass->rows, &pass->heading, run->most_titles_amid, &heading,
                        &why)) {
        return adopt_heading(run, &heading, error) ? TL_ROW_READ : TL_ROW_REFUSED;
    }
    if (pass->rows.broken || why.kind != TL_ERROR_INPUT || heading.unclear) {
        pass->problem_line = heading.problem_line;
        *error = why;
        return TL_ROW_REFUSED;
    }
    return TL_ROW_BAD;
}

static tl_row_result deal_with_bad_row(log_pass *run, const tl_row *row, tl_error *error) {
    tl_pass *pass = &run->pass;
    const size_t size = row->raw.length;
    const tl_row_result result = pass_non_row(run, row, error);
    if (result != TL_ROW_BAD) {
        return result;
    }
    if (!pass->reading->skip_bad_rows) {
        return tl_refuse(TL_ROW_REFUSED, error, "%s (or give --skip-bad-rows)", error->message);
    }
    /* The quote of a bad row is not trusted to span lines. Looking ahead may have moved it. */
    const tl_cell line = tl_first_line((tl_cell){pass->rows.window + pass->rows.at, size});
    if (!tl_rejects_add(pass->rejects, pass->rows.line, error->message, line, error)) {
        return TL_ROW_REFUSED;
    }
    tl_rows_take(&pass->rows, line.length, 1);
    return TL_ROW_READ;
}

static tl_row_result survey_dates(tl_pass *pass, tl_error *error) {
    tl_row row = {.lines = 1};
    while (row.lines > 0 && tl_timing_order(&pass->timing) == TL_DATE_ORDER_COUNT) {
        pass->problem_line = pass->rows.line;
        if (!tl_rows_peek(&pass->rows, 0, pass->heading.layout.separator, &row, error)) {
            return TL_ROW_REFUSED;
        }
        tl_pass_survey_row(pass, &row);
        tl_rows_take(&pass->rows, row.raw.length, row.lines);
    }
    pass->known->dates_surveyed = true;
    pass->known->date_orders = pass->timing.date_orders;
    return TL_ROW_READ_AGAIN;
}

static bool may_need_another_pass(const log_pass *run) {
    const tl_pass *pass = &run->pass;
    return pass->rows.line < LINES_BEFORE_SURE || pass->reading->has_zone ||
           run->log->observe != NULL ||
           (pass->timing.saw_open_form && tl_timing_order(&pass->timing) == TL_DATE_ORDER_COUNT);
}

static tl_row_result read_row(log_pass *run, const tl_row *row, tl_error *error) {
    tl_pass *pass = &run->pass;
    if (row->filled > 0 || row->open_quote) {
        tl_log_row entry;
        const tl_row_result result = tl_pass_read_row(pass, row, &entry, error);
        if (result != TL_ROW_READ) {
            return result == TL_ROW_BAD            ? deal_with_bad_row(run, row, error)
                   : result == TL_ROW_NEEDS_SURVEY ? survey_dates(pass, error)
                                                   : result;
        }
        if (run->observed && !tl_show_row(run->log, row, &entry, error)) {
            return TL_ROW_REFUSED;
        }
        tl_fast_learn(run->fast, &entry);
        if (!may_need_another_pass(run)) {
            tl_file_drop_copy(&pass->rows.stream->file);
        }
    }
    tl_rows_take(&pass->rows, row->raw.length, row->lines);
    return TL_ROW_READ;
}

static tl_row_result read_rows(log_pass *run, tl_error *error) {
    tl_pass *pass = &run->pass;
    tl_row_result result = TL_ROW_READ;
    while (result == TL_ROW_READ) {
        if (!tl_fast_run(run->fast)) {
            return tl_no_memory_for_row(error);
        }
        tl_row row;
        pass->problem_line = pass->rows.line;
        if (!tl_rows_peek(&pass->rows, 0, pass->heading.layout.separator, &row, error)) {
            return TL_ROW_REFUSED;
        }
        if (row.lines == 0) {
            break;
        }
        result = read_row(run, &row, error);
    }
    return result;
}

static tl_row_result settle_repeated_hours(tl_pass *pass, tl_error *error) {
    const tl_reading *reading = pass->reading;
    const tl_visit *open = tl_repeated_hours_settle(&pass->known->hours, reading);
    if (open == NULL) {
        return TL_ROW_READ_AGAIN;
    }
    pass->problem_line = open->line;
    const tl_time time =
        lt_unix_from_timestamp(reading->leaps, (lt_timestamp){open->first}).seconds;
    const tl_local local = tl_zone_local(reading->zone, time);
    return tl_refuse(TL_ROW_REFUSED, error,
                     "clocks in %s show %s on %s twice, and the order of the rows does not tell "
                     "which is meant; give --repeated-hour earlier or later, or times with offsets",
                     tl_zone_name(reading->zone), tl_clock_label(local.seconds).text,
                     tl_date_label(local.seconds).text);
}

static tl_row_result complete_source(tl_pass *pass, tl_error *error) {
    tl_source *source = &pass->parties.fleet->sources.items[0];
    source->named_by_option = pass->parties.used_driver_option;
    source->max_gap = pass->reading->max_gap;
    source->rows = pass->row_count;
    source->bad_rows = pass->rejects->rows.count;
    pass->problem_line = 0;
    if (!tl_parties_finish(&pass->parties)) {
        return tl_no_memory_for_row(error);
    }
    if (!tl_check_one_driver(&pass->parties, error)) {
        return TL_ROW_REFUSED;
    }
    return tl_read_if_memory(tl_add_facts(pass) && tl_add_notices(pass), error);
}

static tl_row_result conclude(log_pass *run, tl_error *error) {
    tl_pass *pass = &run->pass;
    tl_hindsight *known = pass->known;
    known->date_orders = pass->timing.date_orders;
    if (!known->hours.settled && known->hours.visits.count > 0) {
        return settle_repeated_hours(pass, error);
    }
    if (pass->row_count == 0 && pass->rejects->rows.count > 0) {
        pass->problem_line = pass->rejects->rows.items[0].line;
        return tl_refuse(TL_ROW_REFUSED, error, "%s. No row of the file can be read",
                         pass->rejects->rows.items[0].reason);
    }
    if (run->log->observe != NULL && !run->observed) {
        known->all_known = true;
        return TL_ROW_READ_AGAIN;
    }
    return complete_source(pass, error);
}

/* "logs/truck 7.csv.gz" gives "truck 7". */
static void name_after_file(const char *path, char *name, size_t size) {
    tl_text printable = {0};
    tl_text_add_printable(&printable, strcmp(path, "-") == 0 ? "stdin" : tl_base_name(path));
    g_strlcpy(name, tl_text_string(&printable), size);
    tl_text_free(&printable);
    for (char *dot = NULL; (dot = strrchr(name, '.')) != NULL && dot > name &&
                           tl_word_position("gz csv tsv txt log", tl_cell_of(dot + 1)) >= 0;) {
        *dot = '\0';
    }
}

static tl_row_result read_pass(log_pass *run, tl_stream *stream, tl_error *error) {
    tl_log *log = run->log;
    tl_pass *pass = &run->pass;
    tl_rows_open(&pass->rows, stream);
    if (tl_fleet_add_source(&log->fleet, log->path, TL_SOURCE_LOG) == NULL) {
        return tl_no_memory_for_row(error);
    }
    tl_heading heading;
    const bool found =
        tl_find_heading(log->reading, &pass->rows, NULL, log->most_titles, &heading, error);
    log->likeness = pass->rows.broken ? TL_LIKE_LOG : heading.likeness;
    pass->problem_line = heading.problem_line;
    if (!found || !adopt_heading(run, &heading, error)) {
        return TL_ROW_REFUSED;
    }
    run->most_titles_amid = heading.titles;
    name_after_file(log->path, run->stand_in, sizeof run->stand_in);
    const tl_row_result result = read_rows(run, error);
    return result == TL_ROW_READ ? conclude(run, error) : result;
}

static tl_row_result run_pass(tl_log *log, tl_stream *stream, tl_hindsight *known,
                              tl_error *error) {
    log_pass run = {
        .log = log,
        .observed = known->all_known,
        .pass = {.reading = log->reading,
                 .path = log->path,
                 .known = known,
                 .timing = {.reading = log->reading, .date_orders = known->date_orders},
                 .parties = {.reading = log->reading, .fleet = &log->fleet},
                 .rejects = &log->rejects},
    };
    run.pass.parties.stand_in = run.stand_in;
    const tl_row_result result = read_pass(&run, stream, error);
    log->problem_line = run.pass.problem_line;
    tl_fast_close(run.fast);
    tl_text_free(&run.header);
    tl_parties_free(&run.pass.parties);
    tl_rows_close(&run.pass.rows);
    return result;
}

bool tl_read_log(tl_log *log, tl_stream *stream, tl_error *error) {
    tl_hindsight known = {.date_orders = log->reading->date_orders};
    tl_row_result result = TL_ROW_READ;
    while ((result = run_pass(log, stream, &known, error)) == TL_ROW_READ_AGAIN &&
           tl_stream_rewind(stream, error)) {
        tl_fleet_free(&log->fleet);
        tl_rejects_free(&log->rejects);
        known.hours.begun = 0;
        known.hours.visits.count = known.hours.settled ? known.hours.visits.count : 0;
    }
    TL_ARRAY_FREE(&known.hours.visits);
    return result == TL_ROW_READ;
}
