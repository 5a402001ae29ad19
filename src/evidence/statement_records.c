/* What a bundle rests on. */
#include <inttypes.h>
#include <string.h>

#include "evidence/phrases.h"
#include "evidence/sections.h"
#include "evidence/statement.h"
#include "report/page/dates.h"

enum {
    MOST_LISTED = 30
};

static const char *const nouns[] = {"log", "vehicle unit download", "driver card download"};

static void say_kinds_of_source(tl_sheet *sheet, const tl_case_file *case_file) {
    int64_t counts[TL_COUNT(nouns)] = {0};
    for (size_t i = 0; i < case_file->exhibits.count; i++) {
        counts[case_file->exhibits.items[i].kind]++;
    }
    const char *lead = "This rests on ";
    for (size_t kind = 0; kind < TL_COUNT(nouns); kind++) {
        if (counts[kind] > 0) {
            tl_sheet_say(sheet, "%s%s", lead, tl_counted(counts[kind], nouns[kind]).text);
            lead = " and ";
        }
    }
    tl_sheet_say(sheet, counts[TL_SOURCE_LOG] > 0
                            ? ". A log is not the tachograph's own record, and is not signed. "
                            : ". ");
}

static bool is_authenticated(const tl_download_checks *checks) {
    return checks->european_root && checks->complete && checks->unverifiable == 0;
}

static bool is_marked_as_altered(const tl_bundle *bundle) {
    bool marked = false;
    for (size_t i = 0; i < bundle->fleet.marks.count; i++) {
        const tl_mark *mark = &bundle->fleet.marks.items[i];
        marked |= mark->kind == TL_MARK_INVALID_SIGNATURE &&
                  strcmp(mark->driver, bundle->case_file.driver) == 0;
    }
    return marked;
}

static bool has_conflict(const tl_bundle *bundle) {
    const tl_conflicts *conflicts = &bundle->dossier.driver->timeline.conflicts;
    bool found = false;
    for (size_t i = 0; i < conflicts->count; i++) {
        found = found || tl_analysis_shows(&bundle->analysis, conflicts->items[i].start,
                                           conflicts->items[i].end);
    }
    return found;
}

void tl_say_what_it_rests_on(tl_sheet *sheet, const tl_bundle *bundle) {
    const tl_case_file *case_file = &bundle->case_file;
    bool names_nobody = false;
    bool stored_runs = false;
    bool damaged = false;
    bool forged = false;
    bool unproven = false;
    for (size_t i = 0; i < case_file->exhibits.count; i++) {
        const tl_exhibit *exhibit = &case_file->exhibits.items[i];
        names_nobody |= bundle->fleet.sources.items[i].named_by_option;
        stored_runs |= exhibit->form == TL_FORM_STORED_RUNS;
        damaged |= exhibit->damaged || exhibit->bad_rows > 0;
        const tl_download_checks *checks = &bundle->details.items[i].checks;
        forged |= checks->invalid > 0;
        unproven |=
            exhibit->kind != TL_SOURCE_LOG && checks->invalid == 0 && !is_authenticated(checks);
    }
    say_kinds_of_source(sheet, case_file);
    if (names_nobody) {
        tl_sheet_say(sheet, "A log names no driver; that it is this driver's rests on the word of "
                            "whoever made this bundle. ");
    }
    tl_say_how_sparse(sheet, bundle->dossier.driver, case_file->question.period);
    if (stored_runs) {
        tl_sheet_say(sheet, "An original could not be used, so the bundle rests on stored runs: "
                            "what was kept of it when it was read. ");
    }
    if (damaged) {
        tl_sheet_say(sheet, "Part of a source could not be read. ");
    }
    if (has_conflict(bundle)) {
        tl_sheet_say(sheet,
                     "The records contradict one another in this period; see the notes on them. ");
    }
    if (forged) {
        tl_sheet_say(sheet, "A download fails its signature check and may have been altered. ");
    }
    if (is_marked_as_altered(bundle)) {
        tl_sheet_say(sheet, "A log says that its minutes come from a download that failed its "
                            "signature check. ");
    }
    if (unproven) {
        tl_sheet_say(sheet, "A download is not shown to be genuine: not all of it has signatures "
                            "that lead back to the European root key. ");
    }
    const int64_t unrecorded = tl_span_length(case_file->question.period) -
                               tl_time_spent(&bundle->dossier.driver->timeline.minutes,
                                             case_file->question.period, TL_STOPPED);
    if (unrecorded > 0) {
        tl_sheet_say(sheet, "Of the period, %s hours have no record. ",
                     tl_duration_label(unrecorded).text);
    }
    if (case_file->annotations.count > 0) {
        tl_sheet_say(sheet, "The operator's own notes were taken into account. ");
    }
    if (bundle->dossier.driver->reading.shift != 0) {
        tl_sheet_say(sheet, "The settings move every logged time by %" PRId64 " s. ",
                     bundle->dossier.driver->reading.shift);
    }
}

static void say_options(tl_sheet *sheet, const tl_settings *reading) {
    const char *lead = "Read with ";
    for (size_t i = 0; i < reading->values.count; i++) {
        const tl_setting *setting = &reading->values.items[i];
        const char *fallback = setting->option->fallback;
        if (setting->option != tl_driver_option &&
            (fallback == NULL || strcmp(fallback, setting->value) != 0)) {
            tl_sheet_say(sheet, "%s%s=%s", lead, setting->option->name, setting->value);
            lead = ", ";
        }
    }
    tl_sheet_say(sheet, "%s", lead[0] == ',' ? ". " : "");
}

/* Their messages name paths and lines of the enclosed file, and those on signatures depend on the
 * roots that this machine has installed. */
static void say_kinds_of_notice(tl_sheet *sheet, const tl_bundle *bundle, size_t source) {
    tl_names kinds = {0};
    for (size_t i = 0; i < bundle->fleet.notices.count; i++) {
        const tl_notice *notice = &bundle->fleet.notices.items[i];
        const bool is_drivers =
            notice->driver[0] == '\0' || strcmp(notice->driver, bundle->case_file.driver) == 0;
        if (notice->source == source && is_drivers &&
            strcmp(notice->kind, "signature_invalid") != 0 &&
            strcmp(notice->kind, "certificate_expired") != 0) {
            sheet->failed |= tl_names_add(&kinds, notice->kind) == NULL;
        }
    }
    for (size_t i = 0; i < kinds.strings.count; i++) {
        tl_sheet_say(sheet, "%s%s",
                     i == 0 ? "Reading it gives warnings, which tacholog inspect shows in full: "
                            : ", ",
                     kinds.strings.items[i]);
    }
    tl_sheet_say(sheet, "%s", kinds.strings.count > 0 ? ". " : "");
    tl_names_free(&kinds);
}

static void write_exhibit(tl_sheet *sheet, const tl_bundle *bundle, size_t source) {
    const tl_exhibit *exhibit = &bundle->case_file.exhibits.items[source];
    static const char *const forms[] = {
        [TL_FORM_WHOLE] = "It is enclosed whole",
        [TL_FORM_ROWS] = "This driver's rows are enclosed word for word",
        [TL_FORM_STORED_RUNS] = ("The original was not at hand, or no longer gave the same. Its "
                                 "stored runs, which have no speeds, are enclosed"),
        [TL_FORM_OWN_MINUTES] =
            "It names other people, so only this driver's minutes are enclosed"};
    tl_sheet_say(sheet, "%s: %s, %s. %s as %s", exhibit->name, nouns[exhibit->kind],
                 tl_counted(exhibit->bytes, "byte").text, forms[exhibit->form], exhibit->file);
    if (exhibit->form == TL_FORM_ROWS) {
        tl_sheet_say(sheet, ", and their line numbers as %s", exhibit->lines);
    }
    tl_sheet_say(sheet, ". ");
    if (bundle->fleet.sources.items[source].named_by_option) {
        tl_sheet_say(sheet, "It names no driver, and is taken as this driver's. ");
    }
    say_options(sheet, &exhibit->reading);
    say_kinds_of_notice(sheet, bundle, source);
    if (exhibit->damaged) {
        tl_sheet_say(sheet, "It is damaged; what could be read is used. ");
    }
    if (exhibit->bad_rows > 0) {
        tl_sheet_say(sheet, "%s could not be read and were left out. ",
                     tl_counted(exhibit->bad_rows, "row").text);
    }
    tl_sheet_paragraph(sheet);
    tl_sheet_say(sheet, "SHA-256 of the original: %s", exhibit->sha256.hex);
    tl_sheet_command(sheet);
}

/* The others speak of files by their paths, or of other drivers. */
static bool is_about_the_merged_records(const tl_notice *notice) {
    return strcmp(notice->kind, "conflict") == 0 || strcmp(notice->kind, "contradiction") == 0;
}

static void write_notices(tl_sheet *sheet, const tl_bundle *bundle) {
    const tl_notices *notices = &bundle->analysis.notices;
    for (size_t i = 0; i < notices->count; i++) {
        if (is_about_the_merged_records(&notices->items[i])) {
            tl_sheet_say(sheet, "Note on %s.", notices->items[i].message);
            tl_sheet_paragraph(sheet);
        }
    }
    const tl_annotations *annotations = &bundle->case_file.annotations;
    for (size_t i = 0; i < annotations->count; i++) {
        const tl_annotation *note = &annotations->items[i];
        if (tl_analysis_shows(&bundle->analysis, note->start, note->end)) {
            tl_sheet_say(sheet, "The operator notes: ");
            tl_annotation_describe(note, NULL, &sheet->draft);
            tl_sheet_paragraph(sheet);
        }
    }
}

void tl_write_records(tl_sheet *sheet, const tl_bundle *bundle) {
    const tl_case_file *case_file = &bundle->case_file;
    const tl_periods *minutes = &bundle->dossier.driver->timeline.minutes;
    tl_sheet_section(sheet, "The records");
    if (minutes->count > 0) {
        tl_sheet_say(
            sheet,
            "The driver's records span %s. All of them are enclosed and were judged, "
            "because a verdict can depend on rests taken weeks before or after it. Lines "
            "and bytes in this document are those of the originals.",
            tl_period_phrase((tl_span){minutes->items[0].start, TL_LAST(minutes).end}).text);
        tl_sheet_paragraph(sheet);
    }
    for (size_t i = 0; i < case_file->exhibits.count && i < MOST_LISTED; i++) {
        write_exhibit(sheet, bundle, i);
    }
    if (case_file->exhibits.count > MOST_LISTED) {
        tl_sheet_say(sheet, "These are the first %d of %zu sources; sources.csv has all.",
                     MOST_LISTED, case_file->exhibits.count);
        tl_sheet_note(sheet);
    }
    write_notices(sheet, bundle);
}

static void say_signatures(tl_sheet *sheet, const tl_download_checks *checks) {
    tl_sheet_say(
        sheet, "Signed blocks: %" PRId64 " valid, %" PRId64 " invalid, %" PRId64 " unverifiable. ",
        checks->valid, checks->invalid, checks->unverifiable);
    if (checks->invalid > 0) {
        tl_sheet_say(sheet, "The file may have been altered. ");
    }
    if (checks->valid > 0) {
        tl_sheet_say(sheet, checks->european_root
                                ? "The valid ones lead back to the European root key. "
                                : "The valid ones lead back to a root key that is not the European "
                                  "one, and are worth no more than that key. ");
    }
    if (checks->unverifiable > 0) {
        tl_sheet_say(sheet,
                     "An unverifiable block is neither shown to be sound nor to be altered. ");
    }
    if (!checks->complete) {
        tl_sheet_say(sheet, "A required block or signature is missing, repeated or damaged. ");
    }
}

static void write_differences(tl_sheet *sheet, const tl_download_checks *checks, tl_span period) {
    static const tl_grid_column columns[] = {{.title = "Minute"},
                                             {.title = "The unit recorded"},
                                             {.title = "Its speed trace gives"},
                                             {.title = "Byte", .numeric = true}};
    tl_grid grid = TL_GRID(columns);
    size_t inside = 0;
    for (size_t i = 0; i < checks->differences.count; i++) {
        const tl_audit_difference *difference = &checks->differences.items[i];
        if (difference->minute >= period.start && difference->minute < period.end &&
            ++inside <= MOST_LISTED) {
            tl_grid_text(&grid, "%s", tl_moment_text(NULL, difference->minute).text);
            tl_grid_text(&grid, "%s", tl_activity_name(difference->recorded));
            tl_grid_text(&grid, "%s", tl_activity_name(difference->recomputed));
            tl_grid_text(&grid, "%zu", difference->offset);
        }
    }
    tl_sheet_say(sheet,
                 "Audit: the unit's record and its own speed trace disagree on driving in "
                 "%" PRId64 " of the %s that both cover",
                 checks->differing, tl_counted(checks->compared, "minute").text);
    if (checks->differing > 0) {
        tl_sheet_say(sheet, "; this driver's in this period number %zu%s", inside,
                     inside > MOST_LISTED ? ", and audit.csv has all" : "");
    }
    tl_sheet_say(sheet, ". A unit keeps speeds only for its last 24 hours of movement.");
    tl_sheet_paragraph(sheet);
    tl_sheet_table(sheet, &grid);
}

void tl_write_downloads(tl_sheet *sheet, const tl_bundle *bundle) {
    bool begun = false;
    for (size_t i = 0; i < bundle->details.count; i++) {
        const tl_exhibit *exhibit = &bundle->case_file.exhibits.items[i];
        const tl_download_checks *checks = &bundle->details.items[i].checks;
        if (!checks->is_known) {
            continue;
        }
        if (!begun) {
            tl_sheet_section(sheet, "Signatures and unit audit");
            begun = true;
        }
        tl_sheet_say(sheet, "%s", exhibit->name);
        tl_sheet_subheading(sheet);
        say_signatures(sheet, checks);
        if (exhibit->form != TL_FORM_WHOLE) {
            tl_sheet_say(sheet, "The file is not enclosed, so these results can be checked only by "
                                "someone who has it.");
        }
        tl_sheet_paragraph(sheet);
        if (checks->compared > 0) {
            write_differences(sheet, checks, bundle->case_file.question.period);
        } else if (exhibit->kind == TL_SOURCE_UNIT) {
            tl_sheet_say(sheet, "It has no speed trace to hold its record against.");
            tl_sheet_paragraph(sheet);
        }
    }
}
