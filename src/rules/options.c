#include "rules/options.h"

#include <string.h>

#include "base/clock.h"

/* Reads H:MM or HH:MM and moves on; -1 if that is not there. */
static int64_t scan_hours(const char **text) {
    const char *at = *text;
    const size_t digits = strspn(at, "0123456789");
    if (digits < 1 || digits > 2 || at[digits] != ':' ||
        strspn(at + digits + 1, "0123456789") != 2 || at[digits + 1] > '5') {
        return -1;
    }
    *text += digits + 3;
    return strtoll(at, NULL, 10) * TL_HOUR + strtoll(at + digits + 1, NULL, 10) * TL_MINUTE;
}

static bool parse_night(const char *text, int64_t *start, int64_t *end) {
    *start = scan_hours(&text);
    if (*start < 0 || *text++ != '-') {
        return false;
    }
    *end = scan_hours(&text);
    return *text == '\0' && *start < TL_DAY && *end >= 0 && *end <= TL_DAY && *start != *end;
}

static bool check_night(const char *text, tl_error *error) {
    int64_t start = 0;
    int64_t end = 0;
    return parse_night(text, &start, &end) ||
           tl_fail(error, TL_ERROR_USAGE, "'%s' is not a span such as 00:00-04:00", text);
}

static bool check_night_limit(const char *text, tl_error *error) {
    const char *rest = text;
    const int64_t limit = scan_hours(&rest);
    return (limit > 0 && limit <= TL_DAY && *rest == '\0') ||
           tl_fail(error, TL_ERROR_USAGE, "'%s' is not a length from 0:01 to 24:00", text);
}

static bool check_monday(const char *text, tl_error *error) {
    tl_time time = 0;
    int64_t unit = 0;
    return tl_parse_time(text, &time, &unit, error) &&
           ((unit == TL_DAY && time == tl_week_start(time)) ||
            tl_fail(error, TL_ERROR_USAGE, "'%s' is not the date of a Monday, such as %s", text,
                    tl_date_label(tl_week_start(time)).text));
}

typedef enum {
    REGIME,
    SERVICE,
    UNKNOWN,
    ZONE,
    WEEK_ZONE,
    ANNOTATIONS,
    AVAILABILITY_IS_BREAK,
    BREAK_BEFORE_WORK,
    DAY_ENDS_AT,
    EXTENSION_WEEK,
    FIXED_WINDOWS,
    CREW_REST_IS_REDUCED,
    LONG_REST_COUNTS_ONCE,
    NO_DEBT_HANDOVER,
    COMPENSATION_ON_REGULAR_REST,
    GRADE_COMPENSATION,
    NO_WORKING_TIME,
    REFERENCE_START,
    REFERENCE_WEEKS,
    NIGHT,
    NIGHT_LIMIT
} option_index;

#define FLAG(option_name, text)                                                                    \
    {                                                                                              \
        .name = (option_name), .kind = TL_OPTION_FLAG, .fallback = "off",                          \
        .scope = TL_SCOPE_ANY_DRIVER, .help = (text)                                               \
    }
#define CHOICE(option_name, words, first_word, text)                                               \
    {                                                                                              \
        .name = (option_name), .kind = TL_OPTION_CHOICE, .argument = (words),                      \
        .fallback = (first_word), .scope = TL_SCOPE_ANY_DRIVER, .help = (text)                     \
    }
#define CHECKED(option_name, form, default_value, checker, text)                                   \
    {                                                                                              \
        .name = (option_name), .argument = (form), .fallback = (default_value),                    \
        .check = (checker), .scope = TL_SCOPE_ANY_DRIVER, .help = (text)                           \
    }

static const tl_option options[] = {
    [REGIME] = CHOICE("regime", "eu|aetr|uk", "eu", "the law, as in force on the day of driving"),
    [SERVICE] = CHOICE("service", "goods|international-goods|passenger|occasional-passenger",
                       "goods", "the kind of carriage, which opens its derogations"),
    [UNKNOWN] = CHOICE("unknown", "both|rest|work", "both",
                       "how unknown and stopped time is read; with both, a finding that needs one "
                       "of the readings is only possible"),
    [ZONE] = CHECKED("zone", "ZONE", "UTC", tl_check_zone,
                     "the driver's time zone, for night work and for the times in sentences"),
    [WEEK_ZONE] = CHECKED("week-zone", "ZONE", "UTC", tl_check_zone,
                          "the zone in which a week begins on Monday at 00:00"),
    [ANNOTATIONS] = {.name = "annotations",
                     .kind = TL_OPTION_PATH,
                     .argument = "FILE",
                     .help = "a CSV file of claimed derogations, leave, sickness and manual "
                             "entries"},
    [AVAILABILITY_IS_BREAK] =
        FLAG("availability-is-break", "count all availability as a break, not only a co-driver's"),
    [BREAK_BEFORE_WORK] =
        FLAG("break-before-work", "allow no other work between 4:30 of driving and the break"),
    [DAY_ENDS_AT] = CHOICE("day-ends-at", "seven-hours|seven-in-window|daily-rest", "seven-hours",
                           "the shortest rest that closes a daily driving total"),
    [EXTENSION_WEEK] = CHOICE("extension-week", "ninth-hour|start|end", "ninth-hour",
                              "the moment of a ten-hour day that decides its week"),
    [FIXED_WINDOWS] = FLAG("fixed-windows", "after a missed daily rest, open the next 24 hours at "
                                            "once, even during a rest"),
    [CREW_REST_IS_REDUCED] = FLAG("crew-rest-is-reduced", "count a crew's rest of 9 to 11 hours "
                                                          "among the three reductions"),
    [LONG_REST_COUNTS_ONCE] =
        FLAG("long-rest-counts-once", "never read a rest of 69 hours or more as two weekly rests"),
    [NO_DEBT_HANDOVER] =
        FLAG("no-debt-handover", "never take compensation out of a weekly rest's first 45 hours"),
    [COMPENSATION_ON_REGULAR_REST] = FLAG("compensation-on-regular-rest",
                                          "attach compensation to 11 hours of rest rather than 9"),
    [GRADE_COMPENSATION] =
        FLAG("grade-compensation", "grade missed compensation like a short regular weekly rest"),
    [NO_WORKING_TIME] = FLAG("no-working-time", "leave out the rules of Directive 2002/15"),
    [REFERENCE_START] = CHECKED("reference-start", "DATE", NULL, check_monday,
                                "a Monday on which a fixed period for the 48-hour average begins"),
    [REFERENCE_WEEKS] = {.name = "reference-weeks",
                         .kind = TL_OPTION_INTEGER,
                         .argument = "N",
                         .min = 1,
                         .max = 26,
                         .scope = TL_SCOPE_ANY_DRIVER,
                         .help = "the weeks in a period for the 48-hour average; 17 if not given"},
    [NIGHT] = CHECKED("night", "HH:MM-HH:MM", NULL, check_night,
                      "night time; if not given 00:00-04:00, or 01:00-05:00 for passengers"),
    [NIGHT_LIMIT] = CHECKED("night-limit", "H:MM", "10:00", check_night_limit,
                            "the most work in 24 hours with night work"),
};

const tl_option_group tl_rule_options = {"Rules", options, TL_COUNT(options)};

const char *tl_annotations_path(const tl_settings *settings) {
    return tl_settings_text(settings, NULL, &options[ANNOTATIONS]);
}

static bool *flag_member(tl_rule_settings *rules, option_index option) {
    bool *const members[TL_COUNT(options)] = {
        [AVAILABILITY_IS_BREAK] = &rules->availability_is_break,
        [BREAK_BEFORE_WORK] = &rules->break_before_work,
        [FIXED_WINDOWS] = &rules->fixed_windows,
        [CREW_REST_IS_REDUCED] = &rules->crew_rest_is_reduced,
        [LONG_REST_COUNTS_ONCE] = &rules->long_rest_counts_once,
        [NO_DEBT_HANDOVER] = &rules->no_debt_handover,
        [COMPENSATION_ON_REGULAR_REST] = &rules->compensation_on_regular_rest,
        [GRADE_COMPENSATION] = &rules->grade_compensation,
        [NO_WORKING_TIME] = &rules->no_working_time,
    };
    return members[option];
}

/* Sets a flag or a choice, and tells whether that changed it. */
static bool set_word(tl_rule_settings *rules, option_index option, const char *value) {
    if (options[option].kind == TL_OPTION_FLAG) {
        bool *member = flag_member(rules, option);
        const bool before = *member;
        *member = strcmp(value, "on") == 0;
        return *member != before;
    }
    const tl_rule_settings before = *rules;
    const int word = tl_option_choice(&options[option], value);
    rules->regime = option == REGIME ? (tl_regime)word : rules->regime;
    rules->service = option == SERVICE ? (tl_service)word : rules->service;
    rules->unknown = option == UNKNOWN ? (tl_gap_reading)word : rules->unknown;
    rules->day_ends_at = option == DAY_ENDS_AT ? (tl_day_end)word : rules->day_ends_at;
    rules->extension_week =
        option == EXTENSION_WEEK ? (tl_extension_week)word : rules->extension_week;
    return rules->regime != before.regime || rules->service != before.service ||
           rules->unknown != before.unknown || rules->day_ends_at != before.day_ends_at ||
           rules->extension_week != before.extension_week;
}

bool tl_rule_settings_from(const tl_settings *settings, const char *driver, tl_rule_settings *rules,
                           tl_error *error) {
    *rules = (tl_rule_settings){0};
    const char *values[TL_COUNT(options)];
    for (size_t i = 0; i < TL_COUNT(options); i++) {
        values[i] = tl_settings_text(settings, driver, &options[i]);
        if (options[i].kind == TL_OPTION_FLAG || options[i].kind == TL_OPTION_CHOICE) {
            set_word(rules, (option_index)i, values[i]);
        }
    }
    rules->reference_weeks = tl_settings_integer(settings, driver, &options[REFERENCE_WEEKS]);
    rules->night_limit = scan_hours(&values[NIGHT_LIMIT]);
    if (values[NIGHT] != NULL) {
        parse_night(values[NIGHT], &rules->night_start, &rules->night_end);
    }
    rules->has_reference_start = values[REFERENCE_START] != NULL;
    return (!rules->has_reference_start ||
            tl_parse_time(values[REFERENCE_START], &rules->reference_start, NULL, error)) &&
           tl_zone_open(values[ZONE], &rules->zone, error) &&
           tl_zone_open(values[WEEK_ZONE], &rules->week_zone, error);
}

void tl_rule_settings_free(tl_rule_settings *rules) {
    tl_zone_close(rules->zone);
    tl_zone_close(rules->week_zone);
    rules->zone = rules->week_zone = NULL;
}

bool tl_interpretation_apply(const tl_interpretation *interpretation, tl_rule_settings *copy) {
    const tl_option_group *const groups[] = {&tl_rule_options, NULL};
    const option_index option =
        (option_index)(tl_option_find(groups, interpretation->option) - options);
    if (option != WEEK_ZONE) {
        return set_word(copy, option, interpretation->value);
    }
    const char *before = tl_zone_name(copy->week_zone);
    copy->week_zone = strcmp(interpretation->value, "local") == 0 ? copy->zone : NULL;
    return strcmp(before, tl_zone_name(copy->week_zone)) != 0;
}
