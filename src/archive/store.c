/* A fleet of one source, into rows. */
#include <string.h>

#include "archive/source.h"
#include "archive/unix_rows.h"

#define STATE_AND_LINES(state, origin)                                                             \
    tl_sql_text((state).vehicle), tl_sql_int((state).activity), tl_sql_int((state).condition),     \
        tl_sql_int((state).slot), tl_sql_int((state).crew), tl_sql_int((state).manual),            \
        tl_sql_int((int64_t)(origin).first), tl_sql_int((int64_t)(origin).last)

typedef struct {
    tl_archive *archive;
    int64_t track, position;
} stretch_writer;

static void store_rows(void *context, const tl_unix_rows *rows) {
    stretch_writer *writer = context;
    const tl_stretch *stretch = &rows->stretch;
    TL_RUN(writer->archive, "add_stretch", tl_sql_int(writer->track), tl_sql_int(writer->position),
           tl_sql_int(stretch->first.seconds), tl_sql_int(stretch->last.seconds),
           STATE_AND_LINES(stretch->sample.state, stretch->origin),
           tl_sql_int(stretch->sample.basis), tl_sql_int(stretch->sample.motion),
           tl_sql_int(rows->leap), tl_sql_int(stretch->step),
           tl_sql_blob(stretch->present, tl_stretch_present_size(stretch)));
    writer->position++;
}

static void store_track(tl_archive *archive, int64_t number, const tl_track *track) {
    TL_RUN(archive, "add_track", tl_sql_int(number), tl_sql_text(track->driver),
           tl_sql_text(track->vehicle), tl_sql_text(track->holder));
    stretch_writer writer = {archive, sqlite3_last_insert_rowid(archive->connection), 0};
    for (size_t i = 0; i < track->stretches.count; i++) {
        tl_archive_has_memory(archive, tl_rows_to_unix(&track->stretches.items[i],
                                                       archive->access.leaps, store_rows, &writer));
    }
    for (size_t i = 0; i < track->records.count; i++) {
        const tl_record *record = &track->records.items[i];
        TL_RUN(archive, "add_record", tl_sql_int(writer.track), tl_sql_int((int64_t)i),
               tl_sql_int(record->period.start), tl_sql_int(record->period.end),
               STATE_AND_LINES(record->period.state, record->origin));
    }
}

static void store_vehicle(tl_archive *archive, int64_t number, const tl_vehicle *vehicle) {
    TL_RUN(archive, "add_trace", tl_sql_int(number), tl_sql_text(vehicle->id));
    const int64_t trace = sqlite3_last_insert_rowid(archive->connection);
    tl_time latest = TL_TIME_MIN;
    for (size_t i = 0; i < vehicle->speeds.count; i++) {
        const tl_speed_minute *speed = &vehicle->speeds.items[i];
        /* A position only keeps repeats of a minute apart, and 0 takes no room. */
        const int64_t position = speed->minute > latest ? 0 : (int64_t)i;
        latest = tl_max(latest, speed->minute);
        TL_RUN(archive, "add_speed", tl_sql_int(trace), tl_sql_int(speed->minute),
               tl_sql_int(position), tl_sql_int_unless((int64_t)speed->seconds, TL_EVERY_SECOND),
               tl_sql_int(speed->sum), tl_sql_int(speed->slowest), tl_sql_int(speed->fastest));
    }
    for (size_t i = 0; i < vehicle->odometer.count; i++) {
        const tl_odometer_reading *reading = &vehicle->odometer.items[i];
        TL_RUN(archive, "add_odometer", tl_sql_int(trace), tl_sql_int((int64_t)i),
               tl_sql_int(reading->time), tl_sql_int(reading->metres));
    }
}

static void store_detail(tl_archive *archive, int64_t number, const char *kind, const char *name,
                         const char *value) {
    TL_RUN(archive, "add_detail", tl_sql_int(number), tl_sql_text(kind), tl_sql_text(name),
           tl_sql_text(value));
}

static void store_details(tl_archive *archive, int64_t number, const tl_source *source,
                          const tl_settings *reading) {
    for (size_t i = 0; i < source->facts.count; i++) {
        const tl_fact *fact = &source->facts.items[i];
        store_detail(archive, number, "fact", fact->name, fact->value);
    }
    for (size_t i = 0; i < tl_read_options.count; i++) {
        const tl_option *option = &tl_read_options.options[i];
        const char *value = tl_settings_given(reading, NULL, option);
        /* --driver is kept only where it named the log, as it is personal data. */
        if (value != NULL && option->kind != TL_OPTION_PATH &&
            (option != tl_driver_option || source->named_by_option)) {
            store_detail(archive, number, "option", option->name, value);
        }
    }
    for (size_t i = 0; i < reading->terms.count; i++) {
        const tl_term *term = &reading->terms.items[i];
        store_detail(archive, number, term->kind == TL_TERM_WORD ? "word" : "column", term->text,
                     term->meaning);
    }
}

static void store_decoded(tl_archive *archive, int64_t number, const tl_fleet *part) {
    for (size_t i = 0; i < part->tracks.count; i++) {
        store_track(archive, number, part->tracks.items[i]);
    }
    for (size_t i = 0; i < part->vehicles.count; i++) {
        store_vehicle(archive, number, part->vehicles.items[i]);
    }
    for (size_t i = 0; i < part->marks.count; i++) {
        const tl_mark *mark = &part->marks.items[i];
        TL_RUN(archive, "add_mark", tl_sql_int(number), tl_sql_int((int64_t)i),
               tl_sql_int(mark->kind), tl_sql_text(mark->driver), tl_sql_text(mark->vehicle),
               tl_sql_int(mark->start), tl_sql_int(mark->end), tl_sql_text(mark->text),
               tl_sql_int(mark->value));
    }
    for (size_t i = 0; i < part->notices.count; i++) {
        const tl_notice *notice = &part->notices.items[i];
        TL_RUN(archive, "add_notice", tl_sql_int(number), tl_sql_int((int64_t)i),
               tl_sql_text(notice->kind), tl_sql_text(notice->driver),
               tl_sql_text(notice->message));
    }
}

static void seal(tl_archive *archive, int64_t number, const tl_fleet *part, const char *checksum) {
    const lt_leap_table *leaps = archive->access.leaps;
    int64_t drivers = 0;
    tl_time first = TL_TIME_MAX;
    tl_time last = TL_TIME_MIN;
    for (size_t i = 0; i < part->tracks.count; i++) {
        const tl_track *track = part->tracks.items[i];
        drivers += track->driver[0] != '\0';
        for (size_t j = 0; j < track->stretches.count; j++) {
            const tl_stretch *stretch = &track->stretches.items[j];
            first = tl_min(first, lt_unix_from_timestamp(leaps, stretch->first).seconds);
            last = tl_max(last, lt_unix_from_timestamp(leaps, stretch->last).seconds);
        }
        for (size_t j = 0; j < track->records.count; j++) {
            first = tl_min(first, track->records.items[j].period.start);
            last = tl_max(last, track->records.items[j].period.end - 1);
        }
    }
    TL_RUN(archive, "seal_source", tl_sql_int(number), tl_sql_int(drivers),
           tl_sql_int_unless(first, TL_TIME_MAX), tl_sql_int_unless(last, TL_TIME_MIN),
           tl_sql_text(checksum));
}

tl_digest tl_store_part(tl_archive *archive, int64_t number, const tl_fleet *part,
                        const tl_settings *reading) {
    const tl_source *source = &part->sources.items[0];
    if (tl_source_has_download(source)) {
        TL_RUN(archive, "add_download", tl_sql_int(number),
               tl_sql_blob(source->content.items, source->content.count));
    } else {
        store_details(archive, number, source, reading);
        store_decoded(archive, number, part);
    }
    const tl_digest checksum = tl_source_checksum(archive, number);
    seal(archive, number, part, checksum.hex);
    return checksum;
}
