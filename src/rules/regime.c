#include "rules/regime.h"

#include "base/clock.h"

#define ALWAYS TL_TIME_MIN
#define NEVER TL_TIME_MAX
#define JUNE_2010 (14764 * TL_DAY)    /* the 4th: Regulation 1073/2009 */
#define JANUARY_2014 (16071 * TL_DAY) /* the 1st: Art. 8(6a)(d) */
#define AUGUST_2020 (18494 * TL_DAY)  /* the 20th: Regulation 2020/1054 */
#define MAY_2024 (19865 * TL_DAY)     /* the 22nd: Regulation 2024/1258 */

enum {
    REGIME_COUNT = TL_REGIME_UK + 1,
    COACH = 1 << TL_SERVICE_OCCASIONAL_PASSENGER,
    ABROAD = 1 << TL_SERVICE_INTERNATIONAL_GOODS,
    ANY_SERVICE = COACH | ABROAD | 1 << TL_SERVICE_GOODS | 1 << TL_SERVICE_PASSENGER
};

static const struct {
    tl_time since[REGIME_COUNT]; /* EU, AETR, UK */
    int services;
} provisions[] = {
    [TL_WAITING_IS_A_BREAK] = {{NEVER, ALWAYS, NEVER}, ANY_SERVICE},
    [TL_BREAK_SPLIT_FREELY] = {{MAY_2024, NEVER, NEVER}, COACH},
    [TL_DAILY_REST_POSTPONED] = {{MAY_2024, NEVER, NEVER}, COACH},
    [TL_TWELVE_DAY_TOUR] = {{JUNE_2010, JUNE_2010, JUNE_2010}, COACH},
    [TL_TOUR_NIGHT_CONDITION] = {{JANUARY_2014, JANUARY_2014, JANUARY_2014}, COACH},
    [TL_TWO_REDUCED_RESTS] = {{AUGUST_2020, NEVER, AUGUST_2020}, ABROAD},
    [TL_CREWS_REDUCE_EVERY_WEEK] = {{NEVER, ALWAYS, NEVER}, ANY_SERVICE},
    [TL_WEEKLY_REST_ON_FERRY] = {{AUGUST_2020, NEVER, AUGUST_2020}, ANY_SERVICE},
    [TL_WAY_HOME] = {{AUGUST_2020, NEVER, AUGUST_2020}, ANY_SERVICE},
    [TL_CALENDAR_REFERENCE_PERIODS] = {{NEVER, NEVER, ALWAYS}, ANY_SERVICE},
};

tl_time tl_provision_since(const tl_rule_settings *settings, tl_provision provision) {
    const bool covers_service = (provisions[provision].services >> settings->service & 1) != 0;
    return covers_service ? provisions[provision].since[settings->regime] : NEVER;
}

#define HOURS(eu, aetr)                                                                            \
    { "561/2006 Art. " eu, "AETR Art. " aetr, "561/2006 (UK) Art. " eu }
#define WORKING_TIME(eu, uk)                                                                       \
    { "2002/15 Art. " eu, "2002/15 Art. " eu, "SI 2005/639 reg. " uk }

static const struct {
    tl_rule rule;
    const char *article[REGIME_COUNT];
} grounds[TL_GROUND_COUNT] = {
    [TL_GROUND_BREAK] = {TL_RULE_BREAK, HOURS("7", "7")},
    [TL_GROUND_WORK_BEFORE_BREAK] = {TL_RULE_BREAK, HOURS("7", "7")},
    [TL_GROUND_DAILY_DRIVING] = {TL_RULE_DAILY_DRIVING, HOURS("6(1)", "6(1)")},
    [TL_GROUND_NO_EXTENSION_LEFT] = {TL_RULE_DAILY_DRIVING, HOURS("6(1)", "6(1)")},
    [TL_GROUND_WEEKLY_DRIVING] = {TL_RULE_WEEKLY_DRIVING, HOURS("6(2)", "6(2)")},
    [TL_GROUND_FORTNIGHT_DRIVING] = {TL_RULE_FORTNIGHT_DRIVING, HOURS("6(3)", "6(3)")},
    [TL_GROUND_DAILY_REST] = {TL_RULE_DAILY_REST, HOURS("8(2)", "8(2)")},
    [TL_GROUND_NO_REDUCTION_LEFT] = {TL_RULE_DAILY_REST, HOURS("8(2), 8(4)", "8(2), 8(5)")},
    [TL_GROUND_SPLIT_REST] = {TL_RULE_DAILY_REST, HOURS("8(2)", "8(2)")},
    [TL_GROUND_CREW_REST] = {TL_RULE_DAILY_REST, HOURS("8(5)", "8(3)")},
    [TL_GROUND_FERRY_REST] = {TL_RULE_DAILY_REST, HOURS("8(2), 9(1)", "8(2), 8 bis")},
    [TL_GROUND_WEEKLY_REST_LATE] = {TL_RULE_WEEKLY_REST_LATE, HOURS("8(6)", "8(6)(a)")},
    [TL_GROUND_TOUR_TOO_LONG] = {TL_RULE_WEEKLY_REST_LATE, HOURS("8(6a)", "8(6)(b)")},
    [TL_GROUND_UNDER_REDUCED] = {TL_RULE_WEEKLY_REST_SHORT, HOURS("8(6)", "8(6)(a)")},
    [TL_GROUND_UNDER_REGULAR] = {TL_RULE_WEEKLY_REST_SHORT, HOURS("8(6)", "8(6)(a)")},
    [TL_GROUND_WEEKLY_REST_MISSING] = {TL_RULE_WEEKLY_REST_SHORT, HOURS("8(6)", "8(6)(a)")},
    [TL_GROUND_REST_AFTER_TOUR] = {TL_RULE_WEEKLY_REST_SHORT, HOURS("8(6a)", "8(6)(b)")},
    [TL_GROUND_COMPENSATION] = {TL_RULE_COMPENSATION, HOURS("8(6b)", "8(6)")},
    [TL_GROUND_COMPENSATION_FOR_TWO] = {TL_RULE_COMPENSATION, HOURS("8(6b)", "8(6)")},
    [TL_GROUND_NIGHT_DRIVING] = {TL_RULE_NIGHT_DRIVING, HOURS("8(6a)", "8(6)(b)")},
    [TL_GROUND_SHIFT_BREAKS] = {TL_RULE_WT_BREAK, WORKING_TIME("5", "7")},
    [TL_GROUND_SIX_HOURS_UNBROKEN] = {TL_RULE_WT_BREAK, WORKING_TIME("5", "7")},
    [TL_GROUND_WEEKLY_WORK] = {TL_RULE_WT_WEEKLY, WORKING_TIME("4", "4")},
    [TL_GROUND_AVERAGE_WORK] = {TL_RULE_WT_AVERAGE, WORKING_TIME("4", "4")},
    [TL_GROUND_NIGHT_WORK] = {TL_RULE_WT_NIGHT, WORKING_TIME("7", "9")},
};

tl_rule tl_ground_rule(tl_ground ground) {
    return grounds[ground].rule;
}

const char *tl_ground_article(tl_ground ground, tl_regime regime) {
    return grounds[ground].article[regime];
}
