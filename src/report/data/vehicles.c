/* The tables of vehicles, incidents and deadlines. */
#include <string.h>

#include "report/data/tables.h"

static void put_kilometres(tl_table *table, int64_t metres, bool known) {
    if (known) {
        tl_table_decimal(table, (double)metres / 1000, 1);
    } else {
        tl_table_empty(table);
    }
}

bool tl_write_vehicles(FILE *stream, tl_table_style style, const tl_report *report,
                       tl_error *error) {
    static const tl_column columns[] = {{.name = "vehicle"},       {.name = "drivers"},
                                        {.name = "days_used"},     {.name = "driving_min"},
                                        {.name = "last_driven"},   {.name = "distance_km"},
                                        {.name = "distance_from"}, {.name = "measured_driving_min"},
                                        {.name = "no_driver_min"}, {.name = "no_data_km"},
                                        {.name = "top_kmh"},       {.name = "overspeeds"},
                                        {.name = "events"},        {.name = "faults"},
                                        {.name = "signature"}};
    tl_table *table = tl_table_open(stream, style, "vehicles", columns, TL_COUNT(columns));
    static const char *const bases[] = {"", "speed", "odometer"};
    for (size_t i = 0; i < report->vehicles.count; i++) {
        const tl_vehicle_report *vehicle = &report->vehicles.items[i];
        tl_table_text(table, vehicle->id);
        tl_table_integer(table, vehicle->drivers);
        tl_table_integer(table, vehicle->days_used);
        tl_table_minutes(table, vehicle->driving);
        tl_table_moment(table, vehicle->last_driven, vehicle->driving > 0);
        put_kilometres(table, vehicle->metres, vehicle->basis != TL_DISTANCE_UNKNOWN);
        tl_table_text(table, bases[vehicle->basis]);
        tl_table_minutes(table, vehicle->driving_measured);
        tl_table_minutes(table, vehicle->driving_without_driver);
        put_kilometres(table, vehicle->metres_without_data,
                       vehicle->basis == TL_DISTANCE_BY_ODOMETER ||
                           vehicle->metres_without_data > 0);
        tl_table_integer_if(table, vehicle->top_speed, vehicle->top_speed > 0);
        tl_table_integer(table, vehicle->incidents[TL_INCIDENT_OVERSPEED]);
        tl_table_integer(table, vehicle->incidents[TL_INCIDENT_EVENT]);
        tl_table_integer(table, vehicle->incidents[TL_INCIDENT_FAULT]);
        tl_table_text(table, tl_signature_status_name(vehicle->signature));
    }
    return tl_table_close(table, error);
}

static int is_vehicle(const void *id, const void *vehicle) {
    return strcmp(id, ((const tl_vehicle_report *)vehicle)->id);
}

/* The worse of the driver's and the vehicle's; either id may be "". */
static void put_signature(tl_table *table, const tl_report *report, const char *driver_id,
                          const char *vehicle_id) {
    const tl_driver *driver = tl_analysis_driver(report->analysis, driver_id);
    const tl_vehicle_report *vehicle =
        report->vehicles.count == 0 ? NULL
                                    : bsearch(vehicle_id, report->vehicles.items,
                                              report->vehicles.count, sizeof *vehicle, is_vehicle);
    const int64_t worst = tl_max(driver != NULL ? driver->signature : TL_SIGNATURE_NONE,
                                 vehicle != NULL ? vehicle->signature : TL_SIGNATURE_NONE);
    tl_table_text(table, tl_signature_status_name((tl_signature_status)worst));
}

bool tl_write_incidents(FILE *stream, tl_table_style style, const tl_report *report,
                        tl_error *error) {
    static const tl_column columns[] = {
        {.name = "kind"}, {.name = "vehicle"},     {.name = "driver"},      {.name = "start"},
        {.name = "end"},  {.name = "driving_min"}, {.name = "distance_km"}, {.name = "top_kmh"},
        {.name = "text"}, {.name = "signature"}};
    tl_table *table = tl_table_open(stream, style, "incidents", columns, TL_COUNT(columns));
    for (size_t i = 0; i < report->incidents.count; i++) {
        const tl_incident *incident = &report->incidents.items[i];
        const tl_incident_kind kind = incident->kind;
        tl_table_text(table, tl_incident_kind_name(kind));
        tl_table_text(table, incident->vehicle);
        tl_table_text(table, incident->driver);
        tl_table_text(table, tl_second_label(incident->start).text);
        tl_table_text(table, tl_second_label(incident->end).text);
        tl_table_integer_if(table, incident->value / TL_MINUTE, kind == TL_INCIDENT_NO_DRIVER);
        put_kilometres(table, incident->value,
                       kind == TL_INCIDENT_NO_DATA || kind == TL_INCIDENT_ODOMETER);
        tl_table_integer_if(table, incident->value,
                            kind == TL_INCIDENT_OVERSPEED && incident->value > 0);
        tl_table_text(table, incident->text);
        put_signature(table, report, incident->driver, incident->vehicle);
    }
    return tl_table_close(table, error);
}

bool tl_write_deadlines(FILE *stream, tl_table_style style, const tl_report *report,
                        tl_error *error) {
    static const tl_column columns[] = {
        {.name = "kind"}, {.name = "driver"},    {.name = "vehicle"}, {.name = "last_download"},
        {.name = "due"},  {.name = "days_left"}, {.name = "state"},   {.name = "signature"}};
    tl_table *table = tl_table_open(stream, style, "deadlines", columns, TL_COUNT(columns));
    for (size_t i = 0; i < report->deadlines.count; i++) {
        const tl_deadline *deadline = &report->deadlines.items[i];
        tl_table_text(table, tl_deadline_kind_name(deadline->kind));
        tl_table_text(table, deadline->driver);
        tl_table_text(table, deadline->vehicle);
        tl_table_text(
            table, deadline->last_download != 0 ? tl_date_label(deadline->last_download).text : "");
        tl_table_text(table, tl_date_label(deadline->due).text);
        tl_table_integer(table, deadline->days_left);
        tl_table_text(table, tl_urgency_name(deadline->urgency));
        put_signature(table, report, deadline->driver, deadline->vehicle);
    }
    return tl_table_close(table, error);
}
