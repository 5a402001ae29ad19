#include <glib.h>
#include <inttypes.h>

#include "base/clock.h"
#include "cli/inputs.h"
#include "cli/inspect_download.h"
#include "report/inspection.h"
#include "report/inspection_json.h"

#define ROW "  %-16s "

static void print_log(const tl_source *source) {
    cli_print_line("%s", source->path);
    if (source->status == TL_SOURCE_REFUSED) {
        cli_print_line(ROW "%s", "status", tl_source_status_name(source->status));
        return;
    }
    for (size_t i = 0; i < source->facts.count; i++) {
        char name[32];
        g_strlcpy(name, source->facts.items[i].name, sizeof name);
        cli_print_line(ROW "%s", g_strdelimit(name, "_", ' '), source->facts.items[i].value);
    }
    cli_print_line(ROW "%" PRIu64, "rows", source->rows);
    if (source->bad_rows > 0) {
        cli_print_line(ROW "%" PRIu64, "bad rows", source->bad_rows);
    }
}

static void print_driver(const tl_driver *driver) {
    const tl_coverage coverage = tl_coverage_of(driver);
    const tl_period *gap = &coverage.longest_gap;
    cli_print_line("%s %s%s", driver->id[0] != '\0' ? "driver" : "no driver, in vehicle",
                   driver->id, driver->vehicle);
    if (coverage.end == coverage.start) {
        cli_print_line(ROW "no whole minute", "span");
    } else {
        cli_print_line(ROW "%s to %s", "span", tl_minute_label(coverage.start).text,
                       tl_minute_label(coverage.end).text);
    }
    for (tl_activity activity = TL_DRIVING; activity > TL_UNKNOWN; activity--) {
        if (coverage.spent[activity] > 0) {
            cli_print_line(ROW "%s", tl_activity_name(activity),
                           tl_duration_label(coverage.spent[activity]).text);
        }
    }
    if (coverage.gaps == 0) {
        cli_print_line(ROW "none", "gaps");
    } else {
        cli_print_line(ROW "%zu, in all %s; the longest from %s to %s", "gaps", coverage.gaps,
                       tl_duration_label(coverage.spent[TL_UNKNOWN]).text,
                       tl_minute_label(gap->start).text, tl_minute_label(gap->end).text);
    }
    if (coverage.conflicts == 0) {
        cli_print_line(ROW "none", "conflicts");
    } else {
        cli_print_line(ROW "%zu, over %" PRId64 " s", "conflicts", coverage.conflicts,
                       coverage.in_conflict);
    }
}

/* A download's summary has its own notes in it. */
static void print_notices(const tl_analysis *analysis) {
    bool any = false;
    for (size_t i = 0; i < analysis->notices.count; i++) {
        const tl_notice *notice = &analysis->notices.items[i];
        if (notice->source == TL_NO_SOURCE || strcmp(notice->kind, "conflict") == 0 ||
            strcmp(notice->kind, "unidentified_card") == 0 ||
            !tl_source_has_download(&analysis->fleet->sources.items[notice->source])) {
            fputs(any ? "" : "\nnotices\n", stdout);
            cli_print_line("  %s", notice->message);
            any = true;
        }
    }
}

static bool print_text(const tl_analysis *analysis, tl_error *error) {
    const tl_fleet *fleet = analysis->fleet;
    for (size_t i = 0; i < fleet->sources.count; i++) {
        const tl_source *source = &fleet->sources.items[i];
        fputs(i > 0 ? "\n" : "", stdout);
        if (!tl_source_has_download(source)) {
            print_log(source);
        } else if (!cli_print_download(source, analysis->settings, error)) {
            return false;
        }
    }
    for (size_t i = 0; i < analysis->drivers.count; i++) {
        fputs("\n", stdout);
        print_driver(&analysis->drivers.items[i]);
    }
    print_notices(analysis);
    return true;
}

static bool print(const tl_analysis *analysis, tl_error *error) {
    const tl_table_style style = tl_table_style_from(analysis->settings);
    if (style.format == TL_FORMAT_CSV) {
        return tl_write_inspection_csv(stdout, style, analysis, error);
    }
    return style.format == TL_FORMAT_JSON ? tl_write_inspection_json(stdout, analysis, error)
                                          : print_text(analysis, error);
}

static cli_exit run(const cli_call *call) {
    tl_error error;
    cli_leap_table leaps;
    tl_fleet fleet = {0};
    tl_analysis analysis = {&fleet, call->settings, &leaps.table, .selection = TL_SELECT_ALL};
    const bool done = cli_choose_leap_table(call->settings, &leaps, &error) &&
                      cli_read_each(call, &leaps.table, (tl_read_wants){.hashes = true},
                                    tl_absorb_source, &fleet, &error) &&
                      tl_analyse(&analysis, TL_DEPTH_MINUTES, &error) && print(&analysis, &error);
    fflush(stdout);
    cli_exit status = done ? cli_report_sources(&fleet) : cli_report_error(&error);
    for (size_t i = 0; i < fleet.sources.count; i++) {
        if (fleet.sources.items[i].signature == TL_SIGNATURE_INVALID) {
            status = cli_worse(status, CLI_FOUND);
        }
    }
    tl_analysis_clear(&analysis);
    tl_fleet_free(&fleet);
    return status;
}

static const tl_option_group *const options[] = {&tl_format_options, &tl_csv_options,
                                                 CLI_READING_OPTIONS, NULL};

const cli_command cli_inspect_command = {
    .name = "inspect",
    .summary = "show how logs are read, and what downloads hold",
    .usage = "INPUT... [OPTION...]",
    .description =
        "For a log, shows what was detected: encoding, separator, columns, unit and zone.\n"
        "For a download, shows its content and verifies its signatures; the exit code is\n"
        "1 if one is invalid. Then come each driver's span, gaps and conflicts.",
    .examples = "tacholog inspect export.csv --input-zone Europe/Berlin\n"
                "tacholog inspect card.ddd --roots roots/ --format json",
    .options = options,
    .run = run,
};
