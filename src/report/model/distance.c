/* Distance and overspeed, from a vehicle's speeds and odometer readings. */
#include "report/model/vehicle_use.h"

enum {
    SPEED_UNITS_PER_KMH = 100,
    SPEED_SECONDS_PER_METRE = 360, /* 0.01 km/h for 360 s is a metre */
    LONGEST_SAMPLE_STEP = 600,
    /* Driving with no speed on record is allowed this pace, so that it is never called missing. */
    GENEROUS_METRES_PER_SECOND = 36,
    IMPOSSIBLE_METRES_PER_SECOND = 70,
    /* Odometers count whole kilometres, and shunting leaves no minute of driving. */
    TOLERATED_METRES = 2000,
    /* An odometer that stands through this much driving is not being read. */
    STALE_AFTER_DRIVING = 10 * 60
};

/* All sources' samples of one minute. */
typedef struct {
    tl_speed_minute samples;
    int64_t travel; /* in 0.01 km/h times seconds */
    int64_t held;   /* the seconds that `travel` stands for */
} moving_minute;

typedef TL_ARRAY(moving_minute) moving_minutes;
typedef TL_ARRAY(tl_odometer_reading) readings;

static int sample_count(const tl_speed_minute *minute) {
    return __builtin_popcountll(minute->seconds);
}

static tl_time first_sample(const tl_speed_minute *minute) {
    return minute->minute + __builtin_ctzll(minute->seconds);
}

static tl_time last_sample(const tl_speed_minute *minute) {
    return minute->minute + 63 - __builtin_clzll(minute->seconds);
}

static int fullest_of_each_minute_first(const void *left, const void *right) {
    const tl_speed_minute *a = &((const moving_minute *)left)->samples;
    const tl_speed_minute *b = &((const moving_minute *)right)->samples;
    int order = tl_order(a->minute, b->minute);
    order = order != 0 ? order : tl_order(sample_count(b), sample_count(a));
    order = order != 0 ? order : (a->seconds > b->seconds) - (a->seconds < b->seconds);
    order = order != 0 ? order : tl_order(a->sum, b->sum);
    order = order != 0 ? order : tl_order(a->slowest, b->slowest);
    return order != 0 ? order : tl_order(a->fastest, b->fastest);
}

/* Sources that share a minute are joined, unless they share a second; then the fullest stands. */
static bool merge_speeds(const tl_vehicle *vehicle, moving_minutes *minutes) {
    for (size_t i = 0; i < vehicle->speeds.count; i++) {
        if (vehicle->speeds.items[i].seconds != 0 &&
            !TL_PUSH(minutes, (moving_minute){.samples = vehicle->speeds.items[i]})) {
            return false;
        }
    }
    TL_SORT(minutes, fullest_of_each_minute_first);
    size_t kept = 0;
    for (size_t i = 0; i < minutes->count; i++) {
        const tl_speed_minute *next = &minutes->items[i].samples;
        tl_speed_minute *last = kept > 0 ? &minutes->items[kept - 1].samples : NULL;
        if (last == NULL || last->minute != next->minute) {
            minutes->items[kept++] = minutes->items[i];
        } else if ((last->seconds & next->seconds) == 0) {
            last->seconds |= next->seconds;
            last->sum += next->sum;
            last->slowest = (uint16_t)tl_min(last->slowest, next->slowest);
            last->fastest = (uint16_t)tl_max(last->fastest, next->fastest);
        }
    }
    minutes->count = kept;
    return true;
}

/* A minute's mean speed holds from its first sample to one step after its last. */
static void work_out_travel(moving_minutes *minutes, const tl_source *sources) {
    for (size_t i = 0; i < minutes->count; i++) {
        moving_minute *minute = &minutes->items[i];
        const tl_speed_minute *samples = &minute->samples;
        const int64_t count = sample_count(samples);
        const int64_t spread = last_sample(samples) - first_sample(samples);
        const int64_t to_next =
            i + 1 < minutes->count
                ? first_sample(&minutes->items[i + 1].samples) - last_sample(samples)
                : TL_TIME_MAX;
        int64_t step = count > 1 ? spread / (count - 1) : 1;
        if (count > 1 ? to_next <= 2 * step
                      : to_next <= tl_min(sources[samples->source].max_gap, LONGEST_SAMPLE_STEP)) {
            step = to_next;
        }
        minute->held = spread + step;
        minute->travel = samples->sum * minute->held / count;
    }
}

static int64_t kmh(int64_t speed) {
    return (speed + SPEED_UNITS_PER_KMH / 2) / SPEED_UNITS_PER_KMH;
}

static bool was_recorded(const tl_vehicle_use *vehicle, const tl_incident *overspeed) {
    for (size_t i = 0; i < vehicle->recorded_overspeeds.count; i++) {
        const tl_span *span = &vehicle->recorded_overspeeds.items[i];
        if (span->start < overspeed->end && span->end >= overspeed->start) {
            return true;
        }
    }
    return false;
}

static const char *driver_at(const tl_drives *drives, tl_time time) {
    const size_t i = tl_drives_find(drives, time);
    return i < drives->count && drives->items[i].start <= time ? drives->items[i].driver : "";
}

/* An overspeed is a run of calendar minutes with no sample at or under the limit. */
static bool add_overspeeds(tl_report *report, const tl_vehicle_use *vehicle,
                           const moving_minutes *minutes) {
    const int64_t limit = report->choices.speed_limit * SPEED_UNITS_PER_KMH;
    for (size_t i = 0; i < minutes->count;) {
        const tl_time start = first_sample(&minutes->items[i].samples);
        tl_incident overspeed = {
            TL_INCIDENT_OVERSPEED, vehicle->summary.id, "", start, start, "", 0};
        for (tl_time next = minutes->items[i].samples.minute;
             i < minutes->count && minutes->items[i].samples.minute == next &&
             minutes->items[i].samples.slowest > limit;
             next += TL_MINUTE, i++) {
            overspeed.end = last_sample(&minutes->items[i].samples) + 1;
            overspeed.value = tl_max(overspeed.value, kmh(minutes->items[i].samples.fastest));
        }
        i += overspeed.end == start;
        if (overspeed.end - start >= TL_MINUTE &&
            tl_analysis_shows(report->analysis, start, overspeed.end) &&
            !was_recorded(vehicle, &overspeed)) {
            overspeed.driver = driver_at(&vehicle->drives, start);
            if (!TL_PUSH(&report->incidents, overspeed)) {
                return false;
            }
        }
    }
    return true;
}

static int by_time(const void *left, const void *right) {
    const tl_odometer_reading *a = left;
    const tl_odometer_reading *b = right;
    return a->time != b->time ? tl_order(a->time, b->time) : tl_order(a->metres, b->metres);
}

static int64_t time_spanned(const readings *series) {
    return series->count > 0 ? TL_LAST(series).time - series->items[0].time : 0;
}

static int64_t driving_within(const tl_drives *drives, tl_span span) {
    int64_t seconds = 0;
    for (size_t i = tl_drives_find(drives, span.start);
         i < drives->count && drives->items[i].start < span.end; i++) {
        seconds += tl_overlap(span, (tl_span){drives->items[i].start, drives->items[i].end});
    }
    return seconds;
}

/* Some loggers repeat their last reading until the trip ends, and some write 0 for ever. Such
 * repeats count only until the driving begins. */
static void drop_stale(readings *series, const tl_drives *drives) {
    tl_odometer_reading *items = series->items;
    size_t kept = 0;
    for (size_t first = 0, end = 0; first < series->count; first = end) {
        while (end < series->count && items[end].metres == items[first].metres) {
            end++;
        }
        const tl_time since = items[first].time;
        const bool stale =
            driving_within(drives, (tl_span){since, items[end - 1].time}) >= STALE_AFTER_DRIVING;
        for (size_t i = first; i < end; i++) {
            if (stale && driving_within(drives, (tl_span){since, items[i].time}) >= TL_MINUTE) {
                break;
            }
            items[kept++] = items[i];
        }
    }
    series->count = kept;
}

/* A tachograph's odometer and a logger's seldom agree, so only the longer series is used. A card
 * keeps readings for longer than activities, and those from before `since` have nothing to match.
 */
static bool choose_odometer(const tl_vehicle_use *vehicle, const tl_source *sources, tl_time since,
                            readings *chosen) {
    readings logged = {0};
    bool done = true;
    for (size_t i = 0; done && i < vehicle->measures->odometer.count; i++) {
        const tl_odometer_reading *reading = &vehicle->measures->odometer.items[i];
        readings *series = sources[reading->source].kind == TL_SOURCE_LOG ? &logged : chosen;
        done = reading->time < since || TL_PUSH(series, *reading);
    }
    TL_SORT(&logged, by_time);
    TL_SORT(chosen, by_time);
    drop_stale(&logged, &vehicle->drives);
    if (time_spanned(&logged) > time_spanned(chosen)) {
        TL_ARRAY_FREE(chosen);
        *chosen = logged;
    } else {
        TL_ARRAY_FREE(&logged);
    }
    return done;
}

/* The farthest that the records allow the vehicle to have gone. `*next` follows the calls, which
 * come in order of time. */
static int64_t explained_metres(const tl_vehicle_use *vehicle, const moving_minutes *minutes,
                                size_t *next, tl_span leg) {
    const tl_time start = tl_floor(leg.start, TL_MINUTE);
    int64_t unmeasured = driving_within(&vehicle->drives, (tl_span){start, leg.end});
    while (*next < minutes->count && minutes->items[*next].samples.minute < start) {
        ++*next;
    }
    int64_t travel = 0;
    for (size_t i = *next; i < minutes->count && minutes->items[i].samples.minute < leg.end; i++) {
        travel += minutes->items[i].travel;
        unmeasured -= minutes->items[i].held;
    }
    /* Speeds and odometers differ by some percent. */
    return travel / SPEED_SECONDS_PER_METRE * 11 / 10 +
           tl_max(0, unmeasured) * GENEROUS_METRES_PER_SECOND;
}

static bool follow_odometer(tl_report *report, tl_vehicle_use *vehicle,
                            const moving_minutes *minutes, const readings *odometer) {
    tl_vehicle_report *summary = &vehicle->summary;
    size_t next_minute = 0;
    for (size_t i = 1; i < odometer->count; i++) {
        const tl_span leg = {odometer->items[i - 1].time, odometer->items[i].time};
        const int64_t metres = odometer->items[i].metres - odometer->items[i - 1].metres;
        if (!tl_analysis_shows(report->analysis, leg.start, leg.start)) {
            continue;
        }
        tl_incident incident = {
            TL_INCIDENT_ODOMETER, summary->id, "", leg.start, leg.end, "", metres};
        const bool believable =
            metres >= -TOLERATED_METRES &&
            metres <= TOLERATED_METRES + (leg.end - leg.start) * IMPOSSIBLE_METRES_PER_SECOND;
        if (believable) {
            summary->basis = TL_DISTANCE_BY_ODOMETER;
            summary->metres += metres;
            summary->driving_measured += driving_within(&vehicle->drives, leg);
            incident.kind = TL_INCIDENT_NO_DATA;
            incident.value = metres - explained_metres(vehicle, minutes, &next_minute, leg);
            if (incident.value <= TOLERATED_METRES) {
                continue;
            }
            summary->metres_without_data += incident.value;
        }
        if (!TL_PUSH(&report->incidents, incident)) {
            return false;
        }
    }
    return true;
}

/* Speeds give the distance before the first odometer reading and after the last. */
static void follow_speeds(const tl_report *report, tl_vehicle_report *summary,
                          const moving_minutes *minutes, const readings *odometer) {
    int64_t travel = 0;
    for (size_t i = 0; i < minutes->count; i++) {
        const tl_speed_minute *samples = &minutes->items[i].samples;
        if (tl_analysis_shows(report->analysis, samples->minute, samples->minute)) {
            const bool counted = odometer->count > 1 &&
                                 last_sample(samples) >= odometer->items[0].time &&
                                 first_sample(samples) <= TL_LAST(odometer).time;
            if (!counted) {
                travel += minutes->items[i].travel;
                summary->driving_measured += tl_max(TL_MINUTE, minutes->items[i].held);
            }
            summary->top_speed = tl_max(summary->top_speed, kmh(samples->fastest));
        }
    }
    const int64_t metres = travel / SPEED_SECONDS_PER_METRE;
    if (metres > summary->metres) {
        summary->basis = TL_DISTANCE_BY_SPEED;
    }
    summary->metres = tl_max(0, summary->metres + metres);
    summary->driving_measured = tl_min(summary->driving_measured, summary->driving);
}

bool tl_vehicle_measure(tl_report *report, tl_vehicle_use *vehicle) {
    const tl_source *sources = report->analysis->fleet->sources.items;
    moving_minutes minutes = {0};
    readings odometer = {0};
    bool done =
        merge_speeds(vehicle->measures, &minutes) &&
        choose_odometer(vehicle, sources, tl_floor(report->first_record, TL_DAY), &odometer);
    if (done) {
        work_out_travel(&minutes, sources);
        done = add_overspeeds(report, vehicle, &minutes) &&
               follow_odometer(report, vehicle, &minutes, &odometer);
        follow_speeds(report, &vehicle->summary, &minutes, &odometer);
    }
    TL_ARRAY_FREE(&minutes);
    TL_ARRAY_FREE(&odometer);
    return done;
}
