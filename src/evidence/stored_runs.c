#include "evidence/stored_runs.h"

#include <string.h>

#include "evidence/stored_values.h"

#define LAST_TIME INT64_C(4400000000) /* later than any log or download can reach */

static const char *const bases[] = {"speed", "sample", "interval"};
static const char *const motions[] = {"unknown", "still", "moving"};
static const char *const conditions[] = {"", "ferry", "out"};

static json_t *with_state(json_t *entry, const tl_state *state, tl_origin origin) {
    json_t *rest = json_pack(
        "{ss so ss si sb sb sI sI}", "activity", tl_activity_name(state->activity), "vehicle",
        tl_json_text(state->vehicle), "condition", conditions[state->condition], "slot",
        state->slot, "crew", state->crew, "manual", state->manual, "source_from",
        (json_int_t)origin.first, "source_to", (json_int_t)origin.last);
    if (json_object_update(entry, rest) != 0) {
        json_decref(entry);
        entry = NULL;
    }
    json_decref(rest);
    return entry;
}

/* Uneven rows go in as several entries of even ones. */
static json_t *add_stretch(json_t *rows, const tl_stretch *stretch, const lt_leap_table *leaps) {
    for (lt_timestamp first = stretch->first; rows != NULL;) {
        lt_timestamp last = stretch->step != 0 ? stretch->last : first;
        int64_t step = tl_max(stretch->step, 1);
        while (last.seconds < stretch->last.seconds) {
            const lt_timestamp next = tl_stretch_next_row(stretch, last);
            if (last.seconds > first.seconds && next.seconds - last.seconds != step) {
                break;
            }
            step = next.seconds - last.seconds;
            last = next;
        }
        const int64_t count = (last.seconds - first.seconds) / step + 1;
        json_t *entry =
            json_pack("{ss sI sI ss ss}", "first", tl_timestamp_label(leaps, first).text, "count",
                      (json_int_t)count, "step", (json_int_t)step, "basis",
                      bases[stretch->sample.basis], "motion", motions[stretch->sample.motion]);
        rows = tl_json_append(rows, with_state(entry, &stretch->sample.state, stretch->origin));
        if (last.seconds == stretch->last.seconds) {
            break;
        }
        first = tl_stretch_next_row(stretch, last);
    }
    return rows;
}

json_t *tl_stored_runs_json(const tl_fleet *fleet, uint32_t source, const tl_track *track,
                            const lt_leap_table *leaps, const tl_download_checks *checks) {
    json_t *rows = json_array();
    for (size_t i = 0; i < track->stretches.count; i++) {
        if (track->stretches.items[i].origin.source == source) {
            rows = add_stretch(rows, &track->stretches.items[i], leaps);
        }
    }
    json_t *minutes = json_array();
    for (size_t i = 0; i < track->records.count; i++) {
        const tl_record *record = &track->records.items[i];
        if (record->origin.source == source) {
            json_t *entry = json_pack("{so so}", "start", tl_stored_time(record->period.start),
                                      "end", tl_stored_time(record->period.end));
            minutes =
                tl_json_append(minutes, with_state(entry, &record->period.state, record->origin));
        }
    }
    const int64_t max_gap = fleet->sources.items[source].max_gap;
    return json_pack("{so so so so}", "max_gap",
                     max_gap == TL_NO_MAX_GAP ? json_null() : json_integer(max_gap), "rows", rows,
                     "minutes", minutes, "download", tl_download_checks_json(checks));
}

static bool parse_state(json_t *entry, tl_fleet *fleet, tl_state *state, tl_origin *origin) {
    int condition = 0;
    int64_t slot = 0;
    int64_t from = 0;
    int64_t to = 0;
    const bool parsed =
        tl_member_activity(entry, "activity", &state->activity) &&
        tl_member_text(entry, "vehicle", &state->vehicle) &&
        tl_member_word(entry, "condition", conditions, TL_COUNT(conditions), &condition) &&
        tl_member_count(entry, "slot", &slot) && slot <= 2 &&
        tl_member_flag(entry, "crew", &state->crew) &&
        tl_member_flag(entry, "manual", &state->manual) &&
        tl_member_count(entry, "source_from", &from) && tl_member_count(entry, "source_to", &to);
    if (!parsed) {
        return false;
    }
    state->condition = (tl_condition)condition;
    state->slot = (uint8_t)slot;
    state->vehicle = tl_names_add(&fleet->names, state->vehicle);
    *origin = (tl_origin){(uint64_t)from, (uint64_t)to, (uint32_t)fleet->sources.count - 1};
    return state->vehicle != NULL;
}

static bool parse_rows(json_t *entry, const lt_leap_table *leaps, tl_fleet *fleet,
                       tl_track *track) {
    const char *text = "";
    lt_time time;
    int64_t count = 0;
    int64_t step = 0;
    int basis = 0;
    int motion = 0;
    tl_sample sample = {0};
    tl_origin origin;
    if (!tl_member_text(entry, "first", &text) ||
        lt_parse_time_checked(leaps, text, strlen(text), &time) != LT_OK ||
        !tl_member_count(entry, "count", &count) || !tl_member_count(entry, "step", &step) ||
        !tl_member_word(entry, "basis", bases, TL_COUNT(bases), &basis) ||
        !tl_member_word(entry, "motion", motions, TL_COUNT(motions), &motion) ||
        !parse_state(entry, fleet, &sample.state, &origin)) {
        return false;
    }
    sample.basis = (tl_basis)basis;
    sample.motion = (tl_motion)motion;
    const lt_timestamp first = lt_timestamp_from_time(leaps, time);
    return first.seconds >= 0 && count > 0 && step > 0 &&
           count - 1 <= (LAST_TIME - first.seconds) / step && first.seconds < LAST_TIME &&
           tl_stretches_add(&track->stretches, &sample, first, step, count, origin);
}

static bool parse_minutes(json_t *entry, tl_fleet *fleet, tl_track *track) {
    tl_record record = {0};
    tl_period *period = &record.period;
    return tl_member_time(entry, "start", &period->start) &&
           tl_member_time(entry, "end", &period->end) && period->start >= 0 &&
           period->start <= period->end && period->end < LAST_TIME &&
           period->start % TL_MINUTE == 0 && period->end % TL_MINUTE == 0 &&
           parse_state(entry, fleet, &period->state, &record.origin) &&
           TL_PUSH(&track->records, record);
}

bool tl_stored_runs_parse(json_t *json, const lt_leap_table *leaps, tl_fleet *fleet,
                          tl_track *track, tl_download_checks *checks) {
    tl_source *source = &TL_LAST(&fleet->sources);
    source->max_gap = TL_NO_MAX_GAP;
    json_t *rows = json_object_get(json, "rows");
    json_t *minutes = json_object_get(json, "minutes");
    bool parsed = tl_download_checks_parse(json_object_get(json, "download"), checks) &&
                  (json_is_null(json_object_get(json, "max_gap")) ||
                   tl_member_count(json, "max_gap", &source->max_gap)) &&
                  json_is_array(rows) && json_is_array(minutes);
    for (size_t i = 0; parsed && i < json_array_size(rows); i++) {
        parsed = parse_rows(json_array_get(rows, i), leaps, fleet, track);
    }
    for (size_t i = 0; parsed && i < json_array_size(minutes); i++) {
        parsed = parse_minutes(json_array_get(minutes, i), fleet, track);
    }
    return parsed;
}
