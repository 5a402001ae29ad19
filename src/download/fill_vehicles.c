/* Odometer readings and speed minutes. */
#include "base/clock.h"
#include "download/filling.h"
#include "download/trace.h"

static bool add_reading(const tl_filling *filling, const char *id, tl_time time, int64_t km) {
    if (id[0] == '\0' || time == TL_ABSENT || km <= 0) {
        return true;
    }
    tl_vehicle *vehicle = tl_fleet_vehicle(filling->fleet, id);
    return vehicle != NULL &&
           TL_PUSH(&vehicle->odometer, (tl_odometer_reading){time, km * 1000, filling->source});
}

/* A card's places and positions have readings too, but do not say of which vehicle. */
static bool add_entry_readings(const tl_filling *filling, const tl_entry *entry) {
    const int64_t start_km = tl_entry_number(entry, TL_USE_START_KM);
    if (start_km == TL_ABSENT) {
        return true;
    }
    const tl_decoded plate = tl_entry_text(entry, TL_USE_PLATE);
    const char *id = tl_download_is_unit(filling->download) ? filling->vehicle : plate.text;
    return add_reading(filling, id, tl_entry_number(entry, TL_USE_START), start_km) &&
           add_reading(filling, id, tl_entry_number(entry, TL_USE_END),
                       tl_entry_number(entry, TL_USE_END_KM));
}

static tl_speed_minute summarise(const tl_trace_minute *minute, uint32_t source) {
    tl_speed_minute summary = {.minute = minute->minute, .slowest = UINT16_MAX, .source = source};
    for (size_t second = 0; second < sizeof minute->kmh; second++) {
        if (minute->kmh[second] != TL_NO_KMH) {
            const uint16_t speed = (uint16_t)(minute->kmh[second] * 100);
            summary.seconds |= UINT64_C(1) << second;
            summary.sum += speed;
            summary.slowest = (uint16_t)tl_min(summary.slowest, speed);
            summary.fastest = (uint16_t)tl_max(summary.fastest, speed);
        }
    }
    return summary;
}

static bool add_unit(const tl_filling *filling) {
    const tl_download *download = filling->download;
    const tl_time clock = tl_download_clock(download);
    tl_vehicle *vehicle = tl_fleet_vehicle(filling->fleet, filling->vehicle);
    tl_speed_trace trace;
    bool done = tl_trace_read(download, &trace) && vehicle != NULL;
    for (size_t i = 0; done && i < trace.minutes.count; i++) {
        const tl_speed_minute minute = summarise(&trace.minutes.items[i], filling->source);
        done = minute.sum == 0 || TL_PUSH(&vehicle->speeds, minute);
    }
    tl_trace_free(&trace);
    for (size_t i = 0; done && i < download->days.count; i++) {
        const tl_day_record *day = &download->days.items[i];
        /* The day of the download has had no midnight yet, and its reading has no known time. */
        const bool over = clock == TL_ABSENT || day->date + TL_DAY <= clock;
        done =
            !over || add_reading(filling, filling->vehicle, day->date + TL_DAY, day->odometer_km);
    }
    return done;
}

bool tl_fill_vehicles(const tl_filling *filling) {
    const tl_download *download = filling->download;
    bool done = !tl_download_is_unit(download) || add_unit(filling);
    for (size_t i = 0; done && i < download->entries.count; i++) {
        done = add_entry_readings(filling, &download->entries.items[i]);
    }
    return done;
}
