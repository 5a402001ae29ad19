/* Findings in plain words. */
#include <inttypes.h>
#include <string.h>

#include "rules/calendar.h"
#include "rules/rules.h"

/* %m measured, %l limit, %s start, %e end, %w the length of the span, %r the start of the measured
 * rest; the ruling's figure as a length (%f), a time (%t) or a number of weeks (%n). */
static const struct {
    const char *usual;
    const char *if_nothing; /* for a measured value of 0, or a break finding with no pause */
    const char *if_pending;
} sentences[TL_GROUND_COUNT] = {
    [TL_GROUND_BREAK] =
        {
            .usual = "Drove %m between %s and %e with no valid break (the longest pause was %f); "
                     "the limit is %l.",
            .if_nothing = "Drove %m between %s and %e with no break; the limit is %l.",
        },
    [TL_GROUND_WORK_BEFORE_BREAK] =
        {
            .usual = "Drove %m from %s and began other work on %t, when the break was due.",
        },
    [TL_GROUND_DAILY_DRIVING] =
        {
            .usual = "Drove %m between %s and %e with no daily rest; the limit is %l.",
        },
    [TL_GROUND_NO_EXTENSION_LEFT] =
        {
            .usual = "Drove %m between %s and %e with no daily rest; the week's two extensions "
                     "were used, so the limit is %l.",
        },
    [TL_GROUND_WEEKLY_DRIVING] =
        {
            .usual = "Drove %m in the week from %s; the limit is %l.",
        },
    [TL_GROUND_FORTNIGHT_DRIVING] =
        {
            .usual = "Drove %m in the two weeks from %s, %f of it in the first; the limit is %l.",
        },
    [TL_GROUND_DAILY_REST] =
        {
            .usual = "The longest rest within the %w from %s was %m, from %r; the minimum is %l.",
            .if_nothing = "Took no rest within the %w from %s; the minimum is %l.",
            .if_pending =
                "The longest rest within the %w from %s can now be %m at most; the minimum is %l.",
        },
    [TL_GROUND_NO_REDUCTION_LEFT] =
        {
            .usual = "The longest rest within the %w from %s was %m, from %r; the three reductions "
                     "were used, so the minimum is %l.",
            .if_nothing = "Took no rest within the %w from %s; the minimum is %l.",
            .if_pending = "The longest rest within the %w from %s can now be %m at most; the three "
                          "reductions are used, so the minimum is %l.",
        },
    [TL_GROUND_SPLIT_REST] =
        {
            .usual = "After a first part of %f, the longest rest within the %w from %s was %m, "
                     "from %r; the minimum is %l.",
            .if_pending = "After a first part of %f, the longest rest within the %w from %s can "
                          "now be %m at most; the minimum is %l.",
        },
    [TL_GROUND_CREW_REST] =
        {
            .usual =
                "The longest rest within a crew's %w from %s was %m, from %r; the minimum is %l.",
            .if_nothing = "Took no rest within a crew's %w from %s; the minimum is %l.",
            .if_pending = "The longest rest within a crew's %w from %s can now be %m at most; the "
                          "minimum is %l.",
        },
    [TL_GROUND_FERRY_REST] =
        {
            .usual = "The longest rest within the %w from %s was %m, from %r; it was interrupted "
                     "on a ferry or train, so the minimum is %l.",
            .if_pending = "The longest rest within the %w from %s can now be %m at most; it is "
                          "interrupted on a ferry or train, so the minimum is %l.",
        },
    [TL_GROUND_WEEKLY_REST_LATE] =
        {
            .usual = "Went %m without a weekly rest, from %s to %e; the limit is %l.",
        },
    [TL_GROUND_TOUR_TOO_LONG] =
        {
            .usual = "Went %m without a weekly rest, from %s to %e; the limit under the twelve-day "
                     "rule is %l.",
        },
    [TL_GROUND_UNDER_REDUCED] =
        {
            .usual = "The weekly rest from %s lasted %m; the minimum is %l.",
        },
    [TL_GROUND_UNDER_REGULAR] =
        {
            .usual = "The weekly rest from %s lasted %m; the weeks around it needed a regular one, "
                     "so the minimum is %l.",
        },
    [TL_GROUND_WEEKLY_REST_MISSING] =
        {
            .usual = "No weekly rest can be counted for the week from %s; its longest daily rest "
                     "was %m and the minimum is %l.",
            .if_nothing = "No weekly rest can be counted for the week from %s; the minimum is %l.",
        },
    [TL_GROUND_REST_AFTER_TOUR] =
        {
            .usual = "The rest from %s, after a tour under the twelve-day rule, lasted %m; the "
                     "minimum is %l.",
        },
    [TL_GROUND_COMPENSATION] =
        {
            .usual = "The weekly rest from %s left %m to compensate, which was not taken in one "
                     "block by %e.",
            .if_pending =
                "The weekly rest from %s left %m to compensate, which is due in one block by %e.",
        },
    [TL_GROUND_COMPENSATION_FOR_TWO] =
        {
            .usual = "Two reduced weekly rests in a row, the second from %s, left %m to "
                     "compensate, which was not taken in time and before the next weekly rest.",
            .if_pending = "Two reduced weekly rests in a row, the second from %s, left %m to "
                          "compensate, which is due before the next weekly rest and by %e.",
        },
    [TL_GROUND_NIGHT_DRIVING] =
        {
            .usual = "Drove %m between %s and %e with no valid break, %f of it alone at night; the "
                     "limit under the twelve-day rule is %l.",
        },
    [TL_GROUND_SHIFT_BREAKS] =
        {
            .usual = "Worked %f between %s and %e with only %m of breaks; the minimum is %l.",
            .if_nothing =
                "Worked %f between %s and %e with no break of 15 min; the minimum is %l in all.",
            .if_pending = "Worked %f between %s and %e with %m of breaks so far; they must reach "
                          "%l before the shift's last work.",
        },
    [TL_GROUND_SIX_HOURS_UNBROKEN] =
        {
            .usual = "Worked %f between %s and %e with no break of %l; the limit is 6:00.",
        },
    [TL_GROUND_WEEKLY_WORK] =
        {
            .usual = "Worked %m in the week from %s; the limit is %l.",
        },
    [TL_GROUND_AVERAGE_WORK] =
        {
            .usual = "Worked %m a week on average in the %n from %s; the limit is %l.",
            .if_pending = "Has worked %m a week on average in the %n from %s; that must come down "
                          "to %l by %e.",
        },
    [TL_GROUND_NIGHT_WORK] =
        {
            .usual = "Worked %m between %s and %e, %f of it at night; the limit is %l.",
        },
};

static void add_length(tl_text *text, int64_t seconds) {
    if (seconds < TL_HOUR && seconds % TL_MINUTE == 0) {
        tl_text_printf(text, "%" PRId64 " min", seconds / TL_MINUTE);
    } else {
        tl_text_add(text, tl_duration_label(seconds).text);
    }
}

static tl_time start_of_counted_part(const tl_verdict *verdict, const tl_ruling *ruling) {
    for (size_t i = ruling->first_part; i < ruling->first_part + ruling->part_count; i++) {
        if (verdict->parts.items[i].counted) {
            return verdict->parts.items[i].start;
        }
    }
    return ruling->finding.start;
}

static void add_field(tl_text *text, char field, const tl_verdict *verdict, const tl_ruling *ruling,
                      const tl_zone *zone) {
    const tl_finding *finding = &ruling->finding;
    const tl_span span = {finding->start,
                          field == 'r' ? start_of_counted_part(verdict, ruling) : finding->end};
    switch (field) {
    case 's':
    case 't':
        tl_text_add(text, tl_local_label(zone, field == 's' ? span.start : ruling->figure).text);
        break;
    case 'e':
    case 'r':
        tl_text_add(text, tl_local_end_label(zone, span).text);
        break;
    case 'w':
        tl_text_printf(text, "%" PRId64 " hours", tl_span_length(span) / TL_HOUR);
        break;
    case 'n':
        tl_text_printf(text, "%" PRId64 " week%s", ruling->figure, ruling->figure == 1 ? "" : "s");
        break;
    case 'm':
        add_length(text, finding->measured);
        break;
    default:
        add_length(text, field == 'l' ? finding->limit : ruling->figure);
    }
}

static const char *pattern_for(const tl_ruling *ruling) {
    const bool nothing =
        (ruling->ground == TL_GROUND_BREAK ? ruling->figure : ruling->finding.measured) == 0;
    const char *special = ruling->finding.status == TL_PENDING
                              ? sentences[ruling->ground].if_pending
                          : nothing ? sentences[ruling->ground].if_nothing
                                    : NULL;
    return special != NULL ? special : sentences[ruling->ground].usual;
}

void tl_ruling_sentence(const tl_verdict *verdict, const tl_ruling *ruling, const tl_zone *zone,
                        tl_text *text) {
    const char *pattern = pattern_for(ruling);
    for (const char *field = NULL; (field = strchr(pattern, '%')) != NULL; pattern = field + 2) {
        tl_text_append(text, pattern, (size_t)(field - pattern));
        add_field(text, field[1], verdict, ruling, zone);
    }
    tl_text_add(text, pattern);
}

void tl_gap_describe(const tl_gap *gap, const tl_zone *zone, tl_text *text) {
    tl_text_printf(text, "%s from %s to %s", gap->activity == TL_STOPPED ? "stopped" : "no record",
                   tl_local_label(zone, gap->start).text,
                   tl_local_end_label(zone, (tl_span){gap->start, gap->end}).text);
}

static void add_cause(tl_text *text, const tl_finding *finding, const tl_finding *cause,
                      const tl_zone *zone) {
    const char *title = tl_rule_title(cause->rule);
    /* One missed daily rest does not cause the next, but it places its window. */
    const char *link = cause->rule == finding->rule ? "Its window comes straight after that of"
                                                    : "It follows from";
    tl_text_printf(text, "%s another finding: %c%s, from %s (%s).", link, title[0] - 'A' + 'a',
                   title + 1, tl_local_label(zone, cause->start).text, cause->id);
}

void tl_ruling_remarks(const tl_verdict *verdict, const tl_ruling *ruling, const tl_zone *zone,
                       tl_text *text) {
    const char *space = "";
    if (ruling->gap != TL_NO_INDEX) {
        tl_text_printf(text, "It holds only if unrecorded time was %s (",
                       tl_activity_name(ruling->gaps_read_as));
        tl_gap_describe(&verdict->gaps.items[ruling->gap], zone, text);
        tl_text_add(text, ").");
        space = " ";
    }
    if (ruling->follows != TL_NO_INDEX) {
        tl_text_add(text, space);
        add_cause(text, &ruling->finding, &verdict->rulings.items[ruling->follows].finding, zone);
        space = " ";
    }
    if (ruling->article_12 != TL_ARTICLE_12_NONE) {
        tl_text_printf(
            text,
            "%sThe figures fit the %s extension of Art. 12, if the driver was on the way "
            "home in exceptional circumstances and noted the reason.",
            space, ruling->article_12 == TL_ARTICLE_12_ONE_HOUR ? "one-hour" : "two-hour");
    }
}
