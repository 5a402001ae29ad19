/* The open points of the law, and the ways to read each. */
#include "rules/options.h"

#define BREAK TL_RULE_BIT(TL_RULE_BREAK)
#define DAILY_DRIVING TL_RULE_BIT(TL_RULE_DAILY_DRIVING)
#define DAILY_REST TL_RULE_BIT(TL_RULE_DAILY_REST)
#define COMPENSATION TL_RULE_BIT(TL_RULE_COMPENSATION)
#define WT_BREAK TL_RULE_BIT(TL_RULE_WT_BREAK)
#define ANY_BREAK (BREAK | WT_BREAK | TL_RULE_BIT(TL_RULE_NIGHT_DRIVING))
#define BY_DAY (DAILY_REST | DAILY_DRIVING | WT_BREAK | TL_RULE_BIT(TL_RULE_WT_NIGHT))
#define WEEKLY_REST                                                                                \
    (TL_RULE_BIT(TL_RULE_WEEKLY_REST_LATE) | TL_RULE_BIT(TL_RULE_WEEKLY_REST_SHORT) | COMPENSATION)
#define BY_WEEK                                                                                    \
    (WEEKLY_REST | DAILY_DRIVING | TL_RULE_BIT(TL_RULE_WEEKLY_DRIVING) |                           \
     TL_RULE_BIT(TL_RULE_FORTNIGHT_DRIVING) | TL_RULE_BIT(TL_RULE_WT_WEEKLY) |                     \
     TL_RULE_BIT(TL_RULE_WT_AVERAGE))

const tl_interpretation tl_interpretations[] = {
    {"week-zone", "UTC", "the week begins at midnight UTC", BY_WEEK, true},
    {"week-zone", "local", "the week begins at local midnight", BY_WEEK, true},
    {"availability-is-break", "off", "only a co-driver's availability counts as a break", ANY_BREAK,
     true},
    {"availability-is-break", "on", "availability counts as a break", ANY_BREAK, true},
    {"break-before-work", "off", "other work may follow 4:30 of driving", BREAK, true},
    {"break-before-work", "on", "the break must follow 4:30 of driving at once", BREAK, true},
    {"day-ends-at", "seven-hours", "any rest of 7 hours closes the driving day",
     DAILY_DRIVING | WT_BREAK, true},
    {"day-ends-at", "seven-in-window", "7 hours of rest close the day only inside its 24 hours",
     DAILY_DRIVING | WT_BREAK, false},
    {"day-ends-at", "daily-rest", "only a rest of 9 hours closes the driving day",
     DAILY_DRIVING | WT_BREAK, true},
    {"extension-week", "ninth-hour", "a ten-hour day belongs to the week of its ninth hour",
     DAILY_DRIVING, true},
    {"extension-week", "start", "a ten-hour day belongs to the week in which it starts",
     DAILY_DRIVING, false},
    {"extension-week", "end", "a ten-hour day belongs to the week in which it ends", DAILY_DRIVING,
     false},
    {"fixed-windows", "off", "after a late daily rest the next 24 hours begin at its end", BY_DAY,
     true},
    {"fixed-windows", "on", "after a late daily rest the next 24 hours begin at once", BY_DAY,
     false},
    {"crew-rest-is-reduced", "off", "a crew's 9-hour rest uses no reduction", BY_DAY, true},
    {"crew-rest-is-reduced", "on", "a crew's 9-hour rest is one of the three reductions", BY_DAY,
     true},
    {"long-rest-counts-once", "off", "a rest of 69 hours may be two weekly rests", WEEKLY_REST,
     true},
    {"long-rest-counts-once", "on", "one rest is never two weekly rests", WEEKLY_REST, true},
    {"no-debt-handover", "off", "a 45-hour rest may be a reduced rest plus compensation",
     WEEKLY_REST, true},
    {"no-debt-handover", "on", "only rest beyond 45 hours is compensation in a weekly rest",
     WEEKLY_REST, false},
    {"compensation-on-regular-rest", "off", "compensation is attached to 9 hours of rest",
     WEEKLY_REST, true},
    {"compensation-on-regular-rest", "on", "compensation is attached to 11 hours of rest",
     WEEKLY_REST, false},
    {"grade-compensation", "off", "missed compensation has no class", WEEKLY_REST, true},
    {"grade-compensation", "on", "missed compensation is graded as a short weekly rest",
     WEEKLY_REST, false},
};

const size_t tl_interpretation_count = TL_COUNT(tl_interpretations);
