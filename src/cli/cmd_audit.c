#include <inttypes.h>
#include <string.h>

#include "base/clock.h"
#include "cli/inputs.h"
#include "report/audit_table.h"

typedef struct {
    const tl_settings *settings;
    tl_minute_reading reading;
    tl_table_style style;
    tl_audit_table table; /* for CSV and JSON */
    size_t unit_count;
    cli_exit status;
} audit_run;

static const char *const ground_phrases[] = {
    [TL_DECIDED_UNIFORM] = "all its seconds",
    [TL_DECIDED_LONGEST_RUN] = "its longest run, requirement 52",
    [TL_DECIDED_NEIGHBOURS] = "its neighbours, requirement 51",
    [TL_DECIDED_ANY_DRIVING] = "a second of driving",
};

static void print_differences(const tl_audited_unit *unit) {
    for (size_t i = 0; i < unit->audit.differences.count; i++) {
        const tl_audit_difference *difference = &unit->audit.differences.items[i];
        putchar('\n');
        cli_print_line(
            "%s  recorded %s, recomputed %s by %s", tl_minute_label(difference->minute).text,
            tl_activity_name(difference->recorded), tl_activity_name(difference->recomputed),
            ground_phrases[difference->ground]);
        for (tl_time minute = difference->minute - TL_MINUTE;
             minute <= difference->minute + TL_MINUTE; minute += TL_MINUTE) {
            cli_print_line("  %c %s  %s", minute == difference->minute ? '>' : ' ',
                           tl_clock_label(minute).text, tl_audit_draw(&unit->audit, minute).text);
        }
    }
    if (unit->audit.differences.count > 0) {
        cli_print_line("%11s%s", "", "# moving   . still   ? no value");
    }
}

static void print_totals(const tl_audit *audit) {
    cli_print_line("%-16s %7s  %14s  %12s  %13s", "minute rule", "driving", "minutes differ",
                   "only in unit", "only in trace");
    cli_print_line("%-16s %7s", "(as recorded)",
                   tl_duration_label(audit->recorded_driving * TL_MINUTE).text);
    for (size_t i = 0; i < TL_MINUTE_RULE_COUNT; i++) {
        const tl_audit_total *total = &audit->totals[i];
        cli_print_line("%-16s %7s  %14" PRId64 "  %12" PRId64 "  %13" PRId64 "%s",
                       tl_minute_rule_name((tl_minute_rule)i),
                       tl_duration_label(total->driving * TL_MINUTE).text,
                       tl_audit_differing(total), total->only_unit, total->only_trace,
                       tl_audit_is_closest(audit, (tl_minute_rule)i) ? "  closest" : "");
    }
}

static void print_unit(const audit_run *run, const tl_audited_unit *unit) {
    const tl_audit *audit = &unit->audit;
    if (run->unit_count > 0) {
        putchar('\n');
    }
    cli_print_line("%s (%s), signatures %s", unit->vehicle.text, unit->source->path,
                   tl_signature_status_name(unit->source->signature));
    if (audit->compared == 0) {
        cli_print_line("No minute could be compared.");
        return;
    }
    cli_print_line("Compared %" PRId64 " minutes from %s to %s, %" PRId64 " with movement.",
                   audit->compared, tl_minute_label(audit->start).text,
                   tl_minute_label(audit->end).text, audit->with_movement);
    cli_print_line("Under the %s minute rule, %zu %s.", tl_minute_rule_name(run->reading.rule),
                   audit->differences.count, audit->differences.count == 1 ? "differs" : "differ");
    print_differences(unit);
    putchar('\n');
    print_totals(audit);
}

static bool audit_download(audit_run *run, const tl_source *source, const tl_download *download) {
    const char *wanted = tl_settings_text(run->settings, NULL, tl_vehicle_option);
    tl_audited_unit unit = {.source = source, .vehicle = tl_download_vehicle(download)};
    if (wanted != NULL && strcmp(wanted, unit.vehicle.text) != 0) {
        return true;
    }
    const bool done = tl_audit_unit(download, run->reading.rule, run->reading.shift, &unit.audit);
    if (done && unit.audit.compared == 0) {
        cli_warn("%s: %s", source->path,
                 unit.audit.trace.minutes.count == 0
                     ? "it has no speed trace; download the unit with its detailed speed"
                     : "its speed trace covers no day with activity data");
    }
    if (done && run->style.format == TL_FORMAT_TABLE) {
        print_unit(run, &unit);
    } else if (done) {
        tl_audit_table_add(&run->table, stdout, run->style, &unit);
    }
    run->unit_count++;
    tl_audit_free(&unit.audit);
    return done;
}

static bool audit_source(void *context, tl_fleet *part, tl_error *error) {
    audit_run *run = context;
    const tl_source *source = &part->sources.items[0];
    run->status = cli_worse(run->status, cli_report_sources(part));
    if (source->kind != TL_SOURCE_UNIT || !tl_source_has_download(source)) {
        if (source->status != TL_SOURCE_REFUSED) {
            cli_warn("%s: passed over, as only a vehicle unit's whole download has a speed trace",
                     source->path);
        }
        return true;
    }
    cli_report_notices(&part->notices);
    tl_download download;
    const bool done = tl_download_parse(source->content.items, source->content.count, &download) &&
                      audit_download(run, source, &download);
    tl_download_free(&download);
    return done || tl_out_of_memory(error);
}

static cli_exit run_audit(const cli_call *call) {
    tl_error error;
    cli_leap_table leaps;
    if (!cli_choose_leap_table(call->settings, &leaps, &error)) {
        return cli_report_error(&error);
    }
    audit_run run = {
        .settings = call->settings,
        .reading = tl_minute_reading_for(call->settings, NULL, &leaps.table),
        .style = tl_table_style_from(call->settings),
    };
    if (!cli_read_each(call, &leaps.table, (tl_read_wants){0}, audit_source, &run, &error)) {
        run.status = cli_report_error(&error);
    } else if (run.unit_count == 0) {
        const char *vehicle = tl_settings_text(call->settings, NULL, tl_vehicle_option);
        cli_error("no input is a download of %s%s",
                  vehicle != NULL ? "the unit in " : "a vehicle unit",
                  vehicle != NULL ? vehicle : "");
        run.status = CLI_REFUSED;
    }
    return tl_audit_table_close(&run.table, &run.reading, &error) ? run.status
                                                                  : cli_report_error(&error);
}

static const tl_option_group *const options[] = {
    &tl_format_options, &tl_csv_options, &tl_minute_options, CLI_READING_OPTIONS, NULL,
};

const cli_command cli_audit_command = {
    .name = "audit",
    .summary = "check a vehicle unit's minutes against its own speed trace",
    .usage = "[OPTION]... INPUT...",
    .description = "Recomputes each minute from the speed that a unit sampled every second, and\n"
                   "lists those in which the unit's record disagrees on driving. The totals under\n"
                   "each minute rule show which one the unit follows. Only minutes that both the\n"
                   "trace and the day records cover are compared.",
    .examples = "tacholog audit samples/downloads/SIM-V005.ddd\n"
                "# the minutes that the rule before October 2011 would change\n"
                "tacholog audit samples/downloads/SIM-V005.ddd --minute-rule pre-2011 --format csv",
    .options = options,
    .run = run_audit,
};
