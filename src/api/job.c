#include <tacholog/job.h>

#include "download/download.h"
#include "read/read.h"
#include "report/report.h"

struct tl_job {
    lt_leap_table leaps;
    tl_settings settings;
    tl_fleet fleet;
    tl_analysis analysis;
    bool judged;
};

#define JOB_OPTIONS                                                                                \
    &tl_read_options, &tl_download_options, &tl_minute_options, &tl_rule_options, &tl_csv_options, \
        &tl_report_options, &tl_sensitivity_options

/* Keys that only the command acts on. A job passes over them, so that one file serves both. */
static const tl_option leap_key = {.name = "leap-seconds"};
static const tl_option idle_keys[] = {{.name = "format"},
                                      {.name = "wait"},
                                      {.name = "last-days"},
                                      {.name = "quiet"},
                                      {.name = "sign"}};

static const tl_option_group *const job_options[] = {JOB_OPTIONS, NULL};
static const tl_option_group *const file_options[] = {
    JOB_OPTIONS, &(const tl_option_group){"", &leap_key, 1},
    &(const tl_option_group){"", idle_keys, TL_COUNT(idle_keys)}, NULL};

const char *tl_version(void) {
    return TL_VERSION;
}

static void forget_results(tl_job *job) {
    tl_analysis_clear(&job->analysis);
    job->analysis = (tl_analysis){.fleet = &job->fleet,
                                  .settings = &job->settings,
                                  .leaps = &job->leaps,
                                  .selection = TL_SELECT_ALL};
    job->judged = false;
}

tl_job *tl_job_new(const lt_leap_table *leaps) {
    tl_job *job = calloc(1, sizeof *job);
    if (job != NULL) {
        job->leaps = leaps != NULL ? *leaps : *lt_builtin_leap_table();
    }
    return job;
}

void tl_job_free(tl_job *job) {
    if (job != NULL) {
        tl_analysis_clear(&job->analysis);
        tl_fleet_free(&job->fleet);
        tl_settings_clear(&job->settings);
        free(job);
    }
}

bool tl_job_set(tl_job *job, const char *driver, const char *option, const char *value,
                tl_error *error) {
    forget_results(job);
    const tl_option *found = tl_setting_named(job_options, option, error);
    return found != NULL && tl_settings_put(&job->settings, driver, found, value, error);
}

bool tl_job_configure(tl_job *job, const char *path, tl_error *error) {
    forget_results(job);
    const bool had_leap_key = tl_settings_given(&job->settings, NULL, &leap_key) != NULL;
    tl_names warnings = {0};
    bool done = tl_settings_read_file(&job->settings, path, file_options, &warnings, error);
    if (done && !had_leap_key && tl_settings_given(&job->settings, NULL, &leap_key) != NULL) {
        done = tl_names_printf(&warnings,
                               "%s: leap-seconds is passed over; a job keeps the table that "
                               "tl_job_new was given",
                               path) != NULL ||
               tl_out_of_memory(error);
    }
    for (size_t i = 0; done && i < warnings.strings.count; i++) {
        done = tl_fleet_add_notice(&job->fleet, "setting", TL_NO_SOURCE, "", "%s",
                                   warnings.strings.items[i]) ||
               tl_out_of_memory(error);
    }
    tl_names_free(&warnings);
    return done;
}

bool tl_job_read(tl_job *job, const char *path, tl_error *error) {
    forget_results(job);
    const size_t known = job->fleet.sources.count;
    const tl_read_request request = {.paths = &path,
                                     .path_count = 1,
                                     .settings = &job->settings,
                                     .leaps = &job->leaps,
                                     .wants = {.hashes = true, .vehicles = true}};
    if (!tl_read_each(&request, tl_absorb_source, &job->fleet, error)) {
        return false;
    }
    for (size_t i = known; i < job->fleet.sources.count; i++) {
        const tl_source *source = &job->fleet.sources.items[i];
        if (source->status != TL_SOURCE_WHOLE) {
            return tl_fail(error, TL_ERROR_INPUT, "%s", source->problem);
        }
    }
    /* Silence about no data must not pass for a clean result. */
    return job->fleet.sources.count > known ||
           tl_fleet_add_notice(&job->fleet, "no_input", TL_NO_SOURCE, "",
                               "there is no log or download in %s", path) ||
           tl_out_of_memory(error);
}

bool tl_job_judge(tl_job *job, tl_error *error) {
    forget_results(job);
    job->judged = tl_analyse(&job->analysis, TL_DEPTH_VERDICTS, error);
    if (!job->judged) {
        forget_results(job);
    }
    return job->judged;
}

static const tl_driver *driver_at(const tl_job *job, size_t index) {
    return index < job->analysis.drivers.count ? &job->analysis.drivers.items[index] : NULL;
}

const char *tl_job_driver(const tl_job *job, size_t driver) {
    const tl_driver *found = driver_at(job, driver);
    return found != NULL ? found->id : NULL;
}

const tl_period *tl_job_period(const tl_job *job, size_t driver, size_t index) {
    const tl_driver *found = driver_at(job, driver);
    return found != NULL && index < found->timeline.minutes.count
               ? &found->timeline.minutes.items[index]
               : NULL;
}

const tl_finding *tl_job_finding(const tl_job *job, size_t driver, size_t index) {
    const tl_driver *found = driver_at(job, driver);
    return found != NULL && index < found->verdict.rulings.count
               ? &found->verdict.rulings.items[index].finding
               : NULL;
}

char *tl_job_describe(const tl_job *job, size_t driver, size_t index) {
    if (tl_job_finding(job, driver, index) == NULL) {
        return NULL;
    }
    const tl_verdict *verdict = &driver_at(job, driver)->verdict;
    tl_text text = {0};
    tl_ruling_sentence(verdict, &verdict->rulings.items[index], NULL, &text);
    return tl_text_take(&text);
}

const char *tl_job_notice(const tl_job *job, size_t index) {
    const tl_notices *notices = &job->analysis.notices;
    return index < notices->count ? notices->items[index].message : NULL;
}

bool tl_job_write_report(const tl_job *job, const char *folder, tl_error *error) {
    tl_report_summary summary;
    return job->judged ? tl_report_write(&job->analysis, folder, &summary, error)
                       : tl_fail(error, TL_ERROR_USAGE, "call tl_job_judge before the report");
}
