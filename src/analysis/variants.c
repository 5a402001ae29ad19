#include "analysis/variants.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "analysis/judge.h"
#include "read/read.h"

static const struct {
    tl_standing standing;
    const char *meaning;
} minute_rules[TL_MINUTE_RULE_COUNT] = {
    [TL_MINUTE_RULE_STANDARD] = {TL_STANDING_SUPPORTED,
                                 "a minute between two driving minutes is driving"},
    [TL_MINUTE_RULE_ANY_NEIGHBOUR] = {TL_STANDING_ARGUMENT,
                                      "a minute is driving if both neighbours hold any driving"},
    [TL_MINUTE_RULE_PRE_2011] = {TL_STANDING_WHAT_IF,
                                 "the unit follows the minute rule from before October 2011"},
    [TL_MINUTE_RULE_FULL_NEIGHBOUR] = {TL_STANDING_ARGUMENT,
                                       "a minute's two neighbours count only if wholly driven"},
};

static bool source_counts_leaps(const tl_source *source) {
    for (size_t i = 0; i < source->facts.count; i++) {
        const tl_fact *fact = &source->facts.items[i];
        if (strcmp(fact->name, TL_FACT_OPTIONS) == 0 &&
            strstr(fact->value, "--timescale utc") != NULL) {
            return true;
        }
    }
    return false;
}

/* Whether all the driver's logs were read as counting leap seconds already. */
static bool logs_count_leaps(const tl_fleet *fleet, const tl_runs *runs) {
    for (size_t i = 0; i < runs->count; i++) {
        if (!source_counts_leaps(&fleet->sources.items[runs->items[i].origin.source])) {
            return false;
        }
    }
    return runs->count > 0;
}

static bool add(tl_variants *variants, tl_variant variant, const char *option, const char *value) {
    snprintf(variant.name, sizeof variant.name, "%s%s%s", option, value[0] != '\0' ? "=" : "",
             value);
    return TL_PUSH(variants, variant);
}

static tl_variant varied(tl_variant variant, tl_variant_kind kind, tl_standing standing) {
    variant.kind = kind;
    variant.standing = standing;
    return variant;
}

static bool add_interpretations(tl_variants *variants, tl_variant as_set, const tl_driver *driver,
                                uint32_t rules) {
    bool done = true;
    for (size_t i = 0; done && i < tl_interpretation_count; i++) {
        const tl_interpretation *open = &tl_interpretations[i];
        tl_rule_settings changed = driver->rules;
        if ((open->rules & rules) != 0 && tl_interpretation_apply(open, &changed)) {
            tl_variant variant =
                varied(as_set, TL_VARIANT_INTERPRETATION,
                       open->supported ? TL_STANDING_SUPPORTED : TL_STANDING_WHAT_IF);
            variant.interpretation = open;
            variant.rules = open->rules;
            done = add(variants, variant, open->option, open->value);
        }
    }
    return done;
}

static bool add_readings_of_seconds(tl_variants *variants, tl_variant as_set) {
    tl_variant clock = varied(as_set, TL_VARIANT_CLOCK,
                              as_set.counts_leaps ? TL_STANDING_SUPPORTED : TL_STANDING_ARGUMENT);
    clock.counts_leaps = !as_set.counts_leaps;
    bool done = add(variants, clock, "clock", clock.counts_leaps ? "leap" : "unix");
    for (int rule = 0; done && rule < TL_MINUTE_RULE_COUNT; rule++) {
        tl_variant variant = varied(as_set, TL_VARIANT_MINUTE_RULE, minute_rules[rule].standing);
        variant.minute_rule = (tl_minute_rule)rule;
        done = variant.minute_rule == as_set.minute_rule ||
               add(variants, variant, "minute-rule", tl_minute_rule_name(variant.minute_rule));
    }
    done = done && add(variants, varied(as_set, TL_VARIANT_EXACT, TL_STANDING_WHAT_IF),
                       "exact-seconds", "");
    for (int64_t shift = 1; done && shift < TL_GRID_POSITIONS; shift++) {
        tl_variant variant = varied(as_set, TL_VARIANT_GRID, TL_STANDING_WHAT_IF);
        variant.shift = shift;
        char digits[24];
        snprintf(digits, sizeof digits, "%" PRId64, shift);
        done = add(variants, variant, "shift", digits);
    }
    return done;
}

bool tl_variants_for(const tl_fleet *fleet, const tl_driver *driver, uint32_t rules,
                     tl_variants *variants) {
    const tl_variant as_set = {.kind = TL_VARIANT_AS_SET,
                               .standing = TL_STANDING_SUPPORTED,
                               .rules = TL_ALL_RULES,
                               .minute_rule = driver->reading.rule,
                               .counts_leaps = logs_count_leaps(fleet, &driver->timeline.runs)};
    return add(variants, as_set, "as-set", "") &&
           add_interpretations(variants, as_set, driver, rules) &&
           (driver->timeline.runs.count == 0 || add_readings_of_seconds(variants, as_set));
}

/* Takes the recorder's count on the other of the two scales. */
static lt_timestamp recounted(const lt_leap_table *leaps, bool counts_leaps, lt_timestamp time) {
    return counts_leaps ? (lt_timestamp){lt_unix_from_timestamp(leaps, time).seconds}
                        : lt_timestamp_from_unix(leaps, (lt_unix){time.seconds});
}

static bool minutes_on_other_clock(const tl_runs *runs, const tl_minute_reading *reading,
                                   bool counts_leaps, tl_periods *minutes) {
    tl_runs moved = {0};
    bool done = TL_RESERVE(&moved, runs->count);
    for (size_t i = 0; done && i < runs->count; i++) {
        tl_run run = runs->items[i];
        run.start = recounted(reading->leaps, counts_leaps, run.start);
        run.end = recounted(reading->leaps, counts_leaps, run.end);
        done = run.start.seconds >= run.end.seconds || TL_PUSH(&moved, run);
    }
    done = done && tl_minutes_from_runs(&moved, reading, minutes);
    TL_ARRAY_FREE(&moved);
    return done;
}

bool tl_variant_periods(const tl_driver *driver, const tl_variant *variant, tl_periods *periods) {
    const tl_runs *runs = &driver->timeline.runs;
    const tl_minute_reading reading = {driver->reading.leaps, variant->minute_rule,
                                       driver->reading.shift + variant->shift};
    tl_periods computed = {0};
    bool done = false;
    if (variant->kind == TL_VARIANT_CLOCK) {
        done = minutes_on_other_clock(runs, &reading, variant->counts_leaps, &computed);
    } else if (variant->kind == TL_VARIANT_EXACT) {
        done = tl_exact_periods_from_runs(runs, &reading, &computed);
    } else {
        done = tl_minutes_from_runs(runs, &reading, &computed);
    }
    done = done && tl_timeline_overlay(&driver->timeline, &computed, periods);
    TL_ARRAY_FREE(&computed);
    return done;
}

bool tl_variant_judge(const tl_driver *driver, const tl_variant *variant, tl_verdict *verdict) {
    tl_case subject = tl_driver_case(driver);
    tl_rule_settings rules = driver->rules;
    subject.settings = &rules;
    if (variant->interpretation != NULL) {
        tl_interpretation_apply(variant->interpretation, &rules);
    }
    tl_periods periods = {0};
    bool done = true;
    if (tl_variant_rereads_seconds(variant)) {
        done = tl_variant_periods(driver, variant, &periods);
        subject.periods = periods.items;
        subject.period_count = periods.count;
    }
    done = done && tl_judge(&subject, verdict);
    TL_ARRAY_FREE(&periods);
    return done;
}

int64_t tl_variant_offset(const tl_driver *driver, const tl_variant *variant, tl_time time) {
    if (variant->kind != TL_VARIANT_CLOCK) {
        return variant->shift;
    }
    const lt_leap_table *leaps = driver->reading.leaps;
    const lt_timestamp logged = lt_timestamp_from_unix(leaps, (lt_unix){time});
    return recounted(leaps, variant->counts_leaps, logged).seconds - logged.seconds;
}

void tl_variant_describe(const tl_variant *variant, tl_text *text) {
    switch (variant->kind) {
    case TL_VARIANT_AS_SET:
        tl_text_add(text, "the records are read as set");
        break;
    case TL_VARIANT_INTERPRETATION:
        tl_text_add(text, variant->interpretation->meaning);
        break;
    case TL_VARIANT_CLOCK:
        tl_text_add(text, variant->counts_leaps ? "the recorder's clock counts leap seconds"
                                                : "the recorder's clock keeps Unix time");
        break;
    case TL_VARIANT_MINUTE_RULE:
        tl_text_add(text, minute_rules[variant->minute_rule].meaning);
        break;
    case TL_VARIANT_EXACT:
        tl_text_add(text, "exact seconds are counted, with no rounding to minutes");
        break;
    case TL_VARIANT_GRID:
        tl_text_printf(text, "everything happened %" PRId64 " s later", variant->shift);
        break;
    }
}

const char *tl_variant_kind_name(tl_variant_kind kind) {
    static const char *const names[] = {"as_set",      "interpretation", "clock",
                                        "minute_rule", "exact_seconds",  "grid"};
    return names[kind];
}
