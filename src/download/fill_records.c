/* Recorded minutes, each with its driver, vehicle and condition. */
#include <string.h>

#include "base/clock.h"
#include "download/conditions.h"
#include "download/days.h"
#include "download/filling.h"

/* A card's time in a unit. The card knows the vehicle, and the unit knows the driver. */
typedef struct {
    const tl_entry *entry;
    tl_time start, end;
    const char *driver, *vehicle;
    uint8_t slot; /* 0 for either */
} session;

typedef struct {
    const tl_filling *filling;
    TL_ARRAY(session) sessions;
    tl_condition_marks marks;
    int64_t nameless; /* seconds in which a unit had a card whose holder it does not name */
    /* What the latest record was made from. */
    tl_track *track;
    const tl_change *change;
    const session *session;
} recorder;

/* Of two records of one session, that of the later generation or day comes later, and stands. */
static int by_start(const void *left, const void *right) {
    const session *a = left;
    const session *b = right;
    const int order = tl_order(a->start, b->start);
    const int by_slot = order != 0 ? order : tl_order(a->slot, b->slot);
    return by_slot != 0 ? by_slot : tl_order(a->entry - b->entry, 0);
}

static session session_of(const tl_filling *filling, const tl_entry *entry) {
    session found = {entry,
                     tl_entry_number(entry, TL_USE_START),
                     tl_entry_number(entry, TL_USE_END),
                     filling->driver,
                     filling->vehicle,
                     0};
    if (entry->kind == TL_UNIT_INSERTION) {
        const tl_card_id card = tl_card_id_in(tl_entry_value(entry, TL_USE_CARD));
        found.driver = tl_filling_driver(filling, &card);
        found.slot = tl_entry_number(entry, TL_USE_SLOT) == 0 ? 1 : 2;
    } else {
        found.vehicle =
            tl_names_add(&filling->fleet->names, tl_entry_text(entry, TL_USE_PLATE).text);
    }
    /* A card opens a new record each day, and a unit keeps one until the card is withdrawn. */
    if (found.end == TL_ABSENT) {
        found.end = found.slot != 0 ? TL_TIME_MAX : tl_floor(found.start, TL_DAY) + TL_DAY;
    }
    return found;
}

/* A unit repeats a session in each day that it touches, and a card in each generation. */
static bool is_repeat(const session *a, const session *b) {
    return a->start == b->start && a->end == b->end && a->slot == b->slot &&
           a->driver == b->driver && a->vehicle == b->vehicle;
}

static bool list_sessions(recorder *work) {
    const tl_download *download = work->filling->download;
    for (size_t i = 0; i < download->entries.count; i++) {
        const tl_entry *entry = &download->entries.items[i];
        if (entry->kind == TL_UNIT_INSERTION || entry->kind == TL_CARD_VEHICLE) {
            const session found = session_of(work->filling, entry);
            if (found.driver == NULL || found.vehicle == NULL || !TL_PUSH(&work->sessions, found)) {
                return false;
            }
        }
    }
    TL_SORT(&work->sessions, by_start);
    size_t count = 0;
    for (size_t i = 0; i < work->sessions.count; i++) {
        const session next = work->sessions.items[i];
        count -= count > 0 && is_repeat(&work->sessions.items[count - 1], &next);
        work->sessions.items[count++] = next;
    }
    work->sessions.count = count;
    return true;
}

/* A minute belongs to the session that has most of it; of equals, to the later. */
static void lay_out_sessions(const recorder *work, tl_time date, uint8_t slot,
                             const session *minutes[TL_MINUTES_IN_DAY]) {
    uint8_t shares[TL_MINUTES_IN_DAY] = {0};
    for (size_t i = 0; i < work->sessions.count && work->sessions.items[i].start < date + TL_DAY;
         i++) {
        const session *next = &work->sessions.items[i];
        const tl_time last = next->slot == 0 || next->slot == slot
                                 ? tl_min(next->end, date + TL_DAY - 1)
                                 : TL_ABSENT;
        for (tl_time at = tl_max(tl_floor(next->start, TL_MINUTE), date); at <= last;
             at += TL_MINUTE) {
            const size_t minute = (size_t)((at - date) / TL_MINUTE);
            const int64_t share = tl_min(next->end, at + TL_MINUTE) - tl_max(next->start, at);
            if (share >= shares[minute]) {
                shares[minute] = (uint8_t)share;
                minutes[minute] = next;
            }
        }
    }
}

static bool name_holder(tl_fleet *fleet, tl_track *track, const tl_entry *entry) {
    const tl_name name = tl_entry_person(entry);
    if (strcmp(name.text, track->holder) <= 0) { /* as tl_fleet_absorb chooses */
        return true;
    }
    const char *kept = tl_names_add(&fleet->names, name.text);
    track->holder = kept != NULL ? kept : "";
    return kept != NULL;
}

static bool add_minutes(recorder *work, tl_time start, tl_time end, const tl_change *change,
                        const session *during, tl_condition condition) {
    const tl_filling *filling = work->filling;
    const bool in_unit = tl_download_is_unit(filling->download);
    const char *driver = during != NULL ? during->driver : filling->driver;
    if (driver[0] == '\0' && change->slot == 2) {
        return true; /* a unit records an activity even for an empty seat */
    }
    work->nameless += change->card_inserted && driver[0] == '\0' ? end - start : 0;
    if (change == work->change && during == work->session) {
        tl_period *latest = &TL_LAST(&work->track->records).period;
        if (latest->end == start && latest->state.condition == condition) {
            latest->end = end;
            return true;
        }
    }
    const tl_state state = {
        .vehicle = during != NULL ? during->vehicle : filling->vehicle,
        .activity = change->activity,
        .condition = condition,
        .slot = change->manual ? 0 : change->slot,
        .crew = change->crew,
        .manual = change->manual,
    };
    if (work->track == NULL || (in_unit && during != work->session)) {
        work->track = tl_fleet_track(filling->fleet, driver, filling->vehicle);
        if (work->track == NULL || (in_unit && driver[0] != '\0' && during != NULL &&
                                    !name_holder(filling->fleet, work->track, during->entry))) {
            return false;
        }
    }
    work->change = change;
    work->session = during;
    const tl_origin origin = {change->offset, change->offset + 1, filling->source};
    return TL_PUSH(&work->track->records, (tl_record){{start, end, state}, origin});
}

static bool add_date(recorder *work, const tl_date_minutes *date, uint8_t slot,
                     tl_condition_follower *conditions) {
    const session *sessions[TL_MINUTES_IN_DAY] = {0};
    lay_out_sessions(work, date->date, slot, sessions);
    for (size_t first = 0, next = 0; first < TL_MINUTES_IN_DAY; first = next) {
        const tl_change *change = date->minutes[first];
        while (next < TL_MINUTES_IN_DAY && date->minutes[next] == change &&
               sessions[next] == sessions[first]) {
            next++;
        }
        if (change == NULL || change->activity == TL_UNKNOWN) {
            continue;
        }
        const session *during = change->card_inserted ? sessions[first] : NULL;
        const tl_time last = date->date + (tl_time)next * TL_MINUTE;
        for (tl_time start = date->date + (tl_time)first * TL_MINUTE; start < last;) {
            tl_time end = last;
            const tl_condition condition = tl_condition_follow(conditions, start, &end, change);
            if (!add_minutes(work, start, end, change, during, condition)) {
                return false;
            }
            start = end;
        }
    }
    return true;
}

static bool add_slot(recorder *work, uint8_t slot) {
    const tl_download *download = work->filling->download;
    const tl_time clock = tl_download_clock(download);
    tl_condition_follower conditions = {.marks = &work->marks,
                                        .in_unit = tl_download_is_unit(download)};
    tl_date_minutes date;
    bool done = true;
    for (size_t day = 0; done && day < download->days.count; day = date.next) {
        tl_days_minutes(download, day, slot, clock, &date);
        done = add_date(work, &date, slot, &conditions);
    }
    return done;
}

static bool add_card(recorder *work) {
    const tl_filling *filling = work->filling;
    work->track = tl_fleet_track(filling->fleet, filling->driver, "");
    return work->track != NULL &&
           name_holder(filling->fleet, work->track,
                       tl_download_identification(filling->download)) &&
           add_slot(work, 1);
}

static bool add_unit(recorder *work) {
    const tl_filling *filling = work->filling;
    bool crewed = false;
    for (size_t i = 0; i < work->sessions.count; i++) {
        crewed |= work->sessions.items[i].slot == 2;
    }
    return add_slot(work, 1) && (!crewed || add_slot(work, 2)) &&
           (work->nameless == 0 ||
            tl_fleet_add_notice(
                filling->fleet, "unidentified_card", filling->source, "",
                "%s: for %s h a card was inserted whose number the file does not give; "
                "that time counts for no driver",
                filling->path, tl_duration_label(work->nameless).text));
}

bool tl_fill_records(const tl_filling *filling) {
    recorder work = {.filling = filling};
    const bool done = list_sessions(&work) &&
                      tl_condition_marks_read(filling->download, &work.marks) &&
                      (tl_download_is_unit(filling->download) ? add_unit(&work) : add_card(&work));
    TL_ARRAY_FREE(&work.sessions);
    TL_ARRAY_FREE(&work.marks);
    return done;
}
