#include "report/report.h"

#include <string.h>
#include <sys/stat.h>

#include "report/data/tables.h"
#include "report/folder.h"
#include "report/views/sections.h"
#include "report/workers.h"

/* `name` is a format for `part`. */
static const char *stage(tl_report_dir *folder, const char *name, const char *part) {
    char path[128];
    snprintf(path, sizeof path, name, part);
    return tl_report_dir_stage(folder, path);
}

static bool write_json(FILE *stream, tl_table_style style, const tl_report *report,
                       tl_error *error) {
    (void)style;
    return tl_write_report_json(stream, report, error);
}

static bool write_data(const char *path, tl_table_writer *write, const tl_report *report,
                       tl_error *error) {
    tl_table_style style = tl_table_style_from(report->analysis->settings);
    style.format = TL_FORMAT_CSV;
    tl_output output;
    if (!tl_output_open(&output, path, error)) {
        return false;
    }
    if (!write(output.stream, style, report, error)) {
        tl_output_discard(&output);
        return false;
    }
    return tl_output_commit(&output, error);
}

static bool write_driver(const char *path, const tl_report *report, const tl_driver_report *driver,
                         tl_medium medium, tl_error *error) {
    tl_view view = tl_view_of(report, TL_PAGE_DRIVER, medium);
    tl_view_begin(&view, "Driver report", driver);
    tl_put_driver(&view, driver);
    return tl_document_save(&view.document, path, error);
}

static bool write_letter(const char *path, const tl_report *report, const tl_driver_report *driver,
                         tl_error *error) {
    tl_view view = tl_view_of(report, TL_PAGE_DRIVER, TL_ON_PAPER);
    tl_view_begin(&view, "Infringement letter", driver);
    tl_put_letter(&view, driver);
    return tl_document_save(&view.document, path, error);
}

static const struct {
    const char *kind;
    void (*put)(tl_view *view);
} fleet_pages[TL_PAGE_DRIVER] = {
    [TL_PAGE_OVERVIEW] = {"Fleet report", tl_put_overview},
    [TL_PAGE_FINDINGS] = {"Findings", tl_put_fleet_findings},
    [TL_PAGE_VEHICLES] = {"Vehicles and deadlines", tl_put_vehicles},
    [TL_PAGE_DATA] = {"Data quality", tl_put_data_quality},
};

/* On paper, the fleet's pages are one document. */
static bool write_fleet(const char *path, const tl_report *report, tl_page page, tl_medium medium,
                        tl_error *error) {
    tl_view view = tl_view_of(report, page, medium);
    tl_view_begin(&view, fleet_pages[page].kind, NULL);
    tl_put_fleet_alerts(&view);
    for (size_t part = 0; part < TL_COUNT(fleet_pages); part++) {
        if (part == page || medium == TL_ON_PAPER) {
            fleet_pages[part].put(&view);
        }
    }
    tl_put_settings(&view, NULL);
    return tl_document_save(&view.document, path, error);
}

/* One file to write: with `table`, data; else with `driver`, that driver's; else the fleet's. */
typedef struct {
    const char *path;
    tl_table_writer *table;
    const tl_driver_report *driver;
    bool letter;
    tl_page page;
    tl_medium medium;
} job;

typedef struct {
    const tl_report *report;
    TL_ARRAY(job) jobs;
    bool failed;
} plan;

static void add(plan *work, job next) {
    work->failed |= next.path == NULL || !TL_PUSH(&work->jobs, next);
}

/* index.html comes last, so that all it links to is there before it. */
static void plan_files(plan *work, tl_report_dir *folder) {
    const tl_report *report = work->report;
    add(work, (job){stage(folder, "%s", TL_REPORT_JSON), .table = write_json});
    if (report->choices.pdfs >= TL_PDFS_FLEET) {
        add(work, (job){stage(folder, "%s", TL_FLEET_PDF), .medium = TL_ON_PAPER});
    }
    for (size_t i = 0; i < TL_DATA_TABLE_COUNT; i++) {
        add(work, (job){stage(folder, "%s.csv", tl_data_tables[i].name),
                        .table = tl_data_tables[i].write});
    }
    for (size_t i = 0; i < report->drivers.count; i++) {
        const tl_driver_report *driver = &report->drivers.items[i];
        const char *name = driver->file.text;
        if (tl_has_letter(report, driver)) {
            add(work, (job){stage(folder, TL_LETTER_PDF, name), .driver = driver, .letter = true});
        }
        if (report->choices.pdfs == TL_PDFS_ALL) {
            add(work,
                (job){stage(folder, TL_DRIVER_PDF, name), .driver = driver, .medium = TL_ON_PAPER});
        }
        add(work, (job){stage(folder, TL_DRIVER_PAGE, name), .driver = driver});
    }
    for (size_t page = TL_PAGE_DRIVER; page-- > 0;) {
        add(work, (job){stage(folder, "%s", tl_fleet_pages[page].target), .page = (tl_page)page});
    }
}

static bool write_file(const void *context, size_t index, tl_error *error) {
    const plan *work = context;
    const tl_report *report = work->report;
    const job *file = &work->jobs.items[index];
    if (file->table != NULL) {
        return write_data(file->path, file->table, report, error);
    }
    if (file->driver == NULL) {
        return write_fleet(file->path, report, file->page, file->medium, error);
    }
    return file->letter ? write_letter(file->path, report, file->driver, error)
                        : write_driver(file->path, report, file->driver, file->medium, error);
}

static bool write_files(const tl_report *report, tl_report_dir *folder, tl_error *error) {
    plan work = {.report = report};
    plan_files(&work, folder);
    /* Each thread loads its own fonts, which a few files do not repay. */
    const size_t threads =
        (size_t)tl_min(report->choices.threads, 1 + (int64_t)work.jobs.count / 40);
    const bool done = work.failed
                          ? tl_out_of_memory(error)
                          : tl_run_tasks(write_file, &work, work.jobs.count, threads, error);
    TL_ARRAY_FREE(&work.jobs);
    return done;
}

static tl_report_summary summarise(const tl_report *report) {
    return (tl_report_summary){.drivers = report->drivers.count,
                               .vehicles = report->vehicles.count,
                               .infringements = (size_t)report->tally.infringements,
                               .possible = (size_t)report->tally.possible,
                               .pending = (size_t)report->tally.pending,
                               .overdue = (size_t)report->overdue};
}

/* Whether `input` is the file that one of the report's tables is to replace. */
static bool is_in_the_way(const char *input, const char *folder) {
    bool same = false;
    for (size_t i = 0; !same && i < TL_DATA_TABLE_COUNT; i++) {
        const tl_label name = tl_label_of("%s.csv", tl_data_tables[i].name);
        if (strcmp(tl_base_name(input), name.text) == 0) {
            char *output = tl_format("%s/%s", folder, name.text);
            struct stat read;
            struct stat written;
            same = output != NULL && stat(input, &read) == 0 && lstat(output, &written) == 0 &&
                   tl_is_same_file(&read, &written);
            free(output);
        }
    }
    return same;
}

static bool spares_input(const char *input, const char *folder, tl_error *error) {
    return input == NULL || !is_in_the_way(input, folder) ||
           tl_fail(error, TL_ERROR_OUTPUT,
                   "the report would replace its own input %s with a part of it; rename that "
                   "file, or give -o another folder",
                   input);
}

/* The next run would read the report's table, which holds only what is selected. */
static bool spares_inputs(const tl_analysis *analysis, const char *folder, tl_error *error) {
    const tl_selection *selection = &analysis->selection;
    if (selection->driver == NULL && selection->vehicle == NULL && selection->from == TL_TIME_MIN &&
        selection->to == TL_TIME_MAX) {
        return true;
    }
    bool spared = spares_input(tl_annotations_path(analysis->settings), folder, error);
    for (size_t i = 0; spared && i < analysis->fleet->sources.count; i++) {
        const tl_source *source = &analysis->fleet->sources.items[i];
        spared = source->archived || spares_input(source->path, folder, error);
    }
    return spared;
}

bool tl_report_write(const tl_analysis *analysis, const char *folder, tl_report_summary *summary,
                     tl_error *error) {
    if (!spares_inputs(analysis, folder, error)) {
        return false;
    }
    tl_report report;
    bool done = tl_report_build(analysis, &report, error);
    if (done) {
        tl_report_dir target;
        done = tl_report_dir_open(&target, folder, error) && write_files(&report, &target, error) &&
               tl_report_dir_publish(&target, error);
        *summary = summarise(&report);
        summary->set_aside = target.set_aside;
        tl_report_dir_close(&target);
    }
    tl_report_free(&report);
    return done;
}
