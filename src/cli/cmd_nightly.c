#include <errno.h>
#include <string.h>
#include <time.h>

#include "analysis/sensitivity.h"
#include "archive/changes_table.h"
#include "base/files.h"
#include "cli/importing.h"
#include "report/report.h"

enum {
    LAST_DAYS,
    QUIET
};

enum {
    MOST_LINES_OF_A_KIND = 50
};

static const tl_option table[] = {
    [LAST_DAYS] = {.name = "last-days",
                   .kind = TL_OPTION_INTEGER,
                   .argument = "N",
                   .min = 1,
                   .max = 36600,
                   .help = "the report shows today and the N days before; all are still judged"},
    [QUIET] = {.name = "quiet",
               .kind = TL_OPTION_FLAG,
               .help = "print no summary when no finding has changed and no file is at fault"},
};

/* It points into itself, so it must not be copied. */
typedef struct {
    tl_settings settings; /* the call's, with today's date unless they have one */
    const char *folder;
    cli_inputs inputs;
    cli_import import;
    tl_report_summary report;
    tl_finding_changes changes;
} night;

static bool settle_dates(const tl_settings *given, night *job, tl_error *error) {
    const tl_option *as_of =
        tl_option_find((const tl_option_group *const[]){&tl_report_options, NULL}, "as-of");
    tl_settings *settings = &job->settings;
    bool done = true;
    for (size_t i = 0; done && i < given->values.count; i++) {
        const tl_setting *setting = &given->values.items[i];
        done = tl_settings_put(settings, setting->driver, setting->option, setting->value, error);
    }
    tl_selection *selection = &job->inputs.analysis.selection;
    const char *date = tl_settings_text(given, NULL, as_of);
    tl_time today = time(NULL);
    done = done && cli_read_range(settings, selection, error) &&
           (date == NULL || strcmp(date, "now") == 0
                ? tl_settings_put(settings, NULL, as_of, tl_minute_label(today).text, error)
                : tl_parse_time(date, &today, NULL, error));
    const int64_t days = tl_settings_integer(given, NULL, &table[LAST_DAYS]);
    if (done && days > 0 && selection->from == TL_TIME_MIN) {
        selection->from = tl_floor(tl_min(today, selection->to - 1), TL_DAY) - days * TL_DAY;
    }
    return done;
}

static bool import_files(const cli_call *call, night *job, tl_error *error) {
    cli_inputs *inputs = &job->inputs;
    if (!cli_choose_leap_table(call->settings, &inputs->leaps, error)) {
        return false;
    }
    inputs->archive = cli_open_archive(call->settings, &inputs->leaps.table, true, error);
    job->import.archive = inputs->archive;
    return inputs->archive != NULL &&
           cli_import_operands(call, &inputs->leaps.table, &job->import, error);
}

static bool write_changes_file(const night *job, tl_error *error) {
    tl_table_style style = tl_table_style_from(&job->settings);
    style.format = TL_FORMAT_CSV;
    char *path = tl_format("%s/changes.csv", job->folder);
    tl_output output = {0};
    const bool done = (path != NULL || tl_out_of_memory(error)) &&
                      tl_output_open(&output, path, error) &&
                      tl_write_changes(output.stream, style, &job->changes, error) &&
                      tl_output_commit(&output, error);
    tl_output_discard(&output);
    free(path);
    return done;
}

static bool judge_and_report(night *job, tl_error *error) {
    cli_inputs *inputs = &job->inputs;
    return cli_load_archive(inputs, (tl_read_wants){.hashes = true, .vehicles = true}, error) &&
           (tl_fleet_absorb(&inputs->fleet, &job->import.refusals) || tl_out_of_memory(error)) &&
           tl_analyse(&inputs->analysis, TL_DEPTH_VERDICTS, error) &&
           tl_report_write(&inputs->analysis, job->folder, &job->report, error) &&
           tl_archive_changes(inputs->archive, &inputs->analysis, &job->changes, error) &&
           write_changes_file(job, error);
}

static size_t count_changes(const tl_finding_changes *changes, tl_change_kind kind) {
    size_t count = 0;
    for (size_t i = 0; i < changes->list.count; i++) {
        count += changes->list.items[i].kind == kind;
    }
    return count;
}

static void print_changes(const night *job, tl_change_kind kind, const char *title) {
    size_t count = 0;
    tl_text line = {0};
    for (size_t i = 0; i < job->changes.list.count; i++) {
        const tl_finding_change *change = &job->changes.list.items[i];
        if (change->kind == kind && ++count <= MOST_LINES_OF_A_KIND) {
            if (count == 1) {
                printf("\n%s\n", title);
            }
            tl_text_clear(&line);
            tl_describe_change(change, &line);
            cli_print_line("  %s", tl_text_string(&line));
        }
    }
    tl_text_free(&line);
    if (count > MOST_LINES_OF_A_KIND) {
        cli_print_line("  and %zu more in %s/changes.csv", count - MOST_LINES_OF_A_KIND,
                       job->folder);
    }
}

static void print_summary(const night *job) {
    const tl_report_summary *report = &job->report;
    printf("Findings since the last run: %zu new, %zu changed, %zu gone\n",
           count_changes(&job->changes, TL_FINDING_NEW),
           count_changes(&job->changes, TL_FINDING_CHANGED),
           count_changes(&job->changes, TL_FINDING_GONE));
    cli_print_import(&job->import);
    cli_print_line("Report: %s%sindex.html", job->folder,
                   job->folder[strlen(job->folder) - 1] == '/' ? "" : "/");
    printf("  drivers: %zu, vehicles: %zu\n", report->drivers, report->vehicles);
    printf("  infringements: %zu, possible: %zu, pending: %zu\n", report->infringements,
           report->possible, report->pending);
    printf("  overdue downloads, cards and calibrations: %zu\n", report->overdue);
    printf("  notices about the data: %zu\n", job->inputs.analysis.notices.count);
    print_changes(job, TL_FINDING_NEW, "New");
    print_changes(job, TL_FINDING_CHANGED, "Changed");
    print_changes(job, TL_FINDING_GONE, "Gone");
}

static cli_exit status_of(const night *job) {
    bool found = job->import.altered > 0;
    for (size_t i = 0; i < job->changes.list.count; i++) {
        const tl_finding_change *change = &job->changes.list.items[i];
        const bool was_one =
            change->kind == TL_FINDING_GONE ||
            (change->kind == TL_FINDING_CHANGED && change->earlier.status == TL_INFRINGEMENT);
        found = found || (change->finding.status == TL_INFRINGEMENT && !was_one);
    }
    return cli_worse(found ? CLI_FOUND : CLI_DONE, cli_import_status(&job->import));
}

static bool tell(const night *job, tl_error *error) {
    const tl_table_style style = tl_table_style_from(&job->settings);
    if (job->report.set_aside > 0) {
        cli_warn("files of yours in %s were in the report's way, and now end in .kept-N",
                 job->folder);
    }
    if (style.format != TL_FORMAT_TABLE) {
        if (!tl_write_changes(stdout, style, &job->changes, error)) {
            return false;
        }
    } else if (job->changes.list.count > 0 || status_of(job) != CLI_DONE ||
               !tl_settings_flag(&job->settings, NULL, &table[QUIET])) {
        print_summary(job);
    }
    return (fflush(stdout) == 0 && !ferror(stdout)) ||
           tl_fail(error, TL_ERROR_OUTPUT, "cannot write the summary: %s", strerror(errno));
}

static cli_exit run(const cli_call *call) {
    night job = {.folder = tl_report_folder(call->settings),
                 .inputs.analysis = {.fleet = &job.inputs.fleet,
                                     .settings = &job.settings,
                                     .leaps = &job.inputs.leaps.table,
                                     .selection = TL_SELECT_ALL}};
    if (call->operand_count == 0 || job.folder == NULL) {
        return cli_usage_error("name the files or folders to import, and the report's with -o DIR");
    }
    tl_error error;
    const bool done = settle_dates(call->settings, &job, &error) &&
                      import_files(call, &job, &error) && judge_and_report(&job, &error) &&
                      tell(&job, &error) &&
                      tl_archive_remember(job.inputs.archive, &job.changes, &error);
    const cli_exit status = done ? status_of(&job) : cli_report_error(&error);
    tl_finding_changes_free(&job.changes);
    tl_fleet_free(&job.import.refusals);
    cli_inputs_clear(&job.inputs);
    tl_settings_clear(&job.settings);
    return status;
}

static const tl_option_group own_options = {"The night", table, TL_COUNT(table)};
static const tl_option_group *const options[] = {&own_options,       &tl_report_options,
                                                 &tl_format_options, &tl_csv_options,
                                                 &cli_range_options, &tl_rule_options,
                                                 &tl_minute_options, &tl_sensitivity_options,
                                                 CLI_IMPORT_OPTIONS, NULL};

const cli_command cli_nightly_command = {
    .name = "nightly",
    .summary = "import, write the report, and tell what has changed",
    .usage = "--db FILE INPUT... -o DIR [OPTION...]",
    .description =
        "Imports the inputs, writes the report of the whole archive as of now, and prints\n"
        "the findings that are new, changed or gone since the last run. Exit 1 means a\n"
        "new infringement or an altered download; 3, that a file or a step failed.",
    .examples = "tacholog nightly --db fleet.db inbox/ -o report/ --last-days 56",
    .options = options,
    .run = run,
};
