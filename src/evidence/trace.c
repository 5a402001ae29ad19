#include "evidence/trace.h"

#include <inttypes.h>

static void add_piece(tl_pieces *pieces, tl_piece piece) {
    if (piece.seconds <= 0) {
        return;
    }
    tl_piece *last = pieces->count > 0 ? &TL_LAST(pieces) : NULL;
    if (last != NULL && last->logged == piece.logged && last->activity == piece.activity) {
        last->seconds += piece.seconds;
    } else if (pieces->count < TL_COUNT(pieces->items)) {
        pieces->items[pieces->count++] = piece;
    }
}

tl_pieces tl_pieces_of(const tl_driver *driver, const tl_minute_decision *decision) {
    const tl_runs *runs = &driver->timeline.runs;
    tl_pieces pieces = {0};
    int64_t at = decision->start.seconds;
    for (size_t i = tl_runs_find(runs, decision->start);
         i < runs->count && runs->items[i].start.seconds < decision->end.seconds; i++) {
        const tl_run *run = &runs->items[i];
        const int64_t start = tl_max(at, run->start.seconds);
        add_piece(&pieces, (tl_piece){start - at, TL_UNKNOWN, TL_UNKNOWN});
        at = tl_min(run->end.seconds, decision->end.seconds);
        add_piece(&pieces, (tl_piece){at - start, run->logged, run->sample.state.activity});
    }
    add_piece(&pieces, (tl_piece){decision->end.seconds - at, TL_UNKNOWN, TL_UNKNOWN});
    return pieces;
}

void tl_pieces_describe(const tl_pieces *pieces, tl_text *text) {
    for (size_t i = 0; i < pieces->count; i++) {
        const tl_piece *piece = &pieces->items[i];
        tl_text_printf(text, "%s%s %" PRId64, i > 0 ? ", " : "", tl_activity_name(piece->logged),
                       piece->seconds);
        if (piece->activity != piece->logged) {
            tl_text_printf(text, " as %s", tl_activity_name(piece->activity));
        }
    }
}

/* Requirement 24 changes only driving, and requirement 49 only work. */
static bool was_changed(const tl_pieces *pieces, tl_activity logged) {
    for (size_t i = 0; i < pieces->count; i++) {
        if (pieces->items[i].logged == logged && pieces->items[i].activity != logged) {
            return true;
        }
    }
    return false;
}

void tl_requirements_describe(const tl_pieces *pieces, tl_minute_ground ground, tl_text *text) {
    static const char *const deciding[] = {[TL_DECIDED_UNIFORM] = NULL,
                                           [TL_DECIDED_LONGEST_RUN] = "52",
                                           [TL_DECIDED_NEIGHBOURS] = "51",
                                           [TL_DECIDED_ANY_DRIVING] = "pre-2011"};
    const char *const acted[] = {was_changed(pieces, TL_DRIVING) ? "24" : NULL,
                                 was_changed(pieces, TL_WORK) ? "49" : NULL, deciding[ground]};
    const char *separator = "";
    for (size_t i = 0; i < TL_COUNT(acted); i++) {
        if (acted[i] != NULL) {
            tl_text_printf(text, "%s%s", separator, acted[i]);
            separator = ", ";
        }
    }
}

tl_trace tl_trace_of(const tl_driver *driver, tl_time minute) {
    const tl_runs *runs = &driver->timeline.runs;
    tl_trace trace = {
        minute, tl_decide_minute(runs, &driver->reading, minute), {.source = TL_NO_SOURCE}};
    for (size_t i = tl_runs_find(runs, trace.decision.start);
         i < runs->count && runs->items[i].start.seconds < trace.decision.end.seconds; i++) {
        const tl_origin origin = runs->items[i].origin;
        if (trace.origin.source == TL_NO_SOURCE) {
            trace.origin = origin;
        } else if (trace.origin.source == origin.source) {
            trace.origin = tl_origin_union(trace.origin, origin);
        }
    }
    return trace;
}

bool tl_trace_is_mixed(const tl_driver *driver, const tl_trace *trace) {
    if (trace->decision.ground != TL_DECIDED_UNIFORM) {
        return true;
    }
    const tl_pieces pieces = tl_pieces_of(driver, &trace->decision);
    return was_changed(&pieces, TL_DRIVING) || was_changed(&pieces, TL_WORK);
}

size_t tl_traces_find(const tl_traces *traces, tl_time minute) {
    size_t low = 0;
    for (size_t high = traces->count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (traces->items[middle].minute < minute) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool tl_has_logged_seconds(const tl_driver *driver, tl_span minutes) {
    const tl_runs *runs = &driver->timeline.runs;
    const size_t first = tl_runs_find(runs, tl_trace_of(driver, minutes.start).decision.start);
    return first < runs->count && runs->items[first].start.seconds <
                                      tl_trace_of(driver, minutes.end).decision.start.seconds;
}

static int against_record(const void *time, const void *record) {
    const tl_period *period = &((const tl_record *)record)->period;
    const tl_time at = *(const tl_time *)time;
    return at < period->start ? -1 : at >= period->end;
}

const tl_record *tl_record_at(const tl_driver *driver, tl_time time) {
    const tl_records *records = &driver->timeline.records;
    return records->count == 0
               ? NULL
               : bsearch(&time, records->items, records->count, sizeof(tl_record), against_record);
}
