#include "archive/night.h"

#include <string.h>
#include <sys/stat.h>

#include "archive/changes_table.h"
#include "base/files.h"

/* Fixes "now", so that the range and the report agree on the day. */
static bool settle_today(tl_settings *settings, tl_time now, tl_time *today, tl_error *error) {
    const tl_option *as_of =
        tl_option_find((const tl_option_group *const[]){&tl_report_options, NULL}, "as-of");
    const char *date = tl_settings_text(settings, NULL, as_of);
    *today = now;
    return date == NULL || strcmp(date, "now") == 0
               ? tl_settings_put(settings, NULL, as_of, tl_minute_label(now).text, error)
               : tl_parse_time(date, today, NULL, error);
}

bool tl_night_begin(tl_night *night, const tl_night_request *request, tl_error *error) {
    tl_time today = 0;
    if (!tl_settings_add_missing(&night->settings, request->settings, error) ||
        !settle_today(&night->settings, request->now, &today, error)) {
        return false;
    }
    tl_selection selection = request->selection;
    if (request->last_days > 0 && selection.from == TL_TIME_MIN) {
        selection.from =
            tl_floor(tl_min(today, selection.to - 1), TL_DAY) - request->last_days * TL_DAY;
    }
    night->folder = tl_report_folder(&night->settings);
    night->analysis = (tl_analysis){.fleet = &night->fleet,
                                    .settings = &night->settings,
                                    .leaps = request->leaps,
                                    .selection = selection};
    return true;
}

bool tl_night_check_input(const tl_night *night, const char *input, tl_error *error) {
    struct stat read;
    struct stat written;
    return stat(input, &read) != 0 || stat(night->folder, &written) != 0 ||
           !tl_is_same_file(&read, &written) ||
           tl_fail(error, TL_ERROR_USAGE,
                   "%s is both an input and the report's folder; give -o another, so that no "
                   "report is imported as a log",
                   input);
}

static bool write_changes_file(const tl_night *night, tl_error *error) {
    tl_table_style style = tl_table_style_from(&night->settings);
    style.format = TL_FORMAT_CSV;
    char *path = tl_format("%s/" TL_CHANGES_FILE, night->folder);
    tl_output output = {0};
    const bool done = (path != NULL || tl_out_of_memory(error)) &&
                      tl_output_open(&output, path, error) &&
                      tl_write_changes(output.stream, style, &night->changes, error) &&
                      tl_output_commit(&output, error);
    tl_output_discard(&output);
    free(path);
    return done;
}

bool tl_night_report(tl_night *night, tl_error *error) {
    tl_archive *archive = night->intake.archive;
    const tl_archive_query query =
        tl_archive_query_for(&night->analysis.selection, (tl_read_wants){.vehicles = true});
    return tl_archive_each(archive, &query, tl_absorb_source, &night->fleet, error) &&
           tl_absorb_source(&night->fleet, &night->intake.refusals, error) &&
           tl_analyse(&night->analysis, TL_DEPTH_VERDICTS, error) &&
           tl_report_write(&night->analysis, night->folder, &night->report, error) &&
           tl_archive_changes(archive, &night->analysis, &night->changes, error) &&
           write_changes_file(night, error);
}

static bool is_new_infringement(const tl_finding_change *change) {
    return change->finding.status == TL_INFRINGEMENT &&
           (change->kind == TL_FINDING_NEW ||
            (change->kind == TL_FINDING_CHANGED && change->earlier.status != TL_INFRINGEMENT));
}

bool tl_night_raises_alarm(const tl_night *night) {
    bool alarm = night->intake.altered > 0;
    for (size_t i = 0; !alarm && i < night->changes.list.count; i++) {
        alarm = is_new_infringement(&night->changes.list.items[i]);
    }
    return alarm;
}

void tl_night_free(tl_night *night) {
    tl_finding_changes_free(&night->changes);
    tl_analysis_clear(&night->analysis);
    tl_fleet_free(&night->fleet);
    tl_fleet_free(&night->intake.refusals);
    tl_settings_clear(&night->settings);
}
