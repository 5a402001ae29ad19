#include "archive/purge.h"

#include <glib.h>
#include <string.h>

#include "archive/source.h"
#include "download/download.h"

enum {
    /* A shorter id could be found in a download's bytes by chance. */
    SHORTEST_TELLING_WORD = 8
};

static void add_word(tl_archive *archive, tl_names *words, const char *word) {
    tl_archive_has_memory(archive,
                          word == NULL || word[0] == '\0' || tl_names_add(words, word) != NULL);
}

/* What a driver goes by: the id, and the name and card numbers in the settings and on the card. */
static void add_words_for(tl_archive *archive, const char *driver, const char *holder,
                          tl_names *words) {
    static const tl_option_group *const groups[] = {&tl_download_options, NULL};
    const tl_settings *settings = archive->access.settings;
    add_word(archive, words, driver);
    add_word(archive, words, holder);
    add_word(archive, words, tl_settings_given(settings, driver, &tl_name_option));
    const char *list = tl_settings_given(settings, driver, tl_option_find(groups, "card"));
    char **cards = g_strsplit(list != NULL ? list : "", ",", 0);
    for (char **card = cards; *card != NULL; card++) {
        add_word(archive, words, g_strstrip(*card));
    }
    g_strfreev(cards);
}

/* Of a driver who is to go altogether; otherwise none. */
static tl_names words_to_redact(tl_archive *archive, tl_erasure erasure, const tl_fleet *part) {
    tl_names words = {0};
    if (erasure.driver != NULL && erasure.before == TL_TIME_MAX) {
        const char *holder = "";
        for (size_t i = 0; i < part->tracks.count; i++) {
            const tl_track *track = part->tracks.items[i];
            holder = strcmp(track->driver, erasure.driver) == 0 ? track->holder : holder;
        }
        add_words_for(archive, erasure.driver, holder, &words);
    }
    return words;
}

/* A unit may name a card in a record that no track or mark comes from. */
static bool content_names(const tl_source *source, const tl_names *words) {
    for (size_t i = 0; i < words->strings.count; i++) {
        const char *word = words->strings.items[i];
        const size_t length = strlen(word);
        for (size_t at = 0; length >= SHORTEST_TELLING_WORD && at + length <= source->content.count;
             at++) {
            if (memcmp(source->content.items + at, word, length) == 0) {
                return true;
            }
        }
    }
    return false;
}

static void redact(tl_archive *archive, const char **text, const tl_names *words, tl_fleet *part) {
    const char *redacted = tl_redact(*text, words, &part->names);
    *text = tl_archive_has_memory(archive, redacted != NULL) ? redacted : "";
}

static void redact_part(tl_archive *archive, const tl_names *words, tl_fleet *part) {
    tl_source *source = &part->sources.items[0];
    redact(archive, &source->path, words, part);
    redact(archive, &source->problem, words, part);
    for (size_t i = 0; i < source->facts.count; i++) {
        redact(archive, &source->facts.items[i].value, words, part);
    }
    for (size_t i = 0; i < part->notices.count; i++) {
        redact(archive, &part->notices.items[i].message, words, part);
    }
    for (size_t i = 0; i < part->marks.count; i++) {
        redact(archive, &part->marks.items[i].text, words, part);
    }
}

static void clear_source(tl_archive *archive, int64_t number) {
    static const char *const steps[] = {"clear_download", "clear_details", "clear_notices",
                                        "clear_tracks",   "clear_traces",  "clear_marks"};
    for (size_t i = 0; i < TL_COUNT(steps); i++) {
        TL_RUN(archive, steps[i], tl_sql_int(number));
    }
}

/* Those that say how a log was read stay; those that say what a file held do not. */
static void drop_stale_facts(tl_source *source) {
    size_t kept = 0;
    for (size_t i = 0; source->kind == TL_SOURCE_LOG && i < source->facts.count; i++) {
        const tl_fact fact = source->facts.items[i];
        if (strcmp(fact.name, "span") != 0 && strcmp(fact.name, "drivers") != 0) {
            source->facts.items[kept++] = fact;
        }
    }
    source->facts.count = kept;
}

static void store_the_rest(tl_archive *archive, int64_t number, const tl_names *words,
                           tl_fleet *part) {
    tl_source *source = &part->sources.items[0];
    tl_original original = {0};
    tl_load_original(archive, number, &original);
    drop_stale_facts(source);
    source->content.count = 0;
    tl_setting *named = tl_settings_find(&original.reading, NULL, tl_driver_option);
    source->named_by_option = named != NULL;
    if (named != NULL) {
        redact(archive, &named->value, words, part);
    }
    const char *location = original.location != NULL ? original.location : "";
    redact(archive, &location, words, part);
    redact_part(archive, words, part);
    clear_source(archive, number);
    TL_RUN(archive, "purged_in_part", tl_sql_int(number), tl_sql_text(source->path),
           tl_sql_text(location), tl_sql_text(source->problem));
    tl_store_part(archive, number, part, &original.reading);
    free(original.location);
    tl_settings_clear(&original.reading);
}

/* What is left of a driver's own file, such as the vehicle's data, goes with the driver. A date of
 * expiry alone keeps no file. */
static bool has_more_to_keep(const tl_fleet *part, tl_erasure erasure) {
    const bool by_date = erasure.before != TL_TIME_MAX;
    bool found = part->tracks.count > 0 || (by_date && part->vehicles.count > 0);
    for (size_t i = 0; !found && i < part->marks.count; i++) {
        const tl_mark *mark = &part->marks.items[i];
        found = (by_date || mark->driver[0] != '\0') && mark->kind != TL_MARK_CARD_EXPIRES &&
                mark->kind != TL_MARK_CALIBRATION_DUE;
    }
    return found;
}

static void purge_part(tl_archive *archive, int64_t number, const tl_purge *purge, tl_fleet *part,
                       tl_purge_tally *tally) {
    const tl_source *source = &part->sources.items[0];
    const bool signed_whole = tl_source_has_download(source);
    tl_names words = words_to_redact(archive, purge->erasure, part);
    bool erased = false;
    if (tl_archive_has_memory(archive,
                              tl_erase(part, purge->erasure, archive->access.leaps, &erased)) &&
        (erased || content_names(source, &words))) {
        const bool wholly = !has_more_to_keep(part, purge->erasure);
        ++*(wholly         ? &tally->wholly
            : signed_whole ? &tally->mixed_downloads
                           : &tally->logs_in_part);
        if (!purge->trial && wholly) {
            clear_source(archive, number);
            TL_RUN(archive, "purged_wholly", tl_sql_int(number));
        } else if (!purge->trial && (!signed_whole || purge->mixed == TL_MIXED_CUT)) {
            store_the_rest(archive, number, &words, part);
        }
    }
    tl_names_free(&words);
}

static void purge_sources(tl_archive *archive, const tl_purge *purge, tl_purge_tally *tally) {
    tl_stored_list sources = tl_choose_sources(archive, (tl_source_choice){0});
    for (size_t i = 0; i < sources.count; i++) {
        const int64_t number = sources.items[i].number;
        tl_fleet part = {0};
        if (sources.items[i].purged != TL_PURGED_WHOLLY &&
            TL_RUN(archive, "may_hold", tl_sql_int(number), tl_sql_text(purge->erasure.driver),
                   tl_sql_int(purge->erasure.before)) &&
            tl_load_part(archive, number, &TL_QUERY_ALL, &part)) {
            purge_part(archive, number, purge, &part, tally);
        }
        tl_fleet_free(&part);
    }
    TL_ARRAY_FREE(&sources);
}

bool tl_archive_purge(tl_archive *archive, const tl_purge *purge, tl_purge_tally *tally,
                      tl_error *error) {
    *tally = (tl_purge_tally){0};
    if (purge->trial) {
        tl_archive_begin_reading(archive);
        purge_sources(archive, purge, tally);
        return tl_archive_end(archive, error);
    }
    tl_archive_begin_writing(archive);
    purge_sources(archive, purge, tally);
    TL_RUN(archive, "purge_findings", tl_sql_text(purge->erasure.driver),
           tl_sql_int(purge->erasure.before));
    if (tl_archive_ok(archive) && tally->mixed_downloads > 0 &&
        purge->mixed == TL_MIXED_UNDECIDED) {
        tl_error_set(&archive->failure, TL_ERROR_USAGE,
                     "nothing was purged: signed downloads (%zu) also hold data that is to stay. "
                     "Give --downloads cut to keep that data without its signatures, or "
                     "--downloads keep to leave those files whole",
                     tally->mixed_downloads);
    }
    if (!tl_archive_end(archive, error)) {
        return false;
    }
    /* Even if nothing went: an earlier purge may have been stopped just here. */
    tl_sql_run(archive, "rebuild");
    return tl_archive_end(archive, error);
}
