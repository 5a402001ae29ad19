#include "evidence/allegation.h"

#include <glib.h>
#include <string.h>

#include "rules/calendar.h"
#include "rules/limits.h"

static bool check_rule(const char *name, tl_error *error) {
    tl_rule rule = TL_RULE_BREAK;
    if (tl_rule_named(name, &rule)) {
        return true;
    }
    tl_error_set(error, TL_ERROR_USAGE, "'%s' is not a rule; give one of", name);
    for (int i = 0; i < TL_RULE_COUNT; i++) {
        tl_error_set(error, TL_ERROR_USAGE, "%s%s %s", error->message, i > 0 ? "," : "",
                     tl_rule_name((tl_rule)i));
    }
    return false;
}

/* Reads "4:47" or "287". */
static bool parse_duration(const char *text, int64_t *seconds) {
    static const char digits[] = "0123456789";
    const size_t length = strspn(text, digits);
    const char *rest = text + length;
    if (length == 0 || length > 6) {
        return false;
    }
    *seconds = g_ascii_strtoll(text, NULL, 10) * TL_MINUTE;
    if (rest[0] != ':') {
        return rest[0] == '\0';
    }
    const int64_t minutes = g_ascii_strtoll(rest + 1, NULL, 10);
    *seconds = *seconds * 60 + tl_min(tl_max(minutes, 0), 60) * TL_MINUTE;
    return strspn(rest + 1, digits) == 2 && rest[3] == '\0' && minutes < 60;
}

static bool check_duration(const char *text, tl_error *error) {
    int64_t seconds = 0;
    return parse_duration(text, &seconds) ||
           tl_fail(
               error, TL_ERROR_USAGE,
               "'%s' is not a length of time; give hours and minutes as 4:47, or minutes as 287",
               text);
}

enum {
    RULE,
    VALUE,
    FROM,
    TO
};

static const tl_option options[] = {
    [RULE] = {.name = "alleged-rule",
              .argument = "RULE",
              .help = "the rule that the authority says was broken, as check names it",
              .check = check_rule,
              .scope = TL_SCOPE_COMMAND_LINE},
    [VALUE] = {.name = "alleged-value",
               .argument = "H:MM",
               .help = "what the authority measured, such as the driving time or the rest taken",
               .check = check_duration,
               .scope = TL_SCOPE_COMMAND_LINE},
    [FROM] = {.name = "alleged-from",
              .argument = "TIME",
              .help =
                  "the start of the alleged period, in UTC unless it has an offset; else --from",
              .check = tl_check_time,
              .scope = TL_SCOPE_COMMAND_LINE},
    [TO] = {.name = "alleged-to",
            .argument = "TIME",
            .help = "its end, which for a date is the end of that day; else --to",
            .check = tl_check_time,
            .scope = TL_SCOPE_COMMAND_LINE},
};

const tl_option_group tl_allegation_options = {"The allegation", options, TL_COUNT(options)};

bool tl_allegation_from(const tl_settings *settings, tl_span period, tl_allegation *allegation,
                        tl_error *error) {
    const char *rule = tl_settings_given(settings, NULL, &options[RULE]);
    const char *value = tl_settings_given(settings, NULL, &options[VALUE]);
    const char *from = tl_settings_given(settings, NULL, &options[FROM]);
    const char *to = tl_settings_given(settings, NULL, &options[TO]);
    *allegation = (tl_allegation){0};
    if (rule == NULL && value == NULL && from == NULL && to == NULL) {
        return true;
    }
    if (rule == NULL || value == NULL || !tl_rule_named(rule, &allegation->rule) ||
        !parse_duration(value, &allegation->measured)) {
        return tl_fail(error, TL_ERROR_USAGE,
                       "an allegation needs both --alleged-rule and --alleged-value");
    }
    int64_t unit = 0;
    if ((from != NULL && !tl_parse_time(from, &period.start, NULL, error)) ||
        (to != NULL && !tl_parse_time(to, &period.end, &unit, error))) {
        return false;
    }
    period.end += unit == TL_DAY ? TL_DAY : 0;
    if (period.start <= TL_TIME_MIN || period.end >= TL_TIME_MAX) {
        return tl_fail(error, TL_ERROR_USAGE,
                       "an allegation needs a period: give --alleged-from and --alleged-to");
    }
    allegation->is_made = true;
    allegation->period = period;
    return period.start < period.end ||
           tl_fail(error, TL_ERROR_USAGE, "the alleged period must end after it starts");
}

static bool counts_driving(tl_rule rule) {
    return rule == TL_RULE_BREAK || rule == TL_RULE_DAILY_DRIVING ||
           rule == TL_RULE_WEEKLY_DRIVING || rule == TL_RULE_FORTNIGHT_DRIVING ||
           rule == TL_RULE_NIGHT_DRIVING;
}

static int64_t unannotated(const tl_annotations *annotations, tl_span gap) {
    int64_t seconds = 0;
    for (size_t i = 0; i < annotations->count && gap.start < gap.end; i++) {
        const tl_annotation *note = &annotations->items[i];
        if (note->kind >= TL_ANNOTATION_LEAVE && note->end > gap.start && note->start < gap.end) {
            seconds += tl_max(0, note->start - gap.start);
            gap.start = note->end;
        }
    }
    return seconds + tl_max(0, gap.end - gap.start);
}

/* The rules try a gap between records as rest and as work, but never as driving, and they do not
 * judge the time outside the records at all. --unknown vouches that gaps held no driving. */
static int64_t unrecorded_time(tl_rule rule, tl_span period, const tl_driver *driver) {
    const tl_periods *minutes = &driver->timeline.minutes;
    int64_t seconds = period.end - period.start;
    const bool gaps_matter = counts_driving(rule) && driver->rules.unknown == TL_GAPS_BOTH_WAYS;
    for (size_t i = tl_periods_find(minutes->items, minutes->count, period.start);
         i < minutes->count && minutes->items[i].start < period.end; i++) {
        const tl_period *part = &minutes->items[i];
        const tl_span inside = {tl_max(part->start, period.start), tl_min(part->end, period.end)};
        seconds -= inside.end - inside.start;
        if (gaps_matter && part->state.activity == TL_UNKNOWN) {
            seconds += unannotated(&driver->annotations, inside);
        }
    }
    return seconds;
}

static tl_span reaching_back(tl_span period, int64_t length) {
    return (tl_span){tl_min(period.start, period.end - length), period.end};
}

/* The last `count` weeks that the period lies in, if it is too short to hold what is alleged. */
static tl_span weeks_around(const tl_allegation *allegation, const tl_zone *zone, int64_t count) {
    const tl_span period = allegation->period;
    if (allegation->measured <= tl_span_length(period)) {
        return period;
    }
    /* A day that was given in another zone may end just inside the next week. */
    const tl_time last_day = period.end - tl_min(tl_span_length(period), TL_DAY) / 2;
    return (tl_span){tl_min(period.start, tl_monday(zone, last_day, 1 - count)),
                     tl_max(period.end, tl_monday(zone, last_day, 1))};
}

/* A fine may give one date for a rule that looks at weeks. That day's records cannot refute it. */
static tl_span time_needed_to_refute(const tl_allegation *allegation,
                                     const tl_rule_settings *rules) {
    const tl_span period = allegation->period;
    switch (allegation->rule) {
    case TL_RULE_WEEKLY_DRIVING:
    case TL_RULE_WT_WEEKLY:
        return weeks_around(allegation, rules->week_zone, 1);
    case TL_RULE_FORTNIGHT_DRIVING:
        return weeks_around(allegation, rules->week_zone, 2);
    case TL_RULE_WEEKLY_REST_LATE:
        return reaching_back(period, allegation->measured);
    case TL_RULE_WEEKLY_REST_SHORT:
        return reaching_back(period, TL_WEEK);
    case TL_RULE_COMPENSATION:
        return reaching_back(period, 3 * TL_WEEK);
    case TL_RULE_WT_AVERAGE:
        return reaching_back(period, TL_WEEK * (rules->reference_weeks != 0 ? rules->reference_weeks
                                                                            : TL_REFERENCE_WEEKS));
    default:
        return period;
    }
}

static bool weighs_more(const tl_finding *a, const tl_finding *b) {
    return a->status != b->status ? a->status < b->status
                                  : tl_measure_is_worse(a->rule, a->measured, b->measured);
}

static const tl_finding *weightiest_finding(const tl_allegation *allegation,
                                            const tl_verdict *verdict) {
    const tl_finding *best = NULL;
    for (size_t i = 0; i < verdict->rulings.count; i++) {
        const tl_finding *finding = &verdict->rulings.items[i].finding;
        if (finding->rule == allegation->rule &&
            tl_spans_agree(tl_finding_span(finding), allegation->period) &&
            (best == NULL || weighs_more(finding, best))) {
            best = finding;
        }
    }
    return best;
}

/* A finding that only reaches into the period may still be the one that the authority means. */
static const tl_finding *touching_finding(const tl_allegation *allegation,
                                          const tl_verdict *verdict) {
    const tl_finding *best = NULL;
    int64_t longest = 0;
    for (size_t i = 0; i < verdict->rulings.count; i++) {
        const tl_finding *finding = &verdict->rulings.items[i].finding;
        const int64_t shared = tl_overlap(tl_finding_span(finding), allegation->period);
        if (finding->rule == allegation->rule && shared > longest) {
            best = finding;
            longest = shared;
        }
    }
    return best;
}

tl_answer tl_answer_allegation(const tl_allegation *allegation, const tl_driver *driver,
                               const tl_verdict *verdict) {
    const tl_rule rule = allegation->rule;
    tl_answer answer = {.kind = TL_ANSWER_NOT_DECIDABLE,
                        .finding = weightiest_finding(allegation, verdict),
                        .unrecorded = unrecorded_time(rule, allegation->period, driver),
                        .rule_is_off = rule >= TL_RULE_WT_BREAK && driver->rules.no_working_time};
    if (answer.finding == NULL) {
        answer.is_measured = tl_measure(verdict, rule, allegation->period, &answer.measured);
        answer.finding = answer.is_measured ? NULL : touching_finding(allegation, verdict);
    }
    if (answer.finding == NULL) {
        answer.examined = time_needed_to_refute(allegation, &driver->rules);
        answer.unrecorded_in_examined = unrecorded_time(rule, answer.examined, driver);
        const bool decided = answer.unrecorded_in_examined == 0 && !answer.rule_is_off;
        answer.kind = decided ? TL_ANSWER_NOT_FOUND : TL_ANSWER_NOT_DECIDABLE;
        return answer;
    }
    answer.is_measured = true;
    answer.measured = answer.finding->measured;
    if (answer.finding->status == TL_INFRINGEMENT) {
        answer.kind = tl_measure_is_worse(rule, allegation->measured, answer.measured)
                          ? TL_ANSWER_SMALLER
                          : TL_ANSWER_CONFIRMED;
    }
    return answer;
}

const char *tl_answer_name(tl_answer_kind kind) {
    static const char *const names[] = {"confirmed", "smaller", "not_found", "not_decidable"};
    return names[kind];
}

const char *tl_answer_title(tl_answer_kind kind) {
    static const char *const titles[] = {"Confirmed", "Smaller", "Not found", "Not decidable"};
    return titles[kind];
}
