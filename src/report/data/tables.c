#include "report/data/tables.h"

#include "report/context.h"
#include "report/findings_table.h"
#include "report/ledger_table.h"
#include "report/minutes_table.h"
#include "report/status_table.h"

static bool write_findings(FILE *stream, tl_table_style style, const tl_report *report,
                           tl_error *error) {
    return tl_write_findings(stream, style, report->analysis, error);
}

static bool write_minutes(FILE *stream, tl_table_style style, const tl_report *report,
                          tl_error *error) {
    return tl_write_minutes(stream, style, report->analysis, error);
}

static bool write_ledger(FILE *stream, tl_table_style style, const tl_report *report,
                         tl_error *error) {
    return tl_write_ledger(stream, style, report->analysis, error);
}

static bool write_status(FILE *stream, tl_table_style style, const tl_report *report,
                         tl_error *error) {
    return tl_write_status(stream, style, report->analysis, report->as_of, error);
}

static void put_settings(tl_table *table, const tl_settings *settings, const char *driver) {
    const tl_option *option = NULL;
    for (size_t i = 0; (option = tl_verdict_option(i)) != NULL; i++) {
        const char *value = tl_own_setting(settings, driver, option);
        if (value != NULL) {
            tl_table_text(table, driver != NULL ? driver : "");
            tl_table_text(table, option->name);
            tl_table_text(table, value);
        }
    }
}

static bool write_settings(FILE *stream, tl_table_style style, const tl_report *report,
                           tl_error *error) {
    static const tl_column columns[] = {{.name = "driver"}, {.name = "setting"}, {.name = "value"}};
    tl_table *table = tl_table_open(stream, style, "settings", columns, TL_COUNT(columns));
    put_settings(table, report->analysis->settings, NULL);
    for (size_t i = 0; i < report->drivers.count; i++) {
        put_settings(table, report->analysis->settings, report->drivers.items[i].driver->id);
    }
    return tl_table_close(table, error);
}

const tl_data_table tl_data_tables[] = {
    {"findings", write_findings, true},      {"drivers", tl_write_drivers, true},
    {"status", write_status, true},          {"days", tl_write_days, true},
    {"weeks", tl_write_weeks, true},         {"ledger", write_ledger, true},
    {"timesheet", tl_write_timesheet, true}, {"minutes", write_minutes, false},
    {"vehicles", tl_write_vehicles, true},   {"incidents", tl_write_incidents, true},
    {"deadlines", tl_write_deadlines, true}, {"annotations", tl_write_annotations, true},
    {"settings", write_settings, false},
};

static json_t *moment_json(tl_time time, bool known) {
    return known ? json_string(tl_minute_label(time).text) : json_null();
}

static json_t *summary_json(const tl_report *report) {
    const tl_tally *tally = &report->tally;
    const bool has_records = report->start < report->end;
    return json_pack(
        "{so so so sI sI sI sI sI sI sI sI}", "start", moment_json(report->start, has_records),
        "end", moment_json(report->end, has_records), "as_of",
        moment_json(report->as_of, report->as_of != 0), "drivers",
        (json_int_t)report->drivers.count, "vehicles", (json_int_t)report->vehicles.count,
        "infringements", (json_int_t)tally->infringements, "possible", (json_int_t)tally->possible,
        "pending", (json_int_t)tally->pending, "risk_points", (json_int_t)tally->risk_points,
        "overdue", (json_int_t)report->overdue, "driving_min",
        (json_int_t)(report->driving / TL_MINUTE));
}

static json_t *choices_json(const tl_report_choices *choices) {
    return json_pack("{so ss sI sI sI}", "operator", tl_json_text(choices->operator_name),
                     "display-zone", tl_zone_name(choices->zone), "speed-limit",
                     (json_int_t)choices->speed_limit, "card-download-days",
                     (json_int_t)choices->card_days, "unit-download-days",
                     (json_int_t)choices->unit_days);
}

/* The tables are streamed, since a large fleet's would not fit in memory as a tree. */
bool tl_write_report_json(FILE *stream, const tl_report *report, tl_error *error) {
    fputs("{\n  \"format_version\": 1", stream);
    if (!tl_write_context(stream, report->analysis,
                          json_pack("{so so}", "report_settings", choices_json(&report->choices),
                                    "summary", summary_json(report)))) {
        return tl_out_of_memory(error);
    }
    const tl_table_style member = {.format = TL_FORMAT_JSON, .member = true};
    for (size_t i = 0; i < TL_DATA_TABLE_COUNT; i++) {
        if (tl_data_tables[i].in_json && !tl_data_tables[i].write(stream, member, report, error)) {
            return false;
        }
    }
    fputs("\n}\n", stream);
    return true;
}
