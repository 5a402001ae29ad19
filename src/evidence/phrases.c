#include "evidence/phrases.h"

#include <glib.h>
#include <stdio.h>

#include "report/page/dates.h"

static tl_phrase phrase_of(const char *first, const char *between, const char *second) {
    tl_phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "%.32s%.6s%.32s", first, between, second);
    return phrase;
}

tl_phrase tl_span_phrase(tl_span span) {
    const bool one_day = tl_floor(span.start, TL_DAY) == tl_floor(span.end, TL_DAY);
    const tl_label end = one_day ? tl_clock_label(span.end) : tl_moment_text(NULL, span.end);
    return phrase_of(tl_moment_text(NULL, span.start).text, " to ", end.text);
}

tl_phrase tl_period_phrase(tl_span period) {
    if (period.start % TL_DAY != 0 || period.end % TL_DAY != 0) {
        return phrase_of(tl_full_moment_text(NULL, period.start).text, " to ",
                         tl_full_moment_text(NULL, period.end).text);
    }
    const tl_label first = tl_date_text((tl_local){period.start});
    return period.end - period.start <= TL_DAY
               ? phrase_of(first.text, "", "")
               : phrase_of(first.text, " to ", tl_date_text((tl_local){period.end - TL_DAY}).text);
}

tl_phrase tl_class_phrase(const tl_finding *finding) {
    if (finding == NULL) {
        return phrase_of("no finding", "", "");
    }
    const char *status = tl_finding_status_name(finding->status);
    if (finding->severity == TL_UNGRADED) {
        return phrase_of(status, ", ", "not graded");
    }
    const char *severity = tl_severity_title(finding->severity);
    return finding->status == TL_INFRINGEMENT ? phrase_of(severity, " ", status)
                                              : phrase_of(status, ", ", severity);
}

tl_phrase tl_article_phrase(const tl_finding *finding) {
    const char *act = g_str_has_prefix(finding->article, "561/2006 ") ? "Regulation (EC) No "
                      : g_str_has_prefix(finding->article, "2002/15") ? "Directive "
                                                                      : "";
    tl_phrase phrase;
    snprintf(phrase.text, sizeof phrase.text, "%s%s", act, finding->article);
    return phrase;
}

tl_phrase tl_range_phrase(int64_t lowest, int64_t highest) {
    return lowest == highest
               ? phrase_of(tl_duration_label(lowest).text, "", "")
               : phrase_of(tl_duration_label(lowest).text, " to ", tl_duration_label(highest).text);
}

const char *tl_standing_title(tl_standing standing) {
    static const char *const titles[] = {"Supported by law", "Argument", "What-if"};
    return titles[standing];
}

const char *tl_rule_demand(tl_rule rule) {
    static const char *const demands[TL_RULE_COUNT] = {
        [TL_RULE_BREAK] = "After 4:30 of driving, a driver must take 45 minutes of break, whole or "
                          "in two permitted parts. What is measured is all the driving between two "
                          "such breaks.",
        [TL_RULE_DAILY_DRIVING] = "A driver may drive 9 hours a day, and 10 hours twice a week. "
                                  "What is measured is the driving between two daily rests.",
        [TL_RULE_WEEKLY_DRIVING] = "A driver may drive 56 hours a week. What is measured is the "
                                   "driving from Monday 00:00 to Sunday 24:00.",
        [TL_RULE_FORTNIGHT_DRIVING] = "A driver may drive 90 hours in any two weeks in a row. What "
                                      "is measured is the driving in both.",
        [TL_RULE_DAILY_REST] = "A daily rest must be complete within a set time of the end of the "
                               "last one, as a rule 24 hours. What is measured is the longest rest "
                               "in that window, as far as it lies inside.",
        [TL_RULE_WEEKLY_REST_LATE] = "A weekly rest must start within a set time of the end of the "
                                     "last one, as a rule six days. What is measured is the time "
                                     "between the two.",
        [TL_RULE_WEEKLY_REST_SHORT] =
            "A weekly rest lasts 45 hours, or 24 where it may be "
            "reduced. What is measured is the rest that had to be longer.",
        [TL_RULE_COMPENSATION] = "The time by which a weekly rest was reduced must be made up in "
                                 "one block by the end of the third week after. What is measured "
                                 "is the time owed.",
        [TL_RULE_NIGHT_DRIVING] =
            "On a twelve-day coach tour, a lone driver may drive only 3 "
            "hours between breaks at night. What is measured is that driving.",
        [TL_RULE_WT_BREAK] = "Work must be interrupted by breaks, and may never run over 6 hours "
                             "without one. What is measured is the break taken.",
        [TL_RULE_WT_WEEKLY] = "A driver may work 60 hours in one week. What is measured is the "
                              "driving and other work in it.",
        [TL_RULE_WT_AVERAGE] = "A driver may work 48 hours a week on average. What is measured is "
                               "the average over the reference period.",
        [TL_RULE_WT_NIGHT] = "Night work limits the work in 24 hours, as a rule to 10 hours. What "
                             "is measured is the driving and other work in them.",
    };
    return demands[rule];
}

tl_tone tl_fate_tone(tl_fate fate) {
    static const tl_tone tones[] = {TL_TONE_PLAIN, TL_TONE_DOUBT, TL_TONE_GOOD};
    return tones[fate];
}
