#include "read/repeated_hour.h"

#include "base/clock.h"

static void note_step(tl_visit *visit, int64_t step) {
    tl_visit_steps *steps = step > 0 ? &visit->forward : &visit->back;
    steps->count += step != 0;
    if (llabs(step) > TL_MINUTE) {
        steps->leaps++;
        steps->leap_after = visit->count;
    }
    visit->widest_step = tl_max(visit->widest_step, llabs(step));
}

static bool begin_visit(tl_repeated_hours *hours, tl_visitor *visitor, const int64_t *previous,
                        uint64_t line, const tl_moment *moment) {
    const tl_visit visit = {
        .line = line,
        .first = moment->instant.seconds,
        .last = moment->instant.seconds,
        .repeat = moment->repeat,
        .has_before = previous != NULL,
        .before = previous != NULL ? *previous : 0,
    };
    /* The second pass meets more visits than the first only if the file grew in between. */
    if (hours->begun == hours->visits.count && !TL_PUSH(&hours->visits, visit)) {
        return false;
    }
    *visitor = (tl_visitor){.visit = ++hours->begun};
    return true;
}

bool tl_repeated_hours_place(tl_repeated_hours *hours, tl_visitor *visitor, const int64_t *previous,
                             uint64_t line, tl_moment *moment) {
    const int64_t time = moment->instant.seconds;
    if (visitor->visit != 0) {
        tl_visit *visit = &hours->visits.items[visitor->visit - 1];
        if (moment->repeat == 0 || llabs(time - visit->first) > TL_DAY) {
            visit->has_after = true;
            visit->after = time;
            visitor->visit = 0;
        }
    }
    if (moment->repeat == 0) {
        return true;
    }
    if (visitor->visit == 0 && !begin_visit(hours, visitor, previous, line, moment)) {
        return false;
    }
    tl_visit *visit = &hours->visits.items[visitor->visit - 1];
    if (hours->settled) {
        const bool turned = visit->turn_after != 0 && visitor->seen >= visit->turn_after;
        moment->instant.seconds += visit->starts_later != turned ? moment->repeat : 0;
        visitor->seen++;
    } else {
        note_step(visit, time - visit->last);
        visit->last = time;
        visit->count++;
    }
    return true;
}

/* The rows run one way but for a single leap against it: there the clock was put back. */
static bool settle_by_turn(tl_visit *visit, int direction) {
    const tl_visit_steps *with = direction > 0 ? &visit->forward : &visit->back;
    const tl_visit_steps *against = direction > 0 ? &visit->back : &visit->forward;
    const bool enters = !visit->has_before || tl_order(visit->first, visit->before) == direction;
    const bool leaves = !visit->has_after || tl_order(visit->after, visit->last) == direction;
    if (against->leaps != 1 || !enters || !leaves ||
        with->count + visit->has_before + visit->has_after <= against->count) {
        return false;
    }
    visit->starts_later = direction < 0;
    visit->turn_after = against->leap_after;
    return true;
}

static bool adjoins(const tl_visit *visit, int64_t shift, int64_t gap) {
    return (visit->has_before && llabs(visit->first + shift - visit->before) <= gap) ||
           (visit->has_after && llabs(visit->last + shift - visit->after) <= gap);
}

/* The rows pass through once, and continue a row outside the hour on one side of it only. */
static bool settle_by_neighbour(tl_visit *visit, int64_t gap) {
    visit->starts_later = adjoins(visit, visit->repeat, gap);
    return visit->widest_step <= gap && visit->starts_later != adjoins(visit, 0, gap);
}

const tl_visit *tl_repeated_hours_settle(tl_repeated_hours *hours, const tl_reading *reading) {
    const int64_t gap = 15 * TL_MINUTE;
    for (size_t i = 0; i < hours->visits.count; i++) {
        tl_visit *visit = &hours->visits.items[i];
        if (!settle_by_turn(visit, 1) && !settle_by_turn(visit, -1) &&
            !settle_by_neighbour(visit, gap)) {
            if (reading->repeat_choice == TL_REPEAT_REFUSE) {
                return visit;
            }
            visit->starts_later = reading->repeat_choice == TL_REPEAT_LATER;
        }
    }
    hours->settled = true;
    hours->begun = 0;
    return NULL;
}
