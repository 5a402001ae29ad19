/* The records can often be cut into days in several lawful ways, and the cut moves the findings of
 * three rules: daily rest, daily driving and working time. So each way is judged in full, and the
 * driver gets the mildest. */
#include "rules/daily_window.h"

/* The first stands unless it gives a finding and another is milder. */
static const tl_day_reading readings[] = {
    {.looks_ahead = false, .joins_late_rest = false},
    {.looks_ahead = true, .joins_late_rest = false},
    {.looks_ahead = false, .joins_late_rest = true},
    {.looks_ahead = true, .joins_late_rest = true},
};

enum {
    READINGS = TL_COUNT(readings),
    READINGS_ASHORE = 2
};

/* What a reading costs the driver. Less is better, in this order. The Regulation defines the days,
 * so none of its findings is accepted to spare one of working time. */
typedef struct {
    int64_t regulation, working_time; /* the weight of the findings */
    int64_t extensions;               /* Art. 6(1): days of over nine hours */
} burden;

/* The days up to the end of one weekly rest. */
typedef struct {
    burden under[READINGS];
    size_t agreed; /* the readings that open a window at its end */
} stretch;

static void judge_from(tl_trial *trial, tl_trial_mark start) {
    tl_trial_rewind(trial, start);
    trial->verdict.shifts.count = trial->days.count = 0;
    for (size_t i = 0; i < trial->verdict.weeks.count; i++) {
        trial->verdict.weeks.items[i].extensions = 0;
    }
    tl_judge_daily_rest(trial);
    tl_judge_daily_driving(trial);
    tl_judge_daily_work(trial);
}

static size_t stretch_at(const tl_trial *trial, tl_time time) {
    return tl_spans_find(&trial->weekly_rests, time);
}

static void weigh(const tl_trial *trial, tl_trial_mark start, size_t reading, stretch *stretches) {
    for (size_t i = start.charges; i < trial->charges.count; i++) {
        const tl_finding *finding = &trial->charges.items[i].ruling.finding;
        burden *sum = &stretches[stretch_at(trial, finding->start)].under[reading];
        const int64_t weight = tl_charge_weight(&trial->charges.items[i]);
        if (finding->rule == TL_RULE_DAILY_REST || finding->rule == TL_RULE_DAILY_DRIVING) {
            sum->regulation += weight;
        } else {
            sum->working_time += weight;
        }
    }
    for (size_t i = 0; i < trial->verdict.shifts.count; i++) {
        const tl_shift *shift = &trial->verdict.shifts.items[i];
        if (shift->extended) {
            stretches[stretch_at(trial, shift->start)].under[reading].extensions++;
        }
    }
    for (size_t i = 0; i < trial->days.count; i++) {
        const tl_time next_opens = trial->days.items[i].end;
        const size_t at = stretch_at(trial, next_opens - 1);
        if (at < trial->weekly_rests.count && trial->weekly_rests.items[at].end == next_opens) {
            stretches[at].agreed++;
        }
    }
}

static bool is_milder(burden a, burden b) {
    return a.regulation != b.regulation       ? a.regulation < b.regulation
           : a.working_time != b.working_time ? a.working_time < b.working_time
                                              : a.extensions < b.extensions;
}

static size_t mildest_of(const stretch *stretches, size_t count, size_t tried) {
    size_t best = 0;
    burden least = {0};
    for (size_t reading = 0; reading < tried; reading++) {
        burden sum = {0};
        for (size_t i = 0; i < count; i++) {
            sum.regulation += stretches[i].under[reading].regulation;
            sum.working_time += stretches[i].under[reading].working_time;
            sum.extensions += stretches[i].under[reading].extensions;
        }
        if (reading == 0 || is_milder(sum, least)) {
            best = reading;
            least = sum;
        }
        if (reading == 0 && sum.regulation + sum.working_time == 0) {
            break;
        }
    }
    return best;
}

/* The reading can change where all of them start afresh. */
static void choose(tl_trial *trial, const stretch *stretches, size_t tried) {
    const size_t count = trial->weekly_rests.count;
    for (size_t from = 0, to = 1; to <= count; to++) {
        if (to == count || stretches[to - 1].agreed == tried) {
            const size_t best = mildest_of(stretches + from, to - from, tried);
            for (; from < to; from++) {
                trial->day_readings[from] = readings[best];
            }
        }
    }
}

/* The trial holds the days of the first reading. */
static void try_the_others(tl_trial *trial, tl_trial_mark start, stretch *stretches) {
    const size_t tried = trial->diary.has_ferry ? READINGS : READINGS_ASHORE;
    weigh(trial, start, 0, stretches);
    if (!tl_weigh_prospects(trial)) {
        trial->failed = true;
        return;
    }
    for (size_t reading = 1; reading < tried; reading++) {
        for (size_t i = 0; i < trial->weekly_rests.count; i++) {
            trial->day_readings[i] = readings[reading];
        }
        judge_from(trial, start);
        weigh(trial, start, reading, stretches);
    }
    choose(trial, stretches, tried);
    judge_from(trial, start);
}

void tl_judge_days(tl_trial *trial) {
    const tl_trial_mark start = tl_trial_mark_now(trial);
    trial->rest_uses = calloc(trial->diary.rests.count, sizeof *trial->rest_uses);
    trial->day_readings = calloc(trial->weekly_rests.count, sizeof *trial->day_readings);
    stretch *stretches = calloc(trial->weekly_rests.count, sizeof *stretches);
    if (trial->rest_uses == NULL || trial->day_readings == NULL || stretches == NULL) {
        trial->failed = true;
    } else {
        judge_from(trial, start);
        if (trial->charges.count > start.charges && tl_may_offer_a_choice(trial)) {
            try_the_others(trial, start, stretches);
        }
    }
    free(stretches);
}
