/* Art. 12: in exceptional circumstances a driver may go on for one hour to reach home for a weekly
 * rest, or for two, straight after a break of 30 minutes, to take a regular one. Records show only
 * whether the figures fit. */
#include "rules/trial.h"

/* Whether a break that ended by `overrun` left at most two hours of driving until `home`. */
static bool paused_before(const tl_diary *diary, tl_time overrun, tl_time home) {
    for (size_t i = tl_spans_find(&diary->rests, overrun); i-- > 0;) {
        const tl_span rest = diary->rests.items[i];
        if (tl_diary_total(diary, TL_DRIVEN, (tl_span){rest.end, home}) > TL_LONG_WAY_HOME) {
            return false;
        }
        if (tl_span_length(rest) >= TL_BREAK_BEFORE_WAY_HOME) {
            return true;
        }
    }
    return false;
}

static tl_article_12 extension_that_fits(const tl_trial *trial, const tl_finding *finding) {
    const tl_diary *diary = &trial->diary;
    const bool is_rest = finding->rule == TL_RULE_DAILY_REST;
    const tl_time overrun = is_rest
                                ? finding->end - finding->limit
                                : tl_diary_passes(diary, TL_DRIVEN, finding->start, finding->limit);
    const size_t next = tl_spans_find(&trial->weekly_rests, overrun);
    if (next == trial->weekly_rests.count || !tl_in_force(trial->settings, TL_WAY_HOME, overrun)) {
        return TL_ARTICLE_12_NONE;
    }
    const tl_span home = trial->weekly_rests.items[next];
    const int64_t extension =
        is_rest ? home.start - overrun
                : tl_diary_total(diary, TL_DRIVEN, (tl_span){overrun, home.start});
    const bool is_the_last_leg = home.start - overrun < TL_WINDOW - TL_REDUCED_DAILY_REST &&
                                 (is_rest || extension >= finding->measured - finding->limit);
    if (!is_the_last_leg || extension <= 0 || extension > TL_LONG_WAY_HOME ||
        tl_span_length(home) < TL_REDUCED_WEEKLY_REST) {
        return TL_ARTICLE_12_NONE;
    }
    if (extension <= TL_SHORT_WAY_HOME) {
        return TL_ARTICLE_12_ONE_HOUR;
    }
    const bool is_regular =
        tl_span_length(home) >= TL_REGULAR_WEEKLY_REST || home.end == diary->span.end;
    return is_regular && paused_before(diary, overrun, home.start) ? TL_ARTICLE_12_TWO_HOURS
                                                                   : TL_ARTICLE_12_NONE;
}

void tl_note_article_12(tl_trial *trial) {
    for (size_t i = 0; i < trial->charges.count; i++) {
        tl_ruling *ruling = &trial->charges.items[i].ruling;
        const tl_rule rule = ruling->finding.rule;
        if (rule == TL_RULE_DAILY_DRIVING || rule == TL_RULE_WEEKLY_DRIVING ||
            rule == TL_RULE_DAILY_REST) {
            ruling->article_12 = extension_that_fits(trial, &ruling->finding);
        }
    }
}
