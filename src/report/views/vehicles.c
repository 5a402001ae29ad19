/* Vehicles, incidents and deadlines. */
#include "report/views/sections.h"

static tl_page_cell distance_cell(tl_view *view, int64_t metres, tl_tone tone) {
    return (tl_page_cell){.text = tl_view_distance(view, metres), .key = metres, .tone = tone};
}

static bool is_partly_measured(const tl_vehicle_report *vehicle) {
    return 100 * vehicle->driving_measured < 95 * vehicle->driving;
}

static tl_page_cell name_cell(const tl_vehicle_report *vehicle) {
    const bool failed = vehicle->signature == TL_SIGNATURE_INVALID;
    return (tl_page_cell){.text = vehicle->id,
                          .note = failed ? "Signature invalid" : NULL,
                          .tone = failed ? TL_TONE_BAD : TL_TONE_PLAIN};
}

static void add_vehicle_row(tl_view *view, tl_grid *grid, const tl_vehicle_report *vehicle) {
    tl_page_cell distance = distance_cell(view, vehicle->metres, TL_TONE_PLAIN);
    if (vehicle->basis == TL_DISTANCE_BY_SPEED) {
        distance.text = tl_say(&view->document, "≈ %s", distance.text);
    }
    if (is_partly_measured(vehicle)) {
        distance.note = tl_say(&view->document, "for %d%% of the driving",
                               (int)(100 * vehicle->driving_measured / vehicle->driving));
    }
    const tl_page_cell unnamed = {.text = tl_view_duration(view, vehicle->driving_without_driver),
                                  .key = vehicle->driving_without_driver,
                                  .tone = TL_TONE_BAD};
    const tl_page_cell none = {0};
    tl_grid_add(grid, name_cell(vehicle));
    tl_grid_count(grid, vehicle->drivers);
    tl_grid_count(grid, vehicle->days_used);
    tl_grid_duration(grid, vehicle->driving);
    tl_grid_add(grid, vehicle->basis != TL_DISTANCE_UNKNOWN ? distance : none);
    tl_grid_add(grid, unnamed.key > 0 ? unnamed : none);
    tl_grid_add(grid, vehicle->metres_without_data > 0
                          ? distance_cell(view, vehicle->metres_without_data, TL_TONE_DOUBT)
                          : none);
    tl_grid_count(grid, vehicle->top_speed);
    tl_grid_count(grid, vehicle->incidents[TL_INCIDENT_OVERSPEED]);
    tl_grid_count(grid, vehicle->incidents[TL_INCIDENT_EVENT]);
    tl_grid_count(grid, vehicle->incidents[TL_INCIDENT_FAULT]);
}

static void put_vehicle_table(tl_view *view) {
    static const tl_grid_column columns[] = {
        {.title = "Vehicle"},
        {.title = "Drivers", .numeric = true},
        {.title = "Days used", .numeric = true},
        {.title = "Driving", .numeric = true},
        {.title = "Distance", .numeric = true},
        {.title = "Driven with no card or driver", .numeric = true},
        {.title = "Distance with no data", .numeric = true},
        {.title = "Top speed, km/h", .numeric = true, .optional = true},
        {.title = "Overspeeds", .numeric = true},
        {.title = "Events", .numeric = true, .optional = true},
        {.title = "Faults", .numeric = true, .optional = true}};
    const tl_report *report = view->report;
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    for (size_t i = 0; i < report->vehicles.count; i++) {
        add_vehicle_row(view, &grid, &report->vehicles.items[i]);
    }
    tl_put_section(&view->document, "vehicles", "Vehicles");
    tl_put_text(
        &view->document, TL_TONE_MUTED,
        report->vehicles.count == 0
            ? "The records name no vehicle. For a log of one, give --vehicle."
        : report->analysis->selection.driver != NULL
            ? "Only this driver's use is counted, and distances are left out."
            : "Driving with no card or driver is on record, but names nobody. Distance "
              "with no data is what the odometer gained beyond all recorded driving: a "
              "download or a log is missing. A distance marked ≈ is worked out from speeds.");
    if (report->vehicles.count > 0 && report->driving_without_vehicle > 0) {
        tl_put_text(
            &view->document, TL_TONE_DOUBT,
            tl_say(&view->document,
                   "%s hours of the drivers' driving name no vehicle, and are left out here.",
                   tl_view_duration(view, report->driving_without_vehicle)));
    }
    tl_put_table(&view->document, &grid);
}

static bool has_unit_download(const tl_fleet *fleet) {
    bool found = false;
    for (size_t i = 0; !found && i < fleet->sources.count; i++) {
        found = fleet->sources.items[i].kind == TL_SOURCE_UNIT;
    }
    return found;
}

/* A count of 0 would pass for a clean record where nothing could have shown an overspeed. */
static tl_tile overspeed_tile(tl_view *view, const tl_vehicle_report *sum) {
    const tl_report *report = view->report;
    const int64_t count = sum->incidents[TL_INCIDENT_OVERSPEED];
    if (count == 0 && sum->top_speed == 0 && !has_unit_download(report->analysis->fleet)) {
        return (tl_tile){"Overspeeds", "–", "no speeds in this report", NULL, TL_TONE_PLAIN};
    }
    return (tl_tile){"Overspeeds", tl_view_number(view, count),
                     tl_say(&view->document, "recorded, or a minute above %d km/h",
                            (int)report->choices.speed_limit),
                     NULL, TL_TONE_PLAIN};
}

void tl_put_vehicle_headlines(tl_view *view) {
    const tl_report *report = view->report;
    tl_vehicle_report sum = {0};
    for (size_t i = 0; i < report->vehicles.count; i++) {
        const tl_vehicle_report *vehicle = &report->vehicles.items[i];
        sum.basis = vehicle->basis > sum.basis ? vehicle->basis : sum.basis;
        sum.metres += vehicle->metres;
        sum.driving += vehicle->driving;
        sum.driving_measured += vehicle->driving_measured;
        sum.metres_without_data += vehicle->metres_without_data;
        sum.top_speed = tl_max(sum.top_speed, vehicle->top_speed);
        sum.incidents[TL_INCIDENT_OVERSPEED] += vehicle->incidents[TL_INCIDENT_OVERSPEED];
    }
    const bool has_odometer = sum.basis == TL_DISTANCE_BY_ODOMETER;
    const tl_tile tiles[] = {
        {"Vehicles", tl_view_number(view, (int64_t)report->vehicles.count),
         sum.basis != TL_DISTANCE_UNKNOWN
             ? tl_say(&view->document, "%s%s", is_partly_measured(&sum) ? "at least " : "",
                      tl_view_distance(view, sum.metres))
             : NULL,
         NULL, TL_TONE_PLAIN},
        {"No card or driver", tl_view_duration(view, report->driving_without_driver),
         "hours of driving", NULL,
         report->driving_without_driver > 0 ? TL_TONE_BAD : TL_TONE_PLAIN},
        {"Distance with no data",
         has_odometer ? tl_view_distance(view, sum.metres_without_data) : "–",
         has_odometer ? "by the odometers, at least" : "no odometer readings", NULL,
         sum.metres_without_data > 0 ? TL_TONE_DOUBT : TL_TONE_PLAIN},
        overspeed_tile(view, &sum),
    };
    tl_put_tiles(&view->document, tiles, TL_COUNT(tiles));
}

static const char *incident_detail(tl_view *view, const tl_incident *incident) {
    tl_document *document = &view->document;
    switch (incident->kind) {
    case TL_INCIDENT_NO_DRIVER:
        return tl_say(document, "%s of driving", tl_view_duration(view, incident->value));
    case TL_INCIDENT_NO_DATA:
        return tl_say(document, "At least %s that no record explains",
                      tl_view_distance(view, incident->value));
    case TL_INCIDENT_OVERSPEED:
        return incident->value > 0 ? tl_say(document, "Up to %d km/h", (int)incident->value)
                                   : tl_capitalised(view, incident->text);
    case TL_INCIDENT_ODOMETER:
        return tl_say(document, "%s by %s; left out of the distance",
                      incident->value < 0 ? "Back" : "Ahead",
                      tl_view_distance(view, incident->value));
    default:
        return tl_capitalised(view, incident->text);
    }
}

void tl_put_incidents(tl_view *view, const tl_driver_report *driver) {
    static const tl_grid_column columns[] = {{.title = "Kind"},
                                             {.title = "Vehicle", .optional = true},
                                             {.title = "Driver", .optional = true},
                                             {.title = "When"},
                                             {.title = "What"}};
    static const tl_page_cell kinds[TL_INCIDENT_KIND_COUNT] = {
        [TL_INCIDENT_NO_DRIVER] = {"No card or driver", .tone = TL_TONE_BAD, .badge = true},
        [TL_INCIDENT_NO_DATA] = {"No data", .tone = TL_TONE_DOUBT, .badge = true},
        [TL_INCIDENT_OVERSPEED] = {"Overspeed", .tone = TL_TONE_PENDING, .badge = true},
        [TL_INCIDENT_EVENT] = {"Event", .tone = TL_TONE_MUTED, .badge = true},
        [TL_INCIDENT_FAULT] = {"Fault", .tone = TL_TONE_NOTE, .badge = true},
        [TL_INCIDENT_ODOMETER] = {"Odometer jump", .tone = TL_TONE_DOUBT, .badge = true}};
    const tl_report *report = view->report;
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    for (size_t i = driver != NULL ? driver->incidents.count : report->incidents.count; i-- > 0;) {
        const tl_incident *incident =
            driver != NULL ? driver->incidents.items[i] : &report->incidents.items[i];
        tl_grid_add(&grid, kinds[incident->kind]);
        tl_grid_text(&grid, "%s", incident->vehicle);
        tl_grid_add(&grid, tl_driver_cell(view, driver != NULL ? "" : incident->driver));
        tl_grid_add(&grid, tl_span_cell(view, incident->start, incident->end));
        tl_grid_text(&grid, "%s", incident_detail(view, incident));
    }
    if (tl_grid_rows(&grid) > 0) {
        tl_put_section(&view->document, "incidents", "Incidents");
    }
    tl_put_long_table(view, &grid, "incidents.csv");
}

static tl_page_cell date_cell(tl_view *view, tl_time date) {
    return (tl_page_cell){.text = date != 0 ? tl_view_label(view, tl_date_text((tl_local){date}))
                                            : NULL,
                          .key = date};
}

static void add_deadline_row(tl_view *view, tl_grid *grid, const tl_deadline *deadline) {
    static const char *const kinds[] = {"Card download", "Unit download", "Card expiry",
                                        "Calibration"};
    static const tl_page_cell urgencies[] = {
        {"In time", .key = 1, .tone = TL_TONE_GOOD, .badge = true},
        {"Due soon", .key = 2, .tone = TL_TONE_PENDING, .badge = true},
        {"Overdue", .key = 3, .tone = TL_TONE_BAD, .badge = true}};
    const int64_t left = deadline->days_left;
    tl_grid_add(grid, urgencies[deadline->urgency]);
    tl_grid_text(grid, "%s", kinds[deadline->kind]);
    tl_grid_add(grid, tl_driver_cell(view, view->page == TL_PAGE_DRIVER ? "" : deadline->driver));
    tl_grid_text(grid, "%s", deadline->vehicle);
    tl_grid_add(grid, date_cell(view, deadline->last_download));
    tl_grid_add(grid, date_cell(view, deadline->due));
    tl_grid_add(grid, (tl_page_cell){
                          .text = left == 0 ? "today"
                                            : tl_say(&view->document, left > 0 ? "in %s" : "%s ago",
                                                     tl_counted(llabs(left), "day").text),
                          .key = left});
}

void tl_put_deadlines(tl_view *view, const tl_driver_report *driver) {
    static const tl_grid_column columns[] = {{.title = "State"},
                                             {.title = "What"},
                                             {.title = "Driver", .optional = true},
                                             {.title = "Vehicle", .optional = true},
                                             {.title = "Last download", .optional = true},
                                             {.title = "Due"},
                                             {.title = "That is", .numeric = true}};
    const tl_report *report = view->report;
    const size_t count = driver != NULL ? driver->deadlines.count : report->deadlines.count;
    if (driver != NULL && count == 0) {
        return;
    }
    tl_grid grid = TL_SEARCHABLE_GRID(columns);
    for (size_t i = 0; i < count; i++) {
        add_deadline_row(view, &grid,
                         driver != NULL ? driver->deadlines.items[i] : &report->deadlines.items[i]);
    }
    tl_put_section(&view->document, "deadlines", "Deadlines");
    tl_put_text(
        &view->document, TL_TONE_MUTED,
        tl_say(&view->document,
               "A card is due for download every %d days and a vehicle unit every %d. The dates "
               "come from download files, so none is known for a card or a unit that has no file. "
               "A card does not record its own download; its latest entry stands in for that.",
               (int)report->choices.card_days, (int)report->choices.unit_days));
    tl_put_long_table(view, &grid, "deadlines.csv");
}

void tl_put_vehicles(tl_view *view) {
    if (view->document.medium == TL_ON_SCREEN && view->report->vehicles.count > 0) {
        tl_put_vehicle_headlines(view);
    }
    put_vehicle_table(view);
    tl_put_deadlines(view, NULL);
    tl_put_incidents(view, NULL);
}
